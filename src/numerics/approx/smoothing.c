/* Judges how well data fix a function, at its points and between them, and fits it that well. */
#include "numerics/approx/smoothing.h"

#include "base/memory.h"
#include "numerics/approx/monotone.h"

/* A stencil has the order of the spline. The median of a window ignores a kink, which spoils fewer
 * than half of its predictions, and changes little in a quarter of its width. */
enum { WIDEST_STENCIL = 8, SCATTER_WINDOW = 25, SCATTER_STRIDE = 6 };

/* Intervals are divided so that the spline cannot swing between points; dense data need it less. */
enum { FEW_INTERVALS = 100, MANY_INTERVALS = 2000, SOME_DIVISIONS = 4, MAX_DIVISIONS = 160 };

/* Steps start a little longer than a shorter neighbour's, and grow by about a quarter each. At
 * that rate MAX_DIVISIONS covers neighbours down to this ratio. */
static const double FIRST_STEP = 1.5, STEP_GROWTH = 0.3, STEP_DECAY = 0.25, LEAST_RATIO = 1e-6;

/* Closer than this, a spline's derivatives would follow the rounding of the data. */
static const double FINEST_TOLERANCE = 1e-9;

/* An error of prediction that falls by this factor with the order comes of the spacing, and the
 * data are far better than it. Otherwise it is noise, whose median is half of what is usual. */
static const double STILL_FALLING = 0.4, SCATTER_IF_SMOOTH = 0.03, SCATTER_IF_NOISY = 2.0;

/* The uncertainty of the monotone cubic, over the rise of its interval, which a polynomial must
 * beat. A polynomial's change is the error of the one before, so the last is credited with less. */
static const double CUBIC_UNCERTAINTY = 0.005, WIDEST_CREDIT = 0.5;

/* A datum is known better than what is filled in beside it. */
static const double UNCERTAINTY_AT_DATUM = 0.2;

/* A spline's error dies away only so fast: a tolerance falls at most by this factor an interval.
 * What spreads in this way is kept well within SPARSE_TOLERANCE. */
static const double TOLERANCE_DECAY = 0.02, LARGEST_SPREAD = 1e-4;

/* Data that show no zigzag are followed at least this closely, however sparse they are. */
static const double SPARSE_TOLERANCE = 1e-3;

/* One of the two functions. */
typedef struct {
    size_t count;
    data_point *points;
    int f;
} data_column;

static double value_at(data_column data, size_t i)
{
    return data.points[i].value.of[data.f];
}

static double rise(data_column data, size_t i)
{
    return value_at(data, i + 1) - value_at(data, i);
}

static double run(data_column data, size_t i)
{
    return data.points[i + 1].x - data.points[i].x;
}

/* The first of `width` points centred just before point i. */
static size_t window_start(size_t count, size_t i, size_t width)
{
    const size_t start = i > width / 2 ? i - width / 2 : 0;
    return start + width > count ? count - width : start;
}

double vscl_lagrange(size_t count, const data_point points[], int f, size_t skipped, double base,
                     double x)
{
    double sum = 0.0;
    for (size_t a = 0; a < count; a++) {
        double term = a == skipped ? 0.0 : points[a].value.of[f] - base;
        for (size_t b = 0; b < count; b++) {
            term *= b == a || b == skipped ? 1.0 : (x - points[b].x) / (points[a].x - points[b].x);
        }
        sum += term;
    }
    return base + sum;
}

/* The same through `width` points around point i. */
static double lagrange(data_column data, size_t i, size_t width, size_t skipped, double x)
{
    const size_t start = window_start(data.count, i, width);
    return vscl_lagrange(width, data.points + start, data.f, skipped - start, value_at(data, i), x);
}

/* The median, near point i, of the error in predicting a point from `neighbours` others. */
static double prediction_error(data_column data, size_t i, size_t neighbours)
{
    const size_t width = data.count < SCATTER_WINDOW ? data.count : SCATTER_WINDOW;
    const size_t start = window_start(data.count, i, width);
    double sorted[SCATTER_WINDOW] = {0.0};
    for (size_t n = 0; n < width; n++) {
        const size_t j = start + n;
        const double error =
            fabs(lagrange(data, j, neighbours + 1, j, data.points[j].x) - value_at(data, j));
        size_t slot = n;
        for (; slot > 0 && sorted[slot - 1] > error; slot--) {
            sorted[slot] = sorted[slot - 1];
        }
        sorted[slot] = error;
    }
    return sorted[width / 2];
}

static double scatter_near(data_column data, size_t i)
{
    if (data.count <= WIDEST_STENCIL) {
        return 0.0;
    }
    const double sixth = prediction_error(data, i, WIDEST_STENCIL - 2);
    const double eighth = prediction_error(data, i, WIDEST_STENCIL);
    const double least =
        fmin(fmin(prediction_error(data, i, 2), prediction_error(data, i, 4)), fmin(sixth, eighth));
    return (eighth < STILL_FALLING * sixth ? SCATTER_IF_SMOOTH : SCATTER_IF_NOISY) * least;
}

static void estimate_scatter(data_column data)
{
    double zigzag = 0.0;
    double quantum = INFINITY;
    bool staircase = false;
    for (size_t i = 1; i + 2 < data.count; i++) {
        const double step = rise(data, i);
        if (step * rise(data, i - 1) < 0.0 && step * rise(data, i + 1) < 0.0) {
            zigzag = fmax(zigzag, fabs(step));
        }
        staircase = staircase || (step == 0.0 && rise(data, i - 1) * rise(data, i + 1) > 0.0);
        quantum = step != 0.0 ? fmin(quantum, fabs(step)) : quantum;
    }
    const double finest = fmax(FINEST_TOLERANCE, staircase ? 0.5 * quantum : 0.0);
    double scatter = 0.0;
    for (size_t i = 0; i < data.count; i++) {
        scatter = i % SCATTER_STRIDE == 0 ? scatter_near(data, i) : scatter;
        data.points[i].tolerance.of[data.f] =
            fmin(fmax(scatter, finest), SPARSE_TOLERANCE + zigzag);
    }
}

/* Divides the interval after point i into about `least` steps, and into finer ones towards a
 * shorter neighbour, so that a spline can settle. Gives the share at which each starts. */
static size_t divide(data_column data, size_t i, size_t least, double shares[MAX_DIVISIONS])
{
    const double even = 1.0 / (double)least;
    const double first = even * fmax(LEAST_RATIO, i > 0 ? run(data, i - 1) / run(data, i) : 1.0);
    const double last =
        even * fmax(LEAST_RATIO, i + 2 < data.count ? run(data, i + 1) / run(data, i) : 1.0);
    size_t count = 0;
    double share = 0.0;
    double step = 0.0;
    do {
        shares[count++] = share;
        step = fmin(even, fmin(FIRST_STEP * first + STEP_GROWTH * share,
                               FIRST_STEP * last + STEP_DECAY * (1.0 - share)));
        share += step;
    } while (share + 0.5 * step < 1.0 && count < MAX_DIVISIONS);
    return count;
}

/* The largest change over the interval after point i when its polynomial gains two points. */
static double polynomial_change(data_column data, size_t i, size_t width)
{
    double change = 0.0;
    for (int j = 1; j < 4; j++) {
        const double x = data.points[i].x + 0.25 * j * run(data, i);
        change = fmax(change, fabs(lagrange(data, i + 1, width, data.count, x) -
                                   lagrange(data, i + 1, width - 2, data.count, x)));
    }
    return change;
}

/* Fills the interval after point i: by the polynomial that has best converged, if any has, and
 * otherwise by a monotone cubic. The tolerance gains the uncertainty in either. */
static void fill_interval(data_column data, size_t i, size_t divisions, const double shares[],
                          data_point filled[])
{
    double uncertainty = CUBIC_UNCERTAINTY * fabs(rise(data, i));
    size_t best = 0;
    for (size_t width = 4; width <= WIDEST_STENCIL && width <= data.count; width += 2) {
        const double change =
            polynomial_change(data, i, width) * (width < WIDEST_STENCIL ? 1.0 : WIDEST_CREDIT);
        if (change < uncertainty) {
            uncertainty = change;
            best = width;
        }
    }
    const monotone_curve cubic = {SLOPES_FRITSCH_BUTLAND, data.count, sizeof *data.points,
                                  &data.points->x, &data.points->value.of[data.f]};
    const double scatter = data.points[i].tolerance.of[data.f];
    for (size_t j = 0; j < divisions; j++) {
        filled[j].x = data.points[i].x + run(data, i) * shares[j];
        filled[j].value.of[data.f] = best > 0 ? lagrange(data, i + 1, best, data.count, filled[j].x)
                                              : vscl_monotone_cubic(&cubic, i, shares[j]);
        filled[j].tolerance.of[data.f] =
            scatter +
            (j > 0 ? uncertainty : fmin(UNCERTAINTY_AT_DATUM * uncertainty, SPARSE_TOLERANCE));
    }
}

/* A smooth curve cannot pass at once from a loose stretch to a tight one. */
static void spread_tolerances(data_column filled, size_t divisions)
{
    const double decay = pow(TOLERANCE_DECAY, 1.0 / (double)divisions);
    for (size_t pass = 0; pass < 2; pass++) {
        double carried = 0.0;
        for (size_t n = 0; n < filled.count; n++) {
            double *tolerance =
                &filled.points[pass == 0 ? n : filled.count - 1 - n].tolerance.of[filled.f];
            *tolerance = fmax(*tolerance, fmin(decay * carried, LARGEST_SPREAD));
            carried = *tolerance;
        }
    }
}

lnse_status vscl_series_smooth(series *s, size_t count, data_point points[], size_t last,
                               double *deviation, lnse_report *report)
{
    const size_t least = last <= FEW_INTERVALS    ? SPLINE_MAX_STRIDE
                         : last <= MANY_INTERVALS ? SOME_DIVISIONS
                                                  : 1;
    double shares[MAX_DIVISIONS];
    size_t total = 1;
    for (size_t i = 0; i < last; i++) {
        total += divide((data_column){count, points, 0}, i, least, shares);
    }
    data_point *filled = vscl_allocate(total, sizeof *filled, report);
    REQUIRE_MEMORY(filled);
    for (int f = 0; f < 2; f++) {
        estimate_scatter((data_column){count, points, f});
    }
    filled[total - 1] = points[last];
    for (int f = 0; f < 2; f++) {
        const data_column data = {count, points, f};
        for (size_t i = 0, used = 0; i < last; i++) {
            const size_t divisions = divide(data, i, least, shares);
            fill_interval(data, i, divisions, shares, &filled[used]);
            used += divisions;
        }
        spread_tolerances((data_column){total, filled, f}, least);
    }
    const lnse_status status = vscl_series_spline(s, total, filled, least, report);
    free(filled);
    TRY(status);
    *deviation = 0.0;
    for (size_t i = 0; i <= last; i++) {
        double values[4];
        vscl_series_at(vscl_series_find(s, points[i].x), points[i].x, values);
        *deviation = fmax(*deviation, fmax(fabs(values[0] - points[i].value.of[0]),
                                           fabs(values[1] - points[i].value.of[1])));
    }
    return LNSE_OK;
}

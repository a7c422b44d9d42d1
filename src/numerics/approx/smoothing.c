/* Judges how well data fix a function, at its points and between them, and fits it that well. */
#include "numerics/approx/smoothing.h"

#include "base/memory.h"
#include "numerics/approx/monotone.h"

#include <stdlib.h>

enum { WIDEST_STENCIL = 8, SCATTER_WINDOW = 25, MAX_DIVISIONS = 160 };

static const double FINEST_TOLERANCE = 1e-9;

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

/* The polynomial through `width` points around point i, less the point `skipped`. */
static double lagrange(data_column data, size_t i, size_t width, size_t skipped, double x)
{
    const size_t start = window_start(data.count, i, width);
    const double base = value_at(data, i);
    double sum = 0.0;
    for (size_t a = start; a < start + width; a++) {
        double term = a == skipped ? 0.0 : value_at(data, a) - base;
        for (size_t b = start; b < start + width; b++) {
            if (b != a && b != skipped) {
                term *= (x - data.points[b].x) / (data.points[a].x - data.points[b].x);
            }
        }
        sum += term;
    }
    return base + sum;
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
    /* An error that still falls with the order comes of the spacing, not of noise. */
    return (eighth < 0.4 * sixth ? 0.03 : 2.0) * least;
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
        scatter = i % 6 == 0 ? scatter_near(data, i) : scatter;
        data.points[i].tolerance.of[data.f] =
            fmin(fmax(scatter, finest), SPARSE_TOLERANCE + zigzag);
    }
}

/* Divides the interval after point i into about `least` steps, and into finer ones towards a
 * shorter neighbour, so that a spline has room to settle. Gives the share at which each starts. */
static size_t divide(data_column data, size_t i, size_t least, double shares[MAX_DIVISIONS])
{
    const double even = 1.0 / (double)least;
    const double first = even * fmax(1e-6, i > 0 ? run(data, i - 1) / run(data, i) : 1.0);
    const double last =
        even * fmax(1e-6, i + 2 < data.count ? run(data, i + 1) / run(data, i) : 1.0);
    size_t count = 0;
    double share = 0.0;
    double step = 0.0;
    do {
        shares[count++] = share;
        step = fmin(even, fmin(1.5 * first + 0.3 * share, 1.5 * last + 0.25 * (1.0 - share)));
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
 * otherwise by a monotone cubic. The tolerance gains the doubt in either. */
static void fill_interval(data_column data, size_t i, size_t divisions, const double shares[],
                          data_point filled[])
{
    double doubt = 0.005 * fabs(rise(data, i));
    size_t best = 0;
    for (size_t width = 4; width <= WIDEST_STENCIL && width <= data.count; width += 2) {
        const double change =
            polynomial_change(data, i, width) * (width < WIDEST_STENCIL ? 1.0 : 0.5);
        if (change < doubt) {
            doubt = change;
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
            scatter + (j > 0 ? doubt : fmin(0.2 * doubt, SPARSE_TOLERANCE));
    }
}

/* A smooth curve cannot pass at once from a loose stretch to a tight one. */
static void spread_tolerances(data_column filled, size_t divisions)
{
    const double decay = pow(0.02, 1.0 / (double)divisions);
    for (size_t pass = 0; pass < 2; pass++) {
        double carried = 0.0;
        for (size_t n = 0; n < filled.count; n++) {
            double *tolerance =
                &filled.points[pass == 0 ? n : filled.count - 1 - n].tolerance.of[filled.f];
            *tolerance = fmax(*tolerance, fmin(decay * carried, 0.1 * SPARSE_TOLERANCE));
            carried = *tolerance;
        }
    }
}

lnse_status vscl_series_smooth(series *s, size_t count, data_point points[], size_t first,
                               size_t last, double *deviation, lnse_report *report)
{
    const size_t intervals = last - first;
    const size_t least = intervals <= 100 ? SPLINE_MAX_STRIDE : intervals <= 2000 ? 4 : 1;
    double shares[MAX_DIVISIONS];
    size_t total = 1;
    for (size_t i = first; i < last; i++) {
        total += divide((data_column){count, points, 0}, i, least, shares);
    }
    data_point *filled = vscl_allocate(total, sizeof *filled, report);
    if (filled == NULL) {
        return LNSE_ERROR_MEMORY;
    }
    for (int f = 0; f < 2; f++) {
        estimate_scatter((data_column){count, points, f});
    }
    filled[total - 1] = points[last];
    for (int f = 0; f < 2; f++) {
        const data_column data = {count, points, f};
        for (size_t i = first, used = 0; i < last; i++) {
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
    for (size_t i = first; i <= last; i++) {
        double values[4];
        vscl_series_at(vscl_series_find(s, points[i].x), points[i].x, values);
        *deviation = fmax(*deviation, fmax(fabs(values[0] - points[i].value.of[0]),
                                           fabs(values[1] - points[i].value.of[1])));
    }
    return LNSE_OK;
}

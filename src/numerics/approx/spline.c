/* B-splines, fitted by a banded QR factorisation; the spans that fit worst are halved. */
#include "numerics/approx/spline.h"

#include "base/memory.h"

#include <string.h>

/* A span must hold this many independent data before their scatter can be told from a misfit, and
 * the variance discounted, in squared tolerances, is at most that of three deviations. */
static const double DATA_FOR_SCATTER = 12, LARGEST_SCATTER = 9.0;

/* One point may miss by three deviations. The scatter counts more than once in either test, since
 * its estimate from so few data is often low. */
static const double OUTLIER = 3.0, PEAK_DISCOUNT = 2.0, MEAN_DISCOUNT = 1.5;

/* Only spans within this share of the worst misfit are split: the rest may be its spillover. */
static const double SPLIT_SHARE = 0.5;

/* A first knot goes if the first span then fits with a margin, and the second nearly. */
static const double FIRST_MISFIT = 0.8, SECOND_MISFIT = 1.5;

enum {
    DEGREE = 7, /* the layer models use three derivatives, which must be smooth too */
    ORDER = DEGREE + 1,
    MAX_SPANS = 200,
    MAX_TERMS = MAX_SPANS + DEGREE,
    SHORTEST_SPAN = 4 /* in steps between points, so that the data fix every coefficient */
};

/* Of one function, so that the knots which the other needs do not make it follow its noise. */
typedef struct {
    const data_point *points;
    int f;
    size_t stride;
    size_t spans;
    size_t starts[MAX_SPANS + 1]; /* the points that are knots */
    double misfits[MAX_SPANS];
    double factor[MAX_TERMS][ORDER + 1]; /* a band of R from its diagonal, then the right side */
    double coefficients[MAX_TERMS];      /* of the function less its last value */
} spline;

static double knot(const spline *s, size_t span, int offset)
{
    const long index = (long)span + offset;
    const size_t clamped = index < 0 ? 0 : (size_t)index;
    return s->points[s->starts[clamped < s->spans ? clamped : s->spans]].x;
}

/* The B-splines that are not 0 on a span, by the recurrence of Cox and de Boor. */
static void basis(const spline *s, size_t span, double x, double values[ORDER])
{
    double left[ORDER];
    double right[ORDER];
    values[0] = 1.0;
    for (int j = 1; j <= DEGREE; j++) {
        left[j] = x - knot(s, span, 1 - j);
        right[j] = knot(s, span, j) - x;
        double carried = 0.0;
        for (int i = 0; i < j; i++) {
            const double share = values[i] / (right[i + 1] + left[j - i]);
            values[i] = carried + right[i + 1] * share;
            carried = left[j - i] * share;
        }
        values[j] = carried;
    }
}

static double last_value(const spline *s)
{
    return s->points[s->starts[s->spans]].value.of[s->f];
}

static double spline_at(const spline *s, size_t span, double x)
{
    double values[ORDER];
    basis(s, span, x, values);
    double sum = 0.0;
    for (size_t j = 0; j < ORDER; j++) {
        sum += values[j] * s->coefficients[span + j];
    }
    return last_value(s) + sum;
}

/* Givens rotations, which the wide range of the weights does not upset. */
static void absorb_row(spline *s, size_t span, double row[ORDER + 1])
{
    for (size_t j = 0; j < ORDER; j++) {
        double *band = s->factor[span + j];
        const double norm = sqrt(band[0] * band[0] + row[j] * row[j]);
        if (norm == 0.0) {
            continue;
        }
        const double cosine = band[0] / norm;
        const double sine = row[j] / norm;
        for (size_t i = j; i <= ORDER; i++) {
            double *kept = &band[i < ORDER ? i - j : ORDER];
            const double rotated = cosine * *kept + sine * row[i];
            row[i] = cosine * row[i] - sine * *kept;
            *kept = rotated;
        }
    }
}

/* The first and last coefficient are the end values, and so are not unknowns. */
static void solve(spline *s)
{
    const int f = s->f;
    const size_t terms = s->spans + DEGREE;
    const double base = last_value(s);
    const double first = s->points[0].value.of[f] - base;
    memset(s->factor, 0, terms * sizeof *s->factor);
    for (size_t span = 0; span < s->spans; span++) {
        for (size_t i = s->starts[span]; i < s->starts[span + 1]; i++) {
            double row[ORDER + 1];
            basis(s, span, s->points[i].x, row);
            row[ORDER] = s->points[i].value.of[f] - base - (span == 0 ? first * row[0] : 0.0);
            row[0] = span == 0 ? 0.0 : row[0];
            row[DEGREE] = span + 1 == s->spans ? 0.0 : row[DEGREE];
            for (int j = 0; j <= ORDER; j++) {
                row[j] /= s->points[i].tolerance.of[f];
            }
            absorb_row(s, span, row);
        }
    }
    double *c = s->coefficients;
    c[0] = first;
    c[terms - 1] = 0.0;
    for (size_t j = terms - 2; j > 0; j--) {
        double sum = s->factor[j][ORDER];
        for (size_t i = 1; i < ORDER && j + i < terms; i++) {
            sum -= s->factor[j][i] * c[j + i];
        }
        c[j] = s->factor[j][0] != 0.0 ? sum / s->factor[j][0] : c[j + 1];
    }
}

/* Over 1 if the residuals exceed the tolerances in the mean square, or threefold at one point.
 * Scatter from one datum to the next is discounted: knots that chased it would spoil the
 * derivatives. */
static double span_misfit(const spline *s, size_t span)
{
    const size_t count = s->starts[span + 1] - s->starts[span];
    double recent[SPLINE_MAX_STRIDE] = {0.0};
    size_t slot = 0;
    double squares = 0.0;
    double scatter = 0.0;
    double largest = 0.0;
    for (size_t i = 0; i < count; i++) {
        const data_point *point = &s->points[s->starts[span] + i];
        const double excess =
            (spline_at(s, span, point->x) - point->value.of[s->f]) / point->tolerance.of[s->f];
        const double change = i >= s->stride ? excess - recent[slot] : 0.0;
        recent[slot] = excess;
        slot = slot + 1 < s->stride ? slot + 1 : 0;
        squares += excess * excess / (double)count;
        scatter += 0.5 * change * change / (double)count;
        largest = fmax(largest, fabs(excess));
    }
    scatter = (double)count >= DATA_FOR_SCATTER * (double)s->stride ? fmin(scatter, LARGEST_SCATTER)
                                                                    : 0.0;
    return fmax(largest / (OUTLIER * sqrt(1.0 + PEAK_DISCOUNT * scatter)),
                sqrt(squares / (1.0 + MEAN_DISCOUNT * scatter)));
}

static bool split_worst_spans(spline *s)
{
    double worst = 0.0;
    for (size_t span = 0; span < s->spans; span++) {
        const bool divisible = (s->starts[span + 1] - s->starts[span]) / 2 >= SHORTEST_SPAN;
        s->misfits[span] = divisible ? span_misfit(s, span) : 0.0;
        worst = fmax(worst, s->misfits[span]);
    }
    const size_t before = s->spans;
    for (size_t span = before; span-- > 0 && s->spans < MAX_SPANS;) {
        if (s->misfits[span] > fmax(1.0, SPLIT_SHARE * worst)) {
            size_t *end = &s->starts[span + 1];
            memmove(end + 1, end, (s->spans - span) * sizeof *end);
            *end = (end[-1] + end[1]) / 2;
            s->spans++;
        }
    }
    return s->spans > before;
}

/* A span may have been split for the misfit that spilled over from its neighbour. The derivatives
 * at the start are the better for a long first span, so its knots go if they can be spared. */
static void lengthen_first_span(spline *s)
{
    while (s->spans > 1) {
        const size_t removed = s->starts[1];
        memmove(&s->starts[1], &s->starts[2], (s->spans - 1) * sizeof *s->starts);
        s->spans--;
        solve(s);
        if (span_misfit(s, 0) > FIRST_MISFIT ||
            (s->spans > 1 && span_misfit(s, 1) > SECOND_MISFIT)) {
            memmove(&s->starts[2], &s->starts[1], s->spans * sizeof *s->starts);
            s->starts[1] = removed;
            s->spans++;
            solve(s);
            return;
        }
    }
}

/* A piece between each two knots of either spline. */
static lnse_status append_spans(series *target, const spline fits[2], lnse_report *report)
{
    size_t spans[2] = {0, 0};
    while (spans[0] < fits[0].spans) {
        const double from = fmax(knot(&fits[0], spans[0], 0), knot(&fits[1], spans[1], 0));
        const double to = fmin(knot(&fits[0], spans[0], 1), knot(&fits[1], spans[1], 1));
        double nodes[SERIES_NODES];
        series_pair values[SERIES_NODES];
        vscl_series_nodes(from, to, nodes);
        for (int f = 0; f < 2; f++) {
            for (int j = 0; j < SERIES_NODES; j++) {
                values[j].of[f] = spline_at(&fits[f], spans[f], nodes[j]);
            }
            spans[f] += knot(&fits[f], spans[f], 1) == to;
        }
        TRY(vscl_series_add(target, from, to, values, SERIES_ROUNDING, report));
    }
    return LNSE_OK;
}

lnse_status vscl_series_spline(series *s, size_t count, const data_point points[], size_t stride,
                               lnse_report *report)
{
    spline *fits = vscl_allocate(2, sizeof *fits, report);
    REQUIRE_MEMORY(fits);
    for (int f = 0; f < 2; f++) {
        spline *fit = &fits[f];
        fit->points = points;
        fit->f = f;
        fit->stride = stride;
        fit->spans = 1;
        fit->starts[1] = count - 1;
        do {
            solve(fit);
        } while (split_worst_spans(fit));
        lengthen_first_span(fit);
    }
    const lnse_status status = append_spans(s, fits, report);
    free(fits);
    return status;
}

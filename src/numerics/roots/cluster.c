/* A local polynomial by Newton's divided differences, from which Lin's iteration splits the
 * cluster. */
#include "numerics/roots/cluster.h"

enum { MAX_TERMS = 5, MAX_CORRECTIONS = 8, SPLIT_ITERATIONS = 60 };

/* In units of the separation. Wide enough for high differences to stand clear of the noise. */
static const double STENCIL_SPACING = 0.07;

/* A polynomial in x = (z - origin)/unit that stands for the function over the exponential
 * that its expected g'/g gives. */
typedef struct {
    cluster_function function;
    lnse_complex origin, unit, log_slope;
    double log_scale, noise;
    int size;
    lnse_complex terms[MAX_TERMS];
    lnse_complex factor[2]; /* the cluster's, x + factor[0] or x^2 + factor[1] x + factor[0] */
    lnse_complex rest[3];   /* the quadratic that remains */
} local_model;

static lnse_status residual_at(local_model *model, lnse_complex x, lnse_complex *residual,
                               lnse_report *report)
{
    scaled_value sample;
    const lnse_complex shift = x * model->unit;
    TRY(model->function.evaluate(model->function.context, model->origin + shift, &sample, report));
    if (isnan(model->log_scale)) {
        model->log_scale = sample.log_scale;
    }
    const lnse_complex weight =
        cexp(sample.log_scale - model->log_scale - model->log_slope * shift);
    model->noise = fmax(model->noise, sample.error * cabs(weight));
    lnse_complex expected = 0.0;
    for (int i = MAX_TERMS - 1; i >= 0; i--) {
        expected = expected * x + model->terms[i];
    }
    *residual = sample.value * weight - expected;
    return is_finite(*residual) ? LNSE_OK : LNSE_ERROR_CONVERGENCE;
}

/* Adds the polynomial of lowest degree that makes the model exact at the nodes. */
static lnse_status correct_at(local_model *model, int count, const lnse_complex nodes[],
                              lnse_report *report)
{
    lnse_complex terms[MAX_TERMS];
    model->noise = 0.0;
    for (int i = 0; i < count; i++) {
        TRY(residual_at(model, nodes[i], &terms[i], report));
    }
    for (int order = 1; order < count; order++) {
        for (int i = count - 1; i >= order; i--) {
            terms[i] = (terms[i] - terms[i - 1]) / (nodes[i] - nodes[i - order]);
        }
    }
    for (int node = count - 2; node >= 0; node--) {
        for (int i = node; i < count - 1; i++) {
            terms[i] -= nodes[node] * terms[i + 1];
        }
    }
    for (int i = 0; i < count; i++) {
        model->terms[i] += terms[i];
    }
    return LNSE_OK;
}

/* Lin's iteration for the factor with the smallest roots; it converges when they stand apart. */
static bool split(local_model *model)
{
    const lnse_complex *terms = model->terms;
    const int n = model->size;
    lnse_complex *factor = model->factor;
    lnse_complex *rest = model->rest;
    for (int iteration = 0; iteration < SPLIT_ITERATIONS; iteration++) {
        const lnse_complex next = factor[n - 1];
        const lnse_complex last = n == 2 ? factor[0] : 0.0;
        rest[2] = terms[n + 2];
        rest[1] = terms[n + 1] - next * rest[2];
        rest[0] = terms[n] - next * rest[1] - last * rest[2];
        const lnse_complex constant = terms[0] / rest[0];
        const lnse_complex linear = n == 2 ? (terms[1] - constant * rest[1]) / rest[0] : 0.0;
        const double change = abs_sum(constant - factor[0]) + abs_sum(linear - factor[1]);
        factor[0] = constant;
        factor[1] = linear;
        if (change < 1e-15) {
            return abs_sum(factor[n - 1]) < n;
        }
    }
    return false;
}

/* Centre and offset are left in units of x. */
static root_cluster read_cluster(const local_model *model, lnse_complex side)
{
    root_cluster found = {.size = model->size, .centre = -model->factor[0]};
    found.error = model->noise / cabs(model->rest[0]);
    if (model->size == 2) {
        found.centre = -0.5 * model->factor[1];
        const lnse_complex square = found.centre * found.centre - model->factor[0];
        /* Of two roots that the noise hides from each other, only the centre is smooth. */
        found.offset = cabs(square) > found.error ? csqrt(square) : 0.0;
        if (creal(found.offset * conj(side)) < 0.0) {
            found.offset = -found.offset;
        }
        if (found.error > 0.0) {
            found.error /= fmax(2.0 * cabs(found.offset), sqrt(found.error));
        }
    }
    return found;
}

/* What the highest difference typically makes of the noise, which is no sign of a neighbour. */
static const double NOISE_GAIN = 0.2;

static void read_surroundings(const local_model *model, root_cluster *found)
{
    const lnse_complex *rest = model->rest;
    const lnse_complex x = found->centre;
    const lnse_complex value = rest[0] + x * (rest[1] + x * rest[2]);
    const lnse_complex slope = (rest[1] + 2.0 * x * rest[2]) / value;
    const lnse_complex log_curvature = 2.0 * rest[2] / value - slope * slope;
    found->log_slope = model->log_slope + slope / model->unit;
    found->log_curvature = log_curvature / (model->unit * model->unit);

    const double noise =
        NOISE_GAIN * model->noise / cabs(value) / pow(STENCIL_SPACING, model->size + 2);
    found->separation = cabs(model->unit) / sqrt(fmax(cabs(log_curvature) - noise, 0.0));
}

/* In separations: nodes that are closer would magnify the noise in their differences. */
static const double LEAST_ARM = 1e-3;

static lnse_status correct_at_roots(local_model *model, const root_cluster *found,
                                    lnse_report *report)
{
    const lnse_complex arm = cabs(found->offset) > LEAST_ARM ? found->offset : LEAST_ARM;
    const lnse_complex nodes[] = {found->centre, found->centre + arm, found->centre - arm};
    return correct_at(model, 2 * model->size - 1, nodes, report);
}

/* A root half a separation from its guess may be the neighbour. A change of a few errors is
 * noise. Each correction gains a factor of 20 at the very least. */
static const double MOST_MISS = 0.5, SETTLED = 4.0, CONTRACTION = 0.05;

lnse_status vscl_cluster_measure(cluster_function function, const root_cluster *guess,
                                 double tolerance, root_cluster *cluster, lnse_report *report)
{
    /* The stencil lies along the ray from 0, so that it does not straddle a cut on such a ray. */
    const lnse_complex ray = guess->centre == 0.0 ? 1.0 : guess->centre / cabs(guess->centre);
    local_model model = {.function = function,
                         .origin = guess->centre,
                         .unit = guess->separation * ray,
                         .log_slope = guess->log_slope,
                         .log_scale = NAN,
                         .size = guess->size};
    const double h = STENCIL_SPACING;
    const lnse_complex stencil[] = {0.0, h, -h, 2.0 * h, -2.0 * h};
    TRY(correct_at(&model, model.size + 3, stencil, report));
    if (!split(&model)) {
        return LNSE_ERROR_CONVERGENCE;
    }
    root_cluster found = read_cluster(&model, guess->offset / model.unit);
    read_surroundings(&model, &found);
    for (int i = 0; i < MAX_CORRECTIONS && cabs(found.centre) < MOST_MISS; i++) {
        TRY(correct_at_roots(&model, &found, report));
        if (!split(&model)) {
            break;
        }
        const root_cluster next = read_cluster(&model, guess->offset / model.unit);
        const double change =
            cabs(next.centre - found.centre) +
            fmin(cabs(next.offset - found.offset), cabs(next.offset + found.offset));
        found.centre = next.centre;
        found.offset = next.offset;
        if (change <= fmax(tolerance / guess->separation, SETTLED * next.error)) {
            found.centre = model.origin + found.centre * model.unit;
            found.offset *= model.unit;
            found.error = (next.error + CONTRACTION * change) * guess->separation +
                          2.0 * DBL_EPSILON * cabs(found.centre);
            *cluster = found;
            return LNSE_OK;
        }
    }
    return LNSE_ERROR_CONVERGENCE;
}

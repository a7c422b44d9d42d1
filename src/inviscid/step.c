#include "inviscid/step.h"

enum { DEGREE = MAX_DEGREE, NODES = DEGREE + 1 };

/* The radians of sound in one step. More would let the sweeps' partial sums lose digits. */
static const double LONGEST_STEP = 6.0;

/* Sweeps converge as LONGEST_STEP^(2 n)/(2 n)!, in half as many as these. The steps allow one
 * for each of MAX_RADIANS. */
enum { MAX_SWEEPS = 40, MAX_STEPS = MAX_RADIANS };

/* Shares of the tolerance: for a step, of which a layer takes up to a few tens, and for its sweeps,
 * which must not show in its error. Rounding excuses a step's error only up to `MOST_NOISE`. */
static const double STEP_SHARE = 0.03, SWEEP_SHARE = 1e-3, MOST_NOISE = 1e-4;

/* A step is doubled after one whose error is this far below what is allowed; sooner, most doublings
 * would fail. */
static const double EASY_STEP = 1e-2;

/* The nodes of a step that is shorter, beside its distance from the wall, are only roundings apart.
 * The second bounds the approach to a singularity on the wall itself. */
static const double SHORTEST_SHARE = 1e-13, SHORTEST_STEP = 1e-40;

/* An error grows as evanescent sound does once a step has this many e-folds, less half as many:
 * over shorter ones the two solutions are not distinct, and the bound would compound. */
static const double LEAST_EVANESCENCE = 0.5;

/* The solution is rescaled beyond this size, long before a product could overflow. */
static const double LARGEST_SIZE = 1e30;

/* p' = inertia q and q' = compliance p, where q = r d. */
typedef struct {
    lnse_complex metric, inertia, compliance;
    double noise; /* their relative rounding error, which is large where omega is near U k */
} coefficients;

static coefficients coefficients_at(const wave_medium *medium, lnse_wall wall, lnse_complex y)
{
    const duct_section *section = medium->section;
    const wave w = medium->w;
    profile_jet jet;
    vscl_profile_jet(section->profiles[wall], y, 0, &jet);
    const lnse_complex metric =
        metric_at(section, wall, 0.0) + metric_slope(section) * wall_sense(wall) * y;
    const lnse_complex doppler = w.omega - jet.u[0] * w.k;
    const lnse_complex inertia = doppler * doppler / (jet.t[0] * metric);
    const lnse_complex n = w.m / metric;
    return (coefficients){metric, inertia, (w.k * w.k + n * n) / inertia - metric,
                          DBL_EPSILON * (4.0 + abs_sum(w.omega) / abs_sum(doppler))};
}

static double rate_of(const coefficients *c)
{
    return sqrt(abs_sum(c->inertia * c->compliance));
}

/* k and 1 keep it finite at cut-off. */
static double stiffness_of(const coefficients *c, wave w)
{
    return abs_sum(c->inertia * c->metric) / (rate_of(c) + abs_sum(w.k) + 1.0);
}

/* The largest Wronskian of the solution with a unit error. */
static double wronskian_of(const inviscid_point *point, const coefficients *c)
{
    return inviscid_size(point) * point->stiffness * abs_sum(c->metric);
}

void vscl_inviscid_start(const wave_medium *medium, lnse_wall wall, inviscid_point *point)
{
    const coefficients c = coefficients_at(medium, wall, point->y);
    point->stiffness = stiffness_of(&c, medium->w);
    point->error *= inviscid_size(point);
    point->wronskian = point->error * wronskian_of(point, &c);
}

/* Sizes are sums of moduli, which bound a Wronskian from below only within this factor. */
static const double WRONSKIAN_SPREAD = 4.0;

double vscl_inviscid_finish(const wave_medium *medium, lnse_wall wall, inviscid_point *point)
{
    const coefficients c = coefficients_at(medium, wall, point->y);
    const double whole = point->error;
    point->error = fmin(whole, WRONSKIAN_SPREAD * point->wronskian / wronskian_of(point, &c));
    return (whole - point->error) / inviscid_size(point);
}

/* values = start + the running integral of factors times `of`. */
static void integrate(const element_rule *rule, lnse_complex start, const lnse_complex factors[],
                      const lnse_complex of[], lnse_complex values[])
{
    double re[NODES];
    double im[NODES];
    for (size_t i = 0; i < NODES; i++) {
        re[i] = creal(start);
        im[i] = cimag(start);
    }
    for (size_t j = 0; j < NODES; j++) {
        const lnse_complex slope = factors[j] * of[j];
        for (size_t i = 1; i < NODES; i++) {
            re[i] += rule->integral[j][i] * creal(slope);
            im[i] += rule->integral[j][i] * cimag(slope);
        }
    }
    for (size_t i = 0; i < NODES; i++) {
        values[i] = CMPLX(re[i], im[i]);
    }
}

/* The error of that integral at the end comes from degree 2 DEGREE; carry the decay of the Legendre
 * coefficients half of the way there. */
static double integral_error(const element_rule *rule, const lnse_complex factors[],
                             const lnse_complex of[])
{
    static const size_t degrees[] = {DEGREE / 2 - 1, DEGREE / 2, DEGREE - 1, DEGREE};
    double sizes[4];
    for (size_t l = 0; l < 4; l++) {
        lnse_complex sum = 0.0;
        for (size_t j = 0; j < NODES; j++) {
            sum += rule->transform[degrees[l]][j] * (factors[j] * of[j]);
        }
        sizes[l] = abs_sum(sum);
    }
    const double last = sizes[2] + sizes[3];
    return last < sizes[0] + sizes[1] ? last * last / (sizes[0] + sizes[1]) : last;
}

typedef struct {
    inviscid_point end;
    double error; /* of this step alone, relative to the solution; NaN if it failed */
    double noise;
} trial_step;

/* Lobatto collocation, solved by Picard sweeps, which converge like a power series. */
static trial_step try_step(const wave_medium *medium, lnse_wall wall, const inviscid_point *start,
                           lnse_complex to)
{
    const element_rule *rule = rule_of_degree(medium->rules, DEGREE);
    const lnse_complex half = 0.5 * (to - start->y);
    coefficients c[NODES];
    lnse_complex inertia[NODES];
    lnse_complex compliance[NODES];
    lnse_complex p[NODES];
    lnse_complex q[NODES];
    for (size_t i = 0; i < NODES; i++) {
        c[i] = coefficients_at(medium, wall,
                               i == DEGREE ? to : start->y + half * (1.0 + rule->nodes[i]));
        inertia[i] = half * c[i].inertia;
        compliance[i] = half * c[i].compliance;
        p[i] = start->pressure;
        q[i] = start->displacement * c[0].metric;
    }
    trial_step step = {*start, NAN, fmax(c[0].noise, c[DEGREE].noise)};
    step.end.y = to;
    step.end.stiffness = stiffness_of(&c[DEGREE], medium->w);
    double change = INFINITY;
    for (int sweep = 0;
         sweep < MAX_SWEEPS && !(change <= fmax(SWEEP_SHARE * medium->tolerance, DBL_EPSILON));
         sweep++) {
        const lnse_complex last_p = p[DEGREE];
        const lnse_complex last_q = q[DEGREE];
        integrate(rule, q[0], compliance, p, q);
        integrate(rule, p[0], inertia, q, p);
        change =
            sweep == 0
                ? INFINITY
                : abs_sum(p[DEGREE] - last_p) / (abs_sum(p[0]) + abs_sum(p[DEGREE]) + DBL_MIN) +
                      abs_sum(q[DEGREE] - last_q) / (abs_sum(q[0]) + abs_sum(q[DEGREE]) + DBL_MIN);
    }
    step.end.pressure = p[DEGREE];
    step.end.displacement = q[DEGREE] / c[DEGREE].metric;
    const double size = fmax(inviscid_size(start), inviscid_size(&step.end));
    step.error = change + (integral_error(rule, inertia, q) / step.end.stiffness +
                           integral_error(rule, compliance, p) / abs_sum(c[DEGREE].metric)) /
                              size;
    /* Earlier errors keep their share of the solution, or grow as evanescent sound would. */
    const double growth = inviscid_size(&step.end) / inviscid_size(start);
    const double evanescence =
        fabs(creal(2.0 * csqrt(inertia[DEGREE / 2] * compliance[DEGREE / 2])));
    const double own = (step.error + 2.0 * step.noise) * size;
    step.end.wronskian += own * wronskian_of(&step.end, &c[DEGREE]);
    step.end.error = start->error * fmax(growth, evanescence > LEAST_EVANESCENCE
                                                     ? exp(evanescence - 0.5 * LEAST_EVANESCENCE)
                                                     : 0.0) +
                     own;
    return step;
}

static void rescale(inviscid_point *point)
{
    const double size = inviscid_size(point);
    if (size < 1.0 / LARGEST_SIZE || size > LARGEST_SIZE) {
        point->pressure /= size;
        point->displacement /= size;
        point->error /= size;
        point->wronskian /= size * size;
        point->log_scale += log(size);
    }
}

bool vscl_inviscid_move(const wave_medium *medium, lnse_wall wall, inviscid_point *point,
                        lnse_complex y)
{
    double length = INFINITY;
    for (int steps = 0; point->y != y; steps++) {
        const coefficients here = coefficients_at(medium, wall, point->y);
        const double rest = cabs(y - point->y);
        length = fmin(length, LONGEST_STEP / rate_of(&here));
        if (steps == MAX_STEPS || !(length > SHORTEST_SHARE * cabs(point->y) + SHORTEST_STEP)) {
            return false;
        }
        length = fmin(length, rest);
        const trial_step step = try_step(
            medium, wall, point, length == rest ? y : point->y + (y - point->y) * (length / rest));
        const double allowed = fmax(STEP_SHARE * medium->tolerance, fmin(step.noise, MOST_NOISE));
        if (step.error <= allowed) {
            *point = step.end;
            rescale(point);
            length *= step.error < EASY_STEP * allowed ? 2.0 : 1.0;
        } else {
            length *= 0.5;
        }
    }
    return true;
}

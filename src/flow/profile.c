/* Evaluation of a planned profile. */
#include "flow/profile.h"

#include "flow/profile_series.h"
#include "numerics/roots/real_root.h"

/* Relative. Closer than this, the rounding of f hides on which side a point is. */
static const double CROSSING_PRECISION = 1e-14;

typedef struct {
    double tanh, sech;
} hyperbolic_pair;

static inline hyperbolic_pair hyperbolic_at(double x)
{
    if (x > HYPERBOLIC_END) {
        return (hyperbolic_pair){1.0, 0.0};
    }
    /* 1 - decay would lose the precision of U next to the wall. */
    const bool small = x < 0.01;
    const double decay = exp(-x);
    const double loss = small ? -expm1(-x) : 1.0 - decay;
    const double inverse = 1.0 / (1.0 + decay * decay);
    return (hyperbolic_pair){loss * (1.0 + decay) * inverse, 2.0 * decay * inverse};
}

/* f, t and their slopes. */
static inline void shape_at(const wall_profile *profile, double y, double values[4])
{
    const profile_series *s = profile->series;
    if (s->own.delta > 0.0) {
        const double rate = 1.0 / s->own.delta;
        const hyperbolic_pair at = hyperbolic_at(y * rate);
        values[0] = at.tanh + y * (s->linear + y * s->quadratic);
        values[1] = 1.0 + s->own.heat * at.sech;
        values[2] = rate * at.sech * at.sech + s->linear + 2.0 * y * s->quadratic;
        values[3] = -s->own.heat * rate * at.sech * at.tanh;
    } else {
        vscl_series_at(vscl_series_find(&s->shape, y), y, values);
        values[0] = y == 0.0 && s->no_slip ? 0.0 : values[0];
    }
    if (s->facing.delta > 0.0) {
        const hyperbolic_pair at = hyperbolic_at((2.0 * profile->depth - y) / s->facing.delta);
        values[1] += s->facing.heat * at.sech;
        values[3] += s->facing.heat * at.sech * at.tanh / s->facing.delta;
    }
}

void vscl_profile_at(const wall_profile *profile, size_t count, const double y[],
                     profile_point points[])
{
    const profile_series *s = profile->series;
    for (size_t i = 0; i < count; i++) {
        double values[4];
        shape_at(profile, y[i], values);
        profile_point point = {.u = profile->mach * values[0],
                               .du = profile->mach * values[2],
                               .t = values[1],
                               .dt = values[3]};
        if (s->viscosity.count > 0) {
            vscl_series_at(vscl_series_find(&s->viscosity, y[i]), y[i], values);
            point.h = values[0];
            point.h_t = values[1];
        } else {
            const series_pair h = viscosity_law(s->law, s->sutherland, point.t);
            point.h = h.of[0];
            point.h_t = h.of[1];
        }
        points[i] = point;
    }
}

/* Adds the derivatives in y of tanh(x) to `f`, if given, and of heat sech(x) to `t`, where x has
 * the slope `rate`. */
static void add_hyperbolic_jet(lnse_complex x, double rate, double heat, int order,
                               lnse_complex f[4], lnse_complex t[4])
{
    lnse_complex th = 1.0;
    lnse_complex sh = 0.0;
    if (cimag(x) == 0.0) {
        const hyperbolic_pair at = hyperbolic_at(creal(x));
        th = at.tanh;
        sh = at.sech;
    } else if (creal(x) <= HYPERBOLIC_END) {
        const lnse_complex decay = cexp(-x);
        const lnse_complex sum = 1.0 + decay * decay;
        const lnse_complex inverse = conj(sum) / abs_squared(sum);
        th = (1.0 - decay * decay) * inverse;
        sh = 2.0 * decay * inverse;
    }
    const lnse_complex square = sh * sh;
    const lnse_complex of_tanh[4] = {th, square, -2.0 * square * th, square * (4.0 - 6.0 * square)};
    const lnse_complex of_sech[4] = {sh, -sh * th, sh * (1.0 - 2.0 * square),
                                     sh * th * (6.0 * square - 1.0)};
    double power = 1.0;
    for (int d = 0; d <= order; d++) {
        if (f != NULL) {
            f[d] += power * of_tanh[d];
        }
        t[d] += power * heat * of_sech[d];
        power *= rate;
    }
}

void vscl_profile_jet(const wall_profile *profile, lnse_complex y, int order, profile_jet *jet)
{
    const profile_series *s = profile->series;
    *jet = (profile_jet){.t = {1.0}};
    if (s->own.delta > 0.0) {
        const double rate = 1.0 / s->own.delta;
        jet->u[0] = y * (s->linear + y * s->quadratic);
        jet->u[1] = s->linear + 2.0 * y * s->quadratic;
        jet->u[2] = 2.0 * s->quadratic;
        add_hyperbolic_jet(y * rate, rate, s->own.heat, order, jet->u, jet->t);
    } else {
        const series_piece *piece = vscl_series_find(&s->shape, creal(y));
        vscl_series_jet(piece, 0, y, order, jet->u);
        vscl_series_jet(piece, 1, y, order, jet->t);
        jet->u[0] = y == 0.0 && s->no_slip ? 0.0 : jet->u[0];
    }
    if (s->facing.delta > 0.0) {
        const double rate = 1.0 / s->facing.delta;
        add_hyperbolic_jet((2.0 * profile->depth - y) * rate, -rate, s->facing.heat, order, NULL,
                           jet->t);
    }
    for (int d = 0; d < 4; d++) {
        jet->u[d] *= profile->mach;
    }
}

double vscl_profile_edge(const wall_profile *profile, double tolerance)
{
    const profile_sample *samples = profile->series->samples;
    size_t low = 0;
    size_t high = profile->series->sample_count - 1;
    while (low < high) {
        const size_t middle = (low + high) / 2;
        if (samples[middle].beyond > tolerance) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return samples[low].y;
}

typedef struct {
    const wall_profile *profile;
    int which; /* of the values of shape_at */
    double level;
} crossing;

static double excess_at(double y, const void *context)
{
    const crossing *c = context;
    double values[4];
    shape_at(c->profile, y, values);
    return values[c->which] - c->level;
}

double vscl_profile_crossing(const wall_profile *profile, bool slope, double level, double low,
                             double high)
{
    return vscl_real_root(excess_at, &(crossing){profile, slope ? 2 : 0, level}, low, high,
                          CROSSING_PRECISION * high);
}

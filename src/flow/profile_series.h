/* The inside of a wall profile. */
#ifndef VSCL_FLOW_PROFILE_SERIES_H
#define VSCL_FLOW_PROFILE_SERIES_H

#include "numerics/approx/series.h"

#include <lnse/flow.h>

/* U/M is monotone between one sample and the next. */
typedef struct {
    double y, f;
    double reach;  /* how far off the axis the jet holds; its slope in y is at most 1 */
    double beyond; /* the largest departure from the uniform flow between here and the centreline */
} profile_sample;

/* t gains heat sech(y/delta). */
typedef struct {
    double delta, heat;
} hyperbolic_layer;

/* Throughout, f is U/M. */
struct profile_series {
    hyperbolic_layer own;     /* delta is 0 unless the profile is hyperbolic */
    double linear, quadratic; /* the polynomial that its f gains */
    hyperbolic_layer facing;  /* the tail of the other wall's; delta is 0 if none gets this far */
    series shape;             /* f and t of every other profile */
    bool no_slip;             /* f is 0 on the wall, but for the rounding of that series */
    lnse_viscosity law;
    double sutherland;
    series viscosity; /* H and H_t, unless `law` alone gives them */
    double f_min, f_max, t_min;
    size_t sample_count;
    profile_sample *samples;
};

/* Beyond this many deltas, sech is below rounding. */
#define HYPERBOLIC_END 40.0

/* The last break of a hyperbolic layer, in deltas, where sech has just reached rounding. */
#define LAST_DELTA 38.0

/* H and dH/dt. */
static inline series_pair viscosity_law(lnse_viscosity law, double sutherland, double t)
{
    if (law == LNSE_VISCOSITY_SUTHERLAND) {
        const double inverse = 1.0 / (t + sutherland);
        const double ratio = sqrt(t) * (1.0 + sutherland) * inverse;
        return (series_pair){{t * ratio, ratio * (1.5 - t * inverse)}};
    }
    return law == LNSE_VISCOSITY_LINEAR ? (series_pair){{t, 1.0}} : (series_pair){{1.0, 0.0}};
}

#endif

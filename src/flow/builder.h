/* The inside of a wall profile, and the steps that build it, each in its own file. builder.c runs
 * them in order. */
#ifndef VSCL_FLOW_BUILDER_H
#define VSCL_FLOW_BUILDER_H

#include "flow/flow.h"
#include "flow/profile.h"
#include "numerics/approx/series.h"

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

/* A profile whose arrays are still separate allocations. */
typedef struct {
    const lnse_flow *flow;
    const profile_request *request; /* of this wall */
    profile_place place;
    wall_profile profile; /* with a Mach number of 1 until it is finished */
    profile_series series;
    double *breaks;
} profile_builder;

static inline double builder_radius(const profile_builder *builder, double y)
{
    return builder->place.wall == LNSE_WALL_OUTER ? 1.0 - y : builder->place.hub + y;
}

/* The spans are the pieces of the shape's series, or the panels of the closed form. */
static inline size_t span_count(const wall_profile *profile)
{
    return profile->series->shape.count > 0 ? profile->series->shape.count : profile->panel_count;
}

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

/* The distance between `low` and `high` at which f, or its slope, equals `level`; it must cross. */
double vscl_profile_crossing(const wall_profile *profile, bool slope, double level, double low,
                             double high);

/* f and t, for a layer whose own parameter is `thickness`; a table or callback is stretched by
 * that factor. */
lnse_status vscl_build_shape(profile_builder *builder, double thickness, lnse_report *report);

lnse_status vscl_build_wall_law(profile_builder *builder, double thickness, lnse_report *report);
lnse_status vscl_build_table(profile_builder *builder, lnse_report *report);

/* The thickness in wall units of van Driest's profile, from U thickness/nu. */
double vscl_wall_law_friction_reynolds(double layer_reynolds);

/* Von Karman's constant, and van Driest's damping length in wall units. */
#define KARMAN 0.41
#define DAMPING_LENGTH 26.0

/* Fills the series of H, if one is needed, once the shape is measured. */
lnse_status vscl_build_viscosity(profile_builder *builder, lnse_report *report);

/* Chooses the panels. */
lnse_status vscl_build_panels(profile_builder *builder, lnse_report *report);

/* Fills the panels, samples, thicknesses and flags. */
lnse_status vscl_measure_profile(profile_builder *builder, lnse_report *report);

#endif

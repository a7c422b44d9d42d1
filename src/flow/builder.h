/* The steps that build a wall profile, each in its own file. builder.c runs them in order. */
#ifndef VSCL_FLOW_BUILDER_H
#define VSCL_FLOW_BUILDER_H

#include "flow/flow.h"
#include "flow/profile.h"
#include "flow/profile_series.h"

/* Where a profile is to stand. */
typedef struct {
    lnse_wall wall;
    bool two_walls;
    double hub; /* the radius of the inner wall, or 0 */
    double mach;
} profile_place;

/* Gives a shared block. */
lnse_status vscl_profile_plan(const lnse_flow *flow, profile_place place,
                              const wall_profile **profile, lnse_report *report);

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

/* f and t, for a layer whose own parameter is `thickness`; a table or callback is stretched by
 * that factor. */
lnse_status vscl_build_shape(profile_builder *builder, double thickness, lnse_report *report);

lnse_status vscl_build_wall_law(profile_builder *builder, double thickness, lnse_report *report);
lnse_status vscl_build_table(profile_builder *builder, lnse_report *report);

/* The thickness in wall units of van Driest's profile, from U thickness/nu. */
double vscl_wall_law_friction_reynolds(double layer_reynolds);

/* Its slope on the wall, in units of U/thickness. */
double vscl_wall_law_wall_slope(double layer_reynolds);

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

/* The cross-section and its steady flow: all that a model needs to know but the liners. */
#ifndef VSCL_DUCT_SECTION_H
#define VSCL_DUCT_SECTION_H

#include "duct/geometry.h"
#include "flow/profile.h"

/* A value; its profiles belong to the duct. Arrays are indexed by lnse_wall. */
typedef struct {
    lnse_geometry geometry;
    double hub; /* the inner wall's radius; 0 in a cylinder or channel. The outer one's is 1. */
    double mach, gamma, prandtl;
    double beta;      /* bulk over shear viscosity, less 2/3 */
    double viscosity; /* 1/Re; 0 for an inviscid gas, NaN if it was never set */
    const wall_profile *profiles[2];
} duct_section;

static inline int section_wall_count(const duct_section *section)
{
    return geometry_wall_count(section->geometry);
}

/* dr/dy, for the distance y from a wall. */
static inline double wall_sense(lnse_wall wall)
{
    return wall == LNSE_WALL_OUTER ? -1.0 : 1.0;
}

static inline double section_radius(const duct_section *section, lnse_wall wall, double y)
{
    return wall == LNSE_WALL_OUTER ? 1.0 - y : section->hub + y;
}

/* The nearer wall to a radius, and the distance from it. */
static inline lnse_wall section_nearer_wall(const duct_section *section, double radius, double *y)
{
    const bool inner = section_wall_count(section) == 2 && radius - section->hub < 1.0 - radius;
    *y = fmax(0.0, inner ? radius - section->hub : 1.0 - radius);
    return inner ? LNSE_WALL_INNER : LNSE_WALL_OUTER;
}

/* Plans the profiles, which the caller then owns. Both walls of a cylinder are the outer one. */
lnse_status vscl_section_plan(lnse_geometry geometry, double hub, const lnse_flow *flow,
                              duct_section *section, lnse_report *report);

/* Whether it is a channel with the same flow on both walls. */
bool vscl_section_is_symmetric(const duct_section *section);

/* The mean of U/M over the cross-section. */
double vscl_section_mean_velocity(const duct_section *section);

#endif

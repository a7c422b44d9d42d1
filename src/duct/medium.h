/* What every element of one problem shares. */
#ifndef VSCL_DUCT_MEDIUM_H
#define VSCL_DUCT_MEDIUM_H

#include "duct/section.h"
#include "numerics/approx/element_rules.h"

typedef struct {
    const duct_section *section;
    const element_rules *rules;
    lnse_simd simd;
    wave w;
    double tolerance;
    bool any_scale; /* only the impedance of a cylinder's wall is wanted, not the solution's size */
    bool unconfirmed; /* the elements' own estimate of their error is trusted, for speed */
} wave_medium;

/* Refuses a flow that the equations cannot take beside this wall, and warns of one that slips. */
lnse_status vscl_check_wall_flow(const duct_section *section, lnse_wall wall, lnse_report *report);

/* The factor of areas at a distance from a wall: the radius, or 1 in a channel. */
static inline double metric_at(const duct_section *section, lnse_wall wall, double y)
{
    return geometry_is_flat(section->geometry) ? 1.0 : section_radius(section, wall, y);
}

static inline double inverse_metric(const duct_section *section, double radius)
{
    return geometry_is_flat(section->geometry) ? 1.0 : 1.0 / radius;
}

/* The derivative of that factor in the radius. */
static inline double metric_slope(const duct_section *section)
{
    return geometry_is_flat(section->geometry) ? 0.0 : 1.0;
}

/* The distance of a radius from a wall. */
static inline double wall_distance(const duct_section *section, lnse_wall wall, double radius)
{
    return wall == LNSE_WALL_OUTER ? 1.0 - radius : radius - section->hub;
}

/* The gas law, where the steady temperature is t times the centreline's. */
static inline lnse_complex density_of(const duct_section *section, double t, lnse_complex pressure,
                                      lnse_complex temperature)
{
    return (section->gamma * pressure - (section->gamma - 1.0) * temperature / t) / t;
}

#endif

/* Integrals of a mode over the cross-section: its power and its mean squared pressure. */
#ifndef VSCL_SCATTERING_FLUX_H
#define VSCL_SCATTERING_FLUX_H

#include "scattering/response.h"

/* The relative error of a flux, which is that of its quadrature. */
#define FLUX_ERROR 3e-7

/* Gauss panels across the duct. Free `radii`, which starts the one block. */
typedef struct {
    size_t count;
    double *radii, *areas;
    profile_point *flow;
} section_rule;

/* The length of the line at a distance from a wall; in a channel, a unit of span. */
static inline double perimeter_at(const duct_section *section, lnse_wall wall, double y)
{
    return geometry_is_flat(section->geometry) ? 1.0 : 2.0 * PI * section_radius(section, wall, y);
}

/* For modes whose fields vary across the duct with wavenumbers up to `alpha`. */
lnse_status vscl_section_rule(const hard_duct *duct, double alpha, section_rule *rule,
                              lnse_report *report);

/* Morfey's flux of energy towards +x, whose real part is the mean over time. */
lnse_complex vscl_energy_flux(const section_rule *rule, const field_values fields[]);

double vscl_rms_pressure(const section_rule *rule, const field_values fields[]);

#endif

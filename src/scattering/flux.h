/* Integrals of a mode over the cross-section: its power and its mean squared pressure. */
#ifndef VSCL_SCATTERING_FLUX_H
#define VSCL_SCATTERING_FLUX_H

#include "scattering/response.h"

/* Gauss panels across the duct. Free `radii`, which starts the one block. */
typedef struct {
    size_t count;
    double *radii, *areas;
    profile_point *flow;
} section_rule;

/* For modes whose fields vary across the duct with wavenumbers up to `alpha`. */
lnse_status vscl_section_rule(const hard_duct *duct, double alpha, section_rule *rule,
                              lnse_report *report);

/* Morfey's flux of energy towards +x, whose real part is the mean over time. */
lnse_complex vscl_energy_flux(const section_rule *rule, const field_values fields[]);

double vscl_rms_pressure(const section_rule *rule, const field_values fields[]);

#endif

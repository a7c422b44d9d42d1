/* The pressure at points of the duct, for each mode that enters a row. */
#ifndef VSCL_SCATTERING_FIELD_H
#define VSCL_SCATTERING_FIELD_H

#include "scattering/probe.h"
#include "scattering/scattering.h"

/* The pressure at x and at one probe's radius, under one fit, when each mode of the scattering
 * matrix enters with the amplitude 1. `pressures` is by mode_index. */
lnse_status vscl_pressures_at(const lnse_scattering *scattering, fit_level level,
                              const pressure_probes *probes, size_t probe, size_t count,
                              const double xs[], lnse_complex pressures[], lnse_report *report);

#endif

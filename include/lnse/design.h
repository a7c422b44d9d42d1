/* Choosing a liner: the impedance at which two modes merge, and the gradient of a loss. */
#ifndef LNSE_DESIGN_H
#define LNSE_DESIGN_H

#include "scattering.h"

LNSE_BEGIN_DECLS

/** Cremer's impedance: that of one wall at which the modes `order` and `order` + 1 of a direction
 * merge, and their wavenumber `k` (optional). The other wall keeps its liner. `omega` is positive,
 * and `order` is up to 100; 0 gives the most attenuation along an endless liner. The pair is the
 * one that has this order in still air, followed as the flow rises. `error` (optional) is the
 * larger of those of the two results. A negative resistance gives LNSE_WARNING_ACTIVE. */
LNSE_API lnse_status lnse_solver_cremer(const lnse_solver *solver, lnse_wall wall, double omega,
                                        double m, lnse_direction direction, size_t order,
                                        lnse_complex *impedance, lnse_complex *k, double *error,
                                        lnse_report *report);

/** The gradient of lnse_scattering_loss in the impedance of each segment's `outer` and `inner`
 * wall. Its real part is the slope in the resistance and its imaginary part that in the reactance,
 * in dB for each unit of impedance. It is 0 for a hard wall, and holds where a growing wave is
 * damped too. `count` is the segment count. Each output is optional. */
LNSE_API lnse_status lnse_scattering_gradient(const lnse_scattering *scattering,
                                              const lnse_source *source, size_t count,
                                              lnse_complex outer[], lnse_complex inner[],
                                              lnse_report *report);

LNSE_END_DECLS

#endif

/* One root of the dispersion relation: polishing it from a guess, and the slopes of D there. */
#ifndef VSCL_DISPERSION_ROOT_H
#define VSCL_DISPERSION_ROOT_H

#include "dispersion/plane.h"

/* Iterates from `guess` to the tolerance of `d`. LNSE_ERROR_CONVERGENCE if that fails, or strays
 * further than `range` (which may be infinite) from the guess. A caveat shows only through the
 * root's `error`. Its multiplicity is given as 1. */
lnse_status vscl_root_polish(const dispersion *d, root_plane plane, wave guess, double range,
                             mode_root *root, lnse_report *report);

/* The same in two parts: a root of multiplicity 0 is none, and the refusal says so in words. */
lnse_status vscl_root_iterate(const dispersion *d, root_plane plane, wave guess, double range,
                              mode_root *root, size_t *evaluations, lnse_report *report);
lnse_status vscl_root_refuse(const lnse_solver *solver, root_plane plane, wave guess,
                             lnse_report *report);

/* Those of D, with a common factor left out. */
typedef struct {
    lnse_complex by_k, by_omega, by_impedance;
} dispersion_slopes;

/* The slope of D along a plane at a root, as `d.value`, in two evaluations. It is one-sided at the
 * end of a liner's table, and NaN if D has no value on either side. */
lnse_status vscl_root_slope(const dispersion *d, lnse_wall wall, root_plane plane, wave w,
                            wall_balance *slope, lnse_report *report);

/* Along both planes, as seen from the outer wall. A liner that has no value at complex frequency is
 * asked only for real ones if omega is real. */
lnse_status vscl_root_slopes(const dispersion *d, wave w, dispersion_slopes *slopes,
                             lnse_report *report);

#endif

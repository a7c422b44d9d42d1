/* The nature of a mode, from where it lies. */
#ifndef VSCL_SEARCH_KIND_H
#define VSCL_SEARCH_KIND_H

#include "dispersion/root.h"

#include <lnse/modes.h>

/* The speed with which the flow carries sound: its mean, or the core's under a thin layer. */
double vscl_carrying_speed(const lnse_solver *solver);

/* The reduced wavenumber, (beta^2 k + M omega)/omega: 1 and -1 for the plane waves downstream and
 * upstream, 0 at cut-off, and imaginary beyond it. */
static inline lnse_complex reduced_wavenumber(double speed, wave w)
{
    return (1.0 - speed * speed) * w.k * conj(w.omega) / abs_squared(w.omega) + speed;
}

/* The e-folds by which the pressure falls from a wall into the core. */
double vscl_confinement(const lnse_solver *solver, wave w);

/* The solver with its other wall hard. It borrows all that it has, and is not to be destroyed. */
lnse_solver vscl_solver_with_one_liner(const lnse_solver *solver, lnse_wall wall);

/* `speed` is vscl_carrying_speed. */
lnse_kind vscl_kind_of(const lnse_solver *solver, root_plane plane, double speed, wave w);

/* The kind that it has unless it is convected, which is far cheaper to tell. */
lnse_kind vscl_inviscid_kind(const lnse_solver *solver, double speed, wave w);

#endif

/* The boundary condition that needs no k: a rational fit of each wall's effective admittance. */
#ifndef VSCL_BOUNDARY_FIT_H
#define VSCL_BOUNDARY_FIT_H

#include "dispersion/solver.h"
#include "numerics/approx/rational.h"
#include "numerics/roots/box.h"

typedef struct {
    size_t degree, max_poles;
    double tolerance;
    double clearance; /* the least distance of a pole from the real axis */
} boundary_settings;

typedef struct {
    lnse_complex k;
    double strength;
} added_mode;

/* An added mode that overtakes the least damped true one. */
typedef struct {
    lnse_complex k;
    double rate;     /* |Im k| of the true one; 0 if none is hidden */
    double decibels; /* by which that has decayed when it is overtaken */
} hiding_mode;

/* Arrays of two are indexed by lnse_wall. */
typedef struct {
    wave w; /* its k is ignored */
    complex_box region;
    rational admittances[2];
    double errors[2];
    size_t added_count;
    added_mode *added; /* release with free */
    hiding_mode worst;
} boundary_fit;

/* Around the cut-on modes and the least damped cut-off ones, and short of omega/M. */
complex_box vscl_boundary_default_region(const duct_section *section, wave w);

/* For vector fitting: moves a pole out to the distance `*clearance`, a double, from the real axis.
 */
lnse_complex vscl_keep_off_axis(lnse_complex pole, const void *clearance);

/* Fills in one wall's admittance and error, given the wave and the region. */
lnse_status vscl_boundary_fit_wall(const lnse_solver *solver, const boundary_settings *settings,
                                   lnse_wall wall, boundary_fit *fit, lnse_report *report);

#endif

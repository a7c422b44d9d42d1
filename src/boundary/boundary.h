/* The boundary condition that needs no k: a rational fit of each wall's effective admittance. */
#ifndef VSCL_BOUNDARY_BOUNDARY_H
#define VSCL_BOUNDARY_BOUNDARY_H

#include "dispersion/solver.h"
#include "duct/response.h"
#include "numerics/approx/rational.h"
#include "numerics/roots/box.h"

#include <lnse/boundary.h>

typedef struct {
    size_t degree, max_poles;
    double tolerance;
} boundary_settings;

typedef struct {
    lnse_complex k;
    double strength;
} added_mode;

/* Arrays of two are indexed by lnse_wall. */
typedef struct {
    wave w; /* its k is ignored */
    complex_box region;
    rational admittances[2];
    double errors[2];
    size_t added_count;
    added_mode *added; /* release with free */
} boundary_fit;

/* Around the cut-on modes and the least damped cut-off ones, and short of omega/M. */
complex_box vscl_boundary_default_region(const duct_section *section, wave w);

/* Plans the layer that gives a solver's Z_eff. */
lnse_status vscl_boundary_layer(const lnse_solver *solver, lnse_wall wall, lnse_layer **layer,
                                lnse_report *report);

/* The (p, v) that the uniform flow sees at a liner. `error` is that of the layer. */
lnse_status vscl_boundary_effective_state(const lnse_layer *layer, const lnse_liner *liner, wave w,
                                          double tolerance, wall_state *state, double *error,
                                          lnse_report *report);

/* The uniform flow's pressure on a wall, and its velocity into that wall times i (omega - M k),
 * when it is regular on the axis or has the state `other` on the other wall. */
wall_response vscl_boundary_core(const duct_section *section, lnse_wall wall, wave w,
                                 wall_state other);

/* Fills in one wall's admittance and error, given the wave and the region. */
lnse_status vscl_boundary_fit_wall(const lnse_solver *solver, const boundary_settings *settings,
                                   lnse_wall wall, boundary_fit *fit, lnse_report *report);

/* Fills in the added modes, given all the rest. */
lnse_status vscl_boundary_find_added(const lnse_solver *solver, boundary_fit *fit,
                                     lnse_report *report);

#endif

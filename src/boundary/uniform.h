/* A duct as a uniform-flow solver sees it: each wall through its layer, and the core between. */
#ifndef VSCL_BOUNDARY_UNIFORM_H
#define VSCL_BOUNDARY_UNIFORM_H

#include "dispersion/solver.h"
#include "duct/response.h"

/* Plans the layer that gives a solver's Z_eff; see vscl_layer_create. */
lnse_status vscl_boundary_layer(const lnse_solver *solver, lnse_wall wall, bool any_core,
                                lnse_layer **layer, lnse_report *report);

/* The (p, v) that the uniform flow sees at a liner. `error` is that of the layer. */
lnse_status vscl_boundary_effective_state(const lnse_layer *layer, const lnse_liner *liner, wave w,
                                          double tolerance, wall_state *state, double *error,
                                          lnse_report *report);

/* The uniform flow's pressure on a wall, and its velocity into that wall times i (omega - M k),
 * when it is regular on the axis or has the state `other` on the other wall. */
wall_response vscl_boundary_core(const duct_section *section, lnse_wall wall, wave w,
                                 wall_state other);

#endif

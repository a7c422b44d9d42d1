/* The `resolved` model: the LNSE, or without viscosity the LEE, across each wall's layer, and
 * inviscid uniform flow beyond it. Its matrix is vscl_method_resolved. */
#ifndef VSCL_LAYER_RESOLVED_H
#define VSCL_LAYER_RESOLVED_H

#include "duct/response.h"
#include "duct/sampler.h"

/* The response of a wall across the whole section of a viscous gas, from the axis or from `start`
 * on the other wall. Unlike the matrix it need not carry sound back to the wall, which costs
 * digits where that is evanescent. */
lnse_status vscl_resolved_response(const wave_medium *medium, lnse_wall wall, wall_state start,
                                   wall_response *response, const shape_sampler *sampler,
                                   lnse_report *report);

#endif

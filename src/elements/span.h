/* The LNSE across an unbroken span of elements, with hp refinement until the result meets the
 * tolerance. */
#ifndef VSCL_ELEMENTS_SPAN_H
#define VSCL_ELEMENTS_SPAN_H

#include "duct/response.h"
#include "duct/sampler.h"
#include "elements/end_conditions.h"

/* For a span that ends on a wall. */
lnse_status vscl_span_to_wall(const wave_medium *medium, const element_span *span,
                              wall_response *response, const shape_sampler *sampler,
                              lnse_report *report);

/* For one that ends in the core. */
lnse_status vscl_span_to_core(const wave_medium *medium, const element_span *span,
                              core_point *potential, const shape_sampler *sampler,
                              lnse_report *report);

/* The mesh for one wall, or the message for LNSE_ERROR_LIMIT. */
lnse_status vscl_span_mesh(const wave_medium *medium, lnse_wall wall, mesh_request request,
                           layer_mesh *mesh, lnse_report *report);

#endif

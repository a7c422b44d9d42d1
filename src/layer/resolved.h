/* The `resolved` model: the LNSE, or without viscosity the LEE, across one wall's layer, and
 * inviscid uniform flow beyond it. */
#ifndef VSCL_LAYER_RESOLVED_H
#define VSCL_LAYER_RESOLVED_H

#include "elements/span.h"

/* Refuses a flow that has no uniform core or has infinite wall shear; warns of one that slips. */
lnse_status vscl_resolved_check(const duct_section *section, lnse_wall wall, lnse_report *report);

/* A layer's elements, which go on past its edge until the viscous waves have died. */
typedef struct {
    lnse_wall wall;
    layer_mesh mesh;
    double radius; /* at which the inviscid core is joined */
    double error;  /* what that leaves, relative to the sound */
} resolved_layer;

/* The gas must be viscous. */
lnse_status vscl_resolved_layer(const wave_medium *medium, lnse_wall wall,
                                const shape_sampler *sampler, resolved_layer *layer,
                                lnse_report *report);

/* From a state on the wall to the potential where the core is joined. */
lnse_status vscl_resolved_leave(const wave_medium *medium, const resolved_layer *layer,
                                wall_state state, core_point *potential,
                                const shape_sampler *sampler, lnse_report *report);

/* From the potential there to the wall. */
lnse_status vscl_resolved_arrive(const wave_medium *medium, const resolved_layer *layer,
                                 core_point potential, wall_response *response,
                                 const shape_sampler *sampler, lnse_report *report);

/* The layer's matrix, row by row, and its error relative to the largest entry. */
lnse_status vscl_resolved_matrix(const wave_medium *medium, lnse_wall wall, lnse_complex matrix[4],
                                 double *error, lnse_report *report);

#endif

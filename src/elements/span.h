/* The LNSE across an unbroken span of elements, refined until the result meets the tolerance. */
#ifndef VSCL_ELEMENTS_SPAN_H
#define VSCL_ELEMENTS_SPAN_H

#include "duct/response.h"
#include "duct/sampler.h"
#include "elements/element.h"
#include "elements/mesh.h"

/* A span starts on the wall that it leaves, or else in the core or on the axis. It ends on the wall
 * that it reaches, or else in the core. */
typedef struct {
    const layer_mesh *leaves, *reaches; /* NULL for no such wall */
    lnse_wall left, reached;
    wall_state state;     /* on the wall that it leaves */
    core_point potential; /* where it starts in the core */
    /* From the axis: the solution's normal stress at this node of `reaches`, counted from the wall,
     * is made anchor_stress times exp(anchor_log_scale). 0 for a span that starts elsewhere. */
    size_t anchor;
    lnse_complex anchor_stress;
    double anchor_log_scale;
} element_span;

/* Whichever of the two belongs to the span's end is set. */
typedef struct {
    wall_response response;
    core_point potential;
} span_result;

lnse_status vscl_span_solve(const wave_medium *medium, const element_span *span,
                            span_result *result, const shape_sampler *sampler, lnse_report *report);

/* The mesh for one wall, or the message for LNSE_ERROR_LIMIT. */
lnse_status vscl_span_mesh(const wave_medium *medium, lnse_wall wall, mesh_request request,
                           layer_mesh *mesh, lnse_report *report);

#endif

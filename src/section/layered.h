/* The models that are a matrix on each wall around a uniform inviscid core. */
#ifndef VSCL_SECTION_LAYERED_H
#define VSCL_SECTION_LAYERED_H

#include "layer/layer.h"
#include "section/problem.h"

lnse_status vscl_solve_layered(lnse_layer *const layers[2], const section_problem *problem,
                               wall_response *response, const shape_sampler *sampler,
                               lnse_report *report);

#endif

/* The models that resolve the flow, across the whole section. */
#ifndef VSCL_SECTION_SOLVE_H
#define VSCL_SECTION_SOLVE_H

#include "duct/sampler.h"
#include "section/problem.h"

/* Each takes a medium with the problem's section, wave and tolerance. */
typedef lnse_status section_solve(const wave_medium *medium, const section_problem *problem,
                                  wall_response *response, const shape_sampler *sampler,
                                  lnse_report *report);

section_solve vscl_solve_spectral, vscl_solve_resolved, vscl_solve_inviscid;

#endif

/* The models that resolve the flow, across the whole section. */
#ifndef LNSE_SECTION_SOLVE_H
#define LNSE_SECTION_SOLVE_H

#include "duct/sampler.h"
#include "section/problem.h"

/* Each takes a medium with the problem's section, wave and tolerance. */
typedef lnse_status section_solve(const wave_medium *medium, const section_problem *problem,
                                  wall_response *response, const shape_sampler *sampler,
                                  lnse_report *report);

section_solve lnse_solve_spectral, lnse_solve_resolved, lnse_solve_inviscid;

#endif

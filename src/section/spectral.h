/* The LNSE across the whole section, by spectral elements. */
#ifndef VSCL_SECTION_SPECTRAL_H
#define VSCL_SECTION_SPECTRAL_H

#include "section/problem.h"

/* The medium has the problem's section, wave and tolerance. */
lnse_status vscl_solve_spectral(const wave_medium *medium, const section_problem *problem,
                                wall_response *response, const shape_sampler *sampler,
                                lnse_report *report);

#endif

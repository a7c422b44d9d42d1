/* The LEE across the whole section: Pridmore-Brown's equation beside each wall, and the core. */
#ifndef VSCL_SECTION_LEE_H
#define VSCL_SECTION_LEE_H

#include "section/problem.h"

/* The medium has the problem's section, wave and tolerance. */
lnse_status vscl_solve_lee(const wave_medium *medium, const section_problem *problem,
                           wall_response *response, const shape_sampler *sampler,
                           lnse_report *report);

#endif

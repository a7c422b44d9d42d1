/* The LNSE by the finite differences of Khamis and Brambley, written from the strong form so that
 * it shares no equation with the spectral elements. */
#ifndef VSCL_SECTION_FD_FD_H
#define VSCL_SECTION_FD_FD_H

#include "section/problem.h"

typedef struct {
    size_t points;
    double stretching; /* 0 to choose it */
    bool estimate;     /* solve on a coarser grid too, for the error; otherwise it is left at 0 */
} fd_grid;

/* `shape` may be NULL. */
lnse_status vscl_fd_solve(const section_problem *problem, fd_grid grid, wall_response *response,
                          const shape_sampler *shape, lnse_report *report);

#endif

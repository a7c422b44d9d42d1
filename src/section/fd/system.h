/* The strong form of the LNSE, with its boundary conditions, as a sparse system. */
#ifndef VSCL_SECTION_FD_SYSTEM_H
#define VSCL_SECTION_FD_SYSTEM_H

#include "section/fd/grid.h"
#include "section/problem.h"

/* The unknowns at a point. The last is left out when m = 0. */
typedef enum { FD_P, FD_U, FD_V, FD_T, FD_W, FD_UNKNOWNS } fd_unknown;

static inline size_t fd_unknown_count(wave w)
{
    return w.m == 0.0 ? FD_W : FD_UNKNOWNS;
}

/* The unknowns, point after point, that have unit pressure on the problem's wall. */
lnse_status vscl_fd_system_solve(const section_problem *problem, const fd_map *map,
                                 lnse_complex solution[], lnse_report *report);

#endif

/* The finite differences at equal accuracy. */
#ifndef LNSE_BENCH_CHEAPEST_GRID_H
#define LNSE_BENCH_CHEAPEST_GRID_H

#include "timing.h"

#include "section/fd/fd.h"

/* No grid here estimates its error, which would take a second solve. */
static const fd_grid PAPERS_GRID = {.points = 8000};

/* The fewest points, over any stretching, that are accurate there and on the next two grids, each
 * a tenth finer. The error changes sign, so one grid alone may pass by luck. */
static inline fd_grid cheapest_grid(bool (*is_accurate)(fd_grid grid, void *context), void *context)
{
    enum { FEWEST_POINTS = 64, MOST_STRETCHING = 8, IN_A_ROW = 3 };
    for (size_t points = FEWEST_POINTS; points < PAPERS_GRID.points; points += points / 10) {
        /* 0 is the scheme's own choice. */
        for (int stretching = 0; stretching <= MOST_STRETCHING; stretching++) {
            fd_grid grid = {.points = points, .stretching = stretching};
            int passed = 0;
            for (; passed < IN_A_ROW && is_accurate(grid, context); passed++) {
                grid.points += grid.points / 10;
            }
            if (passed == IN_A_ROW) {
                return (fd_grid){.points = points, .stretching = stretching};
            }
        }
    }
    must(LNSE_ERROR_CONVERGENCE);
    return PAPERS_GRID;
}

#endif

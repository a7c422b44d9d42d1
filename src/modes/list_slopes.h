/* The group velocity and dk/dZ of each mode, by central differences. */
#ifndef VSCL_MODES_LIST_SLOPES_H
#define VSCL_MODES_LIST_SLOPES_H

#include "modes/list.h"

/* Fills in the velocity and dk/dZ of each mode, and adds to the evaluations. */
lnse_status vscl_modes_differentiate(const lnse_solver *solver, lnse_modes *list, double progress,
                                     lnse_report *report);

/* A surface mode that has a twin on the other wall cannot be told from it. This gives it a solver
 * whose other wall is hard, which borrows all it has from the given one, and the root there; it
 * leaves any other mode with the same solver and root. */
lnse_status vscl_modes_isolate(const lnse_solver *solver, const lnse_modes *list, size_t index,
                               lnse_solver *alone, mode_root *root, lnse_report *report);

#endif

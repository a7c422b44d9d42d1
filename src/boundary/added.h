/* The modes that a fit adds: those of uniform flow between the fitted walls, less the model's own.
 */
#ifndef VSCL_BOUNDARY_ADDED_H
#define VSCL_BOUNDARY_ADDED_H

#include "boundary/fit.h"

/* Fills in the added modes and the worst of them, given all the rest. */
lnse_status vscl_boundary_find_added(const lnse_solver *solver, boundary_fit *fit,
                                     lnse_report *report);

#endif

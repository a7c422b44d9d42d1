/* The kind of each mode, and which way it travels. */
#ifndef VSCL_MODES_DIRECTION_H
#define VSCL_MODES_DIRECTION_H

#include "modes/list.h"

/* Fills in the kind and the direction, once the velocity is there. */
lnse_status vscl_modes_classify(const lnse_solver *solver, lnse_modes *list, double progress,
                                lnse_report *report);

#endif

/* From the roots of a search to a list of modes. */
#ifndef VSCL_MODES_LIST_CREATE_H
#define VSCL_MODES_LIST_CREATE_H

#include "modes/list.h"

/* Classifies and orders the roots. It tells of its progress from `progress` to 1. */
lnse_status vscl_modes_create(const lnse_solver *solver, root_plane plane,
                              const search_result *result, double progress, lnse_modes **modes,
                              lnse_report *report);

#endif

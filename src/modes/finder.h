/* The finder handle. */
#ifndef VSCL_MODES_FINDER_H
#define VSCL_MODES_FINDER_H

#include "search/search.h"

#include <lnse/finder.h>

/* The request that a finder (or NULL) makes of a solver. It may point to `box`. */
lnse_status vscl_finder_request(const lnse_finder *finder, const lnse_solver *solver,
                                root_plane plane, wave w, complex_box *box, search_request *request,
                                lnse_report *report);

/* Refuses liners that have no value for the waves of this plane, and warns of doubtful ones. */
lnse_status vscl_check_liners(const lnse_solver *solver, root_plane plane, wave w,
                              lnse_report *report);

#endif

/* What the stages of a search share. */
#ifndef VSCL_SEARCH_STATE_H
#define VSCL_SEARCH_STATE_H

#include "numerics/roots/zeros.h"
#include "search/request.h"

/* It points into itself, so it cannot be copied. */
typedef struct {
    const lnse_solver *solver;
    const search_request *request;
    double tolerance; /* of the roots */
    double speed;     /* vscl_carrying_speed */
    plane_function function;
    zero_search zeros;
    polygon_list excluded; /* the excluded regions around the last box */
    polygon_list skipped;  /* what the search chose to leave out of its own region */
    progress_share share;  /* of the request's progress, for the box in hand */
    double progress;
} region_search;

/* Whether a liner is the caller's own, and so may have poles anywhere. */
static inline bool has_callback(const lnse_solver *solver)
{
    const lnse_duct *duct = &solver->duct;
    return duct->liners[0].callback != NULL ||
           (section_wall_count(&duct->section) > 1 && duct->liners[1].callback != NULL);
}

#endif

/* Every root of the dispersion relation in a region of either plane, counted but not classified. */
#ifndef VSCL_SEARCH_SEARCH_H
#define VSCL_SEARCH_SEARCH_H

#include "dispersion/root.h"
#include "search/request.h"

typedef struct {
    size_t counted, found, evaluations;
    complex_box region;
} search_tally;

typedef struct {
    size_t count;
    mode_root *roots; /* in no particular order */
    search_tally tally;
    polygon_list left_out; /* of three or four corners each */
} search_result;

/* LNSE_INCOMPLETE if roots may be missing, LNSE_INACCURATE if one is short of the tolerance. Unless
 * it fails, release the result with vscl_search_release. */
lnse_status vscl_search(const lnse_solver *solver, const search_request *request,
                        search_result *result, lnse_report *report);

void vscl_search_release(search_result *result);

#endif

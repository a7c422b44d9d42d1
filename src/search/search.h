/* Every root of the dispersion relation in a region of either plane, counted but not classified. */
#ifndef VSCL_SEARCH_SEARCH_H
#define VSCL_SEARCH_SEARCH_H

#include "base/progress.h"
#include "dispersion/root.h"
#include "numerics/roots/polygon.h"

/* Zeros give the defaults. */
typedef struct {
    root_plane plane;
    wave w;                 /* its unknown is ignored */
    const complex_box *box; /* NULL to let the search choose its region */
    size_t cut_off_count;   /* without a box, the region holds at least this many each way */
    size_t budget;          /* of evaluations */
    double tolerance;       /* of the roots; 0 for the solver's */
    size_t seed_count;      /* guesses of the unknown, such as the roots of a nearby case */
    const lnse_complex *seeds;
    progress_share progress; /* this search's share of the caller's progress */
} search_request;

typedef struct {
    size_t count;
    mode_root *roots; /* in no particular order */
    size_t counted, found, evaluations;
    complex_box region;
    size_t left_out_count;
    polygon *left_out; /* of three or four corners */
} search_result;

/* LNSE_INCOMPLETE if roots may be missing, LNSE_INACCURATE if one is short of the tolerance. Unless
 * it fails, release the result with vscl_search_release. */
lnse_status vscl_search(const lnse_solver *solver, const search_request *request,
                        search_result *result, lnse_report *report);

void vscl_search_release(search_result *result);

#endif

/* What a search is asked for. */
#ifndef VSCL_SEARCH_REQUEST_H
#define VSCL_SEARCH_REQUEST_H

#include "base/progress.h"
#include "dispersion/plane.h"

#include <lnse/modes.h>

/* Zeros give the defaults. */
typedef struct {
    root_plane plane;
    wave w;                  /* its unknown is ignored */
    const complex_box *box;  /* NULL to let the search choose its region */
    size_t cut_off_count;    /* without a box, the region holds at least this many each way */
    unsigned unwanted_kinds; /* bit n is set to leave out lnse_kind n */
    size_t budget;           /* of evaluations */
    double tolerance;        /* of the roots; 0 for the solver's */
    size_t seed_count;       /* guesses of the unknown, such as the roots of a nearby case */
    const lnse_complex *seeds;
    progress_share progress; /* this search's share of the caller's progress */
} search_request;

static inline bool chooses_wavenumbers(const search_request *request)
{
    return request->plane == PLANE_K && request->box == NULL;
}

static inline bool wants_kind(const search_request *request, lnse_kind kind)
{
    return (request->unwanted_kinds >> kind & 1U) == 0;
}

static inline bool wants_only_sound(const search_request *request)
{
    return !wants_kind(request, LNSE_KIND_SURFACE) && !wants_kind(request, LNSE_KIND_CONVECTED);
}

#endif

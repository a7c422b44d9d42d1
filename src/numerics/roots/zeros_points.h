/* The state of a search for zeros: its settings, and the zeros and poles that it has found. */
#ifndef VSCL_NUMERICS_ROOTS_ZEROS_POINTS_H
#define VSCL_NUMERICS_ROOTS_ZEROS_POINTS_H

#include "numerics/roots/polygon.h"
#include "numerics/roots/zeros_polish.h"

/* Fill in the settings and leave the rest zero. Release it with vscl_zeros_release. */
typedef struct {
    meromorphic f;
    /* A zero is noticed if no pole is nearer to it than this times the radius of the polygon;
     * 0 if the function has no poles. */
    double resolution;
    /* Points just outside the polygons where the function is not meromorphic. Like a pole, such a
     * point can hide the zeros around it from far away, so the contours look closely. */
    size_t singular_count;
    lnse_complex singular[2];
    size_t budget; /* of evaluations */
    int threads;
    lnse_status (*progress)(double fraction, void *context, lnse_report *report); /* optional */
    void *progress_context;

    size_t count; /* of the zeros and poles found, some of which may lie outside the polygons */
    zero_point *points;
    size_t missing;         /* zeros that were counted but not found */
    polygon_list uncounted; /* where the search gave up, in pieces of up to four corners */
    size_t evaluations;

    size_t capacity;
    size_t version;  /* changes with the points */
    double fraction; /* of the work that is done */
} zero_search;

static inline bool zeros_exhausted(const zero_search *search)
{
    return search->evaluations >= search->budget;
}

static inline lnse_status zeros_report_progress(const zero_search *search, lnse_report *report)
{
    return search->progress != NULL
               ? search->progress(search->fraction, search->progress_context, report)
               : LNSE_OK;
}

lnse_status vscl_zeros_append(zero_search *search, zero_point point, lnse_report *report);

/* Appends a point that was polished without dividing the others out, unless it is one of them. */
lnse_status vscl_zeros_add(zero_search *search, zero_point point, lnse_report *report);

/* Puts back points that were taken out, in place of any that have been found again. */
lnse_status vscl_zeros_restore(zero_search *search, size_t count, const zero_point points[],
                               lnse_report *report);

/* Polishes a guess with the known points divided out, and keeps what it finds. The request's own
 * `known` is ignored. */
lnse_status vscl_zeros_try(zero_search *search, polish_request request, lnse_report *report);

void vscl_zeros_release(zero_search *search);

#endif

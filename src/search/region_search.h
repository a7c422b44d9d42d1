/* A search under way: it searches one box after another, and keeps the roots that it has found. */
#ifndef VSCL_SEARCH_REGION_SEARCH_H
#define VSCL_SEARCH_REGION_SEARCH_H

#include "search/state.h"

/* Roots are polished at least this far, so that distinct ones are told apart, from values of D
 * whose tolerance is this share of theirs; the rest is for the iteration. */
#define LOOSEST_ROOT 1e-7
#define SHARE_OF_D 0.3

void vscl_region_start(region_search *search, const lnse_solver *solver,
                       const search_request *request);
void vscl_region_release(region_search *search);

/* Finds every root in the box that is neither excluded nor in `done` (which may be NULL) nor in
 * what is skipped. With no `done` it starts from the acoustic modes and the request's seeds. */
lnse_status vscl_region_search(region_search *search, complex_box box, const complex_box *done,
                               lnse_report *report);

/* Whether a point that the search has found is a mode in this box. */
bool vscl_region_holds(const region_search *search, complex_box box, zero_point point);

lnse_kind vscl_region_kind(const region_search *search, lnse_complex z);

/* Whether a mode here would be of a kind that is asked for. */
bool vscl_region_wants(const region_search *search, lnse_complex z);

/* Warns of a zero in this box that is left out for being next to a pole of the layer. */
void vscl_region_warn_of_uncoupled(const region_search *search, complex_box box,
                                   lnse_report *report);

#endif

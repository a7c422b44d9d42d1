/* The cells into which a box is cut for the count, and how finely each is looked at. */
#ifndef VSCL_SEARCH_CELLS_H
#define VSCL_SEARCH_CELLS_H

#include "search/state.h"

/* Finds what is still unknown in the box, outside `done` (which may be NULL) and whatever is
 * excluded or skipped. */
lnse_status vscl_count_cells(region_search *search, complex_box box, const complex_box *done,
                             lnse_report *report);

/* Whether the layer may have poles in this box. */
bool vscl_meets_shear_waves(const region_search *search, complex_box box);

/* The distance from a pole of the layer within which a zero is not listed. */
double vscl_least_coupling(const region_search *search);

/* Whether a root here was polished on unconfirmed values of D. */
bool vscl_is_unconfirmed(const region_search *search, lnse_complex k);

#endif

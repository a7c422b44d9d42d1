/* The wanted modes that a search with no box loses to its excluded regions. */
#ifndef VSCL_SEARCH_HIDDEN_H
#define VSCL_SEARCH_HIDDEN_H

#include "search/state.h"

/* Warns if sound or a surface mode is missing from a finished search for wavenumbers in `region`,
 * and would decay no faster than the cut-off modes that were asked for. */
lnse_status vscl_region_warn_of_hidden(region_search *search, complex_box region,
                                       lnse_report *report);

#endif

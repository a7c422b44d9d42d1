/* The region of a search that was given no box. */
#ifndef VSCL_SEARCH_DEFAULT_REGION_H
#define VSCL_SEARCH_DEFAULT_REGION_H

#include "search/region_search.h"

/* Chooses a region and searches it. */
lnse_status vscl_search_default_region(region_search *search, complex_box *region,
                                       lnse_report *report);

#endif

/* A second look at the roots that came out short of the tolerance. */
#ifndef VSCL_SEARCH_SHARPEN_H
#define VSCL_SEARCH_SHARPEN_H

#include "search/region_search.h"

/* Solves again, with all the accuracy that D has, for each root that is short of the tolerance. */
lnse_status vscl_region_sharpen(region_search *search, complex_box box, lnse_report *report);

#endif

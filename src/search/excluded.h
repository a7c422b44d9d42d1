/* The parts of a plane that a search leaves out: around the cuts of a model, the convected modes,
 * and wherever D cannot be computed. They do not depend on the region that is searched. */
#ifndef VSCL_SEARCH_EXCLUDED_H
#define VSCL_SEARCH_EXCLUDED_H

#include "dispersion/root.h"
#include "numerics/roots/polygon.h"

/* Appends at least those regions that meet the box. The unknown of `w` is ignored. */
lnse_status vscl_excluded_regions(const lnse_solver *solver, root_plane plane, wave w,
                                  complex_box box, polygon_list *excluded, lnse_report *report);

/* Whether a search of the plane would leave this wave out. */
bool vscl_is_excluded(const lnse_solver *solver, root_plane plane, wave w);

#endif

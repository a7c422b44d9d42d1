/* The acoustic modes of a duct form a ladder, about pi apart in the phase that sound gains across
 * the section. Climbing it gives each root a guess that is good to several digits. */
#ifndef VSCL_SEARCH_GUESSES_H
#define VSCL_SEARCH_GUESSES_H

#include "dispersion/plane.h"
#include "numerics/roots/zeros.h"

/* The phase from wall to wall, or to the caustic, of a wave whose alpha^2 includes m^2. */
lnse_complex vscl_transverse_phase(const duct_section *section, lnse_complex alpha_squared,
                                   double m);

/* The real alpha that is about `rungs` above another, or above the lowest. */
double vscl_ladder_above(const duct_section *section, double m, double alpha, size_t rungs);

/* The unknown of a uniform flow's wave. Branch 1 is downstream, or of positive frequency. */
lnse_complex vscl_ladder_unknown(const duct_section *section, root_plane plane, wave w,
                                 lnse_complex alpha, double branch);

/* Adds to the search the modes on the ladder in and next to the box. LNSE_ERROR_LIMIT if there are
 * too many. */
lnse_status vscl_ladder_climb(const plane_function *function, complex_box box, zero_search *zeros,
                              lnse_report *report);

#endif

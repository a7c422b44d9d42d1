/* Initial guesses for the acoustic modes, by the WKB approximation: radial orders are about pi
 * apart in the phase that sound gains across the section. Extrapolating what the walls add to that
 * gives each root a guess that is good to several digits. */
#ifndef VSCL_SEARCH_GUESSES_H
#define VSCL_SEARCH_GUESSES_H

#include "dispersion/plane.h"
#include "numerics/roots/zeros.h"

/* The phase from wall to wall, or to the caustic, of a wave whose alpha^2 includes m^2. */
lnse_complex vscl_transverse_phase(const duct_section *section, lnse_complex alpha_squared,
                                   double m);

/* The real alpha that is about `orders` radial orders above another, or above the lowest. */
double vscl_alpha_above(const duct_section *section, double m, double alpha, size_t orders);

/* The unknown of a uniform flow's wave. Branch 1 is downstream, or of positive frequency. */
lnse_complex vscl_uniform_flow_root(const duct_section *section, root_plane plane, wave w,
                                    lnse_complex alpha, double branch);

/* Adds to the search the acoustic modes in and next to the box. LNSE_ERROR_LIMIT if there are
 * too many. */
lnse_status vscl_guess_acoustic_modes(const plane_function *function, complex_box box,
                                      zero_search *zeros, lnse_report *report);

#endif

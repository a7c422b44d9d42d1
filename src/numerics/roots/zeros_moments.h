/* From the power sums of a few unknown zeros and poles to the points themselves. */
#ifndef VSCL_NUMERICS_ROOTS_ZEROS_MOMENTS_H
#define VSCL_NUMERICS_ROOTS_ZEROS_MOMENTS_H

#include "numerics/roots/zeros_contour.h"

/* Looks for zeros and poles where the sums point. */
lnse_status vscl_zeros_follow_moments(zero_search *search, const contour_moments *moments,
                                      lnse_report *report);

/* About the distance between a zero and a pole that would leave these sums, in radii. */
double vscl_moments_largest(const contour_moments *moments);

#endif

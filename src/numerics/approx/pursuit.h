/* Sums of complex exponentials, fitted to samples at any places. */
#ifndef VSCL_NUMERICS_APPROX_PURSUIT_H
#define VSCL_NUMERICS_APPROX_PURSUIT_H

#include "numerics/approx/exponentials.h"

/* As vscl_fit_exponentials. The places rise from 0, by steps of about 1 or more, and the imaginary
 * parts of the exponents are sought within pi of 0. */
lnse_status vscl_pursue_exponentials(size_t count, const double places[],
                                     const lnse_complex samples[], size_t order,
                                     exponential_sum *sum, lnse_report *report);

#endif

/* Sums of complex exponentials, fitted to evenly spaced samples. */
#ifndef VSCL_NUMERICS_APPROX_PENCIL_H
#define VSCL_NUMERICS_APPROX_PENCIL_H

#include "numerics/approx/exponentials.h"

/* By the matrix pencil, then Gauss-Newton. `order` is at most count/2, or 0 for as many terms as
 * stand clear of the noise. The samples are of order 1. */
lnse_status vscl_fit_exponentials(size_t count, const lnse_complex samples[], size_t order,
                                  exponential_sum *sum, lnse_report *report);

#endif

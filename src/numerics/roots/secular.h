/* The secular equation, 1 = the sum of residues[j]/(z - poles[j]), by the Aberth-Ehrlich iteration.
 * Its roots are the eigenvalues of a diagonal matrix plus one of rank 1, found in O(n^2). */
#ifndef VSCL_NUMERICS_ROOTS_SECULAR_H
#define VSCL_NUMERICS_ROOTS_SECULAR_H

#include "base/report.h"

/* Root j is poles[j] + offsets[j], which keeps the digits of one that is close to that pole. The
 * poles are distinct. LNSE_ERROR_CONVERGENCE, with no message, if a root does not settle. */
lnse_status vscl_secular_roots(size_t count, const lnse_complex poles[],
                               const lnse_complex residues[], lnse_complex offsets[],
                               lnse_report *report);

#endif

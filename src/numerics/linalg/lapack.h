/* LAPACK for small dense complex problems. Matrices are stored column by column, with no gaps, and
 * inputs are left as they were. A matrix that is not finite gives LNSE_ERROR_SINGULAR. */
#ifndef VSCL_NUMERICS_LINALG_LAPACK_H
#define VSCL_NUMERICS_LINALG_LAPACK_H

#include "base/report.h"

/* The eigenvalues of an n x n matrix, in no order. `vectors` (n x n, right, unit) may be NULL. */
lnse_status vscl_eigenvalues(size_t n, const lnse_complex a[], lnse_complex values[],
                             lnse_complex vectors[], lnse_report *report);

/* The n solutions of det(a - z b) = 0. One at infinity has an infinite real part. */
lnse_status vscl_pencil_eigenvalues(size_t n, const lnse_complex a[], const lnse_complex b[],
                                    lnse_complex values[], lnse_report *report);

/* a = u diag(values) vh, with r = min(rows, columns) values in falling order. `u` (rows x r) and
 * `vh` (r x columns) may each be NULL. */
lnse_status vscl_svd(size_t rows, size_t columns, const lnse_complex a[], double values[],
                     lnse_complex u[], lnse_complex vh[], lnse_report *report);

/* The x (columns x sides) of least norm that minimises |a x - b|, for b of rows x sides. Singular
 * values below `cutoff` times the largest count as 0; a cutoff of 0 stands for the rounding unit.
 */
lnse_status vscl_least_squares(size_t rows, size_t columns, size_t sides, const lnse_complex a[],
                               const lnse_complex b[], double cutoff, lnse_complex x[],
                               lnse_report *report);

#endif

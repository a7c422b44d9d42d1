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

/* Overwrites b (n x sides) with the x of a x = b. LNSE_ERROR_SINGULAR if there is none. */
lnse_status vscl_linear_solve(size_t n, size_t sides, const lnse_complex a[], lnse_complex b[],
                              lnse_report *report);

/* A block of a matrix, whose columns are `stride` apart. */
typedef struct {
    lnse_complex *first;
    size_t stride;
} matrix_view;

/* Adds factor a b to c, for a of rows x inner and b of inner x columns. */
void vscl_multiply_add(size_t rows, size_t inner, size_t columns, double factor, matrix_view a,
                       matrix_view b, matrix_view c);

#endif

/* Sparse complex systems, by SuperLU. */
#ifndef VSCL_NUMERICS_LINALG_SPARSE_H
#define VSCL_NUMERICS_LINALG_SPARSE_H

#include "base/report.h"

/* Square, by rows. Every diagonal entry is stored, even if it is 0. */
typedef struct {
    int size;
    int *row_starts; /* size + 1 */
    int *columns;
    lnse_complex *values;
} sparse_matrix;

/* Overwrites the right side with the solution. The matrix is to be close to banded: it is
 * factorised in the order given. */
lnse_status vscl_sparse_solve(const sparse_matrix *matrix, lnse_complex right_side[],
                              lnse_report *report);

#endif

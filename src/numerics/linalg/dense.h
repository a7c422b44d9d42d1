/* Small dense complex systems, laid out for vector instructions. */
#ifndef VSCL_NUMERICS_LINALG_DENSE_H
#define VSCL_NUMERICS_LINALG_DENSE_H

#include "base/scalar.h"

enum { DENSE_PANEL = 4, DENSE_LANES = 8, DENSE_MAX_SIZE = 128 };

/* The columns of A, then those of B. Each is `stride` real parts and then `stride` imaginary parts,
 * with zeros past `size`. */
typedef struct {
    size_t size; /* a multiple of DENSE_PANEL */
    size_t right_sides;
    double *entries; /* fastest when aligned to 64 bytes */
} dense_system;

static inline size_t dense_stride(size_t size)
{
    return (size + DENSE_LANES - 1) / DENSE_LANES * DENSE_LANES;
}

/* Solves A X = B with partial pivoting, so the rows should be of like size, and destroys the
 * entries. X(i, j) goes to solution[i * right_sides + j]. False if A is singular or not finite. */
bool vscl_dense_solve(lnse_simd simd, dense_system system, lnse_complex solution[]);

#endif

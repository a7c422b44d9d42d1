#include "numerics/linalg/dense.h"

#include "base/simd.h"

#include <stdint.h>

enum { ROW_BITS = DENSE_MAX_SIZE - 1, COMMON_STRIDE = 40 };

typedef struct {
    _Alignas(64) int64_t keys[DENSE_MAX_SIZE]; /* all ones above a row's index; 0 once it is used */
    size_t pivots[DENSE_MAX_SIZE];
    lnse_complex inverses[DENSE_MAX_SIZE];
    size_t dropped[DENSE_MAX_SIZE / DENSE_PANEL]; /* the leading rows that each panel skipped */
} elimination;

#define KERNEL_FILE "numerics/linalg/dense_kernel.inc"
#include "base/each_simd.inc"

bool vscl_dense_solve(lnse_simd simd, dense_system system, lnse_complex solution[])
{
    return SIMD_CHOICE(simd, solve)(system, solution);
}

/* The only file that sees SuperLU, whose headers clash with OpenBLAS's. SuperLU ends the process
 * when some of its allocations fail and misbehaves on NaN, so both are ruled out beforehand. */
#include "numerics/linalg/sparse.h"

#include "base/memory.h"

#include <math.h>
#include <slu_zdefs.h>

_Static_assert(sizeof(int_t) == sizeof(int), "SuperLU must be built with 32-bit indices");

/* FILL: the space that the factors start with, for each entry of the matrix. The bytes cover that
 * and SuperLU's work arrays; the buffer is OpenBLAS's, for which it would otherwise wait for ever.
 */
enum { FILL = 4, BYTES_PER_ENTRY = 200, BLAS_BUFFER_BYTES = 140 << 20 };

static bool all_finite(const lnse_complex values[], int count)
{
    const doublecomplex *parts = (const doublecomplex *)values;
    for (int i = 0; i < count; i++) {
        if (!isfinite(parts[i].r) || !isfinite(parts[i].i)) {
            return false;
        }
    }
    return true;
}

/* Gives SuperLU's `info`. */
static int factorise_and_solve(const sparse_matrix *matrix, lnse_complex right_side[],
                               int permutations[])
{
    const int n = matrix->size;
    /* In the natural order, the count of entries only sizes the first guess at the factors. The
     * true count makes that 30 times the matrix, which takes all that a memory limit leaves. */
    const int guess = matrix->row_starts[n] / sp_ienv(6) * FILL + FILL;
    NRformat rows = {guess, matrix->values, matrix->columns, matrix->row_starts};
    DNformat column = {n, right_side};
    SuperMatrix a = {SLU_NR, SLU_Z, SLU_GE, n, n, &rows};
    SuperMatrix b = {SLU_DN, SLU_Z, SLU_GE, n, 1, &column};
    SuperMatrix lower;
    SuperMatrix upper;
    superlu_options_t options;
    set_default_options(&options);
    options.ColPerm = NATURAL;
    options.PrintStat = NO;
    SuperLUStat_t statistics;
    StatInit(&statistics);
    int info = 0;
    zgssv(&options, &a, permutations, permutations + n, &lower, &upper, &b, &statistics, &info);
    StatFree(&statistics);
    if (info >= 0 && info <= n) {
        Destroy_SuperNode_Matrix(&lower);
        Destroy_CompCol_Matrix(&upper);
    }
    return info;
}

lnse_status vscl_sparse_solve(const sparse_matrix *matrix, lnse_complex right_side[],
                              lnse_report *report)
{
    const int n = matrix->size;
    const int entries = matrix->row_starts[n];
    if (!all_finite(matrix->values, entries) || !all_finite(right_side, n)) {
        return FAIL(report, LNSE_ERROR_SINGULAR, "the sparse matrix is not finite");
    }
    int *permutations = vscl_allocate_raw(2 * (size_t)n, sizeof *permutations, report);
    void *reserve =
        vscl_allocate_raw(1, (size_t)entries * BYTES_PER_ENTRY + BLAS_BUFFER_BYTES, report);
    const bool enough = permutations != NULL && reserve != NULL;
    free(reserve);
    const int info = enough ? factorise_and_solve(matrix, right_side, permutations) : -1;
    free(permutations);
    if (info < 0 || info > n) {
        return FAIL(report, LNSE_ERROR_MEMORY,
                    "out of memory: could not factorise a sparse matrix of %d rows", n);
    }
    if (info > 0 || !all_finite(right_side, n)) {
        return FAIL(report, LNSE_ERROR_SINGULAR, "the sparse matrix is singular");
    }
    return LNSE_OK;
}

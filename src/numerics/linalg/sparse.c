/* The only file that sees SuperLU, whose headers clash with OpenBLAS's. SuperLU ends the process
 * when some of its allocations fail and misbehaves on NaN, so both are ruled out beforehand. */
#include "numerics/linalg/sparse.h"

#include "base/memory.h"
#include "numerics/linalg/blas.h"

#include <math.h>
#include <slu_zdefs.h>
#include <stdatomic.h>

_Static_assert(sizeof(int_t) == sizeof(int), "SuperLU must be built with 32-bit indices");

/* SuperLU's first guess at the factors takes between these bytes for each of their entries, by its
 * version. Its work arrays take less than WORK_BYTES for each entry of the matrix, and the factors
 * of a banded matrix have fewer than LEAST_FILL times as many entries. */
enum { FEWEST_FACTOR_BYTES = 37, MOST_FACTOR_BYTES = 40, WORK_BYTES = 40, LEAST_FILL = 3 };

/* Covers what malloc adds to small requests. Memory is withheld in steps of this size too. */
enum { SLACK_BYTES = 4 << 20 };

/* SuperLU guesses factors of 30 times the matrix, halves that until it can allocate them, and ends
 * the process if its work arrays then do not fit. Where a guess would fit only just, this takes
 * memory away, into `withheld`, so that it goes on to the next. */
static bool leave_room_for_work(size_t entries, size_t work, void **withheld)
{
    size_t withheld_size = 0;
    for (size_t guess = (size_t)sp_ienv(6) * entries; guess > LEAST_FILL * entries; guess /= 2) {
        if (vscl_memory_fits(guess * MOST_FACTOR_BYTES + work)) {
            return true;
        }
        const size_t most =
            withheld_size + guess * (MOST_FACTOR_BYTES - FEWEST_FACTOR_BYTES) + work;
        while (withheld_size < most && vscl_memory_fits(guess * FEWEST_FACTOR_BYTES)) {
            withheld_size += SLACK_BYTES;
            void *grown = vscl_reallocate(*withheld, withheld_size, 1, NULL);
            if (grown == NULL) {
                return false;
            }
            *withheld = grown;
        }
    }
    return false;
}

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
    NRformat rows = {matrix->row_starts[n], matrix->values, matrix->columns, matrix->row_starts};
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
    TRY(vscl_narrow_blas_ready("SuperLU, which solves the finite differences,", report));
    int *permutations = vscl_allocate_raw(2 * (size_t)n, sizeof *permutations, report);
    /* BLAS has one buffer by now, and may take another if a solve runs beside this one. */
    static atomic_size_t solves_in_progress;
    const bool is_alone = atomic_fetch_add(&solves_in_progress, 1) == 0;
    const size_t work =
        (size_t)entries * WORK_BYTES + SLACK_BYTES + (is_alone ? 0 : BLAS_BUFFER_BYTES);
    void *withheld = NULL;
    const bool enough =
        permutations != NULL && leave_room_for_work((size_t)entries, work, &withheld);
    const int info = enough ? factorise_and_solve(matrix, right_side, permutations) : -1;
    atomic_fetch_sub(&solves_in_progress, 1);
    free(withheld);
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

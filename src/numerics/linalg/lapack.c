#include "numerics/linalg/lapack.h"

#include "base/memory.h"
#include "base/scalar.h"
#include "numerics/linalg/blas.h"

#include <string.h>

/* The trailing arguments are the lengths that Fortran passes with each character argument. */
void zgeev_(const char *, const char *, const lapack_int *, lnse_complex *, const lapack_int *,
            lnse_complex *, lnse_complex *, const lapack_int *, lnse_complex *, const lapack_int *,
            lnse_complex *, const lapack_int *, double *, lapack_int *, size_t, size_t);
void zggev_(const char *, const char *, const lapack_int *, lnse_complex *, const lapack_int *,
            lnse_complex *, const lapack_int *, lnse_complex *, lnse_complex *, lnse_complex *,
            const lapack_int *, lnse_complex *, const lapack_int *, lnse_complex *,
            const lapack_int *, double *, lapack_int *, size_t, size_t);
void zgesvd_(const char *, const char *, const lapack_int *, const lapack_int *, lnse_complex *,
             const lapack_int *, double *, lnse_complex *, const lapack_int *, lnse_complex *,
             const lapack_int *, lnse_complex *, const lapack_int *, double *, lapack_int *, size_t,
             size_t);
void zgesv_(const lapack_int *, const lapack_int *, lnse_complex *, const lapack_int *,
            lapack_int *, lnse_complex *, const lapack_int *, lapack_int *);
void zgelss_(const lapack_int *, const lapack_int *, const lapack_int *, lnse_complex *,
             const lapack_int *, lnse_complex *, const lapack_int *, double *, const double *,
             lapack_int *, lnse_complex *, const lapack_int *, double *, lapack_int *);

/* MOST_ENTRIES keeps every index within 32 bits. OpenBLAS's vector kernels may read a little past
 * the end of a matrix, so all that they are given lies inside one block with a margin. */
enum { MOST_ENTRIES = 20000000, BLOCK_SIZE = 32, MARGIN = 16 };

typedef struct {
    lnse_complex *data; /* the caller's part, and the start of the block */
    lnse_complex *work;
    double *real_work;
    lapack_int work_size;
} workspace;

static size_t smaller(size_t a, size_t b)
{
    return a < b ? a : b;
}

static lnse_status check_matrix(size_t rows, size_t columns, const lnse_complex a[],
                                lnse_report *report)
{
    if (rows == 0 || columns == 0 || rows > MOST_ENTRIES / columns) {
        return FAIL(report, LNSE_ERROR_LIMIT, "a matrix is %zu by %zu; it may have 1 to %d entries",
                    rows, columns, MOST_ENTRIES);
    }
    for (size_t i = 0; i < rows * columns; i++) {
        if (!is_finite(a[i])) {
            return FAIL(report, LNSE_ERROR_SINGULAR, "a matrix has an entry that is not finite");
        }
    }
    return LNSE_OK;
}

/* Enough for each routine here, on a problem whose shortest and longest sides are these. */
static lnse_status reserve(size_t entries, size_t shortest, size_t longest, workspace *space,
                           lnse_report *report)
{
    TRY(vscl_lapack_ready(report));
    const size_t work_size = shortest * 2 * (BLOCK_SIZE + 1) + longest;
    space->data =
        vscl_allocate(entries + work_size + 4 * shortest + MARGIN, sizeof(lnse_complex), report);
    REQUIRE_MEMORY(space->data);
    space->work = space->data + entries;
    space->real_work = (double *)(space->work + work_size);
    space->work_size = (lapack_int)work_size;
    return LNSE_OK;
}

static lnse_status release(workspace *space, lapack_int info, const char *task, lnse_report *report)
{
    free(space->data);
    if (info != 0) {
        return FAIL(report, LNSE_ERROR_CONVERGENCE, "the iteration for %s did not converge", task);
    }
    return LNSE_OK;
}

static void copy(lnse_complex to[], const lnse_complex from[], size_t count)
{
    if (to != NULL) {
        memcpy(to, from, count * sizeof *to);
    }
}

lnse_status vscl_eigenvalues(size_t n, const lnse_complex a[], lnse_complex values[],
                             lnse_complex vectors[], lnse_report *report)
{
    workspace space;
    TRY(check_matrix(n, n, a, report));
    TRY(reserve(2 * n * n + n, n, n, &space, report));
    lnse_complex *right = space.data + n * n;
    lnse_complex *found = right + n * n;
    const lapack_int order = (lapack_int)n;
    lapack_int info = 0;
    copy(space.data, a, n * n);
    zgeev_("N", vectors != NULL ? "V" : "N", &order, space.data, &order, found, right, &order,
           right, &order, space.work, &space.work_size, space.real_work, &info, 1, 1);
    if (info == 0) {
        copy(values, found, n);
        copy(vectors, right, n * n);
    }
    return release(&space, info, "eigenvalues", report);
}

lnse_status vscl_pencil_eigenvalues(size_t n, const lnse_complex a[], const lnse_complex b[],
                                    lnse_complex values[], lnse_report *report)
{
    workspace space;
    TRY(check_matrix(n, n, a, report));
    TRY(check_matrix(n, n, b, report));
    TRY(reserve(2 * n * n + 2 * n, n, n, &space, report));
    lnse_complex *second = space.data + n * n;
    lnse_complex *alpha = second + n * n;
    lnse_complex *beta = alpha + n;
    lnse_complex unused = 0.0;
    const lapack_int order = (lapack_int)n;
    const lapack_int one = 1;
    lapack_int info = 0;
    copy(space.data, a, n * n);
    copy(second, b, n * n);
    zggev_("N", "N", &order, space.data, &order, second, &order, alpha, beta, &unused, &one,
           &unused, &one, space.work, &space.work_size, space.real_work, &info, 1, 1);
    for (size_t i = 0; i < n && info == 0; i++) {
        const lnse_complex value = beta[i] != 0.0 ? alpha[i] / beta[i] : INFINITY;
        values[i] = is_finite(value) ? value : INFINITY;
    }
    return release(&space, info, "eigenvalues", report);
}

lnse_status vscl_svd(size_t rows, size_t columns, const lnse_complex a[], double values[],
                     lnse_complex u[], lnse_complex vh[], lnse_report *report)
{
    workspace space;
    const size_t rank = smaller(rows, columns);
    TRY(check_matrix(rows, columns, a, report));
    TRY(reserve(rows * columns + rank * (rows + columns + 1), rank, rows + columns, &space,
                report));
    lnse_complex *left = space.data + rows * columns;
    lnse_complex *right = left + rows * rank;
    double *found = (double *)(right + rank * columns);
    const lapack_int sizes[] = {(lapack_int)rows, (lapack_int)columns, (lapack_int)rank};
    lapack_int info = 0;
    copy(space.data, a, rows * columns);
    zgesvd_(u != NULL ? "S" : "N", vh != NULL ? "S" : "N", &sizes[0], &sizes[1], space.data,
            &sizes[0], found, left, &sizes[0], right, &sizes[2], space.work, &space.work_size,
            space.real_work, &info, 1, 1);
    if (info == 0) {
        memcpy(values, found, rank * sizeof *values);
        copy(u, left, rows * rank);
        copy(vh, right, rank * columns);
    }
    return release(&space, info, "singular values", report);
}

lnse_status vscl_least_squares(size_t rows, size_t columns, size_t sides, const lnse_complex a[],
                               const lnse_complex b[], double cutoff, lnse_complex x[],
                               lnse_report *report)
{
    workspace space;
    const size_t rank = smaller(rows, columns);
    const size_t height = rows + columns - rank;
    TRY(check_matrix(rows, columns, a, report));
    TRY(check_matrix(rows, sides, b, report));
    TRY(reserve(rows * columns + height * sides + rank, rank, height + sides, &space, report));
    lnse_complex *solution = space.data + rows * columns;
    double *values = (double *)(solution + height * sides);
    const lapack_int sizes[] = {(lapack_int)rows, (lapack_int)columns, (lapack_int)sides,
                                (lapack_int)height};
    const double threshold = cutoff > 0.0 ? cutoff : -1.0;
    lapack_int found_rank = 0;
    lapack_int info = 0;
    copy(space.data, a, rows * columns);
    for (size_t j = 0; j < sides; j++) {
        copy(solution + j * height, b + j * rows, rows);
    }
    zgelss_(&sizes[0], &sizes[1], &sizes[2], space.data, &sizes[0], solution, &sizes[3], values,
            &threshold, &found_rank, space.work, &space.work_size, space.real_work, &info);
    for (size_t j = 0; j < sides && info == 0; j++) {
        copy(x + j * columns, solution + j * height, columns);
    }
    return release(&space, info, "a least-squares fit", report);
}

lnse_status vscl_linear_solve(size_t n, size_t sides, const lnse_complex a[], lnse_complex b[],
                              lnse_report *report)
{
    workspace space;
    TRY(check_matrix(n, n, a, report));
    TRY(check_matrix(n, sides, b, report));
    TRY(reserve(n * (n + sides), 0, n, &space, report));
    lnse_complex *solution = space.data + n * n;
    const lapack_int sizes[] = {(lapack_int)n, (lapack_int)sides};
    lapack_int info = 0;
    copy(space.data, a, n * n);
    copy(solution, b, n * sides);
    zgesv_(&sizes[0], &sizes[1], space.data, &sizes[0], (lapack_int *)space.work, solution,
           &sizes[0], &info);
    if (info == 0) {
        copy(b, solution, n * sides);
    }
    free(space.data);
    return info == 0 ? LNSE_OK : FAIL(report, LNSE_ERROR_SINGULAR, "a matrix is singular");
}

/* Not by zgemm, which would need the margins that a caller's block lacks. */
void vscl_multiply_add(size_t rows, size_t inner, size_t columns, double factor, matrix_view a,
                       matrix_view b, matrix_view c)
{
    for (size_t j = 0; j < columns; j++) {
        lnse_complex *restrict sum = c.first + j * c.stride;
        for (size_t l = 0; l < inner; l++) {
            const lnse_complex *restrict term = a.first + l * a.stride;
            const lnse_complex weight = factor * b.first[j * b.stride + l];
            for (size_t i = 0; i < rows; i++) {
                sum[i] += weight * term[i];
            }
        }
    }
}

/* The matrix pencil method (Hua & Sarkar, 1990), refined by Gauss-Newton steps in the exponents. */
#include "numerics/approx/pencil.h"

#include "base/memory.h"
#include "base/scalar.h"
#include "numerics/linalg/lapack.h"

typedef struct {
    sample_set set;
    size_t rows;            /* of the samples' Hankel matrix */
    lnse_complex *subspace; /* its left singular vectors */
} pencil;

static lnse_status find_subspace(const pencil *p, lnse_report *report)
{
    const size_t columns = p->set.count + 1 - p->rows;
    for (size_t j = 0; j < columns; j++) {
        for (size_t i = 0; i < p->rows; i++) {
            p->set.matrix[i + j * p->rows] = p->set.values[i + j];
        }
    }
    return vscl_svd(p->rows, columns, p->set.matrix, (double *)p->set.misfit, p->subspace, NULL,
                    report);
}

/* The leading singular vectors, shifted by a sample, are themselves times the poles. */
static lnse_status first_exponents(const pencil *p, exponential_sum *sum, lnse_report *report)
{
    const size_t n = sum->count;
    const size_t rows = p->rows - 1;
    lnse_complex *shifted = p->set.matrix + rows * n;
    for (size_t j = 0; j < n; j++) {
        for (size_t i = 0; i < rows; i++) {
            p->set.matrix[i + j * rows] = p->subspace[i + j * p->rows];
            shifted[i + j * rows] = p->subspace[i + 1 + j * p->rows];
        }
    }
    lnse_complex poles[MAX_EXPONENTIALS];
    TRY(vscl_least_squares(rows, n, n, p->set.matrix, shifted, 0.0, p->set.square, report));
    TRY(vscl_eigenvalues(n, p->set.square, poles, NULL, report));
    for (size_t j = 0; j < n; j++) {
        sum->terms[j].exponent = vscl_bound_exponent(&p->set, clog(poles[j]));
    }
    return LNSE_OK;
}

static lnse_status fit_sum(const pencil *p, size_t order, exponential_sum *best,
                           lnse_report *report)
{
    TRY(find_subspace(p, report));
    const size_t last = vscl_most_exponentials(p->set.count, order);
    *best = (exponential_sum){.residual = INFINITY};
    for (size_t n = order > 0 ? order : 1; n <= last && best->residual > SAMPLE_ROUNDING; n++) {
        exponential_sum trial = {.count = n};
        TRY(first_exponents(p, &trial, report));
        TRY(vscl_refine_exponentials(&p->set, &trial, report));
        if (best->count == 0 || vscl_is_significant(&p->set, best, &trial)) {
            *best = trial;
        }
    }
    return vscl_rank_exponentials(&p->set, best, report);
}

lnse_status vscl_fit_exponentials(size_t count, const lnse_complex samples[], size_t order,
                                  exponential_sum *sum, lnse_report *report)
{
    const size_t square = count * count;
    lnse_complex *work = vscl_allocate(3 * square + count, sizeof *work, report);
    REQUIRE_MEMORY(work);
    const pencil p = {
        {count, samples, NULL, true, work + square, work + 2 * square, work + 3 * square},
        count / 2 + 1,
        work};
    const lnse_status status = fit_sum(&p, order, sum, report);
    free(work);
    return status;
}

/* The matrix pencil method (Hua & Sarkar, 1990), refined by Gauss-Newton steps in the exponents. */
#include "numerics/approx/pencil.h"

#include "base/memory.h"
#include "base/scalar.h"
#include "numerics/linalg/lapack.h"

/* Gauss-Newton starts close, so these bound only a fit that has too many terms. */
enum { MAX_ITERATIONS = 40, MAX_HALVINGS = 6 };

/* Rounding, in a residual or a singular value of samples of order 1, and in a relative gain. */
static const double ROUNDING = 1e-13, LEAST_GAIN = 1e-10;

enum { MAX_AUTOMATIC_TERMS = 12, MAX_UNKNOWNS = 2 * PENCIL_MAX_TERMS };

/* A term that changes faster than this from one sample to the next shows in only one. */
static const double STEEPEST_EXPONENT = 36.0;

typedef struct {
    size_t count, rows; /* of the samples, and of their Hankel matrix */
    const lnse_complex *samples;
    lnse_complex *subspace; /* its left singular vectors */
    lnse_complex *matrix, *square, *misfit;
} pencil;

/* Amplitudes are those at the end where a term is largest, so that nothing overflows. */
static double offset(const pencil *p, lnse_complex exponent, size_t j)
{
    return (double)j - (creal(exponent) > 0.0 ? (double)(p->count - 1) : 0.0);
}

static lnse_complex bounded(lnse_complex exponent)
{
    return CMPLX(fmin(fmax(creal(exponent), -STEEPEST_EXPONENT), STEEPEST_EXPONENT),
                 remainder(cimag(exponent), 2.0 * PI));
}

static lnse_status find_subspace(const pencil *p, lnse_report *report)
{
    const size_t columns = p->count + 1 - p->rows;
    for (size_t j = 0; j < columns; j++) {
        for (size_t i = 0; i < p->rows; i++) {
            p->matrix[i + j * p->rows] = p->samples[i + j];
        }
    }
    return vscl_svd(p->rows, columns, p->matrix, (double *)p->misfit, p->subspace, NULL, report);
}

/* The leading singular vectors, shifted by a sample, are themselves times the poles. */
static lnse_status first_exponents(const pencil *p, exponential_sum *sum, lnse_report *report)
{
    const size_t n = sum->count;
    const size_t rows = p->rows - 1;
    lnse_complex *shifted = p->matrix + rows * n;
    for (size_t j = 0; j < n; j++) {
        for (size_t i = 0; i < rows; i++) {
            p->matrix[i + j * rows] = p->subspace[i + j * p->rows];
            shifted[i + j * rows] = p->subspace[i + 1 + j * p->rows];
        }
    }
    lnse_complex poles[PENCIL_MAX_TERMS];
    TRY(vscl_least_squares(rows, n, n, p->matrix, shifted, 0.0, p->square, report));
    TRY(vscl_eigenvalues(n, p->square, poles, NULL, report));
    for (size_t j = 0; j < n; j++) {
        sum->terms[j].exponent = bounded(clog(poles[j]));
    }
    return LNSE_OK;
}

/* Leaves the misfit, and the Jacobian in the amplitudes and in their products with the exponents'
 * changes. */
static lnse_status fit_amplitudes(const pencil *p, exponential_sum *sum, lnse_report *report)
{
    const size_t n = sum->count;
    for (size_t t = 0; t < n; t++) {
        for (size_t j = 0; j < p->count; j++) {
            const double position = offset(p, sum->terms[t].exponent, j);
            p->matrix[j + t * p->count] = cexp(position * sum->terms[t].exponent);
            p->matrix[j + (n + t) * p->count] = position * p->matrix[j + t * p->count];
        }
    }
    lnse_complex amplitudes[PENCIL_MAX_TERMS];
    TRY(vscl_least_squares(p->count, n, 1, p->matrix, p->samples, 0.0, amplitudes, report));
    double squares = 0.0;
    for (size_t j = 0; j < p->count; j++) {
        p->misfit[j] = p->samples[j];
        for (size_t t = 0; t < n; t++) {
            p->misfit[j] -= amplitudes[t] * p->matrix[j + t * p->count];
        }
        squares += abs_squared(p->misfit[j]);
    }
    for (size_t t = 0; t < n; t++) {
        sum->terms[t].amplitude = amplitudes[t];
    }
    sum->residual = sqrt(squares);
    return LNSE_OK;
}

static lnse_status refine(const pencil *p, exponential_sum *sum, lnse_report *report)
{
    const size_t n = sum->count;
    TRY(fit_amplitudes(p, sum, report));
    for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
        lnse_complex step[MAX_UNKNOWNS];
        TRY(vscl_least_squares(p->count, 2 * n, 1, p->matrix, p->misfit, ROUNDING, step, report));
        const exponential_sum before = *sum;
        for (int halving = 0; halving < MAX_HALVINGS && sum->residual >= before.residual;
             halving++) {
            for (size_t t = 0; t < n; t++) {
                const lnse_complex change =
                    ldexp(1.0, -halving) * step[n + t] / before.terms[t].amplitude;
                sum->terms[t].exponent =
                    bounded(before.terms[t].exponent + (is_finite(change) ? change : 0.0));
            }
            TRY(fit_amplitudes(p, sum, report));
        }
        if (sum->residual >= (1.0 - LEAST_GAIN) * before.residual) {
            *sum = before;
            break;
        }
    }
    return LNSE_OK;
}

static int by_sensitivity(const void *a, const void *b)
{
    const double first = ((const exponential *)a)->sensitivity;
    const double second = ((const exponential *)b)->sensitivity;
    return (first > second) - (first < second);
}

/* From the diagonal of the inverse of J* J. */
static lnse_status rank_terms(const pencil *p, exponential_sum *sum, lnse_report *report)
{
    const size_t n = sum->count;
    double values[MAX_UNKNOWNS];
    TRY(fit_amplitudes(p, sum, report));
    TRY(vscl_svd(p->count, 2 * n, p->matrix, values, NULL, p->square, report));
    for (size_t t = 0; t < n; t++) {
        exponential *term = &sum->terms[t];
        double variance = 0.0;
        for (size_t i = 0; i < 2 * n; i++) {
            const double value = fmax(values[i], 1e-16 * values[0]);
            variance += abs_squared(p->square[i + (n + t) * 2 * n]) / (value * value);
        }
        term->sensitivity = sqrt(variance) / cabs(term->amplitude);
        term->amplitude *= cexp(offset(p, term->exponent, 0) * term->exponent);
    }
    qsort(sum->terms, n, sizeof *sum->terms, by_sensitivity);
    return LNSE_OK;
}

/* Whether the misfit has fallen by more than extra terms would take from pure noise, with odds of
 * about 100 to 1. */
static bool is_significant(const pencil *p, const exponential_sum *fewer,
                           const exponential_sum *more)
{
    const double freedom = (double)(p->count - 2 * more->count);
    const double extra = (double)(more->count - fewer->count);
    return 2.0 * freedom * log(fewer->residual / more->residual) >
           log(100.0) + 2.0 * extra * log((double)p->count);
}

static lnse_status fit_sum(const pencil *p, size_t order, exponential_sum *best,
                           lnse_report *report)
{
    TRY(find_subspace(p, report));
    const size_t spare = (p->count - 1) / 2;
    const size_t last = order > 0                     ? order
                        : spare < MAX_AUTOMATIC_TERMS ? spare
                                                      : MAX_AUTOMATIC_TERMS;
    *best = (exponential_sum){.residual = INFINITY};
    for (size_t n = order > 0 ? order : 1; n <= last && best->residual > ROUNDING; n++) {
        exponential_sum trial = {.count = n};
        TRY(first_exponents(p, &trial, report));
        TRY(refine(p, &trial, report));
        if (best->count == 0 || is_significant(p, best, &trial)) {
            *best = trial;
        }
    }
    return rank_terms(p, best, report);
}

lnse_status vscl_fit_exponentials(size_t count, const lnse_complex samples[], size_t order,
                                  exponential_sum *sum, lnse_report *report)
{
    const size_t square = count * count;
    lnse_complex *work = vscl_allocate(3 * square + count, sizeof *work, report);
    REQUIRE_MEMORY(work);
    const pencil p = {count,         count / 2 + 1,     samples,          work,
                      work + square, work + 2 * square, work + 3 * square};
    const lnse_status status = fit_sum(&p, order, sum, report);
    free(work);
    return status;
}

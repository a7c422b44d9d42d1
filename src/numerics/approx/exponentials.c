#include "numerics/approx/exponentials.h"

#include "base/scalar.h"
#include "numerics/linalg/lapack.h"

#include <stdlib.h>

/* Gauss-Newton starts close, so these bound only a fit that has too many terms. */
enum { MAX_ITERATIONS = 40, MAX_HALVINGS = 6 };

/* Rounding in a relative gain. */
static const double LEAST_GAIN = 1e-10;

enum { MAX_AUTOMATIC_TERMS = 12, MAX_UNKNOWNS = 2 * MAX_EXPONENTIALS };

/* A term that changes faster than this from one sample to the next shows in only one. */
static const double STEEPEST_EXPONENT = 36.0;

double vscl_sample_offset(const sample_set *p, lnse_complex exponent, size_t j)
{
    const size_t end = creal(exponent) > 0.0 ? p->count - 1 : 0;
    return p->places != NULL ? p->places[j] - p->places[end] : (double)j - (double)end;
}

lnse_complex vscl_bound_exponent(const sample_set *p, lnse_complex exponent)
{
    return CMPLX(fmin(fmax(creal(exponent), -STEEPEST_EXPONENT), STEEPEST_EXPONENT),
                 p->is_periodic ? remainder(cimag(exponent), 2.0 * PI) : cimag(exponent));
}

size_t vscl_most_exponentials(size_t count, size_t order)
{
    const size_t spare = (count - 1) / 2;
    return order > 0 ? order : spare < MAX_AUTOMATIC_TERMS ? spare : MAX_AUTOMATIC_TERMS;
}

lnse_status vscl_fit_amplitudes(const sample_set *p, exponential_sum *sum, lnse_report *report)
{
    const size_t n = sum->count;
    for (size_t t = 0; t < n; t++) {
        for (size_t j = 0; j < p->count; j++) {
            const double position = vscl_sample_offset(p, sum->terms[t].exponent, j);
            p->matrix[j + t * p->count] = cexp(position * sum->terms[t].exponent);
            p->matrix[j + (n + t) * p->count] = position * p->matrix[j + t * p->count];
        }
    }
    lnse_complex amplitudes[MAX_EXPONENTIALS];
    TRY(vscl_least_squares(p->count, n, 1, p->matrix, p->values, 0.0, amplitudes, report));
    double squares = 0.0;
    for (size_t j = 0; j < p->count; j++) {
        p->misfit[j] = p->values[j];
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

lnse_status vscl_refine_exponentials(const sample_set *p, exponential_sum *sum, lnse_report *report)
{
    const size_t n = sum->count;
    TRY(vscl_fit_amplitudes(p, sum, report));
    for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
        lnse_complex step[MAX_UNKNOWNS];
        TRY(vscl_least_squares(p->count, 2 * n, 1, p->matrix, p->misfit, SAMPLE_ROUNDING, step,
                               report));
        const exponential_sum before = *sum;
        for (int halving = 0; halving < MAX_HALVINGS && sum->residual >= before.residual;
             halving++) {
            for (size_t t = 0; t < n; t++) {
                const lnse_complex change =
                    ldexp(1.0, -halving) * step[n + t] / before.terms[t].amplitude;
                sum->terms[t].exponent = vscl_bound_exponent(
                    p, before.terms[t].exponent + (is_finite(change) ? change : 0.0));
            }
            TRY(vscl_fit_amplitudes(p, sum, report));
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
lnse_status vscl_rank_exponentials(const sample_set *p, exponential_sum *sum, lnse_report *report)
{
    const size_t n = sum->count;
    double values[MAX_UNKNOWNS];
    TRY(vscl_fit_amplitudes(p, sum, report));
    TRY(vscl_svd(p->count, 2 * n, p->matrix, values, NULL, p->square, report));
    for (size_t t = 0; t < n; t++) {
        exponential *term = &sum->terms[t];
        double variance = 0.0;
        for (size_t i = 0; i < 2 * n; i++) {
            const double value = fmax(values[i], 1e-16 * values[0]);
            variance += abs_squared(p->square[i + (n + t) * 2 * n]) / (value * value);
        }
        term->sensitivity = sqrt(variance) / cabs(term->amplitude);
        term->amplitude *= cexp(vscl_sample_offset(p, term->exponent, 0) * term->exponent);
    }
    qsort(sum->terms, n, sizeof *sum->terms, by_sensitivity);
    return LNSE_OK;
}

bool vscl_is_significant(const sample_set *p, const exponential_sum *fewer,
                         const exponential_sum *more)
{
    const double freedom = (double)(p->count - 2 * more->count);
    const double extra = (double)(more->count - fewer->count);
    return 2.0 * freedom * log(fewer->residual / more->residual) >
           log(100.0) + 2.0 * extra * log((double)p->count);
}

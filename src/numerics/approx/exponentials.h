/* Sums of complex exponentials, fitted to samples by Gauss-Newton steps from first exponents. */
#ifndef VSCL_NUMERICS_APPROX_EXPONENTIALS_H
#define VSCL_NUMERICS_APPROX_EXPONENTIALS_H

#include "base/report.h"

enum { MAX_EXPONENTIALS = 32 };

/* In a residual or a singular value of samples of order 1. */
#define SAMPLE_ROUNDING 1e-13

/* The sample at place t is amplitude exp(t exponent). */
typedef struct {
    lnse_complex exponent, amplitude;
    double sensitivity; /* the standard error of the exponent for noise of unit size */
} exponential;

typedef struct {
    size_t count;
    exponential terms[MAX_EXPONENTIALS]; /* the least sensitive first, once ranked */
    double residual;                     /* the norm of the misfit */
} exponential_sum;

typedef struct {
    size_t count;
    const lnse_complex *values; /* of order 1 */
    const double *places;       /* rising from 0 by steps of about 1; NULL for 0, 1, 2... */
    bool is_periodic;           /* the places are whole, so exponents repeat every 2 pi i */
    lnse_complex *matrix, *square, *misfit; /* room for count^2, count^2 and count */
} sample_set;

/* The place of sample j from the end where a term is largest, so that nothing overflows. Until a
 * sum is ranked, its amplitudes are those at that end. */
double vscl_sample_offset(const sample_set *p, lnse_complex exponent, size_t j);

lnse_complex vscl_bound_exponent(const sample_set *p, lnse_complex exponent);

/* The most terms to try: `order`, or if that is 0 as many as leave a residual to judge by. */
size_t vscl_most_exponentials(size_t count, size_t order);

/* For the sum's exponents. Leaves the misfit, and in `matrix` the Jacobian in the amplitudes and in
 * their products with the exponents' changes. */
lnse_status vscl_fit_amplitudes(const sample_set *p, exponential_sum *sum, lnse_report *report);

lnse_status vscl_refine_exponentials(const sample_set *p, exponential_sum *sum,
                                     lnse_report *report);

/* Whether the misfit has fallen by more than extra terms would take from pure noise, with odds of
 * about 100 to 1. */
bool vscl_is_significant(const sample_set *p, const exponential_sum *fewer,
                         const exponential_sum *more);

/* Finds the sensitivities, and sorts by them. */
lnse_status vscl_rank_exponentials(const sample_set *p, exponential_sum *sum, lnse_report *report);

#endif

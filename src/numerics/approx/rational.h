/* A polynomial plus simple poles, and its fit to samples anywhere in the complex plane. */
#ifndef VSCL_NUMERICS_APPROX_RATIONAL_H
#define VSCL_NUMERICS_APPROX_RATIONAL_H

#include "base/report.h"
#include "base/scalar.h"

enum { RATIONAL_MAX_POLES = 32, RATIONAL_MAX_DEGREE = 2 };

/* The sum of polynomial[j] x^j and of residues[j]/(x - poles[j]). */
typedef struct {
    size_t pole_count;
    lnse_complex polynomial[RATIONAL_MAX_DEGREE + 1];
    lnse_complex poles[RATIONAL_MAX_POLES], residues[RATIONAL_MAX_POLES];
} rational;

typedef struct {
    size_t count;
    const lnse_complex *points, *values;
    const double *weights; /* of each sample's error; NULL for all 1 */
    size_t degree;         /* of the polynomial */
    bool is_real;          /* the fit must have f(conj x) = conj f(x) */
    /* Optional: where a pole goes in place of where it fell. With `is_real` it must keep
     * conjugates conjugate. */
    lnse_complex (*confine)(lnse_complex pole, const void *context);
    const void *context;
} rational_problem;

lnse_complex vscl_rational_value(const rational *f, lnse_complex x);

/* The finite zeros, at most pole_count + 1, of a function whose polynomial is at most linear. */
lnse_status vscl_rational_zeros(const rational *f, lnse_complex zeros[], size_t *count,
                                lnse_report *report);

/* The largest weighted error at the samples; infinite if it is not a number. */
double vscl_rational_error(const rational *f, const rational_problem *problem);

/* Fits this many poles by relaxed vector fitting, and gives the iterate of least error. There must
 * be at least 2 pole_count + degree + 1 samples; with `is_real` each counts twice. */
lnse_status vscl_rational_fit(const rational_problem *problem, size_t pole_count, rational *fit,
                              lnse_report *report);

#endif

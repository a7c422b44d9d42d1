/* Complex numbers and small helpers on scalars. */
#ifndef VSCL_BASE_SCALAR_H
#define VSCL_BASE_SCALAR_H

#include <lnse/types.h>

#include <complex.h>
#include <float.h>
#include <math.h>
#include <stdbool.h>

/* glibc defines CMPLX for GCC only. */
#ifndef CMPLX
#define CMPLX(re, im) __builtin_complex((double)(re), (double)(im))
#endif

#define PI 3.14159265358979323846
#define DECIBELS_PER_NEPER 8.6858896380650366

static inline bool is_finite(lnse_complex z)
{
    return isfinite(creal(z)) && isfinite(cimag(z));
}

static inline double abs_squared(lnse_complex z)
{
    return creal(z) * creal(z) + cimag(z) * cimag(z);
}

/* cabs without its care for overflow. */
static inline double modulus(lnse_complex z)
{
    return sqrt(abs_squared(z));
}

/* Within sqrt(2) of the modulus, at a fraction of its cost, and safe from overflow. */
static inline double abs_sum(lnse_complex z)
{
    return fabs(creal(z)) + fabs(cimag(z));
}

/* For qsort: in rising order of a double, or of a struct's first member, which is one. */
static inline int by_leading_double(const void *a, const void *b)
{
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

static inline lnse_complex times_i(lnse_complex z)
{
    return CMPLX(-cimag(z), creal(z));
}

#endif

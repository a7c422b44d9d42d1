/* Bessel functions of whole order n >= 0, as functions of z^2 and safe from overflow. The cost
 * grows with n, and not with |z|, which may be up to 1e12. */
#ifndef VSCL_NUMERICS_SPECIAL_BESSEL_H
#define VSCL_NUMERICS_SPECIAL_BESSEL_H

#include "numerics/special/scaled.h"

/* C(z) and z C'(z), both times one factor. The true values are these times
 * 2^exponent exp(growth); the larger of the two is near 1. */
typedef struct {
    lnse_complex value, slope;
    int exponent;
    double growth;
} bessel_pair;

/* J_n, with the factor n! (2/z)^n that makes it 1 at z = 0. */
bessel_pair vscl_bessel_j(int n, lnse_complex z_squared);

/* The Hankel function that decays away from the real axis: H_n^(1) at the root z with Im z >= 0,
 * with the factor (i pi/2) (z/2)^n. That is K_n(w) (w/2)^n with w = sqrt(-z^2). z is not 0. */
bessel_pair vscl_bessel_hankel(int n, lnse_complex z_squared);

#endif

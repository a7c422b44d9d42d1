/* Elementary functions for inner loops, where the library's own would be most of the cost. They
 * are for arguments whose squares neither overflow nor underflow. */
#ifndef VSCL_NUMERICS_SPECIAL_ELEMENTARY_H
#define VSCL_NUMERICS_SPECIAL_ELEMENTARY_H

#include "base/scalar.h"

/* The principal root of x, given its modulus, without the care for extreme sizes that makes csqrt
 * slow. */
static inline lnse_complex principal_root(lnse_complex x, double modulus)
{
    const double large = sqrt(0.5 * (modulus + fabs(creal(x))));
    /* No branch, so that loops of it vectorise. The least double keeps the root of 0 finite. */
    const double small = 0.5 * fabs(cimag(x)) / (large + DBL_MIN);
    const bool right = creal(x) >= 0.0;
    return CMPLX(right ? large : small, copysign(right ? small : large, cimag(x)));
}

static inline lnse_complex reciprocal(lnse_complex x)
{
    return conj(x) * (1.0 / abs_squared(x));
}

/* exp(i angle), by Taylor's series about the nearest quarter turn. */
static inline lnse_complex unit_phase(double angle)
{
    if (fabs(angle) > 1e6) {
        return CMPLX(cos(angle), sin(angle));
    }
    static const double turns[4][2] = {{1.0, 0.0}, {0.0, 1.0}, {-1.0, 0.0}, {0.0, -1.0}};
    const int quarters = (int)(angle * (2.0 / PI) + copysign(0.5, angle));
    /* pi/2 in two parts, the first so short that its multiple is exact. */
    const double x = (angle - quarters * 0x1.921fb544p0) - quarters * 0x1.0b4611a626331p-34;
    const double y = x * x;
    const double y2 = y * y;
    const double y4 = y2 * y2;
    const double cosine =
        (1.0 - y * (1.0 / 2)) + y2 * (1.0 / 24 - y * (1.0 / 720)) +
        y4 * ((1.0 / 40320 - y * (1.0 / 3628800)) +
              y2 * (1.0 / 479001600 - y * (1.0 / 87178291200)) + y4 * (1.0 / 20922789888000));
    const double sine = x * ((1.0 - y * (1.0 / 6)) + y2 * (1.0 / 120 - y * (1.0 / 5040)) +
                             y4 * ((1.0 / 362880 - y * (1.0 / 39916800)) +
                                   y2 * (1.0 / 6227020800 - y * (1.0 / 1307674368000))));
    const double *turn = turns[(unsigned)quarters % 4];
    return CMPLX(cosine, sine) * CMPLX(turn[0], turn[1]);
}

#endif

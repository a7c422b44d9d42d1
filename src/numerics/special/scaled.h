/* Numbers whose exponent is held apart, so that long products cannot overflow. */
#ifndef VSCL_NUMERICS_SPECIAL_SCALED_H
#define VSCL_NUMERICS_SPECIAL_SCALED_H

#include "base/scalar.h"

#include <stdint.h>
#include <string.h>

/* A function's value is `value` times exp(log_scale). */
typedef struct {
    lnse_complex value;
    double log_scale;
    double error; /* absolute, in the units of `value` */
} scaled_value;

/* mantissa 2^exponent */
typedef struct {
    lnse_complex mantissa;
    int exponent;
} scaled_complex;

/* The power of 2 that brings `size` near 1, whose inverse it adds to `exponent`. It reads the bits
 * because frexp and ldexp are calls, which would cost as much as a short recurrence. */
static inline double extract_exponent(double size, int *exponent)
{
    enum { BIAS = 1023, FRACTION_BITS = 52 };
    uint64_t bits = 0;
    memcpy(&bits, &size, sizeof bits);
    const int field = (int)(bits >> FRACTION_BITS) & (2 * BIAS + 1);
    const int shift = field == 0 || field >= 2 * BIAS ? 0 : field - BIAS;
    bits = (uint64_t)(BIAS - shift) << FRACTION_BITS;
    double factor = 0.0;
    memcpy(&factor, &bits, sizeof factor);
    *exponent += shift;
    return factor;
}

static inline scaled_complex scaled_from(lnse_complex value, int exponent)
{
    const double factor = extract_exponent(abs_sum(value), &exponent);
    return (scaled_complex){value * factor, exponent};
}

/* base^n for n >= 0, by squaring. */
static inline scaled_complex scaled_power(lnse_complex base, int n)
{
    scaled_complex square = scaled_from(base, 0);
    scaled_complex power = {1.0, 0};
    for (int done = 1; n > 0; n /= 2, done++) {
        if (n % 2 == 1) {
            power.mantissa *= square.mantissa;
            power.exponent += square.exponent;
        }
        square.mantissa *= square.mantissa;
        square.exponent *= 2;
        if (done % 6 == 0) {
            square = scaled_from(square.mantissa, square.exponent);
        }
    }
    return power;
}

#endif

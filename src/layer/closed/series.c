/* The sums as power series, by the Joukowski map of the plane outside the cut to a disc. With c =
 * omega - u_middle k and x the scaled U, 1/sigma = gain/(1 - 2 x q + q^2), so a wave costs one
 * square root and no reciprocal at any node. A single wave fills a vector with its seven sums; an
 * array fills it with waves. */
#include "layer/closed/formula.h"

/* A smaller remainder is lost in the rounding of the terms, and quadrature would do no better. */
static const double LEAST_REMAINDER = 1e-14;

typedef struct {
    lnse_complex q, gain;
} disc_point;

static ALWAYS_INLINE disc_point to_disc(const closed_plan *plan, lnse_complex omega, lnse_complex k)
{
    const lnse_complex inverse = reciprocal(omega - plan->u_middle * k);
    const lnse_complex z = plan->u_half * k * inverse;
    const lnse_complex square = (1.0 - z) * (1.0 + z);
    const lnse_complex factor = reciprocal(1.0 + principal_root(square, modulus(square)));
    return (disc_point){z * factor, 2.0 * inverse * factor};
}

/* How many terms bring the remainder below the tolerance, or else all of them. */
static ALWAYS_INLINE int terms_needed(const closed_plan *plan, double q_squared, double tolerance,
                                      double *remainder)
{
    const double step = q_squared * q_squared;
    double power = step;
    int steps = 1;
    while (steps < SERIES_TERMS / SERIES_STEP && power * plan->envelope[steps] > tolerance) {
        power *= step;
        steps++;
    }
    *remainder = power * plan->envelope[steps];
    return steps * SERIES_STEP;
}

/* Turns the values of the series, a `stride` apart, into the sums. */
static ALWAYS_INLINE closed_sums scale_sums(const closed_plan *plan, disc_point at,
                                            double remainder, const double re[], const double im[],
                                            size_t stride)
{
    const lnse_complex gains[4] = {1.0, at.gain, at.gain * at.gain, at.gain * at.gain * at.gain};
    const double spread = 1.0 / (1.0 - abs_squared(at.q));
    const double spreads[4] = {1.0, spread, spread * spread, spread * spread * spread};
    closed_sums sums;
#pragma GCC unroll 8
    for (size_t i = 0; i < SUM_COUNT; i++) {
        const int power = SUM_POWER[i];
        sums.of[i] = gains[power] * CMPLX(re[i * stride], im[i * stride]);
        sums.error[i] =
            abs_sum(gains[power]) * plan->mass[i] * (remainder + plan->floor[i] * spreads[power]);
    }
    return sums;
}

#define KERNEL_FILE "layer/closed/kernel.inc"
#include "base/each_simd.inc"

bool vscl_closed_series(const lnse_layer *layer, wave w, double tolerance, closed_sums *sums)
{
    return SIMD_CHOICE(layer->simd, single)(layer->plan, w, tolerance, sums);
}

void vscl_closed_batch(const lnse_layer *layer, wave w, wall_state state, wave_batch *batch)
{
    const closed_frequency f = frequency_of(layer, w);
    SIMD_CHOICE(layer->simd, many)(layer->plan, &f, state, SUM_SHARE * layer->tolerance, batch);
}

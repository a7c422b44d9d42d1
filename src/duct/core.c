/* Helmholtz's equation across the duct: Bessel functions if it is round, exponentials if flat. */
#include "duct/core.h"

#include "numerics/special/bessel.h"

/* A gap is thin, and its Taylor series reaches rounding within the terms allowed, if it is this
 * share of the radius and the square of the phase across it is at most this. */
static const double THIN_GAP = 0.125, THIN_PHASE_SQUARED = 4.0, MAX_TAYLOR_TERMS = 60;

static const long double LOG_2 = 0.693147180559945309417232121458176568L;

typedef bessel_pair (*bessel_function)(int n, lnse_complex z_squared);

/* Brings the larger part near 1. What log_scale loses to rounding goes into the parts. */
static inline core_state state_of(lnse_complex p, lnse_complex dp_dr, int exponent,
                                  long double growth)
{
    double factor = extract_exponent(abs_sum(p) + abs_sum(dp_dr), &exponent);
    const long double log_scale = growth + exponent * LOG_2;
    const double rounded = (double)log_scale;
    factor *= 1.0 + (double)(log_scale - rounded);
    return (core_state){p * factor, dp_dr * factor, rounded};
}

/* The function at alpha r. Rounding (alpha r)^2 would shift the phase by |alpha r| epsilon, which
 * one step along the derivative takes back. */
static bessel_pair at_radius(bessel_function function, int n, lnse_complex alpha_squared,
                             double radius)
{
    const long double area = (long double)radius * radius;
    const long double re = area * creal(alpha_squared);
    const long double im = area * cimag(alpha_squared);
    const lnse_complex z_squared = CMPLX((double)re, (double)im);
    bessel_pair f = function(n, z_squared);
    if (abs_sum(z_squared) > 1e4) {
        const lnse_complex shift =
            0.5 * CMPLX((double)(re - creal(z_squared)), (double)(im - cimag(z_squared))) /
            z_squared;
        const lnse_complex value = f.value;
        f.value += shift * f.slope;
        f.slope += shift * ((double)n * n - z_squared) * value;
    }
    return f;
}

core_state vscl_core_regular(lnse_complex alpha_squared, double m, double radius)
{
    const int n = (int)fabs(m);
    if (radius == 1.0) {
        const bessel_pair j = vscl_bessel_j(n, alpha_squared);
        return state_of(j.value, j.slope, j.exponent, j.growth);
    }
    if (radius == 0.0) {
        return (core_state){n == 0 ? 1.0 : 0.0, n == 1 ? 1.0 : 0.0, 0.0};
    }
    const bessel_pair j = at_radius(vscl_bessel_j, n, alpha_squared, radius);
    /* radius^(n - 1), so that the tiniest radius is never a divisor. */
    const scaled_complex power = n == 0 ? scaled_from(1.0, 0) : scaled_power(radius, n - 1);
    const double factor = creal(power.mantissa);
    return n == 0 ? state_of(j.value, j.slope / radius, j.exponent, j.growth)
                  : state_of(j.value * factor * radius, j.slope * factor,
                             j.exponent + power.exponent, j.growth);
}

/* Beyond these e-folds the growing and the decaying wave are carried apart. If the first all but
 * cancels, its rounding is then the same in p and in the slope. */
static const double EVANESCENT = 1.0;

/* p'' = w^2 p over a distance. */
static core_state carry_plane(lnse_complex w_squared, core_state state, double distance)
{
    const lnse_complex w = csqrt(w_squared) * copysign(1.0, distance);
    const lnse_complex x = w * distance;
    if (creal(x) > EVANESCENT) {
        const lnse_complex turn = CMPLX(0.5 * cos(cimag(x)), 0.5 * sin(cimag(x)));
        const lnse_complex growing = (state.p + state.dp_dr / w) * turn;
        const lnse_complex decaying =
            (state.p - state.dp_dr / w) * conj(turn) * exp(-2.0 * creal(x));
        return state_of(growing + decaying, w * (growing - decaying), 0,
                        (long double)state.log_scale + creal(x));
    }
    const double odd = -0.5 * expm1(-2.0 * creal(x));
    const double even = 1.0 - odd;
    const lnse_complex cosh_x = CMPLX(even * cos(cimag(x)), odd * sin(cimag(x)));
    const lnse_complex sinh_x = CMPLX(odd * cos(cimag(x)), even * sin(cimag(x)));
    const lnse_complex reach = abs_sum(x) > 1e-100 ? sinh_x / w : distance;
    return state_of(cosh_x * state.p + reach * state.dp_dr,
                    w_squared * reach * state.p + cosh_x * state.dp_dr, 0,
                    (long double)state.log_scale + creal(x));
}

/* The Taylor series in h = to/from - 1, for a gap so thin that Bessel functions would cancel. */
static core_state carry_thin(lnse_complex z_squared, int n, core_state state, double from, double h)
{
    const lnse_complex local = z_squared - (double)n * n;
    /* The last four terms of the series of p, over h. */
    lnse_complex c[4] = {0.0, 0.0, state.p / h, state.dp_dr * from};
    lnse_complex change = c[3];
    lnse_complex slope = c[3];
    for (int j = 0; j < MAX_TAYLOR_TERMS; j++) {
        const lnse_complex inertia =
            (j * j + local) * c[2] + z_squared * h * (2.0 * c[1] + h * c[0]);
        const lnse_complex term =
            ((j + 1) * (2 * j + 1) * c[3] + h * inertia) * (-h / ((j + 1) * (j + 2)));
        c[0] = c[1];
        c[1] = c[2];
        c[2] = c[3];
        c[3] = term;
        change += term;
        slope += (j + 2) * term;
        if (abs_sum(c[0]) + abs_sum(c[1]) + abs_sum(c[2]) + abs_sum(c[3]) <=
            1e-16 * abs_sum(slope)) {
            break;
        }
    }
    return state_of(state.p + h * change, slope / from, 0, state.log_scale);
}

/* One of the two solutions at the far radius, with its share of the state at the near one. */
static core_state share(bessel_pair far, bessel_pair near, lnse_complex weight,
                        scaled_complex power, double to)
{
    weight *= power.mantissa;
    return state_of(weight * far.value, weight * far.slope / to,
                    far.exponent - near.exponent + power.exponent,
                    (long double)far.growth - near.growth);
}

static core_state sum_of(core_state a, core_state b, double log_scale)
{
    const bool b_is_zero = b.p == 0.0 && b.dp_dr == 0.0;
    const bool a_is_zero = a.p == 0.0 && a.dp_dr == 0.0;
    const bool a_leads = b_is_zero || (!a_is_zero && a.log_scale > b.log_scale);
    const core_state large = a_leads ? a : b;
    const core_state small = a_leads ? b : a;
    const double ratio = exp(fmin(small.log_scale - large.log_scale, 0.0));
    return state_of(large.p + ratio * small.p, large.dp_dr + ratio * small.dp_dr, 0,
                    (long double)large.log_scale + log_scale);
}

/* As J and the decaying Hankel function, a pair that is never close to parallel. */
static core_state carry_round(lnse_complex alpha_squared, int n, core_state state, double from,
                              double to)
{
    /* Below this, alpha only adds to the Hankel function a multiple of J, which cancels. */
    const double least = 1e-20;
    const lnse_complex nonzero = abs_sum(alpha_squared) < least ? -least : alpha_squared;
    const bessel_pair j = at_radius(vscl_bessel_j, n, alpha_squared, from);
    const bessel_pair h = at_radius(vscl_bessel_hankel, n, nonzero, from);
    const lnse_complex inverse_wronskian = 1.0 / (j.value * h.slope - j.slope * h.value);
    const lnse_complex slope = state.dp_dr * from;
    const core_state regular = share(at_radius(vscl_bessel_j, n, alpha_squared, to), j,
                                     (state.p * h.slope - slope * h.value) * inverse_wronskian,
                                     scaled_power(to / from, n), to);
    const core_state singular = share(at_radius(vscl_bessel_hankel, n, nonzero, to), h,
                                      (slope * j.value - state.p * j.slope) * inverse_wronskian,
                                      scaled_power(from / to, n), to);
    return sum_of(regular, singular, state.log_scale);
}

core_state vscl_core_carry(lnse_geometry geometry, lnse_complex alpha_squared, double m,
                           core_state state, double from, double to)
{
    state = state_of(state.p, state.dp_dr, 0, state.log_scale);
    if (from == to) {
        return state;
    }
    if (geometry_is_flat(geometry)) {
        return carry_plane(m * m - alpha_squared, state, to - from);
    }
    const int n = (int)fabs(m);
    const double h = (to - from) / from;
    const lnse_complex z_squared = alpha_squared * (from * from);
    const double turns = h * h * (abs_sum(z_squared - m * m) + 2.0 * fabs(h) * abs_sum(z_squared));
    return fabs(h) <= THIN_GAP && turns <= THIN_PHASE_SQUARED
               ? carry_thin(z_squared, n, state, from, h)
               : carry_round(alpha_squared, n, state, from, to);
}

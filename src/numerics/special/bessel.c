/* Hankel's expansions, Miller's backward recurrence and Temme's method.
 * All is written for the modified functions of w = sqrt(-z^2), Re w >= 0. With q = z^2/4,
 *   I_k (2/w)^k obeys f(k-1) = k f(k) - q f(k+1), and
 *   K_k (w/2)^k and I_k (-w/2)^k obey f(k+1) = k f(k) - q f(k-1),
 * which need no division and hold at z = 0. */
#include "numerics/special/bessel.h"

#include "numerics/special/elementary.h"

enum {
    ASYMPTOTIC_RADIUS = 20, /* from here on, Hankel's expansion reaches rounding error */
    SERIES_RADIUS = 2,
    STRIDE = 16 /* the steps of a recurrence that cannot overflow */
};

/* Hankel's coefficients a_k(n) = a_(k-1)(n) (4 n^2 - (2k - 1)^2)/(8k), a_0 = 1. Row j holds
 * a_2j(0), a_(2j+1)(0), a_2j(1) and a_(2j+1)(1). */
static const double HANKEL[][4] = {
    {1.0, -0.125, 1.0, 0.375},
    {0.0703125, -0.0732421875, -0.1171875, 0.1025390625},
    {0.112152099609375, -0.22710800170898438, -0.144195556640625, 0.2775764465332031},
    {0.5725014209747314, -1.7277275025844574, -0.6765925884246826, 1.993531733751297},
    {6.074042001273483, -24.380529699556064, -6.883914268109947, 27.248827311268542},
    {110.01714026924674, -551.3358961220206, -121.59789187653587, 603.8440767050702},
    {3038.090510922384, -18257.755474293175, -3302.2722944808525, 19718.37591223663},
    {118838.42625678325, -832859.3040162893, -127641.2726461746, 890297.8767070678},
    {6252951.493434797, -50069589.531988926, -6656367.718817688, 53104110.10968523},
    {425939216.5047669, -3836255180.2304335, -450278600.3050393, 4043620325.107754},
    {36468400807.06556, -364901081884.98334, -38338575207.427895, 382701134659.8606},
    {3833534661393.9443, -42189715702840.97, -4011838599133.1978, 44064814178522.79},
};

typedef struct {
    lnse_complex q, w;
    lnse_complex residue; /* the true w less the rounded one, where that shows in exp(w) */
    double modulus;       /* of w */
} argument;

/* Two neighbours in a recurrence, times 2^exponent. */
typedef struct {
    lnse_complex last, next;
    int exponent;
} neighbours;

static inline argument argument_of(lnse_complex z_squared)
{
    const double size =
        abs_sum(z_squared) > 1e-100 ? sqrt(abs_squared(z_squared)) : cabs(z_squared);
    argument a = {0.25 * z_squared, principal_root(-z_squared, size), 0.0, sqrt(size)};
    if (a.modulus > 256.0) {
        const long double re = creal(a.w);
        const long double im = cimag(a.w);
        const lnse_complex defect = CMPLX((double)(im * im - re * re - creal(z_squared)),
                                          (double)(-2.0L * re * im - cimag(z_squared)));
        a.residue = 0.5 * defect * reciprocal(a.w);
    }
    return a;
}

/* exp(w - Re w) */
static inline lnse_complex phase_of(const argument *a)
{
    return unit_phase(cimag(a->w)) * (1.0 + a->residue);
}

static inline bessel_pair pair_of(lnse_complex value, lnse_complex slope, int exponent,
                                  double growth)
{
    const double factor = extract_exponent(abs_sum(value) + abs_sum(slope), &exponent);
    return (bessel_pair){value * factor, slope * factor, exponent, growth};
}

static inline double rescale(neighbours *f)
{
    const double factor = extract_exponent(abs_sum(f->last) + abs_sum(f->next), &f->exponent);
    f->last *= factor;
    f->next *= factor;
    return factor;
}

static inline void step(neighbours *f, double k, lnse_complex q)
{
    const lnse_complex following = k * f->next - q * f->last;
    f->last = f->next;
    f->next = following;
}

/* From orders 0 and 1 to n and n + 1. */
static inline neighbours ascend(neighbours f, int n, lnse_complex q)
{
    for (int k = 1; k <= n; k++) {
        step(&f, k, q);
        if (k % STRIDE == 0) {
            rescale(&f);
        }
    }
    return f;
}

/* The even and odd parts of the sums of a_k(0)/w^k and a_k(1)/w^k, in the order of HANKEL. */
static inline void hankel_sums(const argument *a, lnse_complex sums[4])
{
    const lnse_complex inverse_square = -0.25 * reciprocal(a->q);
    /* Enough rows for rounding error; all of them at ASYMPTOTIC_RADIUS. */
    const int last = 3 + (int)(170.0 / a->modulus);
    for (int i = 0; i < 4; i++) {
        sums[i] = HANKEL[last][i];
    }
    for (int j = last - 1; j >= 0; j--) {
        for (int i = 0; i < 4; i++) {
            sums[i] = sums[i] * inverse_square + HANKEL[j][i];
        }
    }
    const lnse_complex inverse = a->w * inverse_square;
    sums[1] *= inverse;
    sums[3] *= inverse;
}

/* 1/sqrt(w) */
static inline lnse_complex inverse_root(const argument *a)
{
    return conj(principal_root(a->w, a->modulus)) * (1.0 / a->modulus);
}

/* Upwards from Hankel's expansions of orders 0 and 1. */
static bessel_pair j_ascending(int n, const argument *a)
{
    lnse_complex sums[4];
    hankel_sums(a, sums);
    const lnse_complex phase = phase_of(a);
    const double decay = creal(a->w) < 20.0 ? exp(-2.0 * creal(a->w)) : 0.0;
    const lnse_complex echo =
        times_i(conj(phase)) * copysign(decay * (1.0 - 2.0 * creal(a->residue)), cimag(a->w));
    const lnse_complex i0 = phase * (sums[0] - sums[1]) + echo * (sums[0] + sums[1]);
    const lnse_complex i1 = phase * (sums[2] - sums[3]) - echo * (sums[2] + sums[3]);
    const neighbours f = ascend((neighbours){i0, -0.5 * a->w * i1, 0}, n, a->q);
    const scaled_complex power = scaled_power(a->q, n);
    const lnse_complex factor = inverse_root(a) * reciprocal(power.mantissa) * (1.0 / sqrt(2 * PI));
    return (bessel_pair){f.last * factor, (n * f.last - 2.0 * f.next) * factor,
                         f.exponent - power.exponent, creal(a->w)};
}

/* An even order at which I_k is negligible beside both I_n and exp(w). */
static int miller_start(int n, const argument *a)
{
    /* Past the turning point I_k dies in a few times |w|^(1/3) orders; this bounds that root. */
    const double width = 0.385 * sqrt(a->modulus) + 1.0;
    double start = n > a->modulus + 4.0 * width ? n + 7.5 * width : a->modulus + 11.5 * width;
    /* Before it, I_k falls as exp(-k^2 Re(1/w)/2). */
    const double square = a->modulus * a->modulus;
    if (90.0 * square < (square - (double)n * n) * creal(a->w)) {
        start = sqrt((double)n * n + 90.0 * square / creal(a->w));
    }
    return 2 * (int)(0.5 * start) + 4;
}

/* Miller's method: downwards from nothing, scaled by exp(w) = I_0 + 2 (I_1 + I_2 + ...). */
static bessel_pair j_descending(int n, const argument *a)
{
    const lnse_complex q = a->q;
    neighbours f = {0.0, 1.0, 0};
    neighbours kept = f;
    lnse_complex even = 1.0;
    lnse_complex odd = 0.0;
    for (int k = miller_start(n, a); k > 0; k -= 2) {
        step(&f, k, q);
        if (k - 1 == n) {
            kept = f;
        }
        step(&f, k - 1, q);
        if (k - 2 == n) {
            kept = f;
        }
        odd = f.last - q * odd;
        even = f.next - q * even;
        if (k % STRIDE == 0) {
            const double factor = rescale(&f);
            odd *= factor;
            even *= factor;
        }
    }
    const scaled_complex sum = scaled_from(2.0 * even - f.next + a->w * odd, f.exponent);
    const lnse_complex factor = phase_of(a) * reciprocal(sum.mantissa);
    return (bessel_pair){kept.next * factor, (n * kept.next - 2.0 * q * kept.last) * factor,
                         kept.exponent - sum.exponent, creal(a->w)};
}

/* Whether going upwards magnifies rounding errors by less than about exp(3), or exp(5) if
 * the steps are few. */
static bool can_ascend(int n, const argument *a)
{
    if (a->modulus < ASYMPTOTIC_RADIUS || n > a->modulus) {
        return false;
    }
    const double ratio = n / a->modulus;
    return creal(a->w) * ratio * ratio * (1.0 + ratio * ratio) < (n < 50 ? 5.0 : 3.0);
}

static inline double factorial(int n, int *exponent)
{
    double product = 1.0;
    for (int k = n; k > 1; k -= 2) {
        product *= k * (k - 1.0);
        if (k % (2 * STRIDE) < 2) {
            product *= extract_exponent(product, exponent);
        }
    }
    return product * extract_exponent(product, exponent);
}

static bool is_in_range(lnse_complex z_squared)
{
    return abs_sum(z_squared) < 1e25;
}

bessel_pair vscl_bessel_j(int n, lnse_complex z_squared)
{
    if (!is_in_range(z_squared)) {
        return (bessel_pair){NAN, NAN, 0, 0.0};
    }
    int exponent = 0;
    const double scale = factorial(n, &exponent);
    const argument a = argument_of(z_squared);
    bessel_pair j = can_ascend(n, &a) ? j_ascending(n, &a) : j_descending(n, &a);
    if (cimag(z_squared) == 0.0) {
        j.value = creal(j.value);
        j.slope = creal(j.slope);
    }
    return pair_of(j.value * scale, j.slope * scale, j.exponent + exponent, j.growth);
}

/* K_0 and K_1 w/2, by their series about 0. */
static neighbours k_series(const argument *a)
{
    const double euler = 0.57721566490153286;
    lnse_complex term = 1.0;
    lnse_complex weight = -(CMPLX(log(0.5 * a->modulus), carg(a->w)) + euler);
    neighbours f = {weight, 0.5, 0};
    /* At SERIES_RADIUS the last term, 1/13!^2, is below rounding. */
    for (int k = 1; k <= 13; k++) {
        term *= a->q * (-1.0 / (k * k));
        weight += 1.0 / k;
        f.last += term * weight;
        f.next += term * (0.5 - k * weight);
    }
    return f;
}

/* K_0 and K_1 w/2, over sqrt(pi/(2w)) exp(-w), by Temme's recurrence for Kummer's U. */
static neighbours k_temme(const argument *a)
{
    lnse_complex above = 0.0;
    lnse_complex term = 1.0;
    lnse_complex sum = 1.0;
    /* The error falls as exp(-2 sqrt(k (|w| + Re w))), which this start brings to rounding. */
    for (int k = 10 + (int)(380.0 / (a->modulus + creal(a->w))); k > 0; k--) {
        const double weight = k / ((k - 0.5) * (k - 0.5));
        const lnse_complex below = (2.0 * weight) * (k + a->w) * term - (weight * (k + 1)) * above;
        above = term;
        term = below;
        sum += term;
    }
    const lnse_complex factor = reciprocal(sum);
    return (neighbours){term * factor, 0.5 * ((a->w + 0.5) * term - above) * factor, 0};
}

static neighbours k_asymptotic(const argument *a)
{
    lnse_complex sums[4];
    hankel_sums(a, sums);
    return (neighbours){sums[0] + sums[1], 0.5 * a->w * (sums[2] + sums[3]), 0};
}

bessel_pair vscl_bessel_hankel(int n, lnse_complex z_squared)
{
    if (!is_in_range(z_squared)) {
        return (bessel_pair){NAN, NAN, 0, 0.0};
    }
    const argument a = argument_of(z_squared);
    if (a.modulus <= SERIES_RADIUS) {
        const neighbours f = ascend(k_series(&a), n, a.q);
        return pair_of(f.last, n * f.last - 2.0 * f.next, f.exponent, 0.0);
    }
    const neighbours f =
        ascend(a.modulus < ASYMPTOTIC_RADIUS ? k_temme(&a) : k_asymptotic(&a), n, a.q);
    const lnse_complex factor = sqrt(0.5 * PI) * inverse_root(&a) * reciprocal(phase_of(&a));
    return pair_of(f.last * factor, (n * f.last - 2.0 * f.next) * factor, f.exponent, -creal(a.w));
}

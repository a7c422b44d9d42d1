/* Bessel functions and the core solutions against Arb. An argument multiplies the number of trials,
 * and has the largest errors printed. */
#include "duct/core.h"
#include "numerics/special/bessel.h"
#include "support/testing.h"

#include <acb_hypgeom.h>
#include <stdio.h>

typedef enum { KIND_J, KIND_HANKEL } bessel_kind;

enum { BITS = 256 };

static int effort = 1;

static void set_complex(acb_t x, lnse_complex value)
{
    acb_set_d_d(x, creal(value), cimag(value));
}

/* I_n(w) n! (2/w)^n or K_n(w) (w/2)^n, and the like for w times the derivative, at
 * w = radius sqrt(-alpha^2). */
static void exact_at(bessel_kind kind, int n, lnse_complex alpha_squared, double radius, acb_ptr f,
                     slong bits)
{
    acb_ptr t = _acb_vec_init(3);
    acb_ptr w = t + 1;
    set_complex(w, -alpha_squared);
    acb_sqrt(w, w, bits);
    set_complex(t, radius);
    acb_mul(w, w, t, bits);
    for (int i = 0; i < 2; i++) {
        acb_set_si(t, n + i);
        (kind == KIND_J ? acb_hypgeom_bessel_i : acb_hypgeom_bessel_k)(f + i, t, w, bits);
    }
    acb_mul(f + 1, f + 1, w, bits);
    acb_mul_si(f + 1, f + 1, kind == KIND_J ? 1 : -1, bits);
    acb_addmul_si(f + 1, f, n, bits);
    acb_mul_2exp_si(w, w, -1);
    acb_pow_si(t, w, kind == KIND_J ? -n : n, bits);
    arb_fac_ui(acb_realref(t + 2), kind == KIND_J ? (ulong)n : 0, bits);
    acb_mul(t, t, t + 2, bits);
    _acb_vec_scalar_mul(f, f, 2, t, bits);
    _acb_vec_clear(t, 3);
}

static void exact(bessel_kind kind, int n, lnse_complex alpha_squared, double radius, acb_ptr f)
{
    slong bits = BITS / 2;
    do {
        bits *= 2;
        assert_true(bits < 1000000);
        exact_at(kind, n, alpha_squared, radius, f, bits);
    } while (acb_rel_accuracy_bits(f) < 150 || acb_rel_accuracy_bits(f + 1) < 150);
}

/* x/(2^exponent exp(growth)) */
static lnse_complex descaled(const acb_t x, int exponent, double growth)
{
    acb_t t;
    acb_init(t);
    set_complex(t, -growth);
    acb_exp(t, t, BITS);
    acb_mul(t, t, x, BITS);
    acb_mul_2exp_si(t, t, -exponent);
    const lnse_complex value = CMPLX(arf_get_d(arb_midref(acb_realref(t)), ARF_RND_NEAR),
                                     arf_get_d(arb_midref(acb_imagref(t)), ARF_RND_NEAR));
    acb_clear(t);
    return value;
}

/* Relative to each part, but near a zero to a tenth of the amplitude. `rate` is the size of the
 * slope of an oscillation of amplitude 1. */
static double pair_error(bessel_pair f, acb_srcptr truth, double rate)
{
    const lnse_complex value = descaled(truth, f.exponent, f.growth);
    const lnse_complex slope = descaled(truth + 1, f.exponent, f.growth);
    const double of_value =
        cabs(f.value - value) / fmax(cabs(value), 0.1 * cabs(slope) / fmax(rate, 1.0));
    const double of_slope = cabs(f.slope - slope) / fmax(cabs(slope), 0.1 * cabs(value) * rate);
    return isnan(of_value + of_slope) ? INFINITY : fmax(of_value, of_slope);
}

static double bessel_error(bessel_kind kind, int n, lnse_complex z)
{
    acb_ptr truth = _acb_vec_init(2);
    exact(kind, n, z * z, 1.0, truth);
    const bessel_pair f = (kind == KIND_J ? vscl_bessel_j : vscl_bessel_hankel)(n, z * z);
    const double error = pair_error(f, truth, cabs(z) > 1.0 ? cabs(z) : 0.0);
    _acb_vec_clear(truth, 2);
    return error;
}

/* In any quadrant, and often close to the real axis or to the turning point. */
static lnse_complex random_argument(uint64_t *seed, int n, double largest)
{
    const bool turning = n > 0 && random_uniform(seed, 0.0, 1.0) < 0.3;
    const double size =
        turning ? n * random_uniform(seed, 0.8, 1.6) : random_logarithmic(seed, 0.3, largest);
    const double angle = random_uniform(seed, 0.0, 1.0) < 0.5 ? random_uniform(seed, 0.0, 0.5 * PI)
                                                              : random_logarithmic(seed, 1e-5, 0.3);
    const lnse_complex signs = random_complex(seed, 1.0);
    return size * CMPLX(copysign(cos(angle), creal(signs)), copysign(sin(angle), cimag(signs)));
}

static int random_order(uint64_t *seed, double largest)
{
    return (int)random_logarithmic(seed, 1.0, largest + 2.0) - 1;
}

static void judge(const char *what, double worst, double bound)
{
    if (effort > 1) {
        printf("%s: %.2g\n", what, worst);
    }
    assert_below(worst, bound);
}

TEST(orders_to_1000_and_arguments_to_5000)
{
    uint64_t seed = 1;
    double worst[2] = {0.0, 0.0};
    for (int trial = 0; trial < 200 * effort; trial++) {
        const int n = random_order(&seed, 1000);
        const lnse_complex z = random_argument(&seed, n, 5000.0);
        worst[KIND_J] = fmax(worst[KIND_J], bessel_error(KIND_J, n, z));
        worst[KIND_HANKEL] = fmax(worst[KIND_HANKEL], bessel_error(KIND_HANKEL, n, z));
    }
    judge("J", worst[KIND_J], 1e-12);
    judge("Hankel", worst[KIND_HANKEL], 1e-12);
}

TEST(where_doubles_overflow_or_methods_meet)
{
    const struct {
        int n;
        double re, im;
    } cases[] = {{24, 0, 720},      {200, 1, 0},       {1000, 5000, 1},   {1000, 1, 5000},
                 {1000, 1000, 0.1}, {0, 1e-30, 1e-30}, {1, 1e-8, 1e-9},   {1000, 1e-3, 1e-3},
                 {0, 2, 1e-9},      {1, 2.0001, 1e-9}, {0, 19.999, 1e-9}, {20, 20.001, 1.4},
                 {1, 1e-9, 20.001}, {3, 1e6, 0.5},     {1000, 7e5, -7e5}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const lnse_complex z = CMPLX(cases[i].re, cases[i].im);
        assert_below(bessel_error(KIND_J, cases[i].n, z), 1e-12);
        if (cases[i].im != 0.0) {
            assert_below(bessel_error(KIND_HANKEL, cases[i].n, z), 1e-12);
        }
    }
}

TEST(the_largest_orders_and_arguments)
{
    uint64_t seed = 2;
    double worst = bessel_error(KIND_J, 10000, CMPLX(1e6, 10.0));
    for (int trial = 1; trial < effort / 2; trial++) {
        const lnse_complex z = random_argument(&seed, 10000, 1e6);
        worst = fmax(worst, bessel_error(KIND_J, 10000, z));
    }
    judge("order 10000", worst, 2e-11);
}

/* p and r dp/dr of the regular or the decaying solution. */
static void exact_solution(bessel_kind kind, int n, lnse_complex alpha_squared, double radius,
                           acb_ptr f)
{
    exact(kind, n, alpha_squared, radius, f);
    acb_t power;
    acb_init(power);
    set_complex(power, radius);
    acb_pow_si(power, power, kind == KIND_J ? n : -n, BITS);
    _acb_vec_scalar_mul(f, f, 2, power, BITS);
    acb_clear(power);
}

static bessel_pair pair_of(core_state s, double radius)
{
    return (bessel_pair){s.p, s.dp_dr * radius, 0, s.log_scale};
}

TEST(the_regular_solution)
{
    uint64_t seed = 3;
    double worst = 0.0;
    acb_ptr truth = _acb_vec_init(2);
    for (int trial = 0; trial < 100 * effort; trial++) {
        const int n = random_order(&seed, 1000);
        const lnse_complex alpha = random_argument(&seed, n, 1e5);
        const double radius = trial % 3 == 0 ? 1.0 : random_logarithmic(&seed, 1e-3, 1.0);
        exact_solution(KIND_J, n, alpha * alpha, radius, truth);
        const core_state s = vscl_core_regular(alpha * alpha, trial % 2 == 0 ? n : -n, radius);
        const double rate = cabs(alpha) * radius;
        worst = fmax(worst, pair_error(pair_of(s, radius), truth, rate > 1.0 ? rate : 0.0));
    }
    _acb_vec_clear(truth, 2);
    judge("regular", worst, 1e-12);
}

/* The solution that has p = 1 or r dp/dr = 1 at `from`, and the other 0. */
static void exact_carry(int n, lnse_complex alpha_squared, int unit, double from, double to,
                        acb_ptr f)
{
    acb_ptr t = _acb_vec_init(10);
    acb_ptr near_j = t + 2;
    acb_ptr near_h = t + 4;
    acb_ptr far_j = t + 6;
    acb_ptr far_h = t + 8;
    exact_solution(KIND_J, n, alpha_squared, from, near_j);
    exact_solution(KIND_HANKEL, n, alpha_squared, from, near_h);
    exact_solution(KIND_J, n, alpha_squared, to, far_j);
    exact_solution(KIND_HANKEL, n, alpha_squared, to, far_h);
    acb_mul(t, near_j + unit, near_h + 1 - unit, BITS);
    acb_submul(t, near_h + unit, near_j + 1 - unit, BITS);
    for (int i = 0; i < 2; i++) {
        acb_mul(f + i, far_j + i, near_h + 1 - unit, BITS);
        acb_submul(f + i, far_h + i, near_j + 1 - unit, BITS);
        acb_div(f + i, f + i, t, BITS);
    }
    _acb_vec_clear(t, 10);
}

TEST(across_thin_annuli_and_from_tiny_hubs)
{
    uint64_t seed = 4;
    double worst = 0.0;
    acb_ptr truth = _acb_vec_init(2);
    for (int trial = 0; trial < 120 * effort; trial++) {
        const int n = random_order(&seed, 300);
        const lnse_complex alpha = random_argument(&seed, n, 1e4) *
                                   (trial % 5 == 0 ? random_logarithmic(&seed, 1e-15, 1.0) : 1.0);
        const double hubs[] = {random_logarithmic(&seed, 1e-12, 0.1),
                               random_uniform(&seed, 0.1, 0.95),
                               1.0 - random_logarithmic(&seed, 1e-9, 0.1)};
        const double hub = hubs[trial % 3];
        const double from = trial % 2 == 0 ? hub : 1.0;
        const double to = trial % 2 == 0 ? 1.0 : hub;
        const int unit = trial / 2 % 2;
        exact_carry(n, alpha * alpha, unit, from, to, truth);
        const core_state start = {unit == 0 ? 1.0 : 0.0, unit == 0 ? 0.0 : 1.0 / from, 0.0};
        const core_state s =
            vscl_core_carry(LNSE_GEOMETRY_ANNULUS, alpha * alpha, n, start, from, to);
        const double rate = cabs(alpha) * (1.0 - hub) > 1.0 ? cabs(alpha) * to : 0.0;
        worst = fmax(worst, pair_error(pair_of(s, to), truth, rate));
    }
    _acb_vec_clear(truth, 2);
    judge("carried", worst, 2e-12);
}

int main(int argc, char **argv)
{
    effort = argc > 1 ? (int)strtol(argv[1], NULL, 10) : 1;
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(orders_to_1000_and_arguments_to_5000),
        cmocka_unit_test(where_doubles_overflow_or_methods_meet),
        cmocka_unit_test(the_largest_orders_and_arguments),
        cmocka_unit_test(the_regular_solution),
        cmocka_unit_test(across_thin_annuli_and_from_tiny_hubs),
    };
    const int failures = cmocka_run_group_tests(tests, NULL, NULL);
    flint_cleanup();
    return failures;
}

#include "duct/core.h"
#include "numerics/special/bessel.h"
#include "support/testing.h"

static void assert_state(core_state s, lnse_complex p, lnse_complex dp_dr, double tolerance)
{
    assert_close(s.p * exp(s.log_scale), p, tolerance);
    assert_close(s.dp_dr * exp(s.log_scale), dp_dr, tolerance);
}

static double distance(core_state a, core_state b, double rate)
{
    const double ratio = exp(a.log_scale - b.log_scale);
    return (cabs(a.p * ratio - b.p) * rate + cabs(a.dp_dr * ratio - b.dp_dr)) /
           (cabs(b.p) * rate + cabs(b.dp_dr));
}

TEST(at_alpha_zero_the_solutions_are_powers)
{
    assert_state(vscl_core_regular(0.0, 0, 1.0), 1.0, 0.0, 1e-15);
    assert_state(vscl_core_regular(-0.0, -3, 0.5), 0.125, 0.75, 1e-15);
    assert_state(vscl_core_regular(1e-300, 0, 1.0), 1.0, -0.5e-300, 1e-15);
    const core_state flat = {1.0, 0.0, 0.0};
    const core_state source = {0.0, 1.0, 0.0};
    assert_state(vscl_core_carry(LNSE_GEOMETRY_ANNULUS, 0.0, 0, flat, 0.2, 1.0), 1.0, 0.0, 1e-15);
    assert_state(vscl_core_carry(LNSE_GEOMETRY_ANNULUS, 0.0, 0, source, 1.0, 0.2), log(0.2), 5.0,
                 1e-14);
    assert_state(vscl_core_carry(LNSE_GEOMETRY_ANNULUS, 0.0, 2, flat, 0.5, 1.0), 2.125, 3.75,
                 1e-14);
    assert_state(vscl_core_carry(LNSE_GEOMETRY_CHANNEL, 4.0, 2, source, 1.0, 0.25), -0.75, 1.0,
                 1e-15);
}

TEST(on_the_axis)
{
    for (int m = 0; m < 3; m++) {
        assert_state(vscl_core_regular(CMPLX(5.0, 1.0), m, 0.0), m == 0, m == 1, 0.0);
    }
    assert_state(vscl_core_regular(9.0, 1, 1e-300), 1e-300, 1.0, 1e-12);
}

TEST(real_arguments_give_real_values_and_zeros)
{
    const double first_zero = 2.404825557695773;
    const core_state s = vscl_core_regular(first_zero * first_zero, 0, 1.0);
    assert_below(cabs(s.p / s.dp_dr), 1e-15);
    assert_true(cimag(vscl_core_regular(1234.5, 7, 1.0).p) == 0.0);
}

TEST(carrying_agrees_with_the_regular_solution)
{
    uint64_t seed = 1;
    for (int trial = 0; trial < 2000; trial++) {
        const double m = floor(random_logarithmic(&seed, 0.5, trial < 100 ? 1e4 : 100.0));
        const lnse_complex alpha = random_complex(&seed, random_logarithmic(&seed, 1e-3, 1e6));
        const double from = random_uniform(&seed, 0.01, 1.0);
        const core_state carried =
            vscl_core_carry(LNSE_GEOMETRY_CYLINDER, alpha * alpha, m,
                            vscl_core_regular(alpha * alpha, m, from), from, 1.0);
        assert_below(
            distance(carried, vscl_core_regular(alpha * alpha, m, 1.0), 1.0 + m + cabs(alpha)),
            2e-11);
    }
}

TEST(both_sides_of_the_real_axis_agree)
{
    const core_state start = {CMPLX(1.0, 2.0), CMPLX(-3.0, 1.0), 5.0};
    const double squares[] = {0.3, 30.0, 3000.0, -30.0};
    for (size_t i = 0; i < COUNT_OF(squares); i++) {
        const core_state above =
            vscl_core_carry(LNSE_GEOMETRY_ANNULUS, CMPLX(squares[i], 0.0), 3, start, 0.4, 1.0);
        const core_state below =
            vscl_core_carry(LNSE_GEOMETRY_ANNULUS, CMPLX(squares[i], -0.0), 3, start, 0.4, 1.0);
        assert_below(distance(above, below, 10.0), 1e-13);
    }
}

TEST(a_channel_has_sines_and_is_a_thin_annulus)
{
    uint64_t seed = 2;
    for (int trial = 0; trial < 200; trial++) {
        const lnse_complex kappa = random_complex(&seed, 20.0);
        const core_state start = {random_complex(&seed, 1.0), random_complex(&seed, 10.0), 0.0};
        const double d = random_uniform(&seed, -1.0, 1.0);
        const core_state plane =
            vscl_core_carry(LNSE_GEOMETRY_CHANNEL, kappa * kappa + 2.25, 1.5, start, 0.0, d);
        assert_state(plane, start.p * ccos(kappa * d) + start.dp_dr * csin(kappa * d) / kappa,
                     start.dp_dr * ccos(kappa * d) - start.p * kappa * csin(kappa * d), 1e-12);
        const core_state round =
            vscl_core_carry(LNSE_GEOMETRY_ANNULUS, kappa * kappa, 0, start, 1e6, 1e6 + d);
        assert_below(distance(round, plane, 10.0), 1e-5);
    }
    const core_state steep =
        vscl_core_carry(LNSE_GEOMETRY_CHANNEL, -1e12, 0, (core_state){1.0, 0.0, 0.0}, 1.0, 0.0);
    assert_close(log(cabs(steep.p)) + steep.log_scale, 1e6 - log(2.0), 1e-15);
}

TEST(nonsense_gives_nan_at_once)
{
    assert_true(isnan(creal(vscl_core_regular(NAN, 2, 1.0).p)));
    assert_true(isnan(creal(vscl_bessel_hankel(2, INFINITY).value)));
    assert_false(is_finite(
        vscl_core_carry(LNSE_GEOMETRY_ANNULUS, 1e300, 2, (core_state){1.0, 0.0, 0.0}, 0.5, 1.0).p));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(at_alpha_zero_the_solutions_are_powers),
        cmocka_unit_test(on_the_axis),
        cmocka_unit_test(real_arguments_give_real_values_and_zeros),
        cmocka_unit_test(carrying_agrees_with_the_regular_solution),
        cmocka_unit_test(both_sides_of_the_real_axis_agree),
        cmocka_unit_test(a_channel_has_sines_and_is_a_thin_annulus),
        cmocka_unit_test(nonsense_gives_nan_at_once),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

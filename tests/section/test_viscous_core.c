/* D meets the viscous waves of a cylinder's core as Bessel functions. The wall impedance carries
 * them on elements instead, to the axis if need be, so each checks the other. */
#include "dispersion/dispersion.h"
#include "support/campaign.h"

TEST(bessel_functions_and_elements_give_one_impedance)
{
    uint64_t seed = 7;
    for (int i = 0; i < 60; i++) {
        test_case duct = {.mach = random_uniform(&seed, 0.1, 0.7)};
        duct.delta = random_logarithmic(&seed, 1e-3, 4e-2);
        duct.reynolds = random_logarithmic(&seed, 1e2, 1e4);
        wave w = {.omega = random_logarithmic(&seed, 0.5, 10.0), .m = i % 3 == 0 ? 0 : i % 11 - 5};
        w.k = i % 2 == 0 ? random_complex(&seed, 10.0)
                         : w.omega / duct.mach * (1.0 + random_complex(&seed, 0.2));
        lnse_solver *solver = case_solver(duct, LNSE_MODEL_LNSE);
        lnse_complex impedance = 0.0;
        assert_ok(lnse_solver_impedance(solver, LNSE_WALL_OUTER, w.omega, w.k, w.m, &impedance,
                                        NULL, test_report()));
        dispersion d = vscl_dispersion(solver, cabs(w.omega), cabs(w.k));
        d.tolerance = 1e-10;
        wall_response response;
        assert_ok(vscl_dispersion_response(&d, LNSE_WALL_OUTER, w, &response, test_report()));
        assert_close(response.state.p / response.state.v, impedance, 2e-8);
        lnse_solver_destroy(solver);
    }
}

/* D at a loose and at a tight tolerance, its scale included. */
static void assert_one_scale(dispersion d, wave w, double loose, double tight, double allowed)
{
    scaled_value rough;
    scaled_value fine;
    d.tolerance = loose;
    assert_ok(vscl_dispersion_at(&d, w, &rough, test_report()));
    d.tolerance = tight;
    assert_ok(vscl_dispersion_at(&d, w, &fine, test_report()));
    assert_close(rough.value * exp(rough.log_scale - fine.log_scale), fine.value, allowed);
}

/* At high m the viscous waves outlive the sound on its way to the axis. */
TEST(the_scale_does_not_depend_on_the_tolerance)
{
    const test_case duct = {.mach = 0.037, .delta = 0.011, .reynolds = 1.6e4};
    lnse_solver *solver = case_solver(duct, LNSE_MODEL_LNSE);
    dispersion d = vscl_dispersion(solver, 500.0, 125.0);
    for (int re = 28; re < 40; re++) {
        assert_one_scale(d, (wave){CMPLX(re, 49.0), 125.0, 103.0}, 1e-7, 1e-11, 1e-5);
    }
    lnse_solver_destroy(solver);
}

/* Under this layer the elements end in the core at the loose tolerance, and reach the axis at the
 * tight one. */
TEST(the_core_and_the_axis_give_one_scale)
{
    const test_case duct = {.mach = 0.3, .delta = 0.035, .reynolds = 1e4};
    lnse_solver *solver = case_solver(duct, LNSE_MODEL_LNSE);
    dispersion d = vscl_dispersion(solver, 5.0, 5.0);
    for (int m = 0; m < 4; m++) {
        assert_one_scale(d, (wave){5.0, CMPLX(3.0, -1.0), m}, 1e-4, 1e-13, 1e-4);
    }
    lnse_solver_destroy(solver);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(bessel_functions_and_elements_give_one_impedance),
        cmocka_unit_test(the_scale_does_not_depend_on_the_tolerance),
        cmocka_unit_test(the_core_and_the_axis_give_one_scale),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

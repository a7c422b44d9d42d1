#include "liners.h"

#define SOUND_SPEED sqrt(1.4 * 287.05 * 293.15)
#define DENSITY (101325.0 / (287.05 * 293.15))
#define KINEMATIC_VISCOSITY (1.458e-6 * pow(293.15, 1.5) / (293.15 + 110.4) / DENSITY)

TEST(hard_constant_and_mass_spring_damper)
{
    lnse_liner *liner = new_liner(NULL);
    assert_true(vscl_liner_is_hard(liner) && isinf(creal(impedance_at(liner, 3.0))));
    assert_ok(lnse_liner_set_mass_spring_damper(liner, 1.6, 0.08, 6.0, test_report()));
    assert_close(impedance_at(liner, 10.0), CMPLX(1.6, 0.2), 1e-15);
    assert_true(isinf(creal(impedance_at(liner, 0.0))));
    assert_ok(lnse_liner_set_constant(liner, CMPLX(2.0, 0.6), test_report()));
    assert_close(impedance_at(liner, 31.0), CMPLX(2.0, 0.6), 0.0);
    assert_int_equal(lnse_report_warning_count(test_report()), 0);
    assert_close(impedance_at(liner, CMPLX(31.0, -1.0)), CMPLX(2.0, 0.6), 0.0);
    assert_true(warned(LNSE_WARNING_ACAUSAL));
    assert_ok(lnse_liner_set_constant(liner, -1e308, test_report()));
    assert_true(warned(LNSE_WARNING_ACTIVE));
    assert_close(impedance_at(liner, 1.0), -1e308, 1e-14);
    assert_ok(lnse_liner_set_hard(liner, test_report()));
    assert_true(vscl_liner_is_hard(liner));
    lnse_liner_destroy(liner);
}

TEST(formulas_hold_in_si_units_and_both_conventions)
{
    uint64_t seed = 1;
    for (int trial = 0; trial < 100; trial++) {
        lnse_liner *liner = new_si_liner(trial % 2, trial / 2 % 2);
        const lnse_complex hertz =
            CMPLX(random_uniform(&seed, 1.0, 9000.0), random_uniform(&seed, -900.0, 900.0));
        const lnse_complex omega = 2.0 * PI * hertz;
        const lnse_complex given = units_conjugate(&liner->units, hertz);
        assert_ok(lnse_liner_set_mass_spring_damper(liner, 400.0, 0.02, 3e6, test_report()));
        assert_close(units_conjugate(&liner->units, impedance_at(liner, given)),
                     400.0 + I * (0.02 * omega - 3e6 / omega), 1e-13);
        assert_ok(lnse_liner_set_helmholtz(liner, 0.5, 1e-4, 1.3, 0.04, 0.3, test_report()));
        assert_close(units_conjugate(&liner->units, impedance_at(liner, given)),
                     0.5 + 1e-4 * I * omega - 1.3 * I / ctan(omega * 0.04 / SOUND_SPEED - 0.15 * I),
                     1e-12);
        assert_ok(lnse_liner_set_cotangent(liner, 1.25, 1.85e-4, 2e-3, test_report()));
        assert_close(units_conjugate(&liner->units, impedance_at(liner, given)),
                     -1.25 * I / ctan(1.85e-4 * omega + (1.0 - I) * 2e-3 * csqrt(omega)), 1e-12);
        lnse_liner_destroy(liner);
    }
}

TEST(the_cotangent_gives_the_papers_value_and_is_smooth_among_growing_waves)
{
    lnse_liner *liner = new_si_liner(LNSE_IMPEDANCE_RHO_C, LNSE_CONVENTION_PLUS);
    assert_ok(lnse_liner_set_cotangent(liner, 1.25, 1.85e-4, 2e-3, test_report()));
    assert_below(cabs(impedance_at(liner, 5000.0) - CMPLX(3.33, 1.0)), 0.02);
    assert_close(impedance_at(liner, CMPLX(-1e-9, -50.0)), impedance_at(liner, CMPLX(1e-9, -50.0)),
                 1e-9);
    assert_close(impedance_at(liner, CMPLX(-500.0, 1e-9)),
                 impedance_at(liner, CMPLX(-500.0, -1e-9)), 1e-9);
    assert_true(vscl_liner_domain(liner).cut == 0.0);
    lnse_liner_destroy(liner);
}

static void set_physical_model(lnse_liner *liner, int which)
{
    assert_ok(which == 0 ? lnse_liner_set_mass_spring_damper(liner, 1.0, 1e-4, 1e4, test_report())
              : which == 1
                  ? lnse_liner_set_helmholtz(liner, 0.1, 1e-4, 1.0, 0.04, 0.2, test_report())
              : which == 2 ? lnse_liner_set_cotangent(liner, 1.25, 1.85e-4, 2e-3, test_report())
                           : set_gfit_perforate(liner, 0.3, 1e-3));
}

TEST(physical_models_are_real_passive_and_never_overflow)
{
    uint64_t seed = 2;
    lnse_liner *liner = new_si_liner(LNSE_IMPEDANCE_RHO_C, LNSE_CONVENTION_PLUS);
    for (int trial = 0; trial < 2000; trial++) {
        set_physical_model(liner, trial % 4);
        const lnse_complex omega = random_complex(&seed, random_logarithmic(&seed, 1e-6, 1e9));
        const lnse_complex z = impedance_at(liner, omega);
        assert_close(impedance_at(liner, -conj(omega)), conj(z), 1e-12);
        assert_true(cimag(omega) > 0.0 || creal(z) > 0.0);
    }
    assert_int_equal(lnse_report_warning_count(test_report()), 0);
    assert_status(try_impedance(liner, 1e300), LNSE_ERROR_SINGULAR, "overflows at omega = 1e+300");
    lnse_liner_destroy(liner);
}

TEST(a_pole_of_the_impedance_is_a_zero_of_the_velocity)
{
    lnse_liner *liner = new_liner(NULL);
    assert_ok(lnse_liner_set_helmholtz(liner, 1.0, 0.1, 2.0, 0.5, 0.2, test_report()));
    wall_state state;
    assert_ok(
        vscl_liner_state(liner, (wave){CMPLX(2.0 * PI, 0.2), 0.0, 0.0}, &state, test_report()));
    assert_below(cabs(state.v), 1e-15);
    assert_close(state.p, 4.0, 1e-14);
    assert_ok(lnse_liner_set_helmholtz(liner, 1.0, 0.1, 0.0, 0.5, 0.0, test_report()));
    assert_close(impedance_at(liner, 0.0), 1.0, 0.0);
    lnse_liner_destroy(liner);
}

TEST(the_perforate_has_the_limits_of_thin_and_thick_stokes_layers)
{
    lnse_liner *liner = new_si_liner(LNSE_IMPEDANCE_RHO_C, LNSE_CONVENTION_PLUS);
    const double nu = KINEMATIC_VISCOSITY;
    const double c = SOUND_SPEED;
    assert_ok(lnse_liner_set_perforate(liner, 0.03, 1e-4, 5e-4, 0.02, 0.0, 0.0, test_report()));
    assert_close(creal(impedance_at(liner, 1.0)), 32.0 * nu * 6e-4 / (0.02 * c * 1e-8), 1e-6);
    const double pole = vscl_liner_domain(liner).cut * c / 0.3 / (2.0 * PI);
    assert_true(cabs(impedance_at(liner, CMPLX(0.0, pole * (1.0 + 1e-10)))) > 1e8);

    const double omega = 2.0 * PI * 4000.0;
    const double friction = sqrt(8.0 * nu * omega) * 1.5 / (0.09 * c);
    const double length =
        0.01 + 8.0 * 0.02 / (3.0 * PI) * (1.0 - 0.71 * 0.3) / (1.0 + 305.0 * 0.008);
    assert_ok(lnse_liner_set_perforate(liner, 0.03, 0.02, 0.01, 0.09, -0.2, 0.01, test_report()));
    const lnse_complex inviscid =
        CMPLX(0.2 / (0.09 * 2.628), omega * length / (0.09 * c) - 1.0 / tan(omega * 0.03 / c));
    assert_close(impedance_at(liner, 4000.0) - inviscid, CMPLX(friction, friction), 5e-3);
    lnse_liner_destroy(liner);
}

typedef struct {
    lnse_complex omega, k, impedance;
    double m;
    int code;
} exchange;

static int record(lnse_complex omega, lnse_complex k, double m, lnse_complex *impedance,
                  void *context)
{
    exchange *e = context;
    *e = (exchange){omega, k, e->impedance, m, e->code};
    *impedance = e->impedance;
    return e->code;
}

TEST(a_callback_speaks_in_the_liners_units)
{
    lnse_liner *liner = new_si_liner(LNSE_IMPEDANCE_RAYL, LNSE_CONVENTION_MINUS);
    exchange e = {.impedance = CMPLX(800.0, 200.0)};
    assert_ok(lnse_liner_set_callback(liner, record, &e, 1, test_report()));
    wall_state state;
    liner->planar = true;
    assert_ok(vscl_liner_state(liner, (wave){CMPLX(6.0, -3.0), CMPLX(3.0, 0.6), 1.5}, &state,
                               test_report()));
    assert_close(e.omega, CMPLX(20.0, 10.0) * SOUND_SPEED / (2.0 * PI), 1e-14);
    assert_close(e.k, CMPLX(10.0, -2.0), 1e-14);
    assert_close(e.m, 5.0, 1e-14);
    assert_close(state.p / state.v, CMPLX(800.0, -200.0) / (DENSITY * SOUND_SPEED), 1e-14);

    assert_ok(lnse_liner_set_callback(liner, record, &e, 0, test_report()));
    assert_status(try_impedance(liner, CMPLX(1.0, 1.0)), LNSE_ERROR_UNSUPPORTED,
                  "not declared analytic");
    e.impedance = -1.0;
    assert_ok(try_impedance(liner, 1.0));
    assert_true(warned(LNSE_WARNING_ACTIVE));
    e.impedance = NAN;
    assert_status(try_impedance(liner, 50.0), LNSE_ERROR_CALLBACK, "gave nan");
    e.code = 7;
    assert_status(try_impedance(liner, 50.0), LNSE_ERROR_CALLBACK, "failed with 7 at omega = 50");
    lnse_liner_destroy(liner);
}

TEST(copies_with_one_parameter_changed)
{
    lnse_liner *liner = new_liner(NULL);
    lnse_liner changed = vscl_liner_with_impedance(liner, CMPLX(2.0, 1.0));
    assert_close(impedance_at(&changed, 5.0), CMPLX(2.0, 1.0), 0.0);
    assert_status(vscl_liner_with_resistance(liner, 1.0, &changed, test_report()),
                  LNSE_ERROR_UNSUPPORTED, "no resistance");
    assert_ok(lnse_liner_set_mass_spring_damper(liner, 1.6, 0.08, 6.0, test_report()));
    assert_ok(vscl_liner_with_resistance(liner, 3.0, &changed, test_report()));
    assert_close(impedance_at(&changed, 10.0), CMPLX(3.0, 0.2), 1e-15);
    lnse_liner_destroy(liner);
}

TEST(silly_input_is_named_and_changes_nothing)
{
    lnse_report *report = test_report();
    lnse_liner *liner = new_liner(NULL);
    assert_ok(lnse_liner_set_constant(liner, 2.0, report));
    assert_status(lnse_liner_create(NULL, NULL, report), LNSE_ERROR_ARGUMENT, "liner is NULL");
    assert_status(lnse_liner_set_constant(liner, NAN, report), LNSE_ERROR_ARGUMENT,
                  "impedance is nan");
    assert_status(lnse_liner_set_mass_spring_damper(liner, 1.0, -1.0, 1.0, report),
                  LNSE_ERROR_ARGUMENT, "mass is -1");
    assert_status(lnse_liner_set_helmholtz(liner, 1.0, 1.0, 1.0, 0.0, 0.0, report),
                  LNSE_ERROR_ARGUMENT, "depth is 0");
    assert_status(lnse_liner_set_cotangent(liner, 1.0, 1.0, INFINITY, report), LNSE_ERROR_ARGUMENT,
                  "c is inf");
    assert_status(set_gfit_perforate(liner, 0.0, 0.0), LNSE_ERROR_UNSUPPORTED, "needs SI units");
    assert_status(lnse_liner_set_callback(liner, NULL, NULL, 0, report), LNSE_ERROR_ARGUMENT,
                  "callback is NULL");
    assert_status(try_impedance(liner, INFINITY), LNSE_ERROR_ARGUMENT, "omega is inf");
    assert_close(impedance_at(liner, 1.0), 2.0, 0.0);
    lnse_liner_destroy(liner);
    liner = new_si_liner(LNSE_IMPEDANCE_RHO_C, LNSE_CONVENTION_PLUS);
    assert_status(lnse_liner_set_perforate(liner, 0.03, 1e-3, 1e-3, 6.3, 0.0, 0.0, report),
                  LNSE_ERROR_ARGUMENT, "open_area (a fraction) is 6.3");
    assert_ok(lnse_liner_set_perforate(liner, 0.03, 1e-3, 1e-3, 0.063, 0.0, 0.0, report));
    assert_status(lnse_liner_fit(liner, 4, 1e-3, NULL, NULL, NULL, report), LNSE_ERROR_UNSUPPORTED,
                  "not a table");
    lnse_liner_destroy(liner);
    lnse_liner_destroy(NULL);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(hard_constant_and_mass_spring_damper),
        cmocka_unit_test(formulas_hold_in_si_units_and_both_conventions),
        cmocka_unit_test(the_cotangent_gives_the_papers_value_and_is_smooth_among_growing_waves),
        cmocka_unit_test(physical_models_are_real_passive_and_never_overflow),
        cmocka_unit_test(a_pole_of_the_impedance_is_a_zero_of_the_velocity),
        cmocka_unit_test(the_perforate_has_the_limits_of_thin_and_thick_stokes_layers),
        cmocka_unit_test(a_callback_speaks_in_the_liners_units),
        cmocka_unit_test(copies_with_one_parameter_changed),
        cmocka_unit_test(silly_input_is_named_and_changes_nothing),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

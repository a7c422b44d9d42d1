#include "liner/passivity.h"
#include "liners.h"

enum { ROWS = 60 };

typedef lnse_complex (*impedance_law)(lnse_complex omega);

static lnse_complex oscillator(lnse_complex omega)
{
    return 3.0 + I * (0.15 * omega - 1.15 / omega);
}

static lnse_complex resonator(lnse_complex omega)
{
    return 0.5 + 0.02 * I * omega - I / ctan(0.08 * omega - 0.3 * I);
}

static void tabulate(lnse_liner *liner, impedance_law law, bool conjugate, double noise)
{
    uint64_t seed = 1;
    double omegas[ROWS];
    lnse_complex impedances[ROWS];
    for (size_t i = 0; i < ROWS; i++) {
        omegas[i] = 61.0 - (double)i;
        impedances[i] = law(omegas[i]) * (1.0 + noise * random_complex(&seed, 1.0));
        impedances[i] = conjugate ? conj(impedances[i]) : impedances[i];
    }
    assert_ok(lnse_liner_set_table(liner, ROWS, omegas, impedances, test_report()));
}

TEST(interpolates_inside_and_refuses_outside)
{
    lnse_liner *liner = new_liner(NULL);
    tabulate(liner, oscillator, false, 0.0);
    for (int i = 2; i < 61; i++) {
        assert_close(impedance_at(liner, i), oscillator(i), 1e-15);
        assert_close(impedance_at(liner, i + 0.4), oscillator(i + 0.4), 0.05 / (i * i));
        assert_close(impedance_at(liner, -i - 0.4), conj(impedance_at(liner, i + 0.4)), 0.0);
    }
    assert_close(impedance_at(liner, 61.0 + 1e-13), oscillator(61.0), 1e-15);
    assert_int_equal(lnse_report_warning_count(test_report()), 0);
    assert_status(try_impedance(liner, 61.001), LNSE_ERROR_ARGUMENT, "runs from 2 to 61");
    assert_status(try_impedance(liner, 1.0), LNSE_ERROR_ARGUMENT, "frequency is 1, outside");
    assert_status(try_impedance(liner, CMPLX(5.0, -1.0)), LNSE_ERROR_UNSUPPORTED, "fit it");
    lnse_liner_destroy(liner);
}

TEST(never_overshoots_its_rows)
{
    uint64_t seed = 2;
    lnse_liner *liner = new_liner(NULL);
    for (size_t count = 1; count <= ROWS; count++) {
        double omegas[ROWS];
        lnse_complex z[ROWS];
        for (size_t i = 0; i < count; i++) {
            omegas[i] = (i > 0 ? omegas[i - 1] : 0.0) + random_logarithmic(&seed, 0.01, 10.0);
            z[i] = CMPLX(random_logarithmic(&seed, 1e-3, 10.0), 1.0);
        }
        assert_ok(lnse_liner_set_table(liner, count, omegas, z, test_report()));
        assert_close(impedance_at(liner, omegas[0]), z[0], 1e-15);
        for (size_t i = 1; i < count; i++) {
            const double r =
                creal(impedance_at(liner, random_uniform(&seed, omegas[i - 1], omegas[i])));
            assert_true((r - creal(z[i - 1])) * (r - creal(z[i])) <= 1e-14);
        }
    }
    lnse_liner_destroy(liner);
}

TEST(a_row_at_zero_frequency)
{
    lnse_liner *liner = new_si_liner(LNSE_IMPEDANCE_RAYL, LNSE_CONVENTION_PLUS);
    const double hertz[] = {0.0, 100.0, 200.0, 200.0, 300.0};
    lnse_complex z[] = {413.25, 413.25, 413.25, 413.25, 413.25};
    assert_ok(lnse_liner_set_table(liner, 5, hertz, z, test_report()));
    assert_close(impedance_at(liner, 50.0), 413.25, 1e-15);
    assert_ok(lnse_liner_fit(liner, 4, 1e-10, NULL, NULL, NULL, test_report()));
    assert_close(impedance_at(liner, CMPLX(150.0, -20.0)), 413.25, 1e-13);
    assert_int_equal(lnse_report_warning_count(test_report()), 0);

    for (size_t i = 1; i < 5; i++) {
        z[i] = CMPLX(400.0, -1e6 / hertz[i]);
    }
    assert_ok(lnse_liner_set_table(liner, 5, hertz, z, test_report()));
    assert_ok(try_impedance(liner, 50.0));
    assert_true(warned(LNSE_WARNING_DATA));
    z[0] = CMPLX(400.0, -INFINITY);
    assert_ok(lnse_liner_set_table(liner, 5, hertz, z, test_report()));
    assert_status(try_impedance(liner, 50.0), LNSE_ERROR_ARGUMENT, "runs from 100 to 300");
    lnse_liner_destroy(liner);
}

TEST(warns_of_the_other_convention)
{
    for (int trial = 0; trial < 8; trial++) {
        const bool conjugate = trial % 2 == 1;
        const bool minus = trial / 2 % 2 == 1;
        lnse_liner *liner = new_si_liner(LNSE_IMPEDANCE_RHO_C, minus);
        tabulate(liner, trial < 4 ? oscillator : resonator, conjugate, 0.01);
        assert_true(warned(LNSE_WARNING_CONVENTION) == (conjugate != minus));
        lnse_liner_destroy(liner);
    }
}

TEST(fits_hold_at_complex_frequency)
{
    for (int trial = 0; trial < 4; trial++) {
        const impedance_law law = trial < 2 ? oscillator : resonator;
        lnse_liner *liner = new_si_liner(trial % 2, trial % 2);
        tabulate(liner, law, trial % 2 == 1, 0.0);
        double error = NAN;
        int causal = 0;
        int passive = 0;
        assert_ok(lnse_liner_fit(liner, 20, 1e-9, &error, &causal, &passive, test_report()));
        assert_true(error <= 1e-9 && causal == 1 && passive == 1);
        const lnse_complex omega = CMPLX(25.0, -4.0);
        const lnse_complex given = units_conjugate(&liner->units, omega);
        assert_close(units_conjugate(&liner->units, impedance_at(liner, given)), law(omega), 1e-8);
        assert_close(impedance_at(liner, -conj(given)), conj(impedance_at(liner, given)), 1e-13);
        assert_int_equal(lnse_report_warning_count(test_report()), 0);
        assert_ok(try_impedance(liner, 70.0));
        assert_true(warned(LNSE_WARNING_FIT));
        lnse_liner_destroy(liner);
    }
}

TEST(noise_is_not_fitted_and_a_shortfall_is_told)
{
    lnse_liner *liner = new_liner(NULL);
    tabulate(liner, oscillator, false, 0.01);
    double error = NAN;
    int passive = 0;
    assert_status(lnse_liner_fit(liner, 12, 1e-6, &error, NULL, &passive, test_report()),
                  LNSE_INACCURATE, "liner's fit");
    assert_true(error > 0.005 && error < 0.02 && passive == 1);
    assert_close(impedance_at(liner, CMPLX(20.5, -2.0)), oscillator(CMPLX(20.5, -2.0)), 0.005);
    assert_ok(lnse_liner_fit(liner, 12, 0.05, NULL, NULL, NULL, test_report()));

    tabulate(liner, oscillator, true, 0.0);
    int causal = 1;
    assert_ok(lnse_liner_fit(liner, 2, 1e-9, NULL, &causal, &passive, test_report()));
    assert_true(causal == 0 && passive == 0 && warned(LNSE_WARNING_ACAUSAL) &&
                warned(LNSE_WARNING_ACTIVE));
    lnse_liner_destroy(liner);
}

/* A dip of the resistance that a sweep over frequency would step across. */
TEST(passivity_is_judged_at_every_frequency)
{
    for (int trial = 0; trial < 2; trial++) {
        const lnse_complex residue = CMPLX(0.0, trial == 0 ? 1.9e-4 : 2.1e-4);
        const lnse_complex pole = CMPLX(-1e-4, 37.0);
        const rational z = {2, {1.0, 0.1}, {pole, conj(pole)}, {residue, conj(residue)}};
        bool causal = false;
        bool passive = false;
        assert_ok(vscl_judge_fit(&z, &causal, &passive, test_report()));
        assert_true(passive == (trial == 0));
    }
}

TEST(silly_tables)
{
    lnse_report *report = test_report();
    lnse_liner *liner = new_liner(NULL);
    const double omegas[] = {1.0, 2.0, 1.0, -1.0};
    const lnse_complex z[] = {1.0, -2.0, 3.0, NAN};
    assert_status(lnse_liner_fit(liner, 4, 1e-3, NULL, NULL, NULL, report), LNSE_ERROR_UNSUPPORTED,
                  "not a table");
    assert_status(lnse_liner_set_table(liner, 0, omegas, z, report), LNSE_ERROR_ARGUMENT,
                  "count is 0");
    assert_status(lnse_liner_set_table(liner, SIZE_MAX, omegas, z, report), LNSE_ERROR_LIMIT,
                  "limit");
    assert_status(lnse_liner_set_table(liner, 3, omegas, z, report), LNSE_ERROR_ARGUMENT,
                  "two impedances at frequency 1");
    assert_status(lnse_liner_set_table(liner, 4, omegas, z, report), LNSE_ERROR_ARGUMENT,
                  "frequency of row 4 is -1");
    assert_status(lnse_liner_set_table(liner, 2, omegas, z + 2, report), LNSE_ERROR_ARGUMENT,
                  "impedance of row 2 is nan");
    assert_true(vscl_liner_is_hard(liner));
    assert_ok(lnse_liner_set_table(liner, 2, omegas, z, report));
    assert_true(warned(LNSE_WARNING_ACTIVE));
    assert_status(lnse_liner_fit(liner, 4, 1e-3, NULL, NULL, NULL, report), LNSE_ERROR_ARGUMENT,
                  "needs 3");
    assert_status(lnse_liner_fit(liner, 33, 1e-3, NULL, NULL, NULL, report), LNSE_ERROR_ARGUMENT,
                  "max_poles is 33");
    lnse_liner_destroy(liner);
}

static lnse_status create_and_fit(void *context)
{
    (void)context;
    const double omegas[] = {1.0, 2.0, 3.0, 4.0};
    const lnse_complex z[] = {oscillator(1.0), oscillator(2.0), oscillator(3.0), oscillator(4.0)};
    lnse_liner *liner = NULL;
    TRY(lnse_liner_create(NULL, &liner, test_report()));
    lnse_status status = lnse_liner_set_table(liner, 4, omegas, z, test_report());
    status = status < 0 ? status : lnse_liner_fit(liner, 1, 1e-8, NULL, NULL, NULL, test_report());
    lnse_liner_destroy(liner);
    return status;
}

TEST(every_allocation_may_fail)
{
    assert_true(fail_each_allocation(create_and_fit, NULL) > 10);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(interpolates_inside_and_refuses_outside),
        cmocka_unit_test(never_overshoots_its_rows),
        cmocka_unit_test(a_row_at_zero_frequency),
        cmocka_unit_test(warns_of_the_other_convention),
        cmocka_unit_test(fits_hold_at_complex_frequency),
        cmocka_unit_test(noise_is_not_fitted_and_a_shortfall_is_told),
        cmocka_unit_test(passivity_is_judged_at_every_frequency),
        cmocka_unit_test(silly_tables),
        cmocka_unit_test(every_allocation_may_fail),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

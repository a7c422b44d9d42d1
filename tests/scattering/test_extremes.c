/* Frequencies at a cut-on, very short and very long liners, many modes, and growing waves. */
#include "support/rows.h"

static const test_case INTAKE = {.mach = 0.5, .delta = 5e-3, .reynolds = 2.3e7};
#define LINER CMPLX(2.0, -1.0)

static test_balance loss_at(test_case duct, lnse_model model, double omega, double m, double length,
                            double tolerance, size_t *cut_on)
{
    lnse_plan *plan = plan_of(duct, model, omega, m, tolerance);
    lnse_scattering *s = scatter(plan, (test_row){{{length, LINER}}}, LNSE_INSTABILITY_DAMP);
    const test_balance b = balance_of(s, UP, 0);
    *cut_on = lnse_plan_cut_on_count(plan);
    /* Every mode, the one that is barely cut on too, keeps a sensible share of its power. */
    const test_balance last = balance_of(s, DOWN, *cut_on - 1);
    assert_below(last.transmitted + last.reflected, 1.02);
    lnse_scattering_destroy(s);
    lnse_plan_destroy(plan);
    return b;
}

/* By bisection on the count. */
static double second_cut_on(test_case duct, lnse_model model)
{
    double range[] = {2.8, 3.0};
    while (range[1] - range[0] > 2e-6) {
        const double middle = 0.5 * (range[0] + range[1]);
        lnse_plan *plan = plan_of(duct, model, middle, 0.0, 1e-2);
        range[lnse_plan_cut_on_count(plan) - 1] = middle;
        lnse_plan_destroy(plan);
    }
    return range[1];
}

/* The loss has a square-root point there, so it moves by about sqrt(1e-4) dB across the window. */
TEST(the_loss_is_smooth_through_a_cut_on)
{
    static const lnse_model models[] = {LNSE_MODEL_MYERS, LNSE_MODEL_LEE, LNSE_MODEL_LNSE};
    static const double offsets[] = {-1e-4, -1e-5, 0.0, 1e-5, 1e-4};
    const test_case duct = {
        .mach = 0.4, .delta = 0.01, .reynolds = 1e7, .geometry = LNSE_GEOMETRY_CHANNEL};
    for (size_t i = 0; i < COUNT_OF(models); i++) {
        const double omega = second_cut_on(duct, models[i]);
        double before = NAN;
        for (size_t j = 0; j < COUNT_OF(offsets); j++) {
            size_t cut_on = 0;
            const test_balance b =
                loss_at(duct, models[i], omega * (1.0 + offsets[j]), 0.0, 1.0, 0.0, &cut_on);
            assert_int_equal(cut_on, offsets[j] < 0.0 ? 1 : 2);
            assert_below(b.decibel_error, 1e-4);
            assert_false(fabs(b.decibels - before) > 0.1);
            before = b.decibels;
        }
    }
}

TEST(a_frequency_may_be_that_of_a_cut_on)
{
    const test_case duct = {.delta = 0.01, .geometry = LNSE_GEOMETRY_CHANNEL};
    size_t cut_on = 0;
    const test_balance at = loss_at(duct, LNSE_MODEL_MYERS, PI, 0.0, 1.0, 0.0, &cut_on);
    const test_balance below = loss_at(duct, LNSE_MODEL_MYERS, PI - 1e-10, 0.0, 1.0, 0.0, &cut_on);
    assert_below(fabs(at.decibels - below.decibels), 2e-5);
    assert_below(at.decibel_error, 1e-4);
}

TEST(short_and_long_liners_and_high_frequencies_converge)
{
    static const struct {
        lnse_model model;
        double omega, m, length;
    } cases[] = {{LNSE_MODEL_LNSE, 29.5, 12, 0.01},  {LNSE_MODEL_LNSE, 29.5, 12, 50},
                 {LNSE_MODEL_MYERS, 29.5, 12, 0.01}, {LNSE_MODEL_MYERS, 29.5, 12, 50},
                 {LNSE_MODEL_LNSE, 150, 20, 1},      {LNSE_MODEL_MYERS, 150, 0, 1}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        size_t cut_on = 0;
        test_balance b[2];
        for (int n = 0; n < 2; n++) {
            b[n] = loss_at(INTAKE, cases[i].model, cases[i].omega, cases[i].m, cases[i].length,
                           n == 0 ? 0.0 : 1e-6, &cut_on);
        }
        assert_below(b[0].decibel_error, 1e-4);
        assert_below(fabs(b[0].decibels - b[1].decibels), 3.0 * b[0].decibel_error);
    }
}

/* Shear traps downstream sound at each wall, in an even and an odd mode with the same k. Together
 * they are the mode of one wall, which a liner on the other cannot reach. */
TEST(modes_trapped_at_like_walls_are_told_apart)
{
    const test_case duct = {
        .mach = 0.5, .delta = 0.02, .reynolds = 1e7, .geometry = LNSE_GEOMETRY_CHANNEL};
    lnse_plan *plan = plan_of(duct, LNSE_MODEL_LNSE, 60.0, 0.0, 0.0);
    lnse_scattering *s = scatter(plan, (test_row){{{0.5, 0.0, LINER}}}, LNSE_INSTABILITY_DAMP);
    lnse_complex k[2];
    for (size_t order = 0; order < 2; order++) {
        assert_ok(lnse_plan_mode(plan, DOWN, order, &k[order], NULL, test_report()));
    }
    assert_below(cabs(k[0] - k[1]), 1e-4);
    for (size_t out = 0; out < 4; out += 2) {
        const matrix_entry even = entry_of(s, 0, out, LNSE_NORMALISATION_PRESSURE);
        const matrix_entry odd = entry_of(s, 2, out, LNSE_NORMALISATION_PRESSURE);
        assert_close(even.value + odd.value, cexp(-0.5 * times_i(k[0])), 1e-4);
        assert_below(even.error, 1e-5);
    }
    lnse_scattering_destroy(s);
    lnse_plan_destroy(plan);
}

TEST(a_growing_wave_is_a_mode_and_may_whistle)
{
    const lnse_complex impedance = CMPLX(0.3, -0.2);
    const test_case duct = {.mach = 0.5, .delta = 0.01, .reynolds = 1e6, .impedance = impedance};
    lnse_plan *plan = plan_of(duct, LNSE_MODEL_LNSE, 2.5, 0.0, 0.0);
    lnse_solver *solver = case_solver(duct, LNSE_MODEL_LNSE);
    for (int n = 0; n < 2; n++) {
        const double length = n == 0 ? 0.8 : 3.0;
        lnse_report_clear(test_report());
        lnse_scattering *s =
            scatter(plan, (test_row){{{0.3}, {length, impedance}}}, LNSE_INSTABILITY_DAMP);
        assert_int_equal(lnse_report_has_warning(test_report(), LNSE_WARNING_WHISTLE), n);
        assert_int_equal(lnse_scattering_loop_gain(s) >= 1.0, n);
        assert_int_equal(lnse_scattering_growing_count(s), 1);
        size_t segment = 0;
        lnse_complex k = 0.0;
        lnse_complex exact = 0.0;
        double error = 0.0;
        double decibels = 0.0;
        lnse_modes *modes = NULL;
        assert_ok(
            lnse_scattering_growing_wave(s, 0, &segment, &k, &error, &decibels, test_report()));
        assert_ok(lnse_refine_wavenumber(solver, 2.5, k, 0.0, &modes, test_report()));
        assert_ok(lnse_modes_value(modes, 0, NULL, &exact, NULL, test_report()));
        assert_int_equal(segment, 1);
        assert_close(k, exact, 3.0 * error);
        assert_close(decibels, DECIBELS_PER_NEPER * cimag(exact) * length, 1e-4);
        lnse_modes_destroy(modes);
        lnse_scattering_destroy(s);
    }
    lnse_solver_destroy(solver);
    lnse_plan_destroy(plan);
}

/* The gains differ by that of the loop with the wave damped, which is about 1e-3. */
TEST(the_loop_gain_hardly_depends_on_how_a_liner_is_cut)
{
    const lnse_complex z = CMPLX(0.3, -0.5);
    for (int sense = -1; sense <= 1; sense += 2) {
        const test_case duct = {.mach = 0.5 * sense, .delta = 5e-3, .reynolds = 1e6};
        lnse_plan *plan = plan_of(duct, LNSE_MODEL_LNSE, 5.0, 0.0, 0.0);
        lnse_scattering *whole = scatter(plan, (test_row){{{1.0, z}}}, LNSE_INSTABILITY_DAMP);
        lnse_scattering *cut =
            scatter(plan, (test_row){{{0.2, z}, {0.5, z}, {0.3, z}}}, LNSE_INSTABILITY_DAMP);
        assert_true(lnse_scattering_loop_gain(whole) > 0.1);
        assert_close(lnse_scattering_loop_gain(cut), lnse_scattering_loop_gain(whole), 1e-2);
        lnse_scattering_destroy(whole);
        lnse_scattering_destroy(cut);
        lnse_plan_destroy(plan);
    }
}

static test_balance loss_with_the_flow(double length, double tolerance)
{
    const test_case duct = {.mach = 0.3, .delta = 0.02, .reynolds = 1e5};
    lnse_plan *plan = plan_of(duct, LNSE_MODEL_LNSE, 5.0, 0.0, tolerance);
    lnse_scattering *s =
        scatter(plan, (test_row){{{length, CMPLX(1.0, -0.5)}}}, LNSE_INSTABILITY_DAMP);
    const test_balance b = balance_of(s, DOWN, 0);
    lnse_scattering_destroy(s);
    lnse_plan_destroy(plan);
    return b;
}

/* Faint convected waves carry what is left of the sound, and a loose fit has none of them. */
TEST(a_great_loss_is_within_its_error_or_is_a_bound)
{
    test_balance loose = loss_with_the_flow(30.0, 1e-3);
    test_balance tight = loss_with_the_flow(30.0, 1e-6);
    assert_below(fabs(loose.decibels - tight.decibels), loose.decibel_error);
    assert_below(loose.decibel_error, 1.0);
    loose = loss_with_the_flow(300.0, 1e-3);
    tight = loss_with_the_flow(300.0, 1e-6);
    assert_true(isinf(loose.decibel_error));
    assert_true(loose.decibels > 170.0 && loose.decibels < tight.decibels);
}

TEST(a_row_that_would_fill_the_memory_is_refused)
{
    lnse_plan *plan = plan_of(INTAKE, LNSE_MODEL_MYERS, 300.0, 0.0, 1e-2);
    assert_true(lnse_plan_order_count(plan) > 105);
    lnse_segments *segments = segments_of((test_row){{{1.0, LINER}}});
    while (lnse_segments_count(segments) < 1000) {
        assert_ok(lnse_segments_add(segments, 0.01, NULL, NULL, test_report()));
    }
    lnse_scattering *s = NULL;
    assert_int_equal(lnse_scattering_create(plan, segments, LNSE_INSTABILITY_DAMP, &s, NULL),
                     LNSE_ERROR_LIMIT);
    lnse_segments_destroy(segments);
    lnse_plan_destroy(plan);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_loss_is_smooth_through_a_cut_on),
        cmocka_unit_test(a_frequency_may_be_that_of_a_cut_on),
        cmocka_unit_test(short_and_long_liners_and_high_frequencies_converge),
        cmocka_unit_test(modes_trapped_at_like_walls_are_told_apart),
        cmocka_unit_test(a_growing_wave_is_a_mode_and_may_whistle),
        cmocka_unit_test(the_loop_gain_hardly_depends_on_how_a_liner_is_cut),
        cmocka_unit_test(a_great_loss_is_within_its_error_or_is_a_bound),
        cmocka_unit_test(a_row_that_would_fill_the_memory_is_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

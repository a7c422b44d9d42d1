/* A refined mode is one, to within its error. tests/campaign/guesses.c runs many more cases. */
#include "support/guesses.h"

static size_t count_confirmed(uint64_t first, uint64_t count, lnse_model model)
{
    size_t confirmed = 0;
    for (uint64_t number = first; number < first + count; number++) {
        guess_case c = random_guess_case(number, model);
        for (int pass = 0; pass < 2; pass++) {
            const guess_outcome outcome = refine_and_count(&c);
            assert_true(outcome.confirmed || outcome.status < 0);
            confirmed += outcome.confirmed;
            c = nearer_case(&c, outcome);
        }
    }
    return confirmed;
}

TEST(random_guesses_give_modes_or_refusals)
{
    assert_true(count_confirmed(0, 50, LNSE_MODEL_UNIFORM) > 50);
    assert_true(count_confirmed(300, 50, LNSE_MODEL_MYERS) > 50);
    assert_true(count_confirmed(350, 20, LNSE_MODEL_MODIFIED_MYERS) > 20);
    assert_true(count_confirmed(0, 20, LNSE_MODEL_HF) > 20);
    /* A slow wave beside the removable singularities, which a search finds twice. */
    assert_int_equal(count_confirmed(20637, 1, LNSE_MODEL_MYERS), 2);
    /* D is noisier at its tightest than the mode's error. */
    assert_int_equal(count_confirmed(171874, 1, LNSE_MODEL_OD), 2);
    assert_int_equal(count_confirmed(171987, 1, LNSE_MODEL_VISCOUS_MYERS), 2);
}

/* The Orr-Sommerfeld mode of plane Poiseuille flow at Re = 1e6, whose omega is 1e-4 here. */
TEST(a_slow_wave_is_refined_on_its_own_scale)
{
    lnse_report *report = test_report();
    lnse_flow *flow = NULL;
    lnse_duct *duct = NULL;
    lnse_solver *solver = NULL;
    assert_ok(lnse_flow_create(NULL, &flow, report));
    assert_ok(lnse_flow_set_mach(flow, 1e-3, report));
    assert_ok(lnse_flow_set_parabolic(flow, LNSE_WALL_BOTH, 0.5, report));
    assert_ok(lnse_flow_set_reynolds(flow, 2e9, report));
    assert_ok(lnse_flow_set_viscosity(flow, LNSE_VISCOSITY_CONSTANT, report));
    assert_ok(lnse_duct_create(LNSE_GEOMETRY_CHANNEL, 0.0, flow, &duct, report));
    assert_ok(lnse_solver_create(duct, LNSE_MODEL_LNSE, &solver, report));
    assert_ok(lnse_solver_set_tolerance(solver, 1e-3, report));
    lnse_modes *modes = NULL;
    assert_ok(lnse_refine_frequency(solver, CMPLX(1.33e-4, 2.8e-5), 2.0, 0.0, &modes, report));
    assert_close(mode_at(modes, 0).omega, CMPLX(1.3319e-4, 2.797e-5), 1e-4);
    lnse_modes_destroy(modes);
    lnse_solver_destroy(solver);
    lnse_duct_destroy(duct);
    lnse_flow_destroy(flow);
}

/* Among these shear waves rounding hides D altogether. */
TEST(a_point_where_the_function_is_all_error_is_no_mode)
{
    const guess_case c = {
        .duct = {.mach = 0.5, .delta = 2e-2, .reynolds = 1e7, .impedance = CMPLX(1.6, 0.2)},
        .model = LNSE_MODEL_LNSE,
        .tolerance = 1e-4,
        .given = 10.0,
        .m = 2.0,
        .guess = CMPLX(57.653, -21.51)};
    assert_int_equal(refine_and_count(&c).status, LNSE_ERROR_CONVERGENCE);
}

/* The normal stress of the core's sound vanishes at omega - M k = i k^2/Re or so, whatever the
 * wall. Under a thick layer D once did too. */
TEST(a_wave_whose_sound_has_no_stress_is_no_mode)
{
    const guess_case c = {.duct = {.mach = 0.3, .delta = 0.035, .reynolds = 1e4, .impedance = 2.0},
                          .model = LNSE_MODEL_LNSE,
                          .tolerance = 1e-8,
                          .given = 0.6,
                          .guess = CMPLX(2.0, -0.00134)};
    const guess_outcome outcome = refine_and_count(&c);
    assert_true(outcome.confirmed);
    assert_below(0.01, cabs(outcome.root - c.guess));

    /* In slow and very viscous flow, that point lies among those that a search covers. */
    const test_case slow = {0.00469, 0.036, 1490.0, .impedance = 3.0};
    lnse_solver *solver = case_solver(slow, LNSE_MODEL_LNSE);
    lnse_finder *finder = NULL;
    lnse_modes *modes = NULL;
    assert_ok(lnse_finder_create(&finder, test_report()));
    assert_ok(lnse_finder_set_box(finder, (const double[]){-30, -20, 20, 30}, test_report()));
    assert_ok(lnse_find_wavenumbers(solver, finder, 0.889, 0.0, &modes, test_report()));
    assert_int_equal(lnse_modes_count(modes), 0);
    lnse_modes_destroy(modes);
    lnse_finder_destroy(finder);
    lnse_solver_destroy(solver);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(random_guesses_give_modes_or_refusals),
        cmocka_unit_test(a_slow_wave_is_refined_on_its_own_scale),
        cmocka_unit_test(a_point_where_the_function_is_all_error_is_no_mode),
        cmocka_unit_test(a_wave_whose_sound_has_no_stress_is_no_mode),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

#include "support/stability.h"

typedef struct {
    size_t stable, growing; /* how many modes */
    lnse_verdict verdict;   /* of the last that grows, like the rest */
    lnse_direction direction;
    lnse_complex k, bottom;
} census;

/* Destroys the solver. `finder` may be NULL. */
static census census_of(lnse_solver *solver, lnse_finder *finder, double omega, double m)
{
    lnse_report *report = test_report();
    lnse_modes *modes = NULL;
    lnse_tracks *tracks = NULL;
    census found = {0};
    assert_true(lnse_find_wavenumbers(solver, finder, omega, m, &modes, report) >= 0);
    lnse_report_clear(report);
    assert_ok(lnse_track_briggs_bers(solver, modes, &tracks, report));
    for (size_t i = 0; i < lnse_tracks_count(tracks); i++) {
        lnse_direction direction;
        lnse_direction listed;
        lnse_verdict verdict;
        size_t points = 0;
        assert_ok(lnse_tracks_verdict(tracks, i, &direction, &verdict, report));
        assert_ok(lnse_modes_class(modes, i, &listed, NULL, NULL, report));
        assert_int_equal(direction, listed);
        if (verdict == LNSE_VERDICT_STABLE) {
            found.stable++;
            continue;
        }
        found = (census){found.stable, found.growing + 1, verdict, .direction = direction};
        assert_ok(lnse_tracks_fate(tracks, i, NULL, &points, report));
        assert_ok(lnse_tracks_point(tracks, i, 0, NULL, NULL, &found.k, NULL, report));
        assert_ok(
            lnse_tracks_point(tracks, i, points - 1, &found.bottom, NULL, NULL, NULL, report));
    }
    lnse_tracks_destroy(tracks);
    lnse_modes_destroy(modes);
    lnse_finder_destroy(finder);
    lnse_solver_destroy(solver);
    return found;
}

TEST(one_inviscid_mode_is_a_downstream_instability)
{
    const census found =
        census_of(case_solver(paper_case(2e-3, 0.0), LNSE_MODEL_LEE), NULL, 5.0, 0.0);
    assert_true(found.growing == 1 && found.stable >= 10);
    assert_true(found.verdict == LNSE_VERDICT_CONVECTIVE &&
                found.direction == LNSE_DIRECTION_DOWNSTREAM);
    assert_close(found.k, CMPLX(70.56128377, 31.74730127), 1e-8);
    assert_false(lnse_report_has_warning(test_report(), LNSE_WARNING_STABILITY));
}

TEST(viscosity_makes_every_mode_decay)
{
    const census found = census_of(case_solver(paper_case(2e-3, 1e6), LNSE_MODEL_LNSE),
                                   finder_of_box(-15.0, 50.0, -9.0, 9.0), 5.0, 0.0);
    assert_true(found.growing == 0 && found.stable >= 6);
}

TEST(the_depth_follows_the_largest_growth_rate)
{
    test_case thin = paper_case(5e-5, 0.0);
    thin.mach = -0.5;
    const census found = census_of(case_solver(thin, LNSE_MODEL_LEE), NULL, 40.0, 3.0);
    assert_true(found.growing == 1 && found.direction == LNSE_DIRECTION_UPSTREAM);
    assert_below(cimag(found.bottom), -40.0);
    assert_true(lnse_report_has_warning(test_report(), LNSE_WARNING_STABILITY));
}

TEST(the_other_convention_raises_omega)
{
    const si_duct si = paper_duct_in_si(2e-3, 1.35e6, LNSE_MODEL_LNSE);
    const census found =
        census_of(si.solver, finder_of_box(80.0, 110.0, -5.0, 5.0), 5.0 * si.hertz, 0.0);
    assert_true(found.growing == 1 && found.direction == LNSE_DIRECTION_DOWNSTREAM);
    assert_close(found.k, CMPLX(37.90910462, -0.00599565) / si.length, 1e-8);
    assert_below(0.0, cimag(found.bottom));
}

TEST(neutral_sound_is_stable_and_myers_gets_a_warning)
{
    const test_case hard = {0.5, .delta = 1e-3};
    assert_int_equal(census_of(case_solver(hard, LNSE_MODEL_MYERS), NULL, 12.0, 2.0).growing, 0);
    assert_false(lnse_report_has_warning(test_report(), LNSE_WARNING_STABILITY));
    census_of(case_solver(paper_case(1e-3, 0.0), LNSE_MODEL_MYERS), NULL, 5.0, 0.0);
    assert_true(lnse_report_has_warning(test_report(), LNSE_WARNING_STABILITY));
}

static lnse_modes *start_modes;

static lnse_status trace(void *solver)
{
    lnse_tracks *tracks = NULL;
    const lnse_status status = lnse_track_briggs_bers(solver, start_modes, &tracks, test_report());
    lnse_tracks_destroy(tracks);
    return status;
}

TEST(it_stops_for_bad_input_cancellation_and_memory)
{
    lnse_solver *solver = case_solver((test_case){0.0, 1e-3, .impedance = 2.0}, LNSE_MODEL_UNIFORM);
    start_modes = mode_near(solver, CMPLX(5.0, -0.1), 4.6, 0.0);
    assert_int_equal(trace(solver), LNSE_ERROR_ARGUMENT);
    lnse_modes_destroy(start_modes);
    assert_ok(lnse_refine_frequency(solver, 5.0, 4.6, 0.0, &start_modes, NULL));
    assert_int_equal(trace(solver), LNSE_ERROR_ARGUMENT);
    lnse_modes_destroy(start_modes);
    start_modes = mode_near(solver, 5.0, 4.6, 0.0);
    check_progress(solver, trace);
    assert_true(fail_each_allocation(trace, solver) > 1);
    lnse_modes_destroy(start_modes);
    lnse_solver_destroy(solver);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(one_inviscid_mode_is_a_downstream_instability),
        cmocka_unit_test(viscosity_makes_every_mode_decay),
        cmocka_unit_test(the_depth_follows_the_largest_growth_rate),
        cmocka_unit_test(the_other_convention_raises_omega),
        cmocka_unit_test(neutral_sound_is_stable_and_myers_gets_a_warning),
        cmocka_unit_test(it_stops_for_bad_input_cancellation_and_memory),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

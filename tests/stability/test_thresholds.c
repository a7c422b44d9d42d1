#include "support/stability.h"

typedef struct {
    double value;
    lnse_complex omega, k;
} threshold;

/* The only threshold, between these two verdicts. Destroys the thresholds. */
static threshold only_one(lnse_thresholds *thresholds, lnse_verdict below, lnse_verdict above)
{
    lnse_report *report = test_report();
    threshold found;
    assert_int_equal(lnse_thresholds_count(thresholds), 1);
    assert_ok(
        lnse_thresholds_point(thresholds, 0, &found.value, &found.omega, &found.k, NULL, report));
    for (size_t i = 0; i < 2; i++) {
        double interval[2];
        lnse_verdict verdict;
        assert_ok(lnse_thresholds_interval(thresholds, i, interval, &verdict, report));
        assert_int_equal(verdict, i == 0 ? below : above);
        assert_true(interval[1 - i] == found.value && interval[0] < interval[1]);
    }
    lnse_thresholds_destroy(thresholds);
    return found;
}

/* For all k if omega is 0. Destroys the solver and the finder. */
static threshold neutral_reynolds(lnse_solver *solver, lnse_finder *finder, const double range[2],
                                  double omega, double m)
{
    lnse_thresholds *found = NULL;
    const lnse_parameter reynolds = LNSE_PARAMETER_REYNOLDS;
    assert_ok(omega == 0.0 ? lnse_find_neutral(solver, finder, reynolds, LNSE_WALL_BOTH, range, m,
                                               &found, test_report())
                           : lnse_find_neutral_at(solver, finder, reynolds, LNSE_WALL_BOTH, range,
                                                  omega, m, &found, test_report()));
    lnse_solver_destroy(solver);
    lnse_finder_destroy(finder);
    return only_one(found, LNSE_VERDICT_STABLE, LNSE_VERDICT_UNSTABLE);
}

TEST(the_flow_turns_unstable_at_the_reference_reynolds_number)
{
    const threshold found = neutral_reynolds(case_solver(paper_case(5e-3, 1e7), LNSE_MODEL_LNSE),
                                             NULL, (double[]){1e5, 1e6}, 0.0, 0.0);
    assert_close(found.value, 3.66142e5, 2e-6);
    assert_close(found.k, 39.21, 2e-4);
    assert_close(found.omega, 6.221, 1e-4);
}

TEST(surface_modes_cross_the_real_axis)
{
    const si_duct si = paper_duct_in_si(2e-3, 1e6, LNSE_MODEL_LNSE);
    const threshold low = neutral_reynolds(si.solver, finder_of_box(50.0, 200.0, -1.0, 1.0),
                                           (double[]){5e5, 5e6}, 5.0 * si.hertz, 0.0);
    assert_close(low.value, 1.349305e6, 1e-6);
    assert_close(low.omega, 5.0 * si.hertz, 1e-10);
    const test_case fan = {0.5, 2e-4, 2.5e7, .impedance = CMPLX(2.0, 0.6)};
    const threshold high =
        neutral_reynolds(case_solver(fan, LNSE_MODEL_LNSE), finder_of_box(100.0, 400.0, -1.0, 1.0),
                         (double[]){3e6, 3e7}, 31.0, 24.0);
    assert_close(high.value, 1.048468e7, 1e-6);
    /* The finite differences share no equations with the elements, and find it neutral too. */
    test_case neutral = fan;
    neutral.reynolds = high.value;
    lnse_solver *solver = case_solver(neutral, LNSE_MODEL_LNSE);
    assert_ok(lnse_solver_set_method(solver, LNSE_METHOD_FINITE_DIFFERENCE, NULL));
    lnse_modes *modes = NULL;
    lnse_complex k;
    assert_true(lnse_refine_wavenumber(solver, 31.0, high.k, 24.0, &modes, NULL) >= 0);
    assert_ok(lnse_modes_value(modes, 0, NULL, &k, NULL, NULL));
    assert_close(k, creal(high.k), 1e-6);
    lnse_modes_destroy(modes);
    lnse_solver_destroy(solver);
}

/* Orszag, J. Fluid Mech. 50 (1971): Re = 5772.22 by the half height and the centreline speed. */
TEST(plane_poiseuille_flow_turns_unstable_where_it_is_known_to)
{
    const double mach = 1e-3;
    lnse_flow *flow = NULL;
    lnse_duct *duct = NULL;
    lnse_solver *solver = NULL;
    assert_ok(lnse_flow_create(NULL, &flow, NULL));
    assert_ok(lnse_flow_set_mach(flow, mach, NULL));
    assert_ok(lnse_flow_set_reynolds(flow, 1e6, NULL));
    assert_ok(lnse_flow_set_parabolic(flow, LNSE_WALL_BOTH, 0.0, NULL));
    assert_ok(lnse_duct_create(LNSE_GEOMETRY_CHANNEL, 0.0, flow, &duct, NULL));
    assert_ok(lnse_solver_create(duct, LNSE_MODEL_LNSE, &solver, NULL));
    const threshold found = neutral_reynolds(solver, finder_of_box(1.0, 4.0, -1.0, 1.0),
                                             (double[]){5e6, 3e7}, 0.0, 0.0);
    assert_close(0.5 * mach * found.value, 5772.22, 1e-5);
    assert_close(0.5 * found.k, 1.02056, 2e-5);
    lnse_duct_destroy(duct);
    lnse_flow_destroy(flow);
}

TEST(every_parameter_leads_back_to_the_same_neutral_flow)
{
    const struct {
        lnse_parameter parameter;
        double range[2], own;
        lnse_verdict below, above;
    } cases[] = {
        {LNSE_PARAMETER_MACH, {0.4, 0.55}, 0.5, LNSE_VERDICT_STABLE, LNSE_VERDICT_UNSTABLE},
        {LNSE_PARAMETER_RESISTANCE, {2.0, 5.0}, 3.0, LNSE_VERDICT_UNSTABLE, LNSE_VERDICT_STABLE},
    };
    lnse_solver *solver = case_solver(paper_case(5e-3, 3.66142e5), LNSE_MODEL_LNSE);
    lnse_finder *finder = finder_of_box(10.0, 100.0, -1.0, 1.0);
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        lnse_thresholds *found = NULL;
        assert_ok(lnse_find_neutral(solver, finder, cases[i].parameter, LNSE_WALL_OUTER,
                                    cases[i].range, 0.0, &found, test_report()));
        assert_close(only_one(found, cases[i].below, cases[i].above).value, cases[i].own, 1e-5);
    }
    lnse_finder_destroy(finder);
    lnse_solver_destroy(solver);
}

TEST(the_absolute_boundary_is_where_the_pinch_is_neutral)
{
    lnse_report *report = test_report();
    lnse_solver *solver = case_solver(paper_case(5e-3, 0.0), LNSE_MODEL_LEE);
    lnse_thresholds *thresholds = NULL;
    assert_ok(lnse_find_absolute_boundary(solver, NULL, LNSE_PARAMETER_THICKNESS, LNSE_WALL_BOTH,
                                          (double[]){4e-4, 1.6e-3}, 0.0, &thresholds, report));
    const threshold found = only_one(thresholds, LNSE_VERDICT_ABSOLUTE, LNSE_VERDICT_CONVECTIVE);
    lnse_solver_destroy(solver);
    solver = case_solver(paper_case(found.value, 0.0), LNSE_MODEL_LEE);
    lnse_pinches *pinches = NULL;
    lnse_complex omega;
    assert_true(lnse_find_pinches(solver, NULL, 0.0, &pinches, report) >= 0);
    assert_ok(lnse_pinches_point(pinches, 0, NULL, &omega, NULL, NULL, NULL, report));
    assert_close(omega, found.omega, 1e-7);
    lnse_pinches_destroy(pinches);
    lnse_solver_destroy(solver);
}

static lnse_verdict verdict_throughout(lnse_model model, const lnse_finder *finder,
                                       double impedance, lnse_status status)
{
    lnse_solver *solver = case_solver((test_case){0.5, 5e-3, .impedance = impedance}, model);
    lnse_thresholds *found = NULL;
    lnse_verdict verdict;
    assert_status(lnse_find_neutral(solver, finder, LNSE_PARAMETER_MACH, LNSE_WALL_BOTH,
                                    model == LNSE_MODEL_MYERS ? NULL : (double[]){0.3, 0.45}, 0.0,
                                    &found, test_report()),
                  status, "");
    assert_int_equal(lnse_thresholds_count(found), 0);
    assert_ok(lnse_thresholds_interval(found, 0, NULL, &verdict, test_report()));
    lnse_thresholds_destroy(found);
    lnse_solver_destroy(solver);
    return verdict;
}

TEST(a_range_without_a_threshold_has_one_verdict)
{
    assert_int_equal(verdict_throughout(LNSE_MODEL_LEE, NULL, 2.0, LNSE_OK), LNSE_VERDICT_UNSTABLE);
    assert_int_equal(verdict_throughout(LNSE_MODEL_LEE, NULL, 0.0, LNSE_OK), LNSE_VERDICT_STABLE);
    assert_int_equal(verdict_throughout(LNSE_MODEL_MYERS, NULL, 2.0, LNSE_OK),
                     LNSE_VERDICT_ILL_POSED);
    lnse_finder *finder = NULL;
    assert_ok(lnse_finder_create(&finder, NULL));
    assert_ok(lnse_finder_set_budget(finder, 10, NULL));
    assert_int_equal(verdict_throughout(LNSE_MODEL_LEE, finder, 0.0, LNSE_INCOMPLETE),
                     LNSE_VERDICT_UNKNOWN);
    lnse_finder_destroy(finder);
}

TEST(bad_input_is_refused)
{
    const struct {
        lnse_parameter parameter;
        lnse_wall wall;
        double range[2];
        lnse_status status;
        const char *words;
    } cases[] = {
        {LNSE_PARAMETER_OMEGA, LNSE_WALL_BOTH, {1.0, 2.0}, LNSE_ERROR_ARGUMENT, "parameter"},
        {(lnse_parameter)9, LNSE_WALL_BOTH, {1.0, 2.0}, LNSE_ERROR_ARGUMENT, "parameter"},
        {LNSE_PARAMETER_MACH, LNSE_WALL_BOTH, {0.5, 0.2}, LNSE_ERROR_ARGUMENT, "rise"},
        {LNSE_PARAMETER_MACH, LNSE_WALL_BOTH, {0.5, 1.2}, LNSE_ERROR_ARGUMENT, "range"},
        {LNSE_PARAMETER_REYNOLDS, LNSE_WALL_BOTH, {1e4, INFINITY}, LNSE_ERROR_ARGUMENT, "range"},
        {LNSE_PARAMETER_REYNOLDS, LNSE_WALL_BOTH, {1e4, 1e5}, LNSE_ERROR_UNSUPPORTED, "viscous"},
        {LNSE_PARAMETER_THICKNESS, LNSE_WALL_INNER, {1e-3, 1e-2}, LNSE_ERROR_ARGUMENT, "wall"},
        {LNSE_PARAMETER_RESISTANCE,
         LNSE_WALL_BOTH,
         {1.0, 2.0},
         LNSE_ERROR_UNSUPPORTED,
         "resistance"},
    };
    lnse_solver *solver = case_solver((test_case){0.5, 5e-3, .reynolds = 1e6}, LNSE_MODEL_LEE);
    lnse_thresholds *found = NULL;
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        assert_status(lnse_find_neutral(solver, NULL, cases[i].parameter, cases[i].wall,
                                        cases[i].range, 0.0, &found, test_report()),
                      cases[i].status, cases[i].words);
    }
    assert_status(lnse_find_neutral_at(solver, NULL, LNSE_PARAMETER_MACH, LNSE_WALL_BOTH, NULL,
                                       -1.0, 0.0, &found, test_report()),
                  LNSE_ERROR_ARGUMENT, "omega");
    assert_null(found);
    lnse_solver_destroy(solver);
}

static lnse_status find_neutral(void *solver)
{
    lnse_thresholds *found = NULL;
    lnse_finder *finder = NULL;
    TRY(lnse_finder_create(&finder, test_report()));
    assert_ok(lnse_finder_set_box(finder, (double[]){20.0, 50.0, -1.0, 1.0}, NULL));
    const lnse_status status =
        lnse_find_neutral(solver, finder, LNSE_PARAMETER_MACH, LNSE_WALL_BOTH, (double[]){0.4, 0.5},
                          0.0, &found, test_report());
    lnse_thresholds_destroy(found);
    lnse_finder_destroy(finder);
    return status;
}

TEST(it_can_be_cancelled_and_can_run_out_of_memory)
{
    lnse_solver *solver = case_solver(paper_case(5e-3, 0.0), LNSE_MODEL_MYERS);
    check_progress(solver, find_neutral);
    assert_true(fail_each_allocation(find_neutral, solver) > 5);
    lnse_solver_destroy(solver);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_flow_turns_unstable_at_the_reference_reynolds_number),
        cmocka_unit_test(surface_modes_cross_the_real_axis),
        cmocka_unit_test(plane_poiseuille_flow_turns_unstable_where_it_is_known_to),
        cmocka_unit_test(every_parameter_leads_back_to_the_same_neutral_flow),
        cmocka_unit_test(the_absolute_boundary_is_where_the_pinch_is_neutral),
        cmocka_unit_test(a_range_without_a_threshold_has_one_verdict),
        cmocka_unit_test(bad_input_is_refused),
        cmocka_unit_test(it_can_be_cancelled_and_can_run_out_of_memory),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

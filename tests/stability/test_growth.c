#include "support/stability.h"

typedef struct {
    lnse_verdict verdict;
    lnse_complex omegas[3]; /* at the wavenumbers asked for */
    double k, rate;         /* of the maximum; zeros if there is none */
    size_t bands;
    double band[2]; /* the last */
} summary;

static summary summarise(const lnse_solver *solver, const lnse_finder *finder, size_t count,
                         const double ks[], double m, lnse_status status)
{
    lnse_report *report = test_report();
    lnse_growth *growth = NULL;
    summary found = {0};
    lnse_report_clear(report);
    assert_status(lnse_find_growth(solver, finder, count, ks, m, &growth, report), status, "");
    assert_ok(lnse_growth_verdict(growth, &found.verdict, NULL, report));
    for (size_t i = 0; i < count; i++) {
        assert_ok(lnse_growth_point(growth, i, NULL, &found.omegas[i], NULL, NULL, report));
    }
    const lnse_status peak = lnse_growth_maximum(growth, &found.k, NULL, &found.rate, NULL, NULL);
    assert_true(peak == LNSE_OK || peak == LNSE_ERROR_SINGULAR);
    found.bands = lnse_growth_band_count(growth);
    if (found.bands > 0) {
        assert_ok(lnse_growth_band(growth, found.bands - 1, found.band, report));
    }
    lnse_growth_destroy(growth);
    return found;
}

static summary growth_of(test_case description, lnse_model model, double k, double m)
{
    lnse_solver *solver = case_solver(description, model);
    const summary found = summarise(solver, NULL, k != 0.0, &k, m, LNSE_OK);
    lnse_solver_destroy(solver);
    return found;
}

TEST(the_lnse_grow_in_one_band_and_restabilise)
{
    lnse_solver *solver = case_solver(paper_case(5e-3, 1e6), LNSE_MODEL_LNSE);
    const double k = 40.0;
    const summary found = summarise(solver, NULL, 1, &k, 0.0, LNSE_OK);
    assert_int_equal(found.verdict, LNSE_VERDICT_UNSTABLE);
    assert_close(found.omegas[0], CMPLX(5.5144505242, -0.8123494333), 1e-8);
    assert_close(found.rate, 0.89434224, 1e-8);
    assert_close(found.k, 53.970, 1e-5);
    assert_int_equal(found.bands, 1);
    const summary edges = summarise(solver, NULL, 2, found.band, 0.0, LNSE_OK);
    assert_below(fabs(cimag(edges.omegas[0])) + fabs(cimag(edges.omegas[1])), 1e-7);
    lnse_solver_destroy(solver);
}

TEST(viscosity_stabilises_the_flow)
{
    const summary weak = growth_of(paper_case(5e-3, 4e5), LNSE_MODEL_LNSE, 40.0, 0.0);
    assert_int_equal(weak.verdict, LNSE_VERDICT_UNSTABLE);
    assert_close(weak.omegas[0], CMPLX(6.2796329885, -0.0906670292), 1e-8);
    const summary damped = growth_of(paper_case(5e-3, 2e5), LNSE_MODEL_LNSE, 40.0, 0.0);
    assert_int_equal(damped.verdict, LNSE_VERDICT_STABLE);
    assert_close(damped.omegas[0], CMPLX(6.9916013082, 0.7472596115), 1e-8);
    assert_int_equal(damped.bands, 0);
    assert_below(damped.rate, 0.0);
}

TEST(a_band_that_falls_between_samples_is_found)
{
    const summary found = growth_of(paper_case(5e-3, 3.6615e5), LNSE_MODEL_LNSE, 0.0, 0.0);
    assert_int_equal(found.verdict, LNSE_VERDICT_UNSTABLE);
    assert_below(found.band[1] - found.band[0], 1.0);
    assert_close(found.k, 39.21, 2e-4);
}

/* Its band ends where the wave meets the critical layer's cut, as a separate count confirms. */
TEST(the_lee_stay_unstable_at_wavenumbers_as_large_as_the_layer_is_thin)
{
    const summary found = growth_of(paper_case(5e-3, 0.0), LNSE_MODEL_LEE, 40.0, 0.0);
    assert_close(found.omegas[0], CMPLX(3.6121269146, -1.1505566268), 1e-8);
    assert_true(found.band[0] == 0.0 && found.band[1] > 75.0 && found.band[1] < 77.0);
    const summary thin = growth_of(paper_case(5e-5, 0.0), LNSE_MODEL_LEE, 1000.0, 0.0);
    assert_below(cimag(thin.omegas[0]), -1.0);
}

TEST(od_has_bounded_growth_and_restabilises)
{
    const test_case soft = {0.5, 7e-3, 3e6, .resistance = 0.75, .mass = 0.01, .stiffness = 10.0};
    const summary full = growth_of(soft, LNSE_MODEL_LNSE, 40.0, 0.0);
    const summary od = growth_of(soft, LNSE_MODEL_OD, 40.0, 0.0);
    assert_close(full.omegas[0], CMPLX(6.0482146768, -0.3623294281), 1e-8);
    assert_close(od.omegas[0], CMPLX(6.0756418913, 0.0237386096), 1e-8);
    assert_int_equal(od.verdict, LNSE_VERDICT_UNSTABLE);
    assert_int_equal(od.bands, full.bands);
    assert_below(od.band[1], 40.0);
    assert_true(od.rate > 0.0 && od.rate < full.rate);
}

TEST(myers_is_ill_posed_and_grows_as_the_root_of_k)
{
    lnse_solver *solver = case_solver(paper_case(5e-3, 1e6), LNSE_MODEL_MYERS);
    const double ks[] = {1e5, 4e5};
    const summary found = summarise(solver, NULL, 2, ks, 0.0, LNSE_OK);
    assert_int_equal(found.verdict, LNSE_VERDICT_ILL_POSED);
    assert_true(lnse_report_has_warning(test_report(), LNSE_WARNING_STABILITY));
    assert_true(found.rate == 0.0 && found.band[1] == INFINITY);
    assert_close(cimag(found.omegas[1]) / cimag(found.omegas[0]), 2.0, 0.02);
    lnse_solver_destroy(solver);
    const summary viscous = growth_of(paper_case(5e-3, 1e6), LNSE_MODEL_VISCOUS_MYERS, 0.0, 0.0);
    assert_true(viscous.verdict == LNSE_VERDICT_ILL_POSED && viscous.rate == 0.0);
}

TEST(a_flow_with_no_boundary_layer_is_a_vortex_sheet_under_any_inviscid_model)
{
    const test_case plug = {0.5, 0.0, 0.0, .resistance = 3.0, .mass = 0.15, .stiffness = 1.15};
    const lnse_model models[] = {LNSE_MODEL_MYERS, LNSE_MODEL_LEE, LNSE_MODEL_MODIFIED_MYERS};
    lnse_finder *finder = finder_of_box(1.0, 100.0, -1.0, 1.0);
    for (size_t i = 0; i < 3; i++) {
        lnse_solver *solver = case_solver(plug, models[i]);
        const summary found = summarise(solver, finder, 0, NULL, 0.0, LNSE_OK);
        assert_int_equal(found.verdict, LNSE_VERDICT_ILL_POSED);
        lnse_solver_destroy(solver);
    }
    lnse_finder_destroy(finder);
}

TEST(the_longest_waves_against_the_flow_count_only_when_asked_for)
{
    lnse_solver *solver = case_solver(paper_case(5e-3, 3.6e5), LNSE_MODEL_LNSE);
    assert_int_equal(summarise(solver, NULL, 0, NULL, 0.0, LNSE_OK).verdict, LNSE_VERDICT_STABLE);
    assert_true(lnse_report_has_warning(test_report(), LNSE_WARNING_LEFT_OUT));
    lnse_finder *finder = finder_of_box(-1.0, -0.05, -1.0, 1.0);
    const summary found = summarise(solver, finder, 0, NULL, 0.0, LNSE_OK);
    assert_int_equal(found.verdict, LNSE_VERDICT_UNSTABLE);
    assert_below(found.rate, 1e-3);
    lnse_finder_destroy(finder);
    lnse_solver_destroy(solver);
}

TEST(still_air_and_hard_walls_are_stable)
{
    test_case still = paper_case(5e-3, 1e6);
    still.mach = 0.0;
    assert_int_equal(growth_of(still, LNSE_MODEL_MYERS, 0.0, 0.0).verdict, LNSE_VERDICT_STABLE);
    const test_case hard = {0.5, 5e-3, .reynolds = 1e5};
    assert_int_equal(growth_of(hard, LNSE_MODEL_MYERS, 0.0, 2.0).verdict, LNSE_VERDICT_STABLE);
    assert_int_equal(growth_of(hard, LNSE_MODEL_LEE, 0.0, 2.0).verdict, LNSE_VERDICT_STABLE);
}

TEST(reversing_the_flow_mirrors_the_curve)
{
    test_case annulus = paper_case(2e-3, 0.0);
    annulus.geometry = LNSE_GEOMETRY_ANNULUS;
    annulus.hub = 0.4;
    annulus.inner_impedance = 1.0;
    const summary forward = growth_of(annulus, LNSE_MODEL_LEE, 30.0, 7.0);
    annulus.mach = -0.5;
    const summary back = growth_of(annulus, LNSE_MODEL_LEE, -30.0, 7.0);
    assert_close(back.omegas[0], forward.omegas[0], 1e-8);
    assert_close(back.rate, forward.rate, 1e-8);
    assert_close(back.k, -forward.k, 1e-6);
    assert_close(back.band[0], -forward.band[1], 1e-3);
}

TEST(the_twin_waves_of_a_symmetric_channel_grow_like_one)
{
    test_case channel = {0.5, 2e-3, .geometry = LNSE_GEOMETRY_CHANNEL, .impedance = 2.0};
    const summary one = growth_of(channel, LNSE_MODEL_LEE, 0.0, 0.0);
    channel.inner_impedance = 2.0;
    lnse_solver *solver = case_solver(channel, LNSE_MODEL_LEE);
    /* A double root has half the digits. */
    const summary two = summarise(solver, NULL, 0, NULL, 0.0, LNSE_INACCURATE);
    lnse_solver_destroy(solver);
    assert_close(two.rate, one.rate, 1e-7);
    assert_close(two.k, one.k, 1e-5);
}

TEST(si_units_and_the_other_convention_agree)
{
    const si_duct si = paper_duct_in_si(5e-3, 1e6, LNSE_MODEL_LNSE);
    lnse_finder *finder = finder_of_box(20.0 / si.length, 70.0 / si.length, -1.0, 1.0);
    const double k = 40.0 / si.length;
    const summary found = summarise(si.solver, finder, 1, &k, 0.0, LNSE_OK);
    assert_close(found.omegas[0], si.hertz * CMPLX(5.5144505242, 0.8123494333), 1e-8);
    assert_close(found.rate, 0.89434224 * 2.0 * PI * si.hertz, 1e-8);
    assert_close(found.k * si.length, 53.970, 1e-5);
    assert_true(found.band[0] == 0.0 && found.band[1] == INFINITY);
    lnse_finder_destroy(finder);
    lnse_solver_destroy(si.solver);
}

TEST(the_maximum_of_a_range_may_be_at_its_end)
{
    lnse_solver *solver = case_solver(paper_case(5e-3, 0.0), LNSE_MODEL_LEE);
    lnse_finder *finder = finder_of_box(40.0, 60.0, -1.0, 1.0);
    const summary found = summarise(solver, finder, 0, NULL, 0.0, LNSE_OK);
    assert_true(found.k == 40.0);
    assert_close(found.rate, 1.1505566268, 1e-8);
    lnse_finder_destroy(finder);
    lnse_solver_destroy(solver);
}

TEST(an_incomplete_search_never_says_stable)
{
    lnse_solver *solver = case_solver((test_case){0.5, .delta = 5e-3}, LNSE_MODEL_LEE);
    lnse_finder *finder = NULL;
    assert_ok(lnse_finder_create(&finder, NULL));
    assert_ok(lnse_finder_set_budget(finder, 10, NULL));
    assert_int_equal(summarise(solver, finder, 0, NULL, 0.0, LNSE_INCOMPLETE).verdict,
                     LNSE_VERDICT_UNKNOWN);
    lnse_finder_destroy(finder);
    lnse_solver_destroy(solver);
}

TEST(doubtful_liners_and_models_are_named)
{
    growth_of((test_case){0.5, 5e-3, .impedance = CMPLX(2.0, 0.6)}, LNSE_MODEL_LEE, 0.0, 0.0);
    assert_true(lnse_report_has_warning(test_report(), LNSE_WARNING_ACAUSAL));
    lnse_solver *solver = case_solver(paper_case(5e-3, 1e6), LNSE_MODEL_HF);
    lnse_growth *growth = NULL;
    lnse_report_clear(test_report());
    assert_true(lnse_find_growth(solver, NULL, 0, NULL, 0.0, &growth, test_report()) >= 0);
    assert_true(lnse_report_has_warning(test_report(), LNSE_WARNING_STABILITY));
    lnse_growth_destroy(growth);
    lnse_solver_destroy(solver);
    solver = case_solver((test_case){0.0, 5e-3, .impedance = -2.0}, LNSE_MODEL_UNIFORM);
    assert_int_equal(summarise(solver, NULL, 0, NULL, 0.0, LNSE_INCOMPLETE).verdict,
                     LNSE_VERDICT_UNSTABLE);
    assert_true(lnse_report_has_warning(test_report(), LNSE_WARNING_ACTIVE));
    lnse_solver_destroy(solver);
}

TEST(bad_input_is_refused)
{
    lnse_report *report = test_report();
    lnse_solver *solver = case_solver(paper_case(5e-3, 0.0), LNSE_MODEL_LEE);
    lnse_growth *growth = NULL;
    const double bad = NAN;
    assert_status(lnse_find_growth(NULL, NULL, 0, NULL, 0.0, &growth, report), LNSE_ERROR_ARGUMENT,
                  "solver");
    assert_status(lnse_find_growth(solver, NULL, 1, NULL, 0.0, &growth, report),
                  LNSE_ERROR_ARGUMENT, "ks");
    assert_status(lnse_find_growth(solver, NULL, 1, &bad, 0.0, &growth, report),
                  LNSE_ERROR_ARGUMENT, "k");
    assert_status(lnse_find_growth(solver, NULL, 0, NULL, 0.5, &growth, report),
                  LNSE_ERROR_ARGUMENT, "m");
    assert_status(lnse_growth_maximum(NULL, NULL, NULL, NULL, NULL, report), LNSE_ERROR_ARGUMENT,
                  "growth");
    lnse_liner *table = NULL;
    assert_ok(lnse_liner_create(NULL, &table, report));
    assert_ok(
        lnse_liner_set_table(table, 2, (double[]){1.0, 9.0}, (lnse_complex[]){2.0, 3.0}, report));
    assert_ok(lnse_solver_set_liner(solver, LNSE_WALL_OUTER, table, report));
    assert_status(lnse_find_growth(solver, NULL, 0, NULL, 0.0, &growth, report),
                  LNSE_ERROR_UNSUPPORTED, "complex frequenc");
    assert_null(growth);
    lnse_liner_destroy(table);
    lnse_solver_destroy(solver);
}

static lnse_status find_growth(void *solver)
{
    lnse_growth *growth = NULL;
    lnse_finder *finder = NULL;
    TRY(lnse_finder_create(&finder, test_report()));
    assert_ok(lnse_finder_set_box(finder, (double[]){20.0, 80.0, -1.0, 1.0}, NULL));
    const lnse_status status =
        lnse_find_growth(solver, finder, 0, NULL, 0.0, &growth, test_report());
    lnse_growth_destroy(growth);
    lnse_finder_destroy(finder);
    return status;
}

TEST(it_can_be_cancelled_and_can_run_out_of_memory)
{
    lnse_solver *solver = case_solver(paper_case(5e-3, 0.0), LNSE_MODEL_MYERS);
    check_progress(solver, find_growth);
    assert_true(fail_each_allocation(find_growth, solver) > 5);
    lnse_solver_destroy(solver);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_lnse_grow_in_one_band_and_restabilise),
        cmocka_unit_test(viscosity_stabilises_the_flow),
        cmocka_unit_test(a_band_that_falls_between_samples_is_found),
        cmocka_unit_test(the_lee_stay_unstable_at_wavenumbers_as_large_as_the_layer_is_thin),
        cmocka_unit_test(od_has_bounded_growth_and_restabilises),
        cmocka_unit_test(myers_is_ill_posed_and_grows_as_the_root_of_k),
        cmocka_unit_test(a_flow_with_no_boundary_layer_is_a_vortex_sheet_under_any_inviscid_model),
        cmocka_unit_test(the_longest_waves_against_the_flow_count_only_when_asked_for),
        cmocka_unit_test(still_air_and_hard_walls_are_stable),
        cmocka_unit_test(reversing_the_flow_mirrors_the_curve),
        cmocka_unit_test(the_twin_waves_of_a_symmetric_channel_grow_like_one),
        cmocka_unit_test(si_units_and_the_other_convention_agree),
        cmocka_unit_test(the_maximum_of_a_range_may_be_at_its_end),
        cmocka_unit_test(an_incomplete_search_never_says_stable),
        cmocka_unit_test(doubtful_liners_and_models_are_named),
        cmocka_unit_test(bad_input_is_refused),
        cmocka_unit_test(it_can_be_cancelled_and_can_run_out_of_memory),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

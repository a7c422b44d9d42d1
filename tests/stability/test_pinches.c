#include "support/stability.h"

enum { MOST = 16 };

typedef struct {
    lnse_verdict verdict;
    double box[4];
    size_t count;
    lnse_saddle kinds[MOST];
    lnse_complex omegas[MOST], ks[MOST];
} saddles;

/* Destroys the solver and the finder. */
static saddles saddles_of(lnse_solver *solver, lnse_finder *finder, double m)
{
    lnse_report *report = test_report();
    lnse_pinches *pinches = NULL;
    saddles found = {0};
    assert_ok(lnse_find_pinches(solver, finder, m, &pinches, report));
    assert_ok(lnse_pinches_verdict(pinches, &found.verdict, found.box, report));
    found.count = lnse_pinches_count(pinches);
    assert_true(found.count <= MOST);
    for (size_t i = 0; i < found.count; i++) {
        assert_ok(lnse_pinches_point(pinches, i, &found.kinds[i], &found.omegas[i], &found.ks[i],
                                     NULL, NULL, report));
    }
    assert_status(lnse_pinches_point(pinches, found.count, NULL, NULL, NULL, NULL, NULL, report),
                  LNSE_ERROR_ARGUMENT, "index");
    lnse_pinches_destroy(pinches);
    lnse_finder_destroy(finder);
    lnse_solver_destroy(solver);
    return found;
}

TEST(a_thin_layer_is_absolutely_unstable_at_a_high_reynolds_number)
{
    const saddles found =
        saddles_of(case_solver(paper_case(5e-4, 1e9), LNSE_MODEL_LNSE), NULL, 0.0);
    assert_int_equal(found.verdict, LNSE_VERDICT_ABSOLUTE);
    assert_int_equal(found.kinds[0], LNSE_SADDLE_PINCH);
    assert_close(found.omegas[0], CMPLX(7.1707604, -0.4228394), 1e-8);
    assert_close(found.ks[0], CMPLX(36.6315, 147.3641), 5e-7);
    assert_true(found.box[1] > 7.2 && found.box[2] < -0.43 && found.box[3] > -0.42);
}

TEST(viscosity_leaves_it_convective_in_any_units)
{
    const si_duct si = paper_duct_in_si(5e-4, 1e8, LNSE_MODEL_LNSE);
    const saddles found = saddles_of(si.solver, NULL, 0.0);
    assert_int_equal(found.verdict, LNSE_VERDICT_CONVECTIVE);
    assert_int_equal(found.kinds[0], LNSE_SADDLE_PINCH);
    assert_close(found.omegas[0], si.hertz * CMPLX(8.4289111, -1.4646974), 1e-8);
    assert_close(found.ks[0], CMPLX(34.4367, -152.6565) / si.length, 5e-7);
    assert_true(found.box[2] == 0.0 && found.box[3] > si.hertz);
}

TEST(reversing_the_flow_mirrors_the_pinch)
{
    test_case thin = paper_case(2e-4, 0.0);
    const saddles forward = saddles_of(case_solver(thin, LNSE_MODEL_LEE), NULL, 5.0);
    thin.mach = -0.5;
    const saddles back = saddles_of(case_solver(thin, LNSE_MODEL_LEE), NULL, 5.0);
    assert_true(forward.verdict == LNSE_VERDICT_ABSOLUTE && back.verdict == LNSE_VERDICT_ABSOLUTE);
    assert_close(back.omegas[0], forward.omegas[0], 1e-8);
    assert_close(back.ks[0], -forward.ks[0], 1e-6);
}

/* On its way upstream one of the two wavenumbers stops short, in the row of cut-off modes. */
TEST(a_very_thin_layer_pinches_far_up_the_imaginary_axis)
{
    test_case thin = paper_case(1e-5, 0.0);
    thin.resistance = 1.0;
    const saddles found = saddles_of(case_solver(thin, LNSE_MODEL_MODIFIED_MYERS), NULL, 0.0);
    assert_true(found.verdict == LNSE_VERDICT_ABSOLUTE && found.count == 1);
    assert_below(1000.0, cimag(found.ks[0]));
}

/* Rienstra, Fundamentals of Duct Acoustics (2015): Z = omega K makes alpha a double root. */
TEST(the_saddles_of_a_cremer_optimum_are_no_pinches)
{
    const double omega = 5.0;
    const lnse_complex alpha = CMPLX(2.98038, 1.27960);
    const test_case cremer = {0.0, 1e-3, .resistance = omega * 0.28330,
                              .stiffness = omega * omega * 0.12163};
    const saddles found = saddles_of(case_solver(cremer, LNSE_MODEL_UNIFORM),
                                     finder_of_box(4.5, 5.5, -0.5, 0.5), 0.0);
    assert_int_equal(found.verdict, LNSE_VERDICT_STABLE);
    assert_int_equal(found.count, 2);
    for (size_t i = 0; i < 2; i++) {
        const double side = found.kinds[i] == LNSE_SADDLE_DOWNSTREAM ? 1.0 : -1.0;
        assert_close(found.omegas[i], omega, 1e-4);
        assert_close(found.ks[i], side * csqrt(omega * omega - alpha * alpha), 1e-4);
    }
    assert_int_equal(found.kinds[0] + found.kinds[1],
                     LNSE_SADDLE_DOWNSTREAM + LNSE_SADDLE_UPSTREAM);
}

TEST(sound_pinches_at_cut_off)
{
    const test_case hard = {0.6, 1e-3, .geometry = LNSE_GEOMETRY_CHANNEL};
    const saddles found =
        saddles_of(case_solver(hard, LNSE_MODEL_UNIFORM), finder_of_box(1.0, 9.0, -0.5, 0.5), 0.0);
    assert_int_equal(found.verdict, LNSE_VERDICT_STABLE);
    assert_int_equal(found.count, 3);
    for (size_t i = 0; i < 3; i++) {
        const double order = round(creal(found.omegas[i]) / (0.8 * PI));
        assert_int_equal(found.kinds[i], LNSE_SADDLE_PINCH);
        assert_close(found.omegas[i], 0.8 * PI * order, 1e-8);
        assert_close(found.ks[i], -0.75 * PI * order, 1e-6);
    }
}

TEST(myers_has_no_verdict_but_ill_posed)
{
    const saddles found =
        saddles_of(case_solver(paper_case(5e-3, 0.0), LNSE_MODEL_MYERS), NULL, 0.0);
    assert_int_equal(found.verdict, LNSE_VERDICT_ILL_POSED);
    assert_string_equal(lnse_verdict_name(found.verdict), "ill-posed");
    assert_null(lnse_verdict_name((lnse_verdict)6));
}

static lnse_status find_pinches(void *solver)
{
    lnse_pinches *pinches = NULL;
    lnse_finder *finder = NULL;
    TRY(lnse_finder_create(&finder, test_report()));
    assert_ok(lnse_finder_set_box(finder, (double[]){2.0, 3.0, 0.0, 1.0}, NULL));
    const lnse_status status = lnse_find_pinches(solver, finder, 0.0, &pinches, test_report());
    lnse_pinches_destroy(pinches);
    lnse_finder_destroy(finder);
    return status;
}

TEST(it_can_be_cancelled_and_can_run_out_of_memory)
{
    lnse_solver *solver = case_solver(paper_case(1e-3, 0.0), LNSE_MODEL_LEE);
    check_progress(solver, find_pinches);
    lnse_solver_destroy(solver);
    solver = case_solver((test_case){0.0, 1e-3, .impedance = 2.0}, LNSE_MODEL_UNIFORM);
    assert_true(fail_each_allocation(find_pinches, solver) > 3);
    lnse_solver_destroy(solver);
}

TEST(a_box_that_cannot_be_searched_is_refused)
{
    lnse_solver *solver = case_solver((test_case){.delta = 1e-3}, LNSE_MODEL_UNIFORM);
    lnse_pinches *pinches = NULL;
    lnse_finder *huge = finder_of_box(0.0, 500.0, -50.0, 50.0);
    lnse_finder *negative = finder_of_box(-5.0, -1.0, -1.0, 1.0);
    assert_status(lnse_find_pinches(solver, huge, 0.0, &pinches, test_report()), LNSE_ERROR_LIMIT,
                  "too large");
    assert_status(lnse_find_pinches(solver, negative, 0.0, &pinches, test_report()),
                  LNSE_ERROR_ARGUMENT, "positive");
    assert_null(pinches);
    lnse_finder_destroy(huge);
    lnse_finder_destroy(negative);
    lnse_solver_destroy(solver);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_thin_layer_is_absolutely_unstable_at_a_high_reynolds_number),
        cmocka_unit_test(viscosity_leaves_it_convective_in_any_units),
        cmocka_unit_test(reversing_the_flow_mirrors_the_pinch),
        cmocka_unit_test(a_very_thin_layer_pinches_far_up_the_imaginary_axis),
        cmocka_unit_test(the_saddles_of_a_cremer_optimum_are_no_pinches),
        cmocka_unit_test(sound_pinches_at_cut_off),
        cmocka_unit_test(myers_has_no_verdict_but_ill_posed),
        cmocka_unit_test(it_can_be_cancelled_and_can_run_out_of_memory),
        cmocka_unit_test(a_box_that_cannot_be_searched_is_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

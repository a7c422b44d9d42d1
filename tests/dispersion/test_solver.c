#include "dispersion/dispersion.h"
#include "support/cases.h"

enum { POINTS = 600 };

static const test_case plain = {.mach = 0.5, .delta = 7e-3, .reynolds = 1e6};

TEST(silly_arguments_are_named_and_leave_the_outputs_alone)
{
    lnse_report *r = test_report();
    lnse_solver *solver = case_solver(plain, LNSE_MODEL_LNSE);
    lnse_complex z = 7.0;
    assert_status(lnse_solver_create(NULL, LNSE_MODEL_LNSE, &solver, r), LNSE_ERROR_ARGUMENT,
                  "duct is NULL");
    assert_status(lnse_solver_create(&solver->duct, (lnse_model)9, &solver, r), LNSE_ERROR_ARGUMENT,
                  "model is 9");
    assert_status(lnse_solver_set_tolerance(solver, NAN, r), LNSE_ERROR_ARGUMENT,
                  "tolerance is nan");
    assert_status(lnse_solver_set_grid(solver, 1000000, 0.0, r), LNSE_ERROR_ARGUMENT, "points");
    assert_status(lnse_solver_set_threads(solver, 0, r), LNSE_ERROR_ARGUMENT, "threads is 0");
    assert_status(lnse_solver_set_simd(solver, (lnse_simd)7, r), LNSE_ERROR_ARGUMENT, "simd is 7");
    assert_status(lnse_solver_impedance(solver, LNSE_WALL_OUTER, 0.0, 1.0, 0.0, &z, NULL, r),
                  LNSE_ERROR_ARGUMENT, "omega");
    assert_status(lnse_solver_impedance(solver, LNSE_WALL_OUTER, 1.0, INFINITY, 0.0, &z, NULL, r),
                  LNSE_ERROR_ARGUMENT, "k is inf");
    assert_status(lnse_solver_impedance(solver, LNSE_WALL_OUTER, 1.0, 1.0, 0.5, &z, NULL, r),
                  LNSE_ERROR_ARGUMENT, "m is 0.5");
    assert_status(lnse_solver_impedance(solver, LNSE_WALL_INNER, 1.0, 1.0, 0.0, &z, NULL, r),
                  LNSE_ERROR_ARGUMENT, "wall");
    assert_status(lnse_solver_impedance(solver, LNSE_WALL_OUTER, 1.0, 1.0, 0.0, NULL, NULL, r),
                  LNSE_ERROR_ARGUMENT, "impedance is NULL");
    assert_status(lnse_solver_impedance(solver, LNSE_WALL_OUTER, 5e4, 1.0, 0.0, &z, NULL, r),
                  LNSE_ERROR_LIMIT, "elements");
    assert_close(z, 7.0, 0.0);
    assert_ok(lnse_solver_impedance(solver, LNSE_WALL_OUTER, 1.0, 1.0, 0.0, &z, NULL, r));
    lnse_solver_destroy(solver);
}

static int stop_halfway(double fraction, void *context)
{
    *(double *)context = fraction;
    return fraction > 0.4;
}

TEST(an_array_call_marks_singular_points_and_ignores_the_thread_count)
{
    static lnse_complex ks[POINTS];
    static lnse_complex values[2][POINTS];
    static double errors[POINTS];
    for (size_t i = 0; i < POINTS; i++) {
        ks[i] = CMPLX((double)i - 290.0, i == 300 ? 0.0 : 3.0);
    }
    lnse_solver *solver = case_solver(plain, LNSE_MODEL_LEE);
    for (int threads = 1; threads <= 2; threads++) {
        assert_ok(lnse_solver_set_threads(solver, threads, test_report()));
        assert_status(lnse_solver_impedances(solver, LNSE_WALL_OUTER, 5.0, POINTS, ks, 1.0,
                                             values[threads - 1], errors, test_report()),
                      LNSE_INCOMPLETE, "k = 10");
        assert_true(isinf(errors[300]) && errors[301] <= 1e-8);
    }
    assert_memory_equal(values[0], values[1], sizeof values[0]);
    double heard = 0.0;
    assert_ok(lnse_solver_set_progress(solver, stop_halfway, &heard, test_report()));
    assert_status(lnse_solver_impedances(solver, LNSE_WALL_OUTER, 6.0, POINTS, ks, 1.0, values[1],
                                         NULL, test_report()),
                  LNSE_ERROR_CANCELLED, "cancelled");
    assert_true(heard > 0.4 && heard < 1.0);
    assert_memory_equal(values[0], values[1], sizeof values[0]);
    lnse_solver_destroy(solver);
}

static lnse_status use_every_call(void *context)
{
    const lnse_solver *like = context;
    const lnse_complex ks[] = {26.0 - 14.0 * I, 1.0};
    const double radius = 0.9;
    lnse_complex values[2];
    lnse_solver *solver = NULL;
    TRY(lnse_solver_create(&like->duct, like->model, &solver, test_report()));
    lnse_status status = lnse_solver_impedances(solver, LNSE_WALL_OUTER, 5.0, 2, ks, 2.0, values,
                                                NULL, test_report());
    if (status >= 0) {
        status = lnse_solver_shape(solver, 5.0, 1.0, 2.0, LNSE_FIELD_PRESSURE, 1, &radius, values,
                                   NULL, test_report());
    }
    lnse_solver_destroy(solver);
    return status;
}

TEST(each_allocation_may_fail)
{
    for (lnse_model model = LNSE_MODEL_LNSE; model <= LNSE_MODEL_RESOLVED; model++) {
        lnse_solver *solver = case_solver(plain, model);
        assert_true(fail_each_allocation(use_every_call, solver) >= 3);
        lnse_solver_destroy(solver);
    }
}

/* The finder adds up contour integrals from values that come from different meshes. */
TEST(the_dispersion_function_is_analytic_whatever_the_mesh)
{
    enum { AROUND = 24 };
    const lnse_model models[] = {LNSE_MODEL_LNSE, LNSE_MODEL_LEE, LNSE_MODEL_RESOLVED};
    for (size_t i = 0; i < 12; i++) {
        const test_case duct = {.mach = 0.4,
                                .delta = i % 3 < 2 && i >= 6 ? 0.08 : 4e-3,
                                .reynolds = 1e6,
                                .geometry =
                                    i % 2 == 0 ? LNSE_GEOMETRY_CYLINDER : LNSE_GEOMETRY_CHANNEL,
                                .impedance = 1.0};
        lnse_solver *solver = case_solver(duct, models[i % 3]);
        dispersion d = vscl_dispersion(solver, 10.0, 20.0);
        scaled_value centre;
        assert_ok(
            vscl_dispersion_at(&d, (wave){10.0, -12.0 + 5.0 * I, 4.0}, &centre, test_report()));
        lnse_complex mean = 0.0;
        for (int j = 0; j < AROUND; j++) {
            scaled_value value;
            d.tolerance = j % 2 == 0 ? 1e-8 : 1e-11;
            assert_ok(vscl_dispersion_at(
                &d, (wave){10.0, -12.0 + 5.0 * I + cexp(2.0 * PI * I * j / AROUND), 4.0}, &value,
                test_report()));
            mean += value.value * exp(value.log_scale - centre.log_scale) / AROUND;
        }
        assert_close(mean, centre.value, 1e-6);
        lnse_solver_destroy(solver);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(silly_arguments_are_named_and_leave_the_outputs_alone),
        cmocka_unit_test(an_array_call_marks_singular_points_and_ignores_the_thread_count),
        cmocka_unit_test(each_allocation_may_fail),
        cmocka_unit_test(the_dispersion_function_is_analytic_whatever_the_mesh),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

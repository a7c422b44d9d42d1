/* tests/campaign/two_port.py and examples/freefem solve liners with the two-port. */
#include "support/cases.h"

static const test_case three_modes = {.mach = 0.5, .delta = 4e-3, .reynolds = 1e5};

static lnse_complex value_of(const lnse_two_port *port, lnse_wall wall,
                             lnse_coefficient coefficient, lnse_complex k)
{
    lnse_complex sum;
    assert_ok(lnse_two_port_constant(port, wall, coefficient, &sum, test_report()));
    assert_true(coefficient >= LNSE_COEFFICIENT_C || sum == 0.0);
    for (size_t j = 0; j < lnse_two_port_pole_count(port, wall, coefficient); j++) {
        lnse_complex pole;
        lnse_complex residue;
        lnse_end end;
        assert_ok(
            lnse_two_port_pole(port, wall, coefficient, j, &pole, &residue, &end, test_report()));
        assert_int_equal(end, cimag(pole) < 0.0 ? LNSE_END_UPSTREAM : LNSE_END_DOWNSTREAM);
        sum += residue / (k - pole);
    }
    return sum;
}

static lnse_complex impedance_of(const lnse_solver *solver, lnse_complex k)
{
    lnse_complex z;
    assert_ok(lnse_solver_impedance(solver, LNSE_WALL_OUTER, 10, k, 2, &z, NULL, test_report()));
    return z;
}

TEST(uniform_flow_behind_it_has_the_true_response_to_long_and_short_waves)
{
    lnse_solver *solver = case_solver(three_modes, LNSE_MODEL_LNSE);
    lnse_solver *uniform = case_solver(three_modes, LNSE_MODEL_UNIFORM);
    lnse_two_port *port = NULL;
    lnse_report_clear(test_report());
    assert_ok(lnse_two_port_create(solver, 10, 2, 0, &port, test_report()));
    assert_false(lnse_report_has_warning(test_report(), LNSE_WARNING_FIT));
    const lnse_complex ks[] = {-500, -90, -30, -17 - I, -10 - I, 1 + I, 5 + I, 12, 27, 70, 400};
    for (size_t i = 0; i < COUNT_OF(ks); i++) {
        lnse_complex at[4];
        for (lnse_coefficient n = LNSE_COEFFICIENT_A; n <= LNSE_COEFFICIENT_D; n++) {
            at[n] = value_of(port, LNSE_WALL_OUTER, n, ks[i]);
        }
        const lnse_complex host =
            at[3] + at[1] * at[2] / (1.0 / impedance_of(uniform, ks[i]) - at[0]);
        assert_close(host, impedance_of(solver, ks[i]), 0.03);
    }
    lnse_two_port_destroy(port);
    lnse_solver_destroy(uniform);
    lnse_solver_destroy(solver);
}

/* The core damps the first upstream mode by 0.01 over a radius, and a host's core does not. The
 * tightest fit adds least of its own. */
TEST(the_error_includes_the_damping_in_the_core_and_a_large_one_is_warned_of)
{
    test_case c = three_modes;
    double errors[2];
    for (int i = 0; i < 2; i++) {
        lnse_solver *solver = case_solver(c, LNSE_MODEL_LNSE);
        lnse_two_port *port = NULL;
        lnse_report_clear(test_report());
        assert_ok(lnse_two_port_create(solver, 10, 2, 1e-4, &port, test_report()));
        assert_int_equal(lnse_report_has_warning(test_report(), LNSE_WARNING_FIT), i);
        assert_ok(lnse_two_port_error(port, LNSE_WALL_BOTH, &errors[i], test_report()));
        lnse_two_port_destroy(port);
        lnse_solver_destroy(solver);
        c.reynolds /= 10.0;
    }
    assert_close(errors[0], 0.01, 0.5);
    assert_close(errors[1], 0.1, 0.5);
}

TEST(a_duct_that_carries_no_sound_has_one_too)
{
    lnse_solver *solver = case_solver(three_modes, LNSE_MODEL_HF);
    lnse_two_port *port = NULL;
    double error;
    assert_ok(lnse_two_port_create(solver, 4, 8, 0, &port, test_report()));
    assert_ok(lnse_two_port_error(port, LNSE_WALL_OUTER, &error, test_report()));
    assert_below(error, 0.01);
    lnse_two_port_destroy(port);
    lnse_solver_destroy(solver);
}

TEST(silly_input_is_refused)
{
    lnse_report *r = test_report();
    const lnse_status bad = LNSE_ERROR_ARGUMENT;
    const lnse_wall outer = LNSE_WALL_OUTER;
    lnse_solver *solver = case_solver(three_modes, LNSE_MODEL_MYERS);
    lnse_two_port *port = NULL;
    lnse_complex value;
    double error;
    assert_status(lnse_two_port_create(NULL, 10, 2, 0, &port, r), bad, "solver");
    assert_status(lnse_two_port_create(solver, -1, 2, 0, &port, r), bad, "omega");
    assert_status(lnse_two_port_create(solver, 10, 0.5, 0, &port, r), bad, "m is");
    assert_status(lnse_two_port_create(solver, 10, 2, NAN, &port, r), bad, "tolerance");
    assert_null(port);
    assert_ok(lnse_two_port_create(solver, 10, 2, 0, &port, r));
    assert_status(lnse_two_port_error(port, LNSE_WALL_INNER, &error, r), bad, "wall");
    assert_status(lnse_two_port_constant(port, outer, 4, &value, r), bad, "coefficient");
    assert_status(lnse_two_port_pole(port, outer, LNSE_COEFFICIENT_A, 0, NULL, NULL, NULL, r), bad,
                  "index");
    assert_int_equal(lnse_two_port_pole_count(NULL, outer, LNSE_COEFFICIENT_D), 0);
    lnse_two_port_destroy(port);
    lnse_two_port_destroy(NULL);
    lnse_solver_destroy(solver);
}

static lnse_status create(void *solver)
{
    lnse_two_port *port = NULL;
    const lnse_status status = lnse_two_port_create(solver, 2, 0, 1e-2, &port, test_report());
    lnse_two_port_destroy(port);
    return status;
}

TEST(each_allocation_may_fail)
{
    lnse_solver *solver = case_solver((test_case){.delta = 4e-3}, LNSE_MODEL_UNIFORM);
    assert_true(fail_each_allocation(create, solver) > 5);
    lnse_solver_destroy(solver);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(uniform_flow_behind_it_has_the_true_response_to_long_and_short_waves),
        cmocka_unit_test(the_error_includes_the_damping_in_the_core_and_a_large_one_is_warned_of),
        cmocka_unit_test(a_duct_that_carries_no_sound_has_one_too),
        cmocka_unit_test(silly_input_is_refused),
        cmocka_unit_test(each_allocation_may_fail),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

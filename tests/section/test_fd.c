#include "duct/duct.h"
#include "section/fd/fd.h"
#include "support/cases.h"
#include "support/flows.h"

static const test_case PAPER = {.mach = 0.5, .delta = 7e-3, .reynolds = 1e6};

static section_problem problem_of(const lnse_duct *duct, wave w)
{
    return (section_problem){
        .section = &duct->section, .w = w, .start = {1.0, 0.0}, .anchor = 0.05};
}

static wall_response respond(section_problem problem, size_t points)
{
    wall_response response;
    assert_ok(
        vscl_fd_solve(&problem, (fd_grid){points, 0.0, true}, &response, NULL, test_report()));
    return response;
}

static lnse_complex impedance_of(wall_response response)
{
    return response.state.p / response.state.v;
}

static lnse_solver *solver_of(const lnse_duct *duct, size_t points)
{
    lnse_solver *solver = NULL;
    assert_ok(lnse_solver_create(duct, LNSE_MODEL_LNSE, &solver, test_report()));
    if (points > 0) {
        assert_ok(lnse_solver_set_method(solver, LNSE_METHOD_FINITE_DIFFERENCE, test_report()));
        assert_ok(lnse_solver_set_grid(solver, points, 0.0, test_report()));
        assert_ok(lnse_solver_set_tolerance(solver, 1e-4, test_report()));
    }
    return solver;
}

TEST(the_reference_impedances_are_met_with_honest_errors)
{
    reference table;
    reference_open(&table, "wall_impedance.csv");
    int rows = 0;
    while (reference_next(&table)) {
        if (reference_model(&table) != LNSE_MODEL_LNSE) {
            continue;
        }
        lnse_duct *duct = case_duct(case_of_row(&table));
        const wave w = {reference_complex(&table, "omega"), reference_complex(&table, "k"),
                        reference_real(&table, "m")};
        const lnse_complex exact = reference_complex(&table, "z");
        assert_close(impedance_of(respond(problem_of(duct, w), rows++ == 0 ? 8000 : 2000)), exact,
                     1e-8);
        const wall_response coarse = respond(problem_of(duct, w), 200);
        assert_close(impedance_of(coarse), exact,
                     coarse.p_error / cabs(coarse.state.p) + coarse.v_error / cabs(coarse.state.v));
        lnse_duct_destroy(duct);
    }
    assert_true(rows > 10);
}

TEST(the_error_falls_at_better_than_fifth_order)
{
    lnse_duct *duct = case_duct(PAPER);
    const section_problem problem = problem_of(duct, (wave){31.0, CMPLX(15.0, 5.0), 12.0});
    const lnse_complex exact = impedance_of(respond(problem, 2000));
    for (size_t points = 125; points <= 250; points *= 2) {
        const double coarse = cabs(impedance_of(respond(problem, points)) - exact);
        const double fine = cabs(impedance_of(respond(problem, 2 * points)) - exact);
        assert_below(5.0, log2(coarse / fine));
    }
    lnse_duct_destroy(duct);
}

static void compare_shapes(const lnse_solver *spectral, const lnse_solver *differences, wave w,
                           double hub)
{
    const double radii[] = {hub, hub + 2e-4, hub + 0.01, 0.6, 0.97, 0.9995, 1.0};
    for (int field = 0; field < FIELD_COUNT; field++) {
        lnse_complex values[2][COUNT_OF(radii)];
        double largest = 1.0;
        for (int i = 0; i < 2; i++) {
            assert_true(lnse_solver_shape(i == 0 ? spectral : differences, w.omega, w.k, w.m,
                                          (lnse_field)field, COUNT_OF(radii), radii, values[i],
                                          NULL, test_report()) >= 0);
        }
        for (size_t j = 0; j < COUNT_OF(radii); j++) {
            largest = fmax(largest, cabs(values[0][j]));
        }
        for (size_t j = 0; j < COUNT_OF(radii); j++) {
            assert_close(values[1][j] - values[0][j], 0.0, 1e-6 * largest);
        }
    }
}

/* The two methods share no equations. A thick, heated layer makes every term count, and the first
 * radius of the shapes tests the conditions on the axis. */
TEST(both_methods_agree_in_every_geometry)
{
    static const double orders[] = {0.0, 1.0, -1.0, 2.0, -3.0};
    uint64_t seed = 7;
    lnse_liner *liner = NULL;
    assert_ok(lnse_liner_create(NULL, &liner, NULL));
    assert_ok(lnse_liner_set_constant(liner, CMPLX(1.0, -0.5), NULL));
    for (int i = 0; i < 15; i++) {
        const lnse_geometry geometry = (lnse_geometry)(i % 3);
        lnse_flow *flow =
            flow_of(random_uniform(&seed, -0.6, 0.6), random_logarithmic(&seed, 1e3, 1e5));
        assert_ok(lnse_flow_set_hyperbolic(flow, LNSE_WALL_OUTER, 0.012, 1.5, NULL));
        assert_ok(lnse_flow_set_hyperbolic(flow, LNSE_WALL_INNER, 0.02, -0.5, NULL));
        assert_ok(lnse_flow_set_viscosity(flow, (lnse_viscosity)(i / 5), NULL));
        assert_ok(lnse_flow_set_eddy_viscosity(flow, i % 4 == 3 ? 1.0 : 0.0, NULL));
        lnse_duct *duct = duct_of(flow, geometry);
        assert_ok(lnse_duct_set_liner(duct, LNSE_WALL_BOTH, liner, NULL));
        lnse_solver *solvers[] = {solver_of(duct, 0), solver_of(duct, 600)};
        const wave w = {CMPLX(8.0, random_uniform(&seed, -2.0, 0.2)), random_complex(&seed, 6.0),
                        orders[i % 5]};
        for (int wall = 0; wall < section_wall_count(&duct->section); wall++) {
            lnse_complex z[2];
            for (int j = 0; j < 2; j++) {
                assert_ok(lnse_solver_impedance(solvers[j], (lnse_wall)wall, w.omega, w.k, w.m,
                                                &z[j], NULL, test_report()));
            }
            assert_close(z[1], z[0], 1e-7);
        }
        if (geometry == LNSE_GEOMETRY_CYLINDER || i < 3) {
            compare_shapes(solvers[0], solvers[1], w, duct->section.hub);
        }
        lnse_solver_destroy(solvers[0]);
        lnse_solver_destroy(solvers[1]);
        lnse_duct_destroy(duct);
        lnse_flow_destroy(flow);
    }
    lnse_liner_destroy(liner);
}

/* What a count of zeros relies on: the Cauchy-Riemann equations, and no trace of the grid. */
TEST(the_scaled_response_is_analytic_and_free_of_the_grid)
{
    static const test_case cases[] = {{.mach = 0.5, .delta = 7e-3, .reynolds = 1e5},
                                      {.mach = 0.5, .delta = 0.1, .reynolds = 1e5},
                                      {.mach = 0.5,
                                       .delta = 7e-3,
                                       .reynolds = 1e5,
                                       .geometry = LNSE_GEOMETRY_ANNULUS,
                                       .hub = 0.4}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        lnse_duct *duct = case_duct(cases[i]);
        const lnse_complex steps[] = {1e-3, -1e-3, CMPLX(0.0, 1e-3), CMPLX(0.0, -1e-3)};
        lnse_complex p[4];
        for (size_t j = 0; j < 4; j++) {
            const wave w = {10.0, CMPLX(-4.0, 3.0) + steps[j], 2.0};
            const wall_response response = respond(problem_of(duct, w), 600 + 50 * j);
            p[j] = response.state.p * exp(response.log_scale);
        }
        assert_close(p[2] - p[3], times_i(p[0] - p[1]), 1e-4);
        lnse_duct_destroy(duct);
    }
}

TEST(a_solution_that_underflows_on_the_axis_keeps_its_impedance)
{
    lnse_duct *duct = case_duct((test_case){.mach = 0.3, .delta = 0.1, .reynolds = 1e6});
    const wave w = {20.0, 5.0, 900.0};
    lnse_solver *spectral = solver_of(duct, 0);
    lnse_complex z = 0.0;
    assert_ok(lnse_solver_impedance(spectral, LNSE_WALL_OUTER, w.omega, w.k, w.m, &z, NULL,
                                    test_report()));
    const wall_response response = respond(problem_of(duct, w), 1000);
    assert_close(impedance_of(response), z, 1e-7);
    assert_true(isfinite(response.log_scale));
    lnse_solver_destroy(spectral);
    lnse_duct_destroy(duct);
}

static lnse_status solve_small(void *duct)
{
    const section_problem problem = problem_of(duct, (wave){5.0, 1.0, 1.0});
    wall_response response;
    return vscl_fd_solve(&problem, (fd_grid){64, 3.0, true}, &response, NULL, test_report());
}

TEST(failures_are_reported)
{
    lnse_duct *duct = case_duct(PAPER);
    assert_true(fail_each_allocation(solve_small, duct) > 10);
    duct->section.beta = NAN;
    assert_status(solve_small(duct), LNSE_ERROR_SINGULAR, "not finite");
    duct->section.viscosity = 0.0;
    assert_status(solve_small(duct), LNSE_ERROR_UNSUPPORTED, "viscous");
    lnse_duct_destroy(duct);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_reference_impedances_are_met_with_honest_errors),
        cmocka_unit_test(the_error_falls_at_better_than_fifth_order),
        cmocka_unit_test(both_methods_agree_in_every_geometry),
        cmocka_unit_test(the_scaled_response_is_analytic_and_free_of_the_grid),
        cmocka_unit_test(a_solution_that_underflows_on_the_axis_keeps_its_impedance),
        cmocka_unit_test(failures_are_reported),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

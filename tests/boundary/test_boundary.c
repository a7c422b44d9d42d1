#include "support/added_modes.h"

static const test_case table1 = {
    .mach = 0.5, .delta = 4e-3, .reynolds = 1e5, .impedance = 1.6 + 0.2 * I};

static lnse_boundary *boundary_of(test_case description, lnse_model model)
{
    lnse_solver *solver = case_solver(description, model);
    lnse_boundary *boundary = NULL;
    assert_ok(lnse_boundary_create(solver, &boundary, test_report()));
    lnse_solver_destroy(solver);
    return boundary;
}

/* From the coefficients alone, as a host would have it. */
static lnse_complex rebuilt(const lnse_boundary *boundary, lnse_wall wall, lnse_complex k)
{
    lnse_complex c[3];
    assert_ok(lnse_boundary_polynomial(boundary, wall, c, test_report()));
    lnse_complex sum = c[0] + k * (c[1] + k * c[2]);
    for (size_t j = 0; j < lnse_boundary_pole_count(boundary, wall); j++) {
        lnse_complex pole;
        lnse_complex residue;
        assert_ok(lnse_boundary_pole(boundary, wall, j, &pole, &residue, NULL, test_report()));
        sum += residue / (k - pole);
    }
    return sum;
}

static int outer_impedance(lnse_complex omega, lnse_complex k, double m, lnse_complex *impedance,
                           void *context)
{
    (void)omega;
    (void)m;
    *impedance = 1.0 / rebuilt(context, LNSE_WALL_OUTER, k);
    return 0;
}

static lnse_complex refined(const lnse_solver *solver, lnse_complex omega, lnse_complex k, double m)
{
    lnse_modes *modes = NULL;
    assert_ok(lnse_refine_wavenumber(solver, omega, k, m, &modes, test_report()));
    assert_ok(lnse_modes_value(modes, 0, NULL, &k, NULL, test_report()));
    lnse_modes_destroy(modes);
    return k;
}

/* Uniform flow in a cylinder with the fitted wall. */
static lnse_solver *fitted_solver(test_case description, lnse_boundary *boundary)
{
    lnse_solver *solver = case_solver(description, LNSE_MODEL_UNIFORM);
    lnse_liner *liner = NULL;
    assert_ok(lnse_liner_create(NULL, &liner, test_report()));
    assert_ok(lnse_liner_set_callback(liner, outer_impedance, boundary, 1, test_report()));
    assert_ok(lnse_solver_set_liner(solver, LNSE_WALL_OUTER, liner, test_report()));
    lnse_liner_destroy(liner);
    return solver;
}

/* The error is neither optimistic nor inflated, and the poles are outside with the right ends. */
static void assert_honest(const lnse_boundary *boundary, const lnse_layer *layer, lnse_wall wall,
                          lnse_complex omega, double m, lnse_complex impedance, double convention)
{
    double box[4];
    double error;
    assert_ok(lnse_boundary_region(boundary, box, test_report()));
    assert_ok(lnse_boundary_error(boundary, wall, &error, test_report()));
    uint64_t seed = 5;
    double worst = 0.0;
    double largest = 0.0;
    for (int i = 0; i < 120; i++) {
        const lnse_complex k =
            CMPLX(i % 3 == 0 ? box[i % 2] : random_uniform(&seed, box[0], box[1]),
                  i % 3 == 1 ? box[2 + i % 2] : random_uniform(&seed, box[2], box[3]));
        lnse_complex exact;
        lnse_complex fitted;
        assert_ok(lnse_layer_effective_admittance(layer, omega, k, m, 1.0 / impedance, &exact, NULL,
                                                  test_report()));
        assert_ok(lnse_boundary_admittance(boundary, wall, k, &fitted, test_report()));
        assert_close(rebuilt(boundary, wall, k), fitted, 1e-10);
        worst = fmax(worst, cabs(fitted - exact));
        largest = fmax(largest, cabs(exact));
    }
    assert_below(worst / largest, 1.5 * error);
    assert_below(error, 10.0 * worst / largest);
    for (size_t j = 0; j < lnse_boundary_pole_count(boundary, wall); j++) {
        lnse_complex p;
        lnse_end end;
        assert_ok(lnse_boundary_pole(boundary, wall, j, &p, NULL, &end, test_report()));
        assert_true(creal(p) < box[0] || creal(p) > box[1] || cimag(p) < box[2] ||
                    cimag(p) > box[3]);
        assert_int_equal(end, convention * cimag(p) < 0 ? LNSE_END_UPSTREAM : LNSE_END_DOWNSTREAM);
    }
}

static void assert_case_honest(const lnse_boundary *boundary, test_case c, lnse_model model,
                               lnse_complex omega, double m)
{
    lnse_duct *duct = case_duct(c);
    for (int wall = 0; wall < (c.geometry == LNSE_GEOMETRY_CYLINDER ? 1 : 2); wall++) {
        lnse_layer *layer = NULL;
        assert_ok(lnse_layer_create(duct, wall, model, &layer, test_report()));
        assert_ok(lnse_layer_set_tolerance(layer, 1e-10, test_report()));
        assert_honest(boundary, layer, wall, omega, m, wall == 0 ? c.impedance : c.inner_impedance,
                      1.0);
        lnse_layer_destroy(layer);
    }
    lnse_duct_destroy(duct);
}

TEST(myers_is_a_straight_line)
{
    lnse_boundary *boundary = boundary_of(table1, LNSE_MODEL_MYERS);
    assert_ok(lnse_boundary_fit(boundary, 10, 2, test_report()));
    lnse_complex c[3];
    assert_ok(lnse_boundary_polynomial(boundary, LNSE_WALL_OUTER, c, test_report()));
    assert_close(c[0], 1.0 / table1.impedance, 1e-13);
    assert_close(c[1], -0.05 / table1.impedance, 1e-13);
    assert_close(c[2], 0.0, 0.0);
    assert_int_equal(lnse_boundary_pole_count(boundary, LNSE_WALL_OUTER), 0);
    assert_int_equal(lnse_boundary_added_count(boundary), 0);
    lnse_boundary_destroy(boundary);
}

TEST(a_few_poles_give_the_papers_modes_both_ways)
{
    const lnse_model models[] = {LNSE_MODEL_HF, LNSE_MODEL_OD};
    const lnse_complex modes[][2] = {
        {5.90456351277 - 0.474782196963 * I, -18.6188949867 + 0.145103467777 * I},
        {5.90414174298 - 0.479885080882 * I, -18.6185494573 + 0.147228075963 * I}};
    for (size_t i = 0; i < 4; i++) {
        const double tolerance = i < 2 ? 1e-4 : 1e-8;
        lnse_boundary *boundary = boundary_of(table1, models[i % 2]);
        assert_ok(lnse_boundary_set_tolerance(boundary, tolerance, test_report()));
        assert_ok(lnse_boundary_fit(boundary, 10, 2, test_report()));
        assert_in_range(lnse_boundary_pole_count(boundary, LNSE_WALL_OUTER), 1, i < 2 ? 4 : 6);
        assert_case_honest(boundary, table1, models[i % 2], 10, 2);
        lnse_solver *solver = fitted_solver(table1, boundary);
        for (size_t j = 0; j < 2; j++) {
            assert_close(refined(solver, 10, modes[i % 2][j], 2), modes[i % 2][j], tolerance);
        }
        lnse_solver_destroy(solver);
        lnse_boundary_destroy(boundary);
    }
}

TEST(random_ducts_are_fitted_on_every_wall)
{
    uint64_t seed = 11;
    for (int i = 0; i < 18; i++) {
        const test_case c = {.mach = random_uniform(&seed, -0.7, 0.7),
                             .delta = random_logarithmic(&seed, 1e-3, 4e-3),
                             .reynolds = random_logarithmic(&seed, 1e6, 1e8),
                             .geometry = i % 3,
                             .hub = i % 3 == LNSE_GEOMETRY_ANNULUS ? 0.4 : 0.0,
                             .impedance = 2.0 + random_complex(&seed, 1.0),
                             .inner_impedance = i % 3 ? 2.0 + random_complex(&seed, 1.0) : 0.0};
        const lnse_complex omega =
            CMPLX((i % 5 ? 1 : -1) * random_logarithmic(&seed, 2, 50), i % 4 ? 0.0 : -0.3);
        lnse_boundary *boundary = boundary_of(c, LNSE_MODEL_HF);
        assert_ok(lnse_boundary_set_degree(boundary, (size_t)(i / 6), test_report()));
        assert_ok(lnse_boundary_fit(boundary, omega, i - 4, test_report()));
        assert_case_honest(boundary, c, LNSE_MODEL_HF, omega, i - 4);
        lnse_boundary_destroy(boundary);
    }
}

TEST(the_lnse_lend_their_resolved_layer)
{
    lnse_boundary *boundary = boundary_of(table1, LNSE_MODEL_LNSE);
    assert_ok(lnse_boundary_fit(boundary, 10, 2, test_report()));
    assert_case_honest(boundary, table1, LNSE_MODEL_RESOLVED, 10, 2);
    lnse_boundary_destroy(boundary);
}

TEST(si_units_in_the_other_convention)
{
    lnse_report *report = test_report();
    lnse_units *units = NULL;
    lnse_flow *flow = NULL;
    lnse_liner *liner = NULL;
    lnse_duct *duct = NULL;
    lnse_layer *layer = NULL;
    lnse_solver *solver = NULL;
    lnse_boundary *boundary = NULL;
    const lnse_complex impedance = 800 + 300 * I;
    assert_ok(lnse_units_create(&units, report));
    assert_ok(lnse_units_set_si(units, 0.3, 288.15, 101325, report));
    assert_ok(lnse_units_set_convention(units, LNSE_CONVENTION_MINUS, report));
    assert_ok(lnse_units_set_frequency_unit(units, LNSE_FREQUENCY_HERTZ, report));
    assert_ok(lnse_units_set_impedance_unit(units, LNSE_IMPEDANCE_RAYL, report));
    assert_ok(lnse_flow_create(units, &flow, report));
    assert_ok(lnse_flow_set_mach(flow, 0.4, report));
    assert_ok(lnse_flow_set_hyperbolic(flow, LNSE_WALL_BOTH, 1e-3, 0.104, report));
    assert_ok(lnse_liner_create(units, &liner, report));
    assert_ok(lnse_liner_set_constant(liner, impedance, report));
    assert_ok(lnse_duct_create(LNSE_GEOMETRY_CYLINDER, 0, flow, &duct, report));
    assert_ok(lnse_duct_set_liner(duct, LNSE_WALL_OUTER, liner, report));
    assert_ok(lnse_layer_create(duct, LNSE_WALL_OUTER, LNSE_MODEL_HF, &layer, report));
    assert_ok(lnse_solver_create(duct, LNSE_MODEL_HF, &solver, report));
    assert_ok(lnse_boundary_create(solver, &boundary, report));

    const double box[4] = {-80, 40, -10, 25};
    double region[4];
    assert_ok(lnse_boundary_set_box(boundary, box, report));
    assert_ok(lnse_boundary_set_degree(boundary, 2, report));
    assert_ok(lnse_boundary_fit(boundary, 2000, 3, report));
    assert_ok(lnse_boundary_region(boundary, region, report));
    for (int i = 0; i < 4; i++) {
        assert_close(region[i], box[i], 1e-14);
    }
    assert_honest(boundary, layer, LNSE_WALL_OUTER, 2000, 3, impedance, -1.0);

    lnse_complex k;
    lnse_complex local;
    lnse_complex effective;
    assert_ok(
        lnse_solver_local_impedance(solver, LNSE_WALL_OUTER, 2000, 23 + I, 3, &local, &k, report));
    assert_close(k, refined(solver, 2000, k, 3), 1e-8);
    assert_ok(
        lnse_layer_effective_impedance(layer, 2000, k, 3, impedance, &effective, NULL, report));
    assert_close(local, effective, 1e-8);

    lnse_boundary_destroy(boundary);
    lnse_solver_destroy(solver);
    lnse_layer_destroy(layer);
    lnse_duct_destroy(duct);
    lnse_liner_destroy(liner);
    lnse_flow_destroy(flow);
    lnse_units_destroy(units);
}

/* The residue of the wall pressure from a unit source, 1/(1/Z_duct - Y), by the public calls. */
static double wall_amplitude(const lnse_solver *uniform, const lnse_boundary *boundary,
                             lnse_complex k)
{
    lnse_complex relation[2];
    for (int i = 0; i < 2; i++) {
        const lnse_complex near = k + (i ? 1e-5 : -1e-5);
        lnse_complex z;
        assert_ok(
            lnse_solver_impedance(uniform, LNSE_WALL_OUTER, 31, near, 12, &z, NULL, test_report()));
        relation[i] = 1.0 / z - rebuilt(boundary, LNSE_WALL_OUTER, near);
    }
    return cabs(2e-5 / (relation[1] - relation[0]));
}

TEST(added_modes_belong_to_the_fit_and_the_harmful_one_is_warned_of)
{
    const test_case c = {.mach = 0.5, .delta = 7e-3, .reynolds = 1e6, .impedance = 0.6 - 2 * I};
    lnse_boundary *boundary = boundary_of(c, LNSE_MODEL_HF);
    assert_ok(lnse_boundary_set_tolerance(boundary, 1e-8, test_report()));
    /* With more poles to spare, it would hold them off the real axis. */
    assert_ok(lnse_boundary_set_max_poles(boundary, 6, test_report()));
    lnse_report_clear(test_report());
    assert_ok(lnse_boundary_fit(boundary, 31, 12, test_report()));
    assert_true(lnse_report_has_warning(test_report(), LNSE_WARNING_FIT));

    lnse_solver *solver = fitted_solver(c, boundary);
    const lnse_complex rivals[2] = {refined(solver, 31, 15.09 - 0.12 * I, 12),
                                    refined(solver, 31, -56.92 + 0.16 * I, 12)};
    assert_true(lnse_boundary_added_count(boundary) > 0);
    for (size_t i = 0; i < lnse_boundary_added_count(boundary); i++) {
        lnse_complex k;
        double strength;
        assert_ok(lnse_boundary_added_mode(boundary, i, &k, &strength, test_report()));
        const double amplitude = wall_amplitude(solver, boundary, k);
        lnse_complex z;
        assert_ok(lnse_solver_impedance(solver, LNSE_WALL_OUTER, 31, k, 12, &z, NULL, NULL));
        assert_close(z * rebuilt(boundary, LNSE_WALL_OUTER, k), 1.0, 1e-4);
        assert_close(strength, amplitude / wall_amplitude(solver, boundary, rivals[cimag(k) > 0]),
                     1e-2);
    }
    lnse_solver_destroy(solver);
    lnse_boundary_destroy(boundary);
}

/* With their poles free, three of these hide a mode. */
TEST(default_fits_hide_no_mode)
{
    assert_int_equal(fit_seeded_ducts(0, 9).warned, 0);
}

TEST(the_local_impedance_makes_a_mode_exact)
{
    const lnse_model models[] = {LNSE_MODEL_LNSE, LNSE_MODEL_LEE, LNSE_MODEL_HF};
    for (size_t i = 0; i < 9; i++) {
        test_case c = table1;
        c.geometry = (lnse_geometry)(i / 3);
        c.hub = c.geometry == LNSE_GEOMETRY_ANNULUS ? 0.5 : 0.0;
        c.inner_impedance = i < 3 ? 0.0 : 2 - I;
        lnse_solver *solver = case_solver(c, models[i % 3]);
        lnse_complex k;
        lnse_complex *effective[2] = {&c.impedance, &c.inner_impedance};
        for (int wall = 0; wall < (i < 3 ? 1 : 2); wall++) {
            assert_ok(lnse_solver_local_impedance(solver, wall, 10, 5.9 - 0.5 * I, 2,
                                                  effective[wall], &k, test_report()));
        }
        assert_close(k, refined(solver, 10, k, 2), 1e-7);
        lnse_solver *uniform = case_solver(c, LNSE_MODEL_UNIFORM);
        assert_close(refined(uniform, 10, k + 0.01, 2), k, 1e-7);
        lnse_solver_destroy(uniform);
        lnse_solver_destroy(solver);
    }
}

TEST(a_fit_that_cannot_be_good_says_why)
{
    lnse_report *report = test_report();
    lnse_boundary *boundary = boundary_of(table1, LNSE_MODEL_HF);
    assert_ok(lnse_boundary_set_max_poles(boundary, 1, report));
    assert_status(lnse_boundary_fit(boundary, 10, 2, report), LNSE_INACCURATE, "more poles");
    assert_ok(lnse_boundary_set_box(boundary, (const double[]){25, 30, -1, 1}, report));
    assert_status(lnse_boundary_fit(boundary, 10, 2, report), LNSE_ERROR_ARGUMENT, "branch cut");
    assert_case_honest(boundary, table1, LNSE_MODEL_HF, 10, 2);
    lnse_boundary_destroy(boundary);

    test_case stiff = table1;
    stiff.impedance = 1.6 - 2.8 * I;
    boundary = boundary_of(stiff, LNSE_MODEL_HF);
    assert_status(lnse_boundary_fit(boundary, 2, 2, report), LNSE_INACCURATE, "Z_eff is 0 at");
    lnse_boundary_destroy(boundary);

    lnse_solver *solver = case_solver(table1, LNSE_MODEL_MYERS);
    lnse_liner *liner = NULL;
    assert_ok(lnse_liner_create(NULL, &liner, report));
    assert_ok(lnse_liner_set_constant(liner, 0, report));
    assert_ok(lnse_solver_set_liner(solver, LNSE_WALL_OUTER, liner, report));
    assert_ok(lnse_boundary_create(solver, &boundary, report));
    assert_status(lnse_boundary_fit(boundary, 10, 2, report), LNSE_ERROR_SINGULAR, "p = 0");
    lnse_boundary_destroy(boundary);
    lnse_liner_destroy(liner);
    lnse_solver_destroy(solver);
}

TEST(a_hard_wall_in_still_air_has_no_admittance)
{
    const test_case still = {.delta = 4e-3, .reynolds = 1e5};
    lnse_boundary *boundary = boundary_of(still, LNSE_MODEL_MYERS);
    assert_ok(lnse_boundary_fit(boundary, 10, 0, test_report()));
    assert_close(rebuilt(boundary, LNSE_WALL_OUTER, 3), 0.0, 0.0);
    assert_int_equal(lnse_boundary_added_count(boundary), 0);
    lnse_boundary_destroy(boundary);
}

TEST(silly_input_is_refused)
{
    lnse_report *r = test_report();
    const lnse_status bad = LNSE_ERROR_ARGUMENT;
    lnse_boundary *b = boundary_of(table1, LNSE_MODEL_MYERS);
    lnse_complex value;
    double error;
    assert_status(lnse_boundary_create(NULL, &b, r), bad, "solver");
    assert_status(lnse_boundary_error(b, LNSE_WALL_OUTER, &error, r), bad, "not been fitted");
    assert_status(lnse_boundary_set_box(b, (const double[]){1, 0, 0, 1}, r), bad, "box");
    assert_status(lnse_boundary_set_box(b, (const double[]){0, 1, NAN, 1}, r), bad, "box");
    assert_status(lnse_boundary_set_degree(b, 3, r), bad, "degree");
    assert_status(lnse_boundary_set_max_poles(b, 25, r), bad, "max_poles");
    assert_status(lnse_boundary_set_tolerance(b, NAN, r), bad, "tolerance");
    assert_status(lnse_boundary_fit(b, 0, 2, r), bad, "omega");
    assert_status(lnse_boundary_fit(b, 10, 0.5, r), bad, "m is");
    assert_ok(lnse_boundary_set_box(b, (const double[]){0, 1e200, 0, 1}, r));
    assert_status(lnse_boundary_fit(b, 10, 2, r), LNSE_ERROR_LIMIT, "region");
    assert_ok(lnse_boundary_set_box(b, NULL, r));
    assert_ok(lnse_boundary_fit(b, 10, 2, r));
    assert_status(lnse_boundary_error(b, LNSE_WALL_INNER, &error, r), bad, "wall");
    assert_status(lnse_boundary_pole(b, LNSE_WALL_OUTER, 0, NULL, NULL, NULL, r), bad, "index");
    assert_status(lnse_boundary_added_mode(b, 0, NULL, NULL, r), bad, "index");
    assert_status(lnse_boundary_admittance(b, LNSE_WALL_OUTER, NAN, &value, r), bad, "k is");
    assert_status(lnse_solver_local_impedance(NULL, 0, 1, 1, 0, &value, NULL, r), bad, "solver");
    assert_int_equal(lnse_boundary_pole_count(NULL, LNSE_WALL_OUTER), 0);
    assert_int_equal(lnse_boundary_added_count(NULL), 0);
    lnse_report_clear(r);
    assert_ok(lnse_boundary_admittance(b, LNSE_WALL_OUTER, 100, &value, r));
    assert_true(lnse_report_has_warning(r, LNSE_WARNING_FIT));
    lnse_boundary_destroy(b);
    lnse_boundary_destroy(NULL);
}

static lnse_status create_and_fit(void *solver)
{
    lnse_complex effective;
    TRY(lnse_solver_local_impedance(solver, LNSE_WALL_OUTER, 10, 6, 2, &effective, NULL,
                                    test_report()));
    lnse_boundary *boundary = NULL;
    TRY(lnse_boundary_create(solver, &boundary, test_report()));
    assert_ok(lnse_boundary_set_tolerance(boundary, 3e-3, test_report()));
    const lnse_status status = lnse_boundary_fit(boundary, 10, 2, test_report());
    lnse_boundary_destroy(boundary);
    return status;
}

TEST(each_allocation_may_fail)
{
    lnse_solver *solver = case_solver(table1, LNSE_MODEL_HF);
    assert_true(fail_each_allocation(create_and_fit, solver) > 5);
    lnse_solver_destroy(solver);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(myers_is_a_straight_line),
        cmocka_unit_test(a_few_poles_give_the_papers_modes_both_ways),
        cmocka_unit_test(random_ducts_are_fitted_on_every_wall),
        cmocka_unit_test(the_lnse_lend_their_resolved_layer),
        cmocka_unit_test(si_units_in_the_other_convention),
        cmocka_unit_test(added_modes_belong_to_the_fit_and_the_harmful_one_is_warned_of),
        cmocka_unit_test(default_fits_hide_no_mode),
        cmocka_unit_test(the_local_impedance_makes_a_mode_exact),
        cmocka_unit_test(a_fit_that_cannot_be_good_says_why),
        cmocka_unit_test(a_hard_wall_in_still_air_has_no_admittance),
        cmocka_unit_test(silly_input_is_refused),
        cmocka_unit_test(each_allocation_may_fail),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

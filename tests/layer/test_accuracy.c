/* The error estimates, and the hard places: critical layers, the far field, the damped quadrant. */
#include "layer/closed/closed.h"
#include "layer/layers.h"
#include "layer/viscous/viscous.h"

typedef enum { HYPERBOLIC, PARABOLIC, WALL_LAW, EDDIES, TABLE, JET, POWER_LAW, KINDS } test_profile;

/* It overshoots the speed of the core, so that some waves have two critical layers. */
static int jet_profile(double radius, double *velocity, double *temperature, void *delta)
{
    const double x = (1.0 - radius) / *(const double *)delta;
    *velocity = 1.0 + (1.5 * x - 1.0) * exp(-x);
    *temperature = 1.0 - 0.2 * exp(-x * x);
    return 0;
}

static lnse_duct *profile_duct(test_profile kind, double mach, double delta, double reynolds)
{
    enum { ROWS = 80 };
    lnse_report *report = test_report();
    lnse_flow *flow = flow_of(mach, reynolds);
    double y[ROWS];
    double u[ROWS];
    double t[ROWS];
    tabulate_hyperbolic(delta, ROWS, y, u, t);
    const lnse_wall both = LNSE_WALL_BOTH;
    assert_ok(kind == HYPERBOLIC  ? lnse_flow_set_hyperbolic(flow, both, delta, 0.104, report)
              : kind == PARABOLIC ? lnse_flow_set_parabolic(flow, both, 3.0 * delta, report)
              : kind == POWER_LAW ? lnse_flow_set_power_law(flow, both, 7.0, 5.0 * delta, report)
              : kind == JET   ? lnse_flow_set_profile_callback(flow, jet_profile, &delta, report)
              : kind == TABLE ? lnse_flow_set_table(flow, both, LNSE_COORDINATE_WALL_DISTANCE, ROWS,
                                                    y, u, t, report)
                              : lnse_flow_set_wall_law(flow, both, 500.0, 5.0 * delta, report));
    assert_ok(lnse_flow_set_eddy_viscosity(flow, kind == EDDIES ? 1.0 : 0.0, report));
    lnse_duct *duct = duct_of(flow, LNSE_GEOMETRY_CYLINDER);
    lnse_flow_destroy(flow);
    return duct;
}

static lnse_layer *profile_layer(test_profile kind, double mach, double delta, double reynolds,
                                 lnse_model model)
{
    lnse_duct *duct = profile_duct(kind, mach, delta, reynolds);
    lnse_layer *layer = layer_of(duct, LNSE_WALL_OUTER, model);
    lnse_duct_destroy(duct);
    return layer;
}

static double distance_between(const layer_matrix *a, const layer_matrix *b)
{
    const double size = fmax(fmax(cabs(b->entry[PP]), cabs(b->entry[PV])),
                             fmax(cabs(b->entry[VP]), cabs(b->entry[VV])));
    return fmax(fmax(cabs(a->entry[PP] - b->entry[PP]), cabs(a->entry[PV] - b->entry[PV])),
                fmax(cabs(a->entry[VP] - b->entry[VP]), cabs(a->entry[VV] - b->entry[VV]))) /
           size;
}

TEST(estimates_meet_the_tolerance_and_are_not_optimistic)
{
    uint64_t seed = 5;
    for (int trial = 0; trial < 30 * KINDS; trial++) {
        const test_profile kind = (test_profile)(trial % KINDS);
        const lnse_model model = LNSE_MODEL_MODIFIED_MYERS + (lnse_model)(trial / KINDS % 4);
        const double mach = random_uniform(&seed, -0.7, 0.7);
        lnse_layer *layer = profile_layer(kind, mach, random_logarithmic(&seed, 2e-4, 1e-2),
                                          random_logarithmic(&seed, 1e5, 1e8), model);
        for (int i = 0; i < 4; i++) {
            const wave w = random_wave(&seed, (kind == JET ? 1.3 : 1.0) * mach);
            const double tolerance = random_logarithmic(&seed, 1e-9, 1e-4);
            layer_matrix loose;
            layer_matrix tight;
            assert_ok(vscl_layer_evaluate(layer, w, tolerance, &loose, test_report()));
            assert_ok(vscl_layer_evaluate(layer, w, 1e-12, &tight, test_report()));
            assert_below(layer_error(&loose), tolerance);
            assert_below(distance_between(&loose, &tight),
                         10.0 * (layer_error(&loose) + layer_error(&tight)));
        }
        lnse_layer_destroy(layer);
    }
}

TEST(the_power_series_and_the_quadrature_give_the_same_sums)
{
    uint64_t seed = 6;
    for (test_profile kind = HYPERBOLIC; kind < POWER_LAW; kind++) {
        lnse_layer *layer = profile_layer(kind, 0.5, 2e-3, 1e6, LNSE_MODEL_HF);
        int compared = 0;
        for (int trial = 0; trial < 60; trial++) {
            const wave w = random_wave(&seed, 0.0);
            closed_sums series;
            closed_sums path;
            if (vscl_closed_series(layer, w, 1e-10, &series)) {
                vscl_closed_path(layer, w, 0.0, 1e-13, &path);
                for (int i = 0; i < SUM_COUNT; i++) {
                    assert_below(cabs(series.of[i] - path.of[i]), series.error[i] + path.error[i]);
                }
                compared++;
            }
        }
        assert_in_range(compared, 40, 60);
        lnse_layer_destroy(layer);
    }
}

/* In the model's wall impedance, against another's. */
static double model_error(const lnse_duct *duct, lnse_model model, lnse_model truth, wave w)
{
    lnse_complex z[2];
    for (int i = 0; i < 2; i++) {
        lnse_solver *solver = NULL;
        assert_ok(lnse_solver_create(duct, i == 0 ? truth : model, &solver, test_report()));
        assert_true(lnse_solver_impedance(solver, LNSE_WALL_OUTER, w.omega, w.k, w.m, &z[i], NULL,
                                          NULL) >= 0);
        lnse_solver_destroy(solver);
    }
    return cabs(z[1] / z[0] - 1.0);
}

/* The wrong side of a critical layer would leave an error of first order. */
TEST(on_and_beside_the_cut_modified_myers_follows_the_lee_to_second_order_for_any_profile)
{
    const lnse_complex ks[] = {30.0, 14.0, 30.0 - 0.01 * I, 9.3};
    for (test_profile kind = HYPERBOLIC; kind < KINDS; kind++) {
        lnse_duct *thick = profile_duct(kind, 0.5, 1e-4, 1e8);
        lnse_duct *thin = profile_duct(kind, 0.5, 1e-5, 1e8);
        for (size_t i = 0; i < COUNT_OF(ks); i++) {
            const wave w = {5.0, ks[i], 2.0};
            assert_close(model_error(thick, LNSE_MODEL_MODIFIED_MYERS, LNSE_MODEL_LEE, w) /
                             model_error(thin, LNSE_MODEL_MODIFIED_MYERS, LNSE_MODEL_LEE, w),
                         100.0, 0.2);
        }
        lnse_duct_destroy(thick);
        lnse_duct_destroy(thin);
    }
}

TEST(od_follows_the_lnse_through_a_turbulent_layer_with_its_eddies)
{
    const wave w = {10.0, -6.0 + I, 2.0};
    lnse_duct *duct = profile_duct(EDDIES, 0.4, 1e-3, 6e6);
    assert_below(model_error(duct, LNSE_MODEL_OD, LNSE_MODEL_LNSE, w), 1e-3);
    assert_below(1e-2, model_error(duct, LNSE_MODEL_MODIFIED_MYERS, LNSE_MODEL_LNSE, w));
    lnse_duct_destroy(duct);
}

/* At this Reynolds number the viscous waves leave the layer at nearly full strength. */
TEST(the_far_field_does_not_depend_on_where_the_mesh_ends)
{
    lnse_layer *layer = profile_layer(PARABOLIC, 0.5, 1e-3, 3e3, LNSE_MODEL_OD);
    static viscous_problem problem;
    static viscous_solution solution;
    problem = (viscous_problem){.layer = layer, .w = {5.0, 4.0 + I, 3.0}, .first_order = true};
    layer_matrix matrix;
    assert_ok(vscl_viscous_converge(&problem, 1e-12, &matrix, test_report()));
    assert_below(creal(problem.rates[0]) * problem.mesh.y[problem.mesh.count], 0.5);
    for (int i = 0; i < 12; i++, problem.mesh.count++) {
        problem.mesh.y[problem.mesh.count + 1] = problem.mesh.y[problem.mesh.count] + 0.04;
    }
    assert_ok(vscl_viscous_solve(&problem, &solution, test_report()));
    const viscous_terms limit = vscl_viscous_limit(&problem, &solution.edge);
    assert_close(limit.p, matrix.entry[PV], 1e-9);
    assert_close(limit.v[BY_PRESSURE], matrix.entry[VP], 1e-9);
    assert_close(limit.v[BY_VELOCITY] + limit.v[BY_CURVATURE], matrix.entry[VV], 1e-9);
    lnse_layer_destroy(layer);
}

/* Added to the uniform flow, a correction meets the wall's conditions, has no jump at the edge of
 * the layer, and dies beyond it. */
static void check_correction(const lnse_layer *layer, lnse_model model, double edge)
{
    const wave w = {20.0, 4.0 + I, 3.0};
    const wall_state state = {usual_impedance, 1.0};
    const double y[] = {0.0, edge * (1.0 - 1e-12), edge * (1.0 + 1e-12), 0.9};
    layer_matrix a;
    field_values c[COUNT_OF(y)];
    assert_ok(vscl_layer_evaluate(layer, w, 1e-12, &a, test_report()));
    assert_ok(vscl_layer_correction(layer, w, state, COUNT_OF(y), y, c, test_report()));
    const lnse_complex p = a.entry[PP] * state.p + a.entry[PV] * state.v;
    const lnse_complex v = a.entry[VP] * state.p + a.entry[VV] * state.v;
    assert_close((p + c[0].of[LNSE_FIELD_PRESSURE]) / (v + c[0].of[LNSE_FIELD_RADIAL_VELOCITY]),
                 usual_impedance, 1e-9);
    if (model != LNSE_MODEL_MODIFIED_MYERS) {
        assert_close(c[0].of[LNSE_FIELD_AXIAL_VELOCITY], -w.k * p / (w.omega - 0.5 * w.k), 1e-9);
        assert_close(c[0].of[LNSE_FIELD_AZIMUTHAL_VELOCITY], -w.m * p / (w.omega - 0.5 * w.k),
                     1e-9);
        assert_close(c[0].of[LNSE_FIELD_TEMPERATURE], -p, 1e-9);
    }
    for (int field = 0; field < FIELD_COUNT; field++) {
        assert_below(cabs(c[1].of[field] - c[2].of[field]), 1e-7);
        assert_below(cabs(c[3].of[field]), 1e-12);
    }
}

TEST(corrections_meet_the_wall_and_join_the_core)
{
    for (lnse_model model = LNSE_MODEL_MODIFIED_MYERS; model <= LNSE_MODEL_OD; model++) {
        lnse_layer *layer = profile_layer(JET, 0.5, 1e-4, 1e4, model);
        check_correction(layer, model, vscl_profile_edge(layer->profile, 1e-15));
        lnse_layer_destroy(layer);
    }
}

TEST(the_closed_forms_shape_is_causal_past_a_critical_layer)
{
    const double radii[] = {1.0, 1.0 - 3e-6, 1.0 - 4e-6, 1.0 - 3e-5};
    lnse_complex values[2][COUNT_OF(radii)];
    for (int i = 0; i < 2; i++) {
        lnse_solver *solver = case_solver((test_case){.mach = 0.5, .delta = 1e-5},
                                          i == 0 ? LNSE_MODEL_LEE : LNSE_MODEL_HF);
        assert_true(lnse_solver_shape(solver, 5.0, 30.0, 2.0, LNSE_FIELD_RADIAL_VELOCITY,
                                      COUNT_OF(radii), radii, values[i], NULL, NULL) >= 0);
        lnse_solver_destroy(solver);
    }
    for (size_t i = 0; i < COUNT_OF(radii); i++) {
        assert_close(values[1][i], values[0][i], 1e-6);
    }
}

/* Viscous waves grow inside the layer, and lead to the far side of the inviscid cut. */
TEST(in_the_damped_quadrant_od_is_right_or_says_that_it_is_not)
{
    const wave w = {5.0, 26.0 - 14.0 * I, 0.0};
    lnse_duct *duct = profile_duct(HYPERBOLIC, 0.5, 1e-3, 1e8);
    assert_below(model_error(duct, LNSE_MODEL_OD, LNSE_MODEL_LNSE, w),
                 0.1 * model_error(duct, LNSE_MODEL_MODIFIED_MYERS, LNSE_MODEL_LNSE, w));
    lnse_duct_destroy(duct);
    for (int power = 9; power <= 13; power++) {
        lnse_layer *layer = profile_layer(HYPERBOLIC, 0.5, 2e-3, pow(10.0, power), LNSE_MODEL_OD);
        lnse_complex z = 0.0;
        assert_status(try_effective(layer, w, usual_impedance, &z), LNSE_INACCURATE, "error");
        lnse_layer_destroy(layer);
    }
}

TEST(on_the_viscous_cut_the_value_is_from_the_side_with_no_critical_layer)
{
    lnse_layer *layer = profile_layer(HYPERBOLIC, 0.25, 0.05, 2.3e6, LNSE_MODEL_VISCOUS_MYERS);
    for (int sign = -1; sign <= 1; sign += 2) {
        const wave on = {CMPLX(sign, 0.3), CMPLX(4.0 * sign, -25.0), 2.0};
        const wave before = {on.omega, on.k - 1e-9 * sign, on.m};
        const wave past = {on.omega, on.k + 1e-15 * sign, on.m};
        lnse_complex z = 0.0;
        assert_close(effective_of(layer, on, 1.0), effective_of(layer, before, 1.0), 1e-7);
        assert_int_not_equal(try_effective(layer, past, 1.0, &z), LNSE_OK);
    }
    lnse_layer_destroy(layer);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(estimates_meet_the_tolerance_and_are_not_optimistic),
        cmocka_unit_test(the_power_series_and_the_quadrature_give_the_same_sums),
        cmocka_unit_test(
            on_and_beside_the_cut_modified_myers_follows_the_lee_to_second_order_for_any_profile),
        cmocka_unit_test(od_follows_the_lnse_through_a_turbulent_layer_with_its_eddies),
        cmocka_unit_test(the_far_field_does_not_depend_on_where_the_mesh_ends),
        cmocka_unit_test(corrections_meet_the_wall_and_join_the_core),
        cmocka_unit_test(the_closed_forms_shape_is_causal_past_a_critical_layer),
        cmocka_unit_test(in_the_damped_quadrant_od_is_right_or_says_that_it_is_not),
        cmocka_unit_test(on_the_viscous_cut_the_value_is_from_the_side_with_no_critical_layer),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

#include "support/cases.h"

enum { POINTS = 9, FIELDS = LNSE_FIELD_DENSITY + 1 };

static const double distances[POINTS] = {0.0, 1e-4, 1e-3, 4e-3, 0.02, 0.3, 0.7, 0.999, 1.0};

typedef struct {
    lnse_complex at[FIELDS][POINTS];
} shape;

static shape shape_of(const lnse_solver *solver, double hub, lnse_complex omega, lnse_complex k,
                      double m)
{
    double radii[POINTS];
    for (size_t i = 0; i < POINTS; i++) {
        radii[i] = 1.0 - (1.0 - hub) * distances[i];
    }
    shape s;
    for (lnse_field field = LNSE_FIELD_PRESSURE; field <= LNSE_FIELD_DENSITY; field++) {
        double error = 1.0;
        assert_true(lnse_solver_shape(solver, omega, k, m, field, POINTS, radii, s.at[field],
                                      &error, test_report()) >= 0);
        assert_below(error, 1e-5);
    }
    return s;
}

/* Each field relative to its largest value, from point `first` to `last`. */
static void assert_alike(const shape *a, const shape *b, size_t first, size_t last,
                         double tolerance)
{
    for (int field = 0; field < FIELDS; field++) {
        double largest = 1e-3;
        for (size_t i = first; i <= last; i++) {
            largest = fmax(largest, cabs(b->at[field][i]));
        }
        for (size_t i = first; i <= last; i++) {
            assert_below(cabs(a->at[field][i] - b->at[field][i]) / largest, tolerance);
        }
    }
}

TEST(the_two_methods_give_the_same_fields)
{
    const test_case ducts[] = {
        {.mach = 0.5, .delta = 7e-3, .reynolds = 1e5},
        {.mach = 0.3, .delta = 0.1, .reynolds = 1e4},
        {.mach = 0.3,
         .delta = 5e-3,
         .reynolds = 1e5,
         .geometry = LNSE_GEOMETRY_ANNULUS,
         .hub = 0.5,
         .inner_impedance = 2.0},
        {.mach = 0.3,
         .delta = 0.05,
         .reynolds = 1e4,
         .geometry = LNSE_GEOMETRY_CHANNEL,
         .inner_impedance = 1.0 + I},
    };
    const double orders[] = {-1.0, 0.0, 3.0, 1.5};
    for (size_t i = 0; i < COUNT_OF(ducts); i++) {
        lnse_solver *solver = case_solver(ducts[i], LNSE_MODEL_LNSE);
        const shape spectral = shape_of(solver, ducts[i].hub, 8.0, 3.0 + I, orders[i]);
        assert_ok(lnse_solver_set_method(solver, LNSE_METHOD_FINITE_DIFFERENCE, test_report()));
        assert_ok(lnse_solver_set_grid(solver, 1000, 0.0, test_report()));
        const shape differences = shape_of(solver, ducts[i].hub, 8.0, 3.0 + I, orders[i]);
        assert_alike(&spectral, &differences, 0, POINTS - 1, 1e-5);
        lnse_solver_destroy(solver);
    }
}

TEST(every_model_meets_its_wall_conditions)
{
    const test_case duct = {.mach = 0.4,
                            .delta = 2e-3,
                            .reynolds = 1e6,
                            .geometry = LNSE_GEOMETRY_ANNULUS,
                            .hub = 0.5,
                            .inner_impedance = 2.0 - I};
    const lnse_model models[] = {LNSE_MODEL_LNSE, LNSE_MODEL_LEE, LNSE_MODEL_UNIFORM,
                                 LNSE_MODEL_RESOLVED, LNSE_MODEL_OD};
    for (size_t i = 0; i < COUNT_OF(models); i++) {
        lnse_solver *solver = case_solver(duct, models[i]);
        const shape s = shape_of(solver, duct.hub, 10.0, 4.0 - I, 2.0);
        lnse_complex z = 0.0;
        assert_ok(lnse_solver_impedance(solver, LNSE_WALL_OUTER, 10.0, 4.0 - I, 2.0, &z, NULL,
                                        test_report()));
        assert_close(s.at[LNSE_FIELD_PRESSURE][0], 1.0, 1e-14);
        assert_close(s.at[LNSE_FIELD_RADIAL_VELOCITY][0], 1.0 / z, 1e-7);
        assert_close(s.at[LNSE_FIELD_PRESSURE][POINTS - 1],
                     -duct.inner_impedance * s.at[LNSE_FIELD_RADIAL_VELOCITY][POINTS - 1], 1e-7);
        lnse_solver_destroy(solver);
    }
}

TEST(outside_the_stokes_layer_the_viscous_fields_are_the_inviscid_ones)
{
    for (int thick = 0; thick < 2; thick++) {
        const test_case duct = {.mach = 0.5, .delta = thick ? 0.2 : 0.01, .reynolds = 1e12};
        lnse_solver *viscous = case_solver(duct, LNSE_MODEL_LNSE);
        lnse_solver *inviscid = case_solver(duct, LNSE_MODEL_LEE);
        const shape a = shape_of(viscous, 0.0, 5.0, 14.0 + 2.0 * I, 1.0);
        const shape b = shape_of(inviscid, 0.0, 5.0, 14.0 + 2.0 * I, 1.0);
        assert_alike(&a, &b, 1, POINTS - 1, 2e-4);
        lnse_solver_destroy(viscous);
        lnse_solver_destroy(inviscid);
    }
}

TEST(a_mode_that_clings_to_the_inner_wall_meets_both_liners)
{
    test_case duct = {.mach = 0.3,
                      .delta = 2e-3,
                      .reynolds = 1e6,
                      .geometry = LNSE_GEOMETRY_CHANNEL,
                      .impedance = 1.0 + I};
    const lnse_complex k = -45.0 + 2.0 * I;
    lnse_solver *solver = case_solver(duct, LNSE_MODEL_LNSE);
    assert_ok(lnse_solver_impedance(solver, LNSE_WALL_INNER, 5.0, k, 0.0, &duct.inner_impedance,
                                    NULL, test_report()));
    lnse_solver_destroy(solver);
    solver = case_solver(duct, LNSE_MODEL_LNSE);
    const shape s = shape_of(solver, 0.0, 5.0, k, 0.0);
    assert_close(s.at[LNSE_FIELD_RADIAL_VELOCITY][0], 1.0 / duct.impedance, 1e-7);
    assert_true(cabs(s.at[LNSE_FIELD_PRESSURE][POINTS - 1]) > 1e15);
    lnse_solver_destroy(solver);
}

TEST(radii_outside_the_duct_or_on_a_critical_layer_are_refused)
{
    lnse_solver *solver = case_solver((test_case){.mach = 0.5, .delta = 0.01}, LNSE_MODEL_LEE);
    const double radii[] = {0.5, 1.5, NAN, 1.0 - 0.01 * atanh(0.5)};
    lnse_complex values[2] = {7.0, 7.0};
    assert_status(lnse_solver_shape(solver, 5.0, 1.0, 0.0, LNSE_FIELD_PRESSURE, 2, radii, values,
                                    NULL, test_report()),
                  LNSE_ERROR_ARGUMENT, "radii[1] is 1.5");
    assert_status(lnse_solver_shape(solver, 5.0, 1.0, 0.0, LNSE_FIELD_PRESSURE, 1, radii + 2,
                                    values, NULL, test_report()),
                  LNSE_ERROR_ARGUMENT, "radii[0] is nan");
    assert_close(values[0], 7.0, 0.0);
    assert_status(lnse_solver_shape(solver, 5.0, 20.0, 0.0, LNSE_FIELD_AXIAL_VELOCITY, 1, radii + 3,
                                    values, NULL, test_report()),
                  LNSE_ERROR_SINGULAR, "critical layer");
    lnse_solver_destroy(solver);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_two_methods_give_the_same_fields),
        cmocka_unit_test(every_model_meets_its_wall_conditions),
        cmocka_unit_test(outside_the_stokes_layer_the_viscous_fields_are_the_inviscid_ones),
        cmocka_unit_test(a_mode_that_clings_to_the_inner_wall_meets_both_liners),
        cmocka_unit_test(radii_outside_the_duct_or_on_a_critical_layer_are_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

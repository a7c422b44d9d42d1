/* The pressure in the duct, and sources of several modes. */
#include "support/rows.h"

static const test_row ROW = {{{0.8, 2.0 - 1.0 * I, 1.5 + 0.5 * I}}};
static const test_case ANNULUS = {
    .mach = 0.4, .delta = 4e-3, .reynolds = 1e6, .geometry = LNSE_GEOMETRY_ANNULUS, .hub = 0.5};

static lnse_source *mode_source(lnse_direction direction, size_t order)
{
    lnse_source *source = NULL;
    assert_ok(lnse_source_create(direction, &source, test_report()));
    assert_ok(lnse_source_set_mode(source, order, test_report()));
    return source;
}

/* What leaves the liner against the flow, as the sum of its modes' own shapes. */
static lnse_complex modal_sum(const lnse_solver *solver, const lnse_plan *plan,
                              const lnse_scattering *s, double x, double radius)
{
    lnse_complex sum = 0.0;
    for (size_t order = 0; order < lnse_plan_order_count(plan); order++) {
        lnse_complex k = 0.0;
        lnse_complex shape = 0.0;
        assert_ok(lnse_plan_mode(plan, UP, order, &k, NULL, test_report()));
        assert_true(lnse_solver_shape(solver, 9.0, k, 3.0, LNSE_FIELD_PRESSURE, 1, &radius, &shape,
                                      NULL, test_report()) >= 0);
        sum += entry_of(s, 1, 2 * order + 1, LNSE_NORMALISATION_PRESSURE).value * shape *
               cexp(-times_i(k) * x);
    }
    return sum;
}

/* With cut-off modes in the matrix, the sum holds close to the liner. */
TEST(the_field_is_the_sum_of_the_modes_and_is_continuous)
{
    static const lnse_model models[] = {LNSE_MODEL_LNSE, LNSE_MODEL_MYERS, LNSE_MODEL_LEE};
    static const double xs[] = {-0.3, -0.3, -0.3, -1e-9, 1e-9, 0.8 - 1e-9, 0.8 + 1e-9, 0.4, 0.4};
    static const double radii[] = {1.0, 0.7, 0.5, 0.8, 0.8, 0.6, 0.6, 1.0, 1.0 - 1e-9};
    for (size_t i = 0; i < COUNT_OF(models); i++) {
        lnse_solver *solver = case_solver(ANNULUS, models[i]);
        lnse_plan *plan = NULL;
        assert_ok(lnse_plan_create(solver, 9.0, 3.0, 0.0, 6, &plan, test_report()));
        assert_int_equal(lnse_plan_order_count(plan), lnse_plan_cut_on_count(plan) + 6);
        lnse_scattering *s = scatter(plan, ROW, LNSE_INSTABILITY_DAMP);
        lnse_source *source = mode_source(UP, 0);
        lnse_complex p[COUNT_OF(xs)];
        double errors[COUNT_OF(xs)];
        assert_ok(
            lnse_scattering_field(s, source, COUNT_OF(xs), xs, radii, p, errors, test_report()));
        for (size_t n = 0; n < 3; n++) {
            assert_below(cabs(p[n] - modal_sum(solver, plan, s, xs[n], radii[n])), 1e-5);
            assert_below(errors[n], 5e-5);
        }
        for (size_t n = 3; n < COUNT_OF(xs); n += 2) {
            assert_below(cabs(p[n] - p[n + 1]), errors[n] + errors[n + 1]);
            assert_below(errors[n], 1e-4);
        }
        lnse_source_destroy(source);
        lnse_scattering_destroy(s);
        lnse_plan_destroy(plan);
        lnse_solver_destroy(solver);
    }
}

/* The matrix of `hf` is kept over a factor near 1, which no impedance shows. */
TEST(a_thin_layer_gives_the_power_and_the_field_of_the_lnse)
{
    const double x = 0.4;
    const double radius = 0.75;
    double powers[2];
    lnse_complex p[2];
    for (int i = 0; i < 2; i++) {
        lnse_plan *plan = plan_of(ANNULUS, i == 0 ? LNSE_MODEL_LNSE : LNSE_MODEL_HF, 9.0, 3.0, 0.0);
        lnse_scattering *s = scatter(plan, (test_row){{{0.8, 30.0, 40.0}}}, LNSE_INSTABILITY_DAMP);
        lnse_source *source = mode_source(UP, 0);
        assert_ok(lnse_plan_mode(plan, UP, 0, NULL, &powers[i], test_report()));
        assert_ok(lnse_scattering_field(s, source, 1, &x, &radius, &p[i], NULL, test_report()));
        lnse_source_destroy(source);
        lnse_scattering_destroy(s);
        lnse_plan_destroy(plan);
    }
    assert_close(powers[1], powers[0], 1e-2);
    assert_close(p[1], p[0], 3e-3);
}

TEST(a_tone_adds_pressures_and_noise_adds_powers)
{
    const lnse_complex amplitudes[] = {CMPLX(1.0, 2.0), -0.5};
    const double x = 0.3;
    const double radius = 1.0;
    lnse_plan *plan = plan_of(ANNULUS, LNSE_MODEL_MYERS, 9.0, 3.0, 0.0);
    lnse_scattering *s = scatter(plan, ROW, LNSE_INSTABILITY_DAMP);
    assert_int_equal(lnse_plan_cut_on_count(plan), 2);
    lnse_complex alone[2];
    double powers[2];
    double tone = 0.0;
    for (size_t order = 0; order < 2; order++) {
        lnse_source *source = mode_source(DOWN, order);
        assert_ok(
            lnse_scattering_field(s, source, 1, &x, &radius, &alone[order], NULL, test_report()));
        assert_ok(lnse_plan_mode(plan, DOWN, order, NULL, &powers[order], test_report()));
        tone += powers[order] *
                abs_squared(
                    amplitudes[0] * entry_of(s, 0, 2 * order, LNSE_NORMALISATION_PRESSURE).value +
                    amplitudes[1] * entry_of(s, 2, 2 * order, LNSE_NORMALISATION_PRESSURE).value);
        lnse_source_destroy(source);
    }
    const double shares[] = {balance_of(s, DOWN, 0).transmitted,
                             balance_of(s, DOWN, 1).transmitted};
    lnse_source *source = NULL;
    lnse_complex p = 0.0;
    double incident = 0.0;
    double transmitted = 0.0;
    assert_ok(lnse_source_create(DOWN, &source, test_report()));
    assert_ok(
        lnse_scattering_power(s, source, &incident, &transmitted, NULL, NULL, NULL, test_report()));
    assert_close(incident, 2.0, 1e-12);
    assert_close(transmitted, 0.5 * (shares[0] + shares[1]), 1e-12);

    assert_ok(lnse_source_set_powers(source, 2, (const double[]){3.0, 1.0}, test_report()));
    assert_ok(
        lnse_scattering_power(s, source, NULL, &transmitted, NULL, NULL, NULL, test_report()));
    assert_ok(lnse_scattering_field(s, source, 1, &x, &radius, &p, NULL, test_report()));
    assert_close(transmitted, 0.75 * shares[0] + 0.25 * shares[1], 1e-12);
    assert_close(p * p, 3.0 * abs_squared(alone[0]) / powers[0] + abs_squared(alone[1]) / powers[1],
                 1e-12);

    assert_ok(lnse_source_set_amplitudes(source, 2, amplitudes, test_report()));
    assert_ok(
        lnse_scattering_power(s, source, &incident, &transmitted, NULL, NULL, NULL, test_report()));
    assert_ok(lnse_scattering_field(s, source, 1, &x, &radius, &p, NULL, test_report()));
    assert_close(incident, 5.0 * powers[0] + 0.25 * powers[1], 1e-12);
    assert_close(incident * transmitted, tone, 1e-12);
    assert_close(p, amplitudes[0] * alone[0] + amplitudes[1] * alone[1], 1e-12);
    lnse_source_destroy(source);
    lnse_scattering_destroy(s);
    lnse_plan_destroy(plan);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_field_is_the_sum_of_the_modes_and_is_continuous),
        cmocka_unit_test(a_thin_layer_gives_the_power_and_the_field_of_the_lnse),
        cmocka_unit_test(a_tone_adds_pressures_and_noise_adds_powers),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

/* Singular points, profiles that break a model's assumptions, warnings, and silly input. */
#include "layer/layers.h"

static bool warned(lnse_warning kind)
{
    return lnse_report_has_warning(test_report(), kind);
}

TEST(where_omega_is_m_k_each_model_gives_its_limit_or_says_why_not)
{
    const wave w = {5.0, 10.0, 1.0};
    const lnse_complex ks[3] = {3.0, 10.0, -3.0};
    EACH_LAYER_MODEL(model)
    {
        lnse_layer *layer = case_layer(usual_case, model);
        lnse_complex z = 7.0;
        lnse_complex values[3];
        double errors[3];
        if (model == LNSE_MODEL_UNIFORM) {
            assert_close(effective_of(layer, w, usual_impedance), usual_impedance, 1e-15);
        } else if (model == LNSE_MODEL_MYERS) {
            assert_true(isinf(creal(effective_of(layer, w, usual_impedance))));
            assert_status(try_effective(layer, w, 0.0, &z), LNSE_ERROR_SINGULAR, "both vanish");
            assert_status(
                lnse_layer_derivatives(layer, 5.0, 10.0, 1.0, 1.0, NULL, &z, NULL, test_report()),
                LNSE_ERROR_SINGULAR, "infinite");
        } else {
            assert_status(try_effective(layer, w, 1.0, &z), LNSE_ERROR_SINGULAR, "omega = M k");
            assert_status(lnse_layer_effective_impedances(layer, 5.0, 3, ks, 1.0, 1.0, values,
                                                          errors, test_report()),
                          LNSE_INCOMPLETE, "omega = M k");
            assert_true(values[1] == 0.0 && isinf(errors[1]));
            assert_close(values[2], effective_of(layer, (wave){5.0, -3.0, 1.0}, 1.0), 1e-8);
        }
        assert_true(z == 7.0);
        lnse_layer_destroy(layer);
    }
}

static lnse_complex with_gas(lnse_model model, double mach, double prandtl)
{
    lnse_flow *flow = flow_of(mach, 1e6);
    assert_ok(lnse_flow_set_hyperbolic(flow, LNSE_WALL_BOTH, 7e-3, 0.104, test_report()));
    assert_ok(lnse_flow_set_gas(flow, 1.4, prandtl, 0.6, test_report()));
    lnse_layer *layer = flow_layer(flow, model);
    const lnse_complex effective = effective_of(layer, usual_wave, usual_impedance);
    lnse_layer_destroy(layer);
    return effective;
}

TEST(unit_prandtl_number_no_flow_and_a_hard_wall_are_limits_like_any_other)
{
    EACH_LAYER_MODEL(model)
    {
        assert_close(with_gas(model, 0.5, 1.0), with_gas(model, 0.5, 1.0 + 1e-7), 1e-7);
        assert_close(with_gas(model, 0.0, 0.7), with_gas(model, 1e-8, 0.7), 1e-7);
        lnse_layer *layer = case_layer(usual_case, model);
        const lnse_complex hard = effective_of(layer, usual_wave, INFINITY);
        const lnse_complex nearly = effective_of(layer, usual_wave, 1e300);
        assert_true(!isnan(creal(hard)) && !isnan(cimag(hard)));
        assert_below(cabs(1.0 / hard - 1.0 / nearly), 1e-12);
        lnse_complex z = 0.0;
        assert_true(lnse_layer_wall_impedance(layer, usual_wave.omega, usual_wave.k, usual_wave.m,
                                              hard, &z, NULL, NULL) >= 0);
        assert_below(1e7, cabs(z));
        lnse_layer_destroy(layer);
    }
}

static lnse_status try_layer(const lnse_flow *flow, lnse_model model)
{
    lnse_duct *duct = duct_of(flow, LNSE_GEOMETRY_CYLINDER);
    lnse_layer *layer = NULL;
    lnse_complex z = 0.0;
    lnse_status status = lnse_layer_create(duct, LNSE_WALL_OUTER, model, &layer, test_report());
    status = status < 0 ? status : try_effective(layer, (wave){5.0, 2.0, 0.0}, 1.0, &z);
    lnse_layer_destroy(layer);
    lnse_duct_destroy(duct);
    return status;
}

static void assert_doubted(const lnse_flow *flow, lnse_model model, const char *words)
{
    assert_ok(try_layer(flow, model));
    const size_t count = lnse_report_warning_count(test_report());
    assert_true(warned(LNSE_WARNING_PROFILE));
    assert_non_null(strstr(lnse_report_warning(test_report(), count - 1), words));
}

static int steep_layer(double radius, double *velocity, double *temperature, void *context)
{
    (void)context;
    *velocity = pow(fmin((1.0 - radius) / 0.02, 1.0), 1.0 / 7.0);
    *temperature = 1.0;
    return 0;
}

TEST(a_profile_that_breaks_an_assumption_is_refused_or_warned_of_by_name)
{
    lnse_flow *flow = flow_of(0.3, 1e6);
    assert_status(try_layer(flow, LNSE_MODEL_HF), LNSE_ERROR_UNSUPPORTED, "no slip");
    assert_doubted(flow, LNSE_MODEL_OD, "no slip");
    assert_doubted(flow, LNSE_MODEL_RESOLVED, "no slip");
    assert_ok(try_layer(flow, LNSE_MODEL_MODIFIED_MYERS));
    assert_false(warned(LNSE_WARNING_PROFILE));

    assert_ok(lnse_flow_set_power_law(flow, LNSE_WALL_BOTH, 7.0, 0.02, test_report()));
    assert_ok(try_layer(flow, LNSE_MODEL_HF));
    assert_false(warned(LNSE_WARNING_PROFILE));

    assert_ok(lnse_flow_set_profile_callback(flow, steep_layer, NULL, test_report()));
    assert_status(try_layer(flow, LNSE_MODEL_HF), LNSE_ERROR_UNSUPPORTED, "finite wall shear");
    assert_doubted(flow, LNSE_MODEL_VISCOUS_MYERS, "finite wall shear");
    assert_ok(try_layer(flow, LNSE_MODEL_MODIFIED_MYERS));
    assert_false(warned(LNSE_WARNING_PROFILE));

    assert_ok(lnse_flow_set_parabolic(flow, LNSE_WALL_BOTH, 0.0, test_report()));
    for (lnse_model model = LNSE_MODEL_MODIFIED_MYERS; model <= LNSE_MODEL_OD; model++) {
        assert_doubted(flow, model, "no uniform core");
    }
    assert_status(try_layer(flow, LNSE_MODEL_RESOLVED), LNSE_ERROR_UNSUPPORTED, "uniform core");
    lnse_flow_destroy(flow);
}

static void assert_measure(const lnse_layer *layer, wave w, lnse_validity measure, double expected)
{
    double value = 0.0;
    assert_ok(lnse_layer_validity(layer, w.omega, w.k, w.m, measure, &value, NULL, test_report()));
    assert_close(value, expected, 1e-12);
}

TEST(the_measures_of_validity_are_those_defined)
{
    lnse_layer *hf = case_layer(usual_case, LNSE_MODEL_HF);
    lnse_layer *od = case_layer(usual_case, LNSE_MODEL_OD);
    const wave w = {10.0, 24.0 - 7.0 * I, 60.0};
    assert_measure(hf, w, LNSE_VALIDITY_OMEGA_DELTA, 0.07);
    assert_measure(hf, w, LNSE_VALIDITY_K_DELTA, 65.0 * 7e-3);
    assert_measure(hf, w, LNSE_VALIDITY_K_OVER_OMEGA, 2.5);
    assert_measure(hf, w, LNSE_VALIDITY_STOKES_RATIO, (1.0 + 0.4 * 0.104) * sqrt(2e-7) / 7e-3);
    assert_measure(hf, w, LNSE_VALIDITY_CUT_DISTANCE, 7.0 / 20.0);
    assert_measure(od, w, LNSE_VALIDITY_CUT_DISTANCE, 4.0 / 20.0);
    assert_measure(hf, (wave){10.0, 16.0 + 3.0 * I, 0.0}, LNSE_VALIDITY_CUT_DISTANCE, 0.25);
    assert_measure(od, (wave){10.0, 16.0 + 3.0 * I, 0.0}, LNSE_VALIDITY_CUT_DISTANCE, 0.25);
    double value = 0.0;
    double limit = 0.0;
    assert_ok(lnse_layer_validity(od, 1.0, 1.0, 0.0, LNSE_VALIDITY_K_OVER_OMEGA, &value, &limit,
                                  test_report()));
    assert_true(isinf(limit));
    assert_ok(lnse_layer_validity(hf, 1.0, 1.0, 0.0, LNSE_VALIDITY_K_OVER_OMEGA, &value, &limit,
                                  test_report()));
    effective_of(hf, (wave){10.0, -9.9 * limit, 0.0}, 1.0);
    assert_int_equal(lnse_report_warning_count(test_report()), 0);
    effective_of(hf, (wave){10.0, -10.1 * limit, 0.0}, 1.0);
    assert_non_null(strstr(lnse_report_warning(test_report(), 0), "k/omega"));
    lnse_layer_destroy(hf);
    lnse_layer_destroy(od);
}

TEST(single_and_array_calls_warn_outside_the_range)
{
    const lnse_complex ks[3] = {1.0, 62.5 - 0.5 * I, -300.0};
    lnse_complex values[3];
    for (lnse_model model = LNSE_MODEL_HF; model <= LNSE_MODEL_OD; model++) {
        lnse_layer *layer = case_layer(usual_case, model);
        effective_of(layer, usual_wave, 1.0);
        assert_int_equal(lnse_report_warning_count(test_report()), 0);
        assert_true(lnse_layer_effective_impedances(layer, 31.0, 3, ks, 0.0, 1.0, values, NULL,
                                                    test_report()) >= 0);
        assert_true(warned(LNSE_WARNING_VALIDITY) && warned(LNSE_WARNING_NEAR_CUT));
        effective_of(layer, (wave){31.0 - I, 15.0, 0.0}, 1.0);
        assert_int_equal(warned(LNSE_WARNING_STABILITY), model == LNSE_MODEL_HF);
        lnse_layer_destroy(layer);
    }
}

TEST(silly_input_is_named)
{
    lnse_report *report = test_report();
    const lnse_status bad = LNSE_ERROR_ARGUMENT;
    lnse_duct *duct = case_duct(usual_case);
    lnse_layer *layer = NULL;
    assert_status(lnse_layer_create(NULL, LNSE_WALL_OUTER, LNSE_MODEL_HF, &layer, report), bad,
                  "duct");
    assert_status(lnse_layer_create(duct, LNSE_WALL_OUTER, LNSE_MODEL_HF, NULL, report), bad,
                  "layer");
    assert_status(lnse_layer_create(duct, LNSE_WALL_INNER, LNSE_MODEL_HF, &layer, report), bad,
                  "wall");
    assert_status(lnse_layer_create(duct, LNSE_WALL_OUTER, (lnse_model)9, &layer, report), bad,
                  "model");
    assert_status(lnse_layer_create(duct, LNSE_WALL_OUTER, LNSE_MODEL_LEE, &layer, report),
                  LNSE_ERROR_UNSUPPORTED, "lee");
    lnse_flow *flow = flow_of(0.0, 0.0);
    assert_status(try_layer(flow, LNSE_MODEL_OD), bad, "reynolds");
    lnse_flow_destroy(flow);
    assert_null(layer);

    layer = layer_of(duct, LNSE_WALL_OUTER, LNSE_MODEL_HF);
    lnse_duct_destroy(duct);
    lnse_complex z[4] = {7.0, 7.0};
    const lnse_complex ks[2] = {CMPLX(1.0, NAN), 1.0};
    double value = 0.0;
    assert_status(try_effective(NULL, usual_wave, 1.0, z), bad, "layer");
    assert_status(try_effective(layer, usual_wave, 1.0, NULL), bad, "effective");
    assert_status(try_effective(layer, usual_wave, NAN, z), bad, "impedance");
    assert_status(try_effective(layer, (wave){0.0, 1.0, 0.0}, 1.0, z), bad, "omega");
    assert_status(try_effective(layer, (wave){1.0, INFINITY, 0.0}, 1.0, z), bad, "k");
    assert_status(try_effective(layer, (wave){1.0, 1.0, 0.5}, 1.0, z), bad, "m");
    assert_status(lnse_layer_effective_admittance(layer, 1.0, 1.0, 0.0, NAN, z, NULL, report), bad,
                  "admittance");
    assert_status(lnse_layer_effective_impedances(layer, 1.0, 2, ks, 0.0, 1.0, z, NULL, report),
                  bad, "k");
    assert_status(lnse_layer_effective_impedances(layer, 1.0, 2, NULL, 0.0, 1.0, z, NULL, report),
                  bad, "ks");
    assert_ok(lnse_layer_effective_impedances(layer, 1.0, 0, NULL, 0.0, 1.0, NULL, NULL, report));
    assert_status(lnse_layer_matrix(layer, 1.0, 1.0, 0.0, NULL, NULL, report), bad, "matrix");
    assert_status(lnse_layer_validity(layer, 1.0, 1.0, 0.0, (lnse_validity)5, &value, NULL, report),
                  bad, "measure");
    assert_status(lnse_layer_set_tolerance(layer, 0.0, report), bad, "tolerance");
    assert_status(lnse_layer_set_threads(layer, 0, report), bad, "threads");
    assert_status(lnse_layer_set_simd(layer, (lnse_simd)9, report), bad, "simd");
    assert_true(z[0] == 7.0 && z[1] == 7.0);
    lnse_layer_destroy(layer);
    lnse_layer_destroy(NULL);
}

TEST(extreme_waves_give_a_finite_value_or_a_status)
{
    uint64_t seed = 4;
    EACH_LAYER_MODEL(model)
    {
        lnse_layer *layer = case_layer(usual_case, model);
        for (int trial = 0; trial < (model == LNSE_MODEL_RESOLVED ? 4 : 100); trial++) {
            const wave w = {random_complex(&seed, random_logarithmic(&seed, 1e-9, 1e6)),
                            random_complex(&seed, random_logarithmic(&seed, 1e-9, 1e7)), 1.0};
            lnse_complex z = 0.0;
            const lnse_status status = try_effective(layer, w, usual_impedance, &z);
            assert_true(is_finite(z));
            assert_true(status == LNSE_OK || lnse_report_message(test_report())[0] != '\0');
        }
        lnse_layer_destroy(layer);
    }
}

typedef struct {
    lnse_duct *duct;
    lnse_model model;
} attempt;

static lnse_status create_and_evaluate(void *context)
{
    const attempt *a = context;
    const lnse_complex ks[2] = {15.0, -20.0 + 5.0 * I};
    lnse_complex values[2] = {7.0, 7.0};
    lnse_layer *layer = NULL;
    TRY(lnse_layer_create(a->duct, LNSE_WALL_OUTER, a->model, &layer, test_report()));
    const lnse_status status =
        lnse_layer_effective_impedances(layer, 31.0, 2, ks, 1.0, 1.0, values, NULL, test_report());
    assert_true(status >= 0 || values[0] == 7.0);
    lnse_layer_destroy(layer);
    return status;
}

TEST(each_allocation_may_fail_and_the_closed_forms_evaluate_with_none)
{
    attempt a = {.duct = case_duct(usual_case)};
    EACH_LAYER_MODEL(model)
    {
        a.model = model;
        assert_true(fail_each_allocation(create_and_evaluate, &a) > 0);
        if (model == LNSE_MODEL_HF || model < LNSE_MODEL_VISCOUS_MYERS) {
            lnse_layer *layer = layer_of(a.duct, LNSE_WALL_OUTER, model);
            const size_t before = allocation_count();
            const lnse_complex ks[2] = {15.0, 70.0};
            lnse_complex z[2];
            assert_ok(lnse_layer_effective_impedances(layer, 31.0, 2, ks, 1.0, 1.0, z, NULL,
                                                      test_report()));
            assert_ok(
                lnse_layer_derivatives(layer, 31.0, 15.0, 1.0, 1.0, z, z + 1, NULL, test_report()));
            assert_int_equal(allocation_count(), before);
            lnse_layer_destroy(layer);
        }
    }
    lnse_duct_destroy(a.duct);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(where_omega_is_m_k_each_model_gives_its_limit_or_says_why_not),
        cmocka_unit_test(unit_prandtl_number_no_flow_and_a_hard_wall_are_limits_like_any_other),
        cmocka_unit_test(a_profile_that_breaks_an_assumption_is_refused_or_warned_of_by_name),
        cmocka_unit_test(the_measures_of_validity_are_those_defined),
        cmocka_unit_test(single_and_array_calls_warn_outside_the_range),
        cmocka_unit_test(silly_input_is_named),
        cmocka_unit_test(extreme_waves_give_a_finite_value_or_a_status),
        cmocka_unit_test(each_allocation_may_fail_and_the_closed_forms_evaluate_with_none),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

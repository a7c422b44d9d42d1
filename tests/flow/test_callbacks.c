#include "duct/duct.h"
#include "support/flows.h"

typedef enum { SMOOTH, RAMP, POWER, SINGLE, JET, UNSCALED, JUMP, NOT_A_NUMBER, FAILING } behaviour;

static int profile_of(double radius, double *velocity, double *temperature, void *context)
{
    const double y = 1.0 - radius;
    const behaviour kind = *(const behaviour *)context;
    const double smooth = tanh(y / 1e-3);
    const double values[] = {[SMOOTH] = smooth,
                             [RAMP] = fmin(1.0, y / 0.03),
                             [POWER] = pow(y, 1.0 / 7.0),
                             [SINGLE] = (float)tanh(y / 0.1),
                             [JET] = smooth + 0.2 * exp(-pow((y - 0.62) / 0.004, 2.0)),
                             [UNSCALED] = 0.3 * smooth,
                             [JUMP] = y < 0.1 ? 0.5 : 1.0,
                             [NOT_A_NUMBER] = y < 0.5 ? NAN : 1.0,
                             [FAILING] = 1.0};
    *velocity = values[kind];
    *temperature += kind == SMOOTH ? 0.05 * exp(-y / 2e-3) : 0.0;
    return kind == FAILING ? 42 : 0;
}

static int viscosity_of(double radius, double temperature, double *viscosity, double *slope,
                        void *context)
{
    const behaviour kind = *(const behaviour *)context;
    *viscosity = kind == NOT_A_NUMBER           ? NAN
                 : kind == JUMP && radius > 0.7 ? 2.0
                                                : pow(temperature, 0.76) * (1.0 + radius * radius);
    *slope = kind == RAMP ? 0.76 * *viscosity / temperature : *slope;
    return kind == FAILING ? 7 : 0;
}

static lnse_flow *flow_calling(behaviour *kind)
{
    lnse_flow *flow = flow_of(0.5, 1e6);
    assert_ok(lnse_flow_set_profile_callback(flow, profile_of, kind, test_report()));
    return flow;
}

TEST(a_callback_is_followed_to_its_own_precision_and_is_not_called_later)
{
    static const double tolerances[] = {1e-12, 1e-11, 1e-10, 3e-7, 1e-12};
    uint64_t seed = 4;
    for (behaviour kind = SMOOTH; kind <= JET; kind++) {
        behaviour live = kind;
        lnse_flow *flow = flow_calling(&live);
        lnse_duct *duct = duct_of(flow, LNSE_GEOMETRY_CYLINDER);
        assert_int_equal(lnse_report_has_warning(test_report(), LNSE_WARNING_FIT), kind == SINGLE);
        live = FAILING;
        for (int i = 0; i < 500; i++) {
            const double radius = 1.0 - (i == 0 ? 0.62 : random_logarithmic(&seed, 1e-5, 1.0));
            double f = 0.0;
            double t = 1.0;
            profile_of(radius, &f, &t, &kind);
            assert_close(base_flow_at(duct, radius).u - 0.5 * f, 0.0, tolerances[kind]);
            assert_close(base_flow_at(duct, radius).temperature, 2.5 * t, 1e-12);
        }
        const wall_profile *profile = duct->section.profiles[0];
        assert_int_equal(profile->infinite_shear, kind == POWER);
        assert_int_equal(profile->wall_heat_flux, kind == SMOOTH);
        assert_false(profile->slips);
        assert_true(kind != SMOOTH || (profile->analytic && profile->panel_count < 10));
        assert_true(kind != RAMP || (!profile->analytic && profile->panel_count == 2 &&
                                     fabs(profile->breaks[1] - 0.03) < 1e-11));
        lnse_duct_destroy(duct);
        lnse_flow_destroy(flow);
    }
}

TEST(a_callback_can_be_stretched_within_the_duct)
{
    behaviour kind = RAMP;
    lnse_flow *flow = flow_calling(&kind);
    assert_ok(
        lnse_flow_set_thickness(flow, LNSE_WALL_OUTER, LNSE_THICKNESS_DISPLACEMENT, 0.1, NULL));
    lnse_duct *duct = duct_of(flow, LNSE_GEOMETRY_CYLINDER);
    assert_close(base_flow_at(duct, 0.9).u, 0.25, 1e-10);
    lnse_duct_destroy(duct);
    kind = POWER;
    duct = duct_of(flow, LNSE_GEOMETRY_CYLINDER);
    assert_close(base_flow_at(duct, 0.6).u, 0.5 * pow(0.5, 1.0 / 7.0), 1e-9);
    assert_true(base_flow_at(duct, 0.1).u == 0.5);
    assert_ok(
        lnse_flow_set_thickness(flow, LNSE_WALL_OUTER, LNSE_THICKNESS_DISPLACEMENT, 0.2, NULL));
    assert_status(try_duct(flow, LNSE_GEOMETRY_CYLINDER), LNSE_ERROR_ARGUMENT,
                  "past the centreline");
    lnse_duct_destroy(duct);
    lnse_flow_destroy(flow);
}

TEST(a_bad_profile_callback_is_reported)
{
    behaviour kind = UNSCALED;
    lnse_flow *flow = flow_calling(&kind);
    assert_ok(try_channel(flow));
    assert_true(lnse_report_has_warning(test_report(), LNSE_WARNING_PROFILE));
    kind = JUMP;
    assert_status(try_channel(flow), LNSE_ERROR_CALLBACK, "near radius 0.9");
    kind = NOT_A_NUMBER;
    assert_status(try_channel(flow), LNSE_ERROR_CALLBACK, "nan");
    kind = FAILING;
    assert_status(try_channel(flow), LNSE_ERROR_CALLBACK, "returned 42");
    assert_status(lnse_flow_set_profile_callback(flow, NULL, NULL, test_report()),
                  LNSE_ERROR_ARGUMENT, "callback is NULL");
    lnse_flow_destroy(flow);
}

TEST(a_viscosity_callback_may_leave_out_its_slope)
{
    behaviour smooth = SMOOTH;
    behaviour kind = SMOOTH;
    lnse_flow *flow = flow_calling(&smooth);
    assert_ok(lnse_flow_set_viscosity_callback(flow, viscosity_of, &kind, NULL));
    for (; kind <= RAMP; kind++) {
        lnse_duct *duct = duct_of(flow, LNSE_GEOMETRY_CYLINDER);
        for (int i = 0; i < 16; i++) {
            const double y = ldexp(1.0, -i);
            profile_point point;
            vscl_profile_at(duct->section.profiles[0], 1, &y, &point);
            assert_close(point.h, pow(point.t, 0.76) * (1.0 + (1.0 - y) * (1.0 - y)), 1e-10);
            assert_close(point.h_t, 0.76 * point.h / point.t, 1e-10);
        }
        lnse_duct_destroy(duct);
    }
    assert_true(fail_each_allocation(try_channel, flow) > 10);
    kind = JUMP;
    assert_status(try_channel(flow), LNSE_ERROR_CALLBACK, "viscosity jumps");
    kind = NOT_A_NUMBER;
    assert_status(try_channel(flow), LNSE_ERROR_CALLBACK, "nan");
    kind = FAILING;
    assert_status(try_channel(flow), LNSE_ERROR_CALLBACK, "returned 7");
    lnse_flow_destroy(flow);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_callback_is_followed_to_its_own_precision_and_is_not_called_later),
        cmocka_unit_test(a_callback_can_be_stretched_within_the_duct),
        cmocka_unit_test(a_bad_profile_callback_is_reported),
        cmocka_unit_test(a_viscosity_callback_may_leave_out_its_slope),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

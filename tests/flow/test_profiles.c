#include "duct/duct.h"
#include "support/flows.h"

static const lnse_wall BOTH = LNSE_WALL_BOTH;
static const lnse_wall OUTER = LNSE_WALL_OUTER;

static profile_point point_at(const lnse_duct *duct, lnse_wall wall, double y)
{
    profile_point point;
    vscl_profile_at(duct->section.profiles[wall], 1, &y, &point);
    return point;
}

/* One of each kind that has a parameter, with a layer of thickness 0.2. */
enum { KINDS = 4 };
static void set_kind(lnse_flow *flow, int kind)
{
    lnse_report *report = test_report();
    assert_ok(kind == 0   ? lnse_flow_set_hyperbolic(flow, BOTH, 0.2, 0.104, report)
              : kind == 1 ? lnse_flow_set_parabolic(flow, BOTH, 0.2, report)
              : kind == 2 ? lnse_flow_set_power_law(flow, BOTH, 7.0, 0.2, report)
                          : lnse_flow_set_wall_law(flow, BOTH, 0.0, 0.2, report));
}

TEST(hyperbolic_profile_is_the_papers)
{
    uint64_t seed = 1;
    for (int i = 0; i < 50; i++) {
        const double delta = random_logarithmic(&seed, 1e-2, 2.0);
        const double mach = random_uniform(&seed, -0.9, 0.9);
        const double r = random_uniform(&seed, 0.0, 1.0);
        lnse_flow *flow = flow_of(mach, 0.0);
        assert_ok(lnse_flow_set_hyperbolic(flow, BOTH, delta, 0.104, NULL));
        lnse_duct *duct = duct_of(flow, LNSE_GEOMETRY_CYLINDER);
        const double end = tanh(1.0 / delta);
        const double bracket = (1.0 + end) / delta * r + 1.0 + r;
        const base_flow at = base_flow_at(duct, r);
        assert_close(at.u, mach * (tanh((1.0 - r) / delta) + (1.0 - end) * bracket * (1.0 - r)),
                     1e-13);
        assert_close(at.temperature, 2.5 + 0.104 / cosh((1.0 - r) / delta), 1e-14);
        assert_close(at.h, at.temperature / 2.5, 1e-14);
        assert_close(point_at(duct, OUTER, 1.0).du, 0.0, 1e-14);
        lnse_duct_destroy(duct);
        lnse_flow_destroy(flow);
    }
}

TEST(a_very_thin_layer_keeps_its_precision_and_has_a_tight_edge)
{
    const double delta = 1e-8;
    lnse_flow *flow = flow_of(0.5, 0.0);
    assert_ok(lnse_flow_set_hyperbolic(flow, BOTH, delta, 0.104, NULL));
    lnse_duct *duct = duct_of(flow, LNSE_GEOMETRY_ANNULUS);
    const wall_profile *profile = duct->section.profiles[LNSE_WALL_INNER];
    assert_close(point_at(duct, LNSE_WALL_INNER, 1e-15).u, 0.5 * tanh(1e-7), 1e-14);
    assert_close(profile->measures[LNSE_THICKNESS_DISPLACEMENT], delta * log(2.0), 1e-12);
    assert_close(profile->measures[LNSE_THICKNESS_MOMENTUM], delta * (1.0 - log(2.0)), 1e-12);
    assert_close(profile->measures[LNSE_THICKNESS_99], delta * atanh(0.99), 1e-12);
    assert_true(profile->analytic && profile->linear_viscosity && profile->panel_count <= 7);
    assert_false(profile->slips || profile->infinite_shear || profile->wall_heat_flux);
    for (int digits = 4; digits <= 14; digits++) {
        const double exact = delta * log(2.0 * 0.0416 * pow(10.0, digits));
        const double edge = vscl_profile_edge(profile, pow(10.0, -digits));
        assert_true(edge > 0.999 * exact && edge < 1.1 * exact);
    }
    lnse_duct_destroy(duct);
    lnse_flow_destroy(flow);
}

TEST(jets_agree_with_points_and_with_differences_off_the_axis)
{
    uint64_t seed = 2;
    lnse_flow *flow = flow_of(-0.4, 1e5);
    for (int kind = 0; kind < KINDS; kind++) {
        set_kind(flow, kind);
        lnse_duct *duct = duct_of(flow, LNSE_GEOMETRY_CHANNEL);
        for (int i = 0; i < 40; i++) {
            const double y = random_logarithmic(&seed, 1e-3, 0.19);
            const double step = 1e-5 * y;
            profile_jet jets[3];
            for (int j = 0; j < 3; j++) {
                vscl_profile_jet(duct->section.profiles[OUTER], CMPLX(y, (j - 1) * step), 3,
                                 &jets[j]);
            }
            const profile_point point = point_at(duct, OUTER, y);
            assert_close(jets[1].u[0], point.u, 1e-12);
            assert_close(jets[1].u[1], point.du, 1e-12);
            assert_close(jets[1].t[1], point.dt, 1e-12);
            for (int d = 0; d < 3; d++) {
                const lnse_complex run = CMPLX(0.0, 2.0 * step);
                assert_close((jets[2].u[d] - jets[0].u[d]) / run, jets[1].u[d + 1], 1e-6);
                assert_close((jets[2].t[d] - jets[0].t[d]) / run, jets[1].t[d + 1], 1e-6);
            }
        }
        lnse_duct_destroy(duct);
    }
    lnse_flow_destroy(flow);
}

TEST(unlike_walls_meet_on_the_centreline)
{
    lnse_flow *flow = flow_of(0.5, 1e5);
    assert_ok(lnse_flow_set_viscosity(flow, LNSE_VISCOSITY_SUTHERLAND, NULL));
    for (int kind = 0; kind < KINDS; kind++) {
        set_kind(flow, kind);
        assert_ok(lnse_flow_set_hyperbolic(flow, LNSE_WALL_INNER, 0.08, -0.3, NULL));
        lnse_duct *duct = duct_of(flow, LNSE_GEOMETRY_ANNULUS);
        const profile_point outer = point_at(duct, OUTER, 0.25);
        const profile_point inner = point_at(duct, LNSE_WALL_INNER, 0.25);
        assert_close(outer.u, inner.u, 1e-14);
        assert_close(outer.t, inner.t, 1e-14);
        assert_close(outer.h, inner.h, 1e-14);
        assert_close(outer.dt, -inner.dt, 1e-13);
        lnse_duct_destroy(duct);
    }
    lnse_flow_destroy(flow);
}

TEST(finite_layers_have_their_textbook_measures)
{
    lnse_flow *flow = flow_of(0.3, 0.0);
    lnse_duct *plug = duct_of(flow, LNSE_GEOMETRY_CYLINDER);
    assert_true(plug->section.profiles[OUTER]->slips);
    assert_true(vscl_profile_edge(plug->section.profiles[OUTER], 1e-15) == 0.0);
    assert_true(thickness_of(plug, OUTER, LNSE_THICKNESS_99) == 0.0);
    set_kind(flow, 1);
    lnse_duct *parabola = duct_of(flow, LNSE_GEOMETRY_CYLINDER);
    assert_close(thickness_of(parabola, OUTER, LNSE_THICKNESS_DISPLACEMENT), 0.2 / 3.0, 1e-13);
    assert_close(thickness_of(parabola, OUTER, LNSE_THICKNESS_MOMENTUM), 0.4 / 15.0, 1e-13);
    assert_true(vscl_profile_edge(parabola->section.profiles[OUTER], 1e-6) == 0.2);
    set_kind(flow, 2);
    lnse_duct *power = duct_of(flow, LNSE_GEOMETRY_CYLINDER);
    assert_close(thickness_of(power, OUTER, LNSE_THICKNESS_DISPLACEMENT), 0.2 / 8.0, 1e-10);
    assert_close(thickness_of(power, OUTER, LNSE_THICKNESS_MOMENTUM), 1.4 / 72.0, 1e-10);
    assert_close(point_at(power, OUTER, 2e-8).u, 0.03, 1e-13);
    assert_true(power->section.profiles[OUTER]->infinite_shear);
    assert_true(point_at(power, OUTER, 0.0).u == 0.0 && isfinite(point_at(power, OUTER, 0.0).du));
    lnse_duct_destroy(plug);
    lnse_duct_destroy(parabola);
    lnse_duct_destroy(power);
    lnse_flow_destroy(flow);
}

TEST(wall_law_has_a_sublayer_a_logarithmic_layer_and_the_friction_of_its_flow)
{
    const double reynolds = 5e6;
    lnse_flow *flow = flow_of(0.5, reynolds);
    assert_ok(lnse_flow_set_wall_law(flow, BOTH, 0.0, 0.0, NULL));
    lnse_duct *duct = duct_of(flow, LNSE_GEOMETRY_CYLINDER);
    const double friction = sqrt(point_at(duct, OUTER, 0.0).du / reynolds);
    const double unit = 1.0 / (friction * reynolds);
    assert_close(point_at(duct, OUTER, unit).u / friction, 1.0, 1e-3);
    assert_close(point_at(duct, OUTER, 300.0 * unit).u / friction, log(300.0) / 0.41 + 5.28, 5e-3);
    /* Prandtl's law for the friction factor of a smooth pipe. */
    const double bulk = group_of(duct, LNSE_GROUP_BULK_MACH);
    const double root = sqrt(8.0) * friction / bulk;
    assert_close(1.0 / root, 2.0 * log10(2.0 * bulk * reynolds * root) - 0.8, 0.03);
    assert_ok(lnse_flow_set_wall_law(flow, BOTH, 1.0 / unit, 0.0, NULL));
    lnse_duct *given = duct_of(flow, LNSE_GEOMETRY_CYLINDER);
    assert_close(base_flow_at(given, 0.99).u, base_flow_at(duct, 0.99).u, 1e-10);
    lnse_duct_destroy(given);
    lnse_duct_destroy(duct);
    lnse_flow_destroy(flow);
}

TEST(every_profile_can_be_given_by_every_measure_and_by_its_bulk_speed)
{
    lnse_flow *flow = flow_of(0.0, 1e6);
    assert_ok(lnse_flow_set_bulk_mach(flow, -0.3, NULL));
    for (int i = 0; i < KINDS * 4; i++) {
        const lnse_thickness measure = (lnse_thickness)(i % 4);
        set_kind(flow, i / 4);
        assert_ok(lnse_flow_set_thickness(flow, BOTH, measure, 0.012, NULL));
        lnse_duct *duct = duct_of(flow, (lnse_geometry)(i % 3));
        assert_close(thickness_of(duct, OUTER, measure), 0.012, 1e-10);
        assert_close(group_of(duct, LNSE_GROUP_BULK_MACH), -0.3, 1e-12);
        assert_below(group_of(duct, LNSE_GROUP_MACH), -0.3);
        lnse_duct_destroy(duct);
    }
    assert_ok(lnse_flow_set_parabolic(flow, BOTH, 0.0, NULL));
    static const double peaks[] = {-0.6, -0.45, -0.45};
    for (int geometry = 0; geometry < 3; geometry++) {
        lnse_duct *duct = duct_of(flow, (lnse_geometry)geometry);
        assert_close(group_of(duct, LNSE_GROUP_MACH), peaks[geometry], 1e-13);
        lnse_duct_destroy(duct);
    }
    lnse_flow_destroy(flow);
}

TEST(viscosity_laws_have_their_values_and_slopes)
{
    lnse_flow *flow = flow_of(0.5, 1e6);
    assert_ok(lnse_flow_set_hyperbolic(flow, BOTH, 0.01, 2.5, NULL));
    assert_ok(lnse_flow_set_sutherland(flow, 0.5, NULL));
    lnse_duct *sutherland = duct_of(flow, LNSE_GEOMETRY_CYLINDER);
    const double h = pow(2.0, 1.5) * 1.5 / 2.5;
    assert_close(point_at(sutherland, OUTER, 0.0).h, h, 1e-14);
    assert_close(point_at(sutherland, OUTER, 0.0).h_t, h * (1.5 / 2.0 - 1.0 / 2.5), 1e-14);
    assert_ok(lnse_flow_set_viscosity(flow, LNSE_VISCOSITY_CONSTANT, NULL));
    lnse_duct *constant = duct_of(flow, LNSE_GEOMETRY_CYLINDER);
    assert_true(point_at(constant, OUTER, 0.0).h == 1.0 &&
                point_at(constant, OUTER, 0.0).h_t == 0.0);
    assert_false(constant->section.profiles[OUTER]->linear_viscosity);
    lnse_duct_destroy(sutherland);
    lnse_duct_destroy(constant);
    lnse_flow_destroy(flow);
}

TEST(eddy_viscosity_carries_the_wall_stress_across_the_inner_layer)
{
    lnse_flow *flow = flow_of(0.5, 1e7);
    assert_ok(lnse_flow_set_eddy_viscosity(flow, 1.0, NULL));
    assert_ok(try_duct(flow, LNSE_GEOMETRY_CYLINDER));
    assert_true(lnse_report_has_warning(test_report(), LNSE_WARNING_PROFILE));
    for (int kind = 0; kind < KINDS; kind++) {
        set_kind(flow, kind);
        lnse_duct *duct = duct_of(flow, LNSE_GEOMETRY_CYLINDER);
        assert_true(point_at(duct, OUTER, 0.05).h > 100.0 &&
                    point_at(duct, OUTER, 0.05).h_t == 1.0);
        const profile_point wall = point_at(duct, OUTER, 0.0);
        assert_close(wall.h, wall.t, 1e-9);
        for (int i = 0; kind == 3 && i < 8; i++) {
            const profile_point point = point_at(duct, OUTER, ldexp(1e-5, i));
            assert_close(point.h * point.du, wall.du, 0.02);
        }
        assert_true(kind == 0 || vscl_profile_edge(duct->section.profiles[OUTER], 1e-9) < 0.2001);
        lnse_duct_destroy(duct);
    }
    assert_ok(lnse_flow_set_bulk_mach(flow, 0.3, NULL));
    assert_ok(lnse_flow_set_hyperbolic(flow, OUTER, 0.1, 0.104, NULL));
    assert_true(fail_each_allocation(try_channel, flow) > 10);
    lnse_flow_destroy(flow);
}

TEST(a_profile_that_cannot_stand_in_the_duct_is_refused)
{
    const lnse_geometry annulus = LNSE_GEOMETRY_ANNULUS;
    lnse_flow *flow = flow_of(0.5, 0.0);
    assert_ok(lnse_flow_set_parabolic(flow, BOTH, 0.3, NULL));
    assert_status(try_duct(flow, annulus), LNSE_ERROR_ARGUMENT, "at most 0.25");
    assert_ok(lnse_flow_set_thickness(flow, BOTH, LNSE_THICKNESS_MOMENTUM, 0.1, NULL));
    assert_status(try_duct(flow, annulus), LNSE_ERROR_ARGUMENT, "reaches only 0.0333");
    assert_ok(lnse_flow_set_wall_law(flow, BOTH, 0.0, 0.0, NULL));
    assert_status(try_duct(flow, annulus), LNSE_ERROR_ARGUMENT, "Reynolds");
    assert_ok(lnse_flow_set_hyperbolic(flow, BOTH, 0.01, -2.4, NULL));
    assert_status(try_duct(flow, annulus), LNSE_ERROR_ARGUMENT, "tau is -2.4");
    assert_ok(lnse_flow_set_hyperbolic(flow, BOTH, 1.0, -1.9, NULL));
    assert_status(try_duct(flow, annulus), LNSE_ERROR_ARGUMENT, "absolute zero");
    assert_ok(lnse_flow_set_hyperbolic(flow, BOTH, 0.01, -1.9, NULL));
    assert_ok(try_duct(flow, annulus));
    assert_ok(lnse_flow_set_parabolic(flow, BOTH, 0.0, NULL));
    assert_ok(lnse_flow_set_bulk_mach(flow, 0.7, NULL));
    assert_status(try_duct(flow, annulus), LNSE_ERROR_ARGUMENT, "bulk mach is 0.7");
    assert_ok(lnse_flow_set_eddy_viscosity(flow, 1.0, NULL));
    assert_status(try_duct(flow, annulus), LNSE_ERROR_ARGUMENT, "needs a Reynolds number");
    lnse_flow_destroy(flow);
}

TEST(silly_settings_are_refused_by_name)
{
    const lnse_status bad = LNSE_ERROR_ARGUMENT;
    lnse_report *report = test_report();
    lnse_flow *flow = flow_of(0.5, 1e6);
    static const double values[] = {NAN, INFINITY, -1.0, 1e30};
    for (size_t i = 0; i < COUNT_OF(values); i++) {
        const double x = values[i];
        assert_status(lnse_flow_set_mach(flow, x, report), bad, "mach");
        assert_status(lnse_flow_set_bulk_mach(flow, x, report), bad, "bulk mach");
        assert_status(lnse_flow_set_reynolds(flow, x, report), bad, "reynolds");
        assert_status(lnse_flow_set_gas(flow, x, 0.7, 0.6, report), bad, "gamma");
        assert_status(lnse_flow_set_gas(flow, 1.4, x, 0.6, report), bad, "prandtl");
        assert_status(lnse_flow_set_gas(flow, 1.4, 0.7, x, report), bad, "bulk_ratio");
        assert_status(lnse_flow_set_sutherland(flow, x, report), bad, "ratio");
        assert_status(lnse_flow_set_eddy_viscosity(flow, x, report), bad, "factor");
        assert_status(lnse_flow_set_hyperbolic(flow, BOTH, x, 0.1, report), bad, "delta");
        assert_status(lnse_flow_set_parabolic(flow, BOTH, x, report), bad, "thickness");
        assert_status(lnse_flow_set_power_law(flow, BOTH, x, 0.0, report), bad, "exponent");
        assert_status(lnse_flow_set_wall_law(flow, BOTH, x, 0.0, report), bad, "friction");
        assert_status(lnse_flow_set_thickness(flow, BOTH, 0, x, report), bad, "thickness");
    }
    assert_status(lnse_flow_set_hyperbolic(flow, BOTH, 0.0, 0.1, report), bad, "delta is 0");
    assert_status(lnse_flow_set_hyperbolic(flow, BOTH, 0.1, NAN, report), bad, "tau");
    assert_status(lnse_flow_set_uniform(flow, (lnse_wall)3, report), bad, "wall");
    assert_status(lnse_flow_set_viscosity(flow, (lnse_viscosity)4, report), bad, "law");
    assert_status(lnse_flow_set_uniform(NULL, BOTH, report), bad, "flow is NULL");
    assert_status(lnse_flow_create(NULL, NULL, report), bad, "flow is NULL");
    assert_status(lnse_flow_set_thickness(flow, BOTH, 0, 0.1, report), LNSE_ERROR_UNSUPPORTED,
                  "uniform");
    lnse_duct *unchanged = duct_of(flow, LNSE_GEOMETRY_CYLINDER);
    assert_true(base_flow_at(unchanged, 1.0).u == 0.5);
    lnse_duct_destroy(unchanged);
    lnse_flow_destroy(flow);
    lnse_flow_destroy(NULL);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(hyperbolic_profile_is_the_papers),
        cmocka_unit_test(a_very_thin_layer_keeps_its_precision_and_has_a_tight_edge),
        cmocka_unit_test(jets_agree_with_points_and_with_differences_off_the_axis),
        cmocka_unit_test(unlike_walls_meet_on_the_centreline),
        cmocka_unit_test(finite_layers_have_their_textbook_measures),
        cmocka_unit_test(wall_law_has_a_sublayer_a_logarithmic_layer_and_the_friction_of_its_flow),
        cmocka_unit_test(every_profile_can_be_given_by_every_measure_and_by_its_bulk_speed),
        cmocka_unit_test(viscosity_laws_have_their_values_and_slopes),
        cmocka_unit_test(eddy_viscosity_carries_the_wall_stress_across_the_inner_layer),
        cmocka_unit_test(a_profile_that_cannot_stand_in_the_duct_is_refused),
        cmocka_unit_test(silly_settings_are_refused_by_name),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

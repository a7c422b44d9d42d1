/* A power law under the viscous models. */
#include "support/flows.h"

#include "dispersion/solver.h"
#include "flow/builder.h"

static const double MACH = 0.4, REYNOLDS = 2e6, THICKNESS = 0.05;

static lnse_duct *power_duct(double mach, double reynolds, double exponent, lnse_geometry geometry)
{
    lnse_flow *flow = flow_of(mach, reynolds);
    assert_ok(lnse_flow_set_power_law(flow, LNSE_WALL_BOTH, exponent, THICKNESS, test_report()));
    lnse_duct *duct = duct_of(flow, geometry);
    lnse_flow_destroy(flow);
    return duct;
}

static lnse_complex impedance_of(const lnse_duct *duct, lnse_model model, lnse_method method)
{
    lnse_solver *solver = NULL;
    lnse_complex impedance = 0.0;
    assert_ok(lnse_solver_create(duct, model, &solver, test_report()));
    assert_ok(lnse_solver_set_method(solver, method, test_report()));
    const lnse_status status = lnse_solver_impedance(solver, LNSE_WALL_OUTER, 5.0, CMPLX(-3.0, 1.0),
                                                     2.0, &impedance, NULL, test_report());
    /* The kink at the edge of the layer slows the finite differences. */
    assert_true(status == LNSE_OK || (status > 0 && method == LNSE_METHOD_FINITE_DIFFERENCE));
    lnse_solver_destroy(solver);
    return impedance;
}

TEST(the_sublayer_has_the_wall_laws_shear_and_gives_way_to_the_power_law)
{
    lnse_duct *duct = power_duct(MACH, REYNOLDS, 7.0, LNSE_GEOMETRY_CYLINDER);
    const wall_profile *joined = vscl_duct_for_model(duct, LNSE_MODEL_LNSE).section.profiles[0];
    const double unit = THICKNESS / vscl_wall_law_friction_reynolds(MACH * REYNOLDS * THICKNESS);
    const double shear = 1.0 / (REYNOLDS * unit * unit);
    assert_false(joined->infinite_shear || joined->slips);
    assert_close(profile_point_at(joined, 0.0).du, shear, 1e-7);
    assert_close(profile_point_at(joined, 3.0 * unit).u, 3.0 * unit * shear, 2e-3);
    assert_close(profile_point_at(joined, 100.0 * unit).u,
                 MACH * pow(100.0 * unit / THICKNESS, 1.0 / 7.0), 1e-4);
    assert_close(profile_point_at(joined, THICKNESS).u, MACH, 1e-14);
    lnse_duct_destroy(duct);
}

TEST(the_viscous_models_agree_with_finite_differences)
{
    for (lnse_geometry geometry = 0; geometry <= LNSE_GEOMETRY_CHANNEL; geometry++) {
        lnse_duct *duct = power_duct(MACH, REYNOLDS, 5.0 + 2.0 * geometry, geometry);
        const lnse_complex exact = impedance_of(duct, LNSE_MODEL_LNSE, LNSE_METHOD_SPECTRAL);
        assert_close(impedance_of(duct, LNSE_MODEL_LNSE, LNSE_METHOD_FINITE_DIFFERENCE), exact,
                     1e-5);
        assert_close(impedance_of(duct, LNSE_MODEL_RESOLVED, LNSE_METHOD_SPECTRAL), exact, 1e-4);
        assert_close(impedance_of(duct, LNSE_MODEL_OD, LNSE_METHOD_SPECTRAL), exact, 2e-2);
        lnse_duct_destroy(duct);
    }
}

TEST(the_inviscid_models_do_not_see_it)
{
    lnse_duct *viscous = power_duct(MACH, REYNOLDS, 7.0, LNSE_GEOMETRY_ANNULUS);
    lnse_duct *plain = power_duct(MACH, 0.0, 7.0, LNSE_GEOMETRY_ANNULUS);
    const lnse_model models[] = {LNSE_MODEL_LEE, LNSE_MODEL_MODIFIED_MYERS};
    for (size_t i = 0; i < COUNT_OF(models); i++) {
        assert_true(impedance_of(viscous, models[i], LNSE_METHOD_SPECTRAL) ==
                    impedance_of(plain, models[i], LNSE_METHOD_SPECTRAL));
    }
    lnse_duct_destroy(viscous);
    lnse_duct_destroy(plain);
}

TEST(any_exponent_and_speed_is_taken)
{
    const double exponents[] = {1.0, 1.01, 2.0, 100.0};
    const double machs[] = {0.0, 1e-6, -0.6};
    for (size_t i = 0; i < COUNT_OF(exponents) * COUNT_OF(machs); i++) {
        lnse_duct *duct = power_duct(machs[i % COUNT_OF(machs)], REYNOLDS,
                                     exponents[i / COUNT_OF(machs)], LNSE_GEOMETRY_CYLINDER);
        assert_true(is_finite(impedance_of(duct, LNSE_MODEL_LNSE, LNSE_METHOD_SPECTRAL)));
        lnse_duct_destroy(duct);
    }
}

TEST(a_lack_of_memory_is_reported)
{
    lnse_flow *flow = flow_of(MACH, REYNOLDS);
    assert_ok(lnse_flow_set_power_law(flow, LNSE_WALL_BOTH, 7.0, 0.0, test_report()));
    assert_true(fail_each_allocation(try_channel, flow) > 0);
    lnse_flow_destroy(flow);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_sublayer_has_the_wall_laws_shear_and_gives_way_to_the_power_law),
        cmocka_unit_test(the_viscous_models_agree_with_finite_differences),
        cmocka_unit_test(the_inviscid_models_do_not_see_it),
        cmocka_unit_test(any_exponent_and_speed_is_taken),
        cmocka_unit_test(a_lack_of_memory_is_reported)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}

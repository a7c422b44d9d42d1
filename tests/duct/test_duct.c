#include "duct/duct.h"
#include "support/cases.h"
#include "support/flows.h"

static const lnse_status BAD = LNSE_ERROR_ARGUMENT;

static lnse_units *si_units(double length)
{
    lnse_units *units = NULL;
    assert_ok(lnse_units_create(&units, NULL));
    assert_ok(lnse_units_set_si(units, length, 300.0, 1e5, NULL));
    assert_ok(lnse_units_set_frequency_unit(units, LNSE_FREQUENCY_HERTZ, NULL));
    assert_ok(lnse_units_set_convention(units, LNSE_CONVENTION_MINUS, NULL));
    return units;
}

TEST(a_duct_speaks_in_the_units_of_its_flow)
{
    lnse_report *report = test_report();
    const double c = sqrt(1.4 * 287.05 * 300.0);
    lnse_units *units = si_units(0.2);
    lnse_flow *flow = NULL;
    assert_ok(lnse_flow_create(units, &flow, report));
    assert_ok(lnse_flow_set_mach(flow, 0.3, report));
    assert_ok(lnse_flow_set_hyperbolic(flow, LNSE_WALL_BOTH, 1e-3, 0.104, report));
    assert_status(lnse_flow_set_gas(flow, 1.3, 0.7, 0.6, report), BAD, "SI units");
    assert_ok(lnse_flow_set_gas(flow, 1.4, 0.72, 0.0, report));
    lnse_duct *duct = duct_of(flow, LNSE_GEOMETRY_CHANNEL);
    assert_close(base_flow_at(duct, 0.199).u, 0.3 * c * tanh(1.0), 1e-12);
    assert_close(base_flow_at(duct, 0.0).temperature, 300.0 * 1.0416, 1e-13);
    assert_close(thickness_of(duct, LNSE_WALL_INNER, LNSE_THICKNESS_NOMINAL), 1e-3, 1e-14);
    assert_close(group_of(duct, LNSE_GROUP_REYNOLDS), 1.1612 * c * 0.2 / 1.846e-5, 1e-3);
    assert_true(group_of(duct, LNSE_GROUP_PRANDTL) == 0.72 &&
                group_of(duct, LNSE_GROUP_GAMMA) == 1.4);
    wave w;
    assert_ok(vscl_duct_wave(duct, 1000.0, CMPLX(10.0, 5.0), 2.5, &w, report));
    assert_close(w.omega, 2.0 * PI * 200.0 / c, 1e-14);
    assert_close(w.k, CMPLX(2.0, -1.0), 1e-14);
    assert_close(w.m, 0.5, 1e-14);

    lnse_units *other = si_units(0.3);
    for (int i = 0; i < 2; i++) {
        lnse_liner *liner = NULL;
        assert_ok(lnse_liner_create(i == 0 ? units : other, &liner, report));
        assert_status(lnse_duct_set_liner(duct, LNSE_WALL_BOTH, liner, report),
                      i == 0 ? LNSE_OK : BAD, i == 0 ? "" : "same length");
        lnse_liner_destroy(liner);
    }
    lnse_units_destroy(other);
    lnse_units_destroy(units);
    lnse_flow_destroy(flow);
    lnse_duct_destroy(duct);
}

TEST(a_varied_duct_changes_one_parameter_and_outlives_the_first)
{
    lnse_duct *duct = case_duct((test_case){.mach = 0.5, .delta = 0.01, .impedance = 2.0});
    assert_true(group_of(duct, LNSE_GROUP_REYNOLDS) == INFINITY);
    const lnse_wall both = LNSE_WALL_BOTH;
    lnse_duct varied[4];
    assert_status(vscl_duct_vary(duct, DUCT_MACH, both, 1.5, varied, test_report()), BAD, "mach");
    assert_status(vscl_duct_vary(duct, DUCT_THICKNESS, LNSE_WALL_INNER, 0.1, varied, test_report()),
                  BAD, "cylinder");
    assert_ok(vscl_duct_vary(duct, DUCT_MACH, both, -0.2, &varied[0], NULL));
    lnse_duct_destroy(duct);
    assert_ok(vscl_duct_vary(&varied[0], DUCT_THICKNESS, both, 0.002, &varied[1], NULL));
    assert_ok(vscl_duct_vary(&varied[1], DUCT_REYNOLDS, both, 1e5, &varied[2], NULL));
    assert_ok(vscl_duct_vary(&varied[2], DUCT_REYNOLDS, both, INFINITY, &varied[3], NULL));
    assert_close(varied[2].section.viscosity, 1e-5, 1e-15);
    assert_true(varied[3].section.viscosity == 0.0 && !vscl_liner_is_hard(&varied[3].liners[0]));
    assert_close(base_flow_at(&varied[3], 0.998).u, -0.2 * tanh(1.0), 1e-12);
    vscl_duct_retain(&varied[0]);
    vscl_duct_release(&varied[0]);
    for (int i = 0; i < 4; i++) {
        vscl_duct_release(&varied[i]);
    }
}

TEST(silly_arguments_are_refused_by_name)
{
    lnse_report *report = test_report();
    lnse_flow *flow = flow_of(0.5, 0.0);
    lnse_duct *duct = NULL;
    assert_status(lnse_duct_create((lnse_geometry)3, 0.0, flow, &duct, report), BAD, "geometry");
    assert_status(lnse_duct_create(LNSE_GEOMETRY_ANNULUS, 1.0, flow, &duct, report), BAD, "hub");
    assert_status(lnse_duct_create(LNSE_GEOMETRY_CHANNEL, 0.5, flow, &duct, report), BAD, "hub");
    assert_status(lnse_duct_create(0, 0.0, NULL, &duct, report), BAD, "flow is NULL");
    duct = duct_of(flow, LNSE_GEOMETRY_CYLINDER);
    assert_true(group_of(duct, LNSE_GROUP_REYNOLDS) == 0.0 && isnan(duct->section.viscosity));
    double value = 7.0;
    assert_status(lnse_duct_group(duct, (lnse_group)5, &value, report), BAD, "group");
    assert_status(lnse_duct_thickness(duct, LNSE_WALL_INNER, 0, &value, report), BAD, "cylinder");
    assert_status(lnse_duct_thickness(duct, LNSE_WALL_BOTH, 0, &value, report), BAD, "wall");
    assert_status(lnse_duct_base_flow(duct, 2, (double[]){0.5, 1.1}, &value, NULL, NULL, report),
                  BAD, "radii[1]");
    assert_status(lnse_duct_base_flow(duct, 1, NULL, &value, NULL, NULL, report), BAD, "radii");
    assert_true(value == 7.0);
    wave w;
    assert_status(vscl_duct_wave(duct, 0.0, 1.0, 0.0, &w, report), BAD, "omega is 0");
    assert_status(vscl_duct_wave(duct, 1.0, NAN, 0.0, &w, report), BAD, "k is");
    assert_status(vscl_duct_wave(duct, 1.0, 1.0, 0.5, &w, report), BAD, "whole");
    assert_status(vscl_duct_wave(duct, 1e200, 1.0, 0.0, &w, report), LNSE_ERROR_LIMIT, "omega");
    assert_status(vscl_duct_wave(duct, 1.0, 1.0, -1e5, &w, report), LNSE_ERROR_LIMIT, "m has");
    lnse_duct_destroy(duct);
    lnse_duct_destroy(NULL);
    lnse_flow_destroy(flow);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_duct_speaks_in_the_units_of_its_flow),
        cmocka_unit_test(a_varied_duct_changes_one_parameter_and_outlives_the_first),
        cmocka_unit_test(silly_arguments_are_refused_by_name),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

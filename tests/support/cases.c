#include "support/cases.h"

test_case case_of_row(const reference *table)
{
    return (test_case){.mach = reference_real(table, "mach"),
                       .delta = reference_real(table, "delta"),
                       .reynolds = reference_real(table, "reynolds")};
}

static void line_walls(lnse_duct *duct, test_case c)
{
    lnse_report *report = test_report();
    lnse_liner *liner = NULL;
    assert_ok(lnse_liner_create(NULL, &liner, report));
    if (c.resistance != 0.0) {
        assert_ok(
            lnse_liner_set_mass_spring_damper(liner, c.resistance, c.mass, c.stiffness, report));
    } else if (c.impedance != 0.0) {
        assert_ok(lnse_liner_set_constant(liner, c.impedance, report));
    }
    assert_ok(lnse_duct_set_liner(duct, LNSE_WALL_OUTER, liner, report));
    if (c.inner_impedance != 0.0) {
        assert_ok(lnse_liner_set_constant(liner, c.inner_impedance, report));
        assert_ok(lnse_duct_set_liner(duct, LNSE_WALL_INNER, liner, report));
    }
    lnse_liner_destroy(liner);
}

lnse_duct *case_duct(test_case description)
{
    lnse_report *report = test_report();
    lnse_flow *flow = NULL;
    lnse_duct *duct = NULL;
    assert_ok(lnse_flow_create(NULL, &flow, report));
    assert_ok(lnse_flow_set_mach(flow, description.mach, report));
    assert_ok(description.delta > 0.0
                  ? lnse_flow_set_hyperbolic(flow, LNSE_WALL_BOTH, description.delta, 0.104, report)
                  : lnse_flow_set_uniform(flow, LNSE_WALL_BOTH, report));
    if (description.reynolds > 0.0) {
        assert_ok(lnse_flow_set_reynolds(flow, description.reynolds, report));
        assert_ok(lnse_flow_set_viscosity(flow, description.viscosity, report));
    } else {
        assert_ok(lnse_flow_set_viscosity(flow, LNSE_VISCOSITY_NONE, report));
    }
    assert_ok(lnse_duct_create(description.geometry, description.hub, flow, &duct, report));
    lnse_flow_destroy(flow);
    line_walls(duct, description);
    return duct;
}

/* A level that follows the sound along the liner. */
#include "support/rows.h"

static const double RADIUS = 0.1;
static const double HUB = 0.04;
static const double GAP = 0.05;
static const double LENGTH = 0.2;

/* An annulus with two cut-on orders, and a row of a hard gap and then both walls lined. */
typedef struct {
    double mach;
    lnse_units *units;
    lnse_plan *plan;
    lnse_liner *liner;
    lnse_segments *row;
    lnse_source *source;
} rig;

static rig make_rig(double mach, lnse_direction direction)
{
    lnse_report *report = test_report();
    lnse_units *units = NULL;
    lnse_flow *flow = NULL;
    lnse_duct *duct = NULL;
    lnse_solver *solver = NULL;
    assert_ok(lnse_units_create(&units, report));
    rig r = {.mach = mach, .units = units};
    assert_ok(lnse_units_set_si(units, RADIUS, 293.15, 101325.0, report));
    assert_ok(lnse_flow_create(units, &flow, report));
    assert_ok(lnse_flow_set_mach(flow, mach, report));
    assert_ok(lnse_flow_set_hyperbolic(flow, LNSE_WALL_BOTH, 2e-3, 0.0, report));
    assert_ok(lnse_duct_create(LNSE_GEOMETRY_ANNULUS, HUB, flow, &duct, report));
    assert_ok(lnse_solver_create(duct, LNSE_MODEL_MODIFIED_MYERS, &solver, report));
    assert_ok(lnse_plan_create(solver, 2.0 * PI * 3200.0, 0.0, 1e-3, 0, &r.plan, report));
    assert_int_equal(lnse_plan_cut_on_count(r.plan), 2);
    assert_ok(lnse_liner_create(units, &r.liner, report));
    assert_ok(lnse_liner_set_perforate(r.liner, 0.015, 1e-3, 5e-4, 0.06, mach, 1e-3, report));
    assert_ok(lnse_segments_create(&r.row, report));
    assert_ok(lnse_segments_add(r.row, GAP, NULL, NULL, report));
    assert_ok(lnse_segments_add(r.row, LENGTH, r.liner, r.liner, report));
    assert_ok(lnse_source_create(direction, &r.source, report));
    lnse_solver_destroy(solver);
    lnse_duct_destroy(duct);
    lnse_flow_destroy(flow);
    return r;
}

static void free_rig(rig r)
{
    lnse_units_destroy(r.units);
    lnse_plan_destroy(r.plan);
    lnse_liner_destroy(r.liner);
    lnse_segments_destroy(r.row);
    lnse_source_destroy(r.source);
}

static double linear_loss(rig r, const lnse_segments *row)
{
    lnse_scattering *s = NULL;
    double loss = NAN;
    assert_true(lnse_scattering_create(r.plan, row, LNSE_INSTABILITY_DAMP, &s, test_report()) >= 0);
    assert_ok(lnse_scattering_loss(s, r.source, &loss, NULL, test_report()));
    lnse_scattering_destroy(s);
    return loss;
}

/* The loss of many short liners, each at the level that a solution has on its middle. */
static double loss_at_levels_of(rig r, const lnse_scattering *s)
{
    enum { PIECES = 80 };
    const double radii[] = {RADIUS, HUB};
    lnse_liner *liners[2];
    lnse_segments *row = NULL;
    assert_ok(lnse_segments_create(&row, test_report()));
    assert_ok(lnse_segments_add(row, GAP, NULL, NULL, test_report()));
    for (int i = 0; i < PIECES; i++) {
        const double x = GAP + (i + 0.5) * LENGTH / PIECES;
        lnse_complex p[2];
        assert_ok(
            lnse_scattering_field(s, r.source, 2, (double[]){x, x}, radii, p, NULL, test_report()));
        for (int wall = 0; wall < 2; wall++) {
            assert_ok(lnse_liner_create(r.units, &liners[wall], test_report()));
            assert_ok(lnse_liner_set_perforate(liners[wall], 0.015, 1e-3, 5e-4, 0.06, r.mach, 1e-3,
                                               test_report()));
            assert_ok(lnse_liner_set_level(
                liners[wall], 20.0 * log10(cabs(p[wall]) / sqrt(2.0) / 2e-5), test_report()));
        }
        assert_ok(lnse_segments_add(row, LENGTH / PIECES, liners[0], liners[1], test_report()));
        lnse_liner_destroy(liners[0]);
        lnse_liner_destroy(liners[1]);
    }
    const double loss = linear_loss(r, row);
    lnse_segments_destroy(row);
    return loss;
}

TEST(each_place_has_the_impedance_of_its_own_level)
{
    /* Together they are 2500 Pa in amplitude. */
    static const lnse_complex amplitudes[] = {2000.0, 1500.0 * I};
    const double decibels = 20.0 * log10(2500.0 / sqrt(2.0) / 2e-5);
    for (int i = 0; i < 2; i++) {
        const rig r = make_rig(0.2 * i, i == 0 ? DOWN : UP);
        lnse_scattering *s = NULL;
        double loss = NAN;
        double error = NAN;
        assert_ok(lnse_source_set_amplitudes(r.source, 2, amplitudes, test_report()));
        assert_ok(lnse_scattering_create_loud(r.plan, r.row, r.source, decibels, 0.2,
                                              LNSE_INSTABILITY_DAMP, &s, test_report()));
        assert_ok(lnse_scattering_loss(s, r.source, &loss, &error, test_report()));
        assert_below(error, 0.2);
        assert_below(fabs(loss - loss_at_levels_of(r, s)), error);
        assert_below(2.0 * error, fabs(loss - linear_loss(r, r.row)));
        lnse_scattering_destroy(s);
        free_rig(r);
    }
}

static lnse_status solve(rig r, double decibels, lnse_scattering **s)
{
    return lnse_scattering_create_loud(r.plan, r.row, r.source, decibels, 1.0,
                                       LNSE_INSTABILITY_DAMP, s, test_report());
}

TEST(quiet_sound_is_linear)
{
    const rig r = make_rig(0.0, DOWN);
    lnse_scattering *s = NULL;
    double loss = NAN;
    assert_ok(solve(r, 0.0, &s));
    assert_ok(lnse_scattering_loss(s, r.source, &loss, NULL, test_report()));
    assert_close(loss, linear_loss(r, r.row), 1e-4);
    assert_status(solve(r, NAN, &s), LNSE_ERROR_ARGUMENT, "sound level");
    assert_ok(lnse_segments_add(r.row, 50.0, r.liner, NULL, test_report()));
    assert_status(solve(r, 150.0, &s), LNSE_ERROR_LIMIT, "pieces");
    lnse_scattering_destroy(s);
    free_rig(r);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_place_has_the_impedance_of_its_own_level),
        cmocka_unit_test(quiet_sound_is_linear)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}

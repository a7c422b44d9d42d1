/* Real profiles, geometries and units, through the solvers and the finder. */
#include "support/duct_spectra.h"

static const lnse_wall BOTH = LNSE_WALL_BOTH;

/* Orszag's unstable wave in plane Poiseuille flow, at Re = 10000 and alpha = 1 by the half-width
 * and the centreline speed, as recomputed by Giannakis, Fischer and Rosner (2009). */
TEST(slow_channel_flow_has_orszags_eigenvalue)
{
    const lnse_complex speed = CMPLX(0.2375264888204708, -0.003739670622977800);
    const double mach = 1e-3;
    lnse_flow *flow = flow_of(mach, 2.0 * 10000.0 / mach);
    assert_ok(lnse_flow_set_parabolic(flow, BOTH, 0.0, NULL));
    lnse_solver *solver = solver_for(flow, NULL, LNSE_GEOMETRY_CHANNEL, 0.0, 0.0, LNSE_MODEL_LNSE);
    lnse_modes *modes[2] = {NULL, NULL};
    lnse_complex k = 0.0;
    lnse_complex omega = 0.0;
    assert_ok(
        lnse_refine_wavenumber(solver, 2.0 * mach * speed, 1.95, 0.0, &modes[0], test_report()));
    assert_ok(lnse_modes_value(modes[0], 0, NULL, &k, NULL, NULL));
    assert_ok(lnse_refine_frequency(solver, 2.0 * mach * 0.24, 2.0, 0.0, &modes[1], test_report()));
    assert_ok(lnse_modes_value(modes[1], 0, &omega, NULL, NULL, NULL));
    print_message("Orszag: k off by %.1e, omega by %.1e\n", cabs(k / 2.0 - 1.0),
                  cabs(omega / (2.0 * mach * speed) - 1.0));
    assert_close(k, 2.0, 4.5e-8);
    assert_close(omega, 2.0 * mach * speed, 1e-7);
    lnse_modes_destroy(modes[0]);
    lnse_modes_destroy(modes[1]);
    lnse_solver_destroy(solver);
    lnse_flow_destroy(flow);
}

/* A gap of this width, with everything but the curvature in proportion to it. */
static spectrum gap_modes(double gap, lnse_model model)
{
    lnse_flow *flow = flow_of(0.3, 1e6 / gap);
    assert_ok(lnse_flow_set_hyperbolic(flow, BOTH, 8e-3 * gap, 0.104, NULL));
    const lnse_geometry geometry = gap < 1.0 ? LNSE_GEOMETRY_ANNULUS : LNSE_GEOMETRY_CHANNEL;
    lnse_solver *solver = solver_for(flow, NULL, geometry, 1.0 - gap, CMPLX(0.9, -1.4), model);
    lnse_flow_destroy(flow);
    return modes_in(solver, 2.3 / gap, round(1.0 / gap),
                    (double[]){-6.0 / gap, 4.0 / gap, -8.0 / gap, 8.0 / gap});
}

TEST(a_thin_annulus_tends_to_the_channel_at_first_order)
{
    static const lnse_model models[] = {LNSE_MODEL_LNSE, LNSE_MODEL_LEE, LNSE_MODEL_MYERS,
                                        LNSE_MODEL_HF, LNSE_MODEL_OD};
    for (size_t i = 0; i < COUNT_OF(models); i++) {
        const spectrum channel = gap_modes(1.0, models[i]);
        const spectrum thin = gap_modes(1e-2, models[i]);
        const spectrum thinner = gap_modes(1e-3, models[i]);
        assert_below(difference(&thinner, 1e-3, &channel), 1e-3);
        assert_close(difference(&thin, 1e-2, &channel), 10.0 * difference(&thinner, 1e-3, &channel),
                     0.03);
    }
}

/* An annulus of radius 0.4 m at 700 Hz, in SI units or not. */
static spectrum intake_modes(lnse_model model, bool si, lnse_convention convention)
{
    const double c = sqrt(1.4 * 287.05 * 280.0);
    const double density = 9e4 / (287.05 * 280.0);
    const double length = si ? 0.4 : 1.0;
    lnse_units *units = NULL;
    lnse_flow *flow = NULL;
    assert_ok(lnse_units_create(&units, NULL));
    assert_ok(lnse_units_set_convention(units, convention, NULL));
    if (si) {
        assert_ok(lnse_units_set_si(units, 0.4, 280.0, 9e4, NULL));
        assert_ok(lnse_units_set_gas(units, 1.4, 287.05, 1.8e-5, NULL));
        assert_ok(lnse_units_set_frequency_unit(units, LNSE_FREQUENCY_HERTZ, NULL));
        assert_ok(lnse_units_set_impedance_unit(units, LNSE_IMPEDANCE_RAYL, NULL));
    }
    assert_ok(lnse_flow_create(units, &flow, NULL));
    assert_ok(si ? LNSE_OK : lnse_flow_set_reynolds(flow, density * c * 0.4 / 1.8e-5, NULL));
    assert_ok(lnse_flow_set_bulk_mach(flow, -0.4, NULL));
    assert_ok(lnse_flow_set_hyperbolic(flow, LNSE_WALL_OUTER, 4e-3 * length, 0.104, NULL));
    assert_ok(lnse_flow_set_wall_law(flow, LNSE_WALL_INNER, 0.0, 0.0, NULL));
    assert_ok(lnse_flow_set_thickness(flow, LNSE_WALL_INNER, LNSE_THICKNESS_DISPLACEMENT,
                                      2e-3 * length, NULL));
    const double sign = convention == LNSE_CONVENTION_MINUS ? -1.0 : 1.0;
    lnse_solver *solver = solver_for(flow, units, LNSE_GEOMETRY_ANNULUS, 0.4 * length,
                                     CMPLX(2.0, -sign) * (si ? density * c : 1.0), model);
    spectrum found =
        modes_in(solver, si ? 700.0 : 2.0 * PI * 700.0 * 0.4 / c, 2.0,
                 (double[]){-6.0 / length, 12.0 / length, -9.0 / length, 9.0 / length});
    for (size_t i = 0; i < found.count; i++) {
        found.k[i] = length * CMPLX(creal(found.k[i]), sign * cimag(found.k[i]));
    }
    lnse_flow_destroy(flow);
    lnse_units_destroy(units);
    return found;
}

TEST(units_and_conventions_give_the_same_modes)
{
    static const lnse_model models[] = {LNSE_MODEL_LNSE, LNSE_MODEL_HF};
    for (size_t i = 0; i < COUNT_OF(models); i++) {
        const spectrum plain = intake_modes(models[i], false, LNSE_CONVENTION_PLUS);
        for (int other = 1; other < 4; other++) {
            const spectrum found =
                intake_modes(models[i], other >= 2, (lnse_convention)(other % 2));
            assert_below(difference(&found, 1.0, &plain), 1e-8);
        }
    }
}

TEST(a_tabulated_tanh_profile_has_the_analytic_modes)
{
    static const lnse_model models[] = {LNSE_MODEL_LNSE, LNSE_MODEL_LEE, LNSE_MODEL_HF,
                                        LNSE_MODEL_OD};
    double rows[3][MAX_ROWS];
    tabulate_hyperbolic(4e-3, MAX_ROWS, rows[0], rows[1], rows[2]);
    lnse_flow *flow = flow_of(0.5, 1e5);
    for (size_t i = 0; i < COUNT_OF(models); i++) {
        assert_ok(lnse_flow_set_hyperbolic(flow, BOTH, 4e-3, 0.104, NULL));
        const spectrum analytic = lined_modes(flow, LNSE_GEOMETRY_CYLINDER, models[i]);
        assert_ok(lnse_flow_set_table(flow, BOTH, LNSE_COORDINATE_WALL_DISTANCE, MAX_ROWS, rows[0],
                                      rows[1], rows[2], NULL));
        const spectrum tabulated = lined_modes(flow, LNSE_GEOMETRY_CYLINDER, models[i]);
        print_message("table, %s: %.1e\n", lnse_model_name(models[i]),
                      difference(&tabulated, 1.0, &analytic));
        assert_below(difference(&tabulated, 1.0, &analytic),
                     models[i] == LNSE_MODEL_HF ? 5e-7 : 1e-7);
    }
    lnse_flow_destroy(flow);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(slow_channel_flow_has_orszags_eigenvalue),
        cmocka_unit_test(a_thin_annulus_tends_to_the_channel_at_first_order),
        cmocka_unit_test(units_and_conventions_give_the_same_modes),
        cmocka_unit_test(a_tabulated_tanh_profile_has_the_analytic_modes),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

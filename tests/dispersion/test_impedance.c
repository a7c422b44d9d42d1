#include "support/cases.h"

typedef struct {
    test_case duct;
    lnse_complex omega, k;
    double m;
} sample;

static const sample convergence_case = {
    {.mach = 0.5, .delta = 7e-3, .reynolds = 1e6}, 31.0, 15.0 + 5.0 * I, 12.0};

static lnse_complex impedance_of(const lnse_solver *solver, sample s, double *error)
{
    lnse_complex z = NAN;
    assert_true(lnse_solver_impedance(solver, LNSE_WALL_OUTER, s.omega, s.k, s.m, &z, error,
                                      test_report()) >= 0);
    return z;
}

static lnse_complex impedance_under(sample s, lnse_model model)
{
    lnse_solver *solver = case_solver(s.duct, model);
    const lnse_complex z = impedance_of(solver, s, NULL);
    lnse_solver_destroy(solver);
    return z;
}

static sample random_sample(uint64_t *seed, int index)
{
    sample s = {.duct.geometry = (lnse_geometry)(index % 3)};
    s.duct.mach = random_uniform(seed, -0.3, 0.8);
    s.duct.delta = random_logarithmic(seed, 1e-4, 0.1);
    s.duct.reynolds = random_logarithmic(seed, 1e4, 1e9);
    s.duct.hub = s.duct.geometry == LNSE_GEOMETRY_ANNULUS ? random_uniform(seed, 0.1, 0.9) : 0.0;
    s.duct.inner_impedance =
        s.duct.geometry != LNSE_GEOMETRY_CYLINDER ? 1.5 + random_complex(seed, 1.0) : 0.0;
    s.omega = random_logarithmic(seed, 0.5, 100.0);
    s.k = random_complex(seed, 1.0) * (2.0 * s.omega + 5.0);
    s.m = floor(random_logarithmic(seed, 1.0, 40.0)) - 1.0;
    s.omega *= 1.0 + (index % 4 == 0 ? random_complex(seed, 0.2) : 0.0);
    return s;
}

TEST(matches_every_reference_row_with_an_honest_error)
{
    reference table;
    reference_open(&table, "wall_impedance.csv");
    while (reference_next(&table)) {
        lnse_solver *solver = case_solver(case_of_row(&table), reference_model(&table));
        const lnse_complex expected = reference_complex(&table, "z");
        for (lnse_simd simd = LNSE_SIMD_PORTABLE; simd <= lnse_simd_best(); simd++) {
            lnse_complex z = 0.0;
            double error = 0.0;
            assert_ok(lnse_solver_set_simd(solver, simd, test_report()));
            assert_ok(
                lnse_solver_impedance(solver, LNSE_WALL_OUTER, reference_complex(&table, "omega"),
                                      reference_complex(&table, "k"), reference_real(&table, "m"),
                                      &z, &error, test_report()));
            assert_close(z, expected, 1e-8);
            assert_close(z, expected, fmax(1e-9, 10.0 * error));
        }
        lnse_solver_destroy(solver);
    }
}

TEST(estimates_are_neither_optimistic_nor_inflated)
{
    enum { CASES = 120 };
    uint64_t seed = 7;
    int inflated = 0;
    for (int i = 0; i < CASES; i++) {
        const sample s = random_sample(&seed, i);
        lnse_solver *solver = case_solver(s.duct, i % 4 == 3 ? LNSE_MODEL_LEE : LNSE_MODEL_LNSE);
        double error = 0.0;
        double fine_error = 0.0;
        assert_ok(lnse_solver_set_tolerance(solver, 1e-7, test_report()));
        const lnse_complex z = impedance_of(solver, s, &error);
        assert_ok(lnse_solver_set_tolerance(solver, 1e-11, test_report()));
        const double actual = cabs(z / impedance_of(solver, s, &fine_error) - 1.0);
        assert_below(actual, 10.0 * (error + fine_error));
        inflated += error > 1e3 * actual;
        lnse_solver_destroy(solver);
    }
    assert_below(inflated, 0.35 * CASES);
}

TEST(the_two_methods_agree)
{
    const sample samples[] = {
        convergence_case,
        {{.mach = -0.4, .delta = 0.08, .reynolds = 3e3}, 4.0 - 0.5 * I, 2.0 - 1.0 * I, -1.0},
        {{.mach = 0.3,
          .delta = 0.02,
          .reynolds = 1e4,
          .geometry = LNSE_GEOMETRY_ANNULUS,
          .hub = 0.8,
          .inner_impedance = 1.0 - 1.0 * I},
         6.0,
         25.0 + 1.0 * I,
         3.0},
    };
    for (size_t i = 0; i < COUNT_OF(samples); i++) {
        lnse_solver *solver = case_solver(samples[i].duct, LNSE_MODEL_LNSE);
        const lnse_complex spectral = impedance_of(solver, samples[i], NULL);
        assert_ok(lnse_solver_set_method(solver, LNSE_METHOD_FINITE_DIFFERENCE, test_report()));
        assert_ok(lnse_solver_set_grid(solver, i == 0 ? 8000 : 2000, 0.0, test_report()));
        assert_close(impedance_of(solver, samples[i], NULL), spectral, 1e-7);
        lnse_solver_destroy(solver);
    }
}

/* The kink at the top of such a layer sends viscous waves into the core. The value is that of the
 * finite differences on 100000 points. */
TEST(a_layer_of_finite_thickness_feels_its_edge)
{
    lnse_flow *flow = NULL;
    lnse_duct *duct = NULL;
    lnse_solver *solver = NULL;
    assert_ok(lnse_flow_create(NULL, &flow, NULL));
    assert_ok(lnse_flow_set_mach(flow, 0.5, NULL));
    assert_ok(lnse_flow_set_reynolds(flow, 1e5, NULL));
    assert_ok(lnse_flow_set_parabolic(flow, LNSE_WALL_BOTH, 0.1, NULL));
    assert_ok(lnse_duct_create(LNSE_GEOMETRY_CYLINDER, 0.0, flow, &duct, NULL));
    assert_ok(lnse_solver_create(duct, LNSE_MODEL_LNSE, &solver, NULL));
    lnse_flow_destroy(flow);
    lnse_duct_destroy(duct);
    assert_close(impedance_of(solver, (sample){.omega = 8.0, .k = 3.0 + 2.0 * I}, NULL),
                 -0.8396766020 - 0.0611148644 * I, 1e-8);
    lnse_solver_destroy(solver);
}

TEST(mirror_images_have_the_same_impedance)
{
    uint64_t seed = 11;
    for (int i = 0; i < 30; i++) {
        sample s = random_sample(&seed, i);
        s.k = CMPLX(creal(s.k), copysign(cimag(s.k), s.duct.mach));
        s.omega = conj(CMPLX(creal(s.omega), fabs(cimag(s.omega))));
        const lnse_model model = i % 2 == 0 ? LNSE_MODEL_LNSE : LNSE_MODEL_LEE;
        const lnse_complex z = impedance_under(s, model);
        s.duct.mach = -s.duct.mach;
        s.k = -s.k;
        s.m = -s.m;
        assert_close(impedance_under(s, model), z, 2e-8);
        s.omega = -conj(s.omega);
        s.k = -conj(s.k);
        s.duct.inner_impedance = conj(s.duct.inner_impedance);
        assert_close(impedance_under(s, model), conj(z), 2e-8);
    }
}

TEST(either_wall_gives_the_same_mode)
{
    for (lnse_model model = LNSE_MODEL_LNSE; model <= LNSE_MODEL_RESOLVED; model++) {
        sample s = {{.mach = 0.4,
                     .delta = 4e-3,
                     .reynolds = 1e6,
                     .geometry = LNSE_GEOMETRY_ANNULUS,
                     .hub = 0.4,
                     .inner_impedance = 1.0 + 0.5 * I},
                    12.0,
                    3.0 - 1.0 * I,
                    2.0};
        s.duct.impedance = impedance_under(s, model);
        lnse_solver *solver = case_solver(s.duct, model);
        lnse_complex z = 0.0;
        assert_ok(lnse_solver_impedance(solver, LNSE_WALL_INNER, s.omega, s.k, s.m, &z, NULL,
                                        test_report()));
        assert_close(z, s.duct.inner_impedance, 1e-7);
        lnse_solver_destroy(solver);
    }
}

/* The value is that of the independent solvers named in tests/data/README.md. */
TEST(the_critical_layer_is_passed_on_its_causal_side)
{
    const sample s = {{.mach = 0.5, .delta = 2e-3}, 5.0, 30.0, 0.0};
    assert_close(impedance_under(s, LNSE_MODEL_LEE), 0.0658029521 - 0.7798954729 * I, 1e-8);
}

/* Kirchhoff's k = omega + (1 - i) sqrt(omega/(2 Re)) (1 + (gamma - 1)/sqrt(Pr)) omits terms smaller
 * by the thickness of the Stokes layer. */
TEST(the_plane_wave_has_the_attenuation_of_kirchhoff)
{
    for (int power = 4; power <= 8; power += 2) {
        const double reynolds = pow(10.0, power);
        const double omega = 1.0;
        const lnse_complex shift =
            (1.0 - I) * sqrt(omega / (2.0 * reynolds)) * (1.0 + 0.4 / sqrt(0.7));
        lnse_flow *flow = NULL;
        lnse_duct *duct = NULL;
        lnse_solver *solver = NULL;
        lnse_modes *modes = NULL;
        lnse_complex k = 0.0;
        assert_ok(lnse_flow_create(NULL, &flow, NULL));
        assert_ok(lnse_flow_set_reynolds(flow, reynolds, NULL));
        assert_ok(lnse_duct_create(LNSE_GEOMETRY_CYLINDER, 0.0, flow, &duct, NULL));
        assert_ok(lnse_solver_create(duct, LNSE_MODEL_LNSE, &solver, NULL));
        assert_ok(lnse_refine_wavenumber(solver, omega, omega, 0.0, &modes, test_report()));
        assert_ok(lnse_modes_value(modes, 0, NULL, &k, NULL, NULL));
        assert_close(k - omega, shift, 2.0 * sqrt(2.0 / (omega * reynolds)));
        lnse_modes_destroy(modes);
        lnse_solver_destroy(solver);
        lnse_duct_destroy(duct);
        lnse_flow_destroy(flow);
    }
}

TEST(viscous_waves_that_outlive_the_sound_do_not_inflate_the_error)
{
    lnse_solver *solver =
        case_solver((test_case){.mach = 0.5, .delta = 2e-3, .reynolds = 1e5}, LNSE_MODEL_LNSE);
    double error = 1.0;
    const sample s = {.omega = 28.0 + 0.28 * I, .k = 51.9 - 97.5 * I, .m = 12.0};
    const lnse_complex z = impedance_of(solver, s, &error);
    assert_close(z, -0.149720462 + 0.329868176 * I, 1e-8);
    assert_below(error, 1e-8);
    /* The finite differences share nothing with the elements but the steady flow. */
    assert_ok(lnse_solver_set_method(solver, LNSE_METHOD_FINITE_DIFFERENCE, test_report()));
    assert_ok(lnse_solver_set_grid(solver, 32000, 0.0, test_report()));
    assert_close(impedance_of(solver, s, NULL), z, 1e-8);
    lnse_solver_destroy(solver);
}

TEST(resolved_holds_where_viscous_waves_reach_far_into_the_core)
{
    const sample s = {
        {.mach = 0.09, .delta = 4.14e-3, .reynolds = 2.32e5}, 27.552 - 0.026 * I, 315.517, 0.0};
    assert_close(impedance_under(s, LNSE_MODEL_RESOLVED), impedance_under(s, LNSE_MODEL_LNSE),
                 1e-8);
}

TEST(resolved_holds_beside_the_convected_modes_at_high_m)
{
    const sample s = {{.mach = 0.384, .delta = 2e-4, .reynolds = 6e4}, 4.55, 12.0 + 0.2 * I, 30.0};
    lnse_solver *solver = case_solver(s.duct, LNSE_MODEL_RESOLVED);
    double error = 1.0;
    assert_close(impedance_of(solver, s, &error), impedance_under(s, LNSE_MODEL_LNSE), 1e-7);
    assert_below(error, 1e-5);
    lnse_solver_destroy(solver);
}

TEST(a_value_that_rounding_hides_is_flagged)
{
    lnse_solver *solver =
        case_solver((test_case){.mach = 0.5, .delta = 0.03, .reynolds = 1e9}, LNSE_MODEL_LNSE);
    lnse_complex z = 0.0;
    double error = 0.0;
    assert_status(lnse_solver_impedance(solver, LNSE_WALL_OUTER, 5.0, 26.0 - 14.0 * I, 0.0, &z,
                                        &error, test_report()),
                  LNSE_INACCURATE, "above the tolerance");
    assert_true(error >= 1.0);
    lnse_solver_destroy(solver);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(matches_every_reference_row_with_an_honest_error),
        cmocka_unit_test(estimates_are_neither_optimistic_nor_inflated),
        cmocka_unit_test(the_two_methods_agree),
        cmocka_unit_test(a_layer_of_finite_thickness_feels_its_edge),
        cmocka_unit_test(mirror_images_have_the_same_impedance),
        cmocka_unit_test(either_wall_gives_the_same_mode),
        cmocka_unit_test(the_critical_layer_is_passed_on_its_causal_side),
        cmocka_unit_test(the_plane_wave_has_the_attenuation_of_kirchhoff),
        cmocka_unit_test(viscous_waves_that_outlive_the_sound_do_not_inflate_the_error),
        cmocka_unit_test(resolved_holds_where_viscous_waves_reach_far_into_the_core),
        cmocka_unit_test(resolved_holds_beside_the_convected_modes_at_high_m),
        cmocka_unit_test(a_value_that_rounding_hides_is_flagged),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

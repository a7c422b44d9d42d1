/* What a list says of each mode, and the regions that a search chooses for itself. The
 * wavenumbers and frequencies written here come from the solvers named in tests/data/README.md. */
#include "support/quarters.h"

static const test_case PAPER = {
    .mach = 0.5, .delta = 2e-4, .reynolds = 2.5e7, .impedance = CMPLX(2.0, 0.6)};
static const test_case SPRUNG = {.mach = 0.5,
                                 .delta = 5e-3,
                                 .reynolds = 1e6,
                                 .resistance = 3.0,
                                 .mass = 0.15,
                                 .stiffness = 1.15};

static mode_facts refined(const lnse_solver *solver, lnse_complex omega, lnse_complex k, double m)
{
    lnse_modes *modes = NULL;
    lnse_report_clear(test_report());
    assert_ok(lnse_refine_wavenumber(solver, omega, k, m, &modes, test_report()));
    const mode_facts mode = mode_at(modes, 0);
    lnse_modes_destroy(modes);
    return mode;
}

static void assert_instability(mode_facts mode, lnse_complex k)
{
    assert_close(mode.k, k, 1e-8);
    assert_int_equal(mode.kind, LNSE_KIND_SURFACE);
    assert_int_equal(mode.direction, LNSE_DIRECTION_DOWNSTREAM);
    assert_close(mode.attenuation, -20.0 * log10(exp(cimag(k))), 1e-6);
}

TEST(the_papers_surface_mode_is_found_downstream_and_growing)
{
    lnse_solver *solver = case_solver(PAPER, LNSE_MODEL_LNSE);
    lnse_modes *modes = wavenumbers_in(solver, NULL, 31.0, 24.0);
    assert_instability(mode_at(modes, 0), CMPLX(226.459352, 88.758751));
    lnse_modes_destroy(modes);
    lnse_solver_destroy(solver);
}

TEST(the_inviscid_instability_is_mirrored_with_the_flow_and_with_time)
{
    const lnse_complex k = CMPLX(70.56128377, 31.74730127);
    test_case duct = SPRUNG;
    duct.delta = 2e-3;
    for (int i = 0; i < 4; i++) {
        const double flow = i % 2 == 0 ? 1.0 : -1.0;
        const double time = i / 2 == 0 ? 1.0 : -1.0;
        duct.mach = 0.5 * flow;
        lnse_solver *solver = case_solver(duct, LNSE_MODEL_LEE);
        lnse_modes *modes = wavenumbers_in(solver, NULL, 5.0 * time, 0.0);
        const lnse_complex expected = flow * CMPLX(time * creal(k), cimag(k));
        const mode_facts mode = mode_at(modes, nearest_mode(modes, 5.0 * time, expected));
        assert_close(mode.k, expected, 1e-8);
        assert_int_equal(mode.direction,
                         flow > 0.0 ? LNSE_DIRECTION_DOWNSTREAM : LNSE_DIRECTION_UPSTREAM);
        assert_true(mode.attenuation < 0.0);
        assert_int_equal(lnse_modes_count(modes), 15);
        lnse_modes_destroy(modes);
        lnse_solver_destroy(solver);
    }
}

static int real_frequency_impedance(lnse_complex omega, lnse_complex k, double m,
                                    lnse_complex *impedance, void *context)
{
    (void)k;
    (void)m;
    (void)context;
    *impedance = PAPER.impedance;
    return cimag(omega) != 0.0;
}

TEST(only_a_mode_that_may_grow_is_warned_of)
{
    const lnse_model models[] = {LNSE_MODEL_LNSE, LNSE_MODEL_LEE};
    const test_case damped = {
        .mach = 0.3, .delta = 5e-3, .reynolds = 1e6, .impedance = CMPLX(0.1, -2.5)};
    for (size_t i = 0; i < COUNT_OF(models); i++) {
        lnse_solver *solver = case_solver(damped, models[i]);
        lnse_modes *modes = wavenumbers_in(solver, NULL, 10.0, 2.0);
        assert_true(lnse_modes_left_out_count(modes) > 0);
        assert_int_equal(lnse_report_warning_count(test_report()), 0);
        lnse_modes_destroy(modes);
        lnse_solver_destroy(solver);
    }
    lnse_solver *solver = case_solver(PAPER, LNSE_MODEL_LNSE);
    assert_true(refined(solver, 31.0, CMPLX(226.0, 88.0), 24.0).attenuation < 0.0);
    assert_true(lnse_report_has_warning(test_report(), LNSE_WARNING_ACAUSAL));
    lnse_solver_destroy(solver);
}

static int held_impedance(lnse_complex omega, lnse_complex k, double m, lnse_complex *impedance,
                          void *context)
{
    (void)k;
    (void)m;
    *impedance = *(const lnse_complex *)context;
    return cimag(omega) != 0.0;
}

/* The three liners have one impedance at this frequency, and only the first is causal. */
TEST(an_instability_that_the_liner_turns_upstream_is_warned_of)
{
    const lnse_complex k = CMPLX(728.527, 922.949);
    const test_case causal = {
        .mach = 0.3, .delta = 1e-4, .resistance = 2.0, .mass = 0.4, .stiffness = 30.0};
    test_case constant = {.mach = 0.3, .delta = 1e-4, .impedance = CMPLX(2.0, 1.0)};
    lnse_solver *solver = case_solver(causal, LNSE_MODEL_LEE);
    assert_int_equal(refined(solver, 10.0, k, 4.0).direction, LNSE_DIRECTION_DOWNSTREAM);
    assert_int_equal(lnse_report_warning_count(test_report()), 0);
    lnse_solver_destroy(solver);

    solver = case_solver(constant, LNSE_MODEL_LEE);
    assert_int_equal(refined(solver, 10.0, k, 4.0).direction, LNSE_DIRECTION_UPSTREAM);
    assert_true(lnse_report_has_warning(test_report(), LNSE_WARNING_ACAUSAL));
    lnse_solver_destroy(solver);

    solver = callback_solver(constant, LNSE_MODEL_LEE, held_impedance, &constant.impedance, 0);
    assert_int_equal(refined(solver, 10.0, k, 4.0).direction, LNSE_DIRECTION_UPSTREAM);
    assert_true(lnse_report_has_warning(test_report(), LNSE_WARNING_DIRECTION));
    lnse_solver_destroy(solver);
}

TEST(a_doubtful_direction_comes_with_a_warning)
{
    lnse_solver *solver =
        callback_solver(PAPER, LNSE_MODEL_LNSE, real_frequency_impedance, NULL, 0);
    assert_instability(refined(solver, 31.0, CMPLX(226.0, 88.0), 24.0),
                       CMPLX(226.459352, 88.758751));
    assert_true(lnse_report_has_warning(test_report(), LNSE_WARNING_DIRECTION));
    lnse_modes *modes = NULL;
    assert_status(lnse_find_frequencies(solver, NULL, 40.0, 0.0, &modes, test_report()),
                  LNSE_ERROR_UNSUPPORTED, "analytic");
    lnse_solver_destroy(solver);

    solver = case_solver(PAPER, LNSE_MODEL_MYERS);
    assert_int_equal(refined(solver, 31.0, CMPLX(69.0, 240.0), 24.0).kind, LNSE_KIND_SURFACE);
    assert_true(lnse_report_has_warning(test_report(), LNSE_WARNING_STABILITY));
    lnse_solver_destroy(solver);
}

/* Between cut-off and k = 0 a downstream mode has a negative phase speed; an active wall makes the
 * sound grow; and at a decaying frequency it seems to. */
TEST(sound_has_the_direction_of_its_energy)
{
    const struct {
        lnse_complex omega, impedance;
    } cases[] = {{10.0, 0.0},
                 {10.0, CMPLX(0.0, 30.0)},
                 {10.0, -30.0},
                 {CMPLX(10.0, 0.1), 30.0},
                 {CMPLX(10.0, -0.3), 30.0}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        lnse_solver *solver =
            case_solver((test_case){.mach = 0.5, .delta = 1e-3, .impedance = cases[i].impedance},
                        LNSE_MODEL_UNIFORM);
        lnse_modes *modes =
            wavenumbers_in(solver, (const double[]){-25.0, 10.0, -3.0, 3.0}, cases[i].omega, 0.0);
        assert_int_equal(lnse_modes_count(modes), 8);
        for (size_t j = 0; j < 8; j++) {
            const mode_facts mode = mode_at(modes, j);
            assert_int_equal(mode.kind, LNSE_KIND_CUT_ON);
            assert_int_equal(mode.direction,
                             j < 4 ? LNSE_DIRECTION_DOWNSTREAM : LNSE_DIRECTION_UPSTREAM);
            assert_int_equal(creal(mode.k) > -5.0 / 0.75, j < 4);
            assert_true(j % 4 == 0 || mode.attenuation >= mode_at(modes, j - 1).attenuation);
        }
        lnse_modes_destroy(modes);
        lnse_solver_destroy(solver);
    }
}

static lnse_complex moved_wavenumber(test_case duct, lnse_model model, lnse_complex omega,
                                     lnse_complex k)
{
    lnse_solver *solver = case_solver(duct, model);
    assert_ok(lnse_solver_set_tolerance(solver, 1e-10, test_report()));
    const lnse_complex moved = refined(solver, omega, k, 3.0).k;
    lnse_solver_destroy(solver);
    return moved;
}

TEST(group_velocity_and_sensitivity_match_the_motion_of_the_modes)
{
    const test_case duct = {.mach = 0.4,
                            .delta = 4e-3,
                            .reynolds = 1e6,
                            .geometry = LNSE_GEOMETRY_ANNULUS,
                            .hub = 0.4,
                            .impedance = CMPLX(2.0, -1.0),
                            .inner_impedance = CMPLX(1.0, 0.5)};
    const double step = 1e-3;
    for (int model = LNSE_MODEL_LNSE; model <= LNSE_MODEL_RESOLVED; model++) {
        lnse_solver *solver = case_solver(duct, (lnse_model)model);
        lnse_modes *modes =
            wavenumbers_in(solver, (const double[]){-20.0, 8.0, -6.0, 6.0}, 9.0, 3.0);
        const size_t index = (size_t)model % lnse_modes_count(modes);
        lnse_complex slopes[3];
        assert_ok(lnse_modes_sensitivity(modes, index, LNSE_WALL_OUTER, &slopes[0], test_report()));
        assert_ok(lnse_modes_sensitivity(modes, index, LNSE_WALL_INNER, &slopes[1], test_report()));
        assert_ok(lnse_modes_group_velocity(modes, index, &slopes[2], test_report()));
        slopes[2] = 1.0 / slopes[2];
        for (int i = 0; i < 3; i++) {
            lnse_complex difference = 0.0;
            for (int side = -1; side <= 1; side += 2) {
                test_case moved = duct;
                moved.impedance += i == 0 ? side * step : 0.0;
                moved.inner_impedance += i == 1 ? side * step : 0.0;
                difference += side * moved_wavenumber(moved, (lnse_model)model,
                                                      9.0 + (i == 2 ? side * step : 0.0),
                                                      mode_at(modes, index).k);
            }
            assert_close(slopes[i], difference / (2.0 * step), 2e-5);
        }
        lnse_modes_destroy(modes);
        lnse_solver_destroy(solver);
    }
}

/* Whatever a large box holds, the search without one returns or lists as left out. */
static void assert_default_is_complete(test_case duct, lnse_model model, double omega, double m,
                                       size_t wanted)
{
    lnse_solver *solver = case_solver(duct, model);
    lnse_finder *finder = finder_of(NULL);
    lnse_modes *chosen = NULL;
    lnse_modes *all = NULL;
    double region[4];
    assert_ok(lnse_finder_set_cut_off_count(finder, wanted, test_report()));
    assert_in_range(lnse_find_wavenumbers(solver, finder, omega, m, &chosen, test_report()),
                    LNSE_OK, LNSE_INACCURATE);
    assert_ok(lnse_modes_region(chosen, region, test_report()));
    for (int i = 0; i < 4; i++) {
        region[i] = copysign(fmin(fabs(region[i]), 500.0), region[i]);
    }
    assert_ok(lnse_finder_set_box(finder, region, test_report()));
    assert_in_range(lnse_find_wavenumbers(solver, finder, omega, m, &all, test_report()), LNSE_OK,
                    LNSE_INACCURATE);
    size_t cut_off[2] = {0, 0};
    for (size_t i = 0; i < lnse_modes_count(all); i++) {
        const mode_facts mode = mode_at(all, i);
        const bool listed = lnse_modes_count(chosen) > 0 &&
                            cabs(mode_at(chosen, nearest_mode(chosen, omega, mode.k)).k - mode.k) <
                                1e-5 * cabs(mode.k);
        const bool first =
            mode.kind == LNSE_KIND_CUT_OFF && cut_off[cimag(mode.k) > 0.0]++ < wanted;
        assert_true(listed ||
                    (!first && mode.kind != LNSE_KIND_CUT_ON && is_left_out(chosen, mode.k)));
    }
    lnse_modes_destroy(all);
    lnse_modes_destroy(chosen);
    lnse_finder_destroy(finder);
    lnse_solver_destroy(solver);
}

TEST(without_a_box_no_wanted_mode_is_missed)
{
    for (uint64_t number = 0; number < 60; number++) {
        const quartered_case c = random_quartered_case(
            number, number % 3 == 0 ? LNSE_MODEL_MODIFIED_MYERS : LNSE_MODEL_MYERS);
        assert_default_is_complete(c.duct, c.model, creal(c.given), c.m, number % 7);
    }
}

TEST(without_a_box_the_cut_off_modes_are_as_many_as_asked)
{
    lnse_solver *solver =
        case_solver((test_case){.mach = 0.3, .delta = 0.01, .reynolds = 1e6}, LNSE_MODEL_LNSE);
    lnse_finder *finder = finder_of(NULL);
    for (size_t wanted = 0; wanted < 40; wanted += 31) {
        lnse_modes *modes = NULL;
        assert_ok(lnse_finder_set_cut_off_count(finder, wanted, test_report()));
        assert_ok(lnse_find_wavenumbers(solver, finder, 8.0, 0.0, &modes, test_report()));
        for (int way = -1; way <= 1; way += 2) {
            assert_int_equal(count_of(modes, (lnse_direction)way, LNSE_KIND_CUT_ON), 3);
            assert_int_equal(count_of(modes, (lnse_direction)way, LNSE_KIND_CUT_OFF), wanted);
        }
        lnse_modes_destroy(modes);
    }
    lnse_finder_destroy(finder);
    lnse_solver_destroy(solver);
}

TEST(frequencies_come_least_stable_first)
{
    const struct {
        lnse_model model;
        double reynolds;
        lnse_complex omega;
    } cases[] = {{LNSE_MODEL_LNSE, 1e6, CMPLX(5.5144505242, -0.8123494333)},
                 {LNSE_MODEL_LEE, 1e6, CMPLX(3.6121269146, -1.1505566268)}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        test_case duct = SPRUNG;
        duct.reynolds = cases[i].reynolds;
        lnse_solver *solver = case_solver(duct, cases[i].model);
        lnse_modes *modes = frequencies_in(solver, NULL, 40.0, 0.0);
        assert_close(mode_at(modes, 0).omega, cases[i].omega, 1e-8);
        assert_int_equal(count_of(modes, LNSE_DIRECTION_UPSTREAM, LNSE_KIND_CUT_ON), 6);
        for (size_t j = 1; j < lnse_modes_count(modes); j++) {
            assert_true(cimag(mode_at(modes, j).omega) >= cimag(mode_at(modes, j - 1).omega));
        }
        lnse_modes_destroy(modes);
        assert_ok(
            lnse_refine_frequency(solver, cases[i].omega + 0.7, 40.0, 0.0, &modes, test_report()));
        assert_close(mode_at(modes, 0).omega, cases[i].omega, 1e-8);
        lnse_modes_destroy(modes);
        lnse_solver_destroy(solver);
    }
}

/* In a still, closed pipe a long axial flow decays as J_0(alpha r) - J_0(alpha), with J_2(alpha) =
 * 0 so that it carries no mass. */
TEST(a_convected_mode_can_be_refined)
{
    const double zero_of_j2 = 5.135622301840683;
    lnse_solver *solver = case_solver((test_case){.delta = 1e-3, .reynolds = 1e3}, LNSE_MODEL_LNSE);
    const lnse_complex guess = CMPLX(0.0, (zero_of_j2 * zero_of_j2 + 0.09) / 1e3);
    lnse_modes *modes = NULL;
    assert_ok(lnse_refine_frequency(solver, guess, 0.3, 0.0, &modes, test_report()));
    assert_close(mode_at(modes, 0).omega, guess, 0.01);
    assert_int_equal(mode_at(modes, 0).kind, LNSE_KIND_CONVECTED);
    lnse_modes_destroy(modes);
    lnse_solver_destroy(solver);
}

TEST(refinement_gives_the_nearest_mode)
{
    uint64_t seed = 5;
    lnse_solver *solver = case_solver(PAPER, LNSE_MODEL_MYERS);
    lnse_modes *all =
        wavenumbers_in(solver, (const double[]){-120.0, 80.0, -100.0, 100.0}, 31.0, 24.0);
    for (int trial = 0; trial < 200; trial++) {
        const lnse_complex guess = random_complex(&seed, 22.0) - 20.0;
        assert_close(refined(solver, 31.0, guess, 24.0).k,
                     mode_at(all, nearest_mode(all, 31.0, guess)).k, 1e-8);
    }
    lnse_modes_destroy(all);
    lnse_solver_destroy(solver);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_papers_surface_mode_is_found_downstream_and_growing),
        cmocka_unit_test(the_inviscid_instability_is_mirrored_with_the_flow_and_with_time),
        cmocka_unit_test(only_a_mode_that_may_grow_is_warned_of),
        cmocka_unit_test(an_instability_that_the_liner_turns_upstream_is_warned_of),
        cmocka_unit_test(a_doubtful_direction_comes_with_a_warning),
        cmocka_unit_test(sound_has_the_direction_of_its_energy),
        cmocka_unit_test(group_velocity_and_sensitivity_match_the_motion_of_the_modes),
        cmocka_unit_test(without_a_box_no_wanted_mode_is_missed),
        cmocka_unit_test(without_a_box_the_cut_off_modes_are_as_many_as_asked),
        cmocka_unit_test(frequencies_come_least_stable_first),
        cmocka_unit_test(a_convected_mode_can_be_refined),
        cmocka_unit_test(refinement_gives_the_nearest_mode),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

#include "support/stability.h"

typedef struct {
    lnse_fate fate;
    lnse_complex value, omega, k;
} track_end;

static track_end end_of(const lnse_tracks *tracks, size_t index)
{
    track_end end;
    size_t points = 0;
    assert_ok(lnse_tracks_fate(tracks, index, &end.fate, &points, test_report()));
    assert_ok(lnse_tracks_point(tracks, index, points - 1, &end.value, &end.omega, &end.k, NULL,
                                test_report()));
    return end;
}

/* Where the first mode of the list ends. Destroys the list. */
static track_end follow(const lnse_solver *solver, lnse_modes *modes, lnse_parameter parameter,
                        size_t count, const lnse_complex values[])
{
    lnse_tracks *tracks = NULL;
    assert_ok(lnse_track(solver, modes, parameter, LNSE_WALL_BOTH, count, values, &tracks,
                         test_report()));
    const track_end end = end_of(tracks, 0);
    lnse_tracks_destroy(tracks);
    lnse_modes_destroy(modes);
    return end;
}

static track_end to_reynolds(test_case from, double omega, lnse_complex k, double m,
                             double reynolds)
{
    lnse_solver *solver = case_solver(from, LNSE_MODEL_LNSE);
    const track_end end = follow(solver, mode_near(solver, omega, k, m), LNSE_PARAMETER_REYNOLDS, 1,
                                 &(lnse_complex){reynolds});
    lnse_solver_destroy(solver);
    return end;
}

TEST(the_surface_mode_runs_to_its_inviscid_limit_and_back)
{
    const track_end limit = to_reynolds(paper_case(2e-3, 1.35e6), 5.0, 38.0, 0.0, INFINITY);
    assert_true(limit.fate == LNSE_FATE_ARRIVED && creal(limit.value) == INFINITY);
    assert_close(limit.k, CMPLX(70.56128377, 31.74730127), 1e-8);
    const track_end back = to_reynolds(paper_case(2e-3, 0.0), 5.0, limit.k, 0.0, 1.35e6);
    assert_close(back.k, CMPLX(37.90910462, 0.00599565), 1e-8);
}

TEST(at_the_edge_of_the_convected_modes_it_is_right_or_flagged)
{
    const track_end end = to_reynolds(paper_case(2e-3, 1.35e6), 5.0, 38.0, 0.0, 2.5e5);
    assert_true(end.fate == LNSE_FATE_CUT || cabs(end.k - CMPLX(14.0, -24.0)) < 1.0);
}

TEST(a_viscous_surface_mode_leaves_to_infinity)
{
    const test_case fan = {0.5, 5.8e-3, 3e4, .impedance = CMPLX(3.0, 4.61)};
    const track_end end = to_reynolds(fan, 31.0, CMPLX(101.0, -28.0), 24.0, INFINITY);
    assert_string_equal(lnse_fate_name(end.fate), "infinity");
    assert_below(3e3, cabs(end.k));
    assert_null(lnse_fate_name((lnse_fate)4));
}

/* The first upstream mode hardly feels the wall, so the error of D barely moves it. */
TEST(no_error_is_below_the_rounding_of_its_root)
{
    const test_case duct = {0.5932, 0.012, 1.75e5, .impedance = CMPLX(0.171, 0.519)};
    lnse_solver *solver = case_solver(duct, LNSE_MODEL_OD);
    assert_ok(lnse_solver_set_tolerance(solver, 1e-11, test_report()));
    lnse_modes *modes = mode_near(solver, 12.32, -30.048, 0.0);
    lnse_tracks *tracks = NULL;
    assert_ok(lnse_track(solver, modes, LNSE_PARAMETER_OMEGA, LNSE_WALL_BOTH, 1,
                         &(lnse_complex){28.14}, &tracks, test_report()));
    double error = 0.0;
    assert_ok(lnse_tracks_point(tracks, 0, 1, NULL, NULL, NULL, &error, test_report()));
    assert_below(DBL_EPSILON, error);
    lnse_tracks_destroy(tracks);
    lnse_modes_destroy(modes);
    lnse_solver_destroy(solver);
}

TEST(a_frequency_is_followed_in_k_until_it_meets_the_cut)
{
    lnse_solver *solver = case_solver(paper_case(5e-3, 0.0), LNSE_MODEL_LEE);
    lnse_modes *modes = NULL;
    assert_ok(lnse_refine_frequency(solver, CMPLX(3.6, -1.1), 40.0, 0.0, &modes, test_report()));
    const track_end end = follow(solver, modes, LNSE_PARAMETER_K, 1, &(lnse_complex){100.0});
    assert_int_equal(end.fate, LNSE_FATE_CUT);
    assert_close(end.value, 76.0, 0.01);
    assert_below(fabs(cimag(end.omega)), 1e-3);
    lnse_solver_destroy(solver);
}

TEST(sound_keeps_its_direction_through_cut_off)
{
    lnse_solver *solver =
        case_solver((test_case){0.6, 1e-3, .geometry = LNSE_GEOMETRY_CHANNEL}, LNSE_MODEL_UNIFORM);
    for (int side = -1; side <= 1; side += 2) {
        const lnse_complex off = (-0.6 - side * I * sqrt(0.64 * PI * PI - 1.0)) / 0.64;
        const lnse_complex on = (-3.0 + side * sqrt(25.0 - 0.64 * PI * PI)) / 0.64;
        assert_close(follow(solver, mode_near(solver, 1.0, off, 0.0), LNSE_PARAMETER_OMEGA, 1,
                            &(lnse_complex){5.0})
                         .k,
                     on, 1e-8);
        assert_close(follow(solver, mode_near(solver, 5.0, on, 0.0), LNSE_PARAMETER_OMEGA, 1,
                            &(lnse_complex){1.0})
                         .k,
                     off, 1e-8);
    }
    lnse_solver_destroy(solver);
}

TEST(a_loop_around_a_cremer_optimum_swaps_two_modes)
{
    const lnse_complex optimum = 5.0 * CMPLX(0.28330, -0.12163);
    const double r = 1e-3;
    lnse_solver *solver =
        case_solver((test_case){0.0, 1e-3, .impedance = optimum + r}, LNSE_MODEL_UNIFORM);
    lnse_finder *finder = finder_of_box(3.5, 5.0, -1.5, -0.5);
    lnse_modes *modes = NULL;
    lnse_tracks *tracks = NULL;
    assert_ok(lnse_find_wavenumbers(solver, finder, 5.0, 0.0, &modes, test_report()));
    assert_int_equal(lnse_modes_count(modes), 2);
    const lnse_complex loop[] = {optimum + r * I, optimum - r, optimum - r * I, optimum + r};
    assert_ok(lnse_track(solver, modes, LNSE_PARAMETER_IMPEDANCE, LNSE_WALL_OUTER, 4, loop, &tracks,
                         test_report()));
    for (size_t i = 0; i < 2; i++) {
        lnse_complex other;
        assert_ok(lnse_modes_value(modes, 1 - i, NULL, &other, NULL, NULL));
        assert_close(end_of(tracks, i).k, other, 1e-8);
    }
    lnse_tracks_destroy(tracks);
    lnse_modes_destroy(modes);
    lnse_finder_destroy(finder);
    lnse_solver_destroy(solver);
}

static void check_round_trip(const lnse_solver *solver, const lnse_modes *modes,
                             lnse_parameter parameter, const lnse_complex values[2])
{
    lnse_tracks *tracks = NULL;
    assert_ok(
        lnse_track(solver, modes, parameter, LNSE_WALL_OUTER, 2, values, &tracks, test_report()));
    size_t arrived = 0;
    for (size_t i = 0; i < lnse_tracks_count(tracks); i++) {
        lnse_complex start;
        assert_ok(lnse_modes_value(modes, i, NULL, &start, NULL, NULL));
        const track_end end = end_of(tracks, i);
        if (end.fate == LNSE_FATE_ARRIVED) {
            assert_close(end.k, start, 1e-7);
            arrived++;
        }
    }
    assert_true(arrived + 2 >= lnse_modes_count(modes) && arrived > 3);
    lnse_tracks_destroy(tracks);
}

TEST(every_mode_returns_from_a_round_trip_in_any_parameter)
{
    uint64_t seed = 11;
    for (int i = 0; i < 12; i++) {
        const test_case duct = {random_uniform(&seed, -0.6, 0.6),
                                random_logarithmic(&seed, 3e-4, 3e-3),
                                .geometry = (lnse_geometry)(i % 3), .hub = i % 3 == 1 ? 0.4 : 0.0,
                                .impedance = 2.5 + random_complex(&seed, 2.0)};
        const double omega = random_uniform(&seed, 3.0, 20.0);
        lnse_solver *solver =
            case_solver(duct, i % 2 ? LNSE_MODEL_MYERS : LNSE_MODEL_MODIFIED_MYERS);
        lnse_finder *finder = finder_of_box(-1.5 * omega, 1.5 * omega, -12.0, 12.0);
        lnse_modes *modes = NULL;
        assert_ok(lnse_find_wavenumbers(solver, finder, omega, i % 4, &modes, test_report()));
        check_round_trip(solver, modes, LNSE_PARAMETER_OMEGA, (lnse_complex[]){2.0 * omega, omega});
        check_round_trip(solver, modes, LNSE_PARAMETER_MACH,
                         (lnse_complex[]){-duct.mach, duct.mach});
        check_round_trip(solver, modes, LNSE_PARAMETER_THICKNESS,
                         (lnse_complex[]){1e-2, duct.delta});
        check_round_trip(solver, modes, LNSE_PARAMETER_IMPEDANCE,
                         (lnse_complex[]){INFINITY, duct.impedance});
        check_round_trip(solver, modes, LNSE_PARAMETER_RESISTANCE,
                         (lnse_complex[]){0.1, creal(duct.impedance)});
        lnse_modes_destroy(modes);
        lnse_finder_destroy(finder);
        lnse_solver_destroy(solver);
    }
}

TEST(values_are_in_the_callers_units)
{
    const si_duct si = paper_duct_in_si(2e-3, 1.35e6, LNSE_MODEL_LNSE);
    lnse_solver *plain = case_solver(paper_case(2e-3, 1.35e6), LNSE_MODEL_LNSE);
    const struct {
        lnse_parameter parameter;
        lnse_complex value;
        double unit;
    } cases[] = {{LNSE_PARAMETER_OMEGA, CMPLX(6.0, -0.5), si.hertz},
                 {LNSE_PARAMETER_THICKNESS, 3e-3, si.length},
                 {LNSE_PARAMETER_IMPEDANCE, CMPLX(2.0, 1.0), si.rayl},
                 {LNSE_PARAMETER_RESISTANCE, 2.0, si.rayl}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const lnse_complex value = conj(cases[i].value) * cases[i].unit;
        const track_end a =
            follow(plain, mode_near(plain, 5.0, 38.0, 0.0), cases[i].parameter, 1, &cases[i].value);
        const track_end b =
            follow(si.solver, mode_near(si.solver, 5.0 * si.hertz, 38.0 / si.length, 0.0),
                   cases[i].parameter, 1, &value);
        assert_close(b.k, conj(a.k) / si.length, 1e-8);
        assert_close(b.value, value, 1e-14);
    }
    lnse_solver_destroy(plain);
    lnse_solver_destroy(si.solver);
}

TEST(two_different_layers_reach_one_thickness)
{
    const test_case wanted = {0.4, 4e-3, .geometry = LNSE_GEOMETRY_CHANNEL, .impedance = 2.0};
    lnse_solver *direct = case_solver(wanted, LNSE_MODEL_LEE);
    lnse_flow *flow = NULL;
    lnse_duct *duct = NULL;
    lnse_liner *liner = NULL;
    lnse_solver *solver = NULL;
    assert_ok(lnse_flow_create(NULL, &flow, NULL));
    assert_ok(lnse_flow_set_mach(flow, 0.4, NULL));
    assert_ok(lnse_flow_set_hyperbolic(flow, LNSE_WALL_OUTER, 1e-3, 0.104, NULL));
    assert_ok(lnse_flow_set_hyperbolic(flow, LNSE_WALL_INNER, 1e-2, 0.104, NULL));
    assert_ok(lnse_duct_create(LNSE_GEOMETRY_CHANNEL, 0.0, flow, &duct, NULL));
    assert_ok(lnse_liner_create(NULL, &liner, NULL));
    assert_ok(lnse_liner_set_constant(liner, 2.0, NULL));
    assert_ok(lnse_duct_set_liner(duct, LNSE_WALL_OUTER, liner, NULL));
    assert_ok(lnse_solver_create(duct, LNSE_MODEL_LEE, &solver, NULL));
    const track_end end = follow(solver, mode_near(solver, 5.0, 3.5, 0.0), LNSE_PARAMETER_THICKNESS,
                                 1, &(lnse_complex){4e-3});
    lnse_complex impedance;
    assert_ok(
        lnse_solver_impedance(direct, LNSE_WALL_OUTER, 5.0, end.k, 0.0, &impedance, NULL, NULL));
    assert_close(impedance, 2.0, 1e-7);
    lnse_solver_destroy(solver);
    lnse_solver_destroy(direct);
    lnse_liner_destroy(liner);
    lnse_duct_destroy(duct);
    lnse_flow_destroy(flow);
}

TEST(bad_input_is_refused)
{
    const struct {
        lnse_parameter parameter;
        lnse_complex value;
        const char *words;
    } cases[] = {
        {LNSE_PARAMETER_K, 3.0, "solves for"},    {(lnse_parameter)7, 3.0, "parameter"},
        {LNSE_PARAMETER_OMEGA, 0.0, "omega"},     {LNSE_PARAMETER_MACH, 1.0, "value"},
        {LNSE_PARAMETER_MACH, 0.1 * I, "real"},   {LNSE_PARAMETER_THICKNESS, 0.0, "value"},
        {LNSE_PARAMETER_REYNOLDS, -1.0, "value"}, {LNSE_PARAMETER_IMPEDANCE, NAN, "value"}};
    lnse_solver *solver = case_solver(paper_case(2e-3, 0.0), LNSE_MODEL_LEE);
    lnse_solver *other = case_solver(paper_case(2.02e-3, 0.0), LNSE_MODEL_LEE);
    lnse_modes *modes = mode_near(solver, 5.0, CMPLX(70.0, 32.0), 0.0);
    lnse_tracks *tracks = NULL;
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        assert_status(lnse_track(solver, modes, cases[i].parameter, LNSE_WALL_OUTER, 1,
                                 &cases[i].value, &tracks, test_report()),
                      LNSE_ERROR_ARGUMENT, cases[i].words);
    }
    assert_status(lnse_track(other, modes, LNSE_PARAMETER_OMEGA, LNSE_WALL_OUTER, 1,
                             &cases[0].value, &tracks, test_report()),
                  LNSE_ERROR_ARGUMENT, "this solver");
    assert_null(tracks);
    lnse_modes_destroy(modes);
    lnse_solver_destroy(other);
    lnse_solver_destroy(solver);
}

static lnse_modes *start_modes;

static lnse_status track_mach(void *solver)
{
    lnse_tracks *tracks = NULL;
    const lnse_status status = lnse_track(solver, start_modes, LNSE_PARAMETER_MACH, LNSE_WALL_BOTH,
                                          2, (lnse_complex[]){0.49, 0.48}, &tracks, test_report());
    lnse_tracks_destroy(tracks);
    return status;
}

TEST(it_can_be_cancelled_and_can_run_out_of_memory)
{
    lnse_solver *solver = case_solver(paper_case(2e-3, 0.0), LNSE_MODEL_MYERS);
    start_modes = mode_near(solver, 5.0, 3.3, 0.0);
    check_progress(solver, track_mach);
    assert_true(fail_each_allocation(track_mach, solver) > 5);
    lnse_modes_destroy(start_modes);
    lnse_solver_destroy(solver);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_surface_mode_runs_to_its_inviscid_limit_and_back),
        cmocka_unit_test(at_the_edge_of_the_convected_modes_it_is_right_or_flagged),
        cmocka_unit_test(a_viscous_surface_mode_leaves_to_infinity),
        cmocka_unit_test(no_error_is_below_the_rounding_of_its_root),
        cmocka_unit_test(a_frequency_is_followed_in_k_until_it_meets_the_cut),
        cmocka_unit_test(sound_keeps_its_direction_through_cut_off),
        cmocka_unit_test(a_loop_around_a_cremer_optimum_swaps_two_modes),
        cmocka_unit_test(every_mode_returns_from_a_round_trip_in_any_parameter),
        cmocka_unit_test(values_are_in_the_callers_units),
        cmocka_unit_test(two_different_layers_reach_one_thickness),
        cmocka_unit_test(bad_input_is_refused),
        cmocka_unit_test(it_can_be_cancelled_and_can_run_out_of_memory),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

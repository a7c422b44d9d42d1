/* Multiple modes, poles, edges and cuts: where a finder is most likely to miscount. */
#include "support/mode_lists.h"

static const test_case PAPER = {
    .mach = 0.5, .delta = 2e-4, .reynolds = 2.5e7, .impedance = CMPLX(2.0, 0.6)};
static const double TWENTY_BOX[4] = {-80.0, 40.0, -60.0, 60.0};

/* Z = 2 + 0.6i + residue/(k - pole), counting its calls. */
typedef struct {
    lnse_complex residue, pole;
    size_t calls;
} polar_liner;

static int polar_impedance(lnse_complex omega, lnse_complex k, double m, lnse_complex *impedance,
                           void *context)
{
    (void)omega;
    (void)m;
    polar_liner *liner = context;
    liner->calls++;
    *impedance =
        PAPER.impedance + (liner->residue != 0.0 ? liner->residue / (k - liner->pole) : 0.0);
    return 0;
}

TEST(the_twenty_myers_modes_take_under_2000_evaluations)
{
    polar_liner liner = {0};
    lnse_solver *solvers[2] = {
        case_solver(PAPER, LNSE_MODEL_MYERS),
        callback_solver(PAPER, LNSE_MODEL_MYERS, polar_impedance, &liner, 1)};
    for (size_t i = 0; i < 2; i++) {
        lnse_modes *modes = wavenumbers_in(solvers[i], TWENTY_BOX, 31.0, 24.0);
        size_t evaluations = 0;
        assert_ok(lnse_modes_tally(modes, NULL, NULL, &evaluations, test_report()));
        assert_int_equal(lnse_modes_count(modes), 20);
        assert_in_range(evaluations, 20, 2000);
        assert_int_equal(liner.calls, i * evaluations);
        /* Three public zero finders agree on these. */
        const lnse_complex known[] = {CMPLX(-44.183138, 1.103912), CMPLX(-17.594538, -21.052663)};
        for (size_t j = 0; j < COUNT_OF(known); j++) {
            assert_close(mode_at(modes, nearest_mode(modes, 31.0, known[j])).k, known[j], 3e-8);
        }
        lnse_modes_destroy(modes);
        lnse_solver_destroy(solvers[i]);
    }
}

/* Each pole of Z brings one more mode, which a weak one holds so close that the two would cancel
 * in the winding number. */
TEST(a_pole_of_the_impedance_hides_no_mode)
{
    uint64_t seed = 4;
    for (int trial = 0; trial < 60; trial++) {
        polar_liner liner = {.residue =
                                 random_logarithmic(&seed, 1e-5, 1.0) * cexp(CMPLX(0.0, trial)),
                             .pole = random_complex(&seed, 25.0) - 20.0};
        lnse_solver *solver = callback_solver(PAPER, LNSE_MODEL_MYERS, polar_impedance, &liner, 1);
        lnse_modes *modes = wavenumbers_in(solver, TWENTY_BOX, 31.0, 24.0);
        assert_int_equal(lnse_modes_count(modes), 21);
        assert_true(lnse_report_has_warning(test_report(), LNSE_WARNING_POLES));
        lnse_modes_destroy(modes);
        lnse_solver_destroy(solver);
    }
}

static int branched_impedance(lnse_complex omega, lnse_complex k, double m, lnse_complex *impedance,
                              void *context)
{
    (void)omega;
    (void)m;
    (void)context;
    *impedance = PAPER.impedance + 0.1 * csqrt(k - CMPLX(-60.0, 30.0));
    return 0;
}

TEST(a_cut_of_the_impedance_makes_the_search_incomplete_and_is_located)
{
    lnse_solver *solver = callback_solver(PAPER, LNSE_MODEL_MYERS, branched_impedance, NULL, 0);
    lnse_finder *finder = finder_of(TWENTY_BOX);
    lnse_modes *modes = NULL;
    assert_status(lnse_find_wavenumbers(solver, finder, 31.0, 24.0, &modes, test_report()),
                  LNSE_INCOMPLETE, "not analytic");
    assert_int_equal(lnse_modes_count(modes), 20);
    assert_true(is_left_out(modes, CMPLX(-70.0, 30.0)));
    assert_false(is_left_out(modes, CMPLX(10.0, -30.0)));
    lnse_modes_destroy(modes);
    lnse_finder_destroy(finder);
    lnse_solver_destroy(solver);
}

TEST(like_walls_share_a_double_surface_mode)
{
    const lnse_complex z = CMPLX(0.1, -0.3);
    lnse_solver *solver = case_solver(
        (test_case){
            .geometry = LNSE_GEOMETRY_CHANNEL, .delta = 1e-3, .impedance = z, .inner_impedance = z},
        LNSE_MODEL_UNIFORM);
    lnse_modes *modes = wavenumbers_in(solver, NULL, 20.0, 0.0);
    const lnse_complex k = 20.0 * csqrt(1.0 - 1.0 / (z * z));
    const size_t index = nearest_mode(modes, 20.0, k);
    const mode_facts mode = mode_at(modes, index);
    lnse_complex velocity = 0.0;
    assert_close(mode.k, k, 1e-8);
    assert_int_equal(mode.multiplicity, 2);
    assert_int_equal(mode.kind, LNSE_KIND_SURFACE);
    assert_int_equal(mode.direction, LNSE_DIRECTION_DOWNSTREAM);
    assert_ok(lnse_modes_group_velocity(modes, index, &velocity, test_report()));
    assert_close(velocity, 20.0 / k, 1e-6);
    lnse_modes_destroy(modes);
    lnse_solver_destroy(solver);
}

/* The lossless modes lie on the box's edge, and the plane wave on its corner. */
typedef struct {
    double omega, m;
} wave_case;

/* Between like walls the even and the odd modes have an equation each, whose roots are simple. */
static lnse_complex channel_mode(test_case duct, wave_case w, bool is_even, lnse_complex k)
{
    for (int step = 0; step < 20; step++) {
        lnse_complex values[2];
        for (int i = 0; i < 2; i++) {
            const lnse_complex at = k + 1e-7 * i;
            const lnse_complex doppler = w.omega - duct.mach * at;
            const lnse_complex decay = csqrt(at * at + w.m * w.m - doppler * doppler);
            const lnse_complex ratio = ctanh(0.5 * decay);
            values[i] = decay * (is_even ? ratio : 1.0 / ratio) +
                        I * doppler * doppler / (w.omega * duct.impedance);
        }
        k -= 1e-7 * values[0] / (values[1] - values[0]);
    }
    return k;
}

TEST(like_walls_lose_no_digits_in_two_modes_a_millionth_apart)
{
    const lnse_complex z = CMPLX(0.5785, -2.0257);
    const test_case duct = {
        .mach = 0.7786, .geometry = LNSE_GEOMETRY_CHANNEL, .impedance = z, .inner_impedance = z};
    const wave_case w = {2.934, 7.0};
    lnse_solver *solver = case_solver(duct, LNSE_MODEL_MYERS);
    lnse_modes *modes = wavenumbers_in(solver, (double[]){10.0, 30.0, 0.0, 14.0}, w.omega, w.m);
    assert_int_equal(lnse_modes_count(modes), 2);
    for (int is_even = 0; is_even < 2; is_even++) {
        const lnse_complex k = channel_mode(duct, w, is_even, CMPLX(15.7, 2.2));
        const mode_facts mode = mode_at(modes, nearest_mode(modes, w.omega, k));
        assert_close(mode.k, k, 3.0 * mode.error + 1e-14);
    }
    lnse_modes_destroy(modes);
    lnse_solver_destroy(solver);
}

TEST(modes_on_an_edge_belong_to_the_box)
{
    lnse_solver *solver = case_solver((test_case){.mach = 0.25, .delta = 1e-3}, LNSE_MODEL_MYERS);
    const double boxes[2][4] = {{-20.0, 8.0, 0.0, 1.0}, {-20.0, 8.0, -1.0, 0.0}};
    for (size_t i = 0; i < 2; i++) {
        lnse_modes *modes = wavenumbers_in(solver, boxes[i], 10.0, 0.0);
        assert_int_equal(count_of(modes, LNSE_DIRECTION_DOWNSTREAM, LNSE_KIND_CUT_ON), 4);
        assert_int_equal(count_of(modes, LNSE_DIRECTION_UPSTREAM, LNSE_KIND_CUT_ON), 4);
        assert_close(mode_at(modes, 0).k, 8.0, 1e-9);
        assert_close(mode_at(modes, 4).k, -10.0 / 0.75, 1e-9);
        assert_true(mode_at(modes, 0).attenuation == 0.0);
        lnse_modes_destroy(modes);
    }
    lnse_solver_destroy(solver);
}

/* The first zero of the slope of J_m is m + 0.8086165 m^(1/3) + 0.07249 m^(-1/3) - 0.05097/m. */
TEST(modes_of_order_281)
{
    const double alpha = 281.0 + 0.8086165 * cbrt(281.0) + 0.07249 / cbrt(281.0) - 0.05097 / 281.0;
    lnse_solver *solver = case_solver((test_case){.delta = 1e-3}, LNSE_MODEL_UNIFORM);
    for (int i = 0; i < 2; i++) {
        const double omega = i == 0 ? 2.0 : 320.0;
        lnse_modes *modes = wavenumbers_in(solver, NULL, omega, 281.0);
        assert_close(mode_at(modes, 0).k, conj(csqrt(omega * omega - alpha * alpha)), 1e-6);
        assert_int_equal(count_of(modes, LNSE_DIRECTION_UPSTREAM, LNSE_KIND_CUT_OFF), 5);
        lnse_modes_destroy(modes);
    }
    lnse_solver_destroy(solver);
}

TEST(a_pressure_release_wall_has_no_mode_at_omega_over_m)
{
    lnse_solver *solver = case_solver(PAPER, LNSE_MODEL_MYERS);
    lnse_liner *liner = NULL;
    assert_ok(lnse_liner_create(NULL, &liner, test_report()));
    assert_ok(lnse_liner_set_constant(liner, 0.0, test_report()));
    assert_ok(lnse_solver_set_liner(solver, LNSE_WALL_OUTER, liner, test_report()));
    lnse_modes *modes = wavenumbers_in(solver, (const double[]){0.0, 20.0, -1.0, 1.0}, 5.0, 0.0);
    const double alpha = 2.404825557695773;
    assert_int_equal(lnse_modes_count(modes), 1);
    assert_close(mode_at(modes, 0).k, (sqrt(25.0 - 0.75 * alpha * alpha) - 2.5) / 0.75, 1e-9);
    lnse_modes_destroy(modes);
    lnse_liner_destroy(liner);
    lnse_solver_destroy(solver);
}

TEST(a_box_that_spans_the_cuts_says_what_it_left_out)
{
    const test_case duct = {
        .mach = 0.5, .delta = 4e-3, .reynolds = 1e5, .impedance = CMPLX(1.6, 0.2)};
    for (int model = LNSE_MODEL_LNSE; model <= LNSE_MODEL_RESOLVED; model++) {
        const bool inviscid_cut =
            model == LNSE_MODEL_LEE || model == LNSE_MODEL_MODIFIED_MYERS || model == LNSE_MODEL_HF;
        const bool viscous_cut =
            !inviscid_cut && model != LNSE_MODEL_UNIFORM && model != LNSE_MODEL_MYERS;
        lnse_solver *solver = case_solver(duct, (lnse_model)model);
        lnse_modes *modes =
            wavenumbers_in(solver, (const double[]){-40.0, 50.0, -8.0, 8.0}, 10.0, 2.0);
        assert_int_equal(lnse_report_has_warning(test_report(), LNSE_WARNING_LEFT_OUT),
                         inviscid_cut || viscous_cut);
        assert_int_equal(is_left_out(modes, 40.0), inviscid_cut);
        assert_int_equal(is_left_out(modes, CMPLX(20.0, -6.0)), viscous_cut);
        assert_int_equal(count_of(modes, LNSE_DIRECTION_UPSTREAM, LNSE_KIND_CUT_ON), 3);
        for (size_t i = 0; i < lnse_modes_count(modes); i++) {
            assert_false(is_left_out(modes, mode_at(modes, i).k));
        }
        lnse_modes_destroy(modes);
        lnse_solver_destroy(solver);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_twenty_myers_modes_take_under_2000_evaluations),
        cmocka_unit_test(a_pole_of_the_impedance_hides_no_mode),
        cmocka_unit_test(a_cut_of_the_impedance_makes_the_search_incomplete_and_is_located),
        cmocka_unit_test(like_walls_share_a_double_surface_mode),
        cmocka_unit_test(like_walls_lose_no_digits_in_two_modes_a_millionth_apart),
        cmocka_unit_test(modes_on_an_edge_belong_to_the_box),
        cmocka_unit_test(modes_of_order_281),
        cmocka_unit_test(a_pressure_release_wall_has_no_mode_at_omega_over_m),
        cmocka_unit_test(a_box_that_spans_the_cuts_says_what_it_left_out),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

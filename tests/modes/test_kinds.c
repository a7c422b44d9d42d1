/* The search with no box: for some kinds only, and against a search of the same region. */
#include "support/mode_lists.h"

/* The paper's profile, with cut-on, cut-off and surface modes. */
static const test_case INTAKE = {
    .mach = 0.5, .delta = 4e-3, .reynolds = 1e5, .impedance = 1.6 + 0.2 * I};

/* At this frequency omega/M lies beside the cut-off modes, and shear waves among them. */
static const test_case RIG = {.mach = 0.4,
                              .delta = 0.02,
                              .reynolds = 1e6,
                              .geometry = LNSE_GEOMETRY_CHANNEL,
                              .impedance = 0.5 + 0.7 * I};

static bool is_among(unsigned kinds, lnse_kind kind)
{
    return (kinds >> kind & 1U) != 0;
}

static lnse_modes *modes_of_kinds(const lnse_solver *solver, const double box[4], unsigned kinds,
                                  double omega, double m)
{
    lnse_finder *finder = finder_of(box);
    lnse_modes *modes = NULL;
    for (lnse_kind kind = LNSE_KIND_CUT_ON; kind <= LNSE_KIND_CONVECTED; kind++) {
        assert_ok(lnse_finder_set_kind(finder, kind, 0, test_report()));
        assert_ok(lnse_finder_set_kind(finder, kind, is_among(kinds, kind), test_report()));
    }
    assert_ok(lnse_find_wavenumbers(solver, finder, omega, m, &modes, test_report()));
    lnse_finder_destroy(finder);
    return modes;
}

static void assert_holds(const lnse_modes *modes, mode_facts mode)
{
    const mode_facts own = mode_at(modes, nearest_mode(modes, mode.omega, mode.k));
    assert_close(own.k, mode.k, own.error + mode.error);
    assert_int_equal(own.kind, mode.kind);
    assert_int_equal(own.direction, mode.direction);
}

/* Returns the share of the whole search's evaluations that it took. */
static double assert_is_the_filtered_list(test_case duct, const double box[4], unsigned kinds,
                                          double omega, double m)
{
    lnse_solver *solver = case_solver(duct, LNSE_MODEL_LNSE);
    lnse_modes *all = wavenumbers_in(solver, box, omega, m);
    lnse_modes *some = modes_of_kinds(solver, box, kinds, omega, m);
    size_t expected = 0;
    for (size_t i = 0; i < lnse_modes_count(all); i++) {
        if (is_among(kinds, mode_at(all, i).kind)) {
            assert_holds(some, mode_at(all, i));
            expected++;
        }
    }
    size_t counted = 0;
    size_t work[2] = {0, 0};
    assert_ok(lnse_modes_tally(some, &counted, NULL, &work[0], NULL));
    assert_ok(lnse_modes_tally(all, NULL, NULL, &work[1], NULL));
    assert_in_range(expected, 1, lnse_modes_count(all) - 1);
    assert_int_equal(lnse_modes_count(some), expected);
    assert_int_equal(counted, expected);
    lnse_modes_destroy(some);
    lnse_modes_destroy(all);
    lnse_solver_destroy(solver);
    return (double)work[0] / (double)work[1];
}

TEST(a_search_for_some_kinds_gives_those_of_the_whole_search)
{
    const unsigned sound = 1U << LNSE_KIND_CUT_ON | 1U << LNSE_KIND_CUT_OFF;
    assert_true(assert_is_the_filtered_list(INTAKE, NULL, sound, 10.0, 2.0) < 0.5);
    assert_true(assert_is_the_filtered_list(RIG, NULL, sound, 1.5, 0.0) < 1.0);
    assert_is_the_filtered_list(INTAKE, NULL, 1U << LNSE_KIND_SURFACE, 10.0, 2.0);
    assert_is_the_filtered_list(INTAKE, (double[]){-20.0, 60.0, -8.0, 3.0}, sound, 10.0, 2.0);
}

/* A box is counted cell by cell on confirmed values, so it checks the cheaper count. */
TEST(without_a_box_the_shear_waves_are_those_of_a_box)
{
    lnse_solver *solver = case_solver(RIG, LNSE_MODEL_LNSE);
    lnse_modes *chosen = wavenumbers_in(solver, NULL, 1.5, 0.0);
    lnse_modes *boxed = wavenumbers_in(solver, (double[]){3.0, 40.0, -20.0, 10.0}, 1.5, 0.0);
    assert_true(count_of(boxed, LNSE_DIRECTION_DOWNSTREAM, LNSE_KIND_SURFACE) > 1);
    for (size_t i = 0; i < lnse_modes_count(boxed); i++) {
        if (mode_at(boxed, i).kind != LNSE_KIND_CONVECTED) {
            assert_holds(chosen, mode_at(boxed, i));
        }
    }
    lnse_modes_destroy(boxed);
    lnse_modes_destroy(chosen);
    lnse_solver_destroy(solver);
}

TEST(an_unknown_kind_is_refused)
{
    lnse_finder *finder = finder_of(NULL);
    assert_status(
        lnse_finder_set_kind(finder, (lnse_kind)(LNSE_KIND_CONVECTED + 1), 1, test_report()),
        LNSE_ERROR_ARGUMENT, "kind");
    lnse_finder_destroy(finder);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_search_for_some_kinds_gives_those_of_the_whole_search),
        cmocka_unit_test(without_a_box_the_shear_waves_are_those_of_a_box),
        cmocka_unit_test(an_unknown_kind_is_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

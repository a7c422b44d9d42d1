/* A search with no box warns when an excluded region costs it a wanted mode, and only then. */
#include "support/mode_lists.h"

#include <string.h>

/* Whether the search warns that something is left out, and if so in these words. */
static bool warns(test_case duct, lnse_model model, const lnse_finder *finder, double omega,
                  double m, const char *words)
{
    lnse_solver *solver = case_solver(duct, model);
    lnse_modes *modes = NULL;
    lnse_report_clear(test_report());
    assert_ok(lnse_find_wavenumbers(solver, finder, omega, m, &modes, test_report()));
    assert_true(lnse_modes_left_out_count(modes) > 0);
    lnse_modes_destroy(modes);
    lnse_solver_destroy(solver);
    const bool has_warning = lnse_report_has_warning(test_report(), LNSE_WARNING_LEFT_OUT);
    assert_true(!has_warning || strstr(lnse_report_warning(test_report(), 0), words) != NULL);
    return has_warning;
}

TEST(cut_off_modes_among_the_convected_waves_are_warned_of)
{
    for (int sense = -1; sense <= 1; sense += 2) {
        const test_case duct = {.mach = 0.3 * sense, .delta = 0.05, .reynolds = 1e4};
        assert_true(warns(duct, LNSE_MODEL_LNSE, NULL, 0.1, 2.0, "only 0 of 5 cut-off modes"));
    }
}

/* It is the least attenuated mode downstream. Under `myers` it lies outside the wedge. */
TEST(a_surface_mode_among_the_convected_waves_is_warned_of_if_it_is_wanted)
{
    test_case duct = {.mach = 0.5, .delta = 1e-3, .reynolds = 1e7, .impedance = CMPLX(0.05, 0.1)};
    assert_true(warns(duct, LNSE_MODEL_LNSE, NULL, 1.0, 5.0, "k = 1.976"));

    lnse_finder *finder = finder_of(NULL);
    assert_ok(lnse_finder_set_kind(finder, LNSE_KIND_SURFACE, 0, test_report()));
    assert_false(warns(duct, LNSE_MODEL_LNSE, finder, 1.0, 5.0, ""));
    lnse_finder_destroy(finder);

    duct.impedance = CMPLX(2.0, -1.0);
    assert_false(warns(duct, LNSE_MODEL_LNSE, NULL, 1.0, 5.0, ""));
}

TEST(a_mode_beside_a_cut_is_warned_of_until_it_passes_through)
{
    test_case duct = {.mach = 0.5, .delta = 1e-7, .impedance = CMPLX(2e-4, -1.0)};
    assert_true(warns(duct, LNSE_MODEL_LEE, NULL, 5.0, 0.0, "k = 35.568"));
    duct.delta = 1e-3;
    assert_false(warns(duct, LNSE_MODEL_LEE, NULL, 5.0, 0.0, ""));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(cut_off_modes_among_the_convected_waves_are_warned_of),
        cmocka_unit_test(a_surface_mode_among_the_convected_waves_is_warned_of_if_it_is_wanted),
        cmocka_unit_test(a_mode_beside_a_cut_is_warned_of_until_it_passes_through)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}

/* A junction with a liner that has a double or a triple mode, where mode matching fails. The values
 * are those of the program of Lawrie, Nennig and Perrey-Debain, Proc. R. Soc. A 478 (2022). */
#include "support/outside.h"
#include "support/rows.h"

TEST(the_plane_wave_is_reflected_as_published)
{
    size_t checked = 0;
    reference table;
    reference_open(&table, outside_path("plane_junction_at_exceptional_point.csv"));
    for (; reference_next(&table); checked++) {
        const test_case duct = {.delta = 0.01, .geometry = LNSE_GEOMETRY_CHANNEL};
        const bool hard = isinf(reference_real(&table, "Z_bottom_re"));
        /* So long that nothing comes back from its far end. */
        const test_row row = {{{50.0, reference_complex(&table, "Z_top"),
                                hard ? 0.0 : reference_complex(&table, "Z_bottom")}}};
        lnse_plan *plan =
            plan_of(duct, LNSE_MODEL_MYERS, reference_real(&table, "omega"), 0.0, 0.0);
        lnse_scattering *scattering = scatter(plan, row, LNSE_INSTABILITY_DAMP);
        const matrix_entry reflection = entry_of(scattering, 0, 1, LNSE_NORMALISATION_PRESSURE);
        assert_below(cabs(reflection.value - reference_complex(&table, "R00")), 2e-5);
        assert_below(reflection.error, 1e-5);
        lnse_scattering_destroy(scattering);
        lnse_plan_destroy(plan);
    }
    assert_int_equal(checked, 6);
}

int main(void)
{
    skip_without_outside_data();
    const struct CMUnitTest tests[] = {cmocka_unit_test(the_plane_wave_is_reflected_as_published)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}

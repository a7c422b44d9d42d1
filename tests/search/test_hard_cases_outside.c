/* Published spectra and multiple modes. */
#include "support/mode_lists.h"
#include "support/outside.h"

/* Kousen (1999), table 4.3. */
TEST(kousens_lined_cylinder)
{
    reference table;
    reference_open(&table, outside_path("kousen_4_3_cylinder_uniform_lined.csv"));
    lnse_solver *solver =
        case_solver((test_case){.mach = 0.5, .delta = 1e-3, .impedance = 1.0 / CMPLX(0.72, 0.42)},
                    LNSE_MODEL_MYERS);
    lnse_modes *modes =
        wavenumbers_in(solver, (const double[]){-10.0, 10.0, -51.0, 51.0}, 1.0, 2.0);
    while (reference_next(&table)) {
        const lnse_complex k = -reference_complex(&table, "kousen");
        assert_close(mode_at(modes, nearest_mode(modes, 1.0, k)).k, k, 1e-4);
        assert_below(cabs(mode_at(modes, nearest_mode(modes, 1.0, k)).k - k), 4.75e-4);
    }
    /* Four more each way lie between its last two rows. */
    assert_int_equal(lnse_modes_count(modes), 28);
    lnse_modes_destroy(modes);
    lnse_solver_destroy(solver);
}

/* The total multiplicity of the modes within `radius` of k. */
static int modes_near(const lnse_modes *modes, lnse_complex k, double radius)
{
    int count = 0;
    for (size_t i = 0; i < lnse_modes_count(modes); i++) {
        count += cabs(mode_at(modes, i).k - k) < radius ? mode_at(modes, i).multiplicity : 0;
    }
    return count;
}

/* Rienstra's five decimals split each double mode in two. */
TEST(the_cremer_modes_come_in_close_pairs)
{
    reference table;
    for (reference_open(&table, outside_path("rienstra_cremer_cylinder.csv"));
         reference_next(&table);) {
        const lnse_complex alpha = reference_complex(&table, "alpha");
        lnse_solver *solver = case_solver(
            (test_case){.delta = 1e-3, .impedance = 10.0 * reference_complex(&table, "K")},
            LNSE_MODEL_UNIFORM);
        lnse_modes *modes = wavenumbers_in(solver, NULL, 10.0, reference_real(&table, "m"));
        assert_int_equal(modes_near(modes, csqrt(100.0 - alpha * alpha), 0.03), 2);
        assert_int_equal(modes_near(modes, -csqrt(100.0 - alpha * alpha), 0.03), 2);
        lnse_modes_destroy(modes);
        lnse_solver_destroy(solver);
    }
}

/* The wall of a channel on which dp/dn = coefficient p, in the other time convention. */
static lnse_complex robin_impedance(lnse_complex coefficient)
{
    return coefficient != 0.0 ? conj(CMPLX(0.0, 10.0) / coefficient) : 0.0;
}

static void assert_multiple(int order, lnse_complex mu, lnse_complex nu)
{
    const test_case duct = {.geometry = LNSE_GEOMETRY_CHANNEL,
                            .delta = 1e-3,
                            .impedance = robin_impedance(nu),
                            .inner_impedance = robin_impedance(mu)};
    lnse_solver *solver = case_solver(duct, LNSE_MODEL_UNIFORM);
    lnse_finder *finder = finder_of((const double[]){0.1, 15.0, -8.0, 8.0});
    lnse_modes *modes = NULL;
    const lnse_status status =
        lnse_find_wavenumbers(solver, finder, 10.0, 0.0, &modes, test_report());
    assert_true(status == LNSE_INACCURATE || (status == LNSE_OK && order == 2));
    size_t index = 0;
    while (mode_at(modes, index).multiplicity == 1) {
        index++;
    }
    const mode_facts mode = mode_at(modes, index);
    const lnse_complex a = conj(csqrt(100.0 - mode.k * mode.k));
    assert_int_equal(mode.multiplicity, order);
    assert_below(cabs((mu + nu) * ccos(a) + (a - mu * nu / a) * csin(a)), 1e-10 * cosh(cimag(a)));
    assert_below(mode.error, order == 2 ? 1e-6 : 1e-4);
    lnse_complex slope = 0.0;
    assert_status(lnse_modes_sensitivity(modes, index, LNSE_WALL_OUTER, &slope, test_report()),
                  LNSE_ERROR_SINGULAR, "multiple");
    lnse_modes_destroy(modes);

    assert_true(lnse_refine_wavenumber(solver, 10.0, mode.k + 0.05, 0.0, &modes, test_report()) >=
                0);
    assert_int_equal(mode_at(modes, 0).multiplicity, order);
    assert_close(mode_at(modes, 0).k, mode.k, mode.error);
    lnse_modes_destroy(modes);
    lnse_finder_destroy(finder);
    lnse_solver_destroy(solver);
}

/* Lawrie, Nennig and Perrey-Debain (2022). */
TEST(exceptional_points_have_their_multiplicity)
{
    reference table;
    for (reference_open(&table, outside_path("plane_exceptional_points.csv"));
         reference_next(&table);) {
        assert_multiple((int)reference_real(&table, "order"), reference_complex(&table, "mu"),
                        reference_complex(&table, "nu"));
    }
}

int main(void)
{
    skip_without_outside_data();
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(kousens_lined_cylinder),
        cmocka_unit_test(the_cremer_modes_come_in_close_pairs),
        cmocka_unit_test(exceptional_points_have_their_multiplicity),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

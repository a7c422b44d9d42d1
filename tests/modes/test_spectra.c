/* The reference spectra, complete and with no guess, and the paper's tables by refinement. */
#include "support/mode_lists.h"

static lnse_complex impedance_of(const char *text)
{
    char *rest = NULL;
    const double resistance = strtod(text, &rest);
    return CMPLX(resistance, strtod(rest, NULL));
}

static test_case spectrum_case(const reference *cases, double box[4])
{
    test_case c = case_of_row(cases);
    c.geometry = reference_geometry(cases);
    c.hub = reference_real(cases, "hub");
    if (strcmp(reference_text(cases, "viscosity"), "sutherland") == 0) {
        c.viscosity = LNSE_VISCOSITY_SUTHERLAND;
    }
    c.impedance = impedance_of(reference_text(cases, "impedance"));
    c.inner_impedance = impedance_of(reference_text(cases, "inner_impedance"));
    const char *text = reference_text(cases, "box");
    for (int i = 0; i < 4; i++) {
        char *rest = NULL;
        box[i] = strtod(text, &rest);
        text = rest + 1;
    }
    return c;
}

/* Returns how many modes the reference lists. */
static size_t check_spectrum(const reference *cases, lnse_model model)
{
    double box[4];
    const test_case c = spectrum_case(cases, box);
    const lnse_complex omega = reference_complex(cases, "omega");
    lnse_modes *modes = NULL;
    size_t expected = 0;
    reference table;
    for (reference_open(&table, "spectra.csv"); reference_next(&table);) {
        if (strcmp(reference_text(&table, "case"), reference_text(cases, "case")) != 0 ||
            reference_model(&table) != model) {
            continue;
        }
        if (expected++ == 0) {
            lnse_solver *solver = case_solver(c, model);
            modes = wavenumbers_in(solver, box, omega, reference_real(cases, "m"));
            lnse_solver_destroy(solver);
        }
        const lnse_complex k = reference_complex(&table, "k");
        const mode_facts mode = mode_at(modes, nearest_mode(modes, omega, k));
        assert_close(mode.k, k, 2e-8);
        assert_int_equal(mode.multiplicity, 1);
        assert_int_equal(mode.direction,
                         cimag(k) < 0.0 ? LNSE_DIRECTION_DOWNSTREAM : LNSE_DIRECTION_UPSTREAM);
    }
    if (expected > 0) {
        size_t counted = 0;
        size_t found = 0;
        assert_ok(lnse_modes_tally(modes, &counted, &found, NULL, test_report()));
        assert_int_equal(lnse_modes_count(modes), expected);
        assert_int_equal(counted, expected);
        assert_int_equal(found, expected);
    }
    lnse_modes_destroy(modes);
    return expected;
}

TEST(every_reference_spectrum_is_found_exactly)
{
    size_t total = 0;
    reference cases;
    for (reference_open(&cases, "spectra_cases.csv"); reference_next(&cases);) {
        for (int model = LNSE_MODEL_LNSE; model <= LNSE_MODEL_RESOLVED; model++) {
            total += check_spectrum(&cases, (lnse_model)model);
        }
    }
    assert_int_equal(total, 763);
}

TEST(the_papers_tables_refine_to_their_converged_values)
{
    size_t rows = 0;
    reference table;
    for (reference_open(&table, "paper_tables.csv"); reference_next(&table); rows++) {
        test_case c = case_of_row(&table);
        c.resistance = 1.6;
        c.mass = 0.08;
        c.stiffness = 6.0;
        lnse_solver *solver = case_solver(c, reference_model(&table));
        lnse_modes *modes = NULL;
        assert_ok(lnse_refine_wavenumber(solver, reference_complex(&table, "omega"),
                                         reference_complex(&table, "printed"),
                                         reference_real(&table, "m"), &modes, test_report()));
        assert_int_equal(lnse_modes_count(modes), 1);
        assert_close(mode_at(modes, 0).k, reference_complex(&table, "k"), 1e-8);
        lnse_modes_destroy(modes);
        lnse_solver_destroy(solver);
    }
    assert_int_equal(rows, 36);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_reference_spectrum_is_found_exactly),
        cmocka_unit_test(the_papers_tables_refine_to_their_converged_values),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

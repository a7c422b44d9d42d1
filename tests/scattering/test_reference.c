/* Scattering matrices against independent solvers; tests/data/README.md has their origin. */
#include "support/rows.h"

static lnse_complex parse_impedance(char **text)
{
    if (strncmp(*text, "hard", 4) == 0) {
        *text += 4;
        return 0.0;
    }
    const double resistance = strtod(*text, text);
    const double reactance = strtod(*text, text);
    *text += 1;
    return CMPLX(resistance, reactance);
}

/* From "length:outer[:inner] ...". */
static test_row parse_row(const char *text)
{
    test_row row = {0};
    char *rest = (char *)text;
    for (size_t i = 0; *rest != '\0'; i++) {
        row.of[i].length = strtod(rest, &rest);
        rest++;
        row.of[i].outer = parse_impedance(&rest);
        if (*rest == ':') {
            rest++;
            row.of[i].inner = parse_impedance(&rest);
        }
    }
    return row;
}

static size_t index_of(const reference *table, const char *direction, const char *order)
{
    return 2 * (size_t)reference_real(table, order) +
           (strcmp(reference_text(table, direction), "upstream") == 0);
}

static void check_entry(const lnse_scattering *scattering, const reference *table, double bound)
{
    const matrix_entry entry =
        entry_of(scattering, index_of(table, "in_direction", "in_order"),
                 index_of(table, "out_direction", "out_order"), LNSE_NORMALISATION_PRESSURE);
    assert_below(cabs(entry.value - reference_complex(table, "s")), bound);
    assert_below(entry.error, 1e-5);
}

TEST(the_lnse_match_galerkin_elements)
{
    size_t checked = 0;
    reference cases;
    for (reference_open(&cases, "scattering_cases.csv"); reference_next(&cases);) {
        test_case duct = case_of_row(&cases);
        duct.geometry = reference_geometry(&cases);
        duct.hub = reference_real(&cases, "hub");
        lnse_plan *plan = plan_of(duct, LNSE_MODEL_LNSE, reference_real(&cases, "omega_re"),
                                  reference_real(&cases, "m"), 0.0);
        const test_row row = parse_row(reference_text(&cases, "segments"));
        lnse_scattering *damped = scatter(plan, row, LNSE_INSTABILITY_DAMP);
        lnse_scattering *kept = scatter(plan, row, LNSE_INSTABILITY_KEEP);
        reference table;
        for (reference_open(&table, "scattering.csv"); reference_next(&table);) {
            const char *instability = reference_text(&table, "instability");
            if (strcmp(reference_text(&table, "case"), reference_text(&cases, "case")) == 0) {
                check_entry(strcmp(instability, "keep") == 0 ? kept : damped, &table, 6e-5);
                assert_int_equal(lnse_scattering_growing_count(damped), instability[0] != '\0');
                checked++;
            }
        }
        lnse_scattering_destroy(damped);
        lnse_scattering_destroy(kept);
        lnse_plan_destroy(plan);
    }
    assert_int_equal(checked, 88);
}

TEST(myers_matches_a_public_finite_element_code)
{
    size_t checked = 0;
    reference table;
    for (reference_open(&table, "scattering_myers.csv"); reference_next(&table); checked++) {
        const test_case duct = {.mach = reference_real(&table, "mach"),
                                .delta = 0.01,
                                .geometry = reference_geometry(&table)};
        char *impedance = (char *)reference_text(&table, "impedance");
        const test_row row = {{{reference_real(&table, "length"), parse_impedance(&impedance)}}};
        lnse_plan *plan = plan_of(duct, LNSE_MODEL_MYERS, reference_real(&table, "omega"),
                                  reference_real(&table, "m"), 0.0);
        lnse_scattering *scattering = scatter(plan, row, LNSE_INSTABILITY_DAMP);
        check_entry(scattering, &table, 1.5e-4);
        lnse_scattering_destroy(scattering);
        lnse_plan_destroy(plan);
    }
    assert_int_equal(checked, 68);
}

/* The loss of the first mode into itself, as an independent program of the same method gave it to
 * three or four digits. That program sampled far from the real axis and fitted every pole. */
TEST(each_model_gives_the_intake_its_loss)
{
    static const struct {
        lnse_model model;
        double downstream, upstream;
    } expected[] = {{LNSE_MODEL_LNSE, 7.735, 2.524},
                    {LNSE_MODEL_RESOLVED, 7.735, 2.521},
                    {LNSE_MODEL_OD, 7.77, 2.78},
                    {LNSE_MODEL_HF, 7.72, 2.51},
                    {LNSE_MODEL_MODIFIED_MYERS, 7.73, 2.74},
                    {LNSE_MODEL_MYERS, 6.87, 7.81}};
    const test_case intake = {.mach = 0.5, .delta = 5e-3, .reynolds = 2.3e7};
    for (size_t i = 0; i < COUNT_OF(expected); i++) {
        lnse_plan *plan = plan_of(intake, expected[i].model, 29.5, 12.0, 0.0);
        lnse_scattering *s =
            scatter(plan, (test_row){{{0.8, CMPLX(2.0, -1.0)}}}, LNSE_INSTABILITY_DAMP);
        assert_int_equal(lnse_plan_cut_on_count(plan), 6);
        for (size_t way = 0; way < 2; way++) {
            const matrix_entry entry = entry_of(s, way, way, LNSE_NORMALISATION_PRESSURE);
            const double loss = way == 0 ? expected[i].downstream : expected[i].upstream;
            assert_below(fabs(-20.0 * log10(cabs(entry.value)) - loss), 0.0055);
            assert_below(entry.error, 1e-5);
        }
        lnse_scattering_destroy(s);
        lnse_plan_destroy(plan);
    }
}

/* The first zeros of J_m' (Abramowitz and Stegun, table 9.5), which plug flow lowers by beta. */
TEST(modes_cut_on_at_the_zeros_of_the_bessel_slope)
{
    static const double zeros[][2] = {{0, 0.0}, {1, 1.84118}, {-2, 3.05424}, {8, 9.64742}};
    lnse_solver *solver = case_solver((test_case){.mach = -0.6, .delta = 0.01}, LNSE_MODEL_MYERS);
    for (size_t i = 0; i < COUNT_OF(zeros); i++) {
        double omega = NAN;
        assert_ok(lnse_solver_cut_on_frequency(solver, zeros[i][0], &omega, test_report()));
        assert_close(omega, 0.8 * zeros[i][1], 3e-6);
    }
    lnse_solver_destroy(solver);
}

/* In plug flow it is omega ((1 - M^2) k + M omega)/(omega - M k)^2 times the integral of |p|^2/2,
 * and cos^2 has the mean 1/2. */
TEST(a_mode_carries_the_power_of_plug_flow)
{
    const double mach = 0.4;
    const double omega = 8.0;
    const test_case duct = {.mach = mach, .delta = 0.01, .geometry = LNSE_GEOMETRY_CHANNEL};
    lnse_plan *plan = plan_of(duct, LNSE_MODEL_MYERS, omega, 0.0, 0.0);
    assert_int_equal(lnse_plan_order_count(plan), 3);
    for (size_t i = 0; i < 6; i++) {
        const size_t order = i / 2;
        const double beta2 = 1.0 - mach * mach;
        const double root = sqrt(omega * omega - beta2 * pow(PI * (double)order, 2));
        const double exact = ((i % 2 == 0 ? root : -root) - mach * omega) / beta2;
        lnse_complex k = 0.0;
        double power = 0.0;
        assert_ok(lnse_plan_mode(plan, i % 2 == 0 ? DOWN : UP, order, &k, &power, test_report()));
        assert_close(k, exact, 1e-9);
        assert_close(power, (order == 0 ? 0.5 : 0.25) * omega * root / pow(omega - mach * exact, 2),
                     1e-6);
    }
    lnse_plan_destroy(plan);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_lnse_match_galerkin_elements),
        cmocka_unit_test(myers_matches_a_public_finite_element_code),
        cmocka_unit_test(each_model_gives_the_intake_its_loss),
        cmocka_unit_test(modes_cut_on_at_the_zeros_of_the_bessel_slope),
        cmocka_unit_test(a_mode_carries_the_power_of_plug_flow),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

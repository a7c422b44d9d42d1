/* Cremer's impedance of a cylinder without flow, against Rienstra's five decimals. */
#include "support/outside.h"
#include "support/rows.h"

TEST(it_gives_rienstras_values)
{
    const double omega = 7.0;
    lnse_solver *solver = case_solver((test_case){.delta = 0.01}, LNSE_MODEL_UNIFORM);
    reference table;
    for (reference_open(&table, outside_path("rienstra_cremer_cylinder.csv"));
         reference_next(&table);) {
        lnse_complex z = 0.0;
        lnse_complex k = 0.0;
        assert_ok(lnse_solver_cremer(solver, LNSE_WALL_OUTER, omega, reference_real(&table, "m"),
                                     DOWN, 0, &z, &k, NULL, test_report()));
        assert_below(cabs(z / omega - reference_complex(&table, "K")), 1e-5);
        assert_below(cabs(csqrt(omega * omega - k * k) - reference_complex(&table, "alpha")), 1e-5);
    }
    lnse_solver_destroy(solver);
}

int main(void)
{
    skip_without_outside_data();
    const struct CMUnitTest tests[] = {cmocka_unit_test(it_gives_rienstras_values)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}

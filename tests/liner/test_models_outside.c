#include "liners.h"
#include "support/outside.h"

/* The figures of docs/liners.md. */
TEST(the_perforate_beside_the_gfit_measurements)
{
    const char *path = outside_path("nasa_gfit_noflow_130db_kt.csv");
    lnse_table *table = NULL;
    assert_ok(lnse_table_read(path, LNSE_DECIMAL_DETECT, &table, test_report()));
    double columns[3][21];
    for (size_t j = 0; j < 3; j++) {
        assert_ok(lnse_table_reals(table, j, 21, columns[j], test_report()));
    }
    lnse_table_destroy(table);
    lnse_liner *liner = new_si_liner(LNSE_IMPEDANCE_RHO_C, LNSE_CONVENTION_PLUS);
    assert_ok(set_gfit_perforate(liner, 0.0, 0.0));
    lnse_complex mean = 0.0;
    for (size_t i = 0; i < 21; i++) {
        const lnse_complex z = impedance_at(liner, columns[0][i]);
        mean += (z - CMPLX(columns[1][i], columns[2][i])) / 21.0;
    }
    assert_below(cabs(mean - CMPLX(-0.137, 0.502)), 1e-3);
    lnse_liner_destroy(liner);
}

int main(void)
{
    skip_without_outside_data();
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_perforate_beside_the_gfit_measurements)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}

#include "support/outside.h"

TEST(other_peoples_files)
{
    static const struct {
        const char *file, *name;
        size_t rows, columns;
        double first;
    } files[] = {
        {"PIPE_Re550_MEAN.dat", "dUz/dy", 256, 8, -1.0},
        {"trettel_M0.7R400_profiles.csv", "<T>", 90, 28, 1.0},
        {"stanton1911_pipe_series3.csv", "Velocity", 17, 2, 1525.0},
        {"nasa_gfit_noflow_130db_kt.csv", "frequency_hz", 21, 3, 500.0},
        {"openpulse_specific_impedance_table.dat", "real", 101, 3, 413.25},
        {"kth_liner_M025.csv", "f_Hz", 440, 34, 200.0},
        {"kousen_4_3_cylinder_uniform_lined.csv", "ref15_re", 20, 7, 0.62},
        {"kousen_4_4_cylinder_shear_hard.csv", "shankar_re", 11, 5, 0.815},
        {"rienstra_cremer_cylinder.csv", "K_re", 3, 5, 0.2833},
        {"plane_exceptional_points.csv", "order", 5, 5, 2.0},
        {"plane_poiseuille_unstable_mode.csv", "Re", 2, 4, 8000.0},
    };
    lnse_report_clear(test_report());
    for (size_t i = 0; i < COUNT_OF(files); i++) {
        lnse_table *table = NULL;
        assert_ok(lnse_table_read(outside_path(files[i].file), LNSE_DECIMAL_DETECT, &table,
                                  test_report()));
        assert_int_equal(lnse_table_column_count(table), files[i].columns);
        size_t column = 0;
        assert_ok(lnse_table_find_column(table, files[i].name, &column, test_report()));
        double values[440];
        assert_ok(lnse_table_reals(table, column, files[i].rows, values, test_report()));
        assert_true(values[0] == files[i].first);
        lnse_table_destroy(table);
    }
    assert_int_equal(lnse_report_warning_count(test_report()), 0);
}

int main(void)
{
    skip_without_outside_data();
    const struct CMUnitTest tests[] = {cmocka_unit_test(other_peoples_files)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}

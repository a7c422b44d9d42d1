#include "liners.h"
#include "support/outside.h"

enum { MOST_ROWS = 64, MOST_COLUMNS = 13 };

static size_t read_columns(const char *name, size_t count, double columns[][MOST_ROWS])
{
    lnse_table *table = NULL;
    assert_ok(lnse_table_read(outside_path(name), LNSE_DECIMAL_DETECT, &table, test_report()));
    const size_t rows = lnse_table_row_count(table);
    assert_in_range(rows, 20, MOST_ROWS);
    for (size_t j = 0; j < count; j++) {
        assert_ok(lnse_table_reals(table, j, rows, columns[j], test_report()));
    }
    lnse_table_destroy(table);
    return rows;
}

/* The rms errors in resistance and in reactance, of a sheet over the samples' core. */
static lnse_complex rms_error(const char *name, const double sheet[3], double cell_fraction)
{
    double columns[3][MOST_ROWS];
    const size_t rows = read_columns(name, 3, columns);
    lnse_stack *stack = new_stack();
    assert_ok(lnse_stack_add_perforate(stack, sheet[0], sheet[1], sheet[2], test_report()));
    assert_ok(lnse_stack_add_cavity(stack, 38.1e-3, cell_fraction, test_report()));
    lnse_liner *liner = liner_of(stack, 0.0, 0.0);
    double squares[2] = {0.0, 0.0};
    for (size_t i = 0; i < rows; i++) {
        const lnse_complex z = impedance_at(liner, columns[0][i]);
        squares[0] += pow(creal(z) - columns[1][i], 2) / (double)rows;
        squares[1] += pow(cimag(z) - columns[2][i], 2) / (double)rows;
    }
    lnse_liner_destroy(liner);
    return CMPLX(sqrt(squares[0]), sqrt(squares[1]));
}

/* The figures of docs/validation.md. */
TEST(the_cell_fraction_explains_the_measured_reactance)
{
    static const char nasa[] = "nasa_gfit_noflow_130db_kt.csv";
    static const char ufsc[] = "ufsc_noflow_130db_kt.csv";
    static const double nasa_sheet[] = {1.21e-3, 0.61e-3, 0.063};
    static const double ufsc_sheet[] = {1.17e-3, 0.55e-3, 0.057};
    assert_below(cabs(rms_error(nasa, nasa_sheet, 1.0) - CMPLX(0.21, 0.64)), 0.01);
    assert_below(fabs(cimag(rms_error(ufsc, ufsc_sheet, 1.0)) - 0.62), 0.01);
    assert_below(cimag(rms_error(nasa, nasa_sheet, 0.633)), 0.15);
    assert_below(cimag(rms_error(ufsc, ufsc_sheet, 0.633)), 0.06);
}

TEST(the_goodrich_model_gives_the_values_of_another_implementation)
{
    enum { HERTZ, LEVEL, MACH, DISPLACEMENT, OPEN_AREA, DEPTH, SHEET, HOLE, RHO, NU, C, RE, IM };
    double c[MOST_COLUMNS][MOST_ROWS];
    const size_t rows = read_columns("goodrich_model_values.csv", MOST_COLUMNS, c);
    for (size_t i = 0; i < rows; i++) {
        lnse_stack *stack = new_stack();
        assert_ok(lnse_stack_add_goodrich(stack, c[HOLE][i], c[SHEET][i], c[OPEN_AREA][i],
                                          test_report()));
        assert_ok(lnse_stack_add_cavity(stack, c[DEPTH][i], 1.0, test_report()));
        lnse_liner *liner = liner_of(stack, c[MACH][i], c[DISPLACEMENT][i]);
        assert_ok(lnse_liner_set_level(liner, c[LEVEL][i], test_report()));
        assert_below(cabs(impedance_at(liner, c[HERTZ][i]) - CMPLX(c[RE][i], c[IM][i])), 1e-5);
        lnse_liner_destroy(liner);
    }
}

int main(void)
{
    skip_without_outside_data();
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_cell_fraction_explains_the_measured_reactance),
        cmocka_unit_test(the_goodrich_model_gives_the_values_of_another_implementation)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}

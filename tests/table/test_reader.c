#include "support/testing.h"

#include <locale.h>
#include <stdio.h>
#include <unistd.h>

static lnse_status try_parse(size_t count, const char *text)
{
    lnse_table *table = NULL;
    const lnse_status status =
        lnse_table_parse(count, text, LNSE_DECIMAL_DETECT, &table, test_report());
    lnse_table_destroy(table);
    return status;
}

static lnse_table *parsed(const char *text)
{
    lnse_table *table = NULL;
    assert_ok(lnse_table_parse(strlen(text), text, LNSE_DECIMAL_DETECT, &table, test_report()));
    return table;
}

static size_t column_of(const lnse_table *table, const char *name)
{
    size_t column = SIZE_MAX;
    assert_ok(lnse_table_find_column(table, name, &column, test_report()));
    return column;
}

static size_t pick(uint64_t *seed, size_t count)
{
    return (size_t)random_uniform(seed, 0.0, (double)count) % count;
}

enum { MOST_ROWS = 12, MOST_COLUMNS = 5 };

typedef struct {
    size_t rows, columns;
    bool named;
    double values[MOST_COLUMNS][MOST_ROWS];
    char text[8192];
} saved_table;

static void write_number(FILE *out, double value, char mark, char exponent, bool quoted)
{
    char text[40];
    (void)snprintf(text, sizeof text, "%.17g", value);
    for (char *c = text; *c != '\0'; c++) {
        *c = (char)(*c == '.' ? mark : *c == 'e' ? exponent : *c);
    }
    fprintf(out, quoted ? "\"%s\"" : "%s", text);
}

/* Random numbers, under a random mixture of the habits of people and programs. */
static void save_randomly(uint64_t *seed, saved_table *t)
{
    const char *separator = (const char *[]){",", ", ", ";", "; ", "\t", " ", "   "}[pick(seed, 7)];
    const char *end = (const char *[]){"\n", "\r\n", "\r"}[pick(seed, 3)];
    const char *trailing = pick(seed, 3) == 0 ? separator : "";
    const char mark = ".,"[pick(seed, 2)];
    const char exponent = "eEDd"[pick(seed, 4)];
    const bool quoted = pick(seed, 5) == 0 || mark == separator[0];
    t->rows = 1 + pick(seed, MOST_ROWS);
    t->columns = 2 + pick(seed, MOST_COLUMNS - 1);
    t->named = pick(seed, 4) > 0;
    FILE *out = fmemopen(t->text, sizeof t->text, "w");
    assert_non_null(out);
    fputs(pick(seed, 4) == 0 ? "\xEF\xBB\xBF" : "", out);
    const char *titles[] = {"", "Impedance of the liner as it was measured",
                            "# 20 C; dry, \"still\" air",
                            "Exported 2024-05-01 at 12:00 by the rig"};
    fprintf(out, "%s%s", titles[pick(seed, 4)], end);
    fputs(t->named ? (const char *[]){"", "", "# ", "%"}[pick(seed, 4)] : "", out);
    for (size_t j = 0; j < t->columns && t->named; j++) {
        fprintf(out, quoted ? "\"name%zu\"%s" : "name%zu%s", j,
                j + 1 < t->columns ? separator : trailing);
    }
    for (size_t i = 0; i < t->rows; i++) {
        fprintf(out, "%s%s%s", end, i > 0 && pick(seed, 6) == 0 ? "# 1, 2; 3" : "",
                pick(seed, 2) == 0 || i > 0 ? end : "");
        for (size_t j = 0; j < t->columns; j++) {
            const double value =
                random_uniform(seed, -1.0, 1.0) * random_logarithmic(seed, 1e-8, 1e8);
            t->values[j][i] = j == 0 && pick(seed, 2) == 0 ? round(value) + 0.0 : value;
            write_number(out, t->values[j][i], mark, exponent, quoted);
            fputs(j + 1 < t->columns ? separator : trailing, out);
        }
    }
    assert_int_equal(fclose(out), 0);
}

TEST(whatever_is_saved_comes_back_exactly)
{
    uint64_t seed = 1;
    for (int trial = 0; trial < 5000; trial++) {
        saved_table t;
        save_randomly(&seed, &t);
        lnse_table *table = NULL;
        bool same = lnse_table_parse(strlen(t.text), t.text, LNSE_DECIMAL_DETECT, &table,
                                     test_report()) == LNSE_OK &&
                    lnse_table_column_count(table) == t.columns &&
                    (!t.named || strcmp(lnse_table_column_name(table, 1), "name1") == 0);
        for (size_t j = 0; j < t.columns && same; j++) {
            double values[MOST_ROWS];
            same = lnse_table_reals(table, j, t.rows, values, test_report()) == LNSE_OK &&
                   memcmp(values, t.values[j], t.rows * sizeof *values) == 0;
        }
        lnse_table_destroy(table);
        if (!same) {
            fail_msg("%s\n%s", t.text, lnse_report_message(test_report()));
        }
    }
}

TEST(damaged_files_give_a_table_or_a_format_error)
{
    uint64_t seed = 2;
    for (int trial = 0; trial < 5000; trial++) {
        saved_table t;
        save_randomly(&seed, &t);
        const size_t size = strlen(t.text);
        for (int i = 0; i < 6; i++) {
            t.text[pick(&seed, size)] = "\"\n,;\t (#x'\xC3"[pick(&seed, 11)];
        }
        const lnse_status status = try_parse(1 + pick(&seed, size), t.text);
        assert_true(status == LNSE_OK || status == LNSE_ERROR_FORMAT);
    }
}

static double number_in(const char *text)
{
    lnse_table *table = parsed(text);
    double value = NAN;
    assert_ok(lnse_table_reals(table, 0, 1, &value, test_report()));
    lnse_table_destroy(table);
    return value;
}

TEST(rounding_is_correct_in_any_locale)
{
    /* Where this one, with its decimal comma, is not installed, this runs in the C locale. */
    (void)setlocale(LC_ALL, "de_DE.UTF-8");
    char tie[2100] = "9007199254740993.";
    memset(tie + strlen(tie), '0', 2000);
    assert_true(number_in(tie) == 9007199254740992.0);
    tie[strlen(tie)] = '1';
    assert_true(number_in(tie) == 9007199254740994.0);
    assert_true(number_in("2.2250738585072011e-308") == 0x0.fffffffffffffp-1022);
    assert_true(number_in("0.000001e-99999999999999999999") == 0.0);
    assert_true(number_in("0.1") == 0.1);
    assert_non_null(setlocale(LC_ALL, "C"));
}

TEST(columns_by_name_or_number)
{
    lnse_table *table =
        parsed("Frequency [Hz],Z real,T,t,Re(Z),x (m)\n\n1,2+1i,3,n/a,5,\"0,5\"\n1.5,2.5,3,4,5,6");
    assert_int_equal(column_of(table, "frequency"), 0);
    assert_int_equal(column_of(table, "z_real"), 1);
    assert_int_equal(column_of(table, "t"), 3);
    assert_int_equal(column_of(table, "5"), 4);
    assert_int_equal(column_of(table, "X"), 5);
    lnse_report *report = test_report();
    size_t column = 0;
    assert_status(lnse_table_find_column(table, "re", &column, report), LNSE_ERROR_ARGUMENT,
                  "from 1 to 6 or one of \"Frequency [Hz]\", ");
    assert_status(lnse_table_find_column(table, "7", &column, report), LNSE_ERROR_ARGUMENT,
                  "no column \"7\"");
    assert_status(lnse_table_find_column(table, "t ", &column, report), LNSE_ERROR_FORMAT,
                  "both column 3 and column 4");
    double reals[2] = {-1.0, -1.0};
    lnse_complex complexes[2];
    assert_ok(lnse_table_complexes(table, 1, 2, complexes, report));
    assert_true(complexes[0] == CMPLX(2.0, 1.0) && complexes[1] == 2.5);
    assert_status(lnse_table_reals(table, 1, 2, reals, report), LNSE_ERROR_FORMAT,
                  "line 3, column 2 (Z real): \"2+1i\" is complex");
    assert_status(lnse_table_reals(table, 3, 2, reals, report), LNSE_ERROR_FORMAT,
                  "\"n/a\" is not a finite number");
    assert_status(lnse_table_reals(table, 5, 2, reals, report), LNSE_ERROR_FORMAT,
                  "has a decimal comma");
    assert_status(lnse_table_reals(table, 0, 1, reals, report), LNSE_ERROR_ARGUMENT,
                  "row count, 2");
    assert_status(lnse_table_reals(table, 6, 2, reals, report), LNSE_ERROR_ARGUMENT, "column is 6");
    assert_true(reals[0] == -1.0 && lnse_table_line(table, 1) == 4 &&
                lnse_table_line(table, 2) == 0);
    assert_true(lnse_table_cell(table, 2, 0) == NULL && lnse_table_column_name(table, 6) == NULL);
    assert_true(lnse_table_row_count(NULL) == 0 && lnse_table_cell(NULL, 0, 0) == NULL);
    lnse_table_destroy(table);
}

TEST(comments_and_titles_are_kept)
{
    lnse_table *table = parsed("Liner B\n## one\nf,z # two\n1,2\n% three\n3,4 % four");
    assert_string_equal(lnse_table_comments(table), "Liner B\none\ntwo\nthree\nfour\n");
    lnse_table_destroy(table);
    table = parsed("f,z\n1,2\n");
    assert_string_equal(lnse_table_comments(table), "");
    lnse_table_destroy(table);
    assert_null(lnse_table_comments(NULL));
}

TEST(limits)
{
    enum { SIZE = 2000002 };
    static char text[SIZE];
    assert_status(try_parse((size_t)1 << 40, "1"), LNSE_ERROR_LIMIT, "64 MiB");
    for (size_t i = 0; i < SIZE; i++) {
        text[i] = "1\n"[i % 2];
    }
    assert_status(try_parse(SIZE, text), LNSE_ERROR_LIMIT, "more lines than the limit, 1000000");
    for (size_t i = 0; i < 2001; i++) {
        text[i] = "1,"[i % 2];
    }
    assert_status(try_parse(30000, text), LNSE_ERROR_LIMIT, "line 1: there are more columns");
    assert_ok(try_parse(1999, text));
    for (size_t i = 0; i < 2001; i++) {
        text[i] = "x,"[i % 2];
    }
    assert_status(try_parse(30000, text + 2), LNSE_ERROR_LIMIT, "more cells than the limit");
}

static lnse_status read_file(void *path)
{
    lnse_table *table = NULL;
    const lnse_status status = lnse_table_read(path, LNSE_DECIMAL_DETECT, &table, test_report());
    lnse_table_destroy(table);
    return status;
}

TEST(files_that_cannot_be_read)
{
    assert_status(read_file(NULL), LNSE_ERROR_ARGUMENT, "path is NULL");
    assert_status(read_file(TEST_DATA_DIR "/absent.csv"), LNSE_ERROR_FILE,
                  "absent.csv: cannot read");
    assert_status(read_file(TEST_DATA_DIR), LNSE_ERROR_FILE, "cannot read");
    char path[600] = "";
    memset(path, 'a', sizeof path - 1);
    assert_status(read_file(path), LNSE_ERROR_FILE, "aaa: cannot read");
    assert_true(fail_each_allocation(read_file, TEST_DATA_DIR "/spectra.csv") >= 7);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(whatever_is_saved_comes_back_exactly),
        cmocka_unit_test(damaged_files_give_a_table_or_a_format_error),
        cmocka_unit_test(rounding_is_correct_in_any_locale),
        cmocka_unit_test(columns_by_name_or_number),
        cmocka_unit_test(limits),
        cmocka_unit_test(files_that_cannot_be_read),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

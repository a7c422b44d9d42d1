/* Files as people save them: each must give its table, or a message that names the cause. */
#include "support/testing.h"

#include <stdio.h>

typedef struct {
    const char *file;
    const char *table;   /* names and rows, as "f|z/1|2+3i"; words stand in brackets */
    const char *warning; /* words of it; NULL if there must be none */
} form;

static void describe(const lnse_table *table, char *text, size_t size)
{
    FILE *out = fmemopen(text, size, "w");
    assert_non_null(out);
    const size_t columns = lnse_table_column_count(table);
    for (size_t j = 0; j < columns; j++) {
        fprintf(out, "%s%s", j > 0 ? "|" : "", lnse_table_column_name(table, j));
    }
    for (size_t i = 0; i < lnse_table_row_count(table) * columns; i++) {
        lnse_complex z = 0.0;
        fputc(i % columns == 0 ? '/' : '|', out);
        if (lnse_table_number(table, i / columns, i % columns, &z, NULL) != LNSE_OK) {
            fprintf(out, "[%s]", lnse_table_cell(table, i / columns, i % columns));
        } else if (cimag(z) == 0.0) {
            fprintf(out, "%.10g", creal(z));
        } else {
            fprintf(out, "%.10g%+.10gi", creal(z), cimag(z));
        }
    }
    assert_int_equal(fclose(out), 0);
}

static bool reads_as(size_t size, form f, lnse_decimal decimal)
{
    lnse_report *report = test_report();
    lnse_report_clear(report);
    lnse_table *table = NULL;
    char text[512] = "";
    if (lnse_table_parse(size, f.file, decimal, &table, report) == LNSE_OK) {
        describe(table, text, sizeof text);
    }
    lnse_table_destroy(table);
    const char *warning = lnse_report_warning(report, 0);
    const bool right = strcmp(text, f.table) == 0 &&
                       (f.warning == NULL ? warning == NULL
                                          : warning != NULL && strstr(warning, f.warning) != NULL);
    if (!right) {
        print_error("%s\ngave %s%s\nwarning: %s\n", f.file, text, lnse_report_message(report),
                    warning != NULL ? warning : "none");
    }
    return right;
}

static void check_forms(const form forms[], size_t count, lnse_decimal decimal)
{
    size_t wrong = 0;
    for (size_t i = 0; i < count; i++) {
        wrong += !reads_as(strlen(forms[i].file), forms[i], decimal);
    }
    assert_int_equal(wrong, 0);
}

#define NAMED "f|re|im/500|0.75|-3.5/600|0.5|-3"
#define PLAIN "||/500|0.75|-3.5/600|0.5|-3"

TEST(separators_and_decimal_marks)
{
    static const form forms[] = {
        {"f,re,im\n500,0.75,-3.5\n600,0.5,-3\n", NAMED, NULL},
        {"f;re;im\r\n500;0,75;-3,5\r\n600;0,5;-3", NAMED, NULL},
        {"f\tre\tim\r500\t0,75\t-3,5\r600\t0,5\t-3\r", NAMED, NULL},
        {"   f    re    im\n 500  0.75  -3.5\n 600   0.5    -3\n", NAMED, NULL},
        {"500 0,75 -3,5\n600 0,5 -3\n", PLAIN, NULL},
        {"500;0,75;-3,5\n600;0,5;-3\n", PLAIN, NULL},
        {"500, 0.75, -3.5,\n600, 0.5, -3,\n", PLAIN, NULL},
        {"500,\t0.75,\t-3.5\n600,\t0.5,\t-3\n", PLAIN, NULL},
        {"500 , 0.75 , -3.5\n600 , 0.5 , -3\n", PLAIN, NULL},
        {"500 ; 0,75 ; -3,5 ;\n600 ; 0,5 ; -3 ;\n", PLAIN, NULL},
        {"500\t0.75\t-3.5\n600\t\t0.5\t-3\n", PLAIN, NULL},
        {"f\t\tre\t\tim\n500\t0.75\t-3.5\n600\t0.5\t-3\n", NAMED, NULL},
        {"f\tre\tim\n500\t\t0.75\t\t-3.5\n600\t\t0.5\t\t-3\n", NAMED, NULL},
        {"500 0.75\t-3.5\n600 0.5\t-3\n", PLAIN, NULL},
        {"f,re,im\n500,\"0,75\",\"-3,5\"\n600,\"0,5\",-3\n", NAMED, NULL},
        {"sep=|\nf|re|im\n500|0.75|-3.5\n600|0.5|-3\n", NAMED, NULL},
        {",,,\n,f,re,im,\n,500,0.75,-3.5,\n,,,\n,600,0.5,-3,\n", NAMED, NULL},
        {"f\tre\tim\n500\t\t-3.5\n600\t0.5\t\n", "f|re|im/500|[]|-3.5/600|0.5|[]", NULL},
        {"f,z\n1,5\n2,6\n", "f|z/1|5/2|6", NULL},
        {"f,z\n1,5\n2,soft\n", "f|z/1|5/2|[soft]", NULL},
        {"mach\n0,3\n0,45\n", "mach/0.3/0.45", NULL},
        {"mach\n0\n0,45\n1\n", "mach/0/0.45/1", NULL},
        {"0,3;\n0,45;\n", "/0.3/0.45", NULL},
        {"1\n2\n", "/1/2", NULL},
        {"f;z\n1.000;0,5\n", "f|z/[1.000]|0.5", NULL},
        {"f\tz\n1 000\t0,5\n", "f|z/[1 000]|0.5", NULL},
    };
    check_forms(forms, COUNT_OF(forms), LNSE_DECIMAL_DETECT);
    static const form points[] = {{"1,5\n2,6\n", "|/1|5/2|6", NULL},
                                  {"1,250\t1'000.5\n", "|/1250|1000.5", NULL}};
    check_forms(points, COUNT_OF(points), LNSE_DECIMAL_POINT);
    static const form commas[] = {{"1,5\n2,6\n", "/1.5/2.6", NULL},
                                  {"1,250;1.000,5;1 000\n", "||/1.25|1000.5|1000", NULL}};
    check_forms(commas, COUNT_OF(commas), LNSE_DECIMAL_COMMA);
}

TEST(headers_titles_and_comments)
{
    static const form forms[] = {
        {"# f, re, im\n500,0.75,-3.5\n600,0.5,-3\n", NAMED, NULL},
        {"% liner\n%% f re im\n% mach = 0.3\n%-----\n500,0.75,-3.5\n% x\n600,0.5,-3\n", NAMED,
         NULL},
        {"# f re im\n# [Hz] [-] [-]\n500 0.75 -3.5 # low\n600 0.5 -3 %high\n",
         "f [Hz]|re|im/500|0.75|-3.5/600|0.5|-3", NULL},
        {"# f re im\n# 400 0.9 -4\n500 0.75 -3.5\n600 0.5 -3\n", NAMED, NULL},
        {"\"# measured, by us\",,\nf,re,im\n500,0.75,-3.5\n600,0.5,-3\n", NAMED, "line 1"},
        {"# measured in May\nf,re,im\n500,0.75,-3.5\n600,0.5,-3\n", NAMED, NULL},
        {"\"f\", \"re\", 'im'\n500,0.75,-3.5\n600,0.5,-3\n", NAMED, NULL},
        {"f, re, im\n500 0.75 -3.5\n600 0.5 -3\n", NAMED, NULL},
        {"Liner A, run 2\n\nMach,0.3\nf,re,im\n500,0.75,-3.5\n600,0.5,-3\n", NAMED,
         "2 lines, from line 1"},
        {"Liner A, run 2\n500,0.75,-3.5\n600,0.5,-3\n", PLAIN, "line 1"},
        {"Run 3 at 130 dB\n2\n500 0.75 -3.5\n600 0.5 -3\n", PLAIN, "2 lines"},
        {"Run 3\nM = 0.3\nf re im\n--- -- --\n500 0.75 -3.5\n600 0.5 -3\n", NAMED, "2 lines"},
        {"2 3\nf re im\n500 0.75 -3.5\n600 0.5 -3\n", NAMED, "line 1"},
        {"f;re;im\nHz;-;-\n500;0,75;-3,5\n600;0,5;-3\nEnd of data\n",
         "f [Hz]|re|im/500|0.75|-3.5/600|0.5|-3", "text below"},
        {"f,re,im\n(kHz),,Pa s/m\n1,2,3\n", "f [kHz]|re|im [Pa s/m]/1|2|3", NULL},
        {"f re im\nHz\n500 0.75 -3.5\n600 0.5 -3\n", NAMED, "line 2"},
        {"f,re,im\n500,0.75,-3.5,check\n600,0.5,-3,,42\n", NAMED,
         "beyond the last column on 2 lines"},
        {"f,re,im\n500,0.75,-3.5,42\n600,0.5,-3\n", NAMED, "line 2"},
        {"f,re,im\n500,0.75,-3.5\n600,0.5,-3\n,,,,mean\n", NAMED, "line 4"},
        {"f,re,im\n500,0.75,-3.5\n,,,,7\n600,0.5,-3\n", NAMED, "line 3"},
        {"f,re,im,,M,0.3\n500,0.75,-3.5\n600,0.5,-3\n", NAMED, "namely line 1"},
        {"f re im\n500 0.75 -3.5 check this\n600 0.5 -3\n", NAMED, "line 2"},
        {"f re im\n500 0.75 -3.5\n600 0.5 -3 check this\n", NAMED, "line 3"},
        {"Frequency [Hz] Re(Z) Im(Z)\n1 2 3\n", "Frequency [Hz]|Re(Z)|Im(Z)/1|2|3", NULL},
        {"wall distance  mean speed\n1 2\n", "wall distance|mean speed/1|2", NULL},
        {"\"f\n(Hz)\",\"a \"\"b\"\", c\",area %,run #\n1,2,3,4\n",
         "f (Hz)|a \"b\", c|area %|run #/1|2|3|4", NULL},
        {"# f re im\nLiner A\n500 0.75 -3.5\n600 0.5 -3\n", NAMED, "line 2"},
        {"f,note\n1.5,ok\n2.5,see; 4\n3.5,ok\n", "f|note/1.5|[ok]/2.5|[see; 4]/3.5|[ok]", NULL},
        {"i,j\n1,2.5\n", "i|j/1|2.5", NULL},
        {"f,z\n#N/A,1.5\n2,2\n", "f|z/[#N/A]|1.5/2|2", NULL},
        {"x,1.5\n2,2.5\n3,3.5\n", "|/[x]|1.5/2|2.5/3|3.5", NULL},
        {"f,z\n1,1.5\nf,z\n2,2.5\n", "f|z/1|1.5/[f]|[z]/2|2.5", NULL},
    };
    check_forms(forms, COUNT_OF(forms), LNSE_DECIMAL_DETECT);
}

TEST(exports_of_programs)
{
    static const form forms[] = {
        {"\"U:0\",\"Points:1\"\n7,0.5\n8,0.25\n", "U:0|Points:1/7|0.5/8|0.25", NULL},
        {"(title \"U\")\n(labels \"Position\" \"Axial U\")\n\n((xy/key/label "
         "\"a\")\n0\t9\n1\t8\n)\n",
         "Position|Axial U/0|9/1|8", NULL},
        {"(labels \"y\" \"U\")\r\n((xy/key/label \"line 1\")\r\n0  9\r\n)\r\n"
         "((xy/key/label \"b\")\r\n 0 7\r\n)",
         "y|U|curve/0|9|[line 1]/0|7|[b]", NULL},
        {"f;y\n500;2.196e-4\n", "f|y/500|0.0002196", NULL},
        {"f z\n1 2\n3 4\n5 6\n\nsummary: mach = 0.25\n", "f|z/1|2/3|4/5|6", "below the rows"},
    };
    check_forms(forms, COUNT_OF(forms), LNSE_DECIMAL_DETECT);
}

TEST(complex_and_text_cells)
{
    static const form forms[] = {
        {"2+0.6i,2-6e-1j,0.6i,2 + 0.6*I,2-j0.6,1+i\n",
         "|||||/2+0.6i|2-0.6i|0+0.6i|2+0.6i|2-0.6i|1+1i", NULL},
        {"1.0D+02 -.5d-1 0.1234-105 5. +1E3\n", "||||/100|-0.05|1.234e-106|5|1000", NULL},
        {"500  ( 2.0, -0.6)\n600  (1e+00+-2e+00j)\n", "|/500|2-0.6i/600|1-2i", NULL},
        {"500  2.5 - 0.6i\n600  1.5 + 2.0i\n", "|/500|2.5-0.6i/600|1.5+2i", NULL},
        {"f;z\n500;2,5-0,6i\n", "f|z/500|2.5-0.6i", NULL},
        {"1.2.3,(1.5),2+3,1e,0x10,1e999,7,8,9,1,2,3,4\n",
         "||||||||||||/[1.2.3]|[(1.5)]|[2+3]|[1e]|[0x10]|[1e999]|7|8|9|1|2|3|4", NULL},
        {"impedance\nhard\n2+1i\n", "impedance/[hard]/2+1i", NULL},
        {"omega liner\n31 msd:3,0.15,1.15\n", "omega|liner/31|[msd:3,0.15,1.15]", NULL},
        {"omega;liner\n31;msd:3,0.15,1.15\n", "omega|liner/31|[msd:3,0.15,1.15]", NULL},
        {"liner\nmsd:3,0.15,1.15\nmsd:2,0.1,1\n", "liner/[msd:3,0.15,1.15]/[msd:2,0.1,1]", NULL},
        {"omega,liner,m\n31,\"msd:3,0.15,1.15\",2\n5,hard\n",
         "omega|liner|m/31|[msd:3,0.15,1.15]|2/5|[hard]|[]", NULL},
        {"model,profile\nlnse,parabolic\nod,wall-law\n",
         "model|profile/[lnse]|[parabolic]/[od]|[wall-law]", NULL},
        {"model,impedance\nlnse,walls.csv\nod,2+1i\n",
         "model|impedance/[lnse]|[walls.csv]/[od]|2+1i", NULL},
        {"Liner,Liner\nf,z\n5,2\n", "f|z/5|2", "line 1"},
        {"omega,m\n5,2\nfast\n", "omega|m/5|2", "line 3"},
    };
    check_forms(forms, COUNT_OF(forms), LNSE_DECIMAL_DETECT);
}

#define WITH_SIZE(file, table, warning)                                                            \
    reads_as(sizeof(file) - 1, (form){file, table, warning}, LNSE_DECIMAL_DETECT)

TEST(encodings)
{
    assert_true(WITH_SIZE("\xEF\xBB\xBFx\n\xE2\x88\x92\xEF\xBC\x91\xC2\xA0\n\x1A", "x/-1", NULL));
    assert_true(WITH_SIZE("\xFF\xFE\xB5\0\x35\xD8\x4D\xDC\n\0"
                          "7\0",
                          "\xC2\xB5\xF0\x9D\x91\x8D/7", NULL));
    assert_true(WITH_SIZE("\xFE\xFF\0x\0\n\0"
                          "7",
                          "x/7", NULL));
    assert_true(WITH_SIZE("x\0\n\0"
                          "7\0",
                          "x/7", NULL));
    assert_true(WITH_SIZE("\0x\0\n\0"
                          "7",
                          "x/7", NULL));
    assert_true(WITH_SIZE("\xFF\xFE\0\0"
                          "7\0\0\0",
                          "/7", NULL));
    assert_true(WITH_SIZE("\0\0\xFE\xFF\0\0\0"
                          "7",
                          "/7", NULL));
    assert_true(WITH_SIZE("\xB5\x80\n7", "\xC2\xB5\xE2\x82\xAC/7", "Windows-1252"));
    assert_true(WITH_SIZE("# 20 \xB0\nx\n7", "x/7", NULL));
}

TEST(ambiguous_and_broken_files_are_refused)
{
    static const char *const cases[][2] = {
        {"", "empty"},
        {"f,re,im\n", "no rows"},
        {"# only a comment\n", "no rows"},
        {"# results\n1,5\n2,6\n", "line 2"},
        {"\n1,5\n2,6\n", "line 2: \"1,5\" is one number with a decimal comma, or several"},
        {"f\tz\n900\t2\n1,000\t3\n", "line 3: the mark in \"1,000\""},
        {"f;z\n900;2\n1.000;3\n", "line 3: the mark in \"1.000\""},
        {"1.0D+00-2.0D+00 3.0D+00\n1.0 2.0 3.0\n", "line 1: 2 cells where 3"},
        {"f,re,im\n500,0,75,-3,5\n600,0,5,-3,25\n", "line 2: 5 cells where 3 are expected"},
        {"f,re,im\n900,0.7,-3\n950,0.7,-3\n1,000,0.5,-3\n", "line 4: 4 cells where 3"},
        {"500,0,75,-3,5\n600,0,5,-3\n700,0,5,-3,5\n", "line 2: 4 cells where 5"},
        {"omega,liner,m\n31,msd:3,0.15,1.15,2\n", "line 2: 5 cells where 3"},
        {"omega,liner\n31,msd:3,0.15,1.15\n", "needs quotes"},
        {"1 2 3\n4 5\n6 7 8\n", "line 2: 2 cells where 3"},
        {"4 5\n1 2 3\n6 7 8\n", "line 1: 2 cells where 3"},
        {"1,2\n\x01\x02", "line 2: control character 0x01"},
        {"PK\x03\x04", "save the sheet as CSV"},
        {"\xFF\xFE"
         "1",
         "line 1: the text is not valid"},
    };
    size_t wrong = 0;
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        lnse_table *table = NULL;
        const lnse_status status = lnse_table_parse(strlen(cases[i][0]), cases[i][0],
                                                    LNSE_DECIMAL_DETECT, &table, test_report());
        const char *message = lnse_report_message(test_report());
        if (status != LNSE_ERROR_FORMAT || table != NULL || strstr(message, cases[i][1]) == NULL) {
            print_error("%s\ngave %d: %s\n", cases[i][0], status, message);
            wrong++;
        }
        lnse_table_destroy(table);
    }
    assert_int_equal(wrong, 0);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(separators_and_decimal_marks),
        cmocka_unit_test(headers_titles_and_comments),
        cmocka_unit_test(exports_of_programs),
        cmocka_unit_test(complex_and_text_cells),
        cmocka_unit_test(encodings),
        cmocka_unit_test(ambiguous_and_broken_files_are_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

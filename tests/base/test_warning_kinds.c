#include "support/testing.h"

TEST(a_narrow_kind_is_also_the_kind_that_it_narrows)
{
    static const lnse_warning pairs[][2] = {{LNSE_WARNING_CONVECTED_WAVES, LNSE_WARNING_LEFT_OUT},
                                            {LNSE_WARNING_BRANCH_CUT, LNSE_WARNING_LEFT_OUT},
                                            {LNSE_WARNING_ILL_POSED, LNSE_WARNING_STABILITY}};
    lnse_report *report = test_report();
    for (size_t i = 0; i < COUNT_OF(pairs); i++) {
        for (size_t first = 0; first < 2; first++) {
            lnse_report_clear(report);
            vscl_warn(report, pairs[i][first], "first");
            vscl_warn(report, pairs[i][1 - first], "second");
            assert_int_equal(lnse_report_warning_count(report), 1);
            assert_string_equal(lnse_report_warning(report, 0), "first");
            assert_true(lnse_report_has_warning(report, pairs[i][1]));
            assert_true(lnse_report_warning_is(report, 0, pairs[i][1]));
            assert_int_equal(lnse_report_warning_is(report, 0, pairs[i][0]), first == 0);
            assert_false(lnse_report_warning_is(report, 0, LNSE_WARNING_DATA));
            assert_false(lnse_report_warning_is(report, 1, pairs[i][1]));
        }
    }
    assert_false(lnse_report_warning_is(NULL, 0, LNSE_WARNING_VALIDITY));
}

TEST(only_a_doubtful_decimal_mark_has_its_warning)
{
    static const char *const texts[] = {"a;b\n1;1,000\n", "1,5\n2,5\n", "a,b\n"};
    for (size_t i = 0; i < COUNT_OF(texts); i++) {
        lnse_table *table = NULL;
        lnse_report_clear(test_report());
        assert_int_equal(lnse_table_parse(strlen(texts[i]), texts[i], LNSE_DECIMAL_DETECT, &table,
                                          test_report()),
                         LNSE_ERROR_FORMAT);
        assert_int_equal(lnse_report_has_warning(test_report(), LNSE_WARNING_DECIMAL_MARK), i < 2);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_narrow_kind_is_also_the_kind_that_it_narrows),
        cmocka_unit_test(only_a_doubtful_decimal_mark_has_its_warning)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}

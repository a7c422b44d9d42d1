/* The modes of a box are those of its quarters. tests/campaign/quarters.c runs many more cases. */
#include "support/quarters.h"

static void assert_quarters_agree(uint64_t first, uint64_t count, lnse_model model)
{
    size_t modes = 0;
    for (uint64_t number = first; number < first + count; number++) {
        const quartered_case c = random_quartered_case(number, model);
        const quartered_outcome outcome = compare_quarters(&c);
        assert_int_equal(outcome.mismatched, 0);
        assert_int_equal(outcome.incomplete, 0);
        modes += outcome.modes;
    }
    assert_true(modes > count);
}

TEST(closed_forms)
{
    assert_quarters_agree(0, 100, LNSE_MODEL_UNIFORM);
    assert_quarters_agree(100, 100, LNSE_MODEL_MYERS);
    assert_quarters_agree(0, 30, LNSE_MODEL_MODIFIED_MYERS);
    assert_quarters_agree(30, 30, LNSE_MODEL_HF);
}

/* In these a branch point hides modes from any contour that does not look at it closely. */
TEST(modes_beside_a_branch_point)
{
    static const uint64_t numbers[] = {387, 699, 851, 967, 1215, 1259};
    for (size_t i = 0; i < COUNT_OF(numbers); i++) {
        assert_quarters_agree(numbers[i], 1, LNSE_MODEL_HF);
    }
}

/* In the omega-plane the closed form is all error next to omega = M k. */
TEST(frequencies_beside_a_branch_point)
{
    static const uint64_t numbers[] = {502395, 507047, 518039, 519331};
    for (size_t i = 0; i < COUNT_OF(numbers); i++) {
        assert_quarters_agree(numbers[i], 1, LNSE_MODEL_HF);
    }
}

/* In still air two frequencies face each other across the cut, 1e-4 apart. */
TEST(a_mode_does_not_hide_its_mirror_image)
{
    assert_quarters_agree(5045383, 1, LNSE_MODEL_HF);
}

TEST(solved_layers)
{
    assert_quarters_agree(0, 2, LNSE_MODEL_LEE);
    assert_quarters_agree(2, 2, LNSE_MODEL_VISCOUS_MYERS);
    assert_quarters_agree(4, 2, LNSE_MODEL_OD);
    assert_quarters_agree(3, 2, LNSE_MODEL_LNSE);
    /* At high m viscous waves outlive the sound on its way to the axis. */
    assert_quarters_agree(700075, 1, LNSE_MODEL_LNSE);
}

/* It is a double pole with two zeros beside it. Which of them a box listed was left to chance. */
TEST(a_weak_shear_wave_of_od_is_left_out_whole)
{
    const quartered_case c = random_quartered_case(12000169, LNSE_MODEL_OD);
    lnse_solver *solver = case_solver(c.duct, c.model);
    lnse_modes *modes = frequencies_in(solver, (double[]){0.27, 0.285, 0.17, 0.185}, c.given, c.m);
    assert_true(lnse_report_has_warning(test_report(), LNSE_WARNING_LEFT_OUT));
    assert_int_equal(lnse_modes_count(modes), 0);
    lnse_modes_destroy(modes);
    lnse_solver_destroy(solver);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(closed_forms),
        cmocka_unit_test(modes_beside_a_branch_point),
        cmocka_unit_test(frequencies_beside_a_branch_point),
        cmocka_unit_test(a_mode_does_not_hide_its_mirror_image),
        cmocka_unit_test(solved_layers),
        cmocka_unit_test(a_weak_shear_wave_of_od_is_left_out_whole),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

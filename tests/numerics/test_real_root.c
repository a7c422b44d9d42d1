#include "numerics/roots/real_root.h"
#include "support/testing.h"

#include <math.h>

static int evaluations;

static double power_less_half(double x, const void *power)
{
    evaluations++;
    return pow(x, *(const double *)power) - 0.5;
}

static double flat_cubic(double x, const void *root)
{
    return pow(x - *(const double *)root, 3.0);
}

TEST(smooth_roots_take_few_steps)
{
    for (int n = 1; n <= 3; n++) {
        const double power = n;
        evaluations = 0;
        const double root = vscl_real_root(power_less_half, &power, 0.5, 1.0, 0.0);
        assert_true(fabs(root - pow(0.5, 1.0 / power)) < 1e-15);
        assert_true(evaluations <= 12);
    }
}

TEST(flat_functions_converge_from_either_end)
{
    const double power = 200.0;
    const double root = 0.3;
    assert_true(fabs(vscl_real_root(power_less_half, &power, 0.0, 2.0, 1e-12) -
                     pow(0.5, 1.0 / power)) <= 1e-12);
    assert_true(fabs(vscl_real_root(flat_cubic, &root, 5.0, 0.0, 1e-12) - root) <= 1e-12);
}

TEST(without_a_bracket_the_nearer_end_is_given)
{
    const double root = 0.3;
    assert_true(vscl_real_root(flat_cubic, &root, 1.0, 2.0, 0.0) == 1.0);
    assert_true(vscl_real_root(flat_cubic, &root, 1.0, root, 0.0) == root);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(smooth_roots_take_few_steps),
        cmocka_unit_test(flat_functions_converge_from_either_end),
        cmocka_unit_test(without_a_bracket_the_nearer_end_is_given),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

/* The secular equation against LAPACK, and AAA on functions whose poles are known or span decades.
 */
#include "numerics/approx/aaa.h"
#include "numerics/linalg/lapack.h"
#include "numerics/roots/secular.h"
#include "support/testing.h"

TEST(secular_roots_are_the_eigenvalues)
{
    enum { N = 20 };
    uint64_t seed = 3;
    for (int trial = 0; trial < 50; trial++) {
        lnse_complex poles[N];
        lnse_complex residues[N];
        lnse_complex offsets[N];
        lnse_complex matrix[N * N];
        lnse_complex eigenvalues[N];
        for (size_t j = 0; j < N; j++) {
            poles[j] = random_complex(&seed, 10.0);
            residues[j] =
                j == 0 ? 0.0 : random_complex(&seed, random_logarithmic(&seed, 1e-12, 30.0));
        }
        for (size_t n = 0; n < COUNT_OF(matrix); n++) {
            matrix[n] = residues[n / N] + (n / N == n % N ? poles[n % N] : 0.0);
        }
        assert_ok(vscl_secular_roots(N, poles, residues, offsets, test_report()));
        assert_ok(vscl_eigenvalues(N, matrix, eigenvalues, NULL, test_report()));
        for (size_t i = 0; i < N; i++) {
            double nearest = INFINITY;
            for (size_t j = 0; j < N; j++) {
                nearest = fmin(nearest, cabs(poles[j] + offsets[j] - eigenvalues[i]));
            }
            assert_below(nearest, 1e-10);
        }
    }
}

static lnse_complex target(size_t function, lnse_complex x)
{
    return function == 0 ? csqrt(1.0 + x * x) : 1.0 / (x - CMPLX(2.0, 1.0));
}

TEST(two_functions_share_their_poles_over_six_decades)
{
    enum { COUNT = 200 };
    lnse_complex points[COUNT];
    lnse_complex values[2 * COUNT];
    lnse_complex coefficients[2 * (AAA_MAX_POLES + 1)];
    double allowances[COUNT];
    for (size_t i = 0; i < COUNT; i++) {
        points[i] = sinh(0.14 * ((double)i - 99.5));
        values[2 * i] = target(0, points[i]);
        values[2 * i + 1] = target(1, points[i]);
        allowances[i] = 1e-6 * cabs(values[2 * i]);
    }
    const aaa_samples samples = {COUNT, 2, points, values, allowances, 1.0};
    aaa_fit fit = {0};
    double misfit = INFINITY;
    assert_ok(vscl_aaa_extend(&samples, &fit, test_report()));
    assert_ok(vscl_aaa_residues(&samples, &fit, coefficients, &misfit, test_report()));
    assert_below(misfit, 2.0);
    for (int i = -90; i <= 90; i++) {
        const double x = sinh(0.14 * i);
        for (size_t n = 0; n < 2; n++) {
            const lnse_complex *residues = coefficients + n * (fit.pole_count + 1);
            lnse_complex sum = residues[fit.pole_count];
            for (size_t j = 0; j < fit.pole_count; j++) {
                sum += residues[j] / (x - fit.poles[j]);
            }
            assert_below(cabs(sum - target(n, x)), 2e-6 * hypot(1.0, x));
        }
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(secular_roots_are_the_eigenvalues),
        cmocka_unit_test(two_functions_share_their_poles_over_six_decades),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

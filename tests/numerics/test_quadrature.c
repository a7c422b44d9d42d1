#include "numerics/approx/quadrature.h"
#include "support/testing.h"

enum { MOST = 64 };

static void assert_exact_to_degree(size_t count, const double x[], const double w[], size_t degree)
{
    for (size_t power = 0; power <= degree; power++) {
        double sum = 0.0;
        for (size_t i = 0; i < count; i++) {
            sum += w[i] * pow(x[i], (double)power);
        }
        assert_close(sum, power % 2 == 0 ? 2.0 / ((double)power + 1.0) : 0.0, 1e-13);
    }
}

TEST(rules_integrate_polynomials_exactly)
{
    double x[MOST];
    double w[MOST];
    for (size_t count = 2; count <= MOST; count++) {
        vscl_gauss_rule(count, x, w);
        assert_exact_to_degree(count, x, w, 2 * count - 1);
        vscl_lobatto_rule(count, x, w);
        assert_exact_to_degree(count, x, w, 2 * count - 3);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(rules_integrate_polynomials_exactly)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}

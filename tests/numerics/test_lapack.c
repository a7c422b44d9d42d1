#include "numerics/linalg/lapack.h"
#include "support/testing.h"

enum { MOST = 9 };

static void fill(uint64_t *seed, size_t count, lnse_complex values[])
{
    for (size_t i = 0; i < count; i++) {
        values[i] = random_complex(seed, 1.0);
    }
}

static lnse_complex row_times(size_t rows, size_t columns, const lnse_complex a[], size_t row,
                              const lnse_complex x[])
{
    lnse_complex sum = 0.0;
    for (size_t j = 0; j < columns; j++) {
        sum += a[row + j * rows] * x[j];
    }
    return sum;
}

TEST(eigenvalues_solve_their_problems)
{
    uint64_t seed = 1;
    for (size_t n = 1; n <= MOST; n++) {
        lnse_complex a[MOST * MOST];
        lnse_complex b[MOST * MOST];
        lnse_complex vectors[MOST * MOST];
        lnse_complex values[MOST];
        fill(&seed, n * n, a);
        fill(&seed, n * n, b);
        assert_ok(vscl_eigenvalues(n, a, values, vectors, test_report()));
        for (size_t i = 0; i < n * n; i++) {
            assert_close(row_times(n, n, a, i % n, vectors + i / n * n) -
                             values[i / n] * vectors[i],
                         0.0, 1e-13);
        }
        assert_ok(vscl_pencil_eigenvalues(n, a, b, values, test_report()));
        double singular[MOST];
        for (size_t i = 0; i < n * n; i++) {
            a[i] -= values[0] * b[i];
        }
        assert_ok(vscl_svd(n, n, a, singular, NULL, NULL, test_report()));
        assert_below(singular[n - 1], 1e-12);
    }
    lnse_complex value = 0.0;
    assert_ok(vscl_pencil_eigenvalues(1, &(lnse_complex){1.0}, &(lnse_complex){0.0}, &value,
                                      test_report()));
    assert_true(isinf(creal(value)));
}

TEST(tall_and_wide_matrices_are_factored_and_fitted)
{
    uint64_t seed = 2;
    for (size_t shape = 0; shape < (size_t)MOST * MOST; shape++) {
        const size_t rows = 1 + shape % MOST;
        const size_t columns = 1 + shape / MOST;
        const size_t rank = rows < columns ? rows : columns;
        lnse_complex a[MOST * MOST];
        lnse_complex u[MOST * MOST];
        lnse_complex vh[MOST * MOST];
        lnse_complex b[2 * MOST];
        lnse_complex x[2 * MOST];
        double values[MOST];
        fill(&seed, rows * columns, a);
        fill(&seed, 2 * rows, b);
        assert_ok(vscl_svd(rows, columns, a, values, u, vh, test_report()));
        for (size_t i = 0; i < rank * columns; i++) {
            vh[i] *= values[i % rank];
        }
        for (size_t i = 0; i < rows * columns; i++) {
            assert_close(row_times(rows, rank, u, i % rows, vh + i / rows * rank) - a[i], 0.0,
                         1e-13);
        }
        /* The residual is orthogonal to every column. */
        assert_ok(vscl_least_squares(rows, columns, 2, a, b, 0.0, x, test_report()));
        for (size_t j = 0; j < columns; j++) {
            lnse_complex product = 0.0;
            for (size_t i = 0; i < rows; i++) {
                product += conj(a[i + j * rows]) *
                           (row_times(rows, columns, a, i, x + columns) - b[rows + i]);
            }
            assert_close(product, 0.0, 1e-12);
        }
    }
}

static lnse_status use_each_routine(void *matrix)
{
    lnse_complex results[2];
    double values[2];
    TRY(vscl_eigenvalues(2, matrix, results, NULL, test_report()));
    TRY(vscl_pencil_eigenvalues(2, matrix, matrix, results, test_report()));
    TRY(vscl_svd(2, 2, matrix, values, NULL, NULL, test_report()));
    return vscl_least_squares(2, 2, 1, matrix, matrix, 0.0, results, test_report());
}

TEST(bad_matrices_and_failed_allocations_are_refused)
{
    lnse_complex matrix[4] = {1.0, 2.0, 3.0, 4.0};
    assert_int_equal(fail_each_allocation(use_each_routine, matrix), 4);
    assert_status(vscl_eigenvalues(0, matrix, matrix, NULL, test_report()), LNSE_ERROR_LIMIT,
                  "0 by 0");
    matrix[2] = NAN;
    assert_status(use_each_routine(matrix), LNSE_ERROR_SINGULAR, "not finite");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(eigenvalues_solve_their_problems),
        cmocka_unit_test(tall_and_wide_matrices_are_factored_and_fitted),
        cmocka_unit_test(bad_matrices_and_failed_allocations_are_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

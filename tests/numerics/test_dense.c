#include "numerics/linalg/dense.h"
#include "support/testing.h"

enum { SIDES = 3, MOST = 64 };

static double entries[2 * MOST * (MOST + SIDES)];

/* A random system whose solution is X(i, j) = 1 + i + j I. */
static dense_system random_system(size_t size, uint64_t seed)
{
    const size_t stride = dense_stride(size);
    memset(entries, 0, sizeof entries);
    for (size_t row = 0; row < size; row++) {
        for (size_t column = 0; column < size; column++) {
            const lnse_complex a =
                random_complex(&seed, 1.0) + (row == column && row < size / 2 ? 9.0 : 0.0);
            entries[2 * column * stride + row] = creal(a);
            entries[(2 * column + 1) * stride + row] = cimag(a);
            for (size_t side = 0; side < SIDES; side++) {
                const lnse_complex b = a * CMPLX(1 + column, side);
                entries[2 * (size + side) * stride + row] += creal(b);
                entries[(2 * (size + side) + 1) * stride + row] += cimag(b);
            }
        }
    }
    return (dense_system){size, SIDES, entries};
}

TEST(every_instruction_set_solves_random_systems)
{
    lnse_complex x[MOST * SIDES];
    for (lnse_simd simd = LNSE_SIMD_PORTABLE; simd <= lnse_simd_best(); simd++) {
        for (size_t size = DENSE_PANEL; size <= MOST; size += DENSE_PANEL) {
            assert_true(vscl_dense_solve(simd, random_system(size, size), x));
            for (size_t i = 0; i < size; i++) {
                for (size_t side = 0; side < SIDES; side++) {
                    assert_close(x[i * SIDES + side], CMPLX(1 + i, side), 1e-11);
                }
            }
        }
    }
}

TEST(a_singular_or_undefined_matrix_is_refused)
{
    const double fills[] = {0.0, NAN, INFINITY};
    lnse_complex x[MOST * SIDES];
    for (size_t i = 0; i < COUNT_OF(fills); i++) {
        const dense_system system = random_system(12, 1);
        for (size_t row = 0; row < 2 * dense_stride(12); row++) {
            entries[dense_stride(12) * 2 * 5 + row] = fills[i];
        }
        assert_false(vscl_dense_solve(lnse_simd_best(), system, x));
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_instruction_set_solves_random_systems),
        cmocka_unit_test(a_singular_or_undefined_matrix_is_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

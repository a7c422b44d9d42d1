/* The impedance at which two modes merge. */
#include "support/rows.h"

typedef struct {
    lnse_complex z, k;
    double error;
} merged_pair;

static merged_pair merge(const lnse_solver *solver, lnse_wall wall, double omega, double m,
                         lnse_direction direction, size_t order)
{
    merged_pair pair;
    assert_ok(lnse_solver_cremer(solver, wall, omega, m, direction, order, &pair.z, &pair.k,
                                 &pair.error, test_report()));
    return pair;
}

TEST(it_matches_the_reference)
{
    reference table;
    for (reference_open(&table, "cremer.csv"); reference_next(&table);) {
        lnse_solver *solver = case_solver(case_of_row(&table), reference_model(&table));
        const merged_pair pair =
            merge(solver, LNSE_WALL_OUTER, reference_real(&table, "omega_re"),
                  reference_real(&table, "m"),
                  strcmp(reference_text(&table, "direction"), "downstream") == 0 ? DOWN : UP, 0);
        assert_close(pair.z, reference_complex(&table, "z"), 1e-5);
        assert_close(pair.k, reference_complex(&table, "k"), 1e-5);
        lnse_solver_destroy(solver);
    }
}

/* In a channel of still air, root n of 2 alpha + sin(2 alpha) has a real part near (n + 3/4) pi. */
TEST(the_orders_of_a_channel_come_in_turn)
{
    lnse_solver *solver = case_solver((test_case){.delta = 0.01, .geometry = LNSE_GEOMETRY_CHANNEL},
                                      LNSE_MODEL_UNIFORM);
    for (size_t order = 0; order <= 100; order = 3 * order + 1) {
        const lnse_complex k = merge(solver, order % 2, 7.0, 3.0, UP, order).k;
        const lnse_complex alpha = csqrt(40.0 - k * k);
        assert_close(csin(2.0 * alpha), -2.0 * alpha, 1e-6);
        assert_below(fabs(creal(alpha) / PI - (double)order - 0.75), 0.1);
        assert_true(cimag(k) > 0.0);
    }
    lnse_solver_destroy(solver);
}

static lnse_complex impedance_at(const lnse_solver *solver, lnse_wall wall, double omega,
                                 lnse_complex k, double m)
{
    lnse_complex z = 0.0;
    assert_true(lnse_solver_impedance(solver, wall, omega, k, m, &z, NULL, test_report()) >= 0);
    return z;
}

TEST(it_is_a_saddle_in_any_duct)
{
    uint64_t seed = 15;
    for (int i = 0; i < 27; i++) {
        const test_case duct = {.mach = random_uniform(&seed, -0.6, 0.7),
                                .delta = random_logarithmic(&seed, 2e-3, 2e-2),
                                .reynolds = random_logarithmic(&seed, 1e5, 1e7),
                                .geometry = (lnse_geometry)(i / 9),
                                .hub = i / 9 == LNSE_GEOMETRY_ANNULUS ? 0.6 : 0.0,
                                .impedance = 1.5 - I,
                                .inner_impedance = i >= 9 && i % 4 < 2 ? 2.0 + 0.5 * I : 0.0};
        const lnse_wall wall = i >= 9 ? (lnse_wall)(i % 2) : LNSE_WALL_OUTER;
        const double omega = random_logarithmic(&seed, 1.0, 40.0);
        const double m = floor(random_uniform(&seed, 0.0, i < 9 ? omega : fmin(omega, 8.0)));
        lnse_solver *solver = case_solver(duct, (lnse_model)(i % 9));
        const merged_pair pair = merge(solver, wall, omega, m, i % 3 == 0 ? DOWN : UP, i % 5 / 3);
        lnse_complex linear = 0.0;
        lnse_complex quadratic = 0.0;
        lnse_complex turn = 1.0;
        for (int j = 0; j < 4; j++, turn *= I) {
            const lnse_complex z = impedance_at(solver, wall, omega, pair.k + 2e-3 * turn, m);
            linear += z / turn;
            quadratic += z / (turn * turn);
        }
        assert_close(impedance_at(solver, wall, omega, pair.k, m), pair.z, 1e-7);
        assert_below(cabs(linear), 0.01 * cabs(quadratic));
        assert_true((cimag(pair.k) < 0.0) == (i % 3 == 0) || creal(pair.z) < 0.0);
        lnse_solver_destroy(solver);
    }
}

TEST(it_meets_bad_arguments_and_a_wall_that_is_not_felt)
{
    const test_case duct = {
        .mach = 0.3, .delta = 0.01, .geometry = LNSE_GEOMETRY_ANNULUS, .hub = 0.2};
    lnse_solver *solver = case_solver(duct, LNSE_MODEL_MYERS);
    lnse_report *report = test_report();
    lnse_complex z = 0.0;
    assert_status(lnse_solver_cremer(solver, 0, -1.0, 0.0, UP, 0, &z, NULL, NULL, report),
                  LNSE_ERROR_ARGUMENT, "omega");
    assert_status(lnse_solver_cremer(solver, 0, 1.0, 0.0, UP, 101, &z, NULL, NULL, report),
                  LNSE_ERROR_ARGUMENT, "order");
    /* A mode that clings to the casing merges with the hub's surface wave, and does not decay. */
    lnse_complex k = 0.0;
    assert_true(lnse_solver_cremer(solver, 1, 60.0, 40.0, UP, 0, &z, &k, NULL, report) >= 0);
    assert_below(fabs(cimag(k)), 1e-3);
    lnse_solver_destroy(solver);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(it_matches_the_reference),
        cmocka_unit_test(the_orders_of_a_channel_come_in_turn),
        cmocka_unit_test(it_is_a_saddle_in_any_duct),
        cmocka_unit_test(it_meets_bad_arguments_and_a_wall_that_is_not_felt)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}

#include "numerics/roots/continuation.h"
#include "support/testing.h"

typedef struct {
    lnse_complex (*f)(lnse_complex t, lnse_complex z, double gap);
    double gap, noise;
    uint64_t seed;
    size_t evaluations;
} example;

static lnse_status evaluate(void *context, lnse_complex t, lnse_complex z, scaled_value *sample,
                            lnse_report *report)
{
    (void)report;
    example *problem = context;
    problem->evaluations++;
    const lnse_complex noise = random_complex(&problem->seed, 0.5 * problem->noise);
    /* An exponential factor, such as D has, must not shorten the steps. */
    *sample = (scaled_value){(problem->f(t, z, problem->gap) + noise) * cexp(I * cimag(z)),
                             creal(z), problem->noise + 1e-15};
    return LNSE_OK;
}

static lnse_status follow(example *problem, double from, double to, lnse_complex *z, double *error)
{
    const root_family family = {evaluate, NULL, problem};
    continuation path = {
        .tolerance = 1e-5, .floor = 2.0, .stride = 0.5, .turn = to > from ? 1 : -1};
    lnse_status status = vscl_continuation_start(&path, &family, from, *z, NULL);
    for (int steps = 0; status == LNSE_OK && path.t[0] != to; steps++) {
        assert_true(steps < 2000);
        status = vscl_continuation_step(&path, &family, to, NULL);
    }
    if (status == LNSE_OK) {
        path.tolerance = 1e-12;
        status = vscl_continuation_polish(&path, &family, NULL);
    }
    *z = continuation_root(&path);
    *error = path.history[0].error;
    return status;
}

static lnse_complex near_crossing(lnse_complex t, lnse_complex z, double gap)
{
    return (z - 3.0) * (z - 3.0) - t * t - gap * gap;
}

TEST(an_avoided_crossing_turns_the_root_back)
{
    for (int digits = 0; digits <= 3; digits++) {
        example problem = {near_crossing, .gap = pow(0.1, digits)};
        lnse_complex z = 3.0 + hypot(1.0, problem.gap);
        double error = 0.0;
        assert_ok(follow(&problem, -1.0, 1.3, &z, &error));
        assert_close(z, 3.0 + hypot(1.3, problem.gap), 1e-11);
        assert_below((double)problem.evaluations, 1500.0);
    }
}

TEST(a_true_crossing_lets_the_root_through)
{
    example problem = {.f = near_crossing};
    lnse_complex z = 4.0;
    double error = 0.0;
    assert_ok(follow(&problem, -1.0, 1.3, &z, &error));
    assert_close(z, 1.7, 1e-11);
}

static lnse_complex collision(lnse_complex t, lnse_complex z, double gap)
{
    return (z - 3.0) * (z - 3.0) - t + I * gap;
}

TEST(a_collision_is_passed_as_if_from_below)
{
    const double gaps[] = {0.0, 1e-3, -1e-3};
    for (size_t i = 0; i < 2 * COUNT_OF(gaps); i++) {
        example problem = {collision, .gap = gaps[i / 2]};
        const double side = i % 2 == 0 ? 1.0 : -1.0;
        const lnse_complex start = 3.0 - side * I * csqrt(1.0 + I * problem.gap);
        lnse_complex z = start;
        double error = 0.0;
        assert_ok(follow(&problem, -1.0, 2.0, &z, &error));
        const double turn = problem.gap < 0.0 ? -1.0 : 1.0;
        assert_close(z, 3.0 + side * turn * csqrt(2.0 - I * problem.gap), 1e-11);
        assert_ok(follow(&problem, 2.0, -1.0, &z, &error));
        assert_close(z, start, 1e-11);
    }
}

static lnse_complex lasting_pair(lnse_complex t, lnse_complex z, double gap)
{
    const lnse_complex x = z - 3.0 - csin(t) - I * t;
    return (x * x - gap * gap) * (1.0 + 0.01 * z * z);
}

TEST(a_pair_that_stays_close_is_followed_cheaply)
{
    const double gaps[] = {0.0, 1e-9, 1e-5, 1e-2};
    for (size_t i = 0; i < COUNT_OF(gaps); i++) {
        example problem = {lasting_pair, .gap = gaps[i], .noise = 1e-14};
        lnse_complex z = 3.0 + gaps[i];
        double error = 0.0;
        assert_ok(follow(&problem, 0.0, 4.0, &z, &error));
        assert_below(cabs(z - (3.0 + sin(4.0) + 4.0 * I + gaps[i])), error + 1e-14);
        assert_below(error, 1e-6);
        assert_below((double)problem.evaluations, 400.0);
    }
}

static lnse_complex train(lnse_complex t, lnse_complex z, double gap)
{
    return csin((z - 20.0 * t * t) * PI / gap);
}

TEST(a_root_keeps_its_place_in_a_fast_train)
{
    uint64_t seed = 5;
    for (int i = 0; i < 30; i++) {
        example problem = {train, random_logarithmic(&seed, 0.02, 3.0), 1e-9, seed, 0};
        lnse_complex z = 20.0;
        double error = 0.0;
        assert_ok(follow(&problem, 1.0, 3.0, &z, &error));
        assert_close(z, 180.0, 1e-10);
    }
}

static lnse_complex escape(lnse_complex t, lnse_complex z, double gap)
{
    return (1.0 - t) * z - gap;
}

TEST(a_root_that_escapes_stalls_far_away)
{
    example problem = {escape, .gap = 1.0};
    lnse_complex z = 1.0;
    double error = 0.0;
    assert_int_equal(follow(&problem, 0.0, 1.0, &z, &error), LNSE_ERROR_CONVERGENCE);
    assert_below(1e3, cabs(z));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(an_avoided_crossing_turns_the_root_back),
        cmocka_unit_test(a_true_crossing_lets_the_root_through),
        cmocka_unit_test(a_collision_is_passed_as_if_from_below),
        cmocka_unit_test(a_pair_that_stays_close_is_followed_cheaply),
        cmocka_unit_test(a_root_keeps_its_place_in_a_fast_train),
        cmocka_unit_test(a_root_that_escapes_stalls_far_away),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

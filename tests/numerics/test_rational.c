#include "numerics/approx/rational.h"
#include "support/testing.h"

enum { SAMPLES = 80 };

typedef struct {
    lnse_complex points[SAMPLES], values[SAMPLES];
    rational_problem problem;
} samples;

static void sample_ellipse(samples *s, lnse_complex centre, double radius, size_t degree)
{
    for (size_t i = 0; i < SAMPLES; i++) {
        const double angle = 2.0 * PI * (double)i / SAMPLES;
        s->points[i] = centre + radius * CMPLX(cos(angle), 0.4 * sin(angle));
    }
    s->problem = (rational_problem){
        .count = SAMPLES, .points = s->points, .values = s->values, .degree = degree};
}

static double distance_to_nearest(lnse_complex x, const lnse_complex others[], size_t count)
{
    double least = INFINITY;
    for (size_t j = 0; j < count; j++) {
        least = fmin(least, cabs(others[j] - x));
    }
    return least;
}

static rational random_rational(uint64_t *seed, size_t pole_count, size_t degree)
{
    rational f = {.pole_count = pole_count};
    for (size_t j = 0; j <= degree; j++) {
        f.polynomial[j] = random_complex(seed, 1.0) * pow(0.03, (double)j);
    }
    for (size_t j = 0; j < pole_count; j++) {
        const double angle =
            2.0 * PI * ((double)j + random_uniform(seed, 0.0, 0.5)) / (double)pole_count;
        f.poles[j] = -20.0 + random_uniform(seed, 45.0, 70.0) * CMPLX(cos(angle), sin(angle));
        f.residues[j] = 20.0 + random_complex(seed, 10.0);
    }
    return f;
}

TEST(recovers_a_rational_function)
{
    uint64_t seed = 1;
    for (size_t trial = 0; trial < 42; trial++) {
        const rational truth = random_rational(&seed, trial % 7, trial % 3);
        samples s;
        sample_ellipse(&s, CMPLX(-20.0, 3.0), 40.0, trial % 3);
        for (size_t i = 0; i < SAMPLES; i++) {
            s.values[i] = vscl_rational_value(&truth, s.points[i]);
        }
        rational fit;
        assert_ok(vscl_rational_fit(&s.problem, truth.pole_count, &fit, test_report()));
        assert_below(vscl_rational_error(&fit, &s.problem), 1e-11);
        for (size_t j = 0; j < truth.pole_count; j++) {
            assert_below(distance_to_nearest(truth.poles[j], fit.poles, fit.pole_count), 1e-6);
        }
        assert_close(fit.polynomial[0], truth.polynomial[0], 1e-9);
    }
}

TEST(converges_geometrically_beside_a_cut)
{
    samples s;
    sample_ellipse(&s, 0.0, 1.0, 1);
    for (size_t i = 0; i < SAMPLES; i++) {
        s.values[i] = csqrt(1.5 - s.points[i]);
    }
    for (size_t n = 2; n <= 8; n += 2) {
        rational fit;
        assert_ok(vscl_rational_fit(&s.problem, n, &fit, test_report()));
        assert_below(cabs(vscl_rational_value(&fit, 0.3) - sqrt(1.2)), pow(0.03, (double)n));
    }
}

static lnse_complex to_the_left(lnse_complex pole, const void *context)
{
    (void)context;
    return CMPLX(-fabs(creal(pole)), cimag(pole));
}

static void sample_axis(samples *s)
{
    sample_ellipse(s, 0.0, 1.0, 1);
    s->problem.is_real = true;
    s->problem.confine = to_the_left;
    for (size_t i = 0; i < SAMPLES; i++) {
        s->points[i] = CMPLX(0.0, 0.1 * (double)(i + 1));
        s->values[i] = 1.0 / ctanh(s->points[i] + 0.2);
    }
}

TEST(a_real_fit_is_symmetric_and_confined)
{
    samples s;
    sample_axis(&s);
    rational fit;
    assert_ok(vscl_rational_fit(&s.problem, 13, &fit, test_report()));
    assert_below(vscl_rational_error(&fit, &s.problem), 1e-8);
    const lnse_complex x = CMPLX(0.5, 2.0);
    assert_close(vscl_rational_value(&fit, conj(x)), conj(vscl_rational_value(&fit, x)), 1e-13);
    assert_close(vscl_rational_value(&fit, x), 1.0 / ctanh(x + 0.2), 1e-7);
    for (size_t j = 0; j < fit.pole_count; j++) {
        assert_true(creal(fit.poles[j]) <= 0.0);
    }
}

TEST(finds_the_zeros)
{
    uint64_t seed = 2;
    for (size_t trial = 0; trial < 20; trial++) {
        const rational f = random_rational(&seed, trial, trial % 2);
        lnse_complex zeros[RATIONAL_MAX_POLES + 1];
        size_t count = 0;
        assert_ok(vscl_rational_zeros(&f, zeros, &count, test_report()));
        assert_int_equal(count, trial + trial % 2);
        for (size_t j = 0; j < count; j++) {
            assert_below(cabs(vscl_rational_value(&f, zeros[j])), 1e-10);
        }
    }
}

static lnse_status fit_two_poles(void *context)
{
    rational fit;
    return vscl_rational_fit(context, 2, &fit, test_report());
}

TEST(refuses_too_few_samples_and_survives_failed_allocations)
{
    samples s;
    sample_axis(&s);
    assert_true(fail_each_allocation(fit_two_poles, &s.problem) > 2);
    s.problem.count = 2;
    assert_status(fit_two_poles(&s.problem), LNSE_ERROR_ARGUMENT, "2 samples cannot fix 2 poles");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(recovers_a_rational_function),
        cmocka_unit_test(converges_geometrically_beside_a_cut),
        cmocka_unit_test(a_real_fit_is_symmetric_and_confined),
        cmocka_unit_test(finds_the_zeros),
        cmocka_unit_test(refuses_too_few_samples_and_survives_failed_allocations),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

#include "support/cases.h"
#include "support/median.h"

enum { MICROPHONES = 10, MOST = 512 };
static const lnse_wall OUTER = LNSE_WALL_OUTER;
static const lnse_status BAD = LNSE_ERROR_ARGUMENT;

static void synthesise(size_t waves, const lnse_complex ks[], const lnse_complex amplitudes[],
                       double spacing, size_t count, lnse_complex pressures[])
{
    for (size_t j = 0; j < count; j++) {
        pressures[j] = 0.0;
        for (size_t i = 0; i < waves; i++) {
            pressures[j] += amplitudes[i] * cexp(-times_i(ks[i]) * spacing * (double)j);
        }
    }
}

/* Gaussian, with a root-mean-square size of `level` times that of the pressures. */
static void add_noise(uint64_t *seed, double level, size_t count, lnse_complex pressures[])
{
    double squares = 0.0;
    for (size_t j = 0; j < count; j++) {
        squares += abs_squared(pressures[j]) / (double)count;
    }
    for (size_t j = 0; j < count; j++) {
        const double size = sqrt(-squares * log(random_uniform(seed, 1e-300, 1.0)));
        pressures[j] += level * size * cexp(CMPLX(0.0, random_uniform(seed, -PI, PI)));
    }
}

static lnse_waves *waves_of(double spacing, size_t count, const lnse_complex pressures[],
                            size_t order)
{
    lnse_waves *waves = NULL;
    assert_ok(lnse_waves_create(NULL, spacing, count, pressures, order, &waves, test_report()));
    return waves;
}

TEST(clean_waves_are_recovered_with_the_dominant_one_first)
{
    /* The last is the loudest at the first microphone, but dies at once. */
    const lnse_complex ks[] = {CMPLX(2.0, -0.05), CMPLX(-3.0, 0.1), CMPLX(0.5, -6.0)};
    const lnse_complex amplitudes[] = {CMPLX(0.6, 0.8), CMPLX(0.0, 0.1), 3.0};
    static const size_t counts[] = {6, 7, 10, 101, MOST};
    for (size_t c = 0; c < COUNT_OF(counts); c++) {
        const double spacing = fmin(0.5, 10.0 / (double)counts[c]);
        lnse_complex pressures[MOST];
        synthesise(3, ks, amplitudes, spacing, counts[c], pressures);
        lnse_waves *waves = waves_of(spacing, counts[c], pressures, c == 0 ? 3 : 0);
        assert_int_equal(lnse_waves_count(waves), 3);
        assert_below(lnse_waves_residual(waves), 1e-13);
        for (size_t i = 0; i < (c < 3 ? 1 : 3); i++) {
            lnse_complex k = 0.0;
            lnse_complex amplitude = 0.0;
            double error = 0.0;
            assert_ok(lnse_waves_get(waves, i, &k, &amplitude, &error, NULL));
            assert_close(k, ks[i], 1e-10);
            assert_close(amplitude, amplitudes[i], 1e-10);
            assert_true(c == 0 ? isinf(error) : error < 1e-10);
        }
        lnse_waves_destroy(waves);
    }
}

/* Rows of 7 to 12 microphones in no order: jittered, or even with two missing. */
static size_t random_row(uint64_t *seed, bool has_gaps, double positions[])
{
    const size_t count = (size_t)random_uniform(seed, 7.0, 13.0);
    const size_t gaps[] = {(size_t)random_uniform(seed, 1.0, (double)count),
                           (size_t)random_uniform(seed, 1.0, (double)count)};
    for (size_t j = 0; j < count; j++) {
        const double shift =
            has_gaps ? (double)((j >= gaps[0]) + (j >= gaps[1])) : random_uniform(seed, -0.4, 0.4);
        positions[count - 1 - j] = 0.5 * ((double)j + shift) - 1.0;
    }
    return count;
}

TEST(waves_are_found_at_any_positions)
{
    enum { TRIALS = 200 };
    uint64_t seed = 16;
    size_t covered = 0;
    for (size_t trial = 0; trial < TRIALS; trial++) {
        double positions[MOST];
        lnse_complex pressures[MOST];
        const size_t count = random_row(&seed, trial % 2 == 0, positions);
        const lnse_complex incident =
            CMPLX(random_uniform(&seed, 0.5, 4.0), -random_uniform(&seed, 0.0, 0.5));
        const lnse_complex reflected =
            CMPLX(-random_uniform(&seed, 0.5, 4.0), random_uniform(&seed, 0.0, 1.0));
        const lnse_complex reflection = 0.1 * cexp(CMPLX(0.0, random_uniform(&seed, -PI, PI)));
        for (size_t j = 0; j < count; j++) {
            const double x = positions[j] - positions[count - 1];
            pressures[j] = cexp(-times_i(incident) * x) +
                           reflection * cexp(-times_i(reflected) * (positions[j] - positions[0]));
        }
        for (int noisy = 0; noisy < 2; noisy++) {
            lnse_waves *waves = NULL;
            lnse_complex k = 0.0;
            lnse_complex amplitude = 0.0;
            double error = 0.0;
            add_noise(&seed, noisy ? 0.01 : 0.0, count, pressures);
            assert_ok(
                lnse_waves_create_at(NULL, count, positions, pressures, 0, &waves, test_report()));
            assert_ok(lnse_waves_get(waves, 0, &k, &amplitude, &error, NULL));
            assert_below(cabs(k - incident), noisy ? 0.2 : 1e-9);
            assert_true(noisy || (lnse_waves_count(waves) == 2 && cabs(amplitude - 1.0) < 1e-9));
            covered += noisy && cabs(k - incident) < error * cabs(k);
            lnse_waves_destroy(waves);
        }
    }
    print_message("one standard error covers %zu of %d\n", covered, TRIALS);
    /* A circle of one standard error holds 1 - 1/e of complex Gaussian noise. */
    assert_in_range(covered, TRIALS / 2, 3 * TRIALS / 4);
}

TEST(silly_positions_are_refused)
{
    const lnse_complex pressures[] = {1.0, 0.5, 0.25};
    const double rows[][3] = {
        {0.0, 1.0, 0.0}, {1.0, 1.0, 1.0}, {0.0, NAN, 1.0}, {-1e308, 0.0, 1e308}};
    lnse_waves *waves = NULL;
    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        assert_int_equal(lnse_waves_create_at(NULL, 3, rows[i], pressures, 0, &waves, NULL), BAD);
    }
    assert_int_equal(lnse_waves_create_at(NULL, 3, NULL, pressures, 0, &waves, NULL), BAD);
    assert_null(waves);
}

TEST(any_pressures_give_finite_waves)
{
    uint64_t seed = 8;
    for (int trial = 0; trial < 200; trial++) {
        const size_t count = (size_t)random_uniform(&seed, 3.0, 14.0);
        const double size = random_logarithmic(&seed, 1e-200, 1e200);
        lnse_complex pressures[14] = {0.0};
        for (size_t j = 0; j < count; j++) {
            const bool silent = trial % 4 == 0 && j != (size_t)trial / 4 % count;
            pressures[j] = silent ? 0.0 : trial % 4 == 1 ? size : random_complex(&seed, size);
        }
        lnse_waves *waves = waves_of(1.0, count, pressures, (size_t)trial % (count / 2 + 1));
        assert_below(lnse_waves_residual(waves), 1.0 + 1e-12);
        for (size_t i = 0; i < lnse_waves_count(waves); i++) {
            lnse_complex k = 0.0;
            lnse_complex amplitude = 0.0;
            double error = 0.0;
            assert_ok(lnse_waves_get(waves, i, &k, &amplitude, &error, NULL));
            assert_true(is_finite(k) && is_finite(amplitude) && error >= 0.0);
        }
        lnse_waves_destroy(waves);
    }
}

static const double OMEGA = 2.3;
static const double SPACING = 0.5;
static const test_case RIG = {.mach = 0.3,
                              .delta = 8e-3,
                              .reynolds = 1e6,
                              .geometry = LNSE_GEOMETRY_CHANNEL,
                              .impedance = 0.9 - 1.4 * I};

/* The least attenuated mode each way: an incident wave, and a reflection of a fifth of it. */
static void rig_pressures(const lnse_solver *solver, lnse_complex pressures[MICROPHONES])
{
    lnse_complex ks[] = {CMPLX(1.6, -0.1), CMPLX(-2.5, 0.8)};
    for (int i = 0; i < 2; i++) {
        lnse_modes *modes = NULL;
        assert_ok(lnse_refine_wavenumber(solver, OMEGA, ks[i], 0.0, &modes, test_report()));
        assert_ok(lnse_modes_value(modes, 0, NULL, &ks[i], NULL, NULL));
        lnse_modes_destroy(modes);
    }
    const lnse_complex round_trip = cexp(times_i(ks[1] - ks[0]) * SPACING * (MICROPHONES - 1));
    synthesise(2, ks, (lnse_complex[]){1.0, 0.2 * round_trip}, SPACING, MICROPHONES, pressures);
}

static lnse_complex educe(const lnse_solver *solver, const lnse_complex pressures[], size_t *index,
                          double *error)
{
    lnse_waves *waves = waves_of(SPACING, MICROPHONES, pressures, 0);
    lnse_complex z = 0.0;
    lnse_report_clear(test_report());
    assert_ok(lnse_educe_waves(solver, OUTER, OMEGA, waves, 0.0, &z, index, error, test_report()));
    lnse_waves_destroy(waves);
    return z;
}

TEST(every_model_recovers_its_impedance_from_clean_pressures)
{
    for (int model = LNSE_MODEL_LNSE; model <= LNSE_MODEL_RESOLVED; model++) {
        lnse_solver *solver = case_solver(RIG, (lnse_model)model);
        lnse_complex pressures[MICROPHONES];
        rig_pressures(solver, pressures);
        double error = 0.0;
        assert_close(educe(solver, pressures, NULL, &error), RIG.impedance, 1e-8);
        assert_below(error, 1e-7);
        assert_false(lnse_report_has_warning(test_report(), LNSE_WARNING_DATA));
        lnse_solver_destroy(solver);
    }
}

TEST(the_error_under_noise_is_as_estimated)
{
    enum { TRIALS = 400 };
    lnse_solver *solver = case_solver(RIG, LNSE_MODEL_LNSE);
    lnse_complex clean[MICROPHONES];
    rig_pressures(solver, clean);
    uint64_t seed = 9;
    double errors[TRIALS];
    double estimates[TRIALS];
    for (int i = 0; i < TRIALS; i++) {
        lnse_complex pressures[MICROPHONES];
        memcpy(pressures, clean, sizeof clean);
        add_noise(&seed, 0.01, MICROPHONES, pressures);
        errors[i] = cabs(educe(solver, pressures, NULL, &estimates[i]) / RIG.impedance - 1.0);
    }
    const double error = median(TRIALS, errors);
    const double estimate = median(TRIALS, estimates);
    print_message("1%% noise: median error %.4f, 95th centile %.4f, median estimate %.4f\n", error,
                  errors[TRIALS * 95 / 100], estimate);
    assert_below(errors[TRIALS * 95 / 100], 0.05);
    /* The median modulus of a complex Gaussian is sqrt(log 2) of its standard deviation. */
    assert_close(error, sqrt(log(2.0)) * estimate, 0.2);
    lnse_solver_destroy(solver);
}

TEST(doubtful_data_are_pointed_out)
{
    lnse_report *report = test_report();
    lnse_solver *solver = case_solver(RIG, LNSE_MODEL_MYERS);
    lnse_complex pressures[MICROPHONES];
    synthesise(1, (lnse_complex[]){CMPLX(1.6, 0.2)}, (lnse_complex[]){1.0}, SPACING, MICROPHONES,
               pressures);
    assert_below(creal(educe(solver, pressures, NULL, NULL)), 0.0);
    assert_true(lnse_report_has_warning(report, LNSE_WARNING_ACTIVE));

    const lnse_complex ks[] = {10.0, CMPLX(1.6, -0.2)};
    synthesise(2, ks, (lnse_complex[]){1.0, 0.3}, 0.2, MICROPHONES, pressures);
    lnse_waves *waves = waves_of(0.2, MICROPHONES, pressures, 0);
    size_t index = 0;
    lnse_complex z = 0.0;
    assert_ok(lnse_educe_waves(solver, OUTER, OMEGA, waves, 0.0, &z, &index, NULL, report));
    assert_true(index == 1 && lnse_report_has_warning(report, LNSE_WARNING_NEAR_CUT));
    lnse_waves_destroy(waves);

    waves = waves_of(0.2, MICROPHONES, pressures, 1);
    assert_ok(lnse_educe_waves(solver, OUTER, 12.0, waves, 0.0, &z, NULL, NULL, report));
    assert_true(lnse_report_has_warning(report, LNSE_WARNING_DATA));
    assert_true(lnse_report_has_warning(report, LNSE_WARNING_FIT));
    lnse_waves_destroy(waves);
    lnse_solver_destroy(solver);
}

static lnse_status fit_three(void *pressures)
{
    lnse_waves *waves = NULL;
    const lnse_status status = lnse_waves_create(NULL, 1.0, 3, pressures, 0, &waves, test_report());
    lnse_waves_destroy(waves);
    return status;
}

TEST(silly_input_is_refused)
{
    lnse_report *report = test_report();
    lnse_complex p[] = {1.0, CMPLX(0.5, -0.6), CMPLX(-0.1, -0.6), NAN};
    lnse_waves *waves = NULL;
    assert_status(lnse_waves_create(NULL, 0.0, 3, p, 0, &waves, report), BAD, "spacing");
    assert_status(lnse_waves_create(NULL, 1.0, 2, p, 0, &waves, report), BAD, "count is 2");
    assert_status(lnse_waves_create(NULL, 1.0, 513, p, 0, &waves, report), LNSE_ERROR_LIMIT, "512");
    assert_status(lnse_waves_create(NULL, 1.0, 3, p, 2, &waves, report), BAD, "order");
    assert_status(lnse_waves_create(NULL, 1.0, 4, p, 0, &waves, report), BAD, "pressures[3]");
    assert_status(fit_three(NULL), BAD, "pressures is NULL");
    assert_status(fit_three((lnse_complex[3]){0.0}), BAD, "all 0");
    assert_true(fail_each_allocation(fit_three, p) > 3);

    lnse_units *units = NULL;
    assert_ok(lnse_units_create(&units, report));
    assert_ok(lnse_units_set_convention(units, LNSE_CONVENTION_MINUS, report));
    assert_ok(lnse_waves_create(units, 1.0, 3, p, 0, &waves, report));
    lnse_complex k = 0.0;
    assert_ok(lnse_waves_get(waves, 0, &k, NULL, NULL, report));
    assert_close(k, CMPLX(-0.87, 0.25), 0.02);
    assert_status(lnse_waves_get(waves, 1, &k, NULL, NULL, report), BAD, "index");
    lnse_solver *solver = case_solver(RIG, LNSE_MODEL_MYERS);
    assert_status(lnse_educe_waves(solver, OUTER, 1.0, waves, 0.0, p, NULL, NULL, report), BAD,
                  "convention");
    assert_status(lnse_educe_wavenumber(solver, OUTER, 1.0, k, 0.0, -1.0, p, NULL, report), BAD,
                  "k_error");
    assert_status(lnse_educe_wavenumber(NULL, OUTER, 1.0, k, 0.0, 0.0, p, NULL, report), BAD,
                  "solver");
    assert_true(p[0] == 1.0 && lnse_waves_count(NULL) == 0);
    lnse_solver_destroy(solver);
    lnse_waves_destroy(waves);
    lnse_units_destroy(units);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(clean_waves_are_recovered_with_the_dominant_one_first),
        cmocka_unit_test(waves_are_found_at_any_positions),
        cmocka_unit_test(silly_positions_are_refused),
        cmocka_unit_test(any_pressures_give_finite_waves),
        cmocka_unit_test(every_model_recovers_its_impedance_from_clean_pressures),
        cmocka_unit_test(the_error_under_noise_is_as_estimated),
        cmocka_unit_test(doubtful_data_are_pointed_out),
        cmocka_unit_test(silly_input_is_refused),

    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

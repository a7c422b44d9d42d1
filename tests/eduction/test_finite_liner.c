#include "support/rows.h"

enum { MICROPHONES = 12 };
static const lnse_wall OUTER = LNSE_WALL_OUTER;
static const lnse_status BAD = LNSE_ERROR_ARGUMENT;
static const test_case RIG = {
    .mach = 0.3, .delta = 0.02, .reynolds = 1e5, .geometry = LNSE_GEOMETRY_CHANNEL};
static const double LENGTH = 6.0;
static const double XS[MICROPHONES] = {-3.0, -1.7, -0.6, 0.5, 1.3, 2.2,
                                       3.0,  4.1,  5.4,  6.7, 7.6, 9.0};

typedef struct {
    lnse_complex z;
    double error, residual;
    size_t count;
} educed;

typedef struct {
    double radii[MICROPHONES];
    lnse_complex pressures[MICROPHONES];
} excitation;

/* Every cut-on mode comes in at both ends, those that go `mostly` one way being the louder. */
static excitation excite(const lnse_plan *plan, test_row row, lnse_direction mostly, double radius)
{
    excitation made = {0};
    lnse_scattering *scattering = scatter(plan, row, LNSE_INSTABILITY_DAMP);
    for (size_t i = 0; i < MICROPHONES; i++) {
        made.radii[i] = radius;
    }
    for (size_t c = 0; c < 2 * lnse_plan_cut_on_count(plan); c++) {
        const lnse_direction direction = c % 2 == 0 ? DOWN : UP;
        lnse_source *source = NULL;
        lnse_complex part[MICROPHONES];
        assert_ok(lnse_source_create(direction, &source, NULL));
        assert_ok(lnse_source_set_mode(source, c / 2, NULL));
        assert_ok(lnse_scattering_field(scattering, source, MICROPHONES, XS, made.radii, part, NULL,
                                        test_report()));
        for (size_t i = 0; i < MICROPHONES; i++) {
            made.pressures[i] += part[i] * (direction == mostly ? 1.0 : CMPLX(0.1, 0.2));
        }
        lnse_source_destroy(source);
    }
    lnse_scattering_destroy(scattering);
    return made;
}

static lnse_measurement *measurement_of(lnse_wall wall, size_t count, const excitation heard[])
{
    lnse_measurement *measurement = NULL;
    assert_ok(lnse_measurement_create(LENGTH, wall, NULL, &measurement, test_report()));
    for (size_t i = 0; i < count; i++) {
        assert_ok(lnse_measurement_add_pressures(measurement, MICROPHONES, XS, heard[i].radii,
                                                 heard[i].pressures, test_report()));
    }
    return measurement;
}

/* Destroys the measurement. */
static educed educe(const lnse_plan *plan, lnse_measurement *measurement)
{
    lnse_eduction *eduction = NULL;
    lnse_report_clear(test_report());
    assert_true(lnse_eduction_create(plan, measurement, LNSE_INSTABILITY_DAMP, &eduction,
                                     test_report()) >= 0);
    educed found = {.count = lnse_eduction_count(eduction)};
    assert_ok(lnse_eduction_get(eduction, 0, &found.z, &found.error, &found.residual, NULL));
    lnse_eduction_destroy(eduction);
    lnse_measurement_destroy(measurement);
    return found;
}

/* The pressures come from a finer plan than the fit's. The last has two orders cut on. */
TEST(clean_pressures_give_any_impedance_back)
{
    static const struct {
        lnse_model model;
        double omega;
    } cases[] = {{LNSE_MODEL_LNSE, 1.2}, {LNSE_MODEL_MYERS, 0.4}, {LNSE_MODEL_LEE, 3.6}};
    uint64_t seed = 1;
    double worst = 0.0;
    for (size_t c = 0; c < COUNT_OF(cases); c++) {
        lnse_plan *fine = plan_of(RIG, cases[c].model, cases[c].omega, 0.0, 1e-6);
        lnse_plan *plan = plan_of(RIG, cases[c].model, cases[c].omega, 0.0, 0.0);
        for (int i = 0; i < 6; i++) {
            const lnse_complex z =
                CMPLX(random_logarithmic(&seed, 0.2, 5.0), random_uniform(&seed, -4.0, 3.0));
            const excitation heard =
                excite(fine, (test_row){{{LENGTH, z, 0.0}}}, i < 3 ? DOWN : UP, i % 2);
            const educed found = educe(plan, measurement_of(OUTER, 1, &heard));
            worst = fmax(worst, cabs(found.z / z - 1.0));
            assert_close(found.z, z, 1e-4);
            assert_int_equal(found.count, 1);
        }
        lnse_plan_destroy(fine);
        lnse_plan_destroy(plan);
    }
    print_message("the worst error is %.2g\n", worst);
}

TEST(two_like_walls_are_educed_and_the_fit_gives_the_pressures)
{
    const lnse_complex z = CMPLX(1.5, -0.8);
    lnse_plan *plan = plan_of(RIG, LNSE_MODEL_MYERS, 1.2, 0.0, 1e-3);
    const test_row row = {{{LENGTH, z, z}}};
    const excitation heard[] = {excite(plan, row, DOWN, 1.0), excite(plan, row, UP, 0.0)};
    const excitation middle = excite(plan, row, UP, 0.5);
    lnse_measurement *measurement = measurement_of(LNSE_WALL_BOTH, 2, heard);
    lnse_eduction *eduction = NULL;
    lnse_complex fitted[MICROPHONES];
    assert_ok(lnse_eduction_create(plan, measurement, 0, &eduction, test_report()));
    assert_ok(lnse_eduction_get(eduction, 0, fitted, NULL, NULL, NULL));
    assert_close(fitted[0], z, 1e-6);
    assert_ok(lnse_eduction_pressures(eduction, 1, MICROPHONES, XS, middle.radii, fitted, NULL));
    for (size_t i = 0; i < MICROPHONES; i++) {
        assert_close(fitted[i], middle.pressures[i], 1e-5);
    }
    lnse_eduction_destroy(eduction);
    lnse_measurement_destroy(measurement);
    lnse_plan_destroy(plan);
}

/* Gaussian noise of 1% of the rms pressure, or of each microphone's own. */
static excitation with_noise(excitation heard, bool is_own, uint64_t *seed)
{
    double squares = 0.0;
    for (size_t i = 0; i < MICROPHONES; i++) {
        squares += abs_squared(heard.pressures[i]) / MICROPHONES;
    }
    for (size_t i = 0; i < MICROPHONES; i++) {
        const double variance = is_own ? abs_squared(heard.pressures[i]) : squares;
        const double size = sqrt(-variance * log(random_uniform(seed, 1e-300, 1.0)));
        heard.pressures[i] += 0.01 * size * cexp(CMPLX(0.0, random_uniform(seed, -PI, PI)));
    }
    return heard;
}

TEST(the_error_covers_the_truth_two_times_in_three)
{
    enum { TRIALS = 150 };
    const lnse_complex z = CMPLX(1.4, -1.1);
    lnse_plan *plan = plan_of(RIG, LNSE_MODEL_MYERS, 1.2, 0.0, 1e-4);
    const excitation clean = excite(plan, (test_row){{{LENGTH, z, 0.0}}}, DOWN, 0.0);
    uint64_t seed = 2;
    for (int is_own = 0; is_own < 2; is_own++) {
        int covered = 0;
        for (int i = 0; i < TRIALS; i++) {
            const excitation heard = with_noise(clean, is_own, &seed);
            const educed found = educe(plan, measurement_of(OUTER, 1, &heard));
            covered += cabs(found.z - z) <= found.error * cabs(found.z);
        }
        print_message("covered in %d of %d trials\n", covered, TRIALS);
        assert_in_range(covered, 60 * TRIALS / 100, 75 * TRIALS / 100);
    }
    lnse_plan_destroy(plan);
}

TEST(a_stated_error_is_the_shift_that_it_causes)
{
    const lnse_complex z = CMPLX(1.4, -1.1);
    lnse_plan *plan = plan_of(RIG, LNSE_MODEL_HF, 1.2, 0.0, 0.0);
    for (int is_mach = 0; is_mach < 2; is_mach++) {
        test_case truth = RIG;
        truth.mach += is_mach ? 0.005 : 0.0;
        lnse_plan *real = plan_of(truth, LNSE_MODEL_HF, is_mach ? 1.2 : 1.2 / sqrt(1.01), 0.0, 0.0);
        const excitation heard = excite(real, (test_row){{{LENGTH, z, 0.0}}}, DOWN, 0.0);
        const educed plain = educe(plan, measurement_of(OUTER, 1, &heard));
        lnse_measurement *measurement = measurement_of(OUTER, 1, &heard);
        assert_ok(lnse_measurement_set_errors(measurement, is_mach ? 0.005 : 0.0,
                                              is_mach ? 0.0 : 0.01, NULL));
        const educed found = educe(plan, measurement);
        assert_close(sqrt(found.error * found.error - plain.error * plain.error),
                     cabs(found.z / z - 1.0), 0.1);
        lnse_plan_destroy(real);
    }
    lnse_plan_destroy(plan);
}

TEST(a_matrix_between_other_planes_gives_the_impedance)
{
    const lnse_complex z = CMPLX(0.8, -1.5);
    const double gaps[] = {2.5, 1.2};
    lnse_plan *plan = plan_of(RIG, LNSE_MODEL_LNSE, 0.9, 0.0, 0.0);
    lnse_scattering *scattering = scatter(plan, (test_row){{{LENGTH, z, 0.0}}}, 0);
    lnse_scattering *padded =
        scatter(plan, (test_row){{{gaps[0], 0.0, 0.0}, {LENGTH, z, 0.0}, {gaps[1], 0.0, 0.0}}}, 0);
    lnse_measurement *measurement = measurement_of(OUTER, 0, NULL);
    for (size_t i = 0; i < 4; i++) {
        const lnse_normalisation by = LNSE_NORMALISATION_POWER;
        assert_ok(lnse_measurement_add_entry(measurement, i / 2 ? UP : DOWN, 0, i % 2 ? UP : DOWN,
                                             0, by, entry_of(padded, i / 2, i % 2, by).value,
                                             NULL));
    }
    assert_ok(lnse_measurement_set_planes(measurement, -gaps[0], LENGTH + gaps[1], NULL));
    const educed found = educe(plan, measurement);
    assert_close(found.z, z, 1e-6);
    assert_int_equal(found.count, 1);

    /* One transmission leaves the number of wavelengths along the liner open. */
    measurement = measurement_of(OUTER, 0, NULL);
    assert_ok(lnse_measurement_add_entry(measurement, UP, 0, UP, 0, 0,
                                         entry_of(scattering, 1, 1, 0).value, NULL));
    const educed open = educe(plan, measurement);
    assert_true(open.count > 1 && isinf(open.error));
    assert_true(lnse_report_has_warning(test_report(), LNSE_WARNING_AMBIGUOUS));
    lnse_scattering_destroy(scattering);
    lnse_scattering_destroy(padded);
    lnse_plan_destroy(plan);
}

TEST(what_cannot_determine_the_impedance_is_refused)
{
    lnse_plan *plan = plan_of(RIG, LNSE_MODEL_MYERS, 1.2, 0.0, 0.0);
    const excitation heard = excite(plan, (test_row){{{LENGTH, 2.0, 0.0}}}, DOWN, 0.0);
    const double far[] = {-30.0, -29.0, -27.5};
    lnse_eduction *eduction = NULL;
    for (size_t count = 0; count <= 3; count++) {
        static const char *const causes[] = {"no pressures", "at least 3", "at least 3",
                                             "any fits it equally well"};
        lnse_measurement *measurement = measurement_of(OUTER, 0, NULL);
        assert_int_equal(lnse_measurement_add_pressures(measurement, count, far, heard.radii,
                                                        heard.pressures, NULL),
                         count > 0 ? LNSE_OK : BAD);
        assert_status(lnse_eduction_create(plan, measurement, 0, &eduction, test_report()), BAD,
                      causes[count]);
        lnse_measurement_destroy(measurement);
    }
    lnse_measurement *measurement = measurement_of(OUTER, 0, NULL);
    assert_ok(lnse_measurement_add_entry(measurement, DOWN, 0, DOWN, 1, 0, 0.5, NULL));
    assert_status(lnse_eduction_create(plan, measurement, 0, &eduction, test_report()),
                  LNSE_ERROR_CUT_OFF, "order 1");
    assert_null(eduction);
    lnse_measurement_destroy(measurement);
    lnse_plan_destroy(plan);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(clean_pressures_give_any_impedance_back),
        cmocka_unit_test(two_like_walls_are_educed_and_the_fit_gives_the_pressures),
        cmocka_unit_test(the_error_covers_the_truth_two_times_in_three),
        cmocka_unit_test(a_stated_error_is_the_shift_that_it_causes),
        cmocka_unit_test(a_matrix_between_other_planes_gives_the_impedance),
        cmocka_unit_test(what_cannot_determine_the_impedance_is_refused)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}

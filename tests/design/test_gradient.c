/* The gradient of a loss, against differences. */
#include "support/rows.h"

static double loss_of(const lnse_plan *plan, test_row row, lnse_instability instability,
                      const lnse_source *source)
{
    double decibels = 0.0;
    lnse_scattering *scattering = scatter(plan, row, instability);
    assert_ok(lnse_scattering_loss(scattering, source, &decibels, NULL, test_report()));
    lnse_scattering_destroy(scattering);
    return decibels;
}

static lnse_complex difference(const lnse_plan *plan, test_row row, size_t segment, int wall,
                               lnse_instability instability, const lnse_source *source)
{
    lnse_complex *z = wall == 0 ? &row.of[segment].outer : &row.of[segment].inner;
    const lnse_complex middle = *z;
    const double step = 1e-4 * cabs(middle);
    lnse_complex sum = 0.0;
    lnse_complex turn = 1.0;
    for (int i = 0; i < 4 && middle != 0.0; i++, turn *= I) {
        *z = middle + step * turn;
        sum += turn * loss_of(plan, row, instability, source) / (2.0 * step);
    }
    return sum;
}

/* Returns how many waves grow. */
static size_t compare(const lnse_plan *plan, test_row row, lnse_instability instability,
                      const lnse_source *source)
{
    lnse_scattering *scattering = scatter(plan, row, instability);
    const size_t count = lnse_scattering_segment_count(scattering);
    lnse_complex gradients[2][4];
    assert_ok(lnse_scattering_gradient(scattering, source, count, gradients[0], gradients[1],
                                       test_report()));
    for (size_t i = 0; i < 2 * count; i++) {
        assert_close(gradients[i % 2][i / 2],
                     difference(plan, row, i / 2, (int)(i % 2), instability, source), 1e-5);
    }
    const size_t growing = lnse_scattering_growing_count(scattering);
    lnse_scattering_destroy(scattering);
    return growing;
}

static lnse_source *noise(lnse_direction direction)
{
    lnse_source *source = NULL;
    assert_ok(lnse_source_create(direction, &source, test_report()));
    return source;
}

TEST(it_matches_differences_for_noise_and_tones_both_ways)
{
    const test_case duct = {.mach = 0.4, .delta = 0.02, .reynolds = 1e6};
    const test_row row = {{{0.4, 2.0 - I, 0.0}, {0.2, 0.0, 0.0}, {0.7, 3.0 + 0.5 * I, 0.0}}};
    lnse_plan *plan = plan_of(duct, LNSE_MODEL_LNSE, 10.0, 1.0, 0.0);
    for (int i = 0; i < 4; i++) {
        lnse_source *source = noise(i % 2 == 0 ? DOWN : UP);
        if (i >= 2) {
            assert_ok(lnse_source_set_amplitudes(source, 2, (lnse_complex[]){1.0, 0.3 - I},
                                                 test_report()));
        }
        compare(plan, row, LNSE_INSTABILITY_DAMP, source);
        lnse_source_destroy(source);
    }
    lnse_plan_destroy(plan);
}

TEST(it_matches_differences_on_two_walls)
{
    const test_case duct = {
        .mach = 0.3, .delta = 0.01, .geometry = LNSE_GEOMETRY_ANNULUS, .hub = 0.5};
    const test_row row = {{{0.3, 2.0 - I, 1.5 + I}, {0.5, 0.0, 1.0 - 0.5 * I}}};
    lnse_plan *plan = plan_of(duct, LNSE_MODEL_MYERS, 8.0, 2.0, 1e-3);
    lnse_source *source = noise(UP);
    compare(plan, row, LNSE_INSTABILITY_DAMP, source);
    lnse_source_destroy(source);
    lnse_plan_destroy(plan);
}

TEST(it_holds_where_a_wave_grows)
{
    const test_case duct = {.mach = 0.5, .delta = 0.01, .reynolds = 1e6};
    const test_row row = {{{0.2, 0.3 - 0.3 * I, 0.0}, {0.1, 0.2 + 0.4 * I, 0.0}}};
    lnse_plan *plan = plan_of(duct, LNSE_MODEL_LNSE, 3.0, 0.0, 0.0);
    for (int i = 0; i < 4; i++) {
        lnse_source *source = noise(i % 2 == 0 ? DOWN : UP);
        assert_true(compare(plan, row, (lnse_instability)(i / 2), source) > 0);
        lnse_source_destroy(source);
    }
    lnse_plan_destroy(plan);
}

static lnse_status differentiate(void *scattering)
{
    lnse_source *source = NULL;
    lnse_complex gradient = 0.0;
    lnse_status status = lnse_source_create(UP, &source, test_report());
    if (status == LNSE_OK) {
        status = lnse_scattering_gradient(scattering, source, 1, &gradient, NULL, test_report());
    }
    lnse_source_destroy(source);
    return status;
}

TEST(it_refuses_a_wrong_count_and_survives_a_lack_of_memory)
{
    lnse_plan *plan =
        plan_of((test_case){.mach = 0.2, .delta = 0.01}, LNSE_MODEL_MYERS, 2.0, 0.0, 0.0);
    lnse_scattering *scattering = scatter(plan, (test_row){{{1.0, 1.0, 0.0}}}, 0);
    assert_status(lnse_scattering_gradient(scattering, NULL, 2, NULL, NULL, test_report()),
                  LNSE_ERROR_ARGUMENT, "has 1 segments");
    assert_true(fail_each_allocation(differentiate, scattering) > 4);
    lnse_scattering_destroy(scattering);
    lnse_plan_destroy(plan);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(it_matches_differences_for_noise_and_tones_both_ways),
        cmocka_unit_test(it_matches_differences_on_two_walls),
        cmocka_unit_test(it_holds_where_a_wave_grows),
        cmocka_unit_test(it_refuses_a_wrong_count_and_survives_a_lack_of_memory)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}

#include "support/cases.h"
#include "support/median.h"
#include "support/outside.h"

enum { MICROPHONES = 10 };

enum { KTH_ROWS = 440, KTH_FIRST_MICROPHONE = 8 };

typedef struct {
    double hertz;
    bool downstream;
    lnse_complex z;
} kth_result;

static lnse_solver *kth_solver(const lnse_units *units, lnse_model model)
{
    lnse_flow *flow = NULL;
    lnse_duct *duct = NULL;
    lnse_solver *solver = NULL;
    assert_ok(lnse_flow_create(units, &flow, test_report()));
    assert_ok(lnse_flow_set_bulk_mach(flow, 0.25, test_report()));
    if (model == LNSE_MODEL_LNSE) {
        assert_ok(lnse_flow_set_wall_law(flow, LNSE_WALL_BOTH, 0.0, 0.0, test_report()));
    }
    assert_ok(lnse_duct_create(LNSE_GEOMETRY_CHANNEL, 0.0, flow, &duct, test_report()));
    assert_ok(lnse_solver_create(duct, model, &solver, test_report()));
    lnse_flow_destroy(flow);
    lnse_duct_destroy(duct);
    return solver;
}

static double cell(const lnse_table *table, size_t row, size_t column)
{
    return strtod(lnse_table_cell(table, row, column), NULL);
}

static void educe_kth(const lnse_table *table, lnse_model model, kth_result results[KTH_ROWS])
{
    lnse_units *units = NULL;
    assert_ok(lnse_units_create(&units, NULL));
    assert_ok(lnse_units_set_si(units, 0.02, 295.15, 101325.0, NULL));
    assert_ok(lnse_units_set_frequency_unit(units, LNSE_FREQUENCY_HERTZ, NULL));
    lnse_solver *solver = kth_solver(units, model);
    for (size_t row = 0; row < KTH_ROWS; row++) {
        lnse_complex pressures[MICROPHONES];
        for (size_t j = 0; j < MICROPHONES; j++) {
            const size_t column = KTH_FIRST_MICROPHONE + 2 * j;
            pressures[j] = CMPLX(cell(table, row, column), cell(table, row, column + 1));
        }
        kth_result *result = &results[row];
        lnse_waves *waves = NULL;
        size_t index = 0;
        lnse_complex k = 0.0;
        result->hertz = cell(table, row, 1);
        assert_ok(
            lnse_waves_create(units, 0.055, MICROPHONES, pressures, 2, &waves, test_report()));
        assert_true(lnse_educe_waves(solver, LNSE_WALL_OUTER, result->hertz, waves, 0.0, &result->z,
                                     &index, NULL, test_report()) >= 0);
        assert_ok(lnse_waves_get(waves, index, &k, NULL, NULL, NULL));
        result->downstream = creal(k) > 0.0;
        lnse_waves_destroy(waves);
    }
    lnse_solver_destroy(solver);
    lnse_units_destroy(units);
}

/* Between two cases at one frequency, over the mean of their sizes. */
static double median_difference(const kth_result results[KTH_ROWS], bool same_direction)
{
    double differences[3 * KTH_ROWS];
    size_t count = 0;
    for (size_t a = 0; a < KTH_ROWS; a++) {
        for (size_t b = 0; b < a; b++) {
            if (results[a].hertz == results[b].hertz &&
                (results[a].downstream == results[b].downstream) == same_direction) {
                differences[count++] = 2.0 * cabs(results[a].z - results[b].z) /
                                       (cabs(results[a].z) + cabs(results[b].z));
            }
        }
    }
    print_message("  %zu pairs in %s direction: median difference %.3f\n", count,
                  same_direction ? "one" : "either", median(count, differences));
    return median(count, differences);
}

TEST(measured_pressures_give_repeatable_impedances)
{

    lnse_table *table = NULL;
    assert_ok(lnse_table_read(outside_path("kth_liner_M025.csv"), LNSE_DECIMAL_DETECT, &table,
                              test_report()));
    assert_int_equal(lnse_table_row_count(table), KTH_ROWS);
    static const lnse_model models[] = {LNSE_MODEL_MYERS, LNSE_MODEL_LNSE};
    for (size_t i = 0; i < COUNT_OF(models); i++) {
        kth_result results[KTH_ROWS];
        educe_kth(table, models[i], results);
        size_t active = 0;
        for (size_t row = 0; row < KTH_ROWS; row++) {
            active += creal(results[row].z) < 0.0;
        }
        print_message("%s: %zu with negative resistance\n", lnse_model_name(models[i]), active);
        const double repeated = median_difference(results, true);
        assert_below(repeated, 0.05);
        assert_below(repeated, median_difference(results, false));
    }
    lnse_table_destroy(table);
}

int main(void)
{
    skip_without_outside_data();
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(measured_pressures_give_repeatable_impedances),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

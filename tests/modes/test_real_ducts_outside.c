/* Published, measured and simulated profiles, held to the figures of docs/validation.md. */
#include "support/duct_spectra.h"
#include "support/outside.h"

static lnse_table *outside_table(const char *name)
{

    lnse_table *table = NULL;
    assert_ok(lnse_table_read(outside_path(name), LNSE_DECIMAL_DETECT, &table, test_report()));
    assert_in_range(lnse_table_row_count(table), 2, MAX_ROWS);
    return table;
}

static void read_column(const lnse_table *table, const char *name, double values[MAX_ROWS])
{
    size_t column = 0;
    assert_ok(lnse_table_find_column(table, name, &column, test_report()));
    assert_ok(lnse_table_reals(table, column, lnse_table_row_count(table), values, test_report()));
}

TEST(a_power_law_has_kousens_modes)
{
    lnse_table *table = outside_table("kousen_4_4_cylinder_shear_hard.csv");
    double parts[2][MAX_ROWS];
    read_column(table, "swirl32_re", parts[0]);
    read_column(table, "swirl32_im", parts[1]);
    lnse_flow *flow = flow_of(0.3, 0.0);
    assert_ok(lnse_flow_set_power_law(flow, LNSE_WALL_BOTH, 7.0, 0.0, NULL));
    const spectrum found =
        modes_in(solver_for(flow, NULL, LNSE_GEOMETRY_CYLINDER, 0.0, 0.0, LNSE_MODEL_LEE), 20.0,
                 0.0, (double[]){-30.0, 18.0, -27.0, 27.0});
    double largest = 0.0;
    for (size_t i = 0; i < lnse_table_row_count(table); i++) {
        largest =
            fmax(largest, distance_to(&found, 20.0 * CMPLX(parts[0][i], -parts[1][i])) / 20.0);
    }
    print_message("Kousen: k/omega off by %.1e\n", largest);
    assert_below(largest, 1.45e-4);
    lnse_flow_destroy(flow);
    lnse_table_destroy(table);
}

/* Each is a turbulent flow, so its modes are near those of the wall law. */
TEST(measured_and_simulated_profiles_give_modes)
{
    static const struct {
        const char *file, *position, *velocity, *temperature;
        double length, friction_reynolds, documented;
    } files[] = {{"PIPE_Re550_MEAN.dat", "1", "6", NULL, 1.0, 549.0, 0.009},
                 {"stanton1911_pipe_series3.csv", "Radius", "Velocity", NULL, 2.465, 1050.0, 0.011},
                 {"trettel_M0.7R400_profiles.csv", "y", "<u>", "<T>", 2.0, 437.0, 0.007}};
    for (size_t i = 0; i < COUNT_OF(files); i++) {
        lnse_table *table = outside_table(files[i].file);
        const size_t count = lnse_table_row_count(table);
        const bool channel = files[i].temperature != NULL;
        const lnse_geometry geometry = channel ? LNSE_GEOMETRY_CHANNEL : LNSE_GEOMETRY_CYLINDER;
        double rows[3][MAX_ROWS];
        read_column(table, files[i].position, rows[0]);
        read_column(table, files[i].velocity, rows[1]);
        read_column(table, channel ? files[i].temperature : "1", rows[2]);
        for (size_t j = 0; j < count; j++) {
            rows[0][j] /= files[i].length;
        }
        lnse_flow *flow = flow_of(0.3, 1e5);
        for (int model = LNSE_MODEL_LNSE; model <= LNSE_MODEL_LEE; model++) {
            assert_ok(lnse_flow_set_table(flow, LNSE_WALL_BOTH, LNSE_COORDINATE_RADIUS, count,
                                          rows[0], rows[1], channel ? rows[2] : NULL,
                                          test_report()));
            const spectrum measured = lined_modes(flow, geometry, (lnse_model)model);
            assert_ok(lnse_flow_set_wall_law(flow, LNSE_WALL_BOTH, files[i].friction_reynolds, 0.0,
                                             NULL));
            const spectrum modelled = lined_modes(flow, geometry, (lnse_model)model);
            print_message("%s: %zu modes, within %.4f of the wall law's\n", files[i].file,
                          measured.count, difference(&measured, 1.0, &modelled));
            assert_below(difference(&measured, 1.0, &modelled), files[i].documented + 0.0005);
        }
        lnse_flow_destroy(flow);
        lnse_table_destroy(table);
    }
}

int main(void)
{
    skip_without_outside_data();
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_power_law_has_kousens_modes),
        cmocka_unit_test(measured_and_simulated_profiles_give_modes),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

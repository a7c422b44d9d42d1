#include "duct/duct.h"
#include "support/flows.h"

enum { ROWS = 400 };
static const double DELTA = 5e-3;
static const lnse_coordinate DISTANCE = LNSE_COORDINATE_WALL_DISTANCE;
static const lnse_coordinate RADIUS = LNSE_COORDINATE_RADIUS;

typedef struct {
    size_t count;
    double x[ROWS], u[ROWS], t[ROWS];
} profile_rows;

static lnse_flow *flow_with(const profile_rows *rows, lnse_wall wall, lnse_coordinate coordinate)
{
    lnse_flow *flow = flow_of(0.5, 1e6);
    assert_ok(lnse_flow_set_table(flow, wall, coordinate, rows->count, rows->x, rows->u,
                                  rows->t[0] > 0.0 ? rows->t : NULL, test_report()));
    return flow;
}

static lnse_duct *duct_with(const profile_rows *rows, lnse_coordinate coordinate,
                            lnse_geometry geometry)
{
    lnse_flow *flow = flow_with(rows, LNSE_WALL_BOTH, coordinate);
    lnse_duct *duct = duct_of(flow, geometry);
    lnse_flow_destroy(flow);
    return duct;
}

static profile_rows hyperbolic_rows(void)
{
    profile_rows rows = {.count = ROWS};
    tabulate_hyperbolic(DELTA, ROWS, rows.x, rows.u, rows.t);
    return rows;
}

static double distance_from_tanh(const lnse_duct *duct)
{
    double largest = 0.0;
    for (int i = 0; i < 1000; i++) {
        const double x = 0.02 * i;
        largest = fmax(largest, fabs(2.0 * base_flow_at(duct, 1.0 - x * DELTA).u - tanh(x)));
    }
    return largest;
}

static void assert_note(const char *words)
{
    assert_true(lnse_report_has_warning(test_report(), LNSE_WARNING_DATA));
    assert_non_null(strstr(lnse_report_warning(test_report(), 0), words));
}

TEST(exact_data_give_third_derivatives_and_few_panels_in_either_order)
{
    profile_rows rows = hyperbolic_rows();
    for (int pass = 0; pass < 2; pass++) {
        lnse_duct *duct = duct_with(&rows, pass == 0 ? DISTANCE : RADIUS, LNSE_GEOMETRY_CYLINDER);
        const wall_profile *profile = duct->section.profiles[0];
        assert_int_equal(lnse_report_warning_count(test_report()), 0);
        assert_below(distance_from_tanh(duct), 3e-9);
        assert_true(profile->panel_count <= 7 && !profile->slips && !profile->wall_heat_flux);
        assert_below(vscl_profile_edge(profile, 1e-14), 20.0 * DELTA);
        profile_jet jet;
        vscl_profile_jet(profile, 0.0, 3, &jet);
        assert_close(jet.u[1], 0.5 / DELTA, 1e-7);
        assert_close(jet.u[3], -1.0 / pow(DELTA, 3.0), 1e-3);
        assert_close(jet.t[2], -0.0416 / (DELTA * DELTA), 1e-3);
        lnse_duct_destroy(duct);
        for (size_t i = 0; i < ROWS; i++) {
            rows.x[i] = 1.0 - rows.x[i];
            rows.u[i] *= -170.0;
            rows.t[i] *= 115.0;
        }
    }
}

/* Here the first step is thirty times the next, and hundreds of points say little but noise. */
TEST(needlessly_fine_data_do_not_spoil_the_curvature_on_the_wall)
{
    for (int digits = 7; digits <= 12; digits++) {
        const double unit = pow(10.0, -digits);
        profile_rows rows = {.count = ROWS};
        for (size_t i = 0; i < ROWS; i++) {
            rows.x[i] = i > 0 ? pow(1e-6, (double)(ROWS - 1 - i) / (ROWS - 2)) : 0.0;
            rows.u[i] = unit * round(tanh(rows.x[i] / DELTA) / unit);
            rows.t[i] = unit * round((1.0 + 0.0416 / cosh(rows.x[i] / DELTA)) / unit);
        }
        lnse_duct *duct = duct_with(&rows, DISTANCE, LNSE_GEOMETRY_CYLINDER);
        profile_jet jet;
        vscl_profile_jet(duct->section.profiles[0], 0.0, 2, &jet);
        assert_close(jet.u[2] * DELTA * DELTA, 0.0, 1e-3);
        assert_close(jet.t[2] * DELTA * DELTA + 0.0416, 0.0, 1e-3);
        lnse_duct_destroy(duct);
    }
}

TEST(rounded_and_noisy_data_are_smoothed_within_their_scatter)
{
    static const double scatters[] = {1e-6, 1e-4, 1e-2};
    uint64_t seed = 5;
    for (size_t pass = 0; pass < 2 * COUNT_OF(scatters); pass++) {
        const double scatter = scatters[pass / 2];
        profile_rows rows = hyperbolic_rows();
        for (size_t i = 1; i + 1 < ROWS; i++) {
            rows.u[i] = pass % 2 == 0 ? scatter * round(rows.u[i] / scatter)
                                      : rows.u[i] + random_uniform(&seed, -scatter, scatter);
        }
        lnse_duct *duct = duct_with(&rows, DISTANCE, LNSE_GEOMETRY_CYLINDER);
        if (scatter > 1e-5) {
            assert_note("misses a point by");
        }
        assert_below(distance_from_tanh(duct), 1.5 * scatter);
        assert_below((double)duct->section.profiles[0]->panel_count, scatter < 1e-3 ? 20.0 : 100.0);
        lnse_duct_destroy(duct);
    }
}

TEST(sparse_data_do_not_swing_and_their_completion_is_told)
{
    const profile_rows sparse = {5, {0.01, 0.014, 0.05, 0.2, 0.4}, {6.0, 8.0, 9.0, 9.8, 10.0}, {0}};
    lnse_duct *duct = duct_with(&sparse, DISTANCE, LNSE_GEOMETRY_CYLINDER);
    assert_note("a point of no slip");
    assert_note("ends at wall distance 0.4");
    double highest = 0.0;
    for (int i = 0; i <= 1000; i++) {
        const double u = base_flow_at(duct, 1.0 - 1e-3 * i).u;
        assert_true(u > highest - 2e-3 && u < 0.502);
        highest = fmax(highest, u);
    }
    assert_true(base_flow_at(duct, 1.0).u == 0.0 && base_flow_at(duct, 0.5).u == 0.5);
    assert_close(base_flow_at(duct, 0.95).u, 0.45, 3e-3);
    lnse_duct_destroy(duct);

    duct = duct_with(&(profile_rows){3, {0.0, 0.01, 1.0}, {0.5, 1.0, 1.0}, {0}}, DISTANCE, 0);
    assert_note("slips on the wall, at 0.5");
    assert_close(base_flow_at(duct, 0.995).u, 0.375, 1e-12);
    assert_true(vscl_profile_edge(duct->section.profiles[0], 1e-12) == 0.01);
    lnse_duct_destroy(duct);
}

/* Across the gap of an annulus of hub 0.5, and 1 on its centreline. */
static double lopsided(double radius)
{
    const double x = 4.0 * (radius - 0.75);
    return (1.0 - x * x) * (1.0 + 0.3 * x);
}

TEST(a_table_may_cover_either_half_of_the_gap_or_all_of_it)
{
    static const double spans[][2] = {{0.5, 1.0}, {0.5, 0.75}, {1.0, 0.75}};
    for (int pass = 0; pass < 5; pass++) {
        const double *span = spans[pass / 2];
        const bool by_radius = pass % 2 == 0;
        profile_rows rows = {.count = 40};
        for (size_t i = 0; i < rows.count; i++) {
            const double radius = span[0] + (span[1] - span[0]) * (double)i / 39.0;
            rows.x[i] = by_radius ? radius : radius - 0.5;
            rows.u[i] = lopsided(radius);
        }
        lnse_duct *duct = duct_with(&rows, by_radius ? RADIUS : DISTANCE, LNSE_GEOMETRY_ANNULUS);
        assert_close(base_flow_at(duct, 0.6).u, 0.5 * lopsided(pass < 4 ? 0.6 : 0.9), 1e-5);
        assert_close(base_flow_at(duct, 0.9).u, 0.5 * lopsided(pass / 2 == 1 ? 0.6 : 0.9), 1e-5);
        lnse_duct_destroy(duct);
    }
}

TEST(data_that_stop_just_short_of_the_axis_are_carried_to_it)
{
    profile_rows rows = {.count = 20};
    for (size_t i = 0; i < rows.count; i++) {
        rows.x[i] = ((double)i + 0.5) / 19.5;
        rows.u[i] = 1.0 - rows.x[i] * rows.x[i];
    }
    lnse_duct *duct = duct_with(&rows, RADIUS, LNSE_GEOMETRY_CYLINDER);
    assert_note("to the centreline");
    assert_close(group_of(duct, LNSE_GROUP_BULK_MACH), 0.25, 1e-9);
    lnse_duct_destroy(duct);
}

TEST(any_table_gives_a_bounded_profile_or_a_refusal)
{
    uint64_t seed = 6;
    int planned = 0;
    for (int trial = 0; trial < 150; trial++) {
        profile_rows rows = {.count = (size_t)random_logarithmic(&seed, 2.0, 60.0)};
        for (size_t i = 0; i < rows.count; i++) {
            const double x = i > 0 ? rows.x[i - 1] : 0.0;
            rows.x[i] =
                x + (1.0 - x) * random_logarithmic(&seed, trial % 2 == 0 ? 1e-6 : 0.02, 0.2);
            rows.u[i] = random_uniform(&seed, 0.3, 1.0);
            rows.t[i] = random_uniform(&seed, 0.5, 1.0);
        }
        lnse_flow *flow = flow_with(&rows, LNSE_WALL_BOTH, DISTANCE);
        lnse_duct *duct = NULL;
        if (lnse_duct_create(trial % 3 == 0 ? 2 : 0, 0.0, flow, &duct, test_report()) == LNSE_OK) {
            planned++;
            for (int i = 0; i <= 500; i++) {
                const base_flow at = base_flow_at(duct, i / 500.0);
                assert_true(fabs(at.u) < 3.0 && at.temperature > 0.5 && at.temperature < 10.0);
            }
        }
        lnse_duct_destroy(duct);
        lnse_flow_destroy(flow);
    }
    assert_true(planned > 130);
}

static lnse_status set_and_plan(void *context)
{
    const profile_rows *rows = context;
    lnse_flow *flow = NULL;
    lnse_status status = lnse_flow_create(NULL, &flow, test_report());
    if (status == LNSE_OK) {
        status = lnse_flow_set_table(flow, LNSE_WALL_INNER, RADIUS, rows->count, rows->x, rows->u,
                                     rows->t[0] != 0.0 ? rows->t : NULL, test_report());
    }
    status = status == LNSE_OK ? try_channel(flow) : status;
    lnse_flow_destroy(flow);
    return status;
}

TEST(a_bad_table_is_refused_with_its_cause)
{
    static const struct {
        size_t count;
        double x[3], u[3], t;
        const char *words;
    } cases[] = {{1, {0.0}, {0.0}, 0.0, "from 2 to"},
                 {3, {0.0, 0.2, 0.1}, {0.0, 1.0, 1.0}, 0.0, "point 3"},
                 {3, {0.0, 0.1, 0.2}, {0.0, NAN, 1.0}, 0.0, "point 2"},
                 {3, {0.0, 0.1, 0.2}, {0.0, 1.0, 1.0}, -5.0, "absolute"},
                 {3, {0.0, 1.0, 2.4}, {0.0, 1.0, 1.0}, 0.0, "from 0 to 2.4"},
                 {3, {0.0, 0.2, 0.5}, {0.0, 1.0, 0.0}, 0.0, "on the centreline"},
                 {3, {0.6, 0.8, 1.0}, {1.0, 1.0, 0.0}, 0.0, "inner wall"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        profile_rows rows = {.count = cases[i].count, .t = {cases[i].t}};
        memcpy(rows.x, cases[i].x, sizeof cases[i].x);
        memcpy(rows.u, cases[i].u, sizeof cases[i].u);
        assert_status(set_and_plan(&rows), LNSE_ERROR_ARGUMENT, cases[i].words);
    }
    assert_status(set_and_plan(&(profile_rows){.count = 1000000}), LNSE_ERROR_LIMIT, "100000");
    profile_rows rows = hyperbolic_rows();
    assert_true(fail_each_allocation(set_and_plan, &rows) > 10);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(exact_data_give_third_derivatives_and_few_panels_in_either_order),
        cmocka_unit_test(needlessly_fine_data_do_not_spoil_the_curvature_on_the_wall),
        cmocka_unit_test(rounded_and_noisy_data_are_smoothed_within_their_scatter),
        cmocka_unit_test(sparse_data_do_not_swing_and_their_completion_is_told),
        cmocka_unit_test(a_table_may_cover_either_half_of_the_gap_or_all_of_it),
        cmocka_unit_test(data_that_stop_just_short_of_the_axis_are_carried_to_it),
        cmocka_unit_test(any_table_gives_a_bounded_profile_or_a_refusal),
        cmocka_unit_test(a_bad_table_is_refused_with_its_cause),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

/* Identities of finite liners on seeded random ducts. An argument gives another first seed, and a
 * second one the number of ducts. */
#include "support/rows.h"

static uint64_t first_seed = 1;
static uint64_t duct_count = 12;

typedef struct {
    test_case duct;
    lnse_model model;
    double omega, m, length;
    lnse_complex outer, inner;
} random_case;

static lnse_complex random_impedance(uint64_t *seed)
{
    const double resistance = random_logarithmic(seed, 0.3, 4.0);
    return CMPLX(resistance, random_uniform(seed, -4.0, 2.0));
}

static random_case draw(uint64_t index)
{
    static const lnse_model models[] = {LNSE_MODEL_LNSE,    LNSE_MODEL_MYERS, LNSE_MODEL_LEE,
                                        LNSE_MODEL_HF,      LNSE_MODEL_LNSE,  LNSE_MODEL_OD,
                                        LNSE_MODEL_RESOLVED};
    uint64_t seed = 0x9E3779B97F4A7C15U * (first_seed + index);
    random_case c = {.duct.geometry = (lnse_geometry)(index % 3), .model = models[index % 7]};
    c.duct.hub = c.duct.geometry == LNSE_GEOMETRY_ANNULUS ? random_uniform(&seed, 0.2, 0.7) : 0.0;
    c.duct.mach = random_uniform(&seed, 0.05, 0.6) * (index % 4 == 3 ? -1.0 : 1.0);
    c.duct.delta = random_logarithmic(&seed, 2e-3, 1e-2) * (1.0 - c.duct.hub);
    c.duct.reynolds = random_logarithmic(&seed, 1e5, 3e7);
    c.omega = random_logarithmic(&seed, 1.0, 25.0);
    c.m = floor(random_uniform(&seed, 0.0, 0.5 * c.omega));
    c.length = random_logarithmic(&seed, 0.1, 4.0);
    c.outer = random_impedance(&seed);
    c.inner =
        c.duct.geometry != LNSE_GEOMETRY_CYLINDER && index % 2 == 1 ? random_impedance(&seed) : 0.0;
    return c;
}

static test_row whole(const random_case *c)
{
    return (test_row){{{c->length, c->outer, c->inner}}};
}

/* The largest difference between two matrices, over the first one's error or, if `absolute`, 1. */
static double difference(const lnse_plan *plan, const lnse_scattering *a, const lnse_scattering *b,
                         bool absolute)
{
    const size_t size = 2 * lnse_plan_order_count(plan);
    double worst = 0.0;
    for (size_t i = 0; i < size * size; i++) {
        const matrix_entry first = entry_of(a, i / size, i % size, LNSE_NORMALISATION_POWER);
        const matrix_entry second = entry_of(b, i / size, i % size, LNSE_NORMALISATION_POWER);
        worst = fmax(worst, cabs(first.value - second.value) / (absolute ? 1.0 : first.error));
    }
    return worst;
}

static void check_halves(const lnse_plan *plan, const random_case *c, const lnse_scattering *one)
{
    const test_row halves = {
        {{0.3 * c->length, c->outer, c->inner}, {0.7 * c->length, c->outer, c->inner}}};
    lnse_scattering *two = scatter(plan, halves, LNSE_INSTABILITY_DAMP);
    assert_below(difference(plan, one, two, true), 1e-8);
    assert_int_equal(lnse_scattering_loop_gain(one) >= 1.0, lnse_scattering_loop_gain(two) >= 1.0);
    lnse_scattering_destroy(two);
}

/* One that is all but hard goes the way of every other liner. */
static void check_hard(const lnse_plan *plan, const random_case *c, lnse_complex impedance)
{
    const test_row row = {{{c->length, impedance, c->inner != 0.0 ? impedance : 0.0}}};
    lnse_scattering *s = scatter(plan, row, LNSE_INSTABILITY_DAMP);
    const size_t size = 2 * lnse_plan_order_count(plan);
    for (size_t i = 0; i < size * size; i++) {
        const size_t in = i / size;
        lnse_complex k = 0.0;
        assert_ok(lnse_plan_mode(plan, in % 2 == 0 ? DOWN : UP, in / 2, &k, NULL, test_report()));
        const lnse_complex passed = cexp(-times_i(k) * (in % 2 == 0 ? c->length : -c->length));
        const matrix_entry entry = entry_of(s, in, i % size, LNSE_NORMALISATION_POWER);
        assert_below(cabs(entry.value - (in == i % size ? passed : 0.0)), 1e-8);
    }
    lnse_scattering_destroy(s);
}

static void check_estimate(const lnse_plan *plan, const random_case *c, const lnse_scattering *s)
{
    lnse_plan *finer = plan_of(c->duct, c->model, c->omega, c->m, 1e-7);
    lnse_scattering *truth = scatter(finer, whole(c), LNSE_INSTABILITY_DAMP);
    assert_below(difference(plan, s, truth, false), 3.0);
    const test_balance found = balance_of(s, UP, 0);
    const test_balance right = balance_of(truth, UP, 0);
    assert_below(fabs(found.decibels - right.decibels), 3.0 * found.decibel_error);
    assert_below(fabs(found.absorbed - right.absorbed), 3.0 * found.error);
    lnse_scattering_destroy(truth);
    lnse_plan_destroy(finer);
}

TEST(halves_hard_walls_and_estimates)
{
    size_t accurate = 0;
    for (uint64_t i = 0; i < duct_count; i++) {
        const random_case c = draw(i);
        lnse_plan *plan = plan_of(c.duct, c.model, c.omega, c.m, 0.0);
        lnse_scattering *s = scatter(plan, whole(&c), LNSE_INSTABILITY_DAMP);
        accurate += entry_of(s, 0, 0, LNSE_NORMALISATION_POWER).error < 1e-5;
        check_halves(plan, &c, s);
        check_hard(plan, &c, 0.0);
        check_hard(plan, &c, 1e13);
        check_estimate(plan, &c, s);
        lnse_scattering_destroy(s);
        lnse_plan_destroy(plan);
    }
    print_message("%zu of %zu within the default tolerance\n", accurate, (size_t)duct_count);
    assert_true(10 * accurate >= 9 * duct_count);
}

TEST(without_flow_or_viscosity_it_is_reciprocal_and_reactance_loses_nothing)
{
    for (uint64_t i = 0; i < duct_count; i++) {
        random_case c = draw(i);
        c.duct.mach = c.duct.reynolds = 0.0;
        lnse_plan *plan =
            plan_of(c.duct, i % 4 == 0 ? LNSE_MODEL_LEE : LNSE_MODEL_MYERS, c.omega, c.m, 0.0);
        const test_row row = {{{c.length, c.outer, c.inner}, {0.2, 0.0}, {0.5, 2.0 * c.outer}}};
        const test_row reactive = {{{c.length, times_i(cimag(c.outer)), times_i(cimag(c.inner))},
                                    {0.5, CMPLX(0.0, -1.0)}}};
        lnse_scattering *s = scatter(plan, row, LNSE_INSTABILITY_DAMP);
        lnse_scattering *lossless = scatter(plan, reactive, LNSE_INSTABILITY_DAMP);
        const size_t size = 2 * lnse_plan_order_count(plan);
        for (size_t n = 0; n < size * size; n++) {
            const matrix_entry there = entry_of(s, n / size, n % size, LNSE_NORMALISATION_POWER);
            const matrix_entry back =
                entry_of(s, (n % size) ^ 1U, (n / size) ^ 1U, LNSE_NORMALISATION_POWER);
            assert_below(cabs(there.value - back.value), 2e-6);
        }
        for (size_t n = 0; n < size; n++) {
            const test_balance b = balance_of(lossless, n % 2 == 0 ? DOWN : UP, n / 2);
            assert_below(fabs(b.absorbed), fmin(3.0 * b.error, 1e-5));
        }
        lnse_scattering_destroy(s);
        lnse_scattering_destroy(lossless);
        lnse_plan_destroy(plan);
    }
}

TEST(reversing_the_flow_and_the_row_swaps_the_directions)
{
    test_case duct = {.mach = 0.5, .delta = 0.01, .reynolds = 1e6};
    const lnse_complex unstable = CMPLX(0.3, -0.2);
    lnse_plan *plan = plan_of(duct, LNSE_MODEL_LNSE, 2.5, 0.0, 0.0);
    duct.mach = -duct.mach;
    lnse_plan *mirror = plan_of(duct, LNSE_MODEL_LNSE, 2.5, 0.0, 0.0);
    for (lnse_instability how = 0; how <= LNSE_INSTABILITY_KEEP; how++) {
        lnse_scattering *a = scatter(plan, (test_row){{{0.8, unstable}, {0.5, 2.0}}}, how);
        lnse_scattering *b = scatter(mirror, (test_row){{{0.5, 2.0}, {0.8, unstable}}}, how);
        for (size_t n = 0; n < 4; n++) {
            assert_close(entry_of(a, n / 2, n % 2, LNSE_NORMALISATION_PRESSURE).value,
                         entry_of(b, 1 - n / 2, 1 - n % 2, LNSE_NORMALISATION_PRESSURE).value,
                         1e-5);
        }
        assert_true(lnse_scattering_growing_count(a) > 0);
        assert_close(lnse_scattering_loop_gain(a), lnse_scattering_loop_gain(b), 1e-3);
        lnse_scattering_destroy(a);
        lnse_scattering_destroy(b);
    }
    lnse_plan_destroy(plan);
    lnse_plan_destroy(mirror);
}

/* The least attenuation of sound one way in the endless duct, and the next least, in dB. */
static void least_damped(const random_case *c, lnse_direction direction, double rates[2])
{
    test_case lined = c->duct;
    lined.impedance = c->outer;
    lined.inner_impedance = c->inner;
    const double reach = 1.5 * c->omega / (1.0 - fabs(lined.mach));
    const double against = -copysign(reach + 3.0, lined.mach);
    const double with = copysign(fmin(reach, 0.9 * c->omega / fabs(lined.mach)), lined.mach);
    const double box[] = {fmin(against, with), fmax(against, with), -12.0, 12.0};
    lnse_solver *solver = case_solver(lined, c->model);
    lnse_finder *finder = NULL;
    lnse_modes *modes = NULL;
    assert_ok(lnse_finder_create(&finder, test_report()));
    assert_ok(lnse_finder_set_box(finder, box, test_report()));
    assert_ok(lnse_find_wavenumbers(solver, finder, c->omega, c->m, &modes, test_report()));
    rates[0] = rates[1] = 100.0;
    for (size_t i = lnse_modes_count(modes); i-- > 0;) {
        lnse_direction own = LNSE_DIRECTION_UNKNOWN;
        assert_ok(lnse_modes_class(modes, i, &own, NULL, NULL, test_report()));
        if (own == direction) {
            rates[1] = rates[0];
            assert_ok(lnse_modes_attenuation(modes, i, &rates[0], test_report()));
        }
    }
    lnse_modes_destroy(modes);
    lnse_finder_destroy(finder);
    lnse_solver_destroy(solver);
}

/* Against the flow, since with it the convected waves outlast the sound. */
TEST(a_long_liner_decays_as_its_least_damped_mode)
{
    size_t checked = 0;
    for (uint64_t i = 0; i < duct_count; i++) {
        random_case c = draw(i);
        const lnse_direction direction = c.duct.mach > 0.0 ? UP : DOWN;
        double rates[2];
        least_damped(&c, direction, rates);
        /* Long enough for the next mode to be 90 dB behind. */
        const double length = 90.0 / (rates[1] - rates[0]);
        if (length > 400.0 || length * rates[0] > 600.0) {
            continue;
        }
        lnse_plan *plan = plan_of(c.duct, c.model, c.omega, c.m, 0.0);
        double losses[2];
        for (int n = 0; n < 2; n++) {
            c.length = (n + 1) * fmax(length, 60.0 / rates[0] > 400.0 ? 400.0 : 60.0 / rates[0]);
            lnse_scattering *s = scatter(plan, whole(&c), LNSE_INSTABILITY_DAMP);
            losses[n] = balance_of(s, direction, 0).decibels;
            lnse_scattering_destroy(s);
        }
        assert_close((losses[1] - losses[0]) / (0.5 * c.length), rates[0], 2e-3);
        lnse_plan_destroy(plan);
        checked++;
    }
    assert_true(2 * checked > duct_count);
}

int main(int count, char **arguments)
{
    first_seed = count > 1 ? strtoull(arguments[1], NULL, 10) : first_seed;
    duct_count = count > 2 ? strtoull(arguments[2], NULL, 10) : duct_count;
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(halves_hard_walls_and_estimates),
        cmocka_unit_test(without_flow_or_viscosity_it_is_reciprocal_and_reactance_loses_nothing),
        cmocka_unit_test(reversing_the_flow_and_the_row_swaps_the_directions),
        cmocka_unit_test(a_long_liner_decays_as_its_least_damped_mode),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

/* Seeded random calls over the documented range and beyond it. Each must give a result whose
 * error is as docs/validation.md says, or a status with a message. ROBUSTNESS_CASES sets a longer
 * run. */
#include "support/cases.h"

typedef struct {
    uint64_t seed;
    double mach;
    lnse_model model;
    lnse_duct *duct;
    lnse_solver *solver;
    lnse_complex omega, k;
    double m;
    bool optimistic; /* the impedance was outside its stated error */
} trial;

static size_t pick(trial *t, size_t count)
{
    return (size_t)random_uniform(&t->seed, 0.0, (double)count);
}

/* Mostly in the usual range, and now and then far outside it. */
static double magnitude(trial *t, double low, double high)
{
    const double extremes[] = {0.0,        -0.0,       1e-300,     low * 1e-6,
                               low * 1e-2, high * 1e1, high * 1e6, 1e300};
    return pick(t, 12) == 0 ? extremes[pick(t, COUNT_OF(extremes))]
                            : random_logarithmic(&t->seed, low, high);
}

static bool gave_result(lnse_status status)
{
    assert_true(status == LNSE_OK || lnse_report_message(test_report())[0] != '\0');
    lnse_report_clear(test_report());
    return status >= 0;
}

static lnse_status set_profile(trial *t, lnse_flow *flow)
{
    const double thickness = magnitude(t, 1e-4, 0.1);
    switch (pick(t, 8)) {
    case 0:
        return lnse_flow_set_uniform(flow, LNSE_WALL_BOTH, test_report());
    case 1:
        return lnse_flow_set_parabolic(flow, LNSE_WALL_BOTH, thickness * (double)pick(t, 2),
                                       test_report());
    case 2:
        return lnse_flow_set_power_law(flow, LNSE_WALL_BOTH, 7.0, thickness, test_report());
    case 3:
        return lnse_flow_set_wall_law(flow, LNSE_WALL_BOTH, 0.0, thickness, test_report());
    default:
        return lnse_flow_set_hyperbolic(flow, LNSE_WALL_BOTH, thickness, 0.104, test_report());
    }
}

static lnse_complex random_impedance(trial *t)
{
    return magnitude(t, 0.05, 20.0) * cexp(I * random_uniform(&t->seed, -1.57, 1.57));
}

static bool make_solver(trial *t)
{
    lnse_report *r = test_report();
    const double machs[] = {0.0, -0.0, 1e-9, 0.999, -0.5, random_uniform(&t->seed, 0.05, 0.8)};
    const lnse_geometry geometry = (lnse_geometry)(pick(t, 5) % 3);
    const double hub =
        geometry == LNSE_GEOMETRY_ANNULUS ? fmin(magnitude(t, 0.05, 0.95), 0.9999) : 0.0;
    t->mach = machs[pick(t, 3) == 0 ? pick(t, 5) : 5];
    t->model = (lnse_model)pick(t, LNSE_MODEL_RESOLVED + 1);
    lnse_flow *flow = NULL;
    lnse_liner *liner = NULL;
    assert_ok(lnse_flow_create(NULL, &flow, r));
    assert_ok(lnse_liner_create(NULL, &liner, r));
    const bool made =
        gave_result(lnse_flow_set_mach(flow, t->mach, r)) &&
        gave_result(lnse_flow_set_reynolds(flow, magnitude(t, 1e4, 1e9), r)) &&
        gave_result(set_profile(t, flow)) &&
        (pick(t, 4) == 0 || gave_result(lnse_liner_set_constant(liner, random_impedance(t), r))) &&
        gave_result(lnse_duct_create(geometry, hub, flow, &t->duct, r)) &&
        gave_result(lnse_duct_set_liner(t->duct, LNSE_WALL_BOTH, liner, r)) &&
        gave_result(lnse_solver_create(t->duct, t->model, &t->solver, r));
    lnse_liner_destroy(liner);
    lnse_flow_destroy(flow);
    return made;
}

static void choose_wave(trial *t)
{
    t->omega = magnitude(t, 0.5, 100.0) *
               (pick(t, 4) == 0 ? cexp(I * random_uniform(&t->seed, -PI, PI)) : 1.0);
    t->m = pick(t, 3) == 0 ? 0.0 : floor(magnitude(t, 1.0, 60.0));
    const lnse_complex convected = t->omega / t->mach;
    const double q = random_logarithmic(&t->seed, 1e-3, 30.0);
    const lnse_complex special[] = {0.0,
                                    convected,
                                    convected * (1.0 + q),
                                    convected - I * q,
                                    t->omega / (1.0 + t->mach),
                                    conj(convected * (1.0 + q))};
    const lnse_complex usual = magnitude(t, 0.5, 150.0) * random_complex(&t->seed, 1.0);
    t->k = pick(t, 3) == 0 ? special[pick(t, COUNT_OF(special))] : usual;
}

static bool is_impedance(lnse_complex z)
{
    return !isnan(creal(z)) && isfinite(cimag(z));
}

static void try_impedance(trial *t)
{
    lnse_complex z[2];
    double errors[2];
    for (int fine = 0; fine < 2; fine++) {
        assert_ok(lnse_solver_set_tolerance(t->solver, fine ? 1e-9 : 1e-6, test_report()));
        const lnse_status status =
            lnse_solver_impedance(t->solver, LNSE_WALL_OUTER, t->omega, t->k, t->m, &z[fine],
                                  &errors[fine], test_report());
        if (!gave_result(status)) {
            return;
        }
        assert_true(is_impedance(z[fine]) && errors[fine] >= 0.0);
        assert_true(status != LNSE_OK || errors[fine] <= 1e-6);
    }
    if (is_finite(z[0] + z[1]) && errors[0] + errors[1] < 1e-3) {
        assert_close(z[0], z[1], 10.0 * (errors[0] + errors[1]));
        t->optimistic = cabs(z[0] - z[1]) > (errors[0] + errors[1]) * cabs(z[1]);
    }
}

static void try_shape(trial *t)
{
    const double radii[] = {1.0, 0.99995};
    lnse_complex values[2];
    double error = NAN;
    if (gave_result(lnse_solver_shape(t->solver, t->omega, t->k, t->m, (lnse_field)pick(t, 6), 2,
                                      radii, values, &error, test_report()))) {
        assert_true(is_finite(values[0]) && is_finite(values[1]) && error >= 0.0);
    }
}

static void try_layer(trial *t)
{
    lnse_layer *layer = NULL;
    lnse_complex effective = NAN;
    double error = NAN;
    const lnse_complex z = pick(t, 5) == 0 ? INFINITY : random_impedance(t);
    if (gave_result(lnse_layer_create(t->duct, LNSE_WALL_OUTER, t->model, &layer, test_report())) &&
        gave_result(lnse_layer_effective_impedance(layer, t->omega, t->k, t->m, z, &effective,
                                                   &error, test_report()))) {
        assert_true(is_impedance(effective) && error >= 0.0);
    }
    lnse_layer_destroy(layer);
}

TEST(every_call_gives_a_result_or_a_reason)
{
    const char *wanted = getenv("ROBUSTNESS_CASES");
    const uint64_t cases = wanted != NULL ? strtoull(wanted, NULL, 10) : 300;
    uint64_t solved = 0;
    uint64_t optimistic = 0;
    for (uint64_t seed = 0; seed < cases; seed++) {
        trial t = {.seed = seed};
        if (make_solver(&t)) {
            choose_wave(&t);
            try_impedance(&t);
            try_layer(&t);
            if (seed % 4 == 0) {
                try_shape(&t);
            }
            solved++;
            optimistic += t.optimistic;
        }
        lnse_solver_destroy(t.solver);
        lnse_duct_destroy(t.duct);
    }
    assert_true(2 * solved > cases);
    assert_true(500 * optimistic <= cases);
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(every_call_gives_a_result_or_a_reason)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}

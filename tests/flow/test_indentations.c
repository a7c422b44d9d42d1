#include "duct/duct.h"
#include "flow/indentations.h"
#include "numerics/approx/quadrature.h"
#include "support/flows.h"

enum { POINTS = 16, KINDS = 6, ROWS = 200 };

typedef struct {
    const wall_profile *profile;
    wave w;
    double nodes[POINTS], weights[POINTS];
} integrand;

/* k U'/(omega - U k), whose integral is a logarithm that tells on which side the path went. */
static lnse_complex gauss(const integrand *f, lnse_complex from, lnse_complex to)
{
    lnse_complex sum = 0.0;
    for (int j = 0; j < POINTS; j++) {
        profile_jet jet;
        vscl_profile_jet(f->profile, from + 0.5 * (to - from) * (1.0 + f->nodes[j]), 1, &jet);
        sum += f->weights[j] * f->w.k * jet.u[1] / (f->w.omega - jet.u[0] * f->w.k);
    }
    return 0.5 * (to - from) * sum;
}

static lnse_complex along(const integrand *f, lnse_complex from, lnse_complex to, int depth)
{
    const lnse_complex middle = 0.5 * (from + to);
    const lnse_complex halves = gauss(f, from, middle) + gauss(f, middle, to);
    if (depth == 0 || cabs(halves - gauss(f, from, to)) < 1e-9) {
        return halves;
    }
    return along(f, from, middle, depth - 1) + along(f, middle, to, depth - 1);
}

/* Each indentation must give the value of the real axis, or its limit from Im omega < 0. */
static size_t check_indentations(const wall_profile *profile, wave w)
{
    integrand f = {.profile = profile, .w = w};
    vscl_gauss_rule(POINTS, f.nodes, f.weights);
    profile_indentation indentations[MAX_INDENTATIONS];
    const size_t count = vscl_profile_indentations(profile, w, indentations);
    for (size_t i = 0; i < count; i++) {
        const profile_indentation d = indentations[i];
        assert_true(d.from >= (i > 0 ? indentations[i - 1].to : 0.0) && d.to <= profile->depth);
        profile_point ends[2];
        vscl_profile_at(profile, 2, (double[]){d.from, d.to}, ends);
        const lnse_complex omega = w.omega - CMPLX(0.0, cimag(w.omega / w.k) == 0.0 ? 1e-30 : 0.0);
        const lnse_complex exact = clog(omega / w.k - ends[0].u) - clog(omega / w.k - ends[1].u);
        assert_close(along(&f, d.from, d.apex, 12) + along(&f, d.apex, d.to, 12), exact, 1e-6);
    }
    return count;
}

static int overshooting(double radius, double *velocity, double *temperature, void *context)
{
    const double x = (1.0 - radius) / *(const double *)context;
    *velocity = 1.0 - exp(-x) * cos(2.0 * x);
    *temperature = 1.0;
    return 0;
}

static lnse_duct *duct_of_kind(int kind, double mach)
{
    double delta = 0.01;
    double table[3][ROWS];
    tabulate_hyperbolic(delta, ROWS, table[0], table[1], table[2]);
    const lnse_wall wall = LNSE_WALL_OUTER;
    lnse_flow *flow = flow_of(mach, 1e6);
    assert_ok(kind == 0   ? lnse_flow_set_hyperbolic(flow, wall, delta, 0.104, NULL)
              : kind == 1 ? lnse_flow_set_parabolic(flow, wall, 0.1, NULL)
              : kind == 2 ? lnse_flow_set_power_law(flow, wall, 7.0, 0.0, NULL)
              : kind == 3 ? lnse_flow_set_wall_law(flow, wall, 0.0, 0.3, NULL)
              : kind == 4 ? lnse_flow_set_table(flow, wall, LNSE_COORDINATE_WALL_DISTANCE, ROWS,
                                                table[0], table[1], table[2], NULL)
                          : lnse_flow_set_profile_callback(flow, overshooting, &delta, NULL));
    lnse_duct *duct = duct_of(flow, LNSE_GEOMETRY_CYLINDER);
    lnse_flow_destroy(flow);
    return duct;
}

TEST(every_point_on_the_cut_gets_a_causal_indentation)
{
    static const double levels[] = {0.05, 0.3, 0.5, 0.76, 0.9, 0.999, 0.99999};
    for (int i = 0; i < 2 * KINDS; i++) {
        const double mach = i % 2 == 0 ? 0.5 : -0.7;
        lnse_duct *duct = duct_of_kind(i / 2, mach);
        for (size_t j = 0; j < 4 * COUNT_OF(levels); j++) {
            const double omega = j % 2 == 0 ? 5.0 : -5.0;
            const double zero = j % 4 < 2 ? 0.0 : -0.0;
            const wave w = {CMPLX(omega, -zero), CMPLX(omega / (mach * levels[j / 4]), zero), 0.0};
            const size_t count = check_indentations(duct->section.profiles[0], w);
            assert_true(i / 2 == KINDS - 1 ? count % 2 == 1 || count == MAX_INDENTATIONS
                                           : count == 1);
        }
        lnse_duct_destroy(duct);
    }
}

TEST(no_indentation_crosses_a_critical_point_off_the_cut)
{
    uint64_t seed = 3;
    for (int kind = 0; kind < KINDS; kind++) {
        const double mach = kind % 2 == 0 ? 0.5 : -0.3;
        lnse_duct *duct = duct_of_kind(kind, mach);
        size_t total = 0;
        for (int i = 0; i < 300; i++) {
            const double level = i % 3 == 0 ? 1.0 - random_logarithmic(&seed, 1e-5, 0.1)
                                            : random_uniform(&seed, -0.1, 1.3);
            const double lean = random_logarithmic(&seed, 1e-10, 1.0) * (i % 2 == 0 ? 1.0 : -1.0);
            const lnse_complex omega = random_complex(&seed, 20.0);
            total += check_indentations(duct->section.profiles[0],
                                        (wave){omega, omega / (mach * CMPLX(level, lean)), 0.0});
        }
        assert_true(total > 150);
        lnse_duct_destroy(duct);
    }
}

TEST(indentations_are_large_and_only_where_needed)
{
    profile_indentation indentations[MAX_INDENTATIONS];
    lnse_duct *duct = duct_of_kind(0, 0.5);
    const wall_profile *profile = duct->section.profiles[0];
    assert_int_equal(vscl_profile_indentations(profile, (wave){5.0, 3.0, 0.0}, indentations), 0);
    assert_int_equal(vscl_profile_indentations(profile, (wave){5.0, 0.0, 0.0}, indentations), 0);
    assert_int_equal(vscl_profile_indentations(profile, (wave){5.0, -30.0, 0.0}, indentations), 0);
    assert_int_equal(
        vscl_profile_indentations(profile, (wave){5.0, CMPLX(3.0, 8.0), 0.0}, indentations), 0);
    static const double ks[] = {10.00001, 12.0, 30.0, 1e7};
    for (size_t i = 0; i < COUNT_OF(ks); i++) {
        assert_int_equal(vscl_profile_indentations(profile, (wave){5.0, ks[i], 0.0}, indentations),
                         1);
        assert_true(cimag(indentations[0].apex) > 0.004);
    }
    lnse_duct_destroy(duct);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_point_on_the_cut_gets_a_causal_indentation),
        cmocka_unit_test(no_indentation_crosses_a_critical_point_off_the_cut),
        cmocka_unit_test(indentations_are_large_and_only_where_needed),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

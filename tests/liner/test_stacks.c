#include "liners.h"

/* The air of new_si_liner. */
#define DENSITY (101325.0 / (287.05 * 293.15))
#define SPEED sqrt(1.4 * 287.05 * 293.15)
#define VISCOSITY (1.458e-6 * pow(293.15, 1.5) / (293.15 + 110.4))

/* In front of a layer with z behind it. */
static lnse_complex through(lnse_complex z, lnse_complex zc, lnse_complex phase)
{
    return zc * (z + I * zc * ctan(phase)) / (zc + I * z * ctan(phase));
}

static void add_random_sheet(lnse_stack *stack, uint64_t *seed)
{
    const double kind = random_uniform(seed, 0.0, 3.0);
    const double hole = random_logarithmic(seed, 1e-4, 3e-3);
    const double thickness = hole * random_uniform(seed, 0.0, 1.0);
    const double open = random_logarithmic(seed, 0.01, 0.3);
    assert_ok(kind < 1.0   ? lnse_stack_add_perforate(stack, hole, thickness, open, test_report())
              : kind < 2.0 ? lnse_stack_add_goodrich(stack, hole, thickness, open, test_report())
                           : lnse_stack_add_mesh(stack, 10.0 * open, 0.01 * hole, 1e3 * thickness,
                                                 test_report()));
}

/* Miki's fit holds for each from 300 Hz to 5 kHz. */
static void add_random_layer(lnse_stack *stack, uint64_t *seed)
{
    const double kind = random_uniform(seed, 0.0, 3.0);
    const double depth = random_logarithmic(seed, 1e-3, 0.1);
    const double cells = random_uniform(seed, 0.5, 1.0);
    const double resistivity = random_logarithmic(seed, 5e3, 3e4);
    const double pore = random_logarithmic(seed, 1e-5, 3e-4);
    assert_ok(kind < 1.0   ? lnse_stack_add_cavity(stack, depth, cells, test_report())
              : kind < 2.0 ? lnse_stack_add_miki(stack, depth, resistivity, cells, test_report())
                           : lnse_stack_add_jca(stack, depth, resistivity, 0.9, 1.0 + cells, pore,
                                                2.0 * pore, cells, test_report()));
}

static lnse_liner *random_liner(uint64_t *seed)
{
    lnse_stack *stack = new_stack();
    for (int i = (int)random_uniform(seed, 0.0, 8.0); i > 0; i--) {
        (random_uniform(seed, 0.0, 1.0) < 0.5 ? add_random_sheet : add_random_layer)(stack, seed);
    }
    add_random_layer(stack, seed);
    return liner_of(stack, random_uniform(seed, -0.6, 0.6), 1e-3);
}

TEST(a_sheet_and_a_cavity_are_the_perforate)
{
    lnse_liner *perforate = new_si_liner(LNSE_IMPEDANCE_RHO_C, LNSE_CONVENTION_PLUS);
    assert_ok(set_gfit_perforate(perforate, 0.3, 1e-3));
    /* Two cavities in a row are one. */
    lnse_stack *stack = new_stack();
    assert_ok(lnse_stack_add_perforate(stack, 1.21e-3, 0.61e-3, 0.063, test_report()));
    assert_ok(lnse_stack_add_cavity(stack, 30e-3, 1.0, test_report()));
    assert_ok(lnse_stack_add_cavity(stack, 8.1e-3, 1.0, test_report()));
    lnse_liner *liner = liner_of(stack, 0.3, 1e-3);
    uint64_t seed = 1;
    for (int i = 0; i < 100; i++) {
        const lnse_complex hertz = random_complex(&seed, 5e3);
        assert_close(impedance_at(liner, hertz), impedance_at(perforate, hertz), 1e-12);
    }
    lnse_liner_destroy(liner);
    lnse_liner_destroy(perforate);
}

TEST(porous_layers_follow_their_formulas)
{
    const double r = 2e4, porosity = 0.94, a = 1.06, viscous = 56e-6, thermal = 110e-6;
    lnse_stack *stack = new_stack();
    assert_ok(lnse_stack_add_miki(stack, 0.02, r, 0.9, test_report()));
    assert_ok(lnse_stack_add_mesh(stack, 0.7, 1e-5, 0.0, test_report()));
    assert_ok(
        lnse_stack_add_jca(stack, 0.03, r, porosity, a, viscous, thermal, 0.8, test_report()));
    assert_ok(lnse_stack_add_cavity(stack, 0.01, 0.7, test_report()));
    lnse_liner *liner = liner_of(stack, 0.5, 1e-3);
    for (int i = 0; i < 20; i++) {
        const lnse_complex f = CMPLX(300.0 + 400.0 * i, -200.0 * (i % 3));
        const lnse_complex omega = 2.0 * PI * f;
        const lnse_complex k = omega / SPEED;
        const lnse_complex rate = I * omega * DENSITY / VISCOSITY;
        const lnse_complex heat = rate * 0.71 * thermal * thermal;
        const lnse_complex shear = 4.0 * rate * pow(a * VISCOSITY / (r * viscous * porosity), 2);
        const lnse_complex rho = a * DENSITY / porosity + r / (I * omega) * csqrt(1.0 + shear);
        const lnse_complex bulk =
            1.4 * 101325.0 / porosity / (1.4 - 0.4 / (1.0 + 8.0 / heat * csqrt(1.0 + heat / 16.0)));
        lnse_complex z = -I / ctan(0.01 * k) / 0.7;
        z = through(z, csqrt(rho * bulk) / (0.8 * DENSITY * SPEED),
                    0.03 * omega * csqrt(rho / bulk));
        z = through(z + 0.7 + 1e-5 * I * omega,
                    (1.0 + CMPLX(0.070, -0.107) * cpow(f / r, -0.632)) / 0.9,
                    0.02 * k * (1.0 + CMPLX(0.109, -0.160) * cpow(f / r, -0.618)));
        assert_close(impedance_at(liner, f), z, 1e-12);
    }
    assert_false(warned(LNSE_WARNING_FIT));
    impedance_at(liner, 199.0);
    assert_true(warned(LNSE_WARNING_FIT));
    assert_true(isinf(creal(impedance_at(liner, 0.0))));
    lnse_liner_destroy(liner);
}

TEST(passive_parts_make_a_passive_stack)
{
    uint64_t seed = 2;
    for (int i = 0; i < 500; i++) {
        lnse_liner *liner = random_liner(&seed);
        const double hertz = random_logarithmic(&seed, 300.0, 5e3);
        assert_true(creal(impedance_at(liner, CMPLX(hertz, -random_uniform(&seed, 1.0, hertz)))) >
                    0.0);
        for (int loud = 0; loud < 2; loud++) {
            const lnse_complex z = impedance_at(liner, hertz);
            double absorption = NAN;
            assert_ok(lnse_liner_absorption(liner, hertz, &absorption, test_report()));
            assert_below(-creal(z), 1e-12 * cabs(z));
            assert_below(fabs(absorption - 1.0 + abs_squared((z - 1.0) / (z + 1.0))), 1e-12);
            assert_ok(
                lnse_liner_set_level(liner, random_uniform(&seed, 80.0, 190.0), test_report()));
        }
        lnse_liner_destroy(liner);
    }
}

/* Cauchy's mean holds on a circle round 0 that passes under the cut, or one below 0 if the cut
 * starts there, only if p and v have no pole or cut inside. */
TEST(the_state_is_analytic_off_the_declared_cut)
{
    enum { POINTS = 512 };
    uint64_t seed = 3;
    for (int i = 0; i < 60; i++) {
        lnse_liner *liner = random_liner(&seed);
        const double cut = fmin(vscl_liner_domain(liner).cut, 10.0);
        const lnse_complex centre = CMPLX(0.3, cut - 10.0);
        wall_state mean = {0.0, 0.0};
        wall_state state;
        double size = 0.0;
        for (int j = 0; j < POINTS; j++) {
            const wave w = {centre + 9.5 * cexp(2.0 * PI * I * j / POINTS), 0.0, 0.0};
            assert_ok(vscl_liner_state(liner, w, &state, test_report()));
            mean = (wall_state){mean.p + state.p / POINTS, mean.v + state.v / POINTS};
            size = fmax(size, cabs(state.p) + cabs(state.v));
        }
        assert_ok(vscl_liner_state(liner, (wave){centre, 0.0, 0.0}, &state, test_report()));
        assert_below(cabs(mean.p - state.p) + cabs(mean.v - state.v), 1e-10 * size);
        assert_ok(try_impedance(liner, CMPLX(1e3, -1e8)));
        assert_ok(try_impedance(liner, CMPLX(1e3, 1e8)));
        lnse_liner_destroy(liner);
    }
}

TEST(each_sheet_has_its_own_velocity)
{
    const double slopes[] = {0.8, 2.0};
    const double hertz = 1800.0;
    const double k = 2.0 * PI * hertz / SPEED;
    /* From a velocity of 0.5 m/s in the septum to the pressure on the face, over rho c. */
    const lnse_complex inner = 0.3 + slopes[1] * 0.5 - I / tan(0.015 * k);
    const lnse_complex v = 0.5 * (cos(0.02 * k) + I * inner * sin(0.02 * k));
    const lnse_complex z = 0.1 + slopes[0] * cabs(v) + through(inner, 1.0, 0.02 * k);
    lnse_stack *stack = new_stack();
    assert_ok(lnse_stack_add_mesh(stack, 0.1, 0.0, slopes[0], test_report()));
    assert_ok(lnse_stack_add_cavity(stack, 0.02, 1.0, test_report()));
    assert_ok(lnse_stack_add_mesh(stack, 0.3, 0.0, slopes[1], test_report()));
    assert_ok(lnse_stack_add_cavity(stack, 0.015, 1.0, test_report()));
    lnse_liner *liner = liner_of(stack, 0.0, 0.0);
    const double decibels = 20.0 * log10(cabs(z * v) * DENSITY * SPEED / 2e-5);
    assert_ok(lnse_liner_set_level(liner, decibels, test_report()));
    assert_close(impedance_at(liner, hertz), z, 1e-12);
    assert_close(impedance_at(liner, -hertz), conj(z), 1e-12);
    assert_status(try_impedance(liner, CMPLX(hertz, -1.0)), LNSE_ERROR_UNSUPPORTED, "sound level");
    const double omega = hertz / liner->units.scale[LNSE_QUANTITY_FREQUENCY];
    const lnse_liner held = vscl_liner_held_at(liner, omega);
    assert_close(impedance_at(&held, CMPLX(hertz, -1e-6)), z, 1e-8);
    lnse_liner_destroy(liner);
}

TEST(what_cannot_be_built_is_refused_by_name)
{
    lnse_report *report = test_report();
    lnse_stack *stack = new_stack();
    lnse_liner *liner = new_liner(NULL);
    assert_status(lnse_liner_set_stack(liner, stack, 0, 0, report), LNSE_ERROR_ARGUMENT,
                  "no parts");
    assert_status(lnse_liner_set_level(liner, 140, report), LNSE_ERROR_UNSUPPORTED, "only a stack");
    assert_status(lnse_stack_add_cavity(stack, -1, 1, report), LNSE_ERROR_ARGUMENT, "depth");
    assert_status(lnse_stack_add_cavity(stack, 1, 63, report), LNSE_ERROR_ARGUMENT,
                  "cell_fraction");
    assert_status(lnse_stack_add_goodrich(stack, 1e-3, 1e-3, 6, report), LNSE_ERROR_ARGUMENT,
                  "open_area");
    assert_status(lnse_stack_add_mesh(stack, NAN, 0, 0, report), LNSE_ERROR_ARGUMENT, "resistance");
    assert_status(lnse_stack_add_miki(stack, 1, 0, 1, report), LNSE_ERROR_ARGUMENT, "resistivity");
    assert_status(lnse_stack_add_jca(stack, 1, 1e4, 0.9, 0.5, 1e-4, 1e-4, 1, report),
                  LNSE_ERROR_ARGUMENT, "tortuosity");
    for (int i = 0; i < 8; i++) {
        assert_ok(lnse_stack_add_mesh(stack, 0.25, 0, 0, report));
    }
    assert_status(lnse_stack_add_mesh(stack, 1, 0, 0, report), LNSE_ERROR_LIMIT, "8 are sheets");
    assert_status(lnse_liner_set_stack(liner, stack, 0, 0, report), LNSE_ERROR_ARGUMENT,
                  "ends with a mesh");
    assert_ok(lnse_stack_add_cavity(stack, 0.1, 1, report));
    assert_ok(lnse_liner_set_stack(liner, stack, 0, 0, report));
    assert_status(lnse_liner_set_level(liner, 140, report), LNSE_ERROR_UNSUPPORTED, "SI units");
    assert_ok(lnse_stack_add_miki(stack, 0.1, 1e4, 1, report));
    assert_status(lnse_liner_set_stack(liner, stack, 0, 0, report), LNSE_ERROR_UNSUPPORTED, "Miki");
    assert_close(impedance_at(liner, 3.0), 2.0 - I / tan(0.3), 1e-14);
    lnse_liner_destroy(liner);
    lnse_stack_destroy(stack);
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(a_sheet_and_a_cavity_are_the_perforate),
                                       cmocka_unit_test(porous_layers_follow_their_formulas),
                                       cmocka_unit_test(passive_parts_make_a_passive_stack),
                                       cmocka_unit_test(the_state_is_analytic_off_the_declared_cut),
                                       cmocka_unit_test(each_sheet_has_its_own_velocity),
                                       cmocka_unit_test(what_cannot_be_built_is_refused_by_name)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}

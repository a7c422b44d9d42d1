#include "support/guesses.h"

#include "dispersion/plane.h"

guess_case random_guess_case(uint64_t number, lnse_model model)
{
    uint64_t seed = 1000033 * number + 29;
    guess_case c = {.duct = random_duct(&seed), .model = model};
    c.duct.mach = copysign(random_logarithmic(&seed, 1e-3, 0.8), c.duct.mach);
    c.tolerance = random_logarithmic(&seed, 1e-11, 1e-3);
    c.temporal = happens(&seed, 0.4);
    const double given = happens(&seed, 0.2) ? random_logarithmic(&seed, 1e-3, 0.5)
                                             : random_logarithmic(&seed, 0.5, 100.0);
    c.given = given;
    c.m = floor(random_logarithmic(&seed, 1.0, 31.0)) - 1.0;
    const double speed = c.duct.mach * random_uniform(&seed, 0.05, 1.2);
    const lnse_complex convected = c.temporal ? given * speed : given / speed;
    c.guess = happens(&seed, 0.5) ? convected * CMPLX(1.0, random_uniform(&seed, -0.5, 0.5))
                                  : random_complex(&seed, 2.0 * given + c.m);
    const double miss = random_logarithmic(&seed, 1e-14, 0.1);
    c.miss = miss * cexp(CMPLX(0.0, random_uniform(&seed, -PI, PI)));
    return c;
}

guess_case nearer_case(const guess_case *c, guess_outcome outcome)
{
    guess_case nearer = *c;
    nearer.guess = (outcome.status >= 0 ? outcome.root : c->guess) * (1.0 + c->miss);
    return nearer;
}

/* The count shares nothing with the finder but D, which it asks for at its finest. That is itself
 * no better than LEAST_BOX, relatively, and at a double mode than its square root. The mode can be
 * known better than that, from each of two like walls alone. */
enum { BOX_NODES = 24 };
static const double LEAST_BOX = 1e-11;

/* Where rounding keeps D from a tolerance, or no mesh is fine enough, a looser one can give a
 * better value. So each is tried in turn, until the phase is clear of the error. */
static const double LOOSENING = 10.0, LOOSEST_D = 1e-6, CLEAR_PHASE = 0.1;

/* 0 if D has no value. */
static lnse_complex best_value(dispersion d, wave w)
{
    lnse_complex best = 0.0;
    double least_noise = INFINITY;
    for (d.tolerance = TIGHTEST_D; d.tolerance < LOOSEST_D && least_noise > CLEAR_PHASE;) {
        scaled_value value;
        if (vscl_dispersion_at(&d, w, &value, test_report()) >= 0 &&
            value.error < least_noise * cabs(value.value)) {
            best = value.value;
            least_noise = value.error / cabs(value.value);
        }
        d.tolerance *= LOOSENING;
    }
    return best;
}

/* The zeros of D less its poles in a square; 0 if the phase is not smooth enough to tell. */
static int winding_around(const lnse_solver *solver, root_plane plane, wave w, double half_width)
{
    const dispersion d = vscl_dispersion(solver, cabs(w.omega), cabs(w.k));
    double phase = 0.0;
    lnse_complex before = 0.0;
    for (int j = 0; j <= BOX_NODES; j++) {
        const lnse_complex way = cexp(CMPLX(0.0, 2.0 * PI * j / BOX_NODES));
        const lnse_complex offset = half_width * way / fmax(fabs(creal(way)), fabs(cimag(way)));
        const lnse_complex value =
            best_value(d, plane_wave(plane, w, plane_unknown(plane, w) + offset));
        const double turn = j > 0 ? carg(value / before) : 0.0;
        if (value == 0.0 || !(fabs(turn) < 0.75 * PI)) {
            return 0;
        }
        phase += turn;
        before = value;
    }
    return (int)lround(phase / (2.0 * PI));
}

guess_outcome refine_and_count(const guess_case *c)
{
    lnse_solver *solver = case_solver(c->duct, c->model);
    assert_ok(lnse_solver_set_tolerance(solver, c->tolerance, test_report()));
    lnse_modes *modes = NULL;
    guess_outcome outcome = {
        .status =
            c->temporal
                ? lnse_refine_frequency(solver, c->guess, c->given, c->m, &modes, test_report())
                : lnse_refine_wavenumber(solver, c->given, c->guess, c->m, &modes, test_report())};
    if (outcome.status >= 0) {
        const mode_facts mode = mode_at(modes, 0);
        outcome.root = c->temporal ? mode.omega : mode.k;
        const double size = fmax(cabs(outcome.root), 0.01 * cabs(c->given));
        outcome.error = mode.error * size;
        outcome.confirmed = winding_around(solver, c->temporal ? PLANE_OMEGA : PLANE_K,
                                           (wave){mode.omega, mode.k, c->m},
                                           outcome.error + pow(LEAST_BOX, 1.0 / mode.multiplicity) *
                                                               size) >= mode.multiplicity;
    }
    lnse_modes_destroy(modes);
    lnse_solver_destroy(solver);
    return outcome;
}

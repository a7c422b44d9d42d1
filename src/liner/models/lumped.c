#include "liner/models/lumped.h"

#include "base/check.h"

/* The logarithm of the largest echo: far past where 1 is lost beside it, far short of overflow. */
static const double LARGEST_ECHO = 100.0;

enum { MASS, STIFFNESS, GAIN, DELAY, DAMPING, DIFFUSION };

/* The angular frequency, in the caller's units, of omega = 1. */
static double rate_of(const lnse_liner *liner)
{
    return liner->units.scale[LNSE_QUANTITY_VELOCITY] / liner->units.scale[LNSE_QUANTITY_LENGTH];
}

static double impedance_of(const lnse_liner *liner, double value)
{
    return creal(units_in(&liner->units, LNSE_QUANTITY_IMPEDANCE, value));
}

static lnse_status check_size(const char *name, double value, lnse_report *report)
{
    return vscl_check_range(name, value, 0.0, 1e30, report);
}

/* -i cot(phase) = (1 + echo)/(1 - echo), where the echo exp(-2i phase) is bounded for growing
 * waves. For those that decay too fast for it, only the size of both parts is held back. */
wall_state vscl_cavity_state(lnse_complex series, double gain, lnse_complex phase)
{
    const double growth = fmin(2.0 * cimag(phase), LARGEST_ECHO);
    const double sine = sin(creal(phase));
    const lnse_complex v =
        2.0 * exp(growth) * sine * CMPLX(sine, cos(creal(phase))) - expm1(growth);
    return (wall_state){series * v + gain * (2.0 - v), v};
}

/* A sheet, backed by a cavity, a spring or nothing. */
static lnse_status lumped_state(const lnse_liner *liner, wave w, wall_state *state,
                                lnse_report *report)
{
    (void)report;
    const double *c = liner->parameters;
    const lnse_complex sheet = liner->offset + times_i(w.omega) * c[MASS];
    if (c[GAIN] != 0.0) {
        /* (1 - i) sqrt(omega) is -i sqrt(2i omega), whose cut lies among the decaying waves. */
        const lnse_complex loss = c[DAMPING] + c[DIFFUSION] * csqrt(times_i(w.omega));
        *state = vscl_cavity_state(sheet, c[GAIN], c[DELAY] * w.omega - times_i(loss));
    } else {
        *state = c[STIFFNESS] == 0.0
                     ? (wall_state){sheet, 1.0}
                     : (wall_state){sheet * w.omega - times_i(c[STIFFNESS]), w.omega};
    }
    return LNSE_OK;
}

static lnse_status warn_if_complex(const lnse_liner *liner, lnse_report *report)
{
    if (cimag(liner->offset) != 0.0 && !liner->held) {
        vscl_warn(report, LNSE_WARNING_ACAUSAL,
                  "a constant complex impedance is not causal, so results at complex frequency "
                  "may not be physical");
    }
    return LNSE_OK;
}

static const liner_model CONSTANT = {
    .state = lumped_state, .require_analytic = warn_if_complex, .has_resistance = true};
static const liner_model RESONATOR = {.state = lumped_state, .has_resistance = true};
static const liner_model COTANGENT = {.state = lumped_state};

lnse_status lnse_liner_set_constant(lnse_liner *liner, lnse_complex impedance, lnse_report *report)
{
    REQUIRE(liner);
    TRY(vscl_check_complex("impedance", impedance, report));
    vscl_warn_if_active(creal(impedance), report);
    vscl_liner_reset(liner, &CONSTANT);
    liner->offset = units_in(&liner->units, LNSE_QUANTITY_IMPEDANCE, impedance);
    return LNSE_OK;
}

lnse_status lnse_liner_set_mass_spring_damper(lnse_liner *liner, double resistance, double mass,
                                              double stiffness, lnse_report *report)
{
    REQUIRE(liner);
    TRY(vscl_check_finite("resistance", resistance, report));
    TRY(check_size("mass", mass, report));
    TRY(check_size("stiffness", stiffness, report));
    vscl_warn_if_active(resistance, report);
    vscl_liner_reset(liner, &RESONATOR);
    liner->offset = impedance_of(liner, resistance);
    liner->parameters[MASS] = impedance_of(liner, mass) * rate_of(liner);
    liner->parameters[STIFFNESS] = impedance_of(liner, stiffness) / rate_of(liner);
    return LNSE_OK;
}

lnse_status lnse_liner_set_helmholtz(lnse_liner *liner, double resistance, double mass, double beta,
                                     double depth, double damping, lnse_report *report)
{
    REQUIRE(liner);
    TRY(vscl_check_finite("resistance", resistance, report));
    TRY(check_size("mass", mass, report));
    TRY(check_size("beta", beta, report));
    TRY(vscl_check_positive("depth", depth, report));
    TRY(check_size("damping", damping, report));
    /* The cavity's own resistance is least at its resonances. */
    vscl_warn_if_active(resistance + beta * tanh(0.5 * damping), report);
    vscl_liner_reset(liner, &RESONATOR);
    liner->offset = impedance_of(liner, resistance);
    liner->parameters[MASS] = impedance_of(liner, mass) * rate_of(liner);
    liner->parameters[GAIN] = impedance_of(liner, beta);
    liner->parameters[DELAY] = creal(units_in(&liner->units, LNSE_QUANTITY_LENGTH, depth));
    liner->parameters[DAMPING] = 0.5 * damping;
    return LNSE_OK;
}

lnse_status lnse_liner_set_cotangent(lnse_liner *liner, double a, double b, double c,
                                     lnse_report *report)
{
    REQUIRE(liner);
    TRY(vscl_check_positive("a", a, report));
    TRY(vscl_check_positive("b", b, report));
    TRY(check_size("c", c, report));
    vscl_liner_reset(liner, &COTANGENT);
    liner->domain.cut = 0.0;
    liner->parameters[GAIN] = impedance_of(liner, a);
    liner->parameters[DELAY] = b * rate_of(liner);
    liner->parameters[DIFFUSION] = c * sqrt(2.0 * rate_of(liner));
    return LNSE_OK;
}

lnse_liner vscl_liner_with_impedance(const lnse_liner *liner, lnse_complex impedance)
{
    lnse_liner constant = {.units = liner->units};
    vscl_liner_reset(&constant, &CONSTANT);
    constant.offset = impedance;
    constant.held = vscl_liner_require_analytic(liner, NULL) < 0;
    return constant;
}

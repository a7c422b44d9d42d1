/* The liners that are a formula in a few constants. */
#include "liner/models.h"

#include "base/check.h"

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

void vscl_warn_if_active(double resistance, lnse_report *report)
{
    if (resistance < 0.0) {
        vscl_warn(report, LNSE_WARNING_ACTIVE,
                  "the liner's resistance is %g; a negative resistance feeds energy into the sound",
                  resistance);
    }
}

lnse_status lnse_liner_set_constant(lnse_liner *liner, lnse_complex impedance, lnse_report *report)
{
    REQUIRE(liner);
    TRY(vscl_check_complex("impedance", impedance, report));
    vscl_warn_if_active(creal(impedance), report);
    vscl_liner_reset(liner, LINER_CONSTANT);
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
    vscl_liner_reset(liner, LINER_MASS_SPRING_DAMPER);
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
    vscl_liner_reset(liner, LINER_HELMHOLTZ);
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
    vscl_liner_reset(liner, LINER_COTANGENT);
    liner->parameters[GAIN] = impedance_of(liner, a);
    liner->parameters[DELAY] = b * rate_of(liner);
    liner->parameters[DIFFUSION] = c * sqrt(2.0 * rate_of(liner));
    return LNSE_OK;
}

static lnse_complex sheet_impedance(const lnse_liner *liner, lnse_complex omega)
{
    return liner->offset + times_i(omega) * liner->parameters[MASS];
}

wall_state vscl_oscillator_state(const lnse_liner *liner, lnse_complex omega)
{
    const lnse_complex sheet = sheet_impedance(liner, omega);
    const double stiffness = liner->parameters[STIFFNESS];
    return stiffness == 0.0 ? (wall_state){sheet, 1.0}
                            : (wall_state){sheet * omega - times_i(stiffness), omega};
}

/* -i cot(phase) = (1 + echo)/(1 - echo), where the echo exp(-2i phase) is bounded for growing
 * waves. For those that decay too fast for it, only the size of both parts is held back. */
wall_state vscl_cavity_state(lnse_complex series, double gain, lnse_complex phase)
{
    const double growth = fmin(2.0 * cimag(phase), 100.0);
    const double sine = sin(creal(phase));
    const lnse_complex v =
        2.0 * exp(growth) * sine * CMPLX(sine, cos(creal(phase))) - expm1(growth);
    return (wall_state){series * v + gain * (2.0 - v), v};
}

wall_state vscl_resonator_state(const lnse_liner *liner, lnse_complex omega)
{
    const double *c = liner->parameters;
    if (c[GAIN] == 0.0) {
        return vscl_oscillator_state(liner, omega);
    }
    /* (1 - i) sqrt(omega) is -i sqrt(2i omega), whose cut lies among the decaying waves. */
    const lnse_complex loss = c[DAMPING] + c[DIFFUSION] * csqrt(times_i(omega));
    return vscl_cavity_state(sheet_impedance(liner, omega), c[GAIN],
                             c[DELAY] * omega - times_i(loss));
}

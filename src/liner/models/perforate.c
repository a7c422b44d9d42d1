/* A perforated sheet over a cavity. The formula and its sources are in docs/liners.md. */
#include "base/check.h"
#include "liner/models/lumped.h"
#include "numerics/special/bessel.h"

/* Where the friction in the holes has its first pole. */
static const double FIRST_ZERO_OF_J2 = 5.135622301840683;

enum { DEPTH, MASS, VISCOUS_MASS, DIFFUSION_TIME };

/* Crandall's -i omega J_0(z)/J_2(z) less the inviscid i omega, with z^2 = -i omega time. By the
 * recurrence that is -2i omega J_1/(z J_2), which holds at omega = 0 in this form. */
static lnse_complex tube_friction(double time, lnse_complex omega)
{
    const bessel_pair j2 = vscl_bessel_j(2, -times_i(omega) * time);
    return 2.0 * (2.0 + j2.slope / j2.value) / time;
}

static lnse_status perforate_state(const lnse_liner *liner, wave w, wall_state *state,
                                   lnse_report *report)
{
    (void)report;
    const double *c = liner->parameters;
    const lnse_complex sheet = liner->offset + times_i(w.omega) * c[MASS] +
                               c[VISCOUS_MASS] * tube_friction(c[DIFFUSION_TIME], w.omega);
    *state = vscl_cavity_state(sheet, 1.0, w.omega * c[DEPTH]);
    return LNSE_OK;
}

static const liner_model PERFORATE = {.state = perforate_state};

static lnse_status check_length(const char *name, double metres, double least, lnse_report *report)
{
    return vscl_check_range(name, metres, least, 100.0, report);
}

lnse_status lnse_liner_set_perforate(lnse_liner *liner, double cavity_depth, double hole_diameter,
                                     double sheet_thickness, double open_area, double mach,
                                     double displacement, lnse_report *report)
{
    REQUIRE(liner);
    if (!liner->units.si) {
        return FAIL(report, LNSE_ERROR_UNSUPPORTED,
                    "a perforate needs SI units, which give its lengths and the gas in its holes");
    }
    TRY(check_length("cavity_depth (m)", cavity_depth, 1e-6, report));
    TRY(check_length("hole_diameter (m)", hole_diameter, 1e-6, report));
    TRY(check_length("sheet_thickness (m)", sheet_thickness, 0.0, report));
    TRY(vscl_check_range("open_area (a fraction)", open_area, 1e-6, 0.9, report));
    TRY(vscl_check_range("mach", mach, -0.999, 0.999, report));
    TRY(check_length("displacement (m)", displacement, 0.0, report));
    const double length = liner->units.length;
    const double diameter = hole_diameter / length;
    const double thickness = sheet_thickness / length;
    const double speed = fabs(mach);
    const double end_correction = 8.0 * diameter / (3.0 * PI) * (1.0 - 0.71 * sqrt(open_area)) /
                                  (1.0 + 305.0 * speed * speed * speed);
    vscl_liner_reset(liner, &PERFORATE);
    liner->offset = speed / (open_area * (2.0 + 1.256 * displacement / hole_diameter));
    liner->parameters[DEPTH] = cavity_depth / length;
    liner->parameters[MASS] = (thickness + end_correction) / open_area;
    liner->parameters[VISCOUS_MASS] = (thickness + diameter) / open_area;
    liner->parameters[DIFFUSION_TIME] = 0.25 * diameter * diameter * liner->units.reynolds;
    liner->domain.cut = FIRST_ZERO_OF_J2 * FIRST_ZERO_OF_J2 / liner->parameters[DIFFUSION_TIME];
    return LNSE_OK;
}

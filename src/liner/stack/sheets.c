/* The parts of a stack that are thin: they add their impedance to that behind them. */
#include "base/check.h"
#include "liner/stack/part.h"
#include "numerics/special/bessel.h"

/* Where the friction in the holes has its first pole. */
static const double FIRST_ZERO_OF_J2 = 5.135622301840683;

/* Goodrich's loss of attached mass in loud sound, in m for each m/s. */
static const double GOODRICH_MASS_SLOPE = -2.07e-5;

enum { HOLE, THICKNESS, OPEN_AREA };
enum { RESISTANCE, MASS, VISCOUS_MASS, DIFFUSION_TIME };

/* Crandall's -i omega J_0(z)/J_2(z) less the inviscid i omega, with z^2 = -i omega time. By the
 * recurrence that is -2i omega J_1/(z J_2), which holds at omega = 0 in this form. */
static lnse_complex tube_friction(double time, lnse_complex omega)
{
    const bessel_pair j2 = vscl_bessel_j(2, -times_i(omega) * time);
    return 2.0 * (2.0 + j2.slope / j2.value) / time;
}

static part_matrix sheet_matrix(const stack_part *part, lnse_complex omega)
{
    const double *c = part->constants;
    const lnse_complex friction =
        c[VISCOUS_MASS] > 0.0 ? c[VISCOUS_MASS] * tube_friction(c[DIFFUSION_TIME], omega) : 0.0;
    return (part_matrix){1.0, c[RESISTANCE] + times_i(omega) * c[MASS] + friction, 0.0, 0.0};
}

/* What both models of a perforated sheet share: all but its masses. */
static void prepare_holes(const double values[], const lnse_units *units, grazing_flow flow,
                          stack_part *part)
{
    const double open = values[OPEN_AREA];
    const double diameter = values[HOLE] / units->length;
    part->constants[RESISTANCE] =
        flow.mach / (open * (2.0 + 1.256 * flow.displacement / values[HOLE]));
    part->constants[DIFFUSION_TIME] = 0.25 * diameter * diameter * units->reynolds;
    part->cut = FIRST_ZERO_OF_J2 * FIRST_ZERO_OF_J2 / part->constants[DIFFUSION_TIME];
    part->discharge =
        0.80695 * sqrt(pow(open, 0.1) * exp(0.5072 * values[THICKNESS] / values[HOLE]));
    const double jet_area = part->discharge * open;
    part->resistance_slope = 1.336541 * (1.0 - open * open) / (2.0 * jet_area * jet_area);
}

/* The flow blows the end correction away, by this factor. */
static double blowing(grazing_flow flow)
{
    return 1.0 + 305.0 * flow.mach * flow.mach * flow.mach;
}

static void prepare_perforate(const double values[], const lnse_units *units, grazing_flow flow,
                              stack_part *part)
{
    const double open = values[OPEN_AREA];
    const double diameter = values[HOLE] / units->length;
    const double thickness = values[THICKNESS] / units->length;
    const double end_correction =
        8.0 * diameter / (3.0 * PI) * (1.0 - 0.71 * sqrt(open)) / blowing(flow);
    prepare_holes(values, units, flow, part);
    part->constants[MASS] = (thickness + end_correction) / open;
    part->constants[VISCOUS_MASS] = (thickness + diameter) / open;
}

static void prepare_goodrich(const double values[], const lnse_units *units, grazing_flow flow,
                             stack_part *part)
{
    const double open = values[OPEN_AREA];
    const double end_correction = values[HOLE] * (1.0 - 0.7 * sqrt(open)) / blowing(flow);
    prepare_holes(values, units, flow, part);
    part->constants[MASS] = (values[THICKNESS] + end_correction) / (open * units->length);
    part->constants[VISCOUS_MASS] = part->constants[MASS];
    part->mass_slope =
        GOODRICH_MASS_SLOPE * units->scale[LNSE_QUANTITY_VELOCITY] / (open * open * units->length);
}

static void prepare_mesh(const double values[], const lnse_units *units, grazing_flow flow,
                         stack_part *part)
{
    enum { SLOPE = MASS + 1 };
    (void)flow;
    const double impedance = units->scale[LNSE_QUANTITY_IMPEDANCE];
    const double speed = units->scale[LNSE_QUANTITY_VELOCITY];
    part->constants[RESISTANCE] = values[RESISTANCE] / impedance;
    part->constants[MASS] = values[MASS] / impedance * speed / units->scale[LNSE_QUANTITY_LENGTH];
    part->resistance_slope = values[SLOPE] / impedance * speed;
}

static const part_kind PERFORATE = {"perforate", true, true, prepare_perforate, sheet_matrix};
static const part_kind GOODRICH = {"Goodrich sheet", true, true, prepare_goodrich, sheet_matrix};
static const part_kind MESH = {"mesh", true, false, prepare_mesh, sheet_matrix};

static lnse_status add_perforated(lnse_stack *stack, given_part sheet, lnse_report *report)
{
    TRY(vscl_check_liner_length("hole_diameter (m)", sheet.values[HOLE], 1e-6, report));
    TRY(vscl_check_liner_length("sheet_thickness (m)", sheet.values[THICKNESS], 0.0, report));
    TRY(vscl_check_range("open_area (a fraction)", sheet.values[OPEN_AREA], 1e-6, 0.9, report));
    return vscl_stack_add(stack, sheet, report);
}

lnse_status lnse_stack_add_perforate(lnse_stack *stack, double hole_diameter,
                                     double sheet_thickness, double open_area, lnse_report *report)
{
    return add_perforated(
        stack, (given_part){&PERFORATE, {hole_diameter, sheet_thickness, open_area}}, report);
}

lnse_status lnse_stack_add_goodrich(lnse_stack *stack, double hole_diameter, double sheet_thickness,
                                    double open_area, lnse_report *report)
{
    return add_perforated(
        stack, (given_part){&GOODRICH, {hole_diameter, sheet_thickness, open_area}}, report);
}

lnse_status lnse_stack_add_mesh(lnse_stack *stack, double resistance, double mass, double slope,
                                lnse_report *report)
{
    TRY(vscl_check_range("resistance", resistance, 0.0, 1e12, report));
    TRY(vscl_check_range("mass", mass, 0.0, 1e12, report));
    TRY(vscl_check_range("slope", slope, 0.0, 1e12, report));
    return vscl_stack_add(stack, (given_part){&MESH, {resistance, mass, slope}}, report);
}

/* The parts of a stack that have depth. Sound crosses each as a plane wave, in cells or pores. */
#include "base/check.h"
#include "liner/models/lumped.h"
#include "liner/stack/part.h"

/* The units hold no Prandtl number, so the gas in the pores has that of air. */
static const double PRANDTL = 0.71;

/* The frequencies, in Hz over Pa s/m^2, of the measurements that Miki fitted. */
static const double MIKI_LOW = 0.01;
static const double MIKI_HIGH = 1.0;

/* The root of x = sqrt(1 - x)/2, where the compressibility of the pores has its pole. */
static const double THERMAL_POLE = 0.3903882032022076;

/* The nepers across a layer from which its matrix is scaled down: far past where the echo is lost,
 * far short of overflow. */
static const double LARGEST_DECAY = 100.0;

/* The places of the given values and, nondimensional, of the constants. The two lengths become the
 * rates at which vorticity and heat fill a pore. */
enum { DEPTH, CELL_FRACTION, RESISTIVITY, POROSITY, TORTUOSITY, VISCOUS, THERMAL, GAMMA };

static void prepare_cavity(const double values[], const lnse_units *units, grazing_flow flow,
                           stack_part *part)
{
    (void)flow;
    part->constants[DEPTH] = values[DEPTH] / units->scale[LNSE_QUANTITY_LENGTH];
    part->constants[CELL_FRACTION] = values[CELL_FRACTION];
}

/* The cosine and i times the sine, each times 2 exp(-i phase), which bounds them for growing waves.
 */
static part_matrix cavity_matrix(const stack_part *part, lnse_complex omega)
{
    const double *c = part->constants;
    const lnse_complex phase = omega * c[DEPTH];
    const wall_state closed = vscl_cavity_state(0.0, 1.0, phase);
    return (part_matrix){closed.p, closed.v / c[CELL_FRACTION], closed.v * c[CELL_FRACTION],
                         -log(2.0) - cimag(phase)};
}

/* A fluid with dp/dx = -drag v and dv/dx = -compliance p. The entries are even in its wavenumber,
 * so the root adds no cut. */
static part_matrix fluid_matrix(const stack_part *part, lnse_complex drag, lnse_complex compliance)
{
    const double *c = part->constants;
    const lnse_complex decay = c[DEPTH] * csqrt(drag * compliance);
    const double excess = fmax(creal(decay) - LARGEST_DECAY, 0.0);
    const lnse_complex reach = c[DEPTH] * (decay != 0.0 ? csinh(decay - excess) / decay : 1.0);
    return (part_matrix){ccosh(decay - excess), drag * reach / c[CELL_FRACTION],
                         compliance * reach * c[CELL_FRACTION], excess};
}

static void prepare_miki(const double values[], const lnse_units *units, grazing_flow flow,
                         stack_part *part)
{
    prepare_cavity(values, units, flow, part);
    /* The omega at which the frequency in Hz equals the resistivity. */
    const double omega =
        2.0 * PI * values[RESISTIVITY] * units->length / units->scale[LNSE_QUANTITY_VELOCITY];
    part->constants[RESISTIVITY] = omega;
    part->low = MIKI_LOW * omega;
    part->high = MIKI_HIGH * omega;
    part->cut = 0.0;
}

/* The powers of Y are continued from positive omega through the growing waves. */
static part_matrix miki_matrix(const stack_part *part, lnse_complex omega)
{
    if (omega == 0.0) {
        /* The drag is infinite, but nothing flows into a hard back. */
        return (part_matrix){1.0, 0.0, 0.0, 0.0};
    }
    const lnse_complex log_y =
        clog(times_i(omega) / part->constants[RESISTIVITY]) - CMPLX(0.0, 0.5 * PI);
    const lnse_complex impedance = 1.0 + CMPLX(0.070, -0.107) * cexp(-0.632 * log_y);
    const lnse_complex ik = times_i(omega) * (1.0 + CMPLX(0.109, -0.160) * cexp(-0.618 * log_y));
    return fluid_matrix(part, ik * impedance, ik / impedance);
}

/* The fluid is that in the pores, whose share of the area joins the cell fraction. */
static void prepare_jca(const double values[], const lnse_units *units, grazing_flow flow,
                        stack_part *part)
{
    prepare_cavity(values, units, flow, part);
    double *c = part->constants;
    const double rho_c = units->scale[LNSE_QUANTITY_DENSITY] * units->scale[LNSE_QUANTITY_VELOCITY];
    const double thermal_length = values[THERMAL] / units->length;
    c[CELL_FRACTION] *= values[POROSITY];
    c[GAMMA] = units->gamma;
    c[RESISTIVITY] = values[RESISTIVITY] * values[POROSITY] * units->length / rho_c;
    c[TORTUOSITY] = values[TORTUOSITY];
    const double ratio = c[RESISTIVITY] * values[VISCOUS] / (2.0 * c[TORTUOSITY] * units->length);
    c[VISCOUS] = ratio * ratio * units->reynolds;
    c[THERMAL] = 16.0 / (PRANDTL * units->reynolds * thermal_length * thermal_length);
    part->cut = fmin(c[VISCOUS], THERMAL_POLE * c[THERMAL]);
}

static part_matrix jca_matrix(const stack_part *part, lnse_complex omega)
{
    const double *c = part->constants;
    const lnse_complex s = times_i(omega);
    const lnse_complex drag = c[TORTUOSITY] * s + c[RESISTIVITY] * csqrt(1.0 + s / c[VISCOUS]);
    const lnse_complex adiabatic = s / (s + 0.5 * c[THERMAL] * csqrt(1.0 + s / c[THERMAL]));
    return fluid_matrix(part, drag, s * (c[GAMMA] - (c[GAMMA] - 1.0) * adiabatic));
}

static const part_kind CAVITY = {"cavity", false, false, prepare_cavity, cavity_matrix};
static const part_kind MIKI = {"Miki layer", false, true, prepare_miki, miki_matrix};
static const part_kind JCA = {"Johnson-Champoux-Allard layer", false, true, prepare_jca,
                              jca_matrix};

static lnse_status add_layer(lnse_stack *stack, given_part layer, lnse_report *report)
{
    const double *values = layer.values;
    TRY(vscl_check_liner_length("depth", values[DEPTH], 1e-6, report));
    TRY(vscl_check_range("cell_fraction", values[CELL_FRACTION], 1e-3, 1.0, report));
    if (layer.kind != &CAVITY) {
        TRY(vscl_check_range("resistivity (Pa s/m^2)", values[RESISTIVITY], 1.0, 1e10, report));
    }
    return vscl_stack_add(stack, layer, report);
}

lnse_status lnse_stack_add_cavity(lnse_stack *stack, double depth, double cell_fraction,
                                  lnse_report *report)
{
    return add_layer(stack, (given_part){&CAVITY, {depth, cell_fraction}}, report);
}

lnse_status lnse_stack_add_miki(lnse_stack *stack, double depth, double resistivity,
                                double cell_fraction, lnse_report *report)
{
    return add_layer(stack, (given_part){&MIKI, {depth, cell_fraction, resistivity}}, report);
}

lnse_status lnse_stack_add_jca(lnse_stack *stack, double depth, double resistivity, double porosity,
                               double tortuosity, double viscous_length, double thermal_length,
                               double cell_fraction, lnse_report *report)
{
    TRY(vscl_check_range("porosity", porosity, 1e-3, 1.0, report));
    TRY(vscl_check_range("tortuosity", tortuosity, 1.0, 100.0, report));
    TRY(vscl_check_range("viscous_length (m)", viscous_length, 1e-8, 0.1, report));
    TRY(vscl_check_range("thermal_length (m)", thermal_length, 1e-8, 0.1, report));
    const given_part layer = {
        &JCA,
        {depth, cell_fraction, resistivity, porosity, tortuosity, viscous_length, thermal_length}};
    return add_layer(stack, layer, report);
}

#include "tracking/vary.h"

#include "base/check.h"

/* Strides. A surface wave scales with delta and with Re^(-1/2), so log Re takes twice that of log
 * delta. The Mach number, and a leg to a hard wall, take a tenth of their whole range. */
static const double LOG_THICKNESS_STRIDE = 0.5, LOG_REYNOLDS_STRIDE = 1.0, UNIT_STRIDE = 0.1;

/* Towards the inviscid limit, the same factor in Re, and a floor so that the path gets there. */
static const double VISCOUS_STRIDE = 0.3, LEAST_VISCOUS_STRIDE = 1e-3;

/* Added to |Z|, so that a path can pass through 0. */
static const double SMALL_IMPEDANCE = 0.2;

static bool is_varied(const variation *path, int wall)
{
    const lnse_duct *duct = &path->base->duct;
    if (path->wall != LNSE_WALL_BOTH) {
        return wall == (int)path->wall;
    }
    if (wall >= section_wall_count(&duct->section)) {
        return false;
    }
    switch (path->parameter) {
    case LNSE_PARAMETER_THICKNESS:
        return duct->section.profiles[wall]->thickness > 0.0;
    case LNSE_PARAMETER_RESISTANCE:
        return !vscl_liner_is_hard(&duct->liners[wall]);
    default:
        return true;
    }
}

static bool heeds_viscosity(const lnse_solver *solver)
{
    const model_traits traits = traits_of(solver->model);
    return traits.viscous ||
           (solver->duct.section.viscosity == 0.0 && traits.shear >= SHEAR_EXPANDED);
}

static lnse_status own_value(const variation *path, int wall, wave w, lnse_complex *value,
                             lnse_report *report)
{
    const lnse_duct *duct = &path->base->duct;
    wall_state state;
    double resistance = 0.0;
    switch (path->parameter) {
    case LNSE_PARAMETER_MACH:
        *value = duct->section.mach;
        return LNSE_OK;
    case LNSE_PARAMETER_REYNOLDS:
        *value = duct->section.viscosity > 0.0 ? 1.0 / duct->section.viscosity : INFINITY;
        return heeds_viscosity(path->base)
                   ? LNSE_OK
                   : FAIL(report, LNSE_ERROR_UNSUPPORTED,
                          "%s has no Reynolds number to vary; use a viscous model, such as lnse",
                          lnse_model_name(path->base->model));
    case LNSE_PARAMETER_THICKNESS:
        *value = duct->section.profiles[wall]->measures[LNSE_THICKNESS_NOMINAL];
        return creal(*value) > 0.0 ? LNSE_OK
                                   : FAIL(report, LNSE_ERROR_UNSUPPORTED,
                                          "the flow has no layer whose thickness could vary");
    case LNSE_PARAMETER_IMPEDANCE:
        TRY(vscl_liner_state(&duct->liners[wall], w, &state, report));
        *value = state.v == 0.0 ? INFINITY : state.p / state.v;
        return LNSE_OK;
    default:
        TRY(vscl_liner_resistance(&duct->liners[wall], &resistance, report));
        *value = resistance;
        return LNSE_OK;
    }
}

lnse_status vscl_variation_begin(const lnse_solver *solver, lnse_parameter parameter,
                                 lnse_wall wall, wave w, variation *path, lnse_report *report)
{
    const bool on_wall = parameter >= LNSE_PARAMETER_THICKNESS;
    *path = (variation){
        .base = solver, .parameter = parameter, .wall = on_wall ? wall : LNSE_WALL_OUTER};
    if (on_wall && wall != LNSE_WALL_BOTH) {
        TRY(vscl_duct_check_wall(&solver->duct, wall, report));
    }
    /* A wall that does not vary carries the other's value. */
    for (int i = 0; i < 2; i++) {
        const int source = is_varied(path, i) ? i : is_varied(path, 1) ? 1 : 0;
        TRY(own_value(path, source, w, &path->to[i], report));
        path->from[i] = path->to[i];
    }
    return LNSE_OK;
}

void vscl_variation_release(variation *path)
{
    lnse_solver_destroy(path->solver);
    path->solver = NULL;
}

static bool is_infinite(lnse_complex value)
{
    return isinf(creal(value));
}

static bool meets_infinity(const variation *path)
{
    return is_infinite(path->from[0]) || is_infinite(path->from[1]) || is_infinite(path->to[0]);
}

static bool is_logarithmic(const variation *path)
{
    return path->parameter == LNSE_PARAMETER_REYNOLDS ||
           path->parameter == LNSE_PARAMETER_THICKNESS;
}

void vscl_variation_aim(variation *path, lnse_complex value)
{
    double length = 0.0;
    for (int wall = 0; wall < 2; wall++) {
        const lnse_complex from = path->to[wall];
        path->from[wall] = from;
        path->to[wall] = value;
        if (is_infinite(from) || is_infinite(value)) {
            length = fmax(length, is_infinite(from) != is_infinite(value) ? 1.0 : 0.0);
        } else {
            length = fmax(length, is_logarithmic(path) ? fabs(log(creal(value) / creal(from)))
                                                       : cabs(value - from));
        }
    }
    path->start = path->end;
    path->end += length;
}

void vscl_variation_jump(variation *path, lnse_complex value)
{
    vscl_variation_release(path);
    path->from[0] = path->from[1] = path->to[0] = path->to[1] = value;
    path->start = path->end = 0.0;
}

/* Viscous effects are power series in this, so a mode that has an inviscid limit runs smoothly
 * into it. */
static double viscous_scale(lnse_complex reynolds)
{
    return pow(creal(reynolds), -0.25);
}

static lnse_complex value_on_wall(const variation *path, int wall, double t)
{
    const lnse_complex from = path->from[wall];
    const lnse_complex to = path->to[wall];
    if (t >= path->end || t <= path->start || from == to) {
        return t >= path->end ? to : from;
    }
    const double s = (t - path->start) / (path->end - path->start);
    if (!is_infinite(from) && !is_infinite(to)) {
        return is_logarithmic(path) ? from * pow(creal(to) / creal(from), s)
                                    : from + s * (to - from);
    }
    const lnse_complex finite = is_infinite(to) ? from : to;
    const double left = is_infinite(to) ? 1.0 - s : s;
    if (path->parameter == LNSE_PARAMETER_REYNOLDS) {
        return finite / pow(left, 4.0);
    }
    return finite == 0.0 ? (1.0 - left) / left : finite / left;
}

lnse_complex vscl_variation_value(const variation *path, double t)
{
    return value_on_wall(path, 0, t);
}

double vscl_variation_stride(const variation *path, double t)
{
    const lnse_complex value = vscl_variation_value(path, t);
    if (path->parameter == LNSE_PARAMETER_REYNOLDS && meets_infinity(path)) {
        const double whole = fmax(viscous_scale(path->from[0]), viscous_scale(path->to[0]));
        return whole > 0.0 ? (VISCOUS_STRIDE * viscous_scale(value) + LEAST_VISCOUS_STRIDE) / whole
                           : 1.0;
    }
    if (is_logarithmic(path)) {
        return path->parameter == LNSE_PARAMETER_REYNOLDS ? LOG_REYNOLDS_STRIDE
                                                          : LOG_THICKNESS_STRIDE;
    }
    if (path->parameter == LNSE_PARAMETER_MACH) {
        return fmin(UNIT_STRIDE, 0.5 * (1.0 - fabs(creal(value))));
    }
    return meets_infinity(path) ? UNIT_STRIDE : 0.5 * (cabs(value) + SMALL_IMPEDANCE);
}

static lnse_status vary_liners(const variation *path, double t, lnse_duct *duct,
                               lnse_report *report)
{
    for (int wall = 0; wall < 2; wall++) {
        const lnse_liner old = duct->liners[wall];
        const lnse_complex value = value_on_wall(path, wall, t);
        if (!is_varied(path, wall)) {
            continue;
        }
        if (path->parameter == LNSE_PARAMETER_RESISTANCE) {
            TRY(vscl_liner_with_resistance(&old, creal(value), &duct->liners[wall], report));
        } else if (is_infinite(value)) {
            duct->liners[wall] = (lnse_liner){.units = old.units};
        } else {
            duct->liners[wall] = vscl_liner_with_impedance(&old, value);
            duct->liners[wall].held = false;
        }
    }
    return LNSE_OK;
}

static lnse_status vary_flow(const variation *path, double t, lnse_duct *duct, lnse_report *report)
{
    const lnse_duct *base = &path->base->duct;
    const duct_parameter parameter = path->parameter == LNSE_PARAMETER_MACH       ? DUCT_MACH
                                     : path->parameter == LNSE_PARAMETER_REYNOLDS ? DUCT_REYNOLDS
                                                                                  : DUCT_THICKNESS;
    const double outer = creal(value_on_wall(path, 0, t));
    const double inner = creal(value_on_wall(path, 1, t));
    if (outer == inner) {
        return vscl_duct_vary(base, parameter, path->wall, outer, duct, report);
    }
    lnse_duct half;
    TRY(vscl_duct_vary(base, parameter, LNSE_WALL_OUTER, outer, &half, report));
    const lnse_status status =
        vscl_duct_vary(&half, parameter, LNSE_WALL_INNER, inner, duct, report);
    vscl_duct_release(&half);
    return status;
}

static lnse_status plan(const variation *path, double t, lnse_solver **solver, lnse_report *report)
{
    const lnse_solver *base = path->base;
    lnse_duct duct = base->duct;
    if (path->parameter >= LNSE_PARAMETER_IMPEDANCE) {
        TRY(vary_liners(path, t, &duct, report));
        return vscl_solver_create_like(base, &duct, base->model, solver, report);
    }
    const bool turns_viscous =
        path->parameter == LNSE_PARAMETER_REYNOLDS && base->model == LNSE_MODEL_LEE;
    TRY(vary_flow(path, t, &duct, report));
    const lnse_status status = vscl_solver_create_like(
        base, &duct, turns_viscous ? LNSE_MODEL_LNSE : base->model, solver, report);
    vscl_duct_release(&duct);
    return status;
}

lnse_status vscl_variation_solver(variation *path, double t, const lnse_solver **solver,
                                  lnse_report *report)
{
    if (path->solver == NULL || path->solver_at != t) {
        lnse_solver *planned = NULL;
        TRY(plan(path, t, &planned, report));
        vscl_variation_release(path);
        path->solver = planned;
        path->solver_at = t;
    }
    *solver = path->solver;
    return LNSE_OK;
}

static double scale_of(const lnse_units *units, lnse_parameter parameter)
{
    switch (parameter) {
    case LNSE_PARAMETER_OMEGA:
        return units->scale[LNSE_QUANTITY_FREQUENCY];
    case LNSE_PARAMETER_K:
        return units->scale[LNSE_QUANTITY_WAVENUMBER];
    case LNSE_PARAMETER_THICKNESS:
        return units->scale[LNSE_QUANTITY_LENGTH];
    case LNSE_PARAMETER_IMPEDANCE:
    case LNSE_PARAMETER_RESISTANCE:
        return units->scale[LNSE_QUANTITY_IMPEDANCE];
    default:
        return 1.0;
    }
}

static lnse_status check_real_value(const lnse_solver *solver, lnse_parameter parameter,
                                    const char *name, lnse_complex given, lnse_report *report)
{
    const double value = creal(given);
    REFUSE_IF(cimag(given) != 0.0, "%s is %g%+gi; this parameter must be real", name, value,
              cimag(given));
    switch (parameter) {
    case LNSE_PARAMETER_MACH:
        return vscl_check_range(name, value, -0.999, 0.999, report);
    case LNSE_PARAMETER_REYNOLDS:
        return vscl_check_range(name, value, 1.0, 1e16, report);
    case LNSE_PARAMETER_THICKNESS:
        TRY(vscl_check_positive(name, value, report));
        return vscl_flow_check_thickness(&solver->duct.flow, name, value, report);
    default:
        return vscl_check_finite(name, value, report);
    }
}

lnse_status vscl_parameter_in(const lnse_solver *solver, lnse_parameter parameter, const char *name,
                              lnse_complex given, lnse_complex *value, lnse_report *report)
{
    const lnse_units *units = &solver->duct.units;
    if (creal(given) == INFINITY &&
        (parameter == LNSE_PARAMETER_REYNOLDS || parameter == LNSE_PARAMETER_IMPEDANCE)) {
        *value = INFINITY;
        return LNSE_OK;
    }
    wave w;
    TRY(vscl_check_complex(name, given, report));
    if (parameter == LNSE_PARAMETER_OMEGA) {
        TRY(vscl_duct_wave(&solver->duct, given, 0.0, 0.0, &w, report));
    } else if (parameter == LNSE_PARAMETER_K) {
        TRY(vscl_duct_wave(&solver->duct, scale_of(units, LNSE_PARAMETER_OMEGA), given, 0.0, &w,
                           report));
    } else if (parameter != LNSE_PARAMETER_IMPEDANCE) {
        TRY(check_real_value(solver, parameter, name, given, report));
    }
    *value = units_conjugate(units, given) / scale_of(units, parameter);
    return LNSE_OK;
}

lnse_complex vscl_parameter_out(const lnse_units *units, lnse_parameter parameter,
                                lnse_complex value)
{
    if (is_infinite(value)) {
        return INFINITY;
    }
    return (cimag(value) == 0.0 ? value : units_conjugate(units, value)) *
           scale_of(units, parameter);
}

/* A liner that is a stack: the product of its parts' matrices, from the hard back to the face. */
#include "base/check.h"
#include "base/memory.h"
#include "liner/liner.h"
#include "liner/stack/part.h"
#include "numerics/roots/real_root.h"

/* A trial velocity is held below this many times c, lest its powers overflow from sheet to sheet.
 * No answer comes near it. */
static const double FASTEST_TRIAL = 1e3;

/* The doublings of a step of one neper that span every amplitude that a double can hold. */
enum { BRACKET_STEPS = 12 };

/* A liner's `data`. Its `parameters` are the sheets' rms velocities, from the back, which count
 * while it has no level. */
typedef struct {
    size_t count;
    stack_part parts[MOST_PARTS];
} stack_data;

_Static_assert((int)MOST_SHEETS <= (int)LINER_PARAMETERS, "each sheet's velocity is a parameter");

/* A stack at one frequency. */
typedef struct {
    const stack_data *stack;
    lnse_complex omega;
    part_matrix matrices[MOST_PARTS];
    double level;
} stack_at;

/* A state on the way to the face, which is the true one over exp(log_scale). */
typedef struct {
    wall_state state;
    double log_scale;
} scaled_state;

static void evaluate_parts(const lnse_liner *liner, lnse_complex omega, stack_at *at)
{
    at->stack = liner->data;
    at->omega = omega;
    at->level = liner->level;
    for (size_t i = 0; i < at->stack->count; i++) {
        const stack_part *part = &at->stack->parts[i];
        at->matrices[i] = part->kind->matrix(part, omega);
    }
}

static scaled_state cross(const stack_at *at, size_t index, double velocity, scaled_state back)
{
    const stack_part *part = &at->stack->parts[index];
    const part_matrix *m = &at->matrices[index];
    const lnse_complex series =
        m->series + velocity * (part->resistance_slope + times_i(at->omega) * part->mass_slope);
    const wall_state front = {m->diagonal * back.state.p + series * back.state.v,
                              m->shunt * back.state.p + m->diagonal * back.state.v};
    const double factor = vscl_state_reduction(front);
    return (scaled_state){{front.p * factor, front.v * factor},
                          back.log_scale + m->log_scale - log(factor)};
}

/* The logarithm of the rms pressure on the face, for that on the back. It sets the velocities. */
static double face_pressure(const stack_at *at, double log_back, double velocities[])
{
    scaled_state s = {{1.0, 0.0}, log_back};
    for (size_t i = at->stack->count; i-- > 0;) {
        double velocity = 0.0;
        if (at->stack->parts[i].kind->is_sheet) {
            velocity = fmin(exp(log(cabs(s.state.v)) + s.log_scale), FASTEST_TRIAL);
            *velocities++ = velocity;
        }
        s = cross(at, i, velocity, s);
    }
    return log(cabs(s.state.p)) + s.log_scale;
}

static double excess_level(double log_back, const void *context)
{
    const stack_at *at = context;
    double velocities[MOST_SHEETS];
    return face_pressure(at, log_back, velocities) - log(at->level);
}

/* The pressure on the back fixes every sheet's velocity in turn, so one real root gives them all.
 */
static void find_velocities(const stack_at *at, double velocities[])
{
    double near = log(at->level);
    for (size_t i = 0; i < at->stack->count; i++) {
        near -= at->matrices[i].log_scale;
    }
    const bool is_loud = excess_level(near, at) > 0.0;
    double step = is_loud ? -1.0 : 1.0;
    for (int i = 0; i < BRACKET_STEPS && (excess_level(near + step, at) > 0.0) == is_loud; i++) {
        near += step;
        step *= 2.0;
    }
    face_pressure(at, vscl_real_root(excess_level, at, near, near + step, 0.0), velocities);
}

static void warn_outside_fit(const lnse_liner *liner, const stack_part *part, lnse_complex omega,
                             lnse_report *report)
{
    const double unit = liner->units.scale[LNSE_QUANTITY_FREQUENCY];
    const double size = cabs(omega);
    if (part->high > 0.0 && (size < part->low || size > part->high)) {
        vscl_warn(report, LNSE_WARNING_FIT,
                  "a %s of this resistivity is fitted to frequencies from %g to %g, and is used at "
                  "%g; far below them it is not even passive",
                  part->kind->name, unit * part->low, unit * part->high, unit * size);
    }
}

static lnse_status stack_state(const lnse_liner *liner, wave w, wall_state *state,
                               lnse_report *report)
{
    stack_at at;
    evaluate_parts(liner, w.omega, &at);
    double found[MOST_SHEETS] = {0.0};
    if (liner->level > 0.0) {
        find_velocities(&at, found);
    }
    const double *velocities = liner->level > 0.0 ? found : liner->parameters;
    scaled_state s = {{1.0, 0.0}, 0.0};
    for (size_t i = at.stack->count; i-- > 0;) {
        const stack_part *part = &at.stack->parts[i];
        warn_outside_fit(liner, part, w.omega, report);
        s = cross(&at, i, part->kind->is_sheet ? *velocities++ : 0.0, s);
    }
    *state = s.state;
    return LNSE_OK;
}

static lnse_status refuse_level(const lnse_liner *liner, lnse_report *report)
{
    return liner->level == 0.0
               ? LNSE_OK
               : FAIL(report, LNSE_ERROR_UNSUPPORTED,
                      "a sound level fixes the velocity in a sheet at one real frequency, so this "
                      "liner has no value at a complex one; leave the level out");
}

static const liner_model STACK = {
    .state = stack_state, .require_analytic = refuse_level, .fitted = true};

bool vscl_liner_is_nonlinear(const lnse_liner *liner)
{
    const stack_data *stack = liner->data;
    bool has_slope = false;
    for (size_t i = 0; liner->model == &STACK && liner->units.si && i < stack->count; i++) {
        has_slope = has_slope || stack->parts[i].resistance_slope > 0.0 ||
                    stack->parts[i].mass_slope != 0.0;
    }
    return has_slope;
}

lnse_liner vscl_liner_held_at(const lnse_liner *liner, double omega)
{
    lnse_liner held = *liner;
    if (liner->level > 0.0) {
        stack_at at;
        evaluate_parts(liner, omega, &at);
        find_velocities(&at, held.parameters);
        held.level = 0.0;
    }
    return held;
}

static lnse_status check_stack(const lnse_stack *stack, const lnse_units *units,
                               lnse_report *report)
{
    REFUSE_IF(stack->count == 0, "the stack has no parts; add one");
    for (size_t i = 0; i < stack->count; i++) {
        if (stack->parts[i].kind->needs_si && !units->si) {
            return FAIL(report, LNSE_ERROR_UNSUPPORTED,
                        "a %s needs SI units, which give its lengths and the gas in it",
                        stack->parts[i].kind->name);
        }
    }
    const part_kind *last = stack->parts[stack->count - 1].kind;
    REFUSE_IF(last->is_sheet,
              "the stack ends with a %s, through which nothing flows on the hard back; the parts "
              "go from the face to the back",
              last->name);
    return LNSE_OK;
}

lnse_status lnse_liner_set_stack(lnse_liner *liner, const lnse_stack *stack, double mach,
                                 double displacement, lnse_report *report)
{
    REQUIRE(liner);
    REQUIRE(stack);
    TRY(check_stack(stack, &liner->units, report));
    TRY(vscl_check_range("mach", mach, -0.999, 0.999, report));
    TRY(vscl_check_liner_length("displacement (m)", displacement, 0.0, report));
    stack_data *data = vscl_shared_allocate(sizeof *data, report);
    REQUIRE_MEMORY(data);
    vscl_liner_reset(liner, &STACK);
    liner->data = data;
    data->count = stack->count;
    for (size_t i = 0; i < stack->count; i++) {
        const given_part *given = &stack->parts[i];
        const grazing_flow flow = {i == 0 ? fabs(mach) : 0.0, displacement};
        data->parts[i] = (stack_part){.kind = given->kind, .cut = INFINITY};
        given->kind->prepare(given->values, &liner->units, flow, &data->parts[i]);
        liner->domain.cut = fmin(liner->domain.cut, data->parts[i].cut);
    }
    return LNSE_OK;
}

lnse_status lnse_liner_set_perforate(lnse_liner *liner, double cavity_depth, double hole_diameter,
                                     double sheet_thickness, double open_area, double mach,
                                     double displacement, lnse_report *report)
{
    REQUIRE(liner);
    lnse_stack stack = {0};
    if (!liner->units.si) {
        return FAIL(report, LNSE_ERROR_UNSUPPORTED,
                    "a perforate needs SI units, which give its lengths and the gas in its holes");
    }
    TRY(vscl_check_liner_length("cavity_depth (m)", cavity_depth, 1e-6, report));
    TRY(lnse_stack_add_perforate(&stack, hole_diameter, sheet_thickness, open_area, report));
    TRY(lnse_stack_add_cavity(&stack, cavity_depth, 1.0, report));
    return lnse_liner_set_stack(liner, &stack, mach, displacement, report);
}

lnse_status vscl_level_in(const lnse_units *units, double decibels, double *pressure,
                          lnse_report *report)
{
    static const double REFERENCE_PASCALS = 2e-5;
    if (!units->si) {
        return FAIL(report, LNSE_ERROR_UNSUPPORTED, "a sound level needs SI units");
    }
    TRY(vscl_check_range("the sound level (dB)", decibels, 0.0, 200.0, report));
    *pressure =
        REFERENCE_PASCALS * pow(10.0, decibels / 20.0) / units->scale[LNSE_QUANTITY_PRESSURE];
    return LNSE_OK;
}

lnse_status lnse_liner_set_level(lnse_liner *liner, double decibels, lnse_report *report)
{
    REQUIRE(liner);
    if (liner->model != &STACK) {
        return FAIL(report, LNSE_ERROR_UNSUPPORTED,
                    "only a stack or a perforate depends on the sound level; set one first");
    }
    double pressure = 0.0;
    TRY(vscl_level_in(&liner->units, decibels, &pressure, report));
    const stack_data *stack = liner->data;
    for (size_t i = 0; i < stack->count; i++) {
        if (stack->parts[i].discharge > 1.0) {
            vscl_warn(report, LNSE_WARNING_FIT,
                      "a sheet is so thick for its holes that the fit of their discharge "
                      "coefficient gives %.3g, above 1, so loud sound adds too little resistance",
                      stack->parts[i].discharge);
        }
    }
    liner->level = vscl_liner_is_nonlinear(liner) ? pressure : 0.0;
    return LNSE_OK;
}

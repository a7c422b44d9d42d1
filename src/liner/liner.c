#include "liner/liner.h"

#include "base/check.h"
#include "base/memory.h"

/* A state is kept below this, so that products of several cannot overflow. */
static const double LARGEST_STATE = 1e50;

static const liner_domain WHOLE_PLANE = {INFINITY, 0.0, INFINITY};

void vscl_liner_retain(const lnse_liner *liner)
{
    vscl_shared_retain(liner->data);
}

void vscl_liner_release(const lnse_liner *liner)
{
    vscl_shared_release(liner->data);
}

void vscl_liner_reset(lnse_liner *liner, const liner_model *model)
{
    vscl_liner_release(liner);
    *liner = (lnse_liner){.model = model, .units = liner->units, .domain = WHOLE_PLANE};
}

lnse_status lnse_liner_create(const lnse_units *units, lnse_liner **liner, lnse_report *report)
{
    REQUIRE(liner);
    lnse_liner *created = vscl_allocate(1, sizeof *created, report);
    REQUIRE_MEMORY(created);
    created->units = vscl_units_or_default(units);
    *liner = created;
    return LNSE_OK;
}

void lnse_liner_destroy(lnse_liner *liner)
{
    if (liner != NULL) {
        vscl_liner_release(liner);
        free(liner);
    }
}

bool vscl_liner_is_hard(const lnse_liner *liner)
{
    return liner->model == NULL;
}

lnse_status lnse_liner_set_hard(lnse_liner *liner, lnse_report *report)
{
    REQUIRE(liner);
    vscl_liner_reset(liner, NULL);
    return LNSE_OK;
}

lnse_status vscl_liner_require_analytic(const lnse_liner *liner, lnse_report *report)
{
    const bool always = liner->model == NULL || liner->model->require_analytic == NULL;
    return always ? LNSE_OK : liner->model->require_analytic(liner, report);
}

liner_domain vscl_liner_domain(const lnse_liner *liner)
{
    return liner->model != NULL ? liner->domain : WHOLE_PLANE;
}

void vscl_warn_if_active(double resistance, lnse_report *report)
{
    if (resistance < 0.0) {
        vscl_warn(report, LNSE_WARNING_ACTIVE,
                  "the liner's resistance is %g; a negative resistance feeds energy into the sound",
                  resistance);
    }
}

double vscl_state_reduction(wall_state state)
{
    const double size = abs_sum(0.25 * state.p) + abs_sum(0.25 * state.v);
    return size > LARGEST_STATE ? LARGEST_STATE / size : 1.0;
}

lnse_status vscl_liner_state(const lnse_liner *liner, wave w, wall_state *state,
                             lnse_report *report)
{
    if (cimag(w.omega) != 0.0) {
        TRY(vscl_liner_require_analytic(liner, report));
    }
    wall_state found = {1.0, 0.0};
    TRY(vscl_liner_is_hard(liner) ? LNSE_OK : liner->model->state(liner, w, &found, report));
    if (!is_finite(found.p) || !is_finite(found.v) || (found.p == 0.0 && found.v == 0.0)) {
        const lnse_complex omega = units_out(&liner->units, LNSE_QUANTITY_FREQUENCY, w.omega);
        return FAIL(report, LNSE_ERROR_SINGULAR,
                    "the liner's impedance overflows at omega = %g%+gi", creal(omega),
                    cimag(omega));
    }
    const double factor = vscl_state_reduction(found);
    *state = (wall_state){found.p * factor, found.v * factor};
    return LNSE_OK;
}

lnse_status lnse_liner_impedance(const lnse_liner *liner, lnse_complex omega, lnse_complex k,
                                 double m, lnse_complex *impedance, lnse_report *report)
{
    REQUIRE(liner);
    REQUIRE(impedance);
    TRY(vscl_check_complex("omega", omega, report));
    TRY(vscl_check_complex("k", k, report));
    TRY(vscl_check_finite("m", m, report));
    const lnse_units *units = &liner->units;
    const wave w = {units_in(units, LNSE_QUANTITY_FREQUENCY, omega),
                    units_in(units, LNSE_QUANTITY_WAVENUMBER, k), m};
    wall_state state;
    TRY(vscl_liner_state(liner, w, &state, report));
    const lnse_complex z = units_out(units, LNSE_QUANTITY_IMPEDANCE, state.p / state.v);
    *impedance = state.v != 0.0 && is_finite(z) ? z : INFINITY;
    return LNSE_OK;
}

lnse_status lnse_liner_absorption(const lnse_liner *liner, double omega, double *absorption,
                                  lnse_report *report)
{
    REQUIRE(liner);
    REQUIRE(absorption);
    TRY(vscl_check_finite("omega", omega, report));
    const wave w = {omega / liner->units.scale[LNSE_QUANTITY_FREQUENCY], 0.0, 0.0};
    wall_state state;
    TRY(vscl_liner_state(liner, w, &state, report));
    /* 1 - |(Z - 1)/(Z + 1)|^2, without its cancellation. At Z = -1 the reflection has no bound. */
    const double incident = abs_squared(state.p + state.v);
    *absorption = incident > 0.0 ? 4.0 * creal(state.p * conj(state.v)) / incident : -INFINITY;
    return LNSE_OK;
}

lnse_status vscl_liner_resistance(const lnse_liner *liner, double *resistance, lnse_report *report)
{
    if (liner->model == NULL || !liner->model->has_resistance) {
        return FAIL(report, LNSE_ERROR_UNSUPPORTED,
                    "this liner has no resistance to vary; only the constant, mass-spring-damper "
                    "and Helmholtz liners have one");
    }
    *resistance = creal(liner->offset);
    return LNSE_OK;
}

lnse_status vscl_liner_with_resistance(const lnse_liner *liner, double resistance,
                                       lnse_liner *changed, lnse_report *report)
{
    double old = 0.0;
    TRY(vscl_liner_resistance(liner, &old, report));
    *changed = *liner;
    changed->offset = CMPLX(resistance, cimag(liner->offset));
    return LNSE_OK;
}

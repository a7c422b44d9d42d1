#include "liner/models.h"

#include "base/check.h"
#include "base/memory.h"

#include <stdlib.h>

void vscl_liner_retain(const lnse_liner *liner)
{
    vscl_shared_retain(liner->data);
}

void vscl_liner_release(const lnse_liner *liner)
{
    vscl_shared_release(liner->data);
}

void vscl_liner_reset(lnse_liner *liner, liner_kind kind)
{
    vscl_liner_release(liner);
    *liner = (lnse_liner){.kind = kind, .units = liner->units};
}

lnse_status lnse_liner_create(const lnse_units *units, lnse_liner **liner, lnse_report *report)
{
    REQUIRE(liner);
    lnse_liner *created = vscl_allocate(1, sizeof *created, report);
    if (created == NULL) {
        return LNSE_ERROR_MEMORY;
    }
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
    return liner->kind == LINER_HARD;
}

lnse_status lnse_liner_set_hard(lnse_liner *liner, lnse_report *report)
{
    REQUIRE(liner);
    vscl_liner_reset(liner, LINER_HARD);
    return LNSE_OK;
}

lnse_status lnse_liner_set_callback(lnse_liner *liner, lnse_impedance_callback callback,
                                    void *context, int analytic, lnse_report *report)
{
    REQUIRE(liner);
    REQUIRE(callback);
    TRY(vscl_check_range("analytic", analytic, 0, 1, report));
    vscl_liner_reset(liner, LINER_CALLBACK);
    liner->callback = callback;
    liner->context = context;
    liner->analytic = analytic == 1;
    return LNSE_OK;
}

lnse_status vscl_liner_require_analytic(const lnse_liner *liner, lnse_report *report)
{
    if (liner->kind == LINER_CALLBACK && !liner->analytic) {
        return FAIL(report, LNSE_ERROR_UNSUPPORTED,
                    "the impedance callback was not declared analytic, so it has no value at "
                    "complex frequency");
    }
    if (liner->kind == LINER_TABLE) {
        vscl_warn(report, LNSE_WARNING_UNFITTED, "the liner's table is not fitted");
        return FAIL(report, LNSE_ERROR_UNSUPPORTED,
                    "a table of impedances has no value at complex frequency; fit it with a "
                    "rational function first");
    }
    if (liner->kind == LINER_CONSTANT && cimag(liner->offset) != 0.0 && !liner->held) {
        vscl_warn(report, LNSE_WARNING_ACAUSAL,
                  "a constant complex impedance is not causal, so results at complex frequency "
                  "may not be physical");
    }
    if (liner->kind == LINER_FIT) {
        vscl_fitted_warn(liner->data, report);
    }
    return LNSE_OK;
}

liner_domain vscl_liner_domain(const lnse_liner *liner)
{
    liner_domain domain = {INFINITY, 0.0, INFINITY};
    if (liner->kind == LINER_COTANGENT) {
        domain.cut = 0.0;
    } else if (liner->kind == LINER_PERFORATE) {
        domain.cut = vscl_perforate_first_pole(liner);
    } else if (liner->kind == LINER_TABLE || liner->kind == LINER_FIT) {
        const impedance_table *table = liner->data;
        domain.low = table->rows[0].omega;
        domain.high = table->rows[table->count - 1].omega;
    }
    return domain;
}

static lnse_status callback_state(const lnse_liner *liner, wave w, wall_state *state,
                                  lnse_report *report)
{
    const lnse_units *units = &liner->units;
    const lnse_complex omega = units_out(units, LNSE_QUANTITY_FREQUENCY, w.omega);
    const lnse_complex k = units_out(units, LNSE_QUANTITY_WAVENUMBER, w.k);
    const double m = liner->planar ? w.m * units->scale[LNSE_QUANTITY_WAVENUMBER] : w.m;
    lnse_complex z = CMPLX(NAN, NAN);
    const int code = liner->callback(omega, k, m, &z, liner->context);
    if (code != 0) {
        return FAIL(report, LNSE_ERROR_CALLBACK,
                    "the impedance callback failed with %d at omega = %g%+gi, k = %g%+gi", code,
                    creal(omega), cimag(omega), creal(k), cimag(k));
    }
    if (!is_finite(z)) {
        return FAIL(
            report, LNSE_ERROR_CALLBACK,
            "the impedance callback gave %g%+gi at omega = %g%+gi, k = %g%+gi; it must be finite",
            creal(z), cimag(z), creal(omega), cimag(omega), creal(k), cimag(k));
    }
    /* A passive wall may well have Re Z < 0 off the real axes. */
    if (cimag(omega) == 0.0 && cimag(k) == 0.0) {
        vscl_warn_if_active(creal(z), report);
    }
    *state = (wall_state){units_in(units, LNSE_QUANTITY_IMPEDANCE, z), 1.0};
    return LNSE_OK;
}

static lnse_status model_state(const lnse_liner *liner, wave w, wall_state *state,
                               lnse_report *report)
{
    switch (liner->kind) {
    case LINER_HARD:
        *state = (wall_state){1.0, 0.0};
        break;
    case LINER_CONSTANT:
    case LINER_MASS_SPRING_DAMPER:
        *state = vscl_oscillator_state(liner, w.omega);
        break;
    case LINER_HELMHOLTZ:
    case LINER_COTANGENT:
        *state = vscl_resonator_state(liner, w.omega);
        break;
    case LINER_PERFORATE:
        *state = vscl_perforate_state(liner, w.omega);
        break;
    case LINER_TABLE:
        return vscl_tabulated_state(liner, creal(w.omega), state, report);
    case LINER_FIT:
        *state = vscl_fitted_state(liner, w.omega, report);
        break;
    case LINER_CALLBACK:
        return callback_state(liner, w, state, report);
    }
    return LNSE_OK;
}

lnse_status vscl_liner_state(const lnse_liner *liner, wave w, wall_state *state,
                             lnse_report *report)
{
    if (cimag(w.omega) != 0.0) {
        TRY(vscl_liner_require_analytic(liner, report));
    }
    wall_state found = {0.0, 0.0};
    TRY(model_state(liner, w, &found, report));
    if (!is_finite(found.p) || !is_finite(found.v) || (found.p == 0.0 && found.v == 0.0)) {
        const lnse_complex omega = units_out(&liner->units, LNSE_QUANTITY_FREQUENCY, w.omega);
        return FAIL(report, LNSE_ERROR_SINGULAR,
                    "the liner's impedance overflows at omega = %g%+gi", creal(omega),
                    cimag(omega));
    }
    /* So that the largest impedance cannot overflow what it multiplies. */
    const double size = abs_sum(0.25 * found.p) + abs_sum(0.25 * found.v);
    const double factor = size > 1e50 ? 1e50 / size : 1.0;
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

lnse_status vscl_liner_resistance(const lnse_liner *liner, double *resistance, lnse_report *report)
{
    if (liner->kind != LINER_CONSTANT && liner->kind != LINER_MASS_SPRING_DAMPER &&
        liner->kind != LINER_HELMHOLTZ) {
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

lnse_liner vscl_liner_with_impedance(const lnse_liner *liner, lnse_complex impedance)
{
    return (lnse_liner){.kind = LINER_CONSTANT,
                        .units = liner->units,
                        .offset = impedance,
                        .held = vscl_liner_require_analytic(liner, NULL) < 0};
}

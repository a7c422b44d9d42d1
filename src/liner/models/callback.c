/* An impedance that the caller computes, which may depend on k and m too. */
#include "base/check.h"
#include "base/host.h"
#include "liner/liner.h"

static lnse_status callback_state(const lnse_liner *liner, wave w, wall_state *state,
                                  lnse_report *report)
{
    const lnse_units *units = &liner->units;
    const lnse_complex omega = units_out(units, LNSE_QUANTITY_FREQUENCY, w.omega);
    const lnse_complex k = units_out(units, LNSE_QUANTITY_WAVENUMBER, w.k);
    const double m = liner->planar ? w.m * units->scale[LNSE_QUANTITY_WAVENUMBER] : w.m;
    lnse_complex z = CMPLX(NAN, NAN);
    const int code = vscl_call_impedance(liner->callback, omega, k, m, &z, liner->context);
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

static lnse_status require_declared(const lnse_liner *liner, lnse_report *report)
{
    return liner->analytic
               ? LNSE_OK
               : FAIL(report, LNSE_ERROR_UNSUPPORTED,
                      "the impedance callback was not declared analytic, so it has no value at "
                      "complex frequency");
}

static const liner_model CALLBACK = {.state = callback_state, .require_analytic = require_declared};

lnse_status lnse_liner_set_callback(lnse_liner *liner, lnse_impedance_callback callback,
                                    void *context, int analytic, lnse_report *report)
{
    REQUIRE(liner);
    REQUIRE(callback);
    TRY(vscl_check_range("analytic", analytic, 0, 1, report));
    vscl_liner_reset(liner, &CALLBACK);
    liner->callback = callback;
    liner->context = context;
    liner->analytic = analytic == 1;
    return LNSE_OK;
}

#include "layer/layer.h"

#include <string.h>

lnse_status vscl_layer_singular(const lnse_layer *layer, wave w, const char *why,
                                lnse_report *report)
{
    const lnse_complex omega = units_out(&layer->duct.units, LNSE_QUANTITY_FREQUENCY, w.omega);
    const lnse_complex k = units_out(&layer->duct.units, LNSE_QUANTITY_WAVENUMBER, w.k);
    return FAIL(report, LNSE_ERROR_SINGULAR, "%s is singular at omega = %g%+gi, k = %g%+gi: %s",
                lnse_model_name(layer->model), creal(omega), cimag(omega), creal(k), cimag(k), why);
}

lnse_status vscl_layer_evaluate(const lnse_layer *layer, wave w, double tolerance,
                                layer_matrix *result, lnse_report *report)
{
    if (layer->cut != MODEL_CUT_NONE && layer_doppler(layer, w) == 0.0) {
        return vscl_layer_singular(layer, w, "omega = M k is its branch point", report);
    }
    TRY(layer->method->matrix(layer, w, tolerance, result, report));
    double sum = 0.0;
    for (int i = 0; i < ENTRY_COUNT; i++) {
        sum += abs_sum(result->entry[i]) + result->error[i];
    }
    return isfinite(sum) ? LNSE_OK : vscl_layer_singular(layer, w, "its matrix overflows", report);
}

field_values vscl_layer_fields(const lnse_layer *layer, double t, lnse_complex outer_p,
                               wall_state extra, const lnse_complex others[3])
{
    const double gamma = layer->duct.section.gamma;
    const lnse_complex heat = (gamma - 1.0) * outer_p + others[2];
    return (field_values){{
        [LNSE_FIELD_PRESSURE] = extra.p,
        [LNSE_FIELD_AXIAL_VELOCITY] = others[0],
        [LNSE_FIELD_RADIAL_VELOCITY] = extra.v,
        [LNSE_FIELD_AZIMUTHAL_VELOCITY] = others[1],
        [LNSE_FIELD_TEMPERATURE] = others[2] / (gamma - 1.0),
        [LNSE_FIELD_DENSITY] = (gamma * (outer_p + extra.p) - heat / t) / t - outer_p,
    }};
}

lnse_status vscl_layer_correction(const lnse_layer *layer, wave w, wall_state state, size_t count,
                                  const double y[], field_values corrections[], lnse_report *report)
{
    if (count == 0) {
        return LNSE_OK;
    }
    memset(corrections, 0, count * sizeof *corrections);
    if (layer->method->correction == NULL) {
        return LNSE_OK;
    }
    const correction_request request = {count, y, corrections};
    TRY(layer->method->correction(layer, w, state, &request, report));
    for (size_t i = 0; i < count; i++) {
        for (int field = 0; field < FIELD_COUNT; field++) {
            if (!is_finite(corrections[i].of[field])) {
                return vscl_layer_singular(layer, w, "its fields are infinite on a critical layer",
                                           report);
            }
        }
    }
    return LNSE_OK;
}

/* The layer handle: its life, its settings, and the way from it to each model. */
#include "base/check.h"
#include "base/memory.h"
#include "base/simd.h"
#include "layer/models.h"
#include "layer/validity.h"

#include <stdlib.h>
#include <string.h>

static bool is_viscous(lnse_model model)
{
    return model >= LNSE_MODEL_VISCOUS_MYERS;
}

/* Without viscosity the boundary-layer equations are the two Myers conditions. */
static const layer_method *method_of(lnse_model model, double viscosity)
{
    switch (model) {
    case LNSE_MODEL_UNIFORM:
        return &vscl_method_uniform;
    case LNSE_MODEL_MYERS:
        return &vscl_method_myers;
    case LNSE_MODEL_VISCOUS_MYERS:
        return viscosity > 0.0 ? &vscl_method_viscous : &vscl_method_myers;
    case LNSE_MODEL_OD:
        return viscosity > 0.0 ? &vscl_method_viscous : &vscl_method_closed;
    case LNSE_MODEL_RESOLVED:
        return viscosity > 0.0 ? &vscl_method_resolved : &vscl_method_resolved_inviscid;
    default:
        return &vscl_method_closed;
    }
}

static lnse_status check_model(const lnse_duct *duct, lnse_model model, lnse_report *report)
{
    TRY(vscl_check_range("model", model, LNSE_MODEL_LNSE, LNSE_MODEL_RESOLVED, report));
    if (model == LNSE_MODEL_LNSE || model == LNSE_MODEL_LEE) {
        return FAIL(report, LNSE_ERROR_UNSUPPORTED,
                    "model is %s, which has no wall layer; use uniform, myers, modified-myers, "
                    "viscous-myers, hf, od or resolved",
                    lnse_model_name(model));
    }
    if (is_viscous(model) && isnan(duct->section.viscosity)) {
        return FAIL(report, LNSE_ERROR_ARGUMENT,
                    "reynolds was never set; the model %s needs it, or an inviscid gas",
                    lnse_model_name(model));
    }
    return LNSE_OK;
}

static lnse_layer describe(const lnse_duct *duct, lnse_wall wall, lnse_model model)
{
    const duct_section *section = &duct->section;
    const bool flat = section->geometry == LNSE_GEOMETRY_CHANNEL;
    const double radius = flat ? 1.0 : section_radius(section, wall, 0.0);
    const double viscosity = is_viscous(model) ? section->viscosity : 0.0;
    const double on_wall = 0.0;
    profile_point point;
    vscl_profile_at(section->profiles[wall], 1, &on_wall, &point);
    return (lnse_layer){.duct = *duct,
                        .wall = wall,
                        .model = model,
                        .method = method_of(model, viscosity),
                        .profile = section->profiles[wall],
                        .curvature = flat ? 0.0 : -wall_sense(wall) / radius,
                        .m_scale = 1.0 / radius,
                        .viscosity = viscosity,
                        .on_wall = point,
                        .tolerance = 1e-8,
                        .threads = 1,
                        .simd = lnse_simd_best()};
}

lnse_status lnse_layer_create(const lnse_duct *duct, lnse_wall wall, lnse_model model,
                              lnse_layer **layer, lnse_report *report)
{
    REQUIRE(duct);
    REQUIRE(layer);
    TRY(vscl_duct_check_wall(duct, wall, report));
    TRY(check_model(duct, model, report));
    lnse_layer *created = vscl_allocate(1, sizeof *created, report);
    if (created == NULL) {
        return LNSE_ERROR_MEMORY;
    }
    *created = describe(duct, wall, model);
    vscl_duct_retain(&created->duct);
    lnse_status status = vscl_layer_check_profile(created, report);
    if (status >= 0 && created->method->plan != NULL) {
        status = created->method->plan(created, report);
    }
    if (status < 0) {
        lnse_layer_destroy(created);
        return status;
    }
    *layer = created;
    return LNSE_OK;
}

void lnse_layer_destroy(lnse_layer *layer)
{
    if (layer != NULL) {
        vscl_duct_release(&layer->duct);
        free(layer->plan);
        free(layer);
    }
}

lnse_status lnse_layer_set_tolerance(lnse_layer *layer, double tolerance, lnse_report *report)
{
    REQUIRE(layer);
    TRY(vscl_check_tolerance(tolerance, report));
    layer->tolerance = tolerance;
    return LNSE_OK;
}

lnse_status lnse_layer_set_threads(lnse_layer *layer, int threads, lnse_report *report)
{
    REQUIRE(layer);
    TRY(vscl_check_threads(threads, report));
    layer->threads = threads;
    return LNSE_OK;
}

lnse_status lnse_layer_set_simd(lnse_layer *layer, lnse_simd simd, lnse_report *report)
{
    REQUIRE(layer);
    return vscl_simd_choose(simd, &layer->simd, report);
}

lnse_status vscl_layer_singular(const lnse_layer *layer, wave w, const char *why,
                                lnse_report *report)
{
    const lnse_complex omega = units_out(&layer->duct.units, LNSE_QUANTITY_FREQUENCY, w.omega);
    const lnse_complex k = units_out(&layer->duct.units, LNSE_QUANTITY_WAVENUMBER, w.k);
    return FAIL(report, LNSE_ERROR_SINGULAR, "%s is singular at omega = %g%+gi, k = %g%+gi: %s",
                lnse_model_name(layer->model), creal(omega), cimag(omega), creal(k), cimag(k), why);
}

lnse_status vscl_layer_transfer(const lnse_layer *layer, wave w, double tolerance, transfer *result,
                                lnse_report *report)
{
    if (layer->method->cut != CUT_NONE && layer_doppler(layer, w) == 0.0) {
        return vscl_layer_singular(layer, w, "omega = M k is its branch point", report);
    }
    TRY(layer->method->transfer(layer, w, tolerance, result, report));
    double sum = 0.0;
    for (int i = 0; i < ENTRY_COUNT; i++) {
        sum += abs_sum(result->entry[i]) + result->error[i];
    }
    return isfinite(sum) ? LNSE_OK : vscl_layer_singular(layer, w, "its matrix overflows", report);
}

double vscl_transfer_error(const transfer *matrix)
{
    double size = 0.0;
    double error = 0.0;
    for (int i = 0; i < ENTRY_COUNT; i++) {
        size = larger(size, abs_sum(matrix->entry[i]));
        error = larger(error, matrix->error[i]);
    }
    return error / size;
}

lnse_status vscl_layer_evaluate(const lnse_layer *layer, wave w, double tolerance,
                                layer_matrix *matrix, lnse_report *report)
{
    transfer result;
    TRY(vscl_layer_transfer(layer, w, tolerance, &result, report));
    *matrix = (layer_matrix){result.entry[PP],
                             result.entry[PV],
                             result.entry[VP],
                             result.entry[VV],
                             vscl_transfer_error(&result),
                             result.error[PP],
                             result.error[PV],
                             result.error[VP],
                             result.error[VV]};
    return LNSE_OK;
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

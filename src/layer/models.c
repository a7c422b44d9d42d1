/* The table of the wall-layer models, and the life and settings of a handle that holds one.
 *
 * A new model is a row here, a row in duct/model.h, and a layer_method in a file or folder of its
 * own; myers.c is the shortest example. */
#include "layer/models.h"

#include "base/check.h"
#include "base/memory.h"
#include "duct/medium.h"
#include "layer/validity.h"

/* Without viscosity the boundary-layer equations are the two Myers conditions. Past each limit,
 * errors of a tenth in the wall impedance become common; that of `resolved` is where its matrix
 * loses precision. docs/validation.md has the trials. */
static const layer_model MODELS[MODEL_KINDS] = {
    [LNSE_MODEL_UNIFORM] = {.inviscid = &vscl_method_uniform},
    [LNSE_MODEL_MYERS] = {.inviscid = &vscl_method_myers, {0.05, 0.05, 0.0, 0.2, 0.0}},
    [LNSE_MODEL_MODIFIED_MYERS] = {.inviscid = &vscl_method_closed, {0.25, 0.25, 0.0, 0.2, 0.05}},
    [LNSE_MODEL_VISCOUS_MYERS] = {&vscl_method_viscous, &vscl_method_myers,
                                  .limits = {0.05, 0.05, 0.0, 0.0, 0.05}},
    [LNSE_MODEL_HF] = {&vscl_method_closed,
                       &vscl_method_closed,
                       {0.3, 0.3, 4.0, 0.3, 0.1},
                       .high_frequency = true},
    [LNSE_MODEL_OD] = {&vscl_method_viscous, &vscl_method_closed,
                       .limits = {0.25, 0.25, 0.0, 0.0, 0.05}},
    [LNSE_MODEL_RESOLVED] = {&vscl_method_resolved, &vscl_method_resolved,
                             .limits = {0.0, 0.25, 0.0, 0.0, 0.05}},
};

static lnse_status check_model(const lnse_duct *duct, lnse_model model, lnse_report *report)
{
    TRY(vscl_check_range("model", model, 0, MODEL_KINDS - 1, report));
    if (!traits_of(model).wall_layer) {
        return FAIL(report, LNSE_ERROR_UNSUPPORTED,
                    "model is %s, which has no wall layer; use uniform, myers, modified-myers, "
                    "viscous-myers, hf, od or resolved",
                    lnse_model_name(model));
    }
    REFUSE_IF(traits_of(model).viscous && isnan(duct->section.viscosity),
              "reynolds was never set; the model %s needs it, or an inviscid gas",
              lnse_model_name(model));
    return LNSE_OK;
}

static lnse_layer describe(const lnse_duct *duct, lnse_wall wall, lnse_model model)
{
    const duct_section *section = &duct->section;
    const model_traits traits = traits_of(model);
    const double radius = metric_at(section, wall, 0.0);
    const double viscosity = traits.viscous ? section->viscosity : 0.0;
    /* Without viscosity only a critical layer makes a cut, and a vortex sheet has none. */
    const model_cut inviscid_cut =
        traits.shear >= SHEAR_EXPANDED ? MODEL_CUT_CRITICAL_LAYER : MODEL_CUT_NONE;
    return (lnse_layer){.duct = *duct,
                        .wall = wall,
                        .model = model,
                        .row = &MODELS[model],
                        .method = viscosity > 0.0 ? MODELS[model].method : MODELS[model].inviscid,
                        .cut = viscosity > 0.0 ? traits.cut : inviscid_cut,
                        .profile = section->profiles[wall],
                        .curvature = -wall_sense(wall) * metric_slope(section) / radius,
                        .m_scale = 1.0 / radius,
                        .viscosity = viscosity,
                        .on_wall = profile_point_at(section->profiles[wall], 0.0),
                        .tolerance = 1e-8,
                        .threads = 1,
                        .simd = lnse_simd_best()};
}

lnse_status vscl_layer_create(const lnse_duct *duct, lnse_wall wall, lnse_model model,
                              bool any_core, lnse_layer **layer, lnse_report *report)
{
    REQUIRE(duct);
    REQUIRE(layer);
    TRY(vscl_duct_check_wall(duct, wall, report));
    TRY(check_model(duct, model, report));
    lnse_layer *created = vscl_allocate(1, sizeof *created, report);
    REQUIRE_MEMORY(created);
    const lnse_duct seen = vscl_duct_for_model(duct, model);
    *created = describe(&seen, wall, model);
    created->any_core = any_core;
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

lnse_status lnse_layer_create(const lnse_duct *duct, lnse_wall wall, lnse_model model,
                              lnse_layer **layer, lnse_report *report)
{
    return vscl_layer_create(duct, wall, model, false, layer, report);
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

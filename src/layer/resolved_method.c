/* `resolved`: the elements' own solution across the layer, as a matrix. */
#include "layer/models.h"
#include "layer/resolved.h"

static lnse_status resolved_plan(lnse_layer *layer, lnse_report *report)
{
    element_rules *rules = NULL;
    TRY(vscl_resolved_check(&layer->duct.section, layer->wall, report));
    TRY(vscl_element_rules_create(&rules, report));
    layer->plan = rules;
    return LNSE_OK;
}

static lnse_status resolved_transfer(const lnse_layer *layer, wave w, double tolerance,
                                     transfer *result, lnse_report *report)
{
    wave_medium medium = {.section = &layer->duct.section,
                          .rules = layer->plan,
                          .simd = layer->simd,
                          .w = w,
                          .tolerance = tolerance};
    double error = 0.0;
    double size = 0.0;
    TRY(vscl_resolved_matrix(&medium, layer->wall, result->entry, &error, report));
    /* The way back to the wall can add more to the error than the elements allowed for. */
    if (error > tolerance && error < 100.0 * tolerance) {
        medium.tolerance *= 0.01;
        TRY(vscl_resolved_matrix(&medium, layer->wall, result->entry, &error, report));
    }
    for (int i = 0; i < ENTRY_COUNT; i++) {
        size = larger(size, abs_sum(result->entry[i]));
    }
    for (int i = 0; i < ENTRY_COUNT; i++) {
        result->error[i] = error * size;
    }
    result->scale = 1.0;
    return LNSE_OK;
}

const layer_method vscl_method_resolved = {
    .cut = CUT_VISCOUS, .allocates = true, .plan = resolved_plan, .transfer = resolved_transfer};
const layer_method vscl_method_resolved_inviscid = {
    .cut = CUT_CRITICAL, .allocates = true, .plan = resolved_plan, .transfer = resolved_transfer};

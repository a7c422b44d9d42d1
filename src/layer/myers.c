/* The two models whose layer has no thickness and no viscosity: none at all, and the Ingard-Myers
 * condition. */
#include "layer/models.h"

static lnse_status uniform_matrix(const lnse_layer *layer, wave w, double tolerance,
                                  layer_matrix *result, lnse_report *report)
{
    (void)layer, (void)w, (void)tolerance, (void)report;
    *result = (layer_matrix){.entry = {[PP] = 1.0, [VV] = 1.0}, .scale = 1.0};
    return LNSE_OK;
}

/* Pressure and displacement are continuous. */
static lnse_status myers_matrix(const lnse_layer *layer, wave w, double tolerance,
                                layer_matrix *result, lnse_report *report)
{
    (void)tolerance, (void)report;
    const lnse_complex ratio = layer_doppler(layer, w) / w.omega;
    *result = (layer_matrix){.entry = {[PP] = 1.0, [VV] = ratio},
                             .error = {[VV] = DBL_EPSILON * abs_sum(ratio)},
                             .scale = 1.0};
    return LNSE_OK;
}

static void thin_batch(const lnse_layer *layer, wave w, wall_state state, wave_batch *batch)
{
    const double speed =
        traits_of(layer->model).shear == SHEAR_NONE ? 0.0 : layer->duct.section.mach;
    const lnse_complex scaled = w.omega * state.p * reciprocal(state.v);
    for (size_t i = 0; i < BATCH_SIZE; i++) {
        const lnse_complex k = CMPLX(batch->k[0][i], batch->k[1][i]);
        const lnse_complex effective = scaled * reciprocal(w.omega - speed * k);
        batch->effective[0][i] = creal(effective);
        batch->effective[1][i] = cimag(effective);
        batch->error[i] = unless_infinite(4.0 * DBL_EPSILON, effective);
    }
}

const layer_method vscl_method_uniform = {.matrix = uniform_matrix, .batch = thin_batch};
const layer_method vscl_method_myers = {.matrix = myers_matrix, .batch = thin_batch};

/* The closed forms: the modified Myers condition and the high-frequency effective impedance. */
#include "layer/closed/formula.h"
#include "layer/models.h"

/* The sums' factors grow as k^4, so the shortest waves need a second try with this share of the
 * tolerance. */
static const double SHORT_WAVE_SHARE = 1e-5;

static ALWAYS_INLINE layer_matrix evaluate(const lnse_layer *layer, wave w, double tolerance)
{
    const closed_plan *plan = layer->plan;
    const closed_frequency f = frequency_of(layer, w);
    closed_sums sums;
    if (!vscl_closed_series(layer, w, tolerance, &sums)) {
        vscl_closed_path(layer, w, 0.0, tolerance, &sums);
    }
    return closed_matrix(&f, plan->moments, &sums, w.k);
}

static lnse_status closed_evaluate(const lnse_layer *layer, wave w, double tolerance,
                                   layer_matrix *result, lnse_report *report)
{
    (void)report;
    *result = evaluate(layer, w, SUM_SHARE * tolerance);

    if (layer_error(result) > tolerance) {
        *result = evaluate(layer, w, SHORT_WAVE_SHARE * tolerance);
    }
    return LNSE_OK;
}

const layer_method vscl_method_closed = {.plan = vscl_closed_plan,
                                         .matrix = closed_evaluate,
                                         .batch = vscl_closed_batch,
                                         .correction = vscl_closed_correction};

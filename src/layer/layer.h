/* The layer handle, as the dispersion relation sees it. */
#ifndef VSCL_LAYER_LAYER_H
#define VSCL_LAYER_LAYER_H

#include "duct/duct.h"

#include <lnse/layer.h>

/* From (p, v) at the wall to the (p, v) of the uniform flow there; v is into the wall. Under
 * `hf` it is so only up to a factor near 1, which would add poles and change no impedance. */
typedef struct {
    lnse_complex pp, pv, vp, vv; /* p_uniform = pp p + pv v; v_uniform = vp p + vv v */
    double error;                /* relative to the largest entry */
    double pp_error, pv_error, vp_error, vv_error; /* absolute */
} layer_matrix;

/* Gives no validity warnings, and a caveat only through `error`. */
lnse_status vscl_layer_evaluate(const lnse_layer *layer, wave w, double tolerance,
                                layer_matrix *matrix, lnse_report *report);

/* Warns if the wave is outside the model's range. */
void vscl_layer_check_validity(const lnse_layer *layer, wave w, lnse_report *report);

/* What the layer adds to the uniform flow's fields at distances y from the wall, when the wall
 * state is `state`. It vanishes outside the layer. Its radial velocity is into the wall. The
 * uniform flow's state is the layer_matrix times `state`. */
lnse_status vscl_layer_correction(const lnse_layer *layer, wave w, wall_state state, size_t count,
                                  const double y[], field_values corrections[],
                                  lnse_report *report);

#endif

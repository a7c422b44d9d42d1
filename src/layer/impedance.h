/* Impedances in the caller's units, carried through the layer's matrix. */
#ifndef VSCL_LAYER_IMPEDANCE_H
#define VSCL_LAYER_IMPEDANCE_H

#include "layer/layer.h"

typedef enum { EFFECTIVE_IMPEDANCE, EFFECTIVE_ADMITTANCE, WALL_IMPEDANCE } wanted_ratio;

/* Checks the caller's impedance, which may be infinite, and converts it. */
lnse_status vscl_layer_state_in(const lnse_layer *layer, const char *name, lnse_complex impedance,
                                wall_state *state, lnse_report *report);

/* An entry of the matrix in the caller's units. */
lnse_complex vscl_layer_entry_out(const lnse_layer *layer, int index, lnse_complex entry);

/* In the caller's units, as accurately as the layer's tolerance asks. `error` may be NULL. */
lnse_status vscl_layer_ratio(const lnse_layer *layer, wave w, wanted_ratio wanted, wall_state given,
                             lnse_complex *ratio, double *error, lnse_report *report);

#endif

/* The methods that the table of models chooses from. */
#ifndef VSCL_LAYER_MODELS_H
#define VSCL_LAYER_MODELS_H

#include "layer/layer.h"

extern const layer_method vscl_method_uniform, vscl_method_myers; /* myers.c */
extern const layer_method vscl_method_closed;                     /* closed/ */
extern const layer_method vscl_method_viscous;                    /* viscous/ */
extern const layer_method vscl_method_resolved;                   /* resolved.c */

#endif

/* The wall-layer models. */
#ifndef VSCL_LAYER_METHODS_H
#define VSCL_LAYER_METHODS_H

#include "layer/handle.h"

extern const layer_method vscl_method_uniform;
extern const layer_method vscl_method_myers;
extern const layer_method vscl_method_closed;
extern const layer_method vscl_method_viscous;
extern const layer_method vscl_method_resolved;
extern const layer_method vscl_method_resolved_inviscid;

#endif

/* What the rest of the library needs to know of each model. A new model adds a row to the table. */
#ifndef VSCL_DUCT_MODEL_H
#define VSCL_DUCT_MODEL_H

#include <lnse/types.h>

#include <stdbool.h>

enum { MODEL_KINDS = LNSE_MODEL_RESOLVED + 1 };

/* What becomes of the boundary layer. */
typedef enum {
    SHEAR_NONE,      /* there is none: the wall's impedance acts on the uniform flow */
    SHEAR_SHEET,     /* it has no thickness */
    SHEAR_EXPANDED,  /* it is a correction in its thickness, to a uniform core */
    SHEAR_INTEGRATED /* the equations are integrated through it as it is */
} model_shear;

/* The branch cut of D in a flow with the layers and viscosity that the model is meant for. */
typedef enum {
    MODEL_CUT_NONE,
    MODEL_CUT_CRITICAL_LAYER, /* where omega/k is a speed of the flow */
    MODEL_CUT_VISCOUS /* where i (omega - M k) is negative, so that viscous waves do not decay */
} model_cut;

typedef struct {
    model_shear shear;
    model_cut cut;
    bool viscous;       /* it depends on the viscosity */
    bool viscous_waves; /* it carries waves of vorticity and heat through the flow */
    bool wall_layer;    /* it is a 2x2 matrix at each wall, with an inviscid core */
} model_traits;

static inline model_traits traits_of(lnse_model model)
{
    static const model_traits table[MODEL_KINDS] = {
        [LNSE_MODEL_LNSE] = {SHEAR_INTEGRATED, MODEL_CUT_NONE, .viscous = true,
                             .viscous_waves = true},
        [LNSE_MODEL_LEE] = {SHEAR_INTEGRATED, MODEL_CUT_CRITICAL_LAYER, .viscous = false},
        [LNSE_MODEL_UNIFORM] = {SHEAR_NONE, MODEL_CUT_NONE, .wall_layer = true},
        [LNSE_MODEL_MYERS] = {SHEAR_SHEET, MODEL_CUT_NONE, .wall_layer = true},
        [LNSE_MODEL_MODIFIED_MYERS] = {SHEAR_EXPANDED, MODEL_CUT_CRITICAL_LAYER,
                                       .wall_layer = true},
        [LNSE_MODEL_VISCOUS_MYERS] = {SHEAR_SHEET, MODEL_CUT_VISCOUS, true, true, true},
        [LNSE_MODEL_HF] = {SHEAR_EXPANDED, MODEL_CUT_CRITICAL_LAYER, .viscous = true,
                           .wall_layer = true},
        [LNSE_MODEL_OD] = {SHEAR_EXPANDED, MODEL_CUT_VISCOUS, true, true, true},
        [LNSE_MODEL_RESOLVED] = {SHEAR_INTEGRATED, MODEL_CUT_VISCOUS, true, true, true},
    };
    return table[model];
}

#endif

#include "models.h"

const cli_traits cli_model_traits[MODEL_COUNT] = {
    [LNSE_MODEL_LNSE] = {.is_viscous = true, .is_sheared = true},
    [LNSE_MODEL_LEE] = {.is_sheared = true},
    [LNSE_MODEL_UNIFORM] = {.has_wall_layer = true},
    [LNSE_MODEL_MYERS] = {.has_wall_layer = true},
    [LNSE_MODEL_MODIFIED_MYERS] = {.is_sheared = true, .has_wall_layer = true},
    [LNSE_MODEL_VISCOUS_MYERS] = {.is_viscous = true, .is_sheared = true, .has_wall_layer = true},
    [LNSE_MODEL_HF] = {.is_viscous = true, .is_sheared = true, .has_wall_layer = true},
    [LNSE_MODEL_OD] = {.is_viscous = true, .is_sheared = true, .has_wall_layer = true},
    [LNSE_MODEL_RESOLVED] = {.is_viscous = true, .is_sheared = true, .has_wall_layer = true}};

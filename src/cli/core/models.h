/* What the program needs to know of each model. */
#ifndef CLI_MODELS_H
#define CLI_MODELS_H

#include <lnse/types.h>

#include <stdbool.h>

enum { MODEL_COUNT = LNSE_MODEL_RESOLVED + 1 };

typedef struct cli_traits {
    bool is_viscous;     /* It needs a Reynolds number. */
    bool is_sheared;     /* It needs a profile with a thickness. */
    bool has_wall_layer; /* It has an lnse_layer, and so a Z_eff and limits of validity. */
} cli_traits;

extern const cli_traits cli_model_traits[MODEL_COUNT];

#endif

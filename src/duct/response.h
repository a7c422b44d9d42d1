/* What every model gives for one wave: the solution's pressure and velocity on a wall. */
#ifndef VSCL_DUCT_RESPONSE_H
#define VSCL_DUCT_RESPONSE_H

#include "base/wave.h"

/* The solution that is regular on the axis, or that starts from a given state on the other wall.
 * The true values, these times exp(log_scale), are analytic in omega and k and do not depend on
 * any mesh. */
typedef struct {
    wall_state state;
    double log_scale;
    double p_error, v_error;   /* absolute, in the units of `state` */
    lnse_complex start_factor; /* the other wall's true state, over the one that was given */
    double scale_error;        /* beside those errors: relative, of a factor that p and v share */
} wall_response;

#endif

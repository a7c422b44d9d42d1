/* A saddle of the wall impedance Z = p/v, where two modes merge. It is a zero of the Wronskian
 * p' v - p v', which unlike Z' has no poles, so that a mode which barely reaches the wall, and puts
 * a pole of Z right beside a zero, does no harm. */
#ifndef VSCL_DESIGN_SADDLE_H
#define VSCL_DESIGN_SADDLE_H

#include "dispersion/dispersion.h"

/* A disc in k, or for a duct without flow in alpha^2 = omega^2 - k^2. */
typedef struct {
    const lnse_solver *solver;
    lnse_wall wall;
    wave w; /* its k is ignored */
    double tolerance;
    bool in_alpha_squared;
    lnse_complex centre;
    lnse_complex radius; /* of two close saddles, the one that it points to is found */
} saddle_disc;

typedef struct {
    lnse_complex at, impedance;
    double miss;            /* its distance from the centre, in radii */
    double error;           /* of `at`, absolute */
    double impedance_error; /* relative */
} wall_saddle;

/* Newton's method on Taylor series from the disc's edge. The disc shrinks if a pole is near. It
 * ends on the edge if the disc holds no saddle; `miss` is then 1. */
lnse_status vscl_find_saddle(saddle_disc disc, wall_saddle *saddle, lnse_report *report);

#endif

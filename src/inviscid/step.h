/* Lobatto collocation, with adaptive steps, of the inviscid equation along a straight line in the
 * complex distance y from a wall. With the displacement d away from the wall, it is p' = rho W^2 d
 * and (r d)' = -r (1 - (k^2 + m^2/r^2)/(rho W^2)) p, where W = omega - U k: no slope of U enters.
 */
#ifndef VSCL_INVISCID_STEP_H
#define VSCL_INVISCID_STEP_H

#include "duct/medium.h"

/* Of sound across the sheared flow. It bounds the work of one wave, far above any duct's need. */
enum { MAX_RADIANS = 30000 };

/* The true values are these times exp(log_scale). */
typedef struct {
    lnse_complex y, pressure, displacement;
    double log_scale;
    double stiffness; /* the typical pressure over displacement here */
    double error;     /* as a displacement, with its like in pressure */
    double wronskian; /* a bound on that of the solution and its error, which is conserved */
} inviscid_point;

/* Sets `stiffness`, and makes `error`, given as a relative one, absolute. */
void vscl_inviscid_start(const wave_medium *medium, lnse_wall wall, inviscid_point *point);

/* Takes out of `error` what can only be one of the scale, and returns that, relative. */
double vscl_inviscid_finish(const wave_medium *medium, lnse_wall wall, inviscid_point *point);

/* Moves the point to y. False if the line runs into a singularity. */
bool vscl_inviscid_move(const wave_medium *medium, lnse_wall wall, inviscid_point *point,
                        lnse_complex y);

static inline double inviscid_size(const inviscid_point *point)
{
    return abs_sum(point->displacement) + abs_sum(point->pressure) / point->stiffness;
}

#endif

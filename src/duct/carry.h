/* A solution of the uniform core that keeps track of its error. */
#ifndef VSCL_DUCT_CARRY_H
#define VSCL_DUCT_CARRY_H

#include "duct/core.h"

typedef struct {
    core_state state;
    double radius;
    double error;       /* relative to vscl_core_size */
    double scale_error; /* beside that: relative, of a factor that p and its slope share */
} core_point;

/* The wavenumber at which the solution varies there, but no less than 1. */
double vscl_core_rate(lnse_geometry geometry, lnse_complex alpha_squared, double m, double radius);

/* The envelope of dp/dr, which does not vanish where p or its slope does. */
double vscl_core_size(lnse_geometry geometry, lnse_complex alpha_squared, double m,
                      const core_point *point);

/* The logarithm of the fastest growth between two radii, by the WKB approximation. */
double vscl_core_growth(lnse_geometry geometry, lnse_complex alpha_squared, double m, double from,
                        double to);

core_point vscl_core_from_axis(lnse_complex alpha_squared, double m, double radius);

/* The error grows where the solution is not the one that grows fastest on the way. Across
 * evanescent sound nearly all of it ends up in the scale. */
core_point vscl_core_move(lnse_geometry geometry, lnse_complex alpha_squared, double m,
                          core_point point, double radius);

#endif

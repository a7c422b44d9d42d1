/* A solver whose flow or liner changes with one parameter. */
#ifndef VSCL_TRACKING_VARY_H
#define VSCL_TRACKING_VARY_H

#include "dispersion/solver.h"

#include <lnse/track.h>

/* The present leg of a path: the parameter on each wall goes from `from` to
 * `to` while the path's own coordinate t runs from `start` to `end`. */
typedef struct {
    const lnse_solver *base;
    lnse_parameter parameter;
    lnse_wall wall;
    lnse_complex from[2], to[2];
    double start, end;
    lnse_solver *solver; /* the latest, kept until another t is asked for */
    double solver_at;
} variation;

/* Refuses a parameter that the solver cannot vary. The path starts, with t = 0, at the solver's own
 * value, which for an impedance is the liner's for the wave `w`. */
lnse_status vscl_variation_begin(const lnse_solver *solver, lnse_parameter parameter,
                                 lnse_wall wall, wave w, variation *path, lnse_report *report);

void vscl_variation_release(variation *path);

/* Starts the next leg. */
void vscl_variation_aim(variation *path, lnse_complex value);

/* Starts afresh at a value, with no leg leading to it. */
void vscl_variation_jump(variation *path, lnse_complex value);

lnse_complex vscl_variation_value(const variation *path, double t);

/* A step in t over which the duct changes by a moderate factor. */
double vscl_variation_stride(const variation *path, double t);

/* The solver belongs to the path, and lasts until the next call. */
lnse_status vscl_variation_solver(variation *path, double t, const lnse_solver **solver,
                                  lnse_report *report);

/* Checks a caller's value of a parameter, and converts it. */
lnse_status vscl_parameter_in(const lnse_solver *solver, lnse_parameter parameter, const char *name,
                              lnse_complex given, lnse_complex *value, lnse_report *report);

lnse_complex vscl_parameter_out(const lnse_units *units, lnse_parameter parameter,
                                lnse_complex value);

#endif

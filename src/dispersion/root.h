/* One root of the dispersion relation: polishing it from a guess, and the slopes of D there. */
#ifndef VSCL_DISPERSION_ROOT_H
#define VSCL_DISPERSION_ROOT_H

#include "dispersion/plane.h"

/* Iterates from `guess` to the tolerance of `d`. LNSE_ERROR_CONVERGENCE if that fails, or strays
 * further than `range` (which may be infinite) from the guess. A caveat shows only through the
 * root's `error`. Its multiplicity is given as 1. */
lnse_status vscl_root_polish(const dispersion *d, root_plane plane, wave guess, double range,
                             mode_root *root, lnse_report *report);

/* The same in two parts: a root of multiplicity 0 is none, and the refusal says so in words. */
lnse_status vscl_root_iterate(const dispersion *d, root_plane plane, wave guess, double range,
                              mode_root *root, size_t *evaluations, lnse_report *report);
lnse_status vscl_root_refuse(const lnse_solver *solver, root_plane plane, wave guess,
                             lnse_report *report);

/* The true slopes are these times exp(log_scale). */
typedef struct {
    lnse_complex by_k, by_omega;
    double log_scale;
} dispersion_slopes;

/* A step for central differences of D in k or in omega. */
double vscl_root_step(const dispersion *d, root_plane plane, wave w);

/* By central differences, in four evaluations. A liner that has no value at complex frequency is
 * asked only for real ones if omega is real. */
lnse_status vscl_root_slopes(const dispersion *d, wave w, dispersion_slopes *slopes,
                             lnse_report *report);

#endif

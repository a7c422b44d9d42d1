/* One root of the dispersion relation: polishing it from a guess, and the slopes of D there. */
#ifndef LNSE_DISPERSION_ROOT_H
#define LNSE_DISPERSION_ROOT_H

#include "dispersion/dispersion.h"

/* Which of the two is unknown. */
typedef enum { PLANE_K, PLANE_OMEGA } root_plane;

static inline lnse_complex plane_unknown(root_plane plane, wave w)
{
    return plane == PLANE_K ? w.k : w.omega;
}

static inline wave plane_wave(root_plane plane, wave w, lnse_complex unknown)
{
    return plane == PLANE_K ? (wave){w.omega, unknown, w.m} : (wave){unknown, w.k, w.m};
}

typedef struct {
    wave w;
    double error; /* of the unknown, relative */
    int multiplicity;
} mode_root;

/* Iterates from `guess` to the tolerance of `d`. LNSE_ERROR_CONVERGENCE if that fails, or strays
 * further than `range` (which may be infinite) from the guess. A caveat shows only through the
 * root's `error`. Its multiplicity is given as 1. */
lnse_status lnse_root_polish(const dispersion *d, root_plane plane, wave guess, double range,
                             mode_root *root, lnse_report *report);

/* The same in two parts: a root of multiplicity 0 is none, and the refusal says so in words. */
lnse_status lnse_root_iterate(const dispersion *d, root_plane plane, wave guess, double range,
                              mode_root *root, size_t *evaluations, lnse_report *report);
lnse_status lnse_root_refuse(const lnse_solver *solver, root_plane plane, wave guess,
                             lnse_report *report);

/* The true slopes are these times exp(log_scale). */
typedef struct {
    lnse_complex by_k, by_omega;
    double log_scale;
} dispersion_slopes;

/* A step for central differences of D in k or in omega. */
double lnse_root_step(const dispersion *d, root_plane plane, wave w);

/* By central differences, in four evaluations. A liner that has no value at complex frequency is
 * asked only for real ones if omega is real. */
lnse_status lnse_root_slopes(const dispersion *d, wave w, dispersion_slopes *slopes,
                             lnse_report *report);

#endif

/* The modes of the hard duct that lie on or near the real axis, by a counted search. */
#ifndef VSCL_SCATTERING_HARD_MODES_H
#define VSCL_SCATTERING_HARD_MODES_H

#include "scattering/response.h"

#include <lnse/modes.h>

enum { CIRCLE_POINTS = 4 };

/* Its amplitude s is its root-mean-square pressure, with the phase of that on the outer wall. The
 * walls drive it by (k - its k) s = input . v. */
typedef struct {
    lnse_complex k;
    double error; /* of k, absolute */
    lnse_complex input[2];
    lnse_complex output[2]; /* its pressure on each wall */
    double power;           /* if it is cut off, the modulus of its complex flux */
    /* Its fields are a sum of the duct's responses to each wall at some points around it. */
    lnse_complex points[CIRCLE_POINTS], weights[CIRCLE_POINTS][2];
} hard_mode;

typedef struct {
    size_t orders, cut_on; /* in each direction */
    double centre;         /* the real k that parts the directions, where modes cut on */
    double clear;          /* G has no other pole of sound within this distance of the real axis */
    hard_mode *of;         /* downstream and upstream for each order in turn */
} hard_modes;

static inline size_t mode_index(lnse_direction direction, size_t order)
{
    return 2 * order + (direction == LNSE_DIRECTION_UPSTREAM);
}

/* Finds the wavenumbers of all cut-on orders, and of `cut_off_count` or more others. The caller
 * frees `of`, whatever the status. */
lnse_status vscl_find_hard_modes(const hard_duct *duct, size_t cut_off_count,
                                 progress_share progress, hard_modes *modes, lnse_report *report);

#endif

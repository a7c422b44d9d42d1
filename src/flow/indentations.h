/* The contour of an inviscid integration across the layer. */
#ifndef VSCL_FLOW_INDENTATIONS_H
#define VSCL_FLOW_INDENTATIONS_H

#include "flow/profile.h"

/* The path from `from` to `apex` to `to` replaces that part of the real axis. */
typedef struct {
    double from, to;
    lnse_complex apex;
} profile_indentation;

enum { MAX_INDENTATIONS = 8 };

/* Indentations, in rising order, that keep an inviscid integration away from each critical layer,
 * omega = U k, on or near the real axis. None crosses a critical point, so the integral keeps its
 * value; on the cut itself they give the causal one, the limit from Im omega < 0. */
size_t vscl_profile_indentations(const wall_profile *profile, wave w,
                                 profile_indentation indentations[MAX_INDENTATIONS]);

#endif

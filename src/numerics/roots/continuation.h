/* Predictor-corrector continuation of one root z(t) of f(t, z), along straight lines in complex t.
 *
 * A step is kept only if the root lands close to its prediction and its neighbours have hardly
 * moved around it, both measured against the distance to those neighbours. A root with one very
 * close neighbour is followed as the centre of the pair plus an offset, so that double roots and
 * collisions cost little. */
#ifndef VSCL_NUMERICS_ROOTS_CONTINUATION_H
#define VSCL_NUMERICS_ROOTS_CONTINUATION_H

#include "numerics/roots/cluster.h"

/* `evaluate` may refuse a point with LNSE_ERROR_SINGULAR, _CONVERGENCE or _LIMIT. */
typedef struct {
    lnse_status (*evaluate)(void *context, lnse_complex t, lnse_complex z, scaled_value *sample,
                            lnse_report *report);
    /* Whether the step between two roots crosses a cut; may be NULL. */
    bool (*crosses)(void *context, lnse_complex t0, lnse_complex z0, lnse_complex t1,
                    lnse_complex z1);
    void *context;
} root_family;

enum { CONTINUATION_MEMORY = 3 };

/* A value that may be copied. The caller sets the first four fields, and may change them. */
typedef struct {
    double tolerance; /* relative to the larger of |z| and `floor` */
    double floor;
    double stride; /* the longest step in t */
    int turn;      /* through an exact collision a root turns right (1) or left (-1) */
    bool at_cut;   /* why it stalled */
    double step;
    double most_separation; /* lowered by setbacks, and raised again by each step */
    int known;              /* points of the history, latest first */
    lnse_complex t[CONTINUATION_MEMORY];
    root_cluster history[CONTINUATION_MEMORY];
} continuation;

static inline lnse_complex continuation_root(const continuation *path)
{
    return path->history[0].centre + path->history[0].offset;
}

/* Each gives LNSE_ERROR_CONVERGENCE, with no message, if it cannot go on, and stays where it was.
 */

/* Starts from a root, simple or double, that is known to a few digits. */
lnse_status vscl_continuation_start(continuation *path, const root_family *family, lnse_complex t,
                                    lnse_complex z, lnse_report *report);

/* Takes one step towards `target`, which the last step reaches exactly. */
lnse_status vscl_continuation_step(continuation *path, const root_family *family,
                                   lnse_complex target, lnse_report *report);

/* Corrects the present root again, after the tolerance has been tightened. */
lnse_status vscl_continuation_polish(continuation *path, const root_family *family,
                                     lnse_report *report);

#endif

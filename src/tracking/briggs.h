/* The direction of a mode by the Briggs-Bers criterion. */
#ifndef VSCL_TRACKING_BRIGGS_H
#define VSCL_TRACKING_BRIGGS_H

#include "tracking/follow.h"
#include "tracking/points.h"

#include <lnse/modes.h>

typedef struct {
    double depth;           /* Im omega is lowered to minus this */
    point_list *points;     /* receives each step, at the solver's tolerance; may be NULL */
    bool stops_early;       /* once the mode has joined the flow or the cut-off modes */
    const double *progress; /* told to the solver's callback at each step; may be NULL */
} briggs_descent;

typedef struct {
    wave w;
    lnse_fate fate;
    lnse_direction direction;
} briggs_end;

/* Downstream if positive, and unknown for 0 or NaN. */
static inline lnse_direction direction_of(double sign)
{
    const lnse_direction otherwise = sign < 0.0 ? LNSE_DIRECTION_UPSTREAM : LNSE_DIRECTION_UNKNOWN;
    return sign > 0.0 ? LNSE_DIRECTION_DOWNSTREAM : otherwise;
}

/* Follows one k-root down. A root that is lost has an unknown direction; one that joins the
 * convected modes travels with the flow. Fails only for memory or a callback. */
lnse_status vscl_briggs_descend(const lnse_solver *solver, wave root, briggs_descent descent,
                                briggs_end *end, lnse_report *report);

/* Once a mode is well into the half-plane of the flow and going on, it stays there: to come back
 * it would have to be an instability that travels against the flow. */
bool vscl_has_joined_flow(double mach, lnse_complex k, lnse_complex motion);

/* Whether a mode has merged with the row of cut-off modes, and so goes their way. */
bool vscl_has_joined_row(const lnse_solver *solver, wave w);

#endif

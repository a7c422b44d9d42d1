/* The direction of a mode by the Briggs-Bers criterion. */
#ifndef VSCL_TRACKING_BRIGGS_H
#define VSCL_TRACKING_BRIGGS_H

#include "tracking/follow.h"
#include "tracking/points.h"

#include <lnse/modes.h>

/* Follows one k-root down to Im omega = -depth. A root that is lost has an unknown direction; one
 * that joins the convected modes travels with the flow. Fails only for memory or a callback. */
lnse_status vscl_briggs_direction(const lnse_solver *solver, wave root, double depth,
                                  lnse_direction *direction, lnse_report *report);

typedef struct {
    wave w;
    lnse_fate fate;
    lnse_direction direction;
} briggs_end;

/* The same, with each step added to `points` unless that is NULL. */
lnse_status vscl_briggs_trajectory(const lnse_solver *solver, wave root, double depth,
                                   point_list *points, briggs_end *end, lnse_report *report);

#endif

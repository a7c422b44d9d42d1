/* The tracks handle. */
#ifndef VSCL_MODES_TRACKS_H
#define VSCL_MODES_TRACKS_H

#include "tracking/points.h"

#include <lnse/track.h>

typedef struct {
    point_list points;
    lnse_fate fate;
    lnse_direction direction;
    lnse_verdict verdict;
} mode_track;

struct lnse_tracks {
    lnse_units units;
    lnse_parameter parameter;
    size_t count;
    mode_track of[];
};

/* A track for each mode, holding its starting point. */
lnse_status vscl_tracks_create(const lnse_solver *solver, const lnse_modes *modes,
                               lnse_parameter parameter, lnse_tracks **tracks, lnse_report *report);

/* Gives the tracks to the caller, or frees them if the status is an error. */
lnse_status vscl_tracks_deliver(lnse_tracks *made, lnse_status status, lnse_tracks **tracks);

#endif

/* The segments handle. */
#ifndef VSCL_SCATTERING_SEGMENTS_H
#define VSCL_SCATTERING_SEGMENTS_H

#include "scattering/state_space.h"

#include <lnse/scattering.h>

enum { MOST_SEGMENTS = 1000 };

typedef struct {
    double length; /* in the caller's units */
    lnse_liner liners[2];
} liner_segment;

struct lnse_segments {
    size_t count;
    liner_segment *of;
};

/* Checks the row against the plan, and gives each segment's length and walls at its frequency. */
lnse_status vscl_segments_on_plan(const lnse_segments *segments, const lnse_plan *plan,
                                  lined_segment lined[], lnse_report *report);

#endif

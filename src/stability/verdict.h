/* What a temporal scan has found, and what may be concluded from it. */
#ifndef VSCL_STABILITY_VERDICT_H
#define VSCL_STABILITY_VERDICT_H

#include "numerics/roots/box.h"
#include "stability/critical_point.h"
#include "stability/request.h"
#include "tracking/points.h"

enum { MAX_BRANCHES = 32 };

typedef struct {
    scan_request request; /* with the range that was searched */
    size_t branch_count;
    point_list branches[MAX_BRANCHES]; /* each in rising order of k, which is also its `value` */
    point_list peaks;                  /* of the growth rate, inside the range */
    path_point fastest;                /* the point of the largest growth, if `unstable` */
    complex_box growing;               /* from 0 to the furthest frequencies that grow */
    bool unstable, ill_posed, whole_range;
    bool beyond_long_waves; /* a wave grows that runs with the flow, or is shorter than a radius */
    wave long_wave;         /* one that grows but is too long to count; zeros if none was seen */
    double k_least[2];      /* the samples nearest 0, below and above it; 0 for a side with none */
    const char *missed;     /* why something may have been missed; NULL if nothing was */
    double missed_k;
} temporal_scan;

/* Keeps the first reason. */
void vscl_scan_note_miss(temporal_scan *scan, const char *reason, double k);

/* Takes account of the point if it grows. */
void vscl_scan_note_growth(temporal_scan *scan, path_point point);

/* Stable, unstable, ill-posed or unknown. */
lnse_verdict vscl_scan_verdict(const temporal_scan *scan);

/* The point of the largest growth or, in a stable flow, the highest peak; NULL if there is none. */
const path_point *vscl_scan_highest(const temporal_scan *scan);

/* Warns of a growing wave that a stable verdict leaves out. */
void vscl_scan_warn(const temporal_scan *scan, lnse_report *report);

/* The same, and LNSE_INCOMPLETE, with the reason, if something may have been missed. */
lnse_status vscl_scan_status(const temporal_scan *scan, lnse_report *report);

/* No wave of real k was seen to grow faster than this. */
double vscl_scan_growth_bound(const temporal_scan *scan);

/* How far below the real axis no wavenumber is real any more, with a margin. */
double vscl_scan_depth(const temporal_scan *scan, double omega);

#endif

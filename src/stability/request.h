/* What a temporal scan is asked for. */
#ifndef VSCL_STABILITY_REQUEST_H
#define VSCL_STABILITY_REQUEST_H

#include "base/progress.h"
#include "dispersion/solver.h"

#include <lnse/finder.h>

typedef struct {
    const lnse_solver *solver;
    double m;
    double k_range[2]; /* zeros for all that the model resolves */
    size_t budget;     /* of each search; 0 for the default */
    double accuracy;   /* of peaks and saddles */
    bool wants_curve;  /* even if it stays far from growing */
    progress_share progress;
} scan_request;

/* Enough where a scan gives only a verdict, or a start for a finer iteration. */
static const double VERDICT_ACCURACY = 1e-8;

/* Of the mode searches, whose roots are only starting points, to be polished as they are followed.
 */
static const double SEED_TOLERANCE = 1e-6;

/* Checks what every stability call needs of its solver and `m`, and warns of what it should.
 * `finder` may be NULL. With `box_is_of_k`, the real range of its box confines the scan. */
lnse_status vscl_scan_request(const lnse_solver *solver, const lnse_finder *finder,
                              bool box_is_of_k, double m, scan_request *request,
                              lnse_report *report);

#endif

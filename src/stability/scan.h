/* Every wave of real k that grows, and the slow waves that nearly do.
 *
 * At stations a factor of two apart in k, a contour counts the growing frequencies. Each root, and
 * each slow wave just above the real axis, is then followed across all the stations, so that a band
 * of growth that lies between two of them is seen too. */
#ifndef VSCL_STABILITY_SCAN_H
#define VSCL_STABILITY_SCAN_H

#include "stability/critical_point.h"
#include "tracking/points.h"

#include <lnse/finder.h>

enum { MAX_BRANCHES = 32 };

typedef struct {
    const lnse_solver *solver;
    double m;
    double k_range[2]; /* zeros for all that the model resolves */
    size_t budget;     /* of each search; 0 for the default */
    double accuracy;   /* of peaks and saddles */
    bool wants_curve;  /* even if it stays far from growing */
    progress_share progress;
} survey_request;

typedef struct {
    survey_request request; /* with the range that was searched */
    size_t branch_count;
    point_list branches[MAX_BRANCHES]; /* each in rising order of k, which is also its `value` */
    point_list peaks;                  /* of the growth rate, inside the range */
    path_point fastest;                /* the point of the largest growth, if `unstable` */
    bool unstable, ill_posed;
    bool whole_range;
    wave long_wave;    /* one that grows but is too long to count; zeros if none was seen */
    double k_least[2]; /* the stations nearest 0, below and above it; 0 for a side with none */
    const char *gap;   /* why something may have been missed; NULL if nothing was */
    double gap_k;
} survey;

/* Checks what every stability call needs of its solver and `m`, and warns of what it should.
 * `finder` may be NULL; its box is left to the caller. */
lnse_status vscl_survey_request(const lnse_solver *solver, const lnse_finder *finder, double m,
                                survey_request *request, lnse_report *report);

/* Confines the request to the real range of the finder's box, if it has one. */
lnse_status vscl_survey_confine(const lnse_finder *finder, survey_request *request,
                                lnse_report *report);

/* A gap shows in the result, not the status. Release the result even after a failure. */
lnse_status vscl_survey(const survey_request *request, survey *result, lnse_report *report);

void vscl_survey_release(survey *result);

/* Stable, unstable, ill-posed or unknown. */
lnse_verdict vscl_survey_verdict(const survey *result);

/* The point of the largest growth or, in a stable flow, the highest peak; NULL if there is none. */
const path_point *vscl_survey_highest(const survey *result);

/* Warns of a growing wave that a stable verdict leaves out. */
void vscl_survey_warn(const survey *result, lnse_report *report);

/* The same, and LNSE_INCOMPLETE, with the reason, if there is a gap. */
lnse_status vscl_survey_status(const survey *result, lnse_report *report);

/* No wave of real k was seen to grow faster than this. */
double vscl_survey_ceiling(const survey *result);

/* How far below the real axis no wavenumber is real any more, with a margin. */
double vscl_survey_depth(const survey *result, double omega);

/* The fastest speed of the flow along `side` (1 or -1), and the thinnest layer. */
typedef struct {
    double speed, thinnest;
} flow_scales;

flow_scales vscl_flow_scales(const lnse_solver *solver, double side);

#endif

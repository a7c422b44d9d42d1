/* The branches omega(k) that run through the sample wavenumbers of a temporal scan. */
#ifndef VSCL_STABILITY_BRANCHES_H
#define VSCL_STABILITY_BRANCHES_H

#include "stability/verdict.h"

enum { MAX_SAMPLES = 64 };

/* The sample wavenumbers of one sign, in rising order of |k|. */
typedef struct {
    temporal_scan *scan;
    double speed; /* the phase speed below which a wave can grow */
    bool against_flow;
    double active_up_to; /* as for vscl_samples_search */
    size_t count;
    double ks[MAX_SAMPLES];
} sample_set;

/* NULL if the branch does not reach this sample. */
const path_point *vscl_branch_point(const point_list *branch, double k);

/* Follows a root across the samples, if it is new. LNSE_ERROR_CONVERGENCE if it cannot start. */
lnse_status vscl_branch_add(const sample_set *samples, size_t sample, mode_root root,
                            lnse_report *report);

/* Adds the slow waves near the real axis, on either side, that show in the values of D along it. */
lnse_status vscl_branches_add_near_neutral(const sample_set *samples, size_t sample,
                                           lnse_report *report);

#endif

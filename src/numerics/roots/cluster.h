/* One root of an analytic function, or a close pair, and the distance to all the others. */
#ifndef VSCL_NUMERICS_ROOTS_CLUSTER_H
#define VSCL_NUMERICS_ROOTS_CLUSTER_H

#include "base/report.h"
#include "numerics/special/scaled.h"

typedef struct {
    lnse_status (*evaluate)(void *context, lnse_complex z, scaled_value *sample,
                            lnse_report *report);
    void *context;
} cluster_function;

/* Near the cluster the function is ((z - centre)^2 - offset^2) g(z), or (z - centre) g(z). */
typedef struct {
    int size; /* 1 or 2 */
    lnse_complex centre, offset;
    lnse_complex log_slope; /* g'/g */
    lnse_complex
        log_curvature; /* (log g)'', which is minus the sum of 1/distance^2 to the other roots */
    double separation; /* about the distance to the nearest other root */
    double error;      /* absolute, of centre + offset */
} root_cluster;

/* Measures the cluster that `guess` describes, to an absolute tolerance. The offset keeps the side
 * of the guess's. LNSE_ERROR_CONVERGENCE, with no message, if the guess is not close. */
lnse_status vscl_cluster_measure(cluster_function function, const root_cluster *guess,
                                 double tolerance, root_cluster *cluster, lnse_report *report);

#endif

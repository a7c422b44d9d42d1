/* Zeros and poles that are too close together to be polished one by one. */
#ifndef VSCL_NUMERICS_ROOTS_ZEROS_CLUSTER_H
#define VSCL_NUMERICS_ROOTS_ZEROS_CLUSTER_H

#include "numerics/roots/zeros_polish.h"

/* Replaces the point by all that lies in the smallest circle around it that is clear of the noise:
 * its net order, its centroid, and its spread as the error. `radius` receives that of the circle,
 * or 0 if there is none. */
lnse_status vscl_zeros_cluster(const meromorphic *f, zero_point *point, double *radius,
                               size_t *evaluations, lnse_report *report);

#endif

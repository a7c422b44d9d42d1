/* Zeros and poles that are too close together to be polished one by one. */
#ifndef VSCL_NUMERICS_ROOTS_ZEROS_CLUSTER_H
#define VSCL_NUMERICS_ROOTS_ZEROS_CLUSTER_H

#include "numerics/roots/zeros_polish.h"

/* Replaces the point by all that lies in the smallest circle around it that is clear of the noise:
 * its net order, its centroid, and its spread as the error. `radius` receives that of the circle,
 * or 0 if there is none. */
lnse_status vscl_zeros_cluster(const meromorphic *f, zero_point *point, double *radius,
                               size_t *evaluations, lnse_report *report);

/* vscl_zeros_polish, for a point that no count will follow. It keeps a doubtful one only if the
 * function winds round it, on a circle that is clear of the noise. */
lnse_status vscl_zeros_polish_confirmed(const meromorphic *f, polish_request request,
                                        zero_point *point, size_t *evaluations,
                                        lnse_report *report);

#endif

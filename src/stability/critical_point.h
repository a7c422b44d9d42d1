/* The critical points of a branch omega(k), which decide stability, by Newton's method on a Taylor
 * series from finite differences. */
#ifndef VSCL_STABILITY_CRITICAL_POINT_H
#define VSCL_STABILITY_CRITICAL_POINT_H

#include "tracking/follow.h"

/* All but the saddle lie on the real axis of k. */
typedef enum {
    CRITICAL_PEAK,      /* of the growth rate */
    CRITICAL_EDGE,      /* of a band: omega is real */
    CRITICAL_FREQUENCY, /* Re omega has a given value */
    CRITICAL_SADDLE     /* d omega/dk = 0 */
} critical_kind;

typedef struct {
    critical_kind kind;
    double frequency;
    double k_range[2]; /* if not zeros, a peak beyond it is replaced by its end */
    wave w;
    double error, k_error;  /* relative, of omega and of k */
    lnse_complex curvature; /* half the second derivative of omega(k) */
    double radius;          /* of the disc of k in which omega(k) is close to a parabola */
} critical_point;

/* Walks along the branch of the mode `critical->w` to the point, by damped Newton steps. From a
 * peak to a saddle these trace the waves that ever slower observers see. LNSE_ERROR_CONVERGENCE,
 * with no message and `critical` as it was, if the walk finds none. */
lnse_status vscl_critical_point_seek(const lnse_solver *solver, double accuracy,
                                     critical_point *critical, lnse_report *report);

/* An estimate of error gives only its order, so two roots differ if they are this many apart. */
static const double ERROR_MARGIN = 10.0;

/* Whether the growth stands clear of its error. */
static inline bool is_growing(wave w, double error)
{
    return growth_rate(w) > 2.0 * error * cabs(w.omega);
}

#endif

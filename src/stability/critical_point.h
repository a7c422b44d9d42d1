/* The points of a branch omega(k) that decide stability. */
#ifndef VSCL_STABILITY_CRITICAL_POINT_H
#define VSCL_STABILITY_CRITICAL_POINT_H

#include "tracking/follow.h"

/* All but the saddle lie on the real axis of k. */
typedef enum {
    LANDMARK_PEAK,      /* of the growth rate */
    LANDMARK_EDGE,      /* of a band: omega is real */
    LANDMARK_FREQUENCY, /* Re omega has a given value */
    LANDMARK_SADDLE     /* d omega/dk = 0 */
} landmark_kind;

typedef struct {
    landmark_kind kind;
    double frequency;
    double k_range[2]; /* if not zeros, a peak beyond it is replaced by its end */
    wave w;
    double error, k_error;  /* relative, of omega and of k */
    lnse_complex curvature; /* half the second derivative of omega(k) */
    double radius;          /* of the disc of k in which omega(k) is close to a parabola */
} landmark;

/* Walks along the branch of the mode `mark->w` to the landmark, by damped Newton steps. From a peak
 * to a saddle these trace the waves that ever slower observers see. LNSE_ERROR_CONVERGENCE, with
 * no message and `mark` as it was, if the walk finds none. */
lnse_status vscl_landmark_seek(const lnse_solver *solver, double accuracy, landmark *mark,
                               lnse_report *report);

/* Whether the growth stands clear of its error. */
static inline bool is_growing(wave w, double error)
{
    return growth_rate(w) > 2.0 * error * cabs(w.omega);
}

#endif

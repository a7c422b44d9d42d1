/* Following one mode while omega, k or a parameter of the duct changes, by predictor-corrector
 * continuation. */
#ifndef VSCL_TRACKING_FOLLOW_H
#define VSCL_TRACKING_FOLLOW_H

#include "dispersion/root.h"
#include "numerics/roots/continuation.h"
#include "tracking/vary.h"

/* What moves is the variation's t if there is one, or else whichever of omega and k is not the
 * unknown. A follower may be copied, to go on from the same point in another direction. */
typedef struct {
    const lnse_solver *solver;
    variation *varied;
    root_plane plane;
    wave w;
    double error; /* of the unknown, relative */
    double accuracy;
    double tightening; /* of the tolerance of D, for a root that is sensitive to its error */
    double first_size; /* of the wave at the start */
    double omega_bound, k_bound;
    size_t steps, convected_steps; /* since the last arrival */
    continuation path;
} follower;

/* A mode that cannot be followed gives LNSE_ERROR_CONVERGENCE, with no message, and stays at the
 * last point that it reached. */

/* For a caller that can do without such a mode. */
static inline lnse_status unless_lost(lnse_status status)
{
    return status == LNSE_ERROR_CONVERGENCE ? LNSE_OK : status;
}

/* For a caller that can do without a point that could not be computed. */
static inline lnse_status unless_setback(lnse_status status)
{
    return is_setback(status) ? LNSE_OK : status;
}

/* `varied` may be NULL; otherwise the mode is at the start of its present leg. */
lnse_status vscl_follow_start(follower *mode, const lnse_solver *solver, variation *varied,
                              root_plane plane, wave w, lnse_report *report);

/* One step, or all of them, at an accuracy that is only enough to keep the mode's identity. */
lnse_status vscl_follow_step(follower *mode, lnse_complex target, lnse_report *report);
lnse_status vscl_follow_to(follower *mode, lnse_complex target, lnse_report *report);

/* Sets the relative accuracy of the steps that follow. */
void vscl_follow_set_accuracy(follower *mode, double accuracy);

/* Improves the present point as far as it can, which shows in `error`. */
lnse_status vscl_follow_polish(follower *mode, double accuracy, lnse_report *report);

/* Moves over to the other root of a close pair; false if the mode has no such twin. */
bool vscl_follow_take_twin(follower *mode);

/* Why it could go no further. */
lnse_fate vscl_follow_fate(const follower *mode);

static inline lnse_complex follow_position(const follower *mode)
{
    return mode->path.t[0];
}

/* The positive rate at which a wave's amplitude grows in time. */
static inline double growth_rate(wave w)
{
    return -cimag(w.omega);
}

#endif

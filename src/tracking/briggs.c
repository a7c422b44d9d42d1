#include "tracking/briggs.h"

#include "search/kind.h"

enum { DRAWN_LEGS = 12 }; /* the fewest points that draw a smooth trajectory */

/* |Im k| over |k| of a mode that is well off the real axis: 17 degrees. */
static const double WELL_INSIDE = 0.3;

bool vscl_has_joined_flow(double mach, lnse_complex k, lnse_complex motion)
{
    return mach * cimag(k) < -WELL_INSIDE * fabs(mach) * cabs(k) && mach * cimag(motion) < 0.0;
}

/* A mode is in the row of cut-off modes if k is within about 11 degrees of the imaginary axis,
 * and it has less than twice the confinement that makes a surface mode. */
static const double ROW_STEEPNESS = 5.0, ROW_CONFINEMENT = 6.0;

static bool is_steep(lnse_complex z)
{
    return fabs(cimag(z)) > ROW_STEEPNESS * fabs(creal(z));
}

bool vscl_has_joined_row(const lnse_solver *solver, wave w)
{
    return is_steep(w.k) && vscl_confinement(solver, w) < ROW_CONFINEMENT;
}

/* Once omega is as steep as the row, lowering it further only stretches the row along itself. */
static bool is_settled(const follower *mode, lnse_complex motion)
{
    return vscl_has_joined_flow(mode->solver->duct.section.mach, mode->w.k, motion) ||
           (growth_rate(mode->w) > 0.0 && is_steep(mode->w.omega) &&
            vscl_has_joined_row(mode->solver, mode->w));
}

static lnse_status descend(follower *mode, briggs_descent descent, lnse_report *report)
{
    const lnse_complex top = mode->w.omega;
    const lnse_complex bottom = CMPLX(creal(top), -descent.depth);
    const int legs = descent.points != NULL ? DRAWN_LEGS : 1;
    if (descent.points != NULL) {
        vscl_follow_set_accuracy(mode, mode->solver->settings.tolerance);
    }
    for (int leg = 1; leg <= legs;) {
        const lnse_complex target = leg == legs ? bottom : top + (bottom - top) * leg / legs;
        const lnse_complex before = mode->w.k;
        if (descent.progress != NULL) {
            TRY(vscl_solver_progress(mode->solver, *descent.progress, report));
        }
        TRY(vscl_follow_step(mode, target, report));
        if (descent.points != NULL) {
            TRY(vscl_points_add(descent.points, (path_point){mode->w, mode->error, mode->w.omega},
                                report));
        }
        if (descent.stops_early && is_settled(mode, mode->w.k - before)) {
            break;
        }
        leg += follow_position(mode) == target;
    }
    return LNSE_OK;
}

lnse_status vscl_briggs_descend(const lnse_solver *solver, wave root, briggs_descent descent,
                                briggs_end *end, lnse_report *report)
{
    follower mode;
    lnse_status status = vscl_follow_start(&mode, solver, NULL, PLANE_K, root, report);
    if (status >= 0 && growth_rate(root) < descent.depth) {
        status = descend(&mode, descent, report);
    }
    if (status < 0 && !is_setback(status)) {
        return status;
    }
    *end = (briggs_end){mode.w, LNSE_FATE_ARRIVED, direction_of(-cimag(mode.w.k))};
    if (status < 0) {
        end->fate = vscl_follow_fate(&mode);
        end->direction = direction_of(end->fate == LNSE_FATE_CUT ? solver->duct.section.mach : 0.0);
    }
    return LNSE_OK;
}

#include "tracking/briggs.h"

static lnse_direction direction_of(double sign)
{
    return sign > 0.0 ? LNSE_DIRECTION_DOWNSTREAM : LNSE_DIRECTION_UPSTREAM;
}

static lnse_status descend(follower *mode, lnse_complex bottom, point_list *points,
                           lnse_report *report)
{
    if (points == NULL) {
        return vscl_follow_to(mode, bottom, report);
    }
    /* Enough points to draw. */
    const lnse_complex top = mode->w.omega;
    const int legs = 12;
    for (int leg = 1; leg <= legs;) {
        const lnse_complex target = leg == legs ? bottom : top + (bottom - top) * leg / legs;
        TRY(vscl_follow_step(mode, target, report));
        TRY(vscl_points_add(points, (path_point){mode->w, mode->error, mode->w.omega}, report));
        leg += follow_position(mode) == target;
    }
    return LNSE_OK;
}

lnse_status vscl_briggs_trajectory(const lnse_solver *solver, wave root, double depth,
                                   point_list *points, briggs_end *end, lnse_report *report)
{
    follower mode;
    lnse_status status = vscl_follow_start(&mode, solver, NULL, PLANE_K, root, report);
    if (status >= 0 && growth_rate(root) < depth) {
        if (points != NULL) {
            vscl_follow_set_accuracy(&mode, solver->settings.tolerance);
        }
        status = descend(&mode, CMPLX(creal(root.omega), -depth), points, report);
    }
    if (status < 0 && status != LNSE_ERROR_CONVERGENCE) {
        return status;
    }
    *end = (briggs_end){mode.w, status < 0 ? vscl_follow_fate(&mode) : LNSE_FATE_ARRIVED,
                        LNSE_DIRECTION_UNKNOWN};
    if (end->fate == LNSE_FATE_ARRIVED) {
        end->direction = direction_of(-cimag(mode.w.k));
    } else if (end->fate == LNSE_FATE_CUT && solver->duct.section.mach != 0.0) {
        end->direction = direction_of(solver->duct.section.mach);
    }
    return LNSE_OK;
}

lnse_status vscl_briggs_direction(const lnse_solver *solver, wave root, double depth,
                                  lnse_direction *direction, lnse_report *report)
{
    briggs_end end;
    TRY(vscl_briggs_trajectory(solver, root, depth, NULL, &end, report));
    *direction = end.direction;
    return LNSE_OK;
}

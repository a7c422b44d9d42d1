/* Which way each mode travels. The sign of Im k says so unless the mode crosses the real axis as
 * Im omega is lowered, so only modes that might are followed down. */
#include "modes/direction.h"

#include "modes/list_slopes.h"
#include "search/kind.h"
#include "tracking/briggs.h"

typedef struct {
    const lnse_solver *solver;
    const lnse_modes *list;
    double speed, progress;
} classifier;

/* An error is an estimate, so Im k must be several of them to have a sign. */
static const double SIGNIFICANT = 3.0;

/* Unknown for a wavenumber that is real within its error. */
static lnse_direction decay_direction(const mode_root *root)
{
    const double growth = cimag(root->w.k);
    return direction_of(fabs(growth) > SIGNIFICANT * root->error * abs_sum(root->w.k) ? -growth
                                                                                      : 0.0);
}

/* These only spare work, and so are generous: a mode that passes is followed down, which is
 * always right. A surface mode passes from half way to omega/M, or in a sector round the growing
 * side. Any other must be slower than sound, not far cut off, and lean a little to the wall. */
static const double SECTOR = 0.5, HALF_WAY = 0.5, SLOW = 1.5, NOT_CUT_OFF = 0.3, LEANING = 0.5;

/* Over passive walls only a wave that is slower than the flow can grow in time, so a mode can
 * cross the real axis only beyond k = omega/M. This says whether it is anywhere near there. */
static bool may_be_hydrodynamic(const classifier *c, const listed_mode *mode)
{
    const wave w = mode->root.w;
    const double mach = c->solver->duct.section.mach;
    const double sense = copysign(1.0, mach);
    const double along = sense * copysign(1.0, creal(w.omega)) * creal(w.k);
    const double growth = sense * cimag(w.k);
    if (mach == 0.0) {
        return false;
    }
    if (mode->kind == LNSE_KIND_SURFACE) {
        return along > -SECTOR * fmax(growth, 0.0) &&
               (growth > 0.0 || along * fabs(mach) > HALF_WAY * abs_sum(w.omega));
    }
    const lnse_complex reduced = reduced_wavenumber(c->speed, w);
    return growth > 0.0 &&
           sense * creal(reduced) > fmax(SLOW, NOT_CUT_OFF * fabs(cimag(reduced))) &&
           vscl_confinement(c->solver, w) > LEANING;
}

/* The direction on which the cheap signs agree, if they do. */
static lnse_direction plain_direction(const classifier *c, const listed_mode *mode)
{
    const wave w = mode->root.w;
    const lnse_direction by_decay = decay_direction(&mode->root);
    const lnse_direction by_velocity = direction_of(creal(mode->velocity));
    if (mode->kind == LNSE_KIND_CONVECTED) {
        return c->solver->duct.section.mach != 0.0 ? direction_of(c->solver->duct.section.mach)
                                                   : by_decay;
    }
    if (may_be_hydrodynamic(c, mode)) {
        /* Lowering Im omega moves k by -i over the group velocity. */
        const double mach = c->solver->duct.section.mach;
        const bool joined = vscl_has_joined_flow(mach, w.k, -times_i(conj(mode->velocity)));
        return direction_of(joined ? mach : 0.0);
    }
    /* This is where the mode would go if its shape across the duct stayed the same. */
    const lnse_complex reduced = reduced_wavenumber(c->speed, w);
    const bool propagates = fabs(creal(reduced)) > fabs(cimag(reduced));
    const lnse_direction by_shape =
        direction_of(propagates ? creal(reduced) : -cimag(reduced * w.omega));
    if (by_decay == LNSE_DIRECTION_UNKNOWN) {
        return by_velocity;
    }
    if (cimag(w.omega) > 0.0) {
        return !propagates || by_shape == by_velocity ? by_shape : LNSE_DIRECTION_UNKNOWN;
    }
    return by_decay == by_shape || by_decay == by_velocity ? by_decay : LNSE_DIRECTION_UNKNOWN;
}

/* A liner that has no value at complex frequency keeps the one that it has for this mode. A
 * stack in loud sound need only keep its sheets' velocities. */
static lnse_status freeze_liners(lnse_solver *solver, wave w, bool *is_frozen, lnse_report *report)
{
    for (int wall = 0; wall < section_wall_count(&solver->duct.section); wall++) {
        lnse_liner *liner = &solver->duct.liners[wall];
        *liner = vscl_liner_held_at(liner, creal(w.omega));
        if (vscl_liner_require_analytic(liner, NULL) >= 0) {
            continue;
        }
        wall_state state;
        TRY(vscl_liner_state(liner, w, &state, report));
        *liner = state.v != 0.0 ? vscl_liner_with_impedance(liner, state.p / state.v)
                                : (lnse_liner){.units = liner->units};
        *is_frozen = true;
    }
    return LNSE_OK;
}

static double steepest_shear(const wall_profile *profile)
{
    double steepest = 0.0;
    for (size_t i = 0; i <= profile->panel_count; i++) {
        profile_point point;
        vscl_profile_at(profile, 1, &profile->breaks[i], &point);
        steepest = fmax(steepest, fabs(point.du));
    }
    return steepest;
}

/* The least depth, in frequencies, takes sound well off the real axis. The largest keeps a
 * profile of infinite shear within the waves that can be computed. */
static const double LEAST_DEPTH = 3.0, MOST_DEPTH = 1e5;

/* The energy of a wave between passive walls comes from the shear, so no wave of real k grows
 * faster than half of it. That spares a search for the largest growth rate. */
static double depth_for(const lnse_solver *solver, wave w)
{
    const duct_section *section = &solver->duct.section;
    double depth = LEAST_DEPTH * cabs(w.omega);
    if (traits_of(solver->model).shear != SHEAR_NONE && !has_vortex_sheet(solver)) {
        for (int wall = 0; wall < section_wall_count(section); wall++) {
            depth = fmax(depth, fmin(0.5 * steepest_shear(section->profiles[wall]), MOST_DEPTH));
        }
    }
    return depth;
}

static lnse_status follow_down(const classifier *c, const lnse_solver *solver, wave w,
                               lnse_direction *direction, lnse_report *report)
{
    const briggs_descent descent = {depth_for(solver, w), .stops_early = true,
                                    .progress = &c->progress};
    briggs_end end;
    /* The warnings on the way down are not about the caller's own waves. */
    SCRATCH_REPORT(trial);
    const lnse_status status = vscl_briggs_descend(solver, w, descent, &end, &trial);
    if (status < 0) {
        return FAIL(report, status, "%s", trial.message);
    }
    /* The fastest instability of a shear layer grows at under half of the bound. */
    const bool merged = end.w.omega != w.omega && vscl_has_joined_row(solver, end.w);
    const bool far_enough = growth_rate(end.w) > 0.5 * descent.depth || merged;
    *direction = far_enough ? direction_of(-cimag(end.w.k)) : end.direction;
    return LNSE_OK;
}

/* Whether a mode grows rests on the model and the liners at complex frequency. */
static void warn_of_direction(const lnse_solver *solver, wave w, lnse_direction direction,
                              bool is_frozen, lnse_report *report)
{
    const lnse_complex k = vscl_plane_out(solver, PLANE_K, w.k);
    if (direction == LNSE_DIRECTION_UNKNOWN) {
        vscl_warn(report, LNSE_WARNING_DIRECTION,
                  "the direction of k = %g%+gi is unknown: it was lost as Im omega was lowered",
                  creal(k), cimag(k));
        return;
    }
    if (is_frozen) {
        vscl_warn(
            report, LNSE_WARNING_DIRECTION,
            "the liner has no value at complex frequency, so the direction of k = %g%+gi was "
            "found with its impedance held constant; a fit or an analytic liner would settle it",
            creal(k), cimag(k));
    }
    if (has_vortex_sheet(solver)) {
        vscl_warn(report, LNSE_WARNING_ILL_POSED,
                  "`%s` is ill-posed, so the Briggs-Bers criterion does not strictly hold; the "
                  "direction of k = %g%+gi is that at a growth rate of three times the frequency",
                  lnse_model_name(solver->model), creal(k), cimag(k));
        return;
    }
    SCRATCH_REPORT(faults);
    for (int wall = 0; wall < section_wall_count(&solver->duct.section); wall++) {
        (void)vscl_liner_require_analytic(&solver->duct.liners[wall], &faults);
    }
    for (size_t i = 0; i < faults.warning_count; i++) {
        vscl_warn(report, faults.kinds[i],
                  "the direction of k = %g%+gi, and so whether it grows, depends on the liner at "
                  "complex frequency: %s",
                  creal(k), cimag(k), faults.warnings[i]);
    }
}

static lnse_status direct(const classifier *c, size_t index, lnse_direction *direction,
                          lnse_report *report)
{
    lnse_solver alone;
    mode_root root;
    TRY(vscl_modes_isolate(c->solver, c->list, index, &alone, &root, report));
    bool is_frozen = false;
    TRY(freeze_liners(&alone, root.w, &is_frozen, report));
    alone.settings.unconfirmed = true;
    TRY(follow_down(c, &alone, root.w, direction, report));
    /* A mode that would grow if it went with the flow is in doubt whichever way it is sent: the
     * wrong liner at complex frequency, or a vortex sheet, can pass off an instability as a wave
     * that decays against the flow. */
    const bool decays =
        *direction != LNSE_DIRECTION_UNKNOWN && *direction == decay_direction(&root);
    if (!decays || alone.duct.section.mach * cimag(root.w.k) > 0.0) {
        warn_of_direction(&alone, root.w, *direction, is_frozen, report);
    }
    return LNSE_OK;
}

lnse_status vscl_modes_classify(const lnse_solver *solver, lnse_modes *list, double progress,
                                lnse_report *report)
{
    classifier c = {.solver = solver, .list = list, .speed = vscl_carrying_speed(solver)};
    for (size_t i = 0; i < list->count; i++) {
        listed_mode *mode = &list->modes[i];
        mode->kind = vscl_kind_of(solver, list->plane, c.speed, mode->root.w);
        if (list->plane == PLANE_OMEGA) {
            mode->direction = direction_of(creal(mode->velocity));
            continue;
        }
        mode->direction = plain_direction(&c, mode);
        if (mode->direction == LNSE_DIRECTION_UNKNOWN) {
            c.progress = share_at((progress_share){progress, 1.0}, (double)i / (double)list->count);
            TRY(direct(&c, i, &mode->direction, report));
        }
    }
    return LNSE_OK;
}

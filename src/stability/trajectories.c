/* The Briggs-Bers trajectories of a list of modes, and their verdicts. */
#include "base/check.h"
#include "modes/list.h"
#include "modes/tracks.h"
#include "stability/saddles.h"
#include "stability/scan.h"
#include "tracking/briggs.h"

/* Relative to a wave's size, the Im k that rounding can give to neutral sound. */
static const double ROUNDING = 1e-12;

static lnse_status judge_mode(const temporal_scan *scan, mode_track *track, lnse_report *report)
{
    const lnse_solver *solver = scan->request.solver;
    const path_point start = track->points.at[0];
    const double depth = vscl_scan_depth(scan, creal(start.w.omega));
    briggs_end end;
    TRY(vscl_briggs_descend(solver, start.w, (briggs_descent){depth, .points = &track->points},
                            &end, report));
    vscl_solver_check_validity(solver, start.w, report);
    track->fate = end.fate;
    track->direction = end.direction;
    /* Below every temporal growth rate a wavenumber can no longer change half-planes. */
    const double fastest = vscl_scan_growth_bound(scan);
    const bool complete = scan->missed == NULL && !scan->ill_posed;
    const double noise =
        (ROUNDING + 2.0 * start.error) * fmax(cabs(start.w.k), cabs(start.w.omega));
    if (end.fate != LNSE_FATE_ARRIVED && complete && growth_rate(end.w) >= fastest &&
        fabs(cimag(end.w.k)) > noise) {
        track->direction =
            cimag(end.w.k) < 0.0 ? LNSE_DIRECTION_DOWNSTREAM : LNSE_DIRECTION_UPSTREAM;
    }
    if (track->direction == LNSE_DIRECTION_UNKNOWN) {
        return LNSE_OK;
    }
    if (cimag(start.w.k) * track->direction > noise) {
        track->verdict = scan->ill_posed ? LNSE_VERDICT_ILL_POSED : LNSE_VERDICT_CONVECTIVE;
    } else if (complete || scan->ill_posed) {
        track->verdict = LNSE_VERDICT_STABLE;
    }
    return LNSE_OK;
}

static lnse_status warn_if_absolute(const temporal_scan *scan, lnse_report *report)
{
    if (report == NULL || !scan->unstable || scan->ill_posed) {
        return LNSE_OK;
    }
    saddle_set saddles;
    TRY(vscl_saddles_search(scan, (progress_share){0.85, 1.0}, &saddles, report));
    if (vscl_saddles_verdict(scan, &saddles) == LNSE_VERDICT_ABSOLUTE) {
        vscl_warn(report, LNSE_WARNING_STABILITY,
                  "the flow is absolutely unstable, so it has no steady response at any frequency");
    }
    return LNSE_OK;
}

static lnse_status judge_modes(const temporal_scan *scan, lnse_tracks *tracks, lnse_report *report)
{
    const lnse_solver *solver = scan->request.solver;
    for (size_t i = 0; i < tracks->count; i++) {
        TRY(vscl_solver_progress(solver, 0.5 + 0.35 * (double)i / (double)tracks->count, report));
        TRY(judge_mode(scan, &tracks->of[i], report));
    }
    TRY(warn_if_absolute(scan, report));
    TRY(vscl_solver_progress(solver, 1.0, report));
    const lnse_status status = vscl_scan_status(scan, report);
    for (size_t i = 0; i < tracks->count && status == LNSE_OK; i++) {
        if (tracks->of[i].verdict == LNSE_VERDICT_UNKNOWN) {
            return FAIL(report, LNSE_INCOMPLETE,
                        "mode %zu could not be followed far enough to tell its direction", i);
        }
    }
    return status;
}

static lnse_status trace(const lnse_solver *solver, lnse_tracks *tracks, lnse_report *report)
{
    if (tracks->count == 0) {
        return LNSE_OK;
    }
    const wave first = tracks->of[0].points.at[0].w;
    REFUSE_IF(cimag(first.omega) != 0.0,
              "the modes are of a complex frequency; trajectories start from a real one");
    const scan_request request = {.solver = solver,
                                  .m = creal(first.omega) < 0.0 ? -first.m : first.m,
                                  .accuracy = VERDICT_ACCURACY,
                                  .progress = {0.0, 0.5}};
    temporal_scan scan;
    TRY(vscl_scan(&request, &scan, report));
    return vscl_scan_release(&scan, judge_modes(&scan, tracks, report));
}

lnse_status lnse_track_briggs_bers(const lnse_solver *solver, const lnse_modes *modes,
                                   lnse_tracks **tracks, lnse_report *report)
{
    REQUIRE(solver);
    REQUIRE(modes);
    REQUIRE(tracks);
    REFUSE_IF(modes->plane != PLANE_K,
              "the modes are frequencies; trajectories start from wavenumbers");
    TRY(vscl_stability_check(solver, report));
    lnse_tracks *made = NULL;
    TRY(vscl_tracks_create(solver, modes, LNSE_PARAMETER_OMEGA, &made, report));
    return vscl_tracks_deliver(made, trace(solver, made, report), tracks);
}

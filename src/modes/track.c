/* Following a list of modes along a path. */
#include "base/check.h"
#include "base/memory.h"
#include "modes/list.h"
#include "modes/tracks.h"
#include "tracking/follow.h"

typedef struct {
    const lnse_solver *solver;
    root_plane plane;
    lnse_wall wall;
    size_t count;
    const lnse_complex *values; /* nondimensional */
    lnse_tracks *tracks;
} tracking;

static path_point point_of(const follower *mode)
{
    const lnse_complex t = follow_position(mode);
    return (path_point){mode->w, mode->error,
                        mode->varied != NULL ? vscl_variation_value(mode->varied, creal(t)) : t};
}

/* Two roots are the same within a few of their errors, which may be optimistic near rounding. */
static const double LEAST_MARGIN = 1e-9, SAME_ROOT = 3.0;

/* Whether an earlier track, which started apart from this one, holds the same root at this point.
 */
static bool is_taken(const tracking *job, size_t index, size_t point, const follower *mode)
{
    const lnse_complex z = plane_unknown(job->plane, mode->w);
    for (size_t i = 0; i < index; i++) {
        const mode_track *other = &job->tracks->of[i];
        if (point + (other->fate != LNSE_FATE_ARRIVED) < other->points.count) {
            const path_point *at = &other->points.at[point];
            const double margin = LEAST_MARGIN + SAME_ROOT * (at->error + mode->error);
            if (at->w.m == mode->w.m && at->value == point_of(mode).value &&
                cabs(plane_unknown(job->plane, at->w) - z) <= margin * cabs(z)) {
                return true;
            }
        }
    }
    return false;
}

static lnse_status follow_legs(const tracking *job, size_t index, follower *mode,
                               lnse_report *report)
{
    const lnse_solver *solver = job->solver;
    mode_track *track = &job->tracks->of[index];
    for (size_t leg = 0; leg < job->count; leg++) {
        const double done = (double)index + (double)leg / (double)job->count;
        lnse_complex target = job->values[leg];
        if (mode->varied != NULL) {
            vscl_variation_aim(mode->varied, target);
            target = mode->varied->end;
        }
        do {
            TRY(vscl_solver_progress(solver, done / (double)job->tracks->count, report));
            TRY(vscl_follow_step(mode, target, report));
        } while (follow_position(mode) != target);
        TRY(vscl_follow_polish(mode, solver->settings.tolerance, report));
        if (is_taken(job, index, leg + 1, mode) && !vscl_follow_take_twin(mode)) {
            track->fate = LNSE_FATE_LOST;
            return vscl_points_add(&track->points, point_of(mode), report);
        }
        TRY(vscl_points_add(&track->points, point_of(mode), report));
        const bool planned = mode->varied != NULL && mode->varied->solver != NULL;
        vscl_solver_check_validity(planned ? mode->varied->solver : solver, mode->w, report);
    }
    return LNSE_OK;
}

/* A start that moves by more than this when it is corrected is another solver's mode. The first
 * allows for the loose accuracy at which modes are followed. */
static const double FOREIGN_SHIFT = 1e-4, FOREIGN_ERRORS = 10.0;

static lnse_status follow_mode(const tracking *job, size_t index, variation *varied,
                               lnse_report *report)
{
    mode_track *track = &job->tracks->of[index];
    path_point *start = &track->points.at[0];
    if (varied != NULL) {
        TRY(vscl_variation_begin(job->solver, job->tracks->parameter, job->wall, start->w, varied,
                                 report));
        start->value = vscl_variation_value(varied, 0.0);
    }
    follower mode;
    lnse_status status =
        vscl_follow_start(&mode, job->solver, varied, job->plane, start->w, report);
    if (status == LNSE_ERROR_CONVERGENCE) {
        track->fate = vscl_follow_fate(&mode);
        return LNSE_OK;
    }
    TRY(status);
    const lnse_complex given = plane_unknown(job->plane, start->w);
    REFUSE_IF(cabs(plane_unknown(job->plane, mode.w) - given) >
                  (FOREIGN_SHIFT + FOREIGN_ERRORS * start->error) * mode.first_size,
              "mode %zu of the list is not a mode of this solver", index);
    status = follow_legs(job, index, &mode, report);
    if (status != LNSE_ERROR_CONVERGENCE) {
        return status;
    }
    track->fate = vscl_follow_fate(&mode);
    return vscl_points_add(&track->points, point_of(&mode), report);
}

static lnse_status judge_tracks(const tracking *job, lnse_report *report)
{
    double worst = 0.0;
    for (size_t i = 0; i < job->tracks->count; i++) {
        const mode_track *track = &job->tracks->of[i];
        if (track->fate == LNSE_FATE_LOST) {
            const lnse_complex value =
                vscl_parameter_out(&job->tracks->units, job->tracks->parameter,
                                   track->points.at[track->points.count - 1].value);
            return FAIL(report, LNSE_INCOMPLETE, "mode %zu was lost at the value %g%+gi", i,
                        creal(value), cimag(value));
        }
        for (size_t j = 1; j + (track->fate != LNSE_FATE_ARRIVED) < track->points.count; j++) {
            worst = fmax(worst, track->points.at[j].error);
        }
    }
    return vscl_check_accuracy("a tracked mode", worst, job->solver->settings.tolerance, report);
}

static lnse_status follow_all(const tracking *job, lnse_report *report)
{
    const bool varies_duct = job->tracks->parameter > LNSE_PARAMETER_K;
    for (size_t i = 0; i < job->tracks->count; i++) {
        variation varied = {0};
        const lnse_status status = follow_mode(job, i, varies_duct ? &varied : NULL, report);
        vscl_variation_release(&varied);
        TRY(status);
    }
    TRY(vscl_solver_progress(job->solver, 1.0, report));
    return judge_tracks(job, report);
}

static lnse_status read_path(const tracking *job, lnse_parameter parameter,
                             const lnse_complex given[], lnse_complex values[], lnse_report *report)
{
    bool complex_frequency = job->plane == PLANE_OMEGA && parameter != LNSE_PARAMETER_IMPEDANCE;
    for (size_t i = 0; i < job->count; i++) {
        TRY(vscl_parameter_in(job->solver, parameter, "a value", given[i], &values[i], report));
        complex_frequency |= parameter == LNSE_PARAMETER_OMEGA && cimag(values[i]) != 0.0;
    }
    return complex_frequency ? vscl_stability_check(job->solver, report) : LNSE_OK;
}

lnse_status lnse_track(const lnse_solver *solver, const lnse_modes *modes, lnse_parameter parameter,
                       lnse_wall wall, size_t count, const lnse_complex values[],
                       lnse_tracks **tracks, lnse_report *report)
{
    REQUIRE(solver);
    REQUIRE(modes);
    REQUIRE(values);
    REQUIRE(tracks);
    TRY(vscl_check_range("parameter", parameter, 0, LNSE_PARAMETER_RESISTANCE, report));
    TRY(vscl_check_range("count", (double)count, 1, 1e7, report));
    REFUSE_IF(parameter == (modes->plane == PLANE_K ? LNSE_PARAMETER_K : LNSE_PARAMETER_OMEGA),
              "the parameter is %s, which is what this list of modes solves for",
              modes->plane == PLANE_K ? "k" : "omega");
    lnse_complex *path = vscl_allocate(count, sizeof *path, report);
    REQUIRE_MEMORY(path);
    tracking job = {solver, modes->plane, wall, count, path, NULL};
    lnse_status status = read_path(&job, parameter, values, path, report);
    if (status >= 0) {
        status = vscl_tracks_create(solver, modes, parameter, &job.tracks, report);
    }
    if (status >= 0) {
        status = vscl_tracks_deliver(job.tracks, follow_all(&job, report), tracks);
    }
    free(path);
    return status;
}

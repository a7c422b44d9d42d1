/* The group velocity and dk/dZ of each mode, by central differences. */
#include "base/parallel.h"
#include "modes/list.h"
#include "search/kind.h"

#include <stdatomic.h>

/* Twins are nearer than this, relatively, and at least this confined. */
static const double TWIN_DISTANCE = 2e-5;
static const double TWIN_CONFINEMENT = 8.0;

static bool has_twin(const lnse_modes *list, size_t index)
{
    const lnse_complex z = plane_unknown(list->plane, list->modes[index].root.w);
    for (size_t i = 0; i < list->count; i++) {
        const lnse_complex other = plane_unknown(list->plane, list->modes[i].root.w);
        if (i != index && abs_sum(other - z) < TWIN_DISTANCE * abs_sum(z)) {
            return true;
        }
    }
    return list->modes[index].root.multiplicity == 2;
}

static dispersion dispersion_near(const lnse_solver *solver, wave w)
{
    dispersion d = vscl_dispersion(solver, 1.01 * abs_sum(w.omega), 1.01 * abs_sum(w.k));
    d.tolerance = fmin(d.tolerance, 1e-8);
    return d;
}

lnse_status vscl_modes_isolate(const lnse_solver *solver, const lnse_modes *list, size_t index,
                               lnse_solver *alone, mode_root *root, lnse_report *report)
{
    *alone = *solver;
    *root = list->modes[index].root;
    if (list->walls == 1 || vscl_confinement(solver, root->w) < TWIN_CONFINEMENT ||
        !has_twin(list, index)) {
        return LNSE_OK;
    }
    const lnse_solver trial = vscl_solver_with_one_liner(solver, LNSE_WALL_OUTER);
    const dispersion d = dispersion_near(&trial, root->w);
    const double range = 10.0 * TWIN_DISTANCE * abs_sum(plane_unknown(list->plane, root->w));
    mode_root single;
    size_t evaluations = 0;
    TRY(vscl_root_iterate(&d, list->plane, root->w, range, &single, &evaluations, report));
    if (single.multiplicity == 1) {
        *alone = trial;
        *root = single;
    }
    return LNSE_OK;
}

/* D as it is seen from one wall, and its derivative in that wall's Z. */
typedef struct {
    lnse_complex value, by_impedance;
    double log_scale;
    bool exists;
} wall_balance;

static lnse_status balance_at(const dispersion *d, lnse_wall wall, wave w, wall_balance *balance,
                              lnse_report *report)
{
    wall_state liner = {0};
    wall_response r = {0};
    SCRATCH_REPORT(trial);
    lnse_status status = vscl_liner_state(&d->solver->duct.liners[wall], w, &liner, &trial);
    if (status >= 0) {
        status = vscl_dispersion_response(d, wall, w, &r, &trial);
    }
    if (status == LNSE_ERROR_MEMORY || status == LNSE_ERROR_CALLBACK) {
        vscl_report_merge(report, &trial);
        return status;
    }
    *balance = (wall_balance){liner.v * r.state.p - liner.p * r.state.v, -liner.v * r.state.v,
                              r.log_scale, status >= 0};
    return LNSE_OK;
}

/* The slope of D along a plane, as `value`. At the end of a table it is one-sided. */
static lnse_status slope_of(const dispersion *d, lnse_wall wall, root_plane plane, wave w,
                            wall_balance *slope, lnse_report *report)
{
    const double step = vscl_root_step(d, plane, w);
    wall_balance sides[2];
    for (int i = 0; i < 2; i++) {
        const lnse_complex z = plane_unknown(plane, w) + (i == 0 ? step : -step);
        TRY(balance_at(d, wall, plane_wave(plane, w, z), &sides[i], report));
    }
    if (sides[0].exists && sides[1].exists) {
        const double factor = exp(sides[1].log_scale - sides[0].log_scale);
        *slope = sides[0];
        slope->value = (sides[0].value - factor * sides[1].value) / (2.0 * step);
        slope->by_impedance = 0.5 * (sides[0].by_impedance + factor * sides[1].by_impedance);
    } else {
        *slope = sides[sides[0].exists ? 0 : 1];
        slope->value = slope->exists ? slope->value / (sides[0].exists ? step : -step) : NAN;
    }
    return LNSE_OK;
}

typedef struct {
    const lnse_solver *solver;
    lnse_modes *list;
    size_t first;
    atomic_size_t evaluations;
} slope_job;

static lnse_status differentiate_one(size_t offset, void *context, lnse_report *report)
{
    slope_job *job = context;
    listed_mode *mode = &job->list->modes[job->first + offset];
    lnse_solver alone;
    mode_root root;
    mode->velocity = mode->dk_dz[0] = mode->dk_dz[1] = NAN;
    TRY(vscl_modes_isolate(job->solver, job->list, job->first + offset, &alone, &root, report));
    if (root.multiplicity > 1) {
        return LNSE_OK;
    }
    const dispersion d = dispersion_near(&alone, root.w);
    wall_balance by_k;
    wall_balance by_omega;
    TRY(slope_of(&d, LNSE_WALL_OUTER, PLANE_K, root.w, &by_k, report));
    TRY(slope_of(&d, LNSE_WALL_OUTER, PLANE_OMEGA, root.w, &by_omega, report));
    mode->velocity = -by_k.value / by_omega.value * exp(by_k.log_scale - by_omega.log_scale);
    size_t evaluations = 4;
    const dispersion whole = dispersion_near(job->solver, root.w);
    const bool is_twin = root.w.k != mode->root.w.k || root.w.omega != mode->root.w.omega;
    for (int wall = 0; wall < job->list->walls && mode->root.multiplicity == 1; wall++) {
        const bool hard = vscl_liner_is_hard(&job->solver->duct.liners[wall]);
        if (!hard && (wall == LNSE_WALL_INNER || is_twin)) {
            TRY(slope_of(&whole, (lnse_wall)wall, PLANE_K, mode->root.w, &by_k, report));
            evaluations += 2;
        }
        mode->dk_dz[wall] = hard ? 0.0 : -by_k.by_impedance / by_k.value;
    }
    atomic_fetch_add(&job->evaluations, evaluations);
    return LNSE_OK;
}

lnse_status vscl_modes_differentiate(const lnse_solver *solver, lnse_modes *list, double progress,
                                     lnse_report *report)
{
    enum { AT_ONCE = 64 };
    slope_job job = {.solver = solver, .list = list};
    atomic_init(&job.evaluations, 0);
    for (; job.first < list->count; job.first += AT_ONCE) {
        const size_t left = list->count - job.first;
        TRY(vscl_solver_progress(solver, progress, report));
        TRY(vscl_parallel_for(left < AT_ONCE ? left : AT_ONCE, solver->settings.threads,
                              differentiate_one, &job, report));
    }
    list->evaluations += atomic_load(&job.evaluations);
    return LNSE_OK;
}

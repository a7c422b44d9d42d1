#include "modes/list_slopes.h"

#include "base/parallel.h"
#include "search/kind.h"

#include <stdatomic.h>

/* Twins are nearer than this, relatively, and at least this confined: exp(-8) of the pressure
 * reaches the core, so each wall alone has nearly the same root. Differences of D across a closer
 * pair would be lost in its noise. */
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

/* D is scaled for a little beyond the steps, and is fine enough for five digits in a difference. */
static const double BEYOND = 1.01, SLOPE_TOLERANCE = 1e-8;

/* Beside a critical layer, two more digits cost less than confirming each value would. */
static const double SHEAR_TOLERANCE = 1e-10;

static dispersion dispersion_near(const lnse_solver *solver, wave w)
{
    dispersion d = vscl_dispersion(solver, BEYOND * abs_sum(w.omega), BEYOND * abs_sum(w.k));
    d.tolerance = fmin(d.tolerance, SLOPE_TOLERANCE);
    const double mach = solver->duct.section.mach;
    if (has_viscous_waves(solver) && creal(w.omega - mach * w.k) * creal(w.omega) < 0.0) {
        d.tolerance = fmin(d.tolerance, SHEAR_TOLERANCE);
        d.unconfirmed = true;
    }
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

typedef struct {
    const lnse_solver *solver;
    lnse_modes *list;
    atomic_size_t evaluations;
} slope_job;

static lnse_status differentiate_one(size_t index, void *context, lnse_report *report)
{
    slope_job *job = context;
    listed_mode *mode = &job->list->modes[index];
    lnse_solver alone;
    mode_root root;
    mode->velocity = mode->dk_dz[0] = mode->dk_dz[1] = NAN;
    TRY(vscl_modes_isolate(job->solver, job->list, index, &alone, &root, report));
    if (root.multiplicity > 1) {
        return LNSE_OK;
    }
    const dispersion d = dispersion_near(&alone, root.w);
    dispersion_slopes slopes;
    TRY(vscl_root_slopes(&d, root.w, &slopes, report));
    mode->velocity = -slopes.by_k / slopes.by_omega;
    size_t evaluations = 4;
    const dispersion whole = dispersion_near(job->solver, root.w);
    const bool is_twin = root.w.k != mode->root.w.k || root.w.omega != mode->root.w.omega;
    for (int wall = 0; wall < job->list->walls && mode->root.multiplicity == 1; wall++) {
        wall_balance k = {.d.value = slopes.by_k, .by_impedance = slopes.by_impedance};
        const bool hard = vscl_liner_is_hard(&job->solver->duct.liners[wall]);
        if (!hard && (wall == LNSE_WALL_INNER || is_twin)) {
            TRY(vscl_root_slope(&whole, (lnse_wall)wall, PLANE_K, mode->root.w, &k, report));
            evaluations += 2;
        }
        mode->dk_dz[wall] = hard ? 0.0 : -k.by_impedance / k.d.value;
    }
    atomic_fetch_add(&job->evaluations, evaluations);
    return LNSE_OK;
}

lnse_status vscl_modes_differentiate(const lnse_solver *solver, lnse_modes *list, double progress,
                                     lnse_report *report)
{
    slope_job job = {.solver = solver, .list = list};
    atomic_init(&job.evaluations, 0);
    TRY(vscl_solver_for(solver, list->count, differentiate_one, &job,
                        (progress_share){progress, progress}, report));
    list->tally.evaluations += atomic_load(&job.evaluations);
    return LNSE_OK;
}

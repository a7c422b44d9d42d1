#include "dispersion/solver.h"

#include "base/check.h"
#include "base/host.h"
#include "base/memory.h"
#include "base/simd.h"
#include "duct/medium.h"
#include "layer/validity.h"

enum { DEFAULT_GRID = 8000, SMALLEST_GRID = 64, LARGEST_GRID = 100000 };

static lnse_status plan_wall(lnse_solver *solver, lnse_wall wall, lnse_report *report)
{
    const model_traits traits = traits_of(solver->model);
    if (traits.wall_layer) {
        TRY(lnse_layer_create(&solver->duct, wall, solver->model, &solver->layers[wall], report));
        return lnse_layer_set_simd(solver->layers[wall], solver->settings.simd, report);
    }
    duct_section section = solver->duct.section;
    section.viscosity = traits.viscous ? section.viscosity : 0.0;
    return vscl_check_wall_flow(&section, wall, report);
}

static lnse_status plan(lnse_solver *solver, lnse_report *report)
{
    const bool integrated = traits_of(solver->model).shear == SHEAR_INTEGRATED;
    if (integrated && solver->duct.section.viscosity == 0.0) {
        solver->model = LNSE_MODEL_LEE;
    }
    for (int wall = 0; wall < section_wall_count(&solver->duct.section); wall++) {
        TRY(plan_wall(solver, (lnse_wall)wall, report));
    }
    return integrated ? vscl_element_rules_create(&solver->rules, report) : LNSE_OK;
}

lnse_status vscl_solver_create_like(const lnse_solver *like, const lnse_duct *duct,
                                    lnse_model model, lnse_solver **solver, lnse_report *report)
{
    REQUIRE(duct);
    REQUIRE(solver);
    TRY(vscl_check_range("model", model, 0, MODEL_KINDS - 1, report));
    lnse_solver *created = vscl_allocate(1, sizeof *created, report);
    REQUIRE_MEMORY(created);
    created->duct = vscl_duct_for_model(duct, model);
    vscl_duct_retain(&created->duct);
    created->model = model;
    created->settings = like->settings;
    const lnse_status status = plan(created, report);
    if (status < 0) {
        lnse_solver_destroy(created);
    } else {
        *solver = created;
    }
    return status;
}

lnse_status lnse_solver_create(const lnse_duct *duct, lnse_model model, lnse_solver **solver,
                               lnse_report *report)
{
    const lnse_solver defaults = {.settings = {.tolerance = 1e-8,
                                               .grid_points = DEFAULT_GRID,
                                               .threads = 1,
                                               .simd = lnse_simd_best()}};
    return vscl_solver_create_like(&defaults, duct, model, solver, report);
}

void lnse_solver_destroy(lnse_solver *solver)
{
    if (solver != NULL) {
        lnse_layer_destroy(solver->layers[LNSE_WALL_OUTER]);
        lnse_layer_destroy(solver->layers[LNSE_WALL_INNER]);
        vscl_duct_release(&solver->duct);
        free(solver->rules);
        free(solver);
    }
}

lnse_status lnse_solver_set_liner(lnse_solver *solver, lnse_wall wall, const lnse_liner *liner,
                                  lnse_report *report)
{
    REQUIRE(solver);
    return lnse_duct_set_liner(&solver->duct, wall, liner, report);
}

lnse_status lnse_solver_set_tolerance(lnse_solver *solver, double tolerance, lnse_report *report)
{
    REQUIRE(solver);
    TRY(vscl_check_tolerance(tolerance, report));
    solver->settings.tolerance = tolerance;
    return LNSE_OK;
}

lnse_status lnse_solver_set_method(lnse_solver *solver, lnse_method method, lnse_report *report)
{
    REQUIRE(solver);
    TRY(vscl_check_range("method", method, LNSE_METHOD_SPECTRAL, LNSE_METHOD_FINITE_DIFFERENCE,
                         report));
    solver->settings.method = method;
    return LNSE_OK;
}

lnse_status lnse_solver_set_grid(lnse_solver *solver, size_t points, double stretching,
                                 lnse_report *report)
{
    REQUIRE(solver);
    TRY(vscl_check_range("points", (double)points, SMALLEST_GRID, LARGEST_GRID, report));
    TRY(vscl_check_range("stretching", stretching, 0.0, 15.0, report));
    solver->settings.grid_points = points;
    solver->settings.grid_stretching = stretching;
    return LNSE_OK;
}

lnse_status lnse_solver_set_threads(lnse_solver *solver, int threads, lnse_report *report)
{
    REQUIRE(solver);
    TRY(vscl_check_threads(threads, report));
    solver->settings.threads = threads;
    return LNSE_OK;
}

lnse_status lnse_solver_set_simd(lnse_solver *solver, lnse_simd simd, lnse_report *report)
{
    REQUIRE(solver);
    TRY(vscl_simd_choose(simd, &solver->settings.simd, report));
    for (int wall = 0; wall < 2 && solver->layers[wall] != NULL; wall++) {
        TRY(lnse_layer_set_simd(solver->layers[wall], simd, report));
    }
    return LNSE_OK;
}

lnse_status lnse_solver_set_progress(lnse_solver *solver, lnse_progress_callback callback,
                                     void *context, lnse_report *report)
{
    REQUIRE(solver);
    solver->settings.progress = callback;
    solver->settings.progress_context = context;
    return LNSE_OK;
}

lnse_status vscl_solver_progress(const lnse_solver *solver, double fraction, lnse_report *report)
{
    const solver_settings *settings = &solver->settings;
    if (settings->progress != NULL &&
        vscl_call_progress(settings->progress, fraction, settings->progress_context) != 0) {
        return FAIL(report, LNSE_ERROR_CANCELLED, "the progress callback cancelled the call");
    }
    return LNSE_OK;
}

typedef struct {
    parallel_task task;
    void *context;
    size_t first;
} task_batch;

static lnse_status run_in_batch(size_t index, void *context, lnse_report *report)
{
    const task_batch *batch = context;
    return batch->task(batch->first + index, batch->context, report);
}

/* In batches, so that progress is told between them on the caller's thread. */
lnse_status vscl_solver_for(const lnse_solver *solver, size_t count, parallel_task task,
                            void *context, progress_share progress, lnse_report *report)
{
    enum { ITEMS_PER_THREAD = 16 }; /* enough to even out their costs */
    const int threads = solver->settings.threads;
    const size_t size = (size_t)threads * ITEMS_PER_THREAD;
    lnse_status status = LNSE_OK;
    for (task_batch batch = {task, context, 0}; batch.first < count && status >= 0;
         batch.first += size) {
        const size_t left = count - batch.first;
        TRY(vscl_solver_progress(solver, share_at(progress, (double)batch.first / (double)count),
                                 report));
        status = worse_status(status, vscl_parallel_for(left < size ? left : size, threads,
                                                        run_in_batch, &batch, report));
    }
    return status;
}

void vscl_solver_check_validity(const lnse_solver *solver, wave w, lnse_report *report)
{
    for (int wall = 0; wall < 2 && solver->layers[wall] != NULL; wall++) {
        vscl_layer_check_validity(solver->layers[wall], w, report);
    }
}

lnse_status vscl_stability_check(const lnse_solver *solver, lnse_report *report)
{
    for (int wall = 0; wall < section_wall_count(&solver->duct.section); wall++) {
        TRY(vscl_liner_require_analytic(&solver->duct.liners[wall], report));
    }
    if (solver->model == LNSE_MODEL_HF) {
        vscl_warn(report, LNSE_WARNING_STABILITY,
                  "hf fails for the slow, short waves that decide stability; use od, resolved or "
                  "lnse");
    }
    return LNSE_OK;
}

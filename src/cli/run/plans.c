#include "plans.h"

#include "cli/core/models.h"
#include "setup.h"

#include <math.h>
#include <pthread.h>
#include <stdatomic.h>

typedef struct batch {
    cli_job *job;
    lnse_solver *solvers[MODEL_COUNT];
    atomic_size_t next; /* Among the job's plans. */
} batch;

const cli_kept_plan *cli_find_plan(const cli_job *job, cli_wave wave)
{
    for (size_t i = 0; i < job->plan_count; i++) {
        const cli_wave *kept = &job->plans[i].wave;
        if (kept->model == wave.model && kept->omega == wave.omega && kept->m == wave.m) {
            return &job->plans[i];
        }
    }
    return NULL;
}

static void *work(void *context)
{
    batch *shared = context;
    cli_job *job = shared->job;
    for (size_t i = 0; (i = atomic_fetch_add(&shared->next, 1)) < job->plan_count;) {
        cli_kept_plan *kept = &job->plans[i];
        kept->status = lnse_plan_create(shared->solvers[kept->wave.model], kept->wave.omega,
                                        kept->wave.m, cli_real(job, OPT_TOLERANCE, 0.0),
                                        cli_whole(job, OPT_CUT_OFF, 0), &kept->plan, kept->report);
    }
    return NULL;
}

void cli_work_on_threads(const cli_job *job, size_t items, void *(*task)(void *), void *context)
{
    const size_t wanted = cli_whole(job, OPT_THREADS, 1);
    const size_t count = wanted < items ? wanted : items;
    pthread_t threads[MAX_KEPT_PLANS];
    size_t started = 0;
    while (started + 1 < count && pthread_create(&threads[started], NULL, task, context) == 0) {
        started++;
    }
    task(context);
    for (size_t i = 0; i < started; i++) {
        pthread_join(threads[i], NULL);
    }
}

/* A plan that is made alone has the threads and the progress bar to itself. */
static bool share_out(cli_job *job, lnse_solver *solver, bool is_alone)
{
    const int threads = is_alone ? (int)cli_whole(job, OPT_THREADS, 1) : 1;
    CALL(lnse_solver_set_threads(solver, threads, job->report));
    return cli_check(job, lnse_solver_set_progress(solver, is_alone ? job->progress : NULL,
                                                   job->progress_context, job->report));
}

static bool add_missing(cli_job *job, size_t count, const cli_wave waves[], batch *shared)
{
    for (size_t i = 0; i < count; i++) {
        lnse_solver **solver = &shared->solvers[waves[i].model];
        if (cli_find_plan(job, waves[i]) != NULL) {
            continue;
        }
        NEED(*solver != NULL || cli_make_solver(job, waves[i].model, solver));
        NEED(share_out(job, *solver, count == 1));
        cli_kept_plan kept = {.wave = waves[i]};
        CALL(lnse_report_create(&kept.report));
        job->plans[job->plan_count++] = kept;
    }
    return true;
}

bool cli_make_plans(cli_job *job, size_t count, const cli_wave waves[])
{
    if (job->plan_count + count > MAX_KEPT_PLANS) {
        cli_drop_plans(job);
    }
    const size_t first = job->plan_count;
    batch shared = {.job = job, .next = first};
    shared.solvers[cli_model(job)] = job->solver;
    const bool done = add_missing(job, count, waves, &shared);
    if (done) {
        cli_work_on_threads(job, job->plan_count - first, work, &shared);
    } else {
        cli_drop_plans(job);
    }
    for (size_t model = 0; model < MODEL_COUNT; model++) {
        if (shared.solvers[model] != job->solver) {
            lnse_solver_destroy(shared.solvers[model]);
        }
    }
    return done && (job->solver == NULL || share_out(job, job->solver, true));
}

bool cli_get_plan(cli_job *job, cli_wave wave, const lnse_plan **plan)
{
    NEED(cli_find_plan(job, wave) != NULL || cli_make_plans(job, 1, &wave));
    const cli_kept_plan *kept = cli_find_plan(job, wave);
    cli_copy_warnings(job, kept->report, 0);
    *plan = kept->plan;
    return cli_check_report(job, kept->status, kept->report);
}

lnse_plan *cli_take_plan(cli_job *job, cli_wave wave)
{
    cli_kept_plan *kept = &job->plans[cli_find_plan(job, wave) - job->plans];
    lnse_plan *plan = kept->plan;
    kept->plan = NULL;
    kept->wave.omega = NAN;
    return plan;
}

#include "base/parallel.h"

#include "base/memory.h"
#include "base/threads.h"

#include <stdatomic.h>

/* The items are dealt in runs, whose outcomes are joined in order as one thread would have. */
enum { RUNS_PER_THREAD = 16 };

typedef struct {
    lnse_status status;
    lnse_report report;
} outcome;

/* Keeps the first message of the worst status, and all warnings. */
static void join(outcome *so_far, outcome *next)
{
    if (worse_status(so_far->status, next->status) == so_far->status) {
        next->report.message[0] = '\0';
    }
    so_far->status = worse_status(so_far->status, next->status);
    vscl_report_merge(&so_far->report, &next->report);
}

static void start(outcome *fresh)
{
    fresh->status = LNSE_OK;
    lnse_report_clear(&fresh->report);
}

static void run(size_t from, size_t to, parallel_task task, void *context, outcome *result)
{
    outcome item;
    start(&item);
    start(result);
    for (size_t i = from; i < to && result->status >= 0; i++) {
        item.status = task(i, context, &item.report);
        join(result, &item);
    }
}

typedef struct {
    size_t count, runs;
    parallel_task task;
    void *context;
    outcome *outcomes;
    atomic_size_t next_run;
} loop;

static bool has_runs(void *context)
{
    loop *shared = context;
    return atomic_load(&shared->next_run) < shared->runs;
}

/* Runs are taken in order, so all before one that fails are completed. */
static void take_runs(void *context)
{
    loop *shared = context;
    const size_t count = shared->count;
    const size_t runs = shared->runs;
    for (size_t i = 0; (i = atomic_fetch_add(&shared->next_run, 1)) < runs;) {
        run(i * count / runs, (i + 1) * count / runs, shared->task, shared->context,
            &shared->outcomes[i]);
        if (shared->outcomes[i].status < 0) {
            atomic_store(&shared->next_run, runs);
        }
    }
}

static void run_on_threads(size_t count, int threads, parallel_task task, void *context,
                           outcome *result)
{
    const size_t most = (size_t)threads * RUNS_PER_THREAD;
    const size_t runs = count < most ? count : most;
    start(result);
    outcome *outcomes = vscl_allocate_raw(runs, sizeof *outcomes, &result->report);
    if (outcomes == NULL) {
        result->status = LNSE_ERROR_MEMORY;
        return;
    }
    loop shared = {count, runs, task, context, outcomes, 0};
    vscl_share_work(&(shared_work){take_runs, has_runs, &shared},
                    runs < (size_t)threads ? (int)runs : threads);
    for (size_t i = 0; i < runs && result->status >= 0; i++) {
        join(result, &outcomes[i]);
    }
    free(outcomes);
}

lnse_status vscl_parallel_for(size_t count, int threads, parallel_task task, void *context,
                              lnse_report *report)
{
    outcome result;
    if (threads > 1 && count > 1) {
        run_on_threads(count, threads, task, context, &result);
    } else {
        run(0, count, task, context, &result);
    }
    vscl_report_merge(report, &result.report);
    return result.status;
}

#include "fitting.h"

#include "cli/input/liners.h"
#include "cli/input/segments.h"
#include "cli/run/plans.h"
#include "cli/run/setup.h"
#include "fit_plot.h"
#include "matrix_file.h"

#include <math.h>
#include <stdatomic.h>
#include <stdio.h>

/* Frequencies differ in cost, so each thread gets several at a time. */
enum { TONES_PER_THREAD = 4 };

/* The fit at one frequency. */
typedef struct attempt {
    const cli_tone *tone;
    const cli_kept_plan *kept;
    lnse_status status;
    lnse_eduction *eduction;
    lnse_report *report;
} attempt;

typedef struct batch {
    lnse_instability instability;
    size_t count;
    attempt attempts[MAX_KEPT_PLANS];
    atomic_size_t next;
} batch;

/* How far the frequencies have come. */
typedef struct tally {
    const cli_rig *rig;
    unsigned warned; /* The kinds of warning that an earlier frequency gave. */
    size_t fitted;
    cli_outcome failure;
    char first_failure[MESSAGE_SIZE];
    lnse_eduction *drawn; /* The fit that is nearest to the middle frequency from below. */
    double drawn_omega;
} tally;

bool cli_check_fitting(cli_job *job)
{
    static const cli_column columns[] = {{"z", COLUMN_COMPLEX, false},
                                         {"error", COLUMN_ERROR, false},
                                         {"residual", COLUMN_ERROR, false},
                                         {"rival", COLUMN_COMPLEX, false},
                                         {"rival_residual", COLUMN_ERROR, false},
                                         END_OF_COLUMNS};
    static const cli_option_id of_waves[] = {OPT_K, OPT_WAVES, OPT_SPACING};
    for (size_t i = 0; i < COUNT_OF(of_waves); i++) {
        NEED(!cli_has(job, of_waves[i]) ||
             FAIL(OUTCOME_MISUSE, "--length and --%s cannot be given together%s",
                  cli_options[of_waves[i]].name,
                  of_waves[i] == OPT_SPACING ? "; give each x from the liner's start, in the file "
                                               "or by --positions"
                                             : ""));
    }
    NEED(cli_has(job, OPT_PRESSURES) || cli_has(job, OPT_SCATTERING) ||
         FAIL(OUTCOME_MISUSE, "'educe --length' needs --pressures FILE, or --scattering FILE"));
    lnse_wall sample = (lnse_wall)cli_choice(job, OPT_WALL);
    NEED(sample == LNSE_WALL_BOTH || cli_read_wall(job, &sample));
    for (lnse_wall wall = LNSE_WALL_OUTER; wall <= LNSE_WALL_INNER; wall++) {
        NEED(!cli_has_liner(job, wall) || (sample != wall && sample != LNSE_WALL_BOTH) ||
             FAIL(OUTCOME_MISUSE, "the %s wall is given a liner, but is to be educed (--wall)",
                  wall == LNSE_WALL_OUTER ? "outer" : "inner"));
    }
    cli_add_column(&job->sheet, cli_options[cli_frequency_id(job)].name, COLUMN_REAL, false);
    cli_add_columns(&job->sheet, columns);
    return cli_check_segments(job);
}

static void *work(void *context)
{
    batch *shared = context;
    for (size_t i = 0; (i = atomic_fetch_add(&shared->next, 1)) < shared->count;) {
        attempt *one = &shared->attempts[i];
        if (one->kept->plan != NULL) {
            one->status = lnse_eduction_create(one->kept->plan, one->tone->measurement,
                                               shared->instability, &one->eduction, one->report);
        }
    }
    return NULL;
}

static void put_row(cli_sheet *sheet, const attempt *one)
{
    cli_put(sheet, one->tone->omega);
    for (size_t i = 0; i < 2 && i < lnse_eduction_count(one->eduction); i++) {
        lnse_complex z = 0.0;
        double error = 0.0;
        double residual = 0.0;
        lnse_eduction_get(one->eduction, i, &z, &error, &residual, NULL);
        cli_put_complex(sheet, z);
        if (i == 0) {
            cli_put(sheet, error);
        }
        cli_put(sheet, residual);
    }
    if (lnse_eduction_count(one->eduction) < 2) {
        cli_end_row(sheet);
    }
}

/* Among many frequencies only the first warning of each kind is given, and the first failure. */
static bool take(cli_job *job, tally *t, attempt *one)
{
    const bool is_single = t->rig->count == 1;
    char name[WORD_SIZE];
    snprintf(name, sizeof name, "first at %s%g%s",
             cli_is_si(job) ? "" : "omega = ", one->tone->omega, cli_is_si(job) ? " Hz" : "");
    job->subject = is_single ? NULL : name;
    t->warned |= cli_copy_warnings(job, one->kept->report, t->warned);
    t->warned |= cli_copy_warnings(job, one->report, t->warned);
    const bool done = cli_check_report(job, one->kept->status, one->kept->report) &&
                      cli_check_report(job, one->status, one->report);
    job->subject = NULL;
    NEED(done || !is_single);
    put_row(&job->sheet, one);
    if (!done && t->failure == OUTCOME_OK) {
        t->failure = job->outcome;
        snprintf(t->first_failure, MESSAGE_SIZE, "%.100s: %.800s", name, job->message);
    }
    if (!done) {
        job->outcome = job->caveat;
        job->message[0] = '\0';
        return true;
    }
    t->fitted++;
    if (t->drawn == NULL || one->tone <= t->rig->tones + t->rig->count / 2) {
        lnse_eduction_destroy(t->drawn);
        t->drawn = one->eduction;
        t->drawn_omega = one->tone->omega;
        one->eduction = NULL;
    }
    return true;
}

static bool fit_batch(cli_job *job, tally *t, const cli_tone tones[], size_t count)
{
    cli_wave waves[MAX_KEPT_PLANS];
    for (size_t i = 0; i < count; i++) {
        waves[i] = (cli_wave){cli_model(job), tones[i].omega, cli_m(job)};
    }
    NEED(cli_make_plans(job, count, waves));
    batch shared = {.instability = (lnse_instability)cli_choice(job, OPT_INSTABILITY),
                    .count = count};
    bool done = true;
    for (size_t i = 0; i < count && done; i++) {
        shared.attempts[i] = (attempt){.tone = &tones[i], .kept = cli_find_plan(job, waves[i])};
        done = cli_check(job, lnse_report_create(&shared.attempts[i].report));
    }
    if (done) {
        cli_work_on_threads(job, count, work, &shared);
    }
    for (attempt *one = shared.attempts; one < shared.attempts + count; one++) {
        done = done && take(job, t, one);
        lnse_eduction_destroy(one->eduction);
        lnse_report_destroy(one->report);
    }
    return done;
}

static bool fit_tones(cli_job *job, tally *t)
{
    const cli_rig *rig = t->rig;
    const size_t threads = cli_whole(job, OPT_THREADS, 1);
    const size_t wanted = threads > 1 ? TONES_PER_THREAD * threads : 1;
    const size_t most = wanted < MAX_KEPT_PLANS ? wanted : MAX_KEPT_PLANS;
    const lnse_progress_callback progress = job->progress;
    bool done = true;
    job->progress = rig->count == 1 ? progress : NULL;
    for (size_t first = 0; done && first < rig->count; first += most) {
        const size_t count = rig->count - first < most ? rig->count - first : most;
        done = fit_batch(job, t, rig->tones + first, count);
        if (progress != NULL) {
            progress((double)(first + count) / (double)rig->count, job->progress_context);
        }
    }
    job->progress = progress;
    NEED(done);
    NEED(t->fitted > 0 ||
         FAIL(t->failure, "no frequency gives an impedance; %s", t->first_failure));
    if (t->fitted < rig->count) {
        cli_warn(job, OUTCOME_INCOMPLETE, "no impedance at %zu of the %zu frequencies; %s",
                 rig->count - t->fitted, rig->count, t->first_failure);
    }
    return !cli_has(job, OPT_PLOT) || cli_tabulate_fit(job, rig, t->drawn_omega, t->drawn);
}

bool cli_run_fitting(cli_job *job)
{
    cli_rig rig = {0};
    tally t = {.rig = &rig};
    const bool done =
        cli_check_length(job, "--length", cli_real(job, OPT_LENGTH, 0.0)) &&
        (!cli_has(job, OPT_PRESSURES) || cli_add_microphones(job, &rig)) &&
        (!cli_has(job, OPT_SCATTERING) || cli_add_matrices(job, &rig)) &&
        (rig.count > 0 || FAIL(OUTCOME_INVALID, "nothing was measured at --%s %g",
                               cli_options[cli_frequency_id(job)].name, creal(cli_omega(job)))) &&
        fit_tones(job, &t);
    lnse_eduction_destroy(t.drawn);
    cli_rig_free(&rig);
    return done;
}

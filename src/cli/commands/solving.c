#include "solving.h"

#include "cli/run/plans.h"

#include <math.h>
#include <stdio.h>

/* Plans differ in cost, so each thread gets several at a time. */
enum { PLANS_PER_THREAD = 8 };

/* Only so many inaccurate cases are named, lest they crowd out other warnings. */
enum { MOST_NAMED = 3 };

/* A case by its place. A group is one frequency and model, with all its m. */
typedef struct place {
    size_t group, order;
} place;

/* How far a study has come. */
typedef struct tally {
    const cli_study *study;
    const cli_visitor *visitor;
    size_t group_count;
    bool is_single;
    lnse_progress_callback progress;
    unsigned warned[MODEL_COUNT]; /* The kinds of warning that an earlier case gave. */
    bool has_warned_of_source;
    size_t solved, cut_off, inaccurate;
    cli_outcome failure; /* Of the last case that failed. */
    char first_cut_off[MESSAGE_SIZE];
} tally;

static cli_wave wave_at(const cli_study *study, place at)
{
    return (cli_wave){study->models[at.group % study->model_count],
                      study->omegas[at.group / study->model_count],
                      study->ms != NULL ? study->ms[at.order] : (double)at.order * study->step};
}

static size_t orders_in(const cli_job *job, const cli_study *study, size_t group)
{
    const double omega = study->omegas[group / study->model_count];
    return study->ms != NULL ? study->m_count : (size_t)cli_orders_expected(job, study, omega);
}

/* Makes the plan of a case and, to keep the other threads busy, those of the next. */
static bool plan_ahead(cli_job *job, const tally *t, place at)
{
    const size_t threads = cli_whole(job, OPT_THREADS, 1);
    const size_t wanted = threads > 1 ? PLANS_PER_THREAD * threads : 1;
    cli_wave waves[MAX_KEPT_PLANS];
    size_t count = 0;
    do {
        waves[count++] = wave_at(t->study, at);
        at = at.order + 1 < orders_in(job, t->study, at.group) ? (place){at.group, at.order + 1}
                                                               : (place){at.group + 1, 0};
    } while (count < wanted && count < COUNT_OF(waves) && at.group < t->group_count);
    return cli_make_plans(job, count, waves);
}

/* Among many cases only the first of each kind is given, lest they crowd out the others. */
static void pass_on_warnings(cli_job *job, tally *t, lnse_model model, const lnse_report *report)
{
    const char *name = job->subject;
    char subject[WORD_SIZE];
    if (name != NULL) {
        snprintf(subject, sizeof subject, "first at %.100s", name);
        job->subject = subject;
    }
    t->warned[model] |= cli_copy_warnings(job, report, t->warned[model]);
    job->subject = name;
}

static bool check_solution(cli_job *job, tally *t, lnse_status status)
{
    return (status == LNSE_INACCURATE && ++t->inaccurate > MOST_NAMED) || cli_check(job, status);
}

static bool solve(cli_job *job, tally *t, const cli_kept_plan *kept)
{
    lnse_scattering *scattering = NULL;
    pass_on_warnings(job, t, kept->wave.model, kept->report);
    const bool done =
        cli_check_report(job, kept->status, kept->report) &&
        (cli_level_follows(job) ||
         check_solution(job, t,
                        lnse_scattering_create(kept->plan, t->study->segments.row,
                                               (lnse_instability)cli_choice(job, OPT_INSTABILITY),
                                               &scattering, job->report))) &&
        t->visitor->take(job, &(cli_solved){t->study, kept->wave, kept->plan, scattering},
                         t->visitor->context);
    pass_on_warnings(job, t, kept->wave.model, job->report);
    lnse_report_clear(job->report);
    lnse_scattering_destroy(scattering);
    return done;
}

static void warn_of_source(cli_job *job, tally *t, const cli_kept_plan *kept)
{
    const size_t cut_on = lnse_plan_cut_on_count(kept->plan);
    if (!t->has_warned_of_source &&
        cli_source_has_orders(&t->study->source, kept->wave.m, cut_on, (size_t)-1)) {
        t->has_warned_of_source = true;
        cli_warn(job, OUTCOME_OK,
                 "the source has sound in modes that are cut off, which carry no power and are "
                 "left out; %zu %s cut on",
                 cut_on, cut_on == 1 ? "order is" : "orders are");
    }
}

static bool is_silent(const cli_job *job, const tally *t, const cli_kept_plan *kept)
{
    const size_t cut_on = lnse_plan_cut_on_count(kept->plan);
    return kept->status == LNSE_ERROR_CUT_OFF ||
           (kept->plan != NULL && cli_whole(job, OPT_CUT_OFF, 0) == 0 &&
            cli_source_count(job, &t->study->source, kept->wave.m, cut_on) == 0);
}

static void count_cut_off(tally *t, const cli_kept_plan *kept, const char *name)
{
    if (t->cut_off++ > 0) {
        return;
    }
    if (kept->plan == NULL) {
        snprintf(t->first_cut_off, MESSAGE_SIZE, "%s", lnse_report_message(kept->report));
    } else {
        snprintf(t->first_cut_off, MESSAGE_SIZE,
                 "the source's modes are cut off at %s, where the last order that is cut on is %zu",
                 name, lnse_plan_cut_on_count(kept->plan) - 1);
    }
}

static void show_progress(const cli_job *job, const tally *t, place at)
{
    if (t->progress != NULL && !t->is_single) {
        const double share = (double)(at.order + 1) / (double)orders_in(job, t->study, at.group);
        t->progress(((double)at.group + fmin(share, 1.0)) / (double)t->group_count,
                    job->progress_context);
    }
}

/* False if the case fails, which it has then reported. */
static bool visit_case(cli_job *job, tally *t, const cli_kept_plan *kept)
{
    char name[WORD_SIZE];
    cli_name_case(job, t->study, kept->wave, name);
    job->subject = t->is_single ? NULL : name;
    const size_t cells = job->sheet.cell_count;
    const bool is_cut_off = is_silent(job, t, kept);
    if (is_cut_off ? t->study->is_sum : kept->plan != NULL) {
        warn_of_source(job, t, kept);
    }
    const bool done = is_cut_off || solve(job, t, kept);
    if (is_cut_off) {
        count_cut_off(t, kept, name);
    } else if (done) {
        t->solved++;
    } else {
        /* Its rows may be half written. */
        job->sheet.cell_count = cells;
        t->failure = job->outcome;
    }
    if (!done && !t->is_single) {
        cli_recover(job, OUTCOME_INCOMPLETE, "no result: ");
    }
    job->subject = NULL;
    return done;
}

static bool visit_group(cli_job *job, tally *t, size_t group)
{
    const cli_study *study = t->study;
    const size_t solved = t->solved;
    const size_t cut_off = t->cut_off;
    bool is_whole = true;
    for (place at = {group, 0}; study->ms == NULL || at.order < study->m_count; at.order++) {
        const cli_wave wave = wave_at(study, at);
        NEED(cli_find_plan(job, wave) != NULL || plan_ahead(job, t, at));
        const cli_kept_plan *kept = cli_find_plan(job, wave);
        if (study->ms == NULL && kept->status == LNSE_ERROR_CUT_OFF) {
            break;
        }
        is_whole = visit_case(job, t, kept) && is_whole;
        NEED(is_whole || !t->is_single);
        show_progress(job, t, at);
        if (!is_whole && (study->is_sum || study->ms == NULL)) {
            break;
        }
    }
    /* Over all orders, only a group with no sound at all counts as cut off. */
    if (study->is_sum || study->ms == NULL) {
        t->cut_off = cut_off + (t->solved == solved && is_whole ? 1 : 0);
    }
    if (study->is_sum && t->visitor->end_sum != NULL) {
        cli_wave wave = wave_at(study, (place){group, 0});
        wave.m = NAN;
        t->visitor->end_sum(job, wave, is_whole, t->visitor->context);
    }
    return true;
}

/* The library's limits bind at the highest frequency, so a request past them is refused at once. */
static bool try_highest(cli_job *job, const cli_study *study)
{
    cli_wave wave = wave_at(study, (place){0, 0});
    wave.omega = study->highest;
    NEED(cli_find_plan(job, wave) != NULL || cli_make_plans(job, 1, &wave));
    const cli_kept_plan *kept = cli_find_plan(job, wave);
    return (kept->status != LNSE_ERROR_LIMIT && kept->status != LNSE_ERROR_ARGUMENT &&
            kept->status != LNSE_ERROR_UNSUPPORTED) ||
           cli_check_report(job, kept->status, kept->report);
}

bool cli_run_study(cli_job *job, const cli_study *study, const cli_visitor *visitor)
{
    tally t = {.study = study,
               .visitor = visitor,
               .group_count = study->omega_count * study->model_count,
               .progress = job->progress};
    t.is_single = t.group_count == 1 && study->m_count == 1;
    cli_collect_warnings(job);
    job->progress = t.is_single ? job->progress : NULL;
    bool done = try_highest(job, study);
    for (size_t group = 0; done && group < t.group_count; group++) {
        done = visit_group(job, &t, group);
    }
    job->progress = t.progress;
    NEED(done);
    if (t.cut_off == 1) {
        cli_warn(job, OUTCOME_OK, "%s", t.first_cut_off);
    } else if (t.cut_off > 1) {
        cli_warn(job, OUTCOME_OK, "%zu cases are cut off, and have no rows; %s", t.cut_off,
                 t.first_cut_off);
    }
    if (t.inaccurate > MOST_NAMED) {
        cli_warn(job, OUTCOME_INACCURATE, "%zu cases in all are short of the tolerance",
                 t.inaccurate);
    }
    return t.solved > 0 || t.failure == OUTCOME_OK || FAIL(t.failure, "no case has a result");
}

bool cli_visit_sounds(cli_job *job, const cli_solved *solved, cli_sound_visitor *visit,
                      void *context)
{
    static const lnse_direction directions[] = {LNSE_DIRECTION_DOWNSTREAM, LNSE_DIRECTION_UPSTREAM};
    const cli_source *source = &solved->study->source;
    const double m = solved->wave.m;
    const size_t count = cli_source_count(job, source, m, lnse_plan_cut_on_count(solved->plan));
    for (size_t i = 0; i < 2 * count; i++) {
        cli_sound sound = {.direction = directions[i / count]};
        const bool done = !cli_wants_direction(job, sound.direction) ||
                          (cli_make_sound(job, source, m, solved->plan, i % count, &sound) &&
                           visit(job, solved, &sound, context));
        lnse_source_destroy(sound.source);
        NEED(done);
    }
    return true;
}

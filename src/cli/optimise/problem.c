#include "problem.h"

#include "cli/commands/solving.h"
#include "cli/input/arguments.h"
#include "cli/input/liners.h"
#include "cli/run/plans.h"
#include "cli/run/setup.h"
#include "cli/sweep/cases.h"
#include "cli/tables/quantities.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* Each point keeps a duct of its own. */
enum { MOST_POINTS = 1000 };

/* The terms of one point, as they are gathered. */
typedef struct gathering {
    cli_problem *problem;
    size_t point;
    bool is_in_sum;
    lnse_liner *fixed[MAX_PLACES];
} gathering;

bool cli_has_points(const cli_job *job)
{
    return cli_has(job, OPT_CASES) && !job->is_case;
}

unsigned cli_point_needs(const cli_job *job)
{
    if (cli_has(job, OPT_TARGET)) {
        const bool has_flow = cli_has(job, OPT_MACH) || cli_has(job, OPT_BULK_MACH);
        return NEEDS_OMEGA | (has_flow ? NEEDS_STUDY : 0U);
    }
    return NEEDS_STUDY | (cli_study_needs(job) & ~(unsigned)NEEDS_LINERS);
}

static cli_term *add_term(cli_job *job, gathering *g, cli_wave wave)
{
    cli_problem *problem = g->problem;
    const size_t places = 2 * problem->layout.segment_count;
    cli_term *grown = realloc(problem->terms, (problem->term_count + 1) * sizeof *grown);
    if (grown == NULL) {
        cli_record_failure(job, OUTCOME_FAILED, "out of memory");
        return NULL;
    }
    problem->terms = grown;
    cli_term *term = &grown[problem->term_count++];
    *term = (cli_term){.point = g->point, .starts_case = !g->is_in_sum, .wave = wave};
    term->impedances = cli_allocate(job, 2 * places, sizeof *term->impedances);
    term->gradients = term->impedances != NULL ? term->impedances + places : NULL;
    return term->impedances != NULL ? term : NULL;
}

static bool take_plan(cli_job *job, const cli_solved *solved, void *context)
{
    static const lnse_direction directions[] = {LNSE_DIRECTION_DOWNSTREAM, LNSE_DIRECTION_UPSTREAM};
    gathering *g = context;
    const cli_wave wave = solved->wave;
    cli_term *term = add_term(job, g, wave);
    NEED(term != NULL);
    g->is_in_sum = solved->study->is_sum;
    for (size_t i = 0; i < 2; i++) {
        cli_sound sound = {.direction = directions[i]};
        const bool done =
            cli_make_sound(job, &solved->study->source, wave.m, solved->plan, 0, &sound);
        term->sources[i] = sound.source;
        NEED(done);
        CALL(lnse_scattering_power(solved->scattering, sound.source, &term->powers[i], NULL, NULL,
                                   NULL, NULL, job->report));
        term->powers[i] *= cli_weight_in_sum(job, solved->study, wave.m);
    }
    for (size_t i = 0; i < 2 * g->problem->layout.segment_count; i++) {
        term->impedances[i] = INFINITY;
        NEED(g->fixed[i] == NULL ||
             cli_check(job, lnse_liner_impedance(g->fixed[i], wave.omega, 0.0, wave.m,
                                                 &term->impedances[i], job->report)));
    }
    term->plan = cli_take_plan(job, wave);
    return true;
}

static void end_sum(cli_job *job, cli_wave wave, bool is_whole, void *context)
{
    (void)job;
    (void)wave;
    (void)is_whole;
    ((gathering *)context)->is_in_sum = false;
}

/* The study is run on a hard wall, for its plans and the power of its sources. A design for fewer
 * cases than were asked for would mislead, so one that fails is fatal. */
static bool gather_plans(cli_job *job, gathering *g, cli_study *study)
{
    CALL(lnse_segments_add(study->segments.row, g->problem->layout.lengths[0], NULL, NULL,
                           job->report));
    NEED(cli_make_fixed_liners(job, &g->problem->layout, g->fixed));
    NEED(cli_read_study(job, SOURCE_EQUAL_ENERGY, study));
    NEED(study->source.kind != SOURCE_MODES ||
         FAIL(OUTCOME_MISUSE, "'optimise' needs one source: --source equal-energy or FILE, or "
                              "--order N for one mode"));
    NEED(cli_run_study(job, study, &(cli_visitor){take_plan, end_sum, g}));
    return job->caveat < OUTCOME_INCOMPLETE ||
           FAIL(OUTCOME_FAILED, "a case could not be planned, so no liner is chosen");
}

/* --target stands in for the liner that is chosen while it is read, so it has that wall's flow. */
static bool gather_targets(cli_job *job, gathering *g, cli_study *study)
{
    const bool is_inner = g->problem->layout.variables[0].place % 2 == LNSE_WALL_INNER;
    cli_setting *setting = &job->settings[is_inner ? OPT_INNER_LINER : OPT_LINER];
    const cli_setting liner = *setting;
    *setting = job->settings[OPT_TARGET];
    const bool done =
        cli_make_fitted_liner(job, is_inner ? LNSE_WALL_INNER : LNSE_WALL_OUTER, &g->fixed[0]);
    *setting = liner;
    if (!done) {
        cli_advise(job, " (in --target)");
        return false;
    }
    NEED(cli_read_study(job, SOURCE_EQUAL_ENERGY, study));
    for (size_t i = 0; i < study->omega_count; i++) {
        cli_term *term = add_term(job, g, (cli_wave){cli_model(job), study->omegas[i], 0.0});
        NEED(term != NULL);
        term->powers[0] = term->powers[1] = 1.0;
        CALL(lnse_liner_impedance(g->fixed[0], study->omegas[i], 0.0, 0.0, &term->target,
                                  job->report));
        NEED(isfinite(creal(term->target)) ||
             FAIL(OUTCOME_INVALID, "--target is a hard wall at %g", study->omegas[i]));
    }
    return true;
}

static bool gather(cli_problem *problem, size_t index)
{
    cli_point *point = &problem->points[index];
    cli_job *job = point->job;
    gathering g = {.problem = problem, .point = index};
    cli_study study = {0};
    const bool done = cli_check(job, lnse_liner_create(job->units, &point->liner, job->report)) &&
                      cli_check(job, lnse_segments_create(&study.segments.row, job->report)) &&
                      (point->weight == 0.0 ||
                       (cli_has(job, OPT_TARGET) ? gather_targets : gather_plans)(job, &g, &study));
    cli_study_free(&study);
    for (size_t i = 0; i < MAX_PLACES; i++) {
        lnse_liner_destroy(g.fixed[i]);
    }
    return done;
}

bool cli_hear_point(const cli_problem *problem, size_t point, bool done)
{
    cli_job *job = problem->job;
    cli_job *own = problem->points[point].job;
    cli_collect_warnings(own);
    for (size_t i = 0; own != job && i < own->remark_count; i++) {
        const cli_remark *remark = &own->remarks[i];
        if (remark->is_warning) {
            cli_warn(job, remark->outcome, "%s", remark->text);
        } else {
            cli_note(job, "%s", remark->text);
        }
    }
    return done ||
           (own != job && FAIL(own->outcome, "%s (case %zu of --cases)", own->message, point + 1));
}

static bool has_same_flow(const cli_job *a, const cli_job *b)
{
    for (cli_option_id id = OPT_NONE + 1; id < OPT_COUNT; id++) {
        const cli_setting *x = &a->settings[id];
        const cli_setting *y = &b->settings[id];
        const bool is_sound =
            id == OPT_OMEGA || id == OPT_FREQUENCY || id == OPT_M || id == OPT_SOURCE;
        if (!is_sound && (x->number != y->number || (x->text == NULL) != (y->text == NULL) ||
                          (x->text != NULL && strcmp(x->text, y->text) != 0))) {
            return false;
        }
    }
    return true;
}

static bool set_up_point(cli_problem *problem, const cli_cases *cases, size_t index)
{
    cli_point *point = &problem->points[index];
    cli_job *job = point->job;
    NEED(cli_apply_case(job, cases, index) && cli_check_combination(job));
    NEED(cli_require(job, cli_frequency_id(job)) && cli_set_up(job, cli_point_needs(job)));
    while (!has_same_flow(problem->points[point->flow].job, job)) {
        point->flow++;
    }
    return true;
}

/* A sweep would copy a column that sets nothing. Here it would be lost, so it must be a label. */
static bool refuse_unused(cli_job *job, cli_cases *cases)
{
    for (const cli_axis *axis = cases->axes; axis < cases->axes + cases->axis_count; axis++) {
        cases->file.is_used[axis->column] = axis->id != OPT_NONE;
    }
    return cli_refuse_unused(job, &cases->file, "weight, and options' names with no units");
}

static bool check_columns(cli_job *job, const cli_cases *cases)
{
    static const char of_hardware[] =
        "geometry|hub|radius|height|length|segments|box|convention|impedance-unit|cell-fraction";
    for (cli_option_id id = OPT_NONE + 1; id < OPT_COUNT; id++) {
        const char *name = cli_options[id].name;
        if (cases->varies[id] && (cli_choice_index(of_hardware, name) >= 0 ||
                                  (cli_options[id].group == GROUP_LINER && id != OPT_SPL))) {
            return FAIL(OUTCOME_INVALID,
                        "--cases: one liner in one duct serves all the cases, so %s cannot be a "
                        "column; give --%s, or use 'sweep --of optimise' for a liner for each",
                        name, name);
        }
    }
    return cases->count <= MOST_POINTS ||
           FAIL(OUTCOME_INVALID, "--cases has %zu rows, and 'optimise' takes at most %d",
                cases->count, MOST_POINTS);
}

static bool read_weights(cli_job *job, const cli_file *file, size_t column, cli_point points[])
{
    double weights[MOST_POINTS];
    double largest = 0.0;
    NEED(column == NO_COLUMN || cli_read_column(job, file, column, weights));
    for (size_t row = 0; row < file->rows; row++) {
        points[row].weight = column != NO_COLUMN ? weights[row] : 1.0;
        largest = fmax(largest, points[row].weight);
        NEED(points[row].weight >= 0.0 ||
             FAIL(OUTCOME_INVALID, "line %zu of --cases: the weight is %g, and cannot be negative",
                  cli_line(file, row), points[row].weight));
    }
    NEED(largest > 0.0 || FAIL(OUTCOME_INVALID, "--cases: every weight is 0"));
    for (size_t row = 0; row < file->rows; row++) {
        points[row].weight /= largest;
    }
    return true;
}

static bool read_points(cli_job *job, cli_problem *problem, cli_cases *cases)
{
    static const cli_quantity weight = {.noun = "weight", .names = "weight|weights|weighting"};
    NEED(cli_open_file(job, OPT_CASES, &cases->file));
    const size_t column = cli_take_column(&cases->file, &weight);
    for (size_t i = 0; i < cases->file.columns; i++) {
        NEED(i == column || !cli_column_mentions(&cases->file, i, weight.names) ||
             FAIL(OUTCOME_INVALID,
                  "--cases: column '%.100s' is not understood; one column, named weight, holds "
                  "plain factors",
                  cli_column_name(&cases->file, i)));
    }
    NEED(cli_take_rows_as_cases(job, cases) && check_columns(job, cases) &&
         refuse_unused(job, cases));
    NEED((problem->points = cli_allocate(job, cases->count, sizeof *problem->points)) != NULL);
    NEED(read_weights(job, &cases->file, column, problem->points));
    for (size_t i = 0; i < cases->count; i++) {
        problem->points[problem->point_count++].job = cli_job_create(job);
        NEED(problem->points[i].job != NULL || FAIL(OUTCOME_FAILED, "out of memory"));
        NEED(cli_hear_point(problem, i, set_up_point(problem, cases, i)));
    }
    return true;
}

static bool gather_all(cli_job *job, cli_problem *problem)
{
    NEED(cli_read_layout(job, &problem->layout));
    for (size_t i = 0; i < problem->point_count; i++) {
        NEED(cli_hear_point(problem, i, gather(problem, i)));
        if (job->progress != NULL) {
            job->progress((double)(i + 1) / (double)problem->point_count, job->progress_context);
        }
    }
    return true;
}

bool cli_set_problem(cli_job *job, cli_problem *problem)
{
    problem->job = job;
    if (cli_has_points(job)) {
        NEED((problem->cases = cli_allocate(job, 1, sizeof *problem->cases)) != NULL);
        return read_points(job, problem, problem->cases) && gather_all(job, problem);
    }
    NEED((problem->points = cli_allocate(job, 1, sizeof *problem->points)) != NULL);
    problem->points[problem->point_count++] = (cli_point){.job = job, .weight = 1.0};
    return gather_all(job, problem);
}

void cli_problem_free(cli_problem *problem)
{
    for (size_t i = 0; i < problem->term_count; i++) {
        cli_term *term = &problem->terms[i];
        for (size_t way = 0; way < 2; way++) {
            lnse_source_destroy(term->sources[way]);
            free(term->tables[way]);
        }
        lnse_plan_destroy(term->plan);
        free(term->impedances);
    }
    for (size_t i = 0; i < problem->point_count; i++) {
        lnse_liner_destroy(problem->points[i].liner);
        cli_job_destroy(problem->points[i].job != problem->job ? problem->points[i].job : NULL);
    }
    if (problem->cases != NULL) {
        cli_close_file(&problem->cases->file);
    }
    free(problem->cases);
    free(problem->terms);
    free(problem->points);
}

#include "result.h"

#include "cli/commands/study.h"

#include <math.h>
#include <stdio.h>

/* The error in a parameter whose cost is given. */
static const double PARAMETER_ERROR = 0.1;

/* A variable this close to 0 or 1 is on its bound. */
static const double ON_BOUND = 1e-6;

/* With an error of more dB, the transmitted amplitude is no greater than its own error. */
static const double CANCELLED = 6.0;

typedef struct verdict {
    const cli_problem *problem;
    size_t way;
    const double *x, *values;
    cli_loss loss;
    double costs[MAX_VARIABLES];
} verdict;

void cli_add_design_columns(cli_job *job)
{
    static const cli_column of_constant[] = {{"z", COLUMN_COMPLEX, false},
                                             {"resistance_cost_db", COLUMN_REAL, false},
                                             {"reactance_cost_db", COLUMN_REAL, false},
                                             END_OF_COLUMNS};
    static const cli_column of_range[] = {{"part", COLUMN_COUNT, false},
                                          {"parameter", COLUMN_TEXT, false},
                                          {"value", COLUMN_REAL, false},
                                          {"liner", COLUMN_TEXT, true},
                                          END_OF_COLUMNS};
    static const cli_column of_loss[] = {{"transmission_loss_db", COLUMN_REAL, false},
                                         {"error", COLUMN_ERROR, false},
                                         {"growing", COLUMN_TEXT, false},
                                         {"loop_gain", COLUMN_ERROR, true},
                                         END_OF_COLUMNS};
    cli_sheet *sheet = &job->sheet;
    const bool has_target = cli_has(job, OPT_TARGET);
    const bool has_ranges = has_target || cli_names_ranges(job);
    if (!has_target) {
        cli_add_column(sheet, "direction", COLUMN_TEXT, false);
    }
    cli_add_column(sheet, "segment", COLUMN_COUNT, !cli_has(job, OPT_SEGMENTS));
    cli_add_column(sheet, "wall", COLUMN_TEXT, !cli_has_inner_wall(job));
    cli_add_columns(sheet, has_ranges ? of_range : of_constant);
    if (has_ranges) {
        cli_add_column(sheet, has_target ? "cost" : "cost_db", COLUMN_REAL, false);
    }
    cli_add_column(sheet, "bound", COLUMN_TEXT, false);
    if (has_target) {
        cli_add_column(sheet, "misfit", COLUMN_REAL, false);
    } else {
        cli_add_columns(sheet, of_loss);
    }
}

static double misfit_of(double decibels)
{
    return pow(10.0, -0.05 * decibels);
}

/* The worse of the two sides, but for one that cannot be built. */
static bool find_cost(const cli_average *average, double values[], size_t index, double best,
                      double *cost)
{
    cli_problem *problem = average->problem;
    const double value = values[index];
    *cost = NAN;
    for (int side = -1; side <= 1; side += 2) {
        size_t failed = 0;
        cli_loss loss;
        values[index] = value * (1.0 + side * PARAMETER_ERROR);
        if (!cli_build(problem, values, &failed)) {
            problem->points[failed].job->outcome = problem->points[failed].job->caveat;
            problem->points[failed].job->message[0] = '\0';
            continue;
        }
        NEED(cli_average_loss(average, false, &loss));
        *cost = fmax(*cost, cli_has(problem->job, OPT_TARGET)
                                ? misfit_of(loss.decibels) - misfit_of(best)
                                : best - loss.decibels);
    }
    values[index] = value;
    return true;
}

/* Warns of a variable that is on a bound. */
static const char *bound_of(const verdict *v, size_t index, const char *name)
{
    const double x = v->x[index];
    if (x > ON_BOUND && x < 1.0 - ON_BOUND) {
        return NULL;
    }
    const char *bound = x < 0.5 ? "lower" : "upper";
    cli_warn(v->problem->job, OUTCOME_OK, "the best %s lies on its %s bound, %g", name, bound,
             v->values[index]);
    return bound;
}

static void start_row(const verdict *v, size_t place)
{
    cli_job *job = v->problem->job;
    const size_t segment = place / 2;
    if (!cli_has(job, OPT_TARGET)) {
        cli_put_text(&job->sheet, cli_way_name(v->way));
    }
    cli_put(&job->sheet, (double)segment);
    cli_put_text(&job->sheet, place % 2 == LNSE_WALL_OUTER ? "outer" : "inner");
}

static void end_row(const verdict *v, const char *bound)
{
    cli_job *job = v->problem->job;
    cli_put_text(&job->sheet, bound != NULL ? bound : "none");
    if (cli_has(job, OPT_TARGET)) {
        cli_put(&job->sheet, misfit_of(v->loss.decibels));
        return;
    }
    cli_put(&job->sheet, v->loss.decibels);
    cli_put(&job->sheet, v->loss.error);
    cli_put_growing(job, v->loss.growing);
    cli_put(&job->sheet, v->loss.loop_gain);
}

static void put_constant(const verdict *v, size_t place)
{
    cli_sheet *sheet = &v->problem->job->sheet;
    const size_t first = v->problem->layout.places[place].first;
    const char *resistance = bound_of(v, first, "resistance");
    const char *reactance = bound_of(v, first + 1, "reactance");
    start_row(v, place);
    cli_put_complex(sheet, cli_complex(v->values[first], v->values[first + 1]));
    cli_put(sheet, v->costs[first]);
    cli_put(sheet, v->costs[first + 1]);
    end_row(v, resistance != NULL ? resistance : reactance);
}

static void put_model(const verdict *v, size_t index)
{
    cli_job *job = v->problem->job;
    const cli_place *place = &v->problem->layout.places[index];
    char liner[MESSAGE_SIZE];
    cli_describe_model(place, v->values, liner);
    for (size_t i = 0; i < place->count; i++) {
        const cli_liner_range *range = &place->model.ranges[i];
        const cli_part_form *form = &cli_part_forms[place->model.parts[range->part].kind];
        char name[WORD_SIZE];
        char words[2 * WORD_SIZE];
        cli_item(form->parameters, ',', range->parameter, name);
        snprintf(words, sizeof words, "%s of part %zu (%s)", name, range->part + 1, form->name);
        start_row(v, index);
        cli_put(&job->sheet, (double)range->part + 1.0);
        cli_put_copy(&job->sheet, name);
        cli_put(&job->sheet, v->values[place->first + i]);
        cli_put_copy(&job->sheet, liner);
        cli_put(&job->sheet, v->costs[place->first + i]);
        end_row(v, bound_of(v, place->first + i, words));
    }
    if (v->problem->layout.segment_count == 1 && !job->is_case) {
        cli_note(job, "the best is --%s %s", cli_options[place->model.option].name, liner);
    }
}

static void put_rows(const verdict *v)
{
    cli_job *job = v->problem->job;
    const cli_layout *layout = &v->problem->layout;
    for (size_t i = 0; i < 2 * layout->segment_count; i++) {
        if (layout->places[i].count > 0) {
            (layout->has_ranges ? put_model : put_constant)(v, i);
        }
    }
    if (v->loss.growing > 0) {
        cli_warn(job, OUTCOME_OK,
                 "the flow amplifies a wave along the best liner, so its loss is less certain; a "
                 "higher resistance avoids that");
    }
    if (v->loss.error > CANCELLED) {
        cli_warn(job, OUTCOME_OK,
                 "the transmitted sound cancels to within the tolerance, as no real liner's will; "
                 "the costs show what a small error leaves of the loss");
    }
}

/* Only the warnings of the best design are of interest. */
static bool judge_finally(cli_average *average, const double values[], cli_loss *loss)
{
    cli_problem *problem = average->problem;
    size_t failed = 0;
    for (size_t i = 0; i < problem->point_count; i++) {
        lnse_report_clear(problem->points[i].job->report);
    }
    average->is_final = true;
    NEED(cli_build(problem, values, &failed) || cli_hear_point(problem, failed, false));
    NEED(cli_average_loss(average, false, loss));
    for (size_t i = 0; i < problem->point_count; i++) {
        cli_hear_point(problem, i, true);
    }
    return true;
}

bool cli_put_design(cli_problem *problem, size_t way, const cli_trial *best, double values[])
{
    const cli_layout *layout = &problem->layout;
    cli_average average = {problem, way, 0, problem->term_count, false, false};
    verdict v = {.problem = problem, .way = way, .x = best->x, .values = values};
    for (size_t i = 0; i < layout->count; i++) {
        values[i] = cli_value_at(&layout->variables[i], best->x[i]);
    }
    for (size_t i = 0; i < layout->count; i++) {
        NEED(find_cost(&average, values, i, best->decibels, &v.costs[i]));
    }
    problem->job->subject = cli_has(problem->job, OPT_TARGET) ? NULL : cli_way_name(way);
    const bool done = judge_finally(&average, values, &v.loss);
    if (done) {
        put_rows(&v);
    }
    problem->job->subject = NULL;
    return done;
}

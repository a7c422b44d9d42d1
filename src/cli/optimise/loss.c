#include "loss.h"

#include "cli/input/liner_model.h"
#include "cli/input/units.h"
#include "table.h"

#include <math.h>

/* Of the match to a target, which would be infinite where that is exact. */
static const double MOST_DECIBELS = 2000.0;

/* Of a variable, for the slope of an impedance; it balances rounding and curvature. */
static const double DIFFERENCE_STEP = 1e-8;

/* A term that is being solved. */
typedef struct solution {
    const cli_average *average;
    cli_term *term;
    cli_loss *loss;
} solution;

static bool set_place(const cli_problem *problem, size_t index, const double values[],
                      size_t *failed)
{
    const cli_place *place = &problem->layout.places[index];
    cli_liner_model model;
    if (problem->layout.has_ranges) {
        cli_model_with(place, values, &model);
    }
    const cli_point *built = NULL;
    for (cli_term *term = problem->terms; term < problem->terms + problem->term_count; term++) {
        if (!problem->layout.has_ranges) {
            term->impedances[index] = cli_complex(values[place->first], values[place->first + 1]);
            continue;
        }
        *failed = problem->points[term->point].flow;
        const cli_point *point = &problem->points[*failed];
        cli_job *job = point->job;
        NEED(point == built ||
             cli_set_liner_model(job, (lnse_wall)(index % 2), &model, point->liner));
        built = point;
        CALL(lnse_liner_impedance(point->liner, term->wave.omega, 0.0, 0.0,
                                  &term->impedances[index], job->report));
    }
    return true;
}

bool cli_build(cli_problem *problem, const double values[], size_t *failed)
{
    for (size_t i = 0; i < 2 * problem->layout.segment_count; i++) {
        NEED(problem->layout.places[i].count == 0 || set_place(problem, i, values, failed));
    }
    return true;
}

static lnse_status add_segment(const solution *s, size_t segment, lnse_segments *row,
                               lnse_report *report)
{
    const cli_problem *problem = s->average->problem;
    lnse_liner *liners[2] = {NULL, NULL};
    lnse_status status = LNSE_OK;
    for (size_t wall = 0; wall < 2 && status >= LNSE_OK; wall++) {
        const lnse_complex z = s->term->impedances[2 * segment + wall];
        if (!isinf(creal(z))) {
            status = lnse_liner_create(problem->points[s->term->point].job->units, &liners[wall],
                                       report);
            status = status < LNSE_OK ? status : lnse_liner_set_constant(liners[wall], z, report);
        }
    }
    if (status >= LNSE_OK) {
        status =
            lnse_segments_add(row, problem->layout.lengths[segment], liners[0], liners[1], report);
    }
    lnse_liner_destroy(liners[0]);
    lnse_liner_destroy(liners[1]);
    return status;
}

static void read_solution(const solution *s, const lnse_scattering *scattering, bool with_gradients)
{
    cli_term *term = s->term;
    const lnse_source *source = term->sources[s->average->way];
    const size_t count = lnse_scattering_segment_count(scattering);
    lnse_complex walls[2][MAX_SEGMENTS];
    lnse_scattering_loss(scattering, source, &term->decibels, &term->error, NULL);
    s->loss->growing += lnse_scattering_growing_count(scattering);
    s->loss->loop_gain = fmax(s->loss->loop_gain, lnse_scattering_loop_gain(scattering));
    if (with_gradients && isfinite(term->error) &&
        lnse_scattering_gradient(scattering, source, count, walls[0], walls[1], NULL) == LNSE_OK) {
        for (size_t i = 0; i < 2 * count; i++) {
            term->gradients[i] = walls[i % 2][i / 2];
        }
    }
}

/* A trial that cannot be solved counts as no loss at all. */
static lnse_status solve(const solution *s, bool with_gradients, lnse_report *report)
{
    const cli_problem *problem = s->average->problem;
    const cli_job *job = problem->points[s->term->point].job;
    lnse_segments *row = NULL;
    lnse_scattering *scattering = NULL;
    lnse_status status = lnse_segments_create(&row, report);
    for (size_t i = 0; i < problem->layout.segment_count && status >= LNSE_OK; i++) {
        status = add_segment(s, i, row, report);
        s->term->gradients[2 * i] = s->term->gradients[2 * i + 1] = 0.0;
    }
    if (status >= LNSE_OK) {
        status = lnse_scattering_create(s->term->plan, row,
                                        (lnse_instability)cli_choice(job, OPT_INSTABILITY),
                                        &scattering, report);
    }
    s->term->decibels = 0.0;
    if (status >= LNSE_OK) {
        read_solution(s, scattering, with_gradients);
    }
    lnse_scattering_destroy(scattering);
    lnse_segments_destroy(row);
    return status;
}

static double solve_node(void *context, lnse_complex z)
{
    const solution *s = context;
    const cli_problem *problem = s->average->problem;
    s->term->impedances[problem->layout.variables[0].place] =
        z * cli_scale(problem->points[s->term->point].job, LNSE_QUANTITY_IMPEDANCE);
    solve(s, false, NULL);
    return s->term->decibels;
}

static bool judge(solution *s, bool with_gradients)
{
    const cli_problem *problem = s->average->problem;
    cli_term *term = s->term;
    cli_job *job = problem->points[term->point].job;
    const size_t place = problem->layout.variables[0].place;
    const double unit = cli_scale(job, LNSE_QUANTITY_IMPEDANCE);
    const lnse_complex z = term->impedances[place];
    if (cli_has(job, OPT_TARGET)) {
        const double misfit = cabs(z - term->target) / (cabs(term->target) + unit);
        term->decibels = fmin(fmax(-20.0 * log10(misfit), -MOST_DECIBELS), MOST_DECIBELS);
        term->gradients[place] =
            fabs(term->decibels) < MOST_DECIBELS ? -20.0 / log(10.0) / conj(z - term->target) : 0.0;
        return true;
    }
    if (!s->average->is_rough) {
        const bool is_final = s->average->is_final;
        const lnse_status status = solve(s, with_gradients, is_final ? job->report : NULL);
        return (!is_final && status != LNSE_ERROR_MEMORY) ||
               cli_hear_point(problem, term->point, cli_check(job, status));
    }
    float **table = &term->tables[s->average->way];
    job = problem->job;
    NEED(*table != NULL || (*table = cli_table_create()) != NULL ||
         FAIL(OUTCOME_FAILED, "out of memory"));
    lnse_complex gradient = 0.0;
    term->decibels = cli_look_up(*table, solve_node, s, z / unit, &gradient);
    term->gradients[place] = gradient / unit;
    term->impedances[place] = z;
    return true;
}

/* Returns the share of a case's power that is transmitted, and gives each term its part of that. */
static double sum_case(size_t way, cli_term *first, const cli_term *end)
{
    double incident = 0.0;
    double transmitted = 0.0;
    for (cli_term *term = first; term < end; term++) {
        term->influence = term->powers[way] * exp(-0.1 * log(10.0) * term->decibels);
        incident += term->powers[way];
        transmitted += term->influence;
    }
    for (cli_term *term = first; term < end; term++) {
        term->influence /= transmitted;
    }
    return transmitted / incident;
}

bool cli_average_loss(const cli_average *average, bool with_gradients, cli_loss *loss)
{
    const cli_problem *problem = average->problem;
    const bool of_power = cli_choice(problem->job, OPT_AVERAGE) == 0;
    cli_term *const first = problem->terms + average->first;
    cli_term *const end = problem->terms + average->end;
    *loss = (cli_loss){0};
    double weights = 0.0;
    double sum = 0.0;
    for (cli_term *start = first, *term = first; term < end; term++) {
        NEED(judge(&(solution){average, term, loss}, with_gradients));
        if (term + 1 == end || term[1].starts_case) {
            const double weight = problem->points[term->point].weight;
            const double transmitted = sum_case(average->way, start, term + 1);
            weights += weight;
            sum += weight * (of_power ? transmitted : log10(transmitted));
            for (; start <= term; start++) {
                start->influence *= weight * (of_power ? transmitted : 1.0);
            }
        }
    }
    loss->decibels = -10.0 * (of_power ? log10(sum / weights) : sum / weights);
    for (cli_term *term = first; term < end; term++) {
        term->influence /= of_power ? sum : weights;
        loss->error += term->influence > 0.0 ? term->influence * term->error : 0.0;
    }
    return true;
}

/* What the loss would be, but for a constant, if it were linear in a place's impedances. */
static double linear_loss(const cli_average *average, size_t place)
{
    double sum = 0.0;
    for (size_t i = average->first; i < average->end; i++) {
        const cli_term *term = &average->problem->terms[i];
        if (term->gradients[place] != 0.0) {
            sum += term->influence * creal(conj(term->gradients[place]) * term->impedances[place]);
        }
    }
    return sum;
}

bool cli_evaluate_design(void *context, cli_trial *trial, double gradient[])
{
    const cli_average *average = context;
    cli_problem *problem = average->problem;
    const cli_layout *layout = &problem->layout;
    double values[MAX_VARIABLES] = {0.0};
    double bases[MAX_VARIABLES];
    size_t failed = 0;
    cli_loss loss;
    for (size_t i = 0; i < layout->count; i++) {
        values[i] = cli_value_at(&layout->variables[i], trial->x[i]);
    }
    NEED(cli_build(problem, values, &failed) || cli_hear_point(problem, failed, false));
    NEED(cli_average_loss(average, gradient != NULL, &loss));
    trial->decibels = loss.decibels;
    for (size_t i = 0; gradient != NULL && i < layout->count; i++) {
        bases[i] = linear_loss(average, layout->variables[i].place);
    }
    for (size_t i = 0; gradient != NULL && i < layout->count; i++) {
        const cli_variable *variable = &layout->variables[i];
        const double step = trial->x[i] < 0.5 ? DIFFERENCE_STEP : -DIFFERENCE_STEP;
        const double value = values[i];
        values[i] = cli_value_at(variable, trial->x[i] + step);
        NEED(set_place(problem, variable->place, values, &failed) ||
             cli_hear_point(problem, failed, false));
        gradient[i] = (linear_loss(average, variable->place) - bases[i]) / step;
        values[i] = value;
    }
    return true;
}

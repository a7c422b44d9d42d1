#include "picture.h"

#include "cli/input/liner_model.h"
#include "cli/input/units.h"
#include "cli/output/plot.h"
#include "global.h"

#include <math.h>

/* The plane has this many cells each way, and about this many span the optimum's modulus. */
enum { CELLS = 49, CELLS_PER_MODULUS = 20 };

enum { CURVE_POINTS = 200 };

/* The best constant of a case is for a picture, and is sought less thoroughly than a result. */
enum { SAMPLES = 200, CLIMBS = 6 };

/* The constant impedance of one place in one case. */
typedef struct constant_wall {
    cli_average average;
    cli_variable variables[2];
} constant_wall;

static void set_impedance(const cli_average *average, lnse_complex z)
{
    for (size_t i = average->first; i < average->end; i++) {
        average->problem->terms[i].impedances[average->problem->layout.variables[0].place] = z;
    }
}

static void show(const cli_job *job, double share)
{
    if (job->progress != NULL) {
        job->progress(share, job->progress_context);
    }
}

/* The optimum is at the centre of a cell, and no cell has a negative resistance. */
static bool fill_plane(const cli_average *average, lnse_complex best, cli_sheet *sheet)
{
    const double size = fmax(cabs(best), cli_scale(average->problem->job, LNSE_QUANTITY_IMPEDANCE) /
                                             CELLS_PER_MODULUS) /
                        CELLS_PER_MODULUS;
    const double marked[2] = {floor(creal(best) / size), 0.5 * (CELLS - 1)};
    for (size_t n = 0; n < (size_t)CELLS * CELLS; n++) {
        const size_t row = n / CELLS;
        const lnse_complex cells =
            cli_complex((double)(n % CELLS) - marked[0], (double)row - marked[1]);
        cli_loss loss;
        set_impedance(average, best + size * cells);
        NEED(cli_average_loss(average, false, &loss));
        cli_put_text(sheet, cli_way_name(average->way));
        cli_put_complex(sheet, best + size * cells);
        cli_put(sheet, loss.decibels);
        cli_put(sheet, (double)loss.growing);
        cli_put(sheet, cells == 0.0);
        show(average->problem->job, (double)n / (CELLS * CELLS));
    }
    return true;
}

static lnse_complex impedance_at(const constant_wall *wall, double x, double y)
{
    return cli_complex(cli_value_at(&wall->variables[0], x), cli_value_at(&wall->variables[1], y));
}

static bool evaluate_constant(void *context, cli_trial *trial, double gradient[])
{
    static const double STEP = 1e-7;
    const constant_wall *wall = context;
    const cli_problem *problem = wall->average.problem;
    const double *x = trial->x;
    cli_loss loss;
    set_impedance(&wall->average, impedance_at(wall, x[0], x[1]));
    NEED(cli_average_loss(&wall->average, gradient != NULL, &loss));
    trial->decibels = loss.decibels;
    if (gradient != NULL) {
        const lnse_complex change = impedance_at(wall, x[0] + STEP, x[1] + STEP) -
                                    impedance_at(wall, x[0] - STEP, x[1] - STEP);
        lnse_complex sum = 0.0;
        for (size_t i = wall->average.first; i < wall->average.end; i++) {
            sum += problem->terms[i].influence *
                   problem->terms[i].gradients[problem->layout.variables[0].place];
        }
        gradient[0] = creal(sum) * creal(change) / (2.0 * STEP);
        gradient[1] = cimag(sum) * cimag(change) / (2.0 * STEP);
    }
    return true;
}

static void put_point(const cli_average *average, size_t flow, double omega, lnse_complex built,
                      lnse_complex best, cli_sheet *sheet)
{
    cli_put_text(sheet, cli_way_name(average->way));
    cli_put(sheet, average->problem->point_count > 1 ? (double)flow + 1.0 : NAN);
    cli_put(sheet, omega);
    cli_put(sheet, creal(built));
    cli_put(sheet, cimag(built));
    cli_put(sheet, creal(best));
    cli_put(sheet, cimag(best));
}

static bool put_optima(const cli_average *all, cli_sheet *sheet)
{
    const cli_problem *problem = all->problem;
    constant_wall wall = {.average = *all};
    NEED(cli_impedance_variables(problem->job, wall.variables));
    for (size_t first = 0; first < all->end; first = wall.average.end) {
        const cli_term *term = &problem->terms[first];
        wall.average.first = wall.average.end = first;
        do {
            wall.average.end++;
        } while (wall.average.end < all->end && !problem->terms[wall.average.end].starts_case);
        const cli_function function = {2, evaluate_constant, &wall};
        const cli_global_search search = {function, function, SAMPLES, CLIMBS,
                                          .shown = {(double)first / (double)all->end,
                                                    (double)wall.average.end / (double)all->end}};
        cli_trial best = {0};
        const bool has_target = cli_has(problem->job, OPT_TARGET);
        NEED(has_target || cli_search_globally(problem->job, &search, &best));
        put_point(all, problem->points[term->point].flow, term->wave.omega, cli_complex(NAN, NAN),
                  has_target ? term->target : impedance_at(&wall, best.x[0], best.x[1]), sheet);
    }
    return true;
}

static void put_curves(const cli_average *all, const double values[], cli_sheet *sheet)
{
    const cli_problem *problem = all->problem;
    const size_t place = problem->layout.variables[0].place;
    double ends[2] = {INFINITY, 0.0};
    for (size_t i = 0; i < problem->term_count; i++) {
        ends[0] = fmin(ends[0], 0.9 * problem->terms[i].wave.omega);
        ends[1] = fmax(ends[1], 1.1 * problem->terms[i].wave.omega);
    }
    cli_liner_model model;
    cli_model_with(&problem->layout.places[place], values, &model);
    for (size_t flow = 0; flow < problem->point_count; flow++) {
        const cli_point *point = &problem->points[flow];
        const bool is_drawn =
            point->flow == flow &&
            cli_set_liner_model(point->job, (lnse_wall)(place % 2), &model, point->liner);
        for (size_t i = 0; is_drawn && i < CURVE_POINTS; i++) {
            const double omega = ends[0] + (ends[1] - ends[0]) * (double)i / (CURVE_POINTS - 1);
            lnse_complex z = cli_complex(NAN, NAN);
            lnse_liner_impedance(point->liner, omega, 0.0, 0.0, &z, NULL);
            put_point(all, flow, omega, z, cli_complex(NAN, NAN), sheet);
        }
    }
}

static void lay_out(const cli_problem *problem, size_t way, cli_sheet *sheet, cli_figure *figure)
{
    static const cli_column of_plane[] = {{"direction", COLUMN_TEXT, false},
                                          {"z", COLUMN_COMPLEX, false},
                                          {"transmission_loss_db", COLUMN_REAL, false},
                                          {"a wave grows", COLUMN_REAL, false},
                                          {"optimum", COLUMN_REAL, false},
                                          END_OF_COLUMNS};
    const bool has_target = cli_has(problem->job, OPT_TARGET);
    const char *const names[] = {"case",
                                 cli_is_si(problem->job) ? "frequency" : "omega",
                                 "resistance",
                                 "reactance",
                                 has_target ? "target R" : "best R",
                                 has_target ? "target X" : "best X"};
    const bool is_first = sheet->column_count == 0;
    if (!problem->layout.has_ranges) {
        cli_add_columns(sheet, is_first ? of_plane : &of_plane[COUNT_OF(of_plane) - 1]);
        figure->panels[figure->count++] = (cli_panel){.style = STYLE_IMAGE,
                                                      .x = "z_re",
                                                      .ys = {"z_im"},
                                                      .z = "transmission_loss_db",
                                                      .only = {"direction", cli_way_name(way)},
                                                      .hatched = "a wave grows",
                                                      .marked = "optimum"};
        return;
    }
    for (size_t i = 0; is_first && i <= COUNT_OF(names); i++) {
        cli_add_column(sheet, i == 0 ? "direction" : names[i - 1], COLUMN_REAL, false);
    }
    for (size_t part = 0; part < 2; part++) {
        figure->panels[figure->count++] =
            (cli_panel){.style = STYLE_LINE_AND_POINTS,
                        .x = names[1],
                        .ys = {names[2 + part], names[4 + part]},
                        .keys = {"case"},
                        .only = {has_target ? NULL : "direction", cli_way_name(way)}};
    }
}

static bool fill(cli_problem *problem, size_t way, const double values[], cli_sheet *sheet)
{
    const cli_average all = {problem, way, 0, problem->term_count, false, false};
    size_t failed = 0;
    NEED(cli_build(problem, values, &failed) || cli_hear_point(problem, failed, false));
    if (!problem->layout.has_ranges) {
        return fill_plane(&all, cli_complex(values[0], values[1]), sheet);
    }
    put_curves(&all, values, sheet);
    return put_optima(&all, sheet);
}

bool cli_draw_designs(cli_problem *problem, const cli_designs *designs)
{
    cli_job *job = problem->job;
    cli_sheet sheet = {.si = cli_is_si(job)};
    cli_figure figure = {0};
    bool done = true;
    for (size_t way = 0; done && way < 2; way++) {
        if (designs->is_wanted[way]) {
            lay_out(problem, way, &sheet, &figure);
            done = fill(problem, way, designs->values[way], &sheet);
        }
    }
    done = done && (!sheet.out_of_memory || FAIL(OUTCOME_FAILED, "out of memory for the picture"));
    if (done) {
        cli_draw(job, job, &sheet, &figure);
    }
    cli_sheet_free(&sheet);
    return done;
}

/* `map`: a quantity over a grid in the k-plane. */
#include "impedance.h"
#include "search.h"

#include <math.h>
#include <stdlib.h>

enum { MAX_GRID_POINTS = 1000000 };

/* In the order of the choices of --quantity. */
enum { IMPEDANCE, VISCOUS_ERROR, SHEAR_ERROR, BOTH_ERRORS, ZEFF, ZEFF_RATIO };

enum { VISCOUS, INVISCID, UNIFORM, FLOW_COUNT };

typedef struct map {
    size_t count;
    lnse_complex *ks;
    lnse_complex *values[FLOW_COUNT]; /* Only the errors need more than the first. */
    double *errors[FLOW_COUNT];
} map;

static bool read_grid(cli_job *job, size_t sizes[2])
{
    double grid[2];
    const char *text = cli_text(job, OPT_GRID);
    if (cli_parse_reals(text, 'x', 2, grid) != 2 || fmin(grid[0], grid[1]) < 2.0 ||
        grid[0] != floor(grid[0]) || grid[1] != floor(grid[1])) {
        return FAIL(OUTCOME_INVALID,
                    "--grid: '%.200s' is not NxM, two whole numbers from 2, such as 100x80", text);
    }
    if (grid[0] * grid[1] > MAX_GRID_POINTS) {
        return FAIL(OUTCOME_INVALID, "--grid: %.200s is past the limit of %d points", text,
                    MAX_GRID_POINTS);
    }
    sizes[0] = (size_t)grid[0];
    sizes[1] = (size_t)grid[1];
    return true;
}

static bool has_viscous_error(const cli_job *job)
{
    return cli_choice(job, OPT_QUANTITY) == VISCOUS_ERROR ||
           cli_choice(job, OPT_QUANTITY) == BOTH_ERRORS;
}

static bool has_shear_error(const cli_job *job)
{
    return cli_choice(job, OPT_QUANTITY) == SHEAR_ERROR ||
           cli_choice(job, OPT_QUANTITY) == BOTH_ERRORS;
}

static unsigned map_needs(const cli_job *job)
{
    switch (cli_choice(job, OPT_QUANTITY)) {
    case IMPEDANCE:
        return NEEDS_SOLVER | FINDS_IMPEDANCE;
    case ZEFF:
    case ZEFF_RATIO:
        return NEEDS_LAYER;
    default:
        return NEEDS_SHEAR | FINDS_IMPEDANCE | (has_viscous_error(job) ? NEEDS_VISCOSITY : 0U);
    }
}

/* The names of the parts of the complex quantity, of which the last two are drawn. */
static const char *const *complex_names(const cli_job *job)
{
    static const char *const names[][3] = {{"z", "z_abs", "z_arg"},
                                           {"zeff", "zeff_abs", "zeff_arg"},
                                           {"ratio", "ratio_abs", "ratio_arg"}};
    const int quantity = cli_choice(job, OPT_QUANTITY);
    return names[quantity == IMPEDANCE ? 0 : quantity - ZEFF + 1];
}

static bool check_map(cli_job *job)
{
    cli_sheet *sheet = &job->sheet;
    const int quantity = cli_choice(job, OPT_QUANTITY);
    size_t sizes[2];
    lnse_wall wall = LNSE_WALL_OUTER;
    NEED(read_grid(job, sizes) && cli_read_wall(job, &wall));
    NEED(quantity < ZEFF || cli_require_liner(job));
    cli_add_column(sheet, "k", COLUMN_COMPLEX, false);
    if (has_viscous_error(job)) {
        cli_add_column(sheet, "viscous_error", COLUMN_REAL, false);
    }
    if (has_shear_error(job)) {
        cli_add_column(sheet, "shear_error", COLUMN_REAL, false);
    }
    if (!has_viscous_error(job) && !has_shear_error(job)) {
        const char *const *names = complex_names(job);
        cli_add_column(sheet, names[0], COLUMN_COMPLEX, quantity == ZEFF_RATIO);
        cli_add_column(sheet, names[1], COLUMN_REAL, quantity != ZEFF_RATIO);
        cli_add_column(sheet, names[2], COLUMN_REAL, quantity != ZEFF_RATIO);
    }
    cli_add_column(sheet, "error", COLUMN_ERROR, false);
    return true;
}

static bool make_grid(cli_job *job, map *grid)
{
    size_t sizes[2];
    double box[4];
    NEED(read_grid(job, sizes) && cli_read_box(job, box));
    grid->count = sizes[0] * sizes[1];
    NEED((grid->ks = cli_allocate(job, grid->count, sizeof *grid->ks)) != NULL);
    const cli_range across = {.count = sizes[0], .from = box[0], .to = box[1]};
    const cli_range up = {.count = sizes[1], .from = box[2], .to = box[3]};
    for (size_t j = 0; j < sizes[1]; j++) {
        const double im = creal(cli_range_value(&up, j));
        for (size_t i = 0; i < sizes[0]; i++) {
            const double re = creal(j == 0 ? cli_range_value(&across, i) : grid->ks[i]);
            grid->ks[j * sizes[0] + i] = cli_complex(re, im);
        }
    }
    return true;
}

static bool allocate_values(cli_job *job, map *grid, size_t flow)
{
    grid->values[flow] = cli_allocate(job, grid->count, sizeof **grid->values);
    grid->errors[flow] = cli_allocate(job, grid->count, sizeof **grid->errors);
    return grid->values[flow] != NULL && grid->errors[flow] != NULL;
}

static bool solve(cli_job *job, const lnse_solver *solver, map *grid, size_t flow)
{
    return allocate_values(job, grid, flow) &&
           cli_check(job,
                     lnse_solver_impedances(solver, (lnse_wall)cli_choice(job, OPT_WALL),
                                            cli_omega(job), grid->count, grid->ks, cli_m(job),
                                            grid->values[flow], grid->errors[flow], job->report));
}

static bool solve_flow(cli_job *job, map *grid, size_t flow)
{
    static const lnse_model models[] = {LNSE_MODEL_LNSE, LNSE_MODEL_LEE, LNSE_MODEL_UNIFORM};
    lnse_solver *solver = NULL;
    const bool done = cli_make_solver(job, models[flow], &solver) && solve(job, solver, grid, flow);
    lnse_solver_destroy(solver);
    return done;
}

/* The paper's measure, which suits impedances near zero and near infinity alike. */
static double impedance_error(const cli_job *job, const map *grid, size_t flow, size_t i)
{
    if (isinf(grid->errors[flow][i]) || isinf(grid->errors[flow + 1][i])) {
        return NAN;
    }
    const double scale = cli_scale(job, LNSE_QUANTITY_IMPEDANCE);
    const lnse_complex a = grid->values[flow][i];
    const lnse_complex b = grid->values[flow + 1][i];
    return fmin(cabs(a - b) / scale, scale * cabs(cli_reciprocal(a) - cli_reciprocal(b)));
}

static bool add_median(cli_job *job, const char *column, const char *name)
{
    const size_t index = cli_column_index(&job->sheet, column);
    if (index == MAX_COLUMNS) {
        return true;
    }
    double *values = cli_allocate(job, cli_row_count(&job->sheet), sizeof *values);
    NEED(values != NULL);
    size_t count = 0;
    for (size_t row = 0; row < cli_row_count(&job->sheet); row++) {
        values[count] = cli_row(&job->sheet, row)[index].number;
        count += isnan(values[count]) ? 0 : 1;
    }
    cli_sort(count, values);
    cli_add_fact(&job->sheet.summary, name,
                 count > 0 ? 0.5 * (values[(count - 1) / 2] + values[count / 2]) : NAN);
    free(values);
    return true;
}

static bool put_errors(cli_job *job, map *grid)
{
    const size_t first = has_viscous_error(job) ? VISCOUS : INVISCID;
    const size_t last = has_shear_error(job) ? UNIFORM : INVISCID;
    for (size_t flow = first; flow <= last; flow++) {
        NEED(solve_flow(job, grid, flow));
    }
    for (size_t i = 0; i < grid->count; i++) {
        double error = grid->errors[last][i];
        cli_put_complex(&job->sheet, grid->ks[i]);
        for (size_t flow = first; flow < last; flow++) {
            cli_put(&job->sheet, impedance_error(job, grid, flow, i));
            error = fmax(error, grid->errors[flow][i]);
        }
        cli_put(&job->sheet, error);
    }
    return add_median(job, "viscous_error", "median_viscous_error") &&
           add_median(job, "shear_error", "median_shear_error");
}

static bool put_map(cli_job *job, map *grid)
{
    const int quantity = cli_choice(job, OPT_QUANTITY);
    lnse_complex z = 1.0;
    if (has_viscous_error(job) || has_shear_error(job)) {
        return put_errors(job, grid);
    }
    if (quantity == IMPEDANCE) {
        NEED(solve(job, job->solver, grid, 0));
    } else {
        NEED(cli_wall_impedance(job, 0.0, &z) && allocate_values(job, grid, 0));
        NEED(quantity == ZEFF || (z != 0.0 && isfinite(creal(z))) ||
             FAIL(OUTCOME_INVALID,
                  "Z_eff/Z has no value where Z is zero or infinite; use --quantity zeff"));
        CALL(lnse_layer_effective_impedances(job->layer, cli_omega(job), grid->count, grid->ks,
                                             cli_m(job), z, grid->values[0], grid->errors[0],
                                             job->report));
    }
    for (size_t i = 0; i < grid->count; i++) {
        lnse_complex value = isinf(grid->errors[0][i]) ? NAN : grid->values[0][i];
        value = quantity == ZEFF_RATIO && isfinite(creal(value)) ? value / z : value;
        cli_put_complex(&job->sheet, grid->ks[i]);
        cli_put_complex(&job->sheet, value);
        cli_put(&job->sheet, cabs(value));
        cli_put(&job->sheet, carg(value));
        cli_put(&job->sheet, grid->errors[0][i]);
    }
    return true;
}

static void count_shortfalls(cli_job *job)
{
    const cli_sheet *sheet = &job->sheet;
    size_t count = 0;
    for (size_t row = 0; row < cli_row_count(sheet); row++) {
        count += cli_row(sheet, row)[sheet->column_count - 1].number > cli_tolerance(job) ? 1 : 0;
    }
    if (count > 0) {
        cli_warn(job, OUTCOME_OK,
                 "%zu of %zu points are short of the tolerance; the error column shows which",
                 count, cli_row_count(sheet));
    }
}

static bool run_map(cli_job *job)
{
    map grid = {0};
    const bool done = make_grid(job, &grid) && put_map(job, &grid);
    count_shortfalls(job);
    free(grid.ks);
    for (size_t flow = 0; flow < FLOW_COUNT; flow++) {
        free(grid.values[flow]);
        free(grid.errors[flow]);
    }
    return done;
}

static void add_image(cli_figure *figure, const char *column)
{
    figure->panels[figure->count++] =
        (cli_panel){.style = STYLE_IMAGE, .x = "k_re", .ys = {"k_im"}, .z = column, .log_z = true};
}

static void plot_map(const cli_job *job, cli_figure *figure)
{
    if (has_viscous_error(job)) {
        add_image(figure, "viscous_error");
    }
    if (has_shear_error(job)) {
        add_image(figure, "shear_error");
    }
    if (figure->count == 0) {
        add_image(figure, complex_names(job)[1]);
        add_image(figure, complex_names(job)[2]);
    }
}

const cli_command cli_map = {
    .name = "map",
    .purpose = "an impedance or its error over the k-plane",
    .description =
        "Prints a quantity on a grid, with Re k changing fastest. The viscous error sets lnse "
        "against lee, and the shear error lee against uniform; each is the smaller of the "
        "differences in Z and in 1/Z, over rho c, and the summary has its median. A point where "
        "the "
        "model is singular has empty cells.",
    .options = {{OPT_BOX, true, NULL},
                {OPT_GRID, true, NULL},
                {.id = OPT_QUANTITY},
                {.id = OPT_WALL},
                {.id = OPT_PLOT}},
    .examples =
        {"--quantity errors --omega 7+0.07i --m 12 --mach 0.5 --delta 2e-3 --reynolds 1e5 "
         "--box -100:100:-100:100 --grid 24x24 --summary",
         "--quantity zeff-ratio --model hf --omega 31 --m 2 --mach 0.5 --delta 2e-3 --reynolds 1e6 "
         "--impedance 2-1i --box -60:40:-40:40 --grid 100x80 --output map.csv --plot map.png"},
    .needs = NEEDS_DUCT | NEEDS_LINERS | NEEDS_OMEGA,
    .more_needs = map_needs,
    .check = check_map,
    .run = run_map,
    .plot = plot_map};

/* `shape` and `flow`: the sound, and the steady flow, across the duct. */
#include "search.h"

#include <math.h>
#include <stdlib.h>

enum { FIELD_COUNT = 6 };
static const char field_choices[] = "p|u|v|w|t|rho";
static const char *const field_names[FIELD_COUNT][3] = {
    {"p", "p_re", "p_im"}, {"u", "u_re", "u_im"}, {"v", "v_re", "v_im"},
    {"w", "w_re", "w_im"}, {"t", "t_re", "t_im"}, {"rho", "rho_re", "rho_im"}};

/* Those of --radii, or else points that crowd towards the walls as Chebyshev's do. */
static double *choose_radii(cli_job *job, size_t *count)
{
    if (cli_has(job, OPT_RADII)) {
        return cli_read_reals(job, OPT_RADII, count);
    }
    *count = cli_whole(job, OPT_POINTS, DEFAULT_SHAPE_POINTS);
    double *radii = cli_allocate(job, *count, sizeof *radii);
    const double inner = cli_real(job, OPT_HUB, 0.0);
    const double outer = cli_scale(job, LNSE_QUANTITY_LENGTH);
    for (size_t i = 0; radii != NULL && i < *count; i++) {
        const double s = sin(0.5 * PI * (double)i / (double)(*count - 1));
        const double t = cli_has_inner_wall(job) ? s * s : s;
        radii[i] = fmin(fmax((1.0 - t) * inner + t * outer, inner), outer);
    }
    return radii;
}

static bool shows(const cli_job *job, size_t field)
{
    return cli_column_index(&job->sheet, field_names[field][1]) < MAX_COLUMNS;
}

static bool check_shape(cli_job *job)
{
    if (cli_has(job, OPT_K) == cli_has(job, OPT_GUESS)) {
        return FAIL(OUTCOME_MISUSE,
                    "'shape' needs either --k C, or --guess C for the mode near it");
    }
    bool is_wanted[FIELD_COUNT] = {false};
    const char *list = cli_has(job, OPT_FIELDS) ? cli_text(job, OPT_FIELDS) : "p,u,v,w,t,rho";
    for (size_t i = 0; i < cli_item_count(list, ','); i++) {
        char name[WORD_SIZE];
        cli_item(list, ',', i, name);
        const int field = cli_read_choice(job, OPT_FIELDS, field_choices, name);
        NEED(field >= 0);
        is_wanted[field] = true;
    }
    cli_add_column(&job->sheet, "r", COLUMN_REAL, false);
    for (size_t field = 0; field < FIELD_COUNT; field++) {
        if (is_wanted[field]) {
            cli_add_column(&job->sheet, field_names[field][0], COLUMN_COMPLEX,
                           !cli_has(job, OPT_FIELDS) && field > LNSE_FIELD_RADIAL_VELOCITY);
        }
    }
    return true;
}

static unsigned shape_needs(const cli_job *job)
{
    return cli_has(job, OPT_GUESS) ? 0 : FINDS_IMPEDANCE;
}

static bool choose_wavenumber(cli_job *job, lnse_complex *k)
{
    lnse_modes *modes = NULL;
    *k = cli_number(job, OPT_K);
    const bool done = cli_has(job, OPT_K) ||
                      (cli_find_wavenumbers(job, job->solver, &modes) &&
                       cli_check(job, lnse_modes_value(modes, 0, NULL, k, NULL, job->report)));
    lnse_modes_destroy(modes);
    return done;
}

static bool put_shape(cli_job *job, size_t count, const double radii[], lnse_complex values[])
{
    lnse_complex k = 0.0;
    double worst = 0.0;
    NEED(choose_wavenumber(job, &k));
    for (size_t field = 0; field < FIELD_COUNT; field++) {
        double error = 0.0;
        if (shows(job, field)) {
            CALL(lnse_solver_shape(job->solver, cli_omega(job), k, cli_m(job), (lnse_field)field,
                                   count, radii, values + field * count, &error, job->report));
        }
        worst = fmax(worst, error);
    }
    for (size_t i = 0; i < count; i++) {
        cli_put(&job->sheet, radii[i]);
        for (size_t field = 0; field < FIELD_COUNT; field++) {
            if (shows(job, field)) {
                cli_put_complex(&job->sheet, values[field * count + i]);
            }
        }
    }
    cli_add_complex_fact(&job->sheet.summary, "k", k);
    cli_add_fact(&job->sheet.summary, "error", worst);
    return true;
}

static bool run_shape(cli_job *job)
{
    size_t count = 0;
    double *radii = choose_radii(job, &count);
    lnse_complex *values =
        radii != NULL ? cli_allocate(job, FIELD_COUNT * count, sizeof *values) : NULL;
    const bool done = values != NULL && put_shape(job, count, radii, values);
    free(values);
    free(radii);
    return done;
}

static void plot_shape(const cli_job *job, cli_figure *figure)
{
    for (size_t field = 0; field < FIELD_COUNT; field++) {
        if (shows(job, field)) {
            figure->panels[figure->count++] =
                (cli_panel){.style = STYLE_LINES,
                            .x = "r",
                            .ys = {field_names[field][1], field_names[field][2]}};
        }
    }
}

const cli_command cli_shape = {
    .name = "shape",
    .purpose = "a mode's pressure, velocity, temperature and density across the duct",
    .description =
        "Prints the fields at a wavenumber, scaled to unit pressure on the outer wall: p, "
        "the axial, radial and azimuthal velocities u, v and w, the temperature t and "
        "the density rho. With --k the outer wall takes whatever impedance makes it a "
        "mode; with --guess the mode is that of the given liner.",
    .options = {{.id = OPT_K},
                {.id = OPT_GUESS},
                {.id = OPT_FIELDS},
                {.id = OPT_POINTS},
                {.id = OPT_RADII},
                {.id = OPT_PLOT}},
    .examples = {"--omega 10 --m 2 --mach 0.5 --delta 4e-3 --reynolds 1e5 --impedance 1.6+0.2i "
                 "--guess 5.9-0.5i --points 21",
                 "--omega 31 --k 14+1i --m 2 --mach 0.5 --delta 7e-3 --reynolds 5e5 --fields p,v "
                 "--radii 0.97:1:301 --plot layer.png"},
    .needs = NEEDS_MODES,
    .more_needs = shape_needs,
    .check = check_shape,
    .run = run_shape,
    .plot = plot_shape};

static const cli_column flow_columns[] = {{"r", COLUMN_REAL, false},
                                          {"velocity", COLUMN_REAL, false},
                                          {"temperature", COLUMN_REAL, false},
                                          {"viscosity", COLUMN_REAL, false},
                                          END_OF_COLUMNS};

static bool run_flow(cli_job *job)
{
    static const char *const names[2][3] = {
        {"displacement", "momentum", "thickness_99"},
        {"inner_displacement", "inner_momentum", "inner_thickness_99"}};
    size_t count = 0;
    double *radii = choose_radii(job, &count);
    double *values = radii != NULL ? cli_allocate(job, 3 * count, sizeof *values) : NULL;
    const bool done =
        values != NULL &&
        cli_check(job, lnse_duct_base_flow(job->duct, count, radii, values, values + count,
                                           values + 2 * count, job->report));
    for (size_t i = 0; done && i < count; i++) {
        cli_put(&job->sheet, radii[i]);
        for (size_t column = 0; column < 3; column++) {
            cli_put(&job->sheet, values[column * count + i]);
        }
    }
    for (int wall = 0; wall <= (int)cli_has_inner_wall(job); wall++) {
        for (int measure = LNSE_THICKNESS_DISPLACEMENT; measure <= LNSE_THICKNESS_99; measure++) {
            double thickness = NAN;
            lnse_duct_thickness(job->duct, (lnse_wall)wall, (lnse_thickness)measure, &thickness,
                                NULL);
            cli_add_fact(&job->sheet.summary, names[wall][measure - 1], thickness);
        }
    }
    free(values);
    free(radii);
    return done;
}

static void plot_flow(const cli_job *job, cli_figure *figure)
{
    (void)job;
    figure->panels[figure->count++] =
        (cli_panel){.style = STYLE_LINES, .x = "r", .ys = {"velocity"}};
    figure->panels[figure->count++] =
        (cli_panel){.style = STYLE_LINES, .x = "r", .ys = {"temperature"}};
}

const cli_command cli_flow = {
    .name = "flow",
    .purpose = "the steady flow and the thickness of its layers",
    .description = "Prints the velocity, the temperature and the viscosity over its centreline "
                   "value, as the solvers see them. Use it to check how a profile's file was read.",
    .options = {{.id = OPT_POINTS}, {.id = OPT_RADII}, {.id = OPT_PLOT}},
    .examples =
        {"--radius 0.05 --temperature 293 --pressure 101325 --bulk-mach 0.25 --profile wall-law "
         "--points 11"},
    .needs = NEEDS_DUCT | NEEDS_SHEAR,
    .columns = flow_columns,
    .run = run_flow,
    .plot = plot_flow};

/* `field`: the pressure on the wall of a finite liner, and through the duct. */
#include "search.h"
#include "solving.h"

#include <math.h>
#include <stdlib.h>

/* The limits of lnse_scattering_field. */
enum { MOST_RADII = 1000, MOST_POINTS = 1000000 };

/* By default x goes this share of the liner's length past each end. */
static const double MARGIN = 0.25;

/* Its steps are no longer than this share of the shortest wavelength, within these counts. They are
 * a multiple of 24 and the points lie midway. So none falls where the pressure is singular: on an
 * end of the liner, or between fewer than 32 equal segments. */
static const double STEP_IN_WAVELENGTHS = 0.1;
static const double STEP_MULTIPLE = 24.0, FEWEST_STEPS = 120.0, MOST_STEPS = 984.0;

/* In Pa, as a root mean square. */
static const double REFERENCE_PRESSURE = 20e-6;

/* The level falls without bound at a node, so a picture shows only this many dB. */
static const double PICTURE_SPAN = 40.0;

static const cli_column columns[] = {{"direction", COLUMN_TEXT, false},
                                     {"order", COLUMN_COUNT, false},
                                     {"x", COLUMN_REAL, false},
                                     {"r", COLUMN_REAL, false},
                                     {"p", COLUMN_COMPLEX, false},
                                     {"spl_db", COLUMN_REAL, false},
                                     {"error", COLUMN_ERROR, false},
                                     {"growing", COLUMN_TEXT, true},
                                     END_OF_COLUMNS};

typedef struct grid {
    size_t x_count, radius_count;
    double *x_values, *radius_values;
    double *xs, *radii, *errors; /* Of each point, with x changing fastest. */
    lnse_complex *pressures;
} grid;

static bool choose_xs(cli_job *job, const cli_study *study, grid *points)
{
    const double length = study->segments.length;
    const double size = cli_scale(job, LNSE_QUANTITY_LENGTH);
    if (cli_has(job, OPT_X)) {
        NEED((points->x_values = cli_read_reals(job, OPT_X, &points->x_count)) != NULL);
        for (size_t i = 0; i < points->x_count; i++) {
            const double x = points->x_values[i];
            NEED(fmax(-x, x - length) <= LONGEST_ROW * size ||
                 FAIL(OUTCOME_INVALID,
                      "--x: %g is past the limit of %g radii or heights from the liner", x,
                      LONGEST_ROW));
        }
        return true;
    }
    double mach = 0.0;
    CALL(lnse_duct_group(job->duct, LNSE_GROUP_MACH, &mach, job->report));
    const double wavelength = 2.0 * PI * size * (1.0 - fabs(mach)) *
                              cli_scale(job, LNSE_QUANTITY_FREQUENCY) / study->highest;
    const double span = (1.0 + 2.0 * MARGIN) * length;
    const double wanted =
        STEP_MULTIPLE * ceil(span / (STEP_MULTIPLE * STEP_IN_WAVELENGTHS * wavelength));
    const double steps = fmin(fmax(wanted, FEWEST_STEPS), MOST_STEPS);
    points->x_count = (size_t)steps;
    NEED((points->x_values = cli_allocate(job, points->x_count, sizeof(double))) != NULL);
    for (size_t i = 0; i < points->x_count; i++) {
        points->x_values[i] = ((double)i + 0.5) * span / steps - MARGIN * length;
    }
    return true;
}

static bool choose_radii(cli_job *job, grid *points)
{
    const double inner = cli_real(job, OPT_HUB, 0.0);
    const double outer = cli_scale(job, LNSE_QUANTITY_LENGTH);
    const bool is_listed = cli_has(job, OPT_RADII);
    points->radius_count = cli_whole(job, OPT_POINTS, 1);
    points->radius_values = is_listed ? cli_read_reals(job, OPT_RADII, &points->radius_count)
                                      : cli_allocate(job, points->radius_count, sizeof(double));
    NEED(points->radius_values != NULL);
    const size_t count = points->radius_count;
    NEED(count <= MOST_RADII ||
         FAIL(OUTCOME_INVALID, "there are %zu radii, and the limit is %d", count, MOST_RADII));
    for (size_t i = 0; i < count; i++) {
        double *radius = &points->radius_values[i];
        if (!is_listed) {
            *radius =
                i + 1 == count ? outer : inner + (outer - inner) * (double)i / (double)(count - 1);
        }
        NEED((*radius >= inner && *radius <= outer) ||
             FAIL(OUTCOME_INVALID, "--radii: %g is outside the duct, which is from %g to %g",
                  *radius, inner, outer));
    }
    return true;
}

static bool make_grid(cli_job *job, const cli_study *study, grid *points)
{
    NEED(choose_xs(job, study, points) && choose_radii(job, points));
    const size_t count = points->x_count * points->radius_count;
    NEED(count <= MOST_POINTS ||
         FAIL(OUTCOME_INVALID, "there are %zu points, and the limit is %d", count, MOST_POINTS));
    NEED((points->xs = cli_allocate(job, 3 * count, sizeof *points->xs)) != NULL);
    NEED((points->pressures = cli_allocate(job, count, sizeof *points->pressures)) != NULL);
    points->radii = points->xs + count;
    points->errors = points->radii + count;
    for (size_t i = 0; i < count; i++) {
        points->xs[i] = points->x_values[i % points->x_count];
        points->radii[i] = points->radius_values[i / points->x_count];
    }
    return true;
}

static bool put_field(cli_job *job, const cli_solved *solved, const cli_sound *sound, void *context)
{
    const grid *points = context;
    const size_t count = points->x_count * points->radius_count;
    const double reference = cli_is_si(job) ? sqrt(2.0) * REFERENCE_PRESSURE : 1.0;
    cli_sheet *sheet = &job->sheet;
    double power = 1.0;
    if (cli_choice(job, OPT_NORMALISE) == LNSE_NORMALISATION_POWER && !isnan(sound->order)) {
        CALL(lnse_plan_mode(solved->plan, sound->direction, (size_t)sound->order, NULL, &power,
                            job->report));
    }
    CALL(lnse_scattering_field(solved->scattering, sound->source, count, points->xs, points->radii,
                               points->pressures, points->errors, job->report));
    for (size_t i = 0; i < count; i++) {
        const lnse_complex pressure = points->pressures[i] / sqrt(power);
        cli_put_wave(job, solved->wave);
        cli_put_text(sheet, cli_direction_name(sound->direction));
        cli_put(sheet, sound->order);
        cli_put(sheet, points->xs[i]);
        cli_put(sheet, points->radii[i]);
        cli_put_complex(sheet, pressure);
        cli_put(sheet, pressure != 0.0 ? 20.0 * log10(cabs(pressure) / reference) : -INFINITY);
        cli_put(sheet, points->errors[i] / sqrt(power));
        cli_put_growing(job, lnse_scattering_growing_count(solved->scattering));
    }
    return true;
}

static bool take_case(cli_job *job, const cli_solved *solved, void *context)
{
    if (lnse_scattering_growing_count(solved->scattering) > 0) {
        job->sheet.columns[cli_column_index(&job->sheet, "growing")].wide = false;
    }
    return cli_visit_sounds(job, solved, put_field, context);
}

static bool check_field(cli_job *job)
{
    const cli_source_kind kind = cli_kind_of_source(job, SOURCE_ONE_MODE);
    NEED(!cli_wants_all_orders(job) ||
         FAIL(OUTCOME_MISUSE, "'field' needs the values of --m, and does not sum over all"));
    NEED(!cli_has(job, OPT_NORMALISE) || kind == SOURCE_ONE_MODE || kind == SOURCE_MODES ||
         FAIL(OUTCOME_MISUSE,
              "--normalise is for single modes; this --source has its own strength"));
    const bool done = cli_check_study(job, false);
    cli_add_columns(&job->sheet, columns);
    return done;
}

static bool run_field(cli_job *job)
{
    cli_study study = {0};
    grid points = {0};
    const bool done =
        cli_read_study(job, SOURCE_ONE_MODE, &study) && make_grid(job, &study, &points) &&
        cli_run_study(job, &study, &(cli_visitor){.take = take_case, .context = &points});
    free(points.x_values);
    free(points.radius_values);
    free(points.xs);
    free(points.pressures);
    cli_study_free(&study);
    return done;
}

static bool is_even(const cli_job *job, cli_option_id id)
{
    cli_range range;
    return !cli_has(job, id) ||
           (cli_parse_range(cli_text(job, id), &range) && range.list == NULL && !range.logarithmic);
}

/* A picture needs an even grid, and one source each way. */
static bool is_picture(const cli_job *job)
{
    const cli_sheet *sheet = &job->sheet;
    cli_panel others = {.x = "x"};
    cli_key_by(sheet, "frequency,omega,m,model,order", &others);
    return others.keys[0] == NULL && cli_column_differs(sheet, "x") &&
           cli_column_differs(sheet, "r") && is_even(job, OPT_X) && is_even(job, OPT_RADII);
}

static void plot_field(const cli_job *job, cli_figure *figure)
{
    if (!is_picture(job)) {
        const bool is_across = !cli_column_differs(&job->sheet, "x");
        cli_panel *panel = &figure->panels[figure->count++];
        *panel = (cli_panel){.style = STYLE_LINES, .x = is_across ? "r" : "x", .ys = {"spl_db"}};
        cli_key_by(&job->sheet, "direction,model,frequency,omega,m,order,r", panel);
        return;
    }
    static const lnse_direction directions[] = {LNSE_DIRECTION_DOWNSTREAM, LNSE_DIRECTION_UPSTREAM};
    for (size_t i = 0; i < COUNT_OF(directions); i++) {
        if (!cli_wants_direction(job, directions[i])) {
            continue;
        }
        cli_panel panel = {.style = STYLE_IMAGE,
                           .x = "x",
                           .ys = {"r"},
                           .z = "p_re",
                           .is_signed = true,
                           .only = {"direction", cli_direction_name(directions[i])}};
        figure->panels[figure->count++] = panel;
        panel.z = "spl_db";
        panel.is_signed = false;
        panel.z_span = PICTURE_SPAN;
        figure->panels[figure->count++] = panel;
    }
}

const cli_command cli_field = {
    .name = "field",
    .purpose = "the pressure along a liner of finite length, and through the duct",
    .description =
        "Prints the pressure at each point, by default on the outer wall and for the mode of order "
        "0 with an amplitude of 1 there (1 Pa in SI units). For random phases p is the root of the "
        "mean squared amplitude. spl_db is the level re 20 uPa rms in SI units, and else re an "
        "amplitude of 1. error is absolute. With --points, --plot draws a picture of the duct.",
    .options = {STUDY_OPTIONS,
                {OPT_SOURCE, false,
                 "Each cut-on mode alone; a unit of power in each, with random phases; or a table "
                 "of order, optionally m, and amplitude or power."},
                {.id = OPT_ORDER},
                {.id = OPT_NORMALISE},
                {.id = OPT_X},
                {OPT_RADII, false, "The radii, or heights in a channel; default the outer wall."},
                {OPT_POINTS, false,
                 "In place of --radii, this many evenly across the duct, up to 1000."},
                {.id = OPT_PLOT}},
    .examples = {"--omega 10 --m 2 --mach 0.5 --delta 4e-3 --reynolds 1e5 --impedance 1.6+0.2i "
                 "--length 1 --x -0.45:1.45:20 --direction downstream",
                 "--model myers --omega 10 --m 2 --mach 0.3 --impedance 1.6-1i --length 2 --points "
                 "41 --output field.csv --plot duct.png"},
    .needs = NEEDS_STUDY,
    .takes_lists = true,
    .main_column = "spl_db",
    .more_needs = cli_study_needs,
    .check = check_field,
    .run = run_field,
    .plot = plot_field};

/* `track` and `briggs-bers`: modes followed along a path. */
#include "impedance.h"
#include "search.h"

#include <math.h>
#include <stdlib.h>

/* Up to as many tracks as there are colours, each has its own entry in the legend. */
static const double most_named_tracks = 8.0;

/* On the way to the inviscid limit, the printed Reynolds numbers span this factor. */
static const double reynolds_span = 1e4;

static bool follows_frequencies(const cli_job *job)
{
    return cli_has(job, OPT_K);
}

static unsigned track_needs(const cli_job *job)
{
    return follows_frequencies(job) ? 0 : NEEDS_OMEGA;
}

/* The name of the parameter's column; NULL for omega and k, which have theirs anyway. */
static const char *parameter_column(lnse_parameter parameter)
{
    static const char *const names[] = {NULL,    NULL,        "mach",      "reynolds",
                                        "delta", "impedance", "resistance"};
    return names[parameter];
}

static bool check_track(cli_job *job)
{
    cli_sheet *sheet = &job->sheet;
    lnse_parameter parameter = LNSE_PARAMETER_OMEGA;
    lnse_wall wall = LNSE_WALL_OUTER;
    NEED(cli_read_variation(job, &parameter, &wall));
    NEED(cli_has(job, OPT_VALUES) || cli_require(job, OPT_TO));
    NEED(parameter != LNSE_PARAMETER_K || cli_require(job, OPT_K));
    if (follows_frequencies(job) &&
        (cli_has(job, cli_frequency_id(job)) || parameter == LNSE_PARAMETER_OMEGA)) {
        return FAIL(OUTCOME_MISUSE,
                    "'track' follows wavenumbers at --%s, or frequencies at --k; not both",
                    cli_options[cli_frequency_id(job)].name);
    }
    cli_add_column(sheet, "mode", COLUMN_REAL, false);
    if (parameter_column(parameter) != NULL) {
        cli_add_column(sheet, parameter_column(parameter),
                       parameter == LNSE_PARAMETER_IMPEDANCE ? COLUMN_COMPLEX : COLUMN_REAL, false);
    }
    cli_add_column(sheet, "omega", COLUMN_FREQUENCY,
                   !follows_frequencies(job) && parameter != LNSE_PARAMETER_OMEGA);
    cli_add_column(sheet, "k", COLUMN_COMPLEX,
                   follows_frequencies(job) && parameter != LNSE_PARAMETER_K);
    cli_add_column(sheet, "error", COLUMN_ERROR, false);
    cli_add_column(sheet, "fate", COLUMN_TEXT, false);
    return true;
}

static bool starting_value(cli_job *job, lnse_parameter parameter, lnse_wall wall,
                           lnse_complex *start)
{
    const lnse_wall one = wall == LNSE_WALL_BOTH ? LNSE_WALL_OUTER : wall;
    double value = 0.0;
    if (parameter <= LNSE_PARAMETER_K) {
        *start = parameter == LNSE_PARAMETER_K ? cli_number(job, OPT_K) : cli_omega(job);
        return true;
    }
    if (parameter >= LNSE_PARAMETER_IMPEDANCE) {
        const lnse_complex omega =
            follows_frequencies(job) ? cli_scale(job, LNSE_QUANTITY_FREQUENCY) : cli_omega(job);
        NEED(job->liners[one] != NULL || FAIL(OUTCOME_MISUSE, "a cylinder has no inner wall"));
        CALL(lnse_liner_impedance(job->liners[one], omega, 0.0, cli_m(job), start, job->report));
        *start = parameter == LNSE_PARAMETER_RESISTANCE ? creal(*start) : *start;
        return true;
    }
    CALL(parameter == LNSE_PARAMETER_THICKNESS
             ? lnse_duct_thickness(job->duct, one, LNSE_THICKNESS_NOMINAL, &value, job->report)
             : lnse_duct_group(job->duct,
                               parameter == LNSE_PARAMETER_MACH ? LNSE_GROUP_MACH
                                                                : LNSE_GROUP_REYNOLDS,
                               &value, job->report));
    *start = value;
    return true;
}

/* Even steps along the path that the library takes between two values. */
static lnse_complex step_value(lnse_parameter parameter, lnse_complex from, lnse_complex to,
                               size_t step, size_t steps)
{
    cli_range path = {.count = steps + 1, .from = from, .to = to};
    if (step == steps) {
        return to;
    }
    if (parameter == LNSE_PARAMETER_REYNOLDS || parameter == LNSE_PARAMETER_THICKNESS) {
        path.from = isinf(creal(from)) ? reynolds_span * creal(to) : from;
        path.to = isinf(creal(to)) ? reynolds_span * creal(from) : to;
        path.logarithmic = creal(from) > 0.0 && creal(to) > 0.0;
    } else if (isinf(creal(from)) || isinf(creal(to))) {
        path.from = cli_reciprocal(from);
        path.to = cli_reciprocal(to);
        return cli_reciprocal(cli_range_value(&path, step));
    }
    return isfinite(cabs(path.from + path.to)) ? cli_range_value(&path, step) : to;
}

/* The caller frees the values, even on failure. */
static bool choose_values(cli_job *job, lnse_parameter parameter, lnse_wall wall, size_t *count,
                          lnse_complex **values)
{
    cli_range range = {.count = cli_whole(job, OPT_STEPS, DEFAULT_STEPS)};
    lnse_complex start = 0.0;
    NEED(cli_has(job, OPT_VALUES) ? cli_read_range(job, OPT_VALUES, &range)
                                  : starting_value(job, parameter, wall, &start));
    *count = range.count;
    NEED((*values = cli_allocate(job, *count, sizeof **values)) != NULL);
    for (size_t i = 0; i < *count; i++) {
        (*values)[i] = cli_has(job, OPT_VALUES)
                           ? cli_range_value(&range, i)
                           : step_value(parameter, start, cli_number(job, OPT_TO), i + 1, *count);
        NEED(!isnan(creal((*values)[i])) ||
             FAIL(OUTCOME_INVALID, "value %zu of the path is not a number", i + 1));
    }
    return true;
}

extern const cli_command cli_briggs_bers;

/* Briggs-Bers trajectories, whose parameter is omega, have a verdict too. */
static bool put_track(cli_job *job, const lnse_tracks *tracks, size_t index,
                      lnse_parameter parameter)
{
    cli_sheet *sheet = &job->sheet;
    const bool has_verdict = job->command == &cli_briggs_bers;
    lnse_fate fate = LNSE_FATE_LOST;
    lnse_direction direction = LNSE_DIRECTION_UNKNOWN;
    lnse_verdict verdict = LNSE_VERDICT_UNKNOWN;
    size_t points = 0;
    CALL(lnse_tracks_fate(tracks, index, &fate, &points, job->report));
    CALL(lnse_tracks_verdict(tracks, index, &direction, &verdict, job->report));
    if (has_verdict && !cli_has(job, OPT_ALL) && !cli_has(job, OPT_PLOT) && points > 1) {
        points = 1;
    }
    for (size_t point = 0; point < points; point++) {
        lnse_complex value = 0.0;
        lnse_complex omega = 0.0;
        lnse_complex k = 0.0;
        double error = 0.0;
        CALL(lnse_tracks_point(tracks, index, point, &value, &omega, &k, &error, job->report));
        cli_put(sheet, (double)index + 1.0);
        if (parameter == LNSE_PARAMETER_IMPEDANCE) {
            cli_put_complex(sheet, value);
        } else if (parameter_column(parameter) != NULL) {
            cli_put(sheet, creal(value));
        }
        cli_put_frequency(sheet, omega);
        cli_put_complex(sheet, k);
        cli_put(sheet, error);
        cli_put_text(sheet, lnse_fate_name(fate));
        if (has_verdict) {
            cli_put_text(sheet, cli_direction_name(direction));
            cli_put_text(sheet, lnse_verdict_name(verdict));
        }
    }
    return true;
}

static bool put_tracks(cli_job *job, const lnse_modes *modes, const lnse_tracks *tracks,
                       lnse_parameter parameter)
{
    cli_report_search(job, modes);
    job->sheet.left_out_count = 0; /* Those parts move along the path, so a picture omits them. */
    for (size_t i = 0; i < lnse_tracks_count(tracks); i++) {
        NEED(put_track(job, tracks, i, parameter));
    }
    return true;
}

static bool run_track(cli_job *job)
{
    lnse_parameter parameter = LNSE_PARAMETER_OMEGA;
    lnse_wall wall = LNSE_WALL_OUTER;
    size_t count = 0;
    lnse_complex *values = NULL;
    lnse_modes *modes = NULL;
    lnse_tracks *tracks = NULL;
    const bool done = cli_read_variation(job, &parameter, &wall) &&
                      choose_values(job, parameter, wall, &count, &values) &&
                      (follows_frequencies(job) ? cli_find_frequencies
                                                : cli_find_wavenumbers)(job, job->solver, &modes) &&
                      cli_check(job, lnse_track(job->solver, modes, parameter, wall, count, values,
                                                &tracks, job->report)) &&
                      put_tracks(job, modes, tracks, parameter);
    lnse_tracks_destroy(tracks);
    lnse_modes_destroy(modes);
    free(values);
    return done;
}

static void plot_track(const cli_job *job, cli_figure *figure)
{
    static const char *const planes[][2] = {
        {"k_re", "k_im"}, {"omega_re", "omega_im"}, {"frequency_re", "frequency_im"}};
    const char *const *plane = planes[!follows_frequencies(job) ? 0 : cli_is_si(job) ? 2 : 1];
    const size_t rows = cli_row_count(&job->sheet);
    const bool are_few = rows > 0 && cli_row(&job->sheet, rows - 1)[0].number <= most_named_tracks;
    figure->panels[figure->count++] =
        (cli_panel){.style = STYLE_TRACKS,
                    .x = plane[0],
                    .ys = {plane[1]},
                    .keys = {are_few ? "mode" : "fate", are_few ? "fate" : NULL},
                    .breaks = "mode"};
}

const cli_command cli_track = {
    .name = "track",
    .purpose = "modes followed while a parameter changes",
    .description =
        "Finds the modes of the case as 'modes' does, or its frequencies at --k as 'temporal' "
        "does, "
        "and follows each without mixing them up. The fate of a track is arrived, infinity, cut "
        "(it "
        "met a branch cut or the convected modes) or lost; the last row of one that did not arrive "
        "is where it stopped.",
    .options = {{OPT_VARY, true, NULL},
                {.id = OPT_TO},
                {.id = OPT_STEPS},
                {.id = OPT_VALUES},
                {.id = OPT_WALL},
                {OPT_K, false, "Follows the frequencies at this wavenumber."},
                {.id = OPT_BOX},
                {.id = OPT_GUESS},
                {.id = OPT_CUT_OFF},
                {.id = OPT_PLOT}},
    .examples =
        {"--vary reynolds --to inf --omega 5 --m 0 --mach 0.5 --delta 2e-3 --reynolds 1.35e6 "
         "--liner msd:3,0.15,1.15 --guess 38",
         "--vary mach --to 0.6 --model myers --omega 10 --m 2 --mach 0 --impedance 2-1i "
         "--box -12:12:-8:8 --plot tracks.png"},
    .needs = NEEDS_SOLVER | NEEDS_LINERS,
    .more_needs = track_needs,
    .check = check_track,
    .run = run_track,
    .plot = plot_track};

static const cli_column trajectory_columns[] = {
    {"mode", COLUMN_REAL, false},    {"omega", COLUMN_FREQUENCY, false},
    {"k", COLUMN_COMPLEX, false},    {"error", COLUMN_ERROR, false},
    {"fate", COLUMN_TEXT, false},    {"direction", COLUMN_TEXT, false},
    {"verdict", COLUMN_TEXT, false}, END_OF_COLUMNS};

static bool run_briggs_bers(cli_job *job)
{
    lnse_modes *modes = NULL;
    lnse_tracks *tracks = NULL;
    const bool done =
        cli_find_wavenumbers(job, job->solver, &modes) &&
        (cli_check(job, lnse_track_briggs_bers(job->solver, modes, &tracks, job->report)) ||
         cli_advise_fit(job)) &&
        put_tracks(job, modes, tracks, LNSE_PARAMETER_OMEGA);
    lnse_tracks_destroy(tracks);
    lnse_modes_destroy(modes);
    return done;
}

static void plot_briggs_bers(const cli_job *job, cli_figure *figure)
{
    (void)job;
    figure->panels[figure->count++] = (cli_panel){.style = STYLE_TRACKS,
                                                  .x = "k_re",
                                                  .ys = {"k_im"},
                                                  .keys = {"direction", "verdict"},
                                                  .breaks = "mode"};
}

const cli_command cli_briggs_bers = {
    .name = "briggs-bers",
    .purpose = "each mode's direction, and whether it decays or is a convective instability",
    .description =
        "Follows the modes of a real frequency while that frequency is made to grow faster "
        "than any wave of real k. The half-plane in which a mode ends is its direction, and "
        "one that has crossed the real axis is convectively unstable.",
    .options = {{.id = OPT_BOX},
                {.id = OPT_GUESS},
                {.id = OPT_CUT_OFF},
                {OPT_ALL, false,
                 "Prints every point of each trajectory, as --plot does, and not only its start."},
                {.id = OPT_PLOT}},
    .examples = {"--model lee --omega 5 --m 0 --mach 0.5 --delta 2e-3 --liner msd:3,0.15,1.15 "
                 "--box -20:90:-15:40"},
    .needs = NEEDS_MODES,
    .columns = trajectory_columns,
    .main_column = "k_im",
    .summary = SEARCH_SUMMARY,
    .run = run_briggs_bers,
    .plot = plot_briggs_bers};

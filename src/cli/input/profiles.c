#include "profiles.h"

#include "cli/core/command.h"
#include "columns.h"
#include "formula.h"
#include "units.h"

#include <math.h>
#include <stdlib.h>

/* These guess what a file leaves unsaid. An end of the table is near a wall if the flow there is
 * below this share of the fastest, which leaves room for the scatter of a measured core. */
static const double slow_share = 0.8;
/* A traverse starts at the wall if its first position is below this share of its last. */
static const double near_zero_share = 0.1;
/* Radii that stop short of this share of the duct's are more likely in another unit. */
static const double least_reach = 0.9;
/* Distances from one wall end at a channel's middle; nearer the far wall, the scale is in doubt. */
static const double most_channel_reach = 0.75;
/* A last position may pass the wall by what rounding to seven digits leaves. */
static const double position_rounding = 1e-6;

/* A hyperbolic layer reaches about three nominal thicknesses, so from here it fills the duct. */
static const double thickest_hyperbolic = 0.35;
/* Of the duct's size. A search over the thickness replaces it. */
static const double any_thickness = 1e-3;

enum { HYPERBOLIC, UNIFORM, PARABOLIC, POWER, WALL_LAW };
static const cli_form forms[] = {{"hyperbolic", "hyperbolic", {0, 0}},
                                 {"uniform", "uniform", {0, 0}},
                                 {"parabolic", "parabolic", {0, 0}},
                                 {"power", "power:N", {1, 1}},
                                 {"wall-law", "wall-law[:RE_TAU]", {0, 1}}};

enum { POSITION, VELOCITY, TEMPERATURE, PROFILE_COLUMNS };

static const char radius_names[] = "r|radius|radial position|r r|r r0|r a";
static const char distance_names[] = "y|distance|wall distance|distance from wall|y r|y h";
static const char length_words[] = "m|cm|mm|in|inch|inches|metres|meters";

typedef struct profile_table {
    cli_file file;
    size_t columns[PROFILE_COLUMNS];
    double *values[PROFILE_COLUMNS];
    size_t least, most; /* The rows of the smallest and largest positions. */
    double fastest;
} profile_table;

static bool guess_columns(cli_job *job, profile_table *profile, cli_option_id columns_option)
{
    const cli_file *file = &profile->file;
    size_t *columns = profile->columns;
    const size_t radius = cli_column_named(file, radius_names, length_words);
    const size_t distance = cli_column_named(file, distance_names, length_words);
    const bool wants_distance = cli_has(job, OPT_PROFILE_COORDINATE) &&
                                cli_choice(job, OPT_PROFILE_COORDINATE) != LNSE_COORDINATE_RADIUS;
    columns[POSITION] =
        radius == NO_COLUMN || (wants_distance && distance != NO_COLUMN) ? distance : radius;
    columns[VELOCITY] = cli_column_named(file, "u|ux|uz|u x|u z|velocity|speed|u u0|u umax",
                                         "m|cm|mm|ft|s|ms|mps|mean|axial");
    columns[TEMPERATURE] =
        cli_column_named(file, "t|temp|temperature|t t0",
                         "k|kelvin|c|degc|celsius|f|degf|fahrenheit|deg|mean|static");
    if (file->columns == 2 && columns[POSITION] != 1 && columns[VELOCITY] != 0 &&
        columns[TEMPERATURE] == NO_COLUMN) {
        columns[POSITION] = 0;
        columns[VELOCITY] = 1;
    }
    return (columns[POSITION] != NO_COLUMN && columns[VELOCITY] != NO_COLUMN) ||
           cli_ask_for_columns(job, file, columns_option);
}

static bool read_values(cli_job *job, profile_table *profile)
{
    const cli_file *file = &profile->file;
    for (size_t i = 0; i < PROFILE_COLUMNS && profile->columns[i] != NO_COLUMN; i++) {
        profile->values[i] = cli_allocate(job, file->rows, sizeof(double));
        NEED(profile->values[i] != NULL);
        NEED(cli_check_table(job, file,
                             lnse_table_reals(file->table, profile->columns[i], file->rows,
                                              profile->values[i], job->report)));
    }
    const double *positions = profile->values[POSITION];
    const size_t heat = profile->columns[TEMPERATURE];
    const bool in_celsius = heat != NO_COLUMN && cli_column_mentions(file, heat, "c|degc|celsius");
    /* A lone f may be a subscript, as in T_f [K]. */
    const bool in_fahrenheit = heat != NO_COLUMN &&
                               cli_column_mentions(file, heat, "f|degf|fahrenheit") &&
                               !cli_column_mentions(file, heat, "k|kelvin");
    for (size_t row = 0; row < file->rows; row++) {
        profile->least = positions[row] < positions[profile->least] ? row : profile->least;
        profile->most = positions[row] > positions[profile->most] ? row : profile->most;
        profile->fastest = fmax(profile->fastest, fabs(profile->values[VELOCITY][row]));
        if (in_celsius) {
            profile->values[TEMPERATURE][row] += 273.15;
        } else if (in_fahrenheit) {
            profile->values[TEMPERATURE][row] = (profile->values[TEMPERATURE][row] + 459.67) / 1.8;
        }
    }
    return true;
}

/* A table that is slow at its largest position ends at a wall there, whatever its header says. */
static bool choose_coordinate(cli_job *job, const profile_table *profile, lnse_wall wall,
                              lnse_coordinate *coordinate)
{
    const cli_file *file = &profile->file;
    const size_t column = profile->columns[POSITION];
    const double *velocities = profile->values[VELOCITY];
    const bool slow_at_end = fabs(velocities[profile->most]) < slow_share * profile->fastest;
    const bool slow_at_start = fabs(velocities[profile->least]) < slow_share * profile->fastest;
    const double start = profile->values[POSITION][profile->least];
    const bool starts_at_zero = start < near_zero_share * profile->values[POSITION][profile->most];
    const bool named_radius = column == cli_column_named(file, radius_names, length_words);
    if (cli_has(job, OPT_PROFILE_COORDINATE)) {
        *coordinate = (lnse_coordinate)cli_choice(job, OPT_PROFILE_COORDINATE);
    } else if (slow_at_end || (named_radius && (wall != LNSE_WALL_OUTER || !slow_at_start))) {
        *coordinate = LNSE_COORDINATE_RADIUS;
    } else if ((slow_at_start && starts_at_zero) ||
               column == cli_column_named(file, distance_names, length_words)) {
        *coordinate = LNSE_COORDINATE_WALL_DISTANCE;
    } else {
        return FAIL(OUTCOME_INVALID,
                    "%.300s: the positions could be radii or distances from the wall; give "
                    "--profile-coordinate radius or distance",
                    file->path);
    }
    return true;
}

/* The duct's outer radius, or height, in the unit of the positions; NaN if it is not known. */
static double choose_scale(const cli_job *job, const profile_table *profile, const char **unit)
{
    static const char *const names[] = {"m", "cm", "mm", "in"};
    static const char *const words[] = {"m|metres|meters", "cm", "mm", "inch|inches|in"};
    static const double metres[] = {1.0, 1e-2, 1e-3, 0.0254};
    const cli_file *file = &profile->file;
    const size_t column = profile->columns[POSITION];
    *unit = NULL;
    if (cli_has(job, OPT_PROFILE_SCALE)) {
        return cli_real(job, OPT_PROFILE_SCALE, 1.0);
    }
    if (!cli_has(job, OPT_PROFILE_UNIT) &&
        cli_column_has_unit(file, column,
                            "um|micron|microns|nm|dm|km|ft|feet|foot|mil|mils|thou")) {
        return NAN;
    }
    for (size_t i = 0; i < COUNT_OF(names) && *unit == NULL; i++) {
        if (cli_has(job, OPT_PROFILE_UNIT) ? cli_choice(job, OPT_PROFILE_UNIT) == (int)i
                                           : cli_column_mentions(file, column, words[i])) {
            *unit = names[i];
            return cli_is_si(job) ? cli_scale(job, LNSE_QUANTITY_LENGTH) / metres[i] : NAN;
        }
    }
    const bool is_ratio = column == cli_column_named(file, "r r|r r0|r a|y r|y h", "");
    return is_ratio ? 1.0 : cli_scale(job, LNSE_QUANTITY_LENGTH);
}

static bool check_extent(cli_job *job, const profile_table *profile, lnse_wall wall,
                         lnse_coordinate coordinate, double scale)
{
    const double end = profile->values[POSITION][profile->most];
    const bool meets_outer_wall = coordinate == LNSE_COORDINATE_RADIUS && wall != LNSE_WALL_INNER;
    const bool is_stated = cli_has(job, OPT_PROFILE_SCALE) || cli_has(job, OPT_PROFILE_UNIT);
    const bool spans_channel = cli_choice(job, OPT_GEOMETRY) == LNSE_GEOMETRY_CHANNEL &&
                               coordinate == LNSE_COORDINATE_WALL_DISTANCE &&
                               end > most_channel_reach * scale;
    if (end <= scale * (1.0 + position_rounding) &&
        (is_stated || !((meets_outer_wall && end < least_reach * scale) || spans_channel))) {
        return true;
    }
    return FAIL(OUTCOME_INVALID,
                "%.300s: the positions end at %g, %s %g; give --profile-scale L, that size in the "
                "file's own unit%s",
                profile->file.path, end,
                spans_channel ? "well past the middle of a channel of height"
                              : "but the duct's size is",
                scale, cli_is_si(job) ? ", or --profile-unit" : "");
}

static bool set_table(cli_job *job, lnse_flow *flow, lnse_wall wall, profile_table *profile)
{
    const cli_file *file = &profile->file;
    const cli_option_id option =
        file->option == OPT_INNER_PROFILE && cli_has(job, OPT_INNER_PROFILE_COLUMNS)
            ? OPT_INNER_PROFILE_COLUMNS
            : OPT_PROFILE_COLUMNS;
    NEED(cli_has(job, option)
             ? cli_listed_columns(job, file, option, 2, PROFILE_COLUMNS, profile->columns)
             : guess_columns(job, profile, option));
    NEED(read_values(job, profile));
    lnse_coordinate coordinate = LNSE_COORDINATE_RADIUS;
    NEED(choose_coordinate(job, profile, wall, &coordinate));
    const char *unit = NULL;
    const double scale = choose_scale(job, profile, &unit);
    if (isnan(scale) && unit == NULL) {
        return FAIL(
            OUTCOME_INVALID,
            "%.300s: the positions are in none of m, cm, mm and in; give --profile-scale L, "
            "the duct's size in the file's own unit",
            file->path);
    }
    if (isnan(scale)) {
        return FAIL(OUTCOME_INVALID,
                    "%.300s: the positions are in %s, so give the duct's size: --radius METRES, "
                    "--height METRES, or --profile-scale L in %s",
                    file->path, unit, unit);
    }
    NEED(scale > 0.0 || FAIL(OUTCOME_INVALID, "--profile-scale must be positive, not %g", scale));
    NEED(check_extent(job, profile, wall, coordinate, scale));
    char labels[PROFILE_COLUMNS][WORD_SIZE];
    cli_note(job,
             "%.300s: %s is the %s in a duct of size %g, %s the velocity, and %s the temperature",
             file->path, cli_column_label(file, profile->columns[POSITION], labels[POSITION]),
             coordinate == LNSE_COORDINATE_RADIUS ? "radius or height" : "distance from the wall",
             scale, cli_column_label(file, profile->columns[VELOCITY], labels[VELOCITY]),
             profile->columns[TEMPERATURE] == NO_COLUMN
                 ? "no column"
                 : cli_column_label(file, profile->columns[TEMPERATURE], labels[TEMPERATURE]));
    for (size_t row = 0; row < file->rows; row++) {
        profile->values[POSITION][row] =
            profile->values[POSITION][row] / scale * cli_scale(job, LNSE_QUANTITY_LENGTH);
    }
    return cli_check_file(job, file,
                          lnse_flow_set_table(flow, wall, coordinate, file->rows,
                                              profile->values[POSITION], profile->values[VELOCITY],
                                              profile->values[TEMPERATURE], job->report));
}

static bool set_file(cli_job *job, lnse_flow *flow, lnse_wall wall, cli_option_id option)
{
    profile_table profile = {0};
    const bool done =
        cli_open_file(job, option, &profile.file) && set_table(job, flow, wall, &profile);
    lnse_table_destroy(profile.file.table);
    for (size_t i = 0; i < PROFILE_COLUMNS; i++) {
        free(profile.values[i]);
    }
    return done;
}

static lnse_status set_formula(const cli_job *job, lnse_flow *flow, lnse_wall wall,
                               const cli_formula *formula, double delta)
{
    switch (formula->form) {
    case HYPERBOLIC:
        return lnse_flow_set_hyperbolic(flow, wall, delta, cli_real(job, OPT_TAU, DEFAULT_TAU),
                                        job->report);
    case PARABOLIC:
        return lnse_flow_set_parabolic(flow, wall, delta, job->report);
    case POWER:
        return lnse_flow_set_power_law(flow, wall, formula->parameters[0], delta, job->report);
    default:
        return lnse_flow_set_wall_law(flow, wall, formula->parameters[0], delta, job->report);
    }
}

static void doubt_thickness(cli_job *job, cli_option_id thickness, bool is_hyperbolic)
{
    const bool is_nominal = cli_choice(job, OPT_THICKNESS_MEASURE) == LNSE_THICKNESS_NOMINAL;
    const double delta = cli_real(job, thickness, 0.0);
    const double size = cli_scale(job, LNSE_QUANTITY_LENGTH);
    if (delta > (is_hyperbolic && is_nominal ? thickest_hyperbolic : 1.0) * size) {
        cli_warn(job, OUTCOME_OK, "--%s is %s, and a layer of %g fills a duct of size %g",
                 cli_options[thickness].name, cli_is_si(job) ? "in metres" : "over the duct's size",
                 delta, size);
    }
}

static bool set_profile(cli_job *job, lnse_flow *flow, lnse_wall wall, cli_option_id option,
                        cli_option_id thickness, bool is_sheared)
{
    cli_formula formula = {.form = HYPERBOLIC};
    NEED(!cli_has(job, option) || cli_read_formula(job, option, COUNT_OF(forms), forms, &formula));
    double delta = cli_real(job, thickness, 0.0);
    if (cli_has(job, thickness) && delta <= 0.0) {
        return FAIL(OUTCOME_INVALID, "--%s must be positive, not %g", cli_options[thickness].name,
                    delta);
    }
    doubt_thickness(job, thickness, formula.form == HYPERBOLIC);
    if (formula.form == HYPERBOLIC && delta == 0.0 &&
        cli_searches_over(job, LNSE_PARAMETER_THICKNESS)) {
        delta = any_thickness * cli_scale(job, LNSE_QUANTITY_LENGTH);
    }
    if (formula.form == UNIFORM || (formula.form == HYPERBOLIC && delta == 0.0 && !is_sheared)) {
        return cli_check(job, lnse_flow_set_uniform(flow, wall, job->report));
    }
    if (formula.form == HYPERBOLIC && delta == 0.0) {
        return FAIL(OUTCOME_MISUSE,
                    "the hyperbolic profile needs --%s D, its thickness; or choose another --%s, "
                    "such as wall-law",
                    cli_options[thickness].name, cli_options[option].name);
    }
    NEED(formula.form == IS_FILE ? set_file(job, flow, wall, option)
                                 : cli_check(job, set_formula(job, flow, wall, &formula, delta)));
    const lnse_thickness measure = (lnse_thickness)cli_choice(job, OPT_THICKNESS_MEASURE);
    if (formula.form == IS_FILE && delta > 0.0 && !cli_has(job, OPT_THICKNESS_MEASURE)) {
        return FAIL(OUTCOME_MISUSE,
                    "--%s would stretch the profile of a file; leave it out, or say what it "
                    "measures with --thickness-measure displacement, momentum or 99",
                    cli_options[thickness].name);
    }
    return delta == 0.0 || (formula.form != IS_FILE && measure == LNSE_THICKNESS_NOMINAL) ||
           cli_check(job, lnse_flow_set_thickness(flow, wall, measure, delta, job->report));
}

bool cli_set_profiles(cli_job *job, lnse_flow *flow, bool is_sheared)
{
    const bool own_profile = cli_has(job, OPT_INNER_PROFILE);
    if (!own_profile && !cli_has(job, OPT_INNER_DELTA)) {
        const lnse_wall walls = cli_has_inner_wall(job) ? LNSE_WALL_BOTH : LNSE_WALL_OUTER;
        return set_profile(job, flow, walls, OPT_PROFILE, OPT_DELTA, is_sheared);
    }
    return set_profile(job, flow, LNSE_WALL_OUTER, OPT_PROFILE, OPT_DELTA, is_sheared) &&
           set_profile(job, flow, LNSE_WALL_INNER, own_profile ? OPT_INNER_PROFILE : OPT_PROFILE,
                       OPT_INNER_DELTA, is_sheared);
}

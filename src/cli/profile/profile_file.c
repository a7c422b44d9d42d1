#include "profile_file.h"

#include "cli/input/units.h"
#include "cli/tables/quantities.h"
#include "traverse.h"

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

/* Below this share of the fastest flow, a point is on a wall. */
static const double at_rest = 1e-3;
/* A traverse longer than this many radii crosses the axis. */
static const double least_diameter = 1.5;
/* The axial velocity is at least this many times any other component. */
static const double axial_dominance = 2.0;
/* Points lie on one line if they leave it by less than this share of its length. */
static const double off_line = 1e-3;

/* With no unit, a temperature up to the first is a ratio: over c^2/c_p, air's is 2.5. From the
 * second it is in kelvin, as no duct's air is so cold. */
static const double largest_ratio = 5.0, coldest_kelvin = 150.0;
/* The share by which a file's centreline temperature may differ from the case's. */
static const double same_temperature = 0.1;

enum { POSITION, VELOCITY, TEMPERATURE, PROFILE_COLUMNS };

#define RATIO_NAMES "r r 0|r rmax|r r|r a|y r|y h"

/* In order of preference. */
enum { RADIUS, DISTANCE, ALONG_LINE, POSITION_KINDS };
static const cli_quantity positions[POSITION_KINDS] = {
    {.names = "r r 0|r rmax|r r|r a|radial|radius|r",
     .qualifiers = "position|coordinate|distance|location",
     .units = cli_length_units},
    {.names = "y r|y h|wall distance|distance from wall|distance to wall|distance|y",
     .qualifiers = "position|coordinate|coord|location|wall|normal",
     .units = cli_length_units},
    {.names = "arc length|curve length|position|pos|height",
     .weak_names = "points 0|points 1|points 2|points x|points y|points z|x|z",
     .qualifiers = "coordinate|coord",
     .units = cli_length_units}};

#define VELOCITY_WORDS "m s 1|km h|m|cm|mm|ft|s|ms|mps|per|percent|axial|streamwise"
static const cli_quantity velocity = {.names =
                                          "velocity magnitude|u magnitude|u u 0|u u max|u umax|u u "
                                          "inf|u uinf|u ue|u uc|u x|u z|ux|uz|velocity|speed|vel|u",
                                      .weak_names = "umean",
                                      .qualifiers = VELOCITY_WORDS};
static const cli_quantity velocity_component = {.names =
                                                    "velocity|vel|umean|ux|uy|uz|vx|vy|vz|u|v|w",
                                                .qualifiers = VELOCITY_WORDS "|x|y|z|0|1|2"};

/* These tell apart the curves of a file. */
static const cli_quantity curve = {
    .names = "curve|zone|station|line|label|name|series|case|block|rake|section|run|time|timestep",
    .weak_names = "points 0|points 1|points 2|points x|points y|points z|theta|x|y|z",
    .qualifiers = "coordinate|coord|position|id|number|step|d|h",
    .units = cli_length_units};

typedef struct profile_table {
    cli_file file;
    cli_option_id option, rows_option;
    size_t columns[PROFILE_COLUMNS];
    cli_traverse traverse;
    bool is_from_axis; /* The positions have been made radii, or heights. */
} profile_table;

/* The largest modulus in a column, and the difference of its extremes. */
static double extent_of(const cli_file *file, size_t column, double *span)
{
    double least = NAN;
    double most = NAN;
    for (size_t row = 0; row < file->rows; row++) {
        least = fmin(least, cli_cell_real(file, row, column));
        most = fmax(most, cli_cell_real(file, row, column));
    }
    *span = most - least;
    return fmax(fabs(least), fabs(most));
}

/* The only column that varies and is most surely the quantity; else NO_COLUMN. */
static size_t find_varying(const cli_file *file, const cli_quantity *quantity)
{
    size_t found = NO_COLUMN;
    cli_certainty best = NOT_NAMED;
    for (size_t column = 0; column < file->columns; column++) {
        const cli_certainty certainty = cli_column_certainty(file, column, quantity);
        if (certainty != NOT_NAMED && certainty >= best && cli_column_varies(file, column)) {
            found = certainty > best ? column : NO_COLUMN;
            best = certainty;
        }
    }
    return found;
}

/* An export of a vector does not say which component is axial, but its size does. */
static size_t find_dominant_component(const cli_file *file)
{
    size_t found = NO_COLUMN;
    double largest = 0.0;
    double second = 0.0;
    for (size_t column = 0; column < file->columns; column++) {
        double span = 0.0;
        if (cli_column_certainty(file, column, &velocity_component) == NAMED) {
            const double size = extent_of(file, column, &span);
            second = fmax(second, fmin(size, largest));
            found = size > largest ? column : found;
            largest = fmax(largest, size);
        }
    }
    return largest >= axial_dominance * second ? found : NO_COLUMN;
}

static bool recognise_columns(cli_job *job, profile_table *profile)
{
    static const char other_quantities[] =
        "density|rho|viscosity|energy|tke|vorticity|stress|intensity|rms|cp|swirl|tangential|"
        "velocity pressure";
    /* Beside the velocity's name these are labels, as in "U k-omega". */
    static const char others_if_alone[] = "pressure|p|k|temperature|t";
    cli_file *file = &profile->file;
    size_t *columns = profile->columns;
    const bool wants_distance = cli_has(job, OPT_PROFILE_COORDINATE) &&
                                cli_choice(job, OPT_PROFILE_COORDINATE) != LNSE_COORDINATE_RADIUS;
    columns[POSITION] = wants_distance ? find_varying(file, &positions[DISTANCE]) : NO_COLUMN;
    for (size_t i = 0; i < POSITION_KINDS && columns[POSITION] == NO_COLUMN; i++) {
        columns[POSITION] = find_varying(file, &positions[i]);
    }
    const size_t named = find_varying(file, &velocity);
    const size_t dominant = find_dominant_component(file);
    const bool is_component =
        named != NO_COLUMN && cli_column_mentions(file, named, "ux|uz|u x|u z|magnitude");
    columns[VELOCITY] =
        named == NO_COLUMN || (is_component && dominant != NO_COLUMN) ? dominant : named;
    NEED(cli_find_column(job, file, &cli_temperature, profile->option, &columns[TEMPERATURE]));
    if (file->columns == 2 && columns[POSITION] != 1 && columns[VELOCITY] != 0 &&
        columns[TEMPERATURE] == NO_COLUMN && !cli_column_mentions(file, 1, other_quantities) &&
        (!cli_column_mentions(file, 1, others_if_alone) ||
         cli_column_mentions(file, 1, velocity.names))) {
        columns[POSITION] = 0;
        columns[VELOCITY] = 1;
    }
    NEED((columns[POSITION] != NO_COLUMN && columns[VELOCITY] != NO_COLUMN) ||
         cli_ask_for_columns(job, file, profile->option));
    double span = 0.0;
    if (dominant != NO_COLUMN && cli_column_mentions(file, dominant, "v|w|uy|vy|vz") &&
        extent_of(file, dominant, &span) > extent_of(file, columns[VELOCITY], &span)) {
        cli_warn(job, OUTCOME_OK, "%.300s: '%.100s' is larger than the axial velocity; see --%s",
                 file->path, cli_column_name(file, dominant), cli_options[profile->option].name);
    }
    return true;
}

/* ParaView marks the samples that fall outside the mesh, and fills them with NaN or 0. */
static bool read_points(cli_job *job, profile_table *profile)
{
    cli_file *file = &profile->file;
    cli_traverse *traverse = &profile->traverse;
    size_t mask = NO_COLUMN;
    lnse_table_find_column(file->table, "vtkValidPointMask", &mask, NULL);
    *traverse = (cli_traverse){file, 0, cli_allocate(job, file->rows, sizeof(cli_point)), 0.0};
    NEED(traverse->points != NULL);
    size_t first_skipped = 0;
    for (size_t row = 0; row < file->rows; row++) {
        lnse_complex cells[PROFILE_COLUMNS] = {0.0, 0.0, 1.0};
        for (size_t i = 0; i < PROFILE_COLUMNS && profile->columns[i] != NO_COLUMN; i++) {
            NEED(cli_read_cell(job, file, row, profile->columns[i], true, &cells[i]));
            file->is_used[profile->columns[i]] = true;
        }
        const cli_point point = {creal(cells[POSITION]), creal(cells[VELOCITY]),
                                 creal(cells[TEMPERATURE]), cli_line(file, row)};
        if (isnan(point.velocity) || (mask != NO_COLUMN && cli_cell_real(file, row, mask) == 0.0)) {
            first_skipped = first_skipped > 0 ? first_skipped : point.line;
            continue;
        }
        NEED(isfinite(point.position + point.velocity + point.temperature) ||
             FAIL(OUTCOME_INVALID,
                  "%.300s: line %zu has a cell that is empty or not a finite number", file->path,
                  point.line));
        traverse->points[traverse->count++] = point;
        traverse->fastest = fmax(traverse->fastest, fabs(point.velocity));
    }
    if (first_skipped > 0) {
        cli_warn(job, OUTCOME_OK,
                 "%.300s: skipped %zu of %zu rows, from line %zu, with no velocity", file->path,
                 file->rows - traverse->count, file->rows, first_skipped);
    }
    return traverse->count > 1 ||
           FAIL(OUTCOME_INVALID, "%.300s: a profile needs two points or more", file->path);
}

/* Whether a column is a linear function of the position, as each coordinate is along a line. */
static bool follows_position(const profile_table *profile, size_t column, double length)
{
    const cli_file *file = &profile->file;
    const size_t position = profile->columns[POSITION];
    const double start = cli_cell_real(file, 0, position);
    const double origin = cli_cell_real(file, 0, column);
    double longest = 0.0;
    double slope = 0.0;
    for (size_t row = 1; row < file->rows; row++) {
        const double step = cli_cell_real(file, row, position) - start;
        if (fabs(step) > longest) {
            longest = fabs(step);
            slope = (cli_cell_real(file, row, column) - origin) / step;
        }
    }
    for (size_t row = 1; row < file->rows; row++) {
        const double on_line = origin + slope * (cli_cell_real(file, row, position) - start);
        NEED(fabs(cli_cell_real(file, row, column) - on_line) <= off_line * length);
    }
    return true;
}

/* Sorting would shuffle several curves into one. */
static bool check_one_curve(cli_job *job, const profile_table *profile)
{
    const cli_file *file = &profile->file;
    double length = 0.0;
    extent_of(file, profile->columns[POSITION], &length);
    for (size_t column = 0; column < file->columns; column++) {
        char label[WORD_SIZE];
        const cli_certainty certainty = cli_column_certainty(file, column, &curve);
        if (file->is_used[column] || certainty == NOT_NAMED || !cli_column_varies(file, column)) {
            continue;
        }
        if (certainty == NAMED || !follows_position(profile, column, length)) {
            cli_record_failure(job, OUTCOME_INVALID,
                               "%.300s: the file holds several curves, which %s tells apart",
                               file->path, cli_column_label(file, column, label));
            cli_advise_rows(job, file, column, profile->rows_option);
            return false;
        }
    }
    return true;
}

/* Only ratios of temperature count, so any absolute scale will do, and Celsius will not. */
static bool convert_temperatures(cli_job *job, profile_table *profile)
{
    char label[WORD_SIZE];
    const cli_file *file = &profile->file;
    const cli_traverse *traverse = &profile->traverse;
    const size_t column = profile->columns[TEMPERATURE];
    if (column == NO_COLUMN) {
        return true;
    }
    const cli_unit *unit = cli_column_heading(file, column, &cli_temperature).unit;
    NEED(cli_choose_unit(job, file, column, cli_temperature.units, unit,
                         OPT_PROFILE_TEMPERATURE_UNIT, &unit));
    double core = 0.0;
    double coldest = INFINITY;
    for (cli_point *point = traverse->points; point < traverse->points + traverse->count; point++) {
        point->temperature =
            unit != NULL ? point->temperature * unit->size + unit->zero : point->temperature;
        core = fabs(point->velocity) == traverse->fastest ? point->temperature : core;
        coldest = fmin(coldest, point->temperature);
    }
    const double own = cli_real(job, OPT_TEMPERATURE, NAN);
    const bool is_ratio = unit == NULL && core <= largest_ratio && coldest > 0.0;
    const bool agrees = fabs(core - own) <= same_temperature * own;
    bool fits_other_scale = false;
    for (const cli_unit *other = cli_temperature.units; other->spellings != NULL; other++) {
        const double kelvin = core * other->size + other->zero;
        fits_other_scale |= other->zero > 0.0 && fabs(kelvin - own) <= same_temperature * own;
    }
    if (is_ratio || agrees || (coldest > 0.0 && !cli_column_varies(file, column))) {
        return true;
    }
    cli_column_label(file, column, label);
    NEED(
        unit != NULL || (core >= coldest_kelvin && !fits_other_scale) ||
        FAIL(OUTCOME_INVALID,
             "%.300s: %s has no unit, and its %g in the core looks like Celsius or Fahrenheit, not "
             "kelvin; give --profile-temperature-unit c, f, or k for any absolute scale",
             file->path, label, core));
    if (!isnan(own) || (core < coldest_kelvin && !cli_has(job, OPT_PROFILE_TEMPERATURE_UNIT))) {
        cli_warn(job, OUTCOME_OK,
                 "%.300s: %s gives %g K in the core, which is %s; only its ratios are used",
                 file->path, label, core, isnan(own) ? "very cold" : "not the --temperature");
    }
    return true;
}

/* The duct's outer radius, or height, in the unit of the positions. */
static bool choose_scale(cli_job *job, const profile_table *profile, double *scale)
{
    const cli_file *file = &profile->file;
    const size_t column = profile->columns[POSITION];
    const cli_unit *unit = cli_column_heading(file, column, &positions[RADIUS]).unit;
    if (cli_has(job, OPT_PROFILE_SCALE)) {
        *scale = cli_real(job, OPT_PROFILE_SCALE, 1.0);
        return *scale > 0.0 ||
               FAIL(OUTCOME_INVALID, "--profile-scale must be positive, not %g", *scale);
    }
    if (!cli_choose_unit(job, file, column, cli_length_units, unit, OPT_PROFILE_UNIT, &unit) ||
        !cli_require_si(job, file, column, unit)) {
        cli_advise(job, "; or give --profile-scale L, the duct's size in the file's own unit");
        return false;
    }
    const bool is_ratio = unit == NULL && cli_column_mentions(file, column, RATIO_NAMES);
    *scale =
        is_ratio ? 1.0 : cli_scale(job, LNSE_QUANTITY_LENGTH) / (unit != NULL ? unit->size : 1.0);
    return true;
}

/* Negative positions are measured from the axis, or from the middle of a channel. So is a traverse
 * of a pipe from wall to wall, once its middle is found. */
static bool measure_from_axis(cli_job *job, profile_table *profile, double scale)
{
    cli_traverse *traverse = &profile->traverse;
    const cli_point first = traverse->points[0];
    const cli_point last = traverse->points[traverse->count - 1];
    const lnse_geometry geometry = (lnse_geometry)cli_choice(job, OPT_GEOMETRY);
    const double end_speed = fmax(fabs(first.velocity), fabs(last.velocity));
    const double span = last.position - first.position;
    const bool is_signed = first.position < -position_rounding * span;
    const bool joins_walls = end_speed < at_rest * traverse->fastest;
    const bool is_diameter = geometry == LNSE_GEOMETRY_CYLINDER &&
                             (joins_walls || (end_speed < slow_share * traverse->fastest &&
                                              span > least_diameter * scale));
    profile->is_from_axis = is_signed || is_diameter;
    const double middle = joins_walls ? first.position + 0.5 * span : is_signed ? 0.0 : scale;
    if (geometry != LNSE_GEOMETRY_CHANNEL || !is_signed) {
        return !profile->is_from_axis || cli_fold_traverse(job, traverse, middle);
    }
    NEED(
        !joins_walls || span > least_reach * scale ||
        FAIL(OUTCOME_INVALID,
             "%.300s: the walls are %g apart, but the channel's height is %g; give --profile-scale "
             "L, that height in the file's own unit",
             profile->file.path, span, scale));
    NEED(middle - first.position <= 0.5 * scale * (1.0 + position_rounding) ||
         FAIL(OUTCOME_INVALID,
              "%.300s: the positions start at %g, outside a channel of height %g about %g; give "
              "--profile-scale L, that height in the file's own unit",
              profile->file.path, first.position, scale, middle));
    cli_note(job, "%.300s: taking position %g to be the middle of the channel", profile->file.path,
             middle);
    for (size_t i = 0; i < traverse->count; i++) {
        traverse->points[i].position += 0.5 * scale - middle;
    }
    return true;
}

/* A table that is slow at its largest position ends at a wall there, whatever its header says. */
static bool choose_coordinate(cli_job *job, const profile_table *profile, lnse_wall wall,
                              lnse_coordinate *coordinate)
{
    const cli_file *file = &profile->file;
    const cli_traverse *traverse = &profile->traverse;
    const size_t column = profile->columns[POSITION];
    const cli_point first = traverse->points[0];
    const cli_point last = traverse->points[traverse->count - 1];
    const bool slow_at_end = fabs(last.velocity) < slow_share * traverse->fastest;
    const bool slow_at_start = fabs(first.velocity) < slow_share * traverse->fastest;
    const bool starts_at_zero = first.position < near_zero_share * last.position;
    const bool named_radius = cli_column_certainty(file, column, &positions[RADIUS]) == NAMED;
    if (cli_has(job, OPT_PROFILE_COORDINATE) && !profile->is_from_axis) {
        *coordinate = (lnse_coordinate)cli_choice(job, OPT_PROFILE_COORDINATE);
    } else if (profile->is_from_axis || slow_at_end ||
               (named_radius && (wall != LNSE_WALL_OUTER || !slow_at_start))) {
        *coordinate = LNSE_COORDINATE_RADIUS;
    } else if ((slow_at_start && starts_at_zero) ||
               cli_column_certainty(file, column, &positions[DISTANCE]) == NAMED) {
        *coordinate = LNSE_COORDINATE_WALL_DISTANCE;
    } else {
        return FAIL(OUTCOME_INVALID,
                    "%.300s: the positions could be radii or distances from the wall; give "
                    "--profile-coordinate radius or distance",
                    file->path);
    }
    const bool is_pipe = cli_choice(job, OPT_GEOMETRY) == LNSE_GEOMETRY_CYLINDER;
    return !(is_pipe && profile->is_from_axis && slow_at_start && !slow_at_end) ||
           FAIL(OUTCOME_INVALID,
                "%.300s: negative positions are taken from the axis, but the flow is slow at 0; "
                "give "
                "radii, or distances from the wall that are positive",
                file->path);
}

static bool check_extent(cli_job *job, const profile_table *profile, lnse_wall wall,
                         lnse_coordinate coordinate, double scale)
{
    const double end = profile->traverse.points[profile->traverse.count - 1].position;
    const bool is_channel = cli_choice(job, OPT_GEOMETRY) == LNSE_GEOMETRY_CHANNEL;
    const bool meets_outer_wall = coordinate == LNSE_COORDINATE_RADIUS && wall != LNSE_WALL_INNER &&
                                  !(is_channel && profile->is_from_axis);
    const bool is_stated = cli_has(job, OPT_PROFILE_SCALE) || cli_has(job, OPT_PROFILE_UNIT);
    const bool spans_channel = is_channel && coordinate == LNSE_COORDINATE_WALL_DISTANCE &&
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

static void remark_on_columns(cli_job *job, const profile_table *profile,
                              lnse_coordinate coordinate, double scale)
{
    const cli_file *file = &profile->file;
    const bool is_isothermal = profile->columns[TEMPERATURE] == NO_COLUMN;
    char labels[PROFILE_COLUMNS][WORD_SIZE];
    for (size_t i = 0; i < PROFILE_COLUMNS; i++) {
        cli_column_label(file, profile->columns[i], labels[i]);
    }
    cli_note(job,
             "%.300s: %s is the %s in a duct of size %g, %s the velocity, and %s the temperature",
             file->path, labels[POSITION],
             coordinate == LNSE_COORDINATE_RADIUS ? "radius or height" : "distance from the wall",
             scale, labels[VELOCITY], is_isothermal ? "no column" : labels[TEMPERATURE]);
    const bool may_lack_heat = is_isothermal && !cli_has(job, profile->option);
    cli_remark_on_unused(job, file, may_lack_heat ? "temperature|temp|t|tt|density|rho" : NULL,
                         profile->option);
}

static bool set_points(cli_job *job, const profile_table *profile, lnse_flow *flow, lnse_wall wall,
                       lnse_coordinate coordinate, double scale)
{
    const size_t count = profile->traverse.count;
    double *values = cli_allocate(job, PROFILE_COLUMNS * count, sizeof *values);
    NEED(values != NULL);
    for (size_t i = 0; i < count; i++) {
        const cli_point *point = &profile->traverse.points[i];
        values[i] = point->position / scale * cli_scale(job, LNSE_QUANTITY_LENGTH);
        values[VELOCITY * count + i] = point->velocity;
        values[TEMPERATURE * count + i] = point->temperature;
    }
    const lnse_status status =
        lnse_flow_set_table(flow, wall, coordinate, count, values, values + VELOCITY * count,
                            values + TEMPERATURE * count, job->report);
    free(values);
    return cli_check_file(job, &profile->file, status);
}

static bool set_table(cli_job *job, lnse_flow *flow, lnse_wall wall, profile_table *profile)
{
    cli_file *file = &profile->file;
    lnse_coordinate coordinate = LNSE_COORDINATE_RADIUS;
    double scale = 1.0;
    NEED(cli_choose_rows(job, file, profile->rows_option));
    NEED(cli_has(job, profile->option)
             ? cli_listed_columns(job, file, profile->option, 2, PROFILE_COLUMNS, profile->columns)
             : recognise_columns(job, profile));
    NEED(read_points(job, profile));
    NEED(cli_is_in_order(&profile->traverse) || check_one_curve(job, profile));
    NEED(convert_temperatures(job, profile) && cli_sort_traverse(job, &profile->traverse));
    NEED(choose_scale(job, profile, &scale) && measure_from_axis(job, profile, scale));
    NEED(choose_coordinate(job, profile, wall, &coordinate));
    NEED(check_extent(job, profile, wall, coordinate, scale));
    remark_on_columns(job, profile, coordinate, scale);
    return set_points(job, profile, flow, wall, coordinate, scale);
}

bool cli_read_profile_file(cli_job *job, cli_option_id option, lnse_flow *flow, lnse_wall wall)
{
    const bool is_inner = option == OPT_INNER_PROFILE;
    profile_table profile = {.option = is_inner && cli_has(job, OPT_INNER_PROFILE_COLUMNS)
                                           ? OPT_INNER_PROFILE_COLUMNS
                                           : OPT_PROFILE_COLUMNS,
                             .rows_option = is_inner ? OPT_INNER_PROFILE_ROWS : OPT_PROFILE_ROWS};
    const bool done =
        cli_open_file(job, option, &profile.file) && set_table(job, flow, wall, &profile);
    cli_close_file(&profile.file);
    free(profile.traverse.points);
    return done;
}

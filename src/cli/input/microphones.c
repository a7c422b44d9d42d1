/* Each row of the file gives an entry for each channel. The microphones are either the channels,
 * with a measurement in each row, or the rows, with measurements told apart by their frequency,
 * their excitation and their channel. */
#include "microphones.h"

#include "arguments.h"
#include "microphone_columns.h"
#include "microphone_positions.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

/* In the order of the names that --pressure-columns takes. */
enum { FREQUENCY, AXIAL, RADIAL, WALL, EXCITATION, MICROPHONE, ROLES };
static const char role_names[] = "frequency|x|r|wall|excitation|microphone";

static const cli_quantity axial = {
    .noun = "axial position",
    .names = "x h|x r|xpos|xmic|axial|streamwise|x",
    .weak_names = "position|pos|location|distance|coordinate|z",
    .qualifiers = "microphone|mic|sensor|probe|coord|from|leading|edge|inlet|source|"
                  "liner|start|along|duct|1",
    .units = cli_length_units};
static const cli_quantity radial = {.noun = "radius or height",
                                    .names = "radius|radial|r",
                                    .weak_names = "height|y",
                                    .qualifiers = "microphone|mic|position|pos|coordinate|coord",
                                    .units = cli_length_units};
static const cli_quantity wall = {.noun = "wall", .names = "wall"};
static const cli_quantity excitation = {
    .noun = "excitation",
    .names = "excitation|case",
    .weak_names = "source|loudspeaker|speaker|load|direction|configuration|config|run|test",
    .qualifiers = "number|no|nr|id|index|side|name"};
static const cli_quantity microphone = {
    .noun = "microphone", .names = "microphone|mic", .qualifiers = "number|no|nr|id|index|name"};
static const cli_quantity *const roles[ROLES] = {&cli_frequency, &axial,      &radial,
                                                 &wall,          &excitation, &microphone};

typedef struct entry {
    double omega, excitation; /* 0 if the file has none. */
    size_t series;            /* The row or channel that sets its measurement apart besides. */
    size_t row, channel;
    cli_reading reading;
} entry;

typedef struct reader {
    cli_file *file;
    size_t columns[ROLES];
    cli_channels channels;
    bool is_wide; /* The channels are the microphones. */
    bool has_frequencies, has_excitations;
    size_t count;
    entry *entries; /* Row after row, until they are sorted. */
    double *values; /* Room for a number for each entry. */
} reader;

static bool take_assigned_columns(cli_job *job, reader *read)
{
    const cli_option_id id = OPT_PRESSURE_COLUMNS;
    for (size_t i = 0; cli_has(job, id) && i < cli_item_count(cli_text(job, id), ','); i++) {
        char name[WORD_SIZE];
        char column[WORD_SIZE];
        NEED(cli_read_assignment(job, id, i, name, column));
        const int role = cli_read_choice(job, id, role_names, name);
        NEED(role >= 0 &&
             cli_check_table(job, read->file,
                             lnse_table_find_column(read->file->table, column, &read->columns[role],
                                                    job->report)));
        read->file->is_used[read->columns[role]] = true;
    }
    return true;
}

/* Some rigs call the axis y. --spacing must then agree with it. */
static bool is_axial_y(const cli_file *file, size_t column)
{
    bool rises = cli_column_mentions(file, column, "y");
    for (size_t row = 1; rises && row < file->rows; row++) {
        rises = isgreater(cli_cell_real(file, row, column), cli_cell_real(file, row - 1, column));
    }
    return rises;
}

static bool choose_columns(cli_job *job, reader *read)
{
    for (size_t role = 0; role < ROLES; role++) {
        read->columns[role] = NO_COLUMN;
    }
    NEED(take_assigned_columns(job, read));
    /* The pressures that are chosen by name, or stand alone, have no other role. */
    const bool is_chosen = cli_has(job, OPT_MICROPHONES) || read->file->columns == 1;
    NEED(!is_chosen || cli_find_channels(job, read->file, &read->channels));
    for (size_t i = 0; i < read->channels.count; i++) {
        const cli_complex_columns *columns = &read->channels.items[i].columns;
        read->file->is_used[columns->first] = true;
        read->file->is_used[columns->form != PART_WHOLE ? columns->second : columns->first] = true;
    }
    for (size_t role = 0; role < ROLES; role++) {
        NEED(read->columns[role] != NO_COLUMN ||
             cli_find_column(job, read->file, roles[role], OPT_PRESSURE_COLUMNS,
                             &read->columns[role]));
    }
    NEED(is_chosen || cli_find_channels(job, read->file, &read->channels));
    const cli_channel *channels = read->channels.items;
    const size_t last = read->channels.count - 1;
    if (last == 0 && read->columns[AXIAL] == NO_COLUMN && cli_has(job, OPT_SPACING) &&
        is_axial_y(read->file, read->columns[RADIAL])) {
        read->columns[AXIAL] = read->columns[RADIAL];
        read->columns[RADIAL] = NO_COLUMN;
    }
    const bool rows_are_placed =
        read->columns[AXIAL] != NO_COLUMN && cli_column_varies(read->file, read->columns[AXIAL]);
    read->is_wide = last > 0 && !rows_are_placed && !(channels[0].hertz < channels[last].hertz) &&
                    !(channels[0].hertz > channels[last].hertz);
    if (read->is_wide && read->columns[AXIAL] != NO_COLUMN) {
        read->file->is_used[read->columns[AXIAL]] = false;
        read->columns[AXIAL] = NO_COLUMN;
    }
    return true;
}

static bool read_channel(cli_job *job, reader *read, size_t index, lnse_complex pressures[])
{
    char label[WORD_SIZE];
    cli_file *file = read->file;
    const cli_channel *channel = &read->channels.items[index];
    const size_t column = channel->columns.first;
    const size_t walls = read->columns[WALL];
    NEED(cli_read_pressures(job, file, &channel->columns, pressures));
    cli_column_label(file, column, label);
    NEED(isnan(channel->hertz) || cli_is_si(job) ||
         FAIL(OUTCOME_INVALID, "%.300s: %s is at a frequency in Hz, so the case needs SI units",
              file->path, label));
    read->has_frequencies = read->has_frequencies || !isnan(channel->hertz);
    bool has_phase = false;
    bool has_value = false;
    for (size_t row = 0; row < file->rows; row++) {
        NEED(!isinf(cabs(pressures[row])) ||
             FAIL(OUTCOME_INVALID, "%.300s: line %zu, %s: the pressure is infinite", file->path,
                  cli_line(file, row), label));
        has_value = has_value || cabs(pressures[row]) > 0.0;
        has_phase = has_phase || fabs(cimag(pressures[row])) > 0.0;
        read->entries[row * read->channels.count + index] = (entry){
            .omega = isnan(channel->hertz) ? 0.0 : channel->hertz,
            .series = read->is_wide ? row : index,
            .row = row,
            .channel = index,
            .reading = {0.0, NAN, walls != NO_COLUMN ? cli_cell_text(file, row, walls) : NULL,
                        pressures[row]}};
    }
    if (channel->columns.form == PART_WHOLE && has_value && !has_phase &&
        !cli_holds_complex_cells(file, column)) {
        cli_warn(job, OUTCOME_OK, "%.300s: %s holds only real numbers; a magnitude needs its phase",
                 file->path, label);
    }
    return true;
}

/* Numbers stand for themselves, and other labels are counted as they first appear. `values` has a
 * number for each row. Gives how many differ, or 0 without memory. */
static size_t read_labels(cli_job *job, const cli_file *file, size_t column, double values[])
{
    size_t *firsts = cli_allocate(job, file->rows, sizeof *firsts);
    size_t count = 0;
    bool are_numbers = true;
    for (size_t row = 0; firsts != NULL && row < file->rows; row++) {
        size_t i = count;
        while (i > 0 && strcmp(cli_cell_text(file, firsts[i - 1], column),
                               cli_cell_text(file, row, column)) != 0) {
            i--;
        }
        if (i == 0) {
            firsts[count++] = row;
        }
        values[row] = (double)(i > 0 ? i : count);
        are_numbers = are_numbers && !isnan(cli_cell_real(file, row, column));
    }
    for (size_t row = 0; firsts != NULL && are_numbers && row < file->rows; row++) {
        values[row] = cli_cell_real(file, row, column);
    }
    free(firsts);
    return count;
}

static bool read_conditions(cli_job *job, reader *read)
{
    cli_file *file = read->file;
    const size_t *columns = read->columns;
    if (columns[FREQUENCY] != NO_COLUMN) {
        NEED(cli_read_frequencies(job, file, columns[FREQUENCY], read->values));
        read->has_frequencies = true;
        for (entry *one = read->entries; one < read->entries + read->count; one++) {
            one->omega = read->values[one->row];
        }
    }
    if (columns[RADIAL] != NO_COLUMN) {
        NEED(cli_read_lengths(job, file, columns[RADIAL], OPT_POSITION_UNIT, read->values));
        for (entry *one = read->entries; one < read->entries + read->count; one++) {
            one->reading.r = read->values[one->row];
        }
    }
    const bool counts_channels =
        !read->is_wide && read->channels.count > 1 && isnan(read->channels.items[0].hertz);
    if (columns[EXCITATION] != NO_COLUMN) {
        const size_t labels = read_labels(job, file, columns[EXCITATION], read->values);
        NEED(labels > 0);
        /* One microphone that is moved along has a run of its own at each place. */
        read->has_excitations = read->is_wide || labels < file->rows;
        file->is_used[columns[EXCITATION]] = read->has_excitations;
    }
    for (entry *one = read->entries; one < read->entries + read->count; one++) {
        const double number = read->channels.items[one->channel].number;
        one->excitation = read->has_excitations ? read->values[one->row]
                          : !counts_channels    ? 0.0
                          : isnan(number)       ? (double)one->channel + 1.0
                                                : number;
    }
    read->has_excitations = read->has_excitations || counts_channels;
    return true;
}

static int compare(double one, double other)
{
    return (one > other) - (one < other);
}

static int by_measurement(const entry *one, const entry *other)
{
    const int order = one->omega != other->omega ? compare(one->omega, other->omega)
                                                 : compare(one->excitation, other->excitation);
    return order != 0 ? order : compare((double)one->series, (double)other->series);
}

/* By measurement, then by position, then as in the file. */
static int by_place(const void *a, const void *b)
{
    const entry *one = a;
    const entry *other = b;
    int order = by_measurement(one, other);
    order = order != 0 ? order : compare(one->reading.x, other->reading.x);
    order = order != 0 ? order : compare((double)one->row, (double)other->row);
    return order != 0 ? order : compare((double)one->channel, (double)other->channel);
}

/* Gives `values` a position for each channel. */
static bool place_channels(cli_job *job, reader *read)
{
    const cli_channels *channels = &read->channels;
    const cli_channel *first = channels->items;
    bool have_positions = true;
    bool have_numbers = true;
    double most = 0.0;
    for (const cli_channel *one = first; one < first + channels->count; one++) {
        have_positions = have_positions && !isnan(one->x) && one->x_unit == first->x_unit;
        have_numbers = have_numbers && !isnan(one->number);
        most = fmax(most, one->number);
    }
    NEED(have_positions || channels->families == 1 || cli_has(job, OPT_POSITIONS) ||
         FAIL(OUTCOME_MISUSE, "several rows of --microphones need --positions X1,X2,..."));
    NEED(have_positions || isnan(first->x) ||
         FAIL(OUTCOME_INVALID,
              "%.300s: the names of the pressures do not all give a position in one unit",
              read->file->path));
    for (size_t i = 0; i < channels->count; i++) {
        read->values[i] = have_positions ? first[i].x
                          : have_numbers ? (double)first[i].family * (most + 1.0) + first[i].number
                                         : (double)i;
    }
    return have_positions ? cli_convert_positions(job, read->file, first->columns.first,
                                                  first->x_unit, channels->count, read->values)
                          : cli_place_by_number(job, read->file, channels->count, read->values);
}

/* The reader passes over a line of bare separators, which may have stood for a microphone. */
static void doubt_gaps(cli_job *job, const reader *read)
{
    const cli_file *file = read->file;
    for (size_t i = 2; i < read->count && file->kept == NULL; i++) {
        const entry *one = &read->entries[i];
        const size_t line = cli_line(file, one->row);
        const size_t before = cli_line(file, one[-1].row);
        if (!read->has_frequencies && !read->has_excitations &&
            line - before != before - cli_line(file, one[-2].row)) {
            cli_warn(
                job, OUTCOME_OK,
                "%.300s: an empty line or a comment near line %zu is not counted as a microphone; "
                "write NaN for one that is missing",
                file->path, before);
            return;
        }
    }
}

/* Gives `values` a position for each row. */
static bool place_rows(cli_job *job, reader *read)
{
    cli_file *file = read->file;
    const size_t column = read->columns[AXIAL];
    if (column != NO_COLUMN) {
        return cli_read_column(job, file, column, read->values) &&
               cli_convert_positions(job, file, column,
                                     cli_column_heading(file, column, &axial).unit, file->rows,
                                     read->values);
    }
    bool have_numbers = read->columns[MICROPHONE] != NO_COLUMN;
    for (size_t row = 0; have_numbers && row < file->rows; row++) {
        const char *digits =
            strpbrk(cli_cell_text(file, row, read->columns[MICROPHONE]), "0123456789");
        have_numbers = digits != NULL;
        read->values[row] = have_numbers ? (double)strtol(digits, NULL, 10) : 0.0;
    }
    if (!have_numbers) {
        qsort(read->entries, read->count, sizeof *read->entries, by_place);
        for (const entry *one = read->entries; one < read->entries + read->count; one++) {
            const bool goes_on = one > read->entries && by_measurement(one - 1, one) == 0;
            read->values[one->row] = goes_on ? read->values[one[-1].row] + 1.0 : 0.0;
        }
        doubt_gaps(job, read);
    }
    return cli_place_by_number(job, file, file->rows, read->values);
}

static bool is_same_place(const cli_reading *one, const cli_reading *other)
{
    return one->x == other->x && !(fabs(one->r - other->r) > 0.0) &&
           (one->wall == NULL || strcmp(one->wall, other->wall) == 0);
}

static int by_line(const void *a, const void *b)
{
    const cli_measurement *one = a;
    const cli_measurement *other = b;
    const int order = compare((double)one->line, (double)other->line);
    return order != 0 ? order
                      : (one->readings > other->readings) - (one->readings < other->readings);
}

static bool gather(cli_job *job, reader *read, cli_measurements *found)
{
    const cli_file *file = read->file;
    size_t kept = 0;
    size_t dead_line = 0;
    qsort(read->entries, read->count, sizeof *read->entries, by_place);
    found->items = cli_allocate(job, read->count, sizeof *found->items);
    found->readings = cli_allocate(job, read->count, sizeof *found->readings);
    NEED(found->items != NULL && found->readings != NULL);
    for (const entry *one = read->entries; one < read->entries + read->count; one++) {
        const size_t line = cli_line(file, one->row);
        if (one == read->entries || by_measurement(one - 1, one) != 0) {
            found->items[found->count++] = (cli_measurement){
                read->has_frequencies ? one->omega : NAN,
                read->has_excitations ? one->excitation : NAN, line, 0, found->readings + kept};
        }
        cli_measurement *item = &found->items[found->count - 1];
        item->line = line < item->line ? line : item->line;
        if (isnan(creal(one->reading.pressure))) {
            continue;
        }
        NEED(
            item->count == 0 || !is_same_place(&found->readings[kept - 1], &one->reading) ||
            FAIL(OUTCOME_INVALID,
                 "%.300s: line %zu repeats the position %g in one measurement; say what tells them "
                 "apart with --pressure-columns excitation=COLUMN, or give --pressure-rows",
                 file->path, line, one->reading.x));
        dead_line = one->reading.pressure == 0.0 ? line : dead_line;
        found->readings[kept++] = one->reading;
        item->count++;
    }
    qsort(found->items, found->count, sizeof *found->items, by_line);
    if (kept < read->count) {
        cli_note(job, "%.300s: %zu of %zu pressures are missing", file->path, read->count - kept,
                 read->count);
    }
    if (dead_line > 0) {
        cli_warn(job, OUTCOME_OK,
                 "%.300s: a pressure on line %zu is exactly 0; write NaN for a microphone that is "
                 "missing",
                 file->path, dead_line);
    }
    return true;
}

/* Magnitudes with no unit may be levels, if all are within the range of a rig's in dB. */
static void doubt_levels(cli_job *job, const reader *read)
{
    static const double quietest = 60.0, loudest = 180.0;
    const cli_complex_columns *columns = &read->channels.items[0].columns;
    bool may_be_levels = columns->form == PART_MAGNITUDE && !cli_has(job, OPT_PRESSURE_FORM) &&
                         cli_complex_unit(read->file, &cli_pressure, columns) == NULL;
    for (size_t i = 0; may_be_levels && i < read->count; i++) {
        const double size = cabs(read->entries[i].reading.pressure);
        may_be_levels = !isless(size, quietest) && !isgreater(size, loudest);
    }
    char label[WORD_SIZE];
    if (may_be_levels) {
        cli_warn(job, OUTCOME_OK,
                 "%.300s: %s has no unit and is read as linear, but its values could be in dB; "
                 "give --pressure-form db-phase or abs-phase",
                 read->file->path, cli_column_label(read->file, columns->first, label));
    }
}

static bool read_entries(cli_job *job, reader *read)
{
    read->count = read->file->rows * read->channels.count;
    read->entries = cli_allocate(job, read->count, sizeof *read->entries);
    read->values = cli_allocate(job, read->count, sizeof *read->values);
    lnse_complex *pressures = cli_allocate(job, read->file->rows, sizeof *pressures);
    bool done = read->entries != NULL && read->values != NULL && pressures != NULL;
    for (size_t i = 0; done && i < read->channels.count; i++) {
        done = read_channel(job, read, i, pressures);
    }
    free(pressures);
    NEED(done && read_conditions(job, read));
    doubt_levels(job, read);
    NEED(read->is_wide ? place_channels(job, read) : place_rows(job, read));
    for (entry *one = read->entries; one < read->entries + read->count; one++) {
        one->reading.x = read->values[read->is_wide ? one->channel : one->row];
    }
    return true;
}

bool cli_read_measurements(cli_job *job, cli_measurements *measurements)
{
    *measurements = (cli_measurements){0};
    reader read = {.file = &measurements->file};
    NEED(cli_real(job, OPT_SPACING, 1.0) > 0.0 ||
         FAIL(OUTCOME_INVALID, "--spacing must be positive, not %g",
              cli_real(job, OPT_SPACING, 1.0)));
    const bool done =
        cli_open_file(job, OPT_PRESSURES, read.file) && cli_check_convention(job, read.file) &&
        cli_choose_rows(job, read.file, OPT_PRESSURE_ROWS) && choose_columns(job, &read) &&
        read_entries(job, &read) && gather(job, &read, measurements);
    if (done) {
        cli_check_conditions(job, read.file, OPT_PRESSURE_ROWS);
        cli_remark_on_unused(job, read.file,
                             read.columns[AXIAL] == NO_COLUMN
                                 ? "x|position|pos|location|distance|azimuth|theta|gain|sensitivity"
                                 : "azimuth|theta|gain|sensitivity",
                             OPT_PRESSURE_COLUMNS);
    }
    free(read.channels.items);
    free(read.entries);
    free(read.values);
    return done;
}

void cli_measurements_free(cli_measurements *measurements)
{
    cli_close_file(&measurements->file);
    free(measurements->items);
    free(measurements->readings);
}

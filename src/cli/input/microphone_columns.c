#include "microphone_columns.h"

#include <ctype.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

/* A column that may hold a pressure, or a part of one. */
typedef struct member {
    size_t column;
    cli_heading heading;
    cli_channel channel;
    bool is_grouped;
} member;

static const cli_channel unnamed = {.number = NAN, .x = NAN, .hertz = NAN};

/* Takes the number that ends at `end` for a frequency, a position or the microphone's own. */
static void take_number(double value, bool is_position, const char *end, cli_channel *channel)
{
    static const cli_quantity length = {.units = cli_length_units};
    char word[WORD_SIZE];
    size_t letters = 0;
    end += strspn(end, " _");
    while (isalpha((unsigned char)end[letters])) {
        letters++;
    }
    snprintf(word, sizeof word, "%.*s", (int)letters, end);
    const cli_unit *unit = cli_read_heading(word, &length).unit;
    if (cli_choice_index("hz|khz", word) >= 0) {
        channel->hertz = value * (strcasecmp(word, "khz") == 0 ? 1e3 : 1.0);
    } else if (unit != NULL || is_position) {
        channel->x = value;
        channel->x_unit = unit;
    } else if (isnan(channel->number)) {
        channel->number = fabs(value);
    }
}

/* Reads the numbers in a name, up to a reference level such as "dB re 20 uPa". */
static cli_channel read_name(const char *name)
{
    cli_channel channel = unnamed;
    char before = ' ';
    for (const char *at = name; *at != '\0' && strncasecmp(at, "db r", strlen("db r")) != 0;) {
        const bool is_sign = *at == '-' && (at == name || !isalnum((unsigned char)at[-1]));
        if (!isdigit((unsigned char)at[is_sign ? 1 : 0])) {
            before = (char)(*at != ' ' ? *at : before);
            at++;
            continue;
        }
        char *end = NULL;
        const double value = strtod(at, &end);
        const bool has_fraction = memchr(at, '.', (size_t)(end - at)) != NULL && end[-1] != '.';
        take_number(value, before == '=' || before == '@' || has_fraction, end, &channel);
        before = '0';
        at = end;
    }
    return channel;
}

static bool is_numbered(const cli_channel *channel)
{
    return !isnan(channel->number) || !isnan(channel->x) || !isnan(channel->hertz);
}

static bool are_same(double one, double other)
{
    return one == other || (isnan(one) && isnan(other));
}

/* The words of a name that are not numbers or units of them: "us" for us2_re. */
static void find_stem(const member *one, char stem[WORD_SIZE])
{
    char word[WORD_SIZE];
    stem[0] = '\0';
    for (size_t i = 1; cli_item(one->heading.rest, ' ', i, word); i++) {
        if (cli_has_letters(word) && cli_choice_index("x|f|m|mm|cm|hz|khz|at", word) < 0) {
            snprintf(stem + strlen(stem), WORD_SIZE - strlen(stem), "%s", word);
        }
    }
}

static bool share_stem(const member *one, const member *other)
{
    char stems[2][WORD_SIZE];
    find_stem(one, stems[0]);
    find_stem(other, stems[1]);
    return strcmp(stems[0], stems[1]) == 0;
}

static bool share_channel(const member *one, const member *other)
{
    return one->channel.family == other->channel.family &&
           are_same(one->channel.number, other->channel.number) &&
           are_same(one->channel.x, other->channel.x) &&
           are_same(one->channel.hertz, other->channel.hertz) &&
           strcmp(one->heading.rest, other->heading.rest) == 0;
}

/* Pairs the members by the numbers in their names, in whatever order they stand. */
static bool pair_by_name(cli_job *job, const cli_file *file, size_t count, member members[],
                         cli_channels *channels)
{
    for (member *lead = members; lead < members + count; lead++) {
        char label[WORD_SIZE];
        size_t columns[MAX_FILE_COLUMNS];
        size_t size = 0;
        if (lead->is_grouped) {
            continue;
        }
        for (member *other = lead; other < members + count; other++) {
            if (share_channel(lead, other)) {
                other->is_grouped = true;
                columns[size++] = other->column;
            }
        }
        cli_complex_columns found = cli_find_complex(file, &cli_pressure, size, columns);
        if (found.certainty == 0 && size == 1 && cli_holds_complex_cells(file, lead->column)) {
            found = (cli_complex_columns){PART_WHOLE, lead->column, NO_COLUMN, 1, false};
        }
        if (found.certainty == 0 && lead->heading.certainty == NOT_NAMED) {
            continue;
        }
        NEED((found.certainty > 0 && !found.is_ambiguous) ||
             FAIL(OUTCOME_INVALID,
                  "%.300s: %s is not one of a real and an imaginary part, nor of a magnitude and a "
                  "phase, nor a column of numbers like 1+2i; choose the columns with --microphones",
                  file->path, cli_column_label(file, lead->column, label)));
        channels->items[channels->count] = lead->channel;
        channels->items[channels->count++].columns = found;
    }
    return true;
}

/* Each is a column of complex numbers, or else goes with the next. */
static bool pair_in_order(cli_job *job, const cli_file *file, size_t count, const member members[],
                          cli_channels *channels)
{
    const size_t width = count == 1 || cli_holds_complex_cells(file, members[0].column) ? 1 : 2;
    char label[WORD_SIZE];
    NEED(count % width == 0 ||
         FAIL(OUTCOME_INVALID, "%.300s: %s has no second part, nor numbers like 1+2i", file->path,
              cli_column_label(file, members[count - 1].column, label)));
    for (size_t i = 0; i < count; i += width) {
        cli_channel *channel = &channels->items[channels->count++];
        *channel = members[i].channel;
        NEED(cli_take_complex(job, file, &cli_pressure, members[i].column,
                              width == 2 ? members[i + 1].column : NO_COLUMN, OPT_PRESSURE_FORM,
                              &channel->columns));
    }
    return true;
}

static member member_of(const cli_file *file, size_t column)
{
    return (member){column, cli_column_heading(file, column, &cli_pressure),
                    read_name(cli_column_name(file, column)), false};
}

/* Whether a name is START and a number, but for its part: "p" starts p1_re and Re(p1). */
static bool starts_with(const cli_file *file, const member *one, const char *start)
{
    char words[2][WORD_SIZE];
    cli_split_words(start, words[0]);
    cli_split_words(cli_column_name(file, one->column), words[1]);
    const size_t length = strlen(words[0]);
    const char *const names[] = {one->heading.label, words[1]};
    for (size_t i = 0; i < COUNT_OF(names) && cli_has_letters(words[0]); i++) {
        if (strncmp(names[i], words[0], length) == 0 &&
            (isdigit((unsigned char)names[i][length]) || !isnan(one->channel.x))) {
            return true;
        }
    }
    return false;
}

/* The columns that start with each item of --microphones; 0 unless every item starts some. */
static size_t find_families(const cli_job *job, const cli_file *file, member members[])
{
    char start[WORD_SIZE];
    bool is_taken[MAX_FILE_COLUMNS] = {false};
    size_t count = 0;
    for (size_t family = 0; cli_item(cli_text(job, OPT_MICROPHONES), ',', family, start);
         family++) {
        const size_t before = count;
        size_t named = 0;
        if (lnse_table_find_column(file->table, start, &named, NULL) == LNSE_OK && family > 0) {
            return 0;
        }
        for (size_t column = 0; column < file->columns; column++) {
            member one = member_of(file, column);
            if (!is_taken[column] && !file->is_used[column] && starts_with(file, &one, start)) {
                is_taken[column] = true;
                one.channel.family = family;
                members[count++] = one;
            }
        }
        if (count == before) {
            return 0;
        }
    }
    return count;
}

static bool take_chosen(cli_job *job, const cli_file *file, member members[],
                        cli_channels *channels)
{
    const size_t items = cli_item_count(cli_text(job, OPT_MICROPHONES), ',');
    const size_t count = find_families(job, file, members);
    if (count >= LEAST_MICROPHONES) {
        channels->families = items;
        bool has_parts = false;
        for (size_t i = 0; i < count; i++) {
            has_parts = has_parts || members[i].heading.part != PART_WHOLE;
        }
        return has_parts && !cli_has(job, OPT_PRESSURE_FORM)
                   ? pair_by_name(job, file, count, members, channels)
                   : pair_in_order(job, file, count, members, channels);
    }
    size_t columns[MAX_FILE_COLUMNS];
    NEED(cli_listed_columns(job, file, OPT_MICROPHONES, 1, COUNT_OF(columns), columns));
    /* A list gives the order itself. */
    for (size_t i = 0; i < items; i++) {
        members[i] = member_of(file, columns[i]);
        members[i].channel.number = NAN;
    }
    return pair_in_order(job, file, items, members, channels);
}

/* A header that is no help: one column, or two without names. */
static bool take_unnamed(cli_job *job, const cli_file *file, member members[],
                         cli_channels *channels)
{
    size_t count = 0;
    for (size_t column = 0; column < file->columns; column++) {
        if (!file->is_used[column]) {
            members[count++] = member_of(file, column);
        }
    }
    const bool is_pair = count == 2 && *cli_column_name(file, members[1].column) == '\0';
    NEED(count == 1 || is_pair || cli_ask_for_columns(job, file, OPT_MICROPHONES));
    if (is_pair && !cli_has(job, OPT_PRESSURE_FORM)) {
        cli_note(job, "%.300s: no header, so taking real and imaginary parts (--pressure-form)",
                 file->path);
    }
    return pair_in_order(job, file, count, members, channels);
}

static bool recognise(cli_job *job, const cli_file *file, member members[], cli_channels *channels)
{
    size_t count = 0;
    bool differ = false;
    for (size_t column = 0; column < file->columns; column++) {
        const member one = member_of(file, column);
        const bool is_pressure =
            one.heading.part != PART_WHOLE || cli_holds_complex_cells(file, column) ||
            (one.heading.certainty == NAMED && !cli_has_letters(one.heading.rest));
        if (!file->is_used[column] && is_pressure && is_numbered(&one.channel)) {
            NEED(count == 0 || share_stem(&one, members) ||
                 cli_ask_for_columns(job, file, OPT_MICROPHONES));
            differ = differ || (count > 0 && !share_channel(&one, members));
            members[count++] = one;
        }
    }
    if (differ) {
        return cli_has(job, OPT_PRESSURE_FORM) ? pair_in_order(job, file, count, members, channels)
                                               : pair_by_name(job, file, count, members, channels);
    }
    const cli_complex_columns found = cli_find_complex(file, &cli_pressure, 0, NULL);
    if (found.certainty == 0) {
        return take_unnamed(job, file, members, channels);
    }
    NEED(!found.is_ambiguous || cli_ask_for_columns(job, file, OPT_MICROPHONES));
    channels->items[0] = read_name(cli_column_name(file, found.first));
    channels->items[channels->count++].columns = found;
    return !cli_has(job, OPT_PRESSURE_FORM) ||
           cli_take_complex(job, file, &cli_pressure, found.first, found.second, OPT_PRESSURE_FORM,
                            &channels->items[0].columns);
}

/* As "ch1 [m/s]" is, and "mic at 30 m/s" is not. */
static bool is_in_metres_per_second(const cli_file *file, size_t column)
{
    static const char *const bracketed[] = {"[m", "(m"};
    return cli_column_mentions(file, column, "m s") &&
           (strpbrk(cli_column_name(file, column), "0123456789") == NULL ||
            cli_column_spells(file, column, COUNT_OF(bracketed), bracketed));
}

/* Refuses the name of another quantity. Beside that of a pressure or a position, a symbol is a
 * label, and a capital V is a microphone's volts. */
static bool check_are_pressures(cli_job *job, const cli_file *file, const cli_channels *channels)
{
    for (const cli_channel *one = channels->items; one < channels->items + channels->count; one++) {
        char label[WORD_SIZE];
        const size_t column = one->columns.first;
        const cli_certainty certainty = cli_column_heading(file, column, &cli_pressure).certainty;
        const bool has_symbol = certainty <= ONLY_A_PART && isnan(one->x) &&
                                strchr(cli_column_name(file, column), 'V') == NULL &&
                                cli_column_mentions(file, column, "z|k|u|v|w|ux|uy|uz|vx|vy|vz");
        const bool has_word =
            cli_column_mentions(file, column, "impedance|admittance|reflection|wavenumber") ||
            (certainty != NAMED && (cli_column_mentions(file, column, "velocity|intensity") ||
                                    is_in_metres_per_second(file, column)));
        NEED(!(has_symbol || has_word) ||
             FAIL(OUTCOME_INVALID,
                  "%.300s: %s is not a pressure; choose the columns with --microphones", file->path,
                  cli_column_label(file, column, label)));
    }
    return true;
}

bool cli_find_channels(cli_job *job, const cli_file *file, cli_channels *channels)
{
    *channels = (cli_channels){0, 1, cli_allocate(job, file->columns, sizeof(cli_channel))};
    member *members = cli_allocate(job, file->columns, sizeof *members);
    const bool done =
        channels->items != NULL && members != NULL &&
        (cli_has(job, OPT_MICROPHONES)
             ? take_chosen(job, file, members, channels)
             : recognise(job, file, members, channels) && check_are_pressures(job, file, channels));
    free(members);
    return done && (channels->count > 0 || cli_ask_for_columns(job, file, OPT_MICROPHONES));
}

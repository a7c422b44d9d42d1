#include "columns.h"

#include "units.h"

#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

bool cli_check_file(cli_job *job, const cli_file *file, lnse_status status)
{
    return cli_check(job, status) ||
           FAIL(job->outcome, "--%s %.300s: %s", cli_options[file->option].name, file->path,
                lnse_report_message(job->report));
}

bool cli_check_table(cli_job *job, const cli_file *file, lnse_status status)
{
    if (cli_check(job, status)) {
        return true;
    }
    cli_record_failure(job, job->outcome, "--%s: %s", cli_options[file->option].name,
                       lnse_report_message(job->report));
    if (lnse_report_has_warning(job->report, LNSE_WARNING_DECIMAL_MARK) &&
        !cli_has(job, OPT_DECIMAL)) {
        cli_advise(job, " (--decimal point or --decimal comma)");
    }
    return false;
}

bool cli_open_file(cli_job *job, cli_option_id option, cli_file *file)
{
    *file = (cli_file){.option = option, .path = cli_text(job, option)};
    cli_collect_warnings(job);
    NEED(cli_check_table(job, file,
                         lnse_table_read(file->path, (lnse_decimal)cli_choice(job, OPT_DECIMAL),
                                         &file->table, job->report)));
    cli_collect_warnings(job);
    file->rows = lnse_table_row_count(file->table);
    file->columns = lnse_table_column_count(file->table);
    return true;
}

/* Spells a sign of a unit, such as micro or a cube, and moves to its last byte; else NULL. */
static const char *spell_sign(const char **name)
{
    static const char *const signs[][2] = {{"\xc2\xb5", "u"},      {"\xce\xbcm", "um"},
                                           {"\xc2\xb2", "2"},      {"\xc2\xb3", "3"},
                                           {"\xe2\x84\x83", " c"}, {"\xe2\x84\x89", " f"}};
    for (size_t i = 0; i < COUNT_OF(signs); i++) {
        if (strncmp(*name, signs[i][0], strlen(signs[i][0])) == 0) {
            *name += strlen(signs[i][0]) - 1;
            return signs[i][1];
        }
    }
    return NULL;
}

void cli_column_words(const cli_file *file, size_t column, char words[WORD_SIZE])
{
    size_t length = 0;
    words[length++] = ' ';
    const char *name = lnse_table_column_name(file->table, column);
    for (; name != NULL && *name != '\0' && length + 3 < WORD_SIZE; name++) {
        const unsigned char c = (unsigned char)*name;
        const char *sign = spell_sign(&name);
        if (sign != NULL) {
            sign += *sign == ' ' && words[length - 1] == ' ' ? 1 : 0;
            length += (size_t)snprintf(words + length, WORD_SIZE - length, "%s", sign);
        } else if (isalnum(c) || strchr("+-'*", c) != NULL) {
            words[length++] = (char)tolower(c);
        } else if (words[length - 1] != ' ') {
            words[length++] = ' ';
        }
    }
    if (words[length - 1] != ' ') {
        words[length++] = ' ';
    }
    words[length] = '\0';
}

/* The first of "a|b|c" that stands among the words, from the space before it; or NULL. */
static char *find_any(char *words, const char *choices, size_t *length)
{
    char choice[WORD_SIZE];
    for (size_t i = 0; cli_item(choices, '|', i, choice); i++) {
        char spaced[WORD_SIZE + 2];
        *length = (size_t)snprintf(spaced, sizeof spaced, " %s ", choice) - 1;
        char *found = strstr(words, spaced);
        if (found != NULL) {
            return found;
        }
    }
    return NULL;
}

bool cli_column_mentions(const cli_file *file, size_t column, const char *choices)
{
    char words[WORD_SIZE];
    size_t length = 0;
    cli_column_words(file, column, words);
    return find_any(words, choices, &length) != NULL;
}

bool cli_column_has_unit(const cli_file *file, size_t column, const char *choices)
{
    char words[WORD_SIZE];
    size_t length = 0;
    cli_column_words(file, column, words);
    for (char *joint = NULL; (joint = strpbrk(words, "-*")) != NULL;) {
        *joint = ' ';
    }
    return find_any(words, choices, &length) != NULL;
}

static bool is_named(const cli_file *file, size_t column, const char *names, const char *ignored)
{
    char words[WORD_SIZE];
    char rest[WORD_SIZE];
    size_t length = 0;
    cli_column_words(file, column, words);
    for (char *found = NULL; (found = find_any(words, ignored, &length)) != NULL;) {
        memmove(found, found + length, strlen(found + length) + 1);
    }
    return cli_item(words, '|', 0, rest) && cli_choice_index(names, rest) >= 0;
}

/* With `ignored`, a match is the whole name. */
static size_t only_match(const cli_file *file, const char *choices, const char *ignored)
{
    size_t match = NO_COLUMN;
    for (size_t column = 0; column < file->columns; column++) {
        if (ignored != NULL ? is_named(file, column, choices, ignored)
                            : cli_column_mentions(file, column, choices)) {
            if (match != NO_COLUMN) {
                return NO_COLUMN;
            }
            match = column;
        }
    }
    return match;
}

size_t cli_column_named(const cli_file *file, const char *names, const char *ignored)
{
    return only_match(file, names, ignored);
}

size_t cli_column_mentioning(const cli_file *file, const char *choices)
{
    return only_match(file, choices, NULL);
}

bool cli_listed_columns(cli_job *job, const cli_file *file, cli_option_id id, size_t least,
                        size_t most, size_t columns[])
{
    const char *list = cli_text(job, id);
    const size_t count = cli_item_count(list, ',');
    if (count < least || count > most) {
        return FAIL(OUTCOME_INVALID, "--%s: '%.200s' is not %s", cli_options[id].name, list,
                    cli_options[id].argument);
    }
    for (size_t i = 0; i < most; i++) {
        char name[WORD_SIZE];
        columns[i] = NO_COLUMN;
        if (i >= count) {
            continue;
        }
        cli_item(list, ',', i, name);
        NEED(cli_check_table(job, file,
                             lnse_table_find_column(file->table, name, &columns[i], job->report)));
        for (size_t j = 0; j < i; j++) {
            NEED(columns[j] != columns[i] ||
                 FAIL(OUTCOME_INVALID, "--%s names column '%s' twice", cli_options[id].name, name));
        }
    }
    return true;
}

const char *cli_column_label(const cli_file *file, size_t column, char label[WORD_SIZE])
{
    const char *name = lnse_table_column_name(file->table, column);
    if (name != NULL && *name != '\0') {
        snprintf(label, WORD_SIZE, "'%.100s'", name);
    } else {
        snprintf(label, WORD_SIZE, "column %zu", column + 1);
    }
    return label;
}

bool cli_ask_for_columns(cli_job *job, const cli_file *file, cli_option_id id)
{
    cli_record_failure(
        job, OUTCOME_INVALID,
        "--%s %.300s: its header does not make the columns certain; give --%s %s, by "
        "name or by number, from",
        cli_options[file->option].name, file->path, cli_options[id].name, cli_options[id].argument);
    for (size_t column = 0; column < file->columns; column++) {
        char label[WORD_SIZE];
        cli_advise(job, "%s %s", column > 0 ? "," : "", cli_column_label(file, column, label));
    }
    return false;
}

bool cli_read_complexes(cli_job *job, const cli_file *file, size_t re, size_t im,
                        lnse_complex values[])
{
    const size_t rows = file->rows;
    if (im == NO_COLUMN) {
        return cli_check_table(job, file,
                               lnse_table_complexes(file->table, re, rows, values, job->report));
    }
    double *parts = cli_allocate(job, 2 * rows, sizeof *parts);
    const bool done =
        parts != NULL &&
        cli_check_table(job, file, lnse_table_reals(file->table, re, rows, parts, job->report)) &&
        cli_check_table(job, file,
                        lnse_table_reals(file->table, im, rows, parts + rows, job->report));
    for (size_t i = 0; done && i < rows; i++) {
        values[i] = cli_complex(parts[i], parts[rows + i]);
    }
    free(parts);
    return done;
}

size_t cli_frequency_column(const cli_file *file)
{
    return cli_column_mentioning(file, "f|freq|frequency|frequenz|hz|khz|omega|helmholtz");
}

/* In the order of the choices of --frequency-unit. */
typedef enum frequency_unit { HERTZ, KILOHERTZ, RADIANS, NONDIMENSIONAL, UNSTATED } frequency_unit;

static frequency_unit stated_frequency_unit(const cli_job *job, const cli_file *file, size_t column)
{
    static const char *const words[] = {"hz", "khz", "rad", "helmholtz"};
    if (cli_has(job, OPT_FREQUENCY_UNIT)) {
        return (frequency_unit)cli_choice(job, OPT_FREQUENCY_UNIT);
    }
    frequency_unit unit = HERTZ;
    while (unit < UNSTATED && !cli_column_mentions(file, column, words[unit])) {
        unit++;
    }
    return unit;
}

bool cli_read_frequencies(cli_job *job, const cli_file *file, size_t column, double values[])
{
    char label[WORD_SIZE];
    cli_column_label(file, column, label);
    frequency_unit unit = stated_frequency_unit(job, file, column);
    if (!cli_has(job, OPT_FREQUENCY_UNIT) &&
        cli_column_has_unit(file, column, "mhz|ghz|k hz|krad|k rad|rpm|cpm|min|kc|kcps")) {
        return FAIL(OUTCOME_INVALID,
                    "%.300s: the unit of %s is none of Hz, kHz and rad/s; convert the column, or "
                    "give --frequency-unit",
                    file->path, label);
    }
    if (unit == UNSTATED) {
        if (cli_is_si(job) && cli_column_mentions(file, column, "omega|angular|circular")) {
            return FAIL(OUTCOME_INVALID,
                        "%.300s: %s could be in rad/s or nondimensional; give "
                        "--frequency-unit rad/s or omega",
                        file->path, label);
        }
        unit = cli_is_si(job) ? HERTZ : NONDIMENSIONAL;
        if (!cli_column_mentions(file, column, "omega")) {
            cli_note(job, "%.300s: taking %s to be %s (--frequency-unit)", file->path, label,
                     unit == HERTZ ? "in Hz" : "the nondimensional omega");
        }
    }
    if (unit != NONDIMENSIONAL && !cli_is_si(job)) {
        return FAIL(OUTCOME_INVALID,
                    "%.300s: the frequencies of %s have a unit, so the case needs "
                    "SI units: --radius METRES or --height METRES",
                    file->path, label);
    }
    NEED(cli_check_table(job, file,
                         lnse_table_reals(file->table, column, file->rows, values, job->report)));
    const double factors[] = {1.0, 1e3, 0.5 / PI, cli_scale(job, LNSE_QUANTITY_FREQUENCY)};
    for (size_t i = 0; i < file->rows; i++) {
        values[i] *= factors[unit];
    }
    return true;
}

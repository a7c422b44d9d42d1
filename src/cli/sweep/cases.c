#include "cases.h"

#include "cli/input/arguments.h"
#include "cli/input/liners.h"

#include <math.h>
#include <stdio.h>
#include <string.h>
#include <strings.h>

static const size_t max_cases = 1000000000;

static bool can_vary(const cli_job *job, cli_option_id id)
{
    if (id == job->command->ranges[0] || id == OPT_THREADS || id == OPT_DECIMAL) {
        return false;
    }
    return cli_options[id].group < GROUP_OUTPUT ||
           (cli_choice_index("k|guess|box|length|segments|instability|source|width",
                             cli_options[id].name) >= 0 &&
            cli_find_own_option(job->command, id) != NULL);
}

static bool is_numeric(cli_option_id id)
{
    return id != OPT_NONE && cli_options[id].type >= TYPE_WHOLE;
}

static bool takes_complex(cli_option_id id)
{
    return cli_options[id].type == TYPE_COMPLEX || cli_options[id].type == TYPE_IMPEDANCE;
}

static cli_axis *add_axis(cli_job *job, cli_cases *cases, cli_option_id id)
{
    if (cases->axis_count == MAX_AXES) {
        cli_record_failure(job, OUTCOME_INVALID, "a sweep is limited to %d columns and ranges",
                           MAX_AXES);
        return NULL;
    }
    cases->varies[id] = id != OPT_NONE;
    cli_axis *axis = &cases->axes[cases->axis_count++];
    *axis = (cli_axis){.id = id, .column = NO_COLUMN, .imaginary_column = NO_COLUMN};
    return axis;
}

/* A column's name as that of an option: "Bulk_Mach" is bulk-mach. */
static void option_name(const cli_file *file, size_t column, char name[WORD_SIZE])
{
    char words[WORD_SIZE];
    cli_split_words(cli_column_name(file, column), words);
    cli_item(words, '|', 0, name);
    for (char *space = NULL; (space = strchr(name, ' ')) != NULL;) {
        *space = '-';
    }
}

static cli_option_id option_of(const char *name)
{
    static const struct {
        const char *names;
        cli_option_id id;
    } aliases[] = {{"f|freq|hz|f-hz|freq-hz|frequency-hz", OPT_FREQUENCY},
                   {"z", OPT_IMPEDANCE},
                   {"mach-number", OPT_MACH},
                   {"re|reynolds-number", OPT_REYNOLDS}};
    for (size_t i = 0; i < COUNT_OF(aliases); i++) {
        if (cli_choice_index(aliases[i].names, name) >= 0) {
            return aliases[i].id;
        }
    }
    return cli_find_option(name);
}

/* The option whose name, followed by a unit, is this one; else OPT_NONE. */
static cli_option_id option_with_unit(const char *name)
{
    static const char units[] = "hz|khz|rad-s|m|cm|mm|um|in|inch|ft|k|c|f|degc|deg-c|degf|deg-f|"
                                "pa|hpa|kpa|bar|mbar|atm|psi|db|pa-s|rayl|rayls";
    for (const char *dash = name; (dash = strchr(dash, '-')) != NULL; dash++) {
        char stem[WORD_SIZE];
        snprintf(stem, sizeof stem, "%.*s", (int)(dash - name), name);
        if (option_of(stem) != OPT_NONE && cli_choice_index(units, dash + 1) >= 0) {
            return option_of(stem);
        }
    }
    return OPT_NONE;
}

/* A column that is meant as an option and is not used would give wrong results quietly. */
static bool add_label(cli_job *job, cli_cases *cases, size_t column, const char *name)
{
    const char *header = lnse_table_column_name(cases->file.table, column);
    const cli_option_id named = option_with_unit(name);
    NEED(named == OPT_NONE || !can_vary(job, named) || cli_has(job, named) ||
         cases->varies[named] ||
         FAIL(OUTCOME_INVALID,
              "--cases: column '%.100s' has a unit, which is not converted; name it '%s', and give "
              "its values as --%s takes them",
              header, cli_options[named].name, cli_options[named].name));
    char first_word[WORD_SIZE];
    cli_item(name, '-', 0, first_word);
    cli_suggestion suggestion = {.word = name};
    for (cli_option_id id = OPT_NONE + 1; id < OPT_COUNT; id++) {
        if (can_vary(job, id)) {
            cli_consider(&suggestion, cli_options[id].name);
        }
    }
    const cli_option_id first = option_of(first_word);
    const bool is_taken = first != OPT_NONE && (cli_options[first].group != GROUP_OWN ||
                                                cli_find_own_option(job->command, first) != NULL);
    const char *meant = is_taken ? cli_options[first].name : suggestion.best;
    if (meant != NULL) {
        cli_warn(job, OUTCOME_OK,
                 "--cases: column '%.100s' sets nothing and is only copied; to set --%s, "
                 "name it so, with no unit",
                 header, meant);
    } else {
        cli_note(job, "--cases: column '%.100s' is no option, so it is only copied", header);
    }
    cli_axis *axis = add_axis(job, cases, OPT_NONE);
    NEED(axis != NULL);
    axis->column = column;
    return true;
}

/* M is the Mach number beside a column m, and the order beside a column mach. */
static bool read_capital_m(cli_job *job, const cli_file *file, cli_option_id *id)
{
    for (size_t column = 0; column < file->columns; column++) {
        const char *name = lnse_table_column_name(file->table, column);
        if (strcmp(name, "m") == 0 || strcasecmp(name, "mach") == 0) {
            *id = strcmp(name, "m") == 0 ? OPT_MACH : OPT_M;
            return true;
        }
    }
    return FAIL(OUTCOME_INVALID, "--cases: column 'M' could be mach or m; name it one of those");
}

static bool add_column(cli_job *job, cli_cases *cases, size_t column)
{
    const char *header = lnse_table_column_name(cases->file.table, column);
    char name[WORD_SIZE];
    option_name(&cases->file, column, name);
    NEED(*header != '\0' || FAIL(OUTCOME_INVALID,
                                 "--cases: column %zu has no name; the header must name "
                                 "an option for each, such as mach",
                                 column + 1));
    cli_option_id id = option_of(name);
    NEED(strcmp(header, "M") != 0 || read_capital_m(job, &cases->file, &id));
    bool is_imaginary = false;
    if (id == OPT_NONE && (cli_ends_with(name, "-re") || cli_ends_with(name, "-im"))) {
        char stem[WORD_SIZE];
        snprintf(stem, sizeof stem, "%.*s", (int)strlen(name) - 3, name);
        id = takes_complex(option_of(stem)) ? option_of(stem) : OPT_NONE;
        is_imaginary = cli_ends_with(name, "-im");
    }
    if (id == OPT_NONE || !can_vary(job, id)) {
        return add_label(job, cases, column, name);
    }
    NEED(!cli_has(job, id) || FAIL(OUTCOME_MISUSE, "--%s is both an option and a column of --cases",
                                   cli_options[id].name));
    cli_axis *axis = cases->axes;
    while (axis < cases->axes + cases->axis_count && axis->id != id) {
        axis++;
    }
    NEED(cases->varies[id] || add_axis(job, cases, id) != NULL);
    size_t *place = is_imaginary ? &axis->imaginary_column : &axis->column;
    NEED(*place == NO_COLUMN ||
         FAIL(OUTCOME_INVALID, "--cases: two columns give --%s", cli_options[id].name));
    *place = column;
    return true;
}

static bool add_columns(cli_job *job, cli_cases *cases)
{
    const size_t first = cases->axis_count;
    for (size_t column = 0; column < cases->file.columns; column++) {
        NEED(cases->file.is_used[column] || add_column(job, cases, column));
    }
    for (cli_axis *axis = cases->axes + first; axis < cases->axes + cases->axis_count; axis++) {
        axis->range.count = cases->file.rows;
        NEED(axis->column != NO_COLUMN ||
             FAIL(OUTCOME_INVALID, "--cases: --%s has an imaginary part and no real one",
                  cli_options[axis->id].name));
    }
    return true;
}

/* A mistyped item of a list is bad input, where a value that the library refuses is a failed case.
 */
static bool add_range(cli_job *job, cli_cases *cases, cli_option_id id)
{
    cli_axis *axis = add_axis(job, cases, id);
    NEED(axis != NULL && cli_read_range(job, id, &axis->range));
    const char *text = cli_text(job, id);
    for (size_t i = 0; axis->range.list != NULL && i < axis->range.count; i++) {
        char item[WORD_SIZE];
        cli_item(text, ',', i, item);
        const bool is_valid = cli_set_text(job, id, item);
        job->settings[id].text = text;
        NEED(is_valid);
    }
    return true;
}

/* In the order in which they were typed. */
static bool read_ranges(cli_job *job, cli_cases *cases)
{
    for (int place = 1; place <= OPT_COUNT; place++) {
        for (cli_option_id id = OPT_NONE + 1; id < OPT_COUNT; id++) {
            const char *marks = is_numeric(id)                        ? ":,"
                                : cli_options[id].type == TYPE_CHOICE ? ","
                                                                      : "";
            if (job->places[id] == place && can_vary(job, id) &&
                strpbrk(cli_text(job, id), marks) != NULL) {
                NEED(add_range(job, cases, id));
            }
        }
    }
    return true;
}

/* A frequency has one column unless some case needs two. */
static bool needs_two_columns(const cli_cases *cases, const cli_axis *axis)
{
    bool is_complex = takes_complex(axis->id);
    if (axis->id == OPT_OMEGA || axis->id == OPT_FREQUENCY) {
        is_complex = false;
        for (size_t i = 0; i < axis->range.count && !is_complex; i++) {
            is_complex = fabs(cimag(cli_axis_number(cases, axis, i * axis->stride))) > 0.0;
        }
    }
    return is_complex;
}

bool cli_read_cases(cli_job *job, cli_cases *cases)
{
    *cases = (cli_cases){.count = 1};
    NEED(!cli_has(job, OPT_DECIMAL) || cli_set_text(job, OPT_DECIMAL, cli_text(job, OPT_DECIMAL)));
    NEED(read_ranges(job, cases) && cli_parse_settings(job, cases->varies));
    const size_t range_count = cases->axis_count;
    for (size_t i = range_count; i-- > 0;) {
        cases->axes[i].stride = cases->count;
        cases->count =
            cases->count > max_cases ? cases->count : cases->count * cases->axes[i].range.count;
    }
    NEED(!cli_has(job, OPT_CASES) ||
         (cli_open_file(job, OPT_CASES, &cases->file) && add_columns(job, cases)));
    for (size_t i = range_count; i < cases->axis_count; i++) {
        cases->axes[i].stride = cases->count;
    }
    if (cli_has(job, OPT_CASES) && cases->count <= max_cases) {
        cases->count *= cases->file.rows;
    }
    NEED(cases->count <= max_cases ||
         FAIL(OUTCOME_INVALID, "a sweep is limited to %zu cases", max_cases));
    for (size_t i = 0; i < cases->axis_count; i++) {
        cases->axes[i].is_complex = needs_two_columns(cases, &cases->axes[i]);
    }
    return cases->axis_count > 0 ||
           FAIL(OUTCOME_MISUSE, "nothing varies: give an option a range such as --mach 0:0.6:7, or "
                                "give --cases FILE");
}

bool cli_take_rows_as_cases(cli_job *job, cli_cases *cases)
{
    NEED(add_columns(job, cases));
    cases->count = cases->file.rows;
    for (size_t i = 0; i < cases->axis_count; i++) {
        cases->axes[i].stride = 1;
    }
    return true;
}

static size_t place_on(const cli_axis *axis, size_t index)
{
    return index / axis->stride % axis->range.count;
}

const char *cli_axis_text(const cli_cases *cases, const cli_axis *axis, size_t index,
                          char item[WORD_SIZE])
{
    if (axis->column != NO_COLUMN) {
        return lnse_table_cell(cases->file.table, place_on(axis, index), axis->column);
    }
    item[0] = '\0';
    if (axis->range.list != NULL) {
        cli_item(axis->range.list, ',', place_on(axis, index), item);
    }
    return item;
}

lnse_complex cli_axis_number(const cli_cases *cases, const cli_axis *axis, size_t index)
{
    const size_t place = place_on(axis, index);
    char item[WORD_SIZE];
    const char *text = cli_axis_text(cases, axis, index, item);
    lnse_complex parts[2] = {NAN, NAN};
    if (!is_numeric(axis->id)) {
        return NAN;
    }
    if (strcasecmp(text, "inf") == 0 ||
        (cli_options[axis->id].type == TYPE_IMPEDANCE && strcasecmp(text, "hard") == 0)) {
        return INFINITY;
    }
    if (axis->column == NO_COLUMN) {
        return cli_range_value(&axis->range, place);
    }
    lnse_table_number(cases->file.table, place, axis->column, &parts[0], NULL);
    if (axis->imaginary_column == NO_COLUMN) {
        return parts[0];
    }
    lnse_table_number(cases->file.table, place, axis->imaginary_column, &parts[1], NULL);
    const bool are_real =
        cimag(parts[0]) == 0.0 && cimag(parts[1]) == 0.0 && !isnan(creal(parts[1]));
    return are_real ? cli_complex(creal(parts[0]), creal(parts[1])) : NAN;
}

static bool apply_axis(cli_job *job, const cli_cases *cases, const cli_axis *axis, size_t index)
{
    char item[WORD_SIZE];
    const char *text = cli_axis_text(cases, axis, index, item);
    if (axis->column != NO_COLUMN && *text == '\0') {
        cli_unset(job, axis->id);
        return true;
    }
    if (!is_numeric(axis->id)) {
        return cli_set_text(job, axis->id, text);
    }
    const lnse_complex number = cli_axis_number(cases, axis, index);
    if (!isnan(creal(number))) {
        return cli_set_number(job, axis->id, number);
    }
    const size_t parts[] = {axis->column, axis->imaginary_column};
    for (size_t i = 0; i < COUNT_OF(parts) && parts[i] != NO_COLUMN; i++) {
        lnse_complex part = 0.0;
        CALL(lnse_table_number(cases->file.table, place_on(axis, index), parts[i], &part,
                               job->report));
    }
    return FAIL(OUTCOME_INVALID, "line %zu of --cases: the two parts of %s are not both real",
                lnse_table_line(cases->file.table, place_on(axis, index)),
                cli_options[axis->id].name);
}

/* Whether an empty cell has let a default of the physics step in. */
static bool hides_a_default(const cli_job *job, cli_option_id id)
{
    switch (id) {
    case OPT_M:
    case OPT_TEMPERATURE:
    case OPT_PRESSURE:
        return !cli_has(job, id);
    case OPT_IMPEDANCE:
    case OPT_RESISTANCE:
    case OPT_LINER:
        return !cli_has_liner(job, LNSE_WALL_OUTER);
    default:
        return false;
    }
}

bool cli_apply_case(cli_job *job, const cli_cases *cases, size_t index)
{
    bool done = true;
    job->is_case = true;
    for (size_t i = 0; i < cases->axis_count; i++) {
        const cli_axis *axis = &cases->axes[i];
        if (axis->id != OPT_NONE && !apply_axis(job, cases, axis, index)) {
            cli_unset(job, axis->id);
            job->settings[axis->id].text = "";
            done = false;
        }
    }
    for (size_t i = 0; done && i < cases->axis_count; i++) {
        const cli_axis *axis = &cases->axes[i];
        /* The rows of one sweep share their units. */
        NEED((axis->id != OPT_RADIUS && axis->id != OPT_HEIGHT) || cli_is_si(job) ||
             FAIL(OUTCOME_INVALID, "line %zu of --cases: the cell of %s is empty",
                  lnse_table_line(cases->file.table, place_on(axis, index)),
                  cli_options[axis->id].name));
    }
    return done;
}

void cli_tell_of_empty_cells(cli_job *job, const cli_cases *cases)
{
    for (const cli_axis *axis = cases->axes; axis < cases->axes + cases->axis_count; axis++) {
        if (hides_a_default(job, axis->id)) {
            cli_advise(job, "%sthe cell of %s is empty, so the option is left out",
                       job->message[0] != '\0' ? "; " : "", cli_options[axis->id].name);
        }
    }
}

#include "columns.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

/* Of the values or columns that a message lists. */
enum { MOST_LISTED = 8 };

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

void cli_close_file(cli_file *file)
{
    lnse_table_destroy(file->table);
    free(file->kept);
}

static size_t table_row(const cli_file *file, size_t row)
{
    return file->kept != NULL ? file->kept[row] : row;
}

const char *cli_cell_text(const cli_file *file, size_t row, size_t column)
{
    return lnse_table_cell(file->table, table_row(file, row), column);
}

size_t cli_line(const cli_file *file, size_t row)
{
    return lnse_table_line(file->table, table_row(file, row));
}

double cli_cell_real(const cli_file *file, size_t row, size_t column)
{
    lnse_complex value = NAN;
    lnse_table_number(file->table, table_row(file, row), column, &value, NULL);
    return cimag(value) == 0.0 ? creal(value) : NAN;
}

bool cli_read_cell(cli_job *job, const cli_file *file, size_t row, size_t column, bool is_real,
                   lnse_complex *value)
{
    static const char gaps[] = "|-|--|nan|-nan|na|n/a|#n/a|null|nan+nani|nan+nanj|(nan+nanj)";
    const char *text = cli_cell_text(file, row, column);
    char label[WORD_SIZE];
    if (lnse_table_number(file->table, table_row(file, row), column, value, NULL) == LNSE_OK) {
        return !is_real || cimag(*value) == 0.0 ||
               FAIL(OUTCOME_INVALID,
                    "%.300s: line %zu, %s: \"%.48s\" is complex, where a real number is needed",
                    file->path, cli_line(file, row), cli_column_label(file, column, label), text);
    }
    if (cli_choice_index(gaps, text) >= 0) {
        *value = NAN;
        return true;
    }
    if (cli_choice_index("inf|+inf|-inf|infinity|-infinity", text) >= 0) {
        *value = *text == '-' ? -INFINITY : INFINITY;
        return true;
    }
    return cli_check_table(
        job, file,
        lnse_table_number(file->table, table_row(file, row), column, value, job->report));
}

static bool has_value(const cli_file *file, size_t row, size_t column, const char *text,
                      double number)
{
    return strcasecmp(cli_cell_text(file, row, column), text) == 0 ||
           cli_cell_real(file, row, column) == number;
}

static bool are_alike(const cli_file *file, size_t row, size_t other, size_t column)
{
    return has_value(file, row, column, cli_cell_text(file, other, column),
                     cli_cell_real(file, other, column));
}

bool cli_column_varies(const cli_file *file, size_t column)
{
    size_t row = 1;
    while (row < file->rows && are_alike(file, row, 0, column)) {
        row++;
    }
    return row < file->rows;
}

void cli_advise_rows(cli_job *job, const cli_file *file, size_t column, cli_option_id id)
{
    size_t firsts[MOST_LISTED + 1];
    size_t count = 0;
    cli_advise(job, "; give --%s '%.100s=VALUE', with one of", cli_options[id].name,
               cli_column_name(file, column));
    for (size_t row = 0; row < file->rows && count <= MOST_LISTED; row++) {
        size_t i = 0;
        while (i < count && !are_alike(file, row, firsts[i], column)) {
            i++;
        }
        if (i == count) {
            cli_advise(job, "%s '%.48s'", count > 0 ? "," : "",
                       count < MOST_LISTED ? cli_cell_text(file, row, column) : "...");
            firsts[count++] = row;
        }
    }
}

bool cli_read_assignment(cli_job *job, cli_option_id id, size_t index, char name[WORD_SIZE],
                         char value[WORD_SIZE])
{
    char item[WORD_SIZE];
    NEED((cli_item(cli_text(job, id), ',', index, item) && strchr(item, '=') != NULL) ||
         FAIL(OUTCOME_INVALID, "--%s: '%.200s' is not %s", cli_options[id].name, cli_text(job, id),
              cli_options[id].argument));
    cli_item(item, '=', 0, name);
    cli_item(strchr(item, '=') + 1, ',', 0, value);
    return true;
}

static bool keep_rows(cli_job *job, cli_file *file, cli_option_id id, size_t column,
                      const char *value)
{
    size_t *kept = cli_allocate(job, file->rows, sizeof *kept);
    size_t count = 0;
    double number = NAN;
    NEED(kept != NULL);
    cli_parse_real(value, &number);
    for (size_t row = 0; row < file->rows; row++) {
        if (has_value(file, row, column, value, number)) {
            kept[count++] = table_row(file, row);
        }
    }
    if (count == 0) {
        free(kept);
        cli_record_failure(job, OUTCOME_INVALID, "%.300s: no row has '%s'", file->path, value);
        cli_advise_rows(job, file, column, id);
        return false;
    }
    free(file->kept);
    file->kept = kept;
    file->rows = count;
    return true;
}

bool cli_choose_rows(cli_job *job, cli_file *file, cli_option_id id)
{
    for (size_t i = 0; cli_has(job, id) && i < cli_item_count(cli_text(job, id), ','); i++) {
        char name[WORD_SIZE];
        char value[WORD_SIZE];
        size_t column = 0;
        NEED(cli_read_assignment(job, id, i, name, value));
        NEED(cli_check_table(job, file,
                             lnse_table_find_column(file->table, name, &column, job->report)));
        NEED(keep_rows(job, file, id, column, value));
    }
    return true;
}

const char *cli_column_name(const cli_file *file, size_t column)
{
    return column < file->columns ? lnse_table_column_name(file->table, column) : "";
}

bool cli_column_mentions(const cli_file *file, size_t column, const char *list)
{
    char words[WORD_SIZE];
    cli_split_words(cli_column_name(file, column), words);
    return cli_has_words(words, list);
}

bool cli_column_spells(const cli_file *file, size_t column, size_t count, const char *const texts[])
{
    size_t i = 0;
    while (i < count && strstr(cli_column_name(file, column), texts[i]) == NULL) {
        i++;
    }
    return i < count;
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
    const char *name = cli_column_name(file, column);
    if (*name != '\0') {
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

void cli_remark_on_unused(cli_job *job, const cli_file *file, const char *telling, cli_option_id id)
{
    char list[MESSAGE_SIZE] = "";
    size_t count = 0;
    for (size_t column = 0; column < file->columns; column++) {
        char label[WORD_SIZE];
        if (file->is_used[column]) {
            continue;
        }
        cli_column_label(file, column, label);
        if (cli_column_mentions(file, column, telling) && cli_column_varies(file, column)) {
            cli_warn(job, OUTCOME_OK,
                     "%.300s: %s is not used, and could change the result; see --%s", file->path,
                     label, cli_options[id].name);
        } else if (count++ <= MOST_LISTED) {
            snprintf(list + strlen(list), sizeof list - strlen(list), "%s%.60s",
                     count > 1 ? ", " : "", count <= MOST_LISTED ? label : "...");
        }
    }
    if (count > 0) {
        cli_note(job, "%.300s: not using %.600s", file->path, list);
    }
}

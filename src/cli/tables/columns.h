/* An input file: its rows, its cells, and the columns that options choose. */
#ifndef CLI_COLUMNS_H
#define CLI_COLUMNS_H

#include "cli/core/job.h"
#include "heading.h"

#define NO_COLUMN ((size_t)-1)

enum { MAX_FILE_COLUMNS = 1000 }; /* The limit of lnse_table_read. */

/* A file that an option names. */
typedef struct cli_file {
    cli_option_id option;
    const char *path;
    lnse_table *table;
    size_t rows, columns;
    size_t *kept; /* The table's row for each of `rows`; NULL until some are left out. */
    bool is_used[MAX_FILE_COLUMNS];
    bool has_checked_phases;
} cli_file;

/* The caller closes the file, even on failure. */
bool cli_open_file(cli_job *job, cli_option_id option, cli_file *file);
void cli_close_file(cli_file *file);

static inline bool cli_is_liner_file(const cli_file *file)
{
    return file->option == OPT_LINER || file->option == OPT_INNER_LINER;
}

/* Like cli_check, and names the file. */
bool cli_check_file(cli_job *job, const cli_file *file, lnse_status status);

/* The same for a call of lnse/table.h, whose own message names the file. */
bool cli_check_table(cli_job *job, const cli_file *file, lnse_status status);

/* Keeps the rows that an option picks as COLUMN=VALUE[,...], or all if it is not given. */
bool cli_choose_rows(cli_job *job, cli_file *file, cli_option_id id);

const char *cli_cell_text(const cli_file *file, size_t row, size_t column);
size_t cli_line(const cli_file *file, size_t row);

/* A cell's real number, or NaN if it holds anything else. */
double cli_cell_real(const cli_file *file, size_t row, size_t column);

/* A cell that may also be infinite, or a gap: empty, NaN or n/a, which give NaN. */
bool cli_read_cell(cli_job *job, const cli_file *file, size_t row, size_t column, bool is_real,
                   lnse_complex *value);

/* Whether a column has more than one value. */
bool cli_column_varies(const cli_file *file, size_t column);

const char *cli_column_name(const cli_file *file, size_t column);

/* Whether any of a list is among the words of a column's name. */
bool cli_column_mentions(const cli_file *file, size_t column, const char *list);

/* Whether a name holds any of `count` texts, sign for sign. */
bool cli_column_spells(const cli_file *file, size_t column, size_t count,
                       const char *const texts[]);

/* A column for messages: its name in quotes, or its number. */
const char *cli_column_label(const cli_file *file, size_t column, char label[WORD_SIZE]);

/* The columns that an option lists, from `least` to `most` of them; the rest are NO_COLUMN. */
bool cli_listed_columns(cli_job *job, const cli_file *file, cli_option_id id, size_t least,
                        size_t most, size_t columns[]);

/* Item `index` of an option's list of NAME=VALUE. */
bool cli_read_assignment(cli_job *job, cli_option_id id, size_t index, char name[WORD_SIZE],
                         char value[WORD_SIZE]);

/* Fails with the file's columns, and the option that chooses among them. */
bool cli_ask_for_columns(cli_job *job, const cli_file *file, cli_option_id id);

/* Adds to a failure the option that chooses rows, and the values of a column to choose from. */
void cli_advise_rows(cli_job *job, const cli_file *file, size_t column, cli_option_id id);

/* Notes the columns that are not used, and warns of each that mentions any of `telling`, which
 * may be NULL. `id` is the option that would choose it. */
void cli_remark_on_unused(cli_job *job, const cli_file *file, const char *telling,
                          cli_option_id id);

#endif

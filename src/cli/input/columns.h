/* Choosing the columns of an input file, and reading their units from its header. */
#ifndef CLI_COLUMNS_H
#define CLI_COLUMNS_H

#include "cli/core/job.h"

#define NO_COLUMN ((size_t)-1)

/* A file that an option names. */
typedef struct cli_file {
    cli_option_id option;
    const char *path;
    lnse_table *table;
    size_t rows, columns;
} cli_file;

/* The caller destroys `file->table`, even on failure. */
bool cli_open_file(cli_job *job, cli_option_id option, cli_file *file);

/* Like cli_check, and names the file. */
bool cli_check_file(cli_job *job, const cli_file *file, lnse_status status);

/* The same for a call of lnse/table.h, whose own message names the file. */
bool cli_check_table(cli_job *job, const cli_file *file, lnse_status status);

/* A column's name in lower case, as words of letters, digits, + and -, each between spaces:
 * "<U>_f [m/s]" is " u f m s ". */
void cli_column_words(const cli_file *file, size_t column, char words[WORD_SIZE]);

/* Whether any of "a|b|c" is among the words of a column's name. */
bool cli_column_mentions(const cli_file *file, size_t column, const char *choices);

/* The same, with - and * as spaces: "Pa*s m-1" has "pa s". */
bool cli_column_has_unit(const cli_file *file, size_t column, const char *choices);

/* The only column whose name, less the words of `ignored`, is among `names`; else NO_COLUMN. */
size_t cli_column_named(const cli_file *file, const char *names, const char *ignored);

/* The only column that mentions any of `choices`; else NO_COLUMN. */
size_t cli_column_mentioning(const cli_file *file, const char *choices);

/* The columns that an option lists, from `least` to `most` of them; the rest are NO_COLUMN. */
bool cli_listed_columns(cli_job *job, const cli_file *file, cli_option_id id, size_t least,
                        size_t most, size_t columns[]);

/* Fails with the file's columns, and the option that chooses among them. */
bool cli_ask_for_columns(cli_job *job, const cli_file *file, cli_option_id id);

/* A column for messages: its name in quotes, or its number. */
const char *cli_column_label(const cli_file *file, size_t column, char label[WORD_SIZE]);

/* Complex numbers from a column of real parts and one of imaginary parts, or from the first alone
 * if the second is NO_COLUMN. */
bool cli_read_complexes(cli_job *job, const cli_file *file, size_t re, size_t im,
                        lnse_complex values[]);

/* The column whose name says that it holds frequencies, or NO_COLUMN. */
size_t cli_frequency_column(const cli_file *file);

/* A column of frequencies, converted to the job's unit. */
bool cli_read_frequencies(cli_job *job, const cli_file *file, size_t column, double values[]);

#endif

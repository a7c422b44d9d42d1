/* The rule for every table: a column's quantity and unit are recognised from its name, or chosen by
 * an option, or the file is refused. A reader describes each quantity as a cli_quantity, finds its
 * column, reads it, and ends with cli_remark_on_unused. complex_columns.h does so for pairs. */
#ifndef CLI_QUANTITIES_H
#define CLI_QUANTITIES_H

#include "columns.h"

extern const cli_quantity cli_frequency, cli_temperature;
extern const cli_unit cli_length_units[];

cli_heading cli_column_heading(const cli_file *file, size_t column, const cli_quantity *quantity);

/* How surely a column holds a real quantity. */
cli_certainty cli_column_certainty(const cli_file *file, size_t column,
                                   const cli_quantity *quantity);

/* Sets `column` to the unused one that most surely holds a real quantity, and marks it used, or to
 * NO_COLUMN if there is none. Two that are as sure are refused, with `id` as the remedy. */
bool cli_find_column(cli_job *job, cli_file *file, const cli_quantity *quantity, cli_option_id id,
                     size_t *column);

/* For a file whose columns no option chooses: the first unused column that is named as a real
 * quantity, which is marked used, or NO_COLUMN. */
size_t cli_take_column(cli_file *file, const cli_quantity *quantity);

/* Refuses such a file if a column is left that is no label. `expected` lists what it may have. */
bool cli_refuse_unused(cli_job *job, const cli_file *file, const char *expected);

/* Warns of a name such as "Z x1000". cli_choose_unit does so, unless an option gives the unit. */
void cli_doubt_factor(cli_job *job, const cli_file *file, size_t column);

/* The unit that option `id` names among `units`, else the `stated` one, which may be NULL. Warns
 * if the two differ, and refuses a stated one that cannot be converted. `id` may be OPT_NONE. */
bool cli_choose_unit(cli_job *job, const cli_file *file, size_t column, const cli_unit units[],
                     const cli_unit *stated, cli_option_id id, const cli_unit **unit);

/* Refuses a column with a unit in a case without any. */
bool cli_require_si(cli_job *job, const cli_file *file, size_t column, const cli_unit *unit);

/* A column's finite numbers, as they stand. */
bool cli_read_column(cli_job *job, const cli_file *file, size_t column, double values[]);

/* A column of frequencies, or of lengths, in the job's unit. */
bool cli_read_frequencies(cli_job *job, const cli_file *file, size_t column, double values[]);
bool cli_read_lengths(cli_job *job, const cli_file *file, size_t column, cli_option_id unit_option,
                      double values[]);

/* Warns of unused columns of Mach number, temperature or time convention that are not the case's,
 * or that differ from row to row. `rows_option` chooses among the rows. */
void cli_check_conditions(cli_job *job, const cli_file *file, cli_option_id rows_option);

#endif

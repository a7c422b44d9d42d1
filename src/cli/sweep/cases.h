/* The cases of a sweep: each row of --cases, with every combination of the options' ranges. */
#ifndef CLI_CASES_H
#define CLI_CASES_H

#include "cli/tables/columns.h"

enum { MAX_AXES = 40 };

/* Something that differs between cases. */
typedef struct cli_axis {
    cli_option_id id; /* OPT_NONE for a column that is only copied. */
    bool is_complex;
    size_t column, imaginary_column; /* Of the file, or NO_COLUMN. */
    cli_range range;
    size_t stride; /* The cases between one of its values and the next. */
} cli_axis;

typedef struct cli_cases {
    cli_file file; /* Its table is NULL without --cases. */
    size_t count;
    size_t axis_count;
    cli_axis axes[MAX_AXES];
    bool varies[OPT_COUNT];
} cli_cases;

/* Reads the ranges and the file, and parses the settings that stay fixed. The caller destroys
 * `cases->file.table`, even on failure. */
bool cli_read_cases(cli_job *job, cli_cases *cases);

/* Makes a case of each row of `cases->file`, which is open, from the columns that are not used yet.
 * The rest of `cases` starts as zeros. */
bool cli_take_rows_as_cases(cli_job *job, cli_cases *cases);

/* The text of a list's item or of a file's cell, which `item` may hold. */
const char *cli_axis_text(const cli_cases *cases, const cli_axis *axis, size_t index,
                          char item[WORD_SIZE]);

/* The number on an axis in case `index`; NaN if it is not one. */
lnse_complex cli_axis_number(const cli_cases *cases, const cli_axis *axis, size_t index);

/* Gives a job the settings of case `index`. After a failure, all the good ones are still set. */
bool cli_apply_case(cli_job *job, const cli_cases *cases, size_t index);

/* Adds to a case's message each empty cell that lets a default of the physics step in. */
void cli_tell_of_empty_cells(cli_job *job, const cli_cases *cases);

#endif

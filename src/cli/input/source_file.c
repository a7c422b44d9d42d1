#include "source_file.h"

#include "cli/tables/quantities.h"

#include <math.h>
#include <stdlib.h>

/* Far above any order that can be cut on. */
static const double HIGHEST_ORDER = 1e6;

static int by_mode(const void *one, const void *other)
{
    const cli_source_row *a = one;
    const cli_source_row *b = other;
    return a->m != b->m ? (a->m > b->m) - (a->m < b->m)
                        : (a->order > b->order) - (a->order < b->order);
}

static bool read_whole(cli_job *job, const cli_file *file, size_t row, size_t column, double least,
                       double *value)
{
    lnse_complex number = NAN;
    lnse_table_number(file->table, row, column, &number, NULL);
    *value = creal(number);
    return (number == floor(*value) && *value >= least && *value <= HIGHEST_ORDER) ||
           FAIL(OUTCOME_INVALID, "%.300s: line %zu: \"%.48s\" is not a whole number from %g to %g",
                file->path, lnse_table_line(file->table, row),
                lnse_table_cell(file->table, row, column), least, HIGHEST_ORDER);
}

static bool read_rows(cli_job *job, cli_file *file, cli_source_table *source)
{
    const bool has_width = cli_has(job, OPT_WIDTH);
    const size_t order = cli_column_named(file, "order", "");
    const size_t m = cli_column_named(file, has_width ? "n" : "m", "");
    const size_t values = cli_column_named(file, "amplitude|power", "");
    source->has_m = m != NO_COLUMN;
    source->has_amplitudes = cli_column_named(file, "amplitude", "") != NO_COLUMN;
    NEED((order != NO_COLUMN && values != NO_COLUMN && file->columns == 2U + source->has_m) ||
         FAIL(OUTCOME_INVALID,
              "%.300s: its columns must be order, optionally m, and amplitude or power",
              file->path));
    NEED((source->rows = cli_allocate(job, file->rows, sizeof *source->rows)) != NULL);
    for (size_t i = 0; i < file->rows; i++) {
        cli_source_row *row = &source->rows[source->count++];
        double number = 0.0;
        NEED(read_whole(job, file, i, order, 0.0, &number));
        row->order = (size_t)number;
        NEED(!source->has_m ||
             read_whole(job, file, i, m, has_width ? 0.0 : -HIGHEST_ORDER, &row->m));
        row->m *= PI / cli_real(job, OPT_WIDTH, PI);
        CALL(lnse_table_number(file->table, i, values, &row->value, job->report));
    }
    return true;
}

static bool check_rows(cli_job *job, const cli_file *file, cli_source_table *source)
{
    bool has_sound = false;
    qsort(source->rows, source->count, sizeof *source->rows, by_mode);
    for (size_t i = 0; i < source->count; i++) {
        const cli_source_row *row = &source->rows[i];
        NEED(i == 0 || by_mode(row - 1, row) != 0 ||
             FAIL(OUTCOME_INVALID, "%.300s: two rows give the same mode, of order %zu", file->path,
                  row->order));
        has_sound = has_sound || row->value != 0.0;
    }
    return has_sound || FAIL(OUTCOME_INVALID, "%.300s: every mode is silent", file->path);
}

bool cli_read_source_file(cli_job *job, cli_source_table *source)
{
    cli_file file;
    const bool done = cli_open_file(job, OPT_SOURCE, &file) && read_rows(job, &file, source) &&
                      check_rows(job, &file, source);
    cli_close_file(&file);
    return done;
}

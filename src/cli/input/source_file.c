#include "source_file.h"

#include "cli/tables/complex_columns.h"

#include <math.h>
#include <stdlib.h>

/* Far above any order that can be cut on. */
static const double HIGHEST_ORDER = 1e6;

static const cli_unit power_units[] = {{"mw", "mW", 1e-3, 0.0},
                                       {"kw", "kW", 1e3, 0.0},
                                       {"uw", "uW", 1e-6, 0.0},
                                       {"watts|watt|w", "W", 1.0, 0.0},
                                       {0}};

static const cli_quantity order_quantity = {
    .noun = "order", .names = "order", .qualifiers = "radial"};
static const cli_quantity m_quantity = {.noun = "m", .names = "azimuthal order|m"};
static const cli_quantity n_quantity = {.noun = "n", .names = "spanwise order|n"};
static const cli_quantity power_quantity = {
    .noun = "power", .names = "power", .qualifiers = "sound", .units = power_units};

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
    *value = cli_cell_real(file, row, column);
    return (*value == floor(*value) && *value >= least && *value <= HIGHEST_ORDER) ||
           FAIL(OUTCOME_INVALID, "%.300s: line %zu: \"%.48s\" is not a whole number from %g to %g",
                file->path, cli_line(file, row), cli_cell_text(file, row, column), least,
                HIGHEST_ORDER);
}

static bool read_powers(cli_job *job, const cli_file *file, size_t column, lnse_complex values[])
{
    const cli_unit *unit = cli_column_heading(file, column, &power_quantity).unit;
    NEED(cli_choose_unit(job, file, column, power_units, unit, OPT_NONE, &unit));
    NEED(cli_require_si(job, file, column, unit));
    for (size_t row = 0; row < file->rows; row++) {
        NEED(cli_read_cell(job, file, row, column, true, &values[row]));
        NEED(!(creal(values[row]) < 0.0) ||
             FAIL(OUTCOME_INVALID, "%.300s: line %zu: the power is negative", file->path,
                  cli_line(file, row)));
        values[row] *= unit != NULL ? unit->size : 1.0;
    }
    return true;
}

static bool read_amplitudes(cli_job *job, cli_file *file, const cli_complex_columns *columns,
                            lnse_complex values[])
{
    const cli_unit *unit = cli_complex_unit(file, &cli_pressure, columns);
    const bool is_rms = cli_column_mentions(file, columns->first, "rms|prms|db") ||
                        (columns->form == PART_LEVEL && unit == NULL);
    NEED(cli_check_convention(job, file) && cli_require_si(job, file, columns->first, unit) &&
         cli_read_pressures(job, file, columns, values));
    for (size_t row = 0; is_rms && row < file->rows; row++) {
        values[row] *= sqrt(2.0);
    }
    return true;
}

static bool read_values(cli_job *job, cli_file *file, cli_source_table *source,
                        lnse_complex values[])
{
    cli_quantity amplitude = cli_pressure;
    amplitude.names = "amplitude|pressure|prms|p";
    amplitude.weak_names = NULL;
    const size_t power = cli_take_column(file, &power_quantity);
    const cli_complex_columns pressure = cli_find_complex(file, &amplitude, 0, NULL);
    source->has_amplitudes = power == NO_COLUMN && pressure.certainty > 0;
    return source->has_amplitudes ? read_amplitudes(job, file, &pressure, values)
                                  : power == NO_COLUMN || read_powers(job, file, power, values);
}

static bool read_rows(cli_job *job, cli_file *file, cli_source_table *source, lnse_complex values[])
{
    const bool has_width = cli_has(job, OPT_WIDTH);
    const char *expected = has_width ? "n (spanwise), order, and amplitude or power"
                                     : "order, amplitude or power, and optionally m";
    const size_t m = cli_take_column(file, has_width ? &n_quantity : &m_quantity);
    const size_t order = cli_take_column(file, &order_quantity);
    /* Only in a plain channel is m a wavenumber, and so any number. */
    const bool is_whole = has_width || cli_choice(job, OPT_GEOMETRY) != LNSE_GEOMETRY_CHANNEL;
    source->has_m = m != NO_COLUMN;
    values[0] = NAN;
    NEED(read_values(job, file, source, values) && cli_refuse_unused(job, file, expected));
    NEED(order != NO_COLUMN ||
         FAIL(OUTCOME_INVALID, "%.300s: it needs the columns %s", file->path, expected));
    NEED((source->rows = cli_allocate(job, file->rows, sizeof *source->rows)) != NULL);
    for (size_t i = 0; i < file->rows; i++) {
        double numbers[2] = {0.0, source->has_m ? cli_cell_real(file, i, m) : 0.0};
        NEED(read_whole(job, file, i, order, 0.0, &numbers[0]));
        NEED(!source->has_m || (!is_whole && isfinite(numbers[1])) ||
             read_whole(job, file, i, m, has_width ? 0.0 : -HIGHEST_ORDER, &numbers[1]));
        NEED(isfinite(cabs(values[i])) ||
             FAIL(OUTCOME_INVALID, "%.300s: line %zu has no finite amplitude or power", file->path,
                  cli_line(file, i)));
        source->rows[source->count++] = (cli_source_row){
            numbers[1] * (PI / cli_real(job, OPT_WIDTH, PI)), (size_t)numbers[0], values[i]};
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
    lnse_complex *values =
        cli_open_file(job, OPT_SOURCE, &file) ? cli_allocate(job, file.rows, sizeof *values) : NULL;
    const bool done =
        values != NULL && read_rows(job, &file, source, values) && check_rows(job, &file, source);
    free(values);
    cli_close_file(&file);
    return done;
}

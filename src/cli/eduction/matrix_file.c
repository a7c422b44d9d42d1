#include "matrix_file.h"

#include "cli/tables/complex_columns.h"

#include <math.h>
#include <stdlib.h>

/* Far above any order that can be cut on. */
static const double HIGHEST_ORDER = 1000.0;

static const char EXPECTED[] = "in_direction, out_direction, s and optionally in_order and "
                               "out_order; or Rplus, Tplus, Rminus and Tminus";

/* Of the mode that enters, and of that which leaves. */
typedef struct entry_place {
    lnse_direction directions[2];
    size_t orders[2];
} entry_place;

typedef struct matrix_reader {
    cli_rig *rig;
    cli_file file;
    double *omegas;
    lnse_complex *values; /* Of one quantity. */
} matrix_reader;

static bool read_quantity(cli_job *job, matrix_reader *reader, const char *names, bool *is_found)
{
    const cli_quantity quantity = {.noun = "entry", .names = names};
    cli_file *file = &reader->file;
    const cli_complex_columns columns = cli_find_complex(file, &quantity, 0, NULL);
    char label[WORD_SIZE];
    *is_found = columns.certainty >= 2 * NAMED;
    for (size_t column = 0; !*is_found && column < file->columns; column++) {
        NEED(file->is_used[column] ||
             cli_column_heading(file, column, &quantity).certainty != NAMED ||
             FAIL(OUTCOME_INVALID, "%.300s: %s is not a whole complex value; it needs both parts",
                  file->path, cli_column_label(file, column, label)));
    }
    if (!*is_found) {
        return true;
    }
    NEED(!columns.is_ambiguous ||
         FAIL(OUTCOME_INVALID, "%.300s: another column holds the same entry as %s", file->path,
              cli_column_label(file, columns.first, label)));
    return cli_read_complexes(job, file, &columns, reader->values);
}

static bool add_entry(cli_job *job, matrix_reader *reader, size_t row, entry_place at)
{
    const lnse_complex value = reader->values[row];
    lnse_measurement *measurement = NULL;
    NEED(cli_measurement_at(job, reader->rig, reader->omegas[row], &measurement));
    if (measurement != NULL && (isnan(creal(value)) || isnan(cimag(value)))) {
        cli_warn(job, OUTCOME_OK, "%.300s: entries with an empty or NaN cell are left out",
                 reader->file.path);
        return true;
    }
    return measurement == NULL ||
           cli_check_file(job, &reader->file,
                          lnse_measurement_add_entry(
                              measurement, at.directions[0], at.orders[0], at.directions[1],
                              at.orders[1], (lnse_normalisation)cli_choice(job, OPT_NORMALISE),
                              value, job->report));
}

/* Authors differ on which entries S11 to S22 are, so those names are not taken. */
static bool read_plane_waves(cli_job *job, matrix_reader *reader, bool *has_any)
{
    static const char *const names[2][2] = {{"t plus|tplus", "r plus|rplus"},
                                            {"r minus|rminus", "t minus|tminus"}};
    static const lnse_direction directions[] = {LNSE_DIRECTION_DOWNSTREAM, LNSE_DIRECTION_UPSTREAM};
    for (size_t i = 0; i < 4; i++) {
        bool is_found = false;
        NEED(read_quantity(job, reader, names[i / 2][i % 2], &is_found));
        for (size_t row = 0; is_found && row < reader->file.rows; row++) {
            NEED(add_entry(job, reader, row,
                           (entry_place){{directions[i / 2], directions[i % 2]}, {0, 0}}));
        }
        *has_any = *has_any || is_found;
    }
    return true;
}

static size_t take_named(cli_file *file, const char *name)
{
    return cli_take_column(file, &(cli_quantity){.names = name});
}

static bool read_place(cli_job *job, const cli_file *file, size_t row, const size_t directions[2],
                       const size_t orders[2], entry_place *at)
{
    for (size_t i = 0; i < 2; i++) {
        const char *word = cli_cell_text(file, row, directions[i]);
        const int direction = cli_choice_index("downstream|upstream", word);
        const double order = orders[i] != NO_COLUMN ? cli_cell_real(file, row, orders[i]) : 0.0;
        NEED(direction >= 0 ||
             FAIL(OUTCOME_INVALID, "%.300s: line %zu: \"%.48s\" is not downstream or upstream",
                  file->path, cli_line(file, row), word));
        NEED((order == floor(order) && order >= 0.0 && order <= HIGHEST_ORDER) ||
             FAIL(OUTCOME_INVALID, "%.300s: line %zu: an order is not a whole number from 0 to %g",
                  file->path, cli_line(file, row), HIGHEST_ORDER));
        at->directions[i] = direction == 0 ? LNSE_DIRECTION_DOWNSTREAM : LNSE_DIRECTION_UPSTREAM;
        at->orders[i] = (size_t)order;
    }
    return true;
}

static bool read_entries(cli_job *job, matrix_reader *reader, bool *has_any)
{
    cli_file *file = &reader->file;
    const size_t directions[] = {take_named(file, "in direction"),
                                 take_named(file, "out direction")};
    const size_t orders[] = {take_named(file, "in order"), take_named(file, "out order")};
    if (directions[0] == NO_COLUMN || directions[1] == NO_COLUMN) {
        return read_plane_waves(job, reader, has_any);
    }
    NEED(read_quantity(job, reader, "s", has_any));
    for (size_t row = 0; *has_any && row < file->rows; row++) {
        entry_place at;
        NEED(read_place(job, file, row, directions, orders, &at) &&
             add_entry(job, reader, row, at));
    }
    return true;
}

/* Entries of another m would be fitted as if they were of this one. */
static bool check_m(cli_job *job, cli_file *file)
{
    const size_t column = take_named(file, "m");
    for (size_t row = 0; column != NO_COLUMN && row < file->rows; row++) {
        const double m = cli_cell_real(file, row, column);
        NEED(!isgreater(fabs(m - cli_m(job)), 1e-6 * fabs(m)) ||
             FAIL(OUTCOME_INVALID, "%.300s: line %zu has m = %g, but --m is %g", file->path,
                  cli_line(file, row), m, cli_m(job)));
    }
    return true;
}

static bool read_matrices(cli_job *job, matrix_reader *reader)
{
    cli_file *file = &reader->file;
    NEED(cli_open_file(job, OPT_SCATTERING, file) && cli_check_convention(job, file) &&
         cli_choose_rows(job, file, OPT_SCATTERING_ROWS));
    reader->omegas = cli_allocate(job, file->rows, sizeof *reader->omegas);
    reader->values = cli_allocate(job, file->rows, sizeof *reader->values);
    NEED(reader->omegas != NULL && reader->values != NULL);
    const size_t frequency = cli_take_column(file, &cli_frequency);
    for (size_t row = 0; row < file->rows; row++) {
        reader->omegas[row] = NAN;
    }
    NEED(frequency == NO_COLUMN || cli_read_frequencies(job, file, frequency, reader->omegas));
    bool has_any = false;
    cli_check_conditions(job, file, OPT_SCATTERING_ROWS);
    NEED(check_m(job, file) && read_entries(job, reader, &has_any));
    NEED(has_any ||
         FAIL(OUTCOME_INVALID, "%.300s: the header must name the columns %s, each complex",
              file->path, EXPECTED));
    cli_remark_on_unused(job, file, NULL, OPT_SCATTERING_ROWS);
    return true;
}

bool cli_add_matrices(cli_job *job, cli_rig *rig)
{
    matrix_reader reader = {.rig = rig};
    const bool done = read_matrices(job, &reader);
    cli_close_file(&reader.file);
    free(reader.omegas);
    free(reader.values);
    return done;
}

#include "liner_file.h"

#include "impedance_units.h"
#include "units.h"

#include <math.h>
#include <stdlib.h>

enum { FREQUENCY, REAL_PART, IMAGINARY_PART, LINER_COLUMNS };

static bool guess_columns(cli_job *job, const cli_file *file, cli_option_id option,
                          size_t columns[LINER_COLUMNS])
{
    static const char other_forms[] = "abs|mag|magnitude|modulus|amplitude|phase|angle|arg|deg|"
                                      "admittance|y|absorption|alpha|reflection";
    columns[FREQUENCY] = cli_frequency_column(file);
    columns[REAL_PART] = cli_column_mentioning(file, "re|real|r|resistance|zr|zre|rez");
    columns[IMAGINARY_PART] =
        cli_column_mentioning(file, "im|imag|imaginary|x|reactance|zi|zim|imz");
    const bool has_header = lnse_table_column_name(file->table, file->columns - 1)[0] != '\0';
    if (!has_header && (file->columns == 2 || file->columns == 3)) {
        columns[FREQUENCY] = 0;
        columns[REAL_PART] = 1;
        columns[IMAGINARY_PART] = file->columns == 3 ? 2 : NO_COLUMN;
        cli_note(job, "%.300s: no header, so taking frequency, then %s (--%s)", file->path,
                 file->columns == 3 ? "resistance and reactance" : "impedance",
                 cli_options[option].name);
        return true;
    }
    bool is_certain = columns[IMAGINARY_PART] != NO_COLUMN;
    if (columns[REAL_PART] == NO_COLUMN && columns[IMAGINARY_PART] == NO_COLUMN) {
        columns[REAL_PART] = cli_column_mentioning(file, "z|impedance|zeta");
        is_certain = true;
    }
    for (size_t i = 0; i < LINER_COLUMNS; i++) {
        is_certain = is_certain && !cli_column_mentions(file, columns[i], other_forms) &&
                     columns[i] != columns[(i + 1) % LINER_COLUMNS] &&
                     (columns[i] != NO_COLUMN || i == IMAGINARY_PART);
    }
    return is_certain || cli_ask_for_columns(job, file, option);
}

/* Converts a table to the job's unit and convention, in which every liner then speaks. */
static bool convert_table(cli_job *job, double rayls, cli_liner_table *table)
{
    const lnse_impedance_unit unit = rayls > 0.0 ? LNSE_IMPEDANCE_RAYL : LNSE_IMPEDANCE_RHO_C;
    lnse_units *units = NULL;
    double scale = 1.0;
    const bool done =
        cli_make_units(job, LNSE_CONVENTION_PLUS, unit, &units) &&
        cli_check(job, lnse_units_scale(units, LNSE_QUANTITY_IMPEDANCE, &scale, job->report));
    lnse_units_destroy(units);
    scale /= rayls > 0.0 ? rayls : 1.0;
    const bool conjugates =
        cli_has(job, OPT_LINER_CONVENTION) &&
        cli_choice(job, OPT_LINER_CONVENTION) != cli_choice(job, OPT_CONVENTION);
    for (size_t i = 0; i < table->count; i++) {
        const lnse_complex z =
            table->impedances[i] * (cli_scale(job, LNSE_QUANTITY_IMPEDANCE) / scale);
        table->impedances[i] = conjugates ? conj(z) : z;
    }
    return done;
}

static bool set_table(cli_job *job, const cli_file *file, lnse_liner *liner, cli_liner_table *table)
{
    const cli_option_id option =
        file->option == OPT_INNER_LINER && cli_has(job, OPT_INNER_LINER_COLUMNS)
            ? OPT_INNER_LINER_COLUMNS
            : OPT_LINER_COLUMNS;
    size_t columns[LINER_COLUMNS];
    NEED(cli_has(job, option) ? cli_listed_columns(job, file, option, 2, LINER_COLUMNS, columns)
                              : guess_columns(job, file, option, columns));
    table->count = file->rows;
    table->omegas = cli_allocate(job, file->rows, sizeof *table->omegas);
    table->impedances = cli_allocate(job, file->rows, sizeof *table->impedances);
    NEED(table->omegas != NULL && table->impedances != NULL);
    NEED(cli_read_frequencies(job, file, columns[FREQUENCY], table->omegas));
    NEED(cli_read_complexes(job, file, columns[REAL_PART], columns[IMAGINARY_PART],
                            table->impedances));
    double least = INFINITY;
    for (size_t i = 0; i < table->count; i++) {
        least = fmin(least, cabs(table->impedances[i]));
    }
    double rayls = 0.0;
    NEED(cli_choose_impedance_unit(job, file, &columns[REAL_PART], least, &rayls));
    NEED(convert_table(job, rayls, table));
    return cli_check_file(
        job, file,
        lnse_liner_set_table(liner, table->count, table->omegas, table->impedances, job->report));
}

bool cli_read_liner_file(cli_job *job, cli_option_id option, lnse_liner *liner,
                         cli_liner_table *table)
{
    cli_file file;
    const bool done = cli_open_file(job, option, &file) && set_table(job, &file, liner, table);
    lnse_table_destroy(file.table);
    return done;
}

void cli_liner_table_free(cli_liner_table *table)
{
    free(table->omegas);
    free(table->impedances);
    *table = (cli_liner_table){0};
}

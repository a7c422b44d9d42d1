/* A complex quantity in a table: one column of numbers like 1+2i, real and imaginary parts, or a
 * magnitude or a level in dB with a phase. */
#ifndef CLI_COMPLEX_COLUMNS_H
#define CLI_COMPLEX_COLUMNS_H

#include "convention.h"
#include "quantities.h"

typedef struct cli_complex_columns {
    cli_part form;        /* What the first holds. */
    size_t first, second; /* The second is NO_COLUMN with PART_WHOLE. */
    int certainty;        /* The sum of the two cli_certainty; 0 if nothing was found. */
    bool is_ambiguous;    /* Another column would do as well. */
} cli_complex_columns;

/* Pascals. A level is re 20 uPa, unless it says otherwise. */
extern const cli_quantity cli_pressure;

bool cli_holds_complex_cells(const cli_file *file, size_t column);

/* The unused columns that most surely hold a quantity, among `count` listed ones, or among all if
 * `columns` is NULL. */
cli_complex_columns cli_find_complex(const cli_file *file, const cli_quantity *quantity,
                                     size_t count, const size_t columns[]);

/* Columns that were chosen for a quantity. Their form is that of `form_option`, whose choices are
 * re-im|abs-phase|db-phase and which may be OPT_NONE; else what their names say; else re-im. */
bool cli_take_complex(cli_job *job, const cli_file *file, const cli_quantity *quantity,
                      size_t first, size_t second, cli_option_id form_option,
                      cli_complex_columns *taken);

/* The unit that the columns' names agree on; NULL if they state none. */
const cli_unit *cli_complex_unit(const cli_file *file, const cli_quantity *quantity,
                                 const cli_complex_columns *columns);

/* The values in their own unit, with NaN for a gap in either column. Marks the columns used. */
bool cli_read_complexes(cli_job *job, cli_file *file, const cli_complex_columns *columns,
                        lnse_complex values[]);

/* The same for cli_pressure, in pascals. */
bool cli_read_pressures(cli_job *job, cli_file *file, const cli_complex_columns *columns,
                        lnse_complex values[]);

#endif

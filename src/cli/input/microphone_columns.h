/* Which columns of --pressures hold pressures, and what their names say of the microphones. */
#ifndef CLI_MICROPHONE_COLUMNS_H
#define CLI_MICROPHONE_COLUMNS_H

#include "cli/tables/complex_columns.h"

/* The fewest that a wave can be fitted to. */
enum { LEAST_MICROPHONES = 3 };

/* The columns of one complex pressure. What their names do not state is NaN. */
typedef struct cli_channel {
    cli_complex_columns columns;
    size_t family; /* The item of --microphones that its name starts with. */
    double number; /* As in p3_re. */
    double x;      /* As in "Re p(x=25 mm)", in `x_unit` or, if that is NULL, in none. */
    const cli_unit *x_unit;
    double hertz; /* As in re_500Hz. */
} cli_channel;

typedef struct cli_channels {
    size_t count, families;
    cli_channel *items;
} cli_channels;

/* Those that --microphones chooses, or else that the unused columns' names make certain. The caller
 * frees the items, even on failure. */
bool cli_find_channels(cli_job *job, const cli_file *file, cli_channels *channels);

#endif

/* Where the microphones are: from the file's positions or numbers, --positions and --spacing. */
#ifndef CLI_MICROPHONE_POSITIONS_H
#define CLI_MICROPHONE_POSITIONS_H

#include "cli/tables/quantities.h"

/* Turns the positions that a file gives into the job's unit, and holds them against --spacing.
 * `column` is where they stand or are named, and `unit` is the one that it states, or NULL. */
bool cli_convert_positions(cli_job *job, const cli_file *file, size_t column, const cli_unit *unit,
                           size_t count, double values[]);

/* Turns the microphones' numbers, in the file's order, into positions. */
bool cli_place_by_number(cli_job *job, const cli_file *file, size_t count, double values[]);

#endif

/* The file of --pressures, in any layout, as measurements at known positions. */
#ifndef CLI_MICROPHONES_H
#define CLI_MICROPHONES_H

#include "cli/tables/columns.h"

/* One microphone's pressure. Lengths are in the job's unit. */
typedef struct cli_reading {
    double x;
    double r;              /* The radius, or the height in a channel; NaN if the file has none. */
    const char *wall;      /* The cell of a column "wall", or NULL. The file owns it. */
    lnse_complex pressure; /* In pascals, or in whatever one unit the file has. */
} cli_reading;

/* What was measured at once. Missing microphones are left out, so there may be few or none. */
typedef struct cli_measurement {
    double omega;      /* In the job's unit; NaN if the file has no frequencies. */
    double excitation; /* Its number in the file, or its place from 1; NaN if the file has none. */
    size_t line;       /* Its first in the file. */
    size_t count;
    const cli_reading *readings; /* In rising order of x. */
} cli_measurement;

typedef struct cli_measurements {
    cli_file file;
    size_t count;
    cli_measurement *items; /* In the file's order. */
    cli_reading *readings;  /* Those of every item. */
} cli_measurements;

/* The caller frees the measurements, even on failure. */
bool cli_read_measurements(cli_job *job, cli_measurements *measurements);
void cli_measurements_free(cli_measurements *measurements);

#endif

/* The file of --source: the amplitude or the power of each mode. */
#ifndef CLI_SOURCE_FILE_H
#define CLI_SOURCE_FILE_H

#include "cli/core/job.h"

typedef struct cli_source_row {
    double m; /* 0 if the file has none. */
    size_t order;
    lnse_complex value;
} cli_source_row;

typedef struct cli_source_table {
    bool has_m;
    bool has_amplitudes; /* Or else powers. */
    size_t count;
    cli_source_row *rows; /* In rising m, and then order. */
} cli_source_table;

/* With --width, the file's spanwise orders n become m = n pi/width. */
bool cli_read_source_file(cli_job *job, cli_source_table *source);

#endif

/* A finite liner: --length with the liners' options, or the file of --segments. */
#ifndef CLI_SEGMENTS_H
#define CLI_SEGMENTS_H

#include "cli/core/job.h"

/* The library's limit on a row, and on a point's distance from it, in radii or heights. */
#define LONGEST_ROW 1000.0

typedef struct cli_segments {
    lnse_segments *row;
    double length; /* Of them all. */
} cli_segments;

/* For a command's `check`: one of the two options is given, and a length is positive. */
bool cli_check_segments(cli_job *job);

/* Refuses a length that is past the limit. `what` names it. */
bool cli_check_length(cli_job *job, const char *what, double length);

/* With --length, the job must have its liners. The caller destroys the row, even on failure. */
bool cli_read_segments(cli_job *job, cli_segments *segments);

#endif

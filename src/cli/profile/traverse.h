/* The points of a profile as they were measured or exported, and how they are put in order. */
#ifndef CLI_TRAVERSE_H
#define CLI_TRAVERSE_H

#include "cli/tables/columns.h"

typedef struct cli_point {
    double position, velocity, temperature;
    size_t line;
} cli_point;

typedef struct cli_traverse {
    const cli_file *file;
    size_t count;
    cli_point *points;
    double fastest; /* The largest speed. */
} cli_traverse;

/* Whether the positions already rise or fall strictly. */
bool cli_is_in_order(const cli_traverse *traverse);

/* Sorts by position, and merges repeated points. Refuses those that contradict each other. */
bool cli_sort_traverse(cli_job *job, cli_traverse *traverse);

/* Turns a sorted traverse of a diameter into one of a radius, as the mean of its two halves. */
bool cli_fold_traverse(cli_job *job, cli_traverse *traverse, double axis);

#endif

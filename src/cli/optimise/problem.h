/* What a liner is judged on: the operating points, and the sound at each. */
#ifndef CLI_PROBLEM_H
#define CLI_PROBLEM_H

#include "layout.h"

/* A row of --cases, or the options alone. */
typedef struct cli_point {
    cli_job *job;
    double weight;
    size_t flow;       /* The first point that differs from it only in its sound. */
    lnse_liner *liner; /* To work in. */
} cli_point;

/* One frequency and m at one point. A case is one term, or several that are summed over m. */
typedef struct cli_term {
    size_t point;
    bool starts_case;
    cli_wave wave;
    lnse_plan *plan;
    lnse_source *sources[2]; /* Downstream and upstream. */
    double powers[2];
    lnse_complex target;
    lnse_complex *impedances; /* Of each place; infinite if it is hard. It starts one block. */
    lnse_complex *gradients;  /* Of its loss in each. */
    float *tables[2];         /* See table.h. */
    double decibels, error;   /* Its loss, when it was last solved. */
    double influence;         /* The slope of the average in that. */
} cli_term;

typedef struct cli_problem {
    cli_job *job;
    cli_layout layout;
    struct cli_cases *cases; /* The points borrow its texts. */
    size_t point_count, term_count;
    cli_point *points;
    cli_term *terms;
} cli_problem;

/* Whether the job has a table of operating points. */
bool cli_has_points(const cli_job *job);

/* What an operating point needs. */
unsigned cli_point_needs(const cli_job *job);

/* Reads everything, and makes the plans. `problem` starts as zeros. The caller frees it, even on
 * failure. */
bool cli_set_problem(cli_job *job, cli_problem *problem);
void cli_problem_free(cli_problem *problem);

/* Passes on to the job what a point's own job has to say, with its failure unless `done`. */
bool cli_hear_point(const cli_problem *problem, size_t point, bool done);

#endif

/* The weighted loss of a design, and its gradient. */
#ifndef CLI_LOSS_H
#define CLI_LOSS_H

#include "problem.h"

/* The terms to average, and how. */
typedef struct cli_average {
    cli_problem *problem;
    size_t way;        /* 0 downstream, 1 upstream. */
    size_t first, end; /* Whole cases. */
    bool is_rough;     /* From the tables, which needs one chosen place. */
    bool is_final;     /* The library's failures and warnings reach the jobs. */
} cli_average;

typedef struct cli_loss {
    double decibels, error; /* For a target, -20 log10 of the misfit. */
    size_t growing;
    double loop_gain;
} cli_loss;

static inline const char *cli_way_name(size_t way)
{
    return way == 0 ? "downstream" : "upstream";
}

/* Gives every term the impedances that go with these values of the variables. A failure stays with
 * the job of `failed`, a point. */
bool cli_build(cli_problem *problem, const double values[], size_t *failed);

/* With the terms' present impedances. `with_gradients` fills in theirs. */
bool cli_average_loss(const cli_average *average, bool with_gradients, cli_loss *loss);

/* As a function of the layout's variables, for a cli_average as its context. */
bool cli_evaluate_design(void *average, cli_trial *trial, double gradient[]);

#endif

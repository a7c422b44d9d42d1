/* A local search in the unit box: climb.c with NLopt, or no_climb.c in a build without it. */
#ifndef CLI_CLIMB_H
#define CLI_CLIMB_H

#include "cli/core/job.h"

enum { MAX_VARIABLES = 48 };

typedef struct cli_trial {
    double decibels; /* What is to be greatest. */
    double x[MAX_VARIABLES];
} cli_trial;

typedef struct cli_function {
    size_t count;
    /* Fills in `decibels`, and the gradient unless that is NULL. */
    bool (*evaluate)(void *context, cli_trial *trial, double gradient[]);
    void *context;
} cli_function;

typedef struct cli_climb_settings {
    double first_step;
    double tolerance; /* In dB. */
    size_t most_evaluations;
    bool on_power; /* Follows 10^(-decibels/10), which is smooth where the sound cancels. */
} cli_climb_settings;

/* Refuses a build that cannot search. */
bool cli_can_climb(cli_job *job);

/* Replaces a trial by the best that it leads to. */
bool cli_climb(cli_job *job, const cli_function *function, cli_climb_settings settings,
               cli_trial *best);

#endif

/* The rows of `optimise`: a design, its loss, and what to beware of. */
#ifndef CLI_RESULT_H
#define CLI_RESULT_H

#include "loss.h"

void cli_add_design_columns(cli_job *job);

/* Adds the rows of the best trial for one way, and gives the values of its variables. */
bool cli_put_design(cli_problem *problem, size_t way, const cli_trial *best, double values[]);

#endif

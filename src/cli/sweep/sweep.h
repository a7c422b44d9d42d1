/* `sweep`: another command, for many cases. */
#ifndef CLI_SWEEP_H
#define CLI_SWEEP_H

#include "cli/core/job.h"

/* Takes the program's whole command line, and prints as it goes. */
bool cli_run_sweep(cli_job *job, int count, char *words[]);

#endif

/* `educe --length`: fits a finite liner at each frequency of a rig's files. */
#ifndef CLI_FITTING_H
#define CLI_FITTING_H

#include "cli/core/job.h"

/* Checks the options, and adds the columns. */
bool cli_check_fitting(cli_job *job);

bool cli_run_fitting(cli_job *job);

#endif

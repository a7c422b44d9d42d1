/* The steps that every command goes through. */
#ifndef CLI_RUN_H
#define CLI_RUN_H

#include "cli/core/command.h"

/* Checks the settings, adds the columns, and builds what the command needs and the job lacks. */
bool cli_prepare(cli_job *job);

/* Prepares the job and runs its command. */
bool cli_run(cli_job *job);

#endif

/* The help and the man page, both from the tables of commands and options. */
#ifndef CLI_HELP_H
#define CLI_HELP_H

#include "cli/core/command.h"

/* Without a command, the overview, whose examples are those of the first in the list. */
void cli_print_help(const cli_command *const commands[], const cli_command *command);
void cli_print_manual(const cli_command *const commands[]);

#endif

/* From the words of a command line to a job's settings. */
#ifndef CLI_ARGUMENTS_H
#define CLI_ARGUMENTS_H

#include "cli/core/command.h"

/* Keeps the text of each option. `job->command` must be set; a sweep's takes every option here. */
bool cli_read_arguments(cli_job *job, int count, char *const words[]);

/* Refuses the options of other commands than `command` and `also`, which may be NULL. */
bool cli_check_own_options(cli_job *job, const cli_command *command, const cli_command *also);

/* Parses the text of every option, but not of those that are marked in `skipped` (optional), nor of
 * those that the command reads as a range. */
bool cli_parse_settings(cli_job *job, const bool skipped[OPT_COUNT]);

/* Sets an option, and drops whatever was built on its old value. A TYPE_TEXT is borrowed. */
bool cli_set_text(cli_job *job, cli_option_id id, const char *text);
bool cli_set_number(cli_job *job, cli_option_id id, lnse_complex number);

void cli_unset(cli_job *job, cli_option_id id);

bool cli_require(cli_job *job, cli_option_id id);

/* Refuses options that contradict each other, or that lack the one that they go with. */
bool cli_check_combination(cli_job *job);

/* The choice of option `id` that a word names, or -1 and a failure that speaks of `blamed`. */
int cli_read_choice(cli_job *job, cli_option_id blamed, const char *choices, const char *word);

bool cli_read_box(cli_job *job, double box[4]);
bool cli_read_range(cli_job *job, cli_option_id id, cli_range *range);

/* The values of a range of finite reals, which the caller frees. NULL on failure. */
double *cli_read_reals(cli_job *job, cli_option_id id, size_t *count);

#endif

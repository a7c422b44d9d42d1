#include "command.h"

#include "cli/input/arguments.h"
#include "cli/run/setup.h"

#include <string.h>

const cli_command *const cli_commands[] = {
    &cli_modes,         &cli_shape,    &cli_impedance, &cli_zeff,        &cli_compare, &cli_map,
    &cli_track,         &cli_temporal, &cli_growth,    &cli_briggs_bers, &cli_neutral, &cli_pinch,
    &cli_stability_map, &cli_educe,    &cli_liner,     &cli_flow,        &cli_sweep,   NULL};

const cli_command *cli_find_command(cli_job *job, const char *name)
{
    cli_suggestion suggestion = {.word = name};
    for (const cli_command *const *command = cli_commands; *command != NULL; command++) {
        if (strcmp((*command)->name, name) == 0) {
            return *command;
        }
        cli_consider(&suggestion, (*command)->name);
    }
    cli_record_failure(job, OUTCOME_MISUSE, "unknown command '%.200s'", name);
    if (suggestion.best != NULL) {
        cli_advise(job, "; did you mean '%s'?", suggestion.best);
    }
    return NULL;
}

const cli_own_option *cli_find_own_option(const cli_command *command, cli_option_id id)
{
    for (const cli_own_option *own = command->options; own->id != OPT_NONE; own++) {
        if (own->id == id) {
            return own;
        }
    }
    return NULL;
}

bool cli_prepare(cli_job *job)
{
    const cli_command *command = job->command;
    cli_rewind(job, STAGE_RUN);
    job->caveat = job->remark_count > 0 ? job->remarks[job->remark_count - 1].outcome : OUTCOME_OK;
    job->outcome = job->caveat;
    job->message[0] = '\0';
    cli_sheet_reset(&job->sheet, cli_is_si(job));
    NEED(cli_check_combination(job));
    for (const cli_own_option *own = command->options; own->id != OPT_NONE; own++) {
        NEED(!own->required || cli_require(job, own->id));
    }
    const unsigned needs =
        command->needs | (command->more_needs != NULL ? command->more_needs(job) : 0U);
    if (command->columns != NULL) {
        cli_add_columns(&job->sheet, command->columns);
    }
    NEED(command->check == NULL || command->check(job));
    NEED(!(needs & NEEDS_OMEGA) || cli_require(job, cli_frequency_id(job)));
    return cli_set_up(job, needs);
}

bool cli_run(cli_job *job)
{
    const bool done = cli_prepare(job) && job->command->run(job);
    cli_collect_warnings(job);
    NEED(done);
    return !job->sheet.out_of_memory || FAIL(OUTCOME_FAILED, "out of memory for the results");
}

#include "run.h"

#include "cli/input/arguments.h"
#include "setup.h"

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

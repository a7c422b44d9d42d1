#include "command.h"

#include <string.h>

const cli_command *cli_find_command(cli_job *job, const char *name)
{
    name = strcmp(name, "optimize") == 0 ? "optimise" : name;
    cli_suggestion suggestion = {.word = name};
    for (const cli_command *const *command = job->commands; *command != NULL; command++) {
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

bool cli_takes_list(const cli_command *command, cli_option_id id)
{
    return command->takes_lists &&
           (id == OPT_OMEGA || id == OPT_FREQUENCY || id == OPT_M || id == OPT_MODEL);
}

bool cli_is_list(const cli_job *job, cli_option_id id)
{
    const char *text = cli_text(job, id);
    return cli_takes_list(job->command, id) && text != NULL &&
           (strpbrk(text, ":,") != NULL || (id == OPT_M && cli_choice_index("all", text) == 0));
}

bool cli_searches_over(const cli_job *job, lnse_parameter parameter)
{
    const bool is_search = cli_find_own_option(job->command, OPT_BETWEEN) != NULL;
    const int varied = cli_has(job, OPT_VARY) ? cli_choice(job, OPT_VARY) : LNSE_PARAMETER_REYNOLDS;
    return is_search && varied == (int)parameter;
}

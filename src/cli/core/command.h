/* What describes a command, with its help. cli/commands defines them, and main.c lists them. */
#ifndef CLI_COMMAND_H
#define CLI_COMMAND_H

#include "figure.h"
#include "job.h"

/* What must be built or given before a command runs. */
enum {
    NEEDS_DUCT = 1,
    NEEDS_SOLVER = 2 | NEEDS_DUCT,
    NEEDS_LAYER = 4 | NEEDS_DUCT,
    NEEDS_LINERS = 8,
    NEEDS_OMEGA = 16,
    NEEDS_VISCOSITY = 32,  /* Whatever --model is, as the command uses lnse. */
    NEEDS_SHEAR = 64,      /* Likewise for the profile, as it uses lee. */
    FINDS_IMPEDANCE = 128, /* Of the wall of --wall, which therefore needs no liner. */
    NEEDS_MODES = NEEDS_SOLVER | NEEDS_LINERS | NEEDS_OMEGA
};

enum { MAX_OWN_OPTIONS = 24, MAX_EXAMPLES = 4 };

/* One of a command's own options; `help` replaces that of the table. */
typedef struct cli_own_option {
    cli_option_id id;
    bool required;
    const char *help;
} cli_own_option;

typedef struct cli_command {
    const char *name;
    const char *purpose;
    const char *description;
    cli_own_option options[MAX_OWN_OPTIONS];
    const char *examples[MAX_EXAMPLES];
    unsigned needs;
    const cli_column *columns;
    cli_option_id ranges[2]; /* Options that the command itself reads as a range. */
    bool takes_lists;        /* Of the frequency, --m and --model; a sweep varies them itself. */
    const char *main_column; /* What a sweep draws; "" for the first, NULL for no sweep. */
    const char *summary;     /* The names in its summary, between commas, for a sweep's header. */

    /* Optional: what the options add to `needs`. */
    unsigned (*more_needs)(const cli_job *job);
    /* Optional: checks the command's own options, and adds the columns that depend on them. */
    bool (*check)(cli_job *job);
    bool (*run)(cli_job *job);
    /* NULL if `run` draws, from other data than its results. */
    void (*plot)(const cli_job *job, cli_figure *figure);
    /* In place of all the above, for a command that runs others: takes the program's whole command
     * line, with the options of any command, and prints as it goes. */
    bool (*run_others)(cli_job *job, int count, char *words[]);
} cli_command;

/* Among `job->commands`; NULL and a failure if there is none of that name. */
const cli_command *cli_find_command(cli_job *job, const char *name);

/* The command's entry for an option of GROUP_OWN, or NULL. */
const cli_own_option *cli_find_own_option(const cli_command *command, cli_option_id id);

/* Whether the command loops over a list or range of this option. */
bool cli_takes_list(const cli_command *command, cli_option_id id);

/* Whether it is given one, or `--m all`. Such a setting keeps its text, and has no number. */
bool cli_is_list(const cli_job *job, cli_option_id id);

/* Whether --vary names this parameter, whose own option may then be left out of a search. */
bool cli_searches_over(const cli_job *job, lnse_parameter parameter);

#endif

/* The visclined program. Each row of its folders uses only those above, as .ci/layers checks.
 *   core             the job, the table of options, the sheet of results, what a command is
 *   input, output    options and files into the job; the sheet into tables and pictures
 *   profile          the flow's profiles, from formulas and files
 *   run              builds the library's handles that a command needs, and runs it
 *   commands, sweep  the commands; another command over many cases
 *   optimise         the search for the best liner, which uses both
 *   here             the list of commands, and the help */
#include "cli/input/arguments.h"
#include "cli/output/console.h"
#include "cli/output/plot.h"
#include "cli/run/run.h"
#include "help.h"

#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <unistd.h>

/* Every command, in the order of the help. A new one is a file of cli/commands and a line here. */
#define EACH_COMMAND(X)                                                                            \
    X(cli_modes)                                                                                   \
    X(cli_transmission)                                                                            \
    X(cli_scattering)                                                                              \
    X(cli_field)                                                                                   \
    X(cli_cremer)                                                                                  \
    X(cli_optimise)                                                                                \
    X(cli_shape)                                                                                   \
    X(cli_impedance)                                                                               \
    X(cli_zeff)                                                                                    \
    X(cli_boundary)                                                                                \
    X(cli_compare)                                                                                 \
    X(cli_map)                                                                                     \
    X(cli_track)                                                                                   \
    X(cli_temporal)                                                                                \
    X(cli_growth)                                                                                  \
    X(cli_briggs_bers)                                                                             \
    X(cli_neutral)                                                                                 \
    X(cli_pinch)                                                                                   \
    X(cli_stability_map)                                                                           \
    X(cli_educe)                                                                                   \
    X(cli_liner)                                                                                   \
    X(cli_flow)                                                                                    \
    X(cli_sweep)

#define DECLARE(command) extern const cli_command command;
#define ADDRESS(command) &(command),
EACH_COMMAND(DECLARE)
static const cli_command *const commands[] = {EACH_COMMAND(ADDRESS) NULL};

/* Weak, as the library may be linked with another BLAS. */
void openblas_set_num_threads(int count) __attribute__((weak));

/* The matrices are small, and results should not depend on the number of cores. OpenBLAS starts its
 * threads before main; under a cap on memory they can wait for ever for their buffers, and so does
 * exit for them. Only a fresh start with the variable set is then rid of them. */
static void keep_blas_to_one_thread(char *words[])
{
    static const char variable[] = "OPENBLAS_NUM_THREADS";
    const char *threads = getenv(variable);
    struct rlimit space;
    struct rlimit data;
    if (openblas_set_num_threads == NULL || (threads != NULL && strcmp(threads, "1") == 0)) {
        return;
    }
    if (getrlimit(RLIMIT_AS, &space) == 0 && getrlimit(RLIMIT_DATA, &data) == 0 &&
        (space.rlim_cur != RLIM_INFINITY || data.rlim_cur != RLIM_INFINITY) &&
        setenv(variable, "1", 1) == 0) {
        execv("/proc/self/exe", words);
    }
    openblas_set_num_threads(1);
}

static bool is_help(const char *word)
{
    return strcmp(word, "--help") == 0 || strcmp(word, "-h") == 0;
}

static bool run_once(cli_job *job)
{
    NEED(cli_check_own_options(job, job->command, NULL) && cli_parse_settings(job, NULL));
    cli_progress progress = cli_progress_start(job);
    job->progress = cli_progress_show;
    job->progress_context = &progress;
    const bool done = cli_run(job);
    cli_progress_hide(&progress);
    job->progress = NULL;
    job->progress_context = NULL;
    NEED(done);
    if (cli_has(job, OPT_PLOT) && job->command->plot != NULL) {
        cli_figure figure = {0};
        job->command->plot(job, &figure);
        cli_draw(job, job, job->plotted.column_count > 0 ? &job->plotted : &job->sheet, &figure);
    }
    if (cli_has(job, OPT_SUMMARY)) {
        cli_keep_summary(&job->sheet);
    }
    return cli_print_sheet(job);
}

static bool run_command_line(cli_job *job, int count, char *words[])
{
    NEED(count > 1 || FAIL(OUTCOME_MISUSE, "no command: the usage is visclined COMMAND [options]"));
    if (strcmp(words[1], "--version") == 0) {
        printf("visclined %s\n", lnse_version());
        return cli_close_output(job, stdout);
    }
    if (strcmp(words[1], "--man") == 0) {
        cli_print_manual(commands);
        return cli_close_output(job, stdout);
    }
    const int name_at = is_help(words[1]) || strcmp(words[1], "help") == 0 ? 2 : 1;
    bool wants_help = name_at == 2;
    for (int i = 2; i < count; i++) {
        wants_help = wants_help || is_help(words[i]);
    }
    if (name_at < count) {
        NEED(words[name_at][0] != '-' ||
             FAIL(OUTCOME_MISUSE, "the command comes first: visclined COMMAND [options]"));
        NEED((job->command = cli_find_command(job, words[name_at])) != NULL);
    }
    if (wants_help) {
        cli_print_help(commands, job->command);
        return cli_close_output(job, stdout);
    }
    if (job->command->run_others != NULL) {
        return job->command->run_others(job, count, words);
    }
    return cli_read_arguments(job, count - 2, words + 2) && cli_check_plot(job) &&
           cli_check_destinations(job) && run_once(job);
}

int main(int count, char *words[])
{
    /* A closed pipe or a file past its size limit is then an error like a full disk. */
    signal(SIGPIPE, SIG_IGN);
    signal(SIGXFSZ, SIG_IGN);
    keep_blas_to_one_thread(words);
    cli_job *job = cli_job_create(NULL);
    if (job == NULL) {
        cli_print_message("error", "out of memory");
        return 1;
    }
    job->commands = commands;
    const bool done = run_command_line(job, count, words);
    cli_print_remarks(job);
    if (!done) {
        cli_print_message("error", job->message);
    }
    if (!done && job->outcome == OUTCOME_MISUSE) {
        fprintf(stderr, "Try 'visclined %s%s--help'.\n",
                job->command != NULL ? job->command->name : "", job->command != NULL ? " " : "");
    }
    const int code = cli_exit_code(job->outcome);
    cli_job_destroy(job);
    return code;
}

/* Where results and messages go. Only the main thread, or one that holds a sweep's lock, calls
 * these. */
#ifndef CLI_CONSOLE_H
#define CLI_CONSOLE_H

#include "cli/core/job.h"
#include "write.h"

typedef struct cli_progress {
    bool is_enabled, is_visible;
    double started, drawn;
} cli_progress;

/* The bar shows only on a terminal, and only once a call has taken a while. */
cli_progress cli_progress_start(const cli_job *job);
int cli_progress_show(double fraction, void *progress);
void cli_progress_hide(cli_progress *progress);

/* That of --format, else of the name of --output, else `fallback`. */
cli_format cli_choose_format(const cli_job *job, cli_format fallback);

/* Refuses, before any work, an --output or --plot that is an input file or cannot be written. */
bool cli_check_destinations(cli_job *job);

/* Flushes the results, closes them if they are a file, and fails if any write did. */
bool cli_close_output(cli_job *job, FILE *stream);

/* Ends the results, with the job's warnings. */
void cli_finish_writing(const cli_job *job, cli_writer *writer);

/* Writes the job's sheet to --output or standard output. */
bool cli_print_sheet(cli_job *job);

/* Writes the remarks to standard error, and forgets them. */
void cli_print_remarks(cli_job *job);

/* Writes "visclined: KIND: text" to standard error. */
void cli_print_message(const char *kind, const char *text);

#endif

/* A figure in gnuplot's language. */
#ifndef CLI_SCRIPT_H
#define CLI_SCRIPT_H

#include "cli/core/figure.h"
#include "cli/core/job.h"

#include <stdio.h>

/* Writes gnuplot's commands and data. They name no file, and hold no text unfiltered. */
void cli_write_script(FILE *script, const cli_job *job, const cli_sheet *sheet,
                      const cli_figure *figure, bool is_svg);

#endif

/* Pictures of a sheet, drawn by gnuplot. */
#ifndef CLI_PLOT_H
#define CLI_PLOT_H

#include "cli/core/figure.h"
#include "cli/core/job.h"

/* Refuses a file name that is neither .png nor .svg. */
bool cli_check_plot(cli_job *job);

/* Draws the file of --plot. A failure only makes the outcome incomplete, with a warning. The
 * settings of `units_from` decide the units on the axes. */
void cli_draw(cli_job *job, const cli_job *units_from, const cli_sheet *sheet,
              const cli_figure *figure);

#endif

/* The picture of a fitted finite liner. */
#ifndef CLI_FIT_PLOT_H
#define CLI_FIT_PLOT_H

#include "cli/core/figure.h"
#include "rig.h"

/* Fills the job's `plotted` sheet with its rows so far, which have the frequency, z and residual,
 * and with the measured and fitted pressures of one frequency. `eduction` may be NULL. */
bool cli_tabulate_fit(cli_job *job, const cli_rig *rig, double omega,
                      const lnse_eduction *eduction);

void cli_plot_fit(const cli_job *job, cli_figure *figure);

#endif

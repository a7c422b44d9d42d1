/* The liner on each wall, from a constant, a formula or a file. */
#ifndef CLI_LINERS_H
#define CLI_LINERS_H

#include "liner_file.h"

/* How well a rational function fits a liner's table. */
typedef struct cli_fit {
    double error;
    int causal, passive;
} cli_fit;

/* Fills `job->liners` for the walls that the duct has. */
bool cli_make_liners(cli_job *job, unsigned needs);

/* Whether any option describes the liner of a wall. */
bool cli_has_liner(const cli_job *job, lnse_wall wall);

/* One wall's liner, with a table left unfitted. `table` receives a file's contents, and
 * stays empty for a formula. The caller frees both, even on failure. */
bool cli_make_liner(cli_job *job, lnse_wall wall, lnse_liner **liner, cli_liner_table *table);

/* The same, with a table fitted if --fit asks. */
bool cli_make_fitted_liner(cli_job *job, lnse_wall wall, lnse_liner **liner);

/* Fits a table as --fit asks. */
bool cli_fit_liner(cli_job *job, lnse_liner *liner, cli_fit *fit);

#endif

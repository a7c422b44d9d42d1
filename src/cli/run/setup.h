/* From a job's settings to the library's handles. */
#ifndef CLI_SETUP_H
#define CLI_SETUP_H

#include "cli/core/command.h"

/* Builds the stages that the job lacks, and gives the sheet its nondimensional groups. */
bool cli_set_up(cli_job *job, unsigned needs);

/* Another solver of the job's duct, liners and numerics. The caller destroys it, even on failure.
 */
bool cli_make_solver(cli_job *job, lnse_model model, lnse_solver **solver);

/* The settings of a search, with the box of --box. The caller destroys it, even on failure. */
bool cli_make_finder(cli_job *job, lnse_finder **finder);

/* The wall of --wall, which must be a single one that the duct has. */
bool cli_read_wall(cli_job *job, lnse_wall *wall);

#endif

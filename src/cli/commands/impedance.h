/* What the commands that print impedances share. */
#ifndef CLI_IMPEDANCE_H
#define CLI_IMPEDANCE_H

#include "cli/core/job.h"

/* 1/z, with an infinite real part standing for a hard wall either way. */
lnse_complex cli_reciprocal(lnse_complex z);

/* Refuses a job that gives no liner for the wall of --wall. */
bool cli_require_liner(cli_job *job);

/* That liner's impedance at the job's frequency. */
bool cli_wall_impedance(cli_job *job, lnse_complex k, lnse_complex *impedance);

#endif

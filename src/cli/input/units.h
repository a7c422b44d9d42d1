/* The units of a job, and its air. */
#ifndef CLI_UNITS_H
#define CLI_UNITS_H

#include "cli/core/job.h"

/* The job's units, but for these. The caller destroys them, even on failure. */
bool cli_make_units(cli_job *job, lnse_convention convention, lnse_impedance_unit impedance_unit,
                    lnse_units **units);

/* The value in the job's units of a quantity that is 1 when nondimensional. */
double cli_scale(const cli_job *job, lnse_quantity quantity);

/* Notes the defaults of an SI case, and warns of values that look to be in another unit. */
void cli_remark_on_si(cli_job *job);

#endif

/* Which of the printed modes lie outside the validity of a wall-layer model. */
#ifndef CLI_VALIDITY_H
#define CLI_VALIDITY_H

#include "cli/core/job.h"

typedef struct cli_outliers {
    size_t count;
    char named[MESSAGE_SIZE / 2]; /* The first few, each with its reason. */
} cli_outliers;

/* Ends a mode's row with the cell of VALIDITY_COLUMN, which is the last. */
bool cli_put_validity(cli_job *job, lnse_complex omega, lnse_complex k, bool in_frequency,
                      cli_outliers *outliers);

/* Warns of them in place of the library, whose warning may be of a mode that is not printed. */
void cli_warn_of_outliers(cli_job *job, const cli_outliers *outliers);

#endif

/* A liner from a file of impedance, admittance or reflection coefficient against frequency. */
#ifndef CLI_LINER_FILE_H
#define CLI_LINER_FILE_H

#include "cli/core/job.h"

/* The contents of a liner's file, in the job's units and convention. */
typedef struct cli_liner_table {
    size_t count;
    double *omegas;
    lnse_complex *impedances;
} cli_liner_table;

/* Sets a liner to the file that `option` names. The caller frees `table`, even on failure. */
bool cli_read_liner_file(cli_job *job, cli_option_id option, lnse_liner *liner,
                         cli_liner_table *table);
void cli_liner_table_free(cli_liner_table *table);

#endif

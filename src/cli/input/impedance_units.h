/* The unit of a liner's impedances: what a header says, and what their size suggests. */
#ifndef CLI_IMPEDANCE_UNITS_H
#define CLI_IMPEDANCE_UNITS_H

#include "cli/tables/quantities.h"

extern const cli_unit cli_impedance_units[], cli_admittance_units[];

/* The unit of a file's impedances in Pa s/m, or 0 if they are over rho c. `stated` is that of
 * `column`, or NULL, and `moduli` are the least and the largest of the impedances. */
bool cli_choose_impedance_unit(cli_job *job, const cli_file *file, size_t column,
                               const cli_unit *stated, const double moduli[2], double *rayls);

/* Warns if an option's impedance, or a parameter that is one, looks to be in the other unit. */
void cli_doubt_impedance(cli_job *job, cli_option_id option, lnse_complex impedance);

#endif

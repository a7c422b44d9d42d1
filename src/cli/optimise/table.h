/* The loss of a term as a function of one impedance, interpolated between nodes that are solved
 * when they are first needed. A liner of many parameters still has one Z at each frequency, so a
 * few hundred solutions serve any number of trials. */
#ifndef CLI_TABLE_H
#define CLI_TABLE_H

#include "cli/core/values.h"

typedef double cli_loss_function(void *context, lnse_complex z);

/* All NaN; NULL without memory. Free it. */
float *cli_table_create(void);

/* `z` is in rho c, with a positive resistance. `gradient` is as the library's. */
double cli_look_up(float table[], cli_loss_function *solve, void *context, lnse_complex z,
                   lnse_complex *gradient);

#endif

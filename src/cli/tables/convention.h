/* What a file says of its time convention. */
#ifndef CLI_CONVENTION_H
#define CLI_CONVENTION_H

#include "columns.h"

/* Refuses a file whose names or comments state only the other time convention than that in use, as
 * "exp(-iwt)" may. Warns if they state both or only mention the other, or if --liner-convention
 * overrides them. */
bool cli_check_convention(cli_job *job, const cli_file *file);

/* Warns of a name such as Z*, which may be a conjugate, unless an option gives the convention. */
void cli_doubt_conjugate(cli_job *job, const cli_file *file, size_t column);

#endif

/* The file of --scattering: a row for each entry, as `scattering` prints them, or a row for each
 * frequency with the four entries of plane waves. */
#ifndef CLI_MATRIX_FILE_H
#define CLI_MATRIX_FILE_H

#include "rig.h"

bool cli_add_matrices(cli_job *job, cli_rig *rig);

#endif

/* The pictures of `optimise`, for its first chosen place. */
#ifndef CLI_PICTURE_H
#define CLI_PICTURE_H

#include "loss.h"

/* The best values of the variables for each way that was asked for. */
typedef struct cli_designs {
    bool is_wanted[2];
    double values[2][MAX_VARIABLES];
} cli_designs;

/* The loss over the plane of a constant impedance. Or a liner's impedance against frequency, beside
 * the target or the best constant of each case. */
bool cli_draw_designs(cli_problem *problem, const cli_designs *designs);

#endif

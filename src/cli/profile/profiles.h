/* The profile on each wall, from a formula or a file. */
#ifndef CLI_PROFILES_H
#define CLI_PROFILES_H

#include "cli/core/job.h"

/* Unless the model `is_sheared`, a hyperbolic profile with no thickness is left uniform. */
bool cli_set_profiles(cli_job *job, lnse_flow *flow, bool is_sheared);

#endif

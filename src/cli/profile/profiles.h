/* The profile on each wall, from a formula or a file. */
#ifndef CLI_PROFILES_H
#define CLI_PROFILES_H

#include "cli/core/job.h"

/* Unless the model `is_sheared`, a hyperbolic profile with no thickness is left uniform. */
bool cli_set_profiles(cli_job *job, lnse_flow *flow, bool is_sheared);

/* Says so if this model changes the duct's power law. */
void cli_note_sublayer(cli_job *job, lnse_model model);

#endif

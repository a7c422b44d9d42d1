/* A profile from a file of velocity, and perhaps temperature, against position. */
#ifndef CLI_PROFILE_FILE_H
#define CLI_PROFILE_FILE_H

#include "cli/core/job.h"

/* Sets the profile of `wall` to the file that `option` names. */
bool cli_read_profile_file(cli_job *job, cli_option_id option, lnse_flow *flow, lnse_wall wall);

#endif

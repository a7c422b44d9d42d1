/* Gives the library a liner's model, with the job's flow, --cell-fraction and --spl. */
#ifndef CLI_LINER_MODEL_H
#define CLI_LINER_MODEL_H

#include "liner_text.h"

/* The model has a part or more. Its values may have been changed since it was read. */
bool cli_set_liner_model(cli_job *job, lnse_wall wall, const cli_liner_model *model,
                         lnse_liner *liner);

/* Warns of parameters that look to be in another unit. */
void cli_doubt_liner_model(cli_job *job, const cli_liner_model *model);

/* Warns of --cell-fraction and --spl, for the liner of an option that is not a stack. */
void cli_warn_of_stack_options(cli_job *job, cli_option_id option);

#endif

/* The plans on which finite liners are solved. A job keeps them until its duct changes, so a sweep
 * over liners makes each once. They have the job's --tolerance and --cut-off. */
#ifndef CLI_PLANS_H
#define CLI_PLANS_H

#include "cli/core/job.h"

/* The plan of a wave, or NULL if the job has none. It lasts until more are made. */
const cli_kept_plan *cli_find_plan(const cli_job *job, cli_wave wave);

/* Makes, on the job's threads, those of up to MAX_KEPT_PLANS plans that it lacks. A plan that fails
 * is kept with its status, and is no failure of this call. */
bool cli_make_plans(cli_job *job, size_t count, const cli_wave waves[]);

/* One plan, which the job owns, with its warnings. A wave that is cut off is a failure. */
bool cli_get_plan(cli_job *job, cli_wave wave, const lnse_plan **plan);

/* Hands a plan that the job has to the caller, who destroys it. */
lnse_plan *cli_take_plan(cli_job *job, cli_wave wave);

/* Runs `task` on as many of the job's threads as up to MAX_KEPT_PLANS items can use. Each takes
 * items from the context until none is left. */
void cli_work_on_threads(const cli_job *job, size_t items, void *(*task)(void *), void *context);

#endif

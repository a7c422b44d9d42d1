#include "climb.h"

bool cli_can_climb(cli_job *job)
{
    return FAIL(OUTCOME_FAILED, "this visclined was built without NLopt, which 'optimise' needs; "
                                "on Debian, install libnlopt-dev and build it again");
}

bool cli_climb(cli_job *job, const cli_function *function, cli_climb_settings settings,
               cli_trial *best)
{
    (void)function;
    (void)settings;
    (void)best;
    return cli_can_climb(job);
}

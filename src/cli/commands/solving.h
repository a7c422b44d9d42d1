/* Solves a study's liner for each frequency, model and m. */
#ifndef CLI_SOLVING_H
#define CLI_SOLVING_H

#include "study.h"

/* One frequency, model and m, with the liner solved. */
typedef struct cli_solved {
    const cli_study *study;
    cli_wave wave;
    const lnse_plan *plan;
    const lnse_scattering *scattering; /* NULL if the level follows the sound. */
} cli_solved;

/* Whether --level makes the liner depend on the source, so that each needs its own solution. */
static inline bool cli_level_follows(const cli_job *job)
{
    return cli_choice(job, OPT_LEVEL) != 0;
}

/* What a command does with the solutions. */
typedef struct cli_visitor {
    bool (*take)(cli_job *job, const cli_solved *solved, void *context);
    /* Optional: ends a sum over m, of which a part failed unless it `is_whole`. */
    void (*end_sum)(cli_job *job, cli_wave wave, bool is_whole, void *context);
    void *context;
} cli_visitor;

/* Visits each case that has sound. Those that are cut off get one warning, and among several cases
 * one that fails leaves the job incomplete. */
bool cli_run_study(cli_job *job, const cli_study *study, const cli_visitor *visitor);

typedef bool cli_sound_visitor(cli_job *job, const cli_solved *solved, const cli_sound *sound,
                               void *context);

/* Visits each source of a case, downstream first. */
bool cli_visit_sounds(cli_job *job, const cli_solved *solved, cli_sound_visitor *visit,
                      void *context);

#endif

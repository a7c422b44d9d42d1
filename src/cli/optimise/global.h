/* The greatest value in the unit box, by multi-level single linkage: sample the box evenly, and
 * climb from each sample that is the best in its neighbourhood. Nothing in it is random. */
#ifndef CLI_GLOBAL_H
#define CLI_GLOBAL_H

#include "climb.h"

typedef struct cli_global_search {
    cli_function exact;
    cli_function rough; /* It finds the peaks; it may be `exact` itself. */
    size_t sample_count, climb_count;
    bool has_pairs; /* Half the samples give each pair of variables nearly the same values. */
    const cli_trial *guess; /* Optional. */
    double shown[2];        /* The part of the progress bar that it fills. */
} cli_global_search;

bool cli_search_globally(cli_job *job, const cli_global_search *search, cli_trial *best);

#endif

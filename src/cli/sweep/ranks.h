/* A sweep across the processes of mpirun. ranks.c does this with MPI, for visclined-mpi; visclined
 * has no_ranks.c in its place, so that it starts quickly and runs where there is no MPI. */
#ifndef CLI_RANKS_H
#define CLI_RANKS_H

#include "queue.h"

/* What the launcher's environment says. */
typedef struct cli_ranks {
    long rank, size;     /* The size is 0 if only MPI knows it. */
    bool allows_threads; /* An MPI may be built without support for them. */
} cli_ranks;

/* Joins the other ranks, which may mean becoming visclined-mpi. False if each is on its own.
 * Completes `launched` with what MPI says. */
bool cli_join_ranks(cli_ranks *launched, char *words[]);

/* On rank 0: feeds the others from the queue until every case is done. Without a queue, it only
 * sends them home. Returns how many made another plan, or none, and so did no work. */
size_t cli_lead_ranks(cli_queue *queue);

/* On any other rank. `plan` is NULL if it could not be made. */
void cli_follow_rank_zero(const cli_plan *plan);

#endif

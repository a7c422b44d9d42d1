/* Rank 0 computes on a thread of its own, while its main thread deals cases to the other ranks. */
#include "ranks.h"

#include <limits.h>
#include <mpi.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

/* A rank holds up to MAX_PENDING cases, so that it never waits for the next. */
enum { MAX_PENDING = 16 };
enum { TAG_PLAN = 1, TAG_CASE, TAG_LINES };

/* Short beside a case, and long enough that polling costs rank 0 little. */
enum { POLL_NANOSECONDS = 500000 };

static const uint64_t no_more_cases = UINT64_MAX;

/* The cases that a rank holds, oldest first. It answers them in that order. */
typedef struct backlog {
    bool is_working;
    size_t first, count;
    size_t cases[MAX_PENDING];
} backlog;

static void leave(void)
{
    MPI_Finalize();
}

bool cli_join_ranks(cli_ranks *launched, char *words[])
{
    int provided = 0;
    int size = 0;
    (void)words;
    if (MPI_Init_thread(NULL, NULL, MPI_THREAD_FUNNELED, &provided) != MPI_SUCCESS) {
        return false;
    }
    MPI_Comm_size(MPI_COMM_WORLD, &size);
    if (launched->size == 0) {
        launched->size = size;
    }
    /* Under another MPI's launcher, each process takes itself for the only one. */
    if (size == 1 || size != launched->size) {
        leave();
        return false;
    }
    launched->allows_threads = provided >= MPI_THREAD_FUNNELED;
    return true;
}

static void *allocate_or_abort(size_t count, size_t size)
{
    void *memory = calloc(count, size);
    if (memory == NULL) {
        cli_print_message("error", "out of memory");
        MPI_Abort(MPI_COMM_WORLD, 1);
        abort();
    }
    return memory;
}

/* Hands shrink towards the end, so that all ranks finish together. */
static size_t deal(cli_queue *queue, backlog backlogs[], int size)
{
    size_t held = 0;
    for (int rank = 1; rank < size; rank++) {
        backlog *own = &backlogs[rank];
        size_t index = 0;
        while (own->is_working && own->count < MAX_PENDING &&
               cli_take_case(queue, 4 * own->count * own->count * (size_t)size, false, &index)) {
            const uint64_t message = index;
            own->cases[(own->first + own->count++) % MAX_PENDING] = index;
            MPI_Send(&message, 1, MPI_UINT64_T, rank, TAG_CASE, MPI_COMM_WORLD);
        }
        held += own->count;
    }
    return held;
}

/* Polls, since a blocking call of MPI would spin on the core that rank 0 computes on. */
static void collect(cli_queue *queue, backlog backlogs[])
{
    int has_arrived = 0;
    int length = 0;
    MPI_Status status;
    MPI_Iprobe(MPI_ANY_SOURCE, TAG_LINES, MPI_COMM_WORLD, &has_arrived, &status);
    if (!has_arrived) {
        MPI_Iprobe(MPI_ANY_SOURCE, TAG_LINES, MPI_COMM_WORLD, &has_arrived, &status);
    }
    if (!has_arrived) {
        nanosleep(&(struct timespec){.tv_nsec = POLL_NANOSECONDS}, NULL);
        return;
    }
    MPI_Get_count(&status, MPI_CHAR, &length);
    char *lines = allocate_or_abort((size_t)length + 1, 1);
    MPI_Recv(lines, length, MPI_CHAR, status.MPI_SOURCE, TAG_LINES, MPI_COMM_WORLD,
             MPI_STATUS_IGNORE);
    if (length == 0) {
        free(lines);
        lines = NULL;
    }
    backlog *own = &backlogs[status.MPI_SOURCE];
    cli_return_case(queue, own->cases[own->first], lines);
    own->first = (own->first + 1) % MAX_PENDING;
    own->count--;
}

size_t cli_lead_ranks(cli_queue *queue)
{
    int size = 0;
    size_t idle = 0;
    MPI_Comm_size(MPI_COMM_WORLD, &size);
    backlog *backlogs = allocate_or_abort((size_t)size, sizeof *backlogs);
    for (int rank = 1; rank < size; rank++) {
        char identity[WORD_SIZE] = "";
        MPI_Recv(identity, WORD_SIZE - 1, MPI_CHAR, rank, TAG_PLAN, MPI_COMM_WORLD,
                 MPI_STATUS_IGNORE);
        backlogs[rank].is_working =
            queue != NULL && strcmp(identity, queue->record->plan->identity) == 0;
        idle += backlogs[rank].is_working ? 0 : 1;
    }
    while (idle + 1 < (size_t)size && (deal(queue, backlogs, size) > 0 || cli_has_cases(queue))) {
        collect(queue, backlogs);
    }
    for (int rank = 1; rank < size; rank++) {
        MPI_Send(&no_more_cases, 1, MPI_UINT64_T, rank, TAG_CASE, MPI_COMM_WORLD);
    }
    free(backlogs);
    leave();
    return idle;
}

void cli_follow_rank_zero(const cli_plan *plan)
{
    cli_job *job = plan != NULL ? cli_job_create(plan->model) : NULL;
    const char *identity = job != NULL ? plan->identity : "";
    MPI_Send(identity, (int)strlen(identity), MPI_CHAR, 0, TAG_PLAN, MPI_COMM_WORLD);
    for (;;) {
        uint64_t index = no_more_cases;
        MPI_Recv(&index, 1, MPI_UINT64_T, 0, TAG_CASE, MPI_COMM_WORLD, MPI_STATUS_IGNORE);
        if (index == no_more_cases) {
            break;
        }
        char *lines = cli_compute_case(job, plan, (size_t)index);
        const size_t length = lines != NULL ? strlen(lines) : 0;
        MPI_Send(lines, length < INT_MAX ? (int)length : 0, MPI_CHAR, 0, TAG_LINES, MPI_COMM_WORLD);
        free(lines);
    }
    cli_job_destroy(job);
    leave();
}

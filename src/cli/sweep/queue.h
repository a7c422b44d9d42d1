/* Hands out cases to threads and ranks, and records their results in order. No case is handed out
 * more than a window ahead of the record, which keeps memory flat. */
#ifndef CLI_QUEUE_H
#define CLI_QUEUE_H

#include "record.h"

#include <pthread.h>

/* Rows are written in order, so workers run at most QUEUE_WINDOW cases ahead of a slow one. */
enum { QUEUE_WINDOW = 1024, MAX_THREADS = 256 };

typedef struct cli_queue {
    cli_record *record;
    pthread_mutex_t lock;
    pthread_cond_t has_room;
    size_t next;
    bool has_failed;
    int error; /* The errno of a failed write, which belongs to the thread that met it. */
    char *finished[QUEUE_WINDOW];
    size_t thread_count;
    pthread_t threads[MAX_THREADS];
} cli_queue;

/* Starts up to `threads` workers beside the caller. */
void cli_start_queue(cli_queue *queue, cli_record *record, size_t threads);

/* Takes the next case if more than `reserve` are left. Unless it `waits`, it gives up while the
 * window is full. */
bool cli_take_case(cli_queue *queue, size_t reserve, bool waits, size_t *index);

/* Takes over a case's lines; NULL stops the sweep. */
void cli_return_case(cli_queue *queue, size_t index, char *lines);

/* Whether any case is still to be handed out. */
bool cli_has_cases(cli_queue *queue);

/* Computes whatever is left on the caller's thread, and waits for the workers. */
void cli_finish_queue(cli_queue *queue);

#endif

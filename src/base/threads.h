/* Threads that end before the function that starts them returns, so that the host may fork. */
#ifndef VSCL_BASE_THREADS_H
#define VSCL_BASE_THREADS_H

#include <stdbool.h>

typedef struct {
    void (*work)(void *context);
    bool (*has_work)(void *context); /* whether one more thread would find any */
    void *context;
} shared_work;

/* Runs the work on this thread and on up to `threads` - 1 others: as many as the system gives, and
 * none from within other shared work. */
void vscl_share_work(const shared_work *work, int threads);

#endif

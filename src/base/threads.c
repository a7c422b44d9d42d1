#include "base/threads.h"

#ifdef VSCL_NO_THREADS

void vscl_share_work(const shared_work *work, int threads)
{
    (void)threads;
    work->work(work->context);
}

#else

#include "base/host.h"

#include <limits.h>
#include <pthread.h>

/* The least that glibc gives by default. macOS and musl give 512 and 128 kB. */
enum { LEAST_STACK_BYTES = 2 << 20 };

static THREAD_LOCAL bool is_sharing;

typedef struct {
    const shared_work *work;
    int threads; /* itself, and those that it is to start */
    host_call call;
    pthread_t thread;
} worker;

static void *run_worker(void *argument);

static bool start(worker *child)
{
    pthread_attr_t attributes;
    size_t stack = 0;
    if (pthread_attr_init(&attributes) != 0) {
        return false;
    }
    if (pthread_attr_getstacksize(&attributes, &stack) != 0 || stack < LEAST_STACK_BYTES) {
        pthread_attr_setstacksize(&attributes, LEAST_STACK_BYTES);
    }
    const bool has_started = pthread_create(&child->thread, &attributes, run_worker, child) == 0;
    pthread_attr_destroy(&attributes);
    return has_started;
}

/* Each child takes over the starting of half the threads, so that n start in log n steps. */
static void work_with_children(const shared_work *work, int threads, host_call *call)
{
    worker children[sizeof threads * CHAR_BIT];
    size_t count = 0;
    for (; threads > 1 && work->has_work(work->context); count++) {
        children[count] = (worker){.work = work, .threads = threads / 2, .call.host = call->host};
        threads -= threads / 2;
        if (!start(&children[count])) {
            break;
        }
    }
    is_sharing = true;
    work->work(work->context);
    is_sharing = false;
    for (size_t i = 0; i < count; i++) {
        pthread_join(children[i].thread, NULL);
        /* Those that the host's callbacks have raised there. */
        float_state_add_flags(&call->host, &children[i].call.host);
    }
}

static void *run_worker(void *argument)
{
    worker *self = argument;
    float_state inherited;
    float_state_read(&inherited);
    float_state_use_default(&inherited);
    vscl_host_call = &self->call;
    work_with_children(self->work, self->threads, &self->call);
    return NULL;
}

void vscl_share_work(const shared_work *work, int threads)
{
    if (is_sharing) {
        work->work(work->context);
        return;
    }
    host_call outside;
    float_state_read(&outside.host);
    /* The children use this thread's stack, so it must not be cancelled before they end. */
    int cancellation = 0;
    pthread_setcancelstate(PTHREAD_CANCEL_DISABLE, &cancellation);
    work_with_children(work, threads, vscl_host_call != NULL ? vscl_host_call : &outside);
    pthread_setcancelstate(cancellation, &cancellation);
}

#endif

#include "base/memory.h"

#include <stdatomic.h>
#include <stdint.h>
#include <string.h>

typedef union {
    atomic_size_t owners;
    max_align_t alignment;
} shared_header;

void *vscl_reallocate(void *block, size_t count, size_t size, lnse_report *report)
{
    void *moved = NULL;
    if (size == 0 || count <= PTRDIFF_MAX / size) {
        const size_t bytes = count * size;
        /* Volatile, or the compiler makes this a malloc, which the tests cannot make fail. */
        void *volatile old = block;
        moved = realloc(old, bytes > 0 ? bytes : 1);
    }
    if (moved == NULL) {
        vscl_set_message(report, "out of memory: could not allocate %zu items of %zu bytes", count,
                         size);
    }
    return moved;
}

void *vscl_allocate_raw(size_t count, size_t size, lnse_report *report)
{
    return vscl_reallocate(NULL, count, size, report);
}

bool vscl_memory_fits(size_t size)
{
    /* Volatile, or the compiler drops the allocation. */
    void *volatile block = malloc(size);
    const bool fits = block != NULL;
    free(block);
    return fits;
}

void *vscl_allocate(size_t count, size_t size, lnse_report *report)
{
    void *block = vscl_allocate_raw(count, size, report);
    return block != NULL ? memset(block, 0, count * size) : NULL;
}

void *vscl_shared_allocate(size_t size, lnse_report *report)
{
    shared_header *header = vscl_allocate(size / sizeof *header + 2, sizeof *header, report);
    if (header == NULL) {
        return NULL;
    }
    atomic_init(&header->owners, 1);
    return header + 1;
}

/* The count of owners is the one part of a shared block that may change. */
static shared_header *header_of(const void *block)
{
    const union {
        const void *block;
        shared_header *header;
    } view = {block};
    return view.header - 1;
}

void vscl_shared_retain(const void *block)
{
    if (block != NULL) {
        atomic_fetch_add(&header_of(block)->owners, 1);
    }
}

void vscl_shared_release(const void *block)
{
    if (block != NULL && atomic_fetch_sub(&header_of(block)->owners, 1) == 1) {
        free(header_of(block));
    }
}

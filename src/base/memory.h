/* Allocation. On failure each gives NULL and writes the message for LNSE_ERROR_MEMORY. */
#ifndef VSCL_BASE_MEMORY_H
#define VSCL_BASE_MEMORY_H

#include "base/report.h"

#include <stdlib.h>

/* Returns from the caller if an allocation below has failed. */
#define REQUIRE_MEMORY(block)                                                                      \
    do {                                                                                           \
        if ((block) == NULL) {                                                                     \
            return LNSE_ERROR_MEMORY;                                                              \
        }                                                                                          \
    } while (0)

/* Zeroed; release with free. */
void *vscl_allocate(size_t count, size_t size, lnse_report *report);

/* Not zeroed, for the large work arrays of inner loops; release with free. */
void *vscl_allocate_raw(size_t count, size_t size, lnse_report *report);

/* Like realloc: on failure the old block is untouched. */
void *vscl_reallocate(void *block, size_t count, size_t size, lnse_report *report);

/* Whether so many bytes could be allocated just now. */
bool vscl_memory_fits(size_t size);

/* Makes an array hold at least `count` items, or returns from the caller, which has a `report`. */
#define RESERVE(items, capacity, count)                                                            \
    if ((count) > (capacity)) {                                                                    \
        void *grown = vscl_reallocate((items), 2 * (count), sizeof *(items), report);              \
        REQUIRE_MEMORY(grown);                                                                     \
        (items) = grown;                                                                           \
        (capacity) = 2 * (count);                                                                  \
    }

/* A zeroed block that never changes once filled, so that handles can share it in place of a copy.
 */
void *vscl_shared_allocate(size_t size, lnse_report *report);
void vscl_shared_retain(const void *block);
void vscl_shared_release(const void *block);

#endif

/* Allocation. On failure each gives NULL and writes the message for LNSE_ERROR_MEMORY. */
#ifndef VSCL_BASE_MEMORY_H
#define VSCL_BASE_MEMORY_H

#include "base/report.h"

/* Zeroed; release with free. */
void *vscl_allocate(size_t count, size_t size, lnse_report *report);

/* Not zeroed, for the large work arrays of inner loops; release with free. */
void *vscl_allocate_raw(size_t count, size_t size, lnse_report *report);

/* Like realloc: on failure the old block is untouched. */
void *vscl_reallocate(void *block, size_t count, size_t size, lnse_report *report);

/* A zeroed block that never changes once filled, so that handles can share it in place of a copy.
 */
void *vscl_shared_allocate(size_t size, lnse_report *report);
void vscl_shared_retain(const void *block);
void vscl_shared_release(const void *block);

#endif

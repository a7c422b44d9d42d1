/* A loop over independent items, on several threads when the caller asks. */
#ifndef VSCL_BASE_PARALLEL_H
#define VSCL_BASE_PARALLEL_H

#include "base/report.h"

typedef lnse_status (*parallel_task)(size_t index, void *context, lnse_report *report);

/* Runs the task for each index below `count`. The status and message are those of the first item
 * that fails, or else of the first with the worst caveat, whatever the number of threads. */
lnse_status vscl_parallel_for(size_t count, int threads, parallel_task task, void *context,
                              lnse_report *report);

#endif

/* Floating-point traps, for which C has no standard call. */
#ifndef LNSE_TESTS_TRAPS_H
#define LNSE_TESTS_TRAPS_H

#include <fenv.h>
#include <stdbool.h>

#ifdef __GLIBC__
int feenableexcept(int exceptions);
int fegetexcept(void);
#else
#define feenableexcept(exceptions) ((void)(exceptions), -1)
#define fegetexcept() 0
#endif

/* False where there are none, as on most ARM processors. */
static inline bool enable_traps(int exceptions)
{
    return feenableexcept(exceptions) != -1;
}

#endif

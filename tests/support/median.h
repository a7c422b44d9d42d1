#ifndef LNSE_TESTS_MEDIAN_H
#define LNSE_TESTS_MEDIAN_H

#include <stdlib.h>

static inline int by_value(const void *a, const void *b)
{
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

/* Sorts the values. */
static inline double median(size_t count, double values[])
{
    qsort(values, count, sizeof *values, by_value);
    return values[count / 2];
}

#endif

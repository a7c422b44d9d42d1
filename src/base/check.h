/* Checks of arguments, whose messages name the argument, its value and what is allowed. */
#ifndef VSCL_BASE_CHECK_H
#define VSCL_BASE_CHECK_H

#include "base/report.h"

/* Returns from the caller, which has a `report`, if the pointer is NULL. */
#define REQUIRE(pointer) REFUSE_IF((pointer) == NULL, "%s is NULL", #pointer)

/* For an output that is optional. */
#define GIVE(output, value)                                                                        \
    do {                                                                                           \
        if ((output) != NULL) {                                                                    \
            *(output) = (value);                                                                   \
        }                                                                                          \
    } while (0)

lnse_status vscl_check_finite(const char *name, double value, lnse_report *report);
lnse_status vscl_check_complex(const char *name, lnse_complex value, lnse_report *report);
lnse_status vscl_check_positive(const char *name, double value, lnse_report *report);

/* low <= value <= high; also serves for counts and enumerators. */
lnse_status vscl_check_range(const char *name, double value, double low, double high,
                             lnse_report *report);

lnse_status vscl_check_tolerance(double tolerance, lnse_report *report);
lnse_status vscl_check_threads(int threads, lnse_report *report);

lnse_status vscl_check_index(const char *name, size_t index, size_t count, lnse_report *report);

/* Refuses an array of more than 10^8 values. */
lnse_status vscl_check_count(size_t count, lnse_report *report);

/* Gives LNSE_INACCURATE, and says why, if the error is above the tolerance or is NaN. */
lnse_status vscl_check_accuracy(const char *name, double error, double tolerance,
                                lnse_report *report);

#endif

/* Writing to a report, which may be NULL. */
#ifndef VSCL_BASE_REPORT_H
#define VSCL_BASE_REPORT_H

#include <lnse/report.h>

#include <stdbool.h>

enum { REPORT_TEXT_SIZE = 512, REPORT_WARNING_KINDS = LNSE_WARNING_AMBIGUOUS + 1 };

struct lnse_report {
    char message[REPORT_TEXT_SIZE];
    size_t warning_count;
    lnse_warning kinds[REPORT_WARNING_KINDS];
    char warnings[REPORT_WARNING_KINDS][REPORT_TEXT_SIZE];
};

/* Declares an empty report for a trial whose words may be dropped. An initialiser would write all
 * of its several kB. */
#define SCRATCH_REPORT(name)                                                                       \
    lnse_report name;                                                                              \
    lnse_report_clear(&(name))

void vscl_set_message(lnse_report *report, const char *format, ...)
    __attribute__((format(printf, 2, 3)));

/* Keeps the first warning of each kind, so repeating one costs no formatting. */
void vscl_warn(lnse_report *report, lnse_warning kind, const char *format, ...)
    __attribute__((format(printf, 3, 4)));

/* Copies the warnings of `from`, and its message if it has one. */
void vscl_report_merge(lnse_report *report, const lnse_report *from);

/* Sets the message and yields the status. A macro, so that analysers see which status it is. */
#define FAIL(report, status, ...) (vscl_set_message((report), __VA_ARGS__), (status))

/* Returns from the caller, which has a `report`, if an argument is bad. The rest is the message. */
#define REFUSE_IF(is_bad, ...)                                                                     \
    do {                                                                                           \
        if (is_bad) {                                                                              \
            return FAIL(report, LNSE_ERROR_ARGUMENT, __VA_ARGS__);                                 \
        }                                                                                          \
    } while (0)

/* Returns from the caller on an error; a result with a caveat goes on. */
#define TRY(call)                                                                                  \
    do {                                                                                           \
        const lnse_status try_status = (call);                                                     \
        if (try_status < 0) {                                                                      \
            return try_status;                                                                     \
        }                                                                                          \
    } while (0)

/* Whether a status only says that a point could not be computed. */
static inline bool is_setback(lnse_status status)
{
    return status == LNSE_ERROR_SINGULAR || status == LNSE_ERROR_CONVERGENCE ||
           status == LNSE_ERROR_LIMIT;
}

/* An error before a caveat before success. */
static inline lnse_status worse_status(lnse_status a, lnse_status b)
{
    if (a < 0 || b < 0) {
        return a < 0 ? a : b;
    }
    return a > b ? a : b;
}

#endif

#include "base/report.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

lnse_status lnse_report_create(lnse_report **report)
{
    if (report == NULL) {
        return LNSE_ERROR_ARGUMENT;
    }
    lnse_report *created = calloc(1, sizeof *created);
    if (created == NULL) {
        return LNSE_ERROR_MEMORY;
    }
    *report = created;
    return LNSE_OK;
}

void lnse_report_destroy(lnse_report *report)
{
    free(report);
}

void lnse_report_clear(lnse_report *report)
{
    if (report != NULL) {
        report->message[0] = '\0';
        report->warning_count = 0;
    }
}

const char *lnse_report_message(const lnse_report *report)
{
    return report != NULL ? report->message : "";
}

size_t lnse_report_warning_count(const lnse_report *report)
{
    return report != NULL ? report->warning_count : 0;
}

const char *lnse_report_warning(const lnse_report *report, size_t index)
{
    return report != NULL && index < report->warning_count ? report->warnings[index] : NULL;
}

/* The kind that this one narrows, or else itself. */
static lnse_warning broad_kind(lnse_warning kind)
{
    switch (kind) {
    case LNSE_WARNING_CONVECTED_WAVES:
    case LNSE_WARNING_BRANCH_CUT:
        return LNSE_WARNING_LEFT_OUT;
    case LNSE_WARNING_ILL_POSED:
        return LNSE_WARNING_STABILITY;
    default:
        return kind;
    }
}

int lnse_report_warning_is(const lnse_report *report, size_t index, lnse_warning kind)
{
    return index < lnse_report_warning_count(report) &&
           (report->kinds[index] == kind || broad_kind(report->kinds[index]) == kind);
}

int lnse_report_has_warning(const lnse_report *report, lnse_warning kind)
{
    for (size_t i = 0; report != NULL && i < report->warning_count; i++) {
        if (lnse_report_warning_is(report, i, kind)) {
            return 1;
        }
    }
    return 0;
}

void vscl_set_message(lnse_report *report, const char *format, ...)
{
    if (report == NULL) {
        return;
    }
    /* Through a copy, so that the old message can be one of the arguments. */
    char text[REPORT_TEXT_SIZE];
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    (void)snprintf(report->message, sizeof report->message, "%s", text);
}

void vscl_warn(lnse_report *report, lnse_warning kind, const char *format, ...)
{
    if (report == NULL || lnse_report_has_warning(report, broad_kind(kind))) {
        return;
    }
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(report->warnings[report->warning_count], REPORT_TEXT_SIZE, format, arguments);
    va_end(arguments);
    report->kinds[report->warning_count++] = kind;
}

void vscl_report_merge(lnse_report *report, const lnse_report *from)
{
    if (from->message[0] != '\0') {
        vscl_set_message(report, "%s", from->message);
    }
    for (size_t i = 0; i < from->warning_count; i++) {
        vscl_warn(report, from->kinds[i], "%s", from->warnings[i]);
    }
}

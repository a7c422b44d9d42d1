#include "job.h"

#include <limits.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

cli_job *cli_job_create(const cli_job *model)
{
    cli_job *job = calloc(1, sizeof *job);
    if (job == NULL || lnse_report_create(&job->report) != LNSE_OK) {
        free(job);
        return NULL;
    }
    if (model != NULL) {
        job->commands = model->commands;
        job->command = model->command;
        memcpy(job->settings, model->settings, sizeof job->settings);
    }
    return job;
}

void cli_job_destroy(cli_job *job)
{
    if (job != NULL) {
        cli_rewind(job, STAGE_FLOW);
        cli_sheet_free(&job->sheet);
        cli_sheet_free(&job->plotted);
        lnse_report_destroy(job->report);
        free(job);
    }
}

void cli_drop_plans(cli_job *job)
{
    for (size_t i = 0; i < job->plan_count; i++) {
        lnse_plan_destroy(job->plans[i].plan);
        lnse_report_destroy(job->plans[i].report);
    }
    job->plan_count = 0;
}

void cli_rewind(cli_job *job, cli_stage stage)
{
    job->stage = stage < job->stage ? stage : job->stage;
    while (job->remark_count > 0 && job->remarks[job->remark_count - 1].stage >= job->stage) {
        job->remark_count--;
    }
    lnse_report_clear(job->report);
    if (job->stage <= STAGE_LINERS) {
        lnse_liner_destroy(job->liners[LNSE_WALL_OUTER]);
        lnse_liner_destroy(job->liners[LNSE_WALL_INNER]);
        job->liners[LNSE_WALL_OUTER] = job->liners[LNSE_WALL_INNER] = NULL;
    }
    if (job->stage == STAGE_FLOW) {
        cli_drop_plans(job);
        lnse_layer_destroy(job->layer);
        for (int wall = LNSE_WALL_OUTER; wall <= LNSE_WALL_INNER; wall++) {
            lnse_layer_destroy(job->validity_layers[wall]);
            job->validity_layers[wall] = NULL;
        }
        lnse_solver_destroy(job->solver);
        lnse_duct_destroy(job->duct);
        lnse_units_destroy(job->units);
        job->layer = NULL;
        job->solver = NULL;
        job->duct = NULL;
        job->units = NULL;
    }
}

void cli_record_failure(cli_job *job, cli_outcome outcome, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(job->message, sizeof job->message, format, arguments);
    va_end(arguments);
    job->outcome = outcome;
}

void cli_advise(cli_job *job, const char *format, ...)
{
    const size_t length = strlen(job->message);
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(job->message + length, sizeof job->message - length, format, arguments);
    va_end(arguments);
}

static void add_remark(cli_job *job, bool is_warning, unsigned kinds, const char *format,
                       va_list arguments) __attribute__((format(printf, 4, 0)));

static void add_remark(cli_job *job, bool is_warning, unsigned kinds, const char *format,
                       va_list arguments)
{
    cli_remark remark = {
        .stage = job->stage, .is_warning = is_warning, .outcome = job->caveat, .kinds = kinds};
    const int length =
        job->subject != NULL ? snprintf(remark.text, WORD_SIZE, "%s: ", job->subject) : 0;
    vsnprintf(remark.text + length, sizeof remark.text - (size_t)length, format, arguments);
    for (size_t i = 0; i < job->remark_count; i++) {
        if (strcmp(job->remarks[i].text, remark.text) == 0) {
            return;
        }
    }
    if (job->remark_count + 1 >= MAX_REMARKS) {
        job->remark_count = MAX_REMARKS - 1;
        remark =
            (cli_remark){job->stage, true, job->caveat, "there are more warnings than these", 0};
    }
    job->remarks[job->remark_count++] = remark;
}

void cli_warn(cli_job *job, cli_outcome outcome, const char *format, ...)
{
    job->caveat = outcome > job->caveat ? outcome : job->caveat;
    job->outcome = outcome > job->outcome ? outcome : job->outcome;
    va_list arguments;
    va_start(arguments, format);
    add_remark(job, true, 0, format, arguments);
    va_end(arguments);
}

void cli_recover(cli_job *job, cli_outcome outcome, const char *lead)
{
    job->outcome = job->caveat;
    cli_warn(job, outcome, "%s%s", lead, job->message);
    job->message[0] = '\0';
}

void cli_note(cli_job *job, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    add_remark(job, false, 0, format, arguments);
    va_end(arguments);
}

static cli_outcome outcome_of(lnse_status status)
{
    switch (status) {
    case LNSE_INACCURATE:
        return OUTCOME_INACCURATE;
    case LNSE_INCOMPLETE:
        return OUTCOME_INCOMPLETE;
    case LNSE_ERROR_ARGUMENT:
    case LNSE_ERROR_UNSUPPORTED:
    case LNSE_ERROR_LIMIT:
    case LNSE_ERROR_FILE:
    case LNSE_ERROR_FORMAT:
        return OUTCOME_INVALID;
    default:
        return OUTCOME_FAILED;
    }
}

bool cli_check(cli_job *job, lnse_status status)
{
    return cli_check_report(job, status, job->report);
}

bool cli_check_report(cli_job *job, lnse_status status, const lnse_report *report)
{
    const char *message = lnse_report_message(report);
    message = *message != '\0' ? message : lnse_status_text(status);
    if (status > LNSE_OK) {
        cli_warn(job, outcome_of(status), "%s", message);
    }
    return status >= LNSE_OK || FAIL(outcome_of(status), "%s", message);
}

PRINTF_LIKE(3) static void add_warning(cli_job *job, unsigned kinds, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    add_remark(job, true, kinds, format, arguments);
    va_end(arguments);
}

unsigned cli_copy_warnings(cli_job *job, const lnse_report *report, unsigned known)
{
    /* These come with an error, whose message gives the remedy. */
    const unsigned remedies = 1U << LNSE_WARNING_UNFITTED | 1U << LNSE_WARNING_DECIMAL_MARK;
    unsigned copied = 0;
    for (size_t i = 0; i < lnse_report_warning_count(report); i++) {
        unsigned kinds = 0;
        for (unsigned kind = 0; kind < CHAR_BIT * sizeof kinds; kind++) {
            kinds |= (unsigned)lnse_report_warning_is(report, i, (lnse_warning)kind) << kind;
        }
        if (!(kinds & remedies) && (kinds & ~known)) {
            add_warning(job, kinds, "%s", lnse_report_warning(report, i));
            copied |= kinds;
        }
    }
    return copied;
}

void cli_collect_warnings(cli_job *job)
{
    cli_copy_warnings(job, job->report, 0);
    lnse_report_clear(job->report);
}

bool cli_withdraw(cli_job *job, lnse_warning kind)
{
    cli_collect_warnings(job);
    const size_t count = job->remark_count;
    job->remark_count = 0;
    for (size_t i = 0; i < count; i++) {
        if (job->remarks[i].stage != STAGE_RUN || !(job->remarks[i].kinds & 1U << kind)) {
            memmove(&job->remarks[job->remark_count++], &job->remarks[i], sizeof *job->remarks);
        }
    }
    return job->remark_count < count;
}

void *cli_allocate(cli_job *job, size_t count, size_t size)
{
    void *memory = calloc(count > 0 ? count : 1, size);
    if (memory == NULL) {
        cli_record_failure(job, OUTCOME_FAILED, "out of memory");
    }
    return memory;
}

int cli_exit_code(cli_outcome outcome)
{
    return outcome == OUTCOME_OK ? 0 : outcome < OUTCOME_INVALID ? 1 : 2;
}

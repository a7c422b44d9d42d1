/* One run of a command: its settings, what is built from them, its results and its messages.
 * Nothing that takes a job prints, so a sweep can run many at once. A function that returns bool
 * leaves the reason for a false in the job. */
#ifndef CLI_JOB_H
#define CLI_JOB_H

#include "options.h"
#include "sheet.h"

#include <lnse/lnse.h>

enum { MESSAGE_SIZE = 1024, MAX_REMARKS = 24, MAX_KEPT_PLANS = 256 };

/* From best to worst. */
typedef enum cli_outcome {
    OUTCOME_OK,
    OUTCOME_INACCURATE,
    OUTCOME_INCOMPLETE,
    OUTCOME_FAILED,
    OUTCOME_INVALID, /* A value cannot be used. */
    OUTCOME_MISUSE   /* Options are missing or in conflict, whatever their values. */
} cli_outcome;

typedef struct cli_setting {
    const char *text; /* NULL if the option is not given; once parsed, empty unless TYPE_TEXT. */
    lnse_complex number;
} cli_setting;

/* What a sweep keeps from case to case. Each stage rests on those before it. */
typedef enum cli_stage { STAGE_FLOW, STAGE_LINERS, STAGE_RUN } cli_stage;

/* A remark lasts as long as the stage that made it, so a reused solver warns like a new one. */
typedef struct cli_remark {
    cli_stage stage;
    bool is_warning;
    cli_outcome outcome; /* The job's caveat so far. */
    char text[MESSAGE_SIZE];
    unsigned kinds; /* Of a warning of the library, a bit for each lnse_warning that it is. */
} cli_remark;

/* What decides a plan for finite liners, in a given duct. */
typedef struct cli_wave {
    lnse_model model;
    double omega, m;
} cli_wave;

/* A plan, or the failure to make it. Its report is kept, so a reused plan warns like a new one. */
typedef struct cli_kept_plan {
    cli_wave wave;
    lnse_plan *plan;
    lnse_status status;
    lnse_report *report;
} cli_kept_plan;

typedef struct cli_job {
    const struct cli_command *const *commands; /* All of them, up to a NULL. */
    const struct cli_command *command;
    cli_setting settings[OPT_COUNT];
    int places[OPT_COUNT]; /* Of the options on the command line, from 1; the first counts them. */
    bool is_case;          /* One of many, so that --cases and --plot are not its own. */
    lnse_progress_callback progress;
    void *progress_context;

    cli_stage stage; /* The first that is not built. */
    lnse_units *units;
    lnse_duct *duct;
    lnse_solver *solver;
    lnse_layer *layer;
    lnse_layer *validity_layers[2]; /* One for each wall; made when first needed. */
    lnse_liner *liners[2];
    size_t plan_count; /* They last as long as the duct; see run/plans.h. */
    cli_kept_plan plans[MAX_KEPT_PLANS];

    cli_sheet sheet;
    cli_sheet plotted; /* If it has columns, --plot draws it in place of the results. */
    lnse_report *report;
    cli_outcome outcome;
    cli_outcome caveat; /* The worst outcome short of a failure. */
    char message[MESSAGE_SIZE];
    const char *subject; /* Optional: starts each new remark. */
    size_t remark_count;
    cli_remark remarks[MAX_REMARKS];
} cli_job;

#define PRINTF_LIKE(index) __attribute__((format(printf, index, (index) + 1)))

/* Returns false from the calling function if a step of the job, or a call of the library, fails. */
#define NEED(step)                                                                                 \
    do {                                                                                           \
        if (!(step)) {                                                                             \
            return false;                                                                          \
        }                                                                                          \
    } while (0)
#define CALL(call) NEED(cli_check(job, call))

/* A job with the command and settings of `model`, which may be NULL. NULL without memory. */
cli_job *cli_job_create(const cli_job *model);
void cli_job_destroy(cli_job *job);

/* Drops what was built from a stage on, with its remarks. */
void cli_rewind(cli_job *job, cli_stage stage);

void cli_drop_plans(cli_job *job);

/* Records an outcome that ends the job. */
PRINTF_LIKE(3) void cli_record_failure(cli_job *job, cli_outcome outcome, const char *format, ...);
#define FAIL(...) (cli_record_failure(job, __VA_ARGS__), false)

/* Records an outcome that leaves a result, and warns of it. */
PRINTF_LIKE(3) void cli_warn(cli_job *job, cli_outcome outcome, const char *format, ...);

/* Turns the failure just recorded into a warning after `lead`, so that the job can go on. */
void cli_recover(cli_job *job, cli_outcome outcome, const char *lead);

/* Says what was assumed. */
PRINTF_LIKE(2) void cli_note(cli_job *job, const char *format, ...);

/* Records a status of the library; false if it leaves no result. */
bool cli_check(cli_job *job, lnse_status status);

/* The same for a call that had another report. */
bool cli_check_report(cli_job *job, lnse_status status, const lnse_report *report);

/* Adds advice to the reason for a failure. */
PRINTF_LIKE(2) void cli_advise(cli_job *job, const char *format, ...);

/* Moves the library's warnings into the remarks. */
void cli_collect_warnings(cli_job *job);

/* Copies a report's warnings into the remarks, but for those whose kinds are all among the bits of
 * `known`. Returns the kinds that it copied. */
unsigned cli_copy_warnings(cli_job *job, const lnse_report *report, unsigned known);

/* Collects the warnings, and then withdraws this run's warnings of a kind; true if there was one.
 */
bool cli_withdraw(cli_job *job, lnse_warning kind);

/* Zeroed memory, or NULL and a failure. */
void *cli_allocate(cli_job *job, size_t count, size_t size);

int cli_exit_code(cli_outcome outcome);

static inline bool cli_has(const cli_job *job, cli_option_id id)
{
    return job->settings[id].text != NULL;
}

static inline const char *cli_text(const cli_job *job, cli_option_id id)
{
    return job->settings[id].text;
}

static inline lnse_complex cli_number(const cli_job *job, cli_option_id id)
{
    return job->settings[id].number;
}

static inline double cli_real(const cli_job *job, cli_option_id id, double fallback)
{
    return cli_has(job, id) ? creal(cli_number(job, id)) : fallback;
}

static inline size_t cli_whole(const cli_job *job, cli_option_id id, size_t fallback)
{
    return (size_t)cli_real(job, id, (double)fallback);
}

/* The first choice is the default. */
static inline int cli_choice(const cli_job *job, cli_option_id id)
{
    return (int)cli_real(job, id, 0.0);
}

static inline bool cli_is_si(const cli_job *job)
{
    return cli_has(job, OPT_RADIUS) || cli_has(job, OPT_HEIGHT);
}

static inline bool cli_has_inner_wall(const cli_job *job)
{
    return cli_choice(job, OPT_GEOMETRY) != LNSE_GEOMETRY_CYLINDER;
}

static inline lnse_model cli_model(const cli_job *job)
{
    return (lnse_model)cli_choice(job, OPT_MODEL);
}

static inline double cli_tolerance(const cli_job *job)
{
    return cli_real(job, OPT_TOLERANCE, DEFAULT_TOLERANCE);
}

/* The option that holds the frequency. */
static inline cli_option_id cli_frequency_id(const cli_job *job)
{
    return cli_is_si(job) || cli_has(job, OPT_FREQUENCY) ? OPT_FREQUENCY : OPT_OMEGA;
}

static inline lnse_complex cli_omega(const cli_job *job)
{
    return cli_number(job, cli_frequency_id(job));
}

static inline double cli_m(const cli_job *job)
{
    return cli_real(job, OPT_M, 0.0);
}

#endif

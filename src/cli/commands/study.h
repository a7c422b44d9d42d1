/* What the commands for finite liners share: a liner, a source, and the frequencies, models and
 * orders m that the options list. solving.h runs through them. */
#ifndef CLI_STUDY_H
#define CLI_STUDY_H

#include "cli/core/command.h"
#include "cli/core/models.h"
#include "cli/input/segments.h"
#include "cli/input/source.h"

#define NEEDS_STUDY (NEEDS_DUCT | NEEDS_OMEGA)

/* The entries of a command's options that describe the liner and its solution. */
#define STUDY_OPTIONS                                                                              \
    {.id = OPT_LENGTH}, {.id = OPT_SEGMENTS}, {.id = OPT_DIRECTION}, {.id = OPT_INSTABILITY},      \
    {                                                                                              \
        OPT_TOLERANCE, false, "Here a share of the incident amplitude, from 1e-7; default 1e-5."   \
    }

typedef struct cli_study {
    cli_segments segments;
    cli_source source;
    size_t omega_count, model_count, m_count;
    double *omegas;
    double highest; /* Of them. */
    lnse_model models[MODEL_COUNT];
    double *ms;  /* NULL for every order that is cut on. */
    double step; /* From one of those to the next. */
    bool is_sum; /* The orders m make one result together. */
} cli_study;

/* For a command's `more_needs`. */
unsigned cli_study_needs(const cli_job *job);

/* Whether `--m all` or --width asks for every order. */
bool cli_wants_all_orders(const cli_job *job);

/* The source unless the options choose one: equal energy over all orders, else each mode. */
cli_source_kind cli_usual_source(const cli_job *job);

/* Whether a source of this kind is summed over m. */
bool cli_is_sum(const cli_job *job, cli_source_kind kind);

/* Refuses a --width or `--m all` that does not suit the duct. */
bool cli_check_width(cli_job *job);

/* Adds the first columns: the frequency, m, and a list's model. */
void cli_add_wave_columns(cli_job *job, bool is_sum);

/* For a command's `check`. It adds those columns. */
bool cli_check_study(cli_job *job, bool is_sum);

/* Fills those columns; m is NaN for a sum. */
void cli_put_wave(cli_job *job, cli_wave wave);

/* Fills the column `growing`, for a count of waves that the flow amplifies. */
void cli_put_growing(cli_job *job, size_t count);

/* Names a case, for a message. */
void cli_name_case(const cli_job *job, const cli_study *study, cli_wave wave, char name[WORD_SIZE]);

/* The values of a list, or the one of a plain option, which the caller frees. NULL on failure. */
double *cli_read_list(cli_job *job, cli_option_id id, size_t *count);

bool cli_read_omegas(cli_job *job, cli_study *study);

/* Reads the lists and the source, and the segments unless `study->segments.row` is set already.
 * `study` starts as zeros. The caller frees it, even on failure. */
bool cli_read_study(cli_job *job, cli_source_kind fallback, cli_study *study);
void cli_study_free(cli_study *study);

/* How many of all the orders m, from 0, can be cut on in the core's flow. */
double cli_orders_expected(const cli_job *job, const cli_study *study, double omega);

/* What the power of a source at this m counts for in a sum. */
double cli_weight_in_sum(const cli_job *job, const cli_study *study, double m);

/* Whether the sheet has this column, with more than one value. */
bool cli_column_differs(const cli_sheet *sheet, const char *name);

/* Makes a panel's series of those of the columns, between commas, whose values differ. */
void cli_key_by(const cli_sheet *sheet, const char *names, cli_panel *panel);

#endif

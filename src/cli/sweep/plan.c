#include "plan.h"

#include "cli/input/arguments.h"
#include "cli/input/segments_file.h"
#include "cli/output/write.h"
#include "cli/run/run.h"

#include <inttypes.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

/* The limit of lnse_table_read. No case can read a larger file, so it is not worth hashing. */
static const off_t largest_file = (off_t)1 << 26;

/* The first case that is well formed gives the columns; this many are tried. */
enum { TRIAL_CASES = 16 };

static const char *const statuses[] = {"ok", "inaccurate", "incomplete", "failed", "invalid"};

cli_outcome cli_read_status(const char *status)
{
    cli_outcome outcome = OUTCOME_OK;
    while (outcome < OUTCOME_INVALID && strcmp(statuses[outcome], status) != 0) {
        outcome++;
    }
    return outcome;
}

static bool choose_command(cli_job *job)
{
    const cli_command *command =
        cli_find_command(job, cli_has(job, OPT_OF) ? cli_text(job, OPT_OF) : "modes");
    NEED(command != NULL);
    if (command->main_column == NULL) {
        cli_record_failure(job, OUTCOME_MISUSE, "'%s' cannot be swept; --of takes", command->name);
        for (const cli_command *const *other = job->commands; *other != NULL; other++) {
            if ((*other)->main_column != NULL) {
                cli_advise(job, "%s %s", other == job->commands ? "" : ",", (*other)->name);
            }
        }
        return false;
    }
    NEED(cli_check_own_options(job, command, job->command));
    NEED(!cli_has(job, OPT_SUMMARY) || command->summary != NULL ||
         FAIL(OUTCOME_MISUSE, "'%s' has no summary to sweep", command->name));
    job->command = command;
    return true;
}

/* Sets up a case without solving it, so that a missing option is one error and not a row each. */
static bool try_cases(cli_job *job, const cli_plan *plan, cli_job *trial)
{
    for (size_t index = 0; index < plan->cases.count && index < TRIAL_CASES; index++) {
        cli_apply_case(trial, &plan->cases, index);
        if (cli_prepare(trial) || trial->outcome != OUTCOME_MISUSE) {
            for (size_t i = 0; i < trial->remark_count; i++) {
                if (!trial->remarks[i].is_warning) {
                    cli_note(job, "%s", trial->remarks[i].text);
                }
            }
            return trial->sheet.column_count > 0 || FAIL(trial->outcome, "%s", trial->message);
        }
    }
    return FAIL(OUTCOME_MISUSE, "%s", trial->message);
}

static bool is_taken(const cli_plan *plan, const cli_sheet *results, const char *name)
{
    char part[WORD_SIZE + 3];
    snprintf(part, sizeof part, "%s_re", name);
    return cli_column_index(&plan->layout, name) < MAX_COLUMNS ||
           cli_column_index(results, name) < MAX_COLUMNS ||
           cli_column_index(results, part) < MAX_COLUMNS ||
           cli_choice_index("message|sweep_id", name) >= 0;
}

static void add_axis_column(cli_plan *plan, const cli_sheet *results, size_t i)
{
    const cli_axis *axis = &plan->cases.axes[i];
    const bool is_label = axis->id == OPT_NONE;
    char name[WORD_SIZE];
    snprintf(name, sizeof name, "%.100s",
             is_label ? lnse_table_column_name(plan->cases.file.table, axis->column)
                      : cli_options[axis->id].name);
    for (char *dash = NULL; !is_label && (dash = strchr(name, '-')) != NULL;) {
        *dash = '_';
    }
    while (is_taken(plan, results, name) && strlen(name) + 8 < sizeof name) {
        memcpy(name + strlen(name), "_in", sizeof "_in");
    }
    const bool is_text = is_label || cli_options[axis->id].type < TYPE_WHOLE;
    plan->axis_columns[i] = plan->layout.column_count;
    cli_add_column(&plan->layout, name,
                   is_text            ? COLUMN_TEXT
                   : axis->is_complex ? COLUMN_COMPLEX
                                      : COLUMN_REAL,
                   false);
}

/* A command that takes lists has columns for them, which an axis would only repeat. */
static void drop_repeated_columns(const cli_plan *plan, cli_sheet *results)
{
    const size_t count = results->column_count;
    results->column_count = 0;
    for (size_t i = 0; i < count; i++) {
        const cli_option_id id = cli_find_option(results->columns[i].name);
        if (!plan->cases.varies[id] || !cli_takes_list(plan->model->command, id)) {
            memmove(&results->columns[results->column_count++], &results->columns[i],
                    sizeof *results->columns);
        }
    }
}

static void lay_out(cli_plan *plan, cli_job *trial)
{
    cli_sheet *results = &trial->sheet;
    if (cli_has(trial, OPT_SUMMARY)) {
        char name[WORD_SIZE];
        results->column_count = 0;
        for (size_t i = 0; cli_item(trial->command->summary, ',', i, name); i++) {
            cli_add_column(results, name, COLUMN_REAL, false);
        }
    }
    drop_repeated_columns(plan, results);
    cli_add_column(&plan->layout, "case", COLUMN_COUNT, false);
    cli_add_column(&plan->layout, "status", COLUMN_TEXT, false);
    for (size_t i = 0; i < plan->cases.axis_count; i++) {
        add_axis_column(plan, results, i);
    }
    plan->first_result = plan->layout.column_count;
    plan->result_count = results->column_count;
    for (size_t i = 0; i < results->column_count; i++) {
        const cli_column *column = &results->columns[i];
        cli_add_column(&plan->layout, column->name, column->type, column->wide);
    }
    cli_add_column(&plan->layout, "message", COLUMN_TEXT, false);
    cli_add_column(&plan->layout, "sweep_id", COLUMN_TEXT, true);
}

/* FNV-1a. */
static void mix(uint64_t *hash, unsigned char byte)
{
    *hash = (*hash ^ byte) * UINT64_C(0x100000001b3);
}

static void mix_text(uint64_t *hash, const char *text)
{
    do {
        mix(hash, (unsigned char)*text);
    } while (*text++ != '\0');
}

static bool mix_file(cli_job *job, cli_option_id id, const char *path, void *hash)
{
    struct stat status;
    if (!cli_is_input_file(id) || id == OPT_CASES || stat(path, &status) != 0 ||
        S_ISDIR(status.st_mode)) {
        return true;
    }
    NEED(S_ISREG(status.st_mode) ||
         FAIL(OUTCOME_INVALID, "--%s: a sweep reads %.300s many times, so it must be a plain file",
              cli_options[id].name, path));
    FILE *file = status.st_size <= largest_file ? fopen(path, "rb") : NULL;
    if (file != NULL) {
        for (int byte = 0; (byte = getc(file)) != EOF;) {
            mix(hash, (unsigned char)byte);
        }
        (void)fclose(file);
    }
    return id != OPT_SEGMENTS || cli_visit_liner_files(job, path, mix_file, hash);
}

static bool identify(cli_job *job, const cli_command *sweep, cli_plan *plan)
{
    const cli_cases *cases = &plan->cases;
    uint64_t hash = UINT64_C(0xcbf29ce484222325);
    mix_text(&hash, lnse_version());
    mix_text(&hash, job->command->name);
    for (cli_option_id id = OPT_NONE + 1; id < OPT_COUNT; id++) {
        const bool decides = id != OPT_THREADS && cli_find_own_option(sweep, id) == NULL &&
                             (cli_options[id].group != GROUP_OUTPUT || id == OPT_SUMMARY);
        if (decides && cli_has(job, id)) {
            mix_text(&hash, cli_options[id].name);
            char number[WORD_SIZE] = "";
            if (!cases->varies[id]) {
                snprintf(number, sizeof number, "%a %a", creal(cli_number(job, id)),
                         cimag(cli_number(job, id)));
            }
            mix_text(&hash, number);
            mix_text(&hash, cli_text(job, id));
            NEED(mix_file(job, id, cli_text(job, id), &hash));
        }
    }
    for (const cli_axis *axis = cases->axes; axis < cases->axes + cases->axis_count; axis++) {
        mix_text(&hash, axis->id != OPT_NONE ? cli_options[axis->id].name : "");
        const char *last = "";
        for (size_t row = 0; axis->column != NO_COLUMN && row < cases->file.rows; row++) {
            const char *text = lnse_table_cell(cases->file.table, row, axis->column);
            mix_text(&hash, text);
            mix_text(&hash, axis->imaginary_column != NO_COLUMN
                                ? lnse_table_cell(cases->file.table, row, axis->imaginary_column)
                                : "");
            NEED(strcmp(text, last) == 0 || mix_file(job, axis->id, text, &hash));
            last = text;
        }
    }
    /* The letter keeps a spreadsheet from reading it as a number. */
    snprintf(plan->identity, sizeof plan->identity, "s%012" PRIx64, hash >> 16);
    return true;
}

bool cli_make_plan(cli_job *job, cli_plan *plan)
{
    const cli_command *sweep = job->command;
    NEED(choose_command(job) && cli_read_cases(job, &plan->cases) && identify(job, sweep, plan));
    plan->model = cli_job_create(job);
    cli_job *trial = cli_job_create(job);
    const bool done =
        ((plan->model != NULL && trial != NULL) || FAIL(OUTCOME_FAILED, "out of memory")) &&
        try_cases(job, plan, trial);
    if (done) {
        /* The threads go to cases, and a case's own picture is not drawn. */
        cli_unset(plan->model, OPT_THREADS);
        cli_unset(plan->model, OPT_PLOT);
        cli_unset(plan->model, OPT_PLOT_COLUMN);
        lay_out(plan, trial);
    }
    cli_job_destroy(trial);
    return done;
}

void cli_plan_free(cli_plan *plan)
{
    cli_close_file(&plan->cases.file);
    cli_job_destroy(plan->model);
}

static void fill_axes(const cli_plan *plan, size_t index, char items[][WORD_SIZE], cli_cell cells[])
{
    for (size_t i = 0; i < plan->cases.axis_count; i++) {
        const cli_axis *axis = &plan->cases.axes[i];
        const lnse_complex number = cli_axis_number(&plan->cases, axis, index);
        cli_cell *cell = &cells[plan->axis_columns[i]];
        cell[0].number = creal(number);
        if (isnan(creal(number))) {
            cell[0].text = cli_axis_text(&plan->cases, axis, index, items[i]);
        } else if (axis->is_complex) {
            cell[1].number = cimag(number);
        }
    }
}

/* The reason for a failure, and then the warnings. */
static void compose_message(cli_job *job, bool has_run)
{
    for (size_t i = 0; has_run && i < job->remark_count; i++) {
        if (job->remarks[i].is_warning) {
            cli_advise(job, "%s%s", job->message[0] != '\0' ? "; " : "", job->remarks[i].text);
        }
    }
}

/* The case's message, after a mark if this row is outside its model's validity. */
static const char *row_message(const cli_job *job, size_t row, char marked[MESSAGE_SIZE])
{
    const size_t column = cli_column_index(&job->sheet, VALIDITY_COLUMN);
    const char *measure = column < MAX_COLUMNS ? cli_row(&job->sheet, row)[column].text : NULL;
    if (measure == NULL) {
        return job->message;
    }
    snprintf(marked, MESSAGE_SIZE, VALIDITY_MARK " (%.20s); %.940s", measure, job->message);
    return marked;
}

char *cli_compute_case(cli_job *job, const cli_plan *plan, size_t index)
{
    const bool is_valid = cli_apply_case(job, &plan->cases, index);
    const bool done = is_valid && cli_run(job);
    if (done && cli_has(job, OPT_SUMMARY)) {
        cli_keep_summary(&job->sheet);
    }
    const size_t rows = done ? cli_row_count(&job->sheet) : 0;
    if (done && rows == 0) {
        cli_advise(job, "nothing was found");
    }
    compose_message(job, is_valid);
    if (is_valid) {
        cli_tell_of_empty_cells(job, &plan->cases);
    }

    const size_t columns = plan->layout.column_count;
    cli_cell cells[MAX_COLUMNS];
    char items[MAX_AXES][WORD_SIZE];
    for (size_t i = 0; i < COUNT_OF(cells); i++) {
        cells[i] = (cli_cell){NAN, NULL};
    }
    cells[COLUMN_OF_CASE].number = (double)index + 1.0;
    cells[COLUMN_OF_STATUS].text =
        statuses[job->outcome < OUTCOME_INVALID ? job->outcome : OUTCOME_INVALID];
    cells[columns - 1].text = plan->identity;
    fill_axes(plan, index, items, cells);

    char *text = NULL;
    size_t size = 0;
    cli_writer writer = {
        .stream = open_memstream(&text, &size), .format = FORMAT_CSV, .sheet = &plan->layout};
    if (writer.stream == NULL) {
        return NULL;
    }
    for (size_t row = 0; row == 0 || row < rows; row++) {
        for (size_t i = plan->first_result;
             row < rows && i < plan->first_result + plan->result_count; i++) {
            const size_t source = cli_column_index(&job->sheet, plan->layout.columns[i].name);
            cells[i] =
                source < MAX_COLUMNS ? cli_row(&job->sheet, row)[source] : (cli_cell){NAN, NULL};
        }
        char marked[MESSAGE_SIZE];
        cells[columns - 2].text = row < rows ? row_message(job, row, marked) : job->message;
        cli_write_row(&writer, cells);
    }
    const bool is_whole = !ferror(writer.stream);
    if (fclose(writer.stream) != 0 || !is_whole) {
        free(text);
        return NULL;
    }
    return text;
}

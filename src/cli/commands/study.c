#include "study.h"

#include "cli/input/arguments.h"
#include "cli/input/units.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* Each order m of a sum needs a plan, so more would take hours. */
static const double MOST_ORDERS = 2000.0;

unsigned cli_study_needs(const cli_job *job)
{
    unsigned needs = cli_has(job, OPT_SEGMENTS) ? 0U : NEEDS_LINERS;
    if (!cli_is_list(job, OPT_MODEL)) {
        return needs | NEEDS_SOLVER;
    }
    char name[WORD_SIZE];
    for (size_t i = 0; cli_item(cli_text(job, OPT_MODEL), ',', i, name); i++) {
        const int model = cli_choice_index(cli_options[OPT_MODEL].argument, name);
        needs |= model >= 0 && cli_model_traits[model].is_viscous ? NEEDS_VISCOSITY : 0U;
        needs |= model >= 0 && cli_model_traits[model].is_sheared ? NEEDS_SHEAR : 0U;
    }
    return needs;
}

static bool says_all(const cli_job *job)
{
    return cli_has(job, OPT_M) && cli_choice_index("all", cli_text(job, OPT_M)) == 0;
}

bool cli_wants_all_orders(const cli_job *job)
{
    return cli_has(job, OPT_WIDTH) || says_all(job);
}

cli_source_kind cli_usual_source(const cli_job *job)
{
    return cli_wants_all_orders(job) ? SOURCE_EQUAL_ENERGY : SOURCE_MODES;
}

bool cli_is_sum(const cli_job *job, cli_source_kind kind)
{
    return cli_wants_all_orders(job) && (kind == SOURCE_EQUAL_ENERGY || kind == SOURCE_FILE);
}

static bool is_channel(const cli_job *job)
{
    return cli_choice(job, OPT_GEOMETRY) == LNSE_GEOMETRY_CHANNEL;
}

bool cli_check_width(cli_job *job)
{
    if (!cli_has(job, OPT_WIDTH)) {
        return !is_channel(job) || !says_all(job) ||
               FAIL(OUTCOME_MISUSE, "a channel has spanwise orders only between side walls, so "
                                    "--m all needs --width W");
    }
    const double width = cli_real(job, OPT_WIDTH, 0.0);
    NEED(is_channel(job) || FAIL(OUTCOME_MISUSE, "--width needs --geometry channel"));
    NEED(!cli_has(job, OPT_M) || says_all(job) ||
         FAIL(OUTCOME_MISUSE, "--width takes every spanwise order n, so leave out --m; for one "
                              "order leave out --width, and give n pi/width as --m"));
    return width > 0.0 || FAIL(OUTCOME_INVALID, "--width must be positive, not %g", width);
}

void cli_add_wave_columns(cli_job *job, bool is_sum)
{
    cli_add_column(&job->sheet, cli_is_si(job) ? "frequency" : "omega", COLUMN_REAL, false);
    cli_add_column(&job->sheet, "m",
                   is_sum            ? COLUMN_TEXT
                   : is_channel(job) ? COLUMN_REAL
                                     : COLUMN_COUNT,
                   false);
    if (cli_is_list(job, OPT_MODEL)) {
        cli_add_column(&job->sheet, "model", COLUMN_TEXT, false);
    }
}

bool cli_check_study(cli_job *job, bool is_sum)
{
    cli_add_wave_columns(job, is_sum);
    return cli_check_width(job) && cli_check_segments(job);
}

void cli_put_wave(cli_job *job, cli_wave wave)
{
    cli_put(&job->sheet, wave.omega);
    if (isnan(wave.m)) {
        cli_put_text(&job->sheet, "all");
    } else {
        cli_put(&job->sheet, wave.m);
    }
    if (cli_is_list(job, OPT_MODEL)) {
        cli_put_text(&job->sheet, lnse_model_name(wave.model));
    }
}

void cli_name_case(const cli_job *job, const cli_study *study, cli_wave wave, char name[WORD_SIZE])
{
    const bool has_models = study->model_count > 1;
    snprintf(name, WORD_SIZE, "%s%g%s, m = %g%s%s", cli_is_si(job) ? "" : "omega = ", wave.omega,
             cli_is_si(job) ? " Hz" : "", wave.m, has_models ? ", " : "",
             has_models ? lnse_model_name(wave.model) : "");
}

void cli_put_growing(cli_job *job, size_t count)
{
    static const char *const fates[] = {"damped", "kept"};
    cli_put_text(&job->sheet, count > 0 ? fates[cli_choice(job, OPT_INSTABILITY)] : "none");
}

double *cli_read_list(cli_job *job, cli_option_id id, size_t *count)
{
    if (cli_is_list(job, id)) {
        return cli_read_reals(job, id, count);
    }
    if (cimag(cli_number(job, id)) != 0.0) {
        cli_record_failure(job, OUTCOME_INVALID, "--%s must be real for a finite liner",
                           cli_options[id].name);
        return NULL;
    }
    double *values = cli_allocate(job, *count = 1, sizeof *values);
    if (values != NULL) {
        values[0] = cli_real(job, id, 0.0);
    }
    return values;
}

bool cli_read_omegas(cli_job *job, cli_study *study)
{
    const cli_option_id id = cli_frequency_id(job);
    NEED((study->omegas = cli_read_list(job, id, &study->omega_count)) != NULL);
    for (size_t i = 0; i < study->omega_count; i++) {
        NEED(study->omegas[i] > 0.0 || FAIL(OUTCOME_INVALID, "--%s must be positive, not %g",
                                            cli_options[id].name, study->omegas[i]));
        study->highest = fmax(study->highest, study->omegas[i]);
    }
    return true;
}

static bool read_models(cli_job *job, cli_study *study)
{
    const char *list =
        cli_is_list(job, OPT_MODEL) ? cli_text(job, OPT_MODEL) : lnse_model_name(cli_model(job));
    bool is_listed[MODEL_COUNT] = {false};
    for (size_t i = 0; i < cli_item_count(list, ','); i++) {
        char name[WORD_SIZE];
        cli_item(list, ',', i, name);
        const int model = cli_read_choice(job, OPT_MODEL, cli_options[OPT_MODEL].argument, name);
        NEED(model >= 0);
        if (!is_listed[model]) {
            study->models[study->model_count++] = (lnse_model)model;
        }
        is_listed[model] = true;
    }
    return true;
}

static bool take_orders_of_file(cli_job *job, cli_study *study)
{
    const cli_source_table *source = &study->source.table;
    NEED(source->has_m ||
         FAIL(OUTCOME_INVALID, "--source %.300s: a sum over the orders needs a column %s",
              cli_text(job, OPT_SOURCE), cli_has(job, OPT_WIDTH) ? "n, the spanwise order" : "m"));
    NEED((study->ms = cli_allocate(job, source->count, sizeof *study->ms)) != NULL);
    for (size_t i = 0; i < source->count; i++) {
        const cli_source_row *row = &source->rows[i];
        if (row->value != 0.0 && (study->m_count == 0 || study->ms[study->m_count - 1] != row->m)) {
            study->ms[study->m_count++] = row->m;
        }
    }
    return true;
}

double cli_orders_expected(const cli_job *job, const cli_study *study, double omega)
{
    double mach = 0.0;
    lnse_duct_group(job->duct, LNSE_GROUP_MACH, &mach, NULL);
    const double unit = is_channel(job) ? cli_scale(job, LNSE_QUANTITY_WAVENUMBER) : 1.0;
    const double most =
        unit * omega / cli_scale(job, LNSE_QUANTITY_FREQUENCY) / sqrt(1.0 - mach * mach);
    return floor(most / study->step) + 1.0;
}

static bool read_orders(cli_job *job, cli_study *study)
{
    if (cli_wants_all_orders(job) && study->source.kind == SOURCE_FILE) {
        return take_orders_of_file(job, study);
    }
    if (cli_wants_all_orders(job)) {
        study->step = PI / cli_real(job, OPT_WIDTH, PI);
        const double count = cli_orders_expected(job, study, study->highest);
        return count <= MOST_ORDERS ||
               FAIL(OUTCOME_INVALID, "about %.3g orders m are cut on, and the limit is %g", count,
                    MOST_ORDERS);
    }
    NEED((study->ms = cli_read_list(job, OPT_M, &study->m_count)) != NULL);
    for (size_t i = 0; i < study->m_count; i++) {
        const double m = study->ms[i];
        NEED(is_channel(job) || m == floor(m) ||
             FAIL(OUTCOME_INVALID, "--m: the azimuthal order %g is not a whole number", m));
        NEED(cli_source_has(&study->source, m) ||
             FAIL(OUTCOME_INVALID, "--source %.300s has no sound with m = %g; --m all sums its own",
                  cli_text(job, OPT_SOURCE), m));
    }
    return true;
}

bool cli_read_study(cli_job *job, cli_source_kind fallback, cli_study *study)
{
    NEED(study->segments.row != NULL || cli_read_segments(job, &study->segments));
    NEED(cli_read_source(job, fallback, &study->source));
    study->is_sum = cli_is_sum(job, study->source.kind);
    return cli_read_omegas(job, study) && read_models(job, study) && read_orders(job, study);
}

void cli_study_free(cli_study *study)
{
    lnse_segments_destroy(study->segments.row);
    free(study->source.table.rows);
    free(study->omegas);
    free(study->ms);
}

double cli_weight_in_sum(const cli_job *job, const cli_study *study, double m)
{
    if (study->source.table.has_amplitudes && cli_has(job, OPT_WIDTH)) {
        /* The library's power is for a unit of span, across which p goes as cos(m z). */
        return cli_real(job, OPT_WIDTH, 0.0) * (m == 0.0 ? 1.0 : 0.5);
    }
    /* The orders m and -m of a round duct are alike, and only the first is solved. */
    return study->ms == NULL && m > 0.0 && !is_channel(job) ? 2.0 : 1.0;
}

bool cli_column_differs(const cli_sheet *sheet, const char *name)
{
    const size_t column = cli_column_index(sheet, name);
    for (size_t row = 1; column < MAX_COLUMNS && row < cli_row_count(sheet); row++) {
        const cli_cell first = cli_row(sheet, 0)[column];
        const cli_cell cell = cli_row(sheet, row)[column];
        if (cell.text != NULL && first.text != NULL
                ? strcmp(cell.text, first.text) != 0
                : !isunordered(cell.number, first.number) && cell.number != first.number) {
            return true;
        }
    }
    return false;
}

void cli_key_by(const cli_sheet *sheet, const char *names, cli_panel *panel)
{
    char name[WORD_SIZE];
    size_t count = 0;
    for (size_t i = 0; count < MAX_KEYS && cli_item(names, ',', i, name); i++) {
        if (strcmp(name, panel->x) != 0 && cli_column_differs(sheet, name)) {
            panel->keys[count++] = sheet->columns[cli_column_index(sheet, name)].name;
        }
    }
}

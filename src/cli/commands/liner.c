/* `liner`: a liner's impedance and absorption against frequency, and the fit of a table. */
#include "cli/input/liners.h"
#include "impedance.h"
#include "search.h"

#include <math.h>
#include <stdlib.h>

static unsigned needs(const cli_job *job)
{
    return cli_has(job, OPT_MACH) || cli_has(job, OPT_BULK_MACH) ? NEEDS_DUCT : 0U;
}

static bool check(cli_job *job)
{
    cli_sheet *sheet = &job->sheet;
    cli_add_column(sheet, cli_options[cli_frequency_id(job)].name, COLUMN_REAL, false);
    cli_add_column(sheet, "z", COLUMN_COMPLEX, false);
    if (cli_has(job, OPT_FIT)) {
        cli_add_column(sheet, "z_fit", COLUMN_COMPLEX, false);
    }
    cli_add_column(sheet, "absorption", COLUMN_REAL, false);
    return cli_require_liner(job);
}

/* With a fit, a frequency beyond the table still has a row. A table's row at 0 Hz has none. */
static bool put_rows(cli_job *job, const lnse_liner *liner, const lnse_liner *fitted, size_t count,
                     const double omegas[])
{
    for (size_t i = 0; i < count; i++) {
        lnse_complex z = NAN;
        if (omegas[i] == 0.0 && !cli_has(job, cli_frequency_id(job))) {
            continue;
        }
        const lnse_status status =
            lnse_liner_impedance(liner, omegas[i], 0.0, cli_m(job), &z, job->report);
        NEED(fitted != NULL || cli_check(job, status));
        cli_put(&job->sheet, omegas[i]);
        cli_put_complex(&job->sheet, z);
        if (fitted != NULL) {
            CALL(lnse_liner_impedance(fitted, omegas[i], 0.0, cli_m(job), &z, job->report));
            cli_put_complex(&job->sheet, z);
        }
        double absorption = NAN;
        CALL(lnse_liner_absorption(status < LNSE_OK ? fitted : liner, omegas[i], &absorption,
                                   job->report));
        cli_put(&job->sheet, absorption);
    }
    return true;
}

static bool make_fit(cli_job *job, const cli_liner_table *table, lnse_liner **fitted)
{
    cli_fit fit;
    NEED(table->count > 0 || FAIL(OUTCOME_MISUSE, "--fit needs a --liner that is a file"));
    CALL(lnse_liner_create(job->units, fitted, job->report));
    CALL(
        lnse_liner_set_table(*fitted, table->count, table->omegas, table->impedances, job->report));
    NEED(cli_fit_liner(job, *fitted, &fit));
    cli_add_fact(&job->sheet.summary, "fit_error", fit.error);
    cli_add_text_fact(&job->sheet.summary, "causal", fit.causal ? "yes" : "no");
    cli_add_text_fact(&job->sheet.summary, "passive", fit.passive ? "yes" : "no");
    return true;
}

static bool run(cli_job *job)
{
    const cli_option_id id = cli_frequency_id(job);
    cli_liner_table table = {0};
    lnse_liner *liner = NULL;
    lnse_liner *fitted = NULL;
    size_t count = 0;
    double *omegas = NULL;
    bool done = cli_make_liner(job, (lnse_wall)cli_choice(job, OPT_WALL), &liner, &table) &&
                (!cli_has(job, OPT_FIT) || make_fit(job, &table, &fitted));
    if (done && (cli_has(job, id) || table.count == 0)) {
        done = cli_require(job, id) && (omegas = cli_read_reals(job, id, &count)) != NULL &&
               put_rows(job, liner, fitted, count, omegas);
    } else if (done) {
        done = put_rows(job, liner, fitted, table.count, table.omegas);
    }
    free(omegas);
    lnse_liner_destroy(fitted);
    lnse_liner_destroy(liner);
    cli_liner_table_free(&table);
    return done;
}

static void plot(const cli_job *job, cli_figure *figure)
{
    static const char *const parts[][2] = {
        {"z_re", "z_fit_re"}, {"z_im", "z_fit_im"}, {"absorption", NULL}};
    for (size_t i = 0; i < COUNT_OF(parts); i++) {
        figure->panels[figure->count++] =
            (cli_panel){.style = STYLE_MARKED_LINES,
                        .x = cli_options[cli_frequency_id(job)].name,
                        .ys = {parts[i][0], cli_has(job, OPT_FIT) ? parts[i][1] : NULL}};
    }
}

const cli_command cli_liner = {
    .name = "liner",
    .purpose = "a liner's impedance and absorption, and the fit of a table",
    .description =
        "Prints the impedance, and the absorption at normal incidence, at the real frequencies of "
        "--omega or --frequency, which is a "
        "range here; for a file, by default, at its own. With --fit it prints the rational "
        "function beside the table, and its error, causality and passivity.",
    .options = {{.id = OPT_WALL}, {.id = OPT_PLOT}},
    .examples = {"--liner msd:3,0.15,1.15 --omega 1:10:10",
                 "--liner perforate:0.038,0.0012,0.0006,0.063 --radius 0.05 --temperature 293 "
                 "--pressure 101325 --mach 0.3 --delta 0.002 --frequency 500:3000:11",
                 "--liner goodrich:0.02,0.001,0.001,0.1+mesh:1.5+cavity:0.015 --cell-fraction 0.9 "
                 "--spl 150 --radius 1 --temperature 288 --pressure 101325 --mach 0 --frequency "
                 "500:6000:56 --plot liner.png"},
    .more_needs = needs,
    .ranges = {OPT_OMEGA, OPT_FREQUENCY},
    .check = check,
    .run = run,
    .plot = plot};

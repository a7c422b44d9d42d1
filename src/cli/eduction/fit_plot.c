#include "fit_plot.h"

#include <math.h>

/* Along each row of microphones. */
enum { CURVE_POINTS = 400 };

/* Taken from the results as they are. */
static const char *const COPIED[] = {"z_re", "z_im", "residual", "error"};

/* One excitation's microphones at one radius. */
typedef struct curve {
    const lnse_eduction *eduction;
    size_t index; /* Among the eduction's excitations. */
    const cli_measurement *item;
    double omega, radius;
    bool has_other_radii;
} curve;

static const char *frequency_name(const cli_job *job)
{
    return cli_options[cli_frequency_id(job)].name;
}

static void put_point(cli_sheet *sheet, const curve *c, double x, bool is_measured,
                      lnse_complex pressure, double phase)
{
    cli_put(sheet, c->omega);
    for (size_t i = 0; i < COUNT_OF(COPIED); i++) {
        cli_put(sheet, NAN);
    }
    cli_put(sheet, c->item->excitation);
    cli_put(sheet, c->has_other_radii ? c->radius : NAN);
    cli_put(sheet, x);
    for (int i = 0; i < 2; i++) {
        cli_put(sheet, i == is_measured ? cabs(pressure) : NAN);
        cli_put(sheet, i == is_measured ? phase : NAN);
    }
}

/* The phase of the fit is unwrapped, and each microphone's is put on the same turn. */
static bool put_curve(cli_job *job, const curve *c)
{
    const cli_reading *readings = c->item->readings;
    const double from = fmin(readings[0].x, 0.0);
    const double to = fmax(readings[c->item->count - 1].x, cli_real(job, OPT_LENGTH, 0.0));
    const double step = (to - from) / (CURVE_POINTS - 1);
    double xs[CURVE_POINTS];
    double radii[CURVE_POINTS];
    double phases[CURVE_POINTS];
    lnse_complex fit[CURVE_POINTS];
    for (size_t i = 0; i < CURVE_POINTS; i++) {
        xs[i] = from + step * (double)i;
        radii[i] = c->radius;
    }
    CALL(lnse_eduction_pressures(c->eduction, c->index, CURVE_POINTS, xs, radii, fit, job->report));
    for (size_t i = 0; i < CURVE_POINTS; i++) {
        phases[i] = i > 0 ? phases[i - 1] + carg(fit[i] * conj(fit[i - 1])) : carg(fit[0]);
        put_point(&job->plotted, c, xs[i], false, fit[i], phases[i]);
    }
    for (const cli_reading *one = readings; one < readings + c->item->count; one++) {
        const size_t near = (size_t)lround((one->x - from) / step);
        if (one->r == c->radius) {
            put_point(&job->plotted, c, one->x, true, one->pressure,
                      phases[near] + carg(one->pressure * conj(fit[near])));
        }
    }
    return true;
}

static bool put_excitation(cli_job *job, curve c)
{
    const cli_reading *readings = c.item->readings;
    for (size_t i = 0; i < c.item->count; i++) {
        c.has_other_radii = c.has_other_radii || readings[i].r != readings[0].r;
    }
    for (size_t i = 0; i < c.item->count; i++) {
        size_t first = 0;
        while (readings[first].r != readings[i].r) {
            first++;
        }
        c.radius = readings[i].r;
        NEED(first < i || put_curve(job, &c));
    }
    return true;
}

bool cli_tabulate_fit(cli_job *job, const cli_rig *rig, double omega, const lnse_eduction *eduction)
{
    static const char *const others[] = {"excitation", "r",     "x",          "p_abs",
                                         "p_arg",      "heard", "heard_phase"};
    cli_sheet *sheet = &job->plotted;
    cli_sheet_reset(sheet, cli_is_si(job));
    cli_add_column(sheet, frequency_name(job), COLUMN_REAL, false);
    for (size_t i = 0; i < COUNT_OF(COPIED) + COUNT_OF(others); i++) {
        cli_add_column(sheet, i < COUNT_OF(COPIED) ? COPIED[i] : others[i - COUNT_OF(COPIED)],
                       COLUMN_REAL, false);
    }
    for (size_t row = 0; row < cli_row_count(&job->sheet); row++) {
        const cli_cell *cells = cli_row(&job->sheet, row);
        cli_put(sheet, cells[0].number);
        for (size_t i = 0; i < COUNT_OF(COPIED); i++) {
            cli_put(sheet, cells[cli_column_index(&job->sheet, COPIED[i])].number);
        }
        cli_end_row(sheet);
    }
    curve c = {.eduction = eduction, .omega = omega};
    for (size_t i = 0; eduction != NULL && i < rig->microphones.count; i++) {
        c.item = &rig->microphones.items[i];
        if (c.item->count > 0 &&
            (isnan(c.item->omega) || cli_is_same_frequency(c.item->omega, omega))) {
            NEED(put_excitation(job, c));
            c.index++;
        }
    }
    return !sheet->out_of_memory || FAIL(OUTCOME_FAILED, "out of memory for the plot");
}

void cli_plot_fit(const cli_job *job, cli_figure *figure)
{
    const char *frequency = frequency_name(job);
    if (cli_row_count(&job->sheet) > 1 || !cli_has(job, OPT_PRESSURES)) {
        figure->panels[figure->count++] =
            (cli_panel){.style = STYLE_POINTS, .x = frequency, .ys = {"z_re", "z_im"}};
        figure->panels[figure->count++] = (cli_panel){
            .style = STYLE_POINTS, .x = frequency, .ys = {"residual", "error"}, .log_y = true};
    }
    for (int i = 0; i < 2 && cli_has(job, OPT_PRESSURES); i++) {
        figure->panels[figure->count++] = (cli_panel){.style = STYLE_LINES,
                                                      .x = "x",
                                                      .ys = {i == 0 ? "p_abs" : "p_arg"},
                                                      .marks = i == 0 ? "heard" : "heard_phase",
                                                      .keys = {frequency, "excitation", "r"},
                                                      .log_y = i == 0};
    }
}

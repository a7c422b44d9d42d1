/* `educe`: the wall impedance from a measured wavenumber, or from microphones. */
#include "cli/eduction/fit_plot.h"
#include "cli/eduction/fitting.h"
#include "cli/input/microphone_columns.h"
#include "cli/input/microphones.h"
#include "search.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static unsigned needs(const cli_job *job)
{
    return cli_has(job, OPT_K) ? NEEDS_OMEGA : 0U;
}

static bool check(cli_job *job)
{
    static const cli_column of_microphones[] = {{"k", COLUMN_COMPLEX, false},
                                                {"residual", COLUMN_ERROR, false},
                                                {"waves", COLUMN_REAL, false},
                                                {"line", COLUMN_REAL, true},
                                                END_OF_COLUMNS};
    static const cli_option_id of_fitting[] = {OPT_SCATTERING,  OPT_MICROPHONE_WALL,
                                               OPT_MACH_ERROR,  OPT_TEMPERATURE_ERROR,
                                               OPT_INSTABILITY, OPT_NORMALISE};
    if (cli_has(job, OPT_LENGTH)) {
        return cli_check_fitting(job);
    }
    for (size_t i = 0; i < COUNT_OF(of_fitting); i++) {
        NEED(!cli_has(job, of_fitting[i]) ||
             FAIL(OUTCOME_MISUSE, "--%s needs --length L", cli_options[of_fitting[i]].name));
    }
    lnse_wall wall = LNSE_WALL_OUTER;
    const bool has_file = cli_has(job, OPT_PRESSURES);
    NEED(has_file || cli_has(job, OPT_K) ||
         FAIL(OUTCOME_MISUSE, "'educe' needs --k C, or --pressures FILE"));
    if (has_file) {
        cli_add_column(&job->sheet, cli_options[cli_frequency_id(job)].name, COLUMN_REAL, false);
    }
    cli_add_column(&job->sheet, "z", COLUMN_COMPLEX, false);
    cli_add_column(&job->sheet, "error", COLUMN_ERROR, false);
    if (has_file) {
        cli_add_columns(&job->sheet, of_microphones);
    }
    return cli_read_wall(job, &wall);
}

/* Waves have other amplitudes on another wall, so one fit takes one row of microphones. */
static bool fit_waves(cli_job *job, const cli_measurement *measurement, lnse_waves **waves)
{
    const cli_reading *readings = measurement->readings;
    const size_t count = measurement->count;
    NEED(count >= LEAST_MICROPHONES ||
         FAIL(OUTCOME_INVALID, "%zu microphones have a pressure, and a wave needs %d", count,
              LEAST_MICROPHONES));
    for (size_t i = 1; i < count; i++) {
        NEED((!(fabs(readings[i].r - readings[0].r) > 0.0) &&
              (readings[i].wall == NULL || strcmp(readings[i].wall, readings[0].wall) == 0)) ||
             FAIL(OUTCOME_INVALID, "the microphones are not all on one wall; choose a row of them "
                                   "with --pressure-rows"));
    }
    double *positions = cli_allocate(job, count, sizeof *positions);
    lnse_complex *pressures = cli_allocate(job, count, sizeof *pressures);
    const bool has_room = positions != NULL && pressures != NULL;
    for (size_t i = 0; has_room && i < count; i++) {
        positions[i] = readings[i].x;
        pressures[i] = readings[i].pressure;
    }
    const bool done =
        has_room &&
        cli_check(job, lnse_waves_create_at(job->units, count, positions, pressures,
                                            cli_whole(job, OPT_WAVES, 0), waves, job->report));
    free(positions);
    free(pressures);
    return done;
}

static bool put_measurement(cli_job *job, lnse_complex omega, const cli_measurement *measurement)
{
    lnse_waves *waves = NULL;
    lnse_complex z = 0.0;
    lnse_complex k = 0.0;
    size_t index = 0;
    double error = 0.0;
    const bool done =
        fit_waves(job, measurement, &waves) &&
        cli_check(job, lnse_educe_waves(job->solver, (lnse_wall)cli_choice(job, OPT_WALL), omega,
                                        waves, cli_m(job), &z, &index, &error, job->report)) &&
        cli_check(job, lnse_waves_get(waves, index, &k, NULL, NULL, job->report));
    cli_put(&job->sheet, creal(omega));
    cli_put_complex(&job->sheet, done ? z : NAN);
    cli_put(&job->sheet, done ? error : NAN);
    cli_put_complex(&job->sheet, done ? k : NAN);
    cli_put(&job->sheet, waves != NULL ? lnse_waves_residual(waves) : NAN);
    cli_put(&job->sheet, waves != NULL ? (double)lnse_waves_count(waves) : NAN);
    cli_put(&job->sheet, (double)measurement->line);
    if (!isnan(measurement->excitation)) {
        cli_put(&job->sheet, measurement->excitation);
    }
    lnse_waves_destroy(waves);
    return done;
}

/* A frequency among the options picks the measurements. One that fails leaves the others. */
static bool put_measurements(cli_job *job, const cli_measurements *data)
{
    const cli_option_id id = cli_frequency_id(job);
    size_t successes = 0;
    cli_outcome failure = OUTCOME_INVALID;
    NEED(!isnan(data->items[0].omega) || cli_require(job, id));
    if (!isnan(data->items[0].excitation)) {
        cli_add_column(&job->sheet, "excitation", COLUMN_REAL, false);
    }
    for (const cli_measurement *item = data->items; item < data->items + data->count; item++) {
        const lnse_complex omega = isnan(item->omega) ? cli_omega(job) : item->omega;
        if (cli_has(job, id) && !cli_is_same_frequency(omega, cli_omega(job))) {
            continue;
        }
        if (put_measurement(job, omega, item)) {
            successes++;
            continue;
        }
        NEED(data->count > 1);
        failure = job->outcome;
        char lead[WORD_SIZE];
        snprintf(lead, sizeof lead, "line %zu: ", item->line);
        cli_recover(job, OUTCOME_INCOMPLETE, lead);
    }
    if (cli_row_count(&job->sheet) == 0) {
        return FAIL(OUTCOME_INVALID, "%.300s has no row at --%s %g", data->file.path,
                    cli_options[id].name, creal(cli_omega(job)));
    }
    return successes > 0 || FAIL(failure, "no row of %.300s gives an impedance", data->file.path);
}

static bool run_waves(cli_job *job)
{
    cli_measurements data;
    const bool done = cli_read_measurements(job, &data) && put_measurements(job, &data);
    cli_measurements_free(&data);
    return done;
}

static bool run(cli_job *job)
{
    if (cli_has(job, OPT_LENGTH) || cli_has(job, OPT_PRESSURES)) {
        NEED(cli_has(job, OPT_LENGTH) ? cli_run_fitting(job) : run_waves(job));
        /* For --liner. Scripts rely on the other names, and on every cell being a number. */
        if (cli_choice(job, OPT_IMPEDANCE_UNIT) == LNSE_IMPEDANCE_RAYL) {
            cli_add_constant_column(&job->sheet, "z_unit_rayl", 1.0);
        }
        return true;
    }
    lnse_complex z = 0.0;
    double error = 0.0;
    CALL(lnse_educe_wavenumber(job->solver, (lnse_wall)cli_choice(job, OPT_WALL), cli_omega(job),
                               cli_number(job, OPT_K), cli_m(job), cli_real(job, OPT_K_ERROR, 0.0),
                               &z, &error, job->report));
    cli_put_complex(&job->sheet, z);
    cli_put(&job->sheet, error);
    return true;
}

static void plot(const cli_job *job, cli_figure *figure)
{
    if (cli_has(job, OPT_LENGTH)) {
        cli_plot_fit(job, figure);
        return;
    }
    const bool has_file = cli_has(job, OPT_PRESSURES);
    figure->panels[figure->count++] =
        has_file ? (cli_panel){.style = STYLE_POINTS,
                               .x = cli_options[cli_frequency_id(job)].name,
                               .ys = {"z_re", "z_im"}}
                 : (cli_panel){.style = STYLE_POINTS, .x = "z_re", .ys = {"z_im"}};
}

const cli_command cli_educe = {
    .name = "educe",
    .purpose = "the wall impedance from a measured wavenumber, or from microphones",
    .description =
        "Fits waves to the pressures along the liner, and prints the impedance that makes the "
        "dominant one a mode, with the fit's residual. The file has a row for each microphone, "
        "with its x, or a row for each measurement, with columns such as p1_re, p1_im, p2_re. A "
        "missing microphone is empty or NaN. Each frequency and excitation gives a row, or those "
        "at the frequency given, and --liner reads the result. With --length it fits the finite "
        "liner instead, to "
        "microphones before, over and after it, with x from its start, or to a scattering matrix. "
        "Each frequency then gives one row. The truth is within error times |z| with a confidence "
        "of 68%, and rival is another impedance that fits about as well.",
    .options = {{OPT_K, false, "The measured wavenumber."},
                {.id = OPT_K_ERROR},
                {.id = OPT_PRESSURES},
                {.id = OPT_MICROPHONES},
                {.id = OPT_PRESSURE_COLUMNS},
                {.id = OPT_PRESSURE_ROWS},
                {.id = OPT_PRESSURE_FORM},
                {.id = OPT_SPACING},
                {.id = OPT_POSITIONS},
                {.id = OPT_POSITION_UNIT},
                {.id = OPT_WAVES},
                {OPT_WALL, false,
                 "The wall to educe; default outer. With --length, both are alike."},
                {.id = OPT_LENGTH},
                {.id = OPT_MICROPHONE_WALL},
                {.id = OPT_SCATTERING},
                {.id = OPT_SCATTERING_ROWS},
                {.id = OPT_PLANES},
                {.id = OPT_NORMALISE},
                {.id = OPT_MACH_ERROR},
                {.id = OPT_TEMPERATURE_ERROR},
                {.id = OPT_INSTABILITY},
                {.id = OPT_PLOT}},
    .examples =
        {"--geometry channel --height 0.05 --temperature 293 --pressure 101325 --bulk-mach 0.25 "
         "--profile wall-law --frequency 1500 --k 24-6i --k-error 0.01"},
    .needs = NEEDS_SOLVER | NEEDS_LINERS | FINDS_IMPEDANCE,
    .more_needs = needs,
    .main_column = "z_re",
    .check = check,
    .run = run,
    .plot = plot};

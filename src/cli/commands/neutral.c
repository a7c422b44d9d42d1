/* `neutral` and `stability-map`: where the verdict on a flow changes. */
#include "search.h"

#include <math.h>
#include <stdlib.h>

static const double default_reynolds_range[2] = {1e4, 1e10};

static bool read_between(cli_job *job, double range[2])
{
    const char *text = cli_text(job, OPT_BETWEEN);
    return text == NULL || (cli_parse_reals(text, ':', 2, range) == 2 && range[0] < range[1]) ||
           FAIL(OUTCOME_INVALID,
                "--between: '%.200s' is not A:B, two finite numbers in rising order", text);
}

extern const cli_command cli_neutral;

static bool is_at_one_frequency(const cli_job *job)
{
    return job->command == &cli_neutral && cli_has(job, cli_frequency_id(job));
}

/* The caller destroys the thresholds, even on failure. */
static bool find_thresholds(cli_job *job, bool is_absolute, lnse_thresholds **found)
{
    lnse_parameter parameter = LNSE_PARAMETER_REYNOLDS;
    lnse_wall wall = LNSE_WALL_OUTER;
    double between[2];
    const double *range = cli_has(job, OPT_BETWEEN) ? between : NULL;
    lnse_finder *finder = NULL;
    const bool done =
        cli_read_variation(job, &parameter, &wall) && read_between(job, between) &&
        cli_make_finder(job, &finder) &&
        cli_check(job,
                  is_at_one_frequency(job)
                      ? lnse_find_neutral_at(job->solver, finder, parameter, wall, range,
                                             creal(cli_omega(job)), cli_m(job), found, job->report)
                      : (is_absolute ? lnse_find_absolute_boundary
                                     : lnse_find_neutral)(job->solver, finder, parameter, wall,
                                                          range, cli_m(job), found, job->report));
    lnse_finder_destroy(finder);
    return done || cli_advise_fit(job);
}

static lnse_verdict verdict_below(const lnse_thresholds *thresholds, size_t index,
                                  double interval[2])
{
    lnse_verdict verdict = LNSE_VERDICT_UNKNOWN;
    lnse_thresholds_interval(thresholds, index, interval, &verdict, NULL);
    return verdict;
}

static const char *varied_name(const cli_job *job, char name[WORD_SIZE])
{
    cli_item(cli_options[OPT_VARY].argument, '|', cli_whole(job, OPT_VARY, LNSE_PARAMETER_REYNOLDS),
             name);
    return name;
}

static bool check_neutral(cli_job *job)
{
    static const cli_column columns[] = {
        {"k", COLUMN_COMPLEX, false},   {"omega", COLUMN_FREQUENCY, false},
        {"below", COLUMN_TEXT, false},  {"above", COLUMN_TEXT, false},
        {"error", COLUMN_ERROR, false}, END_OF_COLUMNS};
    char name[WORD_SIZE];
    if (cli_choice_index("reynolds|delta|mach|resistance", varied_name(job, name)) < 0) {
        return FAIL(OUTCOME_MISUSE, "'neutral' takes --vary reynolds, delta, mach or resistance");
    }
    if (is_at_one_frequency(job) && (cli_has(job, OPT_ABSOLUTE) || cimag(cli_omega(job)) != 0.0)) {
        return FAIL(OUTCOME_MISUSE, "'neutral' takes a real --%s, and none with --absolute",
                    cli_options[cli_frequency_id(job)].name);
    }
    cli_add_column(&job->sheet, name, COLUMN_REAL, false);
    cli_add_columns(&job->sheet, columns);
    return true;
}

static bool put_thresholds(cli_job *job, const lnse_thresholds *thresholds)
{
    cli_sheet *sheet = &job->sheet;
    const size_t count = lnse_thresholds_count(thresholds);
    for (size_t i = 0; i < count; i++) {
        double value = 0.0;
        double error = 0.0;
        lnse_complex omega = 0.0;
        lnse_complex k = 0.0;
        CALL(lnse_thresholds_point(thresholds, i, &value, &omega, &k, &error, job->report));
        cli_put(sheet, value);
        cli_put_complex(sheet, k);
        cli_put_frequency(sheet, omega);
        cli_put_text(sheet, lnse_verdict_name(verdict_below(thresholds, i, NULL)));
        cli_put_text(sheet, lnse_verdict_name(verdict_below(thresholds, i + 1, NULL)));
        cli_put(sheet, error);
    }
    double first[2] = {NAN, NAN};
    double last[2] = {NAN, NAN};
    cli_add_fact(&sheet->summary, "thresholds", (double)count);
    cli_add_text_fact(&sheet->summary, "verdict_at_start",
                      lnse_verdict_name(verdict_below(thresholds, 0, first)));
    cli_add_text_fact(&sheet->summary, "verdict_at_end",
                      lnse_verdict_name(verdict_below(thresholds, count, last)));
    cli_add_box_fact(job, "region", 2, (const double[]){first[0], last[1]});
    return true;
}

static bool run_neutral(cli_job *job)
{
    lnse_thresholds *thresholds = NULL;
    const bool done = find_thresholds(job, cli_has(job, OPT_ABSOLUTE), &thresholds) &&
                      put_thresholds(job, thresholds);
    lnse_thresholds_destroy(thresholds);
    return done;
}

const cli_command cli_neutral = {
    .name = "neutral",
    .purpose = "the Reynolds number, or other parameter, at which the flow turns unstable",
    .description =
        "Finds each value of a parameter at which the verdict changes, for all real k or, with "
        "a frequency, for that one. Each row has the wave that is neutral there, and the "
        "verdicts below and above. The option of the parameter itself may be left out.",
    .options = {{OPT_VARY, false, "reynolds (the default), delta, mach or resistance."},
                {.id = OPT_BETWEEN},
                {.id = OPT_ABSOLUTE},
                {.id = OPT_WALL},
                {OPT_BOX, false, "Searches only k from A to B; C:D is not used."}},
    .examples =
        {"--m 0 --mach 0.5 --delta 5e-3 --liner msd:3,0.15,1.15 --between 1e5:1e6",
         "--omega 5 --m 0 --mach 0.5 --delta 2e-3 --liner msd:3,0.15,1.15 --between 1e6:2e6",
         "--absolute --m 0 --mach 0.5 --delta 5e-4 --liner msd:3,0.15,1.15 --between 1e8:1e9"},
    .needs = NEEDS_SOLVER | NEEDS_LINERS,
    .main_column = "",
    .summary = "thresholds,verdict_at_start,verdict_at_end,region",
    .check = check_neutral,
    .run = run_neutral};

static const cli_column map_columns[] = {{"delta", COLUMN_REAL, false},
                                         {"reynolds_neutral", COLUMN_REAL, false},
                                         {"reynolds_absolute", COLUMN_REAL, false},
                                         END_OF_COLUMNS};

/* The least Reynolds number with this kind of instability: 0 or infinite if it is outside the range
 * searched, and NaN if that is not known. */
static double onset(cli_job *job, const lnse_thresholds *thresholds, bool is_absolute)
{
    const size_t count = lnse_thresholds_count(thresholds);
    for (size_t i = 0; i <= count; i++) {
        double interval[2] = {NAN, NAN};
        const lnse_verdict verdict = verdict_below(thresholds, i, interval);
        if (verdict == LNSE_VERDICT_UNKNOWN) {
            return NAN;
        }
        if (is_absolute ? verdict >= LNSE_VERDICT_ABSOLUTE : verdict != LNSE_VERDICT_STABLE) {
            if (i < count) {
                cli_warn(job, OUTCOME_OK, "the verdict changes again at a Reynolds number of %g",
                         interval[1]);
            }
            return i == 0 ? 0.0 : interval[0];
        }
    }
    return INFINITY;
}

/* A failure of the computation leaves one cell empty; a failure of the input ends the map. */
static bool put_onset(cli_job *job, bool is_absolute)
{
    lnse_thresholds *thresholds = NULL;
    const bool done = find_thresholds(job, is_absolute, &thresholds);
    cli_put(&job->sheet, done ? onset(job, thresholds, is_absolute) : NAN);
    lnse_thresholds_destroy(thresholds);
    NEED(job->outcome < OUTCOME_INVALID);
    if (!done) {
        cli_recover(job, OUTCOME_INCOMPLETE, "");
    }
    return true;
}

/* Each thickness has a job of its own, as building a duct would drop the remarks of the last. */
static bool put_thickness(cli_job *map, double delta)
{
    cli_job *job = cli_job_create(map);
    const bool done = job != NULL && cli_set_number(job, OPT_DELTA, delta) &&
                      cli_set_up(job, NEEDS_SOLVER | NEEDS_LINERS) && put_onset(job, false) &&
                      put_onset(job, true);
    if (job == NULL || !done || job->sheet.out_of_memory) {
        cli_record_failure(map, job != NULL && !done ? job->outcome : OUTCOME_FAILED, "%s",
                           job != NULL && !done ? job->message : "out of memory");
        cli_job_destroy(job);
        return false;
    }
    cli_put(&map->sheet, delta);
    cli_put(&map->sheet, job->sheet.cells[0].number);
    cli_put(&map->sheet, job->sheet.cells[1].number);
    cli_collect_warnings(job);
    for (size_t i = 0; i < job->remark_count; i++) {
        const cli_remark *remark = &job->remarks[i];
        if (!remark->is_warning) {
            cli_note(map, "%s", remark->text);
        } else {
            cli_warn(map, job->outcome, "delta = %g: %s", delta, remark->text);
        }
    }
    cli_job_destroy(job);
    return true;
}

static bool run_map(cli_job *job)
{
    size_t count = 0;
    double *deltas = cli_require(job, OPT_DELTA) ? cli_read_reals(job, OPT_DELTA, &count) : NULL;
    bool done = deltas != NULL;
    for (size_t i = 0; done && i < count; i++) {
        done = put_thickness(job, deltas[i]);
        if (job->progress != NULL) {
            job->progress((double)(i + 1) / (double)count, job->progress_context);
        }
    }
    free(deltas);
    return done;
}

static void plot_map(const cli_job *job, cli_figure *figure)
{
    cli_panel *panel = &figure->panels[figure->count++];
    *panel = (cli_panel){.style = STYLE_REGIONS,
                         .x = "delta",
                         .ys = {"reynolds_neutral", "reynolds_absolute"},
                         .y_range = {default_reynolds_range[0], default_reynolds_range[1]}};
    if (cli_has(job, OPT_BETWEEN)) {
        cli_parse_reals(cli_text(job, OPT_BETWEEN), ':', 2, panel->y_range);
    }
    /* A logarithmic axis of less than a decade may have no label. */
    const size_t rows = cli_row_count(&job->sheet);
    const double ratio =
        rows > 0 ? cli_row(&job->sheet, rows - 1)->number / job->sheet.cells->number : 1.0;
    panel->log_x = fmax(ratio, 1.0 / ratio) >= 10.0;
    panel->log_y = panel->y_range[1] >= 10.0 * panel->y_range[0];
}

const cli_command cli_stability_map = {
    .name = "stability-map",
    .purpose = "the stable, convective and absolute regions over thickness and Reynolds number",
    .description =
        "For each thickness of --delta, which is a range here, finds the Reynolds numbers at "
        "which the flow turns unstable and absolutely unstable. 0 or inf means below or above "
        "the range searched, and an empty cell that the search failed.",
    .options = {{OPT_BETWEEN, false, "The Reynolds numbers to search; default 1e4:1e10."},
                {.id = OPT_PLOT}},
    .examples = {"--m 0 --mach 0.5 --liner msd:3,0.15,1.15 --delta 4e-3:5e-3:2 --between 3e5:6e5 "
                 "--plot regions.svg"},
    .ranges = {OPT_DELTA},
    .columns = map_columns,
    .run = run_map,
    .plot = plot_map};

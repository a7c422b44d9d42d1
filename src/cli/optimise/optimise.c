/* `optimise`: the liner that gives the most loss. */
#include "cli/commands/study.h"
#include "global.h"
#include "picture.h"
#include "result.h"

#include <math.h>
#include <stdlib.h>

/* For two variables this is a little finer than a grid of 40 by 40 over a useful part of the plane.
 * More variables get more samples, up to a limit that keeps a search to minutes. */
enum { SAMPLES_PER_VARIABLE = 600, MOST_SAMPLES = 2400 };

/* The climbs for each variable, on the exact loss and on one that costs next to nothing. */
enum { EXACT_CLIMBS = 6, CHEAP_CLIMBS = 10, MOST_EXACT_CLIMBS = 20 };

static size_t smaller(size_t a, size_t b)
{
    return a < b ? a : b;
}

/* Each end of each range must make a liner, with the other parameters in the middle of theirs. */
static bool check_ranges(cli_problem *problem)
{
    const cli_layout *layout = &problem->layout;
    for (size_t end = 0; end < 2 * layout->count; end++) {
        double values[MAX_VARIABLES] = {0.0};
        size_t failed = 0;
        for (size_t i = 0; i < layout->count; i++) {
            values[i] = cli_value_at(&layout->variables[i], i == end / 2 ? (double)(end % 2) : 0.5);
        }
        NEED(cli_build(problem, values, &failed) || cli_hear_point(problem, failed, false));
    }
    return true;
}

/* The constants that were given are tried too, so the result is never worse than they are. */
static const cli_trial *given_trial(const cli_layout *layout, cli_trial *trial)
{
    for (size_t i = 0; i < layout->count; i++) {
        const lnse_complex z = layout->places[layout->variables[i].place].given;
        if (layout->has_ranges || isnan(creal(z))) {
            return NULL;
        }
        trial->x[i] = cli_x_of(&layout->variables[i], i % 2 == 0 ? creal(z) : cimag(z));
    }
    return trial;
}

static bool search(cli_problem *problem, size_t way, const double shown[2], cli_trial *best)
{
    const cli_layout *layout = &problem->layout;
    const size_t count = layout->count;
    const bool has_tables = layout->has_ranges && layout->chosen_count == 1;
    cli_average exact = {problem, way, 0, problem->term_count, false, false};
    cli_average rough = exact;
    cli_trial given = {0};
    rough.is_rough = has_tables;
    const cli_global_search settings = {
        .exact = {count, cli_evaluate_design, &exact},
        .rough = {count, cli_evaluate_design, &rough},
        .sample_count = smaller(SAMPLES_PER_VARIABLE * count, MOST_SAMPLES),
        .climb_count =
            has_tables ? CHEAP_CLIMBS * count : smaller(EXACT_CLIMBS * count, MOST_EXACT_CLIMBS),
        .has_pairs = !layout->has_ranges && count > 2,
        .guess = given_trial(layout, &given),
        .shown = {shown[0], shown[1]}};
    return cli_search_globally(problem->job, &settings, best);
}

static bool design(cli_job *job, cli_problem *problem)
{
    const bool has_target = cli_has(job, OPT_TARGET);
    cli_designs designs = {
        .is_wanted = {has_target || cli_wants_direction(job, LNSE_DIRECTION_DOWNSTREAM),
                      !has_target && cli_wants_direction(job, LNSE_DIRECTION_UPSTREAM)}};
    const double parting = !designs.is_wanted[0] ? 0.0 : designs.is_wanted[1] ? 0.5 : 1.0;
    const double shown[3] = {0.0, parting, 1.0};
    NEED(cli_set_problem(job, problem));
    NEED(problem->term_count > 0 ||
         FAIL(OUTCOME_FAILED, "no sound is cut on, so there is no loss to make greatest"));
    NEED(check_ranges(problem));
    for (size_t way = 0; way < 2; way++) {
        cli_trial best = {0};
        NEED(!designs.is_wanted[way] || (search(problem, way, &shown[way], &best) &&
                                         cli_put_design(problem, way, &best, designs.values[way])));
    }
    return !cli_has(job, OPT_PLOT) || job->is_case || cli_draw_designs(problem, &designs);
}

static bool run_optimise(cli_job *job)
{
    cli_problem *problem = cli_allocate(job, 1, sizeof *problem);
    NEED(problem != NULL);
    const bool done = design(job, problem);
    cli_problem_free(problem);
    free(problem);
    return done;
}

static unsigned optimise_needs(const cli_job *job)
{
    return cli_has_points(job) ? 0U : cli_point_needs(job);
}

static bool check_optimise(cli_job *job)
{
    cli_add_design_columns(job);
    return cli_can_climb(job) && cli_check_width(job) &&
           (cli_has(job, OPT_TARGET) || cli_check_segments(job));
}

const cli_command cli_optimise = {
    .name = "optimise",
    .purpose = "the liner that gives the most loss",
    .description =
        "Chooses the constant impedance that gives the most transmission loss, or one for each "
        "segment that has an impedance in --segments. If a liner has ranges LOW:HIGH in place of "
        "numbers, it chooses those instead, and prints a row for each. Each direction gets a "
        "design of its own. The loss is averaged over the frequencies and orders m, which may be "
        "ranges, and over the rows of --cases. A cost is the loss that an error of 10% in that "
        "number takes away. The search is global, and gives the same result each time. The "
        "command is also spelt optimize.",
    .options = {STUDY_OPTIONS,
                {OPT_SOURCE, false,
                 "Equal power in each cut-on mode, with random phases (the default); or a table "
                 "of order, optionally m, and amplitude or power."},
                {.id = OPT_ORDER},
                {OPT_M, false,
                 "The azimuthal order, or in a channel the spanwise wavenumber; default 0. Also "
                 "all, which sums over every order that is cut on."},
                {.id = OPT_WIDTH},
                {OPT_WALL, false, "Whose constant impedance is chosen; default outer."},
                {OPT_BOX, false,
                 "The bounds of that impedance, re_min:re_max:im_min:im_max; default "
                 "0.01:100:-100:100 times rho c."},
                {OPT_CASES, false,
                 "The operating points: a row for each, under options' names such as mach and "
                 "frequency, and optionally weight."},
                {.id = OPT_AVERAGE},
                {.id = OPT_TARGET},
                {.id = OPT_PLOT}},
    .examples = {"--omega 10 --m 2 --mach 0.5 --delta 4e-3 --reynolds 1e5 --length 1 "
                 "--direction upstream",
                 "--radius 0.3 --frequency 800:1600:3 --temperature 288 --pressure 101325 --m 2 "
                 "--mach 0.3 --delta 0.002 --length 0.3 --direction upstream "
                 "--liner perforate:0.01:0.08,0.001,0.001,0.03:0.3"},
    .takes_lists = true,
    .main_column = "transmission_loss_db",
    .more_needs = optimise_needs,
    .check = check_optimise,
    .run = run_optimise};

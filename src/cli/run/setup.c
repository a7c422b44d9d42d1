#include "setup.h"

#include "cli/core/models.h"
#include "cli/input/arguments.h"
#include "cli/input/liners.h"
#include "cli/input/units.h"
#include "cli/profile/profiles.h"

#include <math.h>

/* Where a search over Mach or Reynolds number starts makes no difference to what it finds. */
static const double any_mach = 0.5;
static const double any_reynolds = 1e6;

static bool check_geometry(cli_job *job)
{
    static const cli_option_id of_inner_wall[] = {OPT_INNER_PROFILE, OPT_INNER_DELTA,
                                                  OPT_INNER_LINER, OPT_INNER_IMPEDANCE};
    const int geometry = cli_choice(job, OPT_GEOMETRY);
    for (size_t i = 0; i < COUNT_OF(of_inner_wall) && !cli_has_inner_wall(job); i++) {
        const cli_option_id id = of_inner_wall[i];
        if (cli_has(job, id) && !isinf(cli_real(job, id, 0.0))) {
            return FAIL(OUTCOME_MISUSE,
                        "a cylinder has no inner wall: --%s needs --geometry "
                        "annulus or channel",
                        cli_options[id].name);
        }
    }
    if (geometry == LNSE_GEOMETRY_ANNULUS && !cli_has(job, OPT_HUB)) {
        return FAIL(OUTCOME_MISUSE, "an annulus needs --hub R, its inner radius");
    }
    if (geometry != LNSE_GEOMETRY_ANNULUS && cli_real(job, OPT_HUB, 0.0) != 0.0) {
        return FAIL(OUTCOME_INVALID, "--hub needs --geometry annulus");
    }
    if (cli_has(job, geometry == LNSE_GEOMETRY_CHANNEL ? OPT_RADIUS : OPT_HEIGHT)) {
        return FAIL(OUTCOME_MISUSE, "--height is the size of --geometry channel, and --radius that "
                                    "of a cylinder or annulus");
    }
    return true;
}

static bool set_speed(cli_job *job, lnse_flow *flow)
{
    if (cli_has(job, OPT_BULK_MACH)) {
        const double mach = cli_real(job, OPT_BULK_MACH, 0.0);
        return cli_check(job, lnse_flow_set_bulk_mach(flow, mach, job->report));
    }
    if (!cli_has(job, OPT_MACH) && !cli_searches_over(job, LNSE_PARAMETER_MACH)) {
        return FAIL(OUTCOME_MISUSE, "the flow needs --mach M or --bulk-mach M; 0 is still air");
    }
    return cli_check(job, lnse_flow_set_mach(flow, cli_real(job, OPT_MACH, any_mach), job->report));
}

static bool set_viscosity(cli_job *job, lnse_flow *flow, bool is_needed)
{
    lnse_report *report = job->report;
    const double reynolds = cli_real(job, OPT_REYNOLDS, any_reynolds);
    const lnse_viscosity law = (lnse_viscosity)cli_choice(job, OPT_VISCOSITY);
    if (cli_has(job, OPT_SUTHERLAND) && law != LNSE_VISCOSITY_SUTHERLAND) {
        return FAIL(OUTCOME_MISUSE, "--sutherland needs --viscosity sutherland");
    }
    if (cli_has(job, OPT_REYNOLDS) && cli_has(job, OPT_DYNAMIC_VISCOSITY)) {
        return FAIL(OUTCOME_MISUSE, "--reynolds and --dynamic-viscosity cannot be given together");
    }
    if (isinf(reynolds) || law == LNSE_VISCOSITY_NONE) {
        return cli_check(job, lnse_flow_set_viscosity(flow, LNSE_VISCOSITY_NONE, report));
    }
    CALL(lnse_flow_set_viscosity(flow, law, report));
    if (cli_has(job, OPT_SUTHERLAND)) {
        CALL(lnse_flow_set_sutherland(flow, cli_real(job, OPT_SUTHERLAND, 0.0), report));
    }
    CALL(lnse_flow_set_eddy_viscosity(flow, cli_real(job, OPT_EDDY_VISCOSITY, 0.0), report));
    if (cli_has(job, OPT_REYNOLDS) ||
        (!cli_is_si(job) && cli_searches_over(job, LNSE_PARAMETER_REYNOLDS))) {
        return cli_check(job, lnse_flow_set_reynolds(flow, reynolds, report));
    }
    return !is_needed || cli_is_si(job) ||
           FAIL(OUTCOME_MISUSE, "a viscous model needs --reynolds RE, or SI units (--radius "
                                "METRES); --model lee and --model myers are inviscid");
}

/* There is no flow, none is to come, and no layer of warm air is asked for. */
static bool is_still(const cli_job *job)
{
    return cli_real(job, OPT_MACH, cli_real(job, OPT_BULK_MACH, NAN)) == 0.0 &&
           !(cli_has(job, OPT_VARY) && cli_choice(job, OPT_VARY) == LNSE_PARAMETER_MACH) &&
           cli_real(job, OPT_TAU, 0.0) == 0.0;
}

static bool describe_flow(cli_job *job, unsigned needs, lnse_flow *flow)
{
    const cli_traits *model = &cli_model_traits[cli_model(job)];
    const bool uses_model =
        (needs & NEEDS_SOLVER) == NEEDS_SOLVER || (needs & NEEDS_LAYER) == NEEDS_LAYER;
    const bool is_viscous = (needs & NEEDS_VISCOSITY) || (uses_model && model->is_viscous);
    const bool is_sheared = !is_still(job) && ((needs & (NEEDS_VISCOSITY | NEEDS_SHEAR)) ||
                                               (uses_model && model->is_sheared));
    CALL(lnse_flow_set_gas(flow, cli_real(job, OPT_GAMMA, DEFAULT_GAMMA),
                           cli_real(job, OPT_PRANDTL, DEFAULT_PRANDTL),
                           cli_real(job, OPT_BULK_RATIO, DEFAULT_BULK_RATIO), job->report));
    return set_speed(job, flow) && cli_set_profiles(job, flow, is_sheared) &&
           set_viscosity(job, flow, is_viscous);
}

static bool make_duct(cli_job *job, unsigned needs)
{
    lnse_flow *flow = NULL;
    const bool done = cli_check(job, lnse_flow_create(job->units, &flow, job->report)) &&
                      describe_flow(job, needs, flow) &&
                      cli_check(job, lnse_duct_create((lnse_geometry)cli_choice(job, OPT_GEOMETRY),
                                                      cli_real(job, OPT_HUB, 0.0), flow, &job->duct,
                                                      job->report));
    lnse_flow_destroy(flow);
    return done;
}

static bool line_solver(cli_job *job, lnse_solver *solver)
{
    for (lnse_wall wall = LNSE_WALL_OUTER; wall <= LNSE_WALL_INNER; wall++) {
        if (solver != NULL && job->liners[wall] != NULL) {
            CALL(lnse_solver_set_liner(solver, wall, job->liners[wall], job->report));
        }
    }
    return true;
}

bool cli_make_solver(cli_job *job, lnse_model model, lnse_solver **solver)
{
    lnse_report *report = job->report;
    CALL(lnse_solver_create(job->duct, model, solver, report));
    cli_note_sublayer(job, model);
    CALL(lnse_solver_set_tolerance(*solver, cli_tolerance(job), report));
    CALL(lnse_solver_set_threads(*solver, (int)cli_whole(job, OPT_THREADS, 1), report));
    CALL(lnse_solver_set_simd(*solver, (lnse_simd)cli_choice(job, OPT_SIMD), report));
    CALL(lnse_solver_set_progress(*solver, job->progress, job->progress_context, report));
    if (model == LNSE_MODEL_LNSE) {
        CALL(lnse_solver_set_method(*solver, (lnse_method)cli_choice(job, OPT_METHOD), report));
        CALL(lnse_solver_set_grid(*solver, cli_whole(job, OPT_FD_POINTS, DEFAULT_FD_POINTS),
                                  cli_real(job, OPT_FD_STRETCHING, 0.0), report));
    }
    return line_solver(job, *solver);
}

bool cli_read_wall(cli_job *job, lnse_wall *wall)
{
    *wall = (lnse_wall)cli_choice(job, OPT_WALL);
    if (*wall == LNSE_WALL_BOTH) {
        return FAIL(OUTCOME_MISUSE, "'%s' takes --wall outer or inner", job->command->name);
    }
    return *wall == LNSE_WALL_OUTER || cli_has_inner_wall(job) ||
           FAIL(OUTCOME_MISUSE, "--wall inner needs --geometry annulus or channel");
}

static bool make_layer(cli_job *job)
{
    lnse_report *report = job->report;
    const lnse_model model = cli_model(job);
    lnse_wall wall = LNSE_WALL_OUTER;
    NEED(cli_read_wall(job, &wall));
    CALL(lnse_layer_create(job->duct, wall, model, &job->layer, report));
    cli_note_sublayer(job, model);
    CALL(lnse_layer_set_tolerance(job->layer, cli_tolerance(job), report));
    CALL(lnse_layer_set_threads(job->layer, (int)cli_whole(job, OPT_THREADS, 1), report));
    return cli_check(job,
                     lnse_layer_set_simd(job->layer, (lnse_simd)cli_choice(job, OPT_SIMD), report));
}

bool cli_make_finder(cli_job *job, lnse_finder **finder)
{
    double box[4];
    CALL(lnse_finder_create(finder, job->report));
    if (cli_has(job, OPT_BOX)) {
        NEED(cli_read_box(job, box));
        CALL(lnse_finder_set_box(*finder, box, job->report));
    }
    if (cli_has(job, OPT_CUT_OFF)) {
        CALL(lnse_finder_set_cut_off_count(*finder, cli_whole(job, OPT_CUT_OFF, 0), job->report));
    }
    return !cli_has(job, OPT_BUDGET) ||
           cli_check(job,
                     lnse_finder_set_budget(*finder, cli_whole(job, OPT_BUDGET, 0), job->report));
}

static bool build_flow_stage(cli_job *job, unsigned needs)
{
    const lnse_model model = cli_model(job);
    const bool needs_layer = (needs & NEEDS_LAYER) == NEEDS_LAYER;
    if (needs_layer && !cli_model_traits[model].has_wall_layer) {
        return FAIL(cli_has(job, OPT_MODEL) ? OUTCOME_INVALID : OUTCOME_MISUSE,
                    "Z_eff needs a model of the wall layer: --model myers, modified-myers, "
                    "viscous-myers, hf, od or resolved");
    }
    NEED(check_geometry(job));
    NEED(cli_make_units(job, (lnse_convention)cli_choice(job, OPT_CONVENTION),
                        (lnse_impedance_unit)cli_choice(job, OPT_IMPEDANCE_UNIT), &job->units));
    if (cli_is_si(job)) {
        cli_remark_on_si(job);
    }
    NEED(!(needs & NEEDS_DUCT) || make_duct(job, needs));
    NEED(!needs_layer || make_layer(job));
    const bool is_inviscid = isinf(cli_real(job, OPT_REYNOLDS, 0.0)) ||
                             cli_choice(job, OPT_VISCOSITY) == LNSE_VISCOSITY_NONE;
    if (cli_choice(job, OPT_METHOD) == LNSE_METHOD_FINITE_DIFFERENCE &&
        (is_inviscid || model != LNSE_MODEL_LNSE)) {
        cli_warn(job, OUTCOME_OK,
                 "--method fd has no effect: it is only for lnse in a viscous gas");
    }
    return (needs & NEEDS_SOLVER) != NEEDS_SOLVER || cli_make_solver(job, model, &job->solver);
}

static void add_duct_groups(cli_job *job, cli_facts *groups)
{
    static const char *const names[] = {"mach", "bulk_mach", "reynolds", "prandtl", "gamma"};
    static const char *const thicknesses[2][2] = {{"delta", "displacement"},
                                                  {"inner_delta", "inner_displacement"}};
    const double length = cli_scale(job, LNSE_QUANTITY_LENGTH);
    for (lnse_group group = LNSE_GROUP_MACH; group <= LNSE_GROUP_GAMMA; group++) {
        double value = NAN;
        lnse_duct_group(job->duct, group, &value, NULL);
        const bool is_unset =
            group == LNSE_GROUP_REYNOLDS
                ? value == 0.0 || cli_searches_over(job, LNSE_PARAMETER_REYNOLDS)
                : group < LNSE_GROUP_REYNOLDS && cli_searches_over(job, LNSE_PARAMETER_MACH);
        cli_add_fact(groups, names[group], is_unset ? NAN : value);
    }
    for (lnse_wall wall = LNSE_WALL_OUTER; wall <= (lnse_wall)cli_has_inner_wall(job); wall++) {
        for (lnse_thickness measure = 0; measure <= LNSE_THICKNESS_DISPLACEMENT; measure++) {
            double value = NAN;
            if (!cli_searches_over(job, LNSE_PARAMETER_THICKNESS)) {
                lnse_duct_thickness(job->duct, wall, measure, &value, NULL);
            }
            cli_add_fact(groups, thicknesses[wall][measure], value / length);
        }
    }
    if (cli_has(job, OPT_HUB)) {
        cli_add_fact(groups, "hub", cli_real(job, OPT_HUB, 0.0) / length);
    }
}

static void add_groups(cli_job *job, unsigned needs)
{
    if ((needs & NEEDS_OMEGA) && !cli_is_list(job, cli_frequency_id(job))) {
        const lnse_complex omega = cli_omega(job) / cli_scale(job, LNSE_QUANTITY_FREQUENCY);
        cli_add_fact(&job->sheet.groups, "omega", creal(omega));
    }
    if (job->duct != NULL) {
        add_duct_groups(job, &job->sheet.groups);
    }
}

bool cli_set_up(cli_job *job, unsigned needs)
{
    if (job->stage == STAGE_FLOW) {
        NEED(build_flow_stage(job, needs));
        cli_collect_warnings(job);
        job->stage = STAGE_LINERS;
    }
    if (job->stage == STAGE_LINERS) {
        NEED(!(needs & NEEDS_LINERS) || cli_make_liners(job, needs));
        NEED(line_solver(job, job->solver));
        cli_collect_warnings(job);
        job->stage = STAGE_RUN;
    }
    if (!cli_has(job, OPT_M) &&
        (job->solver != NULL || job->layer != NULL || (needs & NEEDS_OMEGA)) &&
        cli_choice(job, OPT_GEOMETRY) != LNSE_GEOMETRY_CHANNEL) {
        cli_note(job, "no --m: taking the azimuthal order 0");
    }
    add_groups(job, needs);
    return true;
}

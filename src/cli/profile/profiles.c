#include "profiles.h"

#include "cli/core/command.h"
#include "cli/core/models.h"
#include "cli/input/formula.h"
#include "cli/input/units.h"
#include "profile_file.h"

#include <math.h>

/* A hyperbolic layer reaches about three nominal thicknesses, so from here it fills the duct. */
static const double thickest_hyperbolic = 0.35;
/* Of the duct's size. A search over the thickness replaces it. */
static const double any_thickness = 1e-3;

enum { HYPERBOLIC, UNIFORM, PARABOLIC, POWER, WALL_LAW };
static const cli_form forms[] = {{"hyperbolic", "hyperbolic", {0, 0}},
                                 {"uniform", "uniform", {0, 0}},
                                 {"parabolic", "parabolic", {0, 0}},
                                 {"power", "power:N", {1, 1}},
                                 {"wall-law", "wall-law[:RE_TAU]", {0, 1}}};

static lnse_status set_formula(const cli_job *job, lnse_flow *flow, lnse_wall wall,
                               const cli_formula *formula, double delta)
{
    switch (formula->form) {
    case HYPERBOLIC:
        return lnse_flow_set_hyperbolic(flow, wall, delta, cli_real(job, OPT_TAU, DEFAULT_TAU),
                                        job->report);
    case PARABOLIC:
        return lnse_flow_set_parabolic(flow, wall, delta, job->report);
    case POWER:
        return lnse_flow_set_power_law(flow, wall, formula->parameters[0], delta, job->report);
    default:
        return lnse_flow_set_wall_law(flow, wall, formula->parameters[0], delta, job->report);
    }
}

static void doubt_thickness(cli_job *job, cli_option_id thickness, bool is_hyperbolic)
{
    const bool is_nominal = cli_choice(job, OPT_THICKNESS_MEASURE) == LNSE_THICKNESS_NOMINAL;
    const double delta = cli_real(job, thickness, 0.0);
    const double size = cli_scale(job, LNSE_QUANTITY_LENGTH);
    if (delta > (is_hyperbolic && is_nominal ? thickest_hyperbolic : 1.0) * size) {
        cli_warn(job, OUTCOME_OK, "--%s is %s, and a layer of %g fills a duct of size %g",
                 cli_options[thickness].name, cli_is_si(job) ? "in metres" : "over the duct's size",
                 delta, size);
    }
}

static bool set_profile(cli_job *job, lnse_flow *flow, lnse_wall wall, cli_option_id option,
                        cli_option_id thickness, bool is_sheared)
{
    cli_formula formula = {.form = HYPERBOLIC};
    NEED(!cli_has(job, option) || cli_read_formula(job, option, COUNT_OF(forms), forms, &formula));
    double delta = cli_real(job, thickness, 0.0);
    if (cli_has(job, thickness) && delta <= 0.0) {
        return FAIL(OUTCOME_INVALID, "--%s must be positive, not %g", cli_options[thickness].name,
                    delta);
    }
    doubt_thickness(job, thickness, formula.form == HYPERBOLIC);
    if (formula.form == HYPERBOLIC && delta == 0.0 &&
        cli_searches_over(job, LNSE_PARAMETER_THICKNESS)) {
        delta = any_thickness * cli_scale(job, LNSE_QUANTITY_LENGTH);
    }
    if (formula.form == UNIFORM || (formula.form == HYPERBOLIC && delta == 0.0 && !is_sheared)) {
        return cli_check(job, lnse_flow_set_uniform(flow, wall, job->report));
    }
    if (formula.form == HYPERBOLIC && delta == 0.0) {
        return FAIL(OUTCOME_MISUSE,
                    "the hyperbolic profile needs --%s D, its thickness; or choose another --%s, "
                    "such as wall-law",
                    cli_options[thickness].name, cli_options[option].name);
    }
    NEED(formula.form == IS_FILE ? cli_read_profile_file(job, option, flow, wall)
                                 : cli_check(job, set_formula(job, flow, wall, &formula, delta)));
    const lnse_thickness measure = (lnse_thickness)cli_choice(job, OPT_THICKNESS_MEASURE);
    if (formula.form == IS_FILE && delta > 0.0 && !cli_has(job, OPT_THICKNESS_MEASURE)) {
        return FAIL(OUTCOME_MISUSE,
                    "--%s would stretch the profile of a file; leave it out, or say what it "
                    "measures with --thickness-measure displacement, momentum or 99",
                    cli_options[thickness].name);
    }
    return delta == 0.0 || (formula.form != IS_FILE && measure == LNSE_THICKNESS_NOMINAL) ||
           cli_check(job, lnse_flow_set_thickness(flow, wall, measure, delta, job->report));
}

bool cli_set_profiles(cli_job *job, lnse_flow *flow, bool is_sheared)
{
    const bool own_profile = cli_has(job, OPT_INNER_PROFILE);
    if (!own_profile && !cli_has(job, OPT_INNER_DELTA)) {
        const lnse_wall walls = cli_has_inner_wall(job) ? LNSE_WALL_BOTH : LNSE_WALL_OUTER;
        return set_profile(job, flow, walls, OPT_PROFILE, OPT_DELTA, is_sheared);
    }
    return set_profile(job, flow, LNSE_WALL_OUTER, OPT_PROFILE, OPT_DELTA, is_sheared) &&
           set_profile(job, flow, LNSE_WALL_INNER, own_profile ? OPT_INNER_PROFILE : OPT_PROFILE,
                       OPT_INNER_DELTA, is_sheared);
}

void cli_note_sublayer(cli_job *job, lnse_model model)
{
    static const cli_option_id options[] = {OPT_PROFILE, OPT_INNER_PROFILE};
    double reynolds = 0.0;
    lnse_duct_group(job->duct, LNSE_GROUP_REYNOLDS, &reynolds, NULL);
    const bool is_viscous = cli_model_traits[model].is_viscous && isfinite(reynolds);
    for (size_t i = 0; i < COUNT_OF(options) && is_viscous; i++) {
        cli_formula formula = {.form = HYPERBOLIC};
        if (cli_has(job, options[i]) &&
            cli_read_formula(job, options[i], COUNT_OF(forms), forms, &formula) &&
            formula.form == POWER && formula.parameters[0] > 1.0) {
            cli_note(job, "a viscous model joins the power law to a viscous sublayer, with the "
                          "wall shear of --profile wall-law");
        }
    }
}

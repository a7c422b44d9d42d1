#include "liners.h"

#include "cli/core/command.h"
#include "formula.h"
#include "impedance_units.h"
#include "units.h"

#include <math.h>
#include <string.h>

/* In metres, and far above any real liner's, so that more was probably typed in millimetres. */
static const double deepest_cavity = 1.0;
static const double widest_hole = 0.05;
static const double thickest_sheet = 0.05;
static const double thickest_layer = 0.2;

enum { HARD, MSD, HELMHOLTZ, COTANGENT, PERFORATE };
static const cli_form forms[] = {
    {"hard", "hard", {0, 0}},
    {"msd", "msd:R,d,b", {3, 3}},
    {"helmholtz", "helmholtz:R,mass,beta,depth,damping", {5, 5}},
    {"cotangent", "cotangent:a,b,c", {3, 3}},
    {"perforate", "perforate:depth,hole,sheet,open_area[,mach,displacement]", {4, 6}}};

/* Unless they are given, the grazing flow's Mach number and thickness are the duct's. */
static bool set_perforate(cli_job *job, lnse_wall wall, const cli_formula *formula,
                          lnse_liner *liner)
{
    const double *p = formula->parameters;
    double mach = p[4];
    double displacement = p[5];
    NEED(cli_is_si(job) || FAIL(OUTCOME_MISUSE, "a perforate's sizes are in metres, so it needs SI "
                                                "units: --radius METRES or --height METRES"));
    const int varied = cli_choice(job, OPT_VARY);
    if (formula->count == 4 &&
        (varied == LNSE_PARAMETER_MACH || varied == LNSE_PARAMETER_THICKNESS)) {
        return FAIL(OUTCOME_MISUSE,
                    "a perforate does not follow the flow that --vary changes; fix its "
                    "grazing flow with %s, or use 'sweep'",
                    forms[PERFORATE].usage);
    }
    if (formula->count == 4) {
        mach = cli_real(job, OPT_MACH, NAN);
        if (job->duct != NULL) {
            CALL(lnse_duct_group(job->duct, LNSE_GROUP_MACH, &mach, job->report));
            lnse_duct_thickness(job->duct, wall, LNSE_THICKNESS_DISPLACEMENT, &displacement, NULL);
        }
        if (mach != 0.0 && !(displacement > 0.0)) {
            return FAIL(OUTCOME_MISUSE,
                        "a perforate needs its grazing flow: --mach with --delta or a --profile, "
                        "--mach 0, or its own last two parameters, %s",
                        forms[PERFORATE].usage);
        }
    }
    return cli_check(job, lnse_liner_set_perforate(liner, p[0], p[1], p[2], p[3], fabs(mach),
                                                   displacement, job->report));
}

static bool set_formula(cli_job *job, lnse_wall wall, const cli_formula *formula, lnse_liner *liner)
{
    const double *p = formula->parameters;
    lnse_report *report = job->report;
    switch (formula->form) {
    case MSD:
        return cli_check(job, lnse_liner_set_mass_spring_damper(liner, p[0], p[1], p[2], report));
    case HELMHOLTZ:
        return cli_check(job,
                         lnse_liner_set_helmholtz(liner, p[0], p[1], p[2], p[3], p[4], report));
    case COTANGENT:
        return cli_check(job, lnse_liner_set_cotangent(liner, p[0], p[1], p[2], report));
    case PERFORATE:
        return set_perforate(job, wall, formula, liner);
    default:
        return true;
    }
}

static void doubt_length(cli_job *job, cli_option_id option, const char *name, double metres,
                         double most)
{
    if (cli_is_si(job) && metres > most) {
        cli_warn(job, OUTCOME_OK, "--%s: the %s is in metres, and %g m is very large",
                 cli_options[option].name, name, metres);
    }
}

/* Warns of parameters that look to be in another unit. */
static void doubt_formula(cli_job *job, cli_option_id option, const cli_formula *formula)
{
    const double *p = formula->parameters;
    if (formula->form == PERFORATE) {
        doubt_length(job, option, "depth", p[0], deepest_cavity);
        doubt_length(job, option, "hole's diameter", p[1], widest_hole);
        doubt_length(job, option, "sheet's thickness", p[2], thickest_sheet);
        doubt_length(job, option, "displacement thickness", p[5], thickest_layer);
    } else if (formula->form == HELMHOLTZ) {
        doubt_length(job, option, "depth", p[3], deepest_cavity);
        cli_doubt_impedance(job, option, p[2]);
    }
    /* A sheet may have next to no resistance, so beta is the better sign of rayls. */
    if (formula->form == MSD || formula->form == COTANGENT ||
        (formula->form == HELMHOLTZ && !cli_has(job, OPT_IMPEDANCE_UNIT))) {
        cli_doubt_impedance(job, option, p[0]);
    }
}

static cli_option_id liner_option(lnse_wall wall)
{
    return wall == LNSE_WALL_OUTER ? OPT_LINER : OPT_INNER_LINER;
}

static cli_option_id impedance_option(lnse_wall wall)
{
    return wall == LNSE_WALL_OUTER ? OPT_IMPEDANCE : OPT_INNER_IMPEDANCE;
}

bool cli_is_liner_formula(const char *text)
{
    char name[WORD_SIZE];
    cli_item(text, ':', 0, name);
    for (size_t i = 0; i < COUNT_OF(forms); i++) {
        if (strcmp(name, forms[i].name) == 0) {
            return true;
        }
    }
    return false;
}

bool cli_has_liner(const cli_job *job, lnse_wall wall)
{
    return cli_has(job, liner_option(wall)) || cli_has(job, impedance_option(wall)) ||
           (wall == LNSE_WALL_OUTER && cli_has(job, OPT_RESISTANCE));
}

bool cli_make_liner(cli_job *job, lnse_wall wall, lnse_liner **liner, cli_liner_table *table)
{
    CALL(lnse_liner_create(job->units, liner, job->report));
    if (!cli_has(job, liner_option(wall))) {
        const lnse_complex z = cli_has(job, impedance_option(wall))
                                   ? cli_number(job, impedance_option(wall))
                                   : cli_complex(cli_real(job, OPT_RESISTANCE, 0.0),
                                                 cli_real(job, OPT_REACTANCE, 0.0));
        cli_doubt_impedance(
            job, cli_has(job, impedance_option(wall)) ? impedance_option(wall) : OPT_RESISTANCE,
            cli_has_liner(job, wall) ? z : 0.0);
        return !cli_has_liner(job, wall) || isinf(creal(z)) ||
               cli_check(job, lnse_liner_set_constant(*liner, z, job->report));
    }
    cli_formula formula;
    NEED(cli_read_formula(job, liner_option(wall), COUNT_OF(forms), forms, &formula));
    if (formula.form != IS_FILE) {
        doubt_formula(job, liner_option(wall), &formula);
        return set_formula(job, wall, &formula, *liner);
    }
    return cli_read_liner_file(job, liner_option(wall), *liner, table);
}

bool cli_fit_liner(cli_job *job, lnse_liner *liner, cli_fit *fit)
{
    const lnse_status status = lnse_liner_fit(
        liner, cli_whole(job, OPT_FIT, 1), cli_real(job, OPT_FIT_TOLERANCE, DEFAULT_FIT_TOLERANCE),
        &fit->error, &fit->causal, &fit->passive, job->report);
    if (status > LNSE_OK) {
        /* The scatter of measured data is no fault of the computation. */
        cli_warn(job, OUTCOME_OK, "%s", lnse_report_message(job->report));
        return true;
    }
    return cli_check(job, status);
}

bool cli_make_fitted_liner(cli_job *job, lnse_wall wall, lnse_liner **liner)
{
    cli_liner_table table = {0};
    const bool done = cli_make_liner(job, wall, liner, &table);
    const bool is_table = table.count > 0;
    cli_liner_table_free(&table);
    if (!done || !is_table || !cli_has(job, OPT_FIT)) {
        return done;
    }
    cli_fit fit;
    NEED(cli_fit_liner(job, *liner, &fit));
    cli_note(job, "the fit of %.300s has an error of %.2g, and is %scausal and %spassive",
             cli_text(job, liner_option(wall)), fit.error, fit.causal ? "" : "not ",
             fit.passive ? "" : "not ");
    return true;
}

bool cli_make_liners(cli_job *job, unsigned needs)
{
    const lnse_wall unknown =
        (needs & FINDS_IMPEDANCE) ? (lnse_wall)cli_choice(job, OPT_WALL) : LNSE_WALL_BOTH;
    for (lnse_wall wall = LNSE_WALL_OUTER; wall <= (lnse_wall)cli_has_inner_wall(job); wall++) {
        NEED(wall == unknown || cli_make_fitted_liner(job, wall, &job->liners[wall]));
    }
    if (unknown != LNSE_WALL_OUTER && !cli_has_liner(job, LNSE_WALL_OUTER)) {
        cli_note(job, "no --impedance or --liner: taking the outer wall to be hard");
    }
    return true;
}

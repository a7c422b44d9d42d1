#include "liner_model.h"

#include "impedance_units.h"

#include <math.h>

/* In metres, and far above any real liner's, so that more was probably typed in millimetres. */
static const struct {
    const char *parameter, *words;
    double most;
} LENGTHS[] = {{"depth", "depth", 1.0},
               {"hole", "hole's diameter", 0.05},
               {"sheet", "sheet's thickness", 0.05},
               {"displacement", "displacement thickness", 0.2}};

/* In Pa s/m^2, and far below any absorber's, so that less was probably typed in kPa s/m^2. */
static const double LEAST_RESISTIVITY = 500.0;

static double given_or(double value, double fallback)
{
    return isnan(value) ? fallback : value;
}

static bool is_perforated(cli_part_kind kind)
{
    return kind >= PART_PERFORATE && kind <= PART_GOODRICH_SHEET;
}

/* Unless they are given, the grazing flow's Mach number and thickness are the duct's. */
static bool find_grazing_flow(cli_job *job, lnse_wall wall, const cli_liner_part *face,
                              double *mach, double *displacement)
{
    *mach = given_or(cli_part_value(face, "mach"), 0.0);
    *displacement = given_or(cli_part_value(face, "displacement"), 0.0);
    if (!is_perforated(face->kind) || !isnan(cli_part_value(face, "mach"))) {
        return true;
    }
    const cli_part_form *form = &cli_part_forms[face->kind];
    const int varied = cli_choice(job, OPT_VARY);
    if (varied == LNSE_PARAMETER_MACH || varied == LNSE_PARAMETER_THICKNESS) {
        return FAIL(OUTCOME_MISUSE,
                    "a perforate does not follow the flow that --vary changes; fix its grazing "
                    "flow with %s:%s, or use 'sweep'",
                    form->name, form->parameters);
    }
    *mach = cli_real(job, OPT_MACH, NAN);
    if (job->duct != NULL) {
        CALL(lnse_duct_group(job->duct, LNSE_GROUP_MACH, mach, job->report));
        lnse_duct_thickness(job->duct, wall, LNSE_THICKNESS_DISPLACEMENT, displacement, NULL);
    }
    return *mach == 0.0 || *displacement > 0.0 ||
           FAIL(OUTCOME_MISUSE,
                "a perforate needs its grazing flow: --mach with --delta or a --profile, --mach 0, "
                "or its own last two parameters, %s:%s",
                form->name, form->parameters);
}

static lnse_status add_part(const cli_job *job, const cli_liner_part *part, lnse_stack *stack)
{
    const double *p = part->values;
    lnse_report *report = job->report;
    const double cells =
        given_or(cli_part_value(part, "cell_fraction"), cli_real(job, OPT_CELL_FRACTION, 1.0));
    lnse_status status = LNSE_OK;
    switch (part->kind) {
    case PART_PERFORATE:
        status = lnse_stack_add_perforate(stack, p[1], p[2], p[3], report);
        break;
    case PART_GOODRICH:
        status = lnse_stack_add_goodrich(stack, p[1], p[2], p[3], report);
        break;
    case PART_SHEET:
        return lnse_stack_add_perforate(stack, p[0], p[1], p[2], report);
    case PART_GOODRICH_SHEET:
        return lnse_stack_add_goodrich(stack, p[0], p[1], p[2], report);
    case PART_MESH:
        return lnse_stack_add_mesh(stack, p[0], given_or(p[1], 0.0), given_or(p[2], 0.0), report);
    case PART_MIKI:
        return lnse_stack_add_miki(stack, p[0], p[1], cells, report);
    case PART_JCA:
        return lnse_stack_add_jca(stack, p[0], p[1], p[2], p[3], p[4], p[5], cells, report);
    default:
        break;
    }
    return status < LNSE_OK ? status : lnse_stack_add_cavity(stack, p[0], cells, report);
}

static bool fill_stack(cli_job *job, const cli_liner_model *model, lnse_stack *stack)
{
    for (size_t i = 0; i < model->count; i++) {
        const cli_part_kind kind = model->parts[i].kind;
        const char *name = cli_part_forms[kind].name;
        NEED(cli_is_si(job) || kind == PART_MESH || kind == PART_CAVITY ||
             FAIL(OUTCOME_MISUSE,
                  "a %s's sizes are in metres, so it needs SI units: --radius METRES or --height "
                  "METRES",
                  name));
        if (!cli_check(job, add_part(job, &model->parts[i], stack))) {
            cli_advise(job, " (in part %zu of --%s, %s)", i + 1, cli_options[model->option].name,
                       name);
            return false;
        }
    }
    return true;
}

static bool set_stack(cli_job *job, lnse_wall wall, const cli_liner_model *model, lnse_liner *liner)
{
    lnse_stack *stack = NULL;
    double mach = 0.0;
    double displacement = 0.0;
    NEED(!cli_has(job, OPT_SPL) || cli_is_si(job) ||
         FAIL(OUTCOME_MISUSE, "--spl needs SI units: --radius METRES or --height METRES"));
    const bool done =
        cli_check(job, lnse_stack_create(&stack, job->report)) && fill_stack(job, model, stack) &&
        find_grazing_flow(job, wall, &model->parts[0], &mach, &displacement) &&
        cli_check(job, lnse_liner_set_stack(liner, stack, mach, displacement, job->report));
    lnse_stack_destroy(stack);
    return done &&
           (!cli_has(job, OPT_SPL) ||
            cli_check(job, lnse_liner_set_level(liner, cli_real(job, OPT_SPL, 0.0), job->report)));
}

bool cli_set_liner_model(cli_job *job, lnse_wall wall, const cli_liner_model *model,
                         lnse_liner *liner)
{
    const double *p = model->parts[0].values;
    lnse_report *report = job->report;
    switch (model->parts[0].kind) {
    case PART_HARD:
        return cli_check(job, lnse_liner_set_hard(liner, report));
    case PART_MSD:
        /* The library's message would call them mass and stiffness. */
        NEED((p[1] >= 0.0 && p[2] >= 0.0) ||
             FAIL(OUTCOME_INVALID, "--%s: %s of msd:R,d,b is %g; it cannot be negative",
                  cli_options[model->option].name,
                  p[1] < 0.0 ? "d, the mass," : "b, the stiffness,", p[1] < 0.0 ? p[1] : p[2]));
        return cli_check(job, lnse_liner_set_mass_spring_damper(liner, p[0], p[1], p[2], report));
    case PART_HELMHOLTZ:
        return cli_check(job,
                         lnse_liner_set_helmholtz(liner, p[0], p[1], p[2], p[3], p[4], report));
    case PART_COTANGENT:
        return cli_check(job, lnse_liner_set_cotangent(liner, p[0], p[1], p[2], report));
    default:
        return set_stack(job, wall, model, liner);
    }
}

void cli_warn_of_stack_options(cli_job *job, cli_option_id option)
{
    static const cli_option_id ids[] = {OPT_CELL_FRACTION, OPT_SPL};
    for (size_t i = 0; i < COUNT_OF(ids); i++) {
        if (cli_has(job, ids[i])) {
            cli_warn(job, OUTCOME_OK,
                     "--%s does not change the liner of --%s: it is for a perforate, goodrich or "
                     "a stack",
                     cli_options[ids[i]].name, cli_options[option].name);
        }
    }
}

static void doubt_part(cli_job *job, cli_option_id option, const cli_liner_part *part)
{
    for (size_t i = 0; i < COUNT_OF(LENGTHS) && cli_is_si(job); i++) {
        const double metres = cli_part_value(part, LENGTHS[i].parameter);
        if (isgreater(metres, LENGTHS[i].most)) {
            cli_warn(job, OUTCOME_OK, "--%s: the %s is in metres, and %g m is very large",
                     cli_options[option].name, LENGTHS[i].words, metres);
        }
    }
    const double resistivity = cli_part_value(part, "resistivity");
    if (isgreater(resistivity, 0.0) && isless(resistivity, LEAST_RESISTIVITY)) {
        cli_warn(job, OUTCOME_OK, "--%s: the resistivity is in Pa s/m^2, and %g is very little",
                 cli_options[option].name, resistivity);
    }
    if (part->kind == PART_HELMHOLTZ) {
        cli_doubt_impedance(job, option, cli_part_value(part, "beta"));
    }
    /* A sheet may have next to no resistance, so beta is the better sign of rayls. */
    if (part->kind == PART_MSD || part->kind == PART_COTANGENT || part->kind == PART_MESH ||
        (part->kind == PART_HELMHOLTZ && !cli_has(job, OPT_IMPEDANCE_UNIT))) {
        cli_doubt_impedance(job, option, part->values[0]);
    }
}

void cli_doubt_liner_model(cli_job *job, const cli_liner_model *model)
{
    for (size_t i = 0; i < model->count; i++) {
        doubt_part(job, model->option, &model->parts[i]);
    }
    if (model->parts[0].kind > PART_HARD && model->parts[0].kind < PART_PERFORATE) {
        cli_warn_of_stack_options(job, model->option);
    }
}

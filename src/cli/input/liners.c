#include "liners.h"

#include "cli/core/command.h"
#include "impedance_units.h"
#include "liner_model.h"
#include "units.h"

#include <math.h>

static cli_option_id liner_option(lnse_wall wall)
{
    return wall == LNSE_WALL_OUTER ? OPT_LINER : OPT_INNER_LINER;
}

static cli_option_id impedance_option(lnse_wall wall)
{
    return wall == LNSE_WALL_OUTER ? OPT_IMPEDANCE : OPT_INNER_IMPEDANCE;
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
        const cli_option_id option =
            cli_has(job, impedance_option(wall)) ? impedance_option(wall) : OPT_RESISTANCE;
        cli_doubt_impedance(job, option, cli_has_liner(job, wall) ? z : 0.0);
        if (!cli_has_liner(job, wall) || isinf(creal(z))) {
            return true;
        }
        cli_warn_of_stack_options(job, option);
        return cli_check(job, lnse_liner_set_constant(*liner, z, job->report));
    }
    cli_liner_model model;
    NEED(cli_read_liner_model(job, liner_option(wall), &model));
    if (model.range_count > 0) {
        return FAIL(OUTCOME_INVALID, "--%s: '%s' takes a number for each parameter, not a range",
                    cli_options[model.option].name, job->command->name);
    }
    if (model.count > 0) {
        cli_doubt_liner_model(job, &model);
        return cli_set_liner_model(job, wall, &model, *liner);
    }
    cli_warn_of_stack_options(job, model.option);
    return cli_read_liner_file(job, model.option, *liner, table);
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
    if ((!(needs & FINDS_IMPEDANCE) || unknown == LNSE_WALL_INNER) &&
        !cli_has_liner(job, LNSE_WALL_OUTER)) {
        cli_note(job, "no --impedance or --liner: taking the outer wall to be hard");
    }
    return true;
}

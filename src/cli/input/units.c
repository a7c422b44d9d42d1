#include "units.h"

/* Sea level in the standard atmosphere, and dry air. */
static const double standard_temperature = 288.15;
static const double standard_pressure = 101325.0;
static const double air_gas_constant = 287.05;

/* Past these, a value was more likely typed in Celsius, in hPa or bar, or in millimetres. */
static const double coldest_kelvin = 100.0;
static const double least_pascals = 2000.0;
static const double largest_metres = 10.0;

bool cli_make_units(cli_job *job, lnse_convention convention, lnse_impedance_unit impedance_unit,
                    lnse_units **units)
{
    lnse_report *report = job->report;
    CALL(lnse_units_create(units, report));
    CALL(lnse_units_set_convention(*units, convention, report));
    if (!cli_is_si(job)) {
        return true;
    }
    CALL(lnse_units_set_si(*units, cli_real(job, OPT_RADIUS, cli_real(job, OPT_HEIGHT, 0.0)),
                           cli_real(job, OPT_TEMPERATURE, standard_temperature),
                           cli_real(job, OPT_PRESSURE, standard_pressure), report));
    CALL(lnse_units_set_gas(*units, cli_real(job, OPT_GAMMA, DEFAULT_GAMMA),
                            cli_real(job, OPT_GAS_CONSTANT, air_gas_constant),
                            cli_real(job, OPT_DYNAMIC_VISCOSITY, 0.0), report));
    CALL(lnse_units_set_frequency_unit(*units, LNSE_FREQUENCY_HERTZ, report));
    return cli_check(job, lnse_units_set_impedance_unit(*units, impedance_unit, report));
}

double cli_scale(const cli_job *job, lnse_quantity quantity)
{
    double scale = 1.0;
    lnse_units_scale(job->units, quantity, &scale, NULL);
    return scale;
}

static void note_the_air(cli_job *job)
{
    if (!cli_has(job, OPT_TEMPERATURE)) {
        cli_note(job, "no --temperature: taking %g K", standard_temperature);
    } else if (cli_real(job, OPT_TEMPERATURE, 0.0) < coldest_kelvin) {
        cli_warn(job, OUTCOME_OK, "--temperature is in kelvin, and %g K is very cold",
                 cli_real(job, OPT_TEMPERATURE, 0.0));
    }
    if (!cli_has(job, OPT_PRESSURE)) {
        cli_note(job, "no --pressure: taking %g Pa", standard_pressure);
    } else if (cli_real(job, OPT_PRESSURE, 0.0) < least_pascals) {
        cli_warn(job, OUTCOME_OK, "--pressure is in pascals, and %g Pa is nearly a vacuum",
                 cli_real(job, OPT_PRESSURE, 0.0));
    }
}

static void doubt_size(cli_job *job)
{
    const cli_option_id id = cli_has(job, OPT_RADIUS) ? OPT_RADIUS : OPT_HEIGHT;
    if (cli_real(job, id, 0.0) > largest_metres) {
        cli_warn(job, OUTCOME_OK, "--%s is in metres, and %g m is a very large duct",
                 cli_options[id].name, cli_real(job, id, 0.0));
    }
}

void cli_remark_on_si(cli_job *job)
{
    note_the_air(job);
    doubt_size(job);
}

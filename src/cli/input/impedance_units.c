#include "impedance_units.h"

#include <math.h>

/* No liner's resistance is this many rho c throughout, and few are so few rayls. */
static const double implausible_resistance = 30.0;

/* Past this a wall is meant to be hard. */
static const double nearly_hard = 1e5;

#define OVER_RHO_C "normalized|normalised|norm|rho 0 c 0|rho 0 c|rho c 0|rho c|rhoc 0|rhoc|z 0"
#define PER_RAYL                                                                                   \
    "m pa s|m pas|m per pa s|m s pa|m s per pa|m pa 1 s 1|m s 1 pa 1|m 3 n s|m 3 ns|m 2 s kg|"     \
    "inverse rayl|inverse rayls|per rayl|rayl 1|inverse pa s m"

/* Pa s/m3 and ohms are per volume flow, so need an area. A bare rayl may be either. */
const cli_unit cli_impedance_units[] = {
    {"ohm|ohms|m 4|m 5|cm 4|cm 5|lb|lbf|lbs|lbm|psi|slug|slugs|pa s m 3|pas m 3|kpa s m 3|pa s cm|"
     "pa s mm|mpa|hpa|" PER_RAYL,
     "no known unit of pressure over velocity", NAN, 0.0},
    {"cgs|c g s|cgsrayl|cgsrayls|dyn|dyne|dynes|g cm 2|g s cm 2", "cgs-rayl", 10.0, 0.0},
    {"kpa|kpas|krayl|krayls|kilorayl|kilorayls|kn s|kns", "kPa s/m", 1e3, 0.0},
    {"mrayl|mrayls|megarayl|megarayls", "MPa s/m", 1e6, 0.0},
    {"rayl|rayls|mks|si|pa s|pa sec|pa m s|pas|pasm|kg|n s m 3|ns m 3", "rayl", 1.0, 0.0},
    {OVER_RHO_C, "rho-c", 0.0, 0.0},
    {0}};

/* Each has the name and the size of its reciprocal, so that --liner-unit serves both. */
const cli_unit cli_admittance_units[] = {
    {"m 3 pa|m 4|m 5|mho|mhos|siemens|mm|kpa", "no known unit of velocity over pressure", NAN, 0.0},
    {"cgs|dyn|dyne", "cgs-rayl", 10.0, 0.0},
    {PER_RAYL "|mks|si", "rayl", 1.0, 0.0},
    {"pa s m|rayl|rayls", "a unit of impedance", NAN, 0.0},
    {"y 0|" OVER_RHO_C, "rho-c", 0.0, 0.0},
    {0}};

bool cli_choose_impedance_unit(cli_job *job, const cli_file *file, size_t column,
                               const cli_unit *stated, const double moduli[2], double *rayls)
{
    const cli_unit *unit = NULL;
    char label[WORD_SIZE];
    /* The brackets may hold a label, and the sizes are checked below. */
    if (stated == &cli_unknown_unit && !cli_has(job, OPT_LINER_UNIT)) {
        cli_warn(job, OUTCOME_OK,
                 "%.300s: the brackets of %s hold no unit that is known, and are ignored; see "
                 "--liner-unit",
                 file->path, cli_column_label(file, column, label));
        stated = NULL;
    }
    const bool says_only_rayl = stated != NULL && stated->size == 1.0 &&
                                cli_column_mentions(file, column, "rayl|rayls") &&
                                !cli_column_mentions(file, column, "mks|si|pa");
    const bool is_open = says_only_rayl && cli_choice(job, OPT_LINER_UNIT) != 0;
    NEED(cli_choose_unit(job, file, column, cli_impedance_units, is_open ? NULL : stated,
                         OPT_LINER_UNIT, &unit));
    NEED(cli_require_si(job, file, column, unit));
    NEED(unit != NULL || !(moduli[0] > implausible_resistance) ||
         cli_has(job, OPT_IMPEDANCE_UNIT) ||
         FAIL(OUTCOME_INVALID,
              "%.300s: the header gives no unit, and no impedance is below %g; give --liner-unit "
              "rayl if they are in Pa s/m (admittances in m/(Pa s)), or --liner-unit cgs-rayl or "
              "rho-c",
              file->path, moduli[0]));
    *rayls = unit != NULL ? unit->size : cli_choice(job, OPT_IMPEDANCE_UNIT) == LNSE_IMPEDANCE_RAYL;
    if (cli_has(job, OPT_LINER_UNIT)) {
        return true;
    }
    if (*rayls > 1.0 || says_only_rayl) {
        cli_note(job, "%.300s: taking the unit to be %g Pa s/m (--liner-unit)", file->path, *rayls);
    }
    if (*rayls > 0.0 ? moduli[1] * *rayls < implausible_resistance
                     : unit != NULL && moduli[0] > implausible_resistance) {
        cli_warn(job, OUTCOME_OK,
                 "%.300s: impedances of %.3g to %.3g %s are not a liner's; see --liner-unit",
                 file->path, moduli[0] * fmax(*rayls, 1.0), moduli[1] * fmax(*rayls, 1.0),
                 *rayls > 0.0 ? "Pa s/m" : "rho c");
    }
    return true;
}

void cli_doubt_impedance(cli_job *job, cli_option_id option, lnse_complex impedance)
{
    const double size = cabs(impedance);
    if (cli_choice(job, OPT_IMPEDANCE_UNIT) == LNSE_IMPEDANCE_RAYL) {
        if (size > 0.0 && size < implausible_resistance) {
            cli_warn(job, OUTCOME_OK,
                     "--%s is in Pa s/m, and %.3g Pa s/m is very little; leave out "
                     "--impedance-unit rayl if it is over rho c",
                     cli_options[option].name, size);
        }
    } else if (!cli_has(job, OPT_IMPEDANCE_UNIT) && creal(impedance) > implausible_resistance &&
               size < nearly_hard) {
        cli_warn(job, OUTCOME_OK,
                 "--%s is over rho c, and %g rho c is nearly a hard wall; give --impedance-unit "
                 "rayl%s if it is in Pa s/m",
                 cli_options[option].name, creal(impedance), cli_is_si(job) ? "" : " and SI units");
    }
}

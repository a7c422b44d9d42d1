/* `cremer`: the impedance at which two modes merge. */
#include "cli/input/source.h"
#include "search.h"

#include <math.h>

static const cli_column columns[] = {{"direction", COLUMN_TEXT, false},
                                     {"order", COLUMN_COUNT, false},
                                     {"z", COLUMN_COMPLEX, false},
                                     {"k", COLUMN_COMPLEX, false},
                                     {"attenuation_db", COLUMN_REAL, false},
                                     {"error", COLUMN_ERROR, false},
                                     END_OF_COLUMNS};

static bool put_pair(cli_job *job, lnse_wall wall, lnse_direction direction, size_t order)
{
    lnse_complex z = 0.0;
    lnse_complex k = 0.0;
    double error = 0.0;
    CALL(lnse_solver_cremer(job->solver, wall, creal(cli_omega(job)), cli_m(job), direction, order,
                            &z, &k, &error, job->report));
    const bool is_minus = cli_choice(job, OPT_CONVENTION) == LNSE_CONVENTION_MINUS;
    const double decay = (direction == LNSE_DIRECTION_UPSTREAM) == is_minus ? -cimag(k) : cimag(k);
    cli_put_text(&job->sheet, cli_direction_name(direction));
    cli_put(&job->sheet, (double)order);
    cli_put_complex(&job->sheet, z);
    cli_put_complex(&job->sheet, k);
    cli_put(&job->sheet, 20.0 / log(10.0) * decay);
    cli_put(&job->sheet, error);
    return true;
}

static bool run_cremer(cli_job *job)
{
    static const lnse_direction directions[] = {LNSE_DIRECTION_DOWNSTREAM, LNSE_DIRECTION_UPSTREAM};
    const size_t count = cli_whole(job, OPT_FIRST, 1);
    lnse_wall wall = LNSE_WALL_OUTER;
    NEED(cli_read_wall(job, &wall));
    NEED(cimag(cli_omega(job)) == 0.0 || FAIL(OUTCOME_INVALID, "--%s must be real for 'cremer'",
                                              cli_options[cli_frequency_id(job)].name));
    for (size_t i = 0; i < 2 * count; i++) {
        if (!cli_wants_direction(job, directions[i / count]) ||
            put_pair(job, wall, directions[i / count], cli_whole(job, OPT_ORDER, 0) + i % count)) {
            continue;
        }
        NEED(job->outcome == OUTCOME_FAILED);
        job->subject = cli_direction_name(directions[i / count]);
        cli_recover(job, OUTCOME_INCOMPLETE, "no result: ");
        job->subject = NULL;
    }
    return true;
}

const cli_command cli_cremer = {
    .name = "cremer",
    .purpose = "the impedance at which two modes merge",
    .description =
        "Prints, for each direction, the impedance at which the modes order and order + 1 merge, "
        "and their wavenumber. With order 0 that gives the most attenuation along an endless "
        "liner; 'optimise' finds the best impedance for a finite one. The other wall keeps its "
        "liner.",
    .options = {{.id = OPT_WALL},
                {OPT_DIRECTION, false, "In which the modes travel; default both."},
                {OPT_ORDER, false, "The first pair to print, up to 100; default 0."},
                {OPT_FIRST, false, "How many pairs to print each way; default 1."}},
    .examples = {"--omega 12 --m 2 --mach 0.5 --delta 5e-3 --reynolds 1e7",
                 "--model myers --omega 5 --m 0 --mach 0.3 --first 3"},
    .needs = NEEDS_MODES | FINDS_IMPEDANCE,
    .columns = columns,
    .main_column = "z_re",
    .run = run_cremer};

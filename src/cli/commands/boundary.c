/* `boundary`: the coefficients of the two-port, for a host that cannot link to the library. */
#include "cli/input/liners.h"
#include "study.h"

#include <math.h>

static const cli_column columns[] = {{"wall", COLUMN_TEXT, false},
                                     {"coefficient", COLUMN_TEXT, false},
                                     {"term", COLUMN_TEXT, false},
                                     {"value", COLUMN_COMPLEX, false},
                                     {"pole", COLUMN_COMPLEX, false},
                                     {"end", COLUMN_TEXT, false},
                                     {"error", COLUMN_ERROR, false},
                                     {"error_both_lined", COLUMN_ERROR, true},
                                     END_OF_COLUMNS};

/* A liner is not needed. It only says which wall's error is worth a warning. */
static unsigned needs(const cli_job *job)
{
    return cli_has_liner(job, LNSE_WALL_OUTER) || cli_has_liner(job, LNSE_WALL_INNER) ? NEEDS_LINERS
                                                                                      : 0U;
}

static bool check(cli_job *job)
{
    cli_add_wave_columns(job, false);
    cli_add_columns(&job->sheet, columns);
    return !cli_is_list(job, OPT_MODEL) ||
           FAIL(OUTCOME_MISUSE, "'boundary' takes one --model; 'sweep --of boundary' takes more");
}

static bool put_coefficient(cli_job *job, cli_wave wave, const lnse_two_port *port, lnse_wall wall,
                            lnse_coefficient coefficient)
{
    static const char *const names[] = {"a", "b", "c", "d"};
    cli_sheet *sheet = &job->sheet;
    double alone = 0.0;
    double both = 0.0;
    CALL(lnse_two_port_error(port, wall, &alone, job->report));
    CALL(lnse_two_port_error(port, LNSE_WALL_BOTH, &both, job->report));
    for (size_t i = 0; i <= lnse_two_port_pole_count(port, wall, coefficient); i++) {
        lnse_complex value = 0.0;
        lnse_complex pole = NAN * (1.0 + I);
        lnse_end end = LNSE_END_UPSTREAM;
        CALL(i == 0 ? lnse_two_port_constant(port, wall, coefficient, &value, job->report)
                    : lnse_two_port_pole(port, wall, coefficient, i - 1, &pole, &value, &end,
                                         job->report));
        cli_put_wave(job, wave);
        cli_put_text(sheet, wall == LNSE_WALL_OUTER ? "outer" : "inner");
        cli_put_text(sheet, names[coefficient]);
        cli_put_text(sheet, i == 0 ? "constant" : "residue");
        cli_put_complex(sheet, value);
        cli_put_complex(sheet, pole);
        cli_put_text(sheet, i == 0 ? "" : end == LNSE_END_UPSTREAM ? "upstream" : "downstream");
        cli_put(sheet, alone);
        cli_put(sheet, both);
    }
    return true;
}

static bool put_wave(cli_job *job, cli_wave wave)
{
    lnse_two_port *port = NULL;
    bool done =
        cli_check(job, lnse_two_port_create(job->solver, wave.omega, wave.m,
                                            cli_real(job, OPT_TOLERANCE, 0.0), &port, job->report));
    for (lnse_wall wall = 0; wall <= (cli_has_inner_wall(job) ? LNSE_WALL_INNER : 0); wall++) {
        for (lnse_coefficient n = LNSE_COEFFICIENT_A; n <= LNSE_COEFFICIENT_D; n++) {
            done = done && put_coefficient(job, wave, port, wall, n);
        }
    }
    cli_collect_warnings(job);
    lnse_two_port_destroy(port);
    return done;
}

/* Among several cases, one that fails leaves the others their rows. Bad input ends the run. */
static bool put_waves(cli_job *job, const cli_study *study)
{
    const size_t count = study->omega_count * study->m_count;
    for (size_t i = 0; i < count; i++) {
        const cli_wave wave = {cli_model(job), study->omegas[i / study->m_count],
                               study->ms[i % study->m_count]};
        char name[WORD_SIZE];
        cli_name_case(job, study, wave, name);
        job->subject = count > 1 ? name : NULL;
        bool done = put_wave(job, wave);
        if (!done && count > 1 && job->outcome == OUTCOME_FAILED) {
            cli_recover(job, OUTCOME_INCOMPLETE, "no result: ");
            done = true;
        }
        job->subject = NULL;
        NEED(done);
    }
    return true;
}

static bool run(cli_job *job)
{
    cli_study study = {0};
    const bool done = cli_read_omegas(job, &study) &&
                      (study.ms = cli_read_list(job, OPT_M, &study.m_count)) != NULL &&
                      put_waves(job, &study);
    cli_study_free(&study);
    return done;
}

const cli_command cli_boundary = {
    .name = "boundary",
    .purpose = "the boundary condition for a finite-element solver",
    .description =
        "Prints the two-port V = a P + b v, p = c P + d v that puts the boundary layer between a "
        "uniform flow and each wall, and serves every liner. Each coefficient is its constant plus "
        "the sum of residue/(k - pole), with a row for each term. A pole's equation takes its "
        "condition at its end, of which upstream is that of least x. error is what to expect in "
        "the scattering matrix of a liner one radius or height long. The frequency and --m may be "
        "ranges.",
    .options = {{OPT_TOLERANCE, false, "Here that of the fit, from 1e-4 to 1e-2; default 1e-3."}},
    .examples = {"--omega 8,10,12 --m 2 --mach 0.5 --delta 4e-3 --reynolds 1e5 --format csv"},
    .needs = NEEDS_SOLVER | NEEDS_OMEGA,
    .takes_lists = true,
    .main_column = "error",
    .more_needs = needs,
    .check = check,
    .run = run};

/* `scattering`: the scattering matrix of a finite liner. */
#include "search.h"
#include "solving.h"

static const cli_column columns[] = {{"in_direction", COLUMN_TEXT, false},
                                     {"in_order", COLUMN_COUNT, false},
                                     {"out_direction", COLUMN_TEXT, false},
                                     {"out_order", COLUMN_COUNT, false},
                                     {"s", COLUMN_COMPLEX, false},
                                     {"error", COLUMN_ERROR, false},
                                     {"s_abs", COLUMN_REAL, false},
                                     {"growing", COLUMN_TEXT, false},
                                     {"in_kind", COLUMN_TEXT, true},
                                     {"in_k", COLUMN_COMPLEX, true},
                                     {"out_kind", COLUMN_TEXT, true},
                                     {"out_k", COLUMN_COMPLEX, true},
                                     END_OF_COLUMNS};

typedef struct hard_mode {
    lnse_direction direction;
    size_t order;
} hard_mode;

/* The downstream modes come first. */
static hard_mode mode_at(size_t index, size_t orders)
{
    return index < orders ? (hard_mode){LNSE_DIRECTION_DOWNSTREAM, index}
                          : (hard_mode){LNSE_DIRECTION_UPSTREAM, index - orders};
}

static bool put_kind_and_wavenumber(cli_job *job, const lnse_plan *plan, hard_mode mode)
{
    lnse_complex k = 0.0;
    CALL(lnse_plan_mode(plan, mode.direction, mode.order, &k, NULL, job->report));
    cli_put_text(&job->sheet,
                 cli_kind_name(mode.order < lnse_plan_cut_on_count(plan) ? LNSE_KIND_CUT_ON
                                                                         : LNSE_KIND_CUT_OFF));
    cli_put_complex(&job->sheet, k);
    return true;
}

static bool put_entry(cli_job *job, const cli_solved *solved, hard_mode in, hard_mode out)
{
    cli_sheet *sheet = &job->sheet;
    lnse_complex entry = 0.0;
    double error = 0.0;
    CALL(lnse_scattering_entry(solved->scattering, in.direction, in.order, out.direction, out.order,
                               (lnse_normalisation)cli_choice(job, OPT_NORMALISE), &entry, &error,
                               job->report));
    cli_put_wave(job, solved->wave);
    cli_put_text(sheet, cli_direction_name(in.direction));
    cli_put(sheet, (double)in.order);
    cli_put_text(sheet, cli_direction_name(out.direction));
    cli_put(sheet, (double)out.order);
    cli_put_complex(sheet, entry);
    cli_put(sheet, error);
    cli_put(sheet, cabs(entry));
    cli_put_growing(job, lnse_scattering_growing_count(solved->scattering));
    return put_kind_and_wavenumber(job, solved->plan, in) &&
           put_kind_and_wavenumber(job, solved->plan, out);
}

static bool put_matrix(cli_job *job, const cli_solved *solved, void *context)
{
    (void)context;
    const size_t orders = lnse_plan_order_count(solved->plan);
    if (lnse_plan_cut_on_count(solved->plan) == 0) {
        cli_note(job, "no mode is cut on");
    }
    for (size_t i = 0; i < 2 * orders; i++) {
        const hard_mode in = mode_at(i, orders);
        for (size_t j = 0; j < 2 * orders && cli_wants_direction(job, in.direction); j++) {
            NEED(put_entry(job, solved, in, mode_at(j, orders)));
        }
    }
    return true;
}

static bool check_scattering(cli_job *job)
{
    const bool done = cli_check_study(job, false);
    cli_add_columns(&job->sheet, columns);
    if (cli_whole(job, OPT_CUT_OFF, 0) > 0) {
        job->sheet.columns[cli_column_index(&job->sheet, "in_kind")].wide = false;
        job->sheet.columns[cli_column_index(&job->sheet, "out_kind")].wide = false;
        /* Every m then has a plan, so there would be no last one. */
        NEED(!cli_wants_all_orders(job) ||
             FAIL(OUTCOME_MISUSE, "--cut-off needs the values of --m, and not all orders"));
    }
    return done;
}

static bool run_scattering(cli_job *job)
{
    cli_study study = {0};
    const bool done = cli_read_study(job, SOURCE_MODES, &study) &&
                      cli_run_study(job, &study, &(cli_visitor){.take = put_matrix});
    cli_study_free(&study);
    return done;
}

const cli_command cli_scattering = {
    .name = "scattering",
    .purpose = "the scattering matrix of a liner of finite length",
    .description =
        "Prints a row for each pair of the hard duct's cut-on modes, whose order counts from 0 in "
        "each direction. s is the amplitude of one where it leaves the liner over that of the "
        "other where it enters, and error is absolute. The frequency and --m may be ranges, and "
        "--model a list.",
    .options = {STUDY_OPTIONS,
                {.id = OPT_NORMALISE},
                {OPT_CUT_OFF, false,
                 "Adds this many cut-off orders each way, up to 100; default 0."},
                {.id = OPT_WIDTH}},
    .examples =
        {"--omega 2 --m 0 --mach 0.3 --delta 0.02 --reynolds 1e5 --impedance 2-1i --length 2"},
    .needs = NEEDS_STUDY,
    .takes_lists = true,
    .main_column = "s_abs",
    .more_needs = cli_study_needs,
    .check = check_scattering,
    .run = run_scattering};

/* `modes` and `temporal`: the wavenumbers at a frequency, and the frequencies at a wavenumber. */
#include "search.h"
#include "validity.h"

#include <math.h>

static const cli_column wavenumber_columns[] = {{"k", COLUMN_COMPLEX, false},
                                                {"direction", COLUMN_TEXT, false},
                                                {"kind", COLUMN_TEXT, false},
                                                {"attenuation_db", COLUMN_REAL, false},
                                                {"error", COLUMN_ERROR, false},
                                                {"multiplicity", COLUMN_REAL, true},
                                                {"group_velocity", COLUMN_COMPLEX, true},
                                                {"dk_dz", COLUMN_COMPLEX, true},
                                                {"inner_dk_dz", COLUMN_COMPLEX, true},
                                                {VALIDITY_COLUMN, COLUMN_TEXT, true},
                                                END_OF_COLUMNS};

static const cli_column frequency_columns[] = {
    {"omega", COLUMN_FREQUENCY, false},   {"growth_rate", COLUMN_REAL, false},
    {"kind", COLUMN_TEXT, false},         {"error", COLUMN_ERROR, false},
    {"multiplicity", COLUMN_REAL, true},  {"group_velocity", COLUMN_COMPLEX, true},
    {VALIDITY_COLUMN, COLUMN_TEXT, true}, END_OF_COLUMNS};

/* A derivative that does not exist, as at a double mode, leaves its cells empty. */
static void put_multiplicity_and_velocity(cli_sheet *sheet, const lnse_modes *modes, size_t index,
                                          int multiplicity)
{
    lnse_complex velocity = NAN;
    lnse_modes_group_velocity(modes, index, &velocity, NULL);
    if (multiplicity > 1) {
        sheet->columns[cli_column_index(sheet, "multiplicity")].wide = false;
    }
    cli_put(sheet, multiplicity);
    cli_put_complex(sheet, velocity);
}

static bool put_modes(cli_job *job, const lnse_modes *modes, bool in_frequency)
{
    cli_sheet *sheet = &job->sheet;
    size_t seen[3] = {0};
    double worst = 0.0;
    cli_outliers outliers = {0};
    bool is_plain_sound = !in_frequency && cimag(cli_omega(job)) == 0.0;
    cli_report_search(job, modes);
    for (size_t i = 0; i < lnse_modes_count(modes); i++) {
        lnse_complex omega = 0.0;
        lnse_complex k = 0.0;
        double error = 0.0;
        double decibels = NAN;
        lnse_direction direction = LNSE_DIRECTION_UNKNOWN;
        lnse_kind kind = LNSE_KIND_CUT_ON;
        int multiplicity = 1;
        CALL(lnse_modes_value(modes, i, &omega, &k, &error, job->report));
        CALL(lnse_modes_class(modes, i, &direction, &kind, &multiplicity, job->report));
        if (!cli_is_kept(job, in_frequency ? LNSE_DIRECTION_UNKNOWN : direction, kind, seen)) {
            continue;
        }
        worst = fmax(worst, error);
        if (in_frequency) {
            cli_put_frequency(sheet, omega);
            cli_put(sheet, cli_growth_rate(job, omega));
            cli_put_text(sheet, cli_kind_name(kind));
        } else {
            lnse_modes_attenuation(modes, i, &decibels, NULL);
            cli_put_complex(sheet, k);
            cli_put_text(sheet, cli_direction_name(direction));
            cli_put_text(sheet, cli_kind_name(kind));
            cli_put(sheet, decibels);
        }
        cli_put(sheet, error);
        put_multiplicity_and_velocity(sheet, modes, i, multiplicity);
        for (int wall = 0; !in_frequency && wall <= LNSE_WALL_INNER; wall++) {
            lnse_complex dk_dz = NAN;
            if (wall <= (int)cli_has_inner_wall(job)) {
                lnse_modes_sensitivity(modes, i, (lnse_wall)wall, &dk_dz, NULL);
            }
            cli_put_complex(sheet, dk_dz);
        }
        NEED(cli_put_validity(job, omega, k, in_frequency, &outliers));
        is_plain_sound = is_plain_sound && kind <= LNSE_KIND_CUT_OFF &&
                         direction != LNSE_DIRECTION_UNKNOWN && decibels >= 0.0;
    }
    cli_warn_of_outliers(job, &outliers);
    if (is_plain_sound && cli_row_count(sheet) < lnse_modes_count(modes)) {
        /* These come of following other modes to complex frequency to learn their direction. */
        cli_withdraw(job, LNSE_WARNING_DIRECTION);
        cli_withdraw(job, LNSE_WARNING_ILL_POSED);
        cli_withdraw(job, LNSE_WARNING_ACAUSAL);
    }
    if (job->outcome == OUTCOME_INACCURATE && cli_row_count(sheet) < lnse_modes_count(modes) &&
        worst <= cli_tolerance(job)) {
        job->outcome = job->caveat = OUTCOME_OK;
        cli_note(job, "the modes that are printed all meet the tolerance");
    }
    return true;
}

static bool run_modes(cli_job *job)
{
    lnse_modes *modes = NULL;
    const bool done = cli_find_kinds(job, false, &modes) && put_modes(job, modes, false);
    lnse_modes_destroy(modes);
    return done;
}

static void plot_modes(const cli_job *job, cli_figure *figure)
{
    (void)job;
    figure->panels[figure->count++] = (cli_panel){
        .style = STYLE_POINTS, .x = "k_re", .ys = {"k_im"}, .keys = {"direction", "kind"}};
}

const cli_command cli_modes = {
    .name = "modes",
    .purpose = "axial wavenumbers and attenuation",
    .description =
        "Finds every mode in a box of the k-plane, and checks the number found against a count. "
        "Without a box it finds the cut-on modes, the first cut-off ones and the surface modes. "
        "Downstream modes come first, then upstream ones, each least attenuated first. "
        "attenuation_db is per radius or height, or per metre in SI units. outside_validity names "
        "the limit of a wall-layer model that a mode is past.",
    .options = {{.id = OPT_BOX},
                {.id = OPT_GUESS},
                {.id = OPT_CUT_OFF},
                {.id = OPT_FIRST},
                {.id = OPT_KINDS},
                {.id = OPT_PLOT}},
    .examples =
        {"--omega 10 --m 2 --mach 0.5 --delta 4e-3 --reynolds 1e5 --impedance 1.6+0.2i",
         "--model myers --omega 31 --m 24 --mach 0.5 --impedance 2+0.6i --box -80:40:-60:60",
         "--radius 1 --frequency 1600 --temperature 288 --pressure 101325 --m 12 --mach 0.5 "
         "--delta 0.005 --impedance 2-1i --first 3"},
    .needs = NEEDS_MODES,
    .columns = wavenumber_columns,
    .main_column = "attenuation_db",
    .summary = SEARCH_SUMMARY,
    .check = cli_check_kinds,
    .run = run_modes,
    .plot = plot_modes};

static bool run_temporal(cli_job *job)
{
    lnse_modes *modes = NULL;
    const bool done = cli_find_kinds(job, true, &modes) && put_modes(job, modes, true);
    lnse_modes_destroy(modes);
    return done;
}

static void plot_temporal(const cli_job *job, cli_figure *figure)
{
    figure->panels[figure->count++] = (cli_panel){.style = STYLE_POINTS,
                                                  .x = cli_is_si(job) ? "frequency_re" : "omega_re",
                                                  .ys = {"growth_rate"},
                                                  .keys = {"kind"}};
}

const cli_command cli_temporal = {
    .name = "temporal",
    .purpose = "complex frequencies at a real wavenumber",
    .description = "Finds the frequencies at one wavenumber, least stable first. A positive "
                   "growth_rate is an instability; with SI units it is in 1/s.",
    .options = {{OPT_K, true, NULL},
                {OPT_BOX, false, "The frequencies re_min:re_max:im_min:im_max."},
                {OPT_GUESS, false, "Takes only the frequency to which this guess converges."},
                {.id = OPT_FIRST},
                {.id = OPT_KINDS},
                {.id = OPT_PLOT}},
    .examples = {"--k 40 --m 0 --mach 0.5 --delta 5e-3 --reynolds 1e6 --liner msd:3,0.15,1.15"},
    .needs = NEEDS_SOLVER | NEEDS_LINERS,
    .columns = frequency_columns,
    .main_column = "growth_rate",
    .summary = SEARCH_SUMMARY,
    .check = cli_check_kinds,
    .run = run_temporal,
    .plot = plot_temporal};

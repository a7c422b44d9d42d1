/* `transmission`: the loss of a finite liner, and where the power goes. */
#include "search.h"
#include "solving.h"

#include <math.h>

static const cli_column columns[] = {{"direction", COLUMN_TEXT, false},
                                     {"order", COLUMN_COUNT, false},
                                     {"transmission_loss_db", COLUMN_REAL, false},
                                     {"transmitted", COLUMN_REAL, false},
                                     {"reflected", COLUMN_REAL, false},
                                     {"absorbed", COLUMN_REAL, false},
                                     {"error", COLUMN_ERROR, false},
                                     {"same_mode_loss_db", COLUMN_REAL, false},
                                     {"growing", COLUMN_TEXT, false},
                                     {"loop_gain", COLUMN_ERROR, false},
                                     {"growth_db", COLUMN_REAL, true},
                                     {"incident_power", COLUMN_REAL, true},
                                     {"share_error", COLUMN_ERROR, true},
                                     END_OF_COLUMNS};

/* Of one source, or summed over several m. All but the last three are powers. */
typedef struct balance {
    double incident, transmitted, reflected;
    double transmitted_error, error;
    size_t growing;
    double growth, loop_gain; /* The largest. */
} balance;

static bool add_to_balance(cli_job *job, const cli_solved *solved, const cli_sound *sound,
                           double weight, balance *sum)
{
    const lnse_scattering *scattering = solved->scattering;
    balance one = {0};
    double decibels = 0.0;
    double decibel_error = 0.0;
    CALL(lnse_scattering_power(scattering, sound->source, &one.incident, &one.transmitted,
                               &one.reflected, NULL, &one.error, job->report));
    CALL(lnse_scattering_loss(scattering, sound->source, &decibels, &decibel_error, job->report));
    const double power = weight * one.incident;
    sum->incident += power;
    sum->transmitted += power * one.transmitted;
    sum->reflected += power * one.reflected;
    sum->error += power * one.error;
    sum->transmitted_error +=
        power * (isfinite(decibel_error) ? one.transmitted * (1.0 - pow(10.0, -0.1 * decibel_error))
                                         : pow(10.0, -0.1 * decibels) - one.transmitted);
    sum->growing += lnse_scattering_growing_count(scattering);
    sum->loop_gain = fmax(sum->loop_gain, lnse_scattering_loop_gain(scattering));
    for (size_t i = 0; i < lnse_scattering_growing_count(scattering); i++) {
        CALL(lnse_scattering_growing_wave(scattering, i, NULL, NULL, NULL, &decibels, job->report));
        sum->growth = fmax(sum->growth, decibels);
    }
    return true;
}

/* Without the case's name it is given once. */
static void warn_of_great_loss(cli_job *job)
{
    const char *subject = job->subject;
    job->subject = NULL;
    cli_warn(job, OUTCOME_OK,
             "a loss whose error is infinite is too great to resolve, and is at least as shown");
    job->subject = subject;
}

static void put_row(cli_job *job, cli_wave wave, const cli_sound *sound, const balance *sum,
                    double same_mode_loss)
{
    cli_sheet *sheet = &job->sheet;
    const double transmitted = sum->transmitted / sum->incident;
    const double reflected = sum->reflected / sum->incident;
    /* As in lnse_scattering_loss, a loss that is too great to resolve is given as its least. */
    const double doubt = sum->transmitted_error / sum->incident;
    const bool is_resolved = transmitted > doubt;
    const double loss = -10.0 * log10(transmitted + (is_resolved ? 0.0 : doubt));
    if (!is_resolved) {
        warn_of_great_loss(job);
    }
    cli_put_wave(job, wave);
    cli_put_text(sheet, cli_direction_name(sound->direction));
    cli_put(sheet, sound->order);
    cli_put(sheet, loss);
    cli_put(sheet, transmitted);
    cli_put(sheet, reflected);
    cli_put(sheet, 1.0 - transmitted - reflected);
    cli_put(sheet, is_resolved ? -10.0 * log10(1.0 - doubt / transmitted) : INFINITY);
    cli_put(sheet, is_resolved ? same_mode_loss : NAN);
    cli_put_growing(job, sum->growing);
    cli_put(sheet, sum->loop_gain);
    cli_put(sheet, sum->growth);
    cli_put(sheet, sum->incident);
    cli_put(sheet, sum->error / sum->incident);
}

static bool take_sound(cli_job *job, const cli_solved *solved, const cli_sound *sound,
                       void *context)
{
    balance *sums = context;
    const double weight = cli_weight_in_sum(job, solved->study, solved->wave.m);
    if (solved->study->is_sum) {
        return add_to_balance(job, solved, sound, weight,
                              &sums[sound->direction == LNSE_DIRECTION_UPSTREAM]);
    }
    balance alone = {0};
    lnse_complex entry = NAN;
    NEED(add_to_balance(job, solved, sound, 1.0, &alone));
    if (!isnan(sound->order)) {
        const size_t order = (size_t)sound->order;
        CALL(lnse_scattering_entry(solved->scattering, sound->direction, order, sound->direction,
                                   order, LNSE_NORMALISATION_POWER, &entry, NULL, job->report));
    }
    put_row(job, solved->wave, sound, &alone, -20.0 * log10(cabs(entry)));
    return true;
}

static bool take_loud_sound(cli_job *job, const cli_solved *solved, const cli_sound *sound,
                            void *context)
{
    lnse_scattering *scattering = NULL;
    CALL(lnse_scattering_create_loud(
        solved->plan, solved->study->segments.row, sound->source, cli_real(job, OPT_SPL, 0.0),
        cli_real(job, OPT_LEVEL_TOLERANCE, 0.0), (lnse_instability)cli_choice(job, OPT_INSTABILITY),
        &scattering, job->report));
    cli_solved loud = *solved;
    loud.scattering = scattering;
    const bool done = take_sound(job, &loud, sound, context);
    lnse_scattering_destroy(scattering);
    return done;
}

static bool take_case(cli_job *job, const cli_solved *solved, void *context)
{
    return cli_visit_sounds(job, solved, cli_level_follows(job) ? take_loud_sound : take_sound,
                            context);
}

static void end_sum(cli_job *job, cli_wave wave, bool is_whole, void *context)
{
    balance *sums = context;
    for (size_t i = 0; i < 2; i++) {
        const cli_sound sound = {i == 0 ? LNSE_DIRECTION_DOWNSTREAM : LNSE_DIRECTION_UPSTREAM, NAN,
                                 NULL};
        if (is_whole && sums[i].incident > 0.0) {
            put_row(job, wave, &sound, &sums[i], NAN);
        }
        sums[i] = (balance){0};
    }
}

static bool check_transmission(cli_job *job)
{
    const bool is_sum = cli_is_sum(job, cli_kind_of_source(job, cli_usual_source(job)));
    NEED(!is_sum || !cli_level_follows(job) ||
         FAIL(OUTCOME_MISUSE, "--level follow is for one m at a time, and in a sum every m adds to "
                              "the level; give --m, or --source modes, or take --level uniform"));
    const bool done = cli_check_study(job, is_sum);
    cli_add_columns(&job->sheet, columns);
    return done;
}

static bool run_transmission(cli_job *job)
{
    cli_study study = {0};
    balance sums[2] = {{0}};
    const bool done = cli_read_study(job, cli_usual_source(job), &study) &&
                      cli_run_study(job, &study, &(cli_visitor){take_case, end_sum, sums});
    cli_study_free(&study);
    return done;
}

static void plot_transmission(const cli_job *job, cli_figure *figure)
{
    const cli_sheet *sheet = &job->sheet;
    const char *frequency = sheet->columns[0].name;
    cli_panel *panel = &figure->panels[figure->count++];
    *panel = (cli_panel){.style = STYLE_MARKED_LINES,
                         .x = cli_column_differs(sheet, frequency) ? frequency
                              : cli_column_differs(sheet, "m")     ? "m"
                              : cli_column_differs(sheet, "order") ? "order"
                                                                   : frequency,
                         .ys = {"transmission_loss_db"}};
    cli_key_by(sheet, "model,direction,m,order", panel);
}

const cli_command cli_transmission = {
    .name = "transmission",
    .purpose = "the transmission loss of a liner of finite length",
    .description =
        "Prints a row for each source and direction. transmitted, reflected and absorbed are "
        "shares of the incident power, and error is in dB. same_mode_loss_db counts only what "
        "stays in the incident mode. growing says whether the flow amplifies a wave along the "
        "liner, which may whistle from a loop_gain of 1. The frequency and --m may be ranges, and "
        "--model a list. A case that is cut off has a warning and no row.",
    .options = {STUDY_OPTIONS,
                {.id = OPT_SOURCE},
                {.id = OPT_ORDER},
                {.id = OPT_LEVEL},
                {.id = OPT_LEVEL_TOLERANCE},
                {OPT_M, false,
                 "The azimuthal order, or in a channel the spanwise wavenumber; default 0. Also "
                 "all, which sums over every order that is cut on, by default with equal "
                 "energy in each mode."},
                {.id = OPT_WIDTH},
                {.id = OPT_PLOT}},
    .examples =
        {"--omega 10 --m 2 --mach 0.5 --delta 4e-3 --reynolds 1e5 --impedance 1.6+0.2i --length 1",
         "--radius 0.3 --frequency 400:1200:5 --temperature 288 --pressure 101325 --m all --model "
         "hf "
         "--mach 0.3 --delta 0.002 --liner helmholtz:1.5,0,1,0.06,0 --length 0.3 --plot loss.png"},
    .needs = NEEDS_STUDY,
    .takes_lists = true,
    .main_column = "transmission_loss_db",
    .more_needs = cli_study_needs,
    .check = check_transmission,
    .run = run_transmission,
    .plot = plot_transmission};

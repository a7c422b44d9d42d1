/* `compare`: the same modes under several models, beside the LNSE's. */
#include "cli/core/models.h"
#include "search.h"

#include <math.h>
#include <stdlib.h>

static const cli_column columns[] = {{"mode", COLUMN_REAL, false},
                                     {"model", COLUMN_TEXT, false},
                                     {"k", COLUMN_COMPLEX, false},
                                     {"direction", COLUMN_TEXT, false},
                                     {"kind", COLUMN_TEXT, true},
                                     {"attenuation_db", COLUMN_REAL, false},
                                     {"attenuation_error_db", COLUMN_REAL, false},
                                     {"decibel_ratio", COLUMN_REAL, false},
                                     {"error", COLUMN_ERROR, true},
                                     END_OF_COLUMNS};

#define UNPAIRED ((size_t)-1)

typedef struct mode {
    lnse_complex k;
    double error, decibels;
    lnse_direction direction;
    lnse_kind kind;
    bool is_shown;  /* By --kinds and --first. */
    size_t partner; /* The LNSE's mode that it stands for. */
} mode;

typedef struct spectrum {
    bool is_wanted;
    size_t count;
    mode *modes;
} spectrum;

static bool choose_models(cli_job *job, spectrum spectra[MODEL_COUNT])
{
    const bool has_one = !cli_has(job, OPT_MODELS) && cli_model(job) != LNSE_MODEL_LNSE;
    const char *list = cli_has(job, OPT_MODELS) ? cli_text(job, OPT_MODELS)
                       : has_one                ? lnse_model_name(cli_model(job))
                                 : "lee,myers,modified-myers,viscous-myers,hf,od,resolved";
    for (size_t i = 0; i < cli_item_count(list, ','); i++) {
        char name[WORD_SIZE];
        cli_item(list, ',', i, name);
        const int model = cli_read_choice(job, OPT_MODELS, cli_options[OPT_MODEL].argument, name);
        NEED(model >= 0);
        spectra[model].is_wanted = true;
    }
    spectra[LNSE_MODEL_LNSE].is_wanted = true;
    return true;
}

static mode read_mode(const lnse_modes *modes, size_t index)
{
    mode read = {.decibels = NAN, .partner = UNPAIRED};
    lnse_modes_value(modes, index, NULL, &read.k, &read.error, NULL);
    lnse_modes_class(modes, index, &read.direction, &read.kind, NULL, NULL);
    lnse_modes_attenuation(modes, index, &read.decibels, NULL);
    return read;
}

static size_t nearest(const spectrum *among, lnse_complex k)
{
    size_t best = UNPAIRED;
    for (size_t i = 0; i < among->count; i++) {
        if (best == UNPAIRED || cabs(among->modes[i].k - k) < cabs(among->modes[best].k - k)) {
            best = i;
        }
    }
    return best;
}

/* Two modes are the same if each is the other's nearest. Failing that, and where there was no
 * search, the partner is sought from the LNSE's wavenumber. */
static bool pair_mode(cli_job *job, const lnse_solver *solver, const spectrum *viscous,
                      size_t index, spectrum *other)
{
    const lnse_complex k = viscous->modes[index].k;
    const size_t candidate = nearest(other, k);
    if (candidate != UNPAIRED && nearest(viscous, other->modes[candidate].k) == index) {
        other->modes[candidate].partner = index;
        return true;
    }
    if (!viscous->modes[index].is_shown) {
        return true;
    }
    lnse_modes *refined = NULL;
    const lnse_status status =
        lnse_refine_wavenumber(solver, cli_omega(job), k, cli_m(job), &refined, job->report);
    bool is_paired = false;
    if (status >= LNSE_OK) {
        mode found = read_mode(refined, 0);
        found.partner = index;
        is_paired = nearest(viscous, found.k) == index;
        other->modes[other->count] = found;
        other->count += is_paired ? 1 : 0;
    }
    lnse_modes_destroy(refined);
    const bool has_no_partner = status == LNSE_ERROR_CONVERGENCE || status == LNSE_ERROR_SINGULAR ||
                                (status >= LNSE_OK && !is_paired);
    return has_no_partner || cli_check(job, status);
}

static bool find_spectrum(cli_job *job, lnse_model model, spectrum spectra[MODEL_COUNT])
{
    const spectrum *viscous = &spectra[LNSE_MODEL_LNSE];
    spectrum *found = &spectra[model];
    lnse_solver *solver = NULL;
    lnse_modes *modes = NULL;
    const bool searches = model == LNSE_MODEL_LNSE || cli_has(job, OPT_BOX);
    bool done = cli_make_solver(job, model, &solver) &&
                (!searches || cli_find_wavenumbers(job, solver, &modes));
    const size_t count = modes != NULL ? lnse_modes_count(modes) : 0;
    done = done && (found->modes = cli_allocate(job, count + viscous->count, sizeof(mode))) != NULL;
    size_t seen[3] = {0};
    for (; done && found->count < count; found->count++) {
        mode *next = &found->modes[found->count];
        *next = read_mode(modes, found->count);
        next->is_shown = cli_is_kept(job, next->direction, next->kind, seen);
    }
    for (size_t i = 0; done && i < viscous->count; i++) {
        done = pair_mode(job, solver, viscous, i, found);
    }
    if (done && model == LNSE_MODEL_LNSE) {
        cli_report_search(job, modes);
    }
    lnse_modes_destroy(modes);
    lnse_solver_destroy(solver);
    return done;
}

/* One model's trouble leaves the others' results; each remark says whose it is. */
static bool find_spectra(cli_job *job, spectrum spectra[MODEL_COUNT])
{
    for (lnse_model model = LNSE_MODEL_LNSE; (int)model < MODEL_COUNT; model++) {
        job->subject = lnse_model_name(model);
        const bool done = !spectra[model].is_wanted || find_spectrum(job, model, spectra);
        if (!done && model != LNSE_MODEL_LNSE) {
            const bool was_not_asked = job->outcome == OUTCOME_INVALID &&
                                       !cli_has(job, OPT_MODELS) && !cli_has(job, OPT_MODEL);
            spectra[model].is_wanted = false;
            cli_recover(job, was_not_asked ? OUTCOME_OK : OUTCOME_INCOMPLETE, "left out: ");
        }
        cli_collect_warnings(job);
        job->subject = NULL;
        NEED(done || model != LNSE_MODEL_LNSE);
    }
    return true;
}

static void put_mode(cli_sheet *sheet, double number, size_t model, const mode *own,
                     const mode *viscous)
{
    cli_put(sheet, number);
    cli_put_text(sheet, lnse_model_name((lnse_model)model));
    if (own != NULL) {
        const bool is_compared = viscous != NULL && own != viscous;
        const double ratio = is_compared ? cimag(own->k) / cimag(viscous->k) : NAN;
        cli_put_complex(sheet, own->k);
        cli_put_text(sheet, cli_direction_name(own->direction));
        cli_put_text(sheet, cli_kind_name(own->kind));
        cli_put(sheet, own->decibels);
        cli_put(sheet, is_compared ? own->decibels - viscous->decibels : NAN);
        cli_put(sheet, isgreater(ratio, 0.0) ? 20.0 * log10(ratio) : NAN);
        cli_put(sheet, own->error);
    }
    cli_end_row(sheet);
}

static const mode *partner_of(const spectrum *other, size_t index)
{
    for (size_t i = 0; i < other->count; i++) {
        if (other->modes[i].partner == index) {
            return &other->modes[i];
        }
    }
    return NULL;
}

static void put_spectra(cli_job *job, const spectrum spectra[MODEL_COUNT])
{
    const spectrum *viscous = &spectra[LNSE_MODEL_LNSE];
    for (size_t i = 0, number = 0; i < viscous->count; i++) {
        if (!viscous->modes[i].is_shown) {
            continue;
        }
        number++;
        for (size_t model = 0; model < MODEL_COUNT; model++) {
            if (spectra[model].is_wanted) {
                put_mode(&job->sheet, (double)number, model, partner_of(&spectra[model], i),
                         &viscous->modes[i]);
            }
        }
    }
    for (size_t model = 0; model < MODEL_COUNT; model++) {
        for (size_t i = 0; i < spectra[model].count; i++) {
            if (spectra[model].modes[i].partner == UNPAIRED && spectra[model].modes[i].is_shown) {
                put_mode(&job->sheet, NAN, model, &spectra[model].modes[i], NULL);
            }
        }
    }
}

static bool run(cli_job *job)
{
    spectrum spectra[MODEL_COUNT] = {{0}};
    const bool done = choose_models(job, spectra) && find_spectra(job, spectra);
    if (done) {
        put_spectra(job, spectra);
    }
    for (size_t model = 0; model < MODEL_COUNT; model++) {
        free(spectra[model].modes);
    }
    return done;
}

static void plot(const cli_job *job, cli_figure *figure)
{
    (void)job;
    figure->panels[figure->count++] =
        (cli_panel){.style = STYLE_POINTS, .x = "k_re", .ys = {"k_im"}, .keys = {"model"}};
}

const cli_command cli_compare = {
    .name = "compare",
    .purpose = "the same modes under several models, beside the LNSE",
    .description = "Pairs each mode of the LNSE with that of each other model which is nearer to "
                   "it than to any other; cells are empty where none was found. "
                   "attenuation_error_db is the model's attenuation less the LNSE's, and "
                   "decibel_ratio is 20 log10(Im k/Im k_LNSE). With --box every model is searched "
                   "in full, and the modes that the LNSE lacks come last, with no number.",
    .options = {{.id = OPT_MODELS},
                {.id = OPT_BOX},
                {.id = OPT_GUESS},
                {.id = OPT_CUT_OFF},
                {.id = OPT_FIRST},
                {.id = OPT_KINDS},
                {.id = OPT_PLOT}},
    .examples =
        {"--omega 10 --m 2 --mach 0.5 --delta 4e-3 --reynolds 1e5 --liner msd:1.6,0.08,6 --first 1",
         "--models lee,myers --omega 10 --m 2 --mach 0.5 --delta 4e-3 --reynolds 1e5 "
         "--impedance 1.6+0.2i --box -40:15:-30:30 --plot spectra.svg"},
    .needs = NEEDS_DUCT | NEEDS_VISCOSITY | NEEDS_LINERS | NEEDS_OMEGA,
    .columns = columns,
    .main_column = "attenuation_db",
    .summary = SEARCH_SUMMARY,
    .check = cli_check_kinds,
    .run = run,
    .plot = plot};

#include "scattering/wall_fit.h"

#include "base/memory.h"

#include <stdlib.h>
#include <string.h>

enum { MOST_SAMPLES = 1000, MOST_ROUNDS = 12 };

/* The error of each fit in the range of sound, over the plan's tolerance. The errors of several
 * decades of k add up, and the rough fit must still be within the tolerance. */
static const double FIT_ACCURACY[FIT_COUNT] = {0.003, 0.03};

/* An error in G at a distance d beyond the range of sound counts for 1/(1 + d/this) of one inside
 * it, since the end of a liner sends out short waves with amplitudes that fall as 1/k. The constant
 * is the size of a mode's residue. */
static const double EDGE_WAVENUMBER = 2.0;

/* So a fit that is true up to |k| = this over the tolerance leaves out that much less than it. */
static const double FIT_REACH[FIT_COUNT] = {20.0, 4.0};

/* Under a thin-layer model G does not die away, and what is left out is as large as the range of
 * sound is wide. Its samples are cheap, so they go this much further. */
static const double THIN_REACH = 50.0;

/* Samples go this much further, where close_curve has all but finished. */
static const double CLOSING_RANGE = 4.0;

/* However little a sample counts, the fit follows it to this share of its size, or of that without
 * flow. Otherwise it could wind round a liner's Z, which would change the condition at its ends. */
static const double LOOSEST_FIT = 0.1;

/* Cuts lie along the real axis beyond the sound. The path passes so little beside them that a pole
 * between the two grows by exp(1) along the longest row. */
static const double PATH_LIFT = 1.0 / LONGEST_ROW;

/* In the range of sound it need only tell lossless waves from rounding. */
static const double SOUND_LIFT = 1e-6;

/* Samples are this far apart, over their distance from a singularity and over the e-folds of
 * accuracy that are wanted there. That gives about three for each pole that AAA needs. */
static const double SAMPLE_SPACING = 3.0;
static const double WIDEST_SPACING = 0.7;

/* A gap between samples is halved if it is longer than its distance from a pole of the fit. */
static const double POLE_CLEARANCE = 1.0;

/* That stops where the fit foresees a new sample, to this many times its allowance. */
static const double FORESEEN = 3.0;

/* The first samples come this near to k = omega/M, relatively; the poles decide on more. */
static const double CONVECTED_GAP = 0.1;

/* Samples keep this far from a mode, or this share of a smaller box, as errors rise with G^2. */
static const double MODE_CLEARANCE = 0.4;

/* Each sample is computed this much more finely than it is fitted. Those in the range of sound are
 * cheap, and G may be 10 there. The solvers' own estimates hold up to the loosest tolerance. */
static const double SAMPLE_ACCURACY = 0.3;
static const double SOUND_SAMPLE_ACCURACY = 0.003;
static const double LOOSEST_SAMPLE = 1e-4;

/* A fit is not asked to follow a sample more closely than this many times its error. */
static const double NOISE_MARGIN = 2.0;

/* The relative error of the modes' terms, over the plan's tolerance; see residues.c. */
static const double RESIDUE_ACCURACY = 1e-4;

static double path_height(const hard_duct *duct, const hard_modes *modes, double t)
{
    return copysign(beyond_sound(duct, t) > 0.0 ? PATH_LIFT : SOUND_LIFT, t - modes->centre);
}

bool vscl_below_path(const hard_duct *duct, const hard_modes *modes, lnse_complex k)
{
    return cimag(k) < path_height(duct, modes, creal(k));
}

/* The error of G at k that puts an error of 1 in the scattering matrix, if |G| is at most 1. */
static double leeway(const hard_duct *duct, lnse_complex k)
{
    return 1.0 + beyond_sound(duct, k) / EDGE_WAVENUMBER;
}

/* Beyond the sound a large G closes the loop through 1/G, so only its relative error matters. */
static double sample_leeway(const hard_duct *duct, const path_sample *sample)
{
    return leeway(duct, sample->k) *
           (beyond_sound(duct, sample->k) > 0.0 ? fmax(1.0, sample->size) : 1.0);
}

static double allowance(const hard_duct *duct, const path_sample *sample, fit_level level)
{
    const double wanted = FIT_ACCURACY[FIT_FINE] * duct->tolerance * sample_leeway(duct, sample);
    const double fine = fmax(wanted, NOISE_MARGIN * sample->error);
    return fmin(fine * (FIT_ACCURACY[level] / FIT_ACCURACY[FIT_FINE]),
                LOOSEST_FIT * fmax(sample->size, creal(duct->w.omega) / (1.0 + cabs(sample->k))));
}

/* A rational function has one value at infinity, where a thin-layer model may have two, or none.
 * The way from one to the other sets the condition at a liner's ends. Viscosity would take G to the
 * negative real axis, clear of every passive Z, so that is where it is led. */
static path_sample close_curve(const wall_fit *fit, path_sample sample)
{
    const double share = 1.0 / (1.0 + pow(cabs(sample.k) / fit->reach, 4));
    for (int n = 0; n < 4; n++) {
        lnse_complex *entry = &sample.remainder.of[n / 2][n % 2];
        *entry = share * *entry - (n % 3 == 0 ? (1.0 - share) * fit->far_size : 0.0);
    }
    sample.size = share * sample.size + (1.0 - share) * fit->far_size;
    return sample;
}

/* A model that has no value for the shortest waves cuts the reach short. */
static void set_reach(wall_model *model)
{
    double farthest[2] = {0.0, 0.0};
    for (size_t i = 0; i < model->sample_count; i++) {
        const path_sample *sample = &model->samples[i];
        double *side = &farthest[creal(sample->k) > 0.0];
        *side = isfinite(sample->error) ? fmax(*side, cabs(sample->k)) : *side;
    }
    for (int level = 0; level < FIT_COUNT; level++) {
        wall_fit *fit = &model->fits[level];
        fit->reach =
            fmin(farthest[0], farthest[1]) / CLOSING_RANGE * FIT_REACH[level] / FIT_REACH[FIT_FINE];
        for (size_t i = 0; i < model->sample_count; i++) {
            const path_sample *sample = &model->samples[i];
            if (cabs(sample->k) < fit->reach && cabs(sample->k) > fit->reach / CLOSING_RANGE) {
                fit->far_size = fmax(fit->far_size, sample->size);
            }
        }
    }
}

/* The point of the path at Re k = t. It steps aside from any mode, whose term has errors. */
static path_sample sample_at(const hard_duct *duct, const hard_modes *modes, double t)
{
    const double clearance = MODE_CLEARANCE * fmin(modes->clear, 1.0);
    const double height = path_height(duct, modes, t);
    lnse_complex k = CMPLX(t, height);
    for (size_t i = 0; i < 2 * modes->orders; i++) {
        const lnse_complex gap = k - modes->of[i].k;
        if (cabs(gap) < clearance) {
            k = CMPLX(t, cimag(modes->of[i].k) + copysign(clearance, height));
        }
    }
    const double wanted = FIT_ACCURACY[FIT_FINE] * duct->tolerance * leeway(duct, k);
    const double accuracy = beyond_sound(duct, k) > 0.0 ? SAMPLE_ACCURACY : SOUND_SAMPLE_ACCURACY;
    return (path_sample){.k = k, .tolerance = fmin(accuracy * wanted, LOOSEST_SAMPLE)};
}

static double step_from(const hard_duct *duct, const hard_modes *modes, double t)
{
    const double mach = duct->solver->duct.section.mach;
    double distance = hypot(t - modes->centre, modes->clear);
    const model_traits traits = traits_of(duct->solver->model);
    if (mach != 0.0 && (traits.viscous_waves || traits.cut != MODEL_CUT_NONE)) {
        const double convected = creal(duct->w.omega) / mach;
        distance = fmin(distance, hypot(t - convected, CONVECTED_GAP * convected));
    }
    const double folds = -log(FIT_ACCURACY[FIT_FINE] * duct->tolerance * leeway(duct, t));
    return distance * SAMPLE_SPACING / fmax(folds, SAMPLE_SPACING / WIDEST_SPACING);
}

static void place_samples(const hard_duct *duct, const hard_modes *modes, wall_model *model)
{
    const bool is_thin = traits_of(duct->solver->model).shear != SHEAR_INTEGRATED;
    const double reach =
        CLOSING_RANGE * FIT_REACH[FIT_FINE] * (is_thin ? THIN_REACH : 1.0) / duct->tolerance;
    for (int side = -1; side <= 1; side += 2) {
        double t = modes->centre + 0.5 * side * step_from(duct, modes, modes->centre);
        while (beyond_sound(duct, t) < reach && model->sample_count < MOST_SAMPLES) {
            model->samples[model->sample_count++] = sample_at(duct, modes, t);
            t += side * step_from(duct, modes, t);
        }
    }
}

typedef struct {
    const hard_duct *duct;
    const hard_modes *modes;
    path_sample *samples;
} sample_job;

static lnse_status take_sample(size_t index, void *context, lnse_report *report)
{
    const sample_job *job = context;
    path_sample *sample = &job->samples[index];
    wall_matrix *g = &sample->remainder;
    SCRATCH_REPORT(words);
    const lnse_status status = vscl_wall_response(
        job->duct, sample->k, sample->tolerance, (radius_list){0}, g, &sample->error, NULL, &words);
    if (status == LNSE_ERROR_LIMIT || status == LNSE_ERROR_SINGULAR) {
        *sample = (path_sample){.k = sample->k, .error = INFINITY};
        return LNSE_OK;
    }
    if (status < 0) {
        return FAIL(report, status, "%s", words.message);
    }
    sample->size = fmin(cabs(g->of[0][0]), job->duct->walls == 2 ? cabs(g->of[1][1]) : INFINITY);
    const double whole = abs_sum(g->of[0][0]);
    for (size_t i = 0; i < 2 * job->modes->orders; i++) {
        const hard_mode *mode = &job->modes->of[i];
        const lnse_complex cauchy = 1.0 / (sample->k - mode->k);
        for (int n = 0; n < 4; n++) {
            g->of[n / 2][n % 2] -= mode->input[n / 2] * mode->output[n % 2] * cauchy;
        }
    }
    if (beyond_sound(job->duct, sample->k) == 0.0) {
        sample->error += RESIDUE_ACCURACY * job->duct->tolerance * whole;
    }
    return LNSE_OK;
}

/* The samples of one fit, and room for the coefficients of its functions. */
typedef struct {
    aaa_samples aaa;
    size_t chosen[MOST_SAMPLES];
    lnse_complex points[MOST_SAMPLES], values[4 * MOST_SAMPLES];
    double allowances[MOST_SAMPLES];
    lnse_complex coefficients[4 * (AAA_MAX_POLES + 1)];
} fit_data;

/* With the first `functions` entries of the remainder. */
static fit_data *select_samples(const hard_duct *duct, const wall_model *model, fit_level level,
                                size_t functions, lnse_report *report)
{
    const wall_fit *fit = &model->fits[level];
    fit_data *data = vscl_allocate_raw(1, sizeof *data, report);
    if (data == NULL) {
        return NULL;
    }
    size_t count = 0;
    for (size_t i = 0; i < model->sample_count; i++) {
        const path_sample sample = close_curve(fit, model->samples[i]);
        /* Twice, since the last samples are nearly that far apart. */
        if (isfinite(sample.error) && cabs(sample.k) < 2.0 * CLOSING_RANGE * fit->reach) {
            data->chosen[count] = i;
            data->points[count] = sample.k;
            data->allowances[count] = allowance(duct, &sample, level);
            memcpy(data->values + count++ * functions, &sample.remainder,
                   functions * sizeof *data->values);
        }
    }
    data->aaa =
        (aaa_samples){count,        functions,        data->points,
                      data->values, data->allowances, fmax(1.0, 0.5 * (duct->high - duct->low))};
    return data;
}

lnse_status vscl_fit_at_depth(const hard_duct *duct, const wall_model *model, fit_level level,
                              double depth, const lnse_complex values[], size_t stride,
                              lnse_complex coefficients[], lnse_report *report)
{
    fit_data *data = select_samples(duct, model, level, 1, report);
    REQUIRE_MEMORY(data);
    /* Short waves do not reach this deep, and nor may their errors. They decay at least half as
     * fast as they vary, up to Mach 0.87. */
    for (size_t i = 0; i < data->aaa.count; i++) {
        data->values[i] = values[data->chosen[i] * stride];
        data->allowances[i] =
            FIT_ACCURACY[level] * duct->tolerance +
            data->allowances[i] * exp(-0.5 * depth * beyond_sound(duct, data->points[i]));
    }
    double misfit = 0.0;
    const lnse_status status =
        vscl_aaa_residues(&data->aaa, &model->fits[level].aaa, coefficients, &misfit, report);
    free(data);
    return status;
}

/* Fits the entries of the remainder that differ: 1 in a cylinder, 2 between like walls, or 4. */
static lnse_status fit_remainder(const hard_duct *duct, wall_model *model, fit_level level,
                                 double *misfit, lnse_report *report)
{
    const size_t entries = duct->walls == 2 ? 4 : 1;
    const size_t functions = duct->symmetric ? 2 : entries;
    wall_fit *fit = &model->fits[level];
    fit_data *data = select_samples(duct, model, level, functions, report);
    REQUIRE_MEMORY(data);
    lnse_status status = vscl_aaa_extend(&data->aaa, &fit->aaa, report);
    if (status >= 0) {
        status = vscl_aaa_residues(&data->aaa, &fit->aaa, data->coefficients, misfit, report);
    }
    const size_t terms = fit->aaa.pole_count + 1;
    for (size_t n = 0; status >= 0 && n < entries; n++) {
        memcpy(fit->residues[n / 2][n % 2],
               data->coefficients + (n < functions ? n : 3 - n) * terms,
               terms * sizeof *data->coefficients);
    }
    free(data);
    return status;
}

/* A pole beside a gap between samples stands for something there that they have not resolved. */
static bool is_unresolved(const aaa_fit *fit, const path_sample *left, const path_sample *right)
{
    const lnse_complex middle = 0.5 * (left->k + right->k);
    const double gap = creal(right->k - left->k);
    bool near = false;
    for (size_t j = 0; j < fit->pole_count; j++) {
        near = near || cabs(fit->poles[j] - middle) < POLE_CLEARANCE * gap;
    }
    return near && gap > PATH_LIFT && isfinite(left->error + right->error) && !left->foreseen &&
           !right->foreseen;
}

static bool is_foreseen(const hard_duct *duct, const wall_fit *fit, const path_sample *sample)
{
    const size_t poles = fit->aaa.pole_count;
    bool foreseen = fit->aaa.support_count > 0;
    for (int n = 0; n < 4 && foreseen; n++) {
        const lnse_complex *residues = fit->residues[n / 2][n % 2];
        lnse_complex miss = residues[poles] - sample->remainder.of[n / 2][n % 2];
        for (size_t j = 0; j < poles; j++) {
            miss += residues[j] / (sample->k - fit->aaa.poles[j]);
        }
        foreseen = cabs(miss) <= FORESEEN * allowance(duct, sample, FIT_FINE);
    }
    return foreseen;
}

/* What no fit can show: the samples' own errors, and the waves too short for the model. A sample
 * stands for an e-fold of k, or for less where they crowd. */
static double sample_error(const hard_duct *duct, const hard_modes *modes, const wall_model *model)
{
    double worst = 0.0;
    for (size_t i = 1; i + 1 < model->sample_count; i++) {
        const path_sample *sample = &model->samples[i];
        const double folds = creal(sample[1].k - sample[-1].k) /
                             hypot(creal(sample->k) - modes->centre, modes->clear);
        const double error = fmin(sample->error, fmax(1.0, sample->size));
        worst = fmax(worst, fmin(folds, 1.0) * error / sample_leeway(duct, sample));
    }
    return worst;
}

lnse_status vscl_fit_walls(const hard_duct *duct, const hard_modes *modes, progress_share progress,
                           wall_model *model, lnse_report *report)
{
    model->samples = vscl_allocate(MOST_SAMPLES, sizeof *model->samples, report);
    REQUIRE_MEMORY(model->samples);
    place_samples(duct, modes, model);
    double misfit = 0.0;
    size_t taken = 0;
    for (int round = 1; taken < model->sample_count; round++) {
        sample_job job = {duct, modes, model->samples + taken};
        TRY(vscl_solver_for(duct->solver, model->sample_count - taken, take_sample, &job,
                            share_of(progress, 0.0, 0.7), report));
        progress = share_of(progress, 0.7, 1.0);
        for (; taken < model->sample_count; taken++) {
            model->samples[taken].foreseen =
                is_foreseen(duct, &model->fits[FIT_FINE], &model->samples[taken]);
        }
        qsort(model->samples, taken, sizeof *model->samples, by_leading_double);
        if (round == 1) {
            set_reach(model);
        }
        TRY(fit_remainder(duct, model, FIT_FINE, &misfit, report));
        for (size_t i = 1; i < taken && round < MOST_ROUNDS; i++) {
            const path_sample *left = &model->samples[i - 1];
            if (model->sample_count < MOST_SAMPLES &&
                is_unresolved(&model->fits[FIT_FINE].aaa, left, left + 1)) {
                model->samples[model->sample_count++] =
                    sample_at(duct, modes, 0.5 * creal(left[0].k + left[1].k));
            }
        }
    }
    model->error =
        sample_error(duct, modes, model) + misfit * FIT_ACCURACY[FIT_FINE] * duct->tolerance;
    return fit_remainder(duct, model, FIT_ROUGH, &misfit, report);
}

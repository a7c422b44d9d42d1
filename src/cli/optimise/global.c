#include "global.h"

#include <math.h>
#include <stdlib.h>

/* The samples in a neighbourhood, on average. With fewer, slopes would pass for peaks. */
static const double NEIGHBOURS = 6.0;

/* Peaks can be closer together than the samples, so the best few are climbed in any case. */
enum { ALWAYS_CLIMBED = 4 };

/* So many of the peaks are climbed again on the exact function, if they are this far apart, and
 * within this share of the highest, which is well above the error of a rough function. */
enum { FINALISTS = 3 };
static const double DISTINCT = 0.02, FINALIST_SHARE = 0.1;

/* Pairs are not quite alike, since reciprocity makes a symmetric row stationary, peak or not. */
static const double PAIR_SPREAD = 0.01;

/* Where the sound cancels, the height of a peak is rounding noise. So none counts for more than
 * this many dB above a point this far aside, and the broadest such peak wins. */
static const double MOST_PROMINENCE = 60.0, ASIDE = 0.005;

/* In dB: enough to rank the peaks, and to fix the parameters to about four digits. */
static const double RANKING_TOLERANCE = 1e-4, FINAL_TOLERANCE = 1e-8;

/* The last climbs start near their peak. Each begins with a fresh estimate of the curvature. */
static const double LAST_STEP = 0.01;
enum { LAST_CLIMBS = 6, STEPS_PER_VARIABLE = 10, SPARE_STEPS = 20 };

/* The shares of the time by which sampling and the first climbs are done, roughly. */
static const double SAMPLED = 0.6, CLIMBED = 0.9;

static void show(const cli_job *job, const cli_global_search *search, double share)
{
    if (job->progress != NULL) {
        job->progress(search->shown[0] + share * (search->shown[1] - search->shown[0]),
                      job->progress_context);
    }
}

/* The additive recurrence of Roberts, whose steps are the powers of the root of
 * r^(n + 1) + r^n = 1. Each pass of the iteration gains a bit or more. */
static double recurrence_root(size_t count)
{
    double inverse = 2.0;
    for (int i = 0; i < 60; i++) {
        inverse = pow(1.0 + inverse, 1.0 / (double)(count + 1));
    }
    return 1.0 / inverse;
}

static bool take_samples(cli_job *job, const cli_global_search *search, cli_trial samples[])
{
    const size_t count = search->exact.count;
    const double roots[2] = {recurrence_root(count), recurrence_root(2)};
    for (size_t n = 0; n < search->sample_count; n++) {
        const bool is_paired = search->has_pairs && n < search->sample_count / 2;
        for (size_t i = 0; i < count; i++) {
            const double own = fmod(0.5 + (double)n * pow(roots[0], (double)(1 + i)), 1.0);
            const double shared = fmod(0.5 + (double)n * pow(roots[1], (double)(1 + i % 2)), 1.0);
            samples[n].x[i] = is_paired ? shared + PAIR_SPREAD * (own - shared) : own;
        }
        if (n == 0 && search->guess != NULL) {
            samples[n] = *search->guess;
        }
        NEED(search->rough.evaluate(search->rough.context, &samples[n], NULL));
        show(job, search, SAMPLED * (double)n / (double)search->sample_count);
    }
    return true;
}

static int by_falling_value(const void *left, const void *right)
{
    const cli_trial *a = left;
    const cli_trial *b = right;
    return a->decibels != b->decibels ? (a->decibels < b->decibels ? 1 : -1)
                                      : (a->x[0] > b->x[0]) - (a->x[0] < b->x[0]);
}

/* Whether no trial before this one is within a distance of it. */
static bool stands_alone(size_t count, const cli_trial trials[], size_t index, double distance)
{
    for (size_t n = 0; n < index; n++) {
        double squared = 0.0;
        for (size_t i = 0; i < count; i++) {
            squared += pow(trials[n].x[i] - trials[index].x[i], 2);
        }
        if (squared < distance * distance) {
            return false;
        }
    }
    return true;
}

static cli_climb_settings settings_for(size_t count, double first_step, double tolerance)
{
    return (cli_climb_settings){first_step, tolerance, SPARE_STEPS + STEPS_PER_VARIABLE * count,
                                false};
}

static bool climb_and_rank(cli_job *job, const cli_function *function, double first_step,
                           cli_trial *peak)
{
    NEED(cli_climb(job, function, settings_for(function->count, first_step, RANKING_TOLERANCE),
                   peak));
    cli_trial aside = *peak;
    for (size_t i = 0; i < function->count; i++) {
        aside.x[i] += aside.x[i] < 0.5 ? ASIDE : -ASIDE;
    }
    NEED(function->evaluate(function->context, &aside, NULL));
    peak->decibels = fmin(peak->decibels, aside.decibels + MOST_PROMINENCE);
    return true;
}

static bool find_peaks(cli_job *job, const cli_global_search *search, const cli_trial samples[],
                       cli_trial peaks[], size_t *found)
{
    const size_t count = search->exact.count;
    const double volume = NEIGHBOURS / (double)search->sample_count;
    const double radius =
        pow(volume * tgamma(0.5 * (double)count + 1.0), 1.0 / (double)count) / sqrt(PI);
    /* A first step stays well inside its neighbourhood, which is wide among many variables. */
    const double first_step = fmin(0.25 * radius, 0.1);
    for (size_t n = 0; n < search->sample_count && *found < search->climb_count; n++) {
        if (n < ALWAYS_CLIMBED || stands_alone(count, samples, n, radius)) {
            peaks[*found] = samples[n];
            NEED(climb_and_rank(job, &search->rough, first_step, &peaks[(*found)++]));
            show(job, search,
                 SAMPLED + (CLIMBED - SAMPLED) * (double)*found / (double)search->climb_count);
        }
    }
    qsort(peaks, *found, sizeof *peaks, by_falling_value);
    return true;
}

static bool choose_peak(cli_job *job, const cli_global_search *search, size_t found,
                        const cli_trial peaks[], cli_trial *best)
{
    const size_t count = search->exact.count;
    const double least = peaks[0].decibels - FINALIST_SHARE * fabs(peaks[0].decibels);
    best->decibels = -INFINITY;
    for (size_t n = 0, taken = 0; n < found && taken < FINALISTS; n++) {
        cli_trial peak = peaks[n];
        if (peak.decibels >= least && stands_alone(count, peaks, n, DISTINCT)) {
            NEED(climb_and_rank(job, &search->exact, LAST_STEP, &peak));
            *best = peak.decibels > best->decibels ? peak : *best;
            taken++;
        }
    }
    return true;
}

/* Decibels suit a steep peak, and power one at which the sound cancels, so they take turns. */
static bool refine(cli_job *job, const cli_function *exact, cli_trial *best)
{
    cli_climb_settings settings = settings_for(exact->count, LAST_STEP, FINAL_TOLERANCE);
    double gain = INFINITY;
    for (int i = 0; i < LAST_CLIMBS && gain > RANKING_TOLERANCE; i++) {
        const double before = best->decibels;
        settings.on_power = i % 3 != 2;
        NEED(cli_climb(job, exact, settings, best));
        gain = best->decibels - before;
    }
    return true;
}

bool cli_search_globally(cli_job *job, const cli_global_search *search, cli_trial *best)
{
    cli_trial *samples =
        cli_allocate(job, search->sample_count + search->climb_count, sizeof *samples);
    NEED(samples != NULL);
    cli_trial *peaks = samples + search->sample_count;
    size_t found = 0;
    bool done = take_samples(job, search, samples);
    qsort(samples, search->sample_count, sizeof *samples, by_falling_value);
    done = done && find_peaks(job, search, samples, peaks, &found) &&
           choose_peak(job, search, found, peaks, best) && refine(job, &search->exact, best);
    free(samples);
    show(job, search, 1.0);
    return done;
}

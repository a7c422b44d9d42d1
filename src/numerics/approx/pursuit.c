/* Matching pursuit with a beam: each of the best few sums gains the terms that best match its
 * misfit, in turn, and Gauss-Newton steps then move all of the exponents. */
#include "numerics/approx/pursuit.h"

#include "base/memory.h"
#include "base/scalar.h"

#include <stdlib.h>

/* The sums kept of each order, and the terms tried on each. A strong term's side lobes can outdo a
 * weak term, so the best match alone is not enough. */
enum { BEAM = 4, TRIALS = 8 };

/* A term of many that is not significant may be so with the next, but hardly with a third. */
enum { MAX_IDLE_ORDERS = 2 };

/* A match's main lobe is 4 pi/length wide, so this many points to each pi/length find it. */
enum { SCAN_DENSITY = 2 };

/* The e-folds by which the terms of the scan change along the whole row. */
static const double DECAYS[] = {0.0, -1.5, 1.5, -4.0, 4.0, -10.0, 10.0, -25.0, 25.0};
enum { DECAY_COUNT = sizeof DECAYS / sizeof *DECAYS };

/* Places this near whole numbers are whole, and residuals this near are of one minimum. */
static const double WHOLE_PLACE = 1e-6, SAME_RESIDUAL = 1e-6;

typedef struct {
    size_t count;
    exponential_sum sums[BEAM]; /* the best first */
} beam;

typedef struct {
    double match;
    lnse_complex exponent;
} peak;

typedef struct {
    sample_set set;
    size_t steps;               /* of the scan from -pi to pi */
    peak *scan;                 /* the best of the decays at each */
    lnse_complex *term, *turns; /* a term times the misfit, and its factors for one step */
} pursuit;

static void scan_decay(const pursuit *p, double rate)
{
    const sample_set *set = &p->set;
    const double step = 2.0 * PI / (double)p->steps;
    double norm = 0.0;
    for (size_t j = 0; j < set->count; j++) {
        const double offset = vscl_sample_offset(set, rate, j);
        p->term[j] = set->misfit[j] * cexp(offset * CMPLX(rate, PI));
        p->turns[j] = cexp(CMPLX(0.0, -offset * step));
        norm += exp(2.0 * offset * rate);
    }
    for (size_t i = 0; i < p->steps; i++) {
        lnse_complex product = 0.0;
        for (size_t j = 0; j < set->count; j++) {
            product += p->term[j];
            p->term[j] *= p->turns[j];
        }
        if (abs_squared(product) / norm >= p->scan[i].match) {
            p->scan[i] = (peak){abs_squared(product) / norm, CMPLX(rate, (double)i * step - PI)};
        }
    }
}

/* The highest local peaks of the match with the misfit. Gives how many. */
static size_t find_peaks(const pursuit *p, peak peaks[TRIALS])
{
    size_t count = 0;
    for (size_t i = 0; i < p->steps; i++) {
        p->scan[i] = (peak){0.0, 0.0};
    }
    for (size_t d = 0; d < DECAY_COUNT; d++) {
        scan_decay(p, DECAYS[d] / p->set.places[p->set.count - 1]);
    }
    for (size_t i = 0; i < p->steps; i++) {
        const peak here = p->scan[i];
        if ((i > 0 && p->scan[i - 1].match > here.match) ||
            (i + 1 < p->steps && p->scan[i + 1].match > here.match)) {
            continue;
        }
        size_t at = count < TRIALS ? count++ : TRIALS;
        for (; at > 0 && peaks[at - 1].match < here.match; at--) {
            if (at < TRIALS) {
                peaks[at] = peaks[at - 1];
            }
        }
        if (at < TRIALS) {
            peaks[at] = here;
        }
    }
    return count;
}

static void keep(beam *best, const exponential_sum *sum)
{
    for (size_t i = 0; i < best->count; i++) {
        if (fabs(best->sums[i].residual - sum->residual) <= SAME_RESIDUAL * sum->residual) {
            return;
        }
    }
    size_t at = best->count < BEAM ? best->count++ : BEAM;
    for (; at > 0 && best->sums[at - 1].residual > sum->residual; at--) {
        if (at < BEAM) {
            best->sums[at] = best->sums[at - 1];
        }
    }
    if (at < BEAM) {
        best->sums[at] = *sum;
    }
}

static lnse_status extend(const pursuit *p, exponential_sum sum, beam *longer, lnse_report *report)
{
    for (size_t j = 0; j < p->set.count; j++) {
        p->set.misfit[j] = p->set.values[j];
    }
    if (sum.count > 0) {
        TRY(vscl_fit_amplitudes(&p->set, &sum, report));
    }
    peak peaks[TRIALS];
    const size_t count = find_peaks(p, peaks);
    for (size_t i = 0; i < count; i++) {
        exponential_sum trial = sum;
        trial.terms[trial.count++].exponent = vscl_bound_exponent(&p->set, peaks[i].exponent);
        TRY(vscl_refine_exponentials(&p->set, &trial, report));
        keep(longer, &trial);
    }
    return LNSE_OK;
}

static lnse_status fit_sum(const pursuit *p, size_t order, exponential_sum *best,
                           lnse_report *report)
{
    const size_t last = vscl_most_exponentials(p->set.count, order);
    beam kept = {.count = 1};
    *best = (exponential_sum){.residual = INFINITY};
    for (size_t n = 1; n <= last; n++) {
        beam longer = {0};
        for (size_t i = 0; i < kept.count; i++) {
            TRY(extend(p, kept.sums[i], &longer, report));
        }
        kept = longer;
        if (order > 0 || n == 1 || vscl_is_significant(&p->set, best, &kept.sums[0])) {
            *best = kept.sums[0];
        }
        if (order == 0 &&
            (best->residual <= SAMPLE_ROUNDING || n >= best->count + MAX_IDLE_ORDERS)) {
            break;
        }
    }
    return vscl_rank_exponentials(&p->set, best, report);
}

lnse_status vscl_pursue_exponentials(size_t count, const double places[],
                                     const lnse_complex samples[], size_t order,
                                     exponential_sum *sum, lnse_report *report)
{
    bool is_periodic = true;
    for (size_t j = 0; j < count; j++) {
        is_periodic = is_periodic && fabs(places[j] - round(places[j])) <= WHOLE_PLACE;
    }
    const size_t square = count * count;
    const size_t steps = (size_t)ceil(2.0 * SCAN_DENSITY * places[count - 1]);
    lnse_complex *work = vscl_allocate(2 * square + 3 * count, sizeof *work, report);
    peak *scan = vscl_allocate(steps, sizeof *scan, report);
    lnse_status status = LNSE_ERROR_MEMORY;
    if (work != NULL && scan != NULL) {
        lnse_complex *rows = work + 2 * square;
        const pursuit p = {{count, samples, places, is_periodic, work, work + square, rows},
                           steps,
                           scan,
                           rows + count,
                           rows + 2 * count};
        status = fit_sum(&p, order, sum, report);
    }
    free(work);
    free(scan);
    return status;
}

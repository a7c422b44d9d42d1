#include "scattering/growing.h"

#include "base/memory.h"
#include "numerics/linalg/lapack.h"

#include <stdlib.h>

/* A mode of the duct is a wave of both fits, which agree on it to this share of its growth rate.
 * Their own waves, which lie along the cuts, differ by more. */
static const double SAME_WAVE = 0.2;

/* Growth past this many e-folds is taken as this much, which keeps the gain finite. */
static const double MOST_FOLDS = 200.0;

/* 1 for flow towards +x, else -1. */
static double flow_sense(const lnse_plan *plan)
{
    return copysign(1.0, plan->duct.solver->duct.section.mach);
}

/* Whether a wave is on the side of the causal path that belongs to those against the flow. */
static bool has_crossed(const lnse_plan *plan, lnse_complex k)
{
    return vscl_below_path(&plan->duct, &plan->modes, k) != (flow_sense(plan) > 0.0);
}

/* As many waves travel with the flow as states do, so any that are missing have crossed the path.
 */
static size_t count_crossed(const lnse_plan *plan, const lined_row *row, size_t segment)
{
    const state_space *space = &row->space;
    const size_t against =
        flow_sense(plan) > 0.0 ? space->count - space->downstream : space->downstream;
    size_t found = 0;
    for (size_t l = 0; l < space->count; l++) {
        found += has_crossed(plan, row->waves[segment].k[l]);
    }
    return found > against ? found - against : 0;
}

/* The wave with its nearest match under the rough fit. */
static growing_wave match_wave(const lined_row rows[FIT_COUNT], size_t segment, size_t index)
{
    const lnse_complex k = rows[FIT_FINE].waves[segment].k[index];
    growing_wave matched = {
        segment, {index, 0}, k, INFINITY, rows[FIT_FINE].segments[segment].length};
    for (size_t l = 0; l < rows[FIT_ROUGH].space.count; l++) {
        const double distance = modulus(rows[FIT_ROUGH].waves[segment].k[l] - k) / modulus(k);
        if (distance < matched.error) {
            matched.error = distance;
            matched.index[FIT_ROUGH] = l;
        }
    }
    return matched;
}

/* The mode that comes next by its angle from the real axis, of those that travel with the flow and
 * grow. The waves that truly travel against it lie about the imaginary axis. */
static bool next_by_angle(const lnse_plan *plan, const lined_row rows[FIT_COUNT], size_t segment,
                          double *angle, growing_wave *next)
{
    double least = 0.5 * PI;
    for (size_t l = 0; l < rows[FIT_FINE].space.count; l++) {
        const lnse_complex k = flow_sense(plan) * rows[FIT_FINE].waves[segment].k[l];
        if (creal(k) > 0.0 && cimag(k) > 0.0 && carg(k) > *angle && carg(k) < least &&
            beyond_sound(&plan->duct, flow_sense(plan) * k) > 0.0) {
            const growing_wave candidate = match_wave(rows, segment, l);
            if (candidate.error * modulus(k) < SAME_WAVE * cimag(k)) {
                least = carg(k);
                *next = candidate;
            }
        }
    }
    *angle = least;
    return least < 0.5 * PI;
}

static bool is_active(const lined_segment *segment)
{
    return creal(segment->walls[0].p * conj(segment->walls[0].v)) < 0.0 ||
           creal(segment->walls[1].p * conj(segment->walls[1].v)) < 0.0;
}

static lnse_status search_segment(const lnse_plan *plan, const lined_row rows[FIT_COUNT],
                                  size_t segment, growing_list *growing, lnse_report *report)
{
    /* A pole of one fit and the zero that all but cancels it may lie astride the path. */
    const size_t fine = count_crossed(plan, &rows[FIT_FINE], segment);
    const size_t rough = count_crossed(plan, &rows[FIT_ROUGH], segment);
    size_t crossed = fine < rough ? fine : rough;
    double angle = 0.0;
    growing_wave next;
    while (next_by_angle(plan, rows, segment, &angle, &next) &&
           (crossed > 0 || !has_crossed(plan, next.k))) {
        growing_wave *grown =
            vscl_reallocate(growing->of, growing->count + 1, sizeof *grown, report);
        REQUIRE_MEMORY(grown);
        growing->of = grown;
        growing->of[growing->count++] = next;
        crossed -= has_crossed(plan, next.k);
    }
    /* An active wall amplifies sound too, which is no instability. */
    growing->unidentified += is_active(&rows[FIT_FINE].segments[segment]) ? 0 : crossed;
    return LNSE_OK;
}

lnse_status vscl_find_growing(const lnse_plan *plan, const lined_row rows[FIT_COUNT],
                              growing_list *growing, lnse_report *report)
{
    /* Myers has no causal solution. Its bounded one, which finite elements give, has no growth. */
    const bool can_grow = has_slow_waves(plan->duct.solver);
    for (size_t segment = 0; segment < rows[FIT_FINE].count && can_grow; segment++) {
        TRY(search_segment(plan, rows, segment, growing, report));
    }
    return LNSE_OK;
}

void vscl_reverse_growth(const growing_list *growing, const lined_row rows[FIT_COUNT])
{
    for (size_t i = 0; i < growing->count; i++) {
        for (int level = 0; level < FIT_COUNT; level++) {
            lnse_complex *k =
                &rows[level].waves[growing->of[i].segment].k[growing->of[i].index[level]];
            *k = conj(*k);
        }
    }
}

/* Entry (i, j) is the amplitude with which wave i starts, when wave j reaches the end of its
 * segment with what damping took from it. */
static void find_links(const lined_row *row, const growing_list *growing, double sense,
                       const row_response *response, lnse_complex links[])
{
    const size_t count = growing->count;
    const size_t n = row->space.count;
    for (size_t j = 0; j < count; j++) {
        const lnse_complex phase = sense * growing->of[j].k * growing->of[j].length;
        const lnse_complex taken =
            2.0 * sinh(fmin(cimag(phase), MOST_FOLDS)) * cexp(-times_i(creal(phase)));
        for (size_t i = 0; i < count; i++) {
            const growing_wave *started = &growing->of[i];
            links[j * count + i] =
                taken *
                response->amplitudes[(started->segment * count + j) * n + started->index[FIT_FINE]];
        }
    }
}

/* Whether one wave's segment comes after another's, along the flow. */
static bool leads_on(const growing_list *growing, double sense, size_t from, size_t to)
{
    return sense * ((double)growing->of[to].segment - (double)growing->of[from].segment) > 0.0;
}

/* A trip round the loop is one link back against the flow, and then any number onwards with it, so
 * that cutting a segment in two does not lengthen the trip. False if it overflows. */
static bool find_trips(const growing_list *growing, double sense, const lnse_complex links[],
                       lnse_complex trips[])
{
    const size_t count = growing->count;
    bool finite = true;
    for (size_t j = 0; j < count; j++) {
        lnse_complex *trip = trips + j * count;
        for (size_t step = 0; step < count; step++) {
            const size_t l = sense > 0.0 ? step : count - 1 - step;
            trip[l] += leads_on(growing, sense, j, l) ? 0.0 : links[j * count + l];
            finite = finite && is_finite(trip[l]);
            for (size_t i = 0; i < count; i++) {
                trip[i] += leads_on(growing, sense, l, i) ? links[l * count + i] * trip[l] : 0.0;
            }
        }
    }
    return finite;
}

/* The gain is the spectral radius of a trip. */
static lnse_status find_gain(const lined_row *row, const growing_list *growing, double sense,
                             const row_response *response, double *gain, lnse_report *report)
{
    const size_t count = growing->count;
    lnse_complex *links = vscl_allocate(2 * count + 1, count * sizeof *links, report);
    REQUIRE_MEMORY(links);
    lnse_complex *trips = links + count * count;
    lnse_complex *eigenvalues = trips + count * count;
    find_links(row, growing, sense, response, links);
    const bool finite = find_trips(growing, sense, links, trips);
    const lnse_status status =
        finite ? vscl_eigenvalues(count, trips, eigenvalues, NULL, report) : LNSE_OK;
    *gain = finite ? 0.0 : exp(MOST_FOLDS);
    for (size_t i = 0; i < count; i++) {
        *gain = fmax(*gain, cabs(eigenvalues[i]));
    }
    free(links);
    return status;
}

lnse_status vscl_loop_gain(const lnse_plan *plan, const lined_row *row, const growing_list *growing,
                           double *gain, lnse_report *report)
{
    const double sense = flow_sense(plan);
    state_jump *jumps = vscl_allocate(growing->count, sizeof *jumps, report);
    REQUIRE_MEMORY(jumps);
    for (size_t i = 0; i < growing->count; i++) {
        const growing_wave *arriving = &growing->of[i];
        const lnse_complex *vectors = row->waves[arriving->segment].vectors;
        jumps[i] = (state_jump){arriving->segment + (sense > 0.0),
                                vectors + arriving->index[FIT_FINE] * row->space.count, sense};
    }
    row_response response;
    lnse_status status = vscl_match(row, growing->count, jumps, &response, report);
    *gain = 0.0;
    if (status >= 0) {
        status = find_gain(row, growing, sense, &response, gain, report);
    }
    free(response.leaving);
    free(jumps);
    return status;
}

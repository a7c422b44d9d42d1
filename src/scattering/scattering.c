#include "scattering/scattering.h"

#include "base/check.h"
#include "base/memory.h"
#include "scattering/flux.h"
#include "scattering/segments.h"

#include <stdlib.h>

/* Convected waves outlast the sound along a liner, and both fits can miss the faintest of them. On
 * random ducts those came to 3e-7 of the plan's tolerance. */
static const double UNSEEN_WAVES = 1e-6;

/* Of a solution. Much more could have the system end the host, and not refuse an allocation. */
static const double MOST_BYTES = 4e9;

void lnse_scattering_destroy(lnse_scattering *scattering)
{
    if (scattering == NULL) {
        return;
    }
    for (int level = 0; level < FIT_COUNT; level++) {
        const lined_row *row = &scattering->rows[level];
        for (size_t i = 0; i < row->count && row->waves != NULL; i++) {
            free(row->waves[i].k);
        }
        free(row->waves);
        free(row->space.states);
        free(scattering->responses[level].leaving);
    }
    free(scattering->growing.of);
    free(scattering->errors);
    free(scattering->segments);
    lnse_plan_destroy(scattering->plan);
    free(scattering);
}

/* Under each fit a segment keeps its waves and their amplitudes, and the sweep needs as much again
 * as one fit. */
static lnse_status check_size(const lnse_plan *plan, const lined_row *row, lnse_report *report)
{
    const double n = (double)row->space.count;
    const double each =
        (FIT_COUNT + 1) * n * (n + 2.0 * (double)plan->orders) * sizeof(lnse_complex);
    if (each * (double)row->count > MOST_BYTES) {
        return FAIL(report, LNSE_ERROR_LIMIT,
                    "%zu segments with %zu orders need about %.2g GB; the limit is %g GB, or %.0f "
                    "such segments",
                    row->count, plan->orders, 1e-9 * each * (double)row->count, 1e-9 * MOST_BYTES,
                    floor(MOST_BYTES / each));
    }
    return LNSE_OK;
}

static lnse_status find_waves(lnse_scattering *s, size_t count, fit_level level,
                              lnse_report *report)
{
    lined_row *row = &s->rows[level];
    bool lined[2] = {false, false};
    for (size_t i = 0; i < 2 * count; i++) {
        lined[i % 2] = lined[i % 2] || s->segments[i / 2].walls[i % 2].v != 0.0;
    }
    *row = (lined_row){.count = count, .segments = s->segments};
    row->waves = vscl_allocate(count, sizeof *row->waves, report);
    REQUIRE_MEMORY(row->waves);
    TRY(vscl_state_space(s->plan, level, lined, &row->space, report));
    TRY(check_size(s->plan, row, report));
    for (size_t i = 0; i < count; i++) {
        TRY(vscl_segment_waves(&row->space, &s->segments[i], &row->waves[i], report));
    }
    return LNSE_OK;
}

/* A mode that enters is a jump in its state, from the nothing that the row sends that way. */
static lnse_status admit_modes(lnse_scattering *s, fit_level level, lnse_report *report)
{
    const lined_row *row = &s->rows[level];
    const size_t n = row->space.count;
    const size_t columns = 2 * s->plan->orders;
    /* Every unit vector lies somewhere in this. */
    lnse_complex *unit = vscl_allocate(2 * n, sizeof *unit, report);
    state_jump *jumps = vscl_allocate(columns, sizeof *jumps, report);
    lnse_status status = LNSE_ERROR_MEMORY;
    if (unit != NULL && jumps != NULL) {
        unit[n] = 1.0;
        for (size_t c = 0; c < columns; c++) {
            jumps[c] = (state_jump){c % 2 == 0 ? 0 : row->count,
                                    unit + n - state_of_mode(&row->space, c), c % 2 == 0 ? 1 : -1};
        }
        status = vscl_match(row, columns, jumps, &s->responses[level], report);
    }
    free(unit);
    free(jumps);
    return status;
}

/* The largest difference between the fits, over the modes that leave one way, since a single one
 * can vanish by chance. What the fits share, from the samples and the modes, is relative for what
 * is transmitted, so that a great loss keeps its digits. */
static double estimate_errors(lnse_scattering *s, double shared)
{
    const lnse_plan *plan = s->plan;
    const size_t columns = 2 * plan->orders;
    double worst = 0.0;
    for (size_t c = 0; c < columns; c++) {
        shared = fmax(shared, plan->model.error + (1.0 + s->length) * plan->modes.of[c].error);
    }
    const lnse_solver *solver = plan->duct.solver;
    const size_t with_flow = solver->duct.section.mach < 0.0;
    const double unseen = has_slow_waves(solver) ? UNSEEN_WAVES * plan->duct.tolerance : 0.0;
    for (size_t in = 0; in < columns; in++) {
        for (size_t out = 0; out < columns; out++) {
            const lnse_complex fine = scattered(s, FIT_FINE, in, out);
            const double size = in % 2 == out % 2 ? modulus(fine) : fmax(modulus(fine), 1.0);
            const double error = modulus(fine - scattered(s, FIT_ROUGH, in, out)) + shared * size +
                                 (out % 2 == with_flow ? unseen : 0.0);
            s->errors[in][out % 2] = fmax(s->errors[in][out % 2], error);
            worst = error > worst || isnan(error) ? error : worst;
        }
    }
    return worst;
}

static void warn_of_whistle(const lnse_scattering *s, lnse_report *report)
{
    const growing_wave *first = &s->growing.of[0];
    const lnse_complex k = units_out(plan_units(s->plan), LNSE_QUANTITY_WAVENUMBER, first->k);
    vscl_warn(report, LNSE_WARNING_WHISTLE,
              "the liner may whistle: the flow amplifies a wave with k = %.4g%+.4gi, and the "
              "liner's ends feed it back with a gain of %.2g",
              creal(k), cimag(k), s->loop_gain);
}

static lnse_status solve(lnse_scattering *s, size_t count, lnse_instability instability,
                         bool finds_loop, lnse_report *report)
{
    TRY(find_waves(s, count, FIT_FINE, report));
    TRY(find_waves(s, count, FIT_ROUGH, report));
    TRY(vscl_find_growing(s->plan, s->rows, &s->growing, report));
    if (s->growing.count > 0) {
        vscl_reverse_growth(&s->growing, s->rows);
        if (finds_loop) {
            TRY(vscl_loop_gain(s->plan, &s->rows[FIT_FINE], &s->growing, &s->loop_gain, report));
        }
        if (s->loop_gain >= 1.0) {
            warn_of_whistle(s, report);
        }
        if (instability == LNSE_INSTABILITY_KEEP) {
            vscl_reverse_growth(&s->growing, s->rows);
        }
    }
    TRY(admit_modes(s, FIT_FINE, report));
    TRY(admit_modes(s, FIT_ROUGH, report));
    const bool undamped = s->growing.unidentified > 0 && instability == LNSE_INSTABILITY_DAMP;
    const double error = estimate_errors(s, undamped ? 1.0 : 0.0);
    if (!isfinite(error)) {
        return FAIL(report, LNSE_ERROR_SINGULAR, "the scattering matrix is not finite");
    }
    if (undamped) {
        return FAIL(
            report, LNSE_INACCURATE,
            "the flow amplifies a wave that could not be identified, so it was not damped; a "
            "tighter tolerance, or the `lnse` model, may find it");
    }
    return vscl_check_accuracy("the scattering matrix", error, s->plan->duct.tolerance, report);
}

static lnse_status scatter(const lnse_plan *plan, size_t count, const lined_segment segments[],
                           lnse_instability instability, bool finds_loop,
                           lnse_scattering **scattering, lnse_report *report)
{
    lnse_scattering *made = vscl_allocate(1, sizeof *made, report);
    REQUIRE_MEMORY(made);
    made->plan = vscl_plan_retain(plan);
    made->segments = vscl_allocate_raw(count, sizeof *segments, report);
    made->errors = vscl_allocate(2 * plan->orders, sizeof *made->errors, report);
    lnse_status status = LNSE_ERROR_MEMORY;
    if (made->segments != NULL && made->errors != NULL) {
        for (size_t i = 0; i < count; i++) {
            made->segments[i] = segments[i];
            made->length += segments[i].length;
        }
        status = solve(made, count, instability, finds_loop, report);
    }
    if (status < 0) {
        lnse_scattering_destroy(made);
    } else {
        *scattering = made;
    }
    return status;
}

lnse_status vscl_scatter(const lnse_plan *plan, size_t count, const lined_segment segments[],
                         lnse_instability instability, lnse_scattering **scattering,
                         lnse_report *report)
{
    return scatter(plan, count, segments, instability, true, scattering, report);
}

lnse_status vscl_scatter_pieces(const lnse_plan *plan, size_t count, const lined_segment segments[],
                                lnse_instability instability, lnse_scattering **scattering,
                                lnse_report *report)
{
    return scatter(plan, count, segments, instability, false, scattering, report);
}

lnse_status lnse_scattering_create(const lnse_plan *plan, const lnse_segments *segments,
                                   lnse_instability instability, lnse_scattering **scattering,
                                   lnse_report *report)
{
    REQUIRE(plan);
    REQUIRE(segments);
    REQUIRE(scattering);
    TRY(vscl_check_range("instability", instability, LNSE_INSTABILITY_DAMP, LNSE_INSTABILITY_KEEP,
                         report));
    if (segments->count == 0) {
        return FAIL(report, LNSE_ERROR_ARGUMENT, "the row has no segments; add one");
    }
    lined_segment *lined = vscl_allocate(segments->count, sizeof *lined, report);
    lnse_status status =
        lined == NULL ? LNSE_ERROR_MEMORY : vscl_segments_on_plan(segments, plan, lined, report);
    if (status >= 0) {
        status = vscl_scatter(plan, segments->count, lined, instability, scattering, report);
    }
    free(lined);
    return status;
}

size_t lnse_scattering_segment_count(const lnse_scattering *scattering)
{
    if (scattering == NULL) {
        return 0;
    }
    return scattering->cut_segments > 0 ? scattering->cut_segments
                                        : scattering->rows[FIT_FINE].count;
}

lnse_status lnse_scattering_entry(const lnse_scattering *scattering, lnse_direction in_direction,
                                  size_t in_order, lnse_direction out_direction, size_t out_order,
                                  lnse_normalisation normalisation, lnse_complex *value,
                                  double *error, lnse_report *report)
{
    REQUIRE(scattering);
    REQUIRE(value);
    const lnse_plan *plan = scattering->plan;
    TRY(vscl_check_direction("in_direction", in_direction, report));
    TRY(vscl_check_direction("out_direction", out_direction, report));
    TRY(vscl_check_index("in_order", in_order, plan->orders, report));
    TRY(vscl_check_index("out_order", out_order, plan->orders, report));
    TRY(vscl_check_range("normalisation", normalisation, LNSE_NORMALISATION_PRESSURE,
                         LNSE_NORMALISATION_POWER, report));
    const size_t in = mode_index(in_direction, in_order);
    const size_t out = mode_index(out_direction, out_order);
    const double ratio = amplitude_ratio(plan, normalisation, in, out);
    if (!isfinite(ratio)) {
        return FAIL(report, LNSE_ERROR_SINGULAR, "the mode that enters has no %s to compare with",
                    normalisation == LNSE_NORMALISATION_POWER ? "power"
                                                              : "pressure on the outer wall");
    }
    *value = units_conjugate(plan_units(plan), ratio * scattered(scattering, FIT_FINE, in, out));
    const double ratio_error =
        normalisation == LNSE_NORMALISATION_POWER && in != out ? FLUX_ERROR : 0.0;
    GIVE(error, ratio * scattering->errors[in][out % 2] + ratio_error * cabs(*value));
    return LNSE_OK;
}

size_t lnse_scattering_growing_count(const lnse_scattering *scattering)
{
    return scattering != NULL ? scattering->growing.count : 0;
}

lnse_status lnse_scattering_growing_wave(const lnse_scattering *scattering, size_t index,
                                         size_t *segment, lnse_complex *k, double *error,
                                         double *decibels, lnse_report *report)
{
    REQUIRE(scattering);
    TRY(vscl_check_index("index", index, scattering->growing.count, report));
    const growing_wave *found = &scattering->growing.of[index];
    GIVE(segment, found->segment);
    GIVE(k, units_out(plan_units(scattering->plan), LNSE_QUANTITY_WAVENUMBER, found->k));
    GIVE(error, found->error);
    GIVE(decibels, DECIBELS_PER_NEPER * fabs(cimag(found->k)) * found->length);
    return LNSE_OK;
}

double lnse_scattering_loop_gain(const lnse_scattering *scattering)
{
    return scattering != NULL ? scattering->loop_gain : 0.0;
}

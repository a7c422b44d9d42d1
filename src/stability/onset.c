#include "stability/onset.h"

#include "numerics/roots/real_root.h"
#include "stability/saddles.h"
#include "stability/scan.h"

#include <stdio.h>

/* False position needs under 10 steps. A round at worst bisects, and 16 leave 1e-5 of a stride. */
enum { MAX_SECANT_STEPS = 30, MAX_ROUNDS = 16 };

/* Over a stride: the steps in which a critical mode is followed, short enough to show a narrow
 * window of growth; their cut after a failure; and the least, which allows three tries. */
static const double FIRST_STEP = 0.25, STEP_CUT = 0.4, LEAST_STEP = 0.02;

/* Only the sign of the growth rate is wanted of those steps. */
static const double BRACKET_ACCURACY = 1e-7;

/* Over a stride: far enough past the neutral point that its own wave has clearly stopped growing.
 */
static const double PROBE_DISTANCE = 0.002;

static void keep_least_stable(assessment *result, const critical_point *critical)
{
    if (!result->has_critical || growth_rate(critical->w) > growth_rate(result->critical.w)) {
        result->has_critical = true;
        result->critical = *critical;
    }
}

static lnse_status assess_frequency(const onset_problem *problem, const temporal_scan *scan,
                                    assessment *result, lnse_report *report)
{
    bool missed = scan->missed != NULL;
    for (size_t i = 0; i < scan->branch_count; i++) {
        const point_list *branch = &scan->branches[i];
        for (size_t j = 0; j + 1 < branch->count; j++) {
            const wave a = branch->at[j].w;
            const wave b = branch->at[j + 1].w;
            const double off_a = creal(a.omega) - problem->frequency;
            const double off_b = creal(b.omega) - problem->frequency;
            if ((off_a < 0.0) == (off_b < 0.0)) {
                continue;
            }
            critical_point critical = {CRITICAL_FREQUENCY, problem->frequency,
                                       .w = fabs(off_a) < fabs(off_b) ? a : b};
            const lnse_status status = vscl_critical_point_seek(
                scan->request.solver, scan->request.accuracy, &critical, report);
            if (status == LNSE_ERROR_CONVERGENCE) {
                missed |= growth_rate(a) > 0.0 || growth_rate(b) > 0.0;
                continue;
            }
            TRY(status);
            keep_least_stable(result, &critical);
        }
    }
    const bool grows =
        result->has_critical && is_growing(result->critical.w, result->critical.error);
    result->verdict = grows    ? LNSE_VERDICT_UNSTABLE
                      : missed ? LNSE_VERDICT_UNKNOWN
                               : LNSE_VERDICT_STABLE;
    return LNSE_OK;
}

static lnse_status assess_scan(const onset_problem *problem, const temporal_scan *scan,
                               assessment *result, lnse_report *report)
{
    const path_point *highest = vscl_scan_highest(scan);
    result->verdict = vscl_scan_verdict(scan);
    result->depth = vscl_scan_depth(scan, highest == NULL ? 1.0 : creal(highest->w.omega));
    if (scan->ill_posed) {
        return vscl_scan_status(scan, report);
    }
    vscl_scan_warn(scan, report);
    if (problem->kind == CRITICAL_FREQUENCY) {
        return assess_frequency(problem, scan, result, report);
    }
    if (problem->kind == CRITICAL_PEAK && highest != NULL) {
        const int side = creal(highest->w.k) > 0.0;
        critical_point peak = {CRITICAL_PEAK, .w = highest->w, .error = highest->error};
        peak.k_range[side] = scan->request.k_range[side];
        peak.k_range[1 - side] = scan->k_least[side];
        keep_least_stable(result, &peak);
    } else if (problem->kind == CRITICAL_SADDLE && scan->unstable) {
        saddle_set saddles;
        const double done = scan->request.progress.to;
        TRY(vscl_saddles_search(scan, (progress_share){done, done}, &saddles, report));
        result->verdict = vscl_saddles_verdict(scan, &saddles);
        const saddle_point *leading = vscl_saddles_leading(&saddles);
        if (leading != NULL) {
            keep_least_stable(result, &leading->critical);
        }
    }
    return LNSE_OK;
}

lnse_status vscl_onset_assess(onset_problem *problem, double position, assessment *result,
                              lnse_report *report)
{
    *result = (assessment){.position = position};
    scan_request request = problem->request;
    request.accuracy = fmax(request.accuracy, VERDICT_ACCURACY);
    const double value = onset_value(problem, position);
    vscl_variation_jump(&problem->varied, value);
    TRY(vscl_variation_solver(&problem->varied, 0.0, &request.solver, report));
    temporal_scan scan;
    TRY(vscl_scan(&request, &scan, report));
    const lnse_status status = assess_scan(problem, &scan, result, report);
    if (result->verdict == LNSE_VERDICT_UNKNOWN && problem->missed[0] == '\0') {
        snprintf(problem->missed, sizeof problem->missed, "the verdict at %g is unknown: %s",
                 creal(vscl_parameter_out(&problem->request.solver->duct.units,
                                          problem->varied.parameter, value)),
                 scan.missed != NULL ? scan.missed : "a growing wave could not be followed");
    }
    problem->request.progress.from = problem->request.progress.to;
    return vscl_scan_release(&scan, status);
}

static lnse_status move_critical(onset_problem *problem, const assessment *from, double position,
                                 double accuracy, assessment *to, lnse_report *report)
{
    variation *varied = &problem->varied;
    TRY(vscl_solver_progress(varied->base, problem->request.progress.to, report));
    vscl_variation_jump(varied, onset_value(problem, from->position));
    vscl_variation_aim(varied, onset_value(problem, position));
    follower mode;
    TRY(vscl_follow_start(&mode, varied->base, varied, PLANE_OMEGA, from->critical.w, report));
    TRY(vscl_follow_to(&mode, varied->end, report));
    const lnse_solver *solver = NULL;
    TRY(vscl_variation_solver(varied, varied->end, &solver, report));
    *to = *from;
    to->position = position;
    to->critical.w = mode.w;
    return vscl_critical_point_seek(solver, accuracy, &to->critical, report);
}

static double rate_of(const assessment *at)
{
    return growth_rate(at->critical.w);
}

static double noise_of(const assessment *at)
{
    return at->critical.error * cabs(at->critical.w.omega);
}

lnse_status vscl_onset_bracket(onset_problem *problem, double end, bool persist, assessment *from,
                               assessment *to, lnse_report *report)
{
    double step = FIRST_STEP * problem->stride;
    while (from->has_critical && from->position != end && step > LEAST_STEP * problem->stride) {
        const double left = end - from->position;
        const double position = fabs(left) <= step ? end : from->position + copysign(step, left);
        const lnse_status status =
            move_critical(problem, from, position, BRACKET_ACCURACY, to, report);
        if (status == LNSE_ERROR_CONVERGENCE) {
            step = persist ? STEP_CUT * step : 0.0;
            continue;
        }
        TRY(status);
        if ((rate_of(to) > 0.0) != (rate_of(from) > 0.0)) {
            return LNSE_OK;
        }
        if (!persist && fabs(rate_of(to)) > fabs(rate_of(from))) {
            break;
        }
        *from = *to;
    }
    return LNSE_ERROR_CONVERGENCE;
}

/* Moves `latest` to where its growth rate, of the other sign at `kept`, vanishes. */
static lnse_status find_zero(onset_problem *problem, assessment kept, assessment *latest,
                             double *error, lnse_report *report)
{
    const double accuracy = problem->request.accuracy;
    real_bracket bracket = {kept.position, rate_of(&kept), latest->position, rate_of(latest)};
    double slope = fabs(bracket_slope(&bracket));
    for (int i = 0; i < MAX_SECANT_STEPS; i++) {
        const assessment before = *latest;
        TRY(move_critical(problem, latest, bracket_next(&bracket), accuracy, latest, report));
        vscl_bracket_add(&bracket, latest->position, rate_of(latest));
        const double noise = noise_of(latest);
        /* Near the nose of a neutral curve the slope is far less than across the first bracket. */
        const double change = fabs(rate_of(latest) - rate_of(&before));
        if (change > ERROR_MARGIN * (noise + noise_of(&before))) {
            slope = change / fabs(latest->position - before.position);
        }
        if (fabs(rate_of(latest)) <= fmax(noise, ERROR_MARGIN * accuracy * slope)) {
            *error = (fabs(rate_of(latest)) + noise) / slope;
            return LNSE_OK;
        }
    }
    return LNSE_ERROR_CONVERGENCE;
}

/* Where the critical mode of `past` turns neutral; LNSE_ERROR_CONVERGENCE if that is not found. */
static lnse_status follow_to_neutral(onset_problem *problem, assessment past, double end,
                                     path_point *onset, lnse_report *report)
{
    assessment neutral;
    double error = 0.0;
    TRY(vscl_onset_bracket(problem, end, true, &past, &neutral, report));
    TRY(find_zero(problem, past, &neutral, &error, report));
    const lnse_solver *solver = problem->varied.solver;
    lnse_saddle kind = LNSE_SADDLE_PINCH;
    if (problem->kind == CRITICAL_SADDLE) {
        TRY(vscl_saddle_classify(solver, &neutral.critical, past.depth, &kind, report));
    }
    if (kind != LNSE_SADDLE_PINCH) {
        return LNSE_ERROR_CONVERGENCE;
    }
    vscl_solver_check_validity(solver, neutral.critical.w, report);
    *onset = (path_point){neutral.critical.w, error, neutral.position};
    onset->w.omega = creal(onset->w.omega);
    return LNSE_OK;
}

lnse_status vscl_onset_locate(onset_problem *problem, assessment past, assessment *stable_side,
                              path_point *onset, lnse_report *report)
{
    for (int round = 0; round < MAX_ROUNDS; round++) {
        const lnse_status status =
            follow_to_neutral(problem, past, stable_side->position, onset, report);
        TRY(unless_lost(status));
        /* Look just beyond the neutral point, where another wave may still grow, or else bisect. */
        double position = 0.5 * (past.position + stable_side->position);
        if (status >= 0) {
            const double left = stable_side->position - creal(onset->value);
            position = creal(onset->value) +
                       copysign(fmin(PROBE_DISTANCE * problem->stride, fabs(left)), left);
        }
        assessment probe;
        TRY(vscl_onset_assess(problem, position, &probe, report));
        if (is_past_onset(probe.verdict)) {
            past = probe;
            continue;
        }
        *stable_side = probe.verdict == LNSE_VERDICT_UNKNOWN && status < 0 ? *stable_side : probe;
        if (status >= 0) {
            return LNSE_OK;
        }
        if (probe.verdict == LNSE_VERDICT_UNKNOWN) {
            break;
        }
    }
    *onset = (path_point){past.critical.w, 0.5 * fabs(past.position - stable_side->position),
                          0.5 * (past.position + stable_side->position)};
    return LNSE_OK;
}

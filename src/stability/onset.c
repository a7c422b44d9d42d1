#include "stability/onset.h"

#include "stability/saddles.h"

#include <stdio.h>

enum { MAX_SECANT_STEPS = 30, MAX_ROUNDS = 16 };

static void offer_witness(assessment *result, const landmark *mark)
{
    if (!result->has_witness || growth_rate(mark->w) > growth_rate(result->witness.w)) {
        result->has_witness = true;
        result->witness = *mark;
    }
}

static lnse_status assess_frequency(const onset_problem *problem, const survey *temporal,
                                    assessment *result, lnse_report *report)
{
    bool missed = temporal->gap != NULL;
    for (size_t i = 0; i < temporal->branch_count; i++) {
        const point_list *branch = &temporal->branches[i];
        for (size_t j = 0; j + 1 < branch->count; j++) {
            const wave a = branch->at[j].w;
            const wave b = branch->at[j + 1].w;
            if ((creal(a.omega) < problem->frequency) == (creal(b.omega) < problem->frequency)) {
                continue;
            }
            const bool first = fabs(creal(a.omega) - problem->frequency) <
                               fabs(creal(b.omega) - problem->frequency);
            landmark mark = {LANDMARK_FREQUENCY, problem->frequency, .w = first ? a : b};
            const lnse_status status = vscl_landmark_seek(
                temporal->request.solver, temporal->request.accuracy, &mark, report);
            if (status == LNSE_ERROR_CONVERGENCE) {
                missed |= growth_rate(a) > 0.0 || growth_rate(b) > 0.0;
                continue;
            }
            TRY(status);
            offer_witness(result, &mark);
        }
    }
    const bool grows = result->has_witness && is_growing(result->witness.w, result->witness.error);
    result->verdict = grows    ? LNSE_VERDICT_UNSTABLE
                      : missed ? LNSE_VERDICT_UNKNOWN
                               : LNSE_VERDICT_STABLE;
    return LNSE_OK;
}

static lnse_status assess_survey(const onset_problem *problem, const survey *temporal,
                                 assessment *result, lnse_report *report)
{
    const path_point *highest = vscl_survey_highest(temporal);
    result->verdict = vscl_survey_verdict(temporal);
    result->depth = vscl_survey_depth(temporal, highest == NULL ? 1.0 : creal(highest->w.omega));
    if (temporal->ill_posed) {
        return vscl_survey_status(temporal, report);
    }
    vscl_survey_warn(temporal, report);
    if (problem->kind == LANDMARK_FREQUENCY) {
        return assess_frequency(problem, temporal, result, report);
    }
    if (problem->kind == LANDMARK_PEAK && highest != NULL) {
        const int side = creal(highest->w.k) > 0.0;
        landmark peak = {LANDMARK_PEAK, .w = highest->w, .error = highest->error};
        peak.k_range[side] = temporal->request.k_range[side];
        peak.k_range[1 - side] = temporal->k_least[side];
        offer_witness(result, &peak);
    } else if (problem->kind == LANDMARK_SADDLE && temporal->unstable) {
        saddle_set saddles;
        const double done = temporal->request.progress.to;
        TRY(vscl_saddles_search(temporal, (progress_share){done, done}, &saddles, report));
        result->verdict = vscl_saddles_verdict(temporal, &saddles);
        const saddle_point *leading = vscl_saddles_leading(&saddles);
        if (leading != NULL) {
            offer_witness(result, &leading->mark);
        }
    }
    return LNSE_OK;
}

static void explain_gap(onset_problem *problem, const survey *temporal, double value)
{
    const lnse_complex shown =
        vscl_parameter_out(&problem->request.solver->duct.units, problem->varied.parameter, value);
    snprintf(problem->gap, sizeof problem->gap, "the verdict at %g is unknown: %s", creal(shown),
             temporal->gap != NULL ? temporal->gap : "a growing wave could not be followed");
}

lnse_status vscl_onset_assess(onset_problem *problem, double position, assessment *result,
                              lnse_report *report)
{
    *result = (assessment){.position = position};
    survey_request request = problem->request;
    request.accuracy = fmax(request.accuracy, 1e-8);
    vscl_variation_jump(&problem->varied, onset_value(problem, position));
    TRY(vscl_variation_solver(&problem->varied, 0.0, &request.solver, report));
    survey temporal;
    lnse_status status = vscl_survey(&request, &temporal, report);
    if (status >= 0) {
        status = assess_survey(problem, &temporal, result, report);
    }
    if (result->verdict == LNSE_VERDICT_UNKNOWN && problem->gap[0] == '\0') {
        explain_gap(problem, &temporal, onset_value(problem, position));
    }
    vscl_survey_release(&temporal);
    problem->request.progress.from = problem->request.progress.to;
    return status;
}

static lnse_status move_witness(onset_problem *problem, const assessment *from, double position,
                                double accuracy, assessment *to, lnse_report *report)
{
    variation *varied = &problem->varied;
    TRY(vscl_solver_progress(varied->base, problem->request.progress.to, report));
    vscl_variation_jump(varied, onset_value(problem, from->position));
    vscl_variation_aim(varied, onset_value(problem, position));
    follower mode;
    TRY(vscl_follow_start(&mode, varied->base, varied, PLANE_OMEGA, from->witness.w, report));
    TRY(vscl_follow_to(&mode, varied->end, report));
    const lnse_solver *solver = NULL;
    TRY(vscl_variation_solver(varied, varied->end, &solver, report));
    assessment moved = *from;
    moved.position = position;
    moved.witness.w = mode.w;
    TRY(vscl_landmark_seek(solver, accuracy, &moved.witness, report));
    *to = moved;
    return LNSE_OK;
}

static double rate_of(const assessment *at)
{
    return growth_rate(at->witness.w);
}

lnse_status vscl_onset_bracket(onset_problem *problem, double end, bool persist, assessment *from,
                               assessment *to, lnse_report *report)
{
    double step = 0.25 * problem->stride;
    while (from->has_witness && from->position != end && step > 0.02 * problem->stride) {
        const double left = end - from->position;
        const double position = fabs(left) <= step ? end : from->position + copysign(step, left);
        const lnse_status status = move_witness(problem, from, position, 1e-7, to, report);
        if (status == LNSE_ERROR_CONVERGENCE) {
            step = persist ? 0.4 * step : 0.0;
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

/* By the Anderson-Bjorck variant of false position. */
static lnse_status find_zero(onset_problem *problem, assessment kept, assessment *latest,
                             double *error, lnse_report *report)
{
    const double accuracy = problem->request.accuracy;
    const double slope =
        fabs((rate_of(latest) - rate_of(&kept)) / (latest->position - kept.position));
    double kept_rate = rate_of(&kept);
    for (int i = 0; i < MAX_SECANT_STEPS; i++) {
        const double rate = rate_of(latest);
        const double step = (kept.position - latest->position) * rate / (rate - kept_rate);
        assessment next;
        TRY(move_witness(problem, latest, latest->position + step, accuracy, &next, report));
        if ((rate_of(&next) > 0.0) != (rate > 0.0)) {
            kept = *latest;
            kept_rate = rate;
        } else {
            const double shrink = 1.0 - rate_of(&next) / rate;
            kept_rate *= shrink > 0.0 ? shrink : 0.5;
        }
        *latest = next;
        const double noise = next.witness.error * cabs(next.witness.w.omega);
        if (fabs(rate_of(&next)) <= fmax(noise, 10.0 * accuracy * slope)) {
            *error = (fabs(rate_of(&next)) + noise) / slope;
            return LNSE_OK;
        }
    }
    return LNSE_ERROR_CONVERGENCE;
}

/* Where the witness of `past` turns neutral; LNSE_ERROR_CONVERGENCE if that is not found. */
static lnse_status follow_to_neutral(onset_problem *problem, assessment past, double end,
                                     path_point *onset, lnse_report *report)
{
    assessment neutral;
    double error = 0.0;
    TRY(vscl_onset_bracket(problem, end, true, &past, &neutral, report));
    TRY(find_zero(problem, past, &neutral, &error, report));
    const lnse_solver *solver = problem->varied.solver;
    lnse_saddle kind = LNSE_SADDLE_PINCH;
    if (problem->kind == LANDMARK_SADDLE) {
        TRY(vscl_saddle_classify(solver, &neutral.witness, past.depth, &kind, report));
    }
    if (kind != LNSE_SADDLE_PINCH) {
        return LNSE_ERROR_CONVERGENCE;
    }
    vscl_solver_check_validity(solver, neutral.witness.w, report);
    *onset = (path_point){neutral.witness.w, error, neutral.position};
    onset->w.omega = creal(onset->w.omega);
    return LNSE_OK;
}

lnse_status vscl_onset_locate(onset_problem *problem, assessment past, assessment *calm,
                              path_point *onset, lnse_report *report)
{
    for (int round = 0; round < MAX_ROUNDS; round++) {
        const lnse_status status = follow_to_neutral(problem, past, calm->position, onset, report);
        if (status < 0 && status != LNSE_ERROR_CONVERGENCE) {
            return status;
        }
        /* Look just beyond the neutral point, where another wave may still grow, or else bisect. */
        double position = 0.5 * (past.position + calm->position);
        if (status >= 0) {
            const double left = calm->position - creal(onset->value);
            position =
                creal(onset->value) + copysign(fmin(0.002 * problem->stride, fabs(left)), left);
        }
        assessment probe;
        TRY(vscl_onset_assess(problem, position, &probe, report));
        if (is_past_onset(probe.verdict)) {
            past = probe;
            continue;
        }
        *calm = probe.verdict == LNSE_VERDICT_UNKNOWN && status < 0 ? *calm : probe;
        if (status >= 0) {
            return LNSE_OK;
        }
        if (probe.verdict == LNSE_VERDICT_UNKNOWN) {
            break;
        }
    }
    *onset = (path_point){past.witness.w, 0.5 * fabs(past.position - calm->position),
                          0.5 * (past.position + calm->position)};
    return LNSE_OK;
}

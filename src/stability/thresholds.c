/* The thresholds handle: verdicts at sample values across a range, and the onsets between them. */
#include "base/check.h"
#include "base/memory.h"
#include "stability/onset.h"

#include <lnse/stability.h>

/* Each value costs a full scan, and each interval between the first may gain one more. */
enum { MAX_FIRST_VALUES = 24, MAX_VALUES = 2 * MAX_FIRST_VALUES };

/* A range within this part of a whole number of strides is not given another for rounding. */
static const double STRIDE_SLACK = 0.01;

/* Of a range of resistance that reaches 0, and so has no logarithm. */
static const double LINEAR_INTERVALS = 8.0;

/* Nearer 0 than this a threshold's error is relative to this, so that it stays finite. */
static const double LEAST_VALUE = 1e-3;

struct lnse_thresholds {
    lnse_units units;
    lnse_parameter parameter;
    double range[2];
    size_t count;
    path_point points[MAX_VALUES];
    lnse_verdict verdicts[MAX_VALUES];
};

typedef struct {
    size_t count;
    assessment at[MAX_VALUES];
} assessment_list;

/* Between two values that agree, a critical mode that draws near to neutral may change sign and
 * back.
 */
static lnse_status probe_between(onset_problem *problem, const assessment pair[2],
                                 assessment_list *found, lnse_report *report)
{
    if (is_past_onset(pair[0].verdict) != is_past_onset(pair[1].verdict)) {
        return LNSE_OK;
    }
    for (int i = 0; i < 2; i++) {
        assessment from = pair[i];
        assessment to;
        const lnse_status status =
            vscl_onset_bracket(problem, pair[1 - i].position, false, &from, &to, report);
        if (status >= 0 && to.position != pair[1 - i].position) {
            return vscl_onset_assess(problem, to.position, &found->at[found->count++], report);
        }
        TRY(unless_lost(status));
    }
    return LNSE_OK;
}

static lnse_status assess_range(onset_problem *problem, double low, double high,
                                assessment_list *assessed, lnse_report *report)
{
    const int intervals = (int)fmin(fmax(ceil((high - low) / problem->stride - STRIDE_SLACK), 1.0),
                                    MAX_FIRST_VALUES - 1);
    problem->stride = (high - low) / intervals;
    assessment pair[2];
    for (int i = 0; i <= intervals; i++) {
        problem->request.progress.to = 0.8 * (i + 1) / (intervals + 1);
        TRY(vscl_onset_assess(problem, i == intervals ? high : low + i * problem->stride, &pair[1],
                              report));
        if (i > 0) {
            TRY(probe_between(problem, pair, assessed, report));
        }
        assessed->at[assessed->count++] = pair[0] = pair[1];
    }
    return LNSE_OK;
}

static lnse_verdict joint_verdict(lnse_verdict a, lnse_verdict b)
{
    if (a == LNSE_VERDICT_UNKNOWN || b == LNSE_VERDICT_UNKNOWN) {
        return LNSE_VERDICT_UNKNOWN;
    }
    return a > b ? a : b;
}

static lnse_status add_threshold(onset_problem *problem, const assessment *below,
                                 const assessment *above, lnse_thresholds *made,
                                 lnse_report *report)
{
    const bool rising = is_past_onset(above->verdict);
    assessment stable_side = rising ? *below : *above;
    path_point *point = &made->points[made->count];
    TRY(vscl_onset_locate(problem, rising ? *above : *below, &stable_side, point, report));
    point->value = onset_value(problem, creal(point->value));
    point->error /= problem->logarithmic ? 1.0 : fmax(cabs(point->value), LEAST_VALUE);
    made->verdicts[++made->count] = above->verdict;
    lnse_verdict *side = &made->verdicts[made->count - rising];
    *side = joint_verdict(*side, stable_side.verdict);
    return LNSE_OK;
}

static lnse_status find_thresholds(onset_problem *problem, lnse_thresholds *made,
                                   lnse_report *report)
{
    assessment_list assessed = {0};
    const double *range = made->range;
    TRY(assess_range(problem, problem->logarithmic ? log(range[0]) : range[0],
                     problem->logarithmic ? log(range[1]) : range[1], &assessed, report));
    const assessment *last = NULL;
    made->verdicts[0] = assessed.at[0].verdict;
    for (size_t i = 0; i < assessed.count; i++) {
        const assessment *now = &assessed.at[i];
        const bool decided =
            now->verdict != LNSE_VERDICT_UNKNOWN && now->verdict != LNSE_VERDICT_ILL_POSED;
        if (last != NULL && decided &&
            is_past_onset(now->verdict) != is_past_onset(last->verdict)) {
            problem->request.progress.to = 0.8 + 0.2 * (double)i / (double)assessed.count;
            TRY(add_threshold(problem, last, now, made, report));
        }
        made->verdicts[made->count] = joint_verdict(made->verdicts[made->count], now->verdict);
        last = decided ? now : last;
    }
    const lnse_solver *solver = problem->request.solver;
    TRY(vscl_solver_progress(solver, 1.0, report));
    if (problem->missed[0] != '\0') {
        return FAIL(report, LNSE_INCOMPLETE, "%s", problem->missed);
    }
    double worst = 0.0;
    for (size_t i = 0; i < made->count; i++) {
        worst = fmax(worst, made->points[i].error);
    }
    return vscl_check_accuracy("a threshold", worst, solver->settings.tolerance, report);
}

static lnse_status choose_range(onset_problem *problem, lnse_parameter parameter,
                                const double given[2], double range[2], lnse_report *report)
{
    /* The ranges span rigs and engines, and the strides cut each into five or six intervals. */
    static const struct {
        double range[2], stride;
    } defaults[] = {[LNSE_PARAMETER_MACH] = {{0.02, 0.9}, 0.18},
                    [LNSE_PARAMETER_REYNOLDS] = {{1e4, 1e10}, 2.31},
                    [LNSE_PARAMETER_THICKNESS] = {{1e-5, 0.05}, 1.5},
                    [LNSE_PARAMETER_RESISTANCE] = {{0.02, 20.0}, 1.4}};
    const lnse_solver *solver = problem->request.solver;
    REFUSE_IF((size_t)parameter > LNSE_PARAMETER_RESISTANCE || defaults[parameter].stride == 0.0,
              "parameter is %d; it must be the Mach or Reynolds number, a thickness or a "
              "resistance",
              (int)parameter);
    const bool mirrored = parameter == LNSE_PARAMETER_MACH && solver->duct.section.mach < 0.0;
    for (int i = 0; i < 2; i++) {
        lnse_complex value =
            mirrored ? -defaults[parameter].range[1 - i] : defaults[parameter].range[i];
        if (given != NULL) {
            TRY(vscl_check_finite("range", given[i], report));
            TRY(vscl_parameter_in(solver, parameter, "range", given[i], &value, report));
        }
        range[i] = creal(value);
    }
    REFUSE_IF(given != NULL && range[0] >= range[1], "range is %g to %g; it must rise", given[0],
              given[1]);
    problem->logarithmic = parameter != LNSE_PARAMETER_MACH && range[0] > 0.0;
    problem->stride = problem->logarithmic || parameter == LNSE_PARAMETER_MACH
                          ? defaults[parameter].stride
                          : (range[1] - range[0]) / LINEAR_INTERVALS;
    return LNSE_OK;
}

static lnse_status solve(onset_problem *problem, lnse_parameter parameter, lnse_wall wall,
                         const double range[2], lnse_thresholds **thresholds, lnse_report *report)
{
    REQUIRE(thresholds);
    const lnse_solver *solver = problem->request.solver;
    lnse_thresholds made = {.units = solver->duct.units, .parameter = parameter};
    TRY(choose_range(problem, parameter, range, made.range, report));
    TRY(vscl_variation_begin(solver, parameter, wall, (wave){0}, &problem->varied, report));
    const lnse_status status = find_thresholds(problem, &made, report);
    vscl_variation_release(&problem->varied);
    TRY(status);
    lnse_thresholds *copy = vscl_allocate(1, sizeof made, report);
    REQUIRE_MEMORY(copy);
    *copy = made;
    *thresholds = copy;
    return status;
}

lnse_status lnse_find_neutral(const lnse_solver *solver, const lnse_finder *finder,
                              lnse_parameter parameter, lnse_wall wall, const double range[2],
                              double m, lnse_thresholds **thresholds, lnse_report *report)
{
    onset_problem problem = {.kind = CRITICAL_PEAK};
    TRY(vscl_scan_request(solver, finder, true, m, &problem.request, report));
    return solve(&problem, parameter, wall, range, thresholds, report);
}

lnse_status lnse_find_neutral_at(const lnse_solver *solver, const lnse_finder *finder,
                                 lnse_parameter parameter, lnse_wall wall, const double range[2],
                                 double omega, double m, lnse_thresholds **thresholds,
                                 lnse_report *report)
{
    onset_problem problem = {.kind = CRITICAL_FREQUENCY};
    TRY(vscl_scan_request(solver, finder, true, m, &problem.request, report));
    TRY(vscl_check_positive("omega", omega, report));
    wave w;
    TRY(vscl_duct_wave(&solver->duct, omega, 0.0, m, &w, report));
    problem.frequency = creal(w.omega);
    return solve(&problem, parameter, wall, range, thresholds, report);
}

lnse_status lnse_find_absolute_boundary(const lnse_solver *solver, const lnse_finder *finder,
                                        lnse_parameter parameter, lnse_wall wall,
                                        const double range[2], double m,
                                        lnse_thresholds **thresholds, lnse_report *report)
{
    onset_problem problem = {.kind = CRITICAL_SADDLE};
    TRY(vscl_scan_request(solver, finder, false, m, &problem.request, report));
    return solve(&problem, parameter, wall, range, thresholds, report);
}

void lnse_thresholds_destroy(lnse_thresholds *thresholds)
{
    free(thresholds);
}

size_t lnse_thresholds_count(const lnse_thresholds *thresholds)
{
    return thresholds == NULL ? 0 : thresholds->count;
}

static double value_out(const lnse_thresholds *thresholds, lnse_complex value)
{
    return creal(vscl_parameter_out(&thresholds->units, thresholds->parameter, value));
}

lnse_status lnse_thresholds_point(const lnse_thresholds *thresholds, size_t index, double *value,
                                  lnse_complex *omega, lnse_complex *k, double *error,
                                  lnse_report *report)
{
    REQUIRE(thresholds);
    TRY(vscl_check_index("index", index, thresholds->count, report));
    const path_point *point = &thresholds->points[index];
    GIVE(value, value_out(thresholds, point->value));
    GIVE(error, point->error);
    vscl_wave_out(&thresholds->units, point->w, omega, k, NULL);
    return LNSE_OK;
}

lnse_status lnse_thresholds_interval(const lnse_thresholds *thresholds, size_t index,
                                     double interval[2], lnse_verdict *verdict, lnse_report *report)
{
    REQUIRE(thresholds);
    TRY(vscl_check_index("index", index, thresholds->count + 1, report));
    GIVE(verdict, thresholds->verdicts[index]);
    for (size_t i = 0; i < 2 && interval != NULL; i++) {
        const bool outermost = index == (i == 0 ? 0 : thresholds->count);
        interval[i] = value_out(thresholds, outermost ? thresholds->range[i]
                                                      : thresholds->points[index + i - 1].value);
    }
    return LNSE_OK;
}

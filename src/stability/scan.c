#include "stability/scan.h"

#include "search/excluded.h"
#include "stability/samples.h"

#include <stdlib.h>

static lnse_status find_peaks(survey *result, point_list *branch, lnse_report *report)
{
    const size_t count = branch->count;
    for (size_t i = 0; i < count; i++) {
        const path_point point = branch->at[i];
        vscl_survey_note_growth(result, point);
        if (i == 0 || i + 1 == count || growth_rate(point.w) <= growth_rate(branch->at[i - 1].w) ||
            growth_rate(point.w) < growth_rate(branch->at[i + 1].w)) {
            continue;
        }
        landmark peak = {.kind = LANDMARK_PEAK, .w = point.w};
        const lnse_status status =
            vscl_landmark_seek(result->request.solver, result->request.accuracy, &peak, report);
        if (status != LNSE_ERROR_CONVERGENCE) {
            TRY(status);
        }
        const double k = creal(peak.w.k);
        if (status == LNSE_OK && k > creal(branch->at[i - 1].w.k) &&
            k < creal(branch->at[i + 1].w.k)) {
            const path_point top = {peak.w, fmax(peak.error, 1e-16), k};
            vscl_survey_note_growth(result, top);
            TRY(vscl_points_add(&result->peaks, top, report));
            TRY(vscl_points_add(branch, top, report));
        }
    }
    vscl_points_sort(branch);
    return LNSE_OK;
}

/* Growth that still rises like a power of k where the model's range ends has no known bound. */
static void judge_short_waves(survey *result)
{
    const double end = creal(result->fastest.w.k);
    const double *range = result->request.k_range;
    result->ill_posed = has_vortex_sheet(result->request.solver);
    if (result->ill_posed || !result->whole_range || !result->unstable ||
        (end != range[0] && end != range[1])) {
        return;
    }
    for (size_t i = 0; i < result->branch_count; i++) {
        const point_list *branch = &result->branches[i];
        const path_point *last = vscl_branch_point(branch, end);
        if (last == NULL || branch->count < 2 || last->w.omega != result->fastest.w.omega) {
            continue;
        }
        const path_point *before = end > 0.0 ? last - 1 : last + 1;
        const double power =
            log(growth_rate(last->w) / growth_rate(before->w)) / log(end / creal(before->w.k));
        result->ill_posed = power > 0.2 && power < 1.1;
    }
    if (!result->ill_posed) {
        vscl_survey_note_gap(result, "the growth rate still rises where the search ends", end);
    }
}

/* Samples the real frequencies. */
static lnse_status find_activity(const survey_request *request, double *up_to, lnse_report *report)
{
    const lnse_duct *duct = &request->solver->duct;
    *up_to = 0.0;
    for (int i = 0; i <= 200; i++) {
        const double omega = 0.03 * pow(1e4, i / 200.0);
        for (int wall = 0; wall < section_wall_count(&duct->section); wall++) {
            wall_state state;
            const lnse_status status = vscl_liner_state(
                &duct->liners[wall], (wave){omega, omega, request->m}, &state, report);
            if (status < 0 && !is_setback(status)) {
                return status;
            }
            if (status >= 0 && creal(state.p * conj(state.v)) < -1e-9 * cabs(state.p * state.v)) {
                *up_to = omega;
            }
        }
    }
    return LNSE_OK;
}

/* No wave much shorter than a layer is thick draws on its shear. */
static double shortest_wave(const lnse_solver *solver, double side)
{
    const model_traits traits = traits_of(solver->model);
    const double thickness = vscl_flow_scales(solver, 1.0).thinnest;
    if (thickness == 0.0 || (traits.shear < SHEAR_EXPANDED && !traits.viscous)) {
        return 1e4;
    }
    const duct_section *section = &solver->duct.section;
    double k = (side * section->mach > 0.0 ? 2.5 : 0.5) / thickness;
    if (has_viscous_waves(solver) && traits.shear != SHEAR_SHEET) {
        /* Nor does one grow whose own Reynolds number, M Re/k, is this low. */
        k = fmin(k, fabs(section->mach) / section->viscosity / 30.0);
    }
    return fmin(fmax(k, 50.0), 1e6);
}

lnse_status vscl_survey(const survey_request *request, survey *result, lnse_report *report)
{
    *result = (survey){.request = *request};
    double *range = result->request.k_range;
    result->whole_range = range[0] == range[1];
    if (result->whole_range) {
        range[0] = -shortest_wave(request->solver, -1.0);
        range[1] = shortest_wave(request->solver, 1.0);
    }
    double active_up_to = 0.0;
    TRY(find_activity(request, &active_up_to, report));
    TRY(vscl_stations_search(result, active_up_to, report));
    for (size_t i = 0; i < result->branch_count; i++) {
        TRY(find_peaks(result, &result->branches[i], report));
    }
    judge_short_waves(result);
    if (active_up_to > 0.0) {
        vscl_warn(report, LNSE_WARNING_ACTIVE,
                  "a liner has negative resistance, so sound may grow");
        vscl_survey_note_gap(result, "an active liner can make sound of any order grow", 0.0);
    }
    return vscl_solver_progress(request->solver, request->progress.to, report);
}

void vscl_survey_release(survey *result)
{
    for (size_t i = 0; i < result->branch_count; i++) {
        free(result->branches[i].at);
    }
    free(result->peaks.at);
}

#include "stability/scan.h"

#include "search/excluded.h"
#include "stability/branches.h"
#include "stability/samples.h"

#include <stdlib.h>

/* A vortex sheet grows as k^(1/2) over a liner with mass and as k over one without. A lower power
 * is that of a curve that is levelling off, and a higher that of a band that is just opening. */
static const double LEAST_ILL_POSED_POWER = 0.2, MOST_ILL_POSED_POWER = 1.1;

/* Liners are tested for passivity every 5% from omega = 0.03 to 300, which spans the sound of any
 * duct. Resistance counts as negative only beyond the rounding of a liner's formula. */
enum { PASSIVITY_STEPS = 200 };
static const double LOWEST_OMEGA = 0.03, OMEGA_SPAN = 1e4, RESISTANCE_NOISE = 1e-9;

/* The largest |k| delta: no wave much shorter than a layer is thick draws on its shear. Bands end
 * near 0.5 along the flow, and those against it are far longer. */
static const double MOST_K_DELTA_ALONG = 2.5, MOST_K_DELTA_AGAINST = 0.5;

/* Nor does a wave grow whose own Reynolds number, M Re/k, is this low. */
static const double LEAST_WAVE_REYNOLDS = 30.0;

/* The range reaches the modes of the duct however thick the layer is, and stays within reach of
 * continuation however thin. With no layer it ends where growth has long been a power of k. */
static const double LEAST_RANGE = 50.0, MOST_RANGE = 1e6, RANGE_WITHOUT_LAYER = 1e4;

static lnse_status find_peaks(temporal_scan *scan, point_list *branch, lnse_report *report)
{
    const size_t count = branch->count;
    for (size_t i = 0; i < count; i++) {
        const path_point point = branch->at[i];
        vscl_scan_note_growth(scan, point);
        if (i == 0 || i + 1 == count || growth_rate(point.w) <= growth_rate(branch->at[i - 1].w) ||
            growth_rate(point.w) < growth_rate(branch->at[i + 1].w)) {
            continue;
        }
        critical_point peak = {.kind = CRITICAL_PEAK, .w = point.w};
        const lnse_status status =
            vscl_critical_point_seek(scan->request.solver, scan->request.accuracy, &peak, report);
        TRY(unless_lost(status));
        const double k = creal(peak.w.k);
        if (status == LNSE_OK && k > creal(branch->at[i - 1].w.k) &&
            k < creal(branch->at[i + 1].w.k)) {
            const path_point top = {peak.w, peak.error, k};
            vscl_scan_note_growth(scan, top);
            TRY(vscl_points_add(&scan->peaks, top, report));
            TRY(vscl_points_add(branch, top, report));
        }
    }
    vscl_points_sort(branch);
    return LNSE_OK;
}

/* Growth that still rises like a power of k where the model's range ends has no known bound. */
static void judge_short_waves(temporal_scan *scan)
{
    const double end = creal(scan->fastest.w.k);
    const double *range = scan->request.k_range;
    scan->ill_posed = has_vortex_sheet(scan->request.solver);
    if (scan->ill_posed || !scan->whole_range || !scan->unstable ||
        (end != range[0] && end != range[1])) {
        return;
    }
    for (size_t i = 0; i < scan->branch_count; i++) {
        const point_list *branch = &scan->branches[i];
        const path_point *last = vscl_branch_point(branch, end);
        if (last == NULL || branch->count < 2 || last->w.omega != scan->fastest.w.omega) {
            continue;
        }
        const path_point *before = end > 0.0 ? last - 1 : last + 1;
        const double power =
            log(growth_rate(last->w) / growth_rate(before->w)) / log(end / creal(before->w.k));
        scan->ill_posed = power > LEAST_ILL_POSED_POWER && power < MOST_ILL_POSED_POWER;
    }
    if (!scan->ill_posed) {
        vscl_scan_note_miss(scan, "the growth rate still rises where the search ends", end);
    }
}

/* The highest real frequency at which a liner has negative resistance; 0 if none. */
static lnse_status find_activity(const scan_request *request, double *up_to, lnse_report *report)
{
    const lnse_duct *duct = &request->solver->duct;
    *up_to = 0.0;
    for (int i = 0; i <= PASSIVITY_STEPS; i++) {
        const double omega = LOWEST_OMEGA * pow(OMEGA_SPAN, (double)i / PASSIVITY_STEPS);
        for (int wall = 0; wall < section_wall_count(&duct->section); wall++) {
            wall_state state;
            const lnse_status status = vscl_liner_state(
                &duct->liners[wall], (wave){omega, omega, request->m}, &state, report);
            TRY(unless_setback(status));
            if (status >= 0 &&
                creal(state.p * conj(state.v)) < -RESISTANCE_NOISE * cabs(state.p * state.v)) {
                *up_to = omega;
            }
        }
    }
    return LNSE_OK;
}

/* 0 if no wall has a layer. */
static double thinnest_layer(const duct_section *section)
{
    const double outer = section->profiles[0]->thickness;
    const double inner = section->profiles[section_wall_count(section) - 1]->thickness;
    return outer > 0.0 && inner > 0.0 ? fmin(outer, inner) : fmax(outer, inner);
}

static double largest_wavenumber(const lnse_solver *solver, double side)
{
    const model_traits traits = traits_of(solver->model);
    const duct_section *section = &solver->duct.section;
    const double thickness = thinnest_layer(section);
    if (thickness == 0.0 || (traits.shear < SHEAR_EXPANDED && !traits.viscous)) {
        return RANGE_WITHOUT_LAYER;
    }
    double k = (side * section->mach > 0.0 ? MOST_K_DELTA_ALONG : MOST_K_DELTA_AGAINST) / thickness;
    if (has_viscous_waves(solver) && traits.shear != SHEAR_SHEET) {

        k = fmin(k, fabs(section->mach) / section->viscosity / LEAST_WAVE_REYNOLDS);
    }
    return fmin(fmax(k, LEAST_RANGE), MOST_RANGE);
}

static lnse_status run_scan(const scan_request *request, temporal_scan *scan, lnse_report *report)
{
    *scan = (temporal_scan){.request = *request};
    double *range = scan->request.k_range;
    scan->whole_range = range[0] == range[1];
    if (scan->whole_range) {
        range[0] = -largest_wavenumber(request->solver, -1.0);
        range[1] = largest_wavenumber(request->solver, 1.0);
    }
    double active_up_to = 0.0;
    TRY(find_activity(request, &active_up_to, report));
    TRY(vscl_samples_search(scan, active_up_to, report));
    for (size_t i = 0; i < scan->branch_count; i++) {
        TRY(find_peaks(scan, &scan->branches[i], report));
    }
    judge_short_waves(scan);
    if (active_up_to > 0.0) {
        vscl_warn(report, LNSE_WARNING_ACTIVE,
                  "a liner has negative resistance, so sound may grow");
        vscl_scan_note_miss(scan, "an active liner can make sound of any order grow", 0.0);
    }
    return vscl_solver_progress(request->solver, request->progress.to, report);
}

lnse_status vscl_scan(const scan_request *request, temporal_scan *scan, lnse_report *report)
{
    const lnse_status status = run_scan(request, scan, report);
    return status < 0 ? vscl_scan_release(scan, status) : status;
}

lnse_status vscl_scan_release(temporal_scan *scan, lnse_status status)
{
    for (size_t i = 0; i < scan->branch_count; i++) {
        free(scan->branches[i].at);
    }
    free(scan->peaks.at);
    return status;
}

#include "stability/samples.h"

#include "search/search.h"

/* The least |k| of a search that is given no range. */
static const double LONGEST = 0.25;
static const double LONGEST_AGAINST_FLOW = 1.0;

/* Over passive walls a wave that grows along the flow lies in Howard's semicircle. */
static complex_box growing_box(const station_row *row, double k, double margin)
{
    const double top = row->speed * fabs(k);
    if (row->active_up_to > 0.0) {
        const double sound = 2.0 * (fabs(k) + fabs(row->result->request.m)) + 10.0;
        const double highest = fmin(sound, fmax(1.5 * row->active_up_to, top));
        return (complex_box){margin, highest, -highest, -0.1 * margin};
    }
    const double least = margin * fmin(top, 100.0);
    return (complex_box){least, top * (1.0 - 10.0 * margin), -0.8 * top, -least};
}

/* Leaves an empty result and LNSE_INCOMPLETE if the search cannot be made. */
static lnse_status search_growing(const station_row *row, double k, double margin, double progress,
                                  search_result *found, lnse_report *report)
{
    const survey *result = row->result;
    const complex_box box = growing_box(row, k, margin);
    lnse_complex seeds[MAX_BRANCHES];
    search_request request = {.plane = PLANE_OMEGA,
                              .w = {0.0, k, result->request.m},
                              .box = &box,
                              .budget = result->request.budget,
                              .tolerance = 1e-6,
                              .seeds = seeds,
                              .progress = {progress, progress}};
    for (size_t i = 0; i < result->branch_count; i++) {
        const path_point *point = vscl_branch_point(&result->branches[i], k);
        if (point != NULL && box_holds(box, point->w.omega)) {
            seeds[request.seed_count++] = point->w.omega;
        }
    }
    /* What it warns of concerns this box, which is not the caller's. */
    SCRATCH_REPORT(aside);
    *found = (search_result){0};
    const lnse_status status = vscl_search(result->request.solver, &request, found, &aside);
    if (status < 0 && !is_setback(status)) {
        return FAIL(report, status, "%s", aside.message);
    }
    return status < 0 || status == LNSE_INCOMPLETE || found->left_out.count > 0 ? LNSE_INCOMPLETE
                                                                                : LNSE_OK;
}

static lnse_status count_growing(const station_row *row, size_t station, double progress,
                                 lnse_report *report)
{
    const double k = row->ks[station];
    search_result found;
    lnse_status status = search_growing(row, k, 1e-3, progress, &found, report);
    if (status == LNSE_INCOMPLETE) {
        /* D can be too noisy next to the real axis, most of all at its ends. */
        vscl_search_release(&found);
        status = search_growing(row, k, 1e-2, progress, &found, report);
    }
    if (status == LNSE_INCOMPLETE) {
        vscl_survey_note_gap(row->result, "the count of growing waves was not completed", k);
    }
    for (size_t i = 0; i < found.count && status >= 0; i++) {
        const mode_root root = found.roots[i];
        vscl_survey_note_growth(row->result, (path_point){root.w, root.error, k});
        status = vscl_branch_add(row, station, root, report);
        if (status == LNSE_ERROR_CONVERGENCE) {
            vscl_survey_note_gap(row->result, "a growing wave could not be followed", k);
            status = LNSE_OK;
        }
    }
    vscl_search_release(&found);
    return status;
}

/* Short of the flow's speed, where the wall-layer models have roots that the equations lack, or of
 * that of sound against it. */
static void set_speed(station_row *row, double side)
{
    const lnse_solver *solver = row->result->request.solver;
    const double mach = solver->duct.section.mach;
    row->against_flow = side * mach <= 0.0;
    row->speed =
        0.97 * (row->against_flow ? 1.0 - fabs(mach) : vscl_flow_scales(solver, side).speed);
}

/* Viscosity can feed the longest waves against the flow, over lengths on which no layer stays as
 * it is. They are noted, but not counted. */
static lnse_status note_long_waves(const station_row *row, double side, lnse_report *report)
{
    search_result found;
    TRY(search_growing(row, side * LONGEST, 1e-3, share_at(row->result->request.progress, 0.9),
                       &found, report));
    if (found.count > 0) {
        row->result->long_wave = found.roots[0].w;
    }
    vscl_search_release(&found);
    return LNSE_OK;
}

static lnse_status survey_side(station_row *row, double side, progress_share progress,
                               lnse_report *report)
{
    survey *result = row->result;
    const lnse_solver *solver = result->request.solver;
    const double *range = result->request.k_range;
    const double high = side > 0.0 ? range[1] : -range[0];
    const double near = side > 0.0 ? range[0] : -range[1];
    set_speed(row, side);
    const double longest =
        row->against_flow && result->whole_range ? LONGEST_AGAINST_FLOW : LONGEST;
    const double low = near > 0.0 ? near : fmin(longest, 0.01 * high);
    if (high <= 0.0 || (solver->duct.section.mach == 0.0 && row->active_up_to == 0.0)) {
        return LNSE_OK;
    }
    const double ratio = row->against_flow ? 4.0 : 2.0;
    const double intervals = fmin(fmax(ceil(log(high / low) / log(ratio)), 2.0), MAX_STATIONS - 1);
    row->count = (size_t)intervals + 1;
    result->k_least[side > 0.0] = side * low;
    for (size_t i = 0; i < row->count; i++) {
        row->ks[i] =
            side * (i + 1 == row->count ? high : low * pow(high / low, (double)i / intervals));
    }
    for (size_t i = 0; i < row->count; i++) {
        const double done = share_at(progress, (double)i / (double)row->count);
        TRY(vscl_solver_progress(solver, done, report));
        if (result->branch_count == MAX_BRANCHES) {
            vscl_survey_note_gap(result, "too many waves grow", row->ks[i]);
            break;
        }
        TRY(vscl_branches_scan(row, i, report));
        TRY(count_growing(row, i, done, report));
    }
    return LNSE_OK;
}

lnse_status vscl_stations_search(survey *result, double active_up_to, lnse_report *report)
{
    const survey_request *request = &result->request;
    station_row row = {.result = result, .active_up_to = active_up_to};
    const double side = request->solver->duct.section.mach < 0.0 ? -1.0 : 1.0;
    TRY(survey_side(&row, side, share_of(request->progress, 0.0, 0.8), report));
    TRY(survey_side(&row, -side, share_of(request->progress, 0.8, 0.9), report));
    if (result->whole_range && row.count > 0) {
        TRY(note_long_waves(&row, -side, report));
    }
    return LNSE_OK;
}

#include "stability/samples.h"

#include "search/search.h"
#include "stability/branches.h"

/* The least |k| of a search that is given no range: a wavelength of 25 radii, longer than any
 * liner. Against the flow viscosity feeds nearly every wave that long, so there it is 2 pi radii.
 */
static const double LEAST_K = 0.25, LEAST_K_AGAINST_FLOW = 1.0;

/* A given range that reaches k = 0 is sampled over at least two decades. */
static const double LEAST_SPAN = 0.01;

/* Between samples. A band narrower than this is found by following its damped wave. Against the
 * flow the only bands are those of long waves, which are wide. */
static const double SAMPLE_RATIO = 2.0, SAMPLE_RATIO_AGAINST_FLOW = 4.0;

/* Phase speeds stop short of the flow's, where the wall-layer models have roots that the equations
 * lack, or of that of sound against it. */
static const double SPEED_FRACTION = 0.97;

/* The contour's relative distance from the real axis, on which D has poles and cuts, and the one to
 * try if D is too noisy there. It keeps ten times as far from the branch point at the top speed. */
static const double MARGIN = 1e-3, NOISY_MARGIN = 1e-2, TOP_MARGIN_FACTOR = 10.0;

/* Beyond this frequency the margin stops widening, or it would hide the slowest short waves. */
static const double MARGIN_OMEGA = 100.0;

/* Over the top speed: Howard's radius is 1/2, and viscosity and the liner lie outside his proof. */
static const double MOST_GROWTH = 0.8;

/* An active liner feeds sound. The box then holds the first few radial orders, twice their cut-off
 * plus 10, up to half as much again as the highest active frequency, which growth detunes. */
static const double ACTIVE_ORDERS_OMEGA = 10.0, ACTIVE_MARGIN = 1.5;

/* Over passive walls a wave that grows along the flow lies in Howard's semicircle. */
static complex_box growing_box(const sample_set *samples, double k, double margin)
{
    const double top = samples->speed * fabs(k);
    if (samples->active_up_to > 0.0) {
        const double sound = 2.0 * (fabs(k) + fabs(samples->scan->request.m)) + ACTIVE_ORDERS_OMEGA;
        const double highest = fmin(sound, fmax(ACTIVE_MARGIN * samples->active_up_to, top));
        return (complex_box){margin, highest, -highest, -margin / TOP_MARGIN_FACTOR};
    }
    const double least = margin * fmin(top, MARGIN_OMEGA);
    return (complex_box){least, top * (1.0 - TOP_MARGIN_FACTOR * margin), -MOST_GROWTH * top,
                         -least};
}

/* Leaves an empty scan and LNSE_INCOMPLETE if the search cannot be made. */
static lnse_status search_growing(const sample_set *samples, double k, double margin,
                                  double progress, search_result *found, lnse_report *report)
{
    const temporal_scan *scan = samples->scan;
    const complex_box box = growing_box(samples, k, margin);
    lnse_complex seeds[MAX_BRANCHES];
    search_request request = {.plane = PLANE_OMEGA,
                              .w = {0.0, k, scan->request.m},
                              .box = &box,
                              .budget = scan->request.budget,
                              .tolerance = SEED_TOLERANCE,
                              .seeds = seeds,
                              .progress = {progress, progress}};
    for (size_t i = 0; i < scan->branch_count; i++) {
        const path_point *point = vscl_branch_point(&scan->branches[i], k);
        if (point != NULL && box_holds(box, point->w.omega)) {
            seeds[request.seed_count++] = point->w.omega;
        }
    }
    /* What it warns of concerns this box, which is not the caller's. */
    SCRATCH_REPORT(aside);
    *found = (search_result){0};
    const lnse_status status = vscl_search(scan->request.solver, &request, found, &aside);
    if (status < 0 && !is_setback(status)) {
        return FAIL(report, status, "%s", aside.message);
    }
    return status < 0 || status == LNSE_INCOMPLETE || found->left_out.count > 0 ? LNSE_INCOMPLETE
                                                                                : LNSE_OK;
}

static lnse_status count_growing(const sample_set *samples, size_t sample, double progress,
                                 lnse_report *report)
{
    const double k = samples->ks[sample];
    search_result found;
    lnse_status status = search_growing(samples, k, MARGIN, progress, &found, report);
    if (status == LNSE_INCOMPLETE) {
        /* D can be too noisy next to the real axis, most of all at its ends. */
        vscl_search_release(&found);
        status = search_growing(samples, k, NOISY_MARGIN, progress, &found, report);
    }
    if (status == LNSE_INCOMPLETE) {
        vscl_scan_note_miss(samples->scan, "the count of growing waves was not completed", k);
    }
    for (size_t i = 0; i < found.count && status >= 0; i++) {
        const mode_root root = found.roots[i];
        vscl_scan_note_growth(samples->scan, (path_point){root.w, root.error, k});
        status = vscl_branch_add(samples, sample, root, report);
        if (status == LNSE_ERROR_CONVERGENCE) {
            vscl_scan_note_miss(samples->scan, "a growing wave could not be followed", k);
            status = LNSE_OK;
        }
    }
    vscl_search_release(&found);
    return status;
}

/* That of the fastest flow along `side`, or of sound against the flow. */
static double top_speed(const duct_section *section, double side)
{
    double speed = 0.0;
    for (int wall = 0; wall < section_wall_count(section); wall++) {
        const wall_profile *profile = section->profiles[wall];
        speed = fmax(speed, side > 0.0 ? profile->u_max : -profile->u_min);
    }
    return side * section->mach > 0.0 ? speed : 1.0 - fabs(section->mach);
}

/* Viscosity can feed the least waves against the flow, over lengths on which no layer stays as
 * it is. They are noted, but not counted. */
static lnse_status note_long_waves(const sample_set *samples, double side, lnse_report *report)
{
    search_result found;
    TRY(search_growing(samples, side * LEAST_K, MARGIN,
                       share_at(samples->scan->request.progress, 0.9), &found, report));
    if (found.count > 0) {
        samples->scan->long_wave = found.roots[0].w;
    }
    vscl_search_release(&found);
    return LNSE_OK;
}

static lnse_status scan_side(sample_set *samples, double side, progress_share progress,
                             lnse_report *report)
{
    temporal_scan *scan = samples->scan;
    const lnse_solver *solver = scan->request.solver;
    const double *range = scan->request.k_range;
    const double high = side > 0.0 ? range[1] : -range[0];
    const double near = side > 0.0 ? range[0] : -range[1];
    samples->against_flow = side * solver->duct.section.mach <= 0.0;
    samples->speed = SPEED_FRACTION * top_speed(&solver->duct.section, side);
    const double least =
        samples->against_flow && scan->whole_range ? LEAST_K_AGAINST_FLOW : LEAST_K;
    const double low = near > 0.0 ? near : fmin(least, LEAST_SPAN * high);
    if (high <= 0.0 || (solver->duct.section.mach == 0.0 && samples->active_up_to == 0.0)) {
        return LNSE_OK;
    }
    const double ratio = samples->against_flow ? SAMPLE_RATIO_AGAINST_FLOW : SAMPLE_RATIO;
    const double intervals = fmin(fmax(ceil(log(high / low) / log(ratio)), 2.0), MAX_SAMPLES - 1);
    samples->count = (size_t)intervals + 1;
    scan->k_least[side > 0.0] = side * low;
    for (size_t i = 0; i < samples->count; i++) {
        samples->ks[i] =
            side * (i + 1 == samples->count ? high : low * pow(high / low, (double)i / intervals));
    }
    for (size_t i = 0; i < samples->count; i++) {
        const double done = share_at(progress, (double)i / (double)samples->count);
        TRY(vscl_solver_progress(solver, done, report));
        if (scan->branch_count == MAX_BRANCHES) {
            vscl_scan_note_miss(scan, "too many waves grow", samples->ks[i]);
            break;
        }
        TRY(vscl_branches_add_near_neutral(samples, i, report));
        TRY(count_growing(samples, i, done, report));
    }
    return LNSE_OK;
}

lnse_status vscl_samples_search(temporal_scan *scan, double active_up_to, lnse_report *report)
{
    const scan_request *request = &scan->request;
    sample_set samples = {.scan = scan, .active_up_to = active_up_to};
    const double side = request->solver->duct.section.mach < 0.0 ? -1.0 : 1.0;
    TRY(scan_side(&samples, side, share_of(request->progress, 0.0, 0.8), report));
    TRY(scan_side(&samples, -side, share_of(request->progress, 0.8, 0.9), report));
    return scan->whole_range && samples.count > 0 ? note_long_waves(&samples, -side, report)
                                                  : LNSE_OK;
}

/* The growth handle: the curve, the maximum and the bands of a temporal scan. */
#include "base/check.h"
#include "base/memory.h"
#include "stability/scan.h"

#include <lnse/stability.h>

/* Steps of 10% in k draw a smooth curve, and a short range gets as many as two decades. */
enum { POINTS_PER_DECADE = 24, LEAST_POINTS = 2 * POINTS_PER_DECADE };

/* An edge may lie just past the first point that does not grow, if that grows within its error. */
static const double EDGE_SLACK = 0.01;

struct lnse_growth {
    lnse_units units;
    lnse_verdict verdict;
    double range[2];
    point_list curve;
    point_list bands; /* each `value` holds the lower edge and, as its imaginary part, the upper */
    bool has_maximum;
    path_point maximum;
};

static double k_of(const point_list *branch, size_t index)
{
    return creal(branch->at[index].value);
}

static lnse_status improve_point(const temporal_scan *scan, follower *mode, path_point *point,
                                 lnse_report *report)
{
    const lnse_solver *solver = scan->request.solver;
    TRY(vscl_solver_progress(solver, scan->request.progress.to, report));
    TRY(vscl_follow_to(mode, point->value, report));
    TRY(vscl_follow_polish(mode, solver->settings.tolerance, report));
    if (isinf(point->error) || growth_rate(mode->w) > growth_rate(point->w)) {
        *point = (path_point){mode->w, mode->error, point->value};
    }
    return LNSE_OK;
}

/* Replaces the curve's points by a branch's wherever that is less stable, outwards from its middle.
 * With `beyond`, it goes on past the ends of the branch for as long as it can. */
static lnse_status merge_branch(const temporal_scan *scan, const point_list *branch, bool beyond,
                                point_list *curve, lnse_report *report)
{
    const wave middle = branch->at[branch->count / 2].w;
    size_t above = 0;
    while (above < curve->count && k_of(curve, above) < creal(middle.k)) {
        above++;
    }
    for (int sense = -1; sense <= 1; sense += 2) {
        follower mode;
        lnse_status status =
            vscl_follow_start(&mode, scan->request.solver, NULL, PLANE_OMEGA, middle, report);
        for (size_t i = above - (sense < 0); i < curve->count && status >= 0; i += (size_t)sense) {
            const double k = k_of(curve, i);
            const bool inside = k >= k_of(branch, 0) && k <= k_of(branch, branch->count - 1);
            if (!inside && (!beyond || k * creal(middle.k) <= 0.0 || creal(mode.w.omega) <= 0.0)) {
                break;
            }
            status = improve_point(scan, &mode, &curve->at[i], report);
        }
        TRY(unless_lost(status));
    }
    return LNSE_OK;
}

static lnse_status add_wavenumber(point_list *curve, double k, lnse_report *report)
{
    return vscl_points_add(curve, (path_point){.error = INFINITY, .value = k}, report);
}

static lnse_status choose_wavenumbers(const temporal_scan *scan, point_list *curve,
                                      lnse_report *report)
{
    for (int side = 0; side < 2; side++) {
        const double low = scan->k_least[side];
        const double high = scan->request.k_range[side];
        const int steps =
            low == 0.0 ? -1 : (int)fmax(POINTS_PER_DECADE * log10(high / low), LEAST_POINTS);
        for (int i = 0; i <= steps; i++) {
            TRY(add_wavenumber(curve, i == steps ? high : low * pow(high / low, (double)i / steps),
                               report));
        }
    }
    for (size_t i = 0; i < scan->peaks.count; i++) {
        TRY(add_wavenumber(curve, k_of(&scan->peaks, i), report));
    }
    return LNSE_OK;
}

/* At the wavenumbers given, or else at its own. Those that no branch reaches are dropped. */
static lnse_status draw_curve(const temporal_scan *scan, point_list *curve, lnse_report *report)
{
    const bool given = curve->count > 0;
    if (!given) {
        TRY(choose_wavenumbers(scan, curve, report));
    }
    vscl_points_sort(curve);
    for (size_t i = 0; i < scan->branch_count; i++) {
        TRY(merge_branch(scan, &scan->branches[i], given, curve, report));
    }
    size_t kept = 0;
    for (size_t i = 0; i < curve->count; i++) {
        if (isfinite(curve->at[i].error)) {
            curve->at[kept++] = curve->at[i];
        }
    }
    curve->count = kept;
    return LNSE_OK;
}

/* The edge of a band, between a point that grows and its neighbour `outside`, if it has one. */
static lnse_status find_edge(const temporal_scan *scan, const point_list *branch, size_t inside,
                             size_t outside, double *edge, lnse_report *report)
{
    const double k = k_of(branch, inside);
    const int side = k > 0.0;
    if (outside >= branch->count) {
        *edge = k == scan->request.k_range[side] ? copysign(INFINITY, k)
                : k == scan->k_least[side]       ? 0.0
                                                 : k;
        return LNSE_OK;
    }
    const double rate = growth_rate(branch->at[inside].w);
    const double step = k_of(branch, outside) - k;
    *edge = k + step * fmin(rate / fabs(rate - growth_rate(branch->at[outside].w)), 1.0);
    critical_point critical = {.kind = CRITICAL_EDGE, .w = branch->at[outside].w};
    const lnse_status status =
        vscl_critical_point_seek(scan->request.solver, scan->request.accuracy, &critical, report);
    const double part = (creal(critical.w.k) - k) / step;
    if (status >= 0 && part > 0.0 && part < 1.0 + EDGE_SLACK) {
        *edge = creal(critical.w.k);
    }
    return unless_lost(status);
}

static bool grows_at(const point_list *branch, size_t index)
{
    return index < branch->count && is_growing(branch->at[index].w, branch->at[index].error);
}

static lnse_status find_bands(const temporal_scan *scan, point_list *bands, lnse_report *report)
{
    for (size_t i = 0; i < scan->branch_count; i++) {
        const point_list *branch = &scan->branches[i];
        double low = 0.0;
        double high = 0.0;
        for (size_t j = 0; j < branch->count; j++) {
            if (grows_at(branch, j) && !grows_at(branch, j - 1)) {
                TRY(find_edge(scan, branch, j, j - 1, &low, report));
            }
            if (grows_at(branch, j) && !grows_at(branch, j + 1)) {
                TRY(find_edge(scan, branch, j, j + 1, &high, report));
                TRY(vscl_points_add(bands, (path_point){.value = CMPLX(low, high)}, report));
            }
        }
    }
    vscl_points_sort(bands);
    size_t kept = 0;
    for (size_t i = 0; i < bands->count; i++) {
        const lnse_complex band = bands->at[i].value;
        if (kept > 0 && creal(band) <= cimag(bands->at[kept - 1].value)) {
            lnse_complex *last = &bands->at[kept - 1].value;
            *last = CMPLX(creal(*last), fmax(cimag(*last), cimag(band)));
        } else {
            bands->at[kept++].value = band;
        }
    }
    bands->count = kept;
    return LNSE_OK;
}

static lnse_status find_maximum(const temporal_scan *scan, lnse_growth *made, lnse_report *report)
{
    const lnse_solver *solver = scan->request.solver;
    const path_point *highest = vscl_scan_highest(scan);
    made->has_maximum = highest != NULL && !scan->ill_posed;
    if (!made->has_maximum) {
        return LNSE_OK;
    }
    made->maximum = *highest;
    vscl_solver_check_validity(solver, highest->w, report);
    if (highest->error <= solver->settings.tolerance) {
        return LNSE_OK;
    }
    point_list alone = {1, &made->maximum};
    const point_list start = {1, &(path_point){highest->w, highest->error, highest->value}};
    made->maximum.error = INFINITY;
    TRY(merge_branch(scan, &start, false, &alone, report));
    made->maximum.error = fmin(made->maximum.error, highest->error);
    return LNSE_OK;
}

static lnse_status describe(const temporal_scan *scan, lnse_growth *made, lnse_report *report)
{
    const lnse_solver *solver = scan->request.solver;
    made->verdict = vscl_scan_verdict(scan);
    made->range[0] = scan->request.k_range[0];
    made->range[1] = scan->request.k_range[1];
    TRY(draw_curve(scan, &made->curve, report));
    TRY(find_bands(scan, &made->bands, report));
    TRY(find_maximum(scan, made, report));
    TRY(vscl_solver_progress(solver, 1.0, report));
    const lnse_status status = vscl_scan_status(scan, report);
    /* Strongly damped waves are ill-conditioned, and their errors are there to be read. */
    double worst = made->has_maximum ? made->maximum.error : 0.0;
    for (size_t i = 0; i < made->curve.count; i++) {
        worst = fmax(worst, grows_at(&made->curve, i) ? made->curve.at[i].error : 0.0);
    }
    return status != LNSE_OK ? status
                             : vscl_check_accuracy("a growing frequency", worst,
                                                   solver->settings.tolerance, report);
}

static lnse_status compute(const scan_request *request, size_t count, const double ks[],
                           lnse_growth *made, lnse_report *report)
{
    for (size_t i = 0; i < count; i++) {
        lnse_complex k;
        TRY(vscl_parameter_in(request->solver, LNSE_PARAMETER_K, "k", ks[i], &k, report));
        TRY(add_wavenumber(&made->curve, creal(k), report));
    }
    temporal_scan scan;
    TRY(vscl_scan(request, &scan, report));
    return vscl_scan_release(&scan, describe(&scan, made, report));
}

lnse_status lnse_find_growth(const lnse_solver *solver, const lnse_finder *finder, size_t count,
                             const double ks[], double m, lnse_growth **growth, lnse_report *report)
{
    REQUIRE(growth);
    if (count > 0) {
        REQUIRE(ks);
    }
    TRY(vscl_check_count(count, report));
    scan_request request;
    TRY(vscl_scan_request(solver, finder, true, m, &request, report));
    request.progress.to = 0.8;
    request.wants_curve = true;
    lnse_growth *made = vscl_allocate(1, sizeof *made, report);
    REQUIRE_MEMORY(made);
    made->units = solver->duct.units;
    const lnse_status status = compute(&request, count, ks, made, report);
    if (status < 0) {
        lnse_growth_destroy(made);
        return status;
    }
    *growth = made;
    return status;
}

void lnse_growth_destroy(lnse_growth *growth)
{
    if (growth != NULL) {
        free(growth->curve.at);
        free(growth->bands.at);
        free(growth);
    }
}

static void give_interval(const lnse_growth *growth, double low, double high, double interval[2])
{
    if (interval != NULL) {
        interval[0] = low * growth->units.scale[LNSE_QUANTITY_WAVENUMBER];
        interval[1] = high * growth->units.scale[LNSE_QUANTITY_WAVENUMBER];
    }
}

lnse_status lnse_growth_verdict(const lnse_growth *growth, lnse_verdict *verdict, double range[2],
                                lnse_report *report)
{
    REQUIRE(growth);
    GIVE(verdict, growth->verdict);
    give_interval(growth, growth->range[0], growth->range[1], range);
    return LNSE_OK;
}

size_t lnse_growth_count(const lnse_growth *growth)
{
    return growth == NULL ? 0 : growth->curve.count;
}

static lnse_status give_point(const lnse_growth *growth, const path_point *point, double *k,
                              lnse_complex *omega, double *rate, double *error)
{
    GIVE(k, creal(point->w.k) * growth->units.scale[LNSE_QUANTITY_WAVENUMBER]);
    GIVE(error, point->error);
    vscl_wave_out(&growth->units, point->w, omega, NULL, rate);
    return LNSE_OK;
}

lnse_status lnse_growth_point(const lnse_growth *growth, size_t index, double *k,
                              lnse_complex *omega, double *rate, double *error, lnse_report *report)
{
    REQUIRE(growth);
    TRY(vscl_check_index("index", index, growth->curve.count, report));
    return give_point(growth, &growth->curve.at[index], k, omega, rate, error);
}

lnse_status lnse_growth_maximum(const lnse_growth *growth, double *k, lnse_complex *omega,
                                double *rate, double *error, lnse_report *report)
{
    REQUIRE(growth);
    if (!growth->has_maximum) {
        return FAIL(report, LNSE_ERROR_SINGULAR, "the growth rate has no maximum: %s",
                    growth->verdict == LNSE_VERDICT_ILL_POSED
                        ? "it has no bound, so the problem is ill-posed"
                        : "no wave grows, and the curve has no peak");
    }
    return give_point(growth, &growth->maximum, k, omega, rate, error);
}

size_t lnse_growth_band_count(const lnse_growth *growth)
{
    return growth == NULL ? 0 : growth->bands.count;
}

lnse_status lnse_growth_band(const lnse_growth *growth, size_t index, double band[2],
                             lnse_report *report)
{
    REQUIRE(growth);
    REQUIRE(band);
    TRY(vscl_check_index("index", index, growth->bands.count, report));
    const lnse_complex edges = growth->bands.at[index].value;
    give_interval(growth, creal(edges), cimag(edges), band);
    return LNSE_OK;
}

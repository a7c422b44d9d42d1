#include "search/search.h"

#include "base/check.h"
#include "base/memory.h"
#include "search/default_region.h"
#include "search/hidden.h"
#include "search/sharpen.h"

/* With no box nobody has asked for a convected mode in particular. Rounding hides the weaker ones,
 * and the edge of the excluded region is only an estimate of where it starts to. */
static bool may_leave_out(const region_search *search, lnse_complex z)
{
    return search->request->box == NULL && vscl_region_kind(search, z) == LNSE_KIND_CONVECTED;
}

/* The piece that is left out for such a mode reaches this many of its errors. */
static const double PIECE_ERRORS = 3.0;

static lnse_status collect_root(region_search *search, zero_point point, search_result *result,
                                lnse_report *report)
{
    const mode_root root = vscl_plane_root(search->request->plane, search->request->w, point);
    if (root.error > search->tolerance && may_leave_out(search, point.z)) {
        const polygon piece = vscl_polygon_of_box(box_around(point.z, PIECE_ERRORS * point.error));
        return vscl_polygons_add(&search->excluded, &piece, 4, report);
    }
    result->roots[result->count++] = root;
    result->tally.found += (size_t)point.order;
    return LNSE_OK;
}

/* Whether a piece that could not be counted may hide a mode that is owed, by the kinds at its
 * corners and half way between any two. */
static bool matters(const region_search *search, const polygon *piece)
{
    for (size_t i = 0; i < piece->count; i++) {
        for (size_t j = 0; j <= i; j++) {
            const lnse_complex z = 0.5 * (piece->corners[i] + piece->corners[j]);
            if (vscl_region_wants(search, z) && !may_leave_out(search, z)) {
                return true;
            }
        }
    }
    return zeros_exhausted(&search->zeros);
}

static lnse_status collect_roots(region_search *search, search_result *result, lnse_report *report)
{
    const zero_search *zeros = &search->zeros;
    const root_plane plane = search->request->plane;
    result->roots = vscl_allocate(zeros->count, sizeof *result->roots, report);
    REQUIRE_MEMORY(result->roots);
    for (size_t i = 0; i < zeros->count; i++) {
        const zero_point point = zeros->points[i];
        if (!vscl_region_holds(search, result->tally.region, point)) {
            continue;
        }
        if (point.order > 0 && vscl_region_wants(search, point.z)) {
            TRY(collect_root(search, point, result, report));
        } else if (point.order < 0 && has_callback(search->solver)) {
            const lnse_complex pole = vscl_plane_out(search->solver, plane, point.z);
            vscl_warn(report, LNSE_WARNING_POLES,
                      "the dispersion relation has a pole at %s = %g%+gi; the count allows for it",
                      plane_name(plane), creal(pole), cimag(pole));
        }
    }
    result->tally.evaluations = zeros->evaluations;
    return LNSE_OK;
}

static lnse_status add_pieces(const polygon_list *shapes, complex_box region, polygon_list *pieces,
                              lnse_report *report)
{
    const polygon whole = vscl_polygon_of_box(region);
    for (size_t i = 0; i < shapes->count; i++) {
        const polygon piece = vscl_polygon_overlap(&whole, &shapes->items[i]);
        TRY(vscl_polygons_add(pieces, &piece, 4, report));
    }
    return LNSE_OK;
}

static void warn_of_excluded(const region_search *search, const polygon *piece, lnse_report *report)
{
    const root_plane plane = search->request->plane;
    const complex_box bounds = vscl_polygon_bounds(piece);
    const lnse_complex low =
        vscl_plane_out(search->solver, plane, CMPLX(bounds.re_min, bounds.im_min));
    const lnse_complex high =
        vscl_plane_out(search->solver, plane, CMPLX(bounds.re_max, bounds.im_max));
    const bool is_viscous = has_viscous_waves(search->solver);
    vscl_warn(report, is_viscous ? LNSE_WARNING_CONVECTED_WAVES : LNSE_WARNING_BRANCH_CUT,
              "the search went around %s; the first piece left out lies within %s = %g:%g:%g:%g",
              is_viscous ? "the convected waves" : "a branch cut", plane_name(plane), creal(low),
              creal(high), fmin(cimag(low), cimag(high)), fmax(cimag(low), cimag(high)));
}

static lnse_status judge(const region_search *search, const search_result *result, bool has_gaps,
                         lnse_report *report)
{
    if (has_gaps && zeros_exhausted(&search->zeros)) {
        return FAIL(report, LNSE_INCOMPLETE,
                    "the budget of %zu evaluations ran out with %zu modes found and %zu counted so "
                    "far; raise it, or search a smaller region",
                    search->zeros.budget, result->tally.found, result->tally.counted);
    }
    if (has_gaps || result->tally.counted != result->tally.found) {
        return FAIL(report, LNSE_INCOMPLETE,
                    "%zu modes were found and %zu counted, but in part of the region the "
                    "dispersion relation is not analytic or cannot be computed; that part is "
                    "listed as left out",
                    result->tally.found, result->tally.counted);
    }
    double worst = 0.0;
    for (size_t i = 0; i < result->count; i++) {
        worst = fmax(worst, result->roots[i].error);
    }
    return vscl_check_accuracy("a mode", worst, search->tolerance, report);
}

static lnse_status run(region_search *search, search_result *result, lnse_report *report)
{
    polygon_list *left_out = &result->left_out;
    if (search->request->box != NULL) {
        result->tally.region = *search->request->box;
        TRY(vscl_region_search(search, result->tally.region, NULL, report));
    } else {
        TRY(vscl_search_default_region(search, &result->tally.region, report));
    }
    TRY(vscl_region_sharpen(search, result->tally.region, report));
    if (chooses_wavenumbers(search->request)) {
        TRY(vscl_region_warn_of_hidden(search, result->tally.region, report));
    }
    TRY(collect_roots(search, result, report));
    TRY(add_pieces(&search->excluded, result->tally.region, left_out, report));
    /* Only a box asks for the waves that every search leaves out. */
    if (search->request->box != NULL) {
        if (left_out->count > 0) {
            warn_of_excluded(search, &left_out->items[0], report);
        }
        vscl_region_warn_of_uncoupled(search, result->tally.region, report);
    }
    TRY(add_pieces(&search->skipped, result->tally.region, left_out, report));
    const size_t planned = left_out->count;
    TRY(add_pieces(&search->zeros.uncounted, result->tally.region, left_out, report));
    TRY(vscl_solver_progress(search->solver, search->request->progress.to, report));
    bool has_gaps = false;
    for (size_t i = planned; i < left_out->count && !has_gaps; i++) {
        has_gaps = matters(search, &left_out->items[i]);
    }
    const bool excused = left_out->count > planned && !has_gaps;
    result->tally.counted = result->tally.found + (excused ? 0 : search->zeros.missing);
    return judge(search, result, has_gaps, report);
}

lnse_status vscl_search(const lnse_solver *solver, const search_request *request,
                        search_result *result, lnse_report *report)
{
    region_search search;
    search_result found = {0};

    vscl_region_start(&search, solver, request);
    const lnse_status status = run(&search, &found, report);
    vscl_region_release(&search);

    if (status < 0) {
        vscl_search_release(&found);
    } else {
        *result = found;
    }
    return status;
}

void vscl_search_release(search_result *result)
{
    free(result->roots);
    free(result->left_out.items);
}

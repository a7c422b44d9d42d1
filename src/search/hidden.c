/* An excluded region cannot be counted. But the Ingard-Myers condition has none, and its D is
 * cheap, so its modes show where one may hold something besides convected waves. */
#include "search/hidden.h"

#include "dispersion/root.h"
#include "search/kind.h"
#include "search/region_search.h"

/* The cut-off modes on the side of the flow, which is where the convected waves are. */
static size_t count_cut_off(const region_search *search, complex_box region)
{
    const double mach = search->solver->duct.section.mach;
    const double speed = search->speed;
    const double centre = -speed * cimag(search->request->w.omega) / (1.0 - speed * speed);
    size_t count = 0;
    for (size_t i = 0; i < search->zeros.count; i++) {
        const zero_point point = search->zeros.points[i];
        if (point.order > 0 && copysign(1.0, mach) * (cimag(point.z) - centre) < 0.0 &&
            vscl_region_holds(search, region, point) &&
            vscl_region_kind(search, point.z) == LNSE_KIND_CUT_OFF) {
            count += (size_t)point.order;
        }
    }
    return count;
}

/* A boundary layer is taken to move a mode by less than this share of |k|. */
static const double ESTIMATE_RANGE = 0.5;

/* The root need only show on which side of an edge it lies. */
static const double ROUGH_TOLERANCE = 1e-5;

/* Holds the estimates of whatever is excluded, up to the attenuation at which the further cut-off
 * modes are skipped. Its sides are reversed if that is nothing. */
static complex_box box_of_estimates(const region_search *search, complex_box region)
{
    double attenuation = 0.0;
    for (size_t i = 0; i < search->skipped.count; i++) {
        const complex_box strip = vscl_polygon_bounds(&search->skipped.items[i]);
        attenuation = fmax(attenuation, fmin(fabs(strip.im_min), fabs(strip.im_max)));
    }
    const complex_box band = {region.re_min, region.re_max, -attenuation, attenuation};
    const polygon shape = vscl_polygon_of_box(band);
    complex_box box = {INFINITY, -INFINITY, INFINITY, -INFINITY};
    for (size_t i = 0; i < search->excluded.count; i++) {
        const polygon piece = vscl_polygon_overlap(&shape, &search->excluded.items[i]);
        for (size_t j = 0; j < piece.count; j++) {
            box = box_with(box, piece.corners[j]);
        }
    }
    return box_overlap(band, box_widened(box, ESTIMATE_RANGE * attenuation));
}

/* The nearest zero that is neither excluded nor a convected mode; infinite if there is none. */
static lnse_complex nearest_zero(const region_search *search, lnse_complex k)
{
    lnse_complex nearest = INFINITY;
    for (size_t i = 0; i < search->zeros.count; i++) {
        const zero_point point = search->zeros.points[i];
        if (point.order > 0 && cabs(point.z - k) < cabs(nearest - k) &&
            !vscl_polygons_hold(&search->excluded, point.z) &&
            vscl_region_kind(search, point.z) != LNSE_KIND_CONVECTED) {
            nearest = point.z;
        }
    }
    return nearest;
}

/* An estimate and a mode are a pair if each is the nearest to the other. */
static bool is_paired(const region_search *search, const region_search *estimates, lnse_complex k)
{
    const lnse_complex mode = nearest_zero(search, k);
    return cabs(mode - k) < ESTIMATE_RANGE * cabs(k) && nearest_zero(estimates, mode) == k;
}

/* The instability of the vortex sheet says little of a layer's, so an estimate that grows counts
 * only if it is itself excluded. */
static bool may_be_excluded(const region_search *search, lnse_complex k)
{
    const polygon around = vscl_polygon_of_box(box_around(k, ESTIMATE_RANGE * cabs(k)));
    const bool decays = search->solver->duct.section.mach * cimag(k) < 0.0;
    bool meets = vscl_polygons_hold(&search->excluded, k);
    for (size_t i = 0; i < search->excluded.count && decays && !meets; i++) {
        meets = vscl_polygon_overlap(&around, &search->excluded.items[i]).count > 0;
    }
    return meets;
}

/* Warns of an estimate, unless its mode proves to lie outside the excluded regions. */
static lnse_status check_estimate(region_search *search, wave w, bool *is_hidden,
                                  lnse_report *report)
{
    dispersion d = search->function.d;
    d.tolerance = ROUGH_TOLERANCE;
    d.unconfirmed = true;
    mode_root root;
    TRY(vscl_root_iterate(&d, PLANE_K, w, ESTIMATE_RANGE * cabs(w.k), &root,
                          &search->zeros.evaluations, report));
    const bool is_found = root.multiplicity != 0;
    /* Beside a cut D is accurate, so a root that is not found is on another sheet. */
    const bool is_viscous = has_viscous_waves(search->solver);
    *is_hidden = is_found ? vscl_polygons_hold(&search->excluded, root.w.k) : is_viscous;
    if (*is_hidden) {
        const lnse_complex k = vscl_plane_out(search->solver, PLANE_K, is_found ? root.w.k : w.k);
        vscl_warn(report, LNSE_WARNING_LEFT_OUT,
                  "a mode near k = %g%+gi %s missing, as the search goes around %s there; try it "
                  "as a guess",
                  creal(k), cimag(k), is_found ? "is" : "may be",
                  is_viscous ? "the convected waves" : "a branch cut");
    }
    return LNSE_OK;
}

static lnse_status check_estimates(region_search *search, const region_search *estimates,
                                   complex_box box, lnse_report *report)
{
    bool is_hidden = false;
    for (size_t i = 0; i < estimates->zeros.count && !is_hidden; i++) {
        const zero_point point = estimates->zeros.points[i];
        const wave w = plane_wave(PLANE_K, search->request->w, point.z);
        if (point.order > 0 && vscl_region_holds(estimates, box, point) &&
            may_be_excluded(search, point.z) && !is_paired(search, estimates, point.z) &&
            wants_kind(search->request, vscl_inviscid_kind(search->solver, search->speed, w))) {
            TRY(check_estimate(search, w, &is_hidden, report));
        }
    }
    return LNSE_OK;
}

static lnse_status search_under_myers(region_search *search, complex_box box, lnse_report *report)
{
    const search_request *given = search->request;
    const search_request request = {.plane = PLANE_K,
                                    .w = given->w,
                                    .box = &box,
                                    .budget = given->budget,
                                    .tolerance = LOOSEST_ROOT,
                                    .progress = {given->progress.to, given->progress.to}};
    /* The warnings of that model are not about the caller's. */
    SCRATCH_REPORT(aside);
    lnse_solver *myers = NULL;
    const lnse_solver *solver = search->solver;
    lnse_status status =
        vscl_solver_create_like(solver, &solver->duct, LNSE_MODEL_MYERS, &myers, &aside);
    if (status < 0) {
        return FAIL(report, status, "%s", aside.message);
    }
    region_search estimates;
    vscl_region_start(&estimates, myers, &request);
    status = vscl_region_search(&estimates, box, NULL, &aside);
    status = status >= 0 || is_setback(status) ? check_estimates(search, &estimates, box, report)
                                               : FAIL(report, status, "%s", aside.message);
    vscl_region_release(&estimates);
    lnse_solver_destroy(myers);
    return status;
}

lnse_status vscl_region_warn_of_hidden(region_search *search, complex_box region,
                                       lnse_report *report)
{
    const search_request *request = search->request;
    const complex_box box = box_of_estimates(search, region);
    if (!(box.re_min < box.re_max && box.im_min < box.im_max) || zeros_exhausted(&search->zeros)) {
        return LNSE_OK;
    }
    const size_t count = count_cut_off(search, region);
    if (has_viscous_waves(search->solver) && wants_kind(request, LNSE_KIND_CUT_OFF) &&
        count < request->cut_off_count) {
        vscl_warn(report, LNSE_WARNING_LEFT_OUT,
                  "only %zu of %zu cut-off modes that go with the flow were found, as the rest "
                  "lie among the convected waves, which a search leaves out; an inviscid model "
                  "gives guesses",
                  count, request->cut_off_count);
        return LNSE_OK;
    }
    return search_under_myers(search, box, report);
}

#include "search/cells.h"

#include "base/memory.h"
#include "search/kind.h"

/* How near a callback's pole a zero still shows, over the radius of the region. */
static const double CALLBACK_RESOLUTION = 1e-8;

/* A zero and a pole of the layer that are closer than this, relative to the point where
 * omega = M k, hardly couple to the wall; to tell closer ones apart D would have to be far finer.
 */
static const double LEAST_COUPLING = 1e-3;

/* Viscous waves that cross the duct reach this far from omega = M k towards the sound,
 * relatively: as far as the widest opening of a wedge. */
static const double POLE_REACH = 0.25;

/* The poles of a viscous layer are shear waves, which are damped and slower than the flow, and
 * viscous waves that cross the duct, which are next to omega = M k. */
bool vscl_meets_shear_waves(const region_search *search, complex_box box)
{
    const search_request *request = search->request;
    const double mach = search->solver->duct.section.mach;
    const lnse_complex scale = request->plane == PLANE_K ? request->w.omega : mach * request->w.k;
    const polygon corners = vscl_polygon_of_box(box);
    bool slow = false;
    bool damped = false;
    for (size_t i = 0; i < corners.count; i++) {
        const wave w = plane_wave(request->plane, request->w, corners.corners[i]);
        const lnse_complex doppler = w.omega - mach * w.k;
        slow = slow || creal(doppler) * copysign(1.0, creal(scale)) <= POLE_REACH * cabs(scale);
        damped = damped || cimag(doppler) > 0.0 || cimag(w.omega) > 0.0;
    }
    return has_viscous_waves(search->solver) && slow && damped;
}

bool vscl_is_unconfirmed(const region_search *search, lnse_complex k)
{
    const lnse_complex omega = search->request->w.omega;
    const lnse_complex doppler = omega - search->solver->duct.section.mach * k;
    return chooses_wavenumbers(search->request) && has_viscous_waves(search->solver) &&
           (search->solver->duct.section.mach == 0.0 ||
            creal(doppler) * copysign(1.0, creal(omega)) <= POLE_REACH * cabs(omega));
}

double vscl_least_coupling(const region_search *search)
{
    const wave w = search->request->w;
    const double mach = fabs(search->solver->duct.section.mach);
    if (mach == 0.0) {
        return 0.0;
    }
    return LEAST_COUPLING *
           (search->request->plane == PLANE_K ? cabs(w.omega) / mach : mach * cabs(w.k));
}

/* Each stage is ten times finer than what it must show. Finer than the finest, the contours
 * would need D beyond its accuracy; the coarsest costs no more than a plain count. */
static const double SAFETY = 0.1, FINEST_RESOLUTION = 1e-7, COARSEST_RESOLUTION = 1e-4;

static double resolution_for(const region_search *search, complex_box box)
{
    if (has_callback(search->solver)) {
        return CALLBACK_RESOLUTION;
    }
    const double needed = SAFETY * vscl_least_coupling(search) / box_radius(box);
    return vscl_meets_shear_waves(search, box)
               ? fmin(fmax(needed, FINEST_RESOLUTION), COARSEST_RESOLUTION)
               : 0.0;
}

/* Without poles a contour needs little but the phase of D; this leaves room for cancellation. */
static const double WINDING_TOLERANCE = 1e-5;

/* The box, less what is skipped, excluded or in one of the two holes, which may be NULL. */
static lnse_status cut_cells(const region_search *search, complex_box box,
                             const complex_box *holes[2], polygon_list *cells, lnse_report *report)
{
    const polygon whole = vscl_polygon_of_box(box);
    TRY(vscl_polygons_add(cells, &whole, 4, report));
    for (size_t i = 0; i < 2; i++) {
        if (holes[i] != NULL) {
            const polygon hole = vscl_polygon_of_box(*holes[i]);
            TRY(vscl_polygons_subtract(cells, &hole, report));
        }
    }
    for (size_t i = 0; i < search->skipped.count; i++) {
        TRY(vscl_polygons_subtract(cells, &search->skipped.items[i], report));
    }
    for (size_t i = 0; i < search->excluded.count; i++) {
        TRY(vscl_polygons_subtract(cells, &search->excluded.items[i], report));
    }
    return LNSE_OK;
}

static lnse_status sweep_box(region_search *search, complex_box box, lnse_report *report)
{
    polygon_list cells = {0};
    lnse_status status = cut_cells(search, box, (const complex_box *[2]){NULL}, &cells, report);
    for (size_t i = 0; i < cells.count && status >= 0; i++) {
        const double resolution = resolution_for(search, vscl_polygon_bounds(&cells.items[i]));
        search->zeros.resolution = resolution;
        search->function.rough_tolerance =
            resolution > 0.0 ? SAFETY * resolution : WINDING_TOLERANCE;
        search->zeros.fraction = (double)i / (double)cells.count;
        status =
            vscl_zeros_sweep(&search->zeros, &cells.items[i], 1.0 / (double)cells.count, report);
    }
    free(cells.items);
    return status;
}

/* A part of the region whose cells are counted together. */
typedef struct {
    complex_box box;
    const complex_box *hole;
    double gap; /* between a zero and a pole, that must show; 0 where there are no poles */
    double share;
} search_part;

/* The kinds change slowly around omega/M, so a coarse grid shows which a box there can hold. */
static bool may_hold_wanted(const region_search *search, complex_box box)
{
    enum { STEPS = 4 };
    const search_request *request = search->request;
    bool found = !wants_only_sound(request);
    for (int i = 0; i <= STEPS && !found; i++) {
        for (int j = 0; j <= STEPS && !found; j++) {
            const lnse_complex k = CMPLX(box.re_min + (box.re_max - box.re_min) * i / STEPS,
                                         box.im_min + (box.im_max - box.im_min) * j / STEPS);
            const wave w = plane_wave(PLANE_K, request->w, k);
            found = vscl_inviscid_kind(search->solver, search->speed, w) != LNSE_KIND_SURFACE;
        }
    }
    return found;
}

/* Unconfirmed values are taken again if they are noisy, so their tolerance need not allow for
 * cancellation. It is this share of the resolution, and at most the second. */
static const double PART_SHARE = 0.2, PART_TOLERANCE = 1e-4;

static lnse_status sweep_part(region_search *search, search_part part, const complex_box *done,
                              lnse_report *report)
{
    if (!(part.box.re_min < part.box.re_max && part.box.im_min < part.box.im_max)) {
        return LNSE_OK;
    }
    const double needed = fmax(part.gap / box_radius(part.box), FINEST_RESOLUTION);
    const double resolution = has_callback(search->solver) ? CALLBACK_RESOLUTION
                              : part.gap > 0.0             ? needed
                                                           : 0.0;
    search->zeros.resolution = resolution;
    search->function.rough_tolerance =
        resolution > 0.0 ? fmin(PART_SHARE * resolution, PART_TOLERANCE) : PART_TOLERANCE;
    search->function.d.unconfirmed = part.gap > 0.0;
    polygon_list cells = {0};
    lnse_status status =
        cut_cells(search, part.box, (const complex_box *[2]){done, part.hole}, &cells, report);
    if (status >= 0) {
        status =
            vscl_zeros_sweep_union(&search->zeros, cells.count, cells.items, part.share, report);
    }
    search->function.d.unconfirmed = false;
    free(cells.items);
    return status;
}

/* The shear waves are counted in nested boxes round omega/M, each to GAP_SHARE of the least
 * coupling, scaled up to the size of the one inside it. The first reaches FIRST_RING times omega/M
 * from there, which holds most of them, and is lower than it is wide, so as to hold no cut-off
 * sound. The last takes in the rest of the region, rather than leave a thin rim. */
static const double GAP_SHARE = 0.5, FIRST_RING = 0.9, RING_HEIGHT = 0.75, RING_RATIO = 8.0,
                    LAST_RING = 3.0;

static lnse_status sweep_rings(region_search *search, complex_box slow, lnse_complex apex,
                               const complex_box *done, lnse_report *report)
{
    complex_box inner;
    double reach = FIRST_RING * cabs(apex);
    double gap = GAP_SHARE * vscl_least_coupling(search);
    bool is_last = false;
    for (int ring = 0; !is_last; ring++) {
        const complex_box own = {creal(apex) - reach, creal(apex) + reach,
                                 cimag(apex) - RING_HEIGHT * reach,
                                 cimag(apex) + RING_HEIGHT * reach};
        is_last = ring > 0 && LAST_RING * reach >= box_reach(slow);
        const search_part part = {is_last ? slow : box_overlap(own, slow), ring > 0 ? &inner : NULL,
                                  gap, (is_last ? 1.0 : 0.5) * (1.0 - search->zeros.fraction)};
        if (ring > 0 || may_hold_wanted(search, part.box)) {
            TRY(sweep_part(search, part, done, report));
        }
        inner = own;
        gap = GAP_SHARE * vscl_least_coupling(search) * fmax(1.0, RING_HEIGHT * reach / cabs(apex));
        reach *= RING_RATIO;
    }
    return LNSE_OK;
}

/* Waves that are faster than the flow have no poles among them, and are counted apart. */
static lnse_status sweep_parts(region_search *search, complex_box box, const complex_box *done,
                               lnse_report *report)
{
    const double mach = search->solver->duct.section.mach;
    if (!has_viscous_waves(search->solver) || mach == 0.0) {
        const double gap = resolution_for(search, box) * box_radius(box);
        return sweep_part(search, (search_part){box, NULL, gap, 1.0}, done, report);
    }
    const lnse_complex apex = search->request->w.omega / mach;
    const double sense = copysign(1.0, creal(apex));
    const double divide = creal(apex) - sense * POLE_REACH * cabs(apex);
    complex_box fast = box;
    complex_box slow = box;
    *(sense > 0.0 ? &fast.re_max : &fast.re_min) = fmax(fmin(divide, box.re_max), box.re_min);
    *(sense > 0.0 ? &slow.re_min : &slow.re_max) = fmax(fmin(divide, box.re_max), box.re_min);
    TRY(sweep_part(search, (search_part){fast, NULL, 0.0, 0.5}, done, report));
    return sweep_rings(search, slow, apex, done, report);
}

/* Beside a long row of modes D is smooth, and dividing out the first few would spoil that. So the
 * cut-off modes that are known are set aside meanwhile. */
static lnse_status sweep_beside(region_search *search, complex_box box, const complex_box *done,
                                lnse_report *report)
{
    zero_search *zeros = &search->zeros;
    zero_point *aside = vscl_allocate(zeros->count, sizeof *aside, report);
    REQUIRE_MEMORY(aside);
    size_t count = 0;
    size_t kept = 0;
    for (size_t i = 0; i < zeros->count; i++) {
        const zero_point point = zeros->points[i];
        const wave w = plane_wave(PLANE_K, search->request->w, point.z);
        const bool in_row =
            vscl_polygons_hold(&search->skipped, point.z) ||
            (box_holds(*done, point.z) && !vscl_is_unconfirmed(search, point.z) &&
             vscl_inviscid_kind(search->solver, search->speed, w) == LNSE_KIND_CUT_OFF);
        *(in_row && point.order > 0 ? &aside[count++] : &zeros->points[kept++]) = point;
    }
    zeros->count = kept;
    lnse_status status = sweep_parts(search, box, done, report);
    if (status >= 0) {
        status = vscl_zeros_restore(zeros, count, aside, report);
    }
    free(aside);
    return status;
}

lnse_status vscl_count_cells(region_search *search, complex_box box, const complex_box *done,
                             lnse_report *report)
{
    if (!chooses_wavenumbers(search->request)) {
        return sweep_box(search, box, report);
    }
    return (search->skipped.count > 0 ? sweep_beside : sweep_parts)(search, box, done, report);
}

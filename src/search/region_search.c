/* Guesses first, then the argument principle on what is left of the box after the excluded regions
 * are cut out of it. docs/architecture.md gives the stages. */
#include "search/region_search.h"

#include "numerics/roots/zeros_cluster.h"
#include "search/cells.h"
#include "search/excluded.h"
#include "search/guesses.h"
#include "search/kind.h"

#include <stdlib.h>

/* Fifty evaluations for each of the most modes that a region may hold. */
enum { DEFAULT_BUDGET = 1000000 };

static lnse_status tell_progress(double fraction, void *context, lnse_report *report)
{
    region_search *search = context;
    const search_request *request = search->request;
    const double own = share_at(search->share, fraction);
    search->progress = fmin(fmax(search->progress, own), 1.0);
    return vscl_solver_progress(search->solver, share_at(request->progress, search->progress),
                                report);
}

void vscl_region_start(region_search *search, const lnse_solver *solver,
                       const search_request *request)
{
    *search = (region_search){
        .solver = solver,
        .request = request,
        .tolerance = request->tolerance > 0.0 ? request->tolerance : solver->settings.tolerance,
        .function = {.plane = request->plane, .w = request->w, .excluded = &search->excluded},
        .speed = vscl_carrying_speed(solver),
        .share = {0.0, 1.0}};
    search->zeros = (zero_search){
        .f = vscl_plane_meromorphic(&search->function, fmin(search->tolerance, LOOSEST_ROOT)),
        .budget = request->budget > 0 ? request->budget : DEFAULT_BUDGET,
        .threads = solver->settings.threads,
        .progress = tell_progress,
        .progress_context = search};
}

void vscl_region_release(region_search *search)
{
    vscl_zeros_release(&search->zeros);
    free(search->excluded.items);
    free(search->skipped.items);
}

static void prepare_function(region_search *search, complex_box box)
{
    const wave largest = plane_wave(search->request->plane, search->request->w, box_reach(box));
    plane_function *function = &search->function;
    function->d = vscl_dispersion(search->solver, modulus(largest.omega), modulus(largest.k));
    function->unconfirmed_contours = chooses_wavenumbers(search->request);
    function->d.tolerance = fmax(SHARE_OF_D * search->zeros.f.tolerance, TIGHTEST_D);
}

static size_t removable_points(const region_search *search, zero_point removable[2])
{
    const double mach = search->solver->duct.section.mach;
    const wave w = search->request->w;
    const bool in_k = search->request->plane == PLANE_K;
    size_t count = 0;
    if (mach != 0.0 && (in_k || w.k != 0.0)) {
        const lnse_complex convected = in_k ? w.omega / mach : mach * w.k;
        removable[count++] = (zero_point){convected, 0, REMOVABLE_RADIUS * modulus(convected)};
    }
    if (!in_k) {
        const double scale = count > 0 ? fmin(modulus(removable[0].z), 1.0) : 1.0;
        removable[count++] = (zero_point){0.0, 0, REMOVABLE_RADIUS * scale};
    }
    return count;
}

/* A singular point this far outside the box, in its radii, can still disturb the contour. The
 * first circle round one is three times its error, and so is made to fit REMOVABLE_RADIUS. */
static const double SINGULAR_REACH = 0.3, FIRST_CIRCLE = 0.3;

/* Where they are not excluded, D has at worst a pole or a false zero at these points. */
static lnse_status mark_removable_points(region_search *search, complex_box box,
                                         lnse_report *report)
{
    const search_request *request = search->request;
    zero_search *zeros = &search->zeros;
    zero_point removable[2];
    const size_t count = removable_points(search, removable);
    zeros->singular_count = 0;
    for (size_t i = 0; i < count; i++) {
        zero_point point = removable[i];
        double radius = 0.0;
        if (!box_holds(box_widened(box, SINGULAR_REACH * box_radius(box)), point.z)) {
            continue;
        }
        if (vscl_is_excluded(search->solver, request->plane,
                             plane_wave(request->plane, request->w, point.z))) {
            zeros->singular[zeros->singular_count++] = point.z;
        } else {
            point.error *= FIRST_CIRCLE;
            TRY(vscl_zeros_cluster(&zeros->f, &point, &radius, &zeros->evaluations, report));
            TRY(vscl_zeros_add(zeros, point, report));
        }
    }
    return LNSE_OK;
}

/* A seed is near its root or is of no use, since the count finds the root anyway. */
static const double SEED_STRIDES = 3.0;
enum { SEED_STEPS = 15 };

static lnse_status try_seeds(region_search *search, lnse_report *report)
{
    const search_request *request = search->request;
    for (size_t i = 0; i < request->seed_count; i++) {
        const double stride = vscl_plane_stride(
            request->plane, plane_wave(request->plane, request->w, request->seeds[i]));
        const polish_request seed = {.guess = request->seeds[i],
                                     .stride = stride,
                                     .range = SEED_STRIDES * stride,
                                     .most_steps = SEED_STEPS};
        TRY(vscl_zeros_try(&search->zeros, seed, report));
    }
    return LNSE_OK;
}

/* The margin round a box, by its side and its distance from 0: enough to keep the contour clear
 * of the error of a root that lies on an edge. */
static const double PADDING_BY_REACH = 1e-7, PADDING_BY_SIDE = 1e-4;

/* Unequal margins take the edges, and the lines that halve the box, off any round number. */
static complex_box padded(complex_box box)
{
    const double least = PADDING_BY_REACH * box_reach(box);
    const double across = least + PADDING_BY_SIDE * (box.re_max - box.re_min);
    const double up = least + PADDING_BY_SIDE * (box.im_max - box.im_min);
    return (complex_box){box.re_min - 0.618 * across, box.re_max + 2.718 * across,
                         box.im_min - 3.142 * up, box.im_max + 0.577 * up};
}

lnse_status vscl_region_search(region_search *search, complex_box box, const complex_box *done,
                               lnse_report *report)
{
    const search_request *request = search->request;
    const complex_box outer = padded(box);
    prepare_function(search, outer);
    search->zeros.fraction = 0.0;
    search->excluded.count = 0;
    TRY(vscl_excluded_regions(search->solver, request->plane, request->w, outer, &search->excluded,
                              report));
    TRY(mark_removable_points(search, outer, report));
    if (done == NULL) {
        TRY(vscl_guess_acoustic_modes(&search->function, box, &search->zeros, report));
        TRY(try_seeds(search, report));
    }
    return vscl_count_cells(search, outer, done, report);
}

/* Some waves of vorticity and entropy are so nearly free of the wall that each all but cancels a
 * pole of D, or cancels it exactly. No count can be sure of them, so none is returned. */
static bool is_uncoupled(const region_search *search, zero_point point)
{
    const zero_search *zeros = &search->zeros;
    if (point.order < 0 || has_callback(search->solver) || !has_viscous_waves(search->solver) ||
        !vscl_meets_shear_waves(search, box_around(point.z, 0.0))) {
        return false;
    }
    /* A simple pole accounts for one zero. An expansion's are multiple, and have several. */
    const bool is_simple = traits_of(search->solver->model).shear != SHEAR_EXPANDED;
    for (size_t i = 0; i < zeros->count; i++) {
        const zero_point pole = zeros->points[i];
        const double gap = modulus(pole.z - point.z);
        bool nearest = pole.order < 0 && gap < vscl_least_coupling(search);
        for (size_t j = 0; j < zeros->count && nearest && is_simple; j++) {
            nearest = zeros->points[j].order < 0 || modulus(pole.z - zeros->points[j].z) >= gap;
        }
        if (nearest) {
            return true;
        }
    }
    return false;
}

static bool lies_in(const region_search *search, complex_box box, zero_point point)
{
    zero_point removable[2];
    const size_t count = removable_points(search, removable);
    for (size_t i = 0; i < count; i++) {
        if (abs_sum(point.z - removable[i].z) <= removable[i].error + point.error) {
            return false;
        }
    }
    return box_holds(box_widened(box, point.error), point.z) &&
           !vscl_polygons_hold(&search->excluded, point.z);
}

bool vscl_region_holds(const region_search *search, complex_box box, zero_point point)
{
    return lies_in(search, box, point) && !is_uncoupled(search, point);
}

lnse_kind vscl_region_kind(const region_search *search, lnse_complex z)
{
    const search_request *request = search->request;
    return vscl_kind_of(search->solver, request->plane, search->speed,
                        plane_wave(request->plane, request->w, z));
}

bool vscl_region_wants(const region_search *search, lnse_complex z)
{
    const search_request *request = search->request;
    return request->unwanted_kinds == 0 || wants_kind(request, vscl_region_kind(search, z));
}

void vscl_region_warn_of_uncoupled(const region_search *search, complex_box box,
                                   lnse_report *report)
{
    const root_plane plane = search->request->plane;
    for (size_t i = 0; i < search->zeros.count; i++) {
        const zero_point point = search->zeros.points[i];
        if (lies_in(search, box, point) && is_uncoupled(search, point) &&
            vscl_region_wants(search, point.z)) {
            const lnse_complex z = vscl_plane_out(search->solver, plane, point.z);
            vscl_warn(report, LNSE_WARNING_LEFT_OUT,
                      "damped shear waves that hardly couple to the wall are left out, such as the "
                      "one at %s = %g%+gi",
                      plane_name(plane), creal(z), cimag(z));
        }
    }
}

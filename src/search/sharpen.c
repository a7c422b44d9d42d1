#include "search/sharpen.h"

#include "search/kind.h"

/* Each wall's own root is within the twins' error, which is far below this share of its modulus. */
static const double TWIN_RANGE = 1e-3;

/* Like walls each hold the same surface mode. Rounding spreads the double root, but not the root
 * that each wall has alone, and the two differ by about what tunnels across the duct. */
static lnse_status sharpen_twins(region_search *search, zero_point *point, lnse_report *report)
{
    const root_plane plane = search->request->plane;
    const wave w = plane_wave(plane, search->request->w, point->z);
    const double size = cabs(point->z);
    lnse_complex alone[2];
    double error = size * exp(-vscl_confinement(search->solver, w));
    if (section_wall_count(&search->solver->duct.section) == 1 || point->order != 2 ||
        error > point->error) {
        return LNSE_OK;
    }
    for (int wall = 0; wall < 2; wall++) {
        const lnse_solver single = vscl_solver_with_one_liner(search->solver, (lnse_wall)wall);
        dispersion d = search->function.d;
        mode_root root;
        d.solver = &single;
        TRY(vscl_root_iterate(&d, plane, w, TWIN_RANGE * size, &root, &search->zeros.evaluations,
                              report));
        alone[wall] = plane_unknown(plane, root.w);
        error += root.error * size;
    }
    const lnse_complex middle = 0.5 * (alone[0] + alone[1]);
    error += cabs(alone[0] - middle);
    if (error < point->error && cabs(middle - point->z) < point->error) {
        *point = (zero_point){middle, 2, error};
    }
    return LNSE_OK;
}

/* In errors of the old root. The stride makes the first step ten of them, clear of the noise.
 * The new root must agree with the old, or it is another one. */
static const double STRIDE = 1e4, RANGE = 100.0, AGREEMENT = 3.0;
enum { MOST_STEPS = 8 };

static lnse_status sharpen_simple(region_search *search, size_t index, lnse_report *report)
{
    zero_search *zeros = &search->zeros;
    const zero_point old = zeros->points[index];
    const polish_request request = {.guess = old.z,
                                    .stride = STRIDE * old.error,
                                    .range = RANGE * old.error,
                                    .most_steps = MOST_STEPS};
    zero_point point;
    TRY(vscl_zeros_polish(&zeros->f, &request, &point, &zeros->evaluations, report));
    if (point.order == 1 && point.error < old.error &&
        cabs(point.z - old.z) < AGREEMENT * old.error) {
        zeros->points[index] = point;
    }
    return LNSE_OK;
}

/* The box is this many errors wide each way, and off centre so that no halving passes through
 * the root. The budget pays for a few contours. */
static const double BOX_ERRORS = 4.0;
enum { LOCAL_BUDGET = 300 };

/* Searches the root's own surroundings afresh, since it may now come apart. */
static lnse_status sharpen_multiple(region_search *search, size_t index, lnse_report *report)
{
    zero_search *zeros = &search->zeros;
    const zero_point old = zeros->points[index];
    const complex_box box =
        box_around(old.z + CMPLX(0.37, 0.23) * old.error, BOX_ERRORS * old.error);
    const polygon shape = vscl_polygon_of_box(box);
    zero_search local = {.f = zeros->f, .budget = LOCAL_BUDGET, .threads = 1};
    lnse_status status = vscl_zeros_sweep(&local, &shape, 0.0, report);
    int order = 0;
    bool better = status >= 0 && local.uncounted.count == 0;
    for (size_t i = 0; i < local.count; i++) {
        order += local.points[i].order;
        better = better && local.points[i].error < old.error && box_holds(box, local.points[i].z);
    }
    zeros->evaluations += local.evaluations;
    if (better && order == old.order) {
        zeros->points[index] = local.points[0];
        for (size_t i = 1; i < local.count && status >= 0; i++) {
            status = vscl_zeros_append(zeros, local.points[i], report);
        }
    }
    vscl_zeros_release(&local);
    return status;
}

/* Gains two digits in a double root, in one go. */
static const double TIGHTENING = 1e-4;

lnse_status vscl_region_sharpen(region_search *search, complex_box box, lnse_report *report)
{
    const search_request *request = search->request;
    plane_function *function = &search->function;
    const bool may_tighten = function->d.tolerance > TIGHTEST_D && !has_fixed_grid(search->solver);
    function->d.tolerance = fmax(TIGHTENING * function->d.tolerance, TIGHTEST_D);
    function->rough_tolerance = function->d.tolerance;
    const size_t count = search->zeros.count;
    for (size_t i = 0; i < count && !zeros_exhausted(&search->zeros); i++) {
        const zero_point point = search->zeros.points[i];
        if (point.order > 0 &&
            vscl_plane_root(request->plane, request->w, point).error > search->tolerance &&
            vscl_region_holds(search, box, point)) {
            TRY(search->zeros.progress(1.0, search, report));
            if (may_tighten) {
                TRY((point.order == 1 ? sharpen_simple : sharpen_multiple)(search, i, report));
            }
            TRY(sharpen_twins(search, &search->zeros.points[i], report));
        }
    }
    return LNSE_OK;
}

#include "search/sharpen.h"

#include "search/cells.h"

/* In errors of the old root. The stride makes the first step ten of them, clear of the noise.
 * The new root must agree with the old, or it is another one. */
static const double STRIDE = 1e4, RANGE = 100.0, AGREEMENT = 3.0;
enum { MOST_STEPS = 8 };

/* The slope of D is taken over this many errors or tolerances, which is clear of its noise. */
static const double SLOPE_ERRORS = 30.0;

/* Widens the error of a root to where a confirmed value of D may put it. */
static lnse_status confirm(region_search *search, zero_point *point, lnse_report *report)
{
    const double step = SLOPE_ERRORS * fmax(point->error, search->tolerance * cabs(point->z));
    scaled_value beside;
    scaled_value here;
    TRY(vscl_zeros_value(&search->zeros.f, point->z + step, VALUE_FINE, &beside, report));
    search->function.d.unconfirmed = false;
    TRY(vscl_zeros_value(&search->zeros.f, point->z, VALUE_FINE, &here, report));
    search->zeros.evaluations += 2;
    const double ratio = (modulus(here.value) + here.error) / modulus(beside.value) *
                         exp(here.log_scale - beside.log_scale);
    point->error = fmax(point->error, step * pow(fmin(ratio, SLOPE_ERRORS), 1.0 / point->order));
    return LNSE_OK;
}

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
    /* An iteration must close in far beyond so small a box, to show that D falls there. */
    local.f.tolerance = search->function.d.tolerance;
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

static double shortfall(const region_search *search, size_t index)
{
    const search_request *request = search->request;
    return vscl_plane_root(request->plane, request->w, search->zeros.points[index]).error /
           search->tolerance;
}

/* The first gains two digits in a double root, in one go. A simple root is first given only the
 * second, beyond what it lacks, which costs far less. */
static const double TIGHTENING = 1e-4, SPARE_TIGHTENING = 0.1;

/* Leaves D at the tolerance on which the root rests. */
static lnse_status sharpen_as_needed(region_search *search, size_t index, lnse_report *report)
{
    const double lack = shortfall(search, index);
    const double tolerance = SPARE_TIGHTENING * search->function.d.tolerance / lack;
    if (lack <= 1.0 || search->zeros.points[index].order != 1 || tolerance < TIGHTEST_D ||
        has_fixed_grid(search->solver) || zeros_exhausted(&search->zeros)) {
        return LNSE_OK;
    }
    search->function.d.tolerance = tolerance;
    return sharpen_simple(search, index, report);
}

static lnse_status sharpen(region_search *search, size_t index, double tolerance,
                           lnse_report *report)
{
    plane_function *function = &search->function;
    TRY(search->zeros.progress(1.0, search, report));
    TRY(sharpen_as_needed(search, index, report));
    function->d.tolerance = function->rough_tolerance = fmax(TIGHTENING * tolerance, TIGHTEST_D);
    if (tolerance > TIGHTEST_D && !has_fixed_grid(search->solver) &&
        shortfall(search, index) > 1.0) {
        const bool is_simple = search->zeros.points[index].order == 1;
        TRY((is_simple ? sharpen_simple : sharpen_multiple)(search, index, report));
    }
    return LNSE_OK;
}

lnse_status vscl_region_sharpen(region_search *search, complex_box box, lnse_report *report)
{
    const double tolerance = search->function.d.tolerance;
    const size_t count = search->zeros.count;
    search->function.unconfirmed_contours = false;
    for (size_t i = 0; i < count; i++) {
        const zero_point point = search->zeros.points[i];
        const bool unconfirmed = vscl_is_unconfirmed(search, point.z);
        if (point.order <= 0 || !(unconfirmed || shortfall(search, i) > 1.0) ||
            !vscl_region_holds(search, box, point) || !vscl_region_wants(search, point.z)) {
            continue;
        }
        search->function.d.tolerance = tolerance;
        if (unconfirmed) {
            search->function.d.unconfirmed = true;
            TRY(sharpen_as_needed(search, i, report));
            TRY(confirm(search, &search->zeros.points[i], report));
        }
        /* What is left then is rounding, which is not worth a long fight for a convected mode. */
        if (shortfall(search, i) > 1.0 && !zeros_exhausted(&search->zeros) &&
            !(unconfirmed && vscl_region_kind(search, point.z) == LNSE_KIND_CONVECTED)) {
            TRY(sharpen(search, i, tolerance, report));
        }
    }
    return LNSE_OK;
}

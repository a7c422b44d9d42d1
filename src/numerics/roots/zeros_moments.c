/* The Hankel pencil of Kravanja and Van Barel (2000), a form of Prony's method. */
#include "numerics/roots/zeros_moments.h"

#include "numerics/linalg/lapack.h"

enum { MOST_POINTS = CONTOUR_MOMENTS / 2, ENTRIES = MOST_POINTS * MOST_POINTS };

/* In radii of the cell. A place further out is an artefact of the errors. A multiple zero converges
 * only linearly, and needs many steps. */
static const double FARTHEST = 1.2, RANGE_STRIDES = 4.0, STRIDE = 0.2;
enum { MOST_STEPS = 80 };

/* `place` and `stride` are in the cell's own coordinates. */
static lnse_status try_at(zero_search *search, const contour_moments *moments, lnse_complex place,
                          bool pole, double stride, lnse_report *report)
{
    if (!(cabs(place) < FARTHEST)) {
        return LNSE_OK;
    }
    const polish_request request = {.guess = moments->centre + moments->radius * place,
                                    .pole = pole,
                                    .stride = stride * moments->radius,
                                    .range = RANGE_STRIDES * stride * moments->radius,
                                    .most_steps = MOST_STEPS};
    return vscl_zeros_try(search, request, report);
}

/* Singular values below this share of the largest are rounding in the sums. */
static const double RANK_FLOOR = 1e-10;

/* The points are the eigenvalues of the pencil of two Hankel matrices, cut to their rank. */
static lnse_status locate(const contour_moments *moments, size_t *count, lnse_complex places[],
                          lnse_report *report)
{
    lnse_complex hankel[ENTRIES];
    lnse_complex u[ENTRIES];
    lnse_complex vh[ENTRIES];
    double values[MOST_POINTS];
    for (size_t i = 0; i < ENTRIES; i++) {
        hankel[i] = moments->sums[i / MOST_POINTS + i % MOST_POINTS];
    }
    TRY(vscl_svd(MOST_POINTS, MOST_POINTS, hankel, values, u, vh, report));
    const double least = fmax(moments->error + moments->noise, RANK_FLOOR * values[0]);
    size_t rank = 1;
    while (rank < MOST_POINTS && values[rank] > least) {
        rank++;
    }
    lnse_complex reduced[ENTRIES] = {0};
    for (size_t entry = 0; entry < rank * rank; entry++) {
        const size_t row = entry % rank;
        for (size_t i = 0; i < ENTRIES; i++) {
            const size_t left = i % MOST_POINTS;
            const size_t right = i / MOST_POINTS;
            reduced[entry] += conj(u[left + row * MOST_POINTS]) * moments->sums[left + right + 1] *
                              conj(vh[entry / rank + right * MOST_POINTS]) / values[row];
        }
    }
    *count = rank;
    return vscl_eigenvalues(rank, reduced, places, NULL, report);
}

static lnse_status locate_with_orders(const contour_moments *moments, size_t *count,
                                      lnse_complex places[], lnse_complex orders[],
                                      lnse_report *report)
{
    lnse_complex powers[ENTRIES];
    TRY(locate(moments, count, places, report));
    for (size_t i = 0; i < *count * *count; i++) {
        powers[i] = i % *count == 0 ? 1.0 : powers[i - 1] * places[i / *count];
    }
    return vscl_least_squares(*count, *count, 1, powers, moments->sums, 0.0, orders, report);
}

static lnse_status try_several(zero_search *search, const contour_moments *moments,
                               lnse_report *report)
{
    size_t count = 0;
    lnse_complex places[MOST_POINTS];
    lnse_complex orders[MOST_POINTS];
    SCRATCH_REPORT(trial);
    const lnse_status status = locate_with_orders(moments, &count, places, orders, &trial);
    if (status == LNSE_ERROR_MEMORY) {
        vscl_report_merge(report, &trial);
        return status;
    }
    for (size_t i = 0; i < count && status == LNSE_OK; i++) {
        const bool may_be_pole = search->resolution > 0.0 || creal(moments->sums[0]) < -0.5;
        const bool pole = may_be_pole && creal(orders[i]) < 0.0;
        TRY(try_at(search, moments, places[i], pole, STRIDE, report));
    }
    return LNSE_OK;
}

/* The third sum must agree with a pair this well, or there is more in the cell. */
static const double PAIR_MISFIT = 0.1;

/* The pencil loses a zero that is very near a pole in its errors; this does not.
 * A zero at c + d/2 and a pole at c - d/2 have the sums 0, d, 2 c d, 3 c^2 d + d^3/4. */
static lnse_status try_pair(zero_search *search, const contour_moments *moments,
                            lnse_report *report)
{
    const lnse_complex gap = moments->sums[1];
    const lnse_complex middle = 0.5 * moments->sums[2] / gap;
    const lnse_complex third = gap * (3.0 * middle * middle + 0.25 * gap * gap);
    if (!(cabs(moments->sums[3] - third) < PAIR_MISFIT * cabs(gap))) {
        return LNSE_OK;
    }
    const double stride = fmin(STRIDE, sqrt(cabs(gap)));
    TRY(try_at(search, moments, middle + 0.5 * gap, false, stride, report));
    return try_at(search, moments, middle - 0.5 * gap, true, stride, report);
}

lnse_status vscl_zeros_follow_moments(zero_search *search, const contour_moments *moments,
                                      lnse_report *report)
{
    const size_t version = search->version;
    const double winding = rint(creal(moments->sums[0]));
    if (winding == 0.0) {
        TRY(try_pair(search, moments, report));
    } else if (fabs(winding) == 1.0) {
        /* The first sum is the point itself, so half the stride will do. */
        TRY(try_at(search, moments, winding * moments->sums[1], winding < 0.0, 0.5 * STRIDE,
                   report));
    }
    return search->version == version ? try_several(search, moments, report) : LNSE_OK;
}

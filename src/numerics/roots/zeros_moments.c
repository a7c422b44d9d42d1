/* The Hankel pencil of Kravanja and Van Barel (2000), a form of Prony's method. */
#include "numerics/roots/zeros_moments.h"

#include "numerics/linalg/lapack.h"

enum { MOST_POINTS = CONTOUR_MOMENTS / 2, ENTRIES = MOST_POINTS * MOST_POINTS };

enum { CHECKED_SUMS = 4 }; /* beside the winding */

double vscl_moments_largest(const contour_moments *moments)
{
    double largest = 0.0;
    for (int p = 1; p <= CHECKED_SUMS; p++) {
        largest = fmax(largest, cabs(moments->sums[p]) / p);
    }
    return largest;
}

/* In radii of the cell. A place further out is an artefact of the errors. */
static const double FARTHEST = 1.2, RANGE_STRIDES = 4.0, STRIDE = 0.2;

/* A simple point takes a few steps, if it is reached at all. A multiple one converges linearly. */
enum { SIMPLE_STEPS = 20, MULTIPLE_STEPS = 80 };

/* `place` and `stride` are in the cell's own coordinates. `order` is an estimate. */
static lnse_status try_at(zero_search *search, const contour_moments *moments, lnse_complex place,
                          double order, double stride, lnse_report *report)
{
    if (!(cabs(place) < FARTHEST)) {
        return LNSE_OK;
    }
    const bool is_multiple = fabs(order) > 1.5;
    const polish_request request = {.guess = moments->centre + moments->radius * place,
                                    .pole = order < 0.0,
                                    .stride = stride * moments->radius,
                                    .range = RANGE_STRIDES * stride * moments->radius,
                                    .most_steps = is_multiple ? MULTIPLE_STEPS : SIMPLE_STEPS};
    return vscl_zeros_try(search, request, report);
}

/* Singular values below this share of the largest are rounding in the sums. */
static const double RANK_FLOOR = 1e-10;

/* Points whose weighted powers add up to given sums. */
typedef struct {
    size_t count;
    lnse_complex places[MOST_POINTS], weights[MOST_POINTS];
} weighted_points;

/* From 2 `size` sums. The points are the eigenvalues of the pencil of two Hankel matrices, cut to
 * their rank. */
static lnse_status solve_pencil(size_t size, const lnse_complex sums[], double error,
                                weighted_points *points, lnse_report *report)
{
    lnse_complex hankel[ENTRIES];
    lnse_complex u[ENTRIES];
    lnse_complex vh[ENTRIES];
    double values[MOST_POINTS];
    for (size_t i = 0; i < size * size; i++) {
        hankel[i] = sums[i / size + i % size];
    }
    TRY(vscl_svd(size, size, hankel, values, u, vh, report));
    const double least = fmax(error, RANK_FLOOR * values[0]);
    size_t rank = 1;
    while (rank < size && values[rank] > least) {
        rank++;
    }
    lnse_complex reduced[ENTRIES] = {0};
    for (size_t entry = 0; entry < rank * rank; entry++) {
        const size_t row = entry % rank;
        for (size_t i = 0; i < size * size; i++) {
            const size_t left = i % size;
            const size_t right = i / size;
            reduced[entry] += conj(u[left + row * size]) * sums[left + right + 1] *
                              conj(vh[entry / rank + right * size]) / values[row];
        }
    }
    TRY(vscl_eigenvalues(rank, reduced, points->places, NULL, report));
    lnse_complex powers[ENTRIES];
    for (size_t i = 0; i < rank * rank; i++) {
        powers[i] = i % rank == 0 ? 1.0 : powers[i - 1] * points->places[i / rank];
    }
    points->count = rank;
    return vscl_least_squares(rank, rank, 1, powers, sums, 0.0, points->weights, report);
}

/* Sums that LAPACK cannot resolve show no points. */
static lnse_status locate(size_t size, const lnse_complex sums[], double error,
                          weighted_points *points, lnse_report *report)
{
    SCRATCH_REPORT(trial);
    const lnse_status status = solve_pencil(size, sums, error, points, &trial);
    if (status == LNSE_ERROR_MEMORY) {
        vscl_report_merge(report, &trial);
        return status;
    }
    points->count = status == LNSE_OK ? points->count : 0;
    return LNSE_OK;
}

static lnse_status try_several(zero_search *search, const contour_moments *moments,
                               lnse_report *report)
{
    weighted_points points;
    TRY(locate(MOST_POINTS, moments->sums, moments->error + moments->noise, &points, report));
    const bool may_be_pole = search->resolution > 0.0 || creal(moments->sums[0]) < -0.5;
    for (size_t i = 0; i < points.count; i++) {
        const double order = creal(points.weights[i]);
        TRY(try_at(search, moments, points.places[i], may_be_pole ? order : fabs(order), STRIDE,
                   report));
    }
    return LNSE_OK;
}

/* The pencil loses a zero that is very near a pole in its errors. But a zero at c + d/2 and a pole
 * at c - d/2 add about p d c^(p - 1) to sum p, so the sums over p are those of a point c of weight
 * d. */
static lnse_status try_pairs(zero_search *search, const contour_moments *moments,
                             lnse_report *report)
{
    lnse_complex sums[CONTOUR_MOMENTS - 1];
    for (int p = 1; p < CONTOUR_MOMENTS; p++) {
        sums[p - 1] = moments->sums[p] / p;
    }
    weighted_points pairs;
    TRY(locate(MOST_POINTS - 1, sums, moments->error + moments->noise, &pairs, report));
    for (size_t i = 0; i < pairs.count; i++) {
        const lnse_complex gap = pairs.weights[i];
        const double stride = fmin(STRIDE, sqrt(cabs(gap)));
        TRY(try_at(search, moments, pairs.places[i] + 0.5 * gap, 1.0, stride, report));
        TRY(try_at(search, moments, pairs.places[i] - 0.5 * gap, -1.0, stride, report));
    }
    return LNSE_OK;
}

/* In radii of the cell: the pencil itself parts a zero from a pole that is further away. */
static const double CLOSE_PAIR = 0.05;

lnse_status vscl_zeros_follow_moments(zero_search *search, const contour_moments *moments,
                                      lnse_report *report)
{
    const size_t version = search->version;
    const double winding = rint(creal(moments->sums[0]));
    if (winding == 0.0 && vscl_moments_largest(moments) < CLOSE_PAIR) {
        return try_pairs(search, moments, report);
    }
    if (fabs(winding) == 1.0) {
        /* The first sum is the point itself, so half the stride will do. */
        TRY(try_at(search, moments, winding * moments->sums[1], winding, 0.5 * STRIDE, report));
    }
    return search->version == version ? try_several(search, moments, report) : LNSE_OK;
}

#include "numerics/roots/zeros_points.h"

#include "base/memory.h"
#include "numerics/roots/zeros_cluster.h"

/* Two iterations on a multiple zero stop on different sides of it, each a few errors away. */
static const double SAME_POINT = 6.0;

/* The known point that cannot be told from this one, if any. */
static const zero_point *twin_of(const zero_search *search, zero_point point)
{
    for (size_t i = 0; i < search->count; i++) {
        const zero_point *known = &search->points[i];
        if (abs_sum(known->z - point.z) <= SAME_POINT * (known->error + point.error)) {
            return known;
        }
    }
    return NULL;
}

lnse_status vscl_zeros_append(zero_search *search, zero_point point, lnse_report *report)
{
    RESERVE(search->points, search->capacity, search->count + 1);
    search->points[search->count++] = point;
    search->version++;
    return LNSE_OK;
}

/* A point found twice is multiple, or was wrong the first time. A small circle decides. */
static lnse_status recount(zero_search *search, zero_point point, zero_point twin,
                           lnse_report *report)
{
    zero_point cluster = {twin.z, 0, fmax(cabs(point.z - twin.z), twin.error)};
    double radius = 0.0;
    TRY(vscl_zeros_cluster(&search->f, &cluster, &radius, &search->evaluations, report));
    int known_order = 0;
    for (size_t i = 0; i < search->count; i++) {
        known_order += cabs(search->points[i].z - twin.z) < radius ? search->points[i].order : 0;
    }
    if (radius == 0.0 || cluster.order == known_order) {
        return LNSE_OK;
    }
    size_t kept = 0;
    for (size_t i = 0; i < search->count; i++) {
        if (cabs(search->points[i].z - twin.z) >= radius) {
            search->points[kept++] = search->points[i];
        }
    }
    search->count = kept;
    search->version++;
    return cluster.order != 0 ? vscl_zeros_append(search, cluster, report) : LNSE_OK;
}

lnse_status vscl_zeros_add(zero_search *search, zero_point point, lnse_report *report)
{
    return point.order != 0 && twin_of(search, point) == NULL
               ? vscl_zeros_append(search, point, report)
               : LNSE_OK;
}

lnse_status vscl_zeros_restore(zero_search *search, size_t count, const zero_point points[],
                               lnse_report *report)
{
    for (size_t i = 0; i < count; i++) {
        const zero_point *twin = NULL;
        while ((twin = twin_of(search, points[i])) != NULL) {
            search->points[twin - search->points] = search->points[--search->count];
        }
    }
    for (size_t i = 0; i < count; i++) {
        TRY(vscl_zeros_append(search, points[i], report));
    }
    return LNSE_OK;
}

lnse_status vscl_zeros_try(zero_search *search, polish_request request, lnse_report *report)
{
    if (zeros_exhausted(search)) {
        return LNSE_OK;
    }
    TRY(zeros_report_progress(search, report));
    zero_point point;
    request.known_count = search->count;
    request.known = search->points;
    TRY(vscl_zeros_polish(&search->f, &request, &point, &search->evaluations, report));
    if (point.order == 0) {
        return LNSE_OK;
    }
    const zero_point *twin = twin_of(search, point);
    return twin != NULL ? recount(search, point, *twin, report)
                        : vscl_zeros_append(search, point, report);
}

void vscl_zeros_release(zero_search *search)
{
    free(search->points);
    free(search->uncounted.items);
}

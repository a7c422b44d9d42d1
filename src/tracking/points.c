#include "tracking/points.h"

#include "base/memory.h"

lnse_status vscl_points_add(point_list *list, path_point point, lnse_report *report)
{
    const size_t count = list->count;
    /* The capacity is the next power of two, and at least 16. */
    if (count == 0 || (count >= 16 && (count & (count - 1)) == 0)) {
        path_point *grown =
            vscl_reallocate(list->at, count == 0 ? 16 : 2 * count, sizeof *grown, report);
        REQUIRE_MEMORY(grown);
        list->at = grown;
    }
    list->at[list->count++] = point;
    return LNSE_OK;
}

static int by_value(const void *left, const void *right)
{
    const double a = creal(((const path_point *)left)->value);
    const double b = creal(((const path_point *)right)->value);
    return (a > b) - (a < b);
}

void vscl_points_sort(point_list *list)
{
    if (list->count > 1) {
        qsort(list->at, list->count, sizeof *list->at, by_value);
    }
}

void vscl_wave_out(const lnse_units *units, wave w, lnse_complex *omega, lnse_complex *k,
                   double *rate)
{
    GIVE(omega, units_out(units, LNSE_QUANTITY_FREQUENCY, w.omega));
    GIVE(k, units_out(units, LNSE_QUANTITY_WAVENUMBER, w.k));
    GIVE(rate, -cimag(w.omega) * units->scale[LNSE_QUANTITY_VELOCITY] /
                   units->scale[LNSE_QUANTITY_LENGTH]);
}

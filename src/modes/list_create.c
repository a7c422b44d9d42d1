#include "modes/list_create.h"

#include "base/memory.h"
#include "modes/direction.h"
#include "modes/list_slopes.h"

static int compare(double a, double b)
{
    return (a > b) - (a < b);
}

static int by_frequency(const void *first, const void *second)
{
    const listed_mode *a = first;
    const listed_mode *b = second;
    const int order = compare(a->decay, b->decay);
    return order != 0 ? order : compare(creal(b->root.w.omega), creal(a->root.w.omega));
}

/* Among equals, the wave that is nearest to a plane one comes first. */
static int by_wavenumber(const void *first, const void *second)
{
    const listed_mode *a = first;
    const listed_mode *b = second;
    if (a->direction != b->direction) {
        return compare((a->direction + 5) % 3, (b->direction + 5) % 3);
    }
    const double sense = (a->direction < 0 ? -1.0 : 1.0) * copysign(1.0, creal(a->root.w.omega));
    const int order = compare(a->decay, b->decay);
    return order != 0 ? order : compare(sense * creal(b->root.w.k), sense * creal(a->root.w.k));
}

/* Decays that differ by less than their errors count as equal, so that rounding has no say. */
static void put_in_order(lnse_modes *list)
{
    listed_mode *modes = list->modes;
    int (*const order)(const void *, const void *) =
        list->plane == PLANE_K ? by_wavenumber : by_frequency;
    for (size_t i = 0; i < list->count; i++) {
        modes[i].decay =
            list->plane == PLANE_K ? attenuation_of(list, &modes[i]) : cimag(modes[i].root.w.omega);
    }
    qsort(modes, list->count, sizeof *modes, order);
    bool has_ties = false;
    for (size_t i = 1; i < list->count; i++) {
        const double doubt = absolute_error(list, &modes[i]) + absolute_error(list, &modes[i - 1]);
        if (fabs(modes[i].decay - modes[i - 1].decay) <= 2.0 * doubt) {
            modes[i].decay = modes[i - 1].decay;
            has_ties = true;
        }
    }
    if (has_ties) {
        qsort(modes, list->count, sizeof *modes, order);
    }
}

/* A fitted liner warns of a frequency that is outside its data. */
static lnse_status check_validity(const lnse_solver *solver, wave w, lnse_report *report)
{
    vscl_solver_check_validity(solver, w, report);
    for (int wall = 0; wall < section_wall_count(&solver->duct.section); wall++) {
        wall_state state;
        if (liner_is_fitted(&solver->duct.liners[wall])) {
            TRY(vscl_liner_state(&solver->duct.liners[wall], w, &state, report));
        }
    }
    return LNSE_OK;
}

static lnse_status fill(const lnse_solver *solver, const search_result *result, double progress,
                        lnse_modes *list, lnse_report *report)
{
    list->modes = vscl_allocate(result->count, sizeof *list->modes, report);
    REQUIRE_MEMORY(list->modes);
    for (size_t i = 0; i < result->left_out.count; i++) {
        TRY(vscl_polygons_add(&list->left_out, &result->left_out.items[i], 4, report));
    }
    for (size_t i = 0; i < result->count; i++) {
        list->modes[i].root = result->roots[i];
    }
    TRY(vscl_modes_differentiate(solver, list, progress, report));
    TRY(vscl_modes_classify(solver, list, progress, report));
    put_in_order(list);
    for (size_t i = 0; i < list->count; i++) {
        TRY(check_validity(solver, list->modes[i].root.w, report));
    }
    return vscl_solver_progress(solver, 1.0, report);
}

lnse_status vscl_modes_create(const lnse_solver *solver, root_plane plane,
                              const search_result *result, double progress, lnse_modes **modes,
                              lnse_report *report)
{
    lnse_modes *list = vscl_allocate(1, sizeof *list, report);
    REQUIRE_MEMORY(list);
    *list = (lnse_modes){.units = solver->duct.units,
                         .walls = section_wall_count(&solver->duct.section),
                         .plane = plane,
                         .count = result->count,
                         .tally = result->tally};
    const lnse_status status = fill(solver, result, progress, list, report);
    if (status < 0) {
        lnse_modes_destroy(list);
        return status;
    }
    *modes = list;
    return LNSE_OK;
}

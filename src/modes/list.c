#include "modes/list.h"

#include "base/check.h"
#include "base/memory.h"
#include "dispersion/box_units.h"
#include "dispersion/plane.h"

#include <stdlib.h>

static const double DECIBELS_PER_NEPER = 8.6858896380650366;

static double absolute_error(const lnse_modes *list, const listed_mode *mode)
{
    return mode->root.error * cabs(plane_unknown(list->plane, mode->root.w));
}

/* In nepers per unit length. A lossless mode has none, whatever the rounding left. */
static double attenuation_of(const lnse_modes *list, const listed_mode *mode)
{
    const double growth = cimag(mode->root.w.k);
    if (fabs(growth) <= (list->plane == PLANE_K ? absolute_error(list, mode) : 0.0)) {
        return 0.0;
    }
    return mode->direction == LNSE_DIRECTION_UNKNOWN ? fabs(growth) : -mode->direction * growth;
}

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
        if (solver->duct.liners[wall].kind == LINER_FIT) {
            TRY(vscl_liner_state(&solver->duct.liners[wall], w, &state, report));
        }
    }
    return LNSE_OK;
}

static lnse_status fill(const lnse_solver *solver, const search_result *result, double progress,
                        lnse_modes *list, lnse_report *report)
{
    list->modes = vscl_allocate(result->count, sizeof *list->modes, report);
    if (list->modes == NULL) {
        return LNSE_ERROR_MEMORY;
    }
    list->left_out = vscl_allocate(result->left_out_count, sizeof *list->left_out, report);
    if (list->left_out == NULL) {
        return LNSE_ERROR_MEMORY;
    }
    for (size_t i = 0; i < result->left_out_count; i++) {
        list->left_out[i] = result->left_out[i];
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
    if (list == NULL) {
        return LNSE_ERROR_MEMORY;
    }
    *list = (lnse_modes){.units = solver->duct.units,
                         .walls = section_wall_count(&solver->duct.section),
                         .plane = plane,
                         .count = result->count,
                         .counted = result->counted,
                         .found = result->found,
                         .evaluations = result->evaluations,
                         .region = result->region,
                         .left_out_count = result->left_out_count};
    const lnse_status status = fill(solver, result, progress, list, report);
    if (status < 0) {
        lnse_modes_destroy(list);
        return status;
    }
    *modes = list;
    return LNSE_OK;
}

void lnse_modes_destroy(lnse_modes *modes)
{
    if (modes != NULL) {
        free(modes->modes);
        free(modes->left_out);
        free(modes);
    }
}

size_t lnse_modes_count(const lnse_modes *modes)
{
    return modes != NULL ? modes->count : 0;
}

static lnse_status check_index(size_t index, size_t count, const char *what, lnse_report *report)
{
    if (index >= count) {
        return FAIL(report, LNSE_ERROR_ARGUMENT,
                    "index is %zu; it must be below %zu, the number of %s", index, count, what);
    }
    return LNSE_OK;
}

static lnse_status check_mode(const lnse_modes *modes, size_t index, lnse_report *report)
{
    REQUIRE(modes);
    return check_index(index, modes->count, "modes", report);
}

lnse_status lnse_modes_value(const lnse_modes *modes, size_t index, lnse_complex *omega,
                             lnse_complex *k, double *error, lnse_report *report)
{
    TRY(check_mode(modes, index, report));
    const mode_root *root = &modes->modes[index].root;
    if (omega != NULL) {
        *omega = units_out(&modes->units, LNSE_QUANTITY_FREQUENCY, root->w.omega);
    }
    if (k != NULL) {
        *k = units_out(&modes->units, LNSE_QUANTITY_WAVENUMBER, root->w.k);
    }
    if (error != NULL) {
        *error = root->error;
    }
    return LNSE_OK;
}

lnse_status lnse_modes_class(const lnse_modes *modes, size_t index, lnse_direction *direction,
                             lnse_kind *kind, int *multiplicity, lnse_report *report)
{
    TRY(check_mode(modes, index, report));
    const listed_mode *mode = &modes->modes[index];
    if (direction != NULL) {
        *direction = mode->direction;
    }
    if (kind != NULL) {
        *kind = mode->kind;
    }
    if (multiplicity != NULL) {
        *multiplicity = mode->root.multiplicity;
    }
    return LNSE_OK;
}

lnse_status lnse_modes_attenuation(const lnse_modes *modes, size_t index, double *decibels,
                                   lnse_report *report)
{
    TRY(check_mode(modes, index, report));
    REQUIRE(decibels);
    *decibels = DECIBELS_PER_NEPER * attenuation_of(modes, &modes->modes[index]) *
                modes->units.scale[LNSE_QUANTITY_WAVENUMBER];
    return LNSE_OK;
}

static lnse_status check_slope(const listed_mode *mode, size_t index, lnse_complex slope,
                               const char *name, lnse_report *report)
{
    if (is_finite(slope)) {
        return LNSE_OK;
    }
    return FAIL(report, LNSE_ERROR_SINGULAR, "mode %zu has no finite %s, since %s", index, name,
                mode->root.multiplicity > 1 ? "it is multiple"
                                            : "the model is singular next to it");
}

lnse_status lnse_modes_group_velocity(const lnse_modes *modes, size_t index, lnse_complex *velocity,
                                      lnse_report *report)
{
    TRY(check_mode(modes, index, report));
    REQUIRE(velocity);
    const listed_mode *mode = &modes->modes[index];
    TRY(check_slope(mode, index, mode->velocity, "group velocity", report));
    *velocity = units_out(&modes->units, LNSE_QUANTITY_VELOCITY, mode->velocity);
    return LNSE_OK;
}

lnse_status lnse_modes_sensitivity(const lnse_modes *modes, size_t index, lnse_wall wall,
                                   lnse_complex *dk_dz, lnse_report *report)
{
    TRY(check_mode(modes, index, report));
    REQUIRE(dk_dz);
    TRY(vscl_check_range("wall", wall, LNSE_WALL_OUTER, modes->walls - 1, report));
    const listed_mode *mode = &modes->modes[index];
    TRY(check_slope(mode, index, mode->dk_dz[wall], "dk/dZ", report));
    *dk_dz = units_slope_out(&modes->units, LNSE_QUANTITY_WAVENUMBER, LNSE_QUANTITY_IMPEDANCE,
                             mode->dk_dz[wall]);
    return LNSE_OK;
}

lnse_status lnse_modes_tally(const lnse_modes *modes, size_t *counted, size_t *found,
                             size_t *evaluations, lnse_report *report)
{
    REQUIRE(modes);
    if (counted != NULL) {
        *counted = modes->counted;
    }
    if (found != NULL) {
        *found = modes->found;
    }
    if (evaluations != NULL) {
        *evaluations = modes->evaluations;
    }
    return LNSE_OK;
}

lnse_status lnse_modes_region(const lnse_modes *modes, double box[4], lnse_report *report)
{
    REQUIRE(modes);
    REQUIRE(box);
    vscl_box_out(&modes->units, plane_quantity(modes->plane), modes->region, box);
    return LNSE_OK;
}

size_t lnse_modes_left_out_count(const lnse_modes *modes)
{
    return modes != NULL ? modes->left_out_count : 0;
}

lnse_status lnse_modes_left_out(const lnse_modes *modes, size_t index, lnse_complex corners[4],
                                lnse_report *report)
{
    REQUIRE(modes);
    REQUIRE(corners);
    TRY(check_index(index, modes->left_out_count, "pieces left out", report));
    const polygon *piece = &modes->left_out[index];
    for (size_t i = 0; i < 4; i++) {
        corners[i] = units_out(&modes->units, plane_quantity(modes->plane),
                               piece->corners[i < piece->count ? i : piece->count - 1]);
    }
    return LNSE_OK;
}

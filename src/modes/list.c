#include "modes/list.h"

#include "base/check.h"
#include "dispersion/box_units.h"
#include "tracking/points.h"

#include <stdlib.h>

void lnse_modes_destroy(lnse_modes *modes)
{
    if (modes != NULL) {
        free(modes->modes);
        free(modes->left_out.items);
        free(modes);
    }
}

size_t lnse_modes_count(const lnse_modes *modes)
{
    return modes != NULL ? modes->count : 0;
}

static lnse_status check_mode(const lnse_modes *modes, size_t index, lnse_report *report)
{
    REQUIRE(modes);
    return vscl_check_index("index", index, modes->count, report);
}

lnse_status lnse_modes_value(const lnse_modes *modes, size_t index, lnse_complex *omega,
                             lnse_complex *k, double *error, lnse_report *report)
{
    TRY(check_mode(modes, index, report));
    const mode_root *root = &modes->modes[index].root;
    vscl_wave_out(&modes->units, root->w, omega, k, NULL);
    GIVE(error, root->error);
    return LNSE_OK;
}

lnse_status lnse_modes_class(const lnse_modes *modes, size_t index, lnse_direction *direction,
                             lnse_kind *kind, int *multiplicity, lnse_report *report)
{
    TRY(check_mode(modes, index, report));
    const listed_mode *mode = &modes->modes[index];
    GIVE(direction, mode->direction);
    GIVE(kind, mode->kind);
    GIVE(multiplicity, mode->root.multiplicity);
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
    GIVE(counted, modes->tally.counted);
    GIVE(found, modes->tally.found);
    GIVE(evaluations, modes->tally.evaluations);
    return LNSE_OK;
}

lnse_status lnse_modes_region(const lnse_modes *modes, double box[4], lnse_report *report)
{
    REQUIRE(modes);
    REQUIRE(box);
    vscl_box_out(&modes->units, plane_quantity(modes->plane), modes->tally.region, box);
    return LNSE_OK;
}

size_t lnse_modes_left_out_count(const lnse_modes *modes)
{
    return modes != NULL ? modes->left_out.count : 0;
}

lnse_status lnse_modes_left_out(const lnse_modes *modes, size_t index, lnse_complex corners[4],
                                lnse_report *report)
{
    REQUIRE(modes);
    REQUIRE(corners);
    TRY(vscl_check_index("the index of a piece left out", index, modes->left_out.count, report));
    const polygon *piece = &modes->left_out.items[index];
    for (size_t i = 0; i < 4; i++) {
        corners[i] = units_out(&modes->units, plane_quantity(modes->plane),
                               piece->corners[i < piece->count ? i : piece->count - 1]);
    }
    return LNSE_OK;
}

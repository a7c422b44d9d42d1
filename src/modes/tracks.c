#include "modes/tracks.h"

#include "base/memory.h"
#include "modes/list.h"
#include "tracking/vary.h"

lnse_status vscl_tracks_create(const lnse_solver *solver, const lnse_modes *modes,
                               lnse_parameter parameter, lnse_tracks **tracks, lnse_report *report)
{
    const size_t count = lnse_modes_count(modes);
    lnse_tracks *made = vscl_allocate(1, sizeof *made + count * sizeof *made->of, report);
    REQUIRE_MEMORY(made);
    made->units = solver->duct.units;
    made->parameter = parameter;
    made->count = count;
    lnse_status status = LNSE_OK;
    for (size_t i = 0; i < count && status >= 0; i++) {
        const mode_root root = modes->modes[i].root;
        const lnse_complex value = parameter == LNSE_PARAMETER_K ? root.w.k : root.w.omega;
        status =
            vscl_points_add(&made->of[i].points, (path_point){root.w, root.error, value}, report);
    }
    return vscl_tracks_deliver(made, status, tracks);
}

lnse_status vscl_tracks_deliver(lnse_tracks *made, lnse_status status, lnse_tracks **tracks)
{
    if (status < 0) {
        lnse_tracks_destroy(made);
    } else {
        *tracks = made;
    }
    return status;
}

void lnse_tracks_destroy(lnse_tracks *tracks)
{
    for (size_t i = 0; i < lnse_tracks_count(tracks); i++) {
        free(tracks->of[i].points.at);
    }
    free(tracks);
}

size_t lnse_tracks_count(const lnse_tracks *tracks)
{
    return tracks == NULL ? 0 : tracks->count;
}

lnse_status lnse_tracks_fate(const lnse_tracks *tracks, size_t index, lnse_fate *fate,
                             size_t *points, lnse_report *report)
{
    REQUIRE(tracks);
    TRY(vscl_check_index("index", index, tracks->count, report));
    GIVE(fate, tracks->of[index].fate);
    GIVE(points, tracks->of[index].points.count);
    return LNSE_OK;
}

lnse_status lnse_tracks_point(const lnse_tracks *tracks, size_t index, size_t point,
                              lnse_complex *value, lnse_complex *omega, lnse_complex *k,
                              double *error, lnse_report *report)
{
    REQUIRE(tracks);
    TRY(vscl_check_index("index", index, tracks->count, report));
    TRY(vscl_check_index("point", point, tracks->of[index].points.count, report));
    const path_point *at = &tracks->of[index].points.at[point];
    GIVE(value, vscl_parameter_out(&tracks->units, tracks->parameter, at->value));
    GIVE(error, at->error);
    vscl_wave_out(&tracks->units, at->w, omega, k, NULL);
    return LNSE_OK;
}

lnse_status lnse_tracks_verdict(const lnse_tracks *tracks, size_t index, lnse_direction *direction,
                                lnse_verdict *verdict, lnse_report *report)
{
    REQUIRE(tracks);
    TRY(vscl_check_index("index", index, tracks->count, report));
    GIVE(direction, tracks->of[index].direction);
    GIVE(verdict, tracks->of[index].verdict);
    return LNSE_OK;
}

const char *lnse_fate_name(lnse_fate fate)
{
    static const char *const names[] = {"arrived", "infinity", "cut", "lost"};
    return (size_t)fate < sizeof names / sizeof *names ? names[fate] : NULL;
}

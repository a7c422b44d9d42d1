#include "section/lee.h"

#include "inviscid/inviscid.h"

/* Taking the flow as uniform within r of the axis errs as r^(2 |m| + 3), which is held to this. */
static const double AXIS_ERROR = 1e-14;

/* The sound of a uniform flow like that at a distance from the wall. */
static sound_wave local_sound(const wave_medium *medium, lnse_wall wall, double y)
{
    const profile_point flow = profile_point_at(medium->section->profiles[wall], y);
    duct_section local = *medium->section;
    local.mach = flow.u;
    sound_wave sound = vscl_sound_wave(&local, medium->w, 0.0);
    sound.alpha_squared += (1.0 / flow.t - 1.0) * sound.laplacian;
    return sound;
}

lnse_status vscl_solve_lee(const wave_medium *medium, const section_problem *problem,
                           wall_response *response, const shape_sampler *sampler,
                           lnse_report *report)
{
    const duct_section *section = medium->section;
    double limit = section->profiles[problem->wall]->depth;
    core_point point = {.radius = 0.0};
    if (problem->depth > 0.0) {
        limit = problem->depth;
        point =
            (core_point){{1.0, 0.0, 0.0}, .radius = section_radius(section, problem->wall, limit)};
    } else if (section_wall_count(section) == 2) {
        const lnse_wall left = other_wall(problem->wall);
        const double distance = vscl_inviscid_reach(medium, left, section->profiles[left]->depth);
        TRY(vscl_inviscid_leave(medium, left, problem->start, distance, &point, sampler, report));
    } else {
        limit -= problem->anchor * pow(AXIS_ERROR, 1.0 / (2.0 * fabs(medium->w.m) + 3.0));
    }
    const double distance = vscl_inviscid_reach(medium, problem->wall, limit);
    const sound_wave sound = distance == limit ? local_sound(medium, problem->wall, distance)
                                               : vscl_sound_wave(section, medium->w, 0.0);
    point = vscl_cross_core(sampler, section, medium->w, &sound, point,
                            section_radius(section, problem->wall, distance));
    return vscl_inviscid_arrive(medium, problem->wall, point, distance, response, sampler, report);
}

/* The two models with an inviscid core: the LEE, and `resolved`. */
#include "inviscid/inviscid.h"
#include "layer/resolved.h"
#include "section/spectral.h"

/* The potential at a radius, from the axis or from `point`. */
static core_point cross_core(const wave_medium *medium, const sound_wave *sound, core_point point,
                             double radius, const shape_sampler *sampler)
{
    const duct_section *section = medium->section;
    if (section_wall_count(section) == 1) {
        vscl_sample_axis(sampler, section, medium->w, sound, radius);
        return vscl_core_from_axis(sound->alpha_squared, medium->w.m, radius);
    }
    vscl_sample_core(sampler, section, medium->w, sound, point, radius);
    return vscl_core_move(section->geometry, sound->alpha_squared, medium->w.m, point, radius);
}

lnse_status vscl_solve_resolved(const wave_medium *medium, const section_problem *problem,
                                wall_response *response, const shape_sampler *sampler,
                                lnse_report *report)
{
    const sound_wave sound = vscl_sound_wave(medium->section, medium->w, 0.0);
    core_point point = {.radius = 0.0};
    resolved_layer layer;
    if (section_wall_count(medium->section) == 2) {
        TRY(vscl_resolved_layer(medium, other_wall(problem->wall), sampler, &layer, report));
        TRY(vscl_resolved_leave(medium, &layer, problem->start, &point, sampler, report));
    }
    TRY(vscl_resolved_layer(medium, problem->wall, sampler, &layer, report));
    point = cross_core(medium, &sound, point, layer.radius, sampler);
    return vscl_resolved_arrive(medium, &layer, point, response, sampler, report);
}

/* The sound of a uniform flow like that at a distance from the wall. */
static sound_wave local_sound(const wave_medium *medium, lnse_wall wall, double y)
{
    profile_point flow;
    vscl_profile_at(medium->section->profiles[wall], 1, &y, &flow);
    duct_section local = *medium->section;
    local.mach = flow.u;
    sound_wave sound = vscl_sound_wave(&local, medium->w, 0.0);
    sound.alpha_squared += (1.0 / flow.t - 1.0) * sound.laplacian;
    return sound;
}

lnse_status vscl_solve_inviscid(const wave_medium *medium, const section_problem *problem,
                                wall_response *response, const shape_sampler *sampler,
                                lnse_report *report)
{
    const duct_section *section = medium->section;
    double limit = section->profiles[problem->wall]->depth;
    core_point point = {.radius = 0.0};
    if (section_wall_count(section) == 2) {
        const lnse_wall left = other_wall(problem->wall);
        const double distance = vscl_inviscid_reach(medium, left, section->profiles[left]->depth);
        TRY(vscl_inviscid_leave(medium, left, problem->start, distance, &point, sampler, report));
    } else {
        /* So near the axis, taking the flow as uniform does no harm. */
        limit -= problem->anchor * pow(1e-14, 1.0 / (2.0 * fabs(medium->w.m) + 3.0));
    }
    const double distance = vscl_inviscid_reach(medium, problem->wall, limit);
    const sound_wave sound = distance == limit ? local_sound(medium, problem->wall, distance)
                                               : vscl_sound_wave(section, medium->w, 0.0);
    point = cross_core(medium, &sound, point, section_radius(section, problem->wall, distance),
                       sampler);
    return vscl_inviscid_arrive(medium, problem->wall, point, distance, response, sampler, report);
}

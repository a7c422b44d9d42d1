#include "duct/sampler.h"

static core_point potential_at(const duct_section *section, wave w, const sound_wave *sound,
                               core_point point, double radius)
{
    return section_wall_count(section) == 1
               ? vscl_core_from_axis(sound->alpha_squared, w.m, radius)
               : vscl_core_move(section->geometry, sound->alpha_squared, w.m, point, radius);
}

core_point vscl_cross_core(const shape_sampler *sampler, const duct_section *section, wave w,
                           const sound_wave *sound, core_point point, double to)
{
    for (size_t i = 0; i < sampler->count; i++) {
        const double radius = sampler->radii[i];
        if (lies_between(radius, section_wall_count(section) == 1 ? 0.0 : point.radius, to)) {
            const core_state potential = potential_at(section, w, sound, point, radius).state;
            sampler->values[i] = vscl_sound_fields(section, w, sound, potential, radius);
            sampler->log_scales[i] = potential.log_scale;
        }
    }
    return potential_at(section, w, sound, point, to);
}

void vscl_sampler_finish(const shape_sampler *sampler, double log_scale)
{
    for (size_t i = 0; i < sampler->count; i++) {
        sampler->values[i] =
            scaled_fields(sampler->values[i], exp(sampler->log_scales[i] - log_scale));
        sampler->log_scales[i] = log_scale;
    }
}

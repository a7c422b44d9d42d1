#include "duct/sampler.h"

static void sample(const shape_sampler *sampler, size_t i, const duct_section *section, wave w,
                   const sound_wave *sound, core_state potential)
{
    sampler->values[i] = vscl_sound_fields(section, w, sound, potential, sampler->radii[i]);
    sampler->log_scales[i] = potential.log_scale;
}

void vscl_sample_core(const shape_sampler *sampler, const duct_section *section, wave w,
                      const sound_wave *sound, core_point point, double to)
{
    for (size_t i = 0; i < sampler->count; i++) {
        if (lies_between(sampler->radii[i], point.radius, to)) {
            sample(sampler, i, section, w, sound,
                   vscl_core_move(section->geometry, sound->alpha_squared, w.m, point,
                                  sampler->radii[i])
                       .state);
        }
    }
}

void vscl_sample_axis(const shape_sampler *sampler, const duct_section *section, wave w,
                      const sound_wave *sound, double to)
{
    for (size_t i = 0; i < sampler->count; i++) {
        if (sampler->radii[i] <= to) {
            sample(sampler, i, section, w, sound,
                   vscl_core_regular(sound->alpha_squared, w.m, sampler->radii[i]));
        }
    }
}

void vscl_sampler_finish(const shape_sampler *sampler, double log_scale)
{
    for (size_t i = 0; i < sampler->count; i++) {
        sampler->values[i] =
            scaled_fields(sampler->values[i], exp(sampler->log_scales[i] - log_scale));
        sampler->log_scales[i] = log_scale;
    }
}

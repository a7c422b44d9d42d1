#include "duct/sound.h"

/* With s = i (omega - M k), mass, momentum and energy give square x^2 + linear x + s = 0 for the
 * Laplacian over s. Its roots are s/half_sum, for sound, and half_sum/square, which both stay
 * finite as s vanishes. */
typedef struct {
    double a, b; /* the diffusivities of compression and of heat */
    lnse_complex s, square, half_sum;
} potential_waves;

static potential_waves potential_waves_of(const duct_section *section, wave w, double viscosity)
{
    const lnse_complex s = times_i(w.omega - section->mach * w.k);
    const double a = viscosity * (2.0 + section->beta);
    const double b = viscosity / section->prandtl;
    const lnse_complex square = b * (1.0 + s * a * section->gamma);
    const lnse_complex linear = 1.0 + s * (a + section->gamma * b);
    return (potential_waves){a, b, s, square,
                             -0.5 * (linear + csqrt(linear * linear - 4.0 * s * square))};
}

/* Without its temperature. */
static sound_wave wave_of_root(const potential_waves *q, wave w, lnse_complex over_s)
{
    return (sound_wave){.alpha_squared = q->s * over_s - w.k * w.k,
                        .laplacian = q->s * over_s,
                        .pressure = -q->s * (1.0 + q->a * over_s)};
}

sound_wave vscl_sound_wave(const duct_section *section, wave w, double viscosity)
{
    if (viscosity == 0.0) {
        const lnse_complex doppler = w.omega - section->mach * w.k;
        const lnse_complex s = times_i(doppler);
        return (sound_wave){core_alpha_squared(section->mach, w), doppler * doppler, -s, -s};
    }
    const potential_waves q = potential_waves_of(section, w, viscosity);
    const lnse_complex over_s = q.s / q.half_sum;
    sound_wave sound = wave_of_root(&q, w, over_s);
    sound.temperature = sound.pressure / (1.0 + q.b * over_s);
    return sound;
}

sound_wave vscl_thermal_wave(const duct_section *section, wave w)
{
    const potential_waves q = potential_waves_of(section, w, section->viscosity);
    const lnse_complex over_s = q.half_sum / q.square;
    sound_wave heat = wave_of_root(&q, w, over_s);
    /* From the mass equation, since for this wave the terms of the energy equation cancel. */
    heat.temperature = (section->gamma * heat.pressure - over_s) / (section->gamma - 1.0);
    return heat;
}

field_values vscl_sound_fields(const duct_section *section, wave w, const sound_wave *sound,
                               core_state potential, double radius)
{
    /* On the axis only |m| = 1 has a swirl, and there the potential over the radius is its slope.
     */
    const bool on_axis = radius == 0.0 && !geometry_is_flat(section->geometry);
    const lnse_complex over_radius =
        on_axis ? potential.dp_dr : potential.p * inverse_metric(section, radius);
    field_values fields;
    fields.of[LNSE_FIELD_PRESSURE] = sound->pressure * potential.p;
    fields.of[LNSE_FIELD_AXIAL_VELOCITY] = -times_i(w.k) * potential.p;
    fields.of[LNSE_FIELD_RADIAL_VELOCITY] = potential.dp_dr;
    fields.of[LNSE_FIELD_AZIMUTHAL_VELOCITY] = -w.m * times_i(over_radius);
    fields.of[LNSE_FIELD_TEMPERATURE] = sound->temperature * potential.p;
    fields.of[LNSE_FIELD_DENSITY] =
        density_of(section, 1.0, fields.of[LNSE_FIELD_PRESSURE], fields.of[LNSE_FIELD_TEMPERATURE]);
    return fields;
}

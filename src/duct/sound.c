#include "duct/sound.h"

sound_wave vscl_sound_wave(const duct_section *section, wave w, double viscosity)
{
    const lnse_complex doppler = w.omega - section->mach * w.k;
    const lnse_complex s = times_i(doppler);
    if (viscosity == 0.0) {
        return (sound_wave){core_alpha_squared(section->mach, w), doppler * doppler, -s, -s};
    }
    /* Mass, momentum and energy give a quadratic in the Laplacian, whose other root is the thermal
     * wave. The forms below stay finite as s vanishes. */
    const double a = viscosity * (2.0 + section->beta);
    const double b = viscosity / section->prandtl;
    const lnse_complex linear = 1.0 + s * (a + section->gamma * b);
    const lnse_complex over_s =
        -2.0 * s / (linear + csqrt(linear * linear - 4.0 * s * b * (1.0 + s * a * section->gamma)));
    sound_wave sound = {.laplacian = s * over_s, .pressure = -s * (1.0 + a * over_s)};
    sound.alpha_squared = sound.laplacian - w.k * w.k;
    sound.temperature = sound.pressure / (1.0 + b * over_s);
    return sound;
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

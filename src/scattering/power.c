#include "scattering/power.h"

#include "base/check.h"
#include "scattering/flux.h"

#include <stdlib.h>

/* The power that leaves one way. */
static double power_leaving(const lnse_scattering *s, const incident_sound *sound,
                            lnse_direction direction, double *error)
{
    const hard_modes *modes = &s->plan->modes;
    double power = 0.0;
    double noise = 0.0;
    for (size_t first = 0; first < modes->cut_on; first = group_end(sound, s->plan, first)) {
        for (size_t out_order = 0; out_order < modes->cut_on; out_order++) {
            const size_t out = mode_index(direction, out_order);
            lnse_complex amplitude = 0.0;
            double doubt = 0.0;
            for (size_t order = first; order < group_end(sound, s->plan, first); order++) {
                const size_t in = mode_index(sound->direction, order);
                amplitude += sound->amplitudes[order] * scattered(s, FIT_FINE, in, out);
                doubt += modulus(sound->amplitudes[order]) * s->errors[in][out % 2];
            }
            power += modes->of[out].power * abs_squared(amplitude);
            noise += modes->of[out].power * doubt * (2.0 * modulus(amplitude) + doubt);
        }
    }
    *error = noise + 2.0 * FLUX_ERROR * power;
    return power;
}

power_balance vscl_power_balance(const lnse_scattering *scattering, const incident_sound *sound)
{
    const hard_modes *modes = &scattering->plan->modes;
    power_balance b = {0};
    for (size_t order = 0; order < modes->cut_on; order++) {
        b.incident += modes->of[mode_index(sound->direction, order)].power *
                      abs_squared(sound->amplitudes[order]);
    }
    b.transmitted =
        power_leaving(scattering, sound, sound->direction, &b.transmitted_error) / b.incident;
    b.reflected =
        power_leaving(scattering, sound, -sound->direction, &b.reflected_error) / b.incident;
    b.transmitted_error = b.transmitted_error / b.incident + FAINTEST_WAVE * FAINTEST_WAVE;
    b.reflected_error /= b.incident;
    return b;
}

static lnse_status balance_of(const lnse_scattering *scattering, const lnse_source *source,
                              power_balance *balance, lnse_report *report)
{
    REQUIRE(scattering);
    incident_sound sound;
    TRY(vscl_source_on_plan(source, scattering->plan, &sound, report));
    *balance = vscl_power_balance(scattering, &sound);
    free(sound.amplitudes);
    return LNSE_OK;
}

lnse_status lnse_scattering_loss(const lnse_scattering *scattering, const lnse_source *source,
                                 double *decibels, double *error, lnse_report *report)
{
    REQUIRE(decibels);
    power_balance b;
    TRY(balance_of(scattering, source, &b, report));
    const bool is_resolved = b.transmitted > b.transmitted_error;
    *decibels = -10.0 * log10(b.transmitted + (is_resolved ? 0.0 : b.transmitted_error));
    GIVE(error, is_resolved ? -10.0 * log10(1.0 - b.transmitted_error / b.transmitted) : INFINITY);
    return LNSE_OK;
}

lnse_status lnse_scattering_power(const lnse_scattering *scattering, const lnse_source *source,
                                  double *incident, double *transmitted, double *reflected,
                                  double *absorbed, double *error, lnse_report *report)
{
    power_balance b;
    TRY(balance_of(scattering, source, &b, report));
    GIVE(incident, vscl_power_unit(scattering->plan) * b.incident);
    GIVE(transmitted, b.transmitted);
    GIVE(reflected, b.reflected);
    GIVE(absorbed, 1.0 - b.transmitted - b.reflected);
    GIVE(error, b.transmitted_error + b.reflected_error);
    return LNSE_OK;
}

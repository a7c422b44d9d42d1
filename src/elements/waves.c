#include "elements/waves.h"

#include "duct/medium.h"

enum { BISECTIONS = 24 };

/* The modulus and the real part of a square root. */
static void measure_root(lnse_complex square, double *size, double *decay)
{
    const double modulus = sqrt(abs_squared(square));
    *size = sqrt(modulus);
    *decay = sqrt(0.5 * fabs(modulus + creal(square)));
}

local_scales vscl_scales_at(const layer_waves *waves, double y)
{
    const double inside = y < waves->profile->depth ? y : waves->profile->depth;
    profile_point point;
    vscl_profile_at(waves->profile, 1, &inside, &point);
    local_scales s = {.y = y, .shear = point.du, .density = 1.0 / point.t};
    s.doppler = waves->w.omega - point.u * waves->w.k;
    s.viscosity = point.h * waves->section->viscosity;
    /* The slower of heat and vorticity decays least. */
    const double slowness = waves->section->prandtl < 1.0 ? waves->section->prandtl : 1.0;
    lnse_complex along_wall = 0.0;
    if (!waves->thin) {
        const double n = waves->w.m / fmax(metric_at(waves->section, waves->wall, y), 1e-9);
        along_wall = waves->w.k * waves->w.k + n * n;
        measure_root(along_wall - s.density * s.doppler * s.doppler, &s.sound_size, &s.sound_decay);
    }
    measure_root(along_wall + times_i(s.doppler) * (slowness * s.density / s.viscosity),
                 &s.viscous_size, &s.viscous_decay);
    return s;
}

double vscl_decay_between(const layer_waves *waves, double from, double to, int samples,
                          double sound)
{
    const double step = (to - from) / samples;
    double sum = 0.0;
    for (int i = 0; i < samples; i++) {
        const local_scales s = vscl_scales_at(waves, from + (i + 0.5) * step);
        sum += s.viscous_decay - sound * s.sound_decay;
    }
    return fabs(step) * sum;
}

/* Re(turn (omega - U k)) changes sign at a source. */
static bool is_ahead(const local_scales *s, lnse_complex turn)
{
    return creal(turn * s->doppler) > 0.0;
}

static local_scales crossing(const layer_waves *waves, local_scales low, local_scales high,
                             lnse_complex turn)
{
    for (int i = 0; i < BISECTIONS; i++) {
        const local_scales middle = vscl_scales_at(waves, 0.5 * (low.y + high.y));
        *(is_ahead(&middle, turn) == is_ahead(&low, turn) ? &low : &high) = middle;
    }
    return high;
}

static void add_sources(layer_waves *waves, bool peaks)
{
    const wall_profile *profile = waves->profile;
    const lnse_complex turn = peaks ? 1.0 : conj(waves->w.k);
    const double fastest = 1.0 / sqrt(fmin(waves->section->prandtl, 1.0));
    local_scales low = vscl_scales_at(waves, 0.0);
    for (size_t i = 1; i <= profile->panel_count && waves->source_count < MAX_SOURCES; i++) {
        const local_scales high = vscl_scales_at(waves, profile->breaks[i]);
        if (is_ahead(&low, turn) != is_ahead(&high, turn)) {
            const local_scales at = crossing(waves, low, high, turn);
            const double from_critical =
                2.0 / 3.0 * at.viscous_size * fabs(cimag(at.doppler / (waves->w.k * at.shear)));
            if (!peaks) {
                waves->sources[waves->source_count++] = (viscous_source){at, -0.5 * from_critical};
            } else if (cimag(at.doppler) > 0.0) {
                /* A peak counts from the wall or from the critical point, whichever gives less. */
                const double from_wall = vscl_decay_between(waves, 0.0, at.y, DECAY_SAMPLES, 0.0);
                waves->sources[waves->source_count++] =
                    (viscous_source){at, fastest * fmin(from_wall, from_critical)};
            }
        }
        low = high;
    }
}

static bool changes_sign(const wall_profile *profile, wave w, lnse_complex turn)
{
    return creal(turn * (w.omega - profile->u_min * w.k)) *
               creal(turn * (w.omega - profile->u_max * w.k)) <=
           0.0;
}

layer_waves vscl_survey_waves(const duct_section *section, lnse_wall wall, wave w, bool thin)
{
    const wall_profile *profile = section->profiles[wall];
    layer_waves waves = {
        .section = section, .profile = profile, .wall = wall, .w = w, .thin = thin};
    const lnse_complex core = w.omega - profile->mach * w.k;
    if (changes_sign(profile, w, 1.0)) {
        waves.critical = true;
        add_sources(&waves, true);
    }
    /* Any critical layer sends out viscous waves, which matter where the core hardly damps them. */
    if (cimag(core) > 3.0 * fabs(creal(core)) && w.k != 0.0 &&
        changes_sign(profile, w, conj(w.k))) {
        waves.critical = true;
        add_sources(&waves, false);
    }
    /* A wave that moves with the core has its critical layer in the tail of the profile. */
    if (abs_sum(core) < 0.05 * abs_sum(w.omega) && profile->thickness > 0.0) {
        const double friction = section->viscosity / (profile->thickness * profile->thickness);
        const double y = vscl_profile_edge(profile, (abs_sum(core) + friction) / abs_sum(w.k));
        waves.critical = true;
        waves.sources[waves.source_count++] = (viscous_source){vscl_scales_at(&waves, y), -1.0};
    }
    return waves;
}

double vscl_largest_amplification(const layer_waves *waves)
{
    double largest = 0.0;
    for (size_t i = 0; i < waves->source_count; i++) {
        largest = fmax(largest, waves->sources[i].amplification);
    }
    return largest;
}

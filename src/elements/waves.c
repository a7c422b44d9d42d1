#include "elements/waves.h"

#include "duct/medium.h"
#include "numerics/roots/real_root.h"

/* A source is placed to this share of its panel, far within the thinnest viscous wave. */
static const double SOURCE_PRECISION = 1e-7;

/* Keeps m/r finite on the axis. */
static const double LEAST_RADIUS = 1e-9;

/* Where Im(omega - M k) is this many times its real part, viscous waves in the core last for about
 * a wavelength or more, and reach elements that were not made for them. */
static const double WEAK_DAMPING = 3.0;

/* Within this share of omega, omega - M k puts a critical layer in the tail of the profile. */
static const double NEAR_CONVECTED = 0.05;

/* The modulus and the real part of a square root. */
static void measure_root(lnse_complex square, double *size, double *decay)
{
    *size = sqrt(modulus(square));
    *decay = sqrt(0.5 * fabs(modulus(square) + creal(square)));
}

local_scales vscl_scales_at(const layer_waves *waves, double y)
{
    const double inside = y < waves->profile->depth ? y : waves->profile->depth;
    const profile_point point = profile_point_at(waves->profile, inside);
    local_scales s = {.y = y, .shear = point.du, .density = 1.0 / point.t};
    s.doppler = waves->w.omega - point.u * waves->w.k;
    s.viscosity = point.h * waves->section->viscosity;
    /* The slower of heat and vorticity decays least. */
    const double slowness = waves->section->prandtl < 1.0 ? waves->section->prandtl : 1.0;
    lnse_complex along_wall = 0.0;
    if (!waves->thin) {
        const double n = waves->w.m / fmax(metric_at(waves->section, waves->wall, y), LEAST_RADIUS);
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

/* Re(turn (omega - U k)), which changes sign at a source, is `still` - U `by_speed`. */
typedef struct {
    const wall_profile *profile;
    double still, by_speed;
} source_condition;

static double source_function(double y, const void *context)
{
    const source_condition *c = context;
    return c->still - profile_point_at(c->profile, y).u * c->by_speed;
}

static void add_sources(layer_waves *waves, bool peaks)
{
    const wall_profile *profile = waves->profile;
    const lnse_complex turn = peaks ? 1.0 : conj(waves->w.k);
    const double fastest = 1.0 / sqrt(fmin(waves->section->prandtl, 1.0));
    const source_condition condition = {profile, creal(turn * waves->w.omega),
                                        creal(turn * waves->w.k)};
    bool low = source_function(0.0, &condition) > 0.0;
    for (size_t i = 1; i <= profile->panel_count && waves->source_count < MAX_SOURCES; i++) {
        const double *y = profile->breaks + i - 1;
        const bool high = source_function(y[1], &condition) > 0.0;
        if (low != high) {
            const local_scales at =
                vscl_scales_at(waves, vscl_real_root(source_function, &condition, y[0], y[1],
                                                     SOURCE_PRECISION * (y[1] - y[0])));
            /* The exponent of the Airy function, at the critical point's distance from the axis. */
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

layer_waves vscl_layer_waves(const duct_section *section, lnse_wall wall, wave w, bool thin)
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
    if (cimag(core) > WEAK_DAMPING * fabs(creal(core)) && w.k != 0.0 &&
        changes_sign(profile, w, conj(w.k))) {
        waves.critical = true;
        add_sources(&waves, false);
    }

    if (abs_sum(core) < NEAR_CONVECTED * abs_sum(w.omega) && profile->thickness > 0.0) {
        const double friction = section->viscosity / (profile->thickness * profile->thickness);
        const double y = vscl_profile_edge(profile, (abs_sum(core) + friction) / abs_sum(w.k));
        waves.critical = true;
        waves.sources[waves.source_count++] = (viscous_source){vscl_scales_at(&waves, y), 0.0};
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

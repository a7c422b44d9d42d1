#include "elements/core_coupling.h"

schur_complement vscl_core_coupling(const duct_section *section, wave w, const sound_wave *sound,
                                    core_state potential, double radius, double sense)
{
    const double n = w.m * inverse_metric(section, radius);
    const double curvature = sense * metric_slope(section) * inverse_metric(section, radius);
    const lnse_complex phi = potential.p;
    const lnse_complex v = sense * potential.dp_dr;
    const lnse_complex dv = -curvature * v - (sound->alpha_squared - n * n) * phi;
    const double mu = section->viscosity;
    schur_complement start = {.kind = START_IN_FLUID};
    start.flux[AXIAL][NORMAL] = -2.0 * mu * times_i(w.k * v);
    start.flux[HEAT][NORMAL] = mu / section->prandtl * sound->temperature * v;
    start.flux[SWIRL][NORMAL] = -2.0 * mu * n * times_i(v - curvature * phi);
    start.v[NORMAL] = v;
    start.flux[NORMAL][NORMAL] =
        mu * (2.0 * dv - section->beta * sound->laplacian * phi) - sound->pressure * phi;
    return start;
}

/* One wave of the core at the radius where elements begin. */
typedef struct {
    lnse_complex value[NODAL_FIELDS], flux[NODAL_FIELDS];
} core_wave;

static core_wave potential_wave(const duct_section *section, wave w, const sound_wave *kind,
                                core_state potential, double radius)
{
    const schur_complement own = vscl_core_coupling(section, w, kind, potential, radius, 1.0);
    core_wave result = {.value = {[AXIAL] = -times_i(w.k * potential.p),
                                  [HEAT] = kind->temperature * potential.p,
                                  [SWIRL] = -w.m / radius * times_i(potential.p),
                                  [NORMAL] = potential.dp_dr}};
    for (int field = 0; field < NODAL_FIELDS; field++) {
        result.flux[field] = own.flux[field][NORMAL];
    }
    return result;
}

/* Their velocities are the curl of psi along the axis, which has no u, and the curl of that. */
static void vortical_waves(const duct_section *section, wave w, double radius,
                           core_wave waves[NORMAL])
{
    const double mu = section->viscosity;
    const double n = w.m / radius;
    const lnse_complex k = w.k;
    const lnse_complex square = -times_i(w.omega - section->mach * k) / mu - k * k;
    const core_state psi = vscl_core_regular(square, w.m, radius);
    const lnse_complex second = -psi.dp_dr / radius - (square - n * n) * psi.p;
    const lnse_complex strain = psi.dp_dr - psi.p / radius;
    waves[SWIRL] =
        (core_wave){.value = {[SWIRL] = -psi.dp_dr, [NORMAL] = -n * times_i(psi.p)},
                    .flux = {[AXIAL] = -mu * n * k * psi.p,
                             [SWIRL] = mu * (psi.dp_dr / radius - second - n * n * psi.p),
                             [NORMAL] = -2.0 * mu * n * times_i(strain)}};
    waves[AXIAL] = (core_wave){.value = {[AXIAL] = square * psi.p,
                                         [SWIRL] = -n * k * psi.p,
                                         [NORMAL] = -times_i(k * psi.dp_dr)},
                               .flux = {[AXIAL] = mu * (square - k * k) * psi.dp_dr,
                                        [SWIRL] = -2.0 * mu * n * k * strain,
                                        [NORMAL] = -2.0 * mu * times_i(k * second)}};
}

/* Gives one wave a unit value of its own field, and takes that field out of the others. */
static void eliminate(core_wave waves[SOLUTIONS], int own)
{
    const core_wave pivot = waves[own];
    const lnse_complex inverse = 1.0 / pivot.value[own];
    for (int s = 0; s < SOLUTIONS; s++) {
        const lnse_complex share = s == own ? inverse : -waves[s].value[own] * inverse;
        const core_wave kept = s == own ? (core_wave){.value = {0.0}} : waves[s];
        for (int field = 0; field < NODAL_FIELDS; field++) {
            waves[s].value[field] = kept.value[field] + share * pivot.value[field];
            waves[s].flux[field] = kept.flux[field] + share * pivot.flux[field];
        }
    }
}

schur_complement vscl_viscous_core_coupling(const duct_section *section, wave w,
                                            const sound_wave *sound, core_state potential,
                                            double radius)
{
    const sound_wave heat = vscl_thermal_wave(section, w);
    const core_state thermal = vscl_core_regular(heat.alpha_squared, w.m, radius);
    core_wave waves[SOLUTIONS] = {[HEAT] = potential_wave(section, w, &heat, thermal, radius),
                                  [NORMAL] = potential_wave(section, w, sound, potential, radius)};
    vortical_waves(section, w, radius, waves);
    eliminate(waves, SWIRL);
    eliminate(waves, AXIAL);
    eliminate(waves, HEAT);
    schur_complement start = {.kind = START_IN_FLUID};
    for (int s = 0; s < SOLUTIONS; s++) {
        start.v[s] = waves[s].value[NORMAL];
        for (int field = 0; field < NODAL_FIELDS; field++) {
            start.flux[field][s] = waves[s].flux[field];
        }
    }
    return start;
}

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

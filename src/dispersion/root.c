#include "dispersion/root.h"

lnse_status vscl_root_iterate(const dispersion *d, root_plane plane, wave guess, double range,
                              mode_root *root, size_t *evaluations, lnse_report *report)
{
    const plane_function context = {.plane = plane, .w = guess, .fine = *d, .rough = *d};
    const meromorphic f = vscl_plane_meromorphic(&context, d->tolerance);
    const polish_request request = {.guess = plane_unknown(plane, guess),
                                    .stride = fmin(vscl_plane_stride(plane, guess), 2.0 * range),
                                    .range = range,
                                    .most_steps = 60};
    zero_point point;
    TRY(vscl_zeros_polish(&f, &request, &point, evaluations, report));
    *root = vscl_plane_root(plane, guess, point);
    return LNSE_OK;
}

lnse_status vscl_root_refuse(const lnse_solver *solver, root_plane plane, wave guess,
                             lnse_report *report)
{
    const lnse_complex shown = vscl_plane_out(solver, plane, plane_unknown(plane, guess));
    return FAIL(report, LNSE_ERROR_CONVERGENCE, "no mode was found from the guess %s = %g%+gi",
                plane_name(plane), creal(shown), cimag(shown));
}

lnse_status vscl_root_polish(const dispersion *d, root_plane plane, wave guess, double range,
                             mode_root *root, lnse_report *report)
{
    mode_root found;
    size_t evaluations = 0;
    TRY(vscl_root_iterate(d, plane, guess, range, &found, &evaluations, report));
    if (found.multiplicity == 0) {
        return vscl_root_refuse(d->solver, plane, guess, report);
    }
    *root = found;
    return LNSE_OK;
}

double vscl_root_step(const dispersion *d, root_plane plane, wave w)
{
    /* D changes over a unit of alpha, and faster next to omega = 0 and omega = M k. */
    const double mach = d->solver->duct.section.mach;
    const double doppler = fmax(cabs(w.omega - mach * w.k), 1e-3 * cabs(w.omega));
    const double length = plane == PLANE_K ? fmin(1.0 + 0.01 * cabs(w.k), doppler / fabs(mach))
                                           : fmin(1.0, fmin(doppler, cabs(w.omega)));
    return fmax(1e-4, 0.3 * cbrt(d->tolerance)) * length;
}

lnse_status vscl_root_slopes(const dispersion *d, wave w, dispersion_slopes *slopes,
                             lnse_report *report)
{
    lnse_complex by[2] = {0.0, 0.0};
    double log_scale = 0.0;
    for (int i = 0; i < 4; i++) {
        const root_plane plane = i < 2 ? PLANE_K : PLANE_OMEGA;
        const double step = (i % 2 == 0 ? 1.0 : -1.0) * vscl_root_step(d, plane, w);
        scaled_value value;
        TRY(vscl_dispersion_at(d, plane_wave(plane, w, plane_unknown(plane, w) + step), &value,
                               report));
        log_scale = i == 0 ? value.log_scale : log_scale;
        by[plane] += value.value * (exp(value.log_scale - log_scale) / (2.0 * step));
    }
    *slopes = (dispersion_slopes){by[PLANE_K], by[PLANE_OMEGA], log_scale};
    return LNSE_OK;
}

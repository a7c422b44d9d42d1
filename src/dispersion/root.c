#include "dispersion/root.h"

#include "numerics/roots/zeros_cluster.h"

/* Enough for a guess that is tens of strides away, or for the slow approach to a multiple root. */
enum { MOST_STEPS = 60 };

/* D can vanish with omega, and with omega - M k on a pressure-release wall or over a viscous core.
 * Neither is a mode. */
static bool is_removable(const lnse_solver *solver, root_plane plane, const mode_root *root)
{
    const wave w = root->w;
    const double mach = solver->duct.section.mach;
    const double error = vscl_plane_error(plane, root);
    const double convected = modulus(mach * w.k);
    const double doppler_error = plane == PLANE_K ? fabs(mach) * error : error;
    if (modulus(w.omega - mach * w.k) < REMOVABLE_RADIUS * convected + doppler_error) {
        return true;
    }
    const double scale = convected > 0.0 ? fmin(convected, 1.0) : 1.0;
    return plane == PLANE_OMEGA && modulus(w.omega) < REMOVABLE_RADIUS * scale + error;
}

lnse_status vscl_root_iterate(const dispersion *d, root_plane plane, wave guess, double range,
                              mode_root *root, size_t *evaluations, lnse_report *report)
{
    const plane_function context = {.plane = plane, .w = guess, .d = *d};
    const meromorphic f = vscl_plane_meromorphic(&context, d->tolerance);
    const polish_request request = {.guess = plane_unknown(plane, guess),
                                    .stride = fmin(vscl_plane_stride(plane, guess), 2.0 * range),
                                    .range = range,
                                    .first_stride =
                                        fmin(vscl_plane_local_stride(plane, guess), 2.0 * range),
                                    .most_steps = MOST_STEPS};
    zero_point point;
    TRY(vscl_zeros_polish_confirmed(&f, request, &point, evaluations, report));
    *root = vscl_plane_root(plane, guess, point);
    if (is_removable(d->solver, plane, root)) {
        *root = (mode_root){guess, INFINITY, 0};
    }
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
    size_t evaluations = 0;
    TRY(vscl_root_iterate(d, plane, guess, range, root, &evaluations, report));
    return root->multiplicity != 0 ? LNSE_OK : vscl_root_refuse(d->solver, plane, guess, report);
}

/* A central difference is best at a step near the cube root of the noise; below the least step
 * its truncation error is already under 1e-8. */
static const double LEAST_STEP = 1e-4, STEP_FACTOR = 0.3;

static double difference_step(const dispersion *d, root_plane plane, wave w)
{
    /* D changes over a unit of alpha, and faster next to omega = 0 and omega = M k. */
    const double mach = d->solver->duct.section.mach;
    const double doppler = fmax(modulus(w.omega - mach * w.k), 1e-3 * modulus(w.omega));
    const double length = plane == PLANE_K ? fmin(1.0 + 0.01 * modulus(w.k), doppler / fabs(mach))
                                           : fmin(1.0, fmin(doppler, modulus(w.omega)));
    return fmax(LEAST_STEP, STEP_FACTOR * cbrt(d->tolerance)) * length;
}

lnse_status vscl_root_slope(const dispersion *d, lnse_wall wall, root_plane plane, wave w,
                            wall_balance *slope, lnse_report *report)
{
    const double step = difference_step(d, plane, w);
    int sides = 0;
    *slope = (wall_balance){.d.value = 0.0};
    for (int sense = 1; sense >= -1; sense -= 2) {
        const wave beside = plane_wave(plane, w, plane_unknown(plane, w) + sense * step);
        wall_balance side;
        SCRATCH_REPORT(trial);
        const lnse_status status = vscl_dispersion_on(d, wall, beside, &side, &trial);
        if (status == LNSE_ERROR_MEMORY || status == LNSE_ERROR_CALLBACK) {
            return FAIL(report, status, "%s", trial.message);
        }
        if (status >= 0) {
            slope->d.log_scale = sides++ == 0 ? side.d.log_scale : slope->d.log_scale;
            const double factor = exp(side.d.log_scale - slope->d.log_scale);
            slope->d.value += sense * factor * side.d.value;
            slope->by_impedance += factor * side.by_impedance;
        }
    }
    const double weight = sides > 0 ? 1.0 / sides : NAN;
    slope->d.value *= weight / step;
    slope->by_impedance *= weight;
    return LNSE_OK;
}

lnse_status vscl_root_slopes(const dispersion *d, wave w, dispersion_slopes *slopes,
                             lnse_report *report)
{
    wall_balance k;
    wall_balance omega;
    TRY(vscl_root_slope(d, LNSE_WALL_OUTER, PLANE_K, w, &k, report));
    TRY(vscl_root_slope(d, LNSE_WALL_OUTER, PLANE_OMEGA, w, &omega, report));
    *slopes = (dispersion_slopes){k.d.value, omega.d.value * exp(omega.d.log_scale - k.d.log_scale),
                                  k.by_impedance};
    return LNSE_OK;
}

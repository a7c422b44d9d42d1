/* The impedance of a wall from a measured wavenumber: the direct, or Prony, method of eduction. */
#include "base/check.h"
#include "dispersion/solver.h"
#include "eduction/doubts.h"
#include "eduction/waves.h"

/* Relative steps in k: above the solver's noise, and within the reach of a linear estimate. */
static const double LEAST_STEP = 1e-5, MOST_STEP = 1e-2;

/* Relative: the difference that rounding can make between two statements of one length. */
static const double SAME_LENGTH = 1e-9;

/* M Re k/omega, which is 1 for a wave at the flow's speed and under 1/2 for cut-on sound; and the
 * Im k/Re k below which a wave that slow is not damped enough to be sound. */
static const double CONVECTED_RATIO = 0.9, CONVECTED_DECAY = 0.25;

/* |k dZ/dk|, by a central difference about as wide as the uncertainty. */
static lnse_status impedance_slope(const lnse_solver *solver, lnse_wall wall, lnse_complex omega,
                                   lnse_complex k, double m, double k_error, double *slope,
                                   lnse_report *report)
{
    const double step = fmin(fmax(k_error, LEAST_STEP), MOST_STEP);
    lnse_complex sides[2];
    SCRATCH_REPORT(trial);
    for (int i = 0; i < 2; i++) {
        const lnse_complex beside = k * (i == 0 ? 1.0 - step : 1.0 + step);
        const lnse_status status =
            lnse_solver_impedance(solver, wall, omega, beside, m, &sides[i], NULL, &trial);
        if (status == LNSE_ERROR_SINGULAR) {
            *slope = INFINITY;
            return LNSE_OK;
        }
        if (status < 0) {
            return FAIL(report, status, "%s", trial.message);
        }
    }
    *slope = cabs(sides[1] - sides[0]) / (2.0 * step);
    return LNSE_OK;
}

lnse_status lnse_educe_wavenumber(const lnse_solver *solver, lnse_wall wall, lnse_complex omega,
                                  lnse_complex k, double m, double k_error, lnse_complex *impedance,
                                  double *error, lnse_report *report)
{
    REQUIRE(impedance);
    TRY(vscl_check_range("k_error", k_error, 0.0, INFINITY, report));
    lnse_complex z = 0.0;
    double total = 0.0;
    const lnse_status status = lnse_solver_impedance(solver, wall, omega, k, m, &z, &total, report);
    TRY(status);
    if (error != NULL && k_error > 0.0) {
        double slope = 0.0;
        TRY(impedance_slope(solver, wall, omega, k, m, k_error, &slope, report));
        const double added = slope * k_error / cabs(z);
        total += isnan(added) ? INFINITY : added;
    }
    vscl_doubt_resistance(z, report);
    *impedance = z;
    GIVE(error, total);
    return status;
}

/* A wave no faster than the flow, and with it. Sound is that slow only when strongly damped. */
static bool is_convected(wave w, double mach)
{
    const double decay = -cimag(w.k) * copysign(1.0, mach);
    return creal(w.k) * mach / creal(w.omega) > CONVECTED_RATIO &&
           decay < CONVECTED_DECAY * fabs(creal(w.k));
}

static void warn_of_data(const lnse_waves *waves, wave w, double mach, lnse_report *report)
{
    const double widest = PI * (1.0 - fabs(mach)) / fabs(creal(w.omega));
    if (waves->spacing > widest) {
        const double length = waves->units.scale[LNSE_QUANTITY_LENGTH];
        vscl_warn(report, LNSE_WARNING_DATA,
                  "the microphones are %g apart, over half the shortest acoustic wavelength, %g; "
                  "the real part of k may be out by a multiple of 2 pi/spacing",
                  waves->spacing * length, widest * length);
    }
    if (waves->residual > POOR_RESIDUAL) {
        vscl_warn(report, LNSE_WARNING_FIT,
                  "the fitted waves leave %.0f%% of the pressure unexplained",
                  100.0 * waves->residual);
    }
}

static lnse_status check_units(const lnse_units *duct, const lnse_units *waves, lnse_report *report)
{
    const double length = duct->scale[LNSE_QUANTITY_LENGTH];
    if (duct->si == waves->si && duct->convention == waves->convention &&
        fabs(waves->scale[LNSE_QUANTITY_LENGTH] - length) <= SAME_LENGTH * length) {
        return LNSE_OK;
    }
    return FAIL(
        report, LNSE_ERROR_ARGUMENT,
        "the waves must be created with the length and time convention of the duct's units");
}

lnse_status lnse_educe_waves(const lnse_solver *solver, lnse_wall wall, lnse_complex omega,
                             const lnse_waves *waves, double m, lnse_complex *impedance,
                             size_t *index, double *error, lnse_report *report)
{
    REQUIRE(solver);
    REQUIRE(waves);
    const lnse_duct *duct = &solver->duct;
    TRY(check_units(&duct->units, &waves->units, report));
    wave w;
    TRY(vscl_duct_wave(duct, omega, 0.0, m, &w, report));
    size_t chosen = 0;
    for (; chosen < waves->count; chosen++) {
        w.k = waves->waves[chosen].k;
        if (!is_convected(w, duct->section.mach)) {
            break;
        }
    }
    if (chosen > 0) {
        vscl_warn(report, LNSE_WARNING_NEAR_CUT,
                  "the dominant wave travels no faster than the flow, so it is not sound; %s",
                  chosen < waves->count ? "a weaker one is used" : "there is no other to use");
        chosen %= waves->count;
    }
    warn_of_data(waves, w, duct->section.mach, report);
    const measured_wave *used = &waves->waves[chosen];
    const lnse_complex k = units_out(&duct->units, LNSE_QUANTITY_WAVENUMBER, used->k);
    const lnse_status status =
        lnse_educe_wavenumber(solver, wall, omega, k, m, used->error, impedance, error, report);
    if (status >= 0 && index != NULL) {
        *index = chosen;
    }
    return status;
}

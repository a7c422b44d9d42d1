/* The frequency at which a hard duct's first mode cuts on: the least of its omega(k) over real k,
 * by Newton's method on the slope. */
#include "base/check.h"
#include "dispersion/root.h"

#include <lnse/plan.h>

/* The curve is all but a hyperbola, so three steps are usual. */
enum { MOST_STEPS = 12 };

/* The step of the differences in k, over omega. The minimum errs by its fourth power. */
static const double DIFFERENCE_STEP = 0.01;

/* A step in k this small, over omega, changes omega by 1e-10. */
static const double LAST_STEP = 1e-5;

static lnse_status find_least(const lnse_solver *hard, double m, double *least, lnse_report *report)
{
    /* The core's flow, with the least transverse wavenumber that m allows, bounds it from below, so
     * the iteration meets the lowest root first. */
    const double mach = hard->duct.section.mach;
    const double beta = sqrt(1.0 - mach * mach);
    wave w = {beta * fabs(m), -mach * fabs(m) / beta, m};
    const dispersion d = vscl_dispersion(hard, 2.0 * fabs(m), 2.0 * fabs(m) / beta);
    for (int step = 0; step < MOST_STEPS; step++) {
        const double h = DIFFERENCE_STEP * creal(w.omega);
        double omegas[3];
        for (int i = 0; i < 3; i++) {
            mode_root root;
            const wave guess = {w.omega, w.k + (i - 1) * h, m};
            TRY(vscl_root_polish(&d, PLANE_OMEGA, guess, INFINITY, &root, report));
            w.omega = root.w.omega;
            omegas[i] = creal(w.omega);
        }
        const double move =
            0.5 * h * (omegas[0] - omegas[2]) / (omegas[0] - 2.0 * omegas[1] + omegas[2]);
        w.k += move;
        if (fabs(move) < LAST_STEP * omegas[1]) {
            *least = omegas[1];
            return LNSE_OK;
        }
    }
    return FAIL(report, LNSE_ERROR_CONVERGENCE, "the first cut-on frequency was not found");
}

lnse_status lnse_solver_cut_on_frequency(const lnse_solver *solver, double m, double *omega,
                                         lnse_report *report)
{
    REQUIRE(solver);
    REQUIRE(omega);
    const double unit = solver->duct.units.scale[LNSE_QUANTITY_FREQUENCY];
    wave w;
    TRY(vscl_duct_wave(&solver->duct, unit, 0.0, m, &w, report));
    lnse_solver hard = *solver;
    hard.duct.liners[0] = hard.duct.liners[1] = (lnse_liner){.units = solver->duct.units};
    hard.settings.tolerance = 1e-10;
    double least = 0.0;
    if (m != 0.0) {
        TRY(find_least(&hard, w.m, &least, report));
    }
    *omega = unit * least;
    return LNSE_OK;
}

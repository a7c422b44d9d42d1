#include "scattering/plan.h"

#include "base/check.h"
#include "base/memory.h"
#include "scattering/residues.h"

#include <stdlib.h>

enum { MOST_CUT_OFF = 100 };

static const double DEFAULT_TOLERANCE = 1e-5;

/* Below this the residues, and the samples near k = omega/M, run into rounding. */
static const double TIGHTEST_TOLERANCE = 1e-7;

static lnse_status refuse_cut_off(const lnse_solver *solver, double omega, double m,
                                  lnse_report *report)
{
    const lnse_units *units = &solver->duct.units;
    const bool hertz = units->si && units->frequency_unit == LNSE_FREQUENCY_HERTZ;
    const char *unit = hertz ? " Hz" : units->si ? " rad/s" : "";
    double first = 0.0;
    TRY(lnse_solver_cut_on_frequency(solver, m, &first, report));
    return FAIL(report, LNSE_ERROR_CUT_OFF,
                "no mode with m = %g is cut on at %s%g%s; the first cuts on at %.6g%s", m,
                hertz ? "" : "omega = ", omega, unit, first, unit);
}

/* The shares of progress are those of the time in an intake. */
static lnse_status build(lnse_plan *plan, size_t cut_off_count, lnse_report *report)
{
    const hard_duct *duct = &plan->duct;
    hard_modes *modes = &plan->modes;
    const lnse_status status =
        vscl_find_hard_modes(duct, cut_off_count, (progress_share){0.0, 0.3}, modes, report);
    TRY(status);
    plan->orders = modes->cut_on + cut_off_count;
    if (plan->orders > modes->orders || (duct->w.m == 0.0 && modes->cut_on == 0)) {
        return FAIL(report, LNSE_ERROR_CONVERGENCE,
                    "the search of the hard duct found only %zu cut-on and %zu cut-off orders",
                    modes->cut_on, modes->orders - modes->cut_on);
    }
    if (plan->orders == 0) {
        return LNSE_ERROR_CUT_OFF;
    }
    TRY(vscl_find_residues(duct, modes, (progress_share){0.3, 0.45}, report));
    TRY(vscl_fit_walls(duct, modes, (progress_share){0.45, 1.0}, &plan->model, report));
    for (size_t i = 0; i < 2 * plan->orders; i++) {
        vscl_solver_check_validity(duct->solver, (wave){duct->w.omega, modes->of[i].k, duct->w.m},
                                   report);
    }
    TRY(vscl_solver_progress(duct->solver, 1.0, report));
    /* The callback's context is borrowed, and need not outlive this call. */
    duct->solver->settings.progress = NULL;
    return status;
}

lnse_status lnse_plan_create(const lnse_solver *solver, double omega, double m, double tolerance,
                             size_t cut_off_count, lnse_plan **plan, lnse_report *report)
{
    REQUIRE(solver);
    REQUIRE(plan);
    tolerance = tolerance == 0.0 ? DEFAULT_TOLERANCE : tolerance;
    TRY(vscl_check_positive("omega", omega, report));
    TRY(vscl_check_range("tolerance", tolerance, TIGHTEST_TOLERANCE, 1e-2, report));
    TRY(vscl_check_range("cut_off_count", (double)cut_off_count, 0.0, MOST_CUT_OFF, report));
    wave w;
    TRY(vscl_duct_wave(&solver->duct, omega, 0.0, m, &w, report));
    lnse_plan *made = vscl_allocate(1, sizeof *made, report);
    REQUIRE_MEMORY(made);
    atomic_init(&made->owners, 1);
    lnse_status status = vscl_hard_duct_create(solver, w, tolerance, &made->duct, report);
    if (status >= 0) {
        status = build(made, cut_off_count, report);
    }
    if (status < 0) {
        lnse_plan_destroy(made);
        return status == LNSE_ERROR_CUT_OFF ? refuse_cut_off(solver, omega, m, report) : status;
    }
    *plan = made;
    return status;
}

lnse_plan *vscl_plan_retain(const lnse_plan *plan)
{
    /* The count of owners is all that changes, and every plan was allocated as changeable. */
    const union {
        const lnse_plan *given;
        lnse_plan *shared;
    } same = {plan};
    atomic_fetch_add(&same.shared->owners, 1);
    return same.shared;
}

void lnse_plan_destroy(lnse_plan *plan)
{
    if (plan != NULL && atomic_fetch_sub(&plan->owners, 1) == 1) {
        lnse_solver_destroy(plan->duct.solver);
        free(plan->modes.of);
        free(plan->model.samples);
        free(plan);
    }
}

size_t lnse_plan_order_count(const lnse_plan *plan)
{
    return plan != NULL ? plan->orders : 0;
}

size_t lnse_plan_cut_on_count(const lnse_plan *plan)
{
    return plan != NULL ? plan->modes.cut_on : 0;
}

double vscl_power_unit(const lnse_plan *plan)
{
    const double *scale = plan_units(plan)->scale;
    const bool planar = geometry_is_flat(plan->duct.solver->duct.section.geometry);
    return scale[LNSE_QUANTITY_PRESSURE] * scale[LNSE_QUANTITY_VELOCITY] *
           pow(scale[LNSE_QUANTITY_LENGTH], planar ? 1.0 : 2.0);
}

lnse_status vscl_check_direction(const char *name, lnse_direction direction, lnse_report *report)
{
    if (direction != LNSE_DIRECTION_DOWNSTREAM && direction != LNSE_DIRECTION_UPSTREAM) {
        return FAIL(report, LNSE_ERROR_ARGUMENT,
                    "%s is %d; it must be downstream (1) or upstream (-1)", name, (int)direction);
    }
    return LNSE_OK;
}

lnse_status lnse_plan_mode(const lnse_plan *plan, lnse_direction direction, size_t order,
                           lnse_complex *k, double *power, lnse_report *report)
{
    REQUIRE(plan);
    TRY(vscl_check_direction("direction", direction, report));
    TRY(vscl_check_index("order", order, plan->orders, report));
    const hard_mode *mode = &plan->modes.of[mode_index(direction, order)];
    const lnse_units *units = plan_units(plan);
    const lnse_complex pressure = units->scale[LNSE_QUANTITY_PRESSURE] * mode->output[0];
    GIVE(k, units_out(units, LNSE_QUANTITY_WAVENUMBER, mode->k));
    GIVE(power, order < plan->modes.cut_on
                    ? vscl_power_unit(plan) * mode->power / abs_squared(pressure)
                    : 0.0);
    return LNSE_OK;
}

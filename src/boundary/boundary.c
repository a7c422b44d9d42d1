/* The handle of a boundary condition: its settings, and its fit in the caller's units. */
#include "base/check.h"
#include "base/memory.h"
#include "boundary/added.h"
#include "dispersion/box_units.h"

#include <lnse/boundary.h>

/* More poles gain nothing in double precision. The search for added modes reaches ten times as far
 * as the region, and beyond this |k| would exhaust its budget. */
enum { MOST_POLES = 24, LARGEST_K = 5000 };

/* A k on the region's edge may be moved off it by the change of units. */
static const double ROUNDING = 1e-12;

/* The poles' distance from the real axis starts at this many times the hidden mode's decay rate,
 * and grows by as much with each further fit. */
static const double CLEARANCE_FACTOR = 3.0;
enum { MOST_REFITS = 4 };

struct lnse_boundary {
    lnse_solver *solver;
    boundary_settings settings;
    bool has_box, is_fitted;
    complex_box box;
    boundary_fit fit;
};

lnse_status lnse_boundary_create(const lnse_solver *solver, lnse_boundary **boundary,
                                 lnse_report *report)
{
    REQUIRE(solver);
    REQUIRE(boundary);
    lnse_boundary *made = vscl_allocate(1, sizeof *made, report);
    REQUIRE_MEMORY(made);
    made->settings = (boundary_settings){.degree = 1, .max_poles = 12, .tolerance = 1e-4};
    const lnse_status status =
        vscl_solver_create_like(solver, &solver->duct, solver->model, &made->solver, report);
    if (status < 0) {
        free(made);
        return status;
    }
    *boundary = made;
    return LNSE_OK;
}

void lnse_boundary_destroy(lnse_boundary *boundary)
{
    if (boundary != NULL) {
        lnse_solver_destroy(boundary->solver);
        free(boundary->fit.added);
        free(boundary);
    }
}

static const lnse_units *units_of(const lnse_boundary *boundary)
{
    return &boundary->solver->duct.units;
}

lnse_status lnse_boundary_set_box(lnse_boundary *boundary, const double box[4], lnse_report *report)
{
    REQUIRE(boundary);
    if (box != NULL) {
        TRY(vscl_box_check(box, report));
        boundary->box = vscl_box_in(units_of(boundary), LNSE_QUANTITY_WAVENUMBER, box);
    }
    boundary->has_box = box != NULL;
    return LNSE_OK;
}

lnse_status lnse_boundary_set_degree(lnse_boundary *boundary, size_t degree, lnse_report *report)
{
    REQUIRE(boundary);
    TRY(vscl_check_range("degree", (double)degree, 0, RATIONAL_MAX_DEGREE, report));
    boundary->settings.degree = degree;
    return LNSE_OK;
}

lnse_status lnse_boundary_set_max_poles(lnse_boundary *boundary, size_t max_poles,
                                        lnse_report *report)
{
    REQUIRE(boundary);
    TRY(vscl_check_range("max_poles", (double)max_poles, 0, MOST_POLES, report));
    boundary->settings.max_poles = max_poles;
    return LNSE_OK;
}

lnse_status lnse_boundary_set_tolerance(lnse_boundary *boundary, double tolerance,
                                        lnse_report *report)
{
    REQUIRE(boundary);
    TRY(vscl_check_range("tolerance", tolerance, 1e-11, 1e-1, report));
    boundary->settings.tolerance = tolerance;
    return LNSE_OK;
}

static lnse_status fit_walls(const lnse_solver *solver, const boundary_settings *settings,
                             boundary_fit *fit, lnse_report *report)
{
    lnse_status status = LNSE_OK;
    for (int wall = 0; wall < section_wall_count(&solver->duct.section); wall++) {
        status = worse_status(status, vscl_boundary_fit_wall(solver, settings, wall, fit, report));
        TRY(status);
    }
    return worse_status(status, vscl_boundary_find_added(solver, fit, report));
}

/* An added mode lies beside a pole, so poles that are held further from the real axis than the
 * hidden mode add only modes that die before it. Such a fit replaces this one if it is as good. */
static lnse_status avoid_hiding(const lnse_solver *solver, boundary_settings settings,
                                boundary_fit *fit, lnse_report *report)
{
    settings.clearance = fit->worst.rate;
    for (int i = 0; i < MOST_REFITS && fit->worst.rate > 0.0; i++) {
        settings.clearance *= CLEARANCE_FACTOR;
        boundary_fit other = {.w = fit->w, .region = fit->region};
        SCRATCH_REPORT(words);
        const lnse_status status = fit_walls(solver, &settings, &other, &words);
        if (status < 0) {
            return FAIL(report, status, "%s", words.message);
        }
        if (status == LNSE_OK && other.worst.rate == 0.0) {
            free(fit->added);
            *fit = other;
        } else {
            free(other.added);
        }
    }
    return LNSE_OK;
}

lnse_status lnse_boundary_fit(lnse_boundary *boundary, lnse_complex omega, double m,
                              lnse_report *report)
{
    REQUIRE(boundary);
    const lnse_solver *solver = boundary->solver;
    boundary_fit fit = {0};
    TRY(vscl_duct_wave(&solver->duct, omega, 0.0, m, &fit.w, report));
    fit.region = boundary->has_box ? boundary->box
                                   : vscl_boundary_default_region(&solver->duct.section, fit.w);
    if (box_reach(fit.region) > LARGEST_K) {
        const double scale = units_of(boundary)->scale[LNSE_QUANTITY_WAVENUMBER];
        return FAIL(report, LNSE_ERROR_LIMIT, "the region reaches |k| = %g; the limit is %g",
                    box_reach(fit.region) * scale, LARGEST_K * scale);
    }
    lnse_status status = fit_walls(solver, &boundary->settings, &fit, report);
    TRY(status);
    if (status == LNSE_OK) {
        status = avoid_hiding(solver, boundary->settings, &fit, report);
    }
    if (status < 0) {
        free(fit.added);
        return status;
    }
    if (fit.worst.rate > 0.0) {
        const lnse_complex k = units_out(units_of(boundary), LNSE_QUANTITY_WAVENUMBER, fit.worst.k);
        vscl_warn(report, LNSE_WARNING_FIT,
                  "the fit adds a mode at k = %g%+gi, which hides the least damped true one once "
                  "that has decayed by %.0f dB",
                  creal(k), cimag(k), fit.worst.decibels);
    }
    free(boundary->fit.added);
    boundary->fit = fit;
    boundary->is_fitted = true;
    return status;
}

static lnse_status check_fitted(const lnse_boundary *boundary, lnse_wall wall, lnse_report *report)
{
    REQUIRE(boundary);
    if (!boundary->is_fitted) {
        return FAIL(report, LNSE_ERROR_ARGUMENT,
                    "boundary has not been fitted; call lnse_boundary_fit first");
    }
    return vscl_duct_check_wall(&boundary->solver->duct, wall, report);
}

/* An admittance times a power of the wavenumber, in the caller's units. */
static lnse_complex coefficient_out(const lnse_boundary *boundary, lnse_complex value, int power)
{
    const lnse_units *units = units_of(boundary);
    return units_conjugate(units, value) * pow(units->scale[LNSE_QUANTITY_WAVENUMBER], power) /
           units->scale[LNSE_QUANTITY_IMPEDANCE];
}

lnse_status lnse_boundary_region(const lnse_boundary *boundary, double box[4], lnse_report *report)
{
    TRY(check_fitted(boundary, LNSE_WALL_OUTER, report));
    REQUIRE(box);
    vscl_box_out(units_of(boundary), LNSE_QUANTITY_WAVENUMBER, boundary->fit.region, box);
    return LNSE_OK;
}

lnse_status lnse_boundary_error(const lnse_boundary *boundary, lnse_wall wall, double *error,
                                lnse_report *report)
{
    TRY(check_fitted(boundary, wall, report));
    REQUIRE(error);
    *error = boundary->fit.errors[wall];
    return LNSE_OK;
}

lnse_status lnse_boundary_polynomial(const lnse_boundary *boundary, lnse_wall wall,
                                     lnse_complex coefficients[3], lnse_report *report)
{
    TRY(check_fitted(boundary, wall, report));
    REQUIRE(coefficients);
    for (int j = 0; j <= RATIONAL_MAX_DEGREE; j++) {
        coefficients[j] =
            coefficient_out(boundary, boundary->fit.admittances[wall].polynomial[j], -j);
    }
    return LNSE_OK;
}

size_t lnse_boundary_pole_count(const lnse_boundary *boundary, lnse_wall wall)
{
    return check_fitted(boundary, wall, NULL) < 0 ? 0 : boundary->fit.admittances[wall].pole_count;
}

/* exp(-i pole x) decays towards +x if Im pole < 0. If it is neutral, the flow carries it. */
static lnse_end end_of(lnse_complex pole, double mach)
{
    const bool towards_plus = cimag(pole) != 0.0 ? cimag(pole) < 0.0 : mach >= 0.0;
    return towards_plus ? LNSE_END_UPSTREAM : LNSE_END_DOWNSTREAM;
}

lnse_status lnse_boundary_pole(const lnse_boundary *boundary, lnse_wall wall, size_t index,
                               lnse_complex *pole, lnse_complex *residue, lnse_end *end,
                               lnse_report *report)
{
    TRY(check_fitted(boundary, wall, report));
    const rational *admittance = &boundary->fit.admittances[wall];
    TRY(vscl_check_index("index", index, admittance->pole_count, report));
    GIVE(pole, units_out(units_of(boundary), LNSE_QUANTITY_WAVENUMBER, admittance->poles[index]));
    GIVE(residue, coefficient_out(boundary, admittance->residues[index], 1));
    GIVE(end, end_of(admittance->poles[index], boundary->solver->duct.section.mach));
    return LNSE_OK;
}

lnse_status lnse_boundary_admittance(const lnse_boundary *boundary, lnse_wall wall, lnse_complex k,
                                     lnse_complex *admittance, lnse_report *report)
{
    TRY(check_fitted(boundary, wall, report));
    REQUIRE(admittance);
    TRY(vscl_check_complex("k", k, report));
    const complex_box region = boundary->fit.region;
    const lnse_complex inner_k = units_in(units_of(boundary), LNSE_QUANTITY_WAVENUMBER, k);
    const lnse_complex value = vscl_rational_value(&boundary->fit.admittances[wall], inner_k);
    if (!is_finite(value)) {
        return FAIL(report, LNSE_ERROR_SINGULAR, "the fit is infinite at k = %g%+gi", creal(k),
                    cimag(k));
    }
    if (!box_holds(box_widened(region, ROUNDING * box_reach(region)), inner_k)) {
        vscl_warn(report, LNSE_WARNING_FIT, "k = %g%+gi is outside the region of the fit", creal(k),
                  cimag(k));
    }
    *admittance = coefficient_out(boundary, value, 0);
    return LNSE_OK;
}

size_t lnse_boundary_added_count(const lnse_boundary *boundary)
{
    return boundary != NULL ? boundary->fit.added_count : 0;
}

lnse_status lnse_boundary_added_mode(const lnse_boundary *boundary, size_t index, lnse_complex *k,
                                     double *strength, lnse_report *report)
{
    TRY(check_fitted(boundary, LNSE_WALL_OUTER, report));
    TRY(vscl_check_index("index", index, boundary->fit.added_count, report));
    const added_mode mode = boundary->fit.added[index];
    GIVE(k, units_out(units_of(boundary), LNSE_QUANTITY_WAVENUMBER, mode.k));
    GIVE(strength, mode.strength);
    return LNSE_OK;
}

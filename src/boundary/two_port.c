/* The handle of the two-ports: their fit, in the caller's units. */
#include "base/check.h"
#include "base/memory.h"
#include "boundary/two_port_fit.h"

#include <stdlib.h>

static const double DEFAULT_TOLERANCE = 1e-3, TIGHTEST_TOLERANCE = 1e-4, LOOSEST_TOLERANCE = 1e-2;

/* A plan's fine fit is 300 times within its tolerance, so this leaves it 30 times within
 * that of the two-ports. */
static const double PLAN_SLACK = 10.0;

/* The last least squares spread an error that AAA had levelled, by up to this factor. */
static const double TOLERATED_MISFIT = 10.0;

/* 0.3 dB of the incident wave. */
static const double POOR_ERROR = 0.035;

struct lnse_two_port {
    lnse_plan *plan;
    two_ports ports;
    double errors[3]; /* by lnse_wall */
};

/* Of the one wall that has a liner, or else of both. */
static void warn_if_poor(const lnse_duct *duct, const double errors[3], lnse_report *report)
{
    const bool outer = !vscl_liner_is_hard(&duct->liners[LNSE_WALL_OUTER]);
    const bool inner = !vscl_liner_is_hard(&duct->liners[LNSE_WALL_INNER]);
    const double error = errors[outer == inner ? LNSE_WALL_BOTH
                                : outer        ? LNSE_WALL_OUTER
                                               : LNSE_WALL_INNER];
    const bool each_is_good = fmax(errors[LNSE_WALL_OUTER], errors[LNSE_WALL_INNER]) <= POOR_ERROR;
    if (error > POOR_ERROR) {
        vscl_warn(report, LNSE_WARNING_FIT,
                  "with uniform flow and the two-port, a host's scattering matrix may be off by "
                  "%.2g of the incident amplitude%s",
                  error, each_is_good ? " if both walls are lined" : "");
    }
}

static lnse_status fit(const lnse_duct *duct, double tolerance, lnse_two_port *made,
                       lnse_report *report)
{
    double misfit = 0.0;
    TRY(vscl_fit_two_ports(made->plan, tolerance, &made->ports, &misfit, report));
    vscl_host_errors(made->plan, &made->ports, made->errors);
    warn_if_poor(duct, made->errors, report);
    if (!(misfit <= TOLERATED_MISFIT)) {
        return FAIL(report, LNSE_INACCURATE,
                    "the two-port's fit has an error of %.2g, above the tolerance of %.2g",
                    misfit * tolerance, tolerance);
    }
    return LNSE_OK;
}

lnse_status lnse_two_port_create(const lnse_solver *solver, double omega, double m,
                                 double tolerance, lnse_two_port **two_port, lnse_report *report)
{
    REQUIRE(solver);
    REQUIRE(two_port);
    tolerance = tolerance == 0.0 ? DEFAULT_TOLERANCE : tolerance;
    TRY(vscl_check_range("tolerance", tolerance, TIGHTEST_TOLERANCE, LOOSEST_TOLERANCE, report));
    lnse_two_port *made = vscl_allocate(1, sizeof *made, report);
    REQUIRE_MEMORY(made);
    /* With one cut-off order, a duct that carries no sound has a plan too. */
    lnse_status status = lnse_plan_create(
        solver, omega, m, fmin(PLAN_SLACK * tolerance, LOOSEST_TOLERANCE), 1, &made->plan, report);
    if (status >= 0) {
        status = worse_status(status, fit(&solver->duct, tolerance, made, report));
    }
    if (status < 0) {
        lnse_two_port_destroy(made);
        return status;
    }
    *two_port = made;
    return status;
}

void lnse_two_port_destroy(lnse_two_port *two_port)
{
    if (two_port != NULL) {
        lnse_plan_destroy(two_port->plan);
        free(two_port);
    }
}

static lnse_status check_wall(const lnse_two_port *two_port, lnse_wall wall, lnse_report *report)
{
    REQUIRE(two_port);
    return vscl_duct_check_wall(&two_port->plan->duct.solver->duct, wall, report);
}

lnse_status lnse_two_port_error(const lnse_two_port *two_port, lnse_wall wall, double *error,
                                lnse_report *report)
{
    TRY(check_wall(two_port, wall == LNSE_WALL_BOTH ? LNSE_WALL_OUTER : wall, report));
    REQUIRE(error);
    *error = two_port->errors[wall];
    return LNSE_OK;
}

static lnse_status check_coefficient(const lnse_two_port *two_port, lnse_wall wall,
                                     lnse_coefficient coefficient, lnse_report *report)
{
    TRY(check_wall(two_port, wall, report));
    return vscl_check_range("coefficient", (int)coefficient, 0, COEFFICIENT_COUNT - 1, report);
}

/* A value of a coefficient, in the caller's units. */
static lnse_complex value_out(const lnse_units *units, lnse_coefficient coefficient,
                              lnse_complex value)
{
    const int power = (coefficient == LNSE_COEFFICIENT_D) - (coefficient == LNSE_COEFFICIENT_A);
    return units_conjugate(units, value) * pow(units->scale[LNSE_QUANTITY_IMPEDANCE], power);
}

lnse_status lnse_two_port_constant(const lnse_two_port *two_port, lnse_wall wall,
                                   lnse_coefficient coefficient, lnse_complex *constant,
                                   lnse_report *report)
{
    TRY(check_coefficient(two_port, wall, coefficient, report));
    REQUIRE(constant);
    *constant = value_out(plan_units(two_port->plan), coefficient,
                          two_port->ports.of[wall][coefficient].constant);
    return LNSE_OK;
}

size_t lnse_two_port_pole_count(const lnse_two_port *two_port, lnse_wall wall,
                                lnse_coefficient coefficient)
{
    return check_coefficient(two_port, wall, coefficient, NULL) < 0
               ? 0
               : two_port->ports.of[wall][coefficient].count;
}

lnse_status lnse_two_port_pole(const lnse_two_port *two_port, lnse_wall wall,
                               lnse_coefficient coefficient, size_t index, lnse_complex *pole,
                               lnse_complex *residue, lnse_end *end, lnse_report *report)
{
    TRY(check_coefficient(two_port, wall, coefficient, report));
    const pole_sum *sum = &two_port->ports.of[wall][coefficient];
    TRY(vscl_check_index("index", index, sum->count, report));
    const lnse_plan *plan = two_port->plan;
    const lnse_units *units = plan_units(plan);
    GIVE(pole, units_out(units, LNSE_QUANTITY_WAVENUMBER, sum->poles[index]));
    GIVE(residue, value_out(units, coefficient, sum->residues[index]) *
                      units->scale[LNSE_QUANTITY_WAVENUMBER]);
    GIVE(end, vscl_below_path(&plan->duct, &plan->modes, sum->poles[index]) ? LNSE_END_UPSTREAM
                                                                            : LNSE_END_DOWNSTREAM);
    return LNSE_OK;
}

/* Impedances and admittances, carried through the layer's matrix in either direction. */
#include "base/check.h"
#include "layer/handle.h"

#include <float.h>

typedef enum { EFFECTIVE_IMPEDANCE, EFFECTIVE_ADMITTANCE, WALL_IMPEDANCE } wanted_ratio;

/* A value over another, or infinity. It is never 0/0. */
static wall_state state_of_ratio(lnse_complex ratio)
{
    if (isinf(creal(ratio))) {
        return (wall_state){1.0, 0.0};
    }
    return abs_sum(ratio) > 1e8 ? (wall_state){1.0, 1.0 / ratio} : (wall_state){ratio, 1.0};
}

static lnse_status check_ratio(const char *name, lnse_complex ratio, lnse_report *report)
{
    if (is_finite(ratio) || (isinf(creal(ratio)) && !isnan(cimag(ratio)))) {
        return LNSE_OK;
    }
    return FAIL(report, LNSE_ERROR_ARGUMENT,
                "%s is %g%+gi; it must be finite, or have an infinite real part", name,
                creal(ratio), cimag(ratio));
}

lnse_status vscl_layer_state_in(const lnse_layer *layer, const char *name, lnse_complex impedance,
                                wall_state *state, lnse_report *report)
{
    TRY(check_ratio(name, impedance, report));
    *state = state_of_ratio(units_in(&layer->duct.units, LNSE_QUANTITY_IMPEDANCE, impedance));
    return LNSE_OK;
}

lnse_complex vscl_layer_entry_out(const lnse_layer *layer, int index, lnse_complex entry)
{
    const lnse_units *units = &layer->duct.units;
    const double scale = units->scale[LNSE_QUANTITY_IMPEDANCE];
    return units_conjugate(units, entry) * (index == PV ? scale : index == VP ? 1.0 / scale : 1.0);
}

/* One row of the matrix times the state, and its relative error. An exact 0 has none. */
static lnse_complex row_product(const transfer *matrix, int first, int second, wall_state state,
                                double *error)
{
    const lnse_complex a = matrix->entry[first] * state.p;
    const lnse_complex b = matrix->entry[second] * state.v;
    const double absolute = matrix->error[first] * abs_sum(state.p) +
                            matrix->error[second] * abs_sum(state.v) +
                            DBL_EPSILON * (abs_sum(a) + abs_sum(b));
    *error += a + b != 0.0 ? absolute / abs_sum(a + b) : 0.0;
    return a + b;
}

static wall_state carry(const transfer *matrix, wanted_ratio wanted, wall_state state,
                        double *error)
{
    *error = 0.0;
    if (wanted == WALL_IMPEDANCE) {
        const wall_state flipped = {state.p, -state.v};
        return (wall_state){row_product(matrix, VV, PV, flipped, error),
                            -row_product(matrix, VP, PP, flipped, error)};
    }
    return (wall_state){row_product(matrix, PP, PV, state, error),
                        row_product(matrix, VP, VV, state, error)};
}

static lnse_status solve(const lnse_layer *layer, wave w, wanted_ratio wanted, wall_state given,
                         lnse_complex *ratio, double *error, lnse_report *report)
{
    const double goal = layer->tolerance;
    transfer matrix;
    double estimate = 0.0;
    TRY(vscl_layer_transfer(layer, w, goal, &matrix, report));
    wall_state state = carry(&matrix, wanted, given, &estimate);
    /* Small entries or cancellation can make the ratio less accurate than the matrix. */
    if (estimate > goal && vscl_transfer_error(&matrix) <= goal) {
        const double tighter = fmax(0.1 * vscl_transfer_error(&matrix) * goal / estimate, 1e-14);
        TRY(vscl_layer_transfer(layer, w, tighter, &matrix, report));
        state = carry(&matrix, wanted, given, &estimate);
    }
    if (state.p == 0.0 && state.v == 0.0) {
        return vscl_layer_singular(layer, w, "the pressure and the velocity both vanish", report);
    }
    const lnse_complex p = vscl_layer_entry_out(layer, PV, state.p);
    const lnse_complex v = vscl_layer_entry_out(layer, VV, state.v);
    const lnse_complex value = wanted == EFFECTIVE_ADMITTANCE ? v / p : p / v;
    *ratio = is_finite(value) ? value : INFINITY;
    if (error != NULL) {
        *error = estimate;
    }
    static const char *const names[] = {"Z_eff", "1/Z_eff", "Z"};
    return vscl_check_accuracy(names[wanted], estimate, goal, report);
}

lnse_status vscl_layer_effective(const lnse_layer *layer, wave w, wall_state state,
                                 lnse_complex *effective, double *error, lnse_report *report)
{
    return solve(layer, w, EFFECTIVE_IMPEDANCE, state, effective, error, report);
}

static lnse_status solve_for_caller(const lnse_layer *layer, wave given, wanted_ratio wanted,
                                    wall_state state, lnse_complex *ratio, double *error,
                                    lnse_report *report)
{
    wave w;
    TRY(vscl_duct_wave(&layer->duct, given.omega, given.k, given.m, &w, report));
    vscl_layer_check_validity(layer, w, report);
    return solve(layer, w, wanted, state, ratio, error, report);
}

lnse_status lnse_layer_effective_impedance(const lnse_layer *layer, lnse_complex omega,
                                           lnse_complex k, double m, lnse_complex impedance,
                                           lnse_complex *effective, double *error,
                                           lnse_report *report)
{
    REQUIRE(layer);
    REQUIRE(effective);
    wall_state state;
    TRY(vscl_layer_state_in(layer, "impedance", impedance, &state, report));
    return solve_for_caller(layer, (wave){omega, k, m}, EFFECTIVE_IMPEDANCE, state, effective,
                            error, report);
}

lnse_status lnse_layer_effective_admittance(const lnse_layer *layer, lnse_complex omega,
                                            lnse_complex k, double m, lnse_complex admittance,
                                            lnse_complex *effective, double *error,
                                            lnse_report *report)
{
    REQUIRE(layer);
    REQUIRE(effective);
    TRY(check_ratio("admittance", admittance, report));
    const wall_state inverse =
        state_of_ratio(units_out(&layer->duct.units, LNSE_QUANTITY_IMPEDANCE, admittance));
    return solve_for_caller(layer, (wave){omega, k, m}, EFFECTIVE_ADMITTANCE,
                            (wall_state){inverse.v, inverse.p}, effective, error, report);
}

lnse_status lnse_layer_wall_impedance(const lnse_layer *layer, lnse_complex omega, lnse_complex k,
                                      double m, lnse_complex effective, lnse_complex *impedance,
                                      double *error, lnse_report *report)
{
    REQUIRE(layer);
    REQUIRE(impedance);
    wall_state state;
    TRY(vscl_layer_state_in(layer, "effective", effective, &state, report));
    return solve_for_caller(layer, (wave){omega, k, m}, WALL_IMPEDANCE, state, impedance, error,
                            report);
}

lnse_status lnse_layer_matrix(const lnse_layer *layer, lnse_complex omega, lnse_complex k, double m,
                              lnse_complex matrix[4], double *error, lnse_report *report)
{
    REQUIRE(layer);
    REQUIRE(matrix);
    wave w;
    transfer result;
    TRY(vscl_duct_wave(&layer->duct, omega, k, m, &w, report));
    vscl_layer_check_validity(layer, w, report);
    TRY(vscl_layer_transfer(layer, w, layer->tolerance, &result, report));
    const lnse_complex factor = 1.0 / result.scale;
    if (!is_finite(factor)) {
        return vscl_layer_singular(layer, w, "its matrix overflows", report);
    }
    for (int i = 0; i < ENTRY_COUNT; i++) {
        matrix[i] = vscl_layer_entry_out(layer, i, factor * result.entry[i]);
    }
    const double estimate = vscl_transfer_error(&result);
    if (error != NULL) {
        *error = estimate;
    }
    return vscl_check_accuracy("the matrix", estimate, layer->tolerance, report);
}

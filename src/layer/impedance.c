#include "layer/impedance.h"

#include "base/check.h"
#include "layer/validity.h"

/* A larger ratio is held as its reciprocal, so that no product with it overflows. */
static const double LARGE_RATIO = 1e8;

/* A second evaluation aims this far below its need, so that there is no third; and no lower than
 * the methods can reach. */
static const double RETRY_MARGIN = 0.1, FINEST_TOLERANCE = 1e-14;

/* A value over another, or infinity. It is never 0/0. */
static wall_state state_of_ratio(lnse_complex ratio)
{
    if (isinf(creal(ratio))) {
        return (wall_state){1.0, 0.0};
    }
    return abs_sum(ratio) > LARGE_RATIO ? (wall_state){1.0, 1.0 / ratio} : (wall_state){ratio, 1.0};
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

/* The state on the other side of the layer, and the relative error of its ratio. An exact 0 has
 * none. */
static ALWAYS_INLINE wall_state carry(const layer_matrix *matrix, wanted_ratio wanted,
                                      wall_state state, double *error)
{
    layer_matrix a = wanted == WALL_IMPEDANCE ? layer_adjugate(matrix) : *matrix;
    for (int i = 0; i < ENTRY_COUNT; i++) {
        a.error[i] += DBL_EPSILON * abs_sum(a.entry[i]);
    }
    const wall_response r = layer_apply(&a, state);
    *error = (r.state.p != 0.0 ? r.p_error / abs_sum(r.state.p) : 0.0) +
             (r.state.v != 0.0 ? r.v_error / abs_sum(r.state.v) : 0.0);
    return r.state;
}

lnse_status vscl_layer_ratio(const lnse_layer *layer, wave w, wanted_ratio wanted, wall_state given,
                             lnse_complex *ratio, double *error, lnse_report *report)
{
    const double goal = layer->tolerance;
    layer_matrix matrix;
    double estimate = 0.0;
    TRY(vscl_layer_evaluate(layer, w, goal, &matrix, report));
    wall_state state = carry(&matrix, wanted, given, &estimate);
    /* Small entries or cancellation can make the ratio less accurate than the matrix. */
    if (estimate > goal && layer_error(&matrix) <= goal) {
        const double tighter =
            fmax(RETRY_MARGIN * layer_error(&matrix) * goal / estimate, FINEST_TOLERANCE);
        TRY(vscl_layer_evaluate(layer, w, tighter, &matrix, report));
        state = carry(&matrix, wanted, given, &estimate);
    }
    if (state.p == 0.0 && state.v == 0.0) {
        return vscl_layer_singular(layer, w, "the pressure and the velocity both vanish", report);
    }
    const lnse_complex p = vscl_layer_entry_out(layer, PV, state.p);
    const lnse_complex v = vscl_layer_entry_out(layer, VV, state.v);
    const lnse_complex value = wanted == EFFECTIVE_ADMITTANCE ? v / p : p / v;
    *ratio = is_finite(value) ? value : INFINITY;
    GIVE(error, estimate);
    static const char *const NAMES[] = {"Z_eff", "1/Z_eff", "Z"};
    return vscl_check_accuracy(NAMES[wanted], estimate, goal, report);
}

static lnse_status solve_for_caller(const lnse_layer *layer, wave given, wanted_ratio wanted,
                                    wall_state state, lnse_complex *ratio, double *error,
                                    lnse_report *report)
{
    wave w;
    TRY(vscl_duct_wave(&layer->duct, given.omega, given.k, given.m, &w, report));
    vscl_layer_check_validity(layer, w, report);
    return vscl_layer_ratio(layer, w, wanted, state, ratio, error, report);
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
    layer_matrix result;
    TRY(vscl_duct_wave(&layer->duct, omega, k, m, &w, report));
    vscl_layer_check_validity(layer, w, report);
    TRY(vscl_layer_evaluate(layer, w, layer->tolerance, &result, report));
    const lnse_complex factor = 1.0 / result.scale;
    if (!is_finite(factor)) {
        return vscl_layer_singular(layer, w, "its matrix overflows", report);
    }
    for (int i = 0; i < ENTRY_COUNT; i++) {
        matrix[i] = vscl_layer_entry_out(layer, i, factor * result.entry[i]);
    }
    const double estimate = layer_error(&result);
    GIVE(error, estimate);
    return vscl_check_accuracy("the matrix", estimate, layer->tolerance, report);
}

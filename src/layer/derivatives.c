/* Derivatives in omega and k, by Cauchy's integral formula and the trapezoidal rule round a circle.
 * Near a cut the circle moves aside until the point is on its rim, so that no sample crosses it. */
#include "base/check.h"
#include "layer/impedance.h"
#include "layer/validity.h"

/* Truncation goes as the radius, over the length on which the matrix changes, to the power
 * SAMPLES - 1: 4e-14 on the first circle. Each next one is a quarter of the size, and on the last
 * rounding has taken half of the digits. */
enum { SAMPLES = 12, MAX_CIRCLES = 12 };
static const double FIRST_RADIUS = 0.06;

/* A derivative magnifies the samples' errors by up to SAMPLES/FIRST_RADIUS, and four times more on
 * each smaller circle. Truncation gets a share of the tolerance, and those errors the rest. */
static const double SAMPLE_SHARE = 1e-4, FINEST_TOLERANCE = 1e-14, TRUNCATION_SHARE = 0.1;

/* In radii, how far the circle's centre keeps from a cut. Between two cuts, in distances to the
 * farther, the longest length at which the first circle stays well clear of that one. */
static const double CUT_CLEARANCE = 1.5, BETWEEN_CUTS = 4.0;

typedef struct {
    const lnse_layer *layer;
    wave w;
    bool in_omega;   /* otherwise in k */
    bool normalised; /* of the true matrix; otherwise of its entries free of poles */
} slope_problem;

typedef struct {
    layer_matrix matrix;
    double truncation, noise; /* relative */
} matrix_slope;

/* What lies around the point, in the variable of the derivative. */
typedef struct {
    double length;   /* over which the matrix may change by its own size */
    double distance; /* to the nearest cut */
    lnse_complex away;
} clearance;

static void avoid(clearance *around, cut_position cut, bool in_omega)
{
    const lnse_complex rate = in_omega ? cut.by_omega : cut.by_k;
    if (isinf(cut.distance) || rate == 0.0) {
        return;
    }
    const double distance = cut.distance / cabs(rate);
    around->length = fmin(around->length, cut.to_end / cabs(rate));
    around->length = fmin(around->length, BETWEEN_CUTS * fmax(distance, around->distance));
    if (distance < around->distance) {
        around->distance = distance;
        around->away = cut.away * cabs(rate) / rate;
    }
}

static clearance clearance_of(const slope_problem *problem)
{
    const wave w = problem->w;
    clearance around = {.length = cabs(w.omega) + (problem->in_omega ? 0.0 : cabs(w.k)),
                        .distance = INFINITY,
                        .away = 1.0};
    avoid(&around, vscl_layer_cut(problem->layer, w), problem->in_omega);
    if (problem->layer->row->high_frequency) {
        avoid(&around, vscl_viscous_cut(0.0, w), problem->in_omega);
    }
    return around;
}

/* The nodes lie between the roots of unity, so that none is the point itself. */
static lnse_complex node_power(int node, int power)
{
    const double angle = PI * (double)((2 * node + 1) * power % (2 * SAMPLES)) / SAMPLES;
    return CMPLX(cos(angle), sin(angle));
}

static lnse_status sample(const slope_problem *problem, lnse_complex offset, layer_matrix *value,
                          lnse_report *report)
{
    wave w = problem->w;
    *(problem->in_omega ? &w.omega : &w.k) += offset;
    const double tolerance = fmax(SAMPLE_SHARE * problem->layer->tolerance, FINEST_TOLERANCE);
    TRY(vscl_layer_evaluate(problem->layer, w, tolerance, value, report));
    for (int i = 0; problem->normalised && i < ENTRY_COUNT; i++) {
        value->entry[i] /= value->scale;
        value->error[i] /= cabs(value->scale);
    }
    return LNSE_OK;
}

static lnse_status slope_on_circle(const slope_problem *problem, clearance around, double radius,
                                   matrix_slope *slope, lnse_report *report)
{
    /* In the circle's own coordinate the point is at -shift. */
    const double shift = fmin(fmax(CUT_CLEARANCE - around.distance / radius, 0.0), 1.0);
    const lnse_complex step = radius * around.away;
    const lnse_quantity by = problem->in_omega ? LNSE_QUANTITY_FREQUENCY : LNSE_QUANTITY_WAVENUMBER;
    const double unit = problem->layer->duct.units.scale[by];
    lnse_complex taylor[SAMPLES][ENTRY_COUNT] = {{0}};
    double size = 0.0;
    double noise = 0.0;
    for (int node = 0; node < SAMPLES; node++) {
        layer_matrix value;
        TRY(sample(problem, step * (shift + node_power(node, 1)), &value, report));
        for (int n = 0; n < SAMPLES; n++) {
            const lnse_complex weight = conj(node_power(node, n)) / SAMPLES;
            for (int i = 0; i < ENTRY_COUNT; i++) {
                taylor[n][i] += weight * value.entry[i];
            }
        }
        noise = fmax(noise, layer_error(&value));
    }
    double tail = 0.0;
    double largest = 0.0;
    for (int i = 0; i < ENTRY_COUNT; i++) {
        lnse_complex sum = 0.0;
        for (int n = SAMPLES - 1; n > 0; n--) {
            sum = -shift * sum + n * taylor[n][i];
        }
        slope->matrix.entry[i] = sum / (step * unit);
        tail = fmax(tail, cabs(taylor[SAMPLES - 1][i]));
        size = fmax(size, cabs(taylor[0][i]));
        largest = fmax(largest, cabs(sum));
    }
    const double gain = (1.0 + SAMPLES * shift) / fmax(largest, size * radius / around.length);
    slope->truncation = gain * tail;
    slope->noise = gain * size * fmax(noise, DBL_EPSILON);
    return LNSE_OK;
}

/* Shrinks the circle until truncation is below the tolerance, or below the noise. */
static lnse_status differentiate(const slope_problem *problem, layer_matrix *result, double *error,
                                 lnse_report *report)
{
    const clearance around = clearance_of(problem);
    double best = INFINITY;
    for (int attempt = 0; attempt < MAX_CIRCLES; attempt++) {
        const double radius = ldexp(FIRST_RADIUS * around.length, -2 * attempt);
        matrix_slope slope = {0};
        TRY(slope_on_circle(problem, around, radius, &slope, report));
        if (slope.truncation + slope.noise < best) {
            best = slope.truncation + slope.noise;
            *result = slope.matrix;
        }
        if (slope.truncation <= fmax(TRUNCATION_SHARE * problem->layer->tolerance, slope.noise)) {
            break;
        }
    }
    *error = fmax(*error, best);
    return isfinite(best)
               ? LNSE_OK
               : vscl_layer_singular(problem->layer, problem->w, "it has no derivative", report);
}

/* The matrix and the derivatives that are wanted, in omega and then in k, per caller's unit. */
typedef struct {
    layer_matrix matrix, slopes[2];
    double error;
} matrix_jet;

static lnse_status find_jet(slope_problem problem, lnse_complex *const wanted[2], matrix_jet *jet,
                            lnse_report *report)
{
    *jet = (matrix_jet){0};
    vscl_layer_check_validity(problem.layer, problem.w, report);
    TRY(sample(&problem, 0.0, &jet->matrix, report));
    jet->error = layer_error(&jet->matrix);
    for (int by = 0; by < 2; by++) {
        if (wanted[by] != NULL) {
            problem.in_omega = by == 0;
            TRY(differentiate(&problem, &jet->slopes[by], &jet->error, report));
        }
    }
    return LNSE_OK;
}

lnse_status lnse_layer_matrix_derivatives(const lnse_layer *layer, lnse_complex omega,
                                          lnse_complex k, double m, lnse_complex by_omega[4],
                                          lnse_complex by_k[4], lnse_report *report)
{
    REQUIRE(layer);
    slope_problem problem = {.layer = layer, .normalised = true};
    TRY(vscl_duct_wave(&layer->duct, omega, k, m, &problem.w, report));
    lnse_complex *const outputs[2] = {by_omega, by_k};
    matrix_jet jet;
    TRY(find_jet(problem, outputs, &jet, report));
    for (int by = 0; by < 2; by++) {
        for (int i = 0; outputs[by] != NULL && i < ENTRY_COUNT; i++) {
            outputs[by][i] = vscl_layer_entry_out(layer, i, jet.slopes[by].entry[i]);
        }
    }
    return vscl_check_accuracy("the derivatives", jet.error, layer->tolerance, report);
}

lnse_status lnse_layer_derivatives(const lnse_layer *layer, lnse_complex omega, lnse_complex k,
                                   double m, lnse_complex impedance, lnse_complex *by_omega,
                                   lnse_complex *by_k, lnse_complex *by_impedance,
                                   lnse_report *report)
{
    REQUIRE(layer);
    slope_problem problem = {.layer = layer};
    wall_state state;
    TRY(vscl_duct_wave(&layer->duct, omega, k, m, &problem.w, report));
    TRY(vscl_layer_state_in(layer, "impedance", impedance, &state, report));
    lnse_complex *const outputs[2] = {by_omega, by_k};
    matrix_jet jet;
    TRY(find_jet(problem, outputs, &jet, report));
    const wall_state outer = layer_apply(&jet.matrix, state).state;
    const lnse_complex inverse = 1.0 / outer.v;
    if (!is_finite(outer.p * inverse * inverse)) {
        return vscl_layer_singular(layer, problem.w, "Z_eff is infinite and has no derivative",
                                   report);
    }
    for (int by = 0; by < 2; by++) {
        const wall_state change = layer_apply(&jet.slopes[by], state).state;
        GIVE(outputs[by], units_out(&layer->duct.units, LNSE_QUANTITY_IMPEDANCE,
                                    (change.p - outer.p * inverse * change.v) * inverse));
    }
    const lnse_complex ratio = state.v * inverse;
    GIVE(by_impedance,
         units_conjugate(&layer->duct.units, layer_determinant(&jet.matrix) * ratio * ratio));
    return vscl_check_accuracy("the derivatives", jet.error, layer->tolerance, report);
}

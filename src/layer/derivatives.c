/* Derivatives in omega and k, from the polynomial that interpolates the matrix round a circle. Near
 * a cut the circle moves aside until the point is on its rim, so that no sample crosses the cut. */
#include "base/check.h"
#include "layer/validity.h"

#include <float.h>

enum { SAMPLES = 12, MAX_CIRCLES = 12 };

typedef struct {
    const lnse_layer *layer;
    wave w;
    bool in_omega;   /* otherwise in k */
    bool normalised; /* of the true transfer matrix; otherwise of its entries free of poles */
} slope_problem;

typedef struct {
    lnse_complex entry[ENTRY_COUNT];
    double truncation, noise; /* relative */
} matrix_slope;

/* The room around the point, in the variable of the derivative. */
typedef struct {
    double length;   /* over which the matrix may change by its own size */
    double distance; /* to the nearest cut */
    lnse_complex away;
} clearance;

static void avoid(clearance *room, cut_position cut, bool in_omega)
{
    const lnse_complex rate = in_omega ? cut.by_omega : cut.by_k;
    if (isinf(cut.distance) || rate == 0.0) {
        return;
    }
    const double distance = cut.distance / cabs(rate);
    room->length = fmin(room->length, cut.to_end / cabs(rate));
    room->length = fmin(room->length, 4.0 * fmax(distance, room->distance));
    if (distance < room->distance) {
        room->distance = distance;
        room->away = cut.away * cabs(rate) / rate;
    }
}

static clearance clearance_of(const slope_problem *problem)
{
    const wave w = problem->w;
    clearance room = {.length = cabs(w.omega) + (problem->in_omega ? 0.0 : cabs(w.k)),
                      .distance = INFINITY,
                      .away = 1.0};
    avoid(&room, vscl_layer_cut(problem->layer, w), problem->in_omega);
    if (problem->layer->model == LNSE_MODEL_HF) {
        avoid(&room, vscl_viscous_cut(0.0, w), problem->in_omega);
    }
    return room;
}

/* The nodes lie between the roots of unity, so that none is the point itself. */
static lnse_complex node_power(int node, int power)
{
    const double angle = PI * (double)((2 * node + 1) * power % (2 * SAMPLES)) / SAMPLES;
    return CMPLX(cos(angle), sin(angle));
}

static lnse_status sample(const slope_problem *problem, lnse_complex offset, transfer *value,
                          lnse_report *report)
{
    wave w = problem->w;
    *(problem->in_omega ? &w.omega : &w.k) += offset;
    const double tolerance = fmax(1e-4 * problem->layer->tolerance, 1e-14);
    TRY(vscl_layer_transfer(problem->layer, w, tolerance, value, report));
    for (int i = 0; problem->normalised && i < ENTRY_COUNT; i++) {
        value->entry[i] /= value->scale;
        value->error[i] /= cabs(value->scale);
    }
    return LNSE_OK;
}

static lnse_status slope_on_circle(const slope_problem *problem, clearance room, double radius,
                                   matrix_slope *slope, lnse_report *report)
{
    /* In the circle's own coordinate the point is at -shift. */
    const double shift = fmin(fmax(1.5 - room.distance / radius, 0.0), 1.0);
    const lnse_complex step = radius * room.away;
    lnse_complex taylor[SAMPLES][ENTRY_COUNT] = {{0}};
    double size = 0.0;
    double noise = 0.0;
    for (int node = 0; node < SAMPLES; node++) {
        transfer value;
        TRY(sample(problem, step * (shift + node_power(node, 1)), &value, report));
        for (int n = 0; n < SAMPLES; n++) {
            const lnse_complex weight = conj(node_power(node, n)) / SAMPLES;
            for (int i = 0; i < ENTRY_COUNT; i++) {
                taylor[n][i] += weight * value.entry[i];
            }
        }
        noise = fmax(noise, vscl_transfer_error(&value));
    }
    double tail = 0.0;
    double largest = 0.0;
    for (int i = 0; i < ENTRY_COUNT; i++) {
        lnse_complex sum = 0.0;
        for (int n = SAMPLES - 1; n > 0; n--) {
            sum = -shift * sum + n * taylor[n][i];
        }
        slope->entry[i] = sum / step;
        tail = fmax(tail, cabs(taylor[SAMPLES - 1][i]));
        size = fmax(size, cabs(taylor[0][i]));
        largest = fmax(largest, cabs(sum));
    }
    const double gain = (1.0 + SAMPLES * shift) / fmax(largest, size * radius / room.length);
    slope->truncation = gain * tail;
    slope->noise = gain * size * fmax(noise, DBL_EPSILON);
    return LNSE_OK;
}

/* Shrinks the circle until truncation is below the tolerance, or below the noise. */
static lnse_status differentiate(const slope_problem *problem, lnse_complex entry[ENTRY_COUNT],
                                 double *error, lnse_report *report)
{
    const clearance room = clearance_of(problem);
    double best = INFINITY;
    for (int attempt = 0; attempt < MAX_CIRCLES; attempt++) {
        const double radius = ldexp(0.06 * room.length, -2 * attempt);
        matrix_slope slope;
        TRY(slope_on_circle(problem, room, radius, &slope, report));
        if (slope.truncation + slope.noise < best) {
            best = slope.truncation + slope.noise;
            for (int i = 0; i < ENTRY_COUNT; i++) {
                entry[i] = slope.entry[i];
            }
        }
        if (slope.truncation <= fmax(0.1 * problem->layer->tolerance, slope.noise)) {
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
    transfer matrix;
    lnse_complex slopes[2][ENTRY_COUNT];
    double error;
} matrix_jet;

static lnse_status find_jet(slope_problem problem, const bool wanted[2], matrix_jet *jet,
                            lnse_report *report)
{
    const lnse_layer *layer = problem.layer;
    const lnse_quantity quantities[2] = {LNSE_QUANTITY_FREQUENCY, LNSE_QUANTITY_WAVENUMBER};
    *jet = (matrix_jet){0};
    vscl_layer_check_validity(layer, problem.w, report);
    TRY(sample(&problem, 0.0, &jet->matrix, report));
    jet->error = vscl_transfer_error(&jet->matrix);
    for (int by = 0; by < 2; by++) {
        if (wanted[by]) {
            problem.in_omega = by == 0;
            TRY(differentiate(&problem, jet->slopes[by], &jet->error, report));
        }
        for (int i = 0; i < ENTRY_COUNT; i++) {
            jet->slopes[by][i] /= layer->duct.units.scale[quantities[by]];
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
    TRY(find_jet(problem, (const bool[2]){by_omega != NULL, by_k != NULL}, &jet, report));
    for (int by = 0; by < 2; by++) {
        for (int i = 0; outputs[by] != NULL && i < ENTRY_COUNT; i++) {
            outputs[by][i] = vscl_layer_entry_out(layer, i, jet.slopes[by][i]);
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
    TRY(find_jet(problem, (const bool[2]){by_omega != NULL, by_k != NULL}, &jet, report));
    const lnse_complex *entry = jet.matrix.entry;
    const wall_state outer = transfer_apply(entry, state);
    const lnse_complex inverse = 1.0 / outer.v;
    if (!is_finite(outer.p * inverse * inverse)) {
        return vscl_layer_singular(layer, problem.w, "Z_eff is infinite and has no derivative",
                                   report);
    }
    for (int by = 0; by < 2; by++) {
        if (outputs[by] != NULL) {
            const wall_state change = transfer_apply(jet.slopes[by], state);
            *outputs[by] = units_out(&layer->duct.units, LNSE_QUANTITY_IMPEDANCE,
                                     (change.p - outer.p * inverse * change.v) * inverse);
        }
    }
    if (by_impedance != NULL) {
        const lnse_complex ratio = state.v * inverse;
        const lnse_complex determinant = entry[PP] * entry[VV] - entry[PV] * entry[VP];
        *by_impedance = units_conjugate(&layer->duct.units, determinant * ratio * ratio);
    }
    return vscl_check_accuracy("the derivatives", jet.error, layer->tolerance, report);
}

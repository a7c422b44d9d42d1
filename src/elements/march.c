#include "elements/march.h"

#include "numerics/approx/quadrature.h"

#include <string.h>

/* The error over the products of tails that estimate it, for sound and for the viscous waves.
 * Fitted to seeded random cases, so that the estimate is seldom below the error. */
static const double SOUND_FACTOR = 0.3, LAYER_FACTOR = 0.05;

/* A resolved field's Legendre coefficients fall by about `TAIL_DECAY` a degree. */
static const double TAIL_DECAY = 0.1;

/* A viscous wave that is a smaller share of the sound is judged against the sound, since a field
 * that is nearly 0 has a large relative tail and no effect. */
static const double WEAK_WAVE = 0.1;

/* At cut-off p/v would be infinite. So the squared wavenumber across the duct is given this share
 * of those along it, and a floor for the longest waves. */
static const double CUTOFF_SHARE = 0.25, LEAST_SQUARE = 1e-2;

/* The rounding in a sum over the nodes of a profile's slope, which no refinement removes. */
static const double SLOPE_NOISE = 32.0 * DBL_EPSILON;

/* The fields are rescaled beyond this size, long before their squares could overflow. */
static const double LARGEST_SIZE = 1e50;

/* Notes what the error estimate needs to know of the steady flow. */
static void note_scales(const march *pass, const element_flow *flow, marched_element *element)
{
    const element_rule *rule = pass->rule;
    const wave w = pass->medium->w;
    const profile_point *first = &flow->flow[0];
    const profile_point *last = &flow->flow[rule->degree];
    const profile_point *middle = &flow->flow[rule->degree / 2];
    const double length = 2.0 * flow->half_length;
    const double n = w.m / flow->metric[rule->degree / 2];
    const lnse_complex doppler = w.omega - middle->u * w.k;
    const lnse_complex square = doppler * doppler / middle->t - w.k * w.k - n * n;
    const double size = modulus(square);
    const double speed = fmax(abs_sum(w.omega - first->u * w.k), abs_sum(w.omega - last->u * w.k));
    const double friction = pass->medium->section->viscosity * (size + 1.0);
    element->impedance =
        (speed + friction) /
        sqrt(size + CUTOFF_SHARE * (abs_squared(w.k) + speed * speed) + LEAST_SQUARE);
    element->evanescence = length * sqrt(0.5 * fabs(size - creal(square)));
    element->dilation[AXIAL] = length * abs_sum(w.k);
    element->dilation[HEAT] = length * speed * (pass->medium->section->gamma - 1.0);
    element->dilation[SWIRL] = length * fabs(n);
    double rise = last->u - first->u;
    double warming = last->t - first->t;
    for (size_t i = 0; i <= rule->degree; i++) {
        rise -= flow->half_length * rule->weights[i] * flow->flow[i].du;
        warming -= flow->half_length * rule->weights[i] * flow->flow[i].dt;
    }

    element->quadrature =
        fdim(fabs(rise), SLOPE_NOISE * fabs(middle->u)) * abs_sum(w.k) / (speed + friction) +
        fdim(fabs(warming), SLOPE_NOISE);
}

/* Takes the acoustic solution out of the viscous ones, which it would otherwise come to swamp
 * wherever sound is evanescent, and gives it unit size. */
static void separate(schur_complement *marching, marched_element *element)
{
    const lnse_complex v = marching->v[NORMAL];
    const lnse_complex stress = marching->flux[NORMAL][NORMAL] / element->impedance;
    const double square = abs_squared(v) + abs_squared(stress);
    element->growth = sqrt(square);
    memcpy(element->end_fluxes, marching->flux[NORMAL], sizeof element->end_fluxes);
    for (int s = 0; s < NORMAL; s++) {
        const lnse_complex share = (conj(v) * marching->v[s] +
                                    conj(stress) * marching->flux[NORMAL][s] / element->impedance) /
                                   square;
        element->mixing[s] = share * element->growth;
        marching->v[s] -= share * v;
        for (int field = 0; field < NODAL_FIELDS; field++) {
            marching->flux[field][s] -= share * marching->flux[field][NORMAL];
        }
    }
    const double shrink = 1.0 / element->growth;
    marching->v[NORMAL] *= shrink;
    for (int field = 0; field < NODAL_FIELDS; field++) {
        marching->flux[field][NORMAL] *= shrink;
    }
}

bool vscl_march_forward(const march *pass, schur_complement *marching)
{
    const size_t unknowns = element_unknowns(pass->medium->w, pass->rule->degree);
    for (size_t e = 0; e < pass->count; e++) {
        marched_element *element = &pass->elements[e];
        element_flow flow;
        vscl_element_flow(pass->medium->section, pass->rule, element->extent, &flow);
        if (!vscl_element_condense(pass->medium, pass->rule, &flow, marching, pass->work,
                                   pass->solutions + e * unknowns)) {
            return false;
        }
        note_scales(pass, &flow, element);
        separate(marching, element);
        if (!(element->growth > 0.0 && element->growth <= DBL_MAX)) {
            return false;
        }
    }
    return true;
}

static lnse_complex combine(const lnse_complex row[SOLUTIONS],
                            const lnse_complex weights[SOLUTIONS])
{
    return (row[0] * weights[0] + row[1] * weights[1]) +
           (row[2] * weights[2] + row[3] * weights[3]);
}

/* `state` holds u, T, w and the amplitude at the element's end, and then at its start. */
static void recover_fields(const march *pass, size_t index, lnse_complex state[SOLUTIONS])
{
    const wave w = pass->medium->w;
    const size_t n = pass->rule->degree;
    const size_t unknowns = element_unknowns(w, n);
    marched_element *element = &pass->elements[index];
    lnse_complex(*rows)[SOLUTIONS] = pass->solutions + index * unknowns;
    for (int s = 0; s < NORMAL; s++) {
        state[NORMAL] -= element->mixing[s] * state[s];
    }
    state[NORMAL] /= element->growth;
    element->end_flux = combine(element->end_fluxes, state);
    for (int field = 0; field <= PRESSURE; field++) {
        lnse_complex *values =
            field == PRESSURE ? element->pressure : element->nodal[field] + (field == NORMAL);
        const size_t offset = element_offset(w, n, field);
        for (size_t i = 0; i < n; i++) {
            values[i] = field == SWIRL && w.m == 0.0 ? 0.0 : combine(rows[offset + i], state);
        }
    }
    element->nodal[NORMAL][0] = combine(rows[unknowns - 1], state);
    for (int s = 0; s < NORMAL; s++) {
        element->nodal[s][n] = state[s];
        state[s] = element->nodal[s][0];
    }
}

/* The last Legendre coefficient, or what the one before suggests if symmetry has made it small. */
static double tail_of(const element_rule *rule, const lnse_complex values[], double *largest)
{
    const size_t n = rule->degree;
    lnse_complex last = 0.0;
    lnse_complex before = 0.0;
    for (size_t i = 0; i <= n; i++) {
        last += rule->transform[n][i] * values[i];
        before += rule->transform[n - 1][i] * values[i];
        const double size = abs_sum(values[i]);
        *largest = size > *largest ? size : *largest;
    }
    return abs_sum(last) + TAIL_DECAY * abs_sum(before);
}

/* A Galerkin method's error at the wall is the product of the errors of the solution and of its
 * adjoint, whose layers lie in the same places: so an element's effect on v and p is multiplied by
 * the largest relative tail. `peaks` has the largest u, T and w between here and the nearest wall,
 * over the size of the sound. */
static double truncation_error(const element_rule *rule, const marched_element *element,
                               double size, double peaks[NORMAL])
{
    const size_t n = rule->degree;
    double unused = 0.0;
    double effect = tail_of(rule, element->nodal[NORMAL], &unused);
    effect += (abs_sum(element->pressure[n - 1]) + TAIL_DECAY * abs_sum(element->pressure[n - 2])) /
              element->impedance;
    double relative = 0.0;
    for (int field = 0; field < NORMAL; field++) {
        double largest = peaks[field] * size;
        const double tail = tail_of(rule, element->nodal[field], &largest);
        peaks[field] = largest / size;
        effect += element->dilation[field] * tail;
        relative = fmax(relative, tail / (largest + WEAK_WAVE * size));
    }
    effect /= size;
    return effect * fmax(SOUND_FACTOR * effect, LAYER_FACTOR * relative);
}

static void estimate_element(const march *pass, size_t index, double peaks[NORMAL])
{
    marched_element *element = &pass->elements[index];
    const double size = fmax(element->size, abs_sum(element->nodal[NORMAL][0]));
    element->error = truncation_error(pass->rule, element, size, peaks) + element->quadrature;
}

/* From each wall inwards, since the adjoint's layers begin there. */
static void estimate_errors(const march *pass)
{
    size_t turn = 0;
    double leaving[NORMAL] = {0.0};
    double arriving[NORMAL] = {0.0};
    for (; turn < pass->count && pass->elements[turn].extent.to > pass->elements[turn].extent.from;
         turn++) {
        estimate_element(pass, turn, leaving);
    }
    for (size_t e = pass->count; e-- > turn;) {
        estimate_element(pass, e, arriving);
    }
}

lnse_complex vscl_march_back(const march *pass, const lnse_complex end[SOLUTIONS])
{
    lnse_complex state[SOLUTIONS] = {end[0], end[1], end[2], end[3]};
    double log_scale = 0.0;
    for (size_t e = pass->count; e-- > 0;) {
        const double size =
            abs_sum(state[0]) + abs_sum(state[1]) + abs_sum(state[2]) + abs_sum(state[3]);
        if (size > 0.0 && (size < 1.0 / LARGEST_SIZE || size > LARGEST_SIZE)) {
            log_scale += log(size);
            for (int s = 0; s < SOLUTIONS; s++) {
                state[s] /= size;
            }
        }
        marched_element *element = &pass->elements[e];
        element->log_scale = log_scale;
        recover_fields(pass, e, state);
        element->size = abs_sum(element->nodal[NORMAL][pass->rule->degree]) +
                        abs_sum(element->end_flux) / element->impedance;
    }
    estimate_errors(pass);
    return state[NORMAL];
}

field_values vscl_march_fields(const march *pass, const marched_element *element, double y)
{
    const duct_section *section = pass->medium->section;
    const element_extent extent = element->extent;
    const double x = ((y - extent.from) - (extent.to - y)) / (extent.to - extent.from);
    double weights[MAX_NODES];
    double legendre[MAX_NODES];
    vscl_rule_interpolate(pass->rule, x, weights);
    vscl_legendre(pass->rule->degree, x, legendre);
    lnse_complex values[NODAL_FIELDS + 1] = {0.0};
    for (size_t i = 0; i <= pass->rule->degree; i++) {
        for (int field = 0; field < NODAL_FIELDS; field++) {
            values[field] += weights[i] * element->nodal[field][i];
        }
        values[PRESSURE] += i < pass->rule->degree ? legendre[i] * element->pressure[i] : 0.0;
    }
    const profile_point point = profile_point_at(section->profiles[extent.wall], y);
    const double sense = wall_sense(extent.wall) * (extent.to > extent.from ? 1.0 : -1.0);
    return (field_values){{values[PRESSURE], values[AXIAL], sense * values[NORMAL], values[SWIRL],
                           values[HEAT],
                           density_of(section, point.t, values[PRESSURE], values[HEAT])}};
}

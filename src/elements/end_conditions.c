#include "elements/end_conditions.h"

#include "elements/core_coupling.h"
#include "numerics/linalg/dense.h"

#include <string.h>

/* An error that has grown by more e-folds has long swamped the solution; this keeps it finite. */
static const double MOST_GROWTH = 200.0;

/* On a wall u, T and w vanish, so the mass equation gives the viscous part of the normal stress:
 * the stress is by_p p + by_v v, where v runs along `sense` times the distance from the wall. */
typedef struct {
    lnse_complex by_p;
    double by_v;
} wall_stress;

static wall_stress stress_on(const wave_medium *medium, lnse_wall wall, double sense)
{
    const duct_section *section = medium->section;
    const profile_point point = profile_point_at(section->profiles[wall], 0.0);
    const double mu = point.h * section->viscosity;
    const double curvature =
        wall_sense(wall) * metric_slope(section) / metric_at(section, wall, 0.0);
    const lnse_complex s = times_i(medium->w.omega - point.u * medium->w.k);
    return (wall_stress){-1.0 - s * section->gamma * mu * (2.0 + section->beta),
                         sense * mu *
                             ((2.0 + section->beta) * point.dt / point.t - 2.0 * curvature)};
}

static schur_complement start_condition(const wave_medium *medium, const element_span *span)
{
    schur_complement start = {.kind = START_ON_WALL};
    if (span->leaves != NULL) {
        const wall_stress stress = stress_on(medium, span->left, 1.0);
        start.v[NORMAL] = -span->state.v;
        start.flux[NORMAL][NORMAL] = stress.by_p * span->state.p - stress.by_v * span->state.v;
    } else if (span->anchor > 0) {
        start.kind = START_ON_AXIS;
        start.v[NORMAL] = fabs(medium->w.m) == 1.0;
    } else {
        const sound_wave sound =
            vscl_sound_wave(medium->section, medium->w, medium->section->viscosity);
        const core_point *at = &span->potential;
        start = span->viscous_core
                    ? vscl_viscous_core_coupling(medium->section, medium->w, &sound, at->state,
                                                 at->radius)
                    : vscl_core_coupling(medium->section, medium->w, &sound, at->state, at->radius,
                                         -wall_sense(span->reached));
    }
    return start;
}

static void end_on_wall(const wave_medium *medium, lnse_wall wall, const schur_complement *last,
                        span_pass *outcome)
{
    const wall_stress stress = stress_on(medium, wall, -1.0);
    outcome->velocity = last->v[NORMAL];
    outcome->pressure =
        (last->flux[NORMAL][NORMAL] - stress.by_v * outcome->velocity) / stress.by_p;
}

/* Finds the u, T, w and potential at which the last element's fluxes and v are those of the core.
 */
static bool end_in_core(const wave_medium *medium, element_extent extent,
                        const schur_complement *last, lnse_complex end[SOLUTIONS],
                        span_pass *outcome)
{
    enum { VALUE = NORMAL, SLOPE, UNKNOWNS, SIZE = DENSE_LANES };
    const duct_section *section = medium->section;
    const double radius = section_radius(section, extent.wall, extent.to);
    const double sense = wall_sense(extent.wall);
    const sound_wave sound = vscl_sound_wave(section, medium->w, section->viscosity);
    const schur_complement by_value =
        vscl_core_coupling(section, medium->w, &sound, (core_state){1.0, 0.0, 0.0}, radius, sense);
    const schur_complement by_slope =
        vscl_core_coupling(section, medium->w, &sound, (core_state){0.0, 1.0, 0.0}, radius, sense);
    double entries[SIZE + 1][2][SIZE] = {{{0.0}}};
    for (int row = 0; row < SIZE; row++) {
        lnse_complex terms[SIZE + 1] = {0.0};
        if (row >= UNKNOWNS || (row == SWIRL && medium->w.m == 0.0)) {
            terms[row] = 1.0;
        } else {
            const lnse_complex *own = row < NODAL_FIELDS ? last->flux[row] : last->v;
            memcpy(terms, own, NORMAL * sizeof *own);
            terms[VALUE] = -(row < NODAL_FIELDS ? by_value.flux[row] : by_value.v)[NORMAL];
            terms[SLOPE] = -(row < NODAL_FIELDS ? by_slope.flux[row] : by_slope.v)[NORMAL];
            terms[SIZE] = -own[NORMAL];
        }
        for (int column = 0; column <= SIZE; column++) {
            entries[column][0][row] = creal(terms[column] / terms[row]);
            entries[column][1][row] = cimag(terms[column] / terms[row]);
        }
    }
    lnse_complex solution[SIZE];
    if (!vscl_dense_solve(medium->simd, (dense_system){SIZE, 1, (double *)entries}, solution)) {
        return false;
    }
    memcpy(end, solution, NORMAL * sizeof *end);
    outcome->pressure = solution[VALUE];
    outcome->velocity = solution[SLOPE];
    outcome->impedance /= abs_sum(sound.pressure);
    return true;
}

/* Errors between the axis and the anchor matter only as far as they reach the anchor. */
static void scale_to_anchor(const element_span *span, const march *pass, span_pass *outcome)
{
    size_t index = 0;
    while (pass->elements[index].extent.to > span->reaches->y[span->anchor]) {
        index++;
    }
    const marched_element *anchor = &pass->elements[index];
    outcome->factor = span->anchor_stress / anchor->end_flux;
    outcome->log_scale = span->anchor_log_scale - anchor->log_scale;
    for (size_t e = 0; e < index; e++) {
        marched_element *element = &pass->elements[e];
        const double reach =
            element->size / anchor->size * exp(element->log_scale - anchor->log_scale);
        element->error *= fmin(reach * reach, 1.0);
    }
}

/* The Wronskian of two solutions goes as the product of their sizes, to within this factor. */
static const double WRONSKIAN_SPREAD = 10.0;

/* A solution that decays along the march is overtaken by its own errors. But their Wronskian with
 * it is conserved, so beyond that they only change its scale. */
static void size_errors(const march *pass, span_pass *outcome)
{
    /* In a cylinder, the sound that grows fastest is the solution itself. */
    const double two_walls = section_wall_count(pass->medium->section) == 2;
    const double end_size = pass->elements[pass->count - 1].size;
    double grown = -INFINITY;
    double largest = -INFINITY;
    for (size_t e = 0; e < pass->count; e++) {
        const marched_element *element = &pass->elements[e];
        const double log_size = log(element->size) + element->log_scale;
        grown = fmax(grown + two_walls * element->evanescence, log_size);
        largest = fmax(largest, log_size);
    }
    const double whole = exp(fmin(grown, MOST_GROWTH));
    outcome->size =
        fmin(whole, WRONSKIAN_SPREAD * exp(fmin(2.0 * largest, MOST_GROWTH)) / end_size);
    outcome->scale_gain = (whole - outcome->size) / end_size;
}

/* In a cylinder, an error deep in evanescent sound changes the solution's scale and little else.
 * Deep is more than one e-fold from the wall. */
static void add_up_errors(const march *pass, span_pass *outcome)
{
    const bool cylinder = section_wall_count(pass->medium->section) == 1;
    const double end_size = pass->elements[pass->count - 1].size;
    double depth = 0.0;
    outcome->error = outcome->target = ELEMENT_ROUNDING * sqrt((double)pass->count);
    for (size_t e = pass->count; e-- > 0;) {
        marched_element *element = &pass->elements[e];
        double reach = 1.0;
        if (cylinder && depth > 1.0) {
            reach = fmin(fmax(element->size * exp(element->log_scale) / end_size, exp(1.0 - depth)),
                         1.0);
        }
        depth += element->evanescence;
        outcome->error += reach * reach * element->error;
        element->error *= pass->medium->any_scale ? reach * reach : 1.0;
        outcome->target += element->error;
    }
    outcome->error = fmax(outcome->error, fmin(outcome->target, pass->medium->tolerance));
}

bool vscl_span_pass(const element_span *span, const march *pass, span_pass *outcome)
{
    const marched_element *last = &pass->elements[pass->count - 1];
    schur_complement marching = start_condition(pass->medium, span);
    if (!vscl_march_forward(pass, &marching)) {
        return false;
    }
    lnse_complex end[SOLUTIONS] = {[NORMAL] = 1.0};
    outcome->impedance = last->impedance;
    if (span->reaches != NULL) {
        end_on_wall(pass->medium, span->reached, &marching, outcome);
    } else if (!end_in_core(pass->medium, last->extent, &marching, end, outcome)) {
        return false;
    }
    const lnse_complex first_amplitude = vscl_march_back(pass, end);

    size_errors(pass, outcome);
    if (span->anchor > 0) {
        scale_to_anchor(span, pass, outcome);
        outcome->size = last->size;
    } else {
        outcome->factor = 1.0 / first_amplitude;
        outcome->log_scale = span->potential.state.log_scale - pass->elements[0].log_scale;
    }
    add_up_errors(pass, outcome);
    return is_finite(outcome->factor) && is_finite(outcome->pressure) && isfinite(outcome->error);
}

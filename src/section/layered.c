#include "section/layered.h"

#include "base/memory.h"

#include <stdlib.h>

/* Adds a wall's layer to the uniform fields in its half of the duct. */
static lnse_status add_layer(const lnse_layer *layer, const section_problem *problem,
                             lnse_wall wall, wall_state state, double log_scale,
                             const shape_sampler *sampler, lnse_report *report)
{
    const duct_section *section = problem->section;
    const double depth = section->profiles[wall]->depth;
    field_values *corrections =
        vscl_allocate_raw(sampler->count, sizeof *corrections + sizeof(double), report);
    if (corrections == NULL) {
        return LNSE_ERROR_MEMORY;
    }
    double *y = (double *)(corrections + sampler->count);
    for (size_t i = 0; i < sampler->count; i++) {
        y[i] = fmin(wall_distance(section, wall, sampler->radii[i]), depth);
    }
    const lnse_status status =
        vscl_layer_correction(layer, problem->w, state, sampler->count, y, corrections, report);
    for (size_t i = 0; i < sampler->count && status >= 0; i++) {
        const double common = fmax(log_scale, sampler->log_scales[i]);
        corrections[i].of[LNSE_FIELD_RADIAL_VELOCITY] *= -wall_sense(wall);
        for (int field = 0; field < FIELD_COUNT && y[i] < depth; field++) {
            lnse_complex *value = &sampler->values[i].of[field];
            *value = *value * exp(sampler->log_scales[i] - common) +
                     corrections[i].of[field] * exp(log_scale - common);
        }
        sampler->log_scales[i] = y[i] < depth ? common : sampler->log_scales[i];
    }
    free(corrections);
    return status;
}

/* The wall state is the inverse of the matrix times the uniform flow's, so it is the response over
 * the determinant. Here the fields are scaled to match, by the determinant. */
static lnse_status sample_shape(lnse_layer *const layers[2], const section_problem *problem,
                                core_point start, const layer_matrix *matrix,
                                const wall_response *response, const shape_sampler *sampler,
                                lnse_report *report)
{
    const duct_section *section = problem->section;
    const sound_wave sound = vscl_sound_wave(section, problem->w, 0.0);
    const lnse_complex determinant = matrix->pp * matrix->vv - matrix->pv * matrix->vp;
    if (section_wall_count(section) == 1) {
        vscl_sample_axis(sampler, section, problem->w, &sound, 1.0);
    } else {
        const wall_state state = {sound.pressure * problem->start.p,
                                  sound.pressure * problem->start.v};
        vscl_sample_core(sampler, section, problem->w, &sound, start,
                         section_radius(section, problem->wall, 0.0));
        TRY(add_layer(layers[other_wall(problem->wall)], problem, other_wall(problem->wall), state,
                      0.0, sampler, report));
    }
    for (size_t i = 0; i < sampler->count; i++) {
        sampler->values[i] = scaled_fields(sampler->values[i], determinant);
    }
    return add_layer(layers[problem->wall], problem, problem->wall, response->state,
                     response->log_scale, sampler, report);
}

/* The potential that leaves a wall, times its pressure factor so that it has no pole. */
static lnse_status leave_wall(lnse_layer *const layers[2], const section_problem *problem,
                              lnse_complex pressure, lnse_complex alpha_squared, core_point *point,
                              lnse_report *report)
{
    const lnse_wall wall = other_wall(problem->wall);
    const wall_state z = problem->start;
    layer_matrix a;
    TRY(vscl_layer_evaluate(layers[wall], problem->w, problem->tolerance, &a, report));
    point->state = (core_state){a.pp * z.p + a.pv * z.v,
                                -wall_sense(wall) * pressure * (a.vp * z.p + a.vv * z.v), 0.0};
    point->radius = section_radius(problem->section, wall, 0.0);
    const lnse_geometry geometry = problem->section->geometry;
    const double p_error = a.pp_error * abs_sum(z.p) + a.pv_error * abs_sum(z.v);
    const double v_error = a.vp_error * abs_sum(z.p) + a.vv_error * abs_sum(z.v);
    const double rate = vscl_core_rate(geometry, alpha_squared, problem->w.m, point->radius);
    point->error = (p_error * rate + v_error * abs_sum(pressure)) /
                   vscl_core_size(geometry, alpha_squared, problem->w.m, point);
    return LNSE_OK;
}

lnse_status vscl_solve_layered(lnse_layer *const layers[2], const section_problem *problem,
                               wall_response *response, const shape_sampler *sampler,
                               lnse_report *report)
{
    const duct_section *section = problem->section;
    const wave w = problem->w;
    const lnse_complex pressure = -times_i(w.omega - section->mach * w.k);
    const lnse_complex alpha_squared = core_alpha_squared(section->mach, w);
    core_point start = {.radius = 0.0};
    core_point end;
    if (section_wall_count(section) == 1) {
        end = vscl_core_from_axis(alpha_squared, w.m, 1.0);
    } else {
        TRY(leave_wall(layers, problem, pressure, alpha_squared, &start, report));
        end = vscl_core_move(section->geometry, alpha_squared, w.m, start,
                             section_radius(section, problem->wall, 0.0));
    }
    layer_matrix a;
    TRY(vscl_layer_evaluate(layers[problem->wall], w, problem->tolerance, &a, report));
    const lnse_complex p = pressure * end.state.p;
    const lnse_complex v = -wall_sense(problem->wall) * end.state.dp_dr;
    const double rate = vscl_core_rate(section->geometry, alpha_squared, w.m, end.radius);
    const double v_error = end.error * (abs_sum(end.state.p) * rate + abs_sum(v));
    const double p_error = v_error * abs_sum(pressure) / rate;

    /* The adjugate in place of the inverse adds no poles. */
    *response = (wall_response){
        .state = {a.vv * p - a.pv * v, a.pp * v - a.vp * p},
        .log_scale = end.state.log_scale,
        .p_error = a.vv_error * abs_sum(p) + a.pv_error * abs_sum(v) + abs_sum(a.vv) * p_error +
                   abs_sum(a.pv) * v_error,
        .v_error = a.pp_error * abs_sum(v) + a.vp_error * abs_sum(p) + abs_sum(a.pp) * v_error +
                   abs_sum(a.vp) * p_error,
    };
    return sampler->count > 0 ? sample_shape(layers, problem, start, &a, response, sampler, report)
                              : LNSE_OK;
}

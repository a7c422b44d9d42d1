#include "section/layered.h"

#include "base/memory.h"

/* Adds a wall's layer to the uniform fields in its half of the duct. */
static lnse_status add_layer(const lnse_layer *layer, const section_problem *problem,
                             wall_state state, double log_scale, const shape_sampler *sampler,
                             lnse_report *report)
{
    const double depth = layer->profile->depth;
    if (sampler->core_only) {
        return LNSE_OK;
    }
    field_values *corrections =
        vscl_allocate_raw(sampler->count, sizeof *corrections + sizeof(double), report);
    REQUIRE_MEMORY(corrections);
    double *y = (double *)(corrections + sampler->count);
    for (size_t i = 0; i < sampler->count; i++) {
        y[i] = fmin(wall_distance(problem->section, layer->wall, sampler->radii[i]), depth);
    }
    const lnse_status status =
        vscl_layer_correction(layer, problem->w, state, sampler->count, y, corrections, report);
    for (size_t i = 0; i < sampler->count && status >= 0; i++) {
        const double common = fmax(log_scale, sampler->log_scales[i]);
        corrections[i].of[LNSE_FIELD_RADIAL_VELOCITY] *= -wall_sense(layer->wall);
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
static lnse_status add_layers(lnse_layer *const layers[2], const section_problem *problem,
                              lnse_complex pressure, lnse_complex determinant,
                              const wall_response *response, const shape_sampler *sampler,
                              lnse_report *report)
{
    if (section_wall_count(problem->section) == 2) {
        const lnse_wall left = other_wall(problem->wall);
        const wall_state state = {pressure * problem->start.p, pressure * problem->start.v};
        TRY(add_layer(layers[left], problem, state, 0.0, sampler, report));
    }
    for (size_t i = 0; i < sampler->count; i++) {
        sampler->values[i] = scaled_fields(sampler->values[i], determinant);
    }
    return add_layer(layers[problem->wall], problem, response->state, response->log_scale, sampler,
                     report);
}

/* The potential that leaves a wall, times its pressure factor so that it has no pole. */
static lnse_status leave_wall(lnse_layer *const layers[2], const section_problem *problem,
                              lnse_complex pressure, lnse_complex alpha_squared, core_point *point,
                              lnse_complex *scale, lnse_report *report)
{
    const lnse_wall wall = other_wall(problem->wall);
    layer_matrix a;
    TRY(vscl_layer_evaluate(layers[wall], problem->w, problem->tolerance, &a, report));
    const wall_response z = layer_apply(&a, problem->start);
    *scale = a.scale;
    point->state = (core_state){z.state.p, -wall_sense(wall) * pressure * z.state.v, 0.0};
    point->radius = section_radius(problem->section, wall, 0.0);
    const lnse_geometry geometry = problem->section->geometry;
    const double rate = vscl_core_rate(geometry, alpha_squared, problem->w.m, point->radius);
    point->error = (z.p_error * rate + z.v_error * abs_sum(pressure)) /
                   vscl_core_size(geometry, alpha_squared, problem->w.m, point);
    return LNSE_OK;
}

lnse_status vscl_solve_layered(lnse_layer *const layers[2], const section_problem *problem,
                               wall_response *response, const shape_sampler *sampler,
                               lnse_report *report)
{
    const duct_section *section = problem->section;
    const wave w = problem->w;
    const sound_wave sound = vscl_sound_wave(section, w, 0.0);
    core_point end = {.radius = 0.0};
    lnse_complex left_scale = 1.0;
    if (section_wall_count(section) == 2) {
        TRY(leave_wall(layers, problem, sound.pressure, sound.alpha_squared, &end, &left_scale,
                       report));
    }
    end = vscl_cross_core(sampler, section, w, &sound, end,
                          section_radius(section, problem->wall, 0.0));
    layer_matrix a;
    TRY(vscl_layer_evaluate(layers[problem->wall], w, problem->tolerance, &a, report));
    const wall_state outer = {sound.pressure * end.state.p,
                              -wall_sense(problem->wall) * end.state.dp_dr};
    const double rate = vscl_core_rate(section->geometry, sound.alpha_squared, w.m, end.radius);
    const double v_error = end.error * (abs_sum(end.state.p) * rate + abs_sum(outer.v));
    const double p_error = v_error * abs_sum(sound.pressure) / rate;
    const layer_matrix back = layer_adjugate(&a);
    *response = layer_apply(&back, outer);
    response->log_scale = end.state.log_scale;
    response->scale_error = end.scale_error;
    response->p_error += abs_sum(back.entry[PP]) * p_error + abs_sum(back.entry[PV]) * v_error;
    response->v_error += abs_sum(back.entry[VP]) * p_error + abs_sum(back.entry[VV]) * v_error;
    if (section_wall_count(section) == 2) {
        response->start_factor = sound.pressure * layer_determinant(&a) * left_scale / a.scale;
    }
    if (sampler->count > 0) {
        TRY(add_layers(layers, problem, sound.pressure, layer_determinant(&a), response, sampler,
                       report));
    }
    /* The fields so far go with the entries of the matrix, and not with the true one. */
    for (size_t i = 0; i < sampler->count; i++) {
        sampler->values[i] = scaled_fields(sampler->values[i], 1.0 / a.scale);
    }
    return LNSE_OK;
}

#include "layer/resolved.h"

#include "inviscid/inviscid.h"

static double farthest(const wall_profile *profile)
{
    return 0.95 * profile->depth;
}

/* Fixed, so that the model does not change with the tolerance. */
static double layer_depth(const wall_profile *profile)
{
    return fmin(vscl_profile_edge(profile, 1e-10), farthest(profile));
}

lnse_status vscl_resolved_check(const duct_section *section, lnse_wall wall, lnse_report *report)
{
    const wall_profile *profile = section->profiles[wall];
    if (vscl_profile_edge(profile, 1e-4) > farthest(profile)) {
        return FAIL(report, LNSE_ERROR_UNSUPPORTED,
                    "the `resolved` model needs a uniform core, and this flow has none; use `lnse` "
                    "or `lee`");
    }
    if (vscl_profile_edge(profile, 1e-7) > farthest(profile)) {
        vscl_warn(
            report, LNSE_WARNING_PROFILE,
            "the `resolved` model needs a uniform core, and this flow's varies by more than 1e-7");
    }
    return vscl_check_wall_flow(section, wall, report);
}

static lnse_status mesh_layer(const wave_medium *medium, lnse_wall wall,
                              const shape_sampler *sampler, layer_mesh *mesh, lnse_report *report)
{
    const wall_profile *profile = medium->section->profiles[wall];
    mesh_request request = {.least = layer_depth(profile), .limit = farthest(profile)};
    if (sampler->count > 0) {
        /* A shape has a small step where viscosity stops, which must not move with the tolerance.
         */
        wave_medium finest = *medium;
        finest.tolerance = 1e-14;
        TRY(vscl_span_mesh(&finest, wall, request, mesh, report));
        request.least = request.limit = mesh->y[mesh->count];
    }
    return vscl_span_mesh(medium, wall, request, mesh, report);
}

static double mesh_end(const duct_section *section, const resolved_layer *layer)
{
    return section_radius(section, layer->wall, layer->mesh.y[layer->mesh.count]);
}

/* The core is joined at the layer's edge, and its sound is carried to the mesh's end and marched
 * back. Evanescent sound magnifies errors both ways. Where that would cost more than the damping
 * over the distance amounts to, the core is joined at the mesh's end. */
lnse_status vscl_resolved_layer(const wave_medium *medium, lnse_wall wall,
                                const shape_sampler *sampler, resolved_layer *layer,
                                lnse_report *report)
{
    const duct_section *section = medium->section;
    const wave w = medium->w;
    layer->wall = wall;
    TRY(mesh_layer(medium, wall, sampler, &layer->mesh, report));
    const double edge = section_radius(section, wall, layer_depth(section->profiles[wall]));
    const double end = mesh_end(section, layer);
    const sound_wave sound = vscl_sound_wave(section, w, section->viscosity);
    const double rate = vscl_core_rate(section->geometry, sound.alpha_squared, w.m, edge);
    const double growth = vscl_core_growth(section->geometry, sound.alpha_squared, w.m, edge, end);
    const double magnified = 1e-2 * medium->tolerance * fdim(exp(2.0 * growth), 3.0);
    const double damping = abs_sum(sound.alpha_squared - core_alpha_squared(section->mach, w)) *
                           fabs(end - edge) / rate;
    layer->radius = magnified <= damping ? edge : end;
    layer->error = layer->mesh.residual + fmin(magnified, damping);
    return LNSE_OK;
}

static core_point move_viscous(const wave_medium *medium, core_point potential, double radius)
{
    const duct_section *section = medium->section;
    const sound_wave sound = vscl_sound_wave(section, medium->w, section->viscosity);
    return vscl_core_move(section->geometry, sound.alpha_squared, medium->w.m, potential, radius);
}

lnse_status vscl_resolved_leave(const wave_medium *medium, const resolved_layer *layer,
                                wall_state state, core_point *potential,
                                const shape_sampler *sampler, lnse_report *report)
{
    const element_span span = {.leaves = &layer->mesh, .left = layer->wall, .state = state};
    span_result result;
    TRY(vscl_span_solve(medium, &span, &result, sampler, report));
    *potential = move_viscous(medium, result.potential, layer->radius);
    potential->error += layer->error;
    return LNSE_OK;
}

lnse_status vscl_resolved_arrive(const wave_medium *medium, const resolved_layer *layer,
                                 core_point potential, wall_response *response,
                                 const shape_sampler *sampler, lnse_report *report)
{
    element_span span = {.reaches = &layer->mesh, .reached = layer->wall};
    span.potential = move_viscous(medium, potential, mesh_end(medium->section, layer));
    /* What the move magnifies is in the layer's error already. */
    span.potential.error = potential.error + layer->error;
    span_result result;
    TRY(vscl_span_solve(medium, &span, &result, sampler, report));
    *response = result.response;
    return LNSE_OK;
}

/* The potentials that unit p and unit v on the wall lead to. */
static lnse_status leave_twice(const wave_medium *medium, lnse_wall wall, core_point points[2],
                               lnse_report *report)
{
    const shape_sampler none = {0};
    const bool viscous = medium->section->viscosity != 0.0;
    const double depth = layer_depth(medium->section->profiles[wall]);
    resolved_layer layer;
    if (viscous) {
        TRY(vscl_resolved_layer(medium, wall, &none, &layer, report));
    }
    for (int column = 0; column < 2; column++) {
        const wall_state state = {1 - column, column};
        TRY(viscous
                ? vscl_resolved_leave(medium, &layer, state, &points[column], &none, report)
                : vscl_inviscid_leave(medium, wall, state, depth, &points[column], &none, report));
    }
    return LNSE_OK;
}

lnse_status vscl_resolved_matrix(const wave_medium *medium, lnse_wall wall, lnse_complex matrix[4],
                                 double *error, lnse_report *report)
{
    const duct_section *section = medium->section;
    const wave w = medium->w;
    const sound_wave sound = vscl_sound_wave(section, w, 0.0);
    const double radius = section_radius(section, wall, 0.0);
    const double rate = vscl_core_rate(section->geometry, sound.alpha_squared, w.m, radius);
    /* Evanescent sound magnifies errors on its way out and again on its way back. */
    const double decay = fabs(cimag(
        csqrt(sound.alpha_squared -
              w.m * w.m / (section->geometry == LNSE_GEOMETRY_CHANNEL ? 1.0 : radius * radius))));
    wave_medium finer = *medium;
    finer.tolerance = fmax(
        0.1 * medium->tolerance * exp(-2.0 * decay * layer_depth(section->profiles[wall])), 1e-13);
    core_point points[2];
    TRY(leave_twice(&finer, wall, points, report));
    lnse_complex entries[4];
    double largest = 0.0;
    double worst = 0.0;
    for (int column = 0; column < 2; column++) {
        const core_point point =
            vscl_core_move(section->geometry, sound.alpha_squared, w.m, points[column], radius);
        const double scale = exp(point.state.log_scale);
        entries[column] = scale * sound.pressure * point.state.p;
        entries[2 + column] = -wall_sense(wall) * scale * point.state.dp_dr;
        largest = fmax(largest, fmax(abs_sum(entries[column]), abs_sum(entries[2 + column])));
        const double size =
            scale * vscl_core_size(section->geometry, sound.alpha_squared, w.m, &point);
        worst = fmax(worst, point.error * size * fmax(1.0, abs_sum(sound.pressure) / rate));
    }
    if (!is_finite(entries[0] + entries[1] + entries[2] + entries[3]) || !(largest > 0.0)) {
        return FAIL(report, LNSE_ERROR_SINGULAR,
                    "the `resolved` layer has no finite matrix at nondimensional k = %g%+gi",
                    creal(w.k), cimag(w.k));
    }
    for (int i = 0; i < 4; i++) {
        matrix[i] = entries[i];
    }
    *error = worst / largest;
    return LNSE_OK;
}

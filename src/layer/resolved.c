#include "layer/resolved.h"

#include "elements/span.h"
#include "inviscid/inviscid.h"
#include "layer/models.h"

/* A layer keeps to this share of the way to the centre, clear of the axis, where the core's second
 * solution is singular. */
static const double DEEPEST_SHARE = 0.95;

/* How far the flow is from uniform where the layer ends, which is fixed so that the model does not
 * change with the tolerance; and how far it may be at the deepest, before that shows beside the
 * default tolerance, and before it shows in the figures that a designer quotes. */
static const double EDGE_DEFICIT = 1e-10, DOUBTFUL_DEFICIT = 1e-7, REFUSED_DEFICIT = 1e-4;

/* The least tolerances that a mesh is asked for, and that the elements meet in spite of rounding.
 */
static const double FINEST_MESH = 1e-14, FINEST_TOLERANCE = 1e-13;

/* The elements of a matrix get a share of its tolerance, to leave some for the way back to the
 * wall. They usually beat their own by `USUAL_GAIN`, and a second attempt asks for that much. */
static const double ELEMENT_SHARE = 0.1, USUAL_GAIN = 0.01;

/* Errors that grow by less than this are within the margin of the elements' own estimate. */
static const double HARMLESS_GROWTH = 3.0;

/* A layer's elements, which go on past its edge until the viscous waves have died. */
typedef struct {
    lnse_wall wall;
    layer_mesh mesh;
    double radius; /* at which the inviscid core is joined */
    double error;  /* what that leaves, relative to the sound */
} resolved_layer;

static double farthest(const wall_profile *profile)
{
    return DEEPEST_SHARE * profile->depth;
}

static double layer_depth(const wall_profile *profile)
{
    return fmin(vscl_profile_edge(profile, EDGE_DEFICIT), farthest(profile));
}

static lnse_status check_core(const lnse_layer *layer, lnse_report *report)
{
    if (vscl_profile_edge(layer->profile, REFUSED_DEFICIT) > farthest(layer->profile)) {
        return FAIL(report, LNSE_ERROR_UNSUPPORTED,
                    "the `resolved` model needs a uniform core, and this flow has none; use `lnse` "
                    "or `lee`");
    }
    if (vscl_profile_edge(layer->profile, DOUBTFUL_DEFICIT) > farthest(layer->profile)) {
        vscl_warn(
            report, LNSE_WARNING_PROFILE,
            "the `resolved` model needs a uniform core, and this flow's varies by more than 1e-7");
    }
    return LNSE_OK;
}

static lnse_status resolved_plan(lnse_layer *layer, lnse_report *report)
{
    element_rules *rules = NULL;
    TRY(layer->any_core ? LNSE_OK : check_core(layer, report));
    TRY(vscl_check_wall_flow(&layer->duct.section, layer->wall, report));
    TRY(vscl_element_rules_create(&rules, report));
    layer->plan = rules;
    return LNSE_OK;
}

static lnse_status mesh_layer(const wave_medium *medium, lnse_wall wall,
                              const shape_sampler *sampler, layer_mesh *mesh, lnse_report *report)
{
    const wall_profile *profile = medium->section->profiles[wall];
    mesh_request request = {.least = layer_depth(profile), .limit = farthest(profile)};
    if (sampler->count > 0 && !sampler->as_solved) {
        /* A shape has a small step where viscosity stops, which must not move with the tolerance.
         */
        wave_medium finest = *medium;
        finest.tolerance = FINEST_MESH;
        TRY(vscl_span_mesh(&finest, wall, request, mesh, report));
        request.least = request.limit = mesh->y[mesh->count];
    }
    return vscl_span_mesh(medium, wall, request, mesh, report);
}

/* The core is joined at the layer's edge, and its sound is carried to the mesh's end and marched
 * back. Evanescent sound magnifies errors both ways. Where that would cost more than the damping
 * over the distance amounts to, the core is joined at the mesh's end. */
static lnse_status place_layer(const wave_medium *medium, lnse_wall wall,
                               const shape_sampler *sampler, resolved_layer *layer,
                               lnse_report *report)
{
    const duct_section *section = medium->section;
    const wave w = medium->w;
    layer->wall = wall;
    TRY(mesh_layer(medium, wall, sampler, &layer->mesh, report));
    const double edge = section_radius(section, wall, layer_depth(section->profiles[wall]));
    const double end = mesh_end(section, wall, &layer->mesh);
    const sound_wave sound = vscl_sound_wave(section, w, section->viscosity);
    const double rate = vscl_core_rate(section->geometry, sound.alpha_squared, w.m, edge);
    const double growth = vscl_core_growth(section->geometry, sound.alpha_squared, w.m, edge, end);
    const double magnified =
        USUAL_GAIN * medium->tolerance * fdim(exp(2.0 * growth), HARMLESS_GROWTH);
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

/* From a state on the wall to the potential where the core is joined. */
static lnse_status leave(const wave_medium *medium, const resolved_layer *layer, wall_state state,
                         core_point *potential, const shape_sampler *sampler, lnse_report *report)
{
    const element_span span = {.leaves = &layer->mesh, .left = layer->wall, .state = state};
    TRY(vscl_span_to_core(medium, &span, potential, sampler, report));
    *potential = move_viscous(medium, *potential, layer->radius);
    potential->error += layer->error;
    return LNSE_OK;
}

lnse_status vscl_resolved_response(const wave_medium *medium, lnse_wall wall, wall_state start,
                                   wall_response *response, const shape_sampler *sampler,
                                   lnse_report *report)
{
    const sound_wave sound = vscl_sound_wave(medium->section, medium->w, 0.0);
    core_point potential = {.radius = 0.0};
    resolved_layer layer;
    if (section_wall_count(medium->section) == 2) {
        TRY(place_layer(medium, other_wall(wall), sampler, &layer, report));
        TRY(leave(medium, &layer, start, &potential, sampler, report));
    }
    TRY(place_layer(medium, wall, sampler, &layer, report));
    potential =
        vscl_cross_core(sampler, medium->section, medium->w, &sound, potential, layer.radius);
    element_span span = {.reaches = &layer.mesh, .reached = wall};
    span.potential = move_viscous(medium, potential, mesh_end(medium->section, wall, &layer.mesh));
    /* What the move magnifies is in the layer's error already. */
    span.potential.error = potential.error + layer.error;
    span.potential.scale_error = potential.scale_error;
    return vscl_span_to_wall(medium, &span, response, sampler, report);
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
        TRY(place_layer(medium, wall, &none, &layer, report));
    }
    for (int column = 0; column < 2; column++) {
        const wall_state state = {1 - column, column};
        TRY(viscous
                ? leave(medium, &layer, state, &points[column], &none, report)
                : vscl_inviscid_leave(medium, wall, state, depth, &points[column], &none, report));
    }
    return LNSE_OK;
}

static lnse_status try_matrix(const wave_medium *medium, lnse_wall wall, layer_matrix *matrix,
                              lnse_report *report)
{
    const duct_section *section = medium->section;
    const wave w = medium->w;
    const sound_wave sound = vscl_sound_wave(section, w, 0.0);
    const double radius = section_radius(section, wall, 0.0);
    const double rate = vscl_core_rate(section->geometry, sound.alpha_squared, w.m, radius);
    /* Evanescent sound magnifies errors on its way out and again on its way back. */
    const double n = w.m * inverse_metric(section, radius);
    const double decay = fabs(cimag(csqrt(sound.alpha_squared - n * n)));
    wave_medium finer = *medium;
    finer.tolerance = fmax(ELEMENT_SHARE * medium->tolerance *
                               exp(-2.0 * decay * layer_depth(section->profiles[wall])),
                           FINEST_TOLERANCE);
    core_point points[2];
    TRY(leave_twice(&finer, wall, points, report));
    lnse_complex entries[ENTRY_COUNT];
    double worst = 0.0;
    for (int column = 0; column < 2; column++) {
        const core_point point =
            vscl_core_move(section->geometry, sound.alpha_squared, w.m, points[column], radius);
        const double scale = exp(point.state.log_scale);
        entries[PP + column] = scale * sound.pressure * point.state.p;
        entries[VP + column] = -wall_sense(wall) * scale * point.state.dp_dr;

        const double size =
            scale * vscl_core_size(section->geometry, sound.alpha_squared, w.m, &point);
        worst = fmax(worst, (point.error + point.scale_error) * size *
                                fmax(1.0, abs_sum(sound.pressure) / rate));
    }
    *matrix = (layer_matrix){
        {entries[PP], entries[PV], entries[VP], entries[VV]}, {worst, worst, worst, worst}, 1.0};
    const double size =
        abs_sum(entries[PP]) + abs_sum(entries[PV]) + abs_sum(entries[VP]) + abs_sum(entries[VV]);
    if (!isfinite(size) || size == 0.0) {
        return FAIL(report, LNSE_ERROR_SINGULAR,
                    "the `resolved` layer has no finite matrix at nondimensional k = %g%+gi",
                    creal(w.k), cimag(w.k));
    }
    return LNSE_OK;
}

static lnse_status resolved_matrix(const lnse_layer *layer, wave w, double tolerance,
                                   layer_matrix *result, lnse_report *report)
{
    wave_medium medium = {&layer->duct.section, layer->plan, layer->simd, w,
                          .tolerance = tolerance};
    TRY(try_matrix(&medium, layer->wall, result, report));
    /* The way back to the wall can add more to the error than the elements allowed for. */
    const double error = layer_error(result);
    medium.tolerance *= USUAL_GAIN;
    return error > tolerance && USUAL_GAIN * error < tolerance
               ? try_matrix(&medium, layer->wall, result, report)
               : LNSE_OK;
}

const layer_method vscl_method_resolved = {
    .allocates = true, .plan = resolved_plan, .matrix = resolved_matrix};

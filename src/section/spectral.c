/* The LNSE by spectral elements. Where the core is uniform and no viscous wave lives in it, its
 * sound is known exactly, and elements cover only the wall layers. */
#include "section/spectral.h"

#include "elements/core_coupling.h"
#include "elements/span.h"

/* The node at y, which is added unless one lies there already. */
static size_t insert_node(layer_mesh *mesh, double y)
{
    size_t node = 1;
    while (mesh->y[node] < y) {
        node++;
    }
    if (mesh->y[node] - y < 1e-9 || y - mesh->y[node - 1] < 1e-9) {
        return mesh->y[node] - y < 1e-9 ? node : node - 1;
    }
    for (size_t i = ++mesh->count; i > node; i--) {
        mesh->y[i] = mesh->y[i - 1];
    }
    mesh->y[node] = y;
    return node;
}

/* Elements all the way to the axis. The last of them may be coarse, as r^m has made it negligible.
 */
static lnse_status span_from_axis(const wave_medium *medium, const section_problem *problem,
                                  bool has_core, layer_mesh *mesh, element_span *span,
                                  lnse_report *report)
{
    const duct_section *section = medium->section;
    const double order = fabs(medium->w.m);
    const double innermost =
        problem->anchor * (order <= 2.0 ? 1.0 : pow(medium->tolerance, 0.5 / order));
    TRY(vscl_span_mesh(medium, LNSE_WALL_OUTER,
                       (mesh_request){.limit = 1.0 - innermost, .to_limit = true}, mesh, report));
    mesh->y[++mesh->count] = 1.0;
    mesh->benign = mesh->benign && mesh->residual < medium->tolerance;
    span->anchor = insert_node(mesh, 1.0 - problem->anchor);
    /* Other waves in this flow may end in the core, and this one must be scaled as they are. */
    const sound_wave sound =
        vscl_sound_wave(section, medium->w, has_core ? section->viscosity : 0.0);
    const double radius = 1.0 - mesh->y[span->anchor];
    const core_state regular = vscl_core_regular(sound.alpha_squared, medium->w.m, radius);
    span->anchor_stress = has_core
                              ? vscl_sound_front(section, medium->w, &sound, regular, radius, 1.0)
                                    .flux[NORMAL][NORMAL]
                              : regular.p;
    span->anchor_log_scale = regular.log_scale;
    return LNSE_OK;
}

static lnse_status solve_cylinder(const wave_medium *medium, const section_problem *problem,
                                  span_result *result, const shape_sampler *sampler,
                                  lnse_report *report)
{
    const duct_section *section = medium->section;
    const bool has_core = medium->any_scale || vscl_profile_edge(section->profiles[LNSE_WALL_OUTER],
                                                                 1e-6) < 1.0 - problem->anchor;
    layer_mesh mesh;
    element_span span = {.reaches = &mesh, .reached = LNSE_WALL_OUTER};
    if (has_core) {
        TRY(vscl_span_mesh(medium, LNSE_WALL_OUTER, (mesh_request){.limit = 1.0 - problem->anchor},
                           &mesh, report));
    }
    if (has_core && mesh.ends_in_core) {
        const sound_wave sound = vscl_sound_wave(section, medium->w, section->viscosity);
        span.potential = vscl_cross_core(sampler, section, medium->w, &sound, span.potential,
                                         1.0 - mesh.y[mesh.count]);
    } else {
        TRY(span_from_axis(medium, problem, has_core, &mesh, &span, report));
    }
    return vscl_span_solve(medium, &span, result, sampler, report);
}

static bool stops_short(const duct_section *section, const layer_mesh meshes[2], lnse_wall wall)
{
    return meshes[wall].y[meshes[wall].count] < section->profiles[wall]->depth;
}

static lnse_status mesh_halves(const wave_medium *medium, bool to_centre, layer_mesh meshes[2],
                               lnse_report *report)
{
    for (lnse_wall wall = LNSE_WALL_OUTER; wall <= LNSE_WALL_INNER; wall++) {
        const mesh_request request = {.limit = medium->section->profiles[wall]->depth,
                                      .to_limit = to_centre};
        if (!to_centre || stops_short(medium->section, meshes, wall)) {
            TRY(vscl_span_mesh(medium, wall, request, &meshes[wall], report));
        }
    }
    return LNSE_OK;
}

static lnse_status solve_two_walls(const wave_medium *medium, const section_problem *problem,
                                   span_result *result, const shape_sampler *sampler,
                                   lnse_report *report)
{
    const duct_section *section = medium->section;
    const lnse_wall left = other_wall(problem->wall);
    layer_mesh meshes[2];
    element_span span = {.leaves = &meshes[left], .left = left, .state = problem->start};
    TRY(mesh_halves(medium, false, meshes, report));
    if (stops_short(section, meshes, LNSE_WALL_OUTER) &&
        stops_short(section, meshes, LNSE_WALL_INNER)) {
        const sound_wave sound = vscl_sound_wave(section, medium->w, section->viscosity);
        const layer_mesh *far = &meshes[problem->wall];
        const double radius = section_radius(section, problem->wall, far->y[far->count]);
        TRY(vscl_span_solve(medium, &span, result, sampler, report));
        span = (element_span){.potential = vscl_cross_core(sampler, section, medium->w, &sound,
                                                           result->potential, radius)};
    } else {
        TRY(mesh_halves(medium, true, meshes, report));
        meshes[0].benign =
            meshes[0].benign && meshes[0].residual + meshes[1].residual < medium->tolerance;
    }
    span.reaches = &meshes[problem->wall];
    span.reached = problem->wall;
    return vscl_span_solve(medium, &span, result, sampler, report);
}

lnse_status vscl_solve_spectral(const wave_medium *medium, const section_problem *problem,
                                wall_response *response, const shape_sampler *sampler,
                                lnse_report *report)
{
    span_result result;
    if (section_wall_count(medium->section) == 1) {
        TRY(solve_cylinder(medium, problem, &result, sampler, report));
    } else {
        TRY(solve_two_walls(medium, problem, &result, sampler, report));
    }
    *response = result.response;
    return LNSE_OK;
}

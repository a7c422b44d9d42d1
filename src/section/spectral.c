/* The LNSE by spectral elements. Where the core is uniform and no viscous wave lives in it, its
 * sound is known exactly, and elements cover only the wall layers. */
#include "section/spectral.h"

#include "elements/core_coupling.h"
#include "elements/span.h"

/* A shorter element would be so stiff beside its neighbours as to lose half of the digits. */
static const double SHORTEST_ELEMENT = 1e-9;

/* A flow that is this uniform at the anchor has a core, in which a wave's elements may end. It is
 * fixed, so that D does not change with the tolerance. */
static const double CORE_DEFICIT = 1e-6;

/* The node at y, which is added unless one lies there already. */
static size_t insert_node(layer_mesh *mesh, double y)
{
    size_t node = 1;
    while (mesh->y[node] < y) {
        node++;
    }
    const bool at_next = mesh->y[node] - y < SHORTEST_ELEMENT;
    if (at_next || y - mesh->y[node - 1] < SHORTEST_ELEMENT) {
        return at_next ? node : node - 1;
    }
    for (size_t i = ++mesh->count; i > node; i--) {
        mesh->y[i] = mesh->y[i - 1];
    }
    mesh->y[node] = y;
    return node;
}

/* Elements all the way to the axis. The last of them may be coarse, as r^m has made it negligible;
 * up to m = 2 it is resolved like any other.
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
    mesh->noncritical = mesh->noncritical && mesh->residual < medium->tolerance;
    span->anchor = insert_node(mesh, 1.0 - problem->anchor);
    /* The stress is given the size of the sound's potential. The sound's own stress would vanish
     * near omega = M k, and give D a zero that is no mode. */
    const sound_wave sound =
        vscl_sound_wave(section, medium->w, has_core ? section->viscosity : 0.0);
    const double radius = 1.0 - mesh->y[span->anchor];
    const core_state regular = vscl_core_regular(sound.alpha_squared, medium->w.m, radius);
    span->anchor_stress = regular.p;
    span->anchor_log_scale = regular.log_scale;
    return LNSE_OK;
}

/* Gives a solution whose elements end in the core the scale of those that go on to the axis. */
static void scale_to_anchor(const wave_medium *medium, const sound_wave *sound, double anchor,
                            core_state *potential)
{
    const core_state regular = vscl_core_regular(sound->alpha_squared, medium->w.m, anchor);
    const schur_complement own =
        vscl_core_coupling(medium->section, medium->w, sound, regular, anchor, 1.0);
    const lnse_complex factor = regular.p / own.flux[NORMAL][NORMAL];
    potential->p *= factor;
    potential->dp_dr *= factor;
}

/* A flow with this deficit is uniform to rounding. Its elements go at least LEAST_DEPTH, within
 * which the Stokes layer of most sound dies out and three Bessel functions are spared, and at most
 * MOST_DEPTH, short of the axis. */
static const double UNIFORM_DEFICIT = 1e-14, LEAST_DEPTH = 0.05, MOST_DEPTH = 0.9;

/* Elements end with the boundary layer, and the core takes what is left of the viscous waves. Going
 * on to the axis would cost an element for each of their wavelengths, and where they outlive the
 * sound it would give D their scale instead. */
static lnse_status solve_over_core(const wave_medium *medium, double depth, wall_response *response,
                                   const shape_sampler *sampler, lnse_report *report)
{
    const duct_section *section = medium->section;
    const wave w = medium->w;
    layer_mesh mesh;
    TRY(vscl_span_mesh(medium, LNSE_WALL_OUTER, (mesh_request){.limit = depth}, &mesh, report));
    element_span span = {
        .reaches = &mesh, .reached = LNSE_WALL_OUTER, .viscous_core = !mesh.ends_in_core};
    const sound_wave sound = vscl_sound_wave(section, w, section->viscosity);
    const double radius = 1.0 - mesh.y[mesh.count];
    span.potential = vscl_cross_core(sampler, section, w, &sound, span.potential, radius);
    if (span.viscous_core) {
        /* As omega - M k vanishes, sound and vorticity become one wave and cancel. */
        const double along_wall = abs_squared(w.k) + w.m * w.m / (radius * radius) + 1.0;
        span.potential.error += ELEMENT_ROUNDING * section->viscosity * along_wall /
                                abs_sum(w.omega - section->mach * w.k);
    }
    return vscl_span_to_wall(medium, &span, response, sampler, report);
}

static lnse_status solve_cylinder(const wave_medium *medium, const section_problem *problem,
                                  wall_response *response, const shape_sampler *sampler,
                                  lnse_report *report)
{
    const duct_section *section = medium->section;
    const double uniform = vscl_profile_edge(section->profiles[LNSE_WALL_OUTER], UNIFORM_DEFICIT);
    /* A shape needs the viscous waves' fields, and an impedance has a value at omega = M k too. */
    const bool needs_scale = sampler->count == 0 && !medium->any_scale;
    if (uniform < MOST_DEPTH && needs_scale) {
        return solve_over_core(medium, fmax(uniform, LEAST_DEPTH), response, sampler, report);
    }
    const bool has_core =
        medium->any_scale ||
        vscl_profile_edge(section->profiles[LNSE_WALL_OUTER], CORE_DEFICIT) < 1.0 - problem->anchor;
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
        if (needs_scale) {
            scale_to_anchor(medium, &sound, problem->anchor, &span.potential.state);
        }
    } else {
        TRY(span_from_axis(medium, problem, has_core, &mesh, &span, report));
    }
    return vscl_span_to_wall(medium, &span, response, sampler, report);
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
                                   wall_response *response, const shape_sampler *sampler,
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
        const double radius = mesh_end(section, problem->wall, &meshes[problem->wall]);
        core_point potential;
        TRY(vscl_span_to_core(medium, &span, &potential, sampler, report));
        span = (element_span){
            .potential = vscl_cross_core(sampler, section, medium->w, &sound, potential, radius)};
    } else {
        TRY(mesh_halves(medium, true, meshes, report));
        meshes[0].noncritical =
            meshes[0].noncritical && meshes[0].residual + meshes[1].residual < medium->tolerance;
    }
    span.reaches = &meshes[problem->wall];
    span.reached = problem->wall;
    return vscl_span_to_wall(medium, &span, response, sampler, report);
}

static lnse_status solve_near_wall(const wave_medium *medium, const section_problem *problem,
                                   wall_response *response, const shape_sampler *sampler,
                                   lnse_report *report)
{
    const duct_section *section = medium->section;
    const sound_wave sound = vscl_sound_wave(section, medium->w, section->viscosity);
    const core_point start = {{1.0, 0.0, 0.0},
                              .radius = section_radius(section, problem->wall, problem->depth)};
    layer_mesh mesh;
    TRY(vscl_span_mesh(medium, problem->wall, (mesh_request){.limit = problem->depth}, &mesh,
                       report));
    const element_span span = {.reaches = &mesh,
                               .reached = problem->wall,
                               .potential =
                                   vscl_cross_core(sampler, section, medium->w, &sound, start,
                                                   mesh_end(section, problem->wall, &mesh))};
    return vscl_span_to_wall(medium, &span, response, sampler, report);
}

lnse_status vscl_solve_spectral(const wave_medium *medium, const section_problem *problem,
                                wall_response *response, const shape_sampler *sampler,
                                lnse_report *report)
{
    if (problem->depth > 0.0) {
        return solve_near_wall(medium, problem, response, sampler, report);
    }
    return (section_wall_count(medium->section) == 1 ? solve_cylinder : solve_two_walls)(
        medium, problem, response, sampler, report);
}

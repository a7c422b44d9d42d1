/* The fields inside the layer under `viscous-myers` and `od`. */
#include "base/memory.h"
#include "layer/viscous/viscous.h"
#include "numerics/approx/quadrature.h"

/* The fields converge at half the order of the matrix, so they get the finest mesh there is. */
static const double SHAPE_TOLERANCE = 1e-13;

typedef struct {
    viscous_problem problem;
    viscous_solution solution;
    viscous_terms limit;
    wall_state wall, outer;
} solved_layer;

/* Replaces each node's dp/dy by its integral from the wall. */
static void integrate_pressure(const viscous_problem *problem, node_state nodes[])
{
    const lobatto_rule *rule = problem->rule;
    lnse_complex before = 0.0;
    for (size_t e = 0; e < problem->mesh.count; e++, nodes += rule->degree + 1) {
        const double half = 0.5 * (problem->mesh.y[e + 1] - problem->mesh.y[e]);
        lnse_complex slopes[MAX_NODES];
        for (int j = 0; j <= rule->degree; j++) {
            slopes[j] = half * nodes[j].dp_dy;
        }
        for (int i = 0; i <= rule->degree; i++) {
            nodes[i].dp_dy = before;
            for (int j = 0; j <= rule->degree; j++) {
                nodes[i].dp_dy += rule->integral[i][j] * slopes[j];
            }
        }
        before = nodes[rule->degree].dp_dy;
    }
}

static node_state interpolate(const solved_layer *s, double y)
{
    const layer_mesh *mesh = &s->problem.mesh;
    const lobatto_rule *rule = s->problem.rule;
    size_t e = 0;
    while (mesh->y[e + 1] < y) {
        e++;
    }
    double legendre[MAX_NODES];
    vscl_legendre((size_t)rule->degree,
                  (2.0 * y - mesh->y[e] - mesh->y[e + 1]) / (mesh->y[e + 1] - mesh->y[e]),
                  legendre);
    const node_state *nodes = s->solution.nodes + e * (size_t)(rule->degree + 1);
    node_state sum = {.w = 0.0};
    for (int j = 0; j <= rule->degree; j++) {
        double weight = 0.0;
        for (int n = 0; n <= rule->degree; n++) {
            weight += legendre[n] * rule->analysis[n][j];
        }
        for (int by = 0; by < FORCING_COUNT; by++) {
            sum.by[by].u += weight * nodes[j].by[by].u;
            sum.by[by].t += weight * nodes[j].by[by].t;
            sum.by[by].flux += weight * nodes[j].by[by].flux;
        }
        sum.w += weight * nodes[j].w;
        sum.dp_dy += weight * nodes[j].dp_dy;
    }
    return sum;
}

/* Under both models u, w and t follow the uniform flow's own pressure, so that nothing slips. */
static field_values correction_at(const solved_layer *s, double y)
{
    const lnse_layer *layer = s->problem.layer;
    const double end = s->problem.mesh.y[s->problem.mesh.count];
    profile_point at = {.t = 1.0};
    node_state waves;
    viscous_terms excess;
    if (y <= end) {
        at = profile_point_at(layer->profile, y);
        waves = interpolate(s, y);
        excess = viscous_less(
            vscl_viscous_inside(&s->problem, at, &waves, s->limit.v[BY_VELOCITY], y), s->limit);
        remove_core(&s->problem, &waves);
    } else {
        excess = vscl_viscous_tail(&s->problem, &s->solution.edge, y - end, &waves);
    }
    const double first = is_first_order(layer) ? 1.0 : 0.0;
    const lnse_complex sizes[FORCING_COUNT] = {s->wall.v, first * s->wall.v, s->outer.p};
    const wall_state extra = {first * s->wall.v * excess.p,
                              s->wall.v * (excess.v[BY_VELOCITY] + first * excess.v[BY_CURVATURE]) +
                                  first * s->wall.p * excess.v[BY_PRESSURE]};
    lnse_complex others[3] = {0.0, s->outer.p * waves.w, 0.0};
    for (int by = 0; by < FORCING_COUNT; by++) {
        others[0] += sizes[by] * waves.by[by].u;
        others[2] += sizes[by] * waves.by[by].t;
    }
    const lnse_complex outer_p = s->outer.p + times_i(s->problem.doppler * s->outer.v) * y;
    return vscl_layer_fields(layer, at.t, outer_p, extra, others);
}

lnse_status vscl_viscous_correction(const lnse_layer *layer, wave w, wall_state state,
                                    const correction_request *request, lnse_report *report)
{
    solved_layer s = {.problem = {.layer = layer, .w = w, .first_order = true}, .wall = state};
    layer_matrix matrix;
    TRY(vscl_viscous_converge(&s.problem, SHAPE_TOLERANCE, &matrix, report));
    s.problem.rule = vscl_viscous_rule(layer, MAX_DEGREE);
    node_state *nodes = vscl_allocate_raw(s.problem.mesh.count * MAX_NODES, sizeof *nodes, report);
    REQUIRE_MEMORY(nodes);
    s.solution.nodes = nodes;
    const lnse_status status = vscl_viscous_solve(&s.problem, &s.solution, report);
    if (status >= 0) {
        integrate_pressure(&s.problem, nodes);
        s.limit = vscl_viscous_limit(&s.problem, &s.solution.edge);
        const wall_state leading = {state.p, s.limit.v[BY_VELOCITY] * state.v};
        s.outer = is_first_order(layer) ? layer_apply(&matrix, state).state : leading;
        for (size_t i = 0; i < request->count; i++) {
            request->values[i] = correction_at(&s, request->y[i]);
        }
    }
    free(nodes);
    return status;
}

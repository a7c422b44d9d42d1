/* The boundary-layer equations of `viscous-myers` and `od`, solved by Lobatto spectral elements.
 *
 * The unknowns are u and the change in t = T/T0; the mass flux V/t is their running integral, and w
 * has an equation of its own. One operator serves three problems, whose sum is the model. */
#ifndef VSCL_LAYER_VISCOUS_VISCOUS_H
#define VSCL_LAYER_VISCOUS_VISCOUS_H

#include "elements/mesh.h"
#include "layer/layer.h"
#include "numerics/approx/element_rules.h"

enum { LEAST_DEGREE = 6 };

typedef enum {
    BY_VELOCITY,  /* leading order, for v = 1 on the wall */
    BY_CURVATURE, /* its first-order change on a curved wall */
    BY_PRESSURE,  /* first order, for p = 1 */
    FORCING_COUNT
} forcing;

/* The interior nodes come first, then the end nearer the wall, then the other. */
typedef struct {
    int degree;
    double nodes[MAX_NODES], weights[MAX_NODES];
    double derivative[MAX_NODES][MAX_NODES], integral[MAX_NODES][MAX_NODES];
    double analysis[MAX_NODES][MAX_NODES]; /* from values to Legendre coefficients */
} lobatto_rule;

/* The rules of the even degrees, from that which the loosest tolerances take. */
typedef struct {
    lobatto_rule rules[(MAX_DEGREE - LEAST_DEGREE) / 2 + 1];
} viscous_plan;

typedef struct {
    lnse_complex u, t, flux;
} flow_state;

typedef struct {
    flow_state by[FORCING_COUNT];
    lnse_complex w;
    lnse_complex dp_dy; /* by velocity, less the slope of the normal stress */
} node_state;

typedef struct {
    const lnse_layer *layer;
    wave w;
    bool first_order;
    lnse_complex doppler;
    lnse_complex rates[2]; /* in the core, u and t fall as exp(-rate y) */
    const lobatto_rule *rule;
    layer_mesh mesh;
} viscous_problem;

typedef struct {
    node_state edge; /* at the end of the mesh; its dp/dy is the integral from the wall */
    /* Each element's share of the error in V, by velocity and by pressure, from Legendre tails. */
    float defects[MESH_MAX_ELEMENTS][2];
    node_state *nodes; /* if not NULL, receives every element's, in the order of the rule */
} viscous_solution;

/* True for `od`; `viscous-myers` is its leading order. */
static inline bool is_first_order(const lnse_layer *layer)
{
    return traits_of(layer->model).shear == SHEAR_EXPANDED;
}

lnse_status vscl_viscous_plan(lnse_layer *layer, lnse_report *report);

const lobatto_rule *vscl_viscous_rule(const lnse_layer *layer, int degree);

/* One solve on the problem's mesh and rule. */
lnse_status vscl_viscous_solve(const viscous_problem *problem, viscous_solution *solution,
                               lnse_report *report);

/* Refines until the matrix meets the tolerance, and leaves the last mesh and rule in `problem`,
 * which comes with its layer, wave and order. */
lnse_status vscl_viscous_converge(viscous_problem *problem, double tolerance, layer_matrix *result,
                                  lnse_report *report);

/* Parts of V, by each forcing, and of the leading-order pressure. */
typedef struct {
    lnse_complex v[FORCING_COUNT], p;
} viscous_terms;

static inline viscous_terms viscous_less(viscous_terms a, viscous_terms b)
{
    return (viscous_terms){{a.v[0] - b.v[0], a.v[1] - b.v[1], a.v[2] - b.v[2]}, a.p - b.p};
}

/* Takes away the u, t and w that unit pressure drives in the uniform flow. */
static inline void remove_core(const viscous_problem *problem, node_state *state)
{
    const lnse_complex inverse = reciprocal(problem->doppler);
    state->by[BY_PRESSURE].u -= problem->w.k * inverse;
    state->by[BY_PRESSURE].t -= problem->layer->duct.section.gamma - 1.0;
    state->w -= problem->w.m * problem->layer->m_scale * inverse;
}

/* What the viscous waves that leave the mesh with these values add at the given distance past its
 * end. The waves themselves go to `waves`. */
viscous_terms vscl_viscous_tail(const viscous_problem *problem, const node_state *edge, double past,
                                node_state *waves);

/* The solution's limit in the uniform flow, brought back to the wall. */
viscous_terms vscl_viscous_limit(const viscous_problem *problem, const node_state *edge);

/* Inside the mesh: the solution's V and leading-order pressure, less what a uniform flow with the
 * limit's leading V gains between the wall and y. */
viscous_terms vscl_viscous_inside(const viscous_problem *problem, profile_point at,
                                  const node_state *state, lnse_complex leading_v, double y);

lnse_status vscl_viscous_correction(const lnse_layer *layer, wave w, wall_state state,
                                    const correction_request *request, lnse_report *report);

#endif

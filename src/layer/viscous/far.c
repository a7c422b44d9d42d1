/* The boundary-layer solution past the end of the mesh, where the flow is uniform and the viscous
 * waves are exponentials, and its limit there. */
#include "layer/viscous/viscous.h"

/* The normal viscous stress of the leading order, which the pressure balances. */
static lnse_complex normal_stress(const viscous_problem *problem, profile_point at,
                                  flow_state state)
{
    const double beta = problem->layer->duct.section.beta;
    const lnse_complex sigma = problem->w.omega - at.u * problem->w.k;
    const lnse_complex iku = times_i(problem->w.k * state.u);
    const lnse_complex slope = at.dt * state.flux - times_i(sigma * state.t) / at.t - iku;
    return problem->layer->viscosity * at.h * ((2.0 + beta) * slope + beta * iku);
}

viscous_terms vscl_viscous_tail(const viscous_problem *problem, const node_state *edge, double past,
                                node_state *waves)
{
    const lnse_layer *layer = problem->layer;
    const lnse_complex k = problem->w.k;
    const double m = problem->w.m * layer->m_scale;
    const double half_curvature = 0.5 * layer->curvature;

    const lnse_complex depths[2] = {reciprocal(problem->rates[0]), reciprocal(problem->rates[1])};
    const lnse_complex by_u = times_i(k * depths[0]);
    const lnse_complex by_t = times_i(problem->doppler * depths[1]);
    const lnse_complex vortical = past > 0.0 ? cexp(-problem->rates[0] * past) : 1.0;
    const lnse_complex thermal = past > 0.0 ? cexp(-problem->rates[1] * past) : 1.0;

    *waves = *edge;
    waves->by[BY_CURVATURE].u += half_curvature * past * edge->by[BY_VELOCITY].u;
    waves->by[BY_CURVATURE].t += half_curvature * past * edge->by[BY_VELOCITY].t;
    remove_core(problem, waves);
    waves->w *= vortical;
    viscous_terms tail;
    for (int by = 0; by < FORCING_COUNT; by++) {
        waves->by[by].u *= vortical;
        waves->by[by].t *= thermal;
        tail.v[by] = by_u * waves->by[by].u + by_t * waves->by[by].t;
    }
    const flow_state leading = waves->by[BY_VELOCITY];
    const lnse_complex beyond = by_u * depths[0] * leading.u + by_t * depths[1] * leading.t;
    tail.v[BY_CURVATURE] -= half_curvature * beyond;
    tail.v[BY_PRESSURE] += m * times_i(depths[0] * waves->w);
    const profile_point core = {.u = layer->profile->mach, .t = 1.0, .h = 1.0};
    tail.p = -times_i(problem->doppler * beyond + layer->viscosity * k * leading.u) -
             normal_stress(problem, core, leading);
    return tail;
}

viscous_terms vscl_viscous_inside(const viscous_problem *problem, profile_point at,
                                  const node_state *state, lnse_complex leading_v, double y)
{
    const lnse_layer *layer = problem->layer;
    const lnse_complex doppler = problem->doppler;
    const flow_state on_wall = {.flux = 1.0 / layer->on_wall.t};
    const lnse_complex v_slope =
        times_i(doppler - layer_tangential(layer, problem->w) * reciprocal(doppler));
    return (viscous_terms){
        .v[BY_VELOCITY] = at.t * state->by[BY_VELOCITY].flux,
        .v[BY_CURVATURE] = at.t * state->by[BY_CURVATURE].flux - layer->curvature * leading_v * y,
        .v[BY_PRESSURE] = at.t * state->by[BY_PRESSURE].flux - v_slope * y,
        .p = state->dp_dy + normal_stress(problem, layer->on_wall, on_wall) -
             normal_stress(problem, at, state->by[BY_VELOCITY]) - times_i(doppler * leading_v) * y};
}

viscous_terms vscl_viscous_limit(const viscous_problem *problem, const node_state *edge)
{
    const profile_point core = {.u = problem->layer->profile->mach, .t = 1.0, .h = 1.0};
    node_state waves;
    const viscous_terms tail = vscl_viscous_tail(problem, edge, 0.0, &waves);
    const lnse_complex leading_v = edge->by[BY_VELOCITY].flux - tail.v[BY_VELOCITY];
    const double end = problem->mesh.y[problem->mesh.count];
    return viscous_less(vscl_viscous_inside(problem, core, edge, leading_v, end), tail);
}

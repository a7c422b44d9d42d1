/* The fields inside the layer under the closed forms: a slow part, from the running integrals, and
 * the Stokes layer, which is expanded about the wall to the same order. */
#include "layer/closed/formula.h"
#include "numerics/approx/quadrature.h"

/* A shape has no error estimate to ask for a second try, so its sums get less of the tolerance. */
static const double SHAPE_SHARE = 1e-2;

/* Below this the difference of exponentials loses more digits than its series of four terms. */
static const double SERIES_LIMIT = 1e-3;

/* The e-folds after which the Stokes layer underflows. */
static const double UNDERFLOW_DECAY = 700.0;

typedef struct {
    const lnse_layer *layer;
    wave w;
    closed_frequency f;
    lnse_complex doppler, kappa; /* Omega, and (k^2 + m^2)/Omega^2 */
    lnse_complex p, a;           /* of the uniform flow on the wall; its velocity is Omega a */
    lnse_complex doppler2_i0;
} shape_problem;

/* The integrals from a distance outwards. */
static closed_integrals integrals_beyond(const shape_problem *s, double y)
{
    const closed_plan *plan = s->layer->plan;
    double moments[MOMENT_COUNT] = {0};
    const closed_panel *panel = vscl_closed_panel(plan, y);
    if (panel != NULL) {
        double legendre[PANEL_NODES + 1];
        vscl_legendre(PANEL_NODES, (2.0 * y - panel->from - panel->to) / (panel->to - panel->from),
                      legendre);
        for (int i = 0; i < MOMENT_COUNT; i++) {
            moments[i] = plan->moments[i];
            for (int n = 0; n <= PANEL_NODES; n++) {
                moments[i] -= panel->running[i][n] * legendre[n];
            }
        }
    }
    closed_sums sums;
    vscl_closed_path(s->layer, s->w, y, SHAPE_SHARE * s->layer->tolerance, &sums);
    return integrals_of(moments, &sums, s->doppler, s->w.k);
}

/* The pressure and V/sigma outside the Stokes layer: the uniform flow's, and what shear adds. */
typedef struct {
    lnse_complex outer_p, outer_a, extra_p, extra_a;
    lnse_complex first_a; /* the first-order part of extra_a */
} slow_part;

static slow_part slow_at(const shape_problem *s, const viscous_point *at, double y)
{
    const closed_integrals in = integrals_beyond(s, y);
    const lnse_complex square = s->doppler * s->doppler;
    const lnse_complex g = 1.0 - s->kappa;
    slow_part slow = {.outer_p = s->p + times_i(square * s->a) * y,
                      .outer_a = s->a + (times_i(g * s->p) + s->layer->curvature * s->a) * y,
                      .extra_p = times_i(s->a * in.doppler2_i0),
                      .first_a = -times_i(s->kappa * s->p * in.i1)};
    slow.extra_a = slow.first_a;
    if (s->layer->row->high_frequency) {
        const lnse_complex sigma = s->w.omega - at->point.u * s->w.k;
        const lnse_complex inner = square * y - s->doppler2_i0 + in.doppler2_i0;
        const lnse_complex i_mu =
            in.i_mu - (at->conduction + s->w.k * at->point.t * at->stress / sigma) / sigma;
        slow.outer_p -= 0.5 * g * square * y * y * s->p;
        slow.outer_a -= 0.5 * g * square * y * y * s->a;
        slow.extra_p -= s->p * (s->kappa * (in.doppler2_j - inner * in.i1) + g * in.doppler2_i2);
        slow.extra_a += s->a * (g * (in.doppler2_i2 - y * in.doppler2_i0) +
                                s->kappa * (in.doppler2_j + s->doppler2_i0 * in.i1) -
                                s->layer->viscosity * times_i(i_mu));
    }
    return slow;
}

/* The velocities and t that the Stokes layer has on the wall, or adds at a distance. */
typedef struct {
    lnse_complex u, v, w, t;
} stokes_state;

/* (exp(-s x) - exp(-x))/(1 - s^2), which is finite at Pr = 1. */
static lnse_complex mixed_wave(double s, lnse_complex x)
{
    const lnse_complex z = (1.0 - s) * x;
    if (abs_sum(z) > SERIES_LIMIT) {
        return (cexp(-s * x) - cexp(-x)) / (1.0 - s * s);
    }
    return x * cexp(-x) * (1.0 + z * (0.5 + z * (1.0 / 6.0 + z / 24.0))) / (1.0 + s);
}

/* (linear x + square x^2) exp(-x), and its integral from x outwards. */
typedef struct {
    lnse_complex linear, square;
} wave_drift;

static lnse_complex drift_value(wave_drift d, lnse_complex x)
{
    return x * (d.linear + d.square * x) * cexp(-x);
}

static lnse_complex drift_integral(wave_drift d, lnse_complex x)
{
    return (d.linear * (x + 1.0) + d.square * (x * (x + 2.0) + 2.0)) * cexp(-x);
}

/* What the change of the base flow across the Stokes layer adds to waves that leave the wall with
 * `lead`: each drifts from a pure exponential, and each drives the other. */
static stokes_state stokes_second_order(const shape_problem *s, stokes_state lead, double y)
{
    const closed_plan *plan = s->layer->plan;
    const profile_point p = plan->wall.at.point;
    const double r = plan->wall.root_prandtl;
    const lnse_complex depth = s->f.depth;
    const lnse_complex x = y / depth;
    const lnse_complex shear = s->w.k * s->f.inverse * p.du;
    const double heat = p.dt / p.t;
    const double slope = plan->wall.thickening;
    const lnse_complex square = 0.25 * (slope + shear + heat);
    const lnse_complex linear = square - 0.5 * slope;
    const wave_drift of_u = {linear + 0.5 * shear, square};
    const wave_drift of_t = {linear + 0.5 * heat - 0.5 * p.dt * p.h_t / p.h, square};
    const lnse_complex u_from_t = lead.t * p.du * (1.0 / (r * p.t) - r * p.h_t / p.h);
    const lnse_complex t_from_u =
        lead.u * r * r * (p.dt * s->w.k * s->f.inverse - 2.0 * (s->f.gamma - 1.0) * p.du);
    const lnse_complex mixed = mixed_wave(r, x);
    const lnse_complex mixed_integral = (mixed + cexp(-x) / (1.0 + r)) / r;
    /* The flux also feels the density and sigma change across the layer. */
    const lnse_complex u_integral =
        lead.u * (drift_integral(of_u, x) - heat * cexp(-x)) + u_from_t * mixed_integral;
    const lnse_complex t_integral =
        lead.t / (r * r) *
            (drift_integral(of_t, r * x) - ((shear + heat) * (r * x + 1.0) + heat) * cexp(-r * x)) +
        t_from_u * mixed_integral;
    return (stokes_state){.u = depth * (lead.u * drift_value(of_u, x) + u_from_t * mixed),
                          .v = times_i(depth * depth) *
                               (s->w.k * u_integral + s->w.omega / p.t * t_integral),
                          .t = depth * (lead.t / r * drift_value(of_t, r * x) + t_from_u * mixed)};
}

/* u, w and t outside the Stokes layer. */
static stokes_state inviscid_state(const shape_problem *s, profile_point at, lnse_complex p,
                                   lnse_complex a)
{
    const lnse_complex driven = at.t * p / (s->w.omega - at.u * s->w.k);
    return (stokes_state){.u = s->w.k * driven - times_i(a) * at.du,
                          .w = s->f.m * driven,
                          .t = (s->f.gamma - 1.0) * at.t * p - times_i(a) * at.dt};
}

static stokes_state stokes_at(const shape_problem *s, const slow_part *on_wall, double y)
{
    const closed_plan *plan = s->layer->plan;
    const profile_point p = plan->wall.at.point;
    const lnse_complex x = y / s->f.depth;
    if (fmin(plan->wall.root_prandtl, 1.0) * creal(x) > UNDERFLOW_DECAY) {
        return (stokes_state){0};
    }
    /* No slip holds exactly; the flux keeps only the orders that the matrix has. */
    const stokes_state all =
        inviscid_state(s, p, -(s->p + on_wall->extra_p), -(s->a + on_wall->extra_a));
    const stokes_state kept = inviscid_state(s, p, -s->p, -(s->a + on_wall->first_a));
    const stokes_state second = stokes_second_order(s, inviscid_state(s, p, 0.0, -s->a), y);
    const lnse_complex vortical = cexp(-x);
    const lnse_complex thermal = cexp(-plan->wall.root_prandtl * x);
    return (stokes_state){.u = all.u * vortical + second.u,
                          .v = times_i(s->f.depth) *
                                   ((s->w.k * kept.u + s->f.m * kept.w) * vortical +
                                    plan->wall.flux_t * s->w.omega * kept.t * thermal) +
                               second.v,
                          .w = all.w * vortical,
                          .t = all.t * thermal + second.t};
}

static field_values correction_at(const shape_problem *s, const slow_part *on_wall, double y)
{
    const lnse_layer *layer = s->layer;
    const viscous_point uniform = {.point = {.u = s->f.mach, .t = 1.0, .h = 1.0}};
    const viscous_point at = y <= layer->profile->depth ? vscl_viscous_point(layer, y) : uniform;
    const slow_part slow = slow_at(s, &at, y);
    const stokes_state inner =
        inviscid_state(s, at.point, slow.outer_p + slow.extra_p, slow.outer_a + slow.extra_a);
    const stokes_state outer = inviscid_state(s, uniform.point, slow.outer_p, slow.outer_a);
    const stokes_state fast = layer->viscosity > 0.0 ? stokes_at(s, on_wall, y) : (stokes_state){0};
    const lnse_complex shift = (s->f.mach - at.point.u) * s->w.k;
    const wall_state extra = {slow.extra_p,
                              shift * slow.outer_a + (s->doppler + shift) * slow.extra_a + fast.v};
    const lnse_complex others[3] = {inner.u - outer.u + fast.u, inner.w - outer.w + fast.w,
                                    inner.t - outer.t + fast.t};
    return vscl_layer_fields(layer, at.point.t, slow.outer_p, extra, others);
}

lnse_status vscl_closed_correction(const lnse_layer *layer, wave w, wall_state state,
                                   const correction_request *request, lnse_report *report)
{
    const closed_plan *plan = layer->plan;
    layer_matrix matrix;
    TRY(vscl_layer_evaluate(layer, w, layer->tolerance, &matrix, report));
    const wall_state outer = layer_apply(&matrix, state).state;
    const lnse_complex doppler = layer_doppler(layer, w);
    const shape_problem s = {.layer = layer,
                             .w = w,
                             .f = frequency_of(layer, w),
                             .doppler = doppler,
                             .kappa = layer_tangential(layer, w) / (doppler * doppler),
                             .p = outer.p,
                             .a = outer.v / doppler,
                             .doppler2_i0 = quadratic(plan->moments + MOMENT_I0, doppler, w.k)};
    const slow_part on_wall = slow_at(&s, &plan->wall.at, 0.0);
    for (size_t i = 0; i < request->count; i++) {
        request->values[i] = correction_at(&s, &on_wall, request->y[i]);
    }
    return LNSE_OK;
}

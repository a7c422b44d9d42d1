/* Planning the closed forms: the Gauss-Legendre panels, the moments and the wall's terms. */
#include "base/memory.h"
#include "layer/closed/closed.h"
#include "numerics/approx/quadrature.h"

#include <string.h>

/* A panel is halved this often at most for its width, which isolates a wall of infinite shear. The
 * array of panels doubles as needed, from a size that spares a smooth profile the copying. */
enum { MOST_SPLITS = 12, FIRST_CAPACITY = 30 };

/* Halving a rough panel doubles the cost of every wave near the cut, so the more panels a profile
 * has of its own, the less often it is done. The finer test of the tail gets only the first few. */
enum {
    MANY_PANELS = 64,
    VERY_MANY_PANELS = 512,
    SPLITS_OF_FEW = 5,
    SPLITS_OF_MANY = 3,
    TAIL_SPLITS = 3
};

/* A weight's series should be good to the first beside its peak, which is as good as the profile's
 * own, and to the second beside its local size. M - U is rounded to the third, beside M; once that
 * leaves fewer than three digits the local test is void. */
static const double PEAK_PRECISION = 1e-13, LOCAL_PRECISION = 1e-11, SPEED_NOISE = 4e-15,
                    VOID_PRECISION = 1e-3;

/* The panels end where the flow is uniform to rounding. */
static const double EDGE_DEFICIT = 1e-15;

/* The series are exact for the panels' Gauss rule, so that rule must suit every pole within their
 * reach. It does if the arccosine of the scaled U changes by no more than this on a panel. */
static const double WIDEST_ANGLE = 0.33;

typedef struct {
    lnse_layer *layer;
    closed_plan *plan;
    size_t capacity;
    int smoothing_splits;
    double peak[LANE_COUNT];
} planner;

typedef struct {
    double y[PANEL_NODES];
    viscous_point at[PANEL_NODES];
} panel_flow;

viscous_point vscl_viscous_point(const lnse_layer *layer, double y)
{
    viscous_point v = {.point = profile_point_at(layer->profile, y)};
    if (layer->viscosity > 0.0) {
        const profile_point p = v.point;
        profile_jet jet;
        vscl_profile_jet(layer->profile, y, 2, &jet);
        v.stress = p.h * creal(jet.u[2]) + p.h_t * p.dt * p.du;
        v.conduction = (p.h * creal(jet.t[2]) + p.h_t * p.dt * p.dt) / layer->duct.section.prandtl;
    }
    return v;
}

const closed_panel *vscl_closed_panel(const closed_plan *plan, double y)
{
    size_t low = 0;
    size_t high = plan->panel_count;
    while (low < high) {
        const size_t middle = (low + high) / 2;
        if (plan->panels[middle].to <= y) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return low < plan->panel_count ? &plan->panels[low] : NULL;
}

static void make_rule(panel_rule *rule)
{
    vscl_gauss_rule(PANEL_NODES, rule->nodes, rule->weights);
    for (int j = 0; j < PANEL_NODES; j++) {
        double legendre[PANEL_NODES];
        vscl_legendre(PANEL_NODES - 1, rule->nodes[j], legendre);
        for (int n = 0; n < PANEL_NODES; n++) {
            rule->analysis[j][n] = (n + 0.5) * rule->weights[j] * legendre[n];
            rule->synthesis[n][j] = legendre[n];
        }
    }
}

/* The sum of the rows of a matrix, each times its factor. */
static void combine(const double rows[PANEL_NODES][PANEL_NODES], const double factors[],
                    double result[restrict PANEL_NODES])
{
    for (size_t i = 0; i < PANEL_NODES; i++) {
        double sum = 0.0;
#pragma GCC unroll 16
        for (size_t j = 0; j < PANEL_NODES; j++) {
            sum += rows[j][i] * factors[j];
        }
        result[i] = sum;
    }
}

/* Sets the series of a running moment from its density. */
static void run_moment(const closed_plan *plan, int moment, const double density[],
                       closed_panel *panel)
{
    double c[PANEL_NODES + 2] = {0};
    combine(plan->rule.analysis, density, c);
    const double half = 0.5 * (panel->to - panel->from);
    for (int n = 0; n < PANEL_NODES; n++) {
        c[n] *= half / (2 * n + 1);
    }
    panel->running[moment][0] = plan->moments[moment] + c[0] - c[1];
    for (int n = 1; n <= PANEL_NODES; n++) {
        panel->running[moment][n] = c[n - 1] - c[n + 1];
    }
}

/* The weights that need no running integral. Those of I_mu are by parts, so that they ask for no
 * derivative of H and only second ones of U and t. */
static void local_weights(const lnse_layer *layer, const panel_flow *flow, closed_panel *panel)
{
    const double viscous = layer->viscosity > 0.0 ? 1.0 : 0.0;
    for (int j = 0; j < PANEL_NODES; j++) {
        const viscous_point v = flow->at[j];
        const profile_point p = v.point;
        const double d = layer->profile->mach - p.u;
        const double heating = p.du * (2.0 * v.stress - p.h_t * p.dt * p.du);
        panel->at_nodes[0][j] = p.t * d;
        panel->at_nodes[1][j] = p.t * d * d;
        panel->at_nodes[4][j] = viscous * (layer->duct.section.gamma - 1.0) * heating;
        panel->at_nodes[5][j] = -v.conduction * p.du - v.stress * p.dt;
        panel->at_nodes[6][j] = -2.0 * v.stress * p.t * p.du;
        panel->at_nodes[SPEED_LANE][j] = p.u;
    }
}

/* The moments, and the weights of I3 - I10, whose inner integral is that of rho sigma^2. */
static void nested_weights(const closed_plan *plan, const panel_flow *flow, closed_panel *panel)
{
    double density[MOMENT_COUNT][PANEL_NODES];
    for (int j = 0; j < PANEL_NODES; j++) {
        const double rho = 1.0 / flow->at[j].point.t;
        const double d = plan->mach - flow->at[j].point.u;
        const double chi0[3] = {1.0 - rho, -2.0 * rho * d, -rho * d * d};
        for (int i = 0; i < 3; i++) {
            density[MOMENT_I0 + i][j] = chi0[i];
            density[MOMENT_I2 + i][j] = flow->y[j] * chi0[i];
        }
    }
    for (int moment = MOMENT_I0; moment < MOMENT_J; moment++) {
        run_moment(plan, moment, density[moment], panel);
    }
    /* The last polynomial of a running moment vanishes at the nodes. */
    double inner[3][PANEL_NODES];
    for (int i = 0; i < 3; i++) {
        combine(plan->rule.synthesis, panel->running[MOMENT_I0 + i], inner[i]);
    }
    for (int j = 0; j < PANEL_NODES; j++) {
        const double t = flow->at[j].point.t;
        const double d = plan->mach - flow->at[j].point.u;
        const double p0 = flow->y[j] - inner[0][j];
        const double p1 = -0.5 * inner[1][j];
        const double p2 = -inner[2][j];
        const double r1 = p1 - d * p0;
        const double r2 = p2 - d * (p1 + r1);
        density[MOMENT_J][j] = (1.0 - t) * p0;
        density[MOMENT_J + 1][j] = 2.0 * ((1.0 - t) * p1 + t * d * p0);
        density[MOMENT_J + 2][j] = (1.0 - t) * p2 + t * d * (4.0 * r1 + d * p0);
        density[MOMENT_I1][j] = 1.0 - t;
        panel->at_nodes[2][j] = 2.0 * t * d * (r2 - d * r1);
        panel->at_nodes[3][j] = t * d * d * r2;
    }
    for (int moment = MOMENT_J; moment < MOMENT_COUNT; moment++) {
        run_moment(plan, moment, density[moment], panel);
    }
}

static void expand_lane(const panel_rule *rule, int lane, closed_panel *panel)
{
    double c[PANEL_NODES];
    combine(rule->analysis, panel->at_nodes[lane], c);
    panel->mass[lane] = 0.0;
    for (int n = 0; n < PANEL_NODES; n++) {
        panel->series[n][lane] = c[n];
        panel->mass[lane] +=
            0.5 * (panel->to - panel->from) * rule->weights[n] * fabs(panel->at_nodes[lane][n]);
    }
    panel->roughness[lane] = 0.5 * (fabs(c[PANEL_NODES - 1]) + fabs(c[PANEL_NODES - 2]));
}

static bool is_too_wide(const closed_plan *plan, const closed_panel *panel)
{
    double low = 1.0;
    double high = -1.0;
    for (int j = 0; j < PANEL_NODES; j++) {
        const double x = scaled_speed(plan, panel->at_nodes[SPEED_LANE][j]);
        low = x < low ? x : low;
        high = larger(x, high);
    }
    return acos(fmax(low, -1.0)) - acos(fmin(high, 1.0)) > WIDEST_ANGLE;
}

/* Near the branch point the tail of the layer matters as much as its body, so a weight is judged
 * against its own size too, as far as the rounding of M - U allows. */
static bool is_rough(planner *p, int splits, closed_panel *panel)
{
    const double width = panel->to - panel->from;
    const double mach = fabs(p->plan->mach);
    expand_lane(&p->plan->rule, 0, panel);
    const double deficit = panel->mass[0] / width;
    const double precision = splits < TAIL_SPLITS && deficit > 0.0
                                 ? LOCAL_PRECISION + SPEED_NOISE * mach / deficit
                                 : 1.0;
    bool rough = false;
    for (int lane = 0; lane < LANE_COUNT; lane++) {
        if (lane != 2 && lane != 3) {
            expand_lane(&p->plan->rule, lane, panel);
            const double mean = lane == SPEED_LANE ? deficit : panel->mass[lane] / width;
            p->peak[lane] = larger(p->peak[lane], lane == SPEED_LANE ? mach : mean);
            rough = rough || panel->roughness[lane] > PEAK_PRECISION * p->peak[lane] ||
                    (precision < VOID_PRECISION && panel->roughness[lane] > precision * mean);
        }
    }
    return rough;
}

static void keep_panel(closed_plan *plan, const panel_flow *flow, closed_panel *panel)
{
    nested_weights(plan, flow, panel);
    expand_lane(&plan->rule, 2, panel);
    expand_lane(&plan->rule, 3, panel);
    for (int moment = 0; moment < MOMENT_COUNT; moment++) {
        plan->moments[moment] = 0.0;
        for (int n = PANEL_NODES; n >= 0; n--) {
            plan->moments[moment] += panel->running[moment][n];
        }
    }
    for (int lane = 0; lane < SUM_COUNT; lane++) {
        /* A Gauss rule errs by the coefficient of twice its size; this extrapolates to it. */
        const double middle = fabs(panel->series[6][lane]) + fabs(panel->series[7][lane]);
        const double decay = fmin(1.0, 2.0 * panel->roughness[lane] / middle);
        plan->mass[lane] += panel->mass[lane];
        plan->floor[lane] += (panel->to - panel->from) * panel->roughness[lane] * decay * decay;
    }
    plan->panel_count++;
}

/* dH/dy on the wall, from the polynomial through H on the first panel. */
static double wall_viscosity_slope(const lnse_layer *layer, const closed_plan *plan)
{
    double h[PANEL_NODES];
    double c[PANEL_NODES];
    for (int j = 0; j < PANEL_NODES; j++) {
        const double y = 0.5 * plan->panels[0].to * (1.0 + plan->rule.nodes[j]);
        h[j] = profile_point_at(layer->profile, y).h - layer->on_wall.h;
    }
    combine(plan->rule.analysis, h, c);
    double slope = 0.0;
    for (int n = 1; n < PANEL_NODES; n++) {
        slope += (n % 2 == 1 ? 1 : -1) * n * (n + 1) * c[n] / plan->panels[0].to;
    }
    return slope;
}

/* The paper's wall terms are those of H = t and t' = 0; docs/architecture.md has the rest. */
static stokes_wall plan_wall(const lnse_layer *layer, const closed_plan *plan)
{
    const profile_point p = layer->on_wall;
    const double s = sqrt(layer->duct.section.prandtl);
    const double heat = p.dt / p.t;
    const double softening = p.h_t / p.h;
    const double slope = plan->panel_count > 0 ? wall_viscosity_slope(layer, plan) / p.h : 0.0;
    stokes_wall wall = {
        .at = vscl_viscous_point(layer, 0.0), .root_prandtl = s, .thickening = slope};
    wall.flux_t = 1.0 / (s * p.t);
    wall.flux_u2[0] = -2.0 * (layer->duct.section.gamma - 1.0) * p.du * s / ((1.0 + s) * p.t);
    wall.flux_u2[1] = 0.25 * slope + heat * (s / (1.0 + s) - 0.25);
    wall.flux_u2[2] = 1.25 * p.du;
    wall.flux_t2[0] = (0.25 * slope - 0.75 * heat - 0.5 * p.dt * softening) / (s * s * p.t);
    wall.flux_t2[1] = p.du * ((1.0 / (1.0 + s) - 0.25) / (s * s * p.t) - softening / (1.0 + s));
    return wall;
}

static lnse_status reserve(planner *p, size_t capacity, lnse_report *report)
{
    closed_plan *plan =
        vscl_reallocate(p->plan, 1, sizeof *plan + capacity * sizeof *plan->panels, report);
    REQUIRE_MEMORY(plan);
    p->layer->plan = p->plan = plan;
    p->capacity = capacity;
    return LNSE_OK;
}

static lnse_status lay_panels(planner *p, double from, double to, int splits, lnse_report *report)
{
    if (p->plan->panel_count == p->capacity) {
        TRY(reserve(p, 2 * p->capacity, report));
    }
    closed_panel *panel = &p->plan->panels[p->plan->panel_count];
    panel->from = from;
    panel->to = to;
    panel_flow flow;
    for (int j = 0; j < PANEL_NODES; j++) {
        flow.y[j] = from + 0.5 * (to - from) * (1.0 + p->plan->rule.nodes[j]);
        flow.at[j] = vscl_viscous_point(p->layer, flow.y[j]);
    }
    local_weights(p->layer, &flow, panel);
    if ((splits < MOST_SPLITS && is_too_wide(p->plan, panel)) ||
        (is_rough(p, splits, panel) && splits < p->smoothing_splits)) {
        TRY(lay_panels(p, from, 0.5 * (from + to), splits + 1, report));
        return lay_panels(p, 0.5 * (from + to), to, splits + 1, report);
    }
    keep_panel(p->plan, &flow, panel);
    return LNSE_OK;
}

lnse_status vscl_closed_plan(lnse_layer *layer, lnse_report *report)
{
    const wall_profile *profile = layer->profile;
    const size_t count = profile->panel_count;
    planner p = {.layer = layer,
                 .smoothing_splits = count > VERY_MANY_PANELS ? 1
                                     : count > MANY_PANELS    ? SPLITS_OF_MANY
                                                              : SPLITS_OF_FEW};
    TRY(reserve(&p, FIRST_CAPACITY, report));
    memset(p.plan, 0, sizeof *p.plan);
    make_rule(&p.plan->rule);
    p.plan->mach = profile->mach;
    p.plan->u_middle = 0.5 * (profile->u_max + profile->u_min);
    p.plan->u_half = 0.5 * (profile->u_max - profile->u_min);
    const double edge = vscl_profile_edge(profile, EDGE_DEFICIT);
    for (size_t i = 0; i < count && profile->breaks[i] < edge; i++) {
        TRY(lay_panels(&p, profile->breaks[i], profile->breaks[i + 1], 0, report));
    }
    p.plan->wall = plan_wall(layer, p.plan);
    vscl_closed_plan_series(p.plan);
    return LNSE_OK;
}

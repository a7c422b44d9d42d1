/* The closed forms, `modified-myers` and `hf`: what is planned once for a profile, and the seven
 * sums that are left for each wave.
 *
 * With d = M - U, the local Doppler frequency is sigma = omega - U k = Omega + d k. Dividing each
 * of the paper's integrands by sigma^2 leaves a polynomial in Omega and k, whose coefficients are
 * the moments, and a remainder, the integral of a weight over a power of sigma, which is a sum. */
#ifndef VSCL_LAYER_CLOSED_CLOSED_H
#define VSCL_LAYER_CLOSED_CLOSED_H

#include "layer/layer.h"

/* A panel fills two of the widest vectors. At SERIES_REACH the last term is 5e-10 of the first,
 * which meets the default tolerance. The remainder is bounded after every few terms. */
enum { PANEL_NODES = 16, SERIES_TERMS = 96, SERIES_STEP = 4 };

/* Two for I1, two for I3 - I10 and three for I_mu. A last lane, which carries U, fills a vector. */
enum { SUM_COUNT = 7, VISCOUS_SUMS = 4, SPEED_LANE = SUM_COUNT, LANE_COUNT };

static const int SUM_POWER[LANE_COUNT] = {1, 2, 1, 2, 1, 2, 3, 1};

/* The coefficients of Omega^2, Omega k and k^2 in Omega^2 times I0, I2 and I3 - I10; and the part
 * of I1 that is due to temperature alone. */
enum { MOMENT_I0 = 0, MOMENT_I2 = 3, MOMENT_J = 6, MOMENT_I1 = 9, MOMENT_COUNT };

/* A stretch of the layer on which every weight is a polynomial, in Legendre form. */
typedef struct {
    double from, to;
    double at_nodes[LANE_COUNT][PANEL_NODES];
    double series[PANEL_NODES][LANE_COUNT];
    double running[MOMENT_COUNT][PANEL_NODES + 1]; /* the moments from the wall to a point */
    double mass[LANE_COUNT];                       /* the integral of each weight's modulus */
    double roughness[LANE_COUNT];                  /* the error of each series */
} closed_panel;

typedef struct {
    double nodes[PANEL_NODES], weights[PANEL_NODES];
    double analysis[PANEL_NODES][PANEL_NODES]; /* [node][n]: from values to Legendre coefficients */
    double synthesis[PANEL_NODES][PANEL_NODES]; /* [n][node]: and back */
} panel_rule;

/* The steady flow at a point, as the viscous terms need it. */
typedef struct {
    profile_point point;
    double stress, conduction; /* H U'' + H_t t' U', and (H t'' + H_t t'^2)/Pr */
} viscous_point;

/* The wall, as the Stokes layer feels it. For each unit of u and of t on the wall that layer
 * displaces a flux, in powers of its depth and of L = k/omega:
 *   by u:  i depth k            + i depth^2 omega (flux_u2[0] + flux_u2[1] L + flux_u2[2] L^2)
 *   by t:  i depth omega flux_t + i depth^2 omega (flux_t2[0] + flux_t2[1] L) */
typedef struct {
    viscous_point at;
    double root_prandtl, thickening; /* the latter is H'/H */
    double flux_t, flux_u2[3], flux_t2[2];
} stokes_wall;

typedef struct {
    panel_rule rule;
    double mach;
    stokes_wall wall;
    double moments[MOMENT_COUNT];
    double mass[LANE_COUNT];
    double floor[LANE_COUNT]; /* the error that planning left in each sum, over its mass */
    /* Each sum is also a power series in q, which maps the plane outside the cut to a disc. */
    double u_middle, u_half;
    double terms[SERIES_TERMS][LANE_COUNT];
    double envelope[SERIES_TERMS / SERIES_STEP + 1]; /* the remainder, over |q|^n and the mass */
    size_t panel_count;
    closed_panel panels[];
} closed_plan;

/* The share of the tolerance that the sums get, since their factors in the matrix add up. */
static const double SUM_SHARE = 0.1;

/* The power series serve up to this |q|. Their length grows as 1/(1 - |q|), so nearer the cut
 * quadrature takes over. */
static const double SERIES_REACH = 0.8;

typedef struct {
    lnse_complex of[SUM_COUNT];
    double error[SUM_COUNT]; /* absolute */
} closed_sums;

/* From -1 to 1 over the speeds of the flow. */
static inline double scaled_speed(const closed_plan *plan, double u)
{
    return plan->u_half > 0.0 ? (u - plan->u_middle) / plan->u_half : 0.0;
}

/* plan.c */
lnse_status vscl_closed_plan(lnse_layer *layer, lnse_report *report);
viscous_point vscl_viscous_point(const lnse_layer *layer, double y);

/* The panel that holds a distance, or NULL beyond the last. */
const closed_panel *vscl_closed_panel(const closed_plan *plan, double y);

/* terms.c: completes a plan whose panels are laid. */
void vscl_closed_plan_series(closed_plan *plan);

/* series.c: the sums over the whole layer. False if the wave is too near the cut for them. */
bool vscl_closed_series(const lnse_layer *layer, wave w, double tolerance, closed_sums *sums);

/* Z_eff at BATCH_SIZE wavenumbers. An error that is not below the tolerance marks no result. */
void vscl_closed_batch(const lnse_layer *layer, wave w, wall_state state, wave_batch *batch);

/* path.c: the sums from a distance outwards, by quadrature on a causal path. It serves any wave. */
void vscl_closed_path(const lnse_layer *layer, wave w, double from, double tolerance,
                      closed_sums *sums);

/* shape.c */
lnse_status vscl_closed_correction(const lnse_layer *layer, wave w, wall_state state,
                                   const correction_request *request, lnse_report *report);

#endif

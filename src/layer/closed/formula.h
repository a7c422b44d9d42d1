/* The closed forms from their moments and sums. Inline and free of branches, so that one text
 * serves a single wave and a vector of them. */
#ifndef VSCL_LAYER_CLOSED_FORMULA_H
#define VSCL_LAYER_CLOSED_FORMULA_H

#include "layer/closed/closed.h"

/* What does not depend on k. */
typedef struct {
    lnse_complex omega, inverse;
    lnse_complex depth; /* of the Stokes layer: vorticity falls as exp(-y/depth) */
    double mach, gamma, m, viscosity;
    double second_order; /* 1 for `hf`, 0 for `modified-myers` */
    const stokes_wall *wall;
} closed_frequency;

/* The paper's integrals, in wall distance; j is I3 - I10, and three are multiplied by Omega^2. */
typedef struct {
    lnse_complex doppler2_i0, i1, doppler2_i2, doppler2_j, i_mu;
    double i1_error, j_error, mu_error;
} closed_integrals;

static ALWAYS_INLINE closed_frequency frequency_of(const lnse_layer *layer, wave w)
{
    const closed_plan *plan = layer->plan;
    const lnse_complex inverse = reciprocal(w.omega);
    const double kinematic = layer->viscosity * layer->on_wall.h * layer->on_wall.t;
    return (closed_frequency){
        .omega = w.omega,
        .inverse = inverse,
        .depth = kinematic > 0.0 ? reciprocal(viscous_rate(w.omega, w.omega, kinematic)) : 0.0,
        .mach = plan->mach,
        .gamma = layer->duct.section.gamma,
        .m = w.m * layer->m_scale,
        .viscosity = layer->viscosity,
        .second_order = layer->row->high_frequency ? 1.0 : 0.0,
        .wall = &plan->wall};
}

static ALWAYS_INLINE lnse_complex quadratic(const double c[3], lnse_complex doppler, lnse_complex k)
{
    return doppler * (c[0] * doppler + c[1] * k) + c[2] * (k * k);
}

/* I_mu is left without its boundary term. */
static ALWAYS_INLINE closed_integrals integrals_of(const double moments[MOMENT_COUNT],
                                                   const closed_sums *sums, lnse_complex doppler,
                                                   lnse_complex k)
{
    const lnse_complex *s = sums->of;
    const double *e = sums->error;
    const double size = abs_sum(k);
    return (closed_integrals){.doppler2_i0 = quadratic(moments + MOMENT_I0, doppler, k),
                              .i1 = moments[MOMENT_I1] + k * (2.0 * s[0] - k * s[1]),
                              .doppler2_i2 = quadratic(moments + MOMENT_I2, doppler, k),
                              .doppler2_j = quadratic(moments + MOMENT_J, doppler, k) +
                                            k * k * k * (s[2] - k * s[3]),
                              .i_mu = s[4] + k * (s[5] + k * s[6]),
                              .i1_error = size * (2.0 * e[0] + size * e[1]),
                              .j_error = size * size * size * (e[2] + size * e[3]),
                              .mu_error = e[4] + size * (e[5] + size * e[6])};
}

/* The wall feels v = omega A (1 + first + second) - compliance p, where V = sigma A outside the
 * Stokes layer, which must cancel u = -i U' A + k t p/omega, and likewise w and t. */
typedef struct {
    lnse_complex first, second, compliance;
} stokes_terms;

static ALWAYS_INLINE stokes_terms stokes_of(const closed_frequency *f, lnse_complex k)
{
    const stokes_wall *wall = f->wall;
    const profile_point *p = &wall->at.point;
    const lnse_complex l = k * f->inverse;
    const lnse_complex by_u = wall->flux_u2[0] + l * (wall->flux_u2[1] + l * wall->flux_u2[2]);
    const lnse_complex by_t = wall->flux_t2[0] + l * wall->flux_t2[1];
    const lnse_complex squeezed =
        (k * k + f->m * f->m) * f->inverse + (f->gamma - 1.0) * wall->flux_t * f->omega;
    return (stokes_terms){.first = -f->depth * (p->du * l + p->dt * wall->flux_t),
                          .second = -f->depth * f->depth * (p->du * by_u + p->dt * by_t),
                          .compliance = p->t * times_i(f->depth * squeezed)};
}

/* The adjugate of the paper's map from the uniform flow to the wall, so that the entries are the
 * numerators and denominators of its Z_eff. */
static ALWAYS_INLINE layer_matrix closed_matrix(const closed_frequency *f,
                                                const double moments[MOMENT_COUNT],
                                                const closed_sums *sums, lnse_complex k)
{
    const lnse_complex doppler = f->omega - f->mach * k;
    const lnse_complex inverse = reciprocal(doppler);
    const lnse_complex ratio = doppler * f->inverse;
    const lnse_complex tangential = k * k + f->m * f->m;
    const lnse_complex kappa = f->second_order * tangential * inverse * inverse;
    const closed_integrals in = integrals_of(moments, sums, doppler, k);
    const stokes_terms stokes = stokes_of(f, k);
    const viscous_point *at = &f->wall->at;

    const lnse_complex i_mu =
        in.i_mu - f->inverse * (at->conduction + at->point.t * at->stress * k * f->inverse);
    const lnse_complex minus_a = kappa * in.doppler2_j + (f->second_order - kappa) * in.doppler2_i2;
    const lnse_complex product = kappa * in.doppler2_i0;
    const lnse_complex b = product * in.i1 + minus_a - f->viscosity * times_i(i_mu) + stokes.second;
    const lnse_complex by_i1 = times_i(tangential * inverse) * (1.0 + stokes.first);

    /* Rounding in Omega and in the moments matters where Omega is small beside k. */
    const double noise = 4.0 * DBL_EPSILON * (1.0 + abs_sum(f->omega) * abs_sum(inverse));
    const double a_error = abs_sum(kappa) * in.j_error + noise * abs_sum(minus_a);
    const double i1_error = in.i1_error + noise * abs_sum(in.i1);
    layer_matrix t;
    t.entry[PP] = 1.0 + stokes.first + b;
    t.entry[PV] = -times_i(in.doppler2_i0 * f->inverse);
    t.entry[VP] = by_i1 * in.i1 + ratio * stokes.compliance;
    t.entry[VV] = ratio * (1.0 - minus_a);
    t.error[PP] = a_error + abs_sum(product) * i1_error + f->viscosity * in.mu_error +
                  4.0 * DBL_EPSILON * (1.0 + abs_sum(stokes.first) + abs_sum(stokes.second));
    t.error[PV] = 8.0 * DBL_EPSILON * abs_sum(t.entry[PV]);
    t.error[VP] = abs_sum(by_i1) * i1_error + noise * abs_sum(ratio * stokes.compliance);
    t.error[VV] = abs_sum(ratio) * (a_error + noise);
    t.scale = t.entry[PP] * (1.0 - minus_a) -
              f->second_order * t.entry[PV] * t.entry[VP] * f->omega * inverse;
    return t;
}

#endif

/* The LNSE at the nodes of an element, as the coefficients of their weak form.
 *
 * Equation a, tested with f, is the integral over the section of f source_a + f' flux_a. */
#ifndef VSCL_ELEMENTS_EQUATIONS_H
#define VSCL_ELEMENTS_EQUATIONS_H

#include "base/simd.h"
#include "duct/medium.h"

/* The equations and their unknowns: u, T, w and v, the velocity normal to the wall. As an index of
 * an element's four solutions, NORMAL is the acoustic one. */
enum { AXIAL, HEAT, SWIRL, NORMAL, NODAL_FIELDS };
enum { PRESSURE = NODAL_FIELDS, SOLUTIONS = NODAL_FIELDS };

/* The steady flow at an element's nodes. Slopes are in x, along the march. */
typedef struct {
    double half_length;
    double metric_slope;
    double metric[MAX_NODES];
    profile_point flow[MAX_NODES];
} element_flow;

/* A complex number at each node, split for vector instructions. */
typedef struct {
    double re[MAX_NODES], im[MAX_NODES];
} nodal;

/* Each holds the quadrature weight, and slopes are in the reference coordinate. */
typedef struct {
    nodal source[NODAL_FIELDS + 1][NODAL_FIELDS + 1]; /* [equation][unknown]; PRESSURE is mass */
    nodal source_slope[NODAL_FIELDS][NODAL_FIELDS];   /* the same, of an unknown's slope */
    nodal flux[NODAL_FIELDS][NODAL_FIELDS];
    double diffusion[MAX_NODES]; /* the flux of a field's own slope, over `diffusivity` */
    double diffusivity[NODAL_FIELDS];
    double area[MAX_NODES]; /* the mass flux of v', and minus the momentum flux of p */
} weak_form;

/* Which entries of source_slope and flux are set; all of `source` is. */
static const bool HAS_SOURCE_SLOPE[NODAL_FIELDS][NODAL_FIELDS] = {
    {0, 0, 0, 1}, {1, 0, 0, 0}, {0, 0, 1, 1}, {1, 0, 1, 1}};
static const bool HAS_FLUX[NODAL_FIELDS][NODAL_FIELDS] = {
    {0, 1, 0, 1}, {0, 1, 0, 0}, {0, 0, 1, 1}, {1, 0, 1, 1}};

static ALWAYS_INLINE void put(nodal *values, size_t node, double weight, lnse_complex value)
{
    values->re[node] = weight * creal(value);
    values->im[node] = weight * cimag(value);
}

/* The steady flow and the wave at one node. */
typedef struct {
    double volume, area;        /* the weights of a term with no slope, and with one */
    double curvature, n;        /* 1/r and m/r, or 0 and m in a channel */
    double mu, mu_t;            /* the viscosity, and its derivative in the paper's T */
    double rho, shear, heating; /* the density, U' and T' */
    lnse_complex ik, s;         /* i k and i (omega - U k) */
} node_terms;

static ALWAYS_INLINE void momentum_terms(const node_terms *at, double beta, size_t i,
                                         weak_form *form)
{
    const double mu = at->mu;
    const double c = at->curvature;
    const double n = at->n;
    const lnse_complex ik = at->ik;
    const lnse_complex in = CMPLX(0.0, n);
    const lnse_complex inertia = at->rho * at->s;
    const lnse_complex kk = -ik * ik;
    const lnse_complex kn = -(1.0 + beta) * mu * n * times_i(ik);
    put(&form->source[AXIAL][AXIAL], i, at->volume, inertia + mu * ((2.0 + beta) * kk + n * n));
    put(&form->source[AXIAL][HEAT], i, at->volume, 0.0);
    put(&form->source[AXIAL][SWIRL], i, at->volume, kn);
    put(&form->source[AXIAL][NORMAL], i, at->volume, at->rho * at->shear + beta * mu * c * ik);
    put(&form->source[AXIAL][PRESSURE], i, at->volume, -ik);
    put(&form->source_slope[AXIAL][NORMAL], i, at->area, beta * mu * ik);
    put(&form->flux[AXIAL][HEAT], i, at->area, at->mu_t * at->shear);
    put(&form->flux[AXIAL][NORMAL], i, at->area, -mu * ik);

    put(&form->source[SWIRL][AXIAL], i, at->volume, kn);
    put(&form->source[SWIRL][HEAT], i, at->volume, 0.0);
    put(&form->source[SWIRL][SWIRL], i, at->volume,
        inertia + mu * (kk + (2.0 + beta) * n * n + c * c));
    put(&form->source[SWIRL][NORMAL], i, at->volume, (3.0 + beta) * mu * c * in);
    put(&form->source[SWIRL][PRESSURE], i, at->volume, -in);
    put(&form->source_slope[SWIRL][SWIRL], i, at->area, -mu * c);
    put(&form->source_slope[SWIRL][NORMAL], i, at->area, beta * mu * in);
    put(&form->flux[SWIRL][SWIRL], i, at->area, -mu * c);
    put(&form->flux[SWIRL][NORMAL], i, at->area, -mu * in);

    put(&form->source[NORMAL][AXIAL], i, at->volume, -beta * mu * c * ik);
    put(&form->source[NORMAL][HEAT], i, at->volume, at->mu_t * at->shear * ik);
    put(&form->source[NORMAL][SWIRL], i, at->volume, -(3.0 + beta) * mu * c * in);
    put(&form->source[NORMAL][NORMAL], i, at->volume,
        inertia + mu * (kk + n * n + (2.0 + beta) * c * c));
    put(&form->source[NORMAL][PRESSURE], i, at->volume, -c);
    put(&form->source_slope[NORMAL][AXIAL], i, at->area, mu * ik);
    put(&form->source_slope[NORMAL][SWIRL], i, at->area, mu * in);
    put(&form->source_slope[NORMAL][NORMAL], i, at->area, beta * mu * c);
    put(&form->flux[NORMAL][AXIAL], i, at->area, -beta * mu * ik);
    put(&form->flux[NORMAL][SWIRL], i, at->area, -beta * mu * in);
    put(&form->flux[NORMAL][NORMAL], i, at->area, beta * mu * c);
}

static ALWAYS_INLINE void energy_and_mass_terms(const node_terms *at, const duct_section *gas,
                                                size_t i, weak_form *form)
{
    const double conduction = 1.0 / gas->prandtl;
    const double expansion = (gas->gamma - 1.0) * at->rho;
    const lnse_complex along_wall = at->n * at->n - at->ik * at->ik;
    put(&form->source[HEAT][AXIAL], i, at->volume, 0.0);
    put(&form->source[HEAT][HEAT], i, at->volume,
        at->rho * at->s - at->mu_t * at->shear * at->shear + conduction * at->mu * along_wall);
    put(&form->source[HEAT][SWIRL], i, at->volume, 0.0);
    put(&form->source[HEAT][NORMAL], i, at->volume,
        at->rho * at->heating + 2.0 * at->mu * at->shear * at->ik);
    put(&form->source[HEAT][PRESSURE], i, at->volume, -at->s);
    put(&form->source_slope[HEAT][AXIAL], i, at->area, -2.0 * at->mu * at->shear);
    put(&form->flux[HEAT][HEAT], i, at->area, conduction * at->mu_t * at->heating);

    put(&form->source[PRESSURE][AXIAL], i, at->volume, -at->ik);
    put(&form->source[PRESSURE][HEAT], i, at->volume, -expansion * at->s);
    put(&form->source[PRESSURE][SWIRL], i, at->volume, CMPLX(0.0, -at->n));
    put(&form->source[PRESSURE][NORMAL], i, at->volume, at->curvature - expansion * at->heating);
    put(&form->source[PRESSURE][PRESSURE], i, at->volume, gas->gamma * at->s);
}

static ALWAYS_INLINE void form_equations(const wave_medium *medium, const element_rule *rule,
                                         const element_flow *flow, size_t degree, weak_form *form)
{
    const duct_section gas = *medium->section;
    const wave w = medium->w;
    for (size_t i = 0; i <= degree; i++) {
        /* On the axis the weight is 0, and regularity cancels the terms in 1/r. */
        const double inverse_metric = flow->metric[i] > 0.0 ? 1.0 / flow->metric[i] : 0.0;
        const profile_point *point = &flow->flow[i];
        const node_terms at = {
            .volume = rule->weights[i] * flow->metric[i] * flow->half_length,
            .area = rule->weights[i] * flow->metric[i],
            .curvature = flow->metric_slope * inverse_metric,
            .n = w.m * inverse_metric,
            .mu = point->h * gas.viscosity,
            .mu_t = point->h_t * gas.viscosity * (gas.gamma - 1.0),
            .rho = 1.0 / point->t,
            .shear = point->du,
            .heating = point->dt * (1.0 / (gas.gamma - 1.0)),
            .ik = times_i(w.k),
            .s = times_i(w.omega - point->u * w.k),
        };
        momentum_terms(&at, gas.beta, i, form);
        energy_and_mass_terms(&at, &gas, i, form);
        form->area[i] = at.area;
        form->diffusion[i] = at.area * at.mu * (1.0 / flow->half_length);
    }
    form->diffusivity[AXIAL] = form->diffusivity[SWIRL] = 1.0;
    form->diffusivity[HEAT] = 1.0 / gas.prandtl;
    form->diffusivity[NORMAL] = 2.0 + gas.beta;
}

#endif

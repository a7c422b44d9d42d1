/* The hard duct as a linear system on its walls: the pressure p = G(k) v when they move with the
 * velocity v, into the wall. */
#ifndef VSCL_SCATTERING_RESPONSE_H
#define VSCL_SCATTERING_RESPONSE_H

#include "dispersion/solver.h"

typedef struct {
    lnse_solver *solver; /* with hard walls */
    wave w;              /* its k is ignored */
    int walls;
    bool symmetric;   /* a channel with like walls */
    double low, high; /* the real k between which sound can propagate anywhere in the section */
    double tolerance; /* of the scattering matrix */
} hard_duct;

/* Indexed by the wall that moves, and then by the wall whose pressure it is. */
typedef struct {
    lnse_complex of[2][2];
} wall_matrix;

typedef struct {
    size_t count;
    const double *radii;
    bool core_only; /* see shape_sampler */
} radius_list;

/* The duct gets a solver of its own, which its owner destroys. */
lnse_status vscl_hard_duct_create(const lnse_solver *solver, wave w, double tolerance,
                                  hard_duct *duct, lnse_report *report);

/* Myers and `uniform` take the flow to be that of the core right up to the wall. */
static inline bool sees_plug_flow(const lnse_solver *solver)
{
    const model_traits traits = traits_of(solver->model);
    return traits.shear <= SHEAR_SHEET && !traits.viscous;
}

/* Whether the flow beside the wall carries waves that are slower than sound. */
static inline bool has_slow_waves(const lnse_solver *solver)
{
    return solver->duct.section.mach != 0.0 && !sees_plug_flow(solver);
}

/* How far the real part of k lies outside the range of sound. */
static inline double beyond_sound(const hard_duct *duct, lnse_complex k)
{
    return fmax(0.0, fmax(duct->low - creal(k), creal(k) - duct->high));
}

/* G, with its absolute error. `fields` receives the fields at the radii for a unit velocity of each
 * wall in turn; of the inner wall's, only those that a mirror leaves alone are right. */
lnse_status vscl_wall_response(const hard_duct *duct, lnse_complex k, double tolerance,
                               radius_list at, wall_matrix *g, double *error, field_values fields[],
                               lnse_report *report);

#endif

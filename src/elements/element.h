/* One spectral element of the LNSE: Galerkin's method with P_N - P_(N-1) polynomials, and static
 * condensation.
 *
 * Its coordinate x runs the way that the solution is marched, and v is the velocity along x. The
 * weak form takes u, T, w and v continuous, at Lobatto nodes, and p discontinuous, one degree
 * lower, as a Legendre series. Sound is marched as an initial-value problem, which has no
 * resonances, and the viscous waves as a boundary-value problem, so that they cannot grow: the
 * solutions so far are four, with unit u, T or w at the last node, or none of these and a unit
 * acoustic amplitude. */
#ifndef VSCL_ELEMENTS_ELEMENT_H
#define VSCL_ELEMENTS_ELEMENT_H

#include "elements/equations.h"

typedef enum {
    START_IN_FLUID, /* after another element, or the core */
    START_ON_WALL,  /* u, T and w vanish */
    START_ON_AXIS
} start_kind;

/* The Schur complement of all elements so far: their solutions' fluxes and v at the last node. A
 * flux is a stress, less p for NORMAL, or conduction.
 */
typedef struct {
    start_kind kind;
    lnse_complex flux[NODAL_FIELDS][SOLUTIONS];
    lnse_complex v[SOLUTIONS];
} schur_complement;

/* Distances from a wall, in the order of the march. */
typedef struct {
    lnse_wall wall;
    double from, to;
} element_extent;

void vscl_element_flow(const duct_section *section, const element_rule *rule, element_extent extent,
                       element_flow *flow);

/* The unknowns are runs of `degree`: u, T and w at all nodes but the last, v at all but the first,
 * and the coefficients of p. With m = 0 there is no w. After them comes v at the first node. */
static inline size_t element_offset(wave w, size_t degree, int field)
{
    return degree * (size_t)(field > SWIRL && w.m == 0.0 ? field - 1 : field);
}

static inline size_t element_unknowns(wave w, size_t degree)
{
    return element_offset(w, degree, PRESSURE + 1) + 1;
}

/* The doubles that vscl_element_condense needs as `work`. */
size_t vscl_element_work(size_t degree);

/* Carries the complement across the element. `solutions` gets each unknown of the four solutions,
 * whose amplitude is that of the old complement. False if the element's matrix is singular. */
bool vscl_element_condense(const wave_medium *medium, const element_rule *rule,
                           const element_flow *flow, schur_complement *marching, double *work,
                           lnse_complex solutions[][SOLUTIONS]);

#endif

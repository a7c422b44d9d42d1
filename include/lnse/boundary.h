/* Boundary conditions that need no wavenumber, for solvers that work in x and not in k. */
#ifndef LNSE_BOUNDARY_H
#define LNSE_BOUNDARY_H

#include "solver.h"

LNSE_BEGIN_DECLS

/** An end of a liner. */
typedef enum lnse_end {
    LNSE_END_UPSTREAM = 0,  /**< That of least x, whichever way the flow goes. */
    LNSE_END_DOWNSTREAM = 1 /**< That of greatest x. */
} lnse_end;

/** The effective admittance 1/Z_eff of each wall at one omega and m, as
 * Y(k) = c0 + c1 k + c2 k^2 + the sum of residue/(k - pole). With k standing for i d/dx, or for
 * -i d/dx under exp(-i omega t), each pole is one first-order equation along the wall. It gives the
 * decay along a liner, but not the scattering at its ends; for that see lnse_two_port. */
typedef struct lnse_boundary lnse_boundary;

/** Creates a boundary condition, not yet fitted, for the liners and the model of a solver. The
 * models `lnse` and `lee` lend it their wall layer: `resolved`, with or without viscosity. */
LNSE_API lnse_status lnse_boundary_create(const lnse_solver *solver, lnse_boundary **boundary,
                                          lnse_report *report);

/** Frees a boundary condition. */
LNSE_API void lnse_boundary_destroy(lnse_boundary *boundary);

/** Sets the region of k for later fits, as (re_min, re_max, im_min, im_max). It must be clear of
 * the model's branch cut, and within |k| = 5000 over the duct's size. `box` may be NULL for the
 * default, which surrounds the cut-on modes, or the least damped ones if none is cut on. */
LNSE_API lnse_status lnse_boundary_set_box(lnse_boundary *boundary, const double box[4],
                                           lnse_report *report);

/** Sets the degree of the polynomial, from 0 to 2. Default 1, which is that of Ingard-Myers and the
 * most that continuous finite elements can take. */
LNSE_API lnse_status lnse_boundary_set_degree(lnse_boundary *boundary, size_t degree,
                                              lnse_report *report);

/** Sets the most poles that a wall may have, from 0 to 24. Default 12. */
LNSE_API lnse_status lnse_boundary_set_max_poles(lnse_boundary *boundary, size_t max_poles,
                                                 lnse_report *report);

/** Sets the error at which a fit stops adding poles, from 1e-11 to 1e-1. Default 1e-4. */
LNSE_API lnse_status lnse_boundary_set_tolerance(lnse_boundary *boundary, double tolerance,
                                                 lnse_report *report);

/** Fits every wall with the fewest poles that meet the tolerance, all of them outside the region.
 * If none does, it keeps the best fit and returns LNSE_INACCURATE. If the fit adds a mode that
 * would hide the least damped true one within 60 dB, it fits again with the poles held off the real
 * axis, and gives LNSE_WARNING_FIT if that fails. LNSE_INCOMPLETE if it could not finish the search
 * for such modes. */
LNSE_API lnse_status lnse_boundary_fit(lnse_boundary *boundary, lnse_complex omega, double m,
                                       lnse_report *report);

/** The region of the last fit, as (re_min, re_max, im_min, im_max). */
LNSE_API lnse_status lnse_boundary_region(const lnse_boundary *boundary, double box[4],
                                          lnse_report *report);

/** The largest error of a wall's fit, over the largest admittance in the region. It is measured on
 * the edge and inside, at points that the fit did not use. */
LNSE_API lnse_status lnse_boundary_error(const lnse_boundary *boundary, lnse_wall wall,
                                         double *error, lnse_report *report);

/** A wall's (c0, c1, c2); those past the degree are 0. */
LNSE_API lnse_status lnse_boundary_polynomial(const lnse_boundary *boundary, lnse_wall wall,
                                              lnse_complex coefficients[3], lnse_report *report);

/** The number of a wall's poles; 0 before a fit. */
LNSE_API size_t lnse_boundary_pole_count(const lnse_boundary *boundary, lnse_wall wall);

/** A pole, from 0, with its residue. Its equation, (k - pole) phi = p, takes phi = 0 at `end`, from
 * which its free solution decays. Each is optional. */
LNSE_API lnse_status lnse_boundary_pole(const lnse_boundary *boundary, lnse_wall wall, size_t index,
                                        lnse_complex *pole, lnse_complex *residue, lnse_end *end,
                                        lnse_report *report);

/** A wall's fitted Y(k). Outside the region it gives LNSE_WARNING_FIT. */
LNSE_API lnse_status lnse_boundary_admittance(const lnse_boundary *boundary, lnse_wall wall,
                                              lnse_complex k, lnse_complex *admittance,
                                              lnse_report *report);

/** The number of modes that uniform flow has with the fitted walls and the model has not. The fit
 * looks for them outside its region, to ten times its largest |k| along the real axis and twice its
 * largest |Im k| across it. */
LNSE_API size_t lnse_boundary_added_count(const lnse_boundary *boundary);

/** One of those modes, from 0, least damped first. `strength` is its amplitude from a source on a
 * wall, over that of the region's least damped mode which decays the same way; 0 if there is none.
 * Each is optional. */
LNSE_API lnse_status lnse_boundary_added_mode(const lnse_boundary *boundary, size_t index,
                                              lnse_complex *k, double *strength,
                                              lnse_report *report);

/** The one Z_eff of a wall with which uniform flow has exactly the mode to which `k_guess`
 * converges, under any model, `lnse` included. `k` (optional) receives that mode. */
LNSE_API lnse_status lnse_solver_local_impedance(const lnse_solver *solver, lnse_wall wall,
                                                 lnse_complex omega, lnse_complex k_guess, double m,
                                                 lnse_complex *effective, lnse_complex *k,
                                                 lnse_report *report);

LNSE_END_DECLS

#endif

/* The boundary condition for a liner with ends, in solvers that work in x and not in k. */
#ifndef LNSE_TWO_PORT_H
#define LNSE_TWO_PORT_H

#include "boundary.h"

LNSE_BEGIN_DECLS

/** A coefficient of V = a P + b v and p = c P + d v. The host's uniform flow has the pressure P on
 * a wall and the velocity V into it; the wall itself has p and v. */
typedef enum lnse_coefficient {
    LNSE_COEFFICIENT_A = 0, /**< An admittance. */
    LNSE_COEFFICIENT_B = 1,
    LNSE_COEFFICIENT_C = 2,
    LNSE_COEFFICIENT_D = 3 /**< An impedance. */
} lnse_coefficient;

/** The boundary layer on each wall at one omega and m, as a two-port that lies between the host and
 * the whole wall, hard parts too. The host closes it with p = Z(x) v, or v = 0, so one serves every
 * liner. Each coefficient is a constant plus the sum of residue/(k - pole). With k standing for
 * i d/dx, or for -i d/dx under exp(-i omega t), each pole is one equation along the wall. */
typedef struct lnse_two_port lnse_two_port;

/** Fits the two-ports for the duct, model, threads and progress callback of a solver. `omega` is
 * positive. `tolerance` is that of the fit in the range of sound: 1e-4 to 1e-2, or 0 for 1e-3.
 * LNSE_INACCURATE if a fit falls well short of it. LNSE_WARNING_FIT if lnse_two_port_error is above
 * 0.035, which is 0.3 dB, for the one wall that has a liner or else for both; liners play no other
 * part. */
LNSE_API lnse_status lnse_two_port_create(const lnse_solver *solver, double omega, double m,
                                          double tolerance, lnse_two_port **two_port,
                                          lnse_report *report);

/** Frees a two-port. */
LNSE_API void lnse_two_port_destroy(lnse_two_port *two_port);

/** The error to expect in a host's scattering matrix for a liner one radius or height long on this
 * wall, as a share of the incident amplitude. `wall` may be LNSE_WALL_BOTH, for liners that face
 * each other. It includes what a uniform inviscid core leaves out, which no tolerance lowers. */
LNSE_API lnse_status lnse_two_port_error(const lnse_two_port *two_port, lnse_wall wall,
                                         double *error, lnse_report *report);

/** A coefficient's constant, which is 0 for a and b. */
LNSE_API lnse_status lnse_two_port_constant(const lnse_two_port *two_port, lnse_wall wall,
                                            lnse_coefficient coefficient, lnse_complex *constant,
                                            lnse_report *report);

/** The number of a coefficient's poles. */
LNSE_API size_t lnse_two_port_pole_count(const lnse_two_port *two_port, lnse_wall wall,
                                         lnse_coefficient coefficient);

/** A pole, from 0, with its residue. Its equation is (k - pole) phi = P for a and c, and
 * (k - pole) phi = v for b and d, and takes its one condition at `end`. Each is optional. */
LNSE_API lnse_status lnse_two_port_pole(const lnse_two_port *two_port, lnse_wall wall,
                                        lnse_coefficient coefficient, size_t index,
                                        lnse_complex *pole, lnse_complex *residue, lnse_end *end,
                                        lnse_report *report);

LNSE_END_DECLS

#endif

/* The hard duct at one frequency, planned once so that any number of finite liners can be solved.
 */
#ifndef LNSE_PLAN_H
#define LNSE_PLAN_H

#include "modes.h"
#include "solver.h"

LNSE_BEGIN_DECLS

/** The modes of a hard duct, and its response to the motion of its walls, at one omega and m. The
 * modes of each direction have an `order` from 0, the most cut-on first. */
typedef struct lnse_plan lnse_plan;

/** Plans for the duct, model, threads and progress callback of a solver, whose liners and tolerance
 * are ignored. `omega` is positive. `tolerance` is that of the scattering matrix, as a share of the
 * incident amplitude: 1e-7 to 1e-2, or 0 for 1e-5. The matrix will hold the cut-on modes, at most
 * 400 each way, and the first `cut_off_count` of the others, at most 100. If that is no mode at
 * all, it gives LNSE_ERROR_CUT_OFF and says at what frequency the first cuts on. */
LNSE_API lnse_status lnse_plan_create(const lnse_solver *solver, double omega, double m,
                                      double tolerance, size_t cut_off_count, lnse_plan **plan,
                                      lnse_report *report);

/** Frees a plan. */
LNSE_API void lnse_plan_destroy(lnse_plan *plan);

/** The number of orders in each direction, those that are cut off included. */
LNSE_API size_t lnse_plan_order_count(const lnse_plan *plan);

/** The number of orders that are cut on in each direction. */
LNSE_API size_t lnse_plan_cut_on_count(const lnse_plan *plan);

/** A mode of the hard duct: its wavenumber, and the power that it carries when its pressure on the
 * outer wall has the amplitude 1. That is Morfey's flux, for a unit of span in a channel, and 0 if
 * the mode is cut off. Each is optional. */
LNSE_API lnse_status lnse_plan_mode(const lnse_plan *plan, lnse_direction direction, size_t order,
                                    lnse_complex *k, double *power, lnse_report *report);

/** The frequency at which the first mode of the hard duct cuts on for this m; 0 for m = 0. */
LNSE_API lnse_status lnse_solver_cut_on_frequency(const lnse_solver *solver, double m,
                                                  double *omega, lnse_report *report);

LNSE_END_DECLS

#endif

/* Finding modes: all of those in a region, counted, or the one near a guess. */
#ifndef LNSE_FINDER_H
#define LNSE_FINDER_H

#include "modes.h"
#include "solver.h"

LNSE_BEGIN_DECLS

/** The settings of a search. Every call that takes one accepts NULL for the defaults. */
typedef struct lnse_finder lnse_finder;

/** Creates the default settings: no box, so the search chooses its region and reports it. */
LNSE_API lnse_status lnse_finder_create(lnse_finder **finder, lnse_report *report);

/** Frees a finder. */
LNSE_API void lnse_finder_destroy(lnse_finder *finder);

/** Searches (re_min, re_max, im_min, im_max), edges included, in the solver's units; NULL for no
 * box. A search refuses a box that reaches past 10^6 nondimensionally or holds over 20000 modes. */
LNSE_API lnse_status lnse_finder_set_box(lnse_finder *finder, const double box[4],
                                         lnse_report *report);

/** Sets how many cut-off modes in each direction a search without a box returns, up to 1000.
 * Default 5. For frequencies it is the number of transverse orders after the first. */
LNSE_API lnse_status lnse_finder_set_cut_off_count(lnse_finder *finder, size_t modes,
                                                   lnse_report *report);

/** Sets whether lnse_find_wavenumbers and lnse_find_frequencies return modes of one kind. By
 * default they return all. The status and the tally concern only the kinds that are wanted. A
 * search for wavenumbers with no box is far faster if it wants neither surface nor convected modes.
 */
LNSE_API lnse_status lnse_finder_set_kind(lnse_finder *finder, lnse_kind kind, int wanted,
                                          lnse_report *report);

/** Sets the evaluations after which a search returns LNSE_INCOMPLETE, from 1 to 10^7. Default
 * 10^6. It may take a few dozen more, and a few for each mode that it returns. */
LNSE_API lnse_status lnse_finder_set_budget(lnse_finder *finder, size_t evaluations,
                                            lnse_report *report);

/** Every wavenumber at one frequency, except in the pieces that the list says were left out.
 * LNSE_INCOMPLETE if fewer were found than counted, or if part of the region could not be counted;
 * LNSE_INACCURATE if a mode, such as a multiple one, is short of the tolerance. */
LNSE_API lnse_status lnse_find_wavenumbers(const lnse_solver *solver, const lnse_finder *finder,
                                           lnse_complex omega, double m, lnse_modes **modes,
                                           lnse_report *report);

/** Every frequency at one wavenumber, likewise. The liners must hold at complex frequency. */
LNSE_API lnse_status lnse_find_frequencies(const lnse_solver *solver, const lnse_finder *finder,
                                           lnse_complex k, double m, lnse_modes **modes,
                                           lnse_report *report);

/** The mode at this frequency that is nearest to a guess of k, as a list of one. It may lie where a
 * search does not go. LNSE_ERROR_CONVERGENCE if there is none nearby. */
LNSE_API lnse_status lnse_refine_wavenumber(const lnse_solver *solver, lnse_complex omega,
                                            lnse_complex k_guess, double m, lnse_modes **modes,
                                            lnse_report *report);

/** The mode at this wavenumber that is nearest to a guess of omega, likewise. */
LNSE_API lnse_status lnse_refine_frequency(const lnse_solver *solver, lnse_complex omega_guess,
                                           lnse_complex k, double m, lnse_modes **modes,
                                           lnse_report *report);

LNSE_END_DECLS

#endif

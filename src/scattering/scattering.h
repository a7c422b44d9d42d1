/* The scattering handle: a row of segments solved for each mode that can enter it. */
#ifndef VSCL_SCATTERING_SCATTERING_H
#define VSCL_SCATTERING_SCATTERING_H

#include "scattering/growing.h"

#include <lnse/scattering.h>

/* The columns of the responses are the plan's modes, by mode_index. */
struct lnse_scattering {
    lnse_plan *plan;
    lined_segment *segments;
    double length;       /* of them all */
    size_t cut_segments; /* the caller's count, if `segments` are pieces of those; else 0 */
    lined_row rows[FIT_COUNT];
    row_response responses[FIT_COUNT];
    growing_list growing;
    double loop_gain;
    double (
        *errors)[2]; /* for each mode that enters: of those that leave downstream, and upstream */
};

/* lnse_scattering_create, for segments that are nondimensional and checked. */
lnse_status vscl_scatter(const lnse_plan *plan, size_t count, const lined_segment segments[],
                         lnse_instability instability, lnse_scattering **scattering,
                         lnse_report *report);

/* The same without the loop gain, which means nothing among the pieces of one liner. */
lnse_status vscl_scatter_pieces(const lnse_plan *plan, size_t count, const lined_segment segments[],
                                lnse_instability instability, lnse_scattering **scattering,
                                lnse_report *report);

/* The amplitude with which one mode leaves when another enters with the amplitude 1. */
static inline lnse_complex scattered(const lnse_scattering *s, fit_level level, size_t in,
                                     size_t out)
{
    const state_space *space = &s->rows[level].space;
    return s->responses[level].leaving[in * space->count + state_of_mode(space, out)];
}

/* What turns that into an entry of the scattering matrix. */
static inline double amplitude_ratio(const lnse_plan *plan, lnse_normalisation normalisation,
                                     size_t in, size_t out)
{
    const hard_mode *modes = plan->modes.of;
    return normalisation == LNSE_NORMALISATION_POWER
               ? sqrt(modes[out].power / modes[in].power)
               : cabs(modes[out].output[0]) / cabs(modes[in].output[0]);
}

#endif

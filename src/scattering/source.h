/* The source handle. */
#ifndef VSCL_SCATTERING_SOURCE_H
#define VSCL_SCATTERING_SOURCE_H

#include "scattering/plan.h"

#include <lnse/scattering.h>

/* A source on a plan: the amplitude of each cut-on order. Free `amplitudes`. */
typedef struct {
    lnse_direction direction;
    bool coherent; /* the orders' pressures add, and not their squares */
    lnse_complex *amplitudes;
} incident_sound;

/* Refuses a source that is silent, or that has sound in an order that is cut off. */
lnse_status vscl_source_on_plan(const lnse_source *source, const lnse_plan *plan,
                                incident_sound *sound, lnse_report *report);

/* The orders from `first` to before `last` add coherently, and such groups add as powers. This
 * gives the end of the group that starts at an order. */
static inline size_t group_end(const incident_sound *sound, const lnse_plan *plan, size_t first)
{
    return sound->coherent ? plan->modes.cut_on : first + 1;
}

#endif

/* The pressure at one radius, as a further output of the plan's states. */
#ifndef VSCL_SCATTERING_PROBE_H
#define VSCL_SCATTERING_PROBE_H

#include "scattering/plan.h"

/* The pressures at some radii. Free `modes`, which starts the one block. */
typedef struct {
    size_t count;
    lnse_complex *modes;               /* of each mode in turn, at each radius */
    lnse_complex *residues[FIT_COUNT]; /* as a wall_fit's, for each wall and then each radius */
} pressure_probes;

/* On a wall they are the plan's own. Elsewhere the response is sampled again, and fitted with the
 * same poles; under a thin-layer model it is that of the core. The caller frees them, whatever the
 * status. */
lnse_status vscl_place_probes(const lnse_plan *plan, size_t count, const double radii[],
                              pressure_probes *probes, lnse_report *report);

#endif

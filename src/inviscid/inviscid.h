/* The inviscid equation of Pridmore-Brown across the sheared flow beside one wall. It passes each
 * critical layer on its causal side. A flow that slips gets the Ingard-Myers condition. */
#ifndef VSCL_INVISCID_INVISCID_H
#define VSCL_INVISCID_INVISCID_H

#include "duct/response.h"
#include "duct/sampler.h"

/* The distance from the wall, at most `limit`, beyond which this wave feels no shear. */
double vscl_inviscid_reach(const wave_medium *medium, lnse_wall wall, double limit);

/* From the wall out to a distance, where the result is the potential of the local flow. */
lnse_status vscl_inviscid_leave(const wave_medium *medium, lnse_wall wall, wall_state state,
                                double distance, core_point *potential,
                                const shape_sampler *sampler, lnse_report *report);

/* From such a potential, at a distance, to the wall. */
lnse_status vscl_inviscid_arrive(const wave_medium *medium, lnse_wall wall, core_point potential,
                                 double distance, wall_response *response,
                                 const shape_sampler *sampler, lnse_report *report);

#endif

/* Where a model holds: the profiles that it accepts, and its branch cut. */
#ifndef VSCL_LAYER_VALIDITY_H
#define VSCL_LAYER_VALIDITY_H

#include "layer/layer.h"

/* Refuses a profile for which the model has no value; sets `doubt` if it has a poor one. */
lnse_status vscl_layer_check_profile(lnse_layer *layer, lnse_report *report);

/* Each cut is a ray in a variable z: k/omega for a critical layer's, omega - M k for viscosity's.
 */
typedef struct {
    double distance;             /* in z; infinite if there is no cut */
    double to_end;               /* the distance to the ray's branch point */
    lnse_complex away;           /* of modulus 1; on the cut, towards the side whose value holds */
    lnse_complex by_omega, by_k; /* the derivatives of z */
} cut_position;

cut_position vscl_layer_cut(const lnse_layer *layer, wave w);

/* The cut of sqrt(i (omega - speed k)). */
cut_position vscl_viscous_cut(double speed, wave w);

/* Warns if the wave is outside the model's range. */
void vscl_layer_check_validity(const lnse_layer *layer, wave w, lnse_report *report);

/* vscl_layer_check_validity for each of some checked wavenumbers, at a fraction of its cost. */
void vscl_layer_check_many(const lnse_layer *layer, wave w, size_t count, const lnse_complex ks[],
                           lnse_report *report);

#endif

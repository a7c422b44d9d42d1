/* Points of the duct, placed on a plan once so that any liner's pressures there are cheap. */
#ifndef VSCL_EDUCTION_MICROPHONES_H
#define VSCL_EDUCTION_MICROPHONES_H

#include "eduction/measurement.h"
#include "scattering/field.h"

/* Zeros are an empty array. */
typedef struct {
    size_t count;
    double *xs;             /* nondimensional */
    size_t *probe_of;       /* each point */
    pressure_probes probes; /* one for each different radius */
} microphone_array;

/* `length` is the liner's, nondimensional. The caller releases the array, whatever the status. */
lnse_status vscl_place_microphones(const lnse_plan *plan, double length, size_t count,
                                   const measured_pressure points[], microphone_array *array,
                                   lnse_report *report);

void vscl_microphones_release(const microphone_array *array);

/* For each point in turn, its pressure when each of the plan's modes enters with the amplitude 1.
 */
lnse_status vscl_microphone_responses(const microphone_array *array,
                                      const lnse_scattering *scattering, fit_level level,
                                      lnse_complex responses[], lnse_report *report);

#endif

/* The measurement handle. All is in the caller's units. */
#ifndef VSCL_EDUCTION_MEASUREMENT_H
#define VSCL_EDUCTION_MEASUREMENT_H

#include "liner/liner.h"

#include <lnse/eduction.h>

typedef struct {
    size_t excitation;
    double x, radius;
    lnse_complex pressure;
} measured_pressure;

typedef struct {
    size_t in, out; /* by mode_index */
    lnse_normalisation normalisation;
    lnse_complex value;
} measured_entry;

struct lnse_measurement {
    double length;
    lnse_wall wall;
    lnse_liner other;
    double planes[2];
    double mach_error, temperature_error;
    size_t excitation_count, pressure_count, entry_count;
    measured_pressure *pressures; /* of each excitation in turn */
    measured_entry *entries;
};

#endif

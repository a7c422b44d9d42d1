/* The power that a row transmits and reflects, summed over the cut-on modes. */
#ifndef VSCL_SCATTERING_POWER_H
#define VSCL_SCATTERING_POWER_H

#include "scattering/scattering.h"
#include "scattering/source.h"

typedef struct {
    double incident;               /* nondimensional */
    double transmitted, reflected; /* shares of that */
    double transmitted_error, reflected_error;
} power_balance;

power_balance vscl_power_balance(const lnse_scattering *scattering, const incident_sound *sound);

#endif

/* Wavenumbers from the pressures along a row of microphones, by the matrix pencil method. */
#ifndef VSCL_EDUCTION_WAVES_H
#define VSCL_EDUCTION_WAVES_H

#include "base/units.h"
#include "numerics/approx/pencil.h"

#include <lnse/educe.h>

/* Wavenumbers are nondimensional; amplitudes are as the caller's pressures. */
typedef struct {
    lnse_complex k, amplitude;
    double error;
} measured_wave;

struct lnse_waves {
    lnse_units units;
    double spacing, residual;
    size_t count;
    measured_wave waves[PENCIL_MAX_TERMS];
};

#endif

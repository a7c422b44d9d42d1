/* Wavenumbers from the pressures along a row of microphones, by the matrix pencil method. */
#ifndef VSCL_EDUCTION_WAVES_H
#define VSCL_EDUCTION_WAVES_H

#include "base/units.h"
#include "numerics/approx/exponentials.h"

#include <lnse/educe.h>

/* Wavenumbers are nondimensional; amplitudes are as the caller's pressures. */
typedef struct {
    lnse_complex k, amplitude;
    double error;
} measured_wave;

struct lnse_waves {
    lnse_units units;
    double spacing; /* Re k is sought within pi over it. */
    double residual;
    size_t count;
    measured_wave waves[MAX_EXPONENTIALS];
};

#endif

#include "eduction/doubts.h"

#include "base/scalar.h"

/* Relative: the resistance that the solver's error can give to a lossless wall. */
static const double RESISTANCE_NOISE = 1e-6;

void vscl_doubt_resistance(lnse_complex impedance, lnse_report *report)
{
    if (creal(impedance) < -RESISTANCE_NOISE * cabs(impedance)) {
        vscl_warn(report, LNSE_WARNING_ACTIVE,
                  "the educed impedance %g%+gi has negative resistance; check the time convention "
                  "and the directions of the flow and of the microphones",
                  creal(impedance), cimag(impedance));
    }
}

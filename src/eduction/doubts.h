/* What casts doubt on an impedance, by whichever method it was educed. */
#ifndef VSCL_EDUCTION_DOUBTS_H
#define VSCL_EDUCTION_DOUBTS_H

#include "base/report.h"

/* Microphones are calibrated to a few per cent, so more than this is not noise. */
#define POOR_RESIDUAL 0.1

/* Warns if the resistance is negative. */
void vscl_doubt_resistance(lnse_complex impedance, lnse_report *report);

#endif

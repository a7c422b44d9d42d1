/* Whether a real rational Z(s), s = i omega, is causal and passive (positive real). */
#ifndef VSCL_LINER_PASSIVITY_H
#define VSCL_LINER_PASSIVITY_H

#include "numerics/approx/rational.h"

/* Sets `causal` and `passive` for a real function with no pole to the right of the axis. */
lnse_status vscl_judge_fit(const rational *fit, bool *causal, bool *passive, lnse_report *report);

#endif

/* The liners that are a formula in a few constants. */
#ifndef VSCL_LINER_MODELS_LUMPED_H
#define VSCL_LINER_MODELS_LUMPED_H

#include "liner/liner.h"

/* The impedance `series` in front of a cavity of -i gain cot(phase). */
wall_state vscl_cavity_state(lnse_complex series, double gain, lnse_complex phase);

#endif

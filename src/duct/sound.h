/* Sound in uniform viscous flow, where elements meet the core. The velocity is the gradient of a
 * potential that obeys the Helmholtz equation, so duct/core.h carries it. */
#ifndef VSCL_DUCT_SOUND_H
#define VSCL_DUCT_SOUND_H

#include "duct/core.h"
#include "duct/medium.h"

typedef struct {
    lnse_complex alpha_squared;
    lnse_complex laplacian; /* minus the Laplacian of the potential, over the potential */
    lnse_complex pressure, temperature; /* each over the potential */
} sound_wave;

/* A `viscosity` of 0 gives the inviscid wave. */
sound_wave vscl_sound_wave(const duct_section *section, wave w, double viscosity);

/* The other potential wave of a viscous gas, which conduction carries. */
sound_wave vscl_thermal_wave(const duct_section *section, wave w);

/* The fields of a potential at a radius, in the units of its state. */
field_values vscl_sound_fields(const duct_section *section, wave w, const sound_wave *sound,
                               core_state potential, double radius);

#endif

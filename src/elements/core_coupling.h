/* Where elements meet the uniform core. */
#ifndef VSCL_ELEMENTS_CORE_COUPLING_H
#define VSCL_ELEMENTS_CORE_COUPLING_H

#include "duct/sound.h"
#include "elements/element.h"

/* The front of a potential, whose x runs along `sense` times the radius. It gives fluxes and
 * leaves u, T and w free: fixing those would put an unresolved layer in the adjoint solution, and
 * halve the order. */
front vscl_sound_front(const duct_section *section, wave w, const sound_wave *sound,
                       core_state potential, double radius, double sense);

#endif

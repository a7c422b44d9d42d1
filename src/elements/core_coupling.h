/* Where elements meet the uniform core. */
#ifndef VSCL_ELEMENTS_CORE_COUPLING_H
#define VSCL_ELEMENTS_CORE_COUPLING_H

#include "duct/sound.h"
#include "elements/element.h"

/* The Schur complement that a potential in the core stands for, whose x runs along `sense` times
 * the radius. It gives fluxes and leaves u, T and w free: fixing those would put an unresolved
 * layer in the adjoint solution, and halve the order. */
schur_complement vscl_core_coupling(const duct_section *section, wave w, const sound_wave *sound,
                                    core_state potential, double radius, double sense);

/* The same for a cylinder's core, with the three viscous waves that are regular on its axis. It is
 * exact however much of them is left at that radius. */
schur_complement vscl_viscous_core_coupling(const duct_section *section, wave w,
                                            const sound_wave *sound, core_state potential,
                                            double radius);

#endif

/* Liners as they are made: sheets, cavities and porous layers in front of a hard back. */
#ifndef LNSE_STACK_H
#define LNSE_STACK_H

#include "liner.h"

LNSE_BEGIN_DECLS

/** Up to 16 parts, of which up to 8 are sheets, from the face to the back. Their values are in the
 * units of the liner that is set to them; all but a mesh and a cavity need SI units. */
typedef struct lnse_stack lnse_stack;

/** Creates an empty stack. */
LNSE_API lnse_status lnse_stack_create(lnse_stack **stack, lnse_report *report);

/** Frees a stack. */
LNSE_API void lnse_stack_destroy(lnse_stack *stack);

/** Adds the sheet of lnse_liner_set_perforate. Lengths are in m; `open_area` is a fraction of the
 * whole face, up to 0.9. */
LNSE_API lnse_status lnse_stack_add_perforate(lnse_stack *stack, double hole_diameter,
                                              double sheet_thickness, double open_area,
                                              lnse_report *report);

/** Adds a perforated sheet under the Goodrich model, with the same arguments. */
LNSE_API lnse_status lnse_stack_add_goodrich(lnse_stack *stack, double hole_diameter,
                                             double sheet_thickness, double open_area,
                                             lnse_report *report);

/** Adds a mesh or septum of impedance `resistance` + `slope` v + i omega `mass`, with omega in
 * radians and v the rms velocity in front of it at the liner's level. None is negative. */
LNSE_API lnse_status lnse_stack_add_mesh(lnse_stack *stack, double resistance, double mass,
                                         double slope, lnse_report *report);

/** Adds a cavity. `cell_fraction`, up to 1, is the share of its area that the walls of its cells
 * leave open. */
LNSE_API lnse_status lnse_stack_add_cavity(lnse_stack *stack, double depth, double cell_fraction,
                                           lnse_report *report);

/** Adds a fibrous layer under Miki's model, with its flow `resistivity` in Pa s/m^2. Where the
 * frequency in Hz is not 0.01 to 1 times that, its use gives LNSE_WARNING_FIT. */
LNSE_API lnse_status lnse_stack_add_miki(lnse_stack *stack, double depth, double resistivity,
                                         double cell_fraction, lnse_report *report);

/** Adds a porous layer with a rigid frame, under the Johnson-Champoux-Allard model. `porosity` is
 * up to 1, `tortuosity` is from 1, and the two characteristic lengths are in m. */
LNSE_API lnse_status lnse_stack_add_jca(lnse_stack *stack, double depth, double resistivity,
                                        double porosity, double tortuosity, double viscous_length,
                                        double thermal_length, double cell_fraction,
                                        lnse_report *report);

/** Sets a liner to a stack whose last part is not a sheet. Only a perforated sheet on the face
 * feels the grazing flow, of Mach number `mach` and displacement thickness `displacement`. The
 * liner is linear until it is given a level. */
LNSE_API lnse_status lnse_liner_set_stack(lnse_liner *liner, const lnse_stack *stack, double mach,
                                          double displacement, lnse_report *report);

/** Puts a stack or perforate in SI units under a tone whose pressure on its face is `decibels` re
 * 20 uPa, from 0 to 200, at whichever frequency it is used. Each sheet then has the impedance that
 * goes with its own velocity. Unless all are linear, a complex frequency is refused from then on,
 * with LNSE_ERROR_UNSUPPORTED. */
LNSE_API lnse_status lnse_liner_set_level(lnse_liner *liner, double decibels, lnse_report *report);

LNSE_END_DECLS

#endif

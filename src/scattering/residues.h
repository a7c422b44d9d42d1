/* How each mode of the hard duct couples to the walls: the residue of G at its wavenumber, by the
 * trapezoidal rule on a small circle. */
#ifndef VSCL_SCATTERING_RESIDUES_H
#define VSCL_SCATTERING_RESIDUES_H

#include "scattering/hard_modes.h"

/* Fills in all of each mode but its wavenumber. */
lnse_status vscl_find_residues(const hard_duct *duct, hard_modes *modes, progress_share progress,
                               lnse_report *report);

/* A mode's fields at some radii, for unit amplitude. */
lnse_status vscl_mode_fields(const hard_duct *duct, const hard_mode *mode, radius_list at,
                             field_values fields[], lnse_report *report);

#endif

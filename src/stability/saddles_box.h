/* The saddles of all modes in a box of frequencies: at the centre of each cell of a grid, every
 * pair of wavenumbers says where it would meet. */
#ifndef VSCL_STABILITY_SADDLES_BOX_H
#define VSCL_STABILITY_SADDLES_BOX_H

#include "stability/saddles.h"

/* Adds the saddles of any modes in a box of frequencies. LNSE_INCOMPLETE if some may be missing. */
lnse_status vscl_saddles_in_box(const temporal_scan *scan, complex_box box, progress_share progress,
                                saddle_set *saddles, lnse_report *report);

#endif

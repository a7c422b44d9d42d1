/* Every zero of a meromorphic function in a convex polygon, by the argument principle with
 * moments (Delves and Lyness, 1967) and deflation.
 *
 * The zeros and poles found so far are divided out of the function. A cell is finished when what
 * is left has no winding round it and no moments, which a pole hiding a zero would leave. Until
 * then the moments say where to look, and a cell that holds too much is halved. A point on an edge
 * needs no care: once divided out, it is in the way of neither neighbour. */
#ifndef VSCL_NUMERICS_ROOTS_ZEROS_H
#define VSCL_NUMERICS_ROOTS_ZEROS_H

#include "numerics/roots/zeros_points.h"

/* Finds whatever is still unknown in the polygon, and meanwhile adds `share` to the fraction. */
lnse_status vscl_zeros_sweep(zero_search *search, const polygon *shape, double share,
                             lnse_report *report);

/* The same for polygons that do not overlap, with the resolution taken on the radius of them all.
 * It first goes round their outline alone, which spares the edges between them if that suffices. */
lnse_status vscl_zeros_sweep_union(zero_search *search, size_t count, const polygon shapes[],
                                   double share, lnse_report *report);

#endif

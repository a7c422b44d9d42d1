/* The logarithm of a function along straight edges, with the known zeros and poles divided out.
 * Each edge is a tree of Chebyshev panels, whose samples are kept for the cells that share it. */
#ifndef VSCL_NUMERICS_ROOTS_ZEROS_CONTOUR_H
#define VSCL_NUMERICS_ROOTS_ZEROS_CONTOUR_H

#include "numerics/roots/zeros_panel.h"

typedef struct {
    size_t panel;
    bool reversed;
} contour_edge;

/* Sums over the unknown zeros, less those over the poles, of ((z - centre)/radius)^p. */
typedef struct {
    lnse_complex centre;
    double radius;
    double accuracy; /* what each panel may add to the error */
    lnse_complex sums[CONTOUR_MOMENTS];
    double error, noise; /* of the first sum: from the panels' degrees, and from the function */
    bool unresolved;     /* an edge could not be resolved, so the sums mean nothing */
} contour_moments;

/* An edge that the contour has already keeps its samples. */
lnse_status vscl_contour_edge(contour *c, lnse_complex from, lnse_complex to, contour_edge *edge,
                              lnse_report *report);

/* The two halves, in the edge's own direction. */
lnse_status vscl_contour_halve(contour *c, contour_edge edge, contour_edge halves[2],
                               lnse_report *report);

/* Fills in the sums of a closed contour. It may find points near the edges on its way. */
lnse_status vscl_contour_measure(contour *c, size_t count, const contour_edge edges[],
                                 contour_moments *moments, lnse_report *report);

#endif

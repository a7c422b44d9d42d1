/* The logarithm of a function along straight edges, with the known zeros and poles divided out.
 * Each edge is a tree of Chebyshev panels, whose samples are kept for the cells that share it. */
#ifndef VSCL_NUMERICS_ROOTS_ZEROS_CONTOUR_H
#define VSCL_NUMERICS_ROOTS_ZEROS_CONTOUR_H

#include "numerics/roots/zeros.h"

enum { CONTOUR_MOMENTS = 10, PANEL_MAX_DEGREE = 32 };

typedef struct {
    lnse_complex from, to;
    int degree;     /* 0 until it is sampled */
    size_t samples; /* where its degree + 1 values start */
    size_t halves;  /* where its two halves are; 0 until it is halved */
    bool has_end[2];
    scaled_value ends[2];
    int depth; /* of halvings since a cell had it for an edge */
    bool hunted, probed;
    scaled_value probe; /* next to `from`; it gives the rate at which the phase turns */

    /* Of g, the deflated logarithm, at the search's `version`. The panel is -1 <= t <= 1. */
    size_t version;
    double tail, noise;
    double real_tail;                      /* of log |f| alone, which has no branches to go wrong */
    double doubled_tail;                   /* what twice the degree would leave */
    lnse_complex moments[CONTOUR_MOMENTS]; /* the integrals of t^p dg */
    lnse_complex kink;                     /* the node next to a zero or pole, if `kink_width` */
    double kink_width;                     /* the spacing there; negative for a pole; else 0 */
} contour_panel;

typedef struct {
    zero_search *search;
    size_t panel_count, panel_capacity;
    contour_panel *panels;
    size_t sample_count, sample_capacity;
    scaled_value *samples;
    double cosines[2 * PANEL_MAX_DEGREE];
    double weights[CONTOUR_MOMENTS][PANEL_MAX_DEGREE + 1]; /* the integrals of t^p dT_j */
} contour;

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
    bool blind;          /* an edge could not be resolved, so the sums mean nothing */
} contour_moments;

void vscl_contour_start(contour *c, zero_search *search);
void vscl_contour_release(contour *c);

lnse_status vscl_contour_edge(contour *c, lnse_complex from, lnse_complex to, contour_edge *edge,
                              lnse_report *report);

/* The two halves, in the edge's own direction. */
lnse_status vscl_contour_halve(contour *c, contour_edge edge, contour_edge halves[2],
                               lnse_report *report);

/* Fills in the sums of a closed contour. It may find points near the edges on its way. */
lnse_status vscl_contour_measure(contour *c, size_t count, const contour_edge edges[],
                                 contour_moments *moments, lnse_report *report);

/* Node j of a panel at this degree. */
lnse_complex vscl_panel_node(const contour *c, const contour_panel *panel, int degree, int j);

lnse_complex vscl_panel_probe(const contour_panel *panel);

/* Brings what the panel says of g up to date. */
void vscl_panel_analyse(const contour *c, contour_panel *panel);

/* Looks for zeros and poles where the sums point. */
lnse_status vscl_zeros_follow_moments(zero_search *search, const contour_moments *moments,
                                      lnse_report *report);

#endif

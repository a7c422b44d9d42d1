/* The Chebyshev series of the deflated logarithm on one panel of a contour. */
#ifndef VSCL_NUMERICS_ROOTS_ZEROS_PANEL_H
#define VSCL_NUMERICS_ROOTS_ZEROS_PANEL_H

#include "numerics/roots/zeros_points.h"

enum { CONTOUR_MOMENTS = 10, PANEL_MAX_DEGREE = 32 };

typedef struct {
    lnse_complex from, to;
    int degree;     /* 0 until it is sampled */
    size_t samples; /* where its degree + 1 values start */
    size_t halves;  /* where its two halves are; 0 until it is halved */
    bool has_end[2];
    scaled_value ends[2];
    int depth; /* of halvings since a cell had it for an edge */
    bool kink_tried, probed;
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

void vscl_contour_start(contour *c, zero_search *search);
void vscl_contour_release(contour *c);

/* Node j of a panel at this degree. */
lnse_complex vscl_panel_node(const contour *c, const contour_panel *panel, int degree, int j);

lnse_complex vscl_panel_probe(const contour_panel *panel);

/* Brings what the panel says of g up to date. */
void vscl_panel_analyse(const contour *c, contour_panel *panel);

#endif

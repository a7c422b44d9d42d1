/* One pass of the LNSE along a given row of elements, with the error that each leaves: block
 * elimination, with Godunov's orthogonalisation of the solutions after each element. */
#ifndef VSCL_ELEMENTS_MARCH_H
#define VSCL_ELEMENTS_MARCH_H

#include "elements/element.h"

typedef struct {
    element_extent extent;
    double size;      /* of the sound at the last node, as a velocity */
    double error;     /* relative to that */
    double log_scale; /* the true fields are these times exp(log_scale) */
    lnse_complex nodal[NODAL_FIELDS][MAX_NODES];
    lnse_complex pressure[MAX_NODES]; /* Legendre coefficients */
    lnse_complex end_flux;            /* of momentum along x, at the last node */

    /* The amplitude past the element is `growth` times that before, plus `mixing` times u, T, w. */
    double growth;
    lnse_complex mixing[NORMAL], end_fluxes[SOLUTIONS];
    double impedance;        /* the typical p/v of sound here */
    double evanescence;      /* the e-folds by which sound can grow across the element */
    double quadrature;       /* the relative error in the element's integrals of the steady flow */
    double dilation[NORMAL]; /* the v that a unit u, T or w makes across the element */
} marched_element;

typedef struct {
    const wave_medium *medium;
    const element_rule *rule;
    size_t count;
    marched_element *elements;
    lnse_complex (*solutions)[SOLUTIONS]; /* element_unknowns rows an element */
    double *work;
} march;

/* Condenses the elements in turn. False if one is singular. */
bool vscl_march_forward(const march *pass, schur_complement *marching);

/* Fills in the fields and the errors, from u, T, w and the amplitude at the end. Returns the
 * amplitude of the start condition, on the scale of the first element. */
lnse_complex vscl_march_back(const march *pass, const lnse_complex end[SOLUTIONS]);

/* The fields at a distance from the element's wall, on the element's scale. */
field_values vscl_march_fields(const march *pass, const marched_element *element, double y);

#endif

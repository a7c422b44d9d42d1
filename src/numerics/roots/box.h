/* A closed rectangle of the complex plane. */
#ifndef VSCL_NUMERICS_ROOTS_BOX_H
#define VSCL_NUMERICS_ROOTS_BOX_H

#include "base/scalar.h"

typedef struct {
    double re_min, re_max, im_min, im_max;
} complex_box;

static inline bool box_holds(complex_box box, lnse_complex z)
{
    return creal(z) >= box.re_min && creal(z) <= box.re_max && cimag(z) >= box.im_min &&
           cimag(z) <= box.im_max;
}

/* The least box that also holds z. */
static inline complex_box box_with(complex_box box, lnse_complex z)
{
    return (complex_box){fmin(box.re_min, creal(z)), fmax(box.re_max, creal(z)),
                         fmin(box.im_min, cimag(z)), fmax(box.im_max, cimag(z))};
}

/* Its sides are reversed if the two do not meet. */
static inline complex_box box_overlap(complex_box a, complex_box b)
{
    return (complex_box){fmax(a.re_min, b.re_min), fmin(a.re_max, b.re_max),
                         fmax(a.im_min, b.im_min), fmin(a.im_max, b.im_max)};
}

static inline complex_box box_widened(complex_box box, double margin)
{
    return (complex_box){box.re_min - margin, box.re_max + margin, box.im_min - margin,
                         box.im_max + margin};
}

static inline complex_box box_around(lnse_complex z, double half_side)
{
    return box_widened((complex_box){creal(z), creal(z), cimag(z), cimag(z)}, half_side);
}

static inline lnse_complex box_centre(complex_box box)
{
    return CMPLX(0.5 * (box.re_min + box.re_max), 0.5 * (box.im_min + box.im_max));
}

/* Half the diagonal. */
static inline double box_radius(complex_box box)
{
    return 0.5 * hypot(box.re_max - box.re_min, box.im_max - box.im_min);
}

/* The largest modulus of a point in the box. */
static inline double box_reach(complex_box box)
{
    return hypot(fmax(-box.re_min, box.re_max), fmax(-box.im_min, box.im_max));
}

#endif

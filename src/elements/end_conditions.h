/* One pass over a span: the conditions at its two ends, and the march between them. */
#ifndef VSCL_ELEMENTS_END_CONDITIONS_H
#define VSCL_ELEMENTS_END_CONDITIONS_H

#include "elements/march.h"
#include "elements/span.h"

/* The marched fields times `factor` exp(log_scale) are the true ones. */
typedef struct {
    lnse_complex factor;
    double log_scale;
    lnse_complex pressure,
        velocity;     /* at the end, marched; in the core, the potential and its slope */
    double size;      /* of the sound there, or what earlier errors may grow to */
    double impedance; /* `pressure` is typically this times `velocity` */
    double error;     /* relative to `size` */
    double target; /* what refinement brings down: the error, and that of the scale if it matters */
} span_pass;

/* False if an element is singular. */
bool vscl_span_pass(const element_span *span, const march *pass, span_pass *outcome);

#endif

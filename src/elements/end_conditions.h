/* One pass over a span: the conditions at its two ends, and the march between them. */
#ifndef VSCL_ELEMENTS_END_CONDITIONS_H
#define VSCL_ELEMENTS_END_CONDITIONS_H

#include "duct/carry.h"
#include "elements/march.h"
#include "elements/mesh.h"

/* The relative error that an element leaves however fine it is: a rounding for each degree. */
static const double ELEMENT_ROUNDING = BASE_DEGREE * DBL_EPSILON;

/* A span starts on the wall that it leaves, or else in the core or on the axis. It ends on the wall
 * that it reaches, or else in the core. */
typedef struct {
    const layer_mesh *leaves, *reaches; /* NULL for no such wall */
    lnse_wall left, reached;
    wall_state state;     /* on the wall that it leaves */
    core_point potential; /* where it starts in the core */
    bool viscous_core;    /* that core is a cylinder's, and viscous waves live in it */
    /* From the axis: the solution's normal stress at this node of `reaches`, counted from the wall,
     * is made anchor_stress times exp(anchor_log_scale). 0 for a span that starts elsewhere. */
    size_t anchor;
    lnse_complex anchor_stress;
    double anchor_log_scale;
} element_span;

/* The marched fields times `factor` exp(log_scale) are the true ones. */
typedef struct {
    lnse_complex factor;
    double log_scale;
    lnse_complex pressure,
        velocity;      /* at the end, marched; in the core, the potential and its slope */
    double size;       /* of the sound there, or what earlier errors may grow to */
    double impedance;  /* `pressure` is typically this times `velocity` */
    double error;      /* relative to `size` */
    double scale_gain; /* that error times this is the further, relative one of the scale */
    double target; /* what refinement brings down: the error, and that of the scale if it matters */
} span_pass;

/* False if an element is singular. */
bool vscl_span_pass(const element_span *span, const march *pass, span_pass *outcome);

#endif

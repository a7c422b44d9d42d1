/* The excluded region around a line of viscous waves. Beside the line they decay too slowly to be
 * resolved, and in a shear layer they grow until rounding hides the sound. */
#ifndef VSCL_SEARCH_WEDGE_H
#define VSCL_SEARCH_WEDGE_H

#include "dispersion/root.h"
#include "numerics/roots/polygon.h"

typedef struct {
    const lnse_solver *solver;
    root_plane plane;
    wave w;
    bool confined;       /* the line is a row of modes of the duct, and not a cut */
    bool sheared;        /* it belongs to the core of a flow with shear layers */
    lnse_complex apex;   /* where it starts */
    lnse_complex end;    /* its direction far from there: i or -i */
    double lean;         /* the angle towards the sound at which it starts */
    double to_sound;     /* the real part of the way from the apex to the acoustic modes */
    double margin, rise; /* of the region, beside the apex and behind it */
} wedge;

/* `resolved` has a meaning only where the viscous waves die out before they cross the duct. They
 * fail to inside a parabola around the line; this is from its focus to its vertex, or else 0. */
double vscl_wedge_focus(const wedge *shape);

/* The direction of the side behind the apex, towards the shear waves. */
lnse_complex vscl_wedge_across(const wedge *shape);

/* A convex polygon which ends `length` from the apex. */
polygon vscl_wedge_outline(const wedge *shape, double length);

/* The largest amplification of elements/mesh.h on any wall. */
double vscl_amplification(const lnse_solver *solver, wave w);

#endif

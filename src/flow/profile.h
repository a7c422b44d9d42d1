/* The steady flow between one wall and the centreline, planned for fast evaluation. */
#ifndef VSCL_FLOW_PROFILE_H
#define VSCL_FLOW_PROFILE_H

#include "base/report.h"
#include "base/wave.h"

#include <lnse/flow.h>

/* Primes are derivatives in the wall distance y. The density is 1/t. */
typedef struct {
    double u, du;
    double t, dt;  /* T/T0, so that the paper's T is t/(gamma - 1) */
    double h, h_t; /* H, and its derivative in t at fixed position */
} profile_point;

/* U and t with their first three derivatives. */
typedef struct {
    lnse_complex u[4], t[4];
} profile_jet;

typedef struct profile_series profile_series;

/* Immutable, and shared through vscl_shared_retain. It calls no callback and cannot fail. */
typedef struct {
    double mach;      /* U on the centreline */
    double depth;     /* from the wall to the centreline, which in a cylinder is the axis */
    double thickness; /* delta of the hyperbolic profile, else a like scale; 0 for plug flow */
    double measures[LNSE_THICKNESS_99 + 1]; /* the thicknesses, by lnse_thickness */
    double u_min, u_max;
    bool slips;            /* U is not 0 on the wall */
    bool infinite_shear;   /* the panels are graded towards the wall, and the first is a line */
    bool wall_heat_flux;   /* dT/dy on the wall is over 1% of its scale; use dt for its value */
    bool linear_viscosity; /* H = t */
    bool analytic;         /* smooth across its panels, so that an element may span several */
    bool closed_form;      /* hyperbolic, with a viscosity that depends on t alone */
    double smooth_depth;   /* the panels join smoothly up to here; 0 if they may not be spanned */
    size_t panel_count;    /* on each panel the profile is close to a polynomial of low degree */
    const double *breaks;  /* panel_count + 1 distances, from 0 to depth */
    const profile_series *series;
} wall_profile;

void vscl_profile_at(const wall_profile *profile, size_t count, const double y[],
                     profile_point points[]);

static inline profile_point profile_point_at(const wall_profile *profile, double y)
{
    profile_point point;
    vscl_profile_at(profile, 1, &y, &point);
    return point;
}

/* Valid on the real axis and on the paths of indentations.h. `order` is the highest derivative
 * wanted. */
void vscl_profile_jet(const wall_profile *profile, lnse_complex y, int order, profile_jet *jet);

/* The distance beyond which U, t and H stay within `tolerance` of mach, 1 and 1; depth if none. */
double vscl_profile_edge(const wall_profile *profile, double tolerance);

/* The integral of (U/M)(intercept + slope y) from the wall to the centreline. */
double vscl_profile_flux(const wall_profile *profile, double intercept, double slope);

/* The distance between `low` and `high` at which f, or its slope, equals `level`; it must cross. */
double vscl_profile_crossing(const wall_profile *profile, bool slope, double level, double low,
                             double high);

#endif

/* The dispersion relation as a function of one complex variable, for the zero finder. */
#ifndef VSCL_DISPERSION_PLANE_H
#define VSCL_DISPERSION_PLANE_H

#include "dispersion/dispersion.h"
#include "numerics/roots/polygon.h"
#include "numerics/roots/zeros_polish.h"

/* A root this near to omega = 0 or omega = M k, relatively, is a removable singularity: it comes of
 * the way D is written. */
#define REMOVABLE_RADIUS 1e-6

/* Which of the two is unknown. */
typedef enum { PLANE_K, PLANE_OMEGA } root_plane;

static inline lnse_complex plane_unknown(root_plane plane, wave w)
{
    return plane == PLANE_K ? w.k : w.omega;
}

static inline wave plane_wave(root_plane plane, wave w, lnse_complex unknown)
{
    return plane == PLANE_K ? (wave){w.omega, unknown, w.m} : (wave){unknown, w.k, w.m};
}

typedef struct {
    wave w;
    double error; /* of the unknown, relative */
    int multiplicity;
} mode_root;

typedef struct {
    root_plane plane;
    wave w;
    dispersion d;
    double rough_tolerance;       /* of D on a contour; iterations use that of `d` */
    bool unconfirmed_contours;    /* a wrong value shows anyway, in the tail of their series */
    const polygon_list *excluded; /* regions that iterations do not go far into; may be NULL */
} plane_function;

/* It borrows the context. */
meromorphic vscl_plane_meromorphic(const plane_function *context, double tolerance);

/* A step in the unknown that passes over no more than about one acoustic mode. */
double vscl_plane_stride(root_plane plane, wave w);

/* The same, but no longer than the wave's own scale, which is far less for a slow or long wave. */
double vscl_plane_local_stride(root_plane plane, wave w);

mode_root vscl_plane_root(root_plane plane, wave w, zero_point point);

/* The absolute error of a root's unknown. */
double vscl_plane_error(root_plane plane, const mode_root *root);

/* A value of the unknown in the caller's units. */
lnse_complex vscl_plane_out(const lnse_solver *solver, root_plane plane, lnse_complex unknown);

static inline lnse_quantity plane_quantity(root_plane plane)
{
    return plane == PLANE_K ? LNSE_QUANTITY_WAVENUMBER : LNSE_QUANTITY_FREQUENCY;
}

static inline const char *plane_name(root_plane plane)
{
    return plane == PLANE_K ? "k" : "omega";
}

#endif

/* The dispersion relation as a function of one complex variable, for the zero finder. */
#ifndef LNSE_DISPERSION_PLANE_H
#define LNSE_DISPERSION_PLANE_H

#include "dispersion/root.h"
#include "numerics/roots/polygon.h"
#include "numerics/roots/zeros_polish.h"

typedef struct {
    root_plane plane;
    wave w;
    dispersion fine, rough;    /* they differ only in their tolerance */
    const polygon_list *zones; /* which iterations keep out of; may be NULL */
} plane_function;

/* It borrows the context. */
meromorphic lnse_plane_meromorphic(const plane_function *context, double tolerance);

/* A step in the unknown that passes over no more than about one acoustic mode. */
double lnse_plane_stride(root_plane plane, wave w);

mode_root lnse_plane_root(root_plane plane, wave w, zero_point point);

/* A value of the unknown in the caller's units. */
lnse_complex lnse_plane_out(const lnse_solver *solver, root_plane plane, lnse_complex unknown);

static inline lnse_quantity plane_quantity(root_plane plane)
{
    return plane == PLANE_K ? LNSE_QUANTITY_WAVENUMBER : LNSE_QUANTITY_FREQUENCY;
}

/* Such a solver is slow, and no more accurate for being asked to be. */
static inline bool has_fixed_grid(const lnse_solver *solver)
{
    return solver->model == LNSE_MODEL_LNSE &&
           solver->settings.method == LNSE_METHOD_FINITE_DIFFERENCE;
}

static inline const char *plane_name(root_plane plane)
{
    return plane == PLANE_K ? "k" : "omega";
}

#endif

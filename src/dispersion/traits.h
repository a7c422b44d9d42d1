/* Questions whose answer depends on both the model (duct/model.h) and the duct. */
#ifndef VSCL_DISPERSION_TRAITS_H
#define VSCL_DISPERSION_TRAITS_H

#include "dispersion/solver.h"

/* Whether the flow carries viscous waves, and so has convected modes and poles of its own. */
static inline bool has_viscous_waves(const lnse_solver *solver)
{
    return traits_of(solver->model).viscous_waves && solver->duct.section.viscosity > 0.0;
}

/* The thickness of a wall's boundary layer as the model sees it. */
static inline double seen_thickness(const lnse_solver *solver, int wall)
{
    const bool thick = traits_of(solver->model).shear >= SHEAR_EXPANDED;
    return thick ? solver->duct.section.profiles[wall]->thickness : 0.0;
}

/* Whether a wall that yields lies under a vortex sheet, whose short waves grow without bound. */
static inline bool has_vortex_sheet(const lnse_solver *solver)
{
    const lnse_duct *duct = &solver->duct;
    for (int wall = 0; wall < section_wall_count(&duct->section); wall++) {
        if (seen_thickness(solver, wall) == 0.0 && !vscl_liner_is_hard(&duct->liners[wall])) {
            return duct->section.mach != 0.0 && traits_of(solver->model).shear != SHEAR_NONE;
        }
    }
    return false;
}

/* Such a solver is slow, and no more accurate for being asked to be. */
static inline bool has_fixed_grid(const lnse_solver *solver)
{
    return solver->model == LNSE_MODEL_LNSE &&
           solver->settings.method == LNSE_METHOD_FINITE_DIFFERENCE;
}

#endif

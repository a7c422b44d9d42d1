#include "search/kind.h"

#include "search/excluded.h"
#include "search/guesses.h"
#include "search/wedge.h"

/* At this confinement the wave that comes back from the core is a quarter of a percent. */
static const double SURFACE_CONFINEMENT = 3.0;

/* A viscous wave that grows this much away from the wall belongs to the shear, not to the liner. */
static const double CONVECTED_AMPLIFICATION = 2.0;

double vscl_carrying_speed(const lnse_solver *solver)
{
    const duct_section *section = &solver->duct.section;
    const bool whole = traits_of(solver->model).shear == SHEAR_INTEGRATED;
    return whole ? section->mach * vscl_section_mean_velocity(section) : section->mach;
}

double vscl_confinement(const lnse_solver *solver, wave w)
{
    const duct_section *section = &solver->duct.section;
    const lnse_complex square = core_alpha_squared(section->mach, w);
    /* Well above the caustic, the imaginary part of the phase is less than that of alpha. */
    const double bound = 0.5 * fabs(cimag(square));
    if (section->geometry != LNSE_GEOMETRY_CHANNEL && creal(square) > w.m * w.m &&
        bound * bound < 0.25 * creal(square)) {
        return bound / sqrt(creal(square));
    }
    if (w.m != 0.0 && section->geometry != LNSE_GEOMETRY_CHANNEL && square == 0.0) {
        return fabs(w.m);
    }
    return fabs(cimag(vscl_transverse_phase(section, square, w.m)));
}

lnse_solver vscl_solver_with_one_liner(const lnse_solver *solver, lnse_wall wall)
{
    lnse_solver single = *solver;
    single.duct.liners[other_wall(wall)] = (lnse_liner){.units = solver->duct.units};
    return single;
}

/* The acoustic modes that stray into the wedge are further than this from omega = M k,
 * relatively. */
static const double CONVECTED_DOPPLER = 0.3;

static bool is_convected(const lnse_solver *solver, root_plane plane, wave w)
{
    const lnse_complex doppler = w.omega - solver->duct.section.mach * w.k;
    const bool slow = creal(doppler) * creal(w.omega) < 0.0;
    if (!has_viscous_waves(solver) || !(cimag(doppler) > 0.0 || slow)) {
        return false;
    }

    const bool near = fabs(creal(doppler)) < CONVECTED_DOPPLER * fabs(creal(w.omega)) ||
                      solver->duct.section.mach == 0.0;
    return (near && vscl_is_excluded(solver, plane, w)) ||
           (slow && vscl_amplification(solver, w) > CONVECTED_AMPLIFICATION);
}

/* Sound has a reduced wavenumber of at most 1. A wave well beyond that is a surface mode as soon
 * as it leans to the wall at all. */
static const double SLOW_WAVENUMBER = 1.5, SLOW_CONFINEMENT = 1.0;

lnse_kind vscl_inviscid_kind(const lnse_solver *solver, double speed, wave w)
{
    const lnse_complex reduced = reduced_wavenumber(speed, w);
    const double confinement = vscl_confinement(solver, w);
    const bool propagates = fabs(creal(reduced)) > fabs(cimag(reduced));
    /* Shear bends sound towards the wall too, but such a wave is faster than sound there. */
    const bool refracted = speed != solver->duct.section.mach && propagates &&
                           creal(reduced) * speed > 0.0 && abs_squared(w.k) < abs_squared(w.omega);
    /* At low frequency even a wave much slower than sound reaches across the duct. */
    const bool slow =
        propagates && fabs(creal(reduced)) > SLOW_WAVENUMBER && confinement > SLOW_CONFINEMENT;
    if ((confinement > SURFACE_CONFINEMENT && !refracted) || slow) {
        return LNSE_KIND_SURFACE;
    }
    return propagates ? LNSE_KIND_CUT_ON : LNSE_KIND_CUT_OFF;
}

lnse_kind vscl_kind_of(const lnse_solver *solver, root_plane plane, double speed, wave w)
{
    return is_convected(solver, plane, w) ? LNSE_KIND_CONVECTED
                                          : vscl_inviscid_kind(solver, speed, w);
}

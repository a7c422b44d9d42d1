#include "duct/section.h"

#include "base/memory.h"
#include "flow/builder.h"

/* The mean velocity depends so weakly on the Mach number that each step gains over a digit. */
static const double MAX_BULK_STEPS = 50, BULK_PRECISION = 1e-13;

/* The first step, from the bulk Mach number itself, overshoots, but not this far. */
static const double LARGEST_FIRST_MACH = 1.1;

static void release_profiles(const duct_section *section)
{
    vscl_shared_release(section->profiles[0]);
    vscl_shared_release(section->profiles[1]);
}

static lnse_status plan_profiles(const lnse_flow *flow, duct_section *section, lnse_report *report)
{
    profile_place place = {LNSE_WALL_OUTER, section_wall_count(section) == 2, section->hub,
                           section->mach};
    TRY(vscl_profile_plan(flow, place, &section->profiles[LNSE_WALL_OUTER], report));
    if (!place.two_walls) {
        section->profiles[LNSE_WALL_INNER] = section->profiles[LNSE_WALL_OUTER];
        vscl_shared_retain(section->profiles[LNSE_WALL_INNER]);
        return LNSE_OK;
    }
    place.wall = LNSE_WALL_INNER;
    const lnse_status status =
        vscl_profile_plan(flow, place, &section->profiles[LNSE_WALL_INNER], report);
    if (status < 0) {
        vscl_shared_release(section->profiles[LNSE_WALL_OUTER]);
    }
    return status;
}

double vscl_section_mean_velocity(const duct_section *section)
{
    const bool round = !geometry_is_flat(section->geometry);
    double flux = 0.0;
    for (int i = 0; i < section_wall_count(section); i++) {
        const lnse_wall wall = (lnse_wall)i;
        flux += vscl_profile_flux(section->profiles[i],
                                  round ? section_radius(section, wall, 0.0) : 1.0,
                                  round ? wall_sense(wall) : 0.0);
    }
    return round ? 2.0 * flux / (1.0 - section->hub * section->hub) : flux;
}

/* A fixed-point iteration, because the shape of the wall law depends on the centreline speed. */
static lnse_status plan_for_bulk_mach(const lnse_flow *flow, duct_section *section,
                                      lnse_report *report)
{
    for (int i = 0; i < MAX_BULK_STEPS; i++) {
        TRY(plan_profiles(flow, section, report));
        const double mach = flow->mach / vscl_section_mean_velocity(section);
        if (fabs(mach - section->mach) <= BULK_PRECISION * fabs(mach)) {
            return LNSE_OK;
        }
        release_profiles(section);
        if (!(fabs(mach) < (i == 0 ? LARGEST_FIRST_MACH : 1.0))) {
            return FAIL(report, LNSE_ERROR_ARGUMENT,
                        "bulk mach is %g, which with this profile makes the centreline Mach number "
                        "%.3g; that must be between -1 and 1",
                        flow->mach, mach);
        }
        section->mach = copysign(fmin(fabs(mach), 1.0 - 1e-12), mach);
    }
    return FAIL(report, LNSE_ERROR_CONVERGENCE,
                "no centreline Mach number was found for the bulk Mach number %g", flow->mach);
}

lnse_status vscl_section_plan(lnse_geometry geometry, double hub, const lnse_flow *flow,
                              duct_section *section, lnse_report *report)
{
    const double viscosity = flow->reynolds > 0.0 ? 1.0 / flow->reynolds : NAN;
    *section = (duct_section){.geometry = geometry,
                              .hub = hub,
                              .mach = flow->mach,
                              .gamma = flow->gamma,
                              .prandtl = flow->prandtl,
                              .beta = flow->bulk_ratio - 2.0 / 3.0,
                              .viscosity = flow->law == LNSE_VISCOSITY_NONE ? 0.0 : viscosity};
    return flow->bulk && flow->mach != 0.0 ? plan_for_bulk_mach(flow, section, report)
                                           : plan_profiles(flow, section, report);
}

/* Like requests give the very same panels and values. */
bool vscl_section_is_symmetric(const duct_section *section)
{
    const wall_profile *upper = section->profiles[LNSE_WALL_OUTER];
    const wall_profile *lower = section->profiles[LNSE_WALL_INNER];
    bool same =
        section->geometry == LNSE_GEOMETRY_CHANNEL && upper->panel_count == lower->panel_count;
    for (size_t i = 0; same && i < upper->panel_count; i++) {
        const double y = 0.5 * (upper->breaks[i] + upper->breaks[i + 1]);
        const profile_point a = profile_point_at(upper, y);
        const profile_point b = profile_point_at(lower, y);
        same =
            upper->breaks[i + 1] == lower->breaks[i + 1] && a.u == b.u && a.t == b.t && a.h == b.h;
    }
    return same;
}

#include "scattering/response.h"

#include "base/memory.h"
#include "dispersion/dispersion.h"

#include <stdlib.h>

/* What lies this many e-folds deep in evanescent sound changes G by exp(-28), or 1e-12. */
static const double FELT_DECAY = 14.0;

lnse_status vscl_hard_duct_create(const lnse_solver *solver, wave w, double tolerance,
                                  hard_duct *duct, lnse_report *report)
{
    const duct_section *section = &solver->duct.section;
    const double omega = creal(w.omega);
    *duct = (hard_duct){.w = w,
                        .walls = section_wall_count(section),
                        .symmetric = vscl_section_is_symmetric(section),
                        .low = -omega / (1.0 - section->mach),
                        .high = omega / (1.0 + section->mach),
                        .tolerance = tolerance};
    for (int wall = 0; wall < duct->walls; wall++) {
        const wall_profile *profile = section->profiles[wall];
        for (size_t i = 0; i <= profile->panel_count; i++) {
            const profile_point flow = profile_point_at(profile, profile->breaks[i]);
            if (!(fabs(flow.u) < sqrt(flow.t))) {
                return FAIL(report, LNSE_ERROR_UNSUPPORTED,
                            "the flow is supersonic beside a wall, where it is cold or fast; a "
                            "finite liner needs subsonic flow");
            }
            duct->low = fmin(duct->low, -omega / (sqrt(flow.t) - flow.u));
            duct->high = fmax(duct->high, omega / (sqrt(flow.t) + flow.u));
        }
    }
    lnse_duct hard = solver->duct;
    hard.liners[0] = hard.liners[1] = (lnse_liner){.units = hard.units};
    return vscl_solver_create_like(solver, &hard, solver->model, &duct->solver, report);
}

/* The depth that a wave evanescent across the whole section feels, or 0 for all of it. */
static double felt_depth(const hard_duct *duct, lnse_wall wall, lnse_complex k)
{
    const duct_section *section = &duct->solver->duct.section;
    const double decay = sqrt(1.0 - section->mach * section->mach) * beyond_sound(duct, k);
    return decay * section->profiles[wall]->depth > FELT_DECAY ? FELT_DECAY / decay : 0.0;
}

static lnse_status drive_wall(const hard_duct *duct, lnse_wall wall, wave w, double tolerance,
                              const shape_sampler *sampler, lnse_complex pressures[2],
                              double *error, lnse_report *report)
{
    dispersion d = vscl_dispersion(duct->solver, cabs(w.omega), cabs(w.k));
    d.tolerance = tolerance;
    d.any_scale = true;
    d.depth = felt_depth(duct, wall, w.k);
    for (size_t i = 0; i < sampler->count; i++) {
        sampler->values[i] = (field_values){{0.0}};
        sampler->log_scales[i] = -INFINITY;
    }
    wall_response r;
    TRY(vscl_dispersion_sample(&d, wall, w, &r, sampler, report));
    const lnse_complex per_velocity = 1.0 / r.state.v;
    pressures[wall] = r.state.p * per_velocity;
    pressures[other_wall(wall)] = duct->walls == 2 && d.depth == 0.0
                                      ? r.start_factor * exp(-r.log_scale) * per_velocity
                                      : 0.0;
    *error = fmax(*error, (r.p_error + cabs(pressures[wall]) * r.v_error) * cabs(per_velocity) +
                              cabs(pressures[other_wall(wall)]) * r.scale_error);
    if (!is_finite(pressures[0] + pressures[1])) {
        return FAIL(report, LNSE_ERROR_SINGULAR,
                    "the hard duct has no finite response at nondimensional k = %g%+gi", creal(w.k),
                    cimag(w.k));
    }
    vscl_sampler_finish(sampler, r.log_scale);
    for (size_t i = 0; i < sampler->count; i++) {
        sampler->values[i] = scaled_fields(sampler->values[i], per_velocity);
    }
    return LNSE_OK;
}

lnse_status vscl_wall_response(const hard_duct *duct, lnse_complex k, double tolerance,
                               radius_list at, wall_matrix *g, double *error, field_values fields[],
                               lnse_report *report)
{
    const wave w = {duct->w.omega, k, duct->w.m};
    double *radii = vscl_allocate_raw(4 * at.count + 1, sizeof *radii, report);
    REQUIRE_MEMORY(radii);
    /* Between like walls, the mirror image of one solution is the other. */
    for (size_t i = 0; i < at.count; i++) {
        radii[i] = at.radii[i];
        radii[at.count + i] = 1.0 - at.radii[i];
    }
    shape_sampler sampler = {.count = duct->symmetric ? 2 * at.count : at.count,
                             .radii = radii,
                             .values = fields,
                             .log_scales = radii + 2 * at.count,
                             .as_solved = true,
                             .core_only = at.core_only};
    *g = (wall_matrix){{{0.0}}};
    *error = 0.0;
    lnse_status status =
        drive_wall(duct, LNSE_WALL_OUTER, w, tolerance, &sampler, g->of[0], error, report);
    if (duct->symmetric) {
        g->of[1][0] = g->of[0][1];
        g->of[1][1] = g->of[0][0];
    } else if (duct->walls == 2 && status >= 0) {
        sampler.values = at.count > 0 ? fields + at.count : NULL;
        status = drive_wall(duct, LNSE_WALL_INNER, w, tolerance, &sampler, g->of[1], error, report);
    }
    free(radii);
    return status;
}

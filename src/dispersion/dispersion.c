#include "dispersion/dispersion.h"

#include "layer/resolved.h"
#include "section/fd/fd.h"
#include "section/layered.h"
#include "section/lee.h"
#include "section/spectral.h"

dispersion vscl_dispersion(const lnse_solver *solver, double omega_bound, double k_bound)
{
    const double reach = omega_bound + (1.0 + fabs(solver->duct.section.mach)) * k_bound;
    return (dispersion){.solver = solver,
                        .tolerance = solver->settings.tolerance,
                        .reach = reach,
                        .unconfirmed = solver->settings.unconfirmed};
}

/* The first zero of J_m is beyond both 2.4 and m. The anchor keeps a fifth short of it, and
 * clear of the boundary layer. */
static const double ANCHOR_FRACTION = 0.8, FIRST_ZERO = 2.4, LARGEST_ANCHOR = 0.4;

/* Inside the first zero of the Bessel function, for every wave within reach. */
static double anchor_radius(const dispersion *d, double m)
{
    const double radius = ANCHOR_FRACTION * fmax(FIRST_ZERO, fabs(m)) / d->reach;
    return radius < LARGEST_ANCHOR ? radius : LARGEST_ANCHOR;
}

static lnse_status solve(const dispersion *d, const section_problem *problem,
                         wall_response *response, const shape_sampler *sampler, lnse_report *report)
{
    const lnse_solver *solver = d->solver;
    const bool any_scale = d->any_scale && solver->model == LNSE_MODEL_LNSE &&
                           section_wall_count(problem->section) == 1;
    const wave_medium medium = {problem->section, solver->rules,      solver->settings.simd,
                                problem->w,       problem->tolerance, any_scale,
                                d->unconfirmed};
    switch (solver->model) {
    case LNSE_MODEL_LNSE:
        if (has_fixed_grid(solver)) {
            const fd_grid grid = {solver->settings.grid_points, solver->settings.grid_stretching,
                                  true};
            return vscl_fd_solve(problem, grid, response, sampler, report);
        }
        return vscl_solve_spectral(&medium, problem, response, sampler, report);
    case LNSE_MODEL_LEE:
        return vscl_solve_lee(&medium, problem, response, sampler, report);
    case LNSE_MODEL_RESOLVED:
        /* A wave that does not reach the core cannot tell that it is inviscid. */
        if (problem->depth > 0.0 &&
            problem->depth <
                vscl_profile_edge(problem->section->profiles[problem->wall], problem->tolerance)) {
            return vscl_solve_spectral(&medium, problem, response, sampler, report);
        }
        return vscl_resolved_response(&medium, problem->wall, problem->start, response, sampler,
                                      report);
    default:
        return vscl_solve_layered(solver->layers, problem, response, sampler, report);
    }
}

lnse_status vscl_dispersion_sample(const dispersion *d, lnse_wall wall, wave w,
                                   wall_response *response, const shape_sampler *sampler,
                                   lnse_report *report)
{
    const lnse_duct *duct = &d->solver->duct;
    section_problem problem = {.section = &duct->section,
                               .w = w,
                               .wall = wall,
                               .tolerance = fmax(d->tolerance, ROUNDING_OF_D),
                               .anchor = anchor_radius(d, w.m),
                               .depth = d->depth};
    if (section_wall_count(&duct->section) == 2) {
        TRY(vscl_liner_state(&duct->liners[other_wall(wall)], w, &problem.start, report));
    }
    TRY(solve(d, &problem, response, sampler, report));
    if (!is_finite(response->state.p + response->state.v) || !isfinite(response->log_scale) ||
        isnan(response->p_error + response->v_error + response->scale_error)) {
        return FAIL(
            report, LNSE_ERROR_SINGULAR,
            "the `%s` model has no finite value at nondimensional omega = %g%+gi, k = %g%+gi",
            lnse_model_name(d->solver->model), creal(w.omega), cimag(w.omega), creal(w.k),
            cimag(w.k));
    }
    return LNSE_OK;
}

lnse_status vscl_dispersion_response(const dispersion *d, lnse_wall wall, wave w,
                                     wall_response *response, lnse_report *report)
{
    static const shape_sampler no_shape = {0};
    return vscl_dispersion_sample(d, wall, w, response, &no_shape, report);
}

lnse_status vscl_dispersion_on(const dispersion *d, lnse_wall wall, wave w, wall_balance *balance,
                               lnse_report *report)
{
    wall_state liner;
    wall_response r;
    TRY(vscl_liner_state(&d->solver->duct.liners[wall], w, &liner, report));
    TRY(vscl_dispersion_response(d, wall, w, &r, report));
    const lnse_complex value = liner.v * r.state.p - liner.p * r.state.v;
    const double error = abs_sum(liner.v) * r.p_error + abs_sum(liner.p) * r.v_error;
    balance->by_impedance = -liner.v * r.state.v;
    balance->size =
        (abs_sum(r.state.p) + abs_sum(r.state.v)) * (abs_sum(liner.p) + abs_sum(liner.v));
    /* The other wall's error scales D, so it counts for little near a mode of this wall. */
    const double largest = abs_sum(value) + fmin(error, balance->size);
    balance->d = (scaled_value){value, r.log_scale, error + r.scale_error * largest};
    return LNSE_OK;
}

lnse_status vscl_dispersion_at(const dispersion *d, wave w, scaled_value *value,
                               lnse_report *report)
{
    wall_balance balance;
    TRY(vscl_dispersion_on(d, LNSE_WALL_OUTER, w, &balance, report));
    *value = balance.d;
    return LNSE_OK;
}

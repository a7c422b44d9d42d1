/* The response, its scale, its error and the fields, from solutions on the grid. */
#include "section/fd/fd.h"

#include "base/memory.h"
#include "section/fd/system.h"

/* Below the first the grid is all but even. The second resolves layers of 4e-11 of the depth, near
 * which the radius itself runs out of digits. */
static const double LEAST_STRETCHING = 1.0, MOST_STRETCHING = 12.0;

/* The core begins where the flow is uniform to this, and the viscous waves are as small: exp(-20).
 */
static const double CORE_DEFICIT = 1e-9, STOKES_LENGTHS = 20.0;

/* Rounding over thousands of points, which two grids may happen to share. */
static const double LEAST_ERROR = 1e-13;

typedef struct {
    const section_problem *problem;
    fd_map map;
    lnse_complex *values;
} fd_solution;

static double stokes_length(const duct_section *section, lnse_complex omega)
{
    return sqrt(2.0 * section->viscosity / cabs(omega));
}

/* The grid is even within about depth exp(-2 S) of a wall, and geometric beyond. */
static double automatic_stretching(const section_problem *problem)
{
    const duct_section *section = problem->section;
    double thinnest = stokes_length(section, problem->w.omega) / sqrt(fmax(1.0, section->prandtl));
    for (int i = 0; i < section_wall_count(section); i++) {
        const wall_profile *profile = section->profiles[i];
        thinnest = profile->thickness > 0.0 ? fmin(thinnest, profile->thickness) : thinnest;
    }
    return fmin(fmax(0.5 * log(section->profiles[0]->depth / thinnest), LEAST_STRETCHING),
                MOST_STRETCHING);
}

static lnse_complex sample(const fd_solution *solution, const fd_stencil *stencil,
                           fd_unknown unknown, int derivative)
{
    const size_t unknowns = fd_unknown_count(solution->problem->w);
    lnse_complex sum = 0.0;
    for (size_t j = 0; j < STENCIL && unknown < unknowns; j++) {
        sum += stencil->weights[derivative][j] *
               solution->values[(stencil->first + j) * unknowns + unknown];
    }
    return sum;
}

static wall_state state_on(const fd_solution *solution, lnse_wall wall)
{
    const size_t index = wall == LNSE_WALL_OUTER ? solution->map.count - 1 : 0;
    const lnse_complex *values = &solution->values[index * fd_unknown_count(solution->problem->w)];
    return (wall_state){values[FD_P], -wall_sense(wall) * values[FD_V]};
}

/* The factor that takes the pair (a, b) nearest to the pair (to_a, to_b). */
static lnse_complex projection(lnse_complex a, lnse_complex b, lnse_complex to_a, lnse_complex to_b)
{
    const double size = hypot(cabs(a), cabs(b));
    return (conj(a / size) * to_a + conj(b / size) * to_b) / size;
}

/* Matches the regular solution as near the wall as the core allows, since the pressure can be lost
 * in rounding further in. */
static lnse_complex match_core(const fd_solution *solution, double *log_scale)
{
    const section_problem *problem = solution->problem;
    const duct_section *section = problem->section;
    const wave w = problem->w;
    const double core = 1.0 - vscl_profile_edge(section->profiles[LNSE_WALL_OUTER], CORE_DEFICIT) -
                        STOKES_LENGTHS * stokes_length(section, w.omega);
    const double radius = fmax(core, problem->anchor);
    const lnse_complex alpha_squared =
        vscl_sound_wave(section, w, section->viscosity).alpha_squared;
    const core_state regular = vscl_core_regular(alpha_squared, w.m, radius);
    const fd_stencil stencil = vscl_fd_interpolation(&solution->map, radius);
    const double length =
        core > problem->anchor ? 1.0 / (1.0 + sqrt(cabs(alpha_squared)) + fabs(w.m) / radius) : 0.0;
    *log_scale = regular.log_scale;
    return projection(sample(solution, &stencil, FD_P, 0),
                      length * sample(solution, &stencil, FD_P, 1), regular.p,
                      length * regular.dp_dr);
}

/* The phase that the solution is to be given, with its size in `log_scale`. */
static lnse_complex normalisation(const fd_solution *solution, double *log_scale)
{
    const section_problem *problem = solution->problem;
    lnse_complex factor = 1.0;
    *log_scale = 0.0;
    if (section_wall_count(problem->section) == 1) {
        factor = match_core(solution, log_scale);
    } else {
        const wall_state other = state_on(solution, other_wall(problem->wall));
        factor = projection(other.p, other.v, problem->start.p, problem->start.v);
    }
    /* A solution that has underflowed there still has its impedance and its shape. */
    if (!is_finite(factor) || factor == 0.0 || !isfinite(*log_scale)) {
        *log_scale = 0.0;
        return 1.0;
    }
    *log_scale += log(cabs(factor));
    return factor / cabs(factor);
}

static void fill_shape(const fd_solution *solution, lnse_complex factor, double log_scale,
                       const shape_sampler *shape)
{
    const duct_section *section = solution->problem->section;
    for (size_t i = 0; i < shape->count; i++) {
        const fd_stencil stencil = vscl_fd_interpolation(&solution->map, shape->radii[i]);
        double y = 0.0;
        const lnse_wall wall = section_nearer_wall(section, shape->radii[i], &y);
        const profile_point base = profile_point_at(section->profiles[wall], y);
        const lnse_complex p = sample(solution, &stencil, FD_P, 0);
        const lnse_complex t = sample(solution, &stencil, FD_T, 0);
        shape->log_scales[i] = log_scale;
        const field_values fields = {
            {p, sample(solution, &stencil, FD_U, 0), sample(solution, &stencil, FD_V, 0),
             sample(solution, &stencil, FD_W, 0), t, density_of(section, base.t, p, t)}};
        shape->values[i] = scaled_fields(fields, factor);
    }
}

/* Half the change from a grid of half the points. That overstates an error of sixth order, but
 * holds too where rounding or a rough profile sets it. A common factor is no error. */
static void estimate_error(wall_state coarse, wall_response *response)
{
    const wall_state fine = response->state;
    const bool by_pressure = abs_sum(fine.p) > abs_sum(fine.v);
    const lnse_complex factor = by_pressure ? fine.p / coarse.p : fine.v / coarse.v;
    const double rounding = LEAST_ERROR * (cabs(fine.p) + cabs(fine.v));
    response->p_error = 0.5 * cabs(fine.p - factor * coarse.p) + rounding;
    response->v_error = 0.5 * cabs(fine.v - factor * coarse.v) + rounding;
}

static lnse_status respond(fd_solution *solution, fd_grid grid, wall_response *response,
                           const shape_sampler *shape, lnse_report *report)
{
    const section_problem *problem = solution->problem;
    const double stretching =
        grid.stretching > 0.0 ? grid.stretching : automatic_stretching(problem);
    wall_state coarse = {1.0, 1.0};
    if (grid.estimate) {
        solution->map = vscl_fd_map(problem->section, grid.points / 2, stretching);
        TRY(vscl_fd_system_solve(problem, &solution->map, solution->values, report));
        coarse = state_on(solution, problem->wall);
    }
    solution->map = vscl_fd_map(problem->section, grid.points, stretching);
    TRY(vscl_fd_system_solve(problem, &solution->map, solution->values, report));
    const wall_state state = state_on(solution, problem->wall);
    const double size = fmax(abs_sum(state.p), abs_sum(state.v));
    double log_scale = 0.0;
    const lnse_complex factor = normalisation(solution, &log_scale) / size;
    *response = (wall_response){.state = {factor * state.p, factor * state.v},
                                .log_scale = log_scale + log(size),
                                .start_factor = 1.0};
    if (grid.estimate) {
        estimate_error(coarse, response);
    }
    if (shape != NULL) {
        fill_shape(solution, factor, response->log_scale, shape);
    }
    return LNSE_OK;
}

lnse_status vscl_fd_solve(const section_problem *problem, fd_grid grid, wall_response *response,
                          const shape_sampler *shape, lnse_report *report)
{
    if (!(problem->section->viscosity > 0.0)) {
        return FAIL(report, LNSE_ERROR_UNSUPPORTED,
                    "the finite-difference scheme needs a viscous gas and a Reynolds number");
    }
    fd_solution solution = {
        .problem = problem,
        .values = vscl_allocate_raw(grid.points * FD_UNKNOWNS, sizeof(lnse_complex), report)};
    REQUIRE_MEMORY(solution.values);
    const lnse_status status = respond(&solution, grid, response, shape, report);
    free(solution.values);
    return status;
}

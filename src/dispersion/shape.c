/* The fields across the duct for a given wave. */
#include "base/check.h"
#include "base/memory.h"
#include "dispersion/dispersion.h"

/* Radii added to the caller's, to find the field's largest value. The first is the outer wall. */
enum { PROBES = 48 };

typedef struct {
    const lnse_solver *solver;
    wave w;
    lnse_wall wall; /* the one marched towards */
    size_t count;   /* with the probes, which come last */
    double *radii, *log_scales;
    field_values *fine, *coarse;
} shape_job;

static void place_radii(const shape_job *job, const double radii[])
{
    const lnse_duct *duct = &job->solver->duct;
    const double length = duct->units.scale[LNSE_QUANTITY_LENGTH];
    const double hub = duct->section.hub;
    const size_t given = job->count - PROBES;
    for (size_t i = 0; i < given; i++) {
        /* Converting units may put a wall a rounding error outside the duct. */
        job->radii[i] = fmin(fmax(radii[i] / length, hub), 1.0);
    }
    double *probes = job->radii + given;
    for (size_t i = 0; i < PROBES / 3; i++, probes += 3) {
        const double near_wall = (1.0 - hub) * ldexp(0.27, -(int)i);
        probes[0] = 1.0 - (1.0 - hub) * (double)i * 3.0 / PROBES;
        probes[1] = 1.0 - near_wall;
        probes[2] = hub + near_wall;
    }
}

/* The inner wall is chosen only if the wave is plainly a mode from there, and far less plainly
 * one from the outer wall; a wave that is no mode keeps the documented direction. */
static const double MODE_RESIDUAL = 1e-5, CLEAR_ADVANTAGE = 0.01;

/* A mode that clings to the inner wall is lost in a march away from it, so march towards it. */
static lnse_status choose_direction(shape_job *job, lnse_report *report)
{
    if (section_wall_count(&job->solver->duct.section) == 1) {
        return LNSE_OK;
    }
    const dispersion d = vscl_dispersion(job->solver, cabs(job->w.omega), cabs(job->w.k));
    wall_balance outer;
    wall_balance inner;
    TRY(vscl_dispersion_on(&d, LNSE_WALL_OUTER, job->w, &outer, report));
    TRY(vscl_dispersion_on(&d, LNSE_WALL_INNER, job->w, &inner, report));
    if (abs_sum(inner.d.value) < MODE_RESIDUAL * inner.size &&
        (abs_sum(inner.d.value) + inner.d.error) / inner.size <
            CLEAR_ADVANTAGE * (abs_sum(outer.d.value) + outer.d.error) / outer.size) {
        job->wall = LNSE_WALL_INNER;
    }
    return LNSE_OK;
}

static lnse_status sample(const shape_job *job, const dispersion *d, field_values values[],
                          lnse_report *report)
{
    const shape_sampler sampler = {
        .count = job->count, .radii = job->radii, .values = values, .log_scales = job->log_scales};
    const size_t wall = job->count - PROBES;
    wall_response response;
    TRY(vscl_dispersion_sample(d, job->wall, job->w, &response, &sampler, report));
    vscl_sampler_finish(&sampler, job->log_scales[wall]);
    const lnse_complex p = values[wall].of[LNSE_FIELD_PRESSURE];
    const lnse_complex v = values[wall].of[LNSE_FIELD_RADIAL_VELOCITY];
    const bool released = cabs(p) < 1e-7 * cabs(v);
    const double unit =
        job->solver->duct.units.scale[released ? LNSE_QUANTITY_VELOCITY : LNSE_QUANTITY_PRESSURE];
    for (size_t i = 0; i < job->count; i++) {
        values[i] = scaled_fields(values[i], 1.0 / (unit * (released ? v : p)));
    }
    return LNSE_OK;
}

/* Solves twice, the second time less finely, so that the difference shows the error. */
static lnse_status sample_twice(const shape_job *job, lnse_report *report)
{
    lnse_solver coarser = *job->solver;
    coarser.settings.grid_points = coarser.settings.grid_points * 7 / 8;
    dispersion d = vscl_dispersion(job->solver, cabs(job->w.omega), cabs(job->w.k));
    d.tolerance *= 1e-4;
    TRY(sample(job, &d, job->fine, report));
    d.solver = &coarser;
    d.tolerance = fmax(100.0 * d.tolerance, TIGHTEST_D);
    return sample(job, &d, job->coarse, report);
}

static lnse_status deliver(const shape_job *job, lnse_field field, lnse_complex values[],
                           double *error, lnse_report *report)
{
    static const lnse_quantity quantities[FIELD_COUNT] = {
        LNSE_QUANTITY_PRESSURE, LNSE_QUANTITY_VELOCITY,    LNSE_QUANTITY_VELOCITY,
        LNSE_QUANTITY_VELOCITY, LNSE_QUANTITY_TEMPERATURE, LNSE_QUANTITY_DENSITY};
    const lnse_units *units = &job->solver->duct.units;
    const size_t given = job->count - PROBES;
    double largest = 0.0;
    double worst = 0.0;
    for (size_t i = 0; i < job->count; i++) {
        const lnse_complex value = job->fine[i].of[field];
        if (is_finite(value - job->coarse[i].of[field])) {
            /* A plane wave has no radial velocity, beside which any error would be large. */
            largest =
                fmax(largest, cabs(value) + 1e-5 * cabs(job->fine[i].of[LNSE_FIELD_PRESSURE]));
            worst = fmax(worst, cabs(value - job->coarse[i].of[field]));
        } else if (i < given) {
            return FAIL(report, LNSE_ERROR_SINGULAR,
                        "the field has no finite value at radii[%zu] = %g: it lies on a critical "
                        "layer or at infinite shear, or dwarfs the pressure on the outer wall",
                        i, job->radii[i] * units->scale[LNSE_QUANTITY_LENGTH]);
        }
    }
    for (size_t i = 0; i < given; i++) {
        values[i] = units_out(units, quantities[field], job->fine[i].of[field]);
    }
    const double estimate = (worst > 0.0 ? worst / largest : 0.0) + 64.0 * DBL_EPSILON;
    GIVE(error, estimate);
    vscl_solver_check_validity(job->solver, job->w, report);
    return vscl_check_accuracy("the shape", estimate, job->solver->settings.tolerance, report);
}

static lnse_status solve(shape_job *job, lnse_field field, lnse_complex values[], double *error,
                         lnse_report *report)
{
    TRY(choose_direction(job, report));
    TRY(sample_twice(job, report));
    return deliver(job, field, values, error, report);
}

lnse_status lnse_solver_shape(const lnse_solver *solver, lnse_complex omega, lnse_complex k,
                              double m, lnse_field field, size_t count, const double radii[],
                              lnse_complex values[], double *error, lnse_report *report)
{
    REQUIRE(solver);
    if (count > 0) {
        REQUIRE(values);
    }
    TRY(vscl_check_range("field", field, 0, FIELD_COUNT - 1, report));
    if (count > 1000000) {
        return FAIL(report, LNSE_ERROR_LIMIT, "count is %zu; the limit is a million radii", count);
    }
    TRY(vscl_duct_check_radii(&solver->duct, count, radii, report));
    shape_job job = {.solver = solver, .wall = LNSE_WALL_OUTER, .count = count + PROBES};
    TRY(vscl_duct_wave(&solver->duct, omega, k, m, &job.w, report));
    job.fine = vscl_allocate(job.count, 2 * (sizeof *job.fine + sizeof(double)), report);
    REQUIRE_MEMORY(job.fine);
    job.coarse = job.fine + job.count;
    job.radii = (double *)(job.coarse + job.count);
    job.log_scales = job.radii + job.count;
    place_radii(&job, radii);
    const lnse_status status = solve(&job, field, values, error, report);
    free(job.fine);
    return status;
}

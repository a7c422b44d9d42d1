#include "scattering/probe.h"

#include "base/memory.h"
#include "duct/medium.h"
#include "scattering/residues.h"

#include <stdlib.h>
#include <string.h>

/* Fields inside an element are good to the square root of the tolerance of its ends. */
static const double FIELD_TOLERANCE = 1e-4;

typedef struct {
    const lnse_plan *plan;
    radius_list at;
    const pressure_probes *probes;
    lnse_complex *remainders; /* for each sample, each wall and each radius */
} probe_job;

static lnse_status probe_mode(size_t index, void *context, lnse_report *report)
{
    const probe_job *job = context;
    field_values *fields = vscl_allocate(job->at.count, sizeof *fields, report);
    REQUIRE_MEMORY(fields);
    const lnse_status status =
        vscl_mode_fields(&job->plan->duct, &job->plan->modes.of[index], job->at, fields, report);
    for (size_t i = 0; i < job->at.count; i++) {
        job->probes->modes[index * job->at.count + i] = fields[i].of[LNSE_FIELD_PRESSURE];
    }
    free(fields);
    return status;
}

static lnse_status probe_sample(size_t index, void *context, lnse_report *report)
{
    const probe_job *job = context;
    const hard_modes *modes = &job->plan->modes;
    const path_sample *sample = &job->plan->model.samples[index];
    const size_t count = job->at.count;
    if (!isfinite(sample->error)) {
        return LNSE_OK;
    }
    field_values *fields = vscl_allocate(2 * count, sizeof *fields, report);
    REQUIRE_MEMORY(fields);
    wall_matrix g;
    double error = 0.0;
    const lnse_status status =
        vscl_wall_response(&job->plan->duct, sample->k, FIELD_TOLERANCE * sample->tolerance,
                           job->at, &g, &error, fields, report);
    lnse_complex *remainders = job->remainders + 2 * index * count;
    for (size_t n = 0; n < 2 * count; n++) {
        remainders[n] = fields[n].of[LNSE_FIELD_PRESSURE];
    }
    for (size_t j = 0; j < 2 * modes->orders; j++) {
        const lnse_complex cauchy = 1.0 / (sample->k - modes->of[j].k);
        for (size_t n = 0; n < 2 * count; n++) {
            remainders[n] -=
                modes->of[j].input[n / count] * cauchy * job->probes->modes[j * count + n % count];
        }
    }
    free(fields);
    return status;
}

/* The response at one radius to one wall, under one fit. */
static lnse_status fit_probe(size_t index, void *context, lnse_report *report)
{
    const probe_job *job = context;
    const lnse_plan *plan = job->plan;
    const size_t count = job->at.count;
    const fit_level level = index < 2 * count ? FIT_FINE : FIT_ROUGH;
    const size_t column = index % (2 * count);
    const lnse_wall wall = column < count ? LNSE_WALL_OUTER : LNSE_WALL_INNER;
    const double depth =
        wall_distance(&plan->duct.solver->duct.section, wall, job->at.radii[column % count]);
    lnse_complex *residues =
        job->probes->residues[level] + column * (plan->model.fits[level].aaa.pole_count + 1);
    return (int)wall < plan->duct.walls
               ? vscl_fit_at_depth(&plan->duct, &plan->model, level, depth,
                                   job->remainders + column, 2 * count, residues, report)
               : LNSE_OK;
}

static lnse_status fit_inside(const lnse_plan *plan, radius_list at, const pressure_probes *probes,
                              lnse_report *report)
{
    const wall_model *model = &plan->model;
    const int threads = plan->duct.solver->settings.threads;
    probe_job job = {plan, at, probes, NULL};
    job.remainders =
        vscl_allocate(2 * model->sample_count, at.count * sizeof(lnse_complex), report);
    REQUIRE_MEMORY(job.remainders);
    lnse_status status =
        vscl_parallel_for(2 * plan->modes.orders, threads, probe_mode, &job, report);
    if (status >= 0) {
        status = vscl_parallel_for(model->sample_count, threads, probe_sample, &job, report);
    }
    if (status >= 0) {
        status =
            vscl_parallel_for((size_t)2 * FIT_COUNT * at.count, threads, fit_probe, &job, report);
    }
    free(job.remainders);
    return status;
}

/* The wall on which a radius lies, or LNSE_WALL_BOTH for neither. */
static lnse_wall wall_at(const lnse_plan *plan, double radius)
{
    double distance = 0.0;
    const lnse_wall wall = section_nearer_wall(&plan->duct.solver->duct.section, radius, &distance);
    /* Converting units may leave a rounding error. */
    return distance < 1e-12 ? wall : LNSE_WALL_BOTH;
}

static void copy_wall(const lnse_plan *plan, lnse_wall wall, size_t i,
                      const pressure_probes *probes)
{
    for (size_t j = 0; j < 2 * plan->modes.orders; j++) {
        probes->modes[j * probes->count + i] = plan->modes.of[j].output[wall];
    }
    for (size_t n = 0; n < (size_t)2 * FIT_COUNT; n++) {
        const wall_fit *fit = &plan->model.fits[n / 2];
        const size_t terms = fit->aaa.pole_count + 1;
        memcpy(probes->residues[n / 2] + (n % 2 * probes->count + i) * terms,
               fit->residues[n % 2][wall], terms * sizeof(lnse_complex));
    }
}

lnse_status vscl_place_probes(const lnse_plan *plan, size_t count, const double radii[],
                              pressure_probes *probes, lnse_report *report)
{
    const radius_list at = {count, radii, true};
    const size_t modes = 2 * plan->modes.orders;
    const size_t terms = (size_t)2 * (AAA_MAX_POLES + 1);
    probes->count = at.count;
    probes->modes =
        vscl_allocate(modes + FIT_COUNT * terms, at.count * sizeof(lnse_complex), report);
    REQUIRE_MEMORY(probes->modes);
    probes->residues[FIT_FINE] = probes->modes + modes * at.count;
    probes->residues[FIT_ROUGH] = probes->residues[FIT_FINE] + terms * at.count;
    bool inside = false;
    for (size_t i = 0; i < at.count; i++) {
        inside = inside || wall_at(plan, at.radii[i]) == LNSE_WALL_BOTH;
    }
    if (inside) {
        TRY(fit_inside(plan, at, probes, report));
    }
    for (size_t i = 0; i < at.count; i++) {
        if (wall_at(plan, at.radii[i]) != LNSE_WALL_BOTH) {
            copy_wall(plan, wall_at(plan, at.radii[i]), i, probes);
        }
    }
    return LNSE_OK;
}

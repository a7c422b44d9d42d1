/* Z_eff at many wavenumbers. */
#include "base/check.h"
#include "base/memory.h"
#include "base/parallel.h"
#include "layer/impedance.h"
#include "layer/validity.h"

/* The waves of a closed form that a thread takes at once, to outweigh the cost of taking them. */
enum { CHEAP_BLOCK = 4 * BATCH_SIZE };

typedef struct {
    const lnse_layer *layer;
    wave w;
    wall_state state;
    size_t count, block;
    const lnse_complex *ks;
    lnse_complex *effectives;
    double *errors; /* may be NULL */
} array_job;

static void store(const array_job *job, size_t i, lnse_complex effective, double error)
{
    job->effectives[i] = effective;
    if (job->errors != NULL) {
        job->errors[i] = error;
    }
}

/* The first singular wave keeps the message. */
static lnse_status evaluate_next(const array_job *job, size_t i, lnse_status so_far,
                                 lnse_report *report)
{
    wave w = job->w;
    w.k = units_in(&job->layer->duct.units, LNSE_QUANTITY_WAVENUMBER, job->ks[i]);
    double error = INFINITY;
    lnse_complex effective = 0.0;
    const lnse_status status =
        vscl_layer_ratio(job->layer, w, EFFECTIVE_IMPEDANCE, job->state, &effective, &error,
                         so_far == LNSE_INCOMPLETE ? NULL : report);
    store(job, i, effective, error);
    return worse_status(so_far,
                        status < 0 && status != LNSE_ERROR_MEMORY ? LNSE_INCOMPLETE : status);
}

static lnse_status evaluate_batch(const array_job *job, size_t from, size_t count,
                                  lnse_status status, lnse_report *report)
{
    const lnse_layer *layer = job->layer;
    const lnse_units *units = &layer->duct.units;
    const lnse_complex in = units_in(units, LNSE_QUANTITY_WAVENUMBER, CMPLX(1.0, 1.0));
    const lnse_complex out = units_out(units, LNSE_QUANTITY_IMPEDANCE, CMPLX(1.0, 1.0));
    wave_batch batch;
    batch.count = count;
    for (size_t i = 0; i < BATCH_SIZE; i++) {
        batch.k[0][i] = i < count ? creal(in) * creal(job->ks[from + i]) : 0.0;
        batch.k[1][i] = i < count ? cimag(in) * cimag(job->ks[from + i]) : 0.0;
    }
    layer->method->batch(layer, job->w, job->state, &batch);
    for (size_t i = 0; i < count; i++) {
        if (batch.error[i] <= layer->tolerance) {
            store(job, from + i,
                  CMPLX(creal(out) * batch.effective[0][i], cimag(out) * batch.effective[1][i]),
                  batch.error[i]);
        } else {
            status = evaluate_next(job, from + i, status, report);
        }
    }
    return status;
}

static lnse_status evaluate_block(size_t index, void *context, lnse_report *report)
{
    const array_job *job = context;
    const size_t from = index * job->block;
    const size_t to = job->count - from < job->block ? job->count : from + job->block;
    const bool batched = job->layer->method->batch != NULL;
    lnse_status status = LNSE_OK;
    for (size_t i = from; i < to && status >= 0; i += batched ? BATCH_SIZE : 1) {
        const size_t count = to - i < BATCH_SIZE ? to - i : BATCH_SIZE;
        status = batched ? evaluate_batch(job, i, count, status, report)
                         : evaluate_next(job, i, status, report);
    }
    return status;
}

static lnse_status run(array_job *job, lnse_report *report)
{
    const size_t blocks = (job->count + job->block - 1) / job->block;
    return vscl_parallel_for(blocks, job->layer->threads, evaluate_block, job, report);
}

/* A model that allocates can fail half way, so its results wait in a buffer. */
static lnse_status run_buffered(array_job job, lnse_report *report)
{
    const array_job caller = job;
    job.effectives = vscl_allocate_raw(job.count, sizeof(lnse_complex) + sizeof(double), report);
    REQUIRE_MEMORY(job.effectives);
    job.errors = (double *)(job.effectives + job.count);
    const lnse_status status = run(&job, report);
    for (size_t i = 0; i < job.count && status >= 0; i++) {
        store(&caller, i, job.effectives[i], job.errors[i]);
    }
    free(job.effectives);
    return status;
}

/* The first k that is not finite, or else the largest: the one that the checks must see. */
static lnse_complex worst_wavenumber(size_t count, const lnse_complex ks[])
{
    size_t worst = 0;
    double largest = 0.0;
    for (size_t i = 0; i < count && !isnan(largest); i++) {
        const double size = abs_squared(ks[i]);
        if (!(size <= largest)) {
            worst = i;
            largest = size;
        }
    }
    return count > 0 ? ks[worst] : 0.0;
}

lnse_status lnse_layer_effective_impedances(const lnse_layer *layer, lnse_complex omega,
                                            size_t count, const lnse_complex ks[], double m,
                                            lnse_complex impedance, lnse_complex effectives[],
                                            double errors[], lnse_report *report)
{
    REQUIRE(layer);
    TRY(vscl_check_count(count, report));
    if (count > 0) {
        REQUIRE(ks);
        REQUIRE(effectives);
    }
    const bool allocates = layer->method->allocates;
    array_job job = {
        .layer = layer, .count = count, .block = allocates ? 1 : CHEAP_BLOCK, .ks = ks};
    job.effectives = effectives;
    job.errors = errors;
    TRY(vscl_duct_wave(&layer->duct, omega, worst_wavenumber(count, ks), m, &job.w, report));
    TRY(vscl_layer_state_in(layer, "impedance", impedance, &job.state, report));
    if (count == 0) {
        return LNSE_OK;
    }
    vscl_layer_check_many(layer, job.w, count, ks, report);
    return allocates ? run_buffered(job, report) : run(&job, report);
}

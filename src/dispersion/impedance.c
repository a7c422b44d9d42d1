/* The wall impedance at which a given wave is a mode. */
#include "base/check.h"
#include "base/memory.h"
#include "base/parallel.h"
#include "dispersion/dispersion.h"

enum { ATTEMPTS = 3, BATCH = 256 };

typedef struct {
    lnse_complex value;
    double error;
} estimate;

static estimate quotient(const wall_response *r)
{
    const double p = cabs(r->state.p);
    const double v = cabs(r->state.v);
    if (p == 0.0 || v == 0.0) {
        /* Z is 0 or infinite, and its error, or that of 1/Z, is absolute. */
        return v == 0.0 ? (estimate){INFINITY, r->v_error / p} : (estimate){0.0, r->p_error / v};
    }
    /* Where the scale is in doubt, a mode of the other wall is near, and with it a pole of Z. */
    return (estimate){r->state.p / r->state.v, r->p_error / p + r->v_error / v + r->scale_error};
}

/* The errors of p and v add in Z, so D gets a quarter of the tolerance. A retry aims well below
 * what it missed by, and at least ten times lower, so that it is seldom needed twice. */
static const double FIRST_SHARE = 0.25, RETRY_SHARE = 0.1, LEAST_TIGHTENING = 0.1;

/* Near a hard or pressure-release wall Z loses digits, which a finer solution can win back. */
static lnse_status impedance_at(const lnse_solver *solver, lnse_wall wall, wave w, estimate *result,
                                lnse_report *report)
{
    const double tolerance = solver->settings.tolerance;

    dispersion d = vscl_dispersion(solver, cabs(w.omega), cabs(w.k));
    d.tolerance = FIRST_SHARE * tolerance;
    d.any_scale = true;
    estimate best = {0.0, NAN};
    for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
        wall_response response;
        const lnse_status status = vscl_dispersion_response(&d, wall, w, &response, report);
        if (status == LNSE_ERROR_LIMIT && attempt > 0) {
            break;
        }
        TRY(status);
        const estimate z = quotient(&response);
        const bool improving = !(z.error > 0.5 * best.error);
        best = z.error > best.error ? best : z;
        if (!(best.error > tolerance) || !improving || has_fixed_grid(solver) ||
            d.tolerance <= ROUNDING_OF_D || best.error >= 1.0) {
            break;
        }
        d.tolerance *= fmin(RETRY_SHARE * tolerance / best.error, LEAST_TIGHTENING);
    }
    if (isnan(best.error)) {
        return FAIL(
            report, LNSE_ERROR_SINGULAR,
            "the pressure and the velocity on the wall both vanish, so it has no impedance");
    }
    vscl_solver_check_validity(solver, w, report);
    result->value = isinf(creal(best.value))
                        ? INFINITY
                        : units_out(&solver->duct.units, LNSE_QUANTITY_IMPEDANCE, best.value);
    result->error = best.error;
    return vscl_check_accuracy("the impedance", best.error, tolerance, report);
}

lnse_status lnse_solver_impedance(const lnse_solver *solver, lnse_wall wall, lnse_complex omega,
                                  lnse_complex k, double m, lnse_complex *impedance, double *error,
                                  lnse_report *report)
{
    REQUIRE(solver);
    REQUIRE(impedance);
    TRY(vscl_duct_check_wall(&solver->duct, wall, report));
    wave w;
    TRY(vscl_duct_wave(&solver->duct, omega, k, m, &w, report));
    estimate z;
    const lnse_status status = impedance_at(solver, wall, w, &z, report);
    TRY(status);
    *impedance = z.value;
    GIVE(error, z.error);
    return status;
}

typedef struct {
    const lnse_solver *solver;
    lnse_wall wall;
    lnse_complex omega;
    double m;
    const lnse_complex *ks;
    estimate *results;
} impedance_batch;

static lnse_status impedance_task(size_t index, void *context, lnse_report *report)
{
    const impedance_batch *batch = context;
    wave w;
    TRY(vscl_duct_wave(&batch->solver->duct, batch->omega, batch->ks[index], batch->m, &w, report));
    const lnse_status status =
        impedance_at(batch->solver, batch->wall, w, &batch->results[index], report);
    if (status == LNSE_ERROR_SINGULAR || status == LNSE_ERROR_LIMIT) {
        batch->results[index] = (estimate){0.0, INFINITY};
        return LNSE_INCOMPLETE;
    }
    return status;
}

/* In batches, so that progress is told between them on the caller's thread. */
static lnse_status run_batches(impedance_batch batch, size_t count, lnse_report *report)
{
    const lnse_solver *solver = batch.solver;
    const size_t threads = (size_t)solver->settings.threads;
    const size_t size = threads * (solver->settings.method == LNSE_METHOD_SPECTRAL ? BATCH : 1);
    lnse_status status = LNSE_OK;
    for (size_t done = 0; done < count; done += size, batch.ks += size, batch.results += size) {
        SCRATCH_REPORT(words);
        TRY(vscl_solver_progress(solver, (double)done / (double)count, report));
        const lnse_status next = vscl_parallel_for(count - done < size ? count - done : size,
                                                   (int)threads, impedance_task, &batch, &words);
        if (worse_status(status, next) == status) {
            words.message[0] = '\0';
        }
        vscl_report_merge(report, &words);
        status = worse_status(status, next);
        TRY(status);
    }
    return worse_status(status, vscl_solver_progress(solver, 1.0, report));
}

lnse_status lnse_solver_impedances(const lnse_solver *solver, lnse_wall wall, lnse_complex omega,
                                   size_t count, const lnse_complex ks[], double m,
                                   lnse_complex impedances[], double errors[], lnse_report *report)
{
    REQUIRE(solver);
    TRY(vscl_duct_check_wall(&solver->duct, wall, report));
    TRY(vscl_check_count(count, report));
    if (count == 0) {
        return LNSE_OK;
    }
    REQUIRE(ks);
    REQUIRE(impedances);
    estimate *results = vscl_allocate_raw(count, sizeof *results, report);
    REQUIRE_MEMORY(results);
    const lnse_status status =
        run_batches((impedance_batch){solver, wall, omega, m, ks, results}, count, report);
    for (size_t i = 0; i < count && status >= 0; i++) {
        impedances[i] = results[i].value;
        if (errors != NULL) {
            errors[i] = results[i].error;
        }
    }
    free(results);
    return status;
}

#include "eduction/misfit.h"

#include "base/check.h"
#include "base/memory.h"
#include "numerics/linalg/lapack.h"
#include "scattering/segments.h"

#include <string.h>

/* A mixture of incoming waves that the microphones see this much more weakly than another is below
 * the accuracy of any plan, and is left out. */
static const double UNSEEN = 1e-9;

/* Where the excitation of pressure `first` ends. */
static size_t excitation_end(const lnse_measurement *measurement, size_t first)
{
    size_t end = first;
    while (end < measurement->pressure_count &&
           measurement->pressures[end].excitation == measurement->pressures[first].excitation) {
        end++;
    }
    return end;
}

static lnse_status place_sample(fit_problem *problem, lnse_report *report)
{
    const lnse_measurement *measurement = problem->measurement;
    liner_segment sample = {.length = measurement->length};
    if (measurement->wall != LNSE_WALL_BOTH) {
        TRY(vscl_duct_check_wall(&problem->plan->duct.solver->duct, measurement->wall, report));
        sample.liners[other_wall(measurement->wall)] = measurement->other;
    }
    return vscl_segments_on_plan(&(lnse_segments){1, &sample}, problem->plan, &problem->segment,
                                 report);
}

/* Scales some values to their share of a norm of 1, and gives the divisor, which is 0 for zeros. */
static double normalise(size_t count, size_t total, lnse_complex values[])
{
    double size = 0.0;
    for (size_t i = 0; i < count; i++) {
        size = hypot(size, cabs(values[i]));
    }
    const double scale = size * sqrt((double)total / (double)count);
    for (size_t i = 0; i < count && scale > 0.0; i++) {
        values[i] /= scale;
    }
    return scale;
}

static lnse_status take_pressures(const fit_problem *problem, lnse_report *report)
{
    const lnse_measurement *measurement = problem->measurement;
    for (size_t first = 0, end = 0; first < measurement->pressure_count; first = end) {
        end = excitation_end(measurement, first);
        REFUSE_IF(end - first <= problem->waves,
                  "%zu microphones cannot determine the impedance and the %zu waves that may come "
                  "in, %zu at each end; an excitation needs at least %zu",
                  end - first, problem->waves, problem->waves / 2, problem->waves + 1);
        for (size_t i = first; i < end; i++) {
            problem->values[i] =
                units_conjugate(plan_units(problem->plan), measurement->pressures[i].pressure);
        }
        problem->scales[measurement->pressures[first].excitation] =
            normalise(end - first, problem->count, problem->values + first);
    }
    return LNSE_OK;
}

static lnse_status take_entries(const fit_problem *problem, lnse_report *report)
{
    const lnse_measurement *measurement = problem->measurement;
    const hard_mode *modes = problem->plan->modes.of;
    const lnse_units *units = plan_units(problem->plan);
    const double unit = units->scale[LNSE_QUANTITY_LENGTH];
    /* The x of each plane, from the liner's end on its side. */
    const double offsets[] = {measurement->planes[0] / unit,
                              measurement->planes[1] / unit - problem->segment.length};
    REFUSE_IF(fmax(fabs(offsets[0]), fabs(offsets[1])) > LONGEST_ROW,
              "a reference plane is more than %g radii or heights from the liner", LONGEST_ROW);
    lnse_complex *values = problem->values + measurement->pressure_count;
    for (size_t i = 0; i < measurement->entry_count; i++) {
        values[i] = units_conjugate(units, measurement->entries[i].value);
    }
    const double scale = normalise(measurement->entry_count, problem->count, values);
    REFUSE_IF(!(scale > 0.0), "every entry of the scattering matrix is 0");
    for (size_t i = 0; i < measurement->entry_count; i++) {
        const size_t in = measurement->entries[i].in;
        const size_t out = measurement->entries[i].out;
        if (in >= problem->waves || out >= problem->waves) {
            return FAIL(report, LNSE_ERROR_CUT_OFF,
                        "the matrix has an entry of order %zu, but the last that is cut on is %zu",
                        (in > out ? in : out) / 2, problem->waves / 2 - 1);
        }
        const lnse_complex phase =
            modes[in].k * offsets[in % 2] - modes[out].k * offsets[1 - out % 2];
        problem->factors[i] =
            amplitude_ratio(problem->plan, measurement->entries[i].normalisation, in, out) *
            cexp(times_i(phase)) / scale;
    }
    return LNSE_OK;
}

lnse_status vscl_fit_problem(const lnse_plan *plan, const lnse_measurement *measurement,
                             lnse_instability instability, fit_problem *problem,
                             lnse_report *report)
{
    const size_t points = measurement->pressure_count;
    const size_t count = points + measurement->entry_count;
    const size_t waves = 2 * plan->modes.cut_on;
    *problem = (fit_problem){.plan = plan,
                             .measurement = measurement,
                             .instability = instability,
                             .level = FIT_FINE,
                             .count = count,
                             .waves = waves};
    REFUSE_IF(count == 0, "the measurement has no pressures and no entries; add some");
    if (waves == 0) {
        return FAIL(report, LNSE_ERROR_CUT_OFF, "no mode is cut on, so no sound meets the liner");
    }
    TRY(place_sample(problem, report));
    const size_t responses = points * 2 * plan->orders;
    problem->values = vscl_allocate(2 * count + responses + (4 * points + waves + 1) * waves,
                                    sizeof(lnse_complex), report);
    REQUIRE_MEMORY(problem->values);
    problem->factors = problem->values + count;
    problem->responses = problem->factors + count;
    problem->basis = problem->responses + responses;
    problem->amplitudes = problem->basis + points * waves;
    problem->work = problem->amplitudes + points * waves;
    problem->scales = vscl_allocate(measurement->excitation_count + 1, sizeof(double), report);
    REQUIRE_MEMORY(problem->scales);
    TRY(take_pressures(problem, report));
    TRY(measurement->entry_count > 0 ? take_entries(problem, report) : LNSE_OK);
    return vscl_place_microphones(plan, problem->segment.length, points, measurement->pressures,
                                  &problem->microphones, report);
}

void vscl_fit_problem_release(const fit_problem *problem)
{
    vscl_microphones_release(&problem->microphones);
    free(problem->values);
    free(problem->scales);
}

lined_segment vscl_sample_segment(const fit_problem *problem, lnse_complex reflection)
{
    const lnse_wall wall = problem->measurement->wall;
    lined_segment segment = problem->segment;
    for (int i = 0; i < problem->plan->duct.walls; i++) {
        if (wall == LNSE_WALL_BOTH || (int)wall == i) {
            segment.walls[i] = (wall_state){1.0 + reflection, 1.0 - reflection};
        }
    }
    return segment;
}

/* Takes from the misfit of one excitation all that its incoming waves can explain. */
static lnse_status project(const fit_problem *problem, size_t first, size_t rows,
                           lnse_complex misfit[], lnse_report *report)
{
    const size_t waves = problem->waves;
    const size_t columns = 2 * problem->plan->orders;
    lnse_complex *design = problem->work;
    lnse_complex *u = design + rows * waves;
    lnse_complex *vh = u + rows * waves;
    double *sizes = (double *)(vh + waves * waves);
    lnse_complex *amplitudes =
        problem->amplitudes + problem->measurement->pressures[first].excitation * waves;
    for (size_t i = 0; i < rows * waves; i++) {
        design[i] = problem->responses[(first + i % rows) * columns + i / rows];
    }
    TRY(vscl_svd(rows, waves, design, sizes, u, vh, report));
    memset(amplitudes, 0, waves * sizeof *amplitudes);
    memset(problem->basis + first * waves, 0, rows * waves * sizeof *u);
    for (size_t j = 0; j < waves && sizes[j] > UNSEEN * sizes[0]; j++) {
        const lnse_complex share = inner_product(rows, u + j * rows, misfit);
        for (size_t i = 0; i < rows; i++) {
            misfit[i] -= share * u[j * rows + i];
            problem->basis[(first + i) * waves + j] = u[j * rows + i];
        }
        for (size_t c = 0; c < waves; c++) {
            amplitudes[c] += conj(vh[c * waves + j]) * share / sizes[j];
        }
    }
    return LNSE_OK;
}

static lnse_status compare(const fit_problem *problem, const lnse_scattering *scattering,
                           lnse_complex misfit[], lnse_report *report)
{
    const lnse_measurement *measurement = problem->measurement;
    memcpy(misfit, problem->values, problem->count * sizeof *misfit);
    TRY(vscl_microphone_responses(&problem->microphones, scattering, problem->level,
                                  problem->responses, report));
    for (size_t first = 0, end = 0; first < measurement->pressure_count; first = end) {
        end = excitation_end(measurement, first);
        TRY(project(problem, first, end - first, misfit + first, report));
    }
    for (size_t i = 0; i < measurement->entry_count; i++) {
        const measured_entry *entry = &measurement->entries[i];
        misfit[measurement->pressure_count + i] -=
            problem->factors[i] * scattered(scattering, problem->level, entry->in, entry->out);
    }
    return isfinite(norm_of(problem->count, misfit))
               ? LNSE_OK
               : FAIL(report, LNSE_ERROR_SINGULAR, "the fitted values are not finite");
}

lnse_status vscl_misfit(const fit_problem *problem, lnse_complex reflection, lnse_complex misfit[],
                        lnse_report *report)
{
    const lined_segment segment = vscl_sample_segment(problem, reflection);
    lnse_scattering *scattering = NULL;
    SCRATCH_REPORT(trial);
    lnse_status status =
        vscl_scatter_pieces(problem->plan, 1, &segment, problem->instability, &scattering, &trial);
    if (status >= 0) {
        status = compare(problem, scattering, misfit, &trial);
    }
    lnse_scattering_destroy(scattering);
    return status < 0 ? FAIL(report, status, "%s", trial.message) : LNSE_OK;
}

#include "scattering/field.h"

#include "base/check.h"
#include "base/memory.h"
#include "numerics/linalg/lapack.h"
#include "scattering/source.h"

#include <stdlib.h>
#include <string.h>

enum { MOST_RADII = 1000, MOST_POINTS = 1000000 };

/* One probe's pressure for a unit of each state, then of each wall's velocity, and then of each
 * wave of each segment. */
static void find_outputs(const lnse_scattering *s, fit_level level, const pressure_probes *probes,
                         size_t probe, lnse_complex outputs[])
{
    const lined_row *row = &s->rows[level];
    const size_t n = row->space.count;
    const size_t terms = s->plan->model.fits[level].aaa.pole_count + 1;
    const lnse_complex *residues[] = {probes->residues[level] + probe * terms,
                                      probes->residues[level] + (probes->count + probe) * terms};
    for (size_t j = 0; j < n; j++) {
        const duct_state *state = &row->space.states[j];
        outputs[j] = state->is_mode
                         ? probes->modes[state->index * probes->count + probe]
                         : residues[state->wall][state->index] / state->input[state->wall];
    }
    outputs[n] = residues[0][terms - 1];
    outputs[n + 1] = residues[1][terms - 1];
    for (size_t i = 0; i < row->count; i++) {
        const matrix_view sums = {outputs + n + 2 + i * n, 1};
        vscl_multiply_add(1, n, n, 1.0, (matrix_view){outputs, 1},
                          (matrix_view){row->waves[i].vectors, n}, sums);
        vscl_multiply_add(1, 2, n, 1.0, (matrix_view){outputs + n, 1},
                          (matrix_view){row->waves[i].velocities, 2}, sums);
    }
}

/* In the hard duct, at x from the nearer end: the states that left by it, and the modes that come.
 */
static void sum_outside(const lnse_scattering *s, fit_level level, const lnse_complex outputs[],
                        double x, lnse_complex terms[], lnse_complex pressures[])
{
    const state_space *space = &s->rows[level].space;
    const row_response *response = &s->responses[level];
    const size_t first = x < 0.0 ? space->downstream : 0;
    const size_t count = x < 0.0 ? space->count - first : space->downstream;
    for (size_t j = 0; j < count; j++) {
        terms[j] = outputs[first + j] * cexp(-times_i(space->states[first + j].pole) * x);
    }
    vscl_multiply_add(1, count, response->columns, 1.0, (matrix_view){terms, 1},
                      (matrix_view){response->leaving + first, space->count},
                      (matrix_view){pressures, 1});
    for (size_t c = x < 0.0 ? 0 : 1; c < 2 * s->plan->modes.cut_on; c += 2) {
        const size_t j = state_of_mode(space, c);
        pressures[c] += outputs[j] * cexp(-times_i(space->states[j].pole) * x);
    }
}

static void sum_waves(const lnse_scattering *s, fit_level level, const lnse_complex outputs[],
                      double x, lnse_complex terms[], lnse_complex pressures[])
{
    const lined_row *row = &s->rows[level];
    const size_t n = row->space.count;
    const size_t columns = s->responses[level].columns;
    size_t i = 0;
    for (; i < row->count && x > row->segments[i].length; i++) {
        x -= row->segments[i].length;
    }
    if (x < 0.0 || i == row->count) {
        sum_outside(s, level, outputs, x, terms, pressures);
        return;
    }
    for (size_t l = 0; l < n; l++) {
        terms[l] =
            outputs[n + 2 + i * n + l] * wave_at(row->waves[i].k[l], row->segments[i].length, x);
    }
    vscl_multiply_add(1, n, columns, 1.0, (matrix_view){terms, 1},
                      (matrix_view){s->responses[level].amplitudes + i * n * columns, n},
                      (matrix_view){pressures, 1});
}

lnse_status vscl_pressures_at(const lnse_scattering *scattering, fit_level level,
                              const pressure_probes *probes, size_t probe, size_t count,
                              const double xs[], lnse_complex pressures[], lnse_report *report)
{
    const lined_row *row = &scattering->rows[level];
    const size_t n = row->space.count;
    const size_t columns = scattering->responses[level].columns;
    lnse_complex *terms = vscl_allocate((row->count + 2) * n + 2, sizeof *terms, report);
    REQUIRE_MEMORY(terms);
    find_outputs(scattering, level, probes, probe, terms + n);
    memset(pressures, 0, count * columns * sizeof *pressures);
    for (size_t i = 0; i < count; i++) {
        sum_waves(scattering, level, terms + n, xs[i], terms, pressures + i * columns);
    }
    free(terms);
    return LNSE_OK;
}

typedef struct {
    double radius, x; /* nondimensional */
    size_t index;     /* the caller's */
    lnse_complex pressure;
    double error;
} field_point;

/* From the pressures that each mode gives under each fit. */
static void add_orders(const lnse_scattering *s, const incident_sound *sound,
                       const lnse_complex fine[], const lnse_complex rough[], field_point *point)
{
    double squares = 0.0;
    double error_squares = 0.0;
    for (size_t first = 0; first < s->plan->modes.cut_on;
         first = group_end(sound, s->plan, first)) {
        double error = 0.0;
        point->pressure = 0.0;
        for (size_t order = first; order < group_end(sound, s->plan, first); order++) {
            const size_t c = mode_index(sound->direction, order);
            /* Far back towards its source, a silent mode that is damped may have overflowed. */
            if (sound->amplitudes[order] == 0.0) {
                continue;
            }
            point->pressure += sound->amplitudes[order] * fine[c];
            const double drift = fabs(point->x) * s->plan->modes.of[c].error;
            /* The error of the modes stands in where the fits agree by chance. */
            error += modulus(sound->amplitudes[order]) *
                     (modulus(fine[c] - rough[c]) + drift * modulus(fine[c]) +
                      fmax(s->errors[c][0], s->errors[c][1]));
        }
        squares += abs_squared(point->pressure);
        error_squares += error * error;
    }
    point->pressure = sound->coherent ? point->pressure : sqrt(squares);
    point->error = sqrt(error_squares);
}

/* Points that share a probe, in batches that bound the memory. */
static lnse_status evaluate_run(const lnse_scattering *s, const incident_sound *sound,
                                const pressure_probes *probes, size_t probe, size_t count,
                                field_point points[], lnse_report *report)
{
    enum { BATCH = 256 };
    const size_t columns = s->responses[FIT_FINE].columns;
    lnse_complex *values = vscl_allocate_raw(columns * FIT_COUNT * BATCH, sizeof *values, report);
    lnse_status status = values == NULL ? LNSE_ERROR_MEMORY : LNSE_OK;
    for (size_t done = 0; done < count && status >= 0; done += BATCH) {
        const size_t size = count - done < BATCH ? count - done : BATCH;
        double xs[BATCH];
        for (size_t i = 0; i < size; i++) {
            xs[i] = points[done + i].x;
        }
        for (fit_level level = 0; level < FIT_COUNT && status >= 0; level++) {
            status = vscl_pressures_at(s, level, probes, probe, size, xs,
                                       values + level * size * columns, report);
        }
        for (size_t i = 0; i < size && status >= 0; i++) {
            add_orders(s, sound, values + i * columns, values + (size + i) * columns,
                       &points[done + i]);
        }
    }
    free(values);
    return status;
}

static lnse_status evaluate(const lnse_scattering *s, const incident_sound *sound, size_t count,
                            field_point points[], lnse_report *report)
{
    double radii[MOST_RADII];
    size_t starts[MOST_RADII + 1];
    size_t distinct = 0;
    qsort(points, count, sizeof *points, by_leading_double);
    for (size_t i = 0; i < count; i++) {
        if (i > 0 && points[i].radius == points[i - 1].radius) {
            continue;
        }
        if (distinct == MOST_RADII) {
            return FAIL(report, LNSE_ERROR_LIMIT, "the points lie on more than %d different radii",
                        MOST_RADII);
        }
        radii[distinct] = points[i].radius;
        starts[distinct++] = i;
    }
    starts[distinct] = count;
    pressure_probes probes;
    lnse_status status = vscl_place_probes(s->plan, distinct, radii, &probes, report);
    for (size_t i = 0; i < distinct && status >= 0; i++) {
        status = evaluate_run(s, sound, &probes, i, starts[i + 1] - starts[i], points + starts[i],
                              report);
    }
    free(probes.modes);
    return status;
}

static lnse_status check_points(const lnse_scattering *s, size_t count, const double xs[],
                                const double radii[], lnse_report *report)
{
    const double unit = plan_units(s->plan)->scale[LNSE_QUANTITY_LENGTH];
    if (count > MOST_POINTS) {
        return FAIL(report, LNSE_ERROR_LIMIT, "count is %zu; the limit is %d points", count,
                    MOST_POINTS);
    }
    TRY(vscl_duct_check_radii(&s->plan->duct.solver->duct, count, radii, report));
    for (size_t i = 0; i < count; i++) {
        TRY(vscl_check_range("x", xs[i], -LONGEST_ROW * unit, (s->length + LONGEST_ROW) * unit,
                             report));
    }
    return LNSE_OK;
}

lnse_status lnse_scattering_field(const lnse_scattering *scattering, const lnse_source *source,
                                  size_t count, const double xs[], const double radii[],
                                  lnse_complex pressures[], double errors[], lnse_report *report)
{
    REQUIRE(scattering);
    if (count == 0) {
        return LNSE_OK;
    }
    REQUIRE(xs);
    REQUIRE(pressures);
    TRY(check_points(scattering, count, xs, radii, report));
    const lnse_duct *duct = &scattering->plan->duct.solver->duct;
    const double unit = duct->units.scale[LNSE_QUANTITY_LENGTH];
    incident_sound sound;
    TRY(vscl_source_on_plan(source, scattering->plan, &sound, report));
    field_point *points = vscl_allocate(count, sizeof *points, report);
    for (size_t i = 0; i < count && points != NULL; i++) {
        const double radius = fmin(fmax(radii[i] / unit, duct->section.hub), 1.0);
        points[i] = (field_point){.radius = radius, .x = xs[i] / unit, .index = i};
    }
    const lnse_status status =
        points == NULL ? LNSE_ERROR_MEMORY : evaluate(scattering, &sound, count, points, report);
    for (size_t i = 0; i < count && status >= 0; i++) {
        pressures[points[i].index] =
            units_out(&duct->units, LNSE_QUANTITY_PRESSURE, points[i].pressure);
        if (errors != NULL) {
            errors[points[i].index] = duct->units.scale[LNSE_QUANTITY_PRESSURE] * points[i].error;
        }
    }
    free(points);
    free(sound.amplitudes);
    return status;
}

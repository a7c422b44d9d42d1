#include "scattering/matching.h"

#include "base/memory.h"
#include "numerics/linalg/lapack.h"

#include <stdlib.h>
#include <string.h>

/* Of the n states, d travel downstream and u upstream. At an end, those that travel upstream are
 * `reflection` times (1, the downstream ones): its first columns are for the jumps, and then one
 * for each downstream state. A segment's amplitudes are likewise its `solution` times (1, the
 * downstream states at its start). */
typedef struct {
    const lined_row *row;
    const state_jump *jumps;
    size_t n, d, u, columns, width;
    matrix_view reflection;  /* u x width */
    matrix_view matrix;      /* n x n */
    matrix_view ends;        /* n x n: each wave's states at one end */
    lnse_complex *solutions; /* n x width for each segment */
} sweep;

static matrix_view shifted(matrix_view view, size_t row, size_t column)
{
    return (matrix_view){view.first + column * view.stride + row, view.stride};
}

static void clear(matrix_view view, size_t rows, size_t columns)
{
    for (size_t j = 0; j < columns; j++) {
        memset(view.first + j * view.stride, 0, rows * sizeof *view.first);
    }
}

static void copy(matrix_view to, matrix_view from, size_t rows, size_t columns)
{
    for (size_t j = 0; j < columns; j++) {
        memcpy(to.first + j * to.stride, from.first + j * from.stride, rows * sizeof *to.first);
    }
}

static void evaluate_ends(const sweep *s, size_t segment, bool at_start)
{
    const segment_waves *waves = &s->row->waves[segment];
    const double length = s->row->segments[segment].length;
    for (size_t l = 0; l < s->n; l++) {
        lnse_complex factor = wave_at(waves->k[l], length, at_start ? 0.0 : length);
        factor = abs_sum(factor) < FAINTEST_WAVE ? 0.0 : factor;
        for (size_t j = 0; j < s->n; j++) {
            s->ends.first[l * s->n + j] = factor * waves->vectors[l * s->n + j];
        }
    }
}

/* Carries the reflection leftwards across the jumps at one end. */
static void cross_jumps(const sweep *s, size_t end)
{
    for (size_t c = 0; c < s->columns; c++) {
        const state_jump *jump = &s->jumps[c];
        lnse_complex *column = shifted(s->reflection, 0, c).first;
        for (size_t i = 0; i < s->u && jump->end == end; i++) {
            column[i] -= jump->sign * jump->states[s->d + i];
        }
        for (size_t j = 0; j < s->d && jump->end == end; j++) {
            const lnse_complex *reflected = shifted(s->reflection, 0, s->columns + j).first;
            for (size_t i = 0; i < s->u && jump->states[j] != 0.0; i++) {
                column[i] += jump->sign * jump->states[j] * reflected[i];
            }
        }
    }
}

static void add_downstream_jumps(const sweep *s, size_t end, matrix_view states)
{
    for (size_t c = 0; c < s->columns; c++) {
        for (size_t j = 0; j < s->d && s->jumps[c].end == end; j++) {
            states.first[c * states.stride + j] += s->jumps[c].sign * s->jumps[c].states[j];
        }
    }
}

static matrix_view solution_of(const sweep *s, size_t segment)
{
    return (matrix_view){s->solutions + segment * s->n * s->width, s->n};
}

/* Solves a segment, and carries the reflection from its end to its start. What enters the first is
 * known, so that needs no column for each state. */
static lnse_status cross_segment(const sweep *s, size_t segment, lnse_report *report)
{
    const matrix_view solution = solution_of(s, segment);
    const size_t sides = segment == 0 ? s->columns : s->width;
    const matrix_view lower = shifted(s->matrix, s->d, 0);
    evaluate_ends(s, segment, false);
    copy(lower, shifted(s->ends, s->d, 0), s->u, s->n);
    if (segment + 1 < s->row->count) {
        vscl_multiply_add(s->u, s->d, s->n, -1.0, shifted(s->reflection, 0, s->columns), s->ends,
                          lower);
    }
    evaluate_ends(s, segment, true);
    copy(s->matrix, s->ends, s->d, s->n);
    copy(shifted(solution, s->d, 0), s->reflection, s->u, s->columns);
    if (segment == 0) {
        add_downstream_jumps(s, 0, solution);
    }
    for (size_t j = 0; s->columns + j < sides; j++) {
        *shifted(solution, j, s->columns + j).first = 1.0;
    }
    TRY(vscl_linear_solve(s->n, sides, s->matrix.first, solution.first, report));
    clear(s->reflection, s->u, s->width);
    vscl_multiply_add(s->u, s->n, sides, 1.0, shifted(s->ends, s->d, 0), solution, s->reflection);
    return LNSE_OK;
}

static lnse_status run(const sweep *s, const row_response *response, lnse_report *report)
{
    const size_t count = s->row->count;
    const matrix_view leaving = {response->leaving, s->n};
    for (size_t segment = count; segment-- > 0;) {
        cross_jumps(s, segment + 1);
        TRY(cross_segment(s, segment, report));
    }
    cross_jumps(s, 0);
    copy(shifted(leaving, s->d, 0), s->reflection, s->u, s->columns);
    for (size_t segment = 0; segment < count; segment++) {
        const matrix_view solution = solution_of(s, segment);
        const matrix_view amplitudes = {response->amplitudes + segment * s->n * s->columns, s->n};
        copy(amplitudes, solution, s->n, s->columns);
        if (segment > 0) {
            vscl_multiply_add(s->n, s->d, s->columns, 1.0, shifted(solution, 0, s->columns),
                              leaving, amplitudes);
        }
        evaluate_ends(s, segment, false);
        clear(leaving, s->d, s->columns);
        vscl_multiply_add(s->d, s->n, s->columns, 1.0, s->ends, amplitudes, leaving);
        add_downstream_jumps(s, segment + 1, leaving);
    }
    return LNSE_OK;
}

lnse_status vscl_match(const lined_row *row, size_t columns, const state_jump jumps[],
                       row_response *response, lnse_report *report)
{
    const size_t n = row->space.count;
    const size_t d = row->space.downstream;
    sweep s = {row, jumps, n, d, n - d, columns, .width = columns + d};
    const size_t column_size = n * sizeof(lnse_complex);
    response->columns = columns;
    response->leaving = vscl_allocate((row->count + 1) * columns, column_size, report);
    lnse_complex *work = vscl_allocate(2 * n + (row->count + 1) * s.width, column_size, report);
    lnse_status status = LNSE_ERROR_MEMORY;
    if (response->leaving != NULL && work != NULL) {
        response->amplitudes = response->leaving + n * columns;
        s.matrix = (matrix_view){work, n};
        s.ends = shifted(s.matrix, 0, n);
        s.reflection = shifted(s.ends, 0, n);
        s.solutions = shifted(s.reflection, 0, s.width).first;
        status = run(&s, response, report);
    }
    free(work);
    return status;
}

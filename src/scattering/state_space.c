#include "scattering/state_space.h"

#include "base/memory.h"
#include "numerics/linalg/lapack.h"
#include "numerics/roots/secular.h"

#include <stdlib.h>

static void add_states(const lnse_plan *plan, const wall_fit *fit, bool downstream,
                       state_space *space)
{
    for (size_t i = downstream ? 0 : 1; i < 2 * plan->modes.orders; i += 2) {
        const hard_mode *mode = &plan->modes.of[i];
        space->states[space->count++] = (duct_state){.pole = mode->k,
                                                     .input = {mode->input[0], mode->input[1]},
                                                     .output = {mode->output[0], mode->output[1]},
                                                     .is_mode = true,
                                                     .index = i};
    }
    for (size_t j = 0; j < fit->aaa.pole_count; j++) {
        const lnse_complex pole = fit->aaa.poles[j];
        /* This shares a residue between input and output, so that all states are of like size. */
        const double size = sqrt(1.0 + cabs(pole));
        for (lnse_wall wall = LNSE_WALL_OUTER; wall <= LNSE_WALL_INNER; wall++) {
            if (space->lined[wall] &&
                vscl_below_path(&plan->duct, &plan->modes, pole) == downstream) {
                duct_state *state = &space->states[space->count++];
                *state = (duct_state){
                    .pole = pole,
                    .output = {fit->residues[wall][0][j] / size, fit->residues[wall][1][j] / size},
                    .index = j,
                    .wall = wall};
                state->input[wall] = size;
            }
        }
    }
}

lnse_status vscl_state_space(const lnse_plan *plan, fit_level level, const bool lined[2],
                             state_space *space, lnse_report *report)
{
    const wall_fit *fit = &plan->model.fits[level];
    *space = (state_space){.lined = {lined[0], lined[1]}};
    space->states = vscl_allocate(2 * (plan->modes.orders + fit->aaa.pole_count),
                                  sizeof *space->states, report);
    REQUIRE_MEMORY(space->states);
    add_states(plan, fit, true, space);
    space->downstream = space->count;
    add_states(plan, fit, false, space);
    for (int n = 0; n < 4; n++) {
        space->direct.of[n / 2][n % 2] = fit->residues[n / 2][n % 2][fit->aaa.pole_count];
    }
    return LNSE_OK;
}

wall_matrix vscl_loop_admittance(const state_space *space, const wall_state walls[2])
{
    const wall_matrix *d = &space->direct;
    const lnse_complex own[] = {walls[0].p - walls[0].v * d->of[0][0],
                                walls[1].p - walls[1].v * d->of[1][1]};
    const lnse_complex both = walls[0].v * walls[1].v;
    const lnse_complex determinant = own[0] * own[1] - both * d->of[0][1] * d->of[1][0];
    return (wall_matrix){{{walls[0].v * own[1] / determinant, both * d->of[0][1] / determinant},
                          {both * d->of[1][0] / determinant, walls[1].v * own[0] / determinant}}};
}

/* With one lined wall the eigenvalues solve a secular equation, and the vectors are a Cauchy
 * matrix. */
static lnse_status solve_one_wall(const state_space *space, lnse_wall wall, lnse_complex admittance,
                                  const segment_waves *waves, lnse_report *report)
{
    const size_t n = space->count;
    const duct_state *states = space->states;
    lnse_complex *poles = waves->velocities;
    lnse_complex *residues = poles + n;
    for (size_t j = 0; j < n; j++) {
        poles[j] = states[j].pole;
        residues[j] = admittance * states[j].input[wall] * states[j].output[wall];
    }
    TRY(vscl_secular_roots(n, poles, residues, waves->k, report));
    for (size_t l = 0; l < n; l++) {
        const lnse_complex offset = waves->k[l];
        const lnse_complex velocity = offset != 0.0 ? offset / states[l].input[wall] : 0.0;
        lnse_complex *vector = waves->vectors + l * n;
        double largest = 1.0;
        for (size_t j = 0; j < n; j++) {
            const lnse_complex gap = (states[l].pole - states[j].pole) + offset;
            vector[j] =
                j == l ? 1.0 : states[j].input[wall] * velocity * conj(gap) / abs_squared(gap);
            largest = abs_sum(vector[j]) > largest ? abs_sum(vector[j]) : largest;
        }
        for (size_t j = 0; j < n; j++) {
            vector[j] *= 1.0 / largest;
        }
        waves->k[l] += states[l].pole;
        waves->velocities[2 * l + wall] = velocity / largest;
        waves->velocities[2 * l + other_wall(wall)] = 0.0;
    }
    return LNSE_OK;
}

typedef struct {
    double key;
    size_t state;
} ranked_state;

static void fill_matrix(const state_space *space, wall_matrix y, const ranked_state ranks[],
                        lnse_complex matrix[], lnse_complex velocities[])
{
    const size_t n = space->count;
    for (size_t j = 0; j < n; j++) {
        const duct_state *state = &space->states[ranks[j].state];
        lnse_complex *v = velocities + 2 * ranks[j].state;
        v[0] = state->output[0] * y.of[0][0] + state->output[1] * y.of[1][0];
        v[1] = state->output[0] * y.of[0][1] + state->output[1] * y.of[1][1];
        for (size_t i = 0; i < n; i++) {
            const lnse_complex *input = space->states[ranks[i].state].input;
            matrix[j * n + i] = input[0] * v[0] + input[1] * v[1] + (i == j ? state->pole : 0.0);
        }
    }
}

/* The poles span many decades. The QR algorithm keeps the digits of the small eigenvalues only if
 * the large entries come first. */
static lnse_status solve_dense(const state_space *space, wall_matrix y, const segment_waves *waves,
                               lnse_report *report)
{
    const size_t n = space->count;
    lnse_complex *matrix =
        vscl_allocate(n, (2 * n + 2) * sizeof *matrix + sizeof(ranked_state), report);
    REQUIRE_MEMORY(matrix);
    lnse_complex *vectors = matrix + n * n;
    lnse_complex *velocities = vectors + n * n; /* for a unit of each state */
    ranked_state *ranks = (ranked_state *)(velocities + 2 * n);
    for (size_t j = 0; j < n; j++) {
        ranks[j] = (ranked_state){-cabs(space->states[j].pole), j};
        waves->velocities[2 * j] = waves->velocities[2 * j + 1] = 0.0;
    }
    qsort(ranks, n, sizeof *ranks, by_leading_double);
    fill_matrix(space, y, ranks, matrix, velocities);
    const lnse_status status = vscl_eigenvalues(n, matrix, waves->k, vectors, report);
    for (size_t i = 0; i < n * n; i++) {
        waves->vectors[i - i % n + ranks[i % n].state] = vectors[i];
    }
    vscl_multiply_add(2, n, n, 1.0, (matrix_view){velocities, 2}, (matrix_view){waves->vectors, n},
                      (matrix_view){waves->velocities, 2});
    free(matrix);
    return status;
}

lnse_status vscl_segment_waves(const state_space *space, const lined_segment *segment,
                               segment_waves *waves, lnse_report *report)
{
    const size_t n = space->count;
    waves->k = vscl_allocate(n + 3, n * sizeof *waves->k, report);
    REQUIRE_MEMORY(waves->k);
    waves->velocities = waves->k + n;
    waves->vectors = waves->velocities + 2 * n;
    if (segment->walls[0].v == 0.0 && segment->walls[1].v == 0.0) {
        for (size_t j = 0; j < n; j++) {
            waves->k[j] = space->states[j].pole;
            waves->vectors[j * n + j] = 1.0;
        }
        return LNSE_OK;
    }
    const wall_matrix y = vscl_loop_admittance(space, segment->walls);
    if (space->lined[0] != space->lined[1]) {
        const lnse_wall wall = space->lined[0] ? LNSE_WALL_OUTER : LNSE_WALL_INNER;
        const lnse_status status = solve_one_wall(space, wall, y.of[wall][wall], waves, report);
        if (status != LNSE_ERROR_CONVERGENCE) {
            return status;
        }
    }
    return solve_dense(space, y, waves, report);
}

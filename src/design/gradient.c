/* The gradient of a transmission loss, by the adjoint method.
 *
 * In a segment the states obey s' = -i A s. The adjoint states obey the same equation with A
 * transposed and x reversed, and enter where the transmitted sound leaves. A change dA then changes
 * the transmitted amplitudes by the integral of -i adjoint . dA s, which is exact in the waves. */
#include "base/check.h"
#include "base/memory.h"
#include "numerics/linalg/lapack.h"
#include "scattering/power.h"

#include <lnse/design.h>

/* Below this difference of phase the trapezoidal rule errs by 1e-9, and the exact integral of two
 * waves would lose more than 1e-12 to rounding. */
static const double CLOSE_PHASE = 1e-4;

typedef struct {
    const lnse_scattering *scattering;
    const lined_row *row;
    const incident_sound *sound;
    size_t n, groups; /* the states, and the parts of the source that add as powers */
    double power;     /* transmitted */
    lined_segment *segments;
    segment_waves *waves; /* with `segments`, the adjoint row, whose vectors are the left ones */
    row_response adjoint;
    lnse_complex *left;       /* n x n for each segment; it starts the block of all five */
    lnse_complex *transposed; /* n x n */
    lnse_complex *columns;    /* n for each group */
    lnse_complex *end_waves;  /* each wave at the start and at the end of a segment */
    lnse_complex *true_k;     /* with the growth that damping took away */
    state_jump *jumps;
} adjoint_row;

/* The left vectors are the rows of the inverse of the right ones. */
static lnse_status transpose_row(const adjoint_row *a, lnse_report *report)
{
    const size_t n = a->n;
    for (size_t i = 0; i < a->row->count; i++) {
        const size_t mirrored = a->row->count - 1 - i;
        lnse_complex *left = a->left + i * n * n;
        for (size_t j = 0; j < n * n; j++) {
            a->transposed[j] = a->row->waves[i].vectors[j % n * n + j / n];
            left[j] = j % n == j / n;
        }
        TRY(vscl_linear_solve(n, n, a->transposed, left, report));
        a->segments[mirrored] = a->row->segments[i];
        a->waves[mirrored] = (segment_waves){.k = a->row->waves[i].k, .vectors = left};
    }
    return LNSE_OK;
}

/* Sums the columns of the modes that enter over each group of the source. */
static void combine_modes(const adjoint_row *a, const lnse_complex by_mode[])
{
    const size_t cut_on = a->scattering->plan->modes.cut_on;
    for (size_t j = 0; j < a->n * a->groups; j++) {
        a->columns[j] = 0.0;
    }
    for (size_t order = 0; order < cut_on; order++) {
        const lnse_complex *mode = by_mode + mode_index(a->sound->direction, order) * a->n;
        lnse_complex *column = a->columns + (a->sound->coherent ? 0 : order) * a->n;
        for (size_t j = 0; j < a->n; j++) {
            column[j] += a->sound->amplitudes[order] * mode[j];
        }
    }
}

/* Each transmitted mode enters the adjoint row with its power times its conjugate amplitude. */
static lnse_status solve_adjoint(adjoint_row *a, lnse_report *report)
{
    const hard_modes *modes = &a->scattering->plan->modes;
    const bool is_downstream = a->sound->direction == LNSE_DIRECTION_DOWNSTREAM;
    combine_modes(a, a->scattering->responses[FIT_FINE].leaving);
    for (size_t j = 0; j < a->n; j++) {
        const duct_state *state = &a->row->space.states[j];
        const bool is_transmitted = state->is_mode && state->index < 2 * modes->cut_on &&
                                    (state->index % 2 == 0) == is_downstream;
        const double weight = is_transmitted ? modes->of[state->index].power : 0.0;
        for (size_t g = 0; g < a->groups; g++) {
            lnse_complex *amplitude = &a->columns[g * a->n + j];
            a->power += weight * abs_squared(*amplitude);
            *amplitude = weight * conj(*amplitude);
        }
    }
    /* Upstream, the sign of the jump and that of the integral cancel. */
    for (size_t g = 0; g < a->groups; g++) {
        a->jumps[g] = (state_jump){is_downstream ? 0 : a->row->count, a->columns + g * a->n, 1.0};
    }
    const lined_row mirrored = {a->row->space, a->row->count, a->segments, a->waves};
    return vscl_match(&mirrored, a->groups, a->jumps, &a->adjoint, report);
}

static void prepare_waves(const adjoint_row *a, size_t segment)
{
    const growing_list *growing = &a->scattering->growing;
    const double length = a->row->segments[segment].length;
    for (size_t j = 0; j < a->n; j++) {
        a->true_k[j] = a->row->waves[segment].k[j];
        a->end_waves[2 * j] = wave_at(a->true_k[j], length, 0.0);
        a->end_waves[2 * j + 1] = wave_at(a->true_k[j], length, length);
    }
    for (size_t i = 0; i < growing->count; i++) {
        if (growing->of[i].segment == segment) {
            a->true_k[growing->of[i].index[FIT_FINE]] = growing->of[i].k;
        }
    }
    const row_response *forward = &a->scattering->responses[FIT_FINE];
    combine_modes(a, forward->amplitudes + segment * a->n * forward->columns);
}

/* The integral of -i times adjoint wave l times wave j, summed over the groups. Damping makes A a
 * function of itself, whose change has the divided difference of that function as a factor
 * (Daleckii and Krein). */
static lnse_complex overlap(const adjoint_row *a, size_t segment, size_t l, size_t j)
{
    const lnse_complex *k = a->row->waves[segment].k;
    const double length = a->row->segments[segment].length;
    const lnse_complex *adjoint =
        a->adjoint.amplitudes + (a->row->count - 1 - segment) * a->n * a->groups;
    lnse_complex amplitudes = 0.0;
    for (size_t g = 0; g < a->groups; g++) {
        amplitudes += adjoint[g * a->n + l] * a->columns[g * a->n + j];
    }
    const lnse_complex at_start = a->end_waves[2 * l + 1] * a->end_waves[2 * j];
    const lnse_complex at_end = a->end_waves[2 * l] * a->end_waves[2 * j + 1];
    const lnse_complex gap = k[l] - k[j];
    const lnse_complex integral = abs_sum(gap) * length < CLOSE_PHASE
                                      ? -0.5 * length * times_i(at_start + at_end)
                                      : (at_start - at_end) * conj(gap) / abs_squared(gap);
    const bool has_damped = l != j && (a->true_k[l] != k[l] || a->true_k[j] != k[j]);
    return amplitudes * (has_damped ? integral * gap / (a->true_k[l] - a->true_k[j]) : integral);
}

/* The h for which half the transmitted power changes by Re(h dZ), for each wall. */
static void sensitivity(const adjoint_row *a, size_t segment, lnse_complex h[2])
{
    const size_t n = a->n;
    const segment_waves *waves = &a->row->waves[segment];
    const wall_matrix y = vscl_loop_admittance(&a->row->space, a->row->segments[segment].walls);
    prepare_waves(a, segment);
    h[0] = h[1] = 0.0;
    for (size_t l = 0; l < n; l++) {
        lnse_complex input[2] = {0.0, 0.0};
        lnse_complex velocity[2] = {0.0, 0.0};
        const lnse_complex own = overlap(a, segment, l, l);
        for (size_t j = 0; j < n; j++) {
            const lnse_complex other = j != l ? overlap(a, segment, l, j) : 0.0;
            for (size_t wall = 0; wall < 2; wall++) {
                input[wall] +=
                    a->left[(segment * n + l) * n + j] * a->row->space.states[j].input[wall];
                velocity[wall] += other * waves->velocities[2 * j + wall];
            }
        }
        for (size_t wall = 0; wall < 2; wall++) {
            /* The loop's admittance changes by -y dZ y. A damped k moves by the conjugate. */
            const lnse_complex drive = -(input[0] * y.of[wall][0] + input[1] * y.of[wall][1]);
            h[wall] += drive * (velocity[wall] + (a->true_k[l] != waves->k[l] ? conj(own) : own) *
                                                     waves->velocities[2 * l + wall]);
        }
    }
}

static lnse_status differentiate(adjoint_row *a, lnse_complex *const gradients[2],
                                 lnse_report *report)
{
    TRY(transpose_row(a, report));
    TRY(solve_adjoint(a, report));
    if (!(a->power >= DBL_MIN)) {
        return FAIL(report, LNSE_ERROR_SINGULAR,
                    "no sound is transmitted, so the loss has no gradient");
    }
    const lnse_units *units = plan_units(a->scattering->plan);
    const double factor = -DECIBELS_PER_NEPER / units->scale[LNSE_QUANTITY_IMPEDANCE];
    for (size_t i = 0; i < a->row->count; i++) {
        lnse_complex h[2];
        sensitivity(a, i, h);
        for (size_t wall = 0; wall < 2; wall++) {
            if (gradients[wall] != NULL) {
                gradients[wall][i] = units_conjugate(units, factor * conj(h[wall] / a->power));
            }
        }
    }
    return LNSE_OK;
}

lnse_status lnse_scattering_gradient(const lnse_scattering *scattering, const lnse_source *source,
                                     size_t count, lnse_complex outer[], lnse_complex inner[],
                                     lnse_report *report)
{
    REQUIRE(scattering);
    if (scattering->cut_segments > 0) {
        return FAIL(report, LNSE_ERROR_UNSUPPORTED,
                    "a liner that follows the level along it has no one impedance to vary");
    }
    const lined_row *row = &scattering->rows[FIT_FINE];
    REFUSE_IF(count != row->count, "count is %zu, and the row has %zu segments", count, row->count);
    incident_sound sound;
    TRY(vscl_source_on_plan(source, scattering->plan, &sound, report));
    const size_t n = row->space.count;
    adjoint_row a = {.scattering = scattering,
                     .row = row,
                     .sound = &sound,
                     .n = n,
                     .groups = sound.coherent ? 1 : scattering->plan->modes.cut_on};
    a.segments = vscl_allocate(count, sizeof *a.segments, report);
    a.waves = vscl_allocate(count, sizeof *a.waves, report);
    a.jumps = vscl_allocate(a.groups, sizeof *a.jumps, report);
    a.left = vscl_allocate((count + 1) * n + a.groups + 3, n * sizeof *a.left, report);
    lnse_status status = LNSE_ERROR_MEMORY;
    if (a.segments != NULL && a.waves != NULL && a.jumps != NULL && a.left != NULL) {
        a.transposed = a.left + count * n * n;
        a.columns = a.transposed + n * n;
        a.end_waves = a.columns + a.groups * n;
        a.true_k = a.end_waves + 2 * n;
        status = differentiate(&a, (lnse_complex *const[]){outer, inner}, report);
    }
    free(a.adjoint.leaving);
    free(a.left);
    free(a.jumps);
    free(a.waves);
    free(a.segments);
    free(sound.amplitudes);
    return status;
}

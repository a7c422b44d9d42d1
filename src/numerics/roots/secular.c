#include "numerics/roots/secular.h"

#include "base/memory.h"
#include "base/scalar.h"

#include <float.h>
#include <stdlib.h>

/* Simple roots settle in about 10 sweeps and triple ones, which converge linearly, in about 40. */
enum { MOST_SWEEPS = 80 };

/* A residual of this many roundings of its terms is as small as it can be made. */
static const double ROUNDINGS = 8.0;

typedef struct {
    size_t count;
    const lnse_complex *poles, *residues;
    lnse_complex *offsets;
} secular_equation;

static lnse_complex reciprocal(lnse_complex z)
{
    return conj(z) * (1.0 / abs_squared(z));
}

/* Perturbation theory, held to half the way to the next pole. */
static lnse_complex first_offset(const secular_equation *e, size_t own)
{
    lnse_complex rest = 1.0;
    double nearest = INFINITY;
    for (size_t j = 0; j < e->count; j++) {
        if (j != own) {
            const lnse_complex gap = e->poles[own] - e->poles[j];
            rest -= e->residues[j] * reciprocal(gap);
            nearest = fmin(nearest, abs_squared(gap));
        }
    }
    const lnse_complex offset = e->residues[own] / rest;
    /* Turned a little, since real guesses would never reach a complex pair of roots. */
    return offset * CMPLX(1.0, 0.1) * fmin(1.0, 0.5 * sqrt(nearest) / modulus(offset));
}

/* One step on g = offset (1 - the other poles' terms) - residue. True if it had settled. */
static bool improve(const secular_equation *e, size_t own)
{
    const lnse_complex offset = e->offsets[own];
    lnse_complex rest = 1.0;
    lnse_complex slope = 0.0;
    lnse_complex repulsion = 0.0;
    double size = 1.0;
    for (size_t j = 0; j < e->count; j++) {
        if (j != own) {
            const lnse_complex gap = (e->poles[own] - e->poles[j]) + offset;
            const lnse_complex inverse = reciprocal(gap);
            const lnse_complex term = e->residues[j] * inverse;
            rest -= term;
            slope += term * inverse;
            size += abs_sum(term);
            repulsion += inverse - reciprocal(gap - e->offsets[j]);
        }
    }
    const lnse_complex g = offset * rest - e->residues[own];
    const double rounding = DBL_EPSILON * abs_sum(offset) * (size + abs_sum(offset * slope));
    if (abs_sum(g) <= ROUNDINGS * rounding + DBL_MIN) {
        return true;
    }
    e->offsets[own] -= g / (rest + offset * slope + g * repulsion);
    return false;
}

lnse_status vscl_secular_roots(size_t count, const lnse_complex poles[],
                               const lnse_complex residues[], lnse_complex offsets[],
                               lnse_report *report)
{
    const secular_equation equation = {count, poles, residues, offsets};
    bool *settled = vscl_allocate(count, sizeof *settled, report);
    REQUIRE_MEMORY(settled);
    for (size_t j = 0; j < count; j++) {
        offsets[j] = first_offset(&equation, j);
    }
    size_t left = count;
    for (int sweep = 0; sweep < MOST_SWEEPS && left > 0; sweep++) {
        for (size_t j = 0; j < count; j++) {
            if (!settled[j] && improve(&equation, j)) {
                settled[j] = true;
                left--;
            }
        }
    }
    free(settled);
    return left == 0 ? LNSE_OK : LNSE_ERROR_CONVERGENCE;
}

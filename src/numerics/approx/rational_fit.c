/* Relaxed vector fitting (Gustavsen, IEEE Trans. Power Delivery 21, 2006).
 * sigma f = p is linear in sigma and p when both have the present poles, and the
 * zeros of sigma are better poles. */
#include "numerics/approx/rational.h"

#include "base/memory.h"
#include "numerics/linalg/lapack.h"

/* An iteration gains if it brings the error below this share of the best; less is stagnation. */
static const double GAIN = 0.97;

/* Singular values below this share of the largest are rounding. */
static const double CUTOFF = 1e-14;

/* The zeros of sigma are found by dividing by its constant; the bound is Gustavsen's. */
static const double LEAST_CONSTANT = 1e-8;

/* The first poles lie just outside the samples, and off centre so that none is on the axis. */
static const double SEED_RADIUS = 1.1, SEED_SHIFT = 0.03;

enum {
    MAX_ITERATIONS = 30,
    PATIENCE = 4, /* iterations that may pass without gain */
    MAX_UNKNOWNS = 2 * RATIONAL_MAX_POLES + RATIONAL_MAX_DEGREE + 2
};

/* The work is done in t = (x - centre)/radius, which puts the samples in the unit disc. */
typedef struct {
    const rational_problem *problem;
    size_t samples; /* with their mirror images, for a real fit */
    lnse_complex centre;
    double radius;
    lnse_complex *matrix, *side;
} fitter;

typedef struct {
    lnse_complex t, value;
    double weight;
} sample;

static sample sample_at(const fitter *f, size_t index)
{
    const rational_problem *problem = f->problem;
    const size_t i = index % problem->count;
    const sample s = {(problem->points[i] - f->centre) / f->radius, problem->values[i],
                      problem->weights != NULL ? problem->weights[i] : 1.0};
    return index == i ? s : (sample){conj(s.t), conj(s.value), s.weight};
}

static lnse_status start(const rational_problem *problem, size_t pole_count, size_t unknowns,
                         fitter *f, lnse_report *report)
{
    *f = (fitter){.problem = problem, .samples = problem->count * (problem->is_real ? 2 : 1)};
    REFUSE_IF(pole_count > RATIONAL_MAX_POLES || problem->degree > RATIONAL_MAX_DEGREE ||
                  f->samples < unknowns,
              "%zu samples cannot fix %zu poles and degree %zu", problem->count, pole_count,
              problem->degree);
    for (size_t i = 0; i < problem->count; i++) {
        f->centre += (problem->is_real ? creal(problem->points[i]) : problem->points[i]) /
                     (double)problem->count;
    }
    for (size_t i = 0; i < problem->count; i++) {
        f->radius = fmax(f->radius, cabs(problem->points[i] - f->centre));
    }
    f->radius = f->radius > 0.0 ? f->radius : 1.0;
    f->matrix = vscl_allocate_raw((f->samples + 1) * (unknowns + 2), sizeof *f->matrix, report);
    REQUIRE_MEMORY(f->matrix);
    f->side = f->matrix + (f->samples + 1) * (unknowns + 1);
    return LNSE_OK;
}

static lnse_complex scaled_pole(const fitter *f, const rational *fit, size_t j)
{
    return (fit->poles[j] - f->centre) / f->radius;
}

/* One row's columns for the residues and then the polynomial, of `terms` coefficients. */
static void fill_basis(const fitter *f, const rational *fit, size_t terms, sample s, size_t rows,
                       lnse_complex row[])
{
    for (size_t j = 0; j < fit->pole_count; j++) {
        row[j * rows] = s.weight / (s.t - scaled_pole(f, fit, j));
    }
    lnse_complex power = s.weight;
    for (size_t j = 0; j < terms; j++) {
        row[(fit->pole_count + j) * rows] = power;
        power *= s.t;
    }
}

/* With columns of equal size, so that the cutoff of small singular values is fair to each. */
static lnse_status solve(const fitter *f, size_t rows, size_t columns, lnse_complex x[],
                         lnse_report *report)
{
    double scales[MAX_UNKNOWNS];
    for (size_t j = 0; j < columns; j++) {
        lnse_complex *column = f->matrix + j * rows;
        double size = 0.0;
        for (size_t i = 0; i < rows; i++) {
            size += abs_squared(column[i]);
        }
        scales[j] = size > 0.0 ? 1.0 / sqrt(size) : 1.0;
        for (size_t i = 0; i < rows; i++) {
            column[i] *= scales[j];
        }
    }
    TRY(vscl_least_squares(rows, columns, 1, f->matrix, f->side, CUTOFF, x, report));
    for (size_t j = 0; j < columns; j++) {
        x[j] *= scales[j];
    }
    return LNSE_OK;
}

/* Rounding leaves conjugates a little apart: pairs each pole with the nearest to its image. */
static void make_real(rational *fit)
{
    bool done[RATIONAL_MAX_POLES] = {false};
    for (size_t i = 0; i < fit->pole_count; i++) {
        const lnse_complex image = conj(fit->poles[i]);
        size_t mate = i;
        for (size_t j = i + 1; j < fit->pole_count; j++) {
            if (!done[j] && cabs(fit->poles[j] - image) < cabs(fit->poles[mate] - image)) {
                mate = j;
            }
        }
        if (!done[i]) {
            done[mate] = true;
            fit->poles[i] = 0.5 * (fit->poles[i] + conj(fit->poles[mate]));
            fit->residues[i] = 0.5 * (fit->residues[i] + conj(fit->residues[mate]));
            fit->poles[mate] = conj(fit->poles[i]);
            fit->residues[mate] = conj(fit->residues[i]);
        }
    }
    for (size_t j = 0; j <= RATIONAL_MAX_DEGREE; j++) {
        fit->polynomial[j] = creal(fit->polynomial[j]);
    }
}

static lnse_status fit_residues(const fitter *f, rational *fit, lnse_report *report)
{
    const size_t n = fit->pole_count;
    const size_t terms = f->problem->degree + 1;
    for (size_t i = 0; i < f->samples; i++) {
        const sample s = sample_at(f, i);
        fill_basis(f, fit, terms, s, f->samples, f->matrix + i);
        f->side[i] = s.weight * s.value;
    }
    lnse_complex x[MAX_UNKNOWNS] = {0};
    TRY(solve(f, f->samples, n + terms, x, report));
    for (size_t j = 0; j < n; j++) {
        fit->residues[j] = x[j] * f->radius;
    }
    const lnse_complex shift = -f->centre / f->radius;
    fit->polynomial[0] = x[n] + shift * (x[n + 1] + shift * x[n + 2]);
    fit->polynomial[1] = (x[n + 1] + 2.0 * shift * x[n + 2]) / f->radius;
    fit->polynomial[2] = x[n + 2] / (f->radius * f->radius);
    if (f->problem->is_real) {
        make_real(fit);
    }
    return LNSE_OK;
}

static void place_poles(const fitter *f, const lnse_complex scaled[], rational *fit)
{
    const rational_problem *problem = f->problem;
    for (size_t j = 0; j < fit->pole_count; j++) {
        fit->poles[j] = f->centre + f->radius * scaled[j];
    }
    if (problem->is_real) {
        make_real(fit);
    }
    for (size_t j = 0; j < fit->pole_count && problem->confine != NULL; j++) {
        fit->poles[j] = problem->confine(fit->poles[j], problem->context);
    }
}

/* The last row sets the mean of sigma to 1, which pulls less on the poles than fixing its constant.
 */
static lnse_status move_poles(const fitter *f, rational *fit, lnse_report *report)
{
    const size_t n = fit->pole_count;
    const size_t rows = f->samples + 1;
    const size_t first = n + f->problem->degree + 1;
    lnse_complex *weighting = f->matrix + first * rows;
    lnse_complex mean[RATIONAL_MAX_POLES + 1] = {0};
    double size = 0.0;
    for (size_t i = 0; i < f->samples; i++) {
        sample s = sample_at(f, i);
        fill_basis(f, fit, first - n, s, rows, f->matrix + i);
        const lnse_complex factor = -s.weight * s.value;
        s.weight = 1.0;
        fill_basis(f, fit, 1, s, rows, weighting + i);
        for (size_t j = 0; j <= n; j++) {
            mean[j] += weighting[j * rows + i] / (double)f->samples;
            weighting[j * rows + i] *= factor;
        }
        f->side[i] = 0.0;
        size += abs_squared(factor);
    }
    f->side[f->samples] = size > 0.0 ? sqrt(size) : 1.0;
    for (size_t j = 0; j <= first + n; j++) {
        f->matrix[j * rows + f->samples] = j < first ? 0.0 : mean[j - first] * f->side[f->samples];
    }
    lnse_complex x[MAX_UNKNOWNS];
    TRY(solve(f, rows, first + n + 1, x, report));
    rational sigma = {
        .pole_count = n,
        .polynomial = {cabs(x[first + n]) > LEAST_CONSTANT ? x[first + n] : LEAST_CONSTANT}};
    lnse_complex zeros[RATIONAL_MAX_POLES + 1];
    for (size_t j = 0; j < n; j++) {
        sigma.poles[j] = zeros[j] = scaled_pole(f, fit, j);
        sigma.residues[j] = x[first + j];
    }
    size_t found = 0;
    TRY(vscl_rational_zeros(&sigma, zeros, &found, report));
    place_poles(f, zeros, fit);
    return LNSE_OK;
}

/* On a circle around the samples, in conjugate pairs. */
static void seed_poles(const fitter *f, rational *fit)
{
    lnse_complex seeds[RATIONAL_MAX_POLES];
    for (size_t j = 0; j < fit->pole_count; j++) {
        const double angle = PI * (2.0 * (double)j + 1.0) / (double)fit->pole_count;
        seeds[j] = CMPLX(SEED_RADIUS * cos(angle) + SEED_SHIFT, SEED_RADIUS * sin(angle));
    }
    place_poles(f, seeds, fit);
}

static lnse_status iterate(const fitter *f, rational *best, lnse_report *report)
{
    seed_poles(f, best);
    TRY(fit_residues(f, best, report));
    double least = vscl_rational_error(best, f->problem);
    rational fit = *best;
    int idle = 0;
    for (int i = 0; i < MAX_ITERATIONS && idle < PATIENCE && fit.pole_count > 0; i++) {
        SCRATCH_REPORT(trial);
        lnse_status status = move_poles(f, &fit, &trial);
        status = status < 0 ? status : fit_residues(f, &fit, &trial);
        if (status < 0) {
            /* A pole that fell on a sample ends the search, but spoils nothing found so far. */
            return status == LNSE_ERROR_MEMORY ? FAIL(report, status, "%s", trial.message)
                                               : LNSE_OK;
        }
        const double error = vscl_rational_error(&fit, f->problem);
        idle = error < GAIN * least ? 0 : idle + 1;
        if (error < least) {
            least = error;
            *best = fit;
        }
    }
    return LNSE_OK;
}

lnse_status vscl_rational_fit(const rational_problem *problem, size_t pole_count, rational *fit,
                              lnse_report *report)
{
    fitter f;
    TRY(start(problem, pole_count, 2 * pole_count + problem->degree + 1, &f, report));
    rational best = {.pole_count = pole_count};
    const lnse_status status = iterate(&f, &best, report);
    free(f.matrix);
    TRY(status);
    *fit = best;
    return LNSE_OK;
}

#include "numerics/approx/aaa.h"

#include "base/memory.h"
#include "base/scalar.h"
#include "numerics/linalg/lapack.h"
#include "numerics/roots/secular.h"

#include <stdlib.h>

/* A pole this near to a support point, relatively, only fits the noise of that one sample. */
static const double STRAY_POLE = 1e-9;

/* f = (the sum of w_j f_j/(x - x_j))/(the sum of w_j/(x - x_j)), over the support points x_j. */
typedef struct {
    const aaa_samples *samples;
    size_t count;
    size_t support[AAA_MAX_POLES + 1];
    lnse_complex weights[AAA_MAX_POLES + 1];
    double *row_scales;   /* of each sample's linearised error; 0 at a support point */
    lnse_complex *matrix; /* room for a Loewner matrix and its singular vectors */
} barycentric;

/* Scales a column to unit length, and gives the factor. */
static double normalise(size_t rows, lnse_complex column[])
{
    double sum = 0.0;
    for (size_t i = 0; i < rows; i++) {
        sum += abs_squared(column[i]);
    }
    const double factor = sum > 0.0 ? 1.0 / sqrt(sum) : 1.0;
    for (size_t i = 0; i < rows; i++) {
        column[i] *= factor;
    }
    return factor;
}

/* The weights are the least singular vector of the Loewner matrix. */
static lnse_status choose_weights(barycentric *f, lnse_report *report)
{
    const aaa_samples *s = f->samples;
    const size_t rows = s->count * s->functions;
    lnse_complex *vectors = f->matrix + rows * f->count;
    double factors[AAA_MAX_POLES + 1];
    double singular_values[AAA_MAX_POLES + 1];
    for (size_t j = 0; j < f->count; j++) {
        const size_t own = f->support[j];
        lnse_complex *entry = f->matrix + j * rows;
        for (size_t i = 0; i < s->count; i++) {
            const lnse_complex cauchy =
                i == own ? 0.0 : f->row_scales[i] / (s->points[i] - s->points[own]);
            for (size_t n = 0; n < s->functions; n++) {
                *entry++ =
                    cauchy * (s->values[i * s->functions + n] - s->values[own * s->functions + n]);
            }
        }
        factors[j] = normalise(rows, f->matrix + j * rows);
    }
    TRY(vscl_svd(rows, f->count, f->matrix, singular_values, NULL, vectors, report));
    for (size_t j = 0; j < f->count; j++) {
        f->weights[j] = factors[j] * conj(vectors[(j + 1) * f->count - 1]);
    }
    return LNSE_OK;
}

/* The largest error over its allowance, and its sample. */
static double find_worst(const barycentric *f, size_t *worst)
{
    const aaa_samples *s = f->samples;
    double largest = 0.0;
    for (size_t i = 0; i < s->count; i++) {
        if (f->row_scales[i] == 0.0) {
            continue;
        }
        lnse_complex terms[AAA_MAX_POLES + 1];
        lnse_complex denominator = 0.0;
        for (size_t j = 0; j < f->count; j++) {
            terms[j] = f->weights[j] / (s->points[i] - s->points[f->support[j]]);
            denominator += terms[j];
        }
        const double scale = 1.0 / (s->allowances[i] * modulus(denominator));
        for (size_t n = 0; n < s->functions; n++) {
            lnse_complex residual = denominator * s->values[i * s->functions + n];
            for (size_t j = 0; j < f->count; j++) {
                residual -= terms[j] * s->values[f->support[j] * s->functions + n];
            }
            if (modulus(residual) * scale > largest) {
                largest = modulus(residual) * scale;
                *worst = i;
            }
        }
    }
    return largest;
}

static void add_support(barycentric *f, size_t sample)
{
    f->support[f->count++] = sample;
    f->row_scales[sample] = 0.0;
}

static void resume(barycentric *f, const aaa_fit *fit)
{
    const aaa_samples *s = f->samples;
    for (size_t i = 0; i < s->count; i++) {
        /* The denominator falls as 1/x, and would hide the errors of far samples. */
        f->row_scales[i] = (modulus(s->points[i]) + s->scale) / s->allowances[i];
        for (size_t j = 0; j < fit->support_count; j++) {
            if (s->points[i] == fit->support[j]) {
                add_support(f, i);
            }
        }
    }
    if (f->count == 0) {
        add_support(f, s->count / 2);
    }
}

/* The zeros of the denominator, which times (x - x_0) is a secular equation. The usual pencil would
 * lose the small poles beside the large, and they span many decades. */
static lnse_status find_poles(const barycentric *f, aaa_fit *fit, lnse_report *report)
{
    lnse_complex residues[AAA_MAX_POLES + 1];
    lnse_complex offsets[AAA_MAX_POLES];
    lnse_complex sum = 0.0;
    for (size_t j = 0; j < f->count; j++) {
        fit->support[j] = f->samples->points[f->support[j]];
        sum += f->weights[j];
    }
    for (size_t j = 1; j < f->count; j++) {
        residues[j] = f->weights[j] * (fit->support[0] - fit->support[j]) / sum;
    }
    fit->support_count = f->count;
    fit->pole_count = 0;
    /* A root that has not settled shows in the misfit. */
    if (vscl_secular_roots(f->count - 1, fit->support + 1, residues + 1, offsets, report) ==
        LNSE_ERROR_MEMORY) {
        return LNSE_ERROR_MEMORY;
    }
    for (size_t j = 1; j < f->count; j++) {
        if (is_finite(offsets[j - 1]) &&
            cabs(offsets[j - 1]) > STRAY_POLE * cabs(fit->support[j])) {
            fit->poles[fit->pole_count++] = fit->support[j] + offsets[j - 1];
        }
    }
    return LNSE_OK;
}

static lnse_status iterate(barycentric *f, size_t most, aaa_fit *fit, lnse_report *report)
{
    size_t worst = 0;
    resume(f, fit);
    for (;;) {
        TRY(choose_weights(f, report));
        if (find_worst(f, &worst) <= 1.0 || f->count >= most) {
            return find_poles(f, fit, report);
        }
        add_support(f, worst);
    }
}

lnse_status vscl_aaa_extend(const aaa_samples *samples, aaa_fit *fit, lnse_report *report)
{
    /* With more support points than others the weights would be undetermined. */
    const size_t most = samples->count / 2 < AAA_MAX_POLES ? samples->count / 2 : AAA_MAX_POLES;
    const size_t columns = most > fit->support_count ? most : fit->support_count;
    barycentric f = {.samples = samples};
    f.row_scales = vscl_allocate(samples->count, sizeof *f.row_scales, report);
    f.matrix = vscl_allocate_raw((samples->count * samples->functions + columns) * columns,
                                 sizeof *f.matrix, report);
    const lnse_status status = f.row_scales == NULL || f.matrix == NULL
                                   ? LNSE_ERROR_MEMORY
                                   : iterate(&f, most, fit, report);
    free(f.row_scales);
    free(f.matrix);
    return status;
}

lnse_status vscl_aaa_residues(const aaa_samples *samples, const aaa_fit *fit,
                              lnse_complex coefficients[], double *misfit, lnse_report *report)
{
    const size_t rows = samples->count;
    const size_t terms = fit->pole_count + 1;
    const size_t functions = samples->functions;
    double factors[AAA_MAX_POLES + 1];
    lnse_complex *basis = vscl_allocate_raw(rows * (terms + functions), sizeof *basis, report);
    REQUIRE_MEMORY(basis);
    lnse_complex *sides = basis + rows * terms;
    for (size_t j = 0; j < terms; j++) {
        for (size_t i = 0; i < rows; i++) {
            const lnse_complex gap = j < fit->pole_count ? samples->points[i] - fit->poles[j] : 1.0;
            basis[j * rows + i] = 1.0 / (gap * samples->allowances[i]);
        }
        factors[j] = normalise(rows, basis + j * rows);
    }
    for (size_t n = 0; n < functions; n++) {
        for (size_t i = 0; i < rows; i++) {
            sides[n * rows + i] = samples->values[i * functions + n] / samples->allowances[i];
        }
    }
    const lnse_status status =
        vscl_least_squares(rows, terms, functions, basis, sides, 0.0, coefficients, report);
    if (status >= 0) {
        vscl_multiply_add(rows, terms, functions, -1.0, (matrix_view){basis, rows},
                          (matrix_view){coefficients, terms}, (matrix_view){sides, rows});
        *misfit = 0.0;
        for (size_t i = 0; i < rows * functions; i++) {
            *misfit = fmax(*misfit, modulus(sides[i]));
        }
        for (size_t i = 0; i < terms * functions; i++) {
            coefficients[i] *= factors[i % terms];
        }
    }
    free(basis);
    return status;
}

#include "numerics/approx/rational.h"

#include "base/memory.h"
#include "numerics/linalg/lapack.h"

lnse_complex vscl_rational_value(const rational *f, lnse_complex x)
{
    lnse_complex sum = f->polynomial[0] + x * (f->polynomial[1] + x * f->polynomial[2]);
    for (size_t j = 0; j < f->pole_count; j++) {
        sum += f->residues[j] / (x - f->poles[j]);
    }
    return sum;
}

double vscl_rational_error(const rational *f, const rational_problem *problem)
{
    double largest = 0.0;
    for (size_t i = 0; i < problem->count; i++) {
        const double error = cabs(vscl_rational_value(f, problem->points[i]) - problem->values[i]) *
                             (problem->weights != NULL ? problem->weights[i] : 1.0);
        largest = isnan(error) ? INFINITY : fmax(largest, error);
    }
    return largest;
}

/* As the eigenvalues of an arrowhead pencil, whose determinant is f times its denominator. */
lnse_status vscl_rational_zeros(const rational *f, lnse_complex zeros[], size_t *count,
                                lnse_report *report)
{
    const size_t last = f->pole_count;
    const size_t n = last + 1;
    lnse_complex *a = vscl_allocate(2 * n * n, sizeof *a, report);
    REQUIRE_MEMORY(a);
    lnse_complex *b = a + n * n;
    for (size_t j = 0; j < last; j++) {
        const lnse_complex root = csqrt(f->residues[j]);
        a[j * n + j] = f->poles[j];
        a[last * n + j] = root;
        a[j * n + last] = root;
        b[j * n + j] = 1.0;
    }
    a[n * n - 1] = f->polynomial[0];
    b[n * n - 1] = -f->polynomial[1];
    lnse_complex values[RATIONAL_MAX_POLES + 1];
    const lnse_status status = vscl_pencil_eigenvalues(n, a, b, values, report);
    free(a);
    TRY(status);
    *count = 0;
    for (size_t j = 0; j < n; j++) {
        if (is_finite(values[j])) {
            zeros[(*count)++] = values[j];
        }
    }
    return LNSE_OK;
}

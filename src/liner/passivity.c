#include "liner/passivity.h"

#include <stdlib.h>

/* What rounding may leave on the wrong side of 0, relative to the terms that cancel. */
static const double SLACK = 1e-9;

static double size_of_terms(const rational *z, lnse_complex s)
{
    double size = cabs(z->polynomial[0]) + cabs(z->polynomial[1] * s);
    for (size_t j = 0; j < z->pole_count; j++) {
        size += cabs(z->residues[j] / (s - z->poles[j]));
    }
    return size;
}

static bool absorbs(const rational *z, double omega)
{
    const lnse_complex s = CMPLX(0.0, omega);
    return !(creal(vscl_rational_value(z, s)) < -SLACK * size_of_terms(z, s));
}

/* The resistance, (Z(s) + Z(-s))/2, is rational in s^2. It can change sign only at its zeros, so
 * one look between each two of them covers every frequency. */
static lnse_status has_positive_resistance(const rational *z, bool *positive, lnse_report *report)
{
    rational resistance = {.pole_count = z->pole_count, .polynomial = {z->polynomial[0]}};
    double omegas[2 * RATIONAL_MAX_POLES + 2] = {0.0};
    size_t count = 1;
    for (size_t j = 0; j < z->pole_count; j++) {
        resistance.poles[j] = z->poles[j] * z->poles[j];
        resistance.residues[j] = z->residues[j] * z->poles[j];
        omegas[count++] = cabs(z->poles[j]);
    }
    lnse_complex zeros[RATIONAL_MAX_POLES + 1];
    size_t zero_count = 0;
    TRY(vscl_rational_zeros(&resistance, zeros, &zero_count, report));
    for (size_t j = 0; j < zero_count; j++) {
        omegas[count++] = sqrt(cabs(zeros[j]));
    }
    qsort(omegas, count, sizeof *omegas, by_leading_double);
    *positive = absorbs(z, 2.0 * omegas[count - 1]);
    for (size_t j = 1; j < count; j++) {
        *positive &= absorbs(z, omegas[j]) && absorbs(z, 0.5 * (omegas[j - 1] + omegas[j]));
    }
    return LNSE_OK;
}

lnse_status vscl_judge_fit(const rational *fit, bool *causal, bool *passive, lnse_report *report)
{
    lnse_complex zeros[RATIONAL_MAX_POLES + 1];
    size_t count = 0;
    TRY(vscl_rational_zeros(fit, zeros, &count, report));
    double reach = 0.0;
    for (size_t j = 0; j < fit->pole_count; j++) {
        reach = fmax(reach, cabs(fit->poles[j]));
    }
    /* The poles are placed on the left; the admittance is causal only if the zeros are there too.
     */
    *causal = true;
    for (size_t j = 0; j < count; j++) {
        *causal &= creal(zeros[j]) <= SLACK * (cabs(zeros[j]) + SLACK * reach);
    }
    TRY(has_positive_resistance(fit, passive, report));
    *passive &= creal(fit->polynomial[1]) >= 0.0;
    for (size_t j = 0; j < fit->pole_count; j++) {
        *passive &= creal(fit->poles[j]) < 0.0 || creal(fit->residues[j]) >= 0.0;
    }
    return LNSE_OK;
}

/* Rational functions with shared poles, by the set-valued AAA algorithm (Nakatsukasa, Sete and
 * Trefethen, 2018), and their residues by least squares. */
#ifndef VSCL_NUMERICS_APPROX_AAA_H
#define VSCL_NUMERICS_APPROX_AAA_H

#include "base/report.h"

enum { AAA_MAX_POLES = 120 };

typedef struct {
    size_t count, functions;
    const lnse_complex *points;
    const lnse_complex *values; /* those of each point together */
    const double *allowances;   /* the error that is wanted at each point */
    double scale;               /* |x| beyond which the points thin out */
} aaa_samples;

/* Zeros are a fit that has not begun. */
typedef struct {
    size_t support_count, pole_count;
    lnse_complex support[AAA_MAX_POLES + 1]; /* the points that it interpolates */
    lnse_complex poles[AAA_MAX_POLES];
} aaa_fit;

/* Adds poles until every sample is within its allowance, or there are no more to add. A fit may go
 * on with other samples, and keeps the support points that are among them. */
lnse_status vscl_aaa_extend(const aaa_samples *samples, aaa_fit *fit, lnse_report *report);

/* For each function in turn, the residue of each pole and then a constant. `misfit` receives the
 * largest error over its allowance. */
lnse_status vscl_aaa_residues(const aaa_samples *samples, const aaa_fit *fit,
                              lnse_complex coefficients[], double *misfit, lnse_report *report);

#endif

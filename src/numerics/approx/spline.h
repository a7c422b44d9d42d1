/* Least-squares splines whose knots are added where the fit is worst. */
#ifndef VSCL_NUMERICS_APPROX_SPLINE_H
#define VSCL_NUMERICS_APPROX_SPLINE_H

#include "numerics/approx/series.h"

/* Two functions of order 1. */
typedef struct {
    double x;
    series_pair value, tolerance;
} data_point;

enum { SPLINE_MAX_STRIDE = 16 };

/* Appends a spline of degree 7 that passes through the first and last point, with about as few
 * knots as meet the tolerances. It needs 16 points or more, in rising order. Those `stride` apart
 * have independent errors. */
lnse_status vscl_series_spline(series *s, size_t count, const data_point points[], size_t stride,
                               lnse_report *report);

#endif

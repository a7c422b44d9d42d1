/* From tabulated data, which may be sparse, rounded or noisy, to a smooth piecewise series. */
#ifndef VSCL_NUMERICS_APPROX_SMOOTHING_H
#define VSCL_NUMERICS_APPROX_SMOOTHING_H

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

/* Appends a spline over points `first` to `last`; the others only help to shape its ends. It keeps
 * within the scatter of the data, which it writes to their tolerances, and does not swing between
 * sparse points. `deviation` is its largest distance from a point. */
lnse_status vscl_series_smooth(series *s, size_t count, data_point points[], size_t first,
                               size_t last, double *deviation, lnse_report *report);

#endif

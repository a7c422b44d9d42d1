/* From tabulated data, which may be sparse, rounded or noisy, to a smooth piecewise series. */
#ifndef VSCL_NUMERICS_APPROX_SMOOTHING_H
#define VSCL_NUMERICS_APPROX_SMOOTHING_H

#include "numerics/approx/spline.h"

/* The polynomial in function f through `count` points, less the one `skipped` if that is among
 * them. It is formed about the value `base`, so that a constant comes out exactly. */
double vscl_lagrange(size_t count, const data_point points[], int f, size_t skipped, double base,
                     double x);

/* Appends a spline over the points up to `last`; the others only help to shape its end. It keeps
 * within the scatter of the data, which it writes to their tolerances, and does not swing between
 * sparse points. `deviation` is its largest distance from a point. */
lnse_status vscl_series_smooth(series *s, size_t count, data_point points[], size_t last,
                               double *deviation, lnse_report *report);

#endif

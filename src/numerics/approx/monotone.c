#include "numerics/approx/monotone.h"

#include <math.h>

static double member(const monotone_curve *curve, const void *first, size_t i)
{
    return *(const double *)(const void *)((const char *)first + i * curve->stride);
}

static double step(const monotone_curve *curve, const void *first, size_t i)
{
    return member(curve, first, i + 1) - member(curve, first, i);
}

static double slope_at(const monotone_curve *c, size_t i)
{
    if (c->count == 2) {
        return step(c, c->y, 0) / step(c, c->x, 0);
    }
    const size_t left = i == 0 ? 0 : i + 1 == c->count ? i - 2 : i - 1;
    const double runs[2] = {step(c, c->x, left), step(c, c->x, left + 1)};
    const double before = step(c, c->y, left) / runs[0];
    const double after = step(c, c->y, left + 1) / runs[1];
    const double share = runs[0] / (runs[0] + runs[1]);
    const double weights[3] = {-share, share, 2.0 - share};
    const double parabola = before + weights[i - left] * (after - before);
    const double a = i == left + 2 ? after : before;
    const double b = i == left ? before : after;
    if (!(parabola * a > 0.0 && parabola * b > 0.0)) {
        return 0.0;
    }
    if (c->rule == SLOPES_FRITSCH_BUTLAND && i == left + 1) {
        return 3.0 / ((2.0 - share) / before + (1.0 + share) / after);
    }
    const double limit = (c->rule == SLOPES_STEFFEN ? 2.0 : 3.0) * fmin(fabs(a), fabs(b));
    return copysign(fmin(fabs(parabola), limit), parabola);
}

double vscl_monotone_cubic(const monotone_curve *curve, size_t i, double s)
{
    const double run = step(curve, curve->x, i);
    const double rise = step(curve, curve->y, i);
    const double start = slope_at(curve, i) * run - rise;
    const double end = slope_at(curve, i + 1) * run - rise;
    return (1.0 - s) * member(curve, curve->y, i) + s * member(curve, curve->y, i + 1) +
           s * (1.0 - s) * ((1.0 - s) * start - s * end);
}

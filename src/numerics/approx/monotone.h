/* Piecewise cubic Hermite interpolation that stays between the points at the ends of each piece. */
#ifndef VSCL_NUMERICS_APPROX_MONOTONE_H
#define VSCL_NUMERICS_APPROX_MONOTONE_H

#include <stddef.h>

/* The slope at a point. */
typedef enum {
    /* The parabola's through it and its neighbours, limited (Steffen, Astron. Astrophys. 239,
     * 1990): of third order on smooth data. */
    SLOPES_STEFFEN,
    /* A harmonic mean of the secants (Fritsch & Butland, SIAM J. Sci. Stat. Comput. 5, 1984),
     * which leans to the flatter one, as a profile does between sparse points. */
    SLOPES_FRITSCH_BUTLAND
} slope_rule;

/* Two members of an array of at least two structs, each of `stride` bytes, in rising x. */
typedef struct {
    slope_rule rule;
    size_t count, stride;
    const void *x, *y; /* the first of each, a double */
} monotone_curve;

/* At the share s of the way from point i to the next. */
double vscl_monotone_cubic(const monotone_curve *curve, size_t i, double s);

#endif

/* A pair of real functions as piecewise Chebyshev series, which continue a little off the axis. */
#ifndef VSCL_NUMERICS_APPROX_SERIES_H
#define VSCL_NUMERICS_APPROX_SERIES_H

#include "base/report.h"
#include "base/scalar.h"

/* What rounding leaves in the terms of a function near 1. */
#define SERIES_ROUNDING 1e-14

/* At this degree a power law reaches rounding over an octave. */
enum { SERIES_DEGREE = 20, SERIES_NODES = SERIES_DEGREE + 1 };

typedef struct {
    double of[2];
} series_pair;

typedef struct {
    double from, to;
    int degree;
    double c[SERIES_NODES][4]; /* of the two functions, then of their derivatives in [-1, 1] */
} series_piece;

/* Adjoining pieces in rising order. All zeros is empty; release `pieces` with free. */
typedef struct {
    size_t count;
    series_piece *pieces;
} series;

/* The Chebyshev points of an interval, in rising order and with both ends. */
void vscl_series_nodes(double from, double to, double nodes[SERIES_NODES]);

/* The piece through values at those points, less trailing terms below `negligible`. */
void vscl_series_interpolate(double from, double to, const series_pair values[SERIES_NODES],
                             double negligible, series_piece *piece);

void vscl_series_line(double from, double to, series_pair first, series_pair last,
                      series_piece *piece);

/* The sum of the moduli of one function's terms above a degree. */
double vscl_series_tail(const series_piece *piece, int function, int degree);

lnse_status vscl_series_append(series *s, const series_piece *piece, lnse_report *report);

/* Interpolates and appends. */
lnse_status vscl_series_add(series *s, double from, double to,
                            const series_pair values[SERIES_NODES], double negligible,
                            lnse_report *report);

/* The piece that holds x, or the nearer of the first and the last. A break belongs to its left. */
const series_piece *vscl_series_find(const series *s, double x);

/* The two functions, then their derivatives. */
void vscl_series_at(const series_piece *piece, double x, double values[4]);

/* Derivatives 0 to `order`, at most 3, of one of the functions. */
void vscl_series_jet(const series_piece *piece, int function, lnse_complex x, int order,
                     lnse_complex jet[4]);

/* How far off the axis a piece can be trusted. */
double vscl_series_reach(const series_piece *piece);

/* How far off the axis piece `index` agrees with the one before it; next to nothing at a kink. */
double vscl_series_joint_reach(const series *s, size_t index);

bool vscl_series_has_kink(const series *s, size_t index);

typedef struct {
    lnse_status (*at)(const void *context, double x, series_pair *value, lnse_report *report);
    const void *context;
    double tolerance; /* relative to the larger of 1 and the values; raised if they are noisy */
    double jitter;    /* the rounding error in x of whatever `at` evaluates */
    double trouble;   /* out: where the fit failed */
    bool steep_start; /* out: no polynomial fits next to x = 0, so a very short line stands there */
} series_source;

/* Appends the widest pieces that meet the tolerance, which thus end at kinks. Gives
 * LNSE_ERROR_CONVERGENCE, and no message, if the functions jump or are too rough. */
lnse_status vscl_series_fit(series *s, series_source *source, double from, double to,
                            lnse_report *report);

#endif

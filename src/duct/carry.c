#include "duct/carry.h"

/* The integral only sizes an error, so a coarse midpoint rule will do. */
enum { GROWTH_SAMPLES = 16 };

static lnse_complex local_square(lnse_geometry geometry, lnse_complex alpha_squared, double m,
                                 double radius)
{
    const double n = geometry_is_flat(geometry) || m == 0.0 ? m : m / radius;
    return alpha_squared - n * n;
}

double vscl_core_rate(lnse_geometry geometry, lnse_complex alpha_squared, double m, double radius)
{
    /* The second term is the rate at a turning point. */
    return sqrt(abs_sum(local_square(geometry, alpha_squared, m, radius)) + 2.0 * fabs(m) + 1.0);
}

double vscl_core_size(lnse_geometry geometry, lnse_complex alpha_squared, double m,
                      const core_point *point)
{
    return abs_sum(point->state.p) * vscl_core_rate(geometry, alpha_squared, m, point->radius) +
           abs_sum(point->state.dp_dr);
}

/* Rounding alpha shifts the phase in proportion to it. */
static double rounding(lnse_complex alpha_squared, double m, double distance)
{
    return DBL_EPSILON * (8.0 + fabs(m) + 2.0 * distance * sqrt(abs_sum(alpha_squared)));
}

core_point vscl_core_from_axis(lnse_complex alpha_squared, double m, double radius)
{
    return (core_point){vscl_core_regular(alpha_squared, m, radius), radius,
                        .error = rounding(alpha_squared, m, radius)};
}

double vscl_core_growth(lnse_geometry geometry, lnse_complex alpha_squared, double m, double from,
                        double to)
{
    const bool flat = geometry_is_flat(geometry);
    const int samples = flat || m == 0.0 ? 1 : GROWTH_SAMPLES;
    const double ratio = flat ? 1.0 : pow(to / from, 1.0 / samples);
    double growth = flat ? 0.0 : 0.5 * log(from / to);
    for (int i = 0; i < samples; i++) {
        const double next = samples == 1 ? to : from * ratio;
        const lnse_complex square = local_square(geometry, alpha_squared, m, 0.5 * (from + next));
        growth += fabs(next - from) * sqrt(0.5 * fabs(cabs(square) - creal(square)));
        from = next;
    }
    return growth;
}

/* An error that has grown by more e-folds has long swamped the solution; this keeps it finite. */
static const double MOST_GROWTH = 100.0;

/* The logarithm of the Wronskian that the solution would have with an equal one across it. */
static double log_wronskian(lnse_geometry geometry, lnse_complex alpha_squared, double m,
                            const core_point *point, double size)
{
    const double metric = geometry_is_flat(geometry) ? 1.0 : point->radius;
    return log(metric * size * size / vscl_core_rate(geometry, alpha_squared, m, point->radius)) +
           2.0 * point->state.log_scale;
}

core_point vscl_core_move(lnse_geometry geometry, lnse_complex alpha_squared, double m,
                          core_point point, double radius)
{
    if (radius == point.radius) {
        return point;
    }
    core_point moved = {
        vscl_core_carry(geometry, alpha_squared, m, point.state, point.radius, radius),
        .radius = radius};
    const double before = vscl_core_size(geometry, alpha_squared, m, &point);
    const double after = vscl_core_size(geometry, alpha_squared, m, &moved);
    const double growth = log(after / before) + moved.state.log_scale - point.state.log_scale;
    const double lag = vscl_core_growth(geometry, alpha_squared, m, point.radius, radius) - growth;
    const double own = rounding(alpha_squared, m, fabs(radius - point.radius));
    const double whole = (point.error + own) * exp(fmin(fmax(lag, 0.0), MOST_GROWTH));
    /* The Wronskian of the solution and its error is conserved, and that is the part of the error
     * which is no mere change of scale. */
    const double turning = log_wronskian(geometry, alpha_squared, m, &point, before) -
                           log_wronskian(geometry, alpha_squared, m, &moved, after);
    moved.error = fmin(whole, own + (point.error + own) * exp(fmin(turning, MOST_GROWTH)));
    moved.scale_error = point.scale_error + (whole - moved.error);
    return moved;
}

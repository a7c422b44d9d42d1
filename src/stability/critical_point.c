#include "stability/critical_point.h"

/* Steps of at most TRUST_RADIUS cover a factor of 30 in k in well under this many. */
enum { TAYLOR_TERMS = 5, MAX_ITERATIONS = 40 };

/* omega(k) changes over about this part of |k|, or of |omega| near k = 0. */
static const double NATURAL_RADIUS = 0.3;

/* Over the radius in which omega(k) is close to a parabola: the spacing of the differences, whose
 * truncation error is then near ROUGH_ACCURACY; the longest step; and the step so short that the
 * next is likely to be the last, and so is worth full accuracy. */
static const double WIDEST_SPACING = 0.02, TRUST_RADIUS = 0.4, LAST_STEP = 0.05;
static const double ROUGH_ACCURACY = 1e-7;

/* A series whose radius changes by more than this factor was measured at the wrong spacing. */
static const double RADIUS_CHANGE = 3.0;

/* A walk that changes k or omega by more than these factors is heading for 0 or infinity, and with
 * a larger error the second differences are all noise. */
static const double MOST_K_RISE = 30.0, MOST_K_FALL = 0.01, MOST_OMEGA_RISE = 10.0,
                    MOST_ERROR = 1e-4;

/* The Taylor series of omega(k), from five points. */
typedef struct {
    lnse_complex c[TAYLOR_TERMS];
    double spacing;
    double noise; /* absolute, of omega */
} taylor_series;

static double k_scale(wave w)
{
    return fmax(cabs(w.k), NATURAL_RADIUS * cabs(w.omega));
}

static lnse_status measure_series(const follower *mode, double h, taylor_series *series,
                                  lnse_report *report)
{
    const lnse_complex centre = mode->w.omega;
    lnse_complex even[2] = {0.0, 0.0};
    lnse_complex odd[2] = {0.0, 0.0};
    double error = mode->error;
    for (int side = -1; side <= 1; side += 2) {
        follower probe = *mode;
        for (int i = 0; i < 2; i++) {
            TRY(vscl_follow_to(&probe, mode->w.k + side * (i + 1) * h, report));
            even[i] += 0.5 * (probe.w.omega - centre);
            odd[i] += 0.5 * side * (probe.w.omega - centre);
            error = fmax(error, probe.error);
        }
    }
    *series = (taylor_series){{centre, (8.0 * odd[0] - odd[1]) / (6.0 * h),
                               (16.0 * even[0] - even[1]) / (12.0 * h * h),
                               (odd[1] - 2.0 * odd[0]) / (6.0 * h * h * h),
                               (even[1] - 4.0 * even[0]) / (12.0 * h * h * h * h)},
                              h,
                              error * cabs(centre)};
    return LNSE_OK;
}

static double radius_of(const taylor_series *series, double largest)
{
    const double h = series->spacing;
    const double third = fmax(cabs(series->c[3]) - series->noise / (h * h * h), 0.0);
    const double fourth = fmax(cabs(series->c[4]) - series->noise / (h * h * h * h), 0.0);
    const double second = cabs(series->c[2]) + cabs(series->c[1]) / largest;
    return fmin(largest, fmin(second / third, sqrt(second / fourth)));
}

static void shift_series(taylor_series *series, lnse_complex step)
{
    for (int low = 0; low < TAYLOR_TERMS - 1; low++) {
        for (int i = TAYLOR_TERMS - 2; i >= low; i--) {
            series->c[i] += step * series->c[i + 1];
        }
    }
}

/* The point is where `residual` vanishes; `slope` is its derivative in k. */
typedef struct {
    lnse_complex residual, slope;
} condition;

static condition condition_of(const critical_point *critical, const taylor_series *series)
{
    const lnse_complex *c = series->c;
    switch (critical->kind) {
    case CRITICAL_PEAK:
        /* The modulus makes it climb out of a trough of the growth rate. */
        return (condition){cimag(c[1]), 2.0 * fabs(cimag(c[2]))};
    case CRITICAL_EDGE:
        return (condition){cimag(c[0]), cimag(c[1])};
    case CRITICAL_FREQUENCY:
        return (condition){creal(c[0]) - critical->frequency, creal(c[1])};
    default:
        return (condition){c[1], 2.0 * c[2]};
    }
}

/* Newton's method on the series itself: from within one spacing, four steps reach rounding. */
static void finish(taylor_series series, wave w, double radius, critical_point *critical)
{
    for (int i = 0; i < 4; i++) {
        const condition now = condition_of(critical, &series);
        const lnse_complex step = -now.residual / now.slope;
        shift_series(&series, step);
        w.k += step;
    }
    const double h = series.spacing;
    /* The differences double the noise, and lack the term in h^5. */
    const double noise = 2.0 * series.noise + 4.0 * cabs(series.c[2]) * pow(h, 5) / pow(radius, 3);
    const bool by_slope = critical->kind == CRITICAL_PEAK || critical->kind == CRITICAL_SADDLE;
    const condition last = condition_of(critical, &series);
    /* What the steps left, which is more than rounding only where the slope all but vanishes. */
    const double left = cabs(last.residual / last.slope);
    const double k_error = (by_slope ? noise / h : noise) / cabs(last.slope) + left;
    w.omega = series.c[0];
    critical->w = w;
    critical->error = (noise + left * cabs(series.c[1])) / cabs(w.omega);
    critical->k_error = k_error / k_scale(w);
    critical->curvature = series.c[2];
    critical->radius = radius;
}

static bool has_strayed(const follower *mode, wave start)
{
    const wave w = mode->w;
    return k_scale(w) > MOST_K_RISE * k_scale(start) || k_scale(w) < MOST_K_FALL * k_scale(start) ||
           creal(w.omega) <= fmax(cimag(w.omega) - fabs(cimag(start.omega)), 0.0) ||
           cabs(w.omega) > MOST_OMEGA_RISE * cabs(start.omega) || mode->error > MOST_ERROR;
}

lnse_status vscl_critical_point_seek(const lnse_solver *solver, double accuracy,
                                     critical_point *critical, lnse_report *report)
{
    follower mode;
    TRY(vscl_follow_start(&mode, solver, NULL, PLANE_OMEGA, critical->w, report));
    vscl_follow_set_accuracy(&mode, ROUGH_ACCURACY);
    double radius =
        critical->radius > 0.0 ? critical->radius : NATURAL_RADIUS * k_scale(critical->w);
    double spacing = WIDEST_SPACING;
    for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
        taylor_series series;
        TRY(measure_series(&mode, spacing * radius, &series, report));
        const double found_radius =
            radius_of(&series, fmin(k_scale(mode.w), RADIUS_CHANGE * radius));
        const bool resolved = found_radius > radius / RADIUS_CHANGE;
        radius = found_radius;
        const condition now = condition_of(critical, &series);
        const lnse_complex step = -now.residual / now.slope;
        if (!is_finite(step) || has_strayed(&mode, critical->w)) {
            break;
        }
        const double *range = critical->k_range;
        const double k = creal(mode.w.k);
        const bool confined = range[0] < range[1];
        if (confined && k == range[creal(step) > 0.0]) {
            TRY(vscl_follow_polish(&mode, accuracy, report));
            critical->w = mode.w;
            critical->error = mode.error;
            return LNSE_OK;
        }
        if (resolved && cabs(step) < series.spacing && mode.accuracy <= accuracy) {
            finish(series, mode.w, radius, critical);
            return LNSE_OK;
        }
        if (resolved && cabs(step) < LAST_STEP * radius && mode.accuracy > accuracy) {
            /* This spacing balances the noise against the first term that the series lacks. */
            spacing = fmin(WIDEST_SPACING,
                           0.5 * pow(fmax(accuracy, mode.error * accuracy / ROUGH_ACCURACY),
                                     1.0 / TAYLOR_TERMS));
            vscl_follow_set_accuracy(&mode, accuracy);
            TRY(vscl_follow_polish(&mode, accuracy, report));
        }
        const lnse_complex next = mode.w.k + step * fmin(1.0, TRUST_RADIUS * radius / cabs(step));
        TRY(vscl_follow_to(&mode, confined ? fmin(fmax(creal(next), range[0]), range[1]) : next,
                           report));
    }
    return LNSE_ERROR_CONVERGENCE;
}

#include "stability/critical_point.h"

enum { JET_TERMS = 5, MAX_ITERATIONS = 40 };

/* The Taylor series of omega(k), from five points. */
typedef struct {
    lnse_complex c[JET_TERMS];
    double spacing;
    double noise; /* absolute, of omega */
} branch_jet;

static double k_scale(wave w)
{
    return fmax(cabs(w.k), 0.3 * cabs(w.omega));
}

static lnse_status measure_jet(const follower *mode, double h, branch_jet *jet, lnse_report *report)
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
    *jet = (branch_jet){{centre, (8.0 * odd[0] - odd[1]) / (6.0 * h),
                         (16.0 * even[0] - even[1]) / (12.0 * h * h),
                         (odd[1] - 2.0 * odd[0]) / (6.0 * h * h * h),
                         (even[1] - 4.0 * even[0]) / (12.0 * h * h * h * h)},
                        h,
                        error * cabs(centre)};
    return LNSE_OK;
}

static double radius_of(const branch_jet *jet, double largest)
{
    const double h = jet->spacing;
    const double third = fmax(cabs(jet->c[3]) - jet->noise / (h * h * h), 0.0);
    const double fourth = fmax(cabs(jet->c[4]) - jet->noise / (h * h * h * h), 0.0);
    const double second = cabs(jet->c[2]) + cabs(jet->c[1]) / largest;
    return fmin(largest, fmin(second / third, sqrt(second / fourth)));
}

static void shift_jet(branch_jet *jet, lnse_complex step)
{
    for (int low = 0; low < JET_TERMS - 1; low++) {
        for (int i = JET_TERMS - 2; i >= low; i--) {
            jet->c[i] += step * jet->c[i + 1];
        }
    }
}

/* The landmark is where `residual` vanishes; `slope` is its derivative in k. */
typedef struct {
    lnse_complex residual, slope;
} condition;

static condition condition_of(const landmark *mark, const branch_jet *jet)
{
    const lnse_complex *c = jet->c;
    switch (mark->kind) {
    case LANDMARK_PEAK:
        /* The modulus makes it climb out of a trough of the growth rate. */
        return (condition){cimag(c[1]), 2.0 * fabs(cimag(c[2]))};
    case LANDMARK_EDGE:
        return (condition){cimag(c[0]), cimag(c[1])};
    case LANDMARK_FREQUENCY:
        return (condition){creal(c[0]) - mark->frequency, creal(c[1])};
    default:
        return (condition){c[1], 2.0 * c[2]};
    }
}

static void finish(branch_jet jet, wave w, double radius, landmark *mark)
{
    for (int i = 0; i < 4; i++) {
        const condition now = condition_of(mark, &jet);
        const lnse_complex step = -now.residual / now.slope;
        shift_jet(&jet, step);
        w.k += step;
    }
    const double h = jet.spacing;
    const double noise = 2.0 * jet.noise + 4.0 * cabs(jet.c[2]) * pow(h, 5) / pow(radius, 3);
    const bool by_slope = mark->kind == LANDMARK_PEAK || mark->kind == LANDMARK_SADDLE;
    const double k_error = (by_slope ? noise / h : noise) / cabs(condition_of(mark, &jet).slope);
    w.omega = jet.c[0];
    mark->w = w;
    mark->error = noise / cabs(w.omega);
    mark->k_error = k_error / k_scale(w);
    mark->curvature = jet.c[2];
    mark->radius = radius;
}

static bool has_strayed(const follower *mode, wave start)
{
    const wave w = mode->w;
    return k_scale(w) > 30.0 * k_scale(start) || k_scale(w) < 0.01 * k_scale(start) ||
           creal(w.omega) <= fmax(cimag(w.omega) - fabs(cimag(start.omega)), 0.0) ||
           cabs(w.omega) > 10.0 * cabs(start.omega) || mode->error > 1e-4;
}

lnse_status vscl_landmark_seek(const lnse_solver *solver, double accuracy, landmark *mark,
                               lnse_report *report)
{
    const double rough = 1e-7;
    follower mode;
    TRY(vscl_follow_start(&mode, solver, NULL, PLANE_OMEGA, mark->w, report));
    vscl_follow_set_accuracy(&mode, rough);
    double radius = mark->radius > 0.0 ? mark->radius : 0.3 * k_scale(mark->w);
    double spacing = 0.02;
    for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
        branch_jet jet;
        TRY(measure_jet(&mode, spacing * radius, &jet, report));
        const double found_radius = radius_of(&jet, fmin(k_scale(mode.w), 3.0 * radius));
        const bool resolved = found_radius > 0.3 * radius;
        radius = found_radius;
        const condition now = condition_of(mark, &jet);
        const lnse_complex step = -now.residual / now.slope;
        if (!is_finite(step) || has_strayed(&mode, mark->w)) {
            break;
        }
        const double *range = mark->k_range;
        const double k = creal(mode.w.k);
        const bool confined = range[0] < range[1];
        if (confined && k == range[creal(step) > 0.0]) {
            TRY(vscl_follow_polish(&mode, accuracy, report));
            mark->w = mode.w;
            mark->error = mode.error;
            return LNSE_OK;
        }
        const bool close = resolved && cabs(step) < jet.spacing;
        if (close && mode.accuracy <= accuracy) {
            finish(jet, mode.w, radius, mark);
            return LNSE_OK;
        }
        if (resolved && cabs(step) < 0.05 * radius && mode.accuracy > accuracy) {
            /* This spacing balances the noise against the first term that the jet lacks. */
            spacing = fmin(0.02, 0.5 * pow(fmax(accuracy, mode.error * accuracy / rough), 0.2));
            vscl_follow_set_accuracy(&mode, accuracy);
            TRY(vscl_follow_polish(&mode, accuracy, report));
        }
        const lnse_complex next = mode.w.k + step * fmin(1.0, 0.4 * radius / cabs(step));
        TRY(vscl_follow_to(&mode, confined ? fmin(fmax(creal(next), range[0]), range[1]) : next,
                           report));
    }
    return LNSE_ERROR_CONVERGENCE;
}

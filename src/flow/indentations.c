/* Indentations of the contour of integration around the critical layers (Lin's rule). */
#include "flow/indentations.h"

#include "flow/profile_series.h"

/* A critical point is not sought if, by the mean shear, it is this many reaches off the axis; the
 * margin is for a shear that varies. Newton's method is given up sooner, once it shows that. */
static const double FAR_ESTIMATE = 8.0, FAR_ITERATE = 2.0, MAX_NEWTON_STEPS = 12;

/* Only the side of the axis and the rough height of a critical point matter. */
static const double HEIGHT_PRECISION = 1e-3, ROUNDING = 1e-12;

/* U is one-to-one within |U'/U''| by its quadratic term, and sqrt(2 |U'/U'''|) by its cubic one.
 * These are a little less. */
static const double QUADRATIC_RADIUS = 0.9, CUBIC_RADIUS = 1.2;

/* Under half of the way to the next critical layer, so that two indentations never touch. */
static const double NEIGHBOUR_SHARE = 0.49;

typedef struct {
    double x;    /* the real part of the critical point */
    double size; /* the height and half-width of the largest safe indentation */
    double side; /* the sign of the indentation's imaginary part */
} critical_layer;

static double reach_at(const profile_series *s, size_t index, double y)
{
    while (index > 0 && y < s->samples[index].y) {
        index--;
    }
    while (index + 2 < s->sample_count && y > s->samples[index + 1].y) {
        index++;
    }
    const profile_sample *a = &s->samples[index];
    const double share = (y - a[0].y) / (a[1].y - a[0].y);
    return a[0].reach + share * (a[1].reach - a[0].reach);
}

/* Finds where U = speed, from the real point past sample `index` at which U = Re speed. False if
 * that is too far off the axis for an indentation to help. `damping` has the sign of Im speed. */
static bool locate(const wall_profile *profile, size_t index, lnse_complex speed, double damping,
                   critical_layer *layer)
{
    const profile_series *s = profile->series;
    const profile_sample *a = &s->samples[index];
    const double level = creal(speed) / profile->mach;
    const double rise = fabs(profile->mach * (a[1].f - a[0].f)) / (a[1].y - a[0].y);
    const double reach = fmax(a[0].reach, a[1].reach);
    if (fabs(cimag(speed)) > FAR_ESTIMATE * reach * rise) {
        return false;
    }
    const double start = vscl_profile_crossing(profile, false, level, a[0].y, a[1].y);
    lnse_complex y = start;
    profile_jet jet;
    vscl_profile_jet(profile, y, 3, &jet);
    const double slope = creal(jet.u[1]);
    for (int i = 0; cimag(speed) != 0.0; i++) {
        const lnse_complex step = (jet.u[0] - speed) / jet.u[1];
        y -= step;
        if (i == MAX_NEWTON_STEPS || !(cabs(y - start) < FAR_ITERATE * reach)) {
            return false;
        }
        vscl_profile_jet(profile, y, 3, &jet);
        if (abs_sum(step) < HEIGHT_PRECISION * fabs(cimag(y)) + ROUNDING * reach) {
            break;
        }
    }
    /* Within this distance U takes no value twice, so there is no second critical point. */
    const double first = cabs(jet.u[1]);
    const double simple = fmin(QUADRATIC_RADIUS * first / cabs(jet.u[2]),
                               CUBIC_RADIUS * sqrt(first / cabs(jet.u[3])));
    layer->x = creal(y);
    layer->size = fmin(reach_at(s, index, layer->x), simple);
    layer->side = -copysign(1.0, damping) * copysign(1.0, slope);
    return first > 0.0 && layer->x > 0.0 && layer->x < profile->depth &&
           fabs(cimag(y)) < layer->size;
}

size_t vscl_profile_indentations(const wall_profile *profile, wave w,
                                 profile_indentation indentations[MAX_INDENTATIONS])
{
    const profile_series *s = profile->series;
    if (profile->mach == 0.0 || w.k == 0.0) {
        return 0;
    }
    const lnse_complex speed = w.omega / w.k;
    const double level = creal(speed) / profile->mach;
    if (!(level > s->f_min && level < s->f_max)) {
        return 0;
    }
    /* On the cut, omega less a little i moves the speed by -i/k. */
    const double damping = cimag(speed) != 0.0 ? cimag(speed) : -creal(w.k);
    critical_layer layers[MAX_INDENTATIONS];
    size_t count = 0;
    for (size_t i = 0; i + 1 < s->sample_count && count < MAX_INDENTATIONS; i++) {
        if ((s->samples[i].f <= level) != (s->samples[i + 1].f <= level) &&
            locate(profile, i, speed, damping, &layers[count]) &&
            (count == 0 || layers[count].x > layers[count - 1].x)) {
            count++;
        }
    }
    for (size_t i = 0; i < count; i++) {
        const double x = layers[i].x;
        double size = layers[i].size;
        size = i > 0 ? fmin(size, NEIGHBOUR_SHARE * (x - layers[i - 1].x)) : size;
        size = i + 1 < count ? fmin(size, NEIGHBOUR_SHARE * (layers[i + 1].x - x)) : size;
        indentations[i] = (profile_indentation){fmax(0.0, x - size), fmin(profile->depth, x + size),
                                                CMPLX(x, layers[i].side * size)};
    }
    return count;
}

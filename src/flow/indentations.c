/* Paths around the critical layers of a profile. */
#include "flow/builder.h"

typedef struct {
    double x;    /* the real part of the critical point */
    double size; /* the height and half-width of the largest safe detour */
    double side; /* the sign of the detour's imaginary part */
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
 * that is too far off the axis for a detour to help. `lean` has the sign of Im speed. */
static bool locate(const wall_profile *profile, size_t index, lnse_complex speed, double lean,
                   critical_layer *layer)
{
    const profile_series *s = profile->series;
    const profile_sample *a = &s->samples[index];
    const double level = creal(speed) / profile->mach;
    const double rise = fabs(profile->mach * (a[1].f - a[0].f)) / (a[1].y - a[0].y);
    const double reach = fmax(a[0].reach, a[1].reach);
    if (fabs(cimag(speed)) > 8.0 * reach * rise) {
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
        if (i == 12 || !(cabs(y - start) < 2.0 * reach)) {
            return false;
        }
        vscl_profile_jet(profile, y, 3, &jet);
        if (abs_sum(step) < 1e-3 * fabs(cimag(y)) + 1e-12 * reach) {
            break;
        }
    }
    /* Within this distance U takes no value twice, so there is no second critical point. */
    const double first = cabs(jet.u[1]);
    const double simple = fmin(0.9 * first / cabs(jet.u[2]), 1.2 * sqrt(first / cabs(jet.u[3])));
    layer->x = creal(y);
    layer->size = fmin(reach_at(s, index, layer->x), simple);
    layer->side = -copysign(1.0, lean) * copysign(1.0, slope);
    return first > 0.0 && layer->x > 0.0 && layer->x < profile->depth &&
           fabs(cimag(y)) < layer->size;
}

size_t vscl_profile_detours(const wall_profile *profile, wave w,
                            profile_detour detours[MAX_DETOURS])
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
    const double lean = cimag(speed) != 0.0 ? cimag(speed) : -creal(w.k);
    critical_layer layers[MAX_DETOURS];
    size_t count = 0;
    for (size_t i = 0; i + 1 < s->sample_count && count < MAX_DETOURS; i++) {
        if ((s->samples[i].f <= level) != (s->samples[i + 1].f <= level) &&
            locate(profile, i, speed, lean, &layers[count]) &&
            (count == 0 || layers[count].x > layers[count - 1].x)) {
            count++;
        }
    }
    for (size_t i = 0; i < count; i++) {
        const double x = layers[i].x;
        double size = layers[i].size;
        size = i > 0 ? fmin(size, 0.49 * (x - layers[i - 1].x)) : size;
        size = i + 1 < count ? fmin(size, 0.49 * (layers[i + 1].x - x)) : size;
        detours[i] = (profile_detour){fmax(0.0, x - size), fmin(profile->depth, x + size),
                                      CMPLX(x, layers[i].side * size)};
    }
    return count;
}

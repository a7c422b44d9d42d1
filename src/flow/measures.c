/* What is tabulated once for a profile: its samples, thicknesses and flags. */
#include "base/memory.h"
#include "flow/builder.h"
#include "numerics/approx/quadrature.h"

enum { SAMPLES_PER_SPAN = 16, GAUSS_POINTS = 16 };

/* The spans are the pieces of the shape's series, or the panels of the closed form. */
static size_t span_count(const wall_profile *profile)
{
    const size_t pieces = profile->series->shape.count;
    return pieces > 0 ? pieces : profile->panel_count;
}

static double span_start(const wall_profile *profile, size_t index)
{
    const series *shape = &profile->series->shape;
    if (index == span_count(profile)) {
        return profile->depth;
    }
    return shape->count > 0 ? shape->pieces[index].from : profile->breaks[index];
}

typedef struct {
    double deficit, moment;  /* the integrals of 1 - f and of y (1 - f) */
    double momentum, spread; /* those of f (1 - f) and of |1 - f| */
} layer_integrals;

static layer_integrals integrate(const wall_profile *profile)
{
    double nodes[GAUSS_POINTS];
    double weights[GAUSS_POINTS];
    vscl_gauss_rule(GAUSS_POINTS, nodes, weights);
    wall_profile unit = *profile;
    unit.mach = 1.0;
    layer_integrals sums = {0};
    for (size_t i = 0; i < span_count(profile); i++) {
        const double from = span_start(profile, i);
        const double half = 0.5 * (span_start(profile, i + 1) - from);
        for (int j = 0; j < GAUSS_POINTS; j++) {
            const double y = from + half * (1.0 + nodes[j]);
            const double f = profile_point_at(&unit, y).u;
            const double deficit = half * weights[j] * (1.0 - f);
            sums.deficit += deficit;
            sums.moment += y * deficit;
            sums.momentum += f * deficit;
            sums.spread += fabs(deficit);
        }
    }
    return sums;
}

double vscl_profile_flux(const wall_profile *profile, double intercept, double slope)
{
    const layer_integrals sums = integrate(profile);
    const double depth = profile->depth;
    return intercept * (depth - sums.deficit) + slope * (0.5 * depth * depth - sums.moment);
}

static double span_reach(const profile_draft *draft, size_t index, bool at_start)
{
    const profile_series *s = &draft->series;
    if (s->shape.count == 0) {
        /* Short of the poles of tanh at i pi/2, and of the zeros of a cooled wall's t. */
        return s->own.delta * fmin(0.7, 0.5 * acos(fmax(0.0, -s->own.heat)));
    }
    return at_start && index > 0 ? vscl_series_joint_reach(&s->shape, index)
                                 : vscl_series_reach(&s->shape.pieces[index]);
}

static void add_sample(profile_draft *draft, double y, double reach, const profile_point *point)
{
    profile_series *s = &draft->series;
    const double departure = fmax(fabs(draft->place.mach * (point->u - 1.0)),
                                  fmax(fabs(point->t - 1.0), fabs(point->h - 1.0)));
    s->samples[s->sample_count++] =
        (profile_sample){y, point->u, fmin(reach, 0.25 * draft->profile.depth), departure};
    s->f_min = fmin(s->f_min, point->u);
    s->t_min = fmin(s->t_min, point->t);
    s->f_max = fmax(s->f_max, point->u);
}

static void sample_span(profile_draft *draft, size_t index)
{
    const wall_profile *profile = &draft->profile;
    const double from = span_start(profile, index);
    const double to = span_start(profile, index + 1);
    const double step = (to - from) / SAMPLES_PER_SPAN;
    const double reach = span_reach(draft, index, false);
    /* A break belongs to the span before, whose slope and eddy viscosity may differ. */
    profile_point point = profile_point_at(profile, index > 0 ? nextafter(from, to) : from);
    for (int j = 0; j < SAMPLES_PER_SPAN; j++) {
        const double y = from + j * step;
        const double next_y = j + 1 < SAMPLES_PER_SPAN ? y + step : to;
        const profile_point next = profile_point_at(profile, next_y);
        add_sample(draft, y, j == 0 ? span_reach(draft, index, true) : reach, &point);
        if (point.du * next.du < 0.0 && fmin(fabs(point.du), fabs(next.du)) * step > 1e-13) {
            const double turn = vscl_profile_crossing(profile, true, 0.0, y, next_y);
            const profile_point extremum = profile_point_at(profile, turn);
            if (turn > y + 1e-9 * step && turn < next_y - 1e-9 * step) {
                add_sample(draft, turn, reach, &extremum);
            }
        }
        point = next;
    }
}

static lnse_status take_samples(profile_draft *draft, lnse_report *report)
{
    profile_series *s = &draft->series;
    const size_t spans = span_count(&draft->profile);
    profile_sample *samples =
        vscl_reallocate(s->samples, 2 * spans * SAMPLES_PER_SPAN + 1, sizeof *samples, report);
    if (samples == NULL) {
        return LNSE_ERROR_MEMORY;
    }
    s->samples = samples;
    s->sample_count = 0;
    s->f_min = INFINITY;
    s->t_min = INFINITY;
    s->f_max = -INFINITY;
    for (size_t i = 0; i < spans; i++) {
        sample_span(draft, i);
    }
    const profile_point centre = profile_point_at(&draft->profile, draft->profile.depth);
    add_sample(draft, draft->profile.depth, 0.0, &centre);
    for (size_t i = 1; i < s->sample_count; i++) {
        const double step = samples[i].y - samples[i - 1].y;
        samples[i].reach = fmin(samples[i].reach, samples[i - 1].reach + step);
    }
    for (size_t i = s->sample_count - 1; i > 0; i--) {
        const double step = samples[i].y - samples[i - 1].y;
        samples[i - 1].reach = fmin(samples[i - 1].reach, samples[i].reach + step);
        samples[i - 1].beyond = fmax(samples[i - 1].beyond, samples[i].beyond);
    }
    return LNSE_OK;
}

static double thickness_99(const wall_profile *profile)
{
    const profile_sample *samples = profile->series->samples;
    for (size_t i = 0; i < profile->series->sample_count; i++) {
        if (samples[i].f >= 0.99) {
            return i == 0 ? 0.0
                          : vscl_profile_crossing(profile, false, 0.99, samples[i - 1].y,
                                                  samples[i].y);
        }
    }
    return profile->depth;
}

lnse_status vscl_draft_survey(profile_draft *draft, lnse_report *report)
{
    wall_profile *profile = &draft->profile;
    profile_series *s = &draft->series;
    s->no_slip = false;
    const profile_point wall = profile_point_at(profile, 0.0);
    /* A callback's radius is rounded, so its wall may be a little off ours. */
    profile->slips = fabs(wall.u) > 1e-9 + 1e-15 * fabs(wall.du);
    s->no_slip = !profile->slips;
    TRY(vscl_draft_panels(draft, report));
    TRY(take_samples(draft, report));
    const layer_integrals sums = integrate(profile);
    profile->measures[LNSE_THICKNESS_DISPLACEMENT] = sums.deficit;
    profile->measures[LNSE_THICKNESS_MOMENTUM] = sums.momentum;
    profile->measures[LNSE_THICKNESS_99] = thickness_99(profile);
    /* The delta of the tanh profile with this displacement; failing that, of the thermal layer. */
    profile->thickness = s->own.delta > 0.0 ? s->own.delta : sums.spread / log(2.0);
    if (profile->thickness < 1e-14 && s->facing.delta == 0.0) {
        profile->thickness = vscl_profile_edge(profile, 0.3 * s->samples[0].beyond + 1e-14);
    }
    profile->wall_heat_flux = fabs(wall.dt) * profile->thickness > 1e-2 * fabs(wall.t - 1.0) + 1e-9;
    profile->linear_viscosity = s->law == LNSE_VISCOSITY_LINEAR && s->viscosity.count == 0;
    return LNSE_OK;
}

/* What is tabulated once for a profile: its samples, thicknesses and flags. */
#include "base/memory.h"
#include "flow/builder.h"
#include "numerics/approx/quadrature.h"

/* A closed form holds this many deltas off the axis, under half way to the poles of tanh. No
 * profile is followed further than a share of its depth, to keep clear of the duct's axis. */
static const double HYPERBOLIC_REACH = 0.7, LARGEST_REACH = 0.25;

/* A change of f that is rounding, and one that is no more than the error of a fitted shape. The
 * latter is also the share of a step within which an extremum is at its sample. */
static const double ROUNDING = 1e-13, NEGLIGIBLE = 1e-9;

/* A thermal layer ends where it has fallen to this share, as sech has at about two deltas. */
static const double THERMAL_EDGE = 0.3;

/* The share of its scale above which dT/dy on the wall is not the error of a fit. */
static const double LEAST_HEAT_FLUX = 1e-2;

/* Either resolves a span, on which the profile is a polynomial of degree SERIES_DEGREE. */
enum { SAMPLES_PER_SPAN = 16, GAUSS_POINTS = 16 };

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

static double span_reach(const profile_builder *builder, size_t index, bool at_start)
{
    const profile_series *s = &builder->series;
    if (s->shape.count == 0) {
        /* Short of the poles of tanh at i pi/2, and of the zeros of a cooled wall's t. */
        return s->own.delta * fmin(HYPERBOLIC_REACH, 0.5 * acos(fmax(0.0, -s->own.heat)));
    }
    return at_start && index > 0 ? vscl_series_joint_reach(&s->shape, index)
                                 : vscl_series_reach(&s->shape.pieces[index]);
}

static void add_sample(profile_builder *builder, double y, double reach, const profile_point *point)
{
    profile_series *s = &builder->series;
    const double departure = fmax(fabs(builder->place.mach * (point->u - 1.0)),
                                  fmax(fabs(point->t - 1.0), fabs(point->h - 1.0)));
    s->samples[s->sample_count++] = (profile_sample){
        y, point->u, fmin(reach, LARGEST_REACH * builder->profile.depth), departure};
    s->f_min = fmin(s->f_min, point->u);
    s->t_min = fmin(s->t_min, point->t);
    s->f_max = fmax(s->f_max, point->u);
}

static void sample_span(profile_builder *builder, size_t index)
{
    const wall_profile *profile = &builder->profile;
    const double from = span_start(profile, index);
    const double to = span_start(profile, index + 1);
    const double step = (to - from) / SAMPLES_PER_SPAN;
    const double reach = span_reach(builder, index, false);
    /* A break belongs to the span before, whose slope and eddy viscosity may differ. */
    profile_point point = profile_point_at(profile, index > 0 ? nextafter(from, to) : from);
    for (int j = 0; j < SAMPLES_PER_SPAN; j++) {
        const double y = from + j * step;
        const double next_y = j + 1 < SAMPLES_PER_SPAN ? y + step : to;
        const profile_point next = profile_point_at(profile, next_y);
        add_sample(builder, y, j == 0 ? span_reach(builder, index, true) : reach, &point);
        if (point.du * next.du < 0.0 && fmin(fabs(point.du), fabs(next.du)) * step > ROUNDING) {
            const double turn = vscl_profile_crossing(profile, true, 0.0, y, next_y);
            const profile_point extremum = profile_point_at(profile, turn);
            if (turn > y + NEGLIGIBLE * step && turn < next_y - NEGLIGIBLE * step) {
                add_sample(builder, turn, reach, &extremum);
            }
        }
        point = next;
    }
}

static lnse_status take_samples(profile_builder *builder, lnse_report *report)
{
    profile_series *s = &builder->series;
    const size_t spans = span_count(&builder->profile);
    profile_sample *samples =
        vscl_reallocate(s->samples, 2 * spans * SAMPLES_PER_SPAN + 1, sizeof *samples, report);
    REQUIRE_MEMORY(samples);
    s->samples = samples;
    s->sample_count = 0;
    s->f_min = INFINITY;
    s->t_min = INFINITY;
    s->f_max = -INFINITY;
    for (size_t i = 0; i < spans; i++) {
        sample_span(builder, i);
    }
    const profile_point centre = profile_point_at(&builder->profile, builder->profile.depth);
    add_sample(builder, builder->profile.depth, 0.0, &centre);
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

lnse_status vscl_measure_profile(profile_builder *builder, lnse_report *report)
{
    wall_profile *profile = &builder->profile;
    profile_series *s = &builder->series;
    s->no_slip = false;
    const profile_point wall = profile_point_at(profile, 0.0);
    /* A callback's radius is rounded, so its wall may be a little off ours. */
    profile->slips = fabs(wall.u) > NEGLIGIBLE + 1e-15 * fabs(wall.du);
    s->no_slip = !profile->slips;
    TRY(vscl_build_panels(builder, report));
    TRY(take_samples(builder, report));
    const layer_integrals sums = integrate(profile);
    profile->measures[LNSE_THICKNESS_DISPLACEMENT] = sums.deficit;
    profile->measures[LNSE_THICKNESS_MOMENTUM] = sums.momentum;
    profile->measures[LNSE_THICKNESS_99] = thickness_99(profile);
    /* The delta of the tanh profile with this displacement; failing that, of the thermal layer. */
    profile->thickness = s->own.delta > 0.0 ? s->own.delta : sums.spread / log(2.0);
    if (profile->thickness < SERIES_ROUNDING && s->facing.delta == 0.0) {
        profile->thickness =
            vscl_profile_edge(profile, THERMAL_EDGE * s->samples[0].beyond + SERIES_ROUNDING);
    }
    profile->wall_heat_flux =
        fabs(wall.dt) * profile->thickness > LEAST_HEAT_FLUX * fabs(wall.t - 1.0) + NEGLIGIBLE;
    profile->linear_viscosity = s->law == LNSE_VISCOSITY_LINEAR && s->viscosity.count == 0;
    return LNSE_OK;
}

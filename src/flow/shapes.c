/* The velocity and temperature of each kind of profile. */
#include "flow/builder.h"

#include <float.h>

static const series_pair PLUG = {{1.0, 1.0}};

/* A power law is a line within 2^-36 of its thickness, where it no longer affects any wave. */
enum { POWER_LAW_OCTAVES = 36 };

static lnse_status append_line(series *shape, double from, double to, series_pair first,
                               series_pair last, lnse_report *report)
{
    series_piece piece;
    vscl_series_line(from, to, first, last, &piece);
    return vscl_series_append(shape, &piece, report);
}

static lnse_status draft_hyperbolic(profile_draft *draft, double delta, lnse_report *report)
{
    const double tau = draft->flow->walls[draft->place.wall].tau;
    const double t0 = 1.0 / (draft->flow->gamma - 1.0);
    if (tau < -0.8 * t0 || tau > 10.0 * t0) {
        return FAIL(report, LNSE_ERROR_ARGUMENT, "tau is %g; it must be from %g to %g", tau,
                    -0.8 * t0, 10.0 * t0);
    }
    /* The paper's polynomial brings U to M, with no slope, on the centreline. */
    const double depth = draft->profile.depth;
    const double x = depth / delta;
    const double deficit = x > 40.0 ? 0.0 : 2.0 / (exp(2.0 * x) + 1.0);
    const double bend = (2.0 - deficit) * x + 1.0;
    draft->series.own = (hyperbolic_layer){delta, tau / t0};
    draft->series.linear = deficit * (bend + 1.0) / depth;
    draft->series.quadratic = -deficit * bend / (depth * depth);
    return LNSE_OK;
}

static lnse_status draft_parabola(series *shape, double thickness, lnse_report *report)
{
    double nodes[SERIES_NODES];
    series_pair values[SERIES_NODES];
    vscl_series_nodes(0.0, 1.0, nodes);
    for (int j = 0; j < SERIES_NODES; j++) {
        values[j] = (series_pair){{nodes[j] * (2.0 - nodes[j]), 1.0}};
    }
    series_piece piece;
    vscl_series_interpolate(0.0, thickness, values, 1e-14, &piece);
    return vscl_series_append(shape, &piece, report);
}

static lnse_status draft_power_law(profile_draft *draft, double thickness, lnse_report *report)
{
    const double power = 1.0 / draft->flow->walls[draft->place.wall].exponent;
    const int octaves = power == 1.0 ? 0 : POWER_LAW_OCTAVES;
    double from = ldexp(thickness, -octaves);
    series *shape = &draft->series.shape;
    TRY(append_line(shape, 0.0, from, (series_pair){{0.0, 1.0}},
                    (series_pair){{exp2(-octaves * power), 1.0}}, report));
    for (int i = 0; i < octaves; i++) {
        double nodes[SERIES_NODES];
        series_pair values[SERIES_NODES];
        vscl_series_nodes(from, 2.0 * from, nodes);
        for (int j = 0; j < SERIES_NODES; j++) {
            values[j] = (series_pair){{pow(nodes[j] / thickness, power), 1.0}};
        }
        series_piece piece;
        vscl_series_interpolate(from, 2.0 * from, values, 1e-16 * values[0].of[0], &piece);
        TRY(vscl_series_append(shape, &piece, report));
        from *= 2.0;
    }
    draft->profile.infinite_shear = octaves > 0;
    return LNSE_OK;
}

static lnse_status call_profile(const void *context, double y, series_pair *value,
                                lnse_report *report)
{
    const profile_draft *draft = context;
    const profile_request *request = &draft->flow->walls[draft->place.wall];
    const double radius = draft_radius(draft, y) * flow_length(draft->flow);
    double velocity = NAN;
    double temperature = 1.0;
    const int code = request->callback(radius, &velocity, &temperature, request->context);
    if (code != 0) {
        return FAIL(report, LNSE_ERROR_CALLBACK, "the profile callback returned %d at radius %.10g",
                    code, radius);
    }
    if (!(fabs(velocity) <= 10.0 && temperature >= 0.01 && temperature <= 100.0)) {
        return FAIL(report, LNSE_ERROR_CALLBACK,
                    "the profile callback gave velocity %g and temperature %g at radius %.10g; "
                    "both are ratios to centreline values, from -10 to 10 and from 0.01 to 100",
                    velocity, temperature, radius);
    }
    *value = (series_pair){{velocity, temperature}};
    return LNSE_OK;
}

static lnse_status draft_callback(profile_draft *draft, lnse_report *report)
{
    const double depth = draft->profile.depth;
    series_pair centre;
    TRY(call_profile(draft, depth, &centre, report));
    if (fabs(centre.of[0] - 1.0) > 1e-3 || fabs(centre.of[1] - 1.0) > 1e-3) {
        vscl_warn(report, LNSE_WARNING_PROFILE,
                  "the profile callback gives velocity %g and temperature %g on the centreline, "
                  "where both ratios should be 1; they are used as given",
                  centre.of[0], centre.of[1]);
    }
    series_source source = {
        .at = call_profile, .context = draft, .tolerance = 1e-14, .jitter = 0.5 * DBL_EPSILON};
    const lnse_status status = vscl_series_fit(&draft->series.shape, &source, 0.0, depth, report);
    if (status == LNSE_ERROR_CONVERGENCE) {
        return FAIL(report, LNSE_ERROR_CALLBACK,
                    "the profile callback jumps, or is too rough, near radius %.10g; it must be "
                    "continuous, and data are better given as a table",
                    draft_radius(draft, source.trouble) * flow_length(draft->flow));
    }
    if (status == LNSE_OK && source.tolerance > 1e-9) {
        vscl_warn(report, LNSE_WARNING_FIT,
                  "the profile callback is noisy or rough; it is followed to about %.0e",
                  10.0 * source.tolerance);
    }
    draft->profile.infinite_shear = source.steep_start;
    return status;
}

/* The flow beyond the last piece is that at its end; pieces past the centreline are dropped. */
static lnse_status reach_centreline(profile_draft *draft, double stretch, lnse_report *report)
{
    series *shape = &draft->series.shape;
    const double depth = draft->profile.depth;
    for (size_t i = 0; i < shape->count; i++) {
        shape->pieces[i].from *= stretch;
        shape->pieces[i].to *= stretch;
    }
    const series_piece *last = &shape->pieces[shape->count - 1];
    const double end = last->to;
    double values[4];
    vscl_series_at(last, end, values);
    if (end < depth * (1.0 - 1e-12)) {
        series_pair core = {{values[0], values[1]}};
        core = fabs(values[0] - 1.0) + fabs(values[1] - 1.0) < 1e-11 ? PLUG : core;
        return append_line(shape, end, depth, core, core, report);
    }
    const series_piece *centre = vscl_series_find(shape, depth);
    shape->count = (size_t)(centre - shape->pieces) + 1;
    double cut[4];
    vscl_series_at(centre, depth, cut);
    if (fabs(cut[0] - values[0]) + fabs(cut[1] - values[1]) > 1e-8) {
        return FAIL(report, LNSE_ERROR_ARGUMENT,
                    "the thickness asked for stretches the profile by %g, past the centreline",
                    stretch);
    }
    return LNSE_OK;
}

lnse_status vscl_draft_shape(profile_draft *draft, double thickness, lnse_report *report)
{
    series *shape = &draft->series.shape;
    double stretch = 1.0;
    switch (draft->flow->walls[draft->place.wall].kind) {
    case PROFILE_HYPERBOLIC:
        return draft_hyperbolic(draft, thickness, report);
    case PROFILE_UNIFORM:
        return append_line(shape, 0.0, draft->profile.depth, PLUG, PLUG, report);
    case PROFILE_PARABOLIC:
        TRY(draft_parabola(shape, thickness, report));
        break;
    case PROFILE_POWER_LAW:
        TRY(draft_power_law(draft, thickness, report));
        break;
    case PROFILE_WALL_LAW:
        TRY(vscl_draft_wall_law(draft, thickness, report));
        break;
    case PROFILE_TABLE:
        TRY(vscl_draft_table(draft, report));
        stretch = thickness;
        break;
    case PROFILE_CALLBACK:
        TRY(draft_callback(draft, report));
        stretch = thickness;
        break;
    }
    return reach_centreline(draft, stretch, report);
}

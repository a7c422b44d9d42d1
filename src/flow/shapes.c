/* The velocity and temperature of each kind of profile. */
#include "base/host.h"
#include "flow/builder.h"

/* A callback is warned of if it is further from 1 on the centreline than rounded constants would
 * put it, or if its noise comes near a solver's default tolerance. */
static const double CENTRE_SLACK = 1e-3, NOTABLE_NOISE = 1e-9;

/* Within rounding, a shape ends on the centreline, and ends in the uniform flow. */
static const double END_SLACK = 1e-12, PLUG_SLACK = 1e-11;

/* What the centreline may cut off a stretched shape: a solver's default tolerance. */
static const double LARGEST_CUT = 1e-8;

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

static lnse_status build_hyperbolic(profile_builder *builder, double delta, lnse_report *report)
{
    const double tau = builder->request->tau;
    const double t0 = 1.0 / (builder->flow->gamma - 1.0);
    REFUSE_IF(tau < -0.8 * t0 || tau > 10.0 * t0, "tau is %g; it must be from %g to %g", tau,
              -0.8 * t0, 10.0 * t0);
    /* The paper's polynomial brings U to M, with no slope, on the centreline. */
    const double depth = builder->profile.depth;
    const double x = depth / delta;
    const double deficit = x > HYPERBOLIC_END ? 0.0 : 2.0 / (exp(2.0 * x) + 1.0);
    const double steepness = (2.0 - deficit) * x + 1.0;
    builder->series.own = (hyperbolic_layer){delta, tau / t0};
    builder->series.linear = deficit * (steepness + 1.0) / depth;
    builder->series.quadratic = -deficit * steepness / (depth * depth);
    return LNSE_OK;
}

static lnse_status build_parabola(series *shape, double thickness, lnse_report *report)
{
    double nodes[SERIES_NODES];
    series_pair values[SERIES_NODES];
    vscl_series_nodes(0.0, 1.0, nodes);
    for (int j = 0; j < SERIES_NODES; j++) {
        values[j] = (series_pair){{nodes[j] * (2.0 - nodes[j]), 1.0}};
    }
    return vscl_series_add(shape, 0.0, thickness, values, SERIES_ROUNDING, report);
}

static lnse_status build_power_law(profile_builder *builder, double thickness, lnse_report *report)
{
    const double power = 1.0 / builder->request->exponent;
    const int octaves = power == 1.0 ? 0 : POWER_LAW_OCTAVES;
    double from = ldexp(thickness, -octaves);
    series *shape = &builder->series.shape;
    TRY(append_line(shape, 0.0, from, (series_pair){{0.0, 1.0}},
                    (series_pair){{exp2(-octaves * power), 1.0}}, report));
    for (int i = 0; i < octaves; i++) {
        double nodes[SERIES_NODES];
        series_pair values[SERIES_NODES];
        vscl_series_nodes(from, 2.0 * from, nodes);
        for (int j = 0; j < SERIES_NODES; j++) {
            values[j] = (series_pair){{pow(nodes[j] / thickness, power), 1.0}};
        }
        TRY(vscl_series_add(shape, from, 2.0 * from, values, 1e-16 * values[0].of[0], report));
        from *= 2.0;
    }
    builder->profile.infinite_shear = octaves > 0;
    return LNSE_OK;
}

/* The blend of Churchill and Usagi (1972) between a line and eta^power, which cross at eta = join.
 * Its exponent is even, so that it is analytic on the wall, and 4 puts the buffer layer where it is
 * measured, at 5 to 30 wall units. */
static double joined_power(double power, double join, double eta)
{
    return eta * pow(pow(join, 4.0) + pow(eta, 4.0), 0.25 * (power - 1.0));
}

/* The blend is singular at 45 degrees to the axis, so a piece that reaches rounding is at most this
 * share of its distance from the wall, or of the join's. The last may be longer, to leave no
 * sliver. */
static const double JOINED_PIECE = 0.3, LAST_PIECE = 1.2;

static lnse_status build_joined_power_law(profile_builder *builder, double thickness,
                                          lnse_report *report)
{
    const double power = 1.0 / builder->request->exponent;
    const double slope =
        vscl_wall_law_wall_slope(fabs(builder->place.mach) * builder->flow->reynolds * thickness);
    const double join = exp2(fmax(log2(slope) / (power - 1.0), -POWER_LAW_OCTAVES));
    const double edge = joined_power(power, join, 1.0);
    double from = 0.0;
    while (from < 1.0) {
        const double width = JOINED_PIECE * fmax(from, join);
        const double to = from + LAST_PIECE * width >= 1.0 ? 1.0 : from + width;
        double nodes[SERIES_NODES];
        series_pair values[SERIES_NODES];
        vscl_series_nodes(from, to, nodes);
        for (int j = 0; j < SERIES_NODES; j++) {
            values[j] = (series_pair){{joined_power(power, join, nodes[j]) / edge, 1.0}};
        }
        TRY(vscl_series_add(&builder->series.shape, from * thickness, to * thickness, values,
                            DBL_EPSILON * values[SERIES_DEGREE].of[0], report));
        from = to;
    }
    return LNSE_OK;
}

static lnse_status call_profile(const void *context, double y, series_pair *value,
                                lnse_report *report)
{
    const profile_builder *builder = context;
    const profile_request *request = builder->request;
    const double radius = builder_radius(builder, y) * flow_length(builder->flow);
    double velocity = NAN;
    double temperature = 1.0;
    const int code =
        vscl_call_profile(request->callback, radius, &velocity, &temperature, request->context);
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

static lnse_status build_callback(profile_builder *builder, lnse_report *report)
{
    const double depth = builder->profile.depth;
    series_pair centre;
    TRY(call_profile(builder, depth, &centre, report));
    if (fabs(centre.of[0] - 1.0) > CENTRE_SLACK || fabs(centre.of[1] - 1.0) > CENTRE_SLACK) {
        vscl_warn(report, LNSE_WARNING_PROFILE,
                  "the profile callback gives velocity %g and temperature %g on the centreline, "
                  "where both ratios should be 1; they are used as given",
                  centre.of[0], centre.of[1]);
    }
    series_source source = {.at = call_profile,
                            .context = builder,
                            .tolerance = SERIES_ROUNDING,
                            .jitter = 0.5 * DBL_EPSILON};
    const lnse_status status = vscl_series_fit(&builder->series.shape, &source, 0.0, depth, report);
    if (status == LNSE_ERROR_CONVERGENCE) {
        return FAIL(report, LNSE_ERROR_CALLBACK,
                    "the profile callback jumps, or is too rough, near radius %.10g; it must be "
                    "continuous, and data are better given as a table",
                    builder_radius(builder, source.trouble) * flow_length(builder->flow));
    }
    if (status == LNSE_OK && source.tolerance > NOTABLE_NOISE) {
        vscl_warn(report, LNSE_WARNING_FIT,
                  "the profile callback is noisy or rough; it is followed to about %.0e",
                  10.0 * source.tolerance);
    }
    builder->profile.infinite_shear = source.steep_start;
    return status;
}

/* The flow beyond the last piece is that at its end; pieces past the centreline are dropped. */
static lnse_status reach_centreline(profile_builder *builder, double stretch, lnse_report *report)
{
    series *shape = &builder->series.shape;
    const double depth = builder->profile.depth;
    for (size_t i = 0; i < shape->count; i++) {
        shape->pieces[i].from *= stretch;
        shape->pieces[i].to *= stretch;
    }
    const series_piece *last = &shape->pieces[shape->count - 1];
    const double end = last->to;
    double values[4];
    vscl_series_at(last, end, values);
    if (end < depth * (1.0 - END_SLACK)) {
        series_pair core = {{values[0], values[1]}};
        core = fabs(values[0] - 1.0) + fabs(values[1] - 1.0) < PLUG_SLACK ? PLUG : core;
        return append_line(shape, end, depth, core, core, report);
    }
    const series_piece *centre = vscl_series_find(shape, depth);
    shape->count = (size_t)(centre - shape->pieces) + 1;
    double cut[4];
    vscl_series_at(centre, depth, cut);
    REFUSE_IF(fabs(cut[0] - values[0]) + fabs(cut[1] - values[1]) > LARGEST_CUT,
              "the thickness asked for stretches the profile by %g, past the centreline", stretch);
    return LNSE_OK;
}

lnse_status vscl_build_shape(profile_builder *builder, double thickness, lnse_report *report)
{
    series *shape = &builder->series.shape;
    double stretch = 1.0;
    switch (builder->request->kind) {
    case PROFILE_HYPERBOLIC:
        return build_hyperbolic(builder, thickness, report);
    case PROFILE_UNIFORM:
        return append_line(shape, 0.0, builder->profile.depth, PLUG, PLUG, report);
    case PROFILE_PARABOLIC:
        TRY(build_parabola(shape, thickness, report));
        break;
    case PROFILE_POWER_LAW:
        TRY(builder->flow->sublayers && needs_sublayer(builder->request)
                ? build_joined_power_law(builder, thickness, report)
                : build_power_law(builder, thickness, report));
        break;
    case PROFILE_WALL_LAW:
        TRY(vscl_build_wall_law(builder, thickness, report));
        break;
    case PROFILE_TABLE:
        TRY(vscl_build_table(builder, report));
        stretch = thickness;
        break;
    case PROFILE_CALLBACK:
        TRY(build_callback(builder, report));
        stretch = thickness;
        break;
    }
    return reach_centreline(builder, stretch, report);
}

/* A viscosity that depends on position: the caller's law, or an eddy viscosity from Prandtl's
 * mixing length with van Driest's damping. */
#include "base/host.h"
#include "flow/builder.h"

/* The relative step of a fourth-order difference, at which truncation and rounding balance. */
static const double TEMPERATURE_STEP = 1e-3;

/* H is fitted just above the noise of that difference, and warned of if its own noise passes a
 * solver's default tolerance. */
static const double FIT_TOLERANCE = 1e-11, NOTABLE_NOISE = 1e-8;

/* The largest mixing length, over the 99% thickness. */
static const double OUTER_MIXING_LENGTH = 0.085;

typedef struct {
    const profile_builder *builder;
    double eddy_scale; /* the factor times |M| Re */
    double wall_unit;
} viscosity_model;

static lnse_status call_viscosity(const lnse_flow *flow, double radius, double t,
                                  series_pair *value, lnse_report *report)
{
    double viscosity = NAN;
    double slope = NAN;
    const int code = vscl_call_viscosity(flow->viscosity_callback, radius, t, &viscosity, &slope,
                                         flow->viscosity_context);
    if (code != 0) {
        return FAIL(report, LNSE_ERROR_CALLBACK,
                    "the viscosity callback returned %d at radius %.10g and temperature %g", code,
                    radius, t);
    }
    if (!(viscosity >= 1e-6 && viscosity <= 1e12) || isinf(slope)) {
        return FAIL(report, LNSE_ERROR_CALLBACK,
                    "the viscosity callback gave %g with slope %g at radius %.10g and temperature "
                    "%g; H must be from 1e-6 to 1e12, and its slope finite or left as NaN",
                    viscosity, slope, radius, t);
    }
    *value = (series_pair){{viscosity, slope}};
    return LNSE_OK;
}

static lnse_status molecular_viscosity(const profile_builder *builder, double y, double t,
                                       series_pair *value, lnse_report *report)
{
    const lnse_flow *flow = builder->flow;
    if (flow->viscosity_callback == NULL) {
        *value = viscosity_law(flow->law, flow->sutherland, t);
        return LNSE_OK;
    }
    const double radius = builder_radius(builder, y) * flow_length(flow);
    TRY(call_viscosity(flow, radius, t, value, report));
    if (isnan(value->of[1])) {
        const double step = TEMPERATURE_STEP * t;
        value->of[1] = 0.0;
        for (int i = 1; i <= 2; i++) {
            series_pair above;
            series_pair below;
            TRY(call_viscosity(flow, radius, t + i * step, &above, report));
            TRY(call_viscosity(flow, radius, t - i * step, &below, report));
            value->of[1] += (i == 1 ? 8.0 : -1.0) * (above.of[0] - below.of[0]) / (12.0 * step);
        }
    }
    return LNSE_OK;
}

/* The eddy viscosity, rho l^2 |dU/dy|, is frozen: sound does not perturb it. */
static lnse_status total_viscosity(const void *context, double y, series_pair *value,
                                   lnse_report *report)
{
    const viscosity_model *model = context;
    const wall_profile *profile = &model->builder->profile;
    const profile_point point = profile_point_at(profile, y);
    TRY(molecular_viscosity(model->builder, y, point.t, value, report));
    if (model->eddy_scale > 0.0) {
        const double largest = OUTER_MIXING_LENGTH * profile->measures[LNSE_THICKNESS_99];
        const double length =
            -largest * tanh(KARMAN * y / largest) * expm1(-y / (DAMPING_LENGTH * model->wall_unit));
        value->of[0] += model->eddy_scale * length * length * fabs(point.du) / point.t;
    }
    return LNSE_OK;
}

static lnse_status prepare_eddies(viscosity_model *model, lnse_report *report)
{
    const profile_builder *builder = model->builder;
    const wall_profile *profile = &builder->profile;
    REFUSE_IF(builder->flow->reynolds == 0.0, "an eddy viscosity needs a Reynolds number");
    const double thickness = profile->measures[LNSE_THICKNESS_99];
    const double reynolds = fabs(builder->place.mach) * builder->flow->reynolds;
    if (thickness == 0.0 || reynolds == 0.0) {
        vscl_warn(report, LNSE_WARNING_PROFILE,
                  "the eddy viscosity is 0 on a wall whose flow has no shear layer");
        return LNSE_OK;
    }
    const profile_point wall = profile_point_at(profile, 0.0);
    series_pair viscosity;
    TRY(molecular_viscosity(builder, 0.0, wall.t, &viscosity, report));
    model->eddy_scale = builder->flow->eddy_factor * reynolds;
    /* Where the wall shear says nothing of the friction, that of the wall law stands in. */
    model->wall_unit = profile->infinite_shear || profile->slips || wall.du == 0.0
                           ? thickness / vscl_wall_law_friction_reynolds(reynolds * thickness)
                           : sqrt(viscosity.of[0] * wall.t / (reynolds * fabs(wall.du)));
    return LNSE_OK;
}

static lnse_status fit_viscosity(const viscosity_model *model, series *fitted, lnse_report *report)
{
    const profile_builder *builder = model->builder;
    const series *shape = &builder->series.shape;
    series_source source = {.at = total_viscosity,
                            .context = model,
                            .tolerance = FIT_TOLERANCE,
                            .jitter =
                                builder->flow->viscosity_callback != NULL ? DBL_EPSILON : 0.0};
    const size_t count = span_count(&builder->profile);
    double from = 0.0;
    for (size_t i = 0; i < count; i++) {
        const double end = shape->count > 0 ? shape->pieces[i].to : builder->breaks[i + 1];
        const double to = i + 1 < count ? end : builder->profile.depth;
        /* Just past a kink of the shape, whose break belongs to the piece before. */
        const double start = i > 0 ? nextafter(from, to) : from;
        const lnse_status status = vscl_series_fit(fitted, &source, start, to, report);
        if (status == LNSE_ERROR_CONVERGENCE) {
            return FAIL(report, LNSE_ERROR_CALLBACK,
                        "the viscosity jumps, or is too rough, near radius %.10g",
                        builder_radius(builder, source.trouble) * flow_length(builder->flow));
        }
        TRY(status);
        from = to;
    }
    if (source.tolerance > NOTABLE_NOISE) {
        vscl_warn(report, LNSE_WARNING_FIT,
                  "the viscosity is noisy or rough; it is followed to about %.0e",
                  10.0 * source.tolerance);
    }
    return LNSE_OK;
}

lnse_status vscl_build_viscosity(profile_builder *builder, lnse_report *report)
{
    const lnse_flow *flow = builder->flow;
    viscosity_model model = {.builder = builder};
    if (flow->law == LNSE_VISCOSITY_NONE) {
        return LNSE_OK;
    }
    if (flow->eddy_factor > 0.0) {
        TRY(prepare_eddies(&model, report));
    }
    if (flow->viscosity_callback == NULL && model.eddy_scale == 0.0) {
        return LNSE_OK;
    }
    series fitted = {0};
    const lnse_status status = fit_viscosity(&model, &fitted, report);
    builder->series.viscosity = fitted;
    return status;
}

/* A viscosity that depends on position: the caller's law, or an eddy viscosity. */
#include "flow/builder.h"

#include <float.h>

/* The largest mixing length, over the 99% thickness. */
static const double OUTER_MIXING_LENGTH = 0.085;

typedef struct {
    const profile_draft *draft;
    double eddy_scale; /* the factor times |M| Re */
    double wall_unit;
} viscosity_model;

static lnse_status call_viscosity(const lnse_flow *flow, double radius, double t,
                                  series_pair *value, lnse_report *report)
{
    double viscosity = NAN;
    double slope = NAN;
    const int code =
        flow->viscosity_callback(radius, t, &viscosity, &slope, flow->viscosity_context);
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

static lnse_status molecular_viscosity(const profile_draft *draft, double y, double t,
                                       series_pair *value, lnse_report *report)
{
    const lnse_flow *flow = draft->flow;
    if (flow->viscosity_callback == NULL) {
        *value = viscosity_law(flow->law, flow->sutherland, t);
        return LNSE_OK;
    }
    const double radius = draft_radius(draft, y) * flow_length(flow);
    TRY(call_viscosity(flow, radius, t, value, report));
    if (isnan(value->of[1])) {
        const double step = 1e-3 * t;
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
    const wall_profile *profile = &model->draft->profile;
    const profile_point point = profile_point_at(profile, y);
    TRY(molecular_viscosity(model->draft, y, point.t, value, report));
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
    const profile_draft *draft = model->draft;
    const wall_profile *profile = &draft->profile;
    if (draft->flow->reynolds == 0.0) {
        return FAIL(report, LNSE_ERROR_ARGUMENT, "an eddy viscosity needs a Reynolds number");
    }
    const double thickness = profile->measures[LNSE_THICKNESS_99];
    const double reynolds = fabs(draft->place.mach) * draft->flow->reynolds;
    if (thickness == 0.0 || reynolds == 0.0) {
        vscl_warn(report, LNSE_WARNING_PROFILE,
                  "the eddy viscosity is 0 on a wall whose flow has no shear layer");
        return LNSE_OK;
    }
    const profile_point wall = profile_point_at(profile, 0.0);
    series_pair viscosity;
    TRY(molecular_viscosity(draft, 0.0, wall.t, &viscosity, report));
    model->eddy_scale = draft->flow->eddy_factor * reynolds;
    /* Where the wall shear says nothing of the friction, that of the wall law stands in. */
    model->wall_unit = profile->infinite_shear || profile->slips || wall.du == 0.0
                           ? thickness / vscl_wall_law_friction_reynolds(reynolds * thickness)
                           : sqrt(viscosity.of[0] * wall.t / (reynolds * fabs(wall.du)));
    return LNSE_OK;
}

static lnse_status fit_viscosity(const viscosity_model *model, series *fitted, lnse_report *report)
{
    const profile_draft *draft = model->draft;
    const series *shape = &draft->series.shape;
    series_source source = {.at = total_viscosity,
                            .context = model,
                            .tolerance = 1e-11,
                            .jitter = draft->flow->viscosity_callback != NULL ? DBL_EPSILON : 0.0};
    const size_t count = shape->count > 0 ? shape->count : draft->profile.panel_count;
    double from = 0.0;
    for (size_t i = 0; i < count; i++) {
        const double end = shape->count > 0 ? shape->pieces[i].to : draft->breaks[i + 1];
        const double to = i + 1 < count ? end : draft->profile.depth;
        /* Just past a kink of the shape, whose break belongs to the piece before. */
        const double start = i > 0 ? nextafter(from, to) : from;
        const lnse_status status = vscl_series_fit(fitted, &source, start, to, report);
        if (status == LNSE_ERROR_CONVERGENCE) {
            return FAIL(report, LNSE_ERROR_CALLBACK,
                        "the viscosity jumps, or is too rough, near radius %.10g",
                        draft_radius(draft, source.trouble) * flow_length(draft->flow));
        }
        TRY(status);
        from = to;
    }
    if (source.tolerance > 1e-8) {
        vscl_warn(report, LNSE_WARNING_FIT,
                  "the viscosity is noisy or rough; it is followed to about %.0e",
                  10.0 * source.tolerance);
    }
    return LNSE_OK;
}

lnse_status vscl_draft_viscosity(profile_draft *draft, lnse_report *report)
{
    const lnse_flow *flow = draft->flow;
    viscosity_model model = {.draft = draft};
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
    draft->series.viscosity = fitted;
    return status;
}

#include "layer/validity.h"

#include "base/check.h"

#include <stdio.h>

/* A flow has a core if it is uniform to 1%, the usual edge of a boundary layer, within this share
 * of the way to the centre. A parabola needs 0.9 of the way. */
static const double EDGE_DEFICIT = 0.01, DEEPEST_EDGE = 0.6;

static const char *const NAMES[MEASURE_COUNT] = {"omega delta", "k delta", "k/omega",
                                                 "the Stokes layer's thickness over delta",
                                                 "the distance to the branch cut, over omega/M,"};

lnse_status vscl_layer_check_profile(lnse_layer *layer, lnse_report *report)
{
    const wall_profile *profile = layer->profile;
    const bool sheared = layer->viscosity > 0.0 && profile->mach != 0.0;
    const model_traits traits = traits_of(layer->model);
    const bool asymptotic =
        traits.shear == SHEAR_EXPANDED || (traits.shear == SHEAR_SHEET && traits.viscous);
    if (sheared && profile->slips) {
        layer->doubt = "no slip, but this flow slips at the wall";
    } else if (sheared && profile->infinite_shear) {
        layer->doubt = "a finite wall shear, but this profile's is infinite";
    }
    if (layer->doubt != NULL && layer->row->high_frequency) {
        return FAIL(report, LNSE_ERROR_UNSUPPORTED,
                    "%s assumes %s; use another profile, such as a wall law, or modified-myers",
                    lnse_model_name(layer->model), layer->doubt);
    }
    if (asymptotic && vscl_profile_edge(profile, EDGE_DEFICIT) > DEEPEST_EDGE * profile->depth) {
        layer->doubt = "a thin layer beside a uniform core, but this flow has no uniform core";
    }
    return LNSE_OK;
}

/* The ray runs from `end` along `direction`; `side` is 1 if its left bank holds on it, else -1. */
static cut_position ray_position(lnse_complex z, lnse_complex end, lnse_complex direction,
                                 double side)
{
    const lnse_complex local = (z - end) * conj(direction);
    const double to_end = modulus(local);
    if (creal(local) < 0.0) {
        return (cut_position){.distance = to_end, .to_end = to_end, .away = (z - end) / to_end};
    }
    const double bank = cimag(local) == 0.0 ? side : copysign(1.0, cimag(local));
    return (cut_position){
        .distance = fabs(cimag(local)), .to_end = to_end, .away = bank * times_i(direction)};
}

cut_position vscl_viscous_cut(double speed, wave w)
{
    cut_position cut = ray_position(w.omega - speed * w.k, 0.0, I, -viscous_side(0.0, w.omega));
    cut.by_omega = 1.0;
    cut.by_k = -speed;
    return cut;
}

cut_position vscl_layer_cut(const lnse_layer *layer, wave w)
{
    cut_position cut = {.distance = INFINITY, .to_end = INFINITY};
    if (layer->cut == MODEL_CUT_VISCOUS) {
        return vscl_viscous_cut(layer->profile->mach, w);
    }
    if (layer->cut == MODEL_CUT_NONE || layer->profile->thickness == 0.0) {
        return cut;
    }
    const lnse_complex inverse = conj(w.omega) / abs_squared(w.omega);
    const double speeds[2] = {fmax(layer->profile->u_max, 0.0), fmin(layer->profile->u_min, 0.0)};
    for (int i = 0; i < 2; i++) {
        if (speeds[i] != 0.0) {
            const cut_position ray =
                ray_position(w.k * inverse, 1.0 / speeds[i], copysign(1.0, speeds[i]),
                             copysign(1.0, creal(w.omega)));
            cut = ray.distance < cut.distance ? ray : cut;
        }
    }
    cut.by_omega = -w.k * inverse * inverse;
    cut.by_k = inverse;
    return cut;
}

static double cut_distance(const lnse_layer *layer, wave w)
{
    const cut_position cut = vscl_layer_cut(layer, w);
    if (isinf(cut.distance) || cut.by_k == 0.0) {
        return INFINITY;
    }
    return cut.distance * fabs(layer->profile->mach) / modulus(cut.by_k * w.omega);
}

/* Of the duct's own gas, which an inviscid model neglects; 0 if its viscosity is unknown. */
static double stokes_ratio(const lnse_layer *layer, wave w)
{
    const double viscosity = layer->duct.section.viscosity * layer->on_wall.h * layer->on_wall.t;
    const double delta = layer->profile->thickness;
    return delta > 0.0 && viscosity > 0.0 ? sqrt(2.0 * viscosity / modulus(w.omega)) / delta : 0.0;
}

static double measure_of(const lnse_layer *layer, wave w, lnse_validity measure)
{
    const double delta = layer->profile->thickness;
    const double m = w.m * layer->m_scale;
    switch (measure) {
    case LNSE_VALIDITY_OMEGA_DELTA:
        return modulus(w.omega) * delta;
    case LNSE_VALIDITY_K_DELTA:
        return sqrt(abs_squared(w.k) + m * m) * delta;
    case LNSE_VALIDITY_K_OVER_OMEGA:
        return sqrt(abs_squared(w.k) / abs_squared(w.omega));
    case LNSE_VALIDITY_STOKES_RATIO:
        return stokes_ratio(layer, w);
    default:
        return cut_distance(layer, w);
    }
}

static void check_measure(const lnse_layer *layer, wave w, lnse_validity measure,
                          lnse_report *report)
{
    const double limit = layer->row->limits[measure];
    const bool is_cut = measure == LNSE_VALIDITY_CUT_DISTANCE;
    const lnse_warning kind = is_cut ? LNSE_WARNING_NEAR_CUT : LNSE_WARNING_VALIDITY;
    if (limit == 0.0 || lnse_report_has_warning(report, kind)) {
        return;
    }
    const double value = measure_of(layer, w, measure);
    if (!(is_cut ? value < limit : value > limit)) {
        return;
    }
    /* Enough digits to tell the value from its limit. */
    const int digits = (int)fmin(fmax(2.5 - log10(fabs(value / limit - 1.0)), 3.0), 17.0);
    char place[64] = "";
    if (measure != LNSE_VALIDITY_OMEGA_DELTA && measure != LNSE_VALIDITY_STOKES_RATIO) {
        const lnse_complex k = units_out(&layer->duct.units, LNSE_QUANTITY_WAVENUMBER, w.k);
        (void)snprintf(place, sizeof place, " at k = %g%+gi", creal(k), cimag(k));
    }
    vscl_warn(report, kind, "%s is %.*g%s; %s is reliable only %s %g", NAMES[measure], digits,
              value, place, lnse_model_name(layer->model), is_cut ? "above" : "below", limit);
}

void vscl_layer_check_validity(const lnse_layer *layer, wave w, lnse_report *report)
{
    if (report == NULL) {
        return;
    }
    const char *name = lnse_model_name(layer->model);
    for (int measure = 0; measure < MEASURE_COUNT; measure++) {
        check_measure(layer, w, (lnse_validity)measure, report);
    }
    if (layer->doubt != NULL) {
        vscl_warn(report, LNSE_WARNING_PROFILE, "%s assumes %s", name, layer->doubt);
    }
    if (layer->row->high_frequency && cimag(w.omega) != 0.0) {
        vscl_warn(report, LNSE_WARNING_STABILITY,
                  "%s is used at a complex frequency, but the closed form fails for the short "
                  "waves that decide stability; use od, resolved or lnse for that",
                  name);
    }
}

void vscl_layer_check_many(const lnse_layer *layer, wave w, size_t count, const lnse_complex ks[],
                           lnse_report *report)
{
    if (report == NULL || count == 0) {
        return;
    }
    /* Both kinds of cut lie where the flow's fastest Doppler shift nearly cancels omega, or more.
     */
    const double speed = fmax(layer->profile->u_max, -layer->profile->u_min);
    const double margin = 1.0 - 2.0 * layer->row->limits[LNSE_VALIDITY_CUT_DISTANCE];
    const double reach = margin * (cimag(w.omega) > 0.0 ? fabs(creal(w.omega)) : modulus(w.omega));
    lnse_complex largest = 0.0;
    bool warned = layer->cut == MODEL_CUT_NONE;
    for (size_t i = 0; i < count; i++) {
        w.k = units_in(&layer->duct.units, LNSE_QUANTITY_WAVENUMBER, ks[i]);
        largest = abs_squared(w.k) > abs_squared(largest) ? w.k : largest;
        if (!warned && speed * speed * abs_squared(w.k) >= reach * reach) {
            check_measure(layer, w, LNSE_VALIDITY_CUT_DISTANCE, report);
            warned = lnse_report_has_warning(report, LNSE_WARNING_NEAR_CUT);
        }
    }
    w.k = largest;
    vscl_layer_check_validity(layer, w, report);
}

lnse_status lnse_layer_validity(const lnse_layer *layer, lnse_complex omega, lnse_complex k,
                                double m, lnse_validity measure, double *value, double *limit,
                                lnse_report *report)
{
    REQUIRE(layer);
    REQUIRE(value);
    TRY(vscl_check_range("measure", measure, 0, MEASURE_COUNT - 1, report));
    wave w;
    TRY(vscl_duct_wave(&layer->duct, omega, k, m, &w, report));
    *value = measure_of(layer, w, measure);
    const double none = measure == LNSE_VALIDITY_CUT_DISTANCE ? -INFINITY : INFINITY;
    GIVE(limit, layer->row->limits[measure] > 0.0 ? layer->row->limits[measure] : none);
    return LNSE_OK;
}

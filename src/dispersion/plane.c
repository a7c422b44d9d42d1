#include "dispersion/plane.h"

/* The tolerance for a noisy point: tight, but short of where rounding stalls the elements. */
static const double BEST_TOLERANCE = 1e-11;

/* Terms of D may cancel, so that it is less accurate than they are. A rough value that is this
 * many times too noisy is taken once more, finer by as much as it lacked. */
static const double NOISE_EXCESS = 5.0;

static lnse_status rough_value(const plane_function *f, wave w, scaled_value *value,
                               lnse_report *report)
{
    dispersion d = f->d;
    d.tolerance = f->rough_tolerance;
    d.unconfirmed = true;
    TRY(vscl_dispersion_at(&d, w, value, report));
    const double excess = value->error / (d.tolerance * abs_sum(value->value));
    if (!(excess > NOISE_EXCESS && d.tolerance > excess * BEST_TOLERANCE)) {
        return LNSE_OK;
    }
    d.tolerance /= excess;
    return vscl_dispersion_at(&d, w, value, report);
}

static lnse_status value_at(lnse_complex z, value_grade grade, const void *context,
                            scaled_value *value, lnse_report *report)
{
    const plane_function *f = context;
    const wave w = plane_wave(f->plane, f->w, z);
    dispersion d = f->d;
    if (grade != VALUE_FINE) {
        d.tolerance = grade == VALUE_BEST ? fmin(d.tolerance, BEST_TOLERANCE) : f->rough_tolerance;
    }
    const lnse_status status = grade == VALUE_ROUGH && f->unconfirmed_contours
                                   ? rough_value(f, w, value, report)
                                   : vscl_dispersion_at(&d, w, value, report);
    /* A wave that the mesh cannot resolve is one more point without a value. */
    return is_setback(status) ? LNSE_ERROR_SINGULAR : status;
}

/* Without a cut, D goes on inside an excluded region. A pole just inside is cheaper to divide out
 * than to resolve from the edge, so iterations may enter by this share of |z|. Deeper in, each
 * value takes many elements. */
static const double INROAD = 0.02;

static bool is_allowed(lnse_complex z, const void *context)
{
    const plane_function *f = context;
    /* In omega a liner may have a cut of its own. */
    const bool has_cut =
        f->plane == PLANE_OMEGA || traits_of(f->d.solver->model).cut != MODEL_CUT_NONE;
    bool inside = vscl_polygons_hold(f->excluded, z);
    lnse_complex step = inside ? INROAD * modulus(z) : 0.0;
    for (int i = 0; i < 4 && inside && !has_cut; i++) {
        inside = vscl_polygons_hold(f->excluded, z + step);
        step = times_i(step);
    }
    return !inside;
}

/* A root that passes through 0 keeps a finite error, relative to a hundredth of the known one of
 * omega and k, which may itself be 0. */
static const double FLOOR_FRACTION = 0.01, LEAST_FLOOR = 1e-6;

static double floor_of(root_plane plane, wave w)
{
    return fmax(FLOOR_FRACTION * modulus(plane == PLANE_K ? w.omega : w.k), LEAST_FLOOR);
}

meromorphic vscl_plane_meromorphic(const plane_function *context, double tolerance)
{
    return (meromorphic){.at = value_at,
                         .allows = context->excluded != NULL ? is_allowed : NULL,
                         .context = context,
                         .tolerance = tolerance,
                         .floor = floor_of(context->plane, context->w)};
}

/* A third of the spacing of the acoustic modes, and more far out, where only surface modes lie. */
static const double NEAR_STRIDE = 1.0, RELATIVE_STRIDE = 0.02;

double vscl_plane_stride(root_plane plane, wave w)
{
    return NEAR_STRIDE + RELATIVE_STRIDE * modulus(plane_unknown(plane, w));
}

/* Half way to omega = 0, where D is singular. In k nothing happens at 0, and sound sets the scale.
 */
static const double LOCAL_STRIDE = 0.5;

double vscl_plane_local_stride(root_plane plane, wave w)
{
    const double scale = fmax(modulus(w.omega), modulus(plane_unknown(plane, w)));
    return fmin(vscl_plane_stride(plane, w), LOCAL_STRIDE * scale);
}

mode_root vscl_plane_root(root_plane plane, wave w, zero_point point)
{
    return (mode_root){.w = plane_wave(plane, w, point.z),
                       .error = point.error / fmax(modulus(point.z), floor_of(plane, w)),
                       .multiplicity = point.order};
}

double vscl_plane_error(root_plane plane, const mode_root *root)
{
    return root->error * fmax(modulus(plane_unknown(plane, root->w)), floor_of(plane, root->w));
}

lnse_complex vscl_plane_out(const lnse_solver *solver, root_plane plane, lnse_complex unknown)
{
    return units_out(&solver->duct.units, plane_quantity(plane), unknown);
}

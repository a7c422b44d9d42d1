#include "dispersion/plane.h"

static lnse_status value_at(lnse_complex z, value_grade grade, const void *context,
                            scaled_value *value, lnse_report *report)
{
    const plane_function *f = context;
    dispersion d = f->d;
    if (grade != VALUE_FINE) {
        d.tolerance = grade == VALUE_BEST ? fmin(d.tolerance, 1e-11) : f->rough_tolerance;
    }
    const lnse_status status = vscl_dispersion_at(&d, plane_wave(f->plane, f->w, z), value, report);
    /* A wave that the mesh cannot resolve is one more point without a value. */
    return is_setback(status) ? LNSE_ERROR_SINGULAR : status;
}

static bool is_allowed(lnse_complex z, const void *context)
{
    const plane_function *f = context;
    return !vscl_polygons_hold(f->excluded, z);
}

/* A root that passes through 0 keeps a finite error, relative to a hundredth of the known one. */
static double floor_of(root_plane plane, wave w)
{
    return fmax(0.01 * cabs(plane == PLANE_K ? w.omega : w.k), 1e-6);
}

meromorphic vscl_plane_meromorphic(const plane_function *context, double tolerance)
{
    return (meromorphic){.at = value_at,
                         .allows = context->excluded != NULL ? is_allowed : NULL,
                         .context = context,
                         .tolerance = tolerance,
                         .floor = floor_of(context->plane, context->w)};
}

double vscl_plane_stride(root_plane plane, wave w)
{
    return 1.0 + 0.02 * cabs(plane_unknown(plane, w));
}

mode_root vscl_plane_root(root_plane plane, wave w, zero_point point)
{
    return (mode_root){.w = plane_wave(plane, w, point.z),
                       .error = point.error / fmax(cabs(point.z), floor_of(plane, w)),
                       .multiplicity = point.order};
}

lnse_complex vscl_plane_out(const lnse_solver *solver, root_plane plane, lnse_complex unknown)
{
    return units_out(&solver->duct.units, plane_quantity(plane), unknown);
}

#include "search/excluded.h"

#include "search/wedge.h"

/* Half the width of the strip around a cut, over the modulus of its branch point. A narrower one
 * hides fewer modes, but its contour runs closer to the cut and needs more panels. */
static const double CUT_WIDTH = 1e-3;

/* Hands each region to a list, or tests whether it holds a point. */
typedef struct {
    const lnse_solver *solver;
    root_plane plane;
    wave w;
    complex_box box;
    double far;         /* a length that leaves the box behind */
    polygon_list *list; /* NULL to test */
    bool holds;
    lnse_status status;
    lnse_report *report;
} exclusion;

/* The corners may run either way. The first edge is the first along which a search cuts. */
static void add_region(exclusion *z, polygon region)
{
    if (vscl_polygon_area(&region) < 0.0) {
        const polygon given = region;
        for (size_t i = 0; i < region.count; i++) {
            region.corners[i] = given.corners[(region.count + 1 - i) % region.count];
        }
    }
    if (z->list == NULL) {
        z->holds = z->holds || vscl_polygon_holds(&region, plane_unknown(z->plane, z->w));
    } else if (z->status == LNSE_OK) {
        z->status = vscl_polygons_add(z->list, &region, POLYGON_MAX_CORNERS / 2, z->report);
    }
}

static void add_strip(exclusion *z, lnse_complex from, lnse_complex to, double half_width)
{
    const lnse_complex along = half_width * (to - from) / cabs(to - from);
    const lnse_complex across = times_i(along);
    add_region(z, (polygon){4,
                            {from - along + across, from - along - across, to + along - across,
                             to + along + across}});
}

static void add_ray(exclusion *z, lnse_complex from, lnse_complex direction, double half_width)
{
    add_strip(z, from, from + (z->far + cabs(from)) * direction, half_width);
}

static void flow_speeds(const duct_section *section, double *slowest, double *fastest)
{
    *slowest = 0.0;
    *fastest = 0.0;
    for (int wall = 0; wall < section_wall_count(section); wall++) {
        if (section->profiles[wall]->thickness > 0.0) {
            *slowest = fmin(*slowest, section->profiles[wall]->u_min);
            *fastest = fmax(*fastest, section->profiles[wall]->u_max);
        }
    }
}

/* In the omega-plane a strip is thin enough to leave all but the weakest growth in sight. Its
 * width goes with M k between these limits, so that it neither vanishes nor covers an acoustic
 * mode. */
static const double STRIP_WIDTH = 5e-5, LEAST_CONVECTED = 1e-2, MOST_CONVECTED = 1e3;

/* A wedge reaches back from its apex by at most MOST_RISE of |apex|, short of the nearest sound. It
 * is left out if its apex is FAR_APEX times as far as the box reaches, or within SAME_APEX margins
 * of another's, which then covers it. Its width in the omega-plane goes with M k down to
 * LEAST_WEDGE_SCALE, so that it does not vanish. */
static const double MOST_RISE = 0.2, FAR_APEX = 3.0, SAME_APEX = 0.3, LEAST_WEDGE_SCALE = 0.1;

static double frequency_margin(const exclusion *z)
{
    const double convected = cabs(z->solver->duct.section.mach * z->w.k);
    return STRIP_WIDTH * fmin(fmax(convected, LEAST_CONVECTED), MOST_CONVECTED);
}

/* The cut of a speed starts at omega over it. Once this share of that is still beyond the box, the
 * cut is left out, as is that of a speed of zero. */
static const double FAR_CUT_SHARE = 0.1;

/* Where omega/k is a speed of the flow. */
static void add_critical_layers(exclusion *z)
{
    double speeds[2];
    flow_speeds(&z->solver->duct.section, &speeds[0], &speeds[1]);
    if (z->plane == PLANE_OMEGA && speeds[0] * z->w.k != speeds[1] * z->w.k) {
        add_strip(z, speeds[0] * z->w.k, speeds[1] * z->w.k, frequency_margin(z));
        /* The error of `hf` grows as the inverse cube of omega - M k, and at the strip's own width
         * is as large as D. So that end has the width of a cut in the k-plane. */
        const lnse_complex convected = z->solver->duct.section.mach * z->w.k;
        if (traits_of(z->solver->model).viscous && convected != 0.0) {
            add_strip(z, (1.0 - STRIP_WIDTH) * convected, convected, CUT_WIDTH * cabs(convected));
        }
    }
    for (int i = 0; i < 2 && z->plane == PLANE_K; i++) {
        if (fabs(speeds[i]) * z->far > FAR_CUT_SHARE * cabs(z->w.omega)) {
            const lnse_complex start = z->w.omega / speeds[i];
            add_ray(z, start, start / cabs(start), CUT_WIDTH * cabs(start));
        }
    }
}

/* The outline is costly, so it is not drawn for a box that lies behind the apex. */
static void add_wedge(exclusion *z, const wedge *shape)
{
    const polygon box = vscl_polygon_of_box(z->box);
    const lnse_complex across = vscl_wedge_across(shape);
    for (size_t i = 0; i < box.count; i++) {
        const lnse_complex offset = box.corners[i] - shape->apex;
        const double depth = creal((offset - across * creal(offset) / creal(across)) / shape->end);
        if (depth > -shape->rise) {
            add_region(z, vscl_wedge_outline(shape, 2.0 * z->far + 5.0 * cabs(shape->apex)));
            return;
        }
    }
}

/* Beside its apex, relatively. Viscous waves decay slowly next to their cut, and more room still is
 * needed where they are a row of modes, each with its pole. */
static double wedge_width(const wedge *shape)
{
    return (shape->confined ? 10.0 : 3.0) * CUT_WIDTH;
}

/* Vorticity and heat obey i (omega - M k) + diffusivity (k^2 + s) = 0 in the core, with s >= 0. */
static void add_convected_wavenumbers(exclusion *z, wedge shape)
{
    const duct_section *section = &z->solver->duct.section;
    const double mach = section->mach;
    const double sense = mach < 0.0 ? -1.0 : 1.0;
    const double sound = -mach * creal(z->w.omega) / (1.0 - mach * mach);
    lnse_complex previous[2] = {INFINITY, INFINITY};
    for (int kind = 0; kind < 2; kind++) {
        /* A boundary-layer model leaves out the diffusion along the duct. */
        const double diffusivity =
            shape.confined ? section->viscosity / (kind == 0 ? 1.0 : section->prandtl) : 0.0;
        const lnse_complex root = csqrt(mach * mach + 4.0 * diffusivity * times_i(z->w.omega));
        const lnse_complex sum = mach + sense * root;
        const lnse_complex starts[2] = {2.0 * z->w.omega / sum, times_i(sum) / (2.0 * diffusivity)};
        for (int i = 0; i < 2; i++) {
            shape.apex = starts[i];
            shape.end = CMPLX(0.0, i == 0 ? -sense : sense);
            shape.to_sound = sound - creal(shape.apex);
            shape.lean = fabs(carg(root));
            shape.margin = shape.rise = wedge_width(&shape) * cabs(shape.apex);
            shape.sheared = i == 0 && kind == 0 && mach != 0.0;
            shape.rise = fmax(shape.rise, 0.5 * vscl_wedge_focus(&shape));
            /* Viscous waves outlive the sound from omega/M on, though their modes start lower. */
            if (shape.sheared) {
                shape.rise +=
                    fmin(cabs(shape.apex - z->w.omega / mach), MOST_RISE * cabs(shape.apex));
            }
            /* Not if it is far outside the box, nor for heat if vorticity has all but the same. */
            if (cabs(shape.apex) < FAR_APEX * z->far &&
                cabs(shape.apex - previous[i]) > SAME_APEX * shape.margin) {
                add_wedge(z, &shape);
            }
            previous[i] = starts[i];
        }
    }
}

static void add_convected_frequencies(exclusion *z, wedge shape)
{
    const duct_section *section = &z->solver->duct.section;
    const lnse_complex convected = section->mach * z->w.k;
    const lnse_complex damping = shape.confined ? 2.0 * section->viscosity * z->w.k * z->w.k : 0.0;
    shape.apex = convected + CMPLX(0.0, fmin(creal(damping), 0.0));
    shape.end = I;
    shape.to_sound = copysign(cabs(z->w.k) + 1.0, creal(convected));
    shape.margin =
        wedge_width(&shape) * fmax(cabs(convected), LEAST_WEDGE_SCALE) + fabs(cimag(damping));
    shape.rise = frequency_margin(z);
    shape.sheared = convected != 0.0;
    add_wedge(z, &shape);
}

/* The closed form and some liners hold a square root of i omega. */
static void add_frequency_cut(exclusion *z)
{
    const lnse_duct *duct = &z->solver->duct;
    const model_traits traits = traits_of(z->solver->model);
    const bool stokes = traits.viscous && !traits.viscous_waves && duct->section.viscosity > 0.0;
    double start = stokes ? 0.0 : INFINITY;
    for (int wall = 0; wall < section_wall_count(&duct->section); wall++) {
        start = fmin(start, vscl_liner_domain(&duct->liners[wall]).cut);
    }
    if (start < z->far) {
        add_ray(z, CMPLX(0.0, start), I, frequency_margin(z) + CUT_WIDTH * start);
    }
}

static void add_all(exclusion *z)
{
    const lnse_solver *solver = z->solver;
    const model_shear shear = traits_of(solver->model).shear;
    /* Well past every corner of the box, even of one that is a point at 0. */
    z->far = 4.0 * box_reach(z->box) + 1.0;
    if (has_viscous_waves(solver)) {
        const wedge shape = {
            .solver = solver, .plane = z->plane, .w = z->w, .confined = shear == SHEAR_INTEGRATED};
        (z->plane == PLANE_K ? add_convected_wavenumbers : add_convected_frequencies)(z, shape);
    } else if (shear >= SHEAR_EXPANDED) {
        add_critical_layers(z);
    }
    if (z->plane == PLANE_OMEGA) {
        add_frequency_cut(z);
    }
}

lnse_status vscl_excluded_regions(const lnse_solver *solver, root_plane plane, wave w,
                                  complex_box box, polygon_list *excluded, lnse_report *report)
{
    exclusion z = {
        .solver = solver, .plane = plane, .w = w, .box = box, .list = excluded, .report = report};
    add_all(&z);
    return z.status;
}

bool vscl_is_excluded(const lnse_solver *solver, root_plane plane, wave w)
{
    const lnse_complex point = plane_unknown(plane, w);
    exclusion z = {.solver = solver, .plane = plane, .w = w, .box = box_around(point, 0.0)};
    add_all(&z);
    return z.holds;
}

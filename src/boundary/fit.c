/* By the maximum modulus principle, the difference between an admittance and its fit is largest on
 * the edge of a region in which both are analytic, so that is where it is sampled. */
#include "boundary/fit.h"

#include "base/parallel.h"
#include "boundary/uniform.h"
#include "layer/validity.h"

#include <stdio.h>

/* The fit sees the first points, five for each unknown at the most poles. The rest measure it:
 * between those, at the corners, and inside. */
enum { FITTED = 256, GRID = 7, POINTS = 2 * FITTED + 4 + GRID * GRID };

/* Within a cell of that grid; off centre, so that no point lies on an axis of symmetry. */
static const double GRID_OFFSET = 0.4;

/* The default region's margins: a tenth beyond the first mode's decay, 15% beyond the plane wave
 * against the flow for a liner's shift of it, and a quarter of the way to the cut at omega/M. */
static const double DECAY_MARGIN = 1.1, FREE_MARGIN = 0.15, CUT_MARGIN = 0.25;

/* Over the perimeter: an edge this near a cut touches it, since no fit could resolve the distance.
 */
static const double TOUCHING = 1e-5;

/* Z_eff is sampled two digits finer than it is fitted, so that its noise is not fitted too. */
static const double SAMPLE_MARGIN = 0.01;

/* Another pole costs the caller an equation, so it must cut the error by a tenth. */
static const double LEAST_GAIN = 0.9;

/* A free fit of this many poles is believed if it is a hundred times better than the confined one.
 */
enum { FREE_POLES = 16 };
static const double FREE_GAIN = 0.01;

typedef struct {
    const lnse_solver *solver;
    lnse_wall wall;
    lnse_layer *layer;
    wave w;
    double tolerance;
    lnse_complex ks[POINTS], admittances[POINTS];
    double errors[POINTS];
} samples;

complex_box vscl_boundary_default_region(const duct_section *section, wave w)
{
    const double mach = section->mach;
    const double beta = sqrt(1.0 - mach * mach);
    const double size = cabs(w.omega);
    /* A pressure-release wall has the most cut-off first mode. This is about its alpha: the first
     * zero of J_m, from its expansion for large m and its value for m = 0. */
    const double order = fabs(w.m);
    const double alpha = section->geometry == LNSE_GEOMETRY_CHANNEL
                             ? hypot(order, PI)
                             : order + 1.86 * cbrt(order) + 2.4;
    const double decay = sqrt(fmax(alpha * alpha * beta * beta - size * size, 0.0)) / (beta * beta);
    const double height = fmax(0.5 * size, DECAY_MARGIN * decay);

    /* Cut-on modes lie between the two plane waves. */
    const lnse_complex with_flow = copysign(1.0, mach) * w.omega / (1.0 + fabs(mach));
    const lnse_complex against_flow = -copysign(1.0, mach) * w.omega / (1.0 - fabs(mach));
    const double free_margin = fmax(FREE_MARGIN * cabs(against_flow), 0.5 * height);
    const double cut_margin =
        mach != 0.0 ? fmin(free_margin, CUT_MARGIN * cabs(with_flow / mach)) : free_margin;
    const double sense = copysign(1.0, creal(with_flow));
    const double near_cut = creal(with_flow) + sense * cut_margin;
    const double far_from_cut = creal(against_flow) - sense * free_margin;
    return (complex_box){fmin(near_cut, far_from_cut), fmax(near_cut, far_from_cut),
                         fmin(cimag(with_flow), cimag(against_flow)) - height,
                         fmax(cimag(with_flow), cimag(against_flow)) + height};
}

static lnse_complex box_point(complex_box box, double across, double up)
{
    return CMPLX(box.re_min + across * (box.re_max - box.re_min),
                 box.im_min + up * (box.im_max - box.im_min));
}

static double perimeter(complex_box box)
{
    return 2.0 * (box.re_max - box.re_min + box.im_max - box.im_min);
}

/* A fraction of the way round the edge, by length. */
static lnse_complex edge_point(complex_box box, double fraction)
{
    const double width = box.re_max - box.re_min;
    const double along = fmod(fraction, 0.5) * perimeter(box);
    const lnse_complex offset = CMPLX(fmin(along, width), fmax(along - width, 0.0));
    return fraction < 0.5 ? box_point(box, 0, 0) + offset : box_point(box, 1, 1) - offset;
}

/* A cut is a ray, so it meets the region only if it meets the edge. The walk round the edge takes
 * steps as long as its distance from the cut, and so cannot step over it. */
static lnse_status check_clear_of_cut(const samples *s, complex_box region, lnse_report *report)
{
    for (double fraction = 0.0; fraction < 1.0;) {
        const wave w = {s->w.omega, edge_point(region, fraction), s->w.m};
        const cut_position cut = vscl_layer_cut(s->layer, w);
        const double step = cut.distance / (cabs(cut.by_k) * perimeter(region));
        if (step < TOUCHING) {
            const lnse_complex k = units_out(&s->solver->duct.units, LNSE_QUANTITY_WAVENUMBER, w.k);
            return FAIL(report, LNSE_ERROR_ARGUMENT,
                        "the region meets the branch cut of %s at k = %g%+gi; set a box that stops "
                        "short of it",
                        lnse_model_name(s->solver->model), creal(k), cimag(k));
        }
        fraction += step;
    }
    return LNSE_OK;
}

static void place_points(complex_box region, lnse_complex ks[POINTS])
{
    size_t count = 0;
    for (int i = 0; i < 2 * FITTED; i++) {
        ks[count++] = edge_point(region, (i % FITTED + (i < FITTED ? 0.0 : 0.5)) / FITTED);
    }
    for (int i = 0; i < 4; i++) {
        ks[count++] = box_point(region, i % 2, i >= 2);
    }
    for (int row = 0; row < GRID; row++) {
        for (int column = 0; column < GRID; column++) {
            ks[count++] =
                box_point(region, (column + GRID_OFFSET) / GRID, (row + GRID_OFFSET) / GRID);
        }
    }
}

static lnse_status take_sample(size_t index, void *context, lnse_report *report)
{
    samples *s = context;
    const wave w = {s->w.omega, s->ks[index], s->w.m};
    wall_state state;
    TRY(vscl_boundary_effective_state(s->layer, &s->solver->duct.liners[s->wall], w, s->tolerance,
                                      &state, &s->errors[index], report));
    s->admittances[index] = state.v / state.p;
    if (!is_finite(s->admittances[index])) {
        const lnse_complex k = units_out(&s->solver->duct.units, LNSE_QUANTITY_WAVENUMBER, w.k);
        return FAIL(report, LNSE_ERROR_SINGULAR,
                    "Z_eff is 0 at k = %g%+gi, so there is no admittance to fit; impose p = 0",
                    creal(k), cimag(k));
    }
    return LNSE_OK;
}

lnse_complex vscl_keep_off_axis(lnse_complex pole, const void *clearance)
{
    const double height = fmax(fabs(cimag(pole)), *(const double *)clearance);
    return CMPLX(creal(pole), copysign(height, cimag(pole)));
}

typedef struct {
    complex_box box;
    double clearance;
} forbidden_region;

/* Moves a pole off the real axis, and mirrors it in the nearest side of the box if it is inside. */
static lnse_complex keep_out(lnse_complex pole, const void *context)
{
    const forbidden_region *forbidden = context;
    const complex_box *box = &forbidden->box;
    pole = vscl_keep_off_axis(pole, &forbidden->clearance);
    const double depths[4] = {creal(pole) - box->re_min, box->re_max - creal(pole),
                              cimag(pole) - box->im_min, box->im_max - cimag(pole)};
    const lnse_complex outwards[4] = {-1.0, 1.0, CMPLX(0.0, -1.0), CMPLX(0.0, 1.0)};
    int nearest = 0;
    for (int i = 1; i < 4; i++) {
        nearest = depths[i] < depths[nearest] ? i : nearest;
    }
    return pole + 2.0 * fmax(depths[nearest], 0.0) * outwards[nearest];
}

static double measured_error(const samples *s, const rational *fit)
{
    double largest = 0.0;
    double noise = 0.0;
    for (size_t i = 0; i < POINTS; i++) {
        largest = fmax(largest, cabs(s->admittances[i]));
        noise = fmax(noise, s->errors[i]);
    }
    const rational_problem all = {.count = POINTS, .points = s->ks, .values = s->admittances};
    const double error = vscl_rational_error(fit, &all);
    return fmax(error > 0.0 ? error / largest : 0.0, noise);
}

/* A fit whose poles are free shows whether the admittance itself has one in the region. */
static lnse_status explain(const samples *s, rational_problem problem,
                           const boundary_settings *settings, const boundary_fit *fit,
                           lnse_report *report)
{
    const double error = fit->errors[s->wall];
    char advice[128] = "allow more poles, or set a smaller box";
    rational free_fit;
    problem.confine = NULL;
    TRY(vscl_rational_fit(&problem, FREE_POLES, &free_fit, report));
    for (size_t j = 0; j < free_fit.pole_count && measured_error(s, &free_fit) < FREE_GAIN * error;
         j++) {
        if (box_holds(fit->region, free_fit.poles[j])) {
            const lnse_complex k =
                units_out(&s->solver->duct.units, LNSE_QUANTITY_WAVENUMBER, free_fit.poles[j]);
            snprintf(advice, sizeof advice, "Z_eff is 0 at k = %.4g%+.4gi, so set a box without it",
                     creal(k), cimag(k));
        }
    }
    return FAIL(report, LNSE_INACCURATE,
                "the fit of the %s wall has an error of %.2g, above the tolerance of %.2g; %s",
                s->wall == LNSE_WALL_OUTER ? "outer" : "inner", error, settings->tolerance, advice);
}

static lnse_status fit_samples(const samples *s, const boundary_settings *settings,
                               boundary_fit *fit, lnse_report *report)
{
    /* A pole nearer than the spacing of the samples could spoil the fit between them unseen. */
    const forbidden_region forbidden = {box_widened(fit->region, perimeter(fit->region) / FITTED),
                                        settings->clearance};
    const rational_problem problem = {.count = FITTED,
                                      .points = s->ks,
                                      .values = s->admittances,
                                      .degree = settings->degree,
                                      .confine = keep_out,
                                      .context = &forbidden};
    double *least = &fit->errors[s->wall];
    *least = INFINITY;
    for (size_t poles = 0; poles <= settings->max_poles && *least > settings->tolerance; poles++) {
        rational trial;
        TRY(vscl_rational_fit(&problem, poles, &trial, report));
        const double error = measured_error(s, &trial);
        if (error < LEAST_GAIN * *least || error <= settings->tolerance) {
            *least = error;
            fit->admittances[s->wall] = trial;
        }
    }
    return *least > settings->tolerance ? explain(s, problem, settings, fit, report) : LNSE_OK;
}

static lnse_status sample_and_fit(samples *s, const boundary_settings *settings, boundary_fit *fit,
                                  lnse_report *report)
{
    TRY(check_clear_of_cut(s, fit->region, report));
    place_points(fit->region, s->ks);
    TRY(vscl_parallel_for(POINTS, s->solver->settings.threads, take_sample, s, report));
    return fit_samples(s, settings, fit, report);
}

lnse_status vscl_boundary_fit_wall(const lnse_solver *solver, const boundary_settings *settings,
                                   lnse_wall wall, boundary_fit *fit, lnse_report *report)
{
    samples s = {solver, wall, .w = fit->w,
                 .tolerance =
                     fmin(SAMPLE_MARGIN * settings->tolerance, solver->settings.tolerance)};
    TRY(vscl_boundary_layer(solver, wall, false, &s.layer, report));
    const lnse_status status = sample_and_fit(&s, settings, fit, report);
    lnse_layer_destroy(s.layer);
    return status;
}

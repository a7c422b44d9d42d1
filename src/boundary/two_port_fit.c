#include "boundary/two_port_fit.h"

#include "base/memory.h"
#include "boundary/fit.h"
#include "boundary/uniform.h"
#include "layer/layer.h"

#include <stdlib.h>

/* The layer is sampled at Chebyshev points in the range of sound. On each side of it, further
 * points hold a, b and c down. */
enum { INSIDE = 48, EACH_SIDE = 24, POINTS = INSIDE + 2 * EACH_SIDE, MOST_LAYER_POLES = 16 };

/* The range goes beyond the modes, so that d does not meet their poles: by a share of the span of
 * sound, and by their spacing where that is within a larger share. It keeps most of its distance
 * from the cut at omega/M. */
static const double LEAST_MARGIN = 0.04, MODE_SPACING = 3.0, MOST_MARGIN = 0.15, CUT_MARGIN = 0.3;

/* The further points start this share of the range from it, and their distances grow by a factor.
 */
static const double FIRST_DISTANCE = 0.1, DISTANCE_FACTOR = 1.5;

/* Beyond the range a coefficient may rise to this many times its size at the edge. A tighter bound
 * costs poles; with a looser one d must cancel more of what the host does. */
static const double OVERSHOOT = 4.0;

/* That size is taken as at least 1, but this for a: from about |a| = 1 a hard wall gains a mode. */
static const double SMALL_ADMITTANCE = 0.1;

/* From this many ranges away a and b fall as 1/k, which keeps V continuous at a liner's ends. */
static const double FADING_DISTANCE = 3.0;

/* The poles of a, b and c keep this share of the range from the real axis, so that they add no
 * weakly damped mode, and their fields die within a wavelength or two of a liner. */
static const double POLE_CLEARANCE = 0.2;

/* The layer is sampled this much more finely than it is fitted. */
static const double SAMPLE_ACCURACY = 1e-3;

/* In the range, d may be this much rougher than the rest, as its error moves no hard mode. */
static const double SLACK_OF_D = 3.0;

/* However little a short wave counts, the host follows G to this share of its size, or to the
 * square of this. Otherwise it could wind round a liner's Z, which adds a wave that grows. */
static const double LOOSEST_FIT = 0.03;

typedef struct {
    const lnse_plan *plan;
    double tolerance;
    two_ports *ports;
    double misfit;
    lnse_layer *layer;
    lnse_complex ks[POINTS];
    lnse_complex values[2][COEFFICIENT_COUNT][POINTS]; /* 0 beyond the range */
    lnse_wall wall;                                    /* that is being sampled */
} fitter;

/* Around the cut-on modes, or the first cut-off pair. It goes no further, as a layer's matrix grows
 * fast in evanescent sound. */
static void choose_range(const lnse_plan *plan, two_ports *ports)
{
    const hard_duct *duct = &plan->duct;
    const double span = duct->high - duct->low;
    const double margin = fmax(LEAST_MARGIN * span, fmin(MODE_SPACING, MOST_MARGIN * span));
    const double mach = duct->solver->duct.section.mach;
    const double cut = mach != 0.0 ? creal(duct->w.omega) / mach : INFINITY;
    ports->low = ports->high = plan->modes.centre;
    for (size_t i = 0; i < 2 * plan->modes.cut_on || i < 2; i++) {
        const lnse_complex k = plan->modes.of[i].k;
        const double wanted = margin + fabs(cimag(k));
        const double allowed = fmin(wanted, CUT_MARGIN * fabs(cut - creal(k)));
        ports->low = fmin(ports->low, creal(k) - (cut < 0.0 ? allowed : wanted));
        ports->high = fmax(ports->high, creal(k) + (cut > 0.0 ? allowed : wanted));
    }
}

static void place_points(fitter *f)
{
    const double width = f->ports->high - f->ports->low;
    for (int i = 0; i < INSIDE; i++) {
        f->ks[i] = f->ports->low + 0.5 * width * (1.0 - cos(PI * i / (INSIDE - 1)));
    }
    for (int i = 0; i < EACH_SIDE; i++) {
        const double distance = FIRST_DISTANCE * width * pow(DISTANCE_FACTOR, i);
        f->ks[INSIDE + 2 * i] = f->ports->low - distance;
        f->ks[INSIDE + 2 * i + 1] = f->ports->high + distance;
    }
}

/* From the matrix (A, B; C, D) of the layer: a = C/A, b = D - C B/A, c = 1/A and d = -B/A. */
static lnse_status take_sample(size_t index, void *context, lnse_report *report)
{
    fitter *f = context;
    const wave w = {f->plan->duct.w.omega, f->ks[index], f->plan->duct.w.m};
    layer_matrix m;
    TRY(vscl_layer_evaluate(f->layer, w, SAMPLE_ACCURACY * f->tolerance, &m, report));
    const lnse_complex numerators[] = {m.entry[VP], layer_determinant(&m) / m.scale, m.scale,
                                       -m.entry[PV]};
    for (int n = 0; n < COEFFICIENT_COUNT; n++) {
        f->values[f->wall][n][index] = numerators[n] / m.entry[PP];
    }
    return LNSE_OK;
}

static lnse_status sample_layer(fitter *f, lnse_report *report)
{
    const lnse_solver *solver = f->plan->duct.solver;
    TRY(vscl_boundary_layer(solver, f->wall, true, &f->layer, report));
    const lnse_status status =
        vscl_parallel_for(INSIDE, solver->settings.threads, take_sample, f, report);
    lnse_layer_destroy(f->layer);
    return status;
}

/* Fits a, b or c with the fewest poles that serve. */
static lnse_status fit_layer(fitter *f, lnse_coefficient coefficient, lnse_report *report)
{
    const lnse_complex *values = f->values[f->wall][coefficient];
    const bool vanishes = coefficient != LNSE_COEFFICIENT_C;
    const double width = f->ports->high - f->ports->low;
    const double least_size = coefficient == LNSE_COEFFICIENT_A ? SMALL_ADMITTANCE : 1.0;
    double weights[POINTS];
    for (int i = 0; i < INSIDE; i++) {
        weights[i] = 1.0 / (f->tolerance * fmax(1.0, cabs(values[i])));
    }
    for (int i = INSIDE; i < POINTS; i++) {
        const int edge = creal(f->ks[i]) < f->ports->low ? 0 : INSIDE - 1;
        const double distance = cabs(f->ks[i] - f->ks[edge]) / width;
        const double fade = vanishes ? 1.0 / fmax(1.0, distance / FADING_DISTANCE) : 1.0;
        weights[i] = 1.0 / (OVERSHOOT * fade * fmax(least_size, cabs(values[edge])));
    }
    const double clearance = POLE_CLEARANCE * width;
    const rational_problem problem = {.count = POINTS,
                                      .points = f->ks,
                                      .values = values,
                                      .weights = weights,
                                      .confine = vscl_keep_off_axis,
                                      .context = &clearance};
    rational best = {0};
    double least = vscl_rational_error(&best, &problem);
    for (size_t poles = 0; poles <= MOST_LAYER_POLES && least > 1.0; poles++) {
        rational trial;
        TRY(vscl_rational_fit(&problem, poles, &trial, report));
        trial.polynomial[0] *= vanishes ? 0.0 : 1.0;
        const double error = vscl_rational_error(&trial, &problem);
        if (error < least) {
            least = error;
            best = trial;
        }
    }
    pole_sum *sum = &f->ports->of[f->wall][coefficient];
    *sum = (pole_sum){.count = best.pole_count, .constant = best.polynomial[0]};
    for (size_t j = 0; j < best.pole_count; j++) {
        sum->poles[j] = best.poles[j];
        sum->residues[j] = best.residues[j];
    }
    f->misfit = fmax(f->misfit, least);
    return LNSE_OK;
}

typedef struct {
    size_t count;
    lnse_complex *points, *values;
    double *allowances;
} d_samples;

/* What the host lacks of the true G, while this wall's d is still 0. */
static void add_short_wave(const fitter *f, lnse_complex k, d_samples *s)
{
    if (creal(k) < f->ports->low || creal(k) > f->ports->high) {
        const lnse_complex g = vscl_true_response(f->plan, k).of[f->wall][f->wall];
        s->points[s->count] = k;
        s->values[s->count] =
            g - vscl_host_response(&f->plan->duct, f->ports, k).of[f->wall][f->wall];
        s->allowances[s->count++] = fmin(f->tolerance * vscl_response_leeway(f->ports, k, cabs(g)),
                                         LOOSEST_FIT * fmax(cabs(g), LOOSEST_FIT));
    }
}

/* The plan's samples crowd where G needs them, as beside omega/M. */
static lnse_status fit_d(fitter *f, d_samples *s, lnse_report *report)
{
    for (s->count = 0; s->count < INSIDE; s->count++) {
        s->points[s->count] = f->ks[s->count];
        s->values[s->count] = f->values[f->wall][LNSE_COEFFICIENT_D][s->count];
        s->allowances[s->count] = SLACK_OF_D * f->tolerance * fmax(1.0, cabs(s->values[s->count]));
    }
    const wall_model *model = &f->plan->model;
    for (size_t i = 0; i < model->sample_count; i++) {
        add_short_wave(f, model->samples[i].k, s);
    }
    for (int i = 0; i < SHORT_WAVES; i++) {
        add_short_wave(f, vscl_short_wave(f->plan, f->ports, i, 1.0), s);
    }
    const aaa_samples samples = {
        s->count, 1, s->points, s->values, s->allowances, f->ports->high - f->ports->low};
    aaa_fit fit = {0};
    lnse_complex terms[AAA_MAX_POLES + 1];
    double misfit = 0.0;
    TRY(vscl_aaa_extend(&samples, &fit, report));
    TRY(vscl_aaa_residues(&samples, &fit, terms, &misfit, report));
    pole_sum *sum = &f->ports->of[f->wall][LNSE_COEFFICIENT_D];
    *sum = (pole_sum){.count = fit.pole_count, .constant = terms[fit.pole_count]};
    for (size_t j = 0; j < fit.pole_count; j++) {
        sum->poles[j] = fit.poles[j];
        sum->residues[j] = terms[j];
    }
    f->misfit = fmax(f->misfit, misfit);
    return LNSE_OK;
}

/* Each wall's d rests on the other wall's a. */
static lnse_status fit_walls(fitter *f, d_samples *s, lnse_report *report)
{
    const int walls = f->plan->duct.walls;
    for (f->wall = LNSE_WALL_OUTER; (int)f->wall < walls; f->wall++) {
        TRY(sample_layer(f, report));
        for (lnse_coefficient n = LNSE_COEFFICIENT_A; n < LNSE_COEFFICIENT_D; n++) {
            TRY(fit_layer(f, n, report));
        }
    }
    for (f->wall = LNSE_WALL_OUTER; (int)f->wall < walls; f->wall++) {
        TRY(fit_d(f, s, report));
    }
    return LNSE_OK;
}

lnse_status vscl_fit_two_ports(const lnse_plan *plan, double tolerance, two_ports *ports,
                               double *misfit, lnse_report *report)
{
    fitter f = {.plan = plan, .tolerance = tolerance, .ports = ports};
    choose_range(plan, ports);
    place_points(&f);
    const size_t most = INSIDE + SHORT_WAVES + plan->model.sample_count;
    d_samples s = {.points = vscl_allocate_raw(most, sizeof *s.points, report),
                   .values = vscl_allocate_raw(most, sizeof *s.values, report),
                   .allowances = vscl_allocate_raw(most, sizeof *s.allowances, report)};
    const lnse_status status = s.points == NULL || s.values == NULL || s.allowances == NULL
                                   ? LNSE_ERROR_MEMORY
                                   : fit_walls(&f, &s, report);
    free(s.points);
    free(s.values);
    free(s.allowances);
    *misfit = f.misfit;
    return status;
}

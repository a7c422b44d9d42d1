#include "tracking/follow.h"

#include "search/excluded.h"

/* To one target. Among the convected modes steps shrink without end, so few short ones are allowed.
 */
enum { MAX_STEPS = 5000, MAX_CONVECTED_STEPS = 60 };

/* Over a stride: a step that is short, and one so short that it counts as ten. The first steps of a
 * path are short anyway, and do not count. */
static const double SHORT_STEP = 0.02, STALLED_STEP = 1e-3;
enum { STALLED_COUNT = 10, STARTING_STEPS = 4 };

/* The convected modes have phase speeds up to the flow's; this allows for their viscous spread. */
static const double CONVECTED_RATIO = 0.9;

/* Relative; enough to keep a mode's identity, since roots 1e-4 apart are taken to cross. */
static const double TRAVEL_ACCURACY = 1e-5;

/* D is asked for a tenth of the accuracy, and for 1e-6 of the root separation, since the roots'
 * model takes second differences of it. The separation counts up to a tenth of the root, and is
 * guessed at a hundredth before it is measured. Rounding sets the floor. */
static const double D_PER_ACCURACY = 0.1, D_PER_SEPARATION = 1e-6, BEST_D = 1e-13;
static const double MOST_SEPARATION = 0.1, FIRST_SEPARATION = 0.01;

/* A root that misses its accuracy tightens D by a decade, down to what brings it to the floor. D is
 * relaxed slowly, and only with over two digits to spare, so that it does not oscillate. */
static const double TIGHTEN = 0.1, TIGHTEST = 1e-5, RELAX = 2.0, RELAX_BELOW = 0.003;

/* Each pass tightens D by the whole shortfall; what three cannot gain is lost to conditioning. */
enum { POLISH_PASSES = 3 };

/* Over |omega|: a root nearer 0 has its error relative to this, so that it stays finite. */
static const double LEAST_ROOT = 1e-6;

/* No mesh resolves a larger wave. One lost at this multiple of its first size was running off. */
static const double LARGEST_WAVE = 1e7, RUNAWAY = 30.0;

static wave wave_at(const follower *mode, lnse_complex t, lnse_complex z)
{
    wave w = mode->w;
    if (mode->varied == NULL) {
        w = plane_wave(mode->plane == PLANE_K ? PLANE_OMEGA : PLANE_K, w, t);
    }
    return plane_wave(mode->plane, w, z);
}

static double size_of(wave w)
{
    return fmax(cabs(w.omega), cabs(w.k));
}

static lnse_status evaluate(void *context, lnse_complex t, lnse_complex z, scaled_value *sample,
                            lnse_report *report)
{
    const follower *mode = context;
    const wave w = wave_at(mode, t, z);
    if (!(size_of(w) < LARGEST_WAVE) || w.omega == 0.0) {
        return LNSE_ERROR_LIMIT;
    }
    const lnse_solver *solver = mode->solver;
    if (mode->varied != NULL) {
        TRY(vscl_variation_solver(mode->varied, creal(t), &solver, report));
    }
    dispersion d = vscl_dispersion(solver, mode->omega_bound, mode->k_bound);
    /* Close neighbours call for finer values. */
    const double separation =
        mode->path.known > 0 ? mode->path.history[0].separation / cabs(z) : FIRST_SEPARATION;
    d.tolerance = fmax(mode->tightening * fmin(D_PER_SEPARATION * fmin(separation, MOST_SEPARATION),
                                               D_PER_ACCURACY * mode->accuracy),
                       BEST_D);
    return vscl_dispersion_at(&d, w, sample, report);
}

static double mach_at(const follower *mode, lnse_complex t)
{
    if (mode->varied != NULL && mode->varied->parameter == LNSE_PARAMETER_MACH) {
        return creal(vscl_variation_value(mode->varied, creal(t)));
    }
    return mode->solver->duct.section.mach;
}

/* Where the segment from a to b meets the real axis; NaN if it does not. */
static double axis_crossing(lnse_complex a, lnse_complex b)
{
    if ((cimag(a) > 0.0) == (cimag(b) > 0.0)) {
        return NAN;
    }
    return creal(a) + creal(b - a) * cimag(a) / cimag(a - b);
}

static bool crosses(void *context, lnse_complex t0, lnse_complex z0, lnse_complex t1,
                    lnse_complex z1)
{
    const follower *mode = context;
    const wave from = wave_at(mode, t0, z0);
    const wave to = wave_at(mode, t1, z1);
    const double mach = mach_at(mode, t1);
    const duct_section *section = &mode->solver->duct.section;
    const bool sheared = section->profiles[0]->thickness > 0.0 ||
                         section->profiles[section_wall_count(section) - 1]->thickness > 0.0;
    const model_traits traits = traits_of(mode->solver->model);
    /* `lee` becomes `lnse`, which has no cut, as soon as the gas is given a viscosity. */
    const bool turns_viscous = !traits.wall_layer && mode->varied != NULL &&
                               mode->varied->parameter == LNSE_PARAMETER_REYNOLDS;
    switch (traits.cut) {
    case MODEL_CUT_CRITICAL_LAYER:
        return sheared && !turns_viscous &&
               axis_crossing(mach * from.k / from.omega, mach * to.k / to.omega) >= 1.0;
    case MODEL_CUT_VISCOUS:
        return axis_crossing(times_i(from.omega - mach_at(mode, t0) * from.k),
                             times_i(to.omega - mach * to.k)) <= 0.0;
    default:
        return false;
    }
}

/* A mode changes by a moderate factor when omega or k changes by half. */
static void set_scales(follower *mode, lnse_complex t)
{
    const double omega = cabs(mode->w.omega);
    mode->path.floor = mode->plane == PLANE_K ? 0.5 * omega : 0.0;
    if (mode->varied != NULL) {
        mode->path.stride = vscl_variation_stride(mode->varied, creal(t));
    } else {
        mode->path.stride = 0.5 * (mode->plane == PLANE_K ? omega : fmax(cabs(t), 0.5 * omega));
    }
}

static void take_position(follower *mode)
{
    const lnse_complex z = continuation_root(&mode->path);
    mode->w = wave_at(mode, follow_position(mode), z);
    mode->error = mode->path.history[0].error / fmax(cabs(z), LEAST_ROOT * cabs(mode->w.omega));
    mode->omega_bound = cabs(mode->w.omega);
    mode->k_bound = cabs(mode->w.k);
}

static void adapt_tolerance(follower *mode)
{
    if (mode->error > mode->accuracy) {
        mode->tightening = fmax(TIGHTEN * mode->tightening, TIGHTEST);
    } else if (mode->error < RELAX_BELOW * mode->accuracy) {
        mode->tightening = fmin(RELAX * mode->tightening, 1.0);
    }
}

void vscl_follow_set_accuracy(follower *mode, double accuracy)
{
    mode->accuracy = accuracy;
    mode->path.tolerance = accuracy;
}

lnse_status vscl_follow_start(follower *mode, const lnse_solver *solver, variation *varied,
                              root_plane plane, wave w, lnse_report *report)
{
    *mode = (follower){.solver = solver,
                       .varied = varied,
                       .plane = plane,
                       .w = w,
                       .error = INFINITY,
                       .tightening = 1.0,
                       .first_size = size_of(w),
                       .omega_bound = cabs(w.omega),
                       .k_bound = cabs(w.k)};
    const lnse_complex t = varied != NULL ? varied->start : plane == PLANE_K ? w.omega : w.k;
    mode->path.t[0] = t;
    vscl_follow_set_accuracy(mode, TRAVEL_ACCURACY);
    set_scales(mode, t);
    const root_family family = {evaluate, crosses, mode};
    const lnse_complex z = plane_unknown(plane, w);
    lnse_status status = vscl_continuation_start(&mode->path, &family, t, z, report);
    if (status == LNSE_ERROR_CONVERGENCE) {
        mode->tightening = TIGHTEST;
        status = vscl_continuation_start(&mode->path, &family, t, z, report);
    }
    TRY(status);
    take_position(mode);
    adapt_tolerance(mode);
    return LNSE_OK;
}

/* Among the convected modes, or where viscosity makes modes ill-conditioned: on the damped side of
 * the inviscid cut. */
static bool is_among_convected(const follower *mode)
{
    const lnse_complex convected = mach_at(mode, follow_position(mode)) * mode->w.k;
    return creal(convected) / creal(mode->w.omega) > CONVECTED_RATIO &&
           cimag(convected / mode->w.omega) * creal(mode->w.omega) < 0.0;
}

lnse_status vscl_follow_step(follower *mode, lnse_complex target, lnse_report *report)
{
    const lnse_complex t = follow_position(mode);
    if (t == target) {
        return LNSE_OK;
    }
    if (mode->steps >= MAX_STEPS || mode->convected_steps >= MAX_CONVECTED_STEPS) {
        return LNSE_ERROR_CONVERGENCE;
    }
    set_scales(mode, t);
    /* Causality passes below a branch point on the real axis of omega. */
    mode->path.turn = creal(target - t) >= 0.0 ? 1 : -1;
    const root_family family = {evaluate, crosses, mode};
    const double step = mode->path.step;
    lnse_status status = vscl_continuation_step(&mode->path, &family, target, report);
    if (status == LNSE_ERROR_CONVERGENCE && !mode->path.at_cut && !is_among_convected(mode) &&
        mode->tightening > TIGHTEST) {
        mode->tightening = TIGHTEST;
        mode->path.step = step;
        status = vscl_continuation_step(&mode->path, &family, target, report);
    }
    TRY(status);
    take_position(mode);
    mode->steps++;
    adapt_tolerance(mode);
    const double length = cabs(follow_position(mode) - t) / mode->path.stride;
    if (is_among_convected(mode) && mode->steps > STARTING_STEPS && length < SHORT_STEP) {
        mode->convected_steps += length < STALLED_STEP ? STALLED_COUNT : 1;
    }
    if (follow_position(mode) == target) {
        mode->steps = mode->convected_steps = 0;
    }
    return LNSE_OK;
}

lnse_status vscl_follow_to(follower *mode, lnse_complex target, lnse_report *report)
{
    while (follow_position(mode) != target) {
        TRY(vscl_follow_step(mode, target, report));
    }
    return LNSE_OK;
}

lnse_status vscl_follow_polish(follower *mode, double accuracy, lnse_report *report)
{
    const double travel = mode->accuracy;
    vscl_follow_set_accuracy(mode, fmin(accuracy, travel));
    const root_family family = {evaluate, crosses, mode};
    const double tightening = mode->tightening;
    lnse_status status = LNSE_OK;
    for (int pass = 0; pass < POLISH_PASSES && status == LNSE_OK && mode->error > accuracy;
         pass++) {
        status = vscl_continuation_polish(&mode->path, &family, report);
        take_position(mode);
        mode->tightening *= fmin(TIGHTEN, accuracy / mode->error);
    }
    mode->tightening = tightening;
    vscl_follow_set_accuracy(mode, travel);
    return unless_lost(status);
}

lnse_fate vscl_follow_fate(const follower *mode)
{
    if (mode->path.at_cut) {
        return LNSE_FATE_CUT;
    }
    if (cabs(plane_unknown(mode->plane, mode->w)) > RUNAWAY * mode->first_size &&
        mode->varied != NULL) {
        return LNSE_FATE_INFINITY;
    }
    const bool varied = mode->varied != NULL && mode->varied->solver != NULL;
    if (is_among_convected(mode) ||
        vscl_is_excluded(varied ? mode->varied->solver : mode->solver, mode->plane, mode->w)) {
        return LNSE_FATE_CUT;
    }
    return LNSE_FATE_LOST;
}

bool vscl_follow_take_twin(follower *mode)
{
    if (mode->path.history[0].size == 1) {
        return false;
    }
    for (int i = 0; i < mode->path.known; i++) {
        mode->path.history[i].offset = -mode->path.history[i].offset;
    }
    take_position(mode);
    return true;
}

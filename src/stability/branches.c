#include "stability/branches.h"

#include "search/excluded.h"
#include "search/wedge.h"

/* Im omega over Re omega. A wave that recedes past this is costly, and far from growing. Against
 * the flow only long waves grow, and slowly. Until there is a curve to show, any wave is welcome.
 */
static const double DAMPING_LIMIT = 0.2, DAMPING_AGAINST_FLOW = 0.05, DAMPING_FOR_CURVE = 0.5;

/* Within this part of the top speed, a wave is merging with the convected modes or with sound. */
static const double NEAR_TOP_SPEED = 0.2;

/* Of the viscous waves, as a logarithm: short of the wedge that a search excludes, since beyond it
 * every step needs a fine mesh. */
static const double MOST_AMPLIFICATION = 4.0;

/* A wave that is lost at under this part of its branch's growth has reached the end of its band. */
static const double BAND_END = 0.01;

/* Relative distances within which a root is on a known branch: one that has been followed there,
 * and one from a search, at the accuracy of following. */
static const double SAME_FOLLOWED = 1e-7, SAME_SEARCHED = 1e-5;

/* D is sampled along a line just below the real axis, clear of its poles and cuts, towards the top
 * speed. It starts at 3% of that or, if lower, at an omega below the resonances of any liner. The
 * points are then 30% apart or more, and Muller's step from three is trusted no better than that.
 */
enum { LINE_POINTS = 14 };
static const double LINE_SLOPE = -0.02, SLOWEST = 0.03, LOWEST_OMEGA = 0.5, GUESS_ERROR = 0.3;

/* The line stops this far along, since viscous waves nearer the flow's speed are costly: going to
 * the end can add half to the time of a viscous scan. */
static const double LINE_END = 0.93;

/* Of D on that line; a root with a hundred times that error is a jump at a cut, or noise. */
static const double LINE_TOLERANCE = 1e-5, MOST_ERROR = 1e-3;

/* A cavity has a slow wave for each of its resonances; the lowest come first, and grow first. */
enum { MAX_UNCOUNTED_BRANCHES = 8 };

const path_point *vscl_branch_point(const point_list *branch, double k)
{
    for (size_t i = 0; i < branch->count; i++) {
        if (creal(branch->at[i].w.k) == k) {
            return &branch->at[i];
        }
    }
    return NULL;
}

static bool is_known(const temporal_scan *scan, wave w, double distance)
{
    for (size_t i = 0; i < scan->branch_count; i++) {
        const path_point *point = vscl_branch_point(&scan->branches[i], creal(w.k));
        if (point != NULL && cabs(point->w.omega - w.omega) <
                                 (distance + ERROR_MARGIN * point->error) * cabs(w.omega)) {
            return true;
        }
    }
    return false;
}

static double damping_of(wave w)
{
    return creal(w.omega) > 0.0 ? cimag(w.omega) / creal(w.omega) : INFINITY;
}

static bool is_ill_conditioned(const sample_set *samples, wave w)
{
    const lnse_solver *solver = samples->scan->request.solver;
    return cimag(w.omega) > 0.0 && has_viscous_waves(solver) &&
           vscl_amplification(solver, w) > MOST_AMPLIFICATION;
}

/* Whether a damped wave is leaving the real axis, or joining the convected modes or sound. */
static bool has_receded(const sample_set *samples, wave w, double earlier_damping)
{
    const double speed = creal(w.omega) / (samples->speed * cabs(w.k));
    const double limit =
        speed > 1.0 + NEAR_TOP_SPEED
            ? 0.0
            : fmax(speed > 1.0 - NEAR_TOP_SPEED ? 0.0 : earlier_damping, DAMPING_LIMIT);
    return damping_of(w) >= limit || is_ill_conditioned(samples, w);
}

static lnse_status add_point(point_list *branch, const follower *mode, lnse_report *report)
{
    return vscl_points_add(branch, (path_point){mode->w, mode->error, mode->w.k}, report);
}

/* Follows a branch from one sample through those above it (sense 1) or below it (-1). */
static lnse_status extend(const sample_set *samples, size_t sample, int sense, follower mode,
                          point_list *branch, lnse_report *report)
{
    double fastest = 0.0;
    for (size_t next = sample + (size_t)sense; next < samples->count;) {
        const double damping = damping_of(mode.w);
        fastest = fmax(fastest, growth_rate(mode.w));
        const lnse_status status = vscl_follow_step(&mode, samples->ks[next], report);
        if (status == LNSE_ERROR_CONVERGENCE) {
            if (!mode.path.at_cut && growth_rate(mode.w) > BAND_END * fastest) {
                vscl_scan_note_miss(samples->scan, "a growing wave was lost", creal(mode.w.k));
            }
            return LNSE_OK;
        }
        TRY(status);
        if (creal(mode.w.omega) <= 0.0) {
            break;
        }
        const bool arrived = follow_position(&mode) == samples->ks[next];
        const bool joined = arrived && is_known(samples->scan, mode.w, SAME_FOLLOWED);
        TRY(add_point(branch, &mode, report));
        if (joined || has_receded(samples, mode.w, damping)) {
            break;
        }
        next += arrived ? (size_t)sense : 0;
    }
    return LNSE_OK;
}

lnse_status vscl_branch_add(const sample_set *samples, size_t sample, mode_root root,
                            lnse_report *report)
{
    temporal_scan *scan = samples->scan;
    if (is_known(scan, root.w, SAME_SEARCHED + ERROR_MARGIN * root.error)) {
        return LNSE_OK;
    }
    if (scan->branch_count == MAX_BRANCHES) {
        return LNSE_ERROR_CONVERGENCE;
    }
    follower mode;
    TRY(vscl_follow_start(&mode, scan->request.solver, NULL, PLANE_OMEGA, root.w, report));
    point_list *branch = &scan->branches[scan->branch_count++];
    TRY(add_point(branch, &mode, report));
    TRY(extend(samples, sample, 1, mode, branch, report));
    TRY(extend(samples, sample, -1, mode, branch, report));
    vscl_points_sort(branch);
    return LNSE_OK;
}

static double damping_sought(const sample_set *samples)
{
    if (samples->against_flow) {
        return DAMPING_AGAINST_FLOW;
    }
    return samples->scan->branch_count == 0 && samples->scan->request.wants_curve
               ? DAMPING_FOR_CURVE
               : DAMPING_LIMIT;
}

static lnse_status polish_guess(const sample_set *samples, size_t sample, const dispersion *d,
                                wave guess, lnse_report *report)
{
    if (samples->scan->branch_count >= MAX_UNCOUNTED_BRANCHES ||
        damping_of(guess) > (1.0 + GUESS_ERROR) * damping_sought(samples) ||
        is_ill_conditioned(samples, guess) || is_known(samples->scan, guess, 0.5 * GUESS_ERROR)) {
        return LNSE_OK;
    }
    mode_root root;
    const lnse_status status =
        vscl_root_polish(d, PLANE_OMEGA, guess, GUESS_ERROR * cabs(guess.omega), &root, report);
    if (status < 0) {
        return unless_setback(status);
    }
    const bool slow = creal(root.w.omega) < samples->speed * fabs(samples->ks[sample]);
    if (!slow || root.error > MOST_ERROR || damping_of(root.w) > damping_sought(samples)) {
        return LNSE_OK;
    }
    /* The count decides, and a root that cannot be followed may be the jump at a cut. */
    return unless_lost(vscl_branch_add(samples, sample, root, report));
}

/* A step of Muller's method: the root nearest the middle point of the parabola through three values
 * of D. */
static lnse_complex nearest_root(const lnse_complex omegas[3], const scaled_value values[3])
{
    lnse_complex slopes[2];
    for (size_t i = 0; i < 2; i++) {
        const scaled_value *end = &values[2 * i];
        slopes[i] = (end->value * exp(end->log_scale - values[1].log_scale) - values[1].value) /
                    (omegas[2 * i] - omegas[1]);
    }
    const lnse_complex a = (slopes[1] - slopes[0]) / (omegas[2] - omegas[0]);
    const lnse_complex b = slopes[1] - a * (omegas[2] - omegas[1]);
    return omegas[1] -
           2.0 * values[1].value / (b * (1.0 + csqrt(1.0 - 4.0 * a * values[1].value / (b * b))));
}

lnse_status vscl_branches_add_near_neutral(const sample_set *samples, size_t sample,
                                           lnse_report *report)
{
    const scan_request *request = &samples->scan->request;
    const double k = samples->ks[sample];
    const double top = samples->speed * fabs(k);
    dispersion d = vscl_dispersion(request->solver, top, fabs(k));
    d.tolerance = LINE_TOLERANCE;
    const double lowest = fmin(SLOWEST, LOWEST_OMEGA / top);
    lnse_complex omegas[LINE_POINTS];
    scaled_value values[LINE_POINTS];
    for (int i = 0; i < LINE_POINTS; i++) {
        omegas[i] =
            LINE_END * top * pow(lowest, 1.0 - i / (LINE_POINTS - 1.0)) * CMPLX(1.0, LINE_SLOPE);
        values[i] = (scaled_value){.value = NAN};
        TRY(unless_setback(
            vscl_dispersion_at(&d, (wave){omegas[i], k, request->m}, &values[i], report)));
    }
    for (int i = 1; i + 1 < LINE_POINTS; i++) {
        const lnse_complex omega = nearest_root(&omegas[i - 1], &values[i - 1]);
        if (creal(omega) > creal(omegas[i - 1]) && creal(omega) < creal(omegas[i + 1])) {
            TRY(polish_guess(samples, sample, &d, (wave){omega, k, request->m}, report));
        }
    }
    return LNSE_OK;
}

/* The branches omega(k) of a survey. */
#include "stability/samples.h"

#include "search/excluded.h"
#include "search/wedge.h"

enum { SCAN_POINTS = 14, MAX_UNCOUNTED_BRANCHES = 8 };

/* Im omega over Re omega. A wave that recedes past this is costly, and far from growing. */
static const double DAMPING_LIMIT = 0.2;

void vscl_survey_note_gap(survey *result, const char *reason, double k)
{
    if (result->gap == NULL) {
        result->gap = reason;
        result->gap_k = k;
    }
}

void vscl_survey_note_growth(survey *result, path_point point)
{
    if (is_growing(point.w, point.error) &&
        (!result->unstable || growth_rate(point.w) >= growth_rate(result->fastest.w))) {
        result->unstable = true;
        result->fastest = point;
    }
}

const path_point *vscl_branch_point(const point_list *branch, double k)
{
    for (size_t i = 0; i < branch->count; i++) {
        if (creal(branch->at[i].w.k) == k) {
            return &branch->at[i];
        }
    }
    return NULL;
}

static bool is_known(const survey *result, wave w, double distance)
{
    for (size_t i = 0; i < result->branch_count; i++) {
        const path_point *point = vscl_branch_point(&result->branches[i], creal(w.k));
        if (point != NULL &&
            cabs(point->w.omega - w.omega) < (distance + 10.0 * point->error) * cabs(w.omega)) {
            return true;
        }
    }
    return false;
}

static double damping_of(wave w)
{
    return creal(w.omega) > 0.0 ? cimag(w.omega) / creal(w.omega) : INFINITY;
}

static bool is_ill_conditioned(const station_row *row, wave w)
{
    const lnse_solver *solver = row->result->request.solver;
    return cimag(w.omega) > 0.0 && has_viscous_waves(solver) && vscl_amplification(solver, w) > 4.0;
}

/* Whether a damped wave is drawing away from the real axis, or into the convected modes or sound.
 */
static bool has_receded(const station_row *row, wave w, double earlier_damping)
{
    const double pace = creal(w.omega) / (row->speed * cabs(w.k));
    const double limit = pace > 1.2 ? 0.0 : fmax(pace > 0.8 ? 0.0 : earlier_damping, DAMPING_LIMIT);
    return damping_of(w) >= limit || is_ill_conditioned(row, w);
}

static lnse_status add_point(point_list *branch, const follower *mode, lnse_report *report)
{
    return vscl_points_add(branch, (path_point){mode->w, mode->error, mode->w.k}, report);
}

/* Follows a branch from one station through those above it (sense 1) or below it (-1). */
static lnse_status extend(const station_row *row, size_t station, int sense, follower mode,
                          point_list *branch, lnse_report *report)
{
    double fastest = 0.0;
    for (size_t next = station + (size_t)sense; next < row->count;) {
        const double damping = damping_of(mode.w);
        fastest = fmax(fastest, growth_rate(mode.w));
        const lnse_status status = vscl_follow_step(&mode, row->ks[next], report);
        if (status == LNSE_ERROR_CONVERGENCE) {
            if (!mode.path.at_cut && growth_rate(mode.w) > 0.01 * fastest) {
                vscl_survey_note_gap(row->result, "a growing wave was lost", creal(mode.w.k));
            }
            return LNSE_OK;
        }
        TRY(status);
        if (creal(mode.w.omega) <= 0.0) {
            break;
        }
        const bool arrived = follow_position(&mode) == row->ks[next];
        const bool joined = arrived && is_known(row->result, mode.w, 1e-7);
        TRY(add_point(branch, &mode, report));
        if (joined || has_receded(row, mode.w, damping)) {
            break;
        }
        next += arrived ? (size_t)sense : 0;
    }
    return LNSE_OK;
}

lnse_status vscl_branch_add(const station_row *row, size_t station, mode_root root,
                            lnse_report *report)
{
    survey *result = row->result;
    if (is_known(result, root.w, 1e-5 + 10.0 * root.error)) {
        return LNSE_OK;
    }
    if (result->branch_count == MAX_BRANCHES) {
        return LNSE_ERROR_CONVERGENCE;
    }
    follower mode;
    TRY(vscl_follow_start(&mode, result->request.solver, NULL, PLANE_OMEGA, root.w, report));
    point_list *branch = &result->branches[result->branch_count++];
    TRY(add_point(branch, &mode, report));
    TRY(extend(row, station, 1, mode, branch, report));
    TRY(extend(row, station, -1, mode, branch, report));
    vscl_points_sort(branch);
    return LNSE_OK;
}

/* Until there is a branch to show, even a well damped one is welcome. */
static double damping_sought(const station_row *row)
{
    if (row->against_flow) {
        return 0.25 * DAMPING_LIMIT;
    }
    return row->result->branch_count == 0 && row->result->request.wants_curve ? 0.5 : DAMPING_LIMIT;
}

static lnse_status polish_dip(const station_row *row, size_t station, const dispersion *d, wave dip,
                              lnse_report *report)
{
    /* A cavity has a slow wave for each of its resonances; the lowest come first. */
    if (row->result->branch_count >= MAX_UNCOUNTED_BRANCHES ||
        damping_of(dip) > 1.3 * damping_sought(row) || is_ill_conditioned(row, dip) ||
        is_known(row->result, dip, 0.15)) {
        return LNSE_OK;
    }
    mode_root root;
    const lnse_status status =
        vscl_root_polish(d, PLANE_OMEGA, dip, 0.3 * cabs(dip.omega), &root, report);
    if (status < 0) {
        return is_setback(status) ? LNSE_OK : status;
    }
    const bool slow = creal(root.w.omega) < row->speed * fabs(row->ks[station]);
    if (!slow || root.error > 1e-3 || damping_of(root.w) > damping_sought(row)) {
        return LNSE_OK;
    }
    /* The count has the last word, and a root that cannot be followed may be the jump at a cut. */
    const lnse_status added = vscl_branch_add(row, station, root, report);
    return added == LNSE_ERROR_CONVERGENCE ? LNSE_OK : added;
}

/* The root nearest the middle point of the parabola through three values of D. */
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

lnse_status vscl_branches_scan(const station_row *row, size_t station, lnse_report *report)
{
    const survey_request *request = &row->result->request;
    const double k = row->ks[station];
    const double top = row->speed * fabs(k);
    dispersion d = vscl_dispersion(request->solver, top, fabs(k));
    d.tolerance = 1e-5;
    const double lowest = fmin(0.03, 0.5 / top);
    lnse_complex omegas[SCAN_POINTS];
    scaled_value values[SCAN_POINTS];
    for (int i = 0; i < SCAN_POINTS; i++) {
        const double speed = 0.93 * pow(lowest, pow(1.0 - i / (SCAN_POINTS - 1.0), 1.5));
        omegas[i] = top * speed * CMPLX(1.0, -0.02);
        values[i] = (scaled_value){.value = NAN};
        const lnse_status status =
            vscl_dispersion_at(&d, (wave){omegas[i], k, request->m}, &values[i], report);
        if (status < 0 && !is_setback(status)) {
            return status;
        }
    }
    for (int i = 1; i + 1 < SCAN_POINTS; i++) {
        const lnse_complex omega = nearest_root(&omegas[i - 1], &values[i - 1]);
        if (creal(omega) > creal(omegas[i - 1] + omegas[i]) / 2.2 &&
            creal(omega) < creal(omegas[i] + omegas[i + 1]) / 1.8 &&
            cimag(omega) > -0.5 * creal(omega)) {
            TRY(polish_dip(row, station, &d, (wave){omega, k, request->m}, report));
        }
    }
    return LNSE_OK;
}

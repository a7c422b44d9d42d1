/* Cremer's impedance. The saddles of still air, with the other wall hard, lie in a row in alpha^2,
 * so they can be counted. The chosen one is then followed as the flow and the other wall's
 * admittance rise to their values. */
#include "base/check.h"
#include "design/saddle.h"
#include "scattering/plan.h"
#include "search/guesses.h"

#include <lnse/design.h>

#include <stdlib.h>

enum { HIGHEST_ORDER = 100 };

/* The radius of a disc, over the spacing of the modes in alpha^2, which is that of the saddles. */
static const double DISC = 0.2;

/* It also keeps this share of the way to the convected waves, which are singular. Viscosity
 * lets a saddle pass through them, so they count as at least the second share of |k| away. */
static const double CONVECTED_SHARE = 0.15, VISCOUS_CLEARANCE = 0.05;

/* Enough to tell where a saddle is; only the last disc needs the solver's tolerance. */
static const double ROUGH_TOLERANCE = 1e-7;

/* Still air is searched from this many places for each spacing, with this many discs from each. */
enum { STARTS_PER_SPACING = 4, DISCS_PER_START = 6 };

/* Saddles of still air that are closer than this share of the spacing are one. */
static const double SAME_SADDLE = 0.05;

/* A step is kept if it misses its prediction by less than the first, in radii. The miss goes as the
 * square of the step, so below the second the step can double. */
static const double KEPT_MISS = 0.5, EASY_MISS = 0.1;

/* Steps in the share of the flow. Thick layers at omega = 100 take about a hundred. */
static const double LONGEST_STEP = 0.125, SHORTEST_STEP = 1e-7;
enum { MOST_STEPS = 2000 };

typedef struct {
    const lnse_solver *solver;
    lnse_wall wall;
    wave w;
    lnse_complex other_impedance; /* infinite if there is no other liner */
} cremer_request;

/* A saddle at a share of the flow. `reduced` is (1 - M^2) k + M omega, whose sign is the direction.
 */
typedef struct {
    double share;
    lnse_complex alpha_squared, reduced;
} path_point;

static double spacing_at(const cremer_request *r, lnse_complex alpha_squared)
{
    const double alpha = fmax(fabs(r->w.m), sqrt(fmax(creal(alpha_squared), 0.0)));
    return pow(vscl_alpha_above(&r->solver->duct.section, r->w.m, alpha, 1), 2) - alpha * alpha;
}

/* NaN if the discs lead to none. */
static lnse_status saddle_from(const cremer_request *r, const lnse_solver *still,
                               lnse_complex *alpha_squared, lnse_report *report)
{
    wall_saddle saddle = {.at = *alpha_squared, .miss = 1.0};
    for (int i = 0; i < DISCS_PER_START && saddle.miss > KEPT_MISS; i++) {
        const saddle_disc disc = {still,
                                  r->wall,
                                  r->w,
                                  ROUGH_TOLERANCE,
                                  true,
                                  saddle.at,
                                  CMPLX(0.0, DISC * spacing_at(r, saddle.at))};
        TRY(vscl_find_saddle(disc, &saddle, report));
    }
    /* They come in conjugate pairs, of which the upper is passive. */
    *alpha_squared =
        saddle.miss > KEPT_MISS ? NAN : CMPLX(creal(saddle.at), fabs(cimag(saddle.at)));
    return LNSE_OK;
}

/* Saddle n of a channel lies log(4 pi (n + 1))/(2 pi) spacings above the axis, and those of other
 * ducts near that. One whose mode barely reaches the wall lies close to the axis. */
static lnse_status count_saddles(const cremer_request *r, const lnse_solver *still, size_t order,
                                 lnse_complex *alpha_squared, lnse_report *report)
{
    enum { SPARE_SPACINGS = 3, MOST_FOUND = 2 * HIGHEST_ORDER };
    lnse_complex found[MOST_FOUND];
    size_t count = 0;
    double real_part = r->w.m * r->w.m;
    for (size_t i = 0; i < STARTS_PER_SPACING * (order + SPARE_SPACINGS); i++) {
        const double spacing = spacing_at(r, real_part);
        const double heights[] = {0.5 * DISC, log(4.0 * PI * (double)(count + 1)) / (2.0 * PI)};
        for (int h = 0; h < 2; h++) {
            lnse_complex next = CMPLX(real_part, heights[h] * spacing);
            TRY(saddle_from(r, still, &next, report));
            bool is_new = is_finite(next) && count < MOST_FOUND;
            for (size_t j = 0; j < count && is_new; j++) {
                is_new = cabs(next - found[j]) > SAME_SADDLE * spacing;
            }
            if (is_new) {
                found[count++] = next;
            }
        }
        real_part += spacing / STARTS_PER_SPACING;
    }
    if (count <= order) {
        return FAIL(report, LNSE_ERROR_CONVERGENCE,
                    "the modes of order %zu and %zu were not found to merge in still air", order,
                    order + 1);
    }
    qsort(found, count, sizeof *found, by_leading_double);
    *alpha_squared = found[order];
    return LNSE_OK;
}

static lnse_status start_in_still_air(const cremer_request *r, lnse_direction direction,
                                      size_t order, path_point *start, lnse_report *report)
{
    lnse_duct duct = r->solver->duct;
    duct.section.mach = 0.0;
    duct.liners[0] = duct.liners[1] = (lnse_liner){.units = duct.units};
    lnse_solver *still = NULL;
    TRY(vscl_solver_create_like(r->solver, &duct, LNSE_MODEL_UNIFORM, &still, report));
    *start = (path_point){0};
    const lnse_status status = count_saddles(r, still, order, &start->alpha_squared, report);
    lnse_solver_destroy(still);
    const lnse_complex k = csqrt(r->w.omega * r->w.omega - start->alpha_squared);
    start->reduced = (creal(k) > cimag(k)) == (direction == LNSE_DIRECTION_DOWNSTREAM) ? k : -k;
    return status;
}

/* The duct with a share of its flow, and a resistance in front of the other wall's liner that falls
 * from infinity to 0. */
static lnse_status solver_at(const cremer_request *r, double share, lnse_solver **solver,
                             lnse_report *report)
{
    const lnse_duct *given = &r->solver->duct;
    lnse_duct varied;
    TRY(vscl_duct_vary(given, DUCT_MACH, LNSE_WALL_BOTH, share * given->section.mach, &varied,
                       report));
    lnse_duct lined = varied;
    if (is_finite(r->other_impedance)) {
        lnse_liner *other = &lined.liners[other_wall(r->wall)];
        *other = vscl_liner_with_impedance(other,
                                           r->other_impedance + r->w.omega * (1.0 - share) / share);
    }
    const lnse_status status =
        vscl_solver_create_like(r->solver, &lined, r->solver->model, solver, report);
    vscl_duct_release(&varied);
    return status;
}

/* The saddle near a predicted alpha^2, on the branch of the point's `reduced`. */
static lnse_status correct(const cremer_request *r, const lnse_solver *solver, double tolerance,
                           path_point *point, wall_saddle *saddle, lnse_report *report)
{
    const double omega = creal(r->w.omega);
    const double mach = solver->duct.section.mach;
    const double beta_squared = 1.0 - mach * mach;
    lnse_complex reduced = csqrt(omega * omega - beta_squared * point->alpha_squared);
    reduced = creal(reduced * conj(point->reduced)) < 0.0 ? -reduced : reduced;
    const lnse_complex k = (reduced - mach * omega) / beta_squared;
    const double change = DISC * spacing_at(r, point->alpha_squared);
    double radius = change / (cabs(reduced) + sqrt(abs_squared(reduced) + beta_squared * change));
    if (mach != 0.0) {
        const double distance = mach * creal(k) > omega ? fabs(cimag(k)) : cabs(k - omega / mach);
        const double least =
            traits_of(solver->model).viscous_waves ? VISCOUS_CLEARANCE * cabs(k) : 0.0;
        radius = fmin(radius, CONVECTED_SHARE * fmax(distance, least));
    }
    /* The radius points to where Im alpha^2 rises. */
    const saddle_disc disc = {solver,
                              r->wall,
                              r->w,
                              tolerance,
                              false,
                              k,
                              radius * cexp(-times_i(0.5 * PI + carg(reduced)))};
    TRY(vscl_find_saddle(disc, saddle, report));
    point->reduced = beta_squared * saddle->at + mach * omega;
    point->alpha_squared = (omega * omega - point->reduced * point->reduced) / beta_squared;
    return LNSE_OK;
}

/* The miss is 1 if the model has no value there, and NaN if there is no such flow. */
static lnse_status try_step(const cremer_request *r, path_point *point, double *miss,
                            lnse_report *report)
{
    SCRATCH_REPORT(words);
    lnse_solver *varied = NULL;
    wall_saddle saddle = {.miss = NAN};
    lnse_status status = point->share < 1.0 ? solver_at(r, point->share, &varied, &words) : LNSE_OK;
    if (status >= 0) {
        saddle.miss = 1.0;
        status = correct(r, varied != NULL ? varied : r->solver, ROUGH_TOLERANCE, point, &saddle,
                         &words);
    }
    lnse_solver_destroy(varied);
    *miss = saddle.miss;
    const bool is_fatal = status < 0 && !is_setback(status) && status != LNSE_ERROR_ARGUMENT;
    return is_fatal ? FAIL(report, status, "%s", words.message) : LNSE_OK;
}

static lnse_status follow(const cremer_request *r, path_point *point, lnse_report *report)
{
    /* Shear can move alpha^2 by omega^2 M, and the first step has no slope to go by. */
    const double drift = abs_squared(r->w.omega) * fabs(r->solver->duct.section.mach);
    double step = fmin(LONGEST_STEP, EASY_MISS * spacing_at(r, point->alpha_squared) / drift);
    lnse_complex slope = 0.0;
    for (int i = 0; i < MOST_STEPS && point->share < 1.0 && step > SHORTEST_STEP; i++) {
        TRY(vscl_solver_progress(r->solver, point->share, report));
        path_point next = {fmin(point->share + step, 1.0), point->alpha_squared, point->reduced};
        const double taken = next.share - point->share;
        double miss = NAN;
        next.alpha_squared += slope * taken;
        TRY(try_step(r, &next, &miss, report));
        /* The first step also goes from the still air of `uniform` to that of the model. */
        const bool is_first = point->share == 0.0;
        if (miss < (is_first ? 1.0 : KEPT_MISS)) {
            slope = is_first ? 0.0 : (next.alpha_squared - point->alpha_squared) / taken;
            *point = next;
            step = fmin(miss < EASY_MISS ? 2.0 * step : step, LONGEST_STEP);
        } else {
            /* A turbulent profile does not exist in the slowest flows. */
            step = is_first && isnan(miss) ? 2.0 * taken : 0.5 * taken;
        }
    }
    if (point->share < 1.0) {
        const double mach = point->share * r->solver->duct.section.mach;
        const bool is_convected = mach * creal(point->reduced) > creal(r->w.omega);
        return FAIL(report, LNSE_ERROR_CONVERGENCE,
                    "the pair of modes that merge in still air %s at a Mach number of %.3g",
                    is_convected ? "ran into the critical layer" : "was lost", mach);
    }
    return vscl_solver_progress(r->solver, 1.0, report);
}

static lnse_status read_other_wall(cremer_request *r, lnse_report *report)
{
    const lnse_duct *duct = &r->solver->duct;
    wall_state state = {1.0, 0.0};
    if (section_wall_count(&duct->section) == 2) {
        TRY(vscl_liner_state(&duct->liners[other_wall(r->wall)], r->w, &state, report));
    }
    r->other_impedance = state.v != 0.0 ? state.p / state.v : INFINITY;
    return LNSE_OK;
}

lnse_status lnse_solver_cremer(const lnse_solver *solver, lnse_wall wall, double omega, double m,
                               lnse_direction direction, size_t order, lnse_complex *impedance,
                               lnse_complex *k, double *error, lnse_report *report)
{
    /* The errors of p and v add, and the slope of a series is less accurate than its value. */
    static const double SHARE_OF_TOLERANCE = 1e-3;
    REQUIRE(solver);
    REQUIRE(impedance);
    TRY(vscl_duct_check_wall(&solver->duct, wall, report));
    TRY(vscl_check_positive("omega", omega, report));
    TRY(vscl_check_direction("direction", direction, report));
    TRY(vscl_check_range("order", (double)order, 0.0, HIGHEST_ORDER, report));
    cremer_request r = {.solver = solver, .wall = wall};
    TRY(vscl_duct_wave(&solver->duct, omega, 0.0, m, &r.w, report));
    TRY(read_other_wall(&r, report));
    path_point point;
    wall_saddle saddle;
    const double tolerance = solver->settings.tolerance;
    TRY(start_in_still_air(&r, direction, order, &point, report));
    TRY(follow(&r, &point, report));
    TRY(correct(&r, solver, fmax(SHARE_OF_TOLERANCE * tolerance, TIGHTEST_D), &point, &saddle,
                report));
    const double worst = fmax(saddle.impedance_error, saddle.error / fmax(cabs(saddle.at), 1.0));
    if (!(worst < 1.0 && saddle.miss < 1.0)) {
        return FAIL(report, LNSE_ERROR_CONVERGENCE,
                    "the modes of order %zu and %zu were not found to merge; the first may not "
                    "reach this wall",
                    order, order + 1);
    }
    r.w.k = saddle.at;
    vscl_solver_check_validity(solver, r.w, report);
    vscl_warn_if_active(creal(saddle.impedance), report);
    *impedance = units_out(&solver->duct.units, LNSE_QUANTITY_IMPEDANCE, saddle.impedance);
    GIVE(k, units_out(&solver->duct.units, LNSE_QUANTITY_WAVENUMBER, saddle.at));
    GIVE(error, worst);
    return vscl_check_accuracy("Cremer's impedance", worst, tolerance, report);
}

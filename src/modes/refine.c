/* The mode nearest to a guess. */
#include "base/check.h"
#include "modes/finder.h"
#include "modes/list_create.h"
#include "search/excluded.h"
#include "search/region_search.h"

/* A search of a few modes takes hundreds of evaluations; this ends a hopeless one, and no wider box
 * is tried after it. */
enum { SEARCH_BUDGET = 5000 };

/* A root that is less certain than this may owe its existence to the mesh or to rounding. */
static const double MOST_ERROR = 1e-3;

typedef struct {
    const lnse_solver *solver;
    root_plane plane;
    wave guess;
    mode_root root; /* the best so far; of multiplicity 0 while there is none */
    size_t evaluations;
} refinement;

static double distance_to(const refinement *r, const mode_root *root)
{
    return root->multiplicity > 0
               ? cabs(plane_unknown(r->plane, root->w) - plane_unknown(r->plane, r->guess))
               : INFINITY;
}

static bool is_certain(const refinement *r, const mode_root *root)
{
    const double size = fmax(cabs(plane_unknown(r->plane, root->w)), cabs(root->w.omega));
    return root->multiplicity > 0 && vscl_plane_error(r->plane, root) < MOST_ERROR * size;
}

static lnse_status iterate(refinement *r, wave from, double range, double tolerance,
                           lnse_report *report)
{
    const wave farthest = plane_wave(r->plane, from, cabs(plane_unknown(r->plane, from)) + range);
    dispersion d = vscl_dispersion(r->solver, cabs(farthest.omega), cabs(farthest.k));
    d.tolerance = fmax(tolerance, TIGHTEST_D);
    mode_root root;
    TRY(vscl_root_iterate(&d, r->plane, from, range, &root, &r->evaluations, report));
    if (is_certain(r, &root) && root.error < r->root.error) {
        r->root = root;
    }
    return LNSE_OK;
}

/* Takes the root in the box that is nearest to the guess, unless the one in hand is nearer. */
static lnse_status search_around(refinement *r, complex_box box, lnse_report *report)
{
    const lnse_complex seed = plane_unknown(r->plane, r->root.w);
    const search_request request = {.plane = r->plane,
                                    .w = r->guess,
                                    .box = &box,
                                    .budget = SEARCH_BUDGET,
                                    .seed_count = r->root.multiplicity > 0 ? 1 : 0,
                                    .seeds = &seed};
    search_result result;
    SCRATCH_REPORT(trial);
    const lnse_status status = vscl_search(r->solver, &request, &result, &trial);
    if (status < 0) {
        return FAIL(report, status, "%s", trial.message);
    }
    /* The search may give the root in hand again, and better: allow for its error. */
    double nearest = distance_to(r, &r->root) + 10.0 * vscl_plane_error(r->plane, &r->root);
    for (size_t i = 0; i < result.count; i++) {
        if (distance_to(r, &result.roots[i]) <= nearest && is_certain(r, &result.roots[i])) {
            r->root = result.roots[i];
            nearest = distance_to(r, &r->root);
        }
    }
    r->evaluations += result.tally.evaluations;
    vscl_search_release(&result);
    return LNSE_OK;
}

/* In strides (dispersion/plane.h). A guess may be ten of them, and 30%, off. No other mode is
 * likely within a fifth of a local one. If the iteration fails, boxes are searched that widen from
 * two local strides to 18 strides, by a factor of at least 3 and in at most four steps. */
static const double GUESS_STRIDES = 10.0, GUESS_ERROR = 0.3, SURELY_NEAREST = 0.2, FIRST_BOX = 2.0,
                    LAST_BOX = 18.0, LEAST_WIDENING = 3.0, MOST_WIDENINGS = 4.0;

/* An iteration that went far may have passed a nearer mode, and a box's corner is further from the
 * guess than what lies just beyond its sides. */
static lnse_status find_nearest(refinement *r, lnse_report *report)
{
    const lnse_complex guess = plane_unknown(r->plane, r->guess);
    const double local = vscl_plane_local_stride(r->plane, r->guess);
    const double first = FIRST_BOX * local;
    const double ratio = LAST_BOX * vscl_plane_stride(r->plane, r->guess) / first;
    const double widenings = fmin(rint(log(ratio) / log(LEAST_WIDENING)), MOST_WIDENINGS);
    double searched = SURELY_NEAREST * local;
    for (int i = 0; i <= (int)widenings && r->root.multiplicity == 0; i++) {
        const size_t before = r->evaluations;
        searched = first * pow(ratio, i / widenings);
        TRY(search_around(r, box_around(guess, searched), report));
        if (r->evaluations - before >= SEARCH_BUDGET) {
            return LNSE_OK;
        }
    }
    const double distance = distance_to(r, &r->root);
    return isfinite(distance) && distance > searched
               ? search_around(r, box_around(guess, 1.001 * distance), report)
               : LNSE_OK;
}

/* A clean iteration ends well inside its tolerance. After any other, the surroundings that could
 * hold the rest of a multiple root are looked at again, by a search or with a much finer D. */
static const double CLEAN = 0.25, CLUSTER_STRIDES = 1e-4, CLUSTER_ERRORS = 100.0, TIGHTENING = 1e-3;

static lnse_status improve(refinement *r, lnse_report *report)
{
    const double tolerance = SHARE_OF_D * fmin(r->solver->settings.tolerance, LOOSEST_ROOT);
    const double stride = vscl_plane_stride(r->plane, r->guess);
    const lnse_complex guess = plane_unknown(r->plane, r->guess);
    TRY(iterate(r, r->guess, GUESS_STRIDES * stride + GUESS_ERROR * cabs(guess), tolerance,
                report));
    if (has_fixed_grid(r->solver)) {
        return LNSE_OK;
    }
    TRY(find_nearest(r, report));
    if (r->root.multiplicity != 1 || r->root.error < CLEAN * tolerance) {
        return LNSE_OK;
    }
    /* A slow end to the iteration is the mark of a multiple root, or of a noisy D. */
    const lnse_complex z = plane_unknown(r->plane, r->root.w);
    const double radius = CLUSTER_STRIDES * vscl_plane_local_stride(r->plane, r->root.w) +
                          CLUSTER_ERRORS * vscl_plane_error(r->plane, &r->root);
    if (vscl_is_excluded(r->solver, r->plane, r->root.w)) {
        return iterate(r, r->root.w, radius, TIGHTENING * tolerance, report);
    }
    return search_around(r, box_around(z, radius), report);
}

/* The error of D is an estimate, and at times a few times too low. A mode's error allows for that
 * as far as its tolerance leaves room. */
static const double ERROR_SAFETY = 4.0;

static lnse_status refine(const lnse_solver *solver, root_plane plane, lnse_complex omega,
                          lnse_complex k, double m, lnse_modes **modes, lnse_report *report)
{
    REQUIRE(solver);
    REQUIRE(modes);
    refinement r = {.solver = solver, .plane = plane, .root = {.error = INFINITY}};
    TRY(vscl_duct_wave(&solver->duct, omega, k, m, &r.guess, report));
    TRY(vscl_check_liners(solver, plane, r.guess, report));
    TRY(improve(&r, report));
    if (r.root.multiplicity == 0) {
        return vscl_root_refuse(solver, plane, r.guess, report);
    }
    const double tolerance = solver->settings.tolerance;
    r.root.error = fmax(r.root.error, fmin(ERROR_SAFETY * r.root.error, tolerance));
    const lnse_complex z = plane_unknown(plane, r.root.w);
    const size_t found = (size_t)r.root.multiplicity;
    const search_tally tally = {found, found, r.evaluations,
                                box_around(z, vscl_plane_error(plane, &r.root))};
    const search_result result = {.count = 1, .roots = &r.root, .tally = tally};
    TRY(vscl_modes_create(solver, plane, &result, 0.5, modes, report));
    return vscl_check_accuracy("the mode", r.root.error, tolerance, report);
}

lnse_status lnse_refine_wavenumber(const lnse_solver *solver, lnse_complex omega,
                                   lnse_complex k_guess, double m, lnse_modes **modes,
                                   lnse_report *report)
{
    return refine(solver, PLANE_K, omega, k_guess, m, modes, report);
}

lnse_status lnse_refine_frequency(const lnse_solver *solver, lnse_complex omega_guess,
                                  lnse_complex k, double m, lnse_modes **modes, lnse_report *report)
{
    return refine(solver, PLANE_OMEGA, omega_guess, k, m, modes, report);
}

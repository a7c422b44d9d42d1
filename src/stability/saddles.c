/* At a growing pinch one of the two wavenumbers has crossed the real axis, so the pinch is a branch
 * point of the sheet k(omega) that starts from a growing temporal wave. Vertical paths in omega,
 * from that wave up to the real axis, cut the sheet into cells. The test is of monodromy: a cell
 * around which k(omega) does not return to itself holds a branch point. */
#include "stability/saddles.h"

#include "tracking/briggs.h"

/* Newton's method needs a start within about a quarter of a cell, and a cell cut to under 1% that
 * still yields no saddle holds some other singularity. */
enum { FIRST_BISECTIONS = 2, MAX_BISECTIONS = 7 };

/* Over a saddle's radius: this near, the parabola gives its two wavenumbers well enough to follow
 * them. Two saddles closer than half of it are one, as are frequencies within their accuracy. */
static const double ARM_LENGTH = 0.02, SAME_OMEGA = 1e-7;

/* The wavenumbers of a saddle that grows faster than the scan's waves must still be moved. */
static const double OWN_DEPTH = 1.2;

/* A damped saddle whose k is this uncertain is noise on a flat stretch of omega(k). */
static const double MOST_K_ERROR = 0.01;

/* Relative; ten times the accuracy to which k is followed around a cell. */
static const double SAME_K = 1e-4;

/* A cell's lower side is curved, so its box is widened by this part of that side. */
static const double CELL_MARGIN = 0.1;

/* Paths end this part of the largest growth rate short of the real axis, where D may have a cut, or
 * just above a growing pinch, so that they do not run into it. */
static const double AXIS_CLEARANCE = 1e-3, PINCH_CLEARANCE = 0.02;

lnse_status vscl_saddle_classify(const lnse_solver *solver, const critical_point *critical,
                                 double depth, lnse_saddle *kind, lnse_report *report)
{
    /* The two values of k for which omega lies just below the saddle's. */
    const lnse_complex arm = ARM_LENGTH * critical->radius *
                             csqrt(-times_i(conj(critical->curvature)) / cabs(critical->curvature));
    const lnse_complex omega = critical->w.omega + critical->curvature * arm * arm;
    lnse_direction directions[2];
    for (int i = 0; i < 2; i++) {
        const wave root = {omega, critical->w.k + (i == 0 ? arm : -arm), critical->w.m};
        const briggs_descent descent = {.depth = fmax(depth, OWN_DEPTH * growth_rate(root))};
        briggs_end end;
        TRY(vscl_briggs_descend(solver, root, descent, &end, report));
        directions[i] = end.direction;
    }
    if (directions[0] == LNSE_DIRECTION_UNKNOWN || directions[1] == LNSE_DIRECTION_UNKNOWN) {
        *kind = LNSE_SADDLE_UNKNOWN;
    } else if (directions[0] != directions[1]) {
        *kind = LNSE_SADDLE_PINCH;
    } else {
        *kind = directions[0] == LNSE_DIRECTION_DOWNSTREAM ? LNSE_SADDLE_DOWNSTREAM
                                                           : LNSE_SADDLE_UPSTREAM;
    }
    return LNSE_OK;
}

static bool is_listed(const saddle_set *saddles, const critical_point *critical)
{
    for (size_t i = 0; i < saddles->count; i++) {
        const critical_point *other = &saddles->at[i].critical;
        const double margin = SAME_OMEGA + ERROR_MARGIN * (critical->error + other->error);
        if (cabs(other->w.omega - critical->w.omega) < margin * cabs(critical->w.omega) &&
            cabs(other->w.k - critical->w.k) < 0.5 * ARM_LENGTH * critical->radius) {
            return true;
        }
    }
    return false;
}

lnse_status vscl_saddles_seek(const temporal_scan *scan, wave w, const complex_box *box,
                              saddle_set *saddles, lnse_report *report)
{
    const scan_request *request = &scan->request;
    saddle_point found = {.critical = {.kind = CRITICAL_SADDLE, .w = w}};
    const lnse_status status =
        vscl_critical_point_seek(request->solver, request->accuracy, &found.critical, report);
    if (status < 0) {
        return unless_lost(status);
    }
    const bool grows = is_growing(found.critical.w, found.critical.error);
    if (is_listed(saddles, &found.critical) || (!grows && found.critical.k_error > MOST_K_ERROR) ||
        (box != NULL && !grows && !box_holds(*box, found.critical.w.omega))) {
        return LNSE_OK;
    }
    if (saddles->count == MAX_SADDLES) {
        saddles->missed = "there are too many saddles to list";
        return LNSE_OK;
    }
    const double depth = vscl_scan_depth(scan, creal(found.critical.w.omega));
    TRY(vscl_saddle_classify(request->solver, &found.critical, depth, &found.kind, report));
    saddles->at[saddles->count++] = found;
    return LNSE_OK;
}

typedef struct {
    const temporal_scan *scan;
    saddle_set *saddles;
    double top; /* Im omega at which the paths end */
} cell_search;

typedef struct {
    wave start;    /* of real k */
    wave flattest; /* where omega changes least with k */
    follower end;
} vertical_path;

/* From the wave of real `k` on the branch of `near`. */
static lnse_status follow_upwards(const cell_search *search, wave near, lnse_complex k,
                                  vertical_path *path, lnse_report *report)
{
    const lnse_solver *solver = search->scan->request.solver;
    follower *end = &path->end;
    if (k != near.k) {
        TRY(vscl_follow_start(end, solver, NULL, PLANE_OMEGA, near, report));
        TRY(vscl_follow_to(end, k, report));
        near = end->w;
    }
    path->start = path->flattest = near;
    TRY(vscl_follow_start(end, solver, NULL, PLANE_K, near, report));
    const lnse_complex target = CMPLX(creal(near.omega), search->top);
    double least = INFINITY;
    while (follow_position(end) != target) {
        const wave before = end->w;
        TRY(vscl_follow_step(end, target, report));
        const double slope = cabs((end->w.omega - before.omega) / (end->w.k - before.k));
        if (slope < least) {
            least = slope;
            path->flattest = end->w;
        }
    }
    return LNSE_OK;
}

static bool holds_saddle(const cell_search *search, const vertical_path *left,
                         const vertical_path *right)
{
    const double a = creal(left->start.omega);
    const double b = creal(right->start.omega);
    const double margin = CELL_MARGIN * cabs(left->start.omega - right->start.omega);
    const complex_box cell = {fmin(a, b), fmax(a, b),
                              fmin(cimag(left->start.omega), cimag(right->start.omega)), 0.0};
    for (size_t i = 0; i < search->saddles->count; i++) {
        if (box_holds(box_widened(cell, margin), search->saddles->at[i].critical.w.omega)) {
            return true;
        }
    }
    return false;
}

/* LNSE_ERROR_CONVERGENCE if the cell may hold a saddle that was not found. */
static lnse_status search_cell(const cell_search *search, const vertical_path *left,
                               const vertical_path *right, int level, lnse_report *report)
{
    follower across = left->end;
    const lnse_status status = vscl_follow_to(&across, right->end.w.omega, report);
    TRY(unless_lost(status));
    const double margin = SAME_K + ERROR_MARGIN * (across.error + right->end.error);
    if (status >= 0 && cabs(across.w.k - right->end.w.k) < margin * cabs(across.w.k)) {
        return LNSE_OK;
    }
    const wave seeds[] = {left->flattest, left->end.w};
    for (int i = 0; i < 2 && level >= FIRST_BISECTIONS && !holds_saddle(search, left, right); i++) {
        TRY(vscl_saddles_seek(search->scan, seeds[i], NULL, search->saddles, report));
    }
    if (level >= FIRST_BISECTIONS && holds_saddle(search, left, right)) {
        return LNSE_OK;
    }
    if (level == MAX_BISECTIONS) {
        return LNSE_ERROR_CONVERGENCE;
    }
    vertical_path middle;
    TRY(follow_upwards(search, left->start, 0.5 * (left->start.k + right->start.k), &middle,
                       report));
    TRY(search_cell(search, left, &middle, level + 1, report));
    return search_cell(search, &middle, right, level + 1, report);
}

static bool is_under(const cell_search *search, const point_list *branch, size_t index)
{
    return index < branch->count && cimag(branch->at[index].w.omega) < search->top;
}

static lnse_status search_branch(const cell_search *search, const point_list *branch,
                                 progress_share progress, lnse_report *report)
{
    vertical_path paths[2];
    size_t count = 0;
    for (size_t i = 0; i < branch->count; i++) {
        const size_t near = is_under(search, branch, i)       ? i
                            : is_under(search, branch, i - 1) ? i - 1
                                                              : i + 1;
        if (!is_under(search, branch, near)) {
            count = 0;
            continue;
        }
        TRY(vscl_solver_progress(search->scan->request.solver,
                                 share_at(progress, (double)i / (double)branch->count), report));
        /* Beside a band, the path starts where the branch rises past the top. */
        const wave a = branch->at[near].w;
        const wave b = branch->at[i].w;
        const double part =
            near == i ? 0.0 : (search->top - cimag(a.omega)) / cimag(b.omega - a.omega);
        lnse_status status =
            follow_upwards(search, a, a.k + part * (b.k - a.k), &paths[count % 2], report);
        if (status >= 0 && ++count > 1) {
            status = search_cell(search, &paths[count % 2], &paths[(count + 1) % 2], 0, report);
        }
        TRY(unless_lost(status));
        if (status < 0) {
            search->saddles->missed = "a growing wave could not be followed up to a real frequency";
        }
    }
    return LNSE_OK;
}

static double rate_to_beat(const saddle_set *saddles)
{
    const saddle_point *leading = vscl_saddles_leading(saddles);
    return leading == NULL ? 0.0
                           : fmax((1.0 - PINCH_CLEARANCE) * growth_rate(leading->critical.w), 0.0);
}

lnse_status vscl_saddles_search(const temporal_scan *scan, progress_share progress,
                                saddle_set *saddles, lnse_report *report)
{
    *saddles = (saddle_set){.region = scan->growing};
    const path_point *highest = vscl_scan_highest(scan);
    for (size_t i = 0; i < scan->peaks.count && !scan->ill_posed; i++) {
        const path_point *peak = &scan->peaks.at[i];
        TRY(vscl_solver_progress(scan->request.solver, progress.from, report));
        if (peak == highest || is_growing(peak->w, peak->error)) {
            TRY(vscl_saddles_seek(scan, peak->w, NULL, saddles, report));
        }
    }
    if (!scan->unstable || scan->ill_posed) {
        return LNSE_OK;
    }
    /* A growing pinch hides slower ones, of which there may be one for each cut-off mode. */
    double to_beat = -1.0;
    while (to_beat < rate_to_beat(saddles) && (to_beat < 0.0 || saddles->missed != NULL)) {
        to_beat = rate_to_beat(saddles);
        saddles->missed = NULL;
        saddles->region.im_max = to_beat > 0.0 ? -to_beat : 0.0;
        const cell_search search = {scan, saddles,
                                    -fmax(to_beat, AXIS_CLEARANCE * growth_rate(highest->w))};
        for (size_t i = 0; i < scan->branch_count; i++) {
            const double count = (double)scan->branch_count;
            TRY(search_branch(&search, &scan->branches[i],
                              share_of(progress, (double)i / count, (double)(i + 1) / count),
                              report));
        }
        progress.from = progress.to;
    }
    for (size_t i = 0; i < saddles->count; i++) {
        const saddle_point *point = &saddles->at[i];
        if (point->kind == LNSE_SADDLE_UNKNOWN && growth_rate(point->critical.w) > to_beat) {
            saddles->missed = "the wavenumbers that meet at a growing saddle could not be followed";
        }
    }
    return LNSE_OK;
}

const saddle_point *vscl_saddles_leading(const saddle_set *saddles)
{
    const saddle_point *leading = NULL;
    for (size_t i = 0; i < saddles->count; i++) {
        const saddle_point *point = &saddles->at[i];
        if (point->kind == LNSE_SADDLE_PINCH &&
            (leading == NULL ||
             growth_rate(point->critical.w) > growth_rate(leading->critical.w))) {
            leading = point;
        }
    }
    return leading;
}

lnse_verdict vscl_saddles_verdict(const temporal_scan *scan, const saddle_set *saddles)
{
    const lnse_verdict verdict = vscl_scan_verdict(scan);
    if (verdict != LNSE_VERDICT_UNSTABLE) {
        return verdict;
    }
    const saddle_point *leading = vscl_saddles_leading(saddles);
    if (leading != NULL && is_growing(leading->critical.w, leading->critical.error)) {
        return LNSE_VERDICT_ABSOLUTE;
    }
    return scan->missed == NULL && saddles->missed == NULL ? LNSE_VERDICT_CONVECTIVE
                                                           : LNSE_VERDICT_UNKNOWN;
}

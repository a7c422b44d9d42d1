/* At a growing pinch one of the two wavenumbers has crossed the real axis, so the pinch is a branch
 * point of the sheet k(omega) that hangs from a growing temporal wave. A comb of paths, from that
 * wave up to the real axis of omega, cuts the sheet into cells; a cell around which k(omega) does
 * not return to itself holds a saddle. */
#include "stability/saddles.h"

#include "tracking/briggs.h"

enum { MAX_BISECTIONS = 7 };

lnse_status vscl_saddle_classify(const lnse_solver *solver, const landmark *mark, double depth,
                                 lnse_saddle *kind, lnse_report *report)
{
    /* The two values of k for which omega lies just below the saddle's. */
    const lnse_complex arm =
        0.02 * mark->radius * csqrt(-times_i(conj(mark->curvature)) / cabs(mark->curvature));
    const lnse_complex omega = mark->w.omega + mark->curvature * arm * arm;
    lnse_direction directions[2];
    for (int i = 0; i < 2; i++) {
        const wave root = {omega, mark->w.k + (i == 0 ? arm : -arm), mark->w.m};
        const briggs_descent descent = {.depth = fmax(depth, 1.2 * growth_rate(root))};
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

static bool is_listed(const saddle_set *saddles, const landmark *mark)
{
    for (size_t i = 0; i < saddles->count; i++) {
        const landmark *other = &saddles->at[i].mark;
        const double margin = 1e-7 + 10.0 * (mark->error + other->error);
        if (cabs(other->w.omega - mark->w.omega) < margin * cabs(mark->w.omega) &&
            cabs(other->w.k - mark->w.k) < 0.01 * mark->radius) {
            return true;
        }
    }
    return false;
}

lnse_status vscl_saddles_seek(const survey *temporal, wave w, const complex_box *box,
                              saddle_set *saddles, lnse_report *report)
{
    const survey_request *request = &temporal->request;
    saddle_point found = {.mark = {.kind = LANDMARK_SADDLE, .w = w}};
    const lnse_status status =
        vscl_landmark_seek(request->solver, request->accuracy, &found.mark, report);
    if (status < 0) {
        return status == LNSE_ERROR_CONVERGENCE ? LNSE_OK : status;
    }
    const bool grows = is_growing(found.mark.w, found.mark.error);
    if (is_listed(saddles, &found.mark) || (!grows && found.mark.k_error > 0.01) ||
        (box != NULL && !grows && !box_holds(*box, found.mark.w.omega))) {
        return LNSE_OK;
    }
    if (saddles->count == MAX_SADDLES) {
        saddles->gap = "there are too many saddles to list";
        return LNSE_OK;
    }
    const double depth = vscl_survey_depth(temporal, creal(found.mark.w.omega));
    TRY(vscl_saddle_classify(request->solver, &found.mark, depth, &found.kind, report));
    saddles->at[saddles->count++] = found;
    return LNSE_OK;
}

typedef struct {
    const survey *temporal;
    saddle_set *saddles;
    double top; /* Im omega of the comb's back, */
} comb;

typedef struct {
    wave foot;     /* of real k */
    wave flattest; /* where omega changes least with k */
    follower tip;
} tooth;

static lnse_status raise_tooth(const comb *search, wave foot, tooth *raised, lnse_report *report)
{
    raised->foot = raised->flattest = foot;
    follower *tip = &raised->tip;
    TRY(vscl_follow_start(tip, search->temporal->request.solver, NULL, PLANE_K, foot, report));
    const lnse_complex target = CMPLX(creal(foot.omega), search->top);
    double least = INFINITY;
    while (follow_position(tip) != target) {
        const wave before = tip->w;
        TRY(vscl_follow_step(tip, target, report));
        const double slope = cabs((tip->w.omega - before.omega) / (tip->w.k - before.k));
        if (slope < least) {
            least = slope;
            raised->flattest = tip->w;
        }
    }
    return LNSE_OK;
}

static bool holds_saddle(const comb *search, const tooth *left, const tooth *right)
{
    const double a = creal(left->foot.omega);
    const double b = creal(right->foot.omega);
    const double margin = 0.1 * cabs(left->foot.omega - right->foot.omega);
    const complex_box cell = {fmin(a, b), fmax(a, b),
                              fmin(cimag(left->foot.omega), cimag(right->foot.omega)), 0.0};
    for (size_t i = 0; i < search->saddles->count; i++) {
        if (box_holds(box_widened(cell, margin), search->saddles->at[i].mark.w.omega)) {
            return true;
        }
    }
    return false;
}

/* LNSE_ERROR_CONVERGENCE if the cell may hold a saddle that was not found. */
static lnse_status search_cell(const comb *search, const tooth *left, const tooth *right, int level,
                               lnse_report *report)
{
    follower across = left->tip;
    const lnse_status status = vscl_follow_to(&across, right->tip.w.omega, report);
    if (status < 0 && status != LNSE_ERROR_CONVERGENCE) {
        return status;
    }
    const double margin = 1e-4 + 10.0 * (across.error + right->tip.error);
    if (status >= 0 && cabs(across.w.k - right->tip.w.k) < margin * cabs(across.w.k)) {
        return LNSE_OK;
    }
    const wave seeds[] = {left->flattest, left->tip.w};
    for (int i = 0; i < 2 && level >= 2 && !holds_saddle(search, left, right); i++) {
        TRY(vscl_saddles_seek(search->temporal, seeds[i], NULL, search->saddles, report));
    }
    if (level >= 2 && holds_saddle(search, left, right)) {
        return LNSE_OK;
    }
    if (level == MAX_BISECTIONS) {
        return LNSE_ERROR_CONVERGENCE;
    }
    tooth middle;
    TRY(vscl_follow_start(&across, left->tip.solver, NULL, PLANE_OMEGA, left->foot, report));
    TRY(vscl_follow_to(&across, 0.5 * (left->foot.k + right->foot.k), report));
    TRY(raise_tooth(search, across.w, &middle, report));
    TRY(search_cell(search, left, &middle, level + 1, report));
    return search_cell(search, &middle, right, level + 1, report);
}

static bool is_under(const comb *search, const point_list *branch, size_t index)
{
    return index < branch->count && cimag(branch->at[index].w.omega) < search->top;
}

/* The point between two of a branch at which it passes the comb's back. */
static lnse_status find_foot(const comb *search, const point_list *branch, size_t inside,
                             size_t outside, wave *foot, lnse_report *report)
{
    const wave a = branch->at[inside].w;
    const wave b = branch->at[outside].w;
    const double part = (search->top - cimag(a.omega)) / cimag(b.omega - a.omega);
    follower mode;
    TRY(vscl_follow_start(&mode, search->temporal->request.solver, NULL, PLANE_OMEGA, a, report));
    TRY(vscl_follow_to(&mode, a.k + part * (b.k - a.k), report));
    *foot = mode.w;
    return LNSE_OK;
}

static lnse_status comb_branch(const comb *search, const point_list *branch,
                               progress_share progress, lnse_report *report)
{
    tooth teeth[2];
    size_t raised = 0;
    for (size_t i = 0; i < branch->count; i++) {
        const bool after = is_under(search, branch, i - 1);
        const bool before = is_under(search, branch, i + 1);
        wave foot = branch->at[i].w;
        if (!is_under(search, branch, i) && !after && !before) {
            raised = 0;
            continue;
        }
        TRY(vscl_solver_progress(search->temporal->request.solver,
                                 share_at(progress, (double)i / (double)branch->count), report));
        lnse_status status = LNSE_OK;
        if (!is_under(search, branch, i)) {
            status = find_foot(search, branch, after ? i - 1 : i + 1, i, &foot, report);
        }
        if (status >= 0) {
            status = raise_tooth(search, foot, &teeth[raised % 2], report);
        }
        if (status >= 0 && ++raised > 1) {
            status = search_cell(search, &teeth[raised % 2], &teeth[(raised + 1) % 2], 0, report);
        }
        if (status == LNSE_ERROR_CONVERGENCE) {
            search->saddles->gap = "a growing wave could not be followed up to a real frequency";
        } else {
            TRY(status);
        }
    }
    return LNSE_OK;
}

static complex_box growing_frequencies(const survey *temporal)
{
    complex_box region = {0.0, 0.0, 0.0, 0.0};
    for (size_t i = 0; i < temporal->branch_count; i++) {
        for (size_t j = 0; j < temporal->branches[i].count; j++) {
            const path_point *point = &temporal->branches[i].at[j];
            if (is_growing(point->w, point->error)) {
                region.re_max = fmax(region.re_max, creal(point->w.omega));
                region.im_min = fmin(region.im_min, cimag(point->w.omega));
            }
        }
    }
    return region;
}

static double hidden_rate(const saddle_set *saddles)
{
    const saddle_point *leading = vscl_saddles_leading(saddles);
    return leading == NULL ? 0.0 : fmax(0.98 * growth_rate(leading->mark.w), 0.0);
}

lnse_status vscl_saddles_search(const survey *temporal, progress_share progress,
                                saddle_set *saddles, lnse_report *report)
{
    saddles->count = 0;
    saddles->gap = NULL;
    saddles->region = growing_frequencies(temporal);
    const path_point *highest = vscl_survey_highest(temporal);
    for (size_t i = 0; i < temporal->peaks.count && !temporal->ill_posed; i++) {
        const path_point *peak = &temporal->peaks.at[i];
        TRY(vscl_solver_progress(temporal->request.solver, progress.from, report));
        if (peak == highest || is_growing(peak->w, peak->error)) {
            TRY(vscl_saddles_seek(temporal, peak->w, NULL, saddles, report));
        }
    }
    if (!temporal->unstable || temporal->ill_posed) {
        return LNSE_OK;
    }
    /* A growing pinch hides slower ones, of which there may be one for each cut-off mode. */
    double hidden = -1.0;
    while (hidden < hidden_rate(saddles) && (hidden < 0.0 || saddles->gap != NULL)) {
        hidden = hidden_rate(saddles);
        saddles->gap = NULL;
        saddles->region.im_max = hidden > 0.0 ? -hidden : 0.0;
        const comb search = {temporal, saddles, -fmax(hidden, 1e-3 * growth_rate(highest->w))};
        const double count = (double)temporal->branch_count;
        for (size_t i = 0; i < temporal->branch_count; i++) {
            const progress_share share =
                share_of(progress, (double)i / count, (double)(i + 1) / count);
            TRY(comb_branch(&search, &temporal->branches[i], share, report));
        }
        progress.from = progress.to;
    }
    for (size_t i = 0; i < saddles->count; i++) {
        const saddle_point *point = &saddles->at[i];
        if (point->kind == LNSE_SADDLE_UNKNOWN && growth_rate(point->mark.w) > hidden) {
            saddles->gap = "the wavenumbers that meet at a growing saddle could not be followed";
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
            (leading == NULL || growth_rate(point->mark.w) > growth_rate(leading->mark.w))) {
            leading = point;
        }
    }
    return leading;
}

lnse_verdict vscl_saddles_verdict(const survey *temporal, const saddle_set *saddles)
{
    const lnse_verdict verdict = vscl_survey_verdict(temporal);
    if (verdict != LNSE_VERDICT_UNSTABLE) {
        return verdict;
    }
    const saddle_point *leading = vscl_saddles_leading(saddles);
    if (leading != NULL && is_growing(leading->mark.w, leading->mark.error)) {
        return LNSE_VERDICT_ABSOLUTE;
    }
    return temporal->gap == NULL && saddles->gap == NULL ? LNSE_VERDICT_CONVECTIVE
                                                         : LNSE_VERDICT_UNKNOWN;
}

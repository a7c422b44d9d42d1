/* The sums by adaptive Gauss quadrature, one reciprocal a node, on a path that leaves the real axis
 * round each critical layer. Off the axis the weights are their panels' polynomials. */
#include "flow/indentations.h"
#include "layer/closed/formula.h"

/* After these halvings the nodes of a piece are a few roundings apart. The pieces bound the work
 * where rounding keeps the tails from falling. */
enum { MOST_HALVINGS = 44, MOST_PIECES = 4000, MOST_CORNERS = 3 * MAX_INDENTATIONS + 2 };

/* A polynomial is trusted to this height above its panel, over the panel's width. Its error has
 * grown some 300 times there. */
static const double TRUSTED_HEIGHT = 0.2;

/* The rule's error is the square of the tail, times this for a pole of third order. The last
 * coefficient but one counts too, a tenth as much, in case the last happens to vanish. */
static const double LAST_WEIGHT = 30.0, PREVIOUS_WEIGHT = 3.0;

/* Rounding keeps the rule's error above the first, and two panels' mismatch at the trusted height
 * above the second. */
static const double FINEST_TOLERANCE = 1e-15, LEAST_MISMATCH = 1e-11;

/* The path keeps off the axis where sigma there is less than this share of its change over a panel,
 * since the pole is then too near. */
static const double POLE_CLEARANCE = 0.1;

typedef struct {
    double re[LANE_COUNT][PANEL_NODES], im[LANE_COUNT][PANEL_NODES];
} node_values;

typedef struct {
    const closed_plan *plan;
    wave w;
    double tolerance;
    int lanes, spare_pieces;
    double re[SUM_COUNT][PANEL_NODES], im[SUM_COUNT][PANEL_NODES]; /* summed over nodes last */
    double error[SUM_COUNT][PANEL_NODES];
} path_sum;

static ALWAYS_INLINE lnse_complex local_coordinate(const closed_panel *panel, lnse_complex y)
{
    return (2.0 * y - (panel->from + panel->to)) / (panel->to - panel->from);
}

/* Every lane at `count` points of the panel's own coordinate. */
static ALWAYS_INLINE void evaluate_lanes(const closed_panel *panel, int count,
                                         const lnse_complex x[], node_values *values)
{
    double re[PANEL_NODES][PANEL_NODES];
    double im[PANEL_NODES][PANEL_NODES];
    for (int j = 0; j < count; j++) {
        re[0][j] = 1.0;
        im[0][j] = 0.0;
        re[1][j] = creal(x[j]);
        im[1][j] = cimag(x[j]);
    }
    for (int n = 2; n < PANEL_NODES; n++) {
        const double a = (2.0 * n - 1.0) / n;
        const double b = (n - 1.0) / n;
        for (int j = 0; j < count; j++) {
            re[n][j] = a * (re[1][j] * re[n - 1][j] - im[1][j] * im[n - 1][j]) - b * re[n - 2][j];
            im[n][j] = a * (re[1][j] * im[n - 1][j] + im[1][j] * re[n - 1][j]) - b * im[n - 2][j];
        }
    }
    for (int lane = 0; lane < LANE_COUNT; lane++) {
        for (int j = 0; j < count; j++) {
            double sum_re = 0.0;
            double sum_im = 0.0;
#pragma GCC unroll 16
            for (int n = PANEL_NODES - 1; n >= 0; n--) {
                sum_re += panel->series[n][lane] * re[n][j];
                sum_im += panel->series[n][lane] * im[n][j];
            }
            values->re[lane][j] = sum_re;
            values->im[lane][j] = sum_im;
        }
    }
}

/* Adds one straight piece, unless a pole is too near for the rule and it `may_fail`. */
static ALWAYS_INLINE bool add_rule(path_sum *sum, const closed_panel *panel, lnse_complex span,
                                   const double (*re)[PANEL_NODES], const double (*im)[PANEL_NODES],
                                   bool may_fail)
{
    const panel_rule *rule = &sum->plan->rule;
    double power[3][2][PANEL_NODES];
    double sizes[PANEL_NODES];
    for (int j = 0; j < PANEL_NODES; j++) {
        const lnse_complex speed = CMPLX(re[SPEED_LANE][j], im[SPEED_LANE][j]);
        const lnse_complex inverse = reciprocal(sum->w.omega - speed * sum->w.k);
        const lnse_complex first = 0.5 * rule->weights[j] * span * inverse;
        const lnse_complex second = first * inverse;
        sizes[j] = abs_sum(inverse);
        power[0][0][j] = creal(first);
        power[0][1][j] = cimag(first);
        power[1][0][j] = creal(second);
        power[1][1][j] = cimag(second);
        power[2][0][j] = creal(second * inverse);
        power[2][1][j] = cimag(second * inverse);
    }
    lnse_complex tails[2] = {0.0, 0.0};
    double peak = 0.0;
    for (int j = 0; j < PANEL_NODES; j++) {
        const lnse_complex value = CMPLX(power[0][0][j], power[0][1][j]) * (2.0 / rule->weights[j]);
        tails[0] += rule->analysis[j][PANEL_NODES - 1] * value;
        tails[1] += rule->analysis[j][PANEL_NODES - 2] * value;
        peak = larger(peak, abs_squared(value));
    }

    const double excess =
        (LAST_WEIGHT * abs_squared(tails[0]) + PREVIOUS_WEIGHT * abs_squared(tails[1])) / peak;
    if (may_fail && !(excess <= sum->tolerance)) {
        return false;
    }
    /* At its own nodes a panel is exact; between them it is as good as its series. */
    const double between = re == panel->at_nodes ? 0.0 : 1.0;
    const double speed_error =
        DBL_EPSILON * fabs(sum->plan->mach) + between * panel->roughness[SPEED_LANE];
    const double sigma_error = abs_sum(sum->w.k) * speed_error;
    for (int lane = 0; lane < sum->lanes; lane++) {
        const double *x = power[SUM_POWER[lane] - 1][0];
        const double *y = power[SUM_POWER[lane] - 1][1];
        const double relative = excess + sum->plan->floor[lane];
        const double absolute = between * panel->roughness[lane];
        for (int j = 0; j < PANEL_NODES; j++) {
            const double weight = fabs(re[lane][j]) + fabs(im[lane][j]);
            sum->re[lane][j] += re[lane][j] * x[j] - im[lane][j] * y[j];
            sum->im[lane][j] += re[lane][j] * y[j] + im[lane][j] * x[j];
            sum->error[lane][j] += (fabs(x[j]) + fabs(y[j])) *
                                   (weight * (relative + sigma_error * sizes[j]) + absolute);
        }
    }
    return true;
}

static ALWAYS_INLINE bool add_piece(path_sum *sum, const closed_panel *panel, lnse_complex from,
                                    lnse_complex to, bool may_fail)
{
    static const node_values zeros;
    node_values values;
    const node_values *found = &values;
    const bool whole = from == panel->from && to == panel->to;
    if (!whole) {
        const lnse_complex middle = local_coordinate(panel, 0.5 * (from + to));
        const lnse_complex half = (to - from) / (panel->to - panel->from);
        lnse_complex x[PANEL_NODES];
        for (int j = 0; j < PANEL_NODES; j++) {
            x[j] = middle + half * sum->plan->rule.nodes[j];
        }
        evaluate_lanes(panel, PANEL_NODES, x, &values);
    }
    return add_rule(sum, panel, to - from, whole ? panel->at_nodes : found->re,
                    whole ? zeros.im : found->im, may_fail);
}

typedef bool piece_kernel(path_sum *sum, const closed_panel *panel, lnse_complex from,
                          lnse_complex to, bool may_fail);

#define PIECE_KERNEL(target, name)                                                                 \
    target static bool name(path_sum *sum, const closed_panel *panel, lnse_complex from,           \
                            lnse_complex to, bool may_fail)                                        \
    {                                                                                              \
        return add_piece(sum, panel, from, to, may_fail);                                          \
    }

PIECE_KERNEL(, piece_portable)
#ifdef SIMD_X86
PIECE_KERNEL(TARGET_AVX2, piece_avx2)
PIECE_KERNEL(TARGET_AVX512, piece_avx512)
#endif

static void integrate(path_sum *sum, piece_kernel *kernel, const closed_panel *panel,
                      lnse_complex from, lnse_complex to, int halvings)
{
    const lnse_complex middle = 0.5 * (from + to);
    const bool may_fail = halvings < MOST_HALVINGS && sum->spare_pieces > 0;
    if (from != to && !kernel(sum, panel, from, to, may_fail)) {
        sum->spare_pieces--;
        integrate(sum, kernel, panel, from, middle, halvings + 1);
        integrate(sum, kernel, panel, middle, to, halvings + 1);
    }
}

/* Off the axis two panels' polynomials differ. Where that is negligible the path steps straight
 * from one to the other; otherwise it goes by the point that they share. */
static void change_panel(path_sum *sum, piece_kernel *kernel, const closed_panel *left,
                         lnse_complex y)
{
    const double height = fabs(cimag(y));
    lnse_complex values[2][SUM_COUNT];
    for (int side = 0; side < 2; side++) {
        const lnse_complex x = local_coordinate(left + side, y);
        node_values at;
        evaluate_lanes(left + side, 1, &x, &at);
        const lnse_complex speed = CMPLX(at.re[SPEED_LANE][0], at.im[SPEED_LANE][0]);
        const lnse_complex inverse = reciprocal(sum->w.omega - speed * sum->w.k);
        const lnse_complex powers[4] = {1.0, inverse, inverse * inverse,
                                        inverse * inverse * inverse};
        for (int lane = 0; lane < SUM_COUNT; lane++) {
            values[side][lane] = CMPLX(at.re[lane][0], at.im[lane][0]) * powers[SUM_POWER[lane]];
        }
    }
    const double mismatch = abs_sum(values[0][1] - values[1][1]) / abs_sum(values[0][1]);
    const double on_axis =
        abs_sum(sum->w.omega - left->at_nodes[SPEED_LANE][PANEL_NODES - 1] * sum->w.k);
    const double rise = abs_sum(sum->w.k) * fabs(left->series[1][SPEED_LANE]);
    if (mismatch > fmax(sum->tolerance, LEAST_MISMATCH) && on_axis > POLE_CLEARANCE * rise) {
        integrate(sum, kernel, left, y, creal(y), 0);
        integrate(sum, kernel, left + 1, creal(y), y, 0);
        return;
    }
    for (int lane = 0; lane < sum->lanes; lane++) {
        sum->error[lane][0] += 0.5 * height * abs_sum(values[0][lane] - values[1][lane]);
    }
}

static lnse_complex point_between(lnse_complex a, lnse_complex b, double y)
{
    return y >= creal(b) ? b : CMPLX(y, cimag(a) + cimag(b - a) * (y - creal(a)) / creal(b - a));
}

/* Lowers an indentation's apex until the indentation stays where its panels' polynomials hold. */
static lnse_complex lowered_apex(const closed_plan *plan, profile_indentation indentation)
{
    const double x = creal(indentation.apex);
    double height = fabs(cimag(indentation.apex));
    const closed_panel *end = plan->panels + plan->panel_count;
    for (const closed_panel *p = vscl_closed_panel(plan, indentation.from);
         p != NULL && p < end && p->from < indentation.to; p++) {
        const double share = p->to < x     ? (p->to - indentation.from) / (x - indentation.from)
                             : p->from > x ? (indentation.to - p->from) / (indentation.to - x)
                                           : 1.0;
        height = fmin(height, TRUSTED_HEIGHT * (p->to - p->from) / share);
    }
    return CMPLX(x, copysign(height, cimag(indentation.apex)));
}

/* The corners of the path, with real parts rising from 0 to the end of the last panel. */
static size_t find_corners(const lnse_layer *layer, wave w, lnse_complex corners[MOST_CORNERS])
{
    const closed_plan *plan = layer->plan;
    const double end = plan->panels[plan->panel_count - 1].to;
    profile_indentation indentations[MAX_INDENTATIONS];
    const size_t indentation_count = vscl_profile_indentations(layer->profile, w, indentations);
    size_t count = 0;
    corners[count++] = 0.0;
    for (size_t i = 0; i < indentation_count && creal(indentations[i].apex) < end; i++) {
        indentations[i].to = fmin(indentations[i].to, end);
        corners[count++] = indentations[i].from;
        corners[count++] = lowered_apex(plan, indentations[i]);
        corners[count++] = indentations[i].to;
    }
    corners[count++] = end;
    return count;
}

static void follow_path(const lnse_layer *layer, double from, path_sum *sum)
{
    piece_kernel *kernel = SIMD_CHOICE(layer->simd, piece);
    lnse_complex corners[MOST_CORNERS];
    const size_t count = find_corners(layer, sum->w, corners);
    const closed_panel *panel = vscl_closed_panel(sum->plan, from);
    lnse_complex here = from;
    for (size_t i = 1; i < count; i++) {
        if (here == from && creal(corners[i]) > from) {
            here = point_between(corners[i - 1], corners[i], from);
            integrate(sum, kernel, panel, from, here, 0);
        }
        while (creal(here) < creal(corners[i])) {
            if (creal(here) >= panel->to) {
                if (cimag(here) != 0.0) {
                    change_panel(sum, kernel, panel, here);
                }
                panel++;
            }
            const lnse_complex next = point_between(corners[i - 1], corners[i], panel->to);
            integrate(sum, kernel, panel, here, next, 0);
            here = next;
        }
    }
}

void vscl_closed_path(const lnse_layer *layer, wave w, double from, double tolerance,
                      closed_sums *sums)
{
    const closed_plan *plan = layer->plan;
    path_sum sum = {.plan = plan,
                    .w = w,
                    .tolerance = fmax(tolerance, FINEST_TOLERANCE),
                    .lanes = layer->viscosity > 0.0 ? SUM_COUNT : VISCOUS_SUMS,
                    .spare_pieces = MOST_PIECES};
    if (vscl_closed_panel(plan, from) != NULL) {
        follow_path(layer, from, &sum);
    }
    for (int lane = 0; lane < SUM_COUNT; lane++) {
        sums->of[lane] = 0.0;
        sums->error[lane] = 0.0;
        for (int j = 0; j < PANEL_NODES; j++) {
            sums->of[lane] += CMPLX(sum.re[lane][j], sum.im[lane][j]);
            sums->error[lane] += sum.error[lane][j];
        }
    }
}

/* Interpolation at the Chebyshev-Lobatto points, and evaluation by Clenshaw's recurrence. */
#include "numerics/approx/series.h"

#include "base/memory.h"

/* The share of its width that a piece holds off the axis: the terms left out grow by less than
 * 10^4 that far, which for a low degree is further. */
static const double REACH = 0.125, LOW_DEGREE_REACH = 0.35, LOW_DEGREE = 8;

/* Two pieces agree within rounding times that growth, with a margin. */
static const double AGREEMENT = 1e-10;

/* Pieces that disagree at this share of their reach differ in a low derivative: a kink. */
static const double KINK_HEIGHT = 0.01;

/* The height at a joint is found to 30%, down to 1e-11 of the reach. */
static const double HEIGHT_FACTOR = 0.7, HEIGHT_STEPS = 70;

/* cos(j pi/SERIES_DEGREE) over a quarter of a turn. */
static const double cosines[SERIES_DEGREE / 2 + 1] = {
    1.00000000000000000000, 0.98768834059513772619, 0.95105651629515357212, 0.89100652418836786236,
    0.80901699437494742410, 0.70710678118654752440, 0.58778525229247312917, 0.45399049973954679156,
    0.30901699437494742410, 0.15643446504023086901, 0.00000000000000000000};

static double cosine(int j)
{
    j %= 2 * SERIES_DEGREE;
    j = j > SERIES_DEGREE ? 2 * SERIES_DEGREE - j : j;
    return j > SERIES_DEGREE / 2 ? -cosines[SERIES_DEGREE - j] : cosines[j];
}

void vscl_series_nodes(double from, double to, double nodes[SERIES_NODES])
{
    for (int j = 0; j < SERIES_DEGREE; j++) {
        nodes[j] = from + 0.5 * (to - from) * (1.0 - cosine(j));
    }
    nodes[SERIES_DEGREE] = to;
}

static void differentiate(series_piece *piece)
{
    for (int f = 0; f < 2; f++) {
        for (int n = piece->degree; n > 0; n--) {
            const double above = n < SERIES_DEGREE ? piece->c[n + 1][f + 2] : 0.0;
            piece->c[n - 1][f + 2] = above + 2.0 * n * piece->c[n][f];
        }
        piece->c[0][f + 2] *= 0.5;
    }
}

void vscl_series_interpolate(double from, double to, const series_pair values[SERIES_NODES],
                             double negligible, series_piece *piece)
{
    *piece = (series_piece){.from = from, .to = to};
    for (int f = 0; f < 2; f++) {
        /* About the last value, so that a constant comes out exactly. */
        const double base = values[SERIES_DEGREE].of[f];
        bool trailing = true;
        for (int n = SERIES_DEGREE; n >= 0; n--) {
            double sum = 0.5 * (values[0].of[f] - base) * cosine(n * SERIES_DEGREE);
            for (int j = 1; j < SERIES_DEGREE; j++) {
                sum += (values[SERIES_DEGREE - j].of[f] - base) * cosine(n * j);
            }
            sum *= (n % SERIES_DEGREE == 0 ? 1.0 : 2.0) / SERIES_DEGREE;
            trailing = trailing && n > 0 && fabs(sum) <= negligible;
            if (!trailing) {
                piece->c[n][f] = sum;
                piece->degree = n > piece->degree ? n : piece->degree;
            }
        }
        piece->c[0][f] += base;
    }
    differentiate(piece);
}

void vscl_series_line(double from, double to, series_pair first, series_pair last,
                      series_piece *piece)
{
    *piece = (series_piece){.from = from, .to = to, .degree = 1};
    for (int f = 0; f < 2; f++) {
        piece->c[0][f] = 0.5 * (last.of[f] + first.of[f]);
        piece->c[1][f] = 0.5 * (last.of[f] - first.of[f]);
    }
    differentiate(piece);
}

double vscl_series_tail(const series_piece *piece, int function, int degree)
{
    double sum = 0.0;
    for (int n = degree + 1; n <= piece->degree; n++) {
        sum += fabs(piece->c[n][function]);
    }
    return sum;
}

lnse_status vscl_series_append(series *s, const series_piece *piece, lnse_report *report)
{
    enum { GROWTH = 16 };
    if (s->count % GROWTH == 0) {
        series_piece *grown = vscl_reallocate(s->pieces, s->count + GROWTH, sizeof *grown, report);
        REQUIRE_MEMORY(grown);
        s->pieces = grown;
    }
    s->pieces[s->count++] = *piece;
    return LNSE_OK;
}

lnse_status vscl_series_add(series *s, double from, double to,
                            const series_pair values[SERIES_NODES], double negligible,
                            lnse_report *report)
{
    series_piece piece;
    vscl_series_interpolate(from, to, values, negligible, &piece);
    return vscl_series_append(s, &piece, report);
}

const series_piece *vscl_series_find(const series *s, double x)
{
    size_t low = 0;
    size_t high = s->count - 1;
    while (low < high) {
        const size_t middle = (low + high) / 2;
        if (x > s->pieces[middle].to) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return &s->pieces[low];
}

void vscl_series_at(const series_piece *piece, double x, double values[4])
{
    const double scale = 2.0 / (piece->to - piece->from);
    const double z = (x - piece->from) * scale - 1.0;
    double near[4] = {0.0};
    double far[4] = {0.0};
    for (int n = piece->degree; n > 0; n--) {
        for (int i = 0; i < 4; i++) {
            const double next = 2.0 * z * near[i] + (piece->c[n][i] - far[i]);
            far[i] = near[i];
            near[i] = next;
        }
    }
    for (int i = 0; i < 4; i++) {
        values[i] = (z * near[i] + (piece->c[0][i] - far[i])) * (i < 2 ? 1.0 : scale);
    }
}

/* Clenshaw's recurrence, differentiated. */
void vscl_series_jet(const series_piece *piece, int function, lnse_complex x, int order,
                     lnse_complex jet[4])
{
    const double scale = 2.0 / (piece->to - piece->from);
    const lnse_complex z = (x - piece->from) * scale - 1.0;
    lnse_complex near[4] = {0.0};
    lnse_complex far[4] = {0.0};
    for (int n = piece->degree; n >= 0; n--) {
        const double twice = n > 0 ? 2.0 : 1.0;
        for (int d = order; d >= 0; d--) {
            const lnse_complex term = d > 0 ? twice * d * near[d - 1] : piece->c[n][function];
            const lnse_complex next = twice * z * near[d] + (term - far[d]);
            far[d] = near[d];
            near[d] = next;
        }
    }
    double power = 1.0;
    for (int d = 0; d <= order; d++) {
        jet[d] = power * near[d];
        power *= scale;
    }
}

double vscl_series_reach(const series_piece *piece)
{
    return (piece->degree > LOW_DEGREE ? REACH : LOW_DEGREE_REACH) * (piece->to - piece->from);
}

static bool pieces_agree(const series_piece *left, const series_piece *right, double height)
{
    for (int f = 0; f < 2; f++) {
        lnse_complex rise = 0.0;
        for (int i = 0; i < 4; i++) {
            lnse_complex jet[4];
            const lnse_complex x = CMPLX(left->to, i < 2 ? height : 0.0);
            vscl_series_jet(i % 2 == 0 ? left : right, f, x, 0, jet);
            rise += i % 3 == 0 ? jet[0] : -jet[0];
        }
        if (abs_sum(rise) > AGREEMENT * fmax(1.0, fabs(left->c[0][f]))) {
            return false;
        }
    }
    return true;
}

static double joint_limit(const series *s, size_t index)
{
    return fmin(vscl_series_reach(&s->pieces[index - 1]), vscl_series_reach(&s->pieces[index]));
}

double vscl_series_joint_reach(const series *s, size_t index)
{
    double height = joint_limit(s, index);
    for (int i = 0;
         i < HEIGHT_STEPS && !pieces_agree(&s->pieces[index - 1], &s->pieces[index], height); i++) {
        height *= HEIGHT_FACTOR;
    }
    return height;
}

bool vscl_series_has_kink(const series *s, size_t index)
{
    return !pieces_agree(&s->pieces[index - 1], &s->pieces[index],
                         KINK_HEIGHT * joint_limit(s, index));
}

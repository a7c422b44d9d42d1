#include "numerics/roots/zeros_panel.h"

#include <stdlib.h>

enum { MOST_NODES = PANEL_MAX_DEGREE + 1 };

/* In t: short enough for the phase to turn by less than pi, if it turns under 1e4 times a panel. */
static const double PROBE_STEP = 5e-5;

static void tabulate_weights(contour *c)
{
    enum { ORDERS = MOST_NODES + CONTOUR_MOMENTS };
    double integrals[ORDERS]; /* of t^(p - 1) T_j */
    for (int j = 0; j < ORDERS; j++) {
        integrals[j] = j % 2 == 0 ? 2.0 / (1.0 - j * j) : 0.0;
    }
    for (int p = 0; p < CONTOUR_MOMENTS; p++) {
        for (int j = 0; j < MOST_NODES; j++) {
            c->weights[p][j] = ((p + j) % 2 == 0 ? 0.0 : 2.0) - p * integrals[j];
        }
        double below = integrals[1];
        for (int j = 0; j + 1 < ORDERS && p > 0; j++) {
            const double here = integrals[j];
            integrals[j] = 0.5 * (below + integrals[j + 1]);
            below = here;
        }
    }
}

void vscl_contour_start(contour *c, zero_search *search)
{
    *c = (contour){.search = search};
    for (int j = 0; j < PANEL_MAX_DEGREE; j++) {
        c->cosines[j] = 2 * j == PANEL_MAX_DEGREE ? 0.0 : cos(PI * j / PANEL_MAX_DEGREE);
        c->cosines[j + PANEL_MAX_DEGREE] = -c->cosines[j];
    }
    tabulate_weights(c);
}

void vscl_contour_release(contour *c)
{
    free(c->panels);
    free(c->samples);
}

static double abscissa(const contour *c, int degree, int j)
{
    const int index = j * (PANEL_MAX_DEGREE / degree);
    return -c->cosines[index];
}

lnse_complex vscl_panel_node(const contour *c, const contour_panel *panel, int degree, int j)
{
    if (j == 0 || j == degree) {
        return j == 0 ? panel->from : panel->to;
    }
    return 0.5 * (panel->from + panel->to) +
           0.5 * (panel->to - panel->from) * abscissa(c, degree, j);
}

lnse_complex vscl_panel_probe(const contour_panel *panel)
{
    return panel->from + 0.5 * PROBE_STEP * (panel->to - panel->from);
}

/* The rate of the phase in t at the start of a panel, where the deflated function is `first`. */
static double first_slope(const zero_search *search, const contour_panel *panel, lnse_complex first)
{
    const lnse_complex z = vscl_panel_probe(panel);
    scaled_value value = panel->probe;
    vscl_zeros_deflate(search->count, search->points, 1, &z, &value);
    return carg(value.value * conj(first)) / PROBE_STEP;
}

/* Each phase takes the branch nearest to a parabola through the three before it, so that it may
 * turn many times between nodes. A wrong branch leaves a large tail, as the nodes are uneven. */
static void unwrap(int degree, const double t[], double slope, lnse_complex g[])
{
    double curvature = 0.0;
    for (int j = 1; j <= degree; j++) {
        const double step = t[j] - t[j - 1];
        const double span = j > 1 ? t[j] - t[j - 2] : INFINITY;
        const double expected = cimag(g[j - 1]) + step * (j > 2 ? slope + curvature * span : slope);
        const double turns = rint((expected - cimag(g[j])) / (2.0 * PI));
        g[j] += CMPLX(0.0, 2.0 * PI * turns);
        const double next_slope = cimag(g[j] - g[j - 1]) / step;
        curvature = (next_slope - slope) / span;
        slope = next_slope;
    }
}

/* A zero one spacing from the panel gives a second difference of log 2 in log |f|. The
 * neighbours must bend the other way by a share of that, which smooth growth does not do. */
static const double LEAST_KINK = 0.7, LEAST_REBOUND = 0.05;

/* A zero within about one spacing of the panel bends log |f| sharply upwards, and the other way
 * to either side of that. A pole does the opposite. */
static void find_kink(contour_panel *panel, const double t[], const lnse_complex z[],
                      const lnse_complex g[])
{
    double curvatures[MOST_NODES] = {0};
    for (int j = 1; j < panel->degree; j++) {
        const double before = creal(g[j] - g[j - 1]) / (t[j] - t[j - 1]);
        const double after = creal(g[j + 1] - g[j]) / (t[j + 1] - t[j]);
        curvatures[j] = 0.5 * (after - before) * (t[j + 1] - t[j - 1]);
    }
    double sharpest = LEAST_KINK;
    panel->kink_width = 0.0;
    for (int j = 1; j < panel->degree; j++) {
        if (fabs(curvatures[j]) > sharpest &&
            fmin(curvatures[j - 1] / curvatures[j], curvatures[j + 1] / curvatures[j]) <
                -LEAST_REBOUND) {
            sharpest = fabs(curvatures[j]);
            panel->kink = z[j];
            panel->kink_width = copysign(0.5 * abs_sum(z[j + 1] - z[j - 1]), curvatures[j]);
        }
    }
}

/* The even and odd parts of the samples give the even and odd coefficients. */
static void chebyshev_series(const contour *c, int degree, const lnse_complex g[],
                             lnse_complex series[])
{
    const int half = degree / 2;
    const int stride = PANEL_MAX_DEGREE / degree;
    lnse_complex parts[2][PANEL_MAX_DEGREE / 2 + 1];
    for (int j = 0; j <= half; j++) {
        const double weight = (j == 0 || j == half ? 1.0 : 2.0) / degree;
        parts[0][j] = weight * (g[degree - j] + g[j]);
        parts[1][j] = weight * (g[degree - j] - g[j]);
    }
    for (int order = 0; order <= degree; order++) {
        lnse_complex sum = 0.0;
        for (int j = 0; j <= half; j++) {
            sum +=
                parts[order & 1][j] * c->cosines[(order * stride * j) & (2 * PANEL_MAX_DEGREE - 1)];
        }
        series[order] = order == 0 || order == degree ? 0.5 * sum : sum;
    }
}

static void summarise(const contour *c, contour_panel *panel, const lnse_complex series[])
{
    const int degree = panel->degree;
    double real_tail = 0.0;
    double real_middle = 0.0;
    panel->tail = 0.0;
    for (int i = 0; i < 3; i++) {
        panel->tail = fmax(panel->tail, abs_sum(series[degree - i]));
        real_tail = fmax(real_tail, fabs(creal(series[degree - i])));
        real_middle = fmax(real_middle, fabs(creal(series[degree / 2 - i])));
    }
    panel->real_tail = real_tail;
    const double decay = real_tail < real_middle ? real_tail / real_middle : 1.0;
    panel->doubled_tail = real_tail * decay * decay;
    for (int p = 0; p < CONTOUR_MOMENTS; p++) {
        panel->moments[p] = 0.0;
        for (int j = 1 + p % 2; j <= degree; j += 2) {
            panel->moments[p] += c->weights[p][j] * series[j];
        }
    }
}

void vscl_panel_analyse(const contour *c, contour_panel *panel)
{
    const zero_search *search = c->search;
    const int degree = panel->degree;
    double t[MOST_NODES] = {0};
    lnse_complex z[MOST_NODES] = {0};
    lnse_complex g[MOST_NODES] = {0};
    scaled_value values[MOST_NODES];
    for (int j = 0; j <= degree; j++) {
        t[j] = abscissa(c, degree, j);
        z[j] = vscl_panel_node(c, panel, degree, j);
        values[j] = c->samples[panel->samples + (size_t)j];
    }
    vscl_zeros_deflate(search->count, search->points, (size_t)degree + 1, z, values);
    panel->version = search->version;
    panel->noise = 0.0;
    for (int j = 0; j <= degree; j++) {
        const lnse_complex value = values[j].value != 0.0 ? values[j].value : 1.0;
        const double square = abs_squared(value);
        const double noise = values[j].value != 0.0 ? values[j].error / sqrt(square) : INFINITY;
        panel->noise = noise > panel->noise ? noise : panel->noise;
        g[j] = CMPLX(0.5 * log(square) + (values[j].log_scale - values[0].log_scale),
                     atan2(cimag(value), creal(value)));
    }
    lnse_complex series[MOST_NODES];
    unwrap(degree, t, panel->probed ? first_slope(search, panel, values[0].value) : 0.0, g);
    find_kink(panel, t, z, g);
    chebyshev_series(c, degree, g, series);
    summarise(c, panel, series);
}

#include "numerics/roots/zeros_contour.h"

#include "base/memory.h"
#include "base/parallel.h"

/* The lowest degree whose last three terms are a tail, and a panel 1e-9 of its edge. */
enum { FIRST_DEGREE = 8, MOST_HALVINGS = 30 };

/* With a smaller tail the phase is surely on its right branches. With more noise it may not be. */
static const double SAFE_TAIL = 0.02;
static const double MOST_NOISE = 0.05;

static lnse_status add_panel(contour *c, contour_panel panel, lnse_report *report)
{
    RESERVE(c->panels, c->panel_capacity, c->panel_count + 1);
    c->panels[c->panel_count++] = panel;
    return LNSE_OK;
}

lnse_status vscl_contour_edge(contour *c, lnse_complex from, lnse_complex to, contour_edge *edge,
                              lnse_report *report)
{
    for (size_t i = 0; i < c->panel_count; i++) {
        const contour_panel *known = &c->panels[i];
        if ((known->from == from && known->to == to) || (known->from == to && known->to == from)) {
            *edge = (contour_edge){i, known->from == to};
            return LNSE_OK;
        }
    }
    *edge = (contour_edge){c->panel_count, false};
    return add_panel(c, (contour_panel){.from = from, .to = to}, report);
}

static lnse_status halve_panel(contour *c, size_t index, lnse_report *report)
{
    const contour_panel whole = c->panels[index];
    if (whole.halves != 0) {
        return LNSE_OK;
    }
    const lnse_complex middle = 0.5 * (whole.from + whole.to);
    for (size_t side = 0; side < 2; side++) {
        contour_panel half = {.from = side == 0 ? whole.from : middle,
                              .to = side == 0 ? middle : whole.to,
                              .depth = whole.depth + 1};
        for (size_t end = 0; end < 2 && whole.degree > 0; end++) {
            half.has_end[end] = true;
            half.ends[end] = c->samples[whole.samples + (side + end) * (size_t)whole.degree / 2];
        }
        TRY(add_panel(c, half, report));
    }
    c->panels[index].halves = c->panel_count - 2;
    return LNSE_OK;
}

lnse_status vscl_contour_halve(contour *c, contour_edge edge, contour_edge halves[2],
                               lnse_report *report)
{
    TRY(halve_panel(c, edge.panel, report));
    for (size_t side = 0; side < 2; side++) {
        const size_t index = c->panels[edge.panel].halves + (edge.reversed ? 1 - side : side);
        halves[side] = (contour_edge){index, edge.reversed};
        c->panels[index].depth = 0;
    }
    return LNSE_OK;
}

typedef struct {
    const zero_search *search;
    size_t count;
    lnse_complex z[PANEL_MAX_DEGREE / 2];
    scaled_value *values[PANEL_MAX_DEGREE / 2];
    bool repeated[PANEL_MAX_DEGREE / 2];
} batch;

/* A rough value is asked for again if its relative error is far above what the search resolves,
 * or, without poles, near to disturbing the tail. */
static const double NOISE_OVER_RESOLUTION = 10.0, PLAIN_NOISE = 1e-3;

static lnse_status sample_node(size_t i, void *context, lnse_report *report)
{
    batch *nodes = context;
    const zero_search *search = nodes->search;
    scaled_value *value = nodes->values[i];
    TRY(vscl_zeros_value(&search->f, nodes->z[i], VALUE_ROUGH, value, report));
    const double most_noise =
        search->resolution > 0.0 ? NOISE_OVER_RESOLUTION * search->resolution : PLAIN_NOISE;
    nodes->repeated[i] =
        isfinite(value->error) && value->error > most_noise * abs_sum(value->value);
    return nodes->repeated[i] ? vscl_zeros_value(&search->f, nodes->z[i], VALUE_BEST, value, report)
                              : LNSE_OK;
}

/* Samples a panel for the first time, or doubles its degree. */
static lnse_status raise_degree(contour *c, contour_panel *panel, lnse_report *report)
{
    zero_search *search = c->search;
    const int degree = panel->degree > 0 ? 2 * panel->degree : FIRST_DEGREE;
    TRY(zeros_report_progress(search, report));
    RESERVE(c->samples, c->sample_capacity, c->sample_count + (size_t)degree + 1);
    scaled_value *values = c->samples + c->sample_count;
    batch nodes = {.search = search};
    for (int j = 0; j <= degree; j++) {
        if (panel->degree > 0 && j % 2 == 0) {
            values[j] = c->samples[panel->samples + (size_t)j / 2];
        } else if (j % degree == 0 && panel->has_end[j / degree]) {
            values[j] = panel->ends[j / degree];
        } else {
            nodes.z[nodes.count] = vscl_panel_node(c, panel, degree, j);
            nodes.values[nodes.count++] = &values[j];
        }
    }
    TRY(vscl_parallel_for(nodes.count, search->threads, sample_node, &nodes, report));
    for (size_t i = 0; i < nodes.count; i++) {
        search->evaluations += nodes.repeated[i] ? 2 : 1;
    }
    panel->samples = c->sample_count;
    panel->degree = degree;
    c->sample_count += (size_t)degree + 1;
    vscl_panel_analyse(c, panel);
    return LNSE_OK;
}

static lnse_status probe(contour *c, contour_panel *panel, lnse_report *report)
{
    c->search->evaluations++;
    TRY(vscl_zeros_value(&c->search->f, vscl_panel_probe(panel), VALUE_ROUGH, &panel->probe,
                         report));
    panel->probed = true;
    vscl_panel_analyse(c, panel);
    return LNSE_OK;
}

/* The iteration starts within a spacing of its point, which may be multiple. */
enum { KINK_STEPS = 30 };

/* Dividing out what lies next to an edge costs far less than resolving it. */
static lnse_status deflate_kink(contour *c, contour_panel *panel, lnse_report *report)
{
    const double width = fabs(panel->kink_width);
    panel->kink_tried = true;
    if (panel->kink_width < 0.0 && c->search->resolution == 0.0) {
        return LNSE_OK;
    }
    const polish_request request = {.guess = panel->kink,
                                    .pole = panel->kink_width < 0.0,
                                    .stride = width,
                                    .range = 2.0 * width,
                                    .most_steps = KINK_STEPS};
    const size_t count = c->search->count;
    TRY(vscl_zeros_try(c->search, request, report));
    /* Not again after taking a point back, or two panels could find and retract it without end. */
    panel->kink_tried = c->search->count <= count;
    return LNSE_OK;
}

/* Adds the panel's share, by the binomial expansion of (offset + half t)^p. */
static void accumulate(const contour_panel *panel, double sense, contour_moments *moments)
{
    const lnse_complex offset =
        (0.5 * (panel->from + panel->to) - moments->centre) / moments->radius;
    const lnse_complex half = 0.5 * (panel->to - panel->from) / moments->radius;
    lnse_complex mixed[CONTOUR_MOMENTS]; /* the integrals of (offset + half t)^p t^q dg */
    for (int q = 0; q < CONTOUR_MOMENTS; q++) {
        mixed[q] = times_i(panel->moments[q]) * (-sense / (2.0 * PI));
    }
    for (int p = 0; p < CONTOUR_MOMENTS; p++) {
        moments->sums[p] += mixed[0];
        for (int q = 0; q + p + 1 < CONTOUR_MOMENTS; q++) {
            mixed[q] = offset * mixed[q] + half * mixed[q + 1];
        }
    }
    moments->error += abs_sum(half) * panel->tail / PI;
    moments->noise += abs_sum(half) * panel->noise / PI;
}

/* A step off a panel, over |z|: clear of rounding, and within the thinnest excluded strip. */
static const double SIDE_STEP = 1e-9;

/* A point that was found across a cut is no zero on this side. Divided out, it is a pole, which
 * would hide a zero that faces it from nodes that are further apart than the two. */
static bool faces_point_across_cut(const zero_search *search, const contour_panel *panel,
                                   int degree)
{
    const meromorphic *f = &search->f;
    const lnse_complex half = 0.5 * (panel->to - panel->from);
    const lnse_complex inverse = conj(half) / abs_squared(half);
    for (size_t i = 0; i < search->count && f->allows != NULL; i++) {
        const lnse_complex t = (search->points[i].z - panel->from) * inverse - 1.0;
        if (fabs(creal(t)) < 1.0 && fabs(cimag(t)) * degree < 1.0) {
            const lnse_complex foot = panel->from + (1.0 + creal(t)) * half;
            const double step = copysign(SIDE_STEP * fmax(modulus(foot), f->floor), cimag(t));
            if (!f->allows(foot + times_i(half) * (step / modulus(half)), f->context)) {
                return true;
            }
        }
    }
    return false;
}

/* Whether the nodes would be about as close together as they are to each singular point: its
 * Bernstein ellipse, whose half axis is the mean distance to the ends, must not be too thin. */
static bool sees_singularities(const zero_search *search, const contour_panel *panel, int degree)
{
    const double least = 1.0 + 1.0 / (degree * degree);
    for (size_t i = 0; i < search->singular_count; i++) {
        const lnse_complex z = search->singular[i];
        if (cabs(z - panel->from) + cabs(z - panel->to) < least * cabs(panel->to - panel->from)) {
            return false;
        }
    }
    return !faces_point_across_cut(search, panel, degree);
}

typedef enum { PANEL_RESOLVED, PANEL_UNRESOLVED, PANEL_TOO_LONG } panel_verdict;

/* The modulus and the phase of an analytic function are about equally smooth, so a tail this
 * much larger in the phase means wrong branches. */
static const double PHASE_EXCESS = 4.0;

static lnse_status resolve(contour *c, contour_panel *panel, const contour_moments *moments,
                           panel_verdict *verdict, lnse_report *report)
{
    const double half = 0.5 * abs_sum(panel->to - panel->from) / moments->radius;
    const double wanted = fmin(SAFE_TAIL, moments->accuracy / half);
    *verdict = PANEL_UNRESOLVED;
    if (panel->degree == 0 && panel->depth < MOST_HALVINGS &&
        (panel->halves != 0 || !sees_singularities(c->search, panel, PANEL_MAX_DEGREE))) {
        *verdict = PANEL_TOO_LONG;
    }
    while (*verdict == PANEL_UNRESOLVED && !zeros_exhausted(c->search)) {
        if (panel->degree == 0) {
            TRY(raise_degree(c, panel, report));
        } else if (panel->version != c->search->version) {
            vscl_panel_analyse(c, panel);
        }
        /* A smooth logarithm shows that the estimate of the noise was too high. */
        if (panel->noise > (panel->tail > SAFE_TAIL ? MOST_NOISE : 1.0) &&
            (panel->degree > FIRST_DEGREE || panel->noise > 1.0)) {
            break;
        }
        const bool may_double = panel->halves == 0 && panel->degree < PANEL_MAX_DEGREE &&
                                sees_singularities(c->search, panel, PANEL_MAX_DEGREE);
        const bool smooth = panel->tail <= fmax(wanted, fmin(panel->noise, SAFE_TAIL));
        if (smooth && sees_singularities(c->search, panel, panel->degree)) {
            *verdict = PANEL_RESOLVED;
        } else if (!panel->probed && panel->tail > SAFE_TAIL + PHASE_EXCESS * panel->real_tail) {
            TRY(probe(c, panel, report));
        } else if (panel->degree > FIRST_DEGREE && panel->kink_width != 0.0 && !panel->kink_tried) {
            TRY(deflate_kink(c, panel, report));
        } else if (may_double && (panel->degree == FIRST_DEGREE || panel->doubled_tail < wanted ||
                                  panel->noise > SAFE_TAIL)) {
            TRY(raise_degree(c, panel, report));
        } else if (panel->depth < MOST_HALVINGS) {
            *verdict = PANEL_TOO_LONG;
        } else {
            break;
        }
    }
    return LNSE_OK;
}

static lnse_status integrate(contour *c, size_t index, double sense, contour_moments *moments,
                             lnse_report *report)
{
    panel_verdict verdict = PANEL_UNRESOLVED;
    TRY(resolve(c, &c->panels[index], moments, &verdict, report));
    if (verdict == PANEL_RESOLVED) {
        accumulate(&c->panels[index], sense, moments);
    } else if (verdict == PANEL_UNRESOLVED) {
        moments->unresolved = true;
    } else {
        TRY(halve_panel(c, index, report));
        for (size_t side = 0; side < 2 && !moments->unresolved; side++) {
            TRY(integrate(c, c->panels[index].halves + side, sense, moments, report));
        }
    }
    return LNSE_OK;
}

lnse_status vscl_contour_measure(contour *c, size_t count, const contour_edge edges[],
                                 contour_moments *moments, lnse_report *report)
{
    size_t version = 0;
    do {
        version = c->search->version;
        *moments = (contour_moments){
            .centre = moments->centre, .radius = moments->radius, .accuracy = moments->accuracy};
        for (size_t i = 0; i < count && !moments->unresolved; i++) {
            TRY(integrate(c, edges[i].panel, edges[i].reversed ? -1.0 : 1.0, moments, report));
        }
    } while (version != c->search->version && !moments->unresolved);
    return LNSE_OK;
}

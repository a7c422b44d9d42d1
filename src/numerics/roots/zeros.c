#include "numerics/roots/zeros.h"

#include "base/memory.h"
#include "numerics/roots/zeros_moments.h"

#include <stdlib.h>

enum {
    MOST_AT_ONCE = 6,   /* a cell with more unknown zeros is halved before they are sought */
    MOST_ROUNDS = 40,   /* of seeking in one cell */
    MOST_STALLS = 10,   /* halvings in a row that neither find nor count anything */
    MOST_HALVINGS = 90, /* in all */
};

/* Edge i runs from corner i to the next. */
typedef struct {
    polygon shape;
    contour_edge edges[POLYGON_MAX_CORNERS];
    double share; /* of the sweep */
    double gap;   /* the distance between a zero and a pole that must show */
    int depth, stalls;
} cell;

typedef struct {
    bool finished, unresolved;
    int winding;
} cell_outcome;

/* Cells that are measured as one, by the edges round them all. */
typedef struct {
    size_t shape_count, edge_count;
    const polygon *shapes;
    const contour_edge *edges;
    double gap;
} enclosure;

static int net_order_inside(const zero_search *search, const enclosure *part)
{
    int order = 0;
    for (size_t i = 0; i < search->count; i++) {
        bool inside = false;
        for (size_t j = 0; j < part->shape_count && !inside; j++) {
            inside = vscl_polygon_holds(&part->shapes[j], search->points[i].z);
        }
        order += inside ? search->points[i].order : 0;
    }
    return order;
}

static complex_box bounds_of(const enclosure *part)
{
    complex_box bounds = vscl_polygon_bounds(&part->shapes[0]);
    for (size_t i = 1; i < part->shape_count; i++) {
        for (size_t j = 0; j < part->shapes[i].count; j++) {
            bounds = box_with(bounds, part->shapes[i].corners[j]);
        }
    }
    return bounds;
}

/* An error is an estimate, so only what is several of them counts as a signal. */
static const double SIGNIFICANT = 3.0;

/* What the errors of the known points and of the function may leave in the sums. */
static double noise_of(const zero_search *search, const contour_moments *moments)
{
    double error = 0.0;
    for (size_t i = 0; i < search->count; i++) {
        const zero_point *point = &search->points[i];
        if (abs_squared(point->z - moments->centre) <= moments->radius * moments->radius) {
            error += abs(point->order) * point->error;
        }
    }
    return SIGNIFICANT * error / moments->radius + moments->noise;
}

/* Sums to 1% settle a winding, and to 0.1% place a zero well enough to polish. Each round that
 * finds nothing asks for a little over one more digit, until the sums are ten times better than
 * the target or their error is a negligible part of them. */
static const double COUNTING = 1e-2, MARGIN = 0.1, PLACING = 1e-3, NEGLIGIBLE = 0.003,
                    REFINEMENT = 0.09;

/* Measures, seeks and measures again, for as long as that gets anywhere. */
static lnse_status examine(contour *c, const enclosure *here, cell_outcome *outcome,
                           lnse_report *report)
{
    zero_search *search = c->search;
    const complex_box bounds = bounds_of(here);
    contour_moments moments = {
        .centre = box_centre(bounds), .radius = box_radius(bounds), .accuracy = COUNTING};
    const double target = here->gap > 0.0 ? fmin(here->gap / moments.radius, COUNTING) : COUNTING;
    for (int round = 0; round < MOST_ROUNDS; round++) {
        TRY(vscl_contour_measure(c, here->edge_count, here->edges, &moments, report));
        outcome->unresolved = moments.unresolved;
        if (moments.unresolved) {
            break;
        }
        outcome->winding = (int)lround(creal(moments.sums[0]));
        const double largest = vscl_moments_largest(&moments);
        outcome->finished = outcome->winding == 0 && largest <= target + noise_of(search, &moments);
        if (outcome->finished || abs(outcome->winding) > MOST_AT_ONCE) {
            break;
        }
        const size_t version = search->version;
        const int inside = net_order_inside(search, here);
        if (outcome->winding != 0 || largest > SIGNIFICANT * moments.error) {
            TRY(vscl_zeros_follow_moments(search, &moments, report));
            outcome->winding -= net_order_inside(search, here) - inside;
        }
        if (search->version == version) {
            /* Better sums help only while their error is what is in the way. */
            if (moments.accuracy < (outcome->winding == 0 ? MARGIN * target : PLACING) ||
                moments.error < NEGLIGIBLE * largest) {
                break;
            }
            moments.accuracy *= REFINEMENT;
        }
    }
    return LNSE_OK;
}

/* The places where a chord may end: the corners and the middles of the edges, in turn. */
static lnse_complex vertex(const polygon *shape, size_t index)
{
    const lnse_complex corner = shape->corners[index / 2 % shape->count];
    return index % 2 == 0 ? corner
                          : 0.5 * (corner + shape->corners[(index / 2 + 1) % shape->count]);
}

/* The chord between two vertices that leaves the shortest perimeters. */
static void choose_chord(const polygon *shape, size_t ends[2])
{
    const size_t vertices = 2 * shape->count;
    double along[2 * POLYGON_MAX_CORNERS + 1] = {0.0};
    for (size_t i = 0; i < vertices; i++) {
        along[i + 1] = along[i] + cabs(vertex(shape, i + 1) - vertex(shape, i));
    }
    double best = INFINITY;
    for (size_t from = 0; from < vertices; from++) {
        for (size_t to = from + 2; to < vertices; to++) {
            /* Each side needs a corner between the ends, and so has at most one more than now. */
            const size_t between = (to - 1) / 2 - from / 2;
            const size_t beyond = shape->count - between - (from % 2 == 0) - (to % 2 == 0);
            const double arc = along[to] - along[from];
            const double perimeter =
                fmax(arc, along[vertices] - arc) + cabs(vertex(shape, to) - vertex(shape, from));
            if (between > 0 && beyond > 0 && between + 2 <= POLYGON_MAX_CORNERS &&
                beyond + 2 <= POLYGON_MAX_CORNERS && perimeter < best) {
                best = perimeter;
                ends[0] = from;
                ends[1] = to;
            }
        }
    }
}

/* The part of a cell from one vertex round to another, closed by the chord. */
static lnse_status part_of(contour *c, const cell *whole, size_t from, size_t to,
                           contour_edge chord, cell *part, lnse_report *report)
{
    *part = *whole;
    size_t count = 0;
    for (size_t at = from; at < to; count++) {
        const contour_edge edge = whole->edges[at / 2 % whole->shape.count];
        const bool entire = at % 2 == 0 && at + 2 <= to;
        contour_edge halves[2] = {edge, edge};
        if (!entire) {
            TRY(vscl_contour_halve(c, edge, halves, report));
        }
        part->shape.corners[count] = vertex(&whole->shape, at);
        part->edges[count] = halves[at % 2];
        at += entire ? 2 : 1;
    }
    part->shape.corners[count] = vertex(&whole->shape, to);
    part->edges[count] = chord;
    part->shape.count = count + 1;
    part->share = 0.5 * whole->share;
    part->depth++;
    return LNSE_OK;
}

static lnse_status sweep_cell(contour *c, cell *here, lnse_report *report);

static lnse_status sweep_halves(contour *c, const cell *whole, lnse_report *report)
{
    size_t ends[2] = {0, 3};
    contour_edge chord;
    cell part;
    choose_chord(&whole->shape, ends);
    TRY(vscl_contour_edge(c, vertex(&whole->shape, ends[1]), vertex(&whole->shape, ends[0]), &chord,
                          report));
    TRY(part_of(c, whole, ends[0], ends[1], chord, &part, report));
    TRY(sweep_cell(c, &part, report));
    chord.reversed = !chord.reversed;
    TRY(part_of(c, whole, ends[1], ends[0] + 2 * whole->shape.count, chord, &part, report));
    return sweep_cell(c, &part, report);
}

/* In a smaller cell, relatively, rounding moves the nodes by a visible part of their spacing. */
static const double SMALLEST_CELL = 1e-11;

static bool may_halve(const zero_search *search, const cell *here)
{
    const complex_box bounds = vscl_polygon_bounds(&here->shape);
    return here->stalls < MOST_STALLS && here->depth < MOST_HALVINGS && !zeros_exhausted(search) &&
           box_radius(bounds) > SMALLEST_CELL * fmax(box_reach(bounds), search->f.floor);
}

/* Zeros and poles crowd between 0 and a singular point. To a far larger cell they are one point, so
 * halving it is no stall; and only a few cells of each size lie there. */
static bool dwarfs_singular_point(const zero_search *search, const cell *here)
{
    const complex_box bounds = vscl_polygon_bounds(&here->shape);
    for (size_t i = 0; i < search->singular_count; i++) {
        const double size = cabs(search->singular[i]);
        if (size > 0.0 && box_radius(bounds) > size &&
            box_holds(box_widened(bounds, size), search->singular[i])) {
            return true;
        }
    }
    return false;
}

static lnse_status sweep_cell(contour *c, cell *here, lnse_report *report)
{
    zero_search *search = c->search;
    const size_t version = search->version;
    const size_t missing = search->missing;
    const double fraction = search->fraction;
    cell_outcome outcome = {0};
    const enclosure own = {1, here->shape.count, &here->shape, here->edges, here->gap};
    TRY(examine(c, &own, &outcome, report));
    if (!outcome.finished) {
        const int counted = outcome.winding + net_order_inside(search, &own);
        const bool stalled = outcome.winding == 0 && search->version == version &&
                             !dwarfs_singular_point(search, here);
        here->stalls += outcome.unresolved ? 2 : stalled;
        const bool halved = may_halve(search, here);
        TRY(halved ? sweep_halves(c, here, report)
                   : vscl_polygons_add(&search->uncounted, &here->shape, 4, report));
        /* This cell's count stands for those that its parts could not make. */
        if (!halved || zeros_exhausted(search)) {
            const int unfound = counted - net_order_inside(search, &own);
            const size_t total = missing + (size_t)(unfound > 0 ? unfound : 0);
            search->missing = total > search->missing ? total : search->missing;
        }
    }
    search->fraction = fraction + here->share;
    return LNSE_OK;
}

static lnse_status sweep_polygon(contour *c, const polygon *shape, double share, double gap,
                                 lnse_report *report)
{
    cell whole = {.shape = *shape, .share = share, .gap = gap};
    for (size_t i = 0; i < shape->count; i++) {
        TRY(vscl_contour_edge(c, shape->corners[i], shape->corners[(i + 1) % shape->count],
                              &whole.edges[i], report));
    }
    return sweep_cell(c, &whole, report);
}

static lnse_status examine_outline(contour *c, enclosure all, cell_outcome *outcome,
                                   lnse_report *report)
{
    const size_t most = all.shape_count * POLYGON_MAX_CORNERS;
    segment *outline = vscl_allocate_raw(most, sizeof *outline, report);
    REQUIRE_MEMORY(outline);
    contour_edge *edges = vscl_allocate_raw(most, sizeof *edges, report);
    lnse_status status = edges != NULL ? LNSE_OK : LNSE_ERROR_MEMORY;
    all.edge_count = vscl_polygons_outline(all.shape_count, all.shapes, outline);
    all.edges = edges;
    for (size_t i = 0; i < all.edge_count && status >= 0; i++) {
        status = vscl_contour_edge(c, outline[i].from, outline[i].to, &edges[i], report);
    }
    if (status >= 0) {
        status = examine(c, &all, outcome, report);
    }
    free(edges);
    free(outline);
    return status;
}

lnse_status vscl_zeros_sweep_union(zero_search *search, size_t count, const polygon shapes[],
                                   double share, lnse_report *report)
{
    const double end = search->fraction + share;
    enclosure all = {.shape_count = count, .shapes = shapes};
    all.gap = count > 0 ? search->resolution * box_radius(bounds_of(&all)) : 0.0;
    cell_outcome outcome = {0};
    contour c;
    vscl_contour_start(&c, search);
    lnse_status status = count > 1 ? examine_outline(&c, all, &outcome, report) : LNSE_OK;
    for (size_t i = 0; i < count && status >= 0 && !outcome.finished; i++) {
        status = sweep_polygon(&c, &shapes[i], share / (double)count, all.gap, report);
    }
    vscl_contour_release(&c);
    search->fraction = end;
    return status;
}

lnse_status vscl_zeros_sweep(zero_search *search, const polygon *shape, double share,
                             lnse_report *report)
{
    return vscl_zeros_sweep_union(search, 1, shape, share, report);
}

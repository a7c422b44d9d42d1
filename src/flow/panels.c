/* The panels of a profile: as few as leave it close to a polynomial of low degree on each. */
#include "base/memory.h"
#include "flow/builder.h"

/* What a panel's polynomial may leave out: the default tolerance of a solver. */
static const double PANEL_TOLERANCE = 1e-8;

/* Towards an infinite shear, a panel within this share of the depth counts in proportion to its
 * width, and so may be that much less exact, up to a limit. */
static const double GRADED_SHARE = 0.01, LARGEST_SLACK = 1e3;

/* A break of a hyperbolic layer past this share of the depth would leave a sliver. */
static const double LAST_BREAK = 0.75;

/* Breaks this close, relatively, are one joint of two series. */
static const double SAME_BREAK = 1e-9;

enum { PANEL_DEGREE = 11, FIXED_CANDIDATES = 12 };

typedef struct {
    double y;
    bool kept; /* whatever the neighbours */
    bool kink;
} candidate;

static size_t add_joints(const series *s, candidate list[], size_t count)
{
    for (size_t i = 1; i < s->count; i++) {
        const bool kink = vscl_series_has_kink(s, i);
        list[count++] = (candidate){s->pieces[i - 1].to, kink, kink};
    }
    return count;
}

static size_t list_candidates(const profile_builder *builder, candidate list[])
{
    static const double deltas[] = {1.0, 2.0, 4.0, 8.0, 16.0, LAST_DELTA};
    const profile_series *s = &builder->series;
    const double depth = builder->profile.depth;
    size_t count = add_joints(&s->viscosity, list, add_joints(&s->shape, list, 0));
    for (size_t i = 0; s->own.delta > 0.0 && i < sizeof deltas / sizeof *deltas; i++) {
        if (deltas[i] * s->own.delta < LAST_BREAK * depth) {
            list[count++] = (candidate){.y = deltas[i] * s->own.delta, .kept = true};
        }
    }
    /* Graded towards the centreline, where the tail of the facing layer is steepest. */
    if (s->facing.delta > 0.0) {
        list[count++] = (candidate){.y = 0.6 * depth};
        list[count++] = (candidate){.y = 0.85 * depth};
    }
    qsort(list, count, sizeof *list, by_leading_double);
    list[count++] = (candidate){.y = depth, .kept = true};
    return count;
}

static bool is_simple(const profile_builder *builder, double from, double to)
{
    double nodes[SERIES_NODES];
    profile_point points[SERIES_NODES];
    vscl_series_nodes(nextafter(from, to), to, nodes);
    vscl_profile_at(&builder->profile, SERIES_NODES, nodes, points);
    const double slack =
        builder->profile.infinite_shear ? GRADED_SHARE * builder->profile.depth / to : 1.0;
    const double tolerance = PANEL_TOLERANCE * fmin(fmax(slack, 1.0), LARGEST_SLACK);
    for (int pass = 0; pass < 2; pass++) {
        series_pair values[SERIES_NODES];
        for (int j = 0; j < SERIES_NODES; j++) {
            const profile_point p = points[j];
            values[j] = pass == 0 ? (series_pair){{p.u, p.t}} : (series_pair){{p.h, p.h_t}};
        }
        series_piece piece;
        vscl_series_interpolate(from, to, values, 0.0, &piece);
        const double tail =
            vscl_series_tail(&piece, 0, PANEL_DEGREE) + vscl_series_tail(&piece, 1, PANEL_DEGREE);
        if (tail > tolerance * fmax(1.0, piece.c[0][0])) {
            return false;
        }
    }
    return true;
}

lnse_status vscl_build_panels(profile_builder *builder, lnse_report *report)
{
    const size_t most =
        builder->series.shape.count + builder->series.viscosity.count + FIXED_CANDIDATES;
    double *breaks = vscl_reallocate(builder->breaks, most, sizeof *breaks, report);
    REQUIRE_MEMORY(breaks);
    builder->breaks = breaks;
    candidate *list = vscl_allocate_raw(most, sizeof *list, report);
    REQUIRE_MEMORY(list);
    const size_t count = list_candidates(builder, list);
    double first_kink = builder->profile.depth;
    size_t panels = 0;
    breaks[0] = 0.0;
    for (size_t i = 0; i + 1 < count; i++) {
        first_kink = list[i].kink ? fmin(first_kink, list[i].y) : first_kink;
        if (list[i + 1].y - list[i].y <= SAME_BREAK * list[i].y) {
            list[i + 1].kept = list[i + 1].kept || list[i].kept;
        } else if (list[i].kept || !is_simple(builder, breaks[panels], list[i + 1].y)) {
            breaks[++panels] = list[i].y;
        }
    }
    breaks[++panels] = builder->profile.depth;
    free(list);
    builder->profile.breaks = breaks;
    builder->profile.panel_count = panels;
    const bool rough = builder->profile.infinite_shear || builder->request->kind == PROFILE_TABLE;
    builder->profile.smooth_depth = rough ? 0.0 : first_kink;
    builder->profile.analytic = builder->profile.smooth_depth == builder->profile.depth;
    builder->profile.closed_form =
        builder->series.shape.count == 0 && builder->series.viscosity.count == 0;
    return LNSE_OK;
}

/* The panels of a profile: as few as leave it close to a polynomial of low degree on each. */
#include "base/memory.h"
#include "flow/builder.h"

#include <stdlib.h>

enum { PANEL_DEGREE = 11, FIXED_CANDIDATES = 12 };

typedef struct {
    double y;
    bool kept; /* whatever the neighbours */
    bool kink;
} candidate;

static int by_distance(const void *a, const void *b)
{
    const double difference = ((const candidate *)a)->y - ((const candidate *)b)->y;
    return (difference > 0.0) - (difference < 0.0);
}

static size_t add_joints(const series *s, candidate list[], size_t count)
{
    for (size_t i = 1; i < s->count; i++) {
        const bool kink = vscl_series_has_kink(s, i);
        list[count++] = (candidate){s->pieces[i - 1].to, kink, kink};
    }
    return count;
}

static size_t list_candidates(const profile_draft *draft, candidate list[])
{
    static const double deltas[] = {1.0, 2.0, 4.0, 8.0, 16.0, 38.0};
    const profile_series *s = &draft->series;
    const double depth = draft->profile.depth;
    size_t count = add_joints(&s->viscosity, list, add_joints(&s->shape, list, 0));
    for (size_t i = 0; s->own.delta > 0.0 && i < sizeof deltas / sizeof *deltas; i++) {
        if (deltas[i] * s->own.delta < 0.75 * depth) {
            list[count++] = (candidate){.y = deltas[i] * s->own.delta, .kept = true};
        }
    }
    if (s->facing.delta > 0.0) {
        list[count++] = (candidate){.y = 0.6 * depth};
        list[count++] = (candidate){.y = 0.85 * depth};
    }
    qsort(list, count, sizeof *list, by_distance);
    list[count++] = (candidate){.y = depth, .kept = true};
    return count;
}

static bool is_simple(const profile_draft *draft, double from, double to)
{
    double nodes[SERIES_NODES];
    profile_point points[SERIES_NODES];
    vscl_series_nodes(nextafter(from, to), to, nodes);
    vscl_profile_at(&draft->profile, SERIES_NODES, nodes, points);
    /* Towards an infinite shear, a panel counts in proportion to its width. */
    const double slack = draft->profile.infinite_shear ? 0.01 * draft->profile.depth / to : 1.0;
    const double tolerance = 1e-8 * fmin(fmax(slack, 1.0), 1e3);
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

lnse_status vscl_draft_panels(profile_draft *draft, lnse_report *report)
{
    const size_t most =
        draft->series.shape.count + draft->series.viscosity.count + FIXED_CANDIDATES;
    double *breaks = vscl_reallocate(draft->breaks, most, sizeof *breaks, report);
    if (breaks == NULL) {
        return LNSE_ERROR_MEMORY;
    }
    draft->breaks = breaks;
    candidate *list = vscl_allocate_raw(most, sizeof *list, report);
    if (list == NULL) {
        return LNSE_ERROR_MEMORY;
    }
    const size_t count = list_candidates(draft, list);
    bool smooth = true;
    size_t panels = 0;
    breaks[0] = 0.0;
    for (size_t i = 0; i + 1 < count; i++) {
        smooth = smooth && !list[i].kink;
        if (list[i + 1].y - list[i].y <= 1e-9 * list[i].y) {
            list[i + 1].kept = list[i + 1].kept || list[i].kept;
        } else if (list[i].kept || !is_simple(draft, breaks[panels], list[i + 1].y)) {
            breaks[++panels] = list[i].y;
        }
    }
    breaks[++panels] = draft->profile.depth;
    free(list);
    draft->profile.breaks = breaks;
    draft->profile.panel_count = panels;
    draft->profile.analytic = smooth && !draft->profile.infinite_shear &&
                              draft->flow->walls[draft->place.wall].kind != PROFILE_TABLE;
    return LNSE_OK;
}

/* A table as one wall's profile: oriented, completed at both ends, scaled and smoothed. */
#include "base/memory.h"
#include "flow/builder.h"
#include "numerics/approx/smoothing.h"

#include <stdio.h>
#include <string.h>

/* Within this share of the depth, a table ends at the centreline, not short of it or past it. It is
 * extended there over no more than its last step, with some slack for rounded positions. */
static const double NEAR_CENTRE = 0.2, LONGEST_EXTENSION = 1.01;

/* Past this share of the depth, equal values are the rounded top of the profile, not a core. */
static const double FLAT_TOP = 0.95;

/* Differences that are rounding: in a position, in a value of the core, and in a velocity on the
 * wall that was held in single precision. */
static const double SAME_POSITION = 1e-12, SAME_VALUE = 1e-9, NO_SLIP = 1e-6;

/* A fit that misses by more than the rounding of five figures is told of. */
static const double NOTABLE_DEVIATION = 1e-5;

/* Half of the widest stencil of the smoothing, and of a quintic across the centreline. */
enum { MIRRORED_POINTS = 4, CENTRE_NEIGHBOURS = 3, ADDED_POINTS = MIRRORED_POINTS + 2 };

/* A point this near a wall or the centreline, over the depth, is on it. */
static const double OUTSIDE_SLACK = 1e-6;
static const double INSIDE_SLACK = 1e-14;

typedef struct {
    const profile_builder *builder;
    size_t count;
    data_point *points; /* by distance from the wall */
    size_t centre;      /* the point whose values are those of the centreline */
    char notes[REPORT_TEXT_SIZE];
} wall_data;

static void add_note(wall_data *data, const char *before, double value, const char *after)
{
    const size_t used = strlen(data->notes);
    (void)snprintf(data->notes + used, sizeof data->notes - used, "%s%s %.4g%s",
                   used > 0 ? "; " : "", before, value, after);
}

static double in_units(const wall_data *data, double length)
{
    return length * flow_length(data->builder->flow);
}

static void insert_point(wall_data *data, size_t index, double y, series_pair value)
{
    memmove(&data->points[index + 1], &data->points[index],
            (data->count - index) * sizeof *data->points);
    data->points[index] = (data_point){.x = y, .value = value};
    data->count++;
}

/* Whether the table's positions rise towards this wall. A table for both walls that covers one
 * half of the gap serves each; one that spans it starts from the inner wall. */
static bool is_reversed(const profile_builder *builder, const profile_table *table, double origin)
{
    const double centre = origin + builder->profile.depth;
    const double margin = NEAR_CENTRE * builder->profile.depth;
    const bool outer = builder->place.wall == LNSE_WALL_OUTER;
    const bool reaches_outer = table->rows[table->count - 1].position > centre + margin;
    const bool reaches_inner = table->rows[0].position < centre - margin;
    const bool by_radius = table->coordinate == LNSE_COORDINATE_RADIUS;
    if (!builder->place.two_walls || !table->both_walls) {
        return by_radius && outer;
    }
    return reaches_outer && (outer || (by_radius && !reaches_inner));
}

static lnse_status orient(wall_data *data, const profile_table *table, lnse_report *report)
{
    const profile_builder *builder = data->builder;
    const double depth = builder->profile.depth;
    const bool by_radius = table->coordinate == LNSE_COORDINATE_RADIUS;
    const double low = by_radius ? builder->place.hub : 0.0;
    const double high = by_radius ? 1.0 : 1.0 - builder->place.hub;
    const double first = table->rows[0].position;
    const double last = table->rows[table->count - 1].position;
    REFUSE_IF(first < low - OUTSIDE_SLACK * depth || last > high + OUTSIDE_SLACK * depth,
              "the profile's positions run from %.10g to %.10g; in this duct a %s is from %g "
              "to %g",
              in_units(data, first), in_units(data, last), by_radius ? "radius" : "wall distance",
              in_units(data, low), in_units(data, high));
    const bool reversed = is_reversed(builder, table, low);
    for (size_t i = 0; i < table->count; i++) {
        const profile_row *row = &table->rows[reversed ? table->count - 1 - i : i];
        double y = reversed ? high - row->position : row->position - low;
        y = y < INSIDE_SLACK * depth ? 0.0 : fabs(y - depth) < OUTSIDE_SLACK * depth ? depth : y;
        if (data->count > 0 && y <= data->points[data->count - 1].x * (1.0 + SAME_POSITION)) {
            add_note(data, "a point that all but repeats the one before, at wall distance",
                     in_units(data, y), ", is left out");
        } else {
            insert_point(data, data->count, y, (series_pair){{row->velocity, row->temperature}});
        }
    }
    REFUSE_IF(data->count < 2 || data->points[0].x >= depth,
              "the profile of the %s wall needs two distinct points, one of them between "
              "that wall and the centreline",
              builder->place.wall == LNSE_WALL_OUTER ? "outer" : "inner");
    return LNSE_OK;
}

/* The polynomial through the points around the centreline, which lies before point `next`. It
 * is the same from either wall, and may not stray far from its two neighbours. */
static series_pair value_between(const wall_data *data, size_t next)
{
    const data_point *points = data->points;
    const size_t nearer_end = next < data->count - next ? next : data->count - next;
    const size_t half = nearer_end < CENTRE_NEIGHBOURS ? nearer_end : CENTRE_NEIGHBOURS;
    series_pair value;
    for (int f = 0; f < 2; f++) {
        const double before = points[next - 1].value.of[f];
        const double after = points[next].value.of[f];
        const double spread = half < 2 ? 0.0
                                       : 0.5 * fmin(fabs(points[next + 1].value.of[f] - after),
                                                    fabs(points[next - 2].value.of[f] - before));
        const double depth = data->builder->profile.depth;
        const double between =
            vscl_lagrange(2 * half, points + next - half, f, 2 * half, after, depth);
        value.of[f] =
            fmin(fmax(between, fmin(before, after) - spread), fmax(before, after) + spread);
    }
    return value;
}

/* The even parabola about the centreline through the last two points. */
static series_pair value_beyond(const wall_data *data)
{
    const data_point *last = &data->points[data->count - 1];
    const double near = data->builder->profile.depth - last[0].x;
    const double far = data->builder->profile.depth - last[-1].x;
    series_pair value = last->value;
    for (int f = 0; f < 2; f++) {
        value.of[f] +=
            (last[0].value.of[f] - last[-1].value.of[f]) * near * near / (far * far - near * near);
    }
    return value;
}

static void complete_centre(wall_data *data)
{
    const double depth = data->builder->profile.depth;
    size_t next = 0;
    while (next < data->count && data->points[next].x < depth) {
        next++;
    }
    data->centre = next;
    if (next == data->count) {
        const data_point *last = &data->points[next - 1];
        if (depth - last->x >
            fmin(LONGEST_EXTENSION * (last[0].x - last[-1].x), NEAR_CENTRE * depth)) {
            add_note(data, "it ends at wall distance", in_units(data, last->x),
                     ", and the flow beyond is taken to be uniform");
            data->centre = next - 1;
            return;
        }
        add_note(data, "it is extended by", in_units(data, depth - last->x), " to the centreline");
        insert_point(data, next, depth, value_beyond(data));
    } else if (data->points[next].x > depth) {
        insert_point(data, next, depth, value_between(data, next));
    }
}

static lnse_status scale_by_centre(wall_data *data, lnse_report *report)
{
    const series_pair centre = data->points[data->centre].value;
    for (size_t i = 0; i < data->count; i++) {
        series_pair *value = &data->points[i].value;
        const series_pair given = *value;
        *value = (series_pair){{given.of[0] / centre.of[0], given.of[1] / centre.of[1]}};
        REFUSE_IF(!(fabs(value->of[0]) <= 10.0 && value->of[1] >= 0.05 && value->of[1] <= 20.0),
                  "the profile has velocity %g and temperature %g at wall distance %g, but "
                  "%g and %g on the centreline; their ratios must be from -10 to 10 and from "
                  "0.05 to 20",
                  given.of[0], given.of[1], in_units(data, data->points[i].x), centre.of[0],
                  centre.of[1]);
    }
    return LNSE_OK;
}

static void complete_wall(wall_data *data)
{
    data_point *first = data->points;
    if (first->x > 0.0) {
        add_note(data, "it starts at wall distance", in_units(data, first->x),
                 ", so a point of no slip, with that point's temperature, is added on the wall");
        insert_point(data, 0, 0.0, (series_pair){{0.0, first->value.of[1]}});
        data->centre++;
    } else if (fabs(first->value.of[0]) < NO_SLIP) {
        first->value.of[0] = 0.0;
    } else {
        add_note(data, "the flow slips on the wall, at", first->value.of[0],
                 " of its centreline speed");
    }
}

/* The first point from which the data are uniform. If that is the centreline and they end there,
 * their mirror image is added, which flattens the fit. */
static size_t find_edge(wall_data *data)
{
    size_t edge = data->centre;
    while (edge > 1 && fabs(data->points[edge - 1].value.of[0] - 1.0) <= SAME_VALUE &&
           fabs(data->points[edge - 1].value.of[1] - 1.0) <= SAME_VALUE) {
        edge--;
    }
    const double depth = data->builder->profile.depth;
    if (edge > MIRRORED_POINTS && data->points[edge].x > FLAT_TOP * depth) {
        edge = data->centre;
    }
    if (edge < data->centre) {
        data->points[edge].value = (series_pair){{1.0, 1.0}};
        data->count = edge + 1;
    } else if (edge + 1 == data->count && data->points[edge].x == depth && edge > 1) {
        for (size_t i = 1; i <= MIRRORED_POINTS && i <= edge; i++) {
            const data_point image = data->points[edge - i];
            insert_point(data, data->count, 2.0 * depth - image.x, image.value);
        }
    }
    return edge;
}

static lnse_status fit_table(wall_data *data, const profile_table *table, series *shape,
                             lnse_report *report)
{
    TRY(orient(data, table, report));
    complete_centre(data);
    TRY(scale_by_centre(data, report));
    complete_wall(data);
    const size_t edge = find_edge(data);
    double deviation = 0.0;
    TRY(vscl_series_smooth(shape, data->count, data->points, edge, &deviation, report));
    if (deviation > NOTABLE_DEVIATION) {
        add_note(data, "the smooth curve fitted to it misses a point by", deviation,
                 " of the centreline value");
    }
    if (data->notes[0] != '\0') {
        vscl_warn(report, LNSE_WARNING_DATA, "the tabulated profile: %s", data->notes);
    }
    return LNSE_OK;
}

lnse_status vscl_build_table(profile_builder *builder, lnse_report *report)
{
    const profile_table *table = builder->request->table;
    wall_data data = {.builder = builder};
    data.points = vscl_allocate(table->count + ADDED_POINTS, sizeof *data.points, report);
    REQUIRE_MEMORY(data.points);
    const lnse_status status = fit_table(&data, table, &builder->series.shape, report);
    free(data.points);
    return status;
}

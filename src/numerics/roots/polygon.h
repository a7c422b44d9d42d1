/* Convex polygons of the complex plane. */
#ifndef VSCL_NUMERICS_ROOTS_POLYGON_H
#define VSCL_NUMERICS_ROOTS_POLYGON_H

#include "base/report.h"
#include "numerics/roots/box.h"

enum { POLYGON_MAX_CORNERS = 16 };

/* The corners run anticlockwise. With fewer than three it is empty. */
typedef struct {
    size_t count;
    lnse_complex corners[POLYGON_MAX_CORNERS];
} polygon;

/* All zeros is an empty list; release `items` with free. */
typedef struct {
    size_t count, capacity;
    polygon *items;
} polygon_list;

typedef struct {
    lnse_complex from, to;
} segment;

polygon vscl_polygon_of_box(complex_box box);
complex_box vscl_polygon_bounds(const polygon *shape);
double vscl_polygon_area(const polygon *shape);

/* Edges included. */
bool vscl_polygon_holds(const polygon *shape, lnse_complex z);

/* The part to the left of the line through `point` along `direction`. It has at most one corner
 * more than `shape`, which must leave room for it. */
polygon vscl_polygon_clip(const polygon *shape, lnse_complex point, lnse_complex direction);

/* The two may have POLYGON_MAX_CORNERS corners between them. */
polygon vscl_polygon_overlap(const polygon *shape, const polygon *other);

/* Skips an empty polygon, and cuts one of more than `most_corners` (at least 4) into pieces. */
lnse_status vscl_polygons_add(polygon_list *list, const polygon *shape, size_t most_corners,
                              lnse_report *report);

bool vscl_polygons_hold(const polygon_list *list, lnse_complex z);

/* Takes `hole` out of each polygon, cutting along the hole's edges in their order. The polygons
 * and the hole have at most half of POLYGON_MAX_CORNERS, before and after. */
lnse_status vscl_polygons_subtract(polygon_list *list, const polygon *hole, lnse_report *report);

/* The boundary of polygons that do not overlap, as segments in no particular order: their edges,
 * less the parts that two share. `outline` has room for all the edges. Returns how many it holds.
 */
size_t vscl_polygons_outline(size_t shape_count, const polygon shapes[], segment outline[]);

#endif

#include "numerics/roots/polygon.h"

#include "base/memory.h"

static double cross(lnse_complex a, lnse_complex b)
{
    return creal(a) * cimag(b) - cimag(a) * creal(b);
}

static lnse_complex edge_of(const polygon *shape, size_t i)
{
    return shape->corners[(i + 1) % shape->count] - shape->corners[i];
}

polygon vscl_polygon_of_box(complex_box box)
{
    return (polygon){4,
                     {CMPLX(box.re_min, box.im_min), CMPLX(box.re_max, box.im_min),
                      CMPLX(box.re_max, box.im_max), CMPLX(box.re_min, box.im_max)}};
}

complex_box vscl_polygon_bounds(const polygon *shape)
{
    complex_box box = {INFINITY, -INFINITY, INFINITY, -INFINITY};
    for (size_t i = 0; i < shape->count; i++) {
        box = box_with(box, shape->corners[i]);
    }
    return box;
}

double vscl_polygon_area(const polygon *shape)
{
    double twice = 0.0;
    for (size_t i = 1; i + 1 < shape->count; i++) {
        twice += cross(shape->corners[i] - shape->corners[0], edge_of(shape, i));
    }
    return 0.5 * twice;
}

bool vscl_polygon_holds(const polygon *shape, lnse_complex z)
{
    for (size_t i = 0; i < shape->count; i++) {
        if (cross(edge_of(shape, i), z - shape->corners[i]) < 0.0) {
            return false;
        }
    }
    return shape->count >= 3;
}

/* A corner within rounding of the line is on it, so that no sliver is cut off. */
static double height_above(lnse_complex z, lnse_complex point, lnse_complex direction, double size)
{
    const double height = cross(direction, z - point);
    return fabs(height) > 64.0 * DBL_EPSILON * abs_sum(direction) * size ? height : 0.0;
}

polygon vscl_polygon_clip(const polygon *shape, lnse_complex point, lnse_complex direction)
{
    const double size =
        abs_sum(point) + (shape->count > 0 ? box_reach(vscl_polygon_bounds(shape)) : 0.0);
    polygon part = {0};
    bool has_inside = false;
    for (size_t i = 0; i < shape->count; i++) {
        const lnse_complex from = shape->corners[i];
        const double here = height_above(from, point, direction, size);
        const double next =
            height_above(shape->corners[(i + 1) % shape->count], point, direction, size);
        has_inside = has_inside || here > 0.0;
        if (here >= 0.0 && part.count < POLYGON_MAX_CORNERS) {
            part.corners[part.count++] = from;
        }
        if (here * next < 0.0 && part.count < POLYGON_MAX_CORNERS) {
            part.corners[part.count++] = from + edge_of(shape, i) * (here / (here - next));
        }
    }
    part.count = has_inside && part.count >= 3 ? part.count : 0;
    return part;
}

polygon vscl_polygon_overlap(const polygon *shape, const polygon *other)
{
    polygon part = other->count >= 3 ? *shape : *other;
    for (size_t i = 0; i < other->count; i++) {
        part = vscl_polygon_clip(&part, other->corners[i], edge_of(other, i));
    }
    return part;
}

lnse_status vscl_polygons_add(polygon_list *list, const polygon *shape, size_t most_corners,
                              lnse_report *report)
{
    for (size_t next = 1; next + 1 < shape->count; next--) {
        RESERVE(list->items, list->capacity, list->count + 1);
        polygon *piece = &list->items[list->count++];
        *piece = (polygon){1, {shape->corners[0]}};
        while (piece->count < most_corners && next < shape->count) {
            piece->corners[piece->count++] = shape->corners[next++];
        }
    }
    return LNSE_OK;
}

bool vscl_polygons_hold(const polygon_list *list, lnse_complex z)
{
    for (size_t i = 0; i < list->count; i++) {
        if (vscl_polygon_holds(&list->items[i], z)) {
            return true;
        }
    }
    return false;
}

static lnse_status add_difference(polygon_list *list, polygon rest, const polygon *hole,
                                  lnse_report *report)
{
    const size_t most_corners = POLYGON_MAX_CORNERS / 2;
    if (vscl_polygon_overlap(&rest, hole).count == 0) {
        return vscl_polygons_add(list, &rest, most_corners, report);
    }
    for (size_t i = 0; i < hole->count; i++) {
        const polygon outside = vscl_polygon_clip(&rest, hole->corners[i], -edge_of(hole, i));
        TRY(vscl_polygons_add(list, &outside, most_corners, report));
        rest = vscl_polygon_clip(&rest, hole->corners[i], edge_of(hole, i));
    }
    return LNSE_OK;
}

lnse_status vscl_polygons_subtract(polygon_list *list, const polygon *hole, lnse_report *report)
{
    polygon_list pieces = {0};
    for (size_t i = 0; i < list->count; i++) {
        const lnse_status status = add_difference(&pieces, list->items[i], hole, report);
        if (status < 0) {
            free(pieces.items);
            return status;
        }
    }
    free(list->items);
    *list = pieces;
    return LNSE_OK;
}

/* Over the size of the coordinates: what rounding leaves after several clippings. */
static const double SAME_PLACE = 1e-12;

/* On one line, the paths from a to b and from c to d add up to those from a to d and from c to b.
 * Makes that exchange if it cancels an overlap or joins the two. */
static bool simplify(segment *longer, segment *other, double least)
{
    const lnse_complex way = longer->to - longer->from;
    const double length = modulus(way);
    const double other_length = modulus(other->to - other->from);
    if (other_length <= least || other_length > length ||
        fabs(cross(way, other->from - longer->from)) > least * length ||
        fabs(cross(way, other->to - longer->from)) > least * length) {
        return false;
    }
    const double first = modulus(other->to - longer->from);
    const double second = modulus(longer->to - other->from);
    if (first + second > length + other_length - least && fmin(first, second) > least) {
        return false;
    }
    const lnse_complex end = longer->to;
    longer->to = other->to;
    other->to = end;
    return true;
}

size_t vscl_polygons_outline(size_t shape_count, const polygon shapes[], segment outline[])
{
    size_t count = 0;
    double least = 0.0;
    for (size_t i = 0; i < shape_count; i++) {
        const polygon *shape = &shapes[i];
        least = fmax(least, SAME_PLACE * box_reach(vscl_polygon_bounds(shape)));
        for (size_t j = 0; j < shape->count; j++) {
            outline[count++] = (segment){shape->corners[j], shape->corners[(j + 1) % shape->count]};
        }
    }
    for (bool changed = true; changed;) {
        changed = false;
        for (size_t i = 0; i < count; i++) {
            for (size_t j = 0; j < count; j++) {
                changed = (i != j && simplify(&outline[i], &outline[j], least)) || changed;
            }
        }
    }
    size_t kept = 0;
    for (size_t i = 0; i < count; i++) {
        if (modulus(outline[i].to - outline[i].from) > least) {
            outline[kept++] = outline[i];
        }
    }
    return kept;
}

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

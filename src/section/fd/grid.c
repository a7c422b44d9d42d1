#include "section/fd/grid.h"

/* Each Lagrange polynomial of the points 0 to 6, with two derivatives, at x. */
static fd_stencil unit_stencil(double x)
{
    fd_stencil stencil = {0};
    for (int a = 0; a < STENCIL; a++) {
        double jet[3] = {1.0, 0.0, 0.0};
        double divisor = 1.0;
        for (int b = 0; b < STENCIL; b++) {
            if (b != a) {
                jet[2] = jet[2] * (x - b) + 2.0 * jet[1];
                jet[1] = jet[1] * (x - b) + jet[0];
                jet[0] *= x - b;
                divisor *= a - b;
            }
        }
        for (int d = 0; d < 3; d++) {
            stencil.weights[d][a] = jet[d] / divisor;
        }
    }
    return stencil;
}

fd_map vscl_fd_map(const duct_section *section, size_t count, double stretching)
{
    fd_map map = {.section = section, .count = count, .stretching = stretching};
    for (int i = 0; i < STENCIL; i++) {
        map.unit[i] = unit_stencil(i);
    }
    return map;
}

static double steps_to_centre(const fd_map *map)
{
    return (double)(map->count - 1) / section_wall_count(map->section);
}

/* The position is an index, which need not be whole. */
static fd_point point_at(const fd_map *map, double position)
{
    const double s = map->stretching;
    const double steps = steps_to_centre(map);
    const double from_outer = (double)(map->count - 1) - position;
    const lnse_wall wall = from_outer <= steps ? LNSE_WALL_OUTER : LNSE_WALL_INNER;
    const double depth = map->section->profiles[wall]->depth;
    const double from_wall = s * (wall == LNSE_WALL_OUTER ? from_outer : position) / steps;
    const double from_centre = cosh(s - from_wall);
    /* This form of 1 - tanh(S psi)/tanh(S) keeps its precision at the wall. */
    const double y = fmin(depth, depth * sinh(from_wall) / (sinh(s) * from_centre));
    const double rate = steps * tanh(s) * from_centre * from_centre / (depth * s);
    const double rate_slope =
        -wall_sense(wall) * 2.0 * s * tanh(s - from_wall) * rate * rate / steps;
    return (fd_point){wall, y, section_radius(map->section, wall, y), rate, rate_slope};
}

fd_point vscl_fd_point(const fd_map *map, size_t index)
{
    return point_at(map, (double)index);
}

static size_t first_point(const fd_map *map, size_t index)
{
    const size_t first = index > STENCIL / 2 ? index - STENCIL / 2 : 0;
    return first + STENCIL > map->count ? map->count - STENCIL : first;
}

static fd_stencil in_radius(fd_stencil stencil, size_t first, const fd_point *point)
{
    stencil.first = first;
    for (int j = 0; j < STENCIL; j++) {
        stencil.weights[2][j] = point->rate * point->rate * stencil.weights[2][j] +
                                point->rate_slope * stencil.weights[1][j];
        stencil.weights[1][j] *= point->rate;
    }
    return stencil;
}

fd_stencil vscl_fd_stencil(const fd_map *map, size_t index, const fd_point *point)
{
    const size_t first = first_point(map, index);
    return in_radius(map->unit[index - first], first, point);
}

fd_stencil vscl_fd_interpolation(const fd_map *map, double radius)
{
    double y = 0.0;
    const lnse_wall wall = section_nearer_wall(map->section, radius, &y);
    const double s = map->stretching;
    const double share = fmin(1.0, y / map->section->profiles[wall]->depth);
    /* The inverse of the map, again without cancellation at the wall. */
    const double lift = share * expm1(2.0 * s);
    const double from_wall = 0.5 * (log1p(0.5 * lift) - log1p(-0.5 * lift * exp(-2.0 * s)));
    const double steps = fmin(1.0, from_wall / s) * steps_to_centre(map);
    const double position = wall == LNSE_WALL_OUTER ? (double)(map->count - 1) - steps : steps;
    const size_t first = first_point(map, (size_t)(position + 0.5));
    const fd_point point = point_at(map, position);
    return in_radius(unit_stencil(position - (double)first), first, &point);
}

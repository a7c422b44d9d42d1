/* The mapped grid of the finite-difference scheme, and the system of equations on it. */
#ifndef VSCL_SECTION_FD_GRID_H
#define VSCL_SECTION_FD_GRID_H

#include "section/problem.h"

enum { STENCIL = 7 };

/* The unknowns at a point. The last is left out when m = 0. */
typedef enum { FD_P, FD_U, FD_V, FD_T, FD_W, FD_UNKNOWNS } fd_unknown;

/* The weights of the value and its first two derivatives, on points `first` onwards. */
typedef struct {
    size_t first;
    double weights[3][STENCIL];
} fd_stencil;

/* r = tanh(S psi)/tanh(S) at evenly spaced psi, from the axis to the wall; between two walls, the
 * same from the centreline to each. */
typedef struct {
    const duct_section *section;
    size_t count;
    double stretching;
    fd_stencil unit[STENCIL]; /* at each of seven points a unit apart */
} fd_map;

typedef struct {
    lnse_wall wall; /* the nearer */
    double y, radius;
    double rate, bend; /* the first two derivatives in r of the point's index */
} fd_point;

fd_map vscl_fd_map(const duct_section *section, size_t count, double stretching);
fd_point vscl_fd_point(const fd_map *map, size_t index);

/* Derivatives in r at a grid point: centred, and one-sided within three points of an end. */
fd_stencil vscl_fd_stencil(const fd_map *map, size_t index, const fd_point *point);

/* The same at any radius. */
fd_stencil vscl_fd_interpolation(const fd_map *map, double radius);

static inline size_t fd_unknown_count(wave w)
{
    return w.m == 0.0 ? FD_W : FD_UNKNOWNS;
}

/* The unknowns, point after point, that have unit pressure on the problem's wall. */
lnse_status vscl_fd_system_solve(const section_problem *problem, const fd_map *map,
                                 lnse_complex solution[], lnse_report *report);

#endif

/* The mapped grid of the finite-difference scheme, and its sixth-order Lagrange stencils. */
#ifndef VSCL_SECTION_FD_GRID_H
#define VSCL_SECTION_FD_GRID_H

#include "duct/section.h"

enum { STENCIL = 7 };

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
    double rate, rate_slope; /* the first two derivatives in r of the point's index */
} fd_point;

fd_map vscl_fd_map(const duct_section *section, size_t count, double stretching);
fd_point vscl_fd_point(const fd_map *map, size_t index);

/* Derivatives in r at a grid point: centred, and one-sided within three points of an end. */
fd_stencil vscl_fd_stencil(const fd_map *map, size_t index, const fd_point *point);

/* The same at any radius. */
fd_stencil vscl_fd_interpolation(const fd_map *map, double radius);

#endif

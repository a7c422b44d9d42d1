/* What tells one geometry from another.
 *
 * A new one takes a value of lnse_geometry, and then its place in
 *   this file           its walls, and whether m is an azimuthal order;
 *   duct.c              check_geometry, for its dimensions;
 *   medium.h            the metric terms of the equations;
 *   core.c              the exact sound in uniform flow;
 *   search/guesses.c    the modes of the hard duct, where a search starts.
 * Other code asks only whether it is round or flat, and has a hub. */
#ifndef VSCL_DUCT_GEOMETRY_H
#define VSCL_DUCT_GEOMETRY_H

#include <lnse/duct.h>

#include <stdbool.h>

/* In a flat duct m is a wavenumber, and nothing depends on the radius. */
static inline bool geometry_is_flat(lnse_geometry geometry)
{
    return geometry == LNSE_GEOMETRY_CHANNEL;
}

static inline int geometry_wall_count(lnse_geometry geometry)
{
    return geometry == LNSE_GEOMETRY_CYLINDER ? 1 : 2;
}

#endif

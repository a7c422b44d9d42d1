/* The list of modes that a search or a refinement returns. Its values are nondimensional. */
#ifndef VSCL_MODES_LIST_H
#define VSCL_MODES_LIST_H

#include "search/search.h"

#include <lnse/modes.h>

typedef struct {
    mode_root root;
    lnse_direction direction;
    lnse_kind kind;
    lnse_complex velocity; /* d omega/dk; NaN where there is none */
    lnse_complex dk_dz[2]; /* by wall; likewise */
    double decay;          /* what the list is ordered by: in its own direction, or in time */
} listed_mode;

struct lnse_modes {
    lnse_units units;
    int walls;
    root_plane plane;
    size_t count;
    listed_mode *modes;
    search_tally tally;
    polygon_list left_out;
};

static inline double absolute_error(const lnse_modes *list, const listed_mode *mode)
{
    return mode->root.error * cabs(plane_unknown(list->plane, mode->root.w));
}

/* In nepers per unit length. A lossless mode has none, whatever the rounding left. */
static inline double attenuation_of(const lnse_modes *list, const listed_mode *mode)
{
    const double growth = cimag(mode->root.w.k);
    if (fabs(growth) <= (list->plane == PLANE_K ? absolute_error(list, mode) : 0.0)) {
        return 0.0;
    }
    return mode->direction == LNSE_DIRECTION_UNKNOWN ? fabs(growth) : -mode->direction * growth;
}

#endif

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
    size_t counted, found, evaluations;
    complex_box region;
    size_t left_out_count;
    polygon *left_out;
};

/* Classifies and orders the roots. It tells of its progress from `progress` to 1. */
lnse_status vscl_modes_create(const lnse_solver *solver, root_plane plane,
                              const search_result *result, double progress, lnse_modes **modes,
                              lnse_report *report);

/* Fills in the velocity and dk/dZ of each mode, and adds to the evaluations. */
lnse_status vscl_modes_differentiate(const lnse_solver *solver, lnse_modes *list, double progress,
                                     lnse_report *report);

/* Fills in the kind and the direction, once the velocity is there. */
lnse_status vscl_modes_classify(const lnse_solver *solver, lnse_modes *list, double progress,
                                lnse_report *report);

/* A surface mode that has a twin on the other wall cannot be told from it. This gives it a solver
 * whose other wall is hard, which borrows all it has from the given one, and the root there; it
 * leaves any other mode with the same solver and root. */
lnse_status vscl_modes_isolate(const lnse_solver *solver, const lnse_modes *list, size_t index,
                               lnse_solver *alone, mode_root *root, lnse_report *report);

#endif

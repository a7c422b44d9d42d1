/* One wave across the whole section, as every solver is asked for it. */
#ifndef VSCL_SECTION_PROBLEM_H
#define VSCL_SECTION_PROBLEM_H

#include "duct/response.h"
#include "duct/sampler.h"

typedef struct {
    const duct_section *section;
    wave w;
    lnse_wall wall;   /* the one whose response is wanted */
    wall_state start; /* the state of the other wall, if there is one */
    double tolerance;
    /* In a cylinder the solution is scaled to have the pressure of vscl_core_regular at this
     * radius, or, under a thin boundary layer, in the core. */
    double anchor;
    /* If not 0, the wave is so evanescent that the wall feels nothing beyond this depth, and the
     * solution may start there with any scale. */
    double depth;
} section_problem;

#endif

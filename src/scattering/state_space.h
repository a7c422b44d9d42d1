/* A fit of G as a linear system along the wall. With k standing for i d/dx, each state obeys
 * (k - pole) s = input . v, and p = direct v + the sum of output s. A liner closes the loop. */
#ifndef VSCL_SCATTERING_STATE_SPACE_H
#define VSCL_SCATTERING_STATE_SPACE_H

#include "scattering/plan.h"

typedef struct {
    lnse_complex pole, input[2], output[2];
    bool is_mode;
    size_t index;   /* of its mode, or of its pole in the fit */
    lnse_wall wall; /* that drives it, if it is no mode */
} duct_state;

/* Those that travel downstream come first; in each direction the modes lead, by order. */
typedef struct {
    size_t count, downstream;
    bool lined[2];
    duct_state *states;
    wall_matrix direct;
} state_space;

static inline size_t state_of_mode(const state_space *space, size_t mode)
{
    return mode / 2 + (mode % 2 == 0 ? 0 : space->downstream);
}

/* A length of duct with one liner on each wall, nondimensional. */
typedef struct {
    double length;
    wall_state walls[2];
} lined_segment;

/* The waves exp(-i k x) of the system along a segment, as many as it has states. */
typedef struct {
    lnse_complex *k;          /* it starts the one block that holds all three */
    lnse_complex *velocities; /* of both walls, for each wave in turn */
    lnse_complex *vectors;    /* the states, for each wave in turn */
} segment_waves;

/* Only the walls that are `lined` drive it. The caller frees the states. */
lnse_status vscl_state_space(const lnse_plan *plan, fit_level level, const bool lined[2],
                             state_space *space, lnse_report *report);

/* The walls' velocities that a unit of each wall's pressure from the states brings about: the
 * inverse of Z - direct, written so that a wall may be hard. */
wall_matrix vscl_loop_admittance(const state_space *space, const wall_state walls[2]);

/* The caller frees `k`, whatever the status. */
lnse_status vscl_segment_waves(const state_space *space, const lined_segment *segment,
                               segment_waves *waves, lnse_report *report);

#endif

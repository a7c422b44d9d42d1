/* The frequency and wavenumbers of one wave, and what a wall feels of it. */
#ifndef VSCL_BASE_WAVE_H
#define VSCL_BASE_WAVE_H

#include "base/scalar.h"

/* Nondimensional, exp(i omega t - i k x - i m theta), like everything below the public calls. */
typedef struct {
    lnse_complex omega, k;
    double m;
} wave;

/* A pressure and the velocity into the wall. Z = p/v, so a hard wall is (1, 0). */
typedef struct {
    lnse_complex p, v;
} wall_state;

static inline lnse_wall other_wall(lnse_wall wall)
{
    return wall == LNSE_WALL_OUTER ? LNSE_WALL_INNER : LNSE_WALL_OUTER;
}

enum { FIELD_COUNT = LNSE_FIELD_DENSITY + 1 };

/* The fields at one point, by lnse_field. Temperature is in units of c^2/c_p. */
typedef struct {
    lnse_complex of[FIELD_COUNT];
} field_values;

#endif

/* The amplitudes of the waves in a row of segments, from the continuity of the states at each end.
 * A sweep from the last segment carries the reflection of all that lies beyond, which is the
 * Redheffer product, and a sweep back gives the amplitudes. Each wave is scaled at the end from
 * which it decays, so nothing overflows. */
#ifndef VSCL_SCATTERING_MATCHING_H
#define VSCL_SCATTERING_MATCHING_H

#include "scattering/state_space.h"

/* A wave that decays to this, by 2000 dB, is dropped: its products would be subnormal, and slow. */
#define FAINTEST_WAVE 1e-100

/* A row under one fit. */
typedef struct {
    state_space space;
    size_t count;
    const lined_segment *segments;
    segment_waves *waves;
} lined_row;

/* A jump in the states at an end of a segment: those on its right less those on its left. */
typedef struct {
    size_t end; /* 0 for x = 0, and up to the number of segments */
    const lnse_complex *states;
    double sign;
} state_jump;

/* What each of some jumps brings about, in columns as long as there are states. */
typedef struct {
    size_t columns;
    lnse_complex *leaving;    /* the states where they leave the row; it starts the one block */
    lnse_complex *amplitudes; /* the columns of each segment in turn */
} row_response;

/* A wave's value at x from the start of its segment, for an amplitude of 1. */
static inline lnse_complex wave_at(lnse_complex k, double length, double x)
{
    return cexp(-times_i(k) * (cimag(k) > 0.0 ? x - length : x));
}

/* The caller frees `leaving`, whatever the status. */
lnse_status vscl_match(const lined_row *row, size_t columns, const state_jump jumps[],
                       row_response *response, lnse_report *report);

#endif

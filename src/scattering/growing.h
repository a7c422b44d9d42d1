/* The waves that the flow amplifies along a liner: its convective instabilities. */
#ifndef VSCL_SCATTERING_GROWING_H
#define VSCL_SCATTERING_GROWING_H

#include "scattering/matching.h"

typedef struct {
    size_t segment;
    size_t index[FIT_COUNT]; /* among the segment's waves under each fit */
    lnse_complex k;
    double error;  /* relative */
    double length; /* of its segment */
} growing_wave;

/* Zeros are an empty list; free `of`. */
typedef struct {
    size_t count;
    growing_wave *of;
    size_t unidentified; /* those that the count shows, and that the fits are too rough to find */
} growing_list;

lnse_status vscl_find_growing(const lnse_plan *plan, const lined_row rows[FIT_COUNT],
                              growing_list *growing, lnse_report *report);

/* Makes each decay as fast as it grew, or undoes that. The change is continuous where it sets in.
 */
void vscl_reverse_growth(const growing_list *growing, const lined_row rows[FIT_COUNT]);

/* The gain around the loop of those waves and the sound, in the fine row with them damped. */
lnse_status vscl_loop_gain(const lnse_plan *plan, const lined_row *row, const growing_list *growing,
                           double *gain, lnse_report *report);

#endif

/* The global search of the impedance plane for the minima of a misfit. */
#ifndef VSCL_EDUCTION_SCAN_H
#define VSCL_EDUCTION_SCAN_H

#include "eduction/descent.h"

enum { MOST_MINIMA = 12 };

typedef struct {
    size_t count;
    liner_fit of[MOST_MINIMA]; /* the least first; two may be the same */
} minima_list;

/* On success there is at least one. */
lnse_status vscl_find_minima(const fit_problem *problem, minima_list *minima, lnse_report *report);

#endif

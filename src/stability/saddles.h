/* Saddle points of omega(k), and whether each is a pinch by the criterion of Briggs and Bers. */
#ifndef VSCL_STABILITY_SADDLES_H
#define VSCL_STABILITY_SADDLES_H

#include "stability/verdict.h"

#include <lnse/stability.h>

enum { MAX_SADDLES = 128 };

typedef struct {
    critical_point critical;
    lnse_saddle kind;
} saddle_point;

typedef struct {
    size_t count;
    saddle_point at[MAX_SADDLES];
    complex_box region; /* of the frequencies searched */
    const char *missed; /* why a growing pinch may have been missed; NULL if none was */
} saddle_set;

/* Follows the two wavenumbers that meet at a saddle down to Im omega = -depth. */
lnse_status vscl_saddle_classify(const lnse_solver *solver, const critical_point *critical,
                                 double depth, lnse_saddle *kind, lnse_report *report);

/* Adds the saddle, if it is new, to which the branch of the mode `w` leads. One outside `box`, if
 * that is not NULL, is passed over unless it grows. */
lnse_status vscl_saddles_seek(const temporal_scan *scan, wave w, const complex_box *box,
                              saddle_set *saddles, lnse_report *report);

/* The saddle below each peak of growth, and all those on the growing waves' sheets. */
lnse_status vscl_saddles_search(const temporal_scan *scan, progress_share progress,
                                saddle_set *saddles, lnse_report *report);

/* The least stable pinch; NULL if there is none. */
const saddle_point *vscl_saddles_leading(const saddle_set *saddles);

lnse_verdict vscl_saddles_verdict(const temporal_scan *scan, const saddle_set *saddles);

#endif

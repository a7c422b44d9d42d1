/* The sample wavenumbers of a temporal scan, and the count of growing frequencies at each. */
#ifndef VSCL_STABILITY_SAMPLES_H
#define VSCL_STABILITY_SAMPLES_H

#include "stability/verdict.h"

/* `active_up_to` is the highest frequency at which a liner gives energy; 0 if none does. */
lnse_status vscl_samples_search(temporal_scan *scan, double active_up_to, lnse_report *report);

#endif

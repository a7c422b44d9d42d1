/* Temporal stability analysis: every wave of real k that grows, and the slow waves that nearly do.
 *
 * At each sample wavenumber the argument principle counts the growing frequencies. Each root, and
 * each slow wave just above the real axis, is then followed across all the samples, so that a band
 * of growth that lies between two of them is seen too. */
#ifndef VSCL_STABILITY_SCAN_H
#define VSCL_STABILITY_SCAN_H

#include "stability/verdict.h"

/* What was missed shows in the result, not the status. After a failure there is nothing to release.
 */
lnse_status vscl_scan(const scan_request *request, temporal_scan *scan, lnse_report *report);

/* Passes on `status`, that of the last use of the scan. */
lnse_status vscl_scan_release(temporal_scan *scan, lnse_status status);

#endif

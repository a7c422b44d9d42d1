/* The parts of a survey: counts at stations of real k, and the branches that run through them. */
#ifndef VSCL_STABILITY_SAMPLES_H
#define VSCL_STABILITY_SAMPLES_H

#include "stability/scan.h"

enum { MAX_STATIONS = 64 };

/* The stations of one sign of k, in rising order of |k|. */
typedef struct {
    survey *result;
    double speed; /* the phase speed below which a wave can grow */
    bool against_flow;
    double active_up_to; /* the highest frequency at which a liner gives energy; 0 if none does */
    size_t count;
    double ks[MAX_STATIONS];
} station_row;

/* Keeps the first reason. */
void vscl_survey_note_gap(survey *result, const char *reason, double k);

/* Keeps the point if it grows faster than any before. */
void vscl_survey_note_growth(survey *result, path_point point);

/* NULL if the branch does not reach this station. */
const path_point *vscl_branch_point(const point_list *branch, double k);

/* Follows a root across the stations, if it is new. LNSE_ERROR_CONVERGENCE if it cannot start. */
lnse_status vscl_branch_add(const station_row *row, size_t station, mode_root root,
                            lnse_report *report);

/* Adds the slow waves near the real axis, on either side, that show in the values of D along it. */
lnse_status vscl_branches_scan(const station_row *row, size_t station, lnse_report *report);

/* Lays out the stations of each sign of k, and searches them. `active_up_to` is as above. */
lnse_status vscl_stations_search(survey *result, double active_up_to, lnse_report *report);

#endif

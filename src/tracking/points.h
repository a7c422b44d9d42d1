/* A growing list of points on a mode's path, and a share of a long call's progress. */
#ifndef LNSE_TRACKING_POINTS_H
#define LNSE_TRACKING_POINTS_H

#include "dispersion/solver.h"

typedef struct {
    wave w;
    double error;
    lnse_complex value; /* of the parameter that varies, if any */
} path_point;

/* Zeros are an empty list; free `at`. */
typedef struct {
    size_t count;
    path_point *at;
} point_list;

lnse_status lnse_points_add(point_list *list, path_point point, lnse_report *report);

/* By the real part of `value`. */
void lnse_points_sort(point_list *list);

/* Writes whichever outputs are not NULL, in the caller's units. */
void lnse_wave_out(const lnse_units *units, wave w, lnse_complex *omega, lnse_complex *k,
                   double *rate);

lnse_status lnse_check_index(const char *name, size_t index, size_t count, lnse_report *report);

typedef struct {
    double from, to;
} progress_share;

static inline double share_at(progress_share share, double fraction)
{
    return share.from + (share.to - share.from) * fraction;
}

static inline progress_share share_of(progress_share share, double from, double to)
{
    return (progress_share){share_at(share, from), share_at(share, to)};
}

/* For an output that is optional. */
#define GIVE(output, value)                                                                        \
    do {                                                                                           \
        if ((output) != NULL) {                                                                    \
            *(output) = (value);                                                                   \
        }                                                                                          \
    } while (0)

#endif

/* A growing list of points on a mode's path. */
#ifndef VSCL_TRACKING_POINTS_H
#define VSCL_TRACKING_POINTS_H

#include "base/check.h"
#include "base/progress.h"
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

lnse_status vscl_points_add(point_list *list, path_point point, lnse_report *report);

/* By the real part of `value`. */
void vscl_points_sort(point_list *list);

/* Writes whichever outputs are not NULL, in the caller's units. */
void vscl_wave_out(const lnse_units *units, wave w, lnse_complex *omega, lnse_complex *k,
                   double *rate);

#endif

/* What is left of G when the hard duct's modes near the real axis are taken out, as a sum of poles
 * that stand in for the further cut-off modes, the convected waves and the cuts. That remainder is
 * smooth along the real axis, so it can be sampled there, and serves a liner of any length. */
#ifndef VSCL_SCATTERING_WALL_FIT_H
#define VSCL_SCATTERING_WALL_FIT_H

#include "numerics/approx/aaa.h"
#include "scattering/hard_modes.h"

/* The longest row of segments, over the duct's outer radius or height. */
#define LONGEST_ROW 1000.0

/* Every result is found with a fine fit and a rough one, and their difference is its error. */
typedef enum { FIT_FINE, FIT_ROUGH, FIT_COUNT } fit_level;

typedef struct {
    lnse_complex k;
    double tolerance;
    wall_matrix remainder;
    double size, error; /* of G itself; an infinite error if the model has no value there */
    bool foreseen;      /* the fit had its value before it was taken */
} path_sample;

typedef struct {
    double reach;    /* the |k| up to which it follows G */
    double far_size; /* that of G there */
    aaa_fit aaa;
    lnse_complex residues[2][2][AAA_MAX_POLES + 1]; /* as a wall_matrix; the last is a constant */
} wall_fit;

typedef struct {
    size_t sample_count;
    path_sample *samples; /* by rising Re k */
    wall_fit fits[FIT_COUNT];
    double error; /* in a scattering matrix, from the samples and from a fine fit that fell short */
} wall_model;

/* Whether k is below the causal path, which passes above the waves that travel towards +x. */
bool vscl_below_path(const hard_duct *duct, const hard_modes *modes, lnse_complex k);

/* The caller frees the samples, whatever the status. */
lnse_status vscl_fit_walls(const hard_duct *duct, const hard_modes *modes, progress_share progress,
                           wall_model *model, lnse_report *report);

/* The residues and the constant, with the poles of one fit, of the remainder at a depth from the
 * wall that moves. Its values at the samples lie `stride` apart. */
lnse_status vscl_fit_at_depth(const hard_duct *duct, const wall_model *model, fit_level level,
                              double depth, const lnse_complex values[], size_t stride,
                              lnse_complex coefficients[], lnse_report *report);

#endif

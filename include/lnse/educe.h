/* Eduction: the impedance of a wall from the sound measured in the duct. */
#ifndef LNSE_EDUCE_H
#define LNSE_EDUCE_H

#include "solver.h"

LNSE_BEGIN_DECLS

/** The waves that make up the pressures along a row of microphones, the dominant one first: that
 * whose wavenumber the pressures fix most firmly. */
typedef struct lnse_waves lnse_waves;

/** Fits a sum of waves to the pressures at 3 to 512 microphones, `spacing` apart towards +x, by
 * the matrix pencil and then least squares. `order` is the number of waves, at most count/2 and 32,
 * or 0 for as many as stand clear of the noise. The real part of each wavenumber is taken to be
 * within pi/spacing of 0. `units` may be NULL. */
LNSE_API lnse_status lnse_waves_create(const lnse_units *units, double spacing, size_t count,
                                       const lnse_complex pressures[], size_t order,
                                       lnse_waves **waves, lnse_report *report);

/** The same for microphones at any `positions` along x that differ, in any order, as when some of
 * a row are missing. The first microphone is that of least x. The spacing that bounds the real part
 * of each wavenumber is the lower quartile of the distances between neighbours. `units` may be
 * NULL. */
LNSE_API lnse_status lnse_waves_create_at(const lnse_units *units, size_t count,
                                          const double positions[], const lnse_complex pressures[],
                                          size_t order, lnse_waves **waves, lnse_report *report);

/** Frees waves. */
LNSE_API void lnse_waves_destroy(lnse_waves *waves);

/** The number of waves. */
LNSE_API size_t lnse_waves_count(const lnse_waves *waves);

/** The norm of what the waves leave unexplained, over that of the pressures. */
LNSE_API double lnse_waves_residual(const lnse_waves *waves);

/** Wave `index`, from 0: its wavenumber, its pressure at the first microphone, and the standard
 * error of the wavenumber that the residual implies, which is infinite if the order is count/2.
 * Each output is optional. */
LNSE_API lnse_status lnse_waves_get(const lnse_waves *waves, size_t index, lnse_complex *k,
                                    lnse_complex *amplitude, double *error, lnse_report *report);

/** The impedance of `wall` that makes a measured k a mode, the other wall keeping its liner.
 * `k_error` is the relative uncertainty of k, or 0. `error` (optional) holds its effect on the
 * impedance as well as the numerical error. Warns of a negative resistance. */
LNSE_API lnse_status lnse_educe_wavenumber(const lnse_solver *solver, lnse_wall wall,
                                           lnse_complex omega, lnse_complex k, double m,
                                           double k_error, lnse_complex *impedance, double *error,
                                           lnse_report *report);

/** The same from the dominant one of some waves, passing over any that travels with the flow too
 * slowly to be sound. Warns if the microphones are too far apart for the frequency, or if the fit
 * is poor. `index` (optional) is that of the wave used; `error` (optional) is as above. */
LNSE_API lnse_status lnse_educe_waves(const lnse_solver *solver, lnse_wall wall, lnse_complex omega,
                                      const lnse_waves *waves, double m, lnse_complex *impedance,
                                      size_t *index, double *error, lnse_report *report);

LNSE_END_DECLS

#endif

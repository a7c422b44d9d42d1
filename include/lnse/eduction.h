/* Eduction from the whole duct: the one impedance with which a liner of finite length best explains
 * the pressures at microphones, or a scattering matrix. */
#ifndef LNSE_EDUCTION_H
#define LNSE_EDUCTION_H

#include "scattering.h"

LNSE_BEGIN_DECLS

/** A sample of liner in a hard duct, and up to 2048 values that were measured there at one
 * frequency. All is in the units and convention of the plan on which it is fitted. */
typedef struct lnse_measurement lnse_measurement;

/** The impedances that fit a measurement, the best first. */
typedef struct lnse_eduction lnse_eduction;

/** Creates a measurement with no values. The sample covers 0 < x < `length` on `wall`, which may be
 * LNSE_WALL_BOTH for two that are alike. A known liner may face it over the same length;
 * `other` may be NULL for a hard wall. */
LNSE_API lnse_status lnse_measurement_create(double length, lnse_wall wall, const lnse_liner *other,
                                             lnse_measurement **measurement, lnse_report *report);

/** Frees a measurement. */
LNSE_API void lnse_measurement_destroy(lnse_measurement *measurement);

/** Adds one excitation: the pressures, on any one scale, at the points (xs, radii) before, over or
 * after the sample. Every cut-on mode may come in at either end with an unknown amplitude, so there
 * must be more points than twice the cut-on orders. */
LNSE_API lnse_status lnse_measurement_add_pressures(lnse_measurement *measurement, size_t count,
                                                    const double xs[], const double radii[],
                                                    const lnse_complex pressures[],
                                                    lnse_report *report);

/** Adds an entry of the scattering matrix, as lnse_scattering_entry defines it, of cut-on modes. */
LNSE_API lnse_status lnse_measurement_add_entry(lnse_measurement *measurement,
                                                lnse_direction in_direction, size_t in_order,
                                                lnse_direction out_direction, size_t out_order,
                                                lnse_normalisation normalisation,
                                                lnse_complex value, lnse_report *report);

/** Sets the x of the two planes at which the entries take their amplitudes; by default 0 and the
 * sample's length. */
LNSE_API lnse_status lnse_measurement_set_planes(lnse_measurement *measurement, double before,
                                                 double after, lnse_report *report);

/** Sets the standard uncertainties, by default 0, of the Mach number that the flow was given, up to
 * 0.1, and of the temperature, up to a tenth of it: in kelvin in SI units, and otherwise as a
 * share. Each costs one more plan. */
LNSE_API lnse_status lnse_measurement_set_errors(lnse_measurement *measurement, double mach_error,
                                                 double temperature_error, lnse_report *report);

/** Searches the impedances of positive resistance for the least-squares fit. Warns if others fit
 * about as well (LNSE_WARNING_AMBIGUOUS), if the fit is poor, or if it leads to a negative
 * resistance. Gives LNSE_ERROR_ARGUMENT if the measurement cannot determine the impedance. */
LNSE_API lnse_status lnse_eduction_create(const lnse_plan *plan,
                                          const lnse_measurement *measurement,
                                          lnse_instability instability, lnse_eduction **eduction,
                                          lnse_report *report);

/** Frees an eduction. */
LNSE_API void lnse_eduction_destroy(lnse_eduction *eduction);

/** The number of impedances: the best, and any that fit about as well. */
LNSE_API size_t lnse_eduction_count(const lnse_eduction *eduction);

/** Impedance `index`, from 0. With a confidence of 68% the truth is within `error` times its
 * modulus, if the model is right, the values have independent errors and this is the right one of
 * the impedances. That includes the stated uncertainties, and is infinite if no value is to spare.
 * `residual` is the root-mean-square misfit over that of the values. Each output is optional. */
LNSE_API lnse_status lnse_eduction_get(const lnse_eduction *eduction, size_t index,
                                       lnse_complex *impedance, double *error, double *residual,
                                       lnse_report *report);

/** The pressures of the best fit at any points (xs, radii), for an `excitation` from 0. */
LNSE_API lnse_status lnse_eduction_pressures(const lnse_eduction *eduction, size_t excitation,
                                             size_t count, const double xs[], const double radii[],
                                             lnse_complex pressures[], lnse_report *report);

LNSE_END_DECLS

#endif

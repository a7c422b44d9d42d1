/* Liners: the impedance of a wall. */
#ifndef LNSE_LINER_H
#define LNSE_LINER_H

#include "units.h"

LNSE_BEGIN_DECLS

/** Gives the impedance of a wall, which must be finite, in the liner's units and convention. It
 * must be safe to call from every thread that a solver uses. */
typedef int (*lnse_impedance_callback)(lnse_complex omega, lnse_complex k, double m,
                                       lnse_complex *impedance, void *context);

/** A model of a wall's impedance. */
typedef struct lnse_liner lnse_liner;

/** Creates a hard wall. `units` may be NULL, and need not be those of the flow. The formulas below
 * are written for exp(+i omega t); under exp(-i omega t) the same real parameters give the same
 * wall. A negative resistance gives LNSE_WARNING_ACTIVE. */
LNSE_API lnse_status lnse_liner_create(const lnse_units *units, lnse_liner **liner,
                                       lnse_report *report);

/** Frees a liner. */
LNSE_API void lnse_liner_destroy(lnse_liner *liner);

/** Makes the wall hard. */
LNSE_API lnse_status lnse_liner_set_hard(lnse_liner *liner, lnse_report *report);

/** Sets one impedance for all frequencies; 0 is a pressure-release wall. One that is not real gives
 * LNSE_WARNING_ACAUSAL at complex frequency. */
LNSE_API lnse_status lnse_liner_set_constant(lnse_liner *liner, lnse_complex impedance,
                                             lnse_report *report);

/** Sets Z = resistance + i omega mass - i stiffness/omega, with omega in radians whatever the unit
 * of frequency. `mass` and `stiffness` are not negative. */
LNSE_API lnse_status lnse_liner_set_mass_spring_damper(lnse_liner *liner, double resistance,
                                                       double mass, double stiffness,
                                                       lnse_report *report);

/** Sets the extended Helmholtz resonator,
 * Z = resistance + i omega mass - i beta cot(omega depth/c - i damping/2), with omega in radians.
 * `depth` is a positive length and `beta` an impedance; `mass`, `beta` and `damping` are not
 * negative. */
LNSE_API lnse_status lnse_liner_set_helmholtz(lnse_liner *liner, double resistance, double mass,
                                              double beta, double depth, double damping,
                                              lnse_report *report);

/** Sets Z = -i a cot(b omega + (1 - i) c sqrt(omega)), with omega in radians, a > 0, b > 0 and c >=
 * 0. The root is continued from positive omega through the growing waves. */
LNSE_API lnse_status lnse_liner_set_cotangent(lnse_liner *liner, double a, double b, double c,
                                              lnse_report *report);

/** Sets a perforated sheet over a cavity, under a grazing flow of Mach number `mach` and
 * displacement thickness `displacement`. Lengths are in m, so it needs SI units; `open_area` is a
 * fraction, up to 0.9. It is a stack of two parts, and linear unless lnse_liner_set_level follows.
 */
LNSE_API lnse_status lnse_liner_set_perforate(lnse_liner *liner, double cavity_depth,
                                              double hole_diameter, double sheet_thickness,
                                              double open_area, double mach, double displacement,
                                              lnse_report *report);

/** Sets a table of 1 to 10^6 rows, in any order, at frequencies from 0 up. It is interpolated at
 * real frequencies inside its range, by cubics that do not overshoot; other frequencies are
 * refused. Data that seem to be in the other time convention give LNSE_WARNING_CONVENTION. */
LNSE_API lnse_status lnse_liner_set_table(lnse_liner *liner, size_t count, const double omegas[],
                                          const lnse_complex impedances[], lnse_report *report);

/** Replaces a table, or an earlier fit of it, by a real rational function of i omega, which holds
 * at complex frequency too. It takes the fewest poles, up to `max_poles` (at most 32), that give a
 * passive fit within `tolerance` (1e-13 to 0.5). If no fit is within it, the best is kept, with
 * LNSE_INACCURATE. `error` is the largest relative error at the rows. `causal` is 1 if neither Z
 * nor 1/Z has a pole among the growing waves, and `passive` is 1 if the wall gives out energy at no
 * frequency. Each is optional. Use outside the table's range gives LNSE_WARNING_FIT. */
LNSE_API lnse_status lnse_liner_fit(lnse_liner *liner, size_t max_poles, double tolerance,
                                    double *error, int *causal, int *passive, lnse_report *report);

/** Sets an impedance of the caller's. It is given a complex frequency only if `analytic` is 1; if
 * that is 0, such a request gives LNSE_ERROR_UNSUPPORTED. `context` may be NULL. */
LNSE_API lnse_status lnse_liner_set_callback(lnse_liner *liner, lnse_impedance_callback callback,
                                             void *context, int analytic, lnse_report *report);

/** The liner's impedance. That of a hard wall, or at a pole, has an infinite real part. */
LNSE_API lnse_status lnse_liner_impedance(const lnse_liner *liner, lnse_complex omega,
                                          lnse_complex k, double m, lnse_complex *impedance,
                                          lnse_report *report);

/** The share of a plane wave's power that the liner absorbs at normal incidence. */
LNSE_API lnse_status lnse_liner_absorption(const lnse_liner *liner, double omega,
                                           double *absorption, lnse_report *report);

LNSE_END_DECLS

#endif

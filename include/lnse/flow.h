/* The steady flow: the gas, its speed, and the layer on each wall. */
#ifndef LNSE_FLOW_H
#define LNSE_FLOW_H

#include "units.h"

LNSE_BEGIN_DECLS

/** How viscosity and conductivity, over their centreline values, depend on temperature. */
typedef enum lnse_viscosity {
    LNSE_VISCOSITY_LINEAR = 0,     /**< H = T/T0; the default. */
    LNSE_VISCOSITY_CONSTANT = 1,   /**< H = 1. */
    LNSE_VISCOSITY_SUTHERLAND = 2, /**< H = t^1.5 (1 + S)/(t + S), t = T/T0. */
    LNSE_VISCOSITY_NONE = 3        /**< An inviscid gas: the limit of infinite Reynolds number. */
} lnse_viscosity;

/** A measure of the thickness of a wall layer, from the velocity profile alone. */
typedef enum lnse_thickness {
    LNSE_THICKNESS_NOMINAL = 0,      /**< The profile's own parameter, such as delta. */
    LNSE_THICKNESS_DISPLACEMENT = 1, /**< The integral of 1 - U/M. */
    LNSE_THICKNESS_MOMENTUM = 2,     /**< The integral of (U/M)(1 - U/M). */
    LNSE_THICKNESS_99 = 3            /**< The distance at which U = 0.99 M. */
} lnse_thickness;

/** What the first column of a tabulated profile holds. */
typedef enum lnse_coordinate {
    LNSE_COORDINATE_WALL_DISTANCE = 0,
    LNSE_COORDINATE_RADIUS = 1 /**< In a channel, the height above the lower wall. */
} lnse_coordinate;

/** Gives the velocity over its centreline value, and the temperature over its centreline value
 * (preset to 1), at a radius. The library works out the derivatives. */
typedef int (*lnse_profile_callback)(double radius, double *velocity, double *temperature,
                                     void *context);

/** Gives H, the viscosity over its centreline value, at a radius and a temperature T/T0. Setting
 * `slope` to dH/d(T/T0) is optional; left as NaN, it is found by differences. */
typedef int (*lnse_viscosity_callback)(double radius, double temperature, double *viscosity,
                                       double *slope, void *context);

/** A description of the steady flow. Its callbacks run only while a duct is created from it, or a
 * parameter of that duct is varied. */
typedef struct lnse_flow lnse_flow;

/** Creates still air with a uniform profile. `units` may be NULL. SI units set gamma and the
 * Reynolds number; otherwise a viscous model needs lnse_flow_set_reynolds. */
LNSE_API lnse_status lnse_flow_create(const lnse_units *units, lnse_flow **flow,
                                      lnse_report *report);

/** Frees a flow. */
LNSE_API void lnse_flow_destroy(lnse_flow *flow);

/** Sets the centreline Mach number, -1 < mach < 1; negative is flow towards -x. Default 0. */
LNSE_API lnse_status lnse_flow_set_mach(lnse_flow *flow, double mach, lnse_report *report);

/** Sets the speed by its mean over the cross-section, over the centreline speed of sound. */
LNSE_API lnse_status lnse_flow_set_bulk_mach(lnse_flow *flow, double mach, lnse_report *report);

/** Sets rho c l/mu on the centreline. It uses the speed of sound, not that of the flow. */
LNSE_API lnse_status lnse_flow_set_reynolds(lnse_flow *flow, double reynolds, lnse_report *report);

/** Sets the ratio of specific heats, the Prandtl number and the ratio of bulk to shear viscosity.
 * Default: 1.4, 0.7, 0.6. With SI units, `gamma` must be theirs. */
LNSE_API lnse_status lnse_flow_set_gas(lnse_flow *flow, double gamma, double prandtl,
                                       double bulk_ratio, lnse_report *report);

/** Sets the viscosity law. */
LNSE_API lnse_status lnse_flow_set_viscosity(lnse_flow *flow, lnse_viscosity law,
                                             lnse_report *report);

/** Chooses Sutherland's law with S = `ratio`, its constant over the centreline temperature.
 * Default: 110.4 K over the SI temperature, or over 288.15 K. */
LNSE_API lnse_status lnse_flow_set_sutherland(lnse_flow *flow, double ratio, lnse_report *report);

/** Sets a viscosity law H(r, T) of the caller's. */
LNSE_API lnse_status lnse_flow_set_viscosity_callback(lnse_flow *flow,
                                                      lnse_viscosity_callback callback,
                                                      void *context, lnse_report *report);

/** Adds `factor` times a mixing-length eddy viscosity to H: 1 for the usual model. Default 0. */
LNSE_API lnse_status lnse_flow_set_eddy_viscosity(lnse_flow *flow, double factor,
                                                  lnse_report *report);

/** Sets the profile of Khamis and Brambley: U = M tanh(y/delta), T = T0 + tau sech(y/delta), where
 * y is the distance from the wall and T0 = 1/(gamma - 1). Their tau is 0.104. */
LNSE_API lnse_status lnse_flow_set_hyperbolic(lnse_flow *flow, lnse_wall wall, double delta,
                                              double tau, lnse_report *report);

/** Sets an isothermal plug flow, which slips at the wall. */
LNSE_API lnse_status lnse_flow_set_uniform(lnse_flow *flow, lnse_wall wall, lnse_report *report);

/** Sets an isothermal parabola that reaches M at `thickness` from the wall; 0 for the centreline.
 */
LNSE_API lnse_status lnse_flow_set_parabolic(lnse_flow *flow, lnse_wall wall, double thickness,
                                             lnse_report *report);

/** Sets the isothermal U = M (y/thickness)^(1/exponent); `thickness` 0 for the centreline. Its
 * wall shear is infinite, so the viscous models join it to a viscous sublayer with the wall shear
 * of the wall law. The inviscid models, and the duct's own queries, take it as it is. */
LNSE_API lnse_status lnse_flow_set_power_law(lnse_flow *flow, lnse_wall wall, double exponent,
                                             double thickness, lnse_report *report);

/** Sets van Driest's isothermal turbulent profile; `thickness` 0 for the centreline. A
 * `friction_reynolds` (thickness in wall units) of 0 follows from the Mach and Reynolds numbers. */
LNSE_API lnse_status lnse_flow_set_wall_law(lnse_flow *flow, lnse_wall wall,
                                            double friction_reynolds, double thickness,
                                            lnse_report *report);

/** Sets a tabulated profile, in rising or falling order of position. Velocities and temperatures
 * (optional; absolute) may be in any unit: each is scaled by its centreline value. */
LNSE_API lnse_status lnse_flow_set_table(lnse_flow *flow, lnse_wall wall,
                                         lnse_coordinate coordinate, size_t count,
                                         const double positions[], const double velocities[],
                                         const double temperatures[], lnse_report *report);

/** Sets a profile of the caller's, across the whole duct. */
LNSE_API lnse_status lnse_flow_set_profile_callback(lnse_flow *flow, lnse_profile_callback callback,
                                                    void *context, lnse_report *report);

/** Stretches the profile already set on a wall until the chosen measure equals `thickness`. */
LNSE_API lnse_status lnse_flow_set_thickness(lnse_flow *flow, lnse_wall wall,
                                             lnse_thickness measure, double thickness,
                                             lnse_report *report);

LNSE_END_DECLS

#endif

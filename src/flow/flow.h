/* The flow handle. */
#ifndef VSCL_FLOW_FLOW_H
#define VSCL_FLOW_FLOW_H

#include "base/units.h"

#include <lnse/flow.h>

typedef enum {
    PROFILE_UNIFORM,
    PROFILE_HYPERBOLIC,
    PROFILE_PARABOLIC,
    PROFILE_POWER_LAW,
    PROFILE_WALL_LAW,
    PROFILE_TABLE,
    PROFILE_CALLBACK
} profile_kind;

typedef struct {
    double position, velocity, temperature;
} profile_row;

/* A shared block. Positions are nondimensional and rising. */
typedef struct {
    lnse_coordinate coordinate;
    bool both_walls;
    size_t count;
    profile_row rows[];
} profile_table;

/* The profile asked for on one wall. Lengths are nondimensional. */
typedef struct {
    profile_kind kind;
    double thickness; /* the profile's own parameter; 0 for the centreline */
    double tau, exponent, friction_reynolds;
    const profile_table *table;
    lnse_profile_callback callback;
    void *context;
    lnse_thickness measure;
    double target; /* the value that `measure` is to have; 0 to leave the profile as it is */
} profile_request;

static inline bool needs_sublayer(const profile_request *request)
{
    return request->kind == PROFILE_POWER_LAW && request->exponent > 1.0;
}

/* A value that is copied by assignment followed by vscl_flow_retain. */
struct lnse_flow {
    lnse_units units;
    double mach;
    bool bulk;       /* `mach` is the mean over the section */
    double reynolds; /* 0 if it was never set */
    double gamma, prandtl, bulk_ratio;
    lnse_viscosity law;
    double sutherland, eddy_factor;
    lnse_viscosity_callback viscosity_callback; /* in place of `law`, unless that is "none" */
    void *viscosity_context;
    bool sublayers; /* a power law is joined to a viscous sublayer; only a duct sets this */
    profile_request walls[2];
};

static inline double flow_length(const lnse_flow *flow)
{
    return flow->units.scale[LNSE_QUANTITY_LENGTH];
}

/* Checks a thickness in the caller's units. */
lnse_status vscl_flow_check_thickness(const lnse_flow *flow, const char *name, double thickness,
                                      lnse_report *report);

void vscl_flow_retain(const lnse_flow *flow);
void vscl_flow_release(const lnse_flow *flow);

#endif

/* The flow handle: its speed and its gas. */
#include "flow/flow.h"

#include "base/check.h"
#include "base/memory.h"

/* In kelvins. */
static const double SUTHERLAND_CONSTANT = 110.4;
static const double STANDARD_TEMPERATURE = 288.15;

void vscl_flow_retain(const lnse_flow *flow)
{
    vscl_shared_retain(flow->walls[0].table);
    vscl_shared_retain(flow->walls[1].table);
}

void vscl_flow_release(const lnse_flow *flow)
{
    vscl_shared_release(flow->walls[0].table);
    vscl_shared_release(flow->walls[1].table);
}

lnse_status lnse_flow_create(const lnse_units *units, lnse_flow **flow, lnse_report *report)
{
    REQUIRE(flow);
    lnse_flow *created = vscl_allocate(1, sizeof *created, report);
    REQUIRE_MEMORY(created);
    const lnse_units own = vscl_units_or_default(units);
    *created = (lnse_flow){.units = own,
                           .reynolds = own.reynolds,
                           .gamma = own.gamma,
                           .prandtl = 0.7,
                           .bulk_ratio = 0.6,
                           .sutherland = SUTHERLAND_CONSTANT /
                                         (own.si ? own.temperature : STANDARD_TEMPERATURE)};
    *flow = created;
    return LNSE_OK;
}

void lnse_flow_destroy(lnse_flow *flow)
{
    if (flow != NULL) {
        vscl_flow_release(flow);
        free(flow);
    }
}

static lnse_status set_speed(lnse_flow *flow, double mach, bool bulk, lnse_report *report)
{
    REQUIRE(flow);
    REFUSE_IF(!(fabs(mach) < 1.0), "%smach is %g; it must be subsonic, between -1 and 1",
              bulk ? "bulk " : "", mach);
    flow->mach = mach == 0.0 ? 0.0 : mach;
    flow->bulk = bulk;
    return LNSE_OK;
}

lnse_status lnse_flow_set_mach(lnse_flow *flow, double mach, lnse_report *report)
{
    return set_speed(flow, mach, false, report);
}

lnse_status lnse_flow_set_bulk_mach(lnse_flow *flow, double mach, lnse_report *report)
{
    return set_speed(flow, mach, true, report);
}

lnse_status lnse_flow_set_reynolds(lnse_flow *flow, double reynolds, lnse_report *report)
{
    REQUIRE(flow);
    TRY(vscl_check_range("reynolds", reynolds, 1.0, 1e18, report));
    flow->reynolds = reynolds;
    return LNSE_OK;
}

lnse_status lnse_flow_set_gas(lnse_flow *flow, double gamma, double prandtl, double bulk_ratio,
                              lnse_report *report)
{
    REQUIRE(flow);
    TRY(vscl_check_range("gamma", gamma, 1.001, 3.0, report));
    TRY(vscl_check_range("prandtl", prandtl, 1e-3, 1e3, report));
    TRY(vscl_check_range("bulk_ratio", bulk_ratio, 0.0, 1e4, report));
    REFUSE_IF(flow->units.si && fabs(gamma - flow->units.gamma) > 1e-12,
              "gamma is %g; it must be that of the SI units, %g (see lnse_units_set_gas)", gamma,
              flow->units.gamma);
    flow->gamma = gamma;
    flow->prandtl = prandtl;
    flow->bulk_ratio = bulk_ratio;
    return LNSE_OK;
}

lnse_status lnse_flow_set_viscosity(lnse_flow *flow, lnse_viscosity law, lnse_report *report)
{
    REQUIRE(flow);
    TRY(vscl_check_range("law", law, LNSE_VISCOSITY_LINEAR, LNSE_VISCOSITY_NONE, report));
    flow->law = law;
    flow->viscosity_callback = NULL;
    return LNSE_OK;
}

lnse_status lnse_flow_set_sutherland(lnse_flow *flow, double ratio, lnse_report *report)
{
    REQUIRE(flow);
    TRY(vscl_check_range("ratio", ratio, 0.0, 1e3, report));
    flow->sutherland = ratio;
    return lnse_flow_set_viscosity(flow, LNSE_VISCOSITY_SUTHERLAND, report);
}

lnse_status lnse_flow_set_viscosity_callback(lnse_flow *flow, lnse_viscosity_callback callback,
                                             void *context, lnse_report *report)
{
    REQUIRE(flow);
    REQUIRE(callback);
    flow->law = LNSE_VISCOSITY_LINEAR;
    flow->viscosity_callback = callback;
    flow->viscosity_context = context;
    return LNSE_OK;
}

lnse_status lnse_flow_set_eddy_viscosity(lnse_flow *flow, double factor, lnse_report *report)
{
    REQUIRE(flow);
    TRY(vscl_check_range("factor", factor, 0.0, 100.0, report));
    flow->eddy_factor = factor;
    return LNSE_OK;
}

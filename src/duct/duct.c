/* The life of a duct handle. */
#include "duct/duct.h"

#include "base/check.h"
#include "base/memory.h"
#include "duct/model.h"

void vscl_duct_retain(const lnse_duct *duct)
{
    vscl_flow_retain(&duct->flow);
    for (int i = 0; i < 2; i++) {
        vscl_shared_retain(duct->section.profiles[i]);
        vscl_shared_retain(duct->sublayered.profiles[i]);
        vscl_liner_retain(&duct->liners[i]);
    }
}

void vscl_duct_release(const lnse_duct *duct)
{
    vscl_flow_release(&duct->flow);
    for (int i = 0; i < 2; i++) {
        vscl_shared_release(duct->section.profiles[i]);
        vscl_shared_release(duct->sublayered.profiles[i]);
        vscl_liner_release(&duct->liners[i]);
    }
}

lnse_duct vscl_duct_for_model(const lnse_duct *duct, lnse_model model)
{
    lnse_duct seen = *duct;
    if (traits_of(model).viscous && isgreater(duct->section.viscosity, 0.0) &&
        duct->sublayered.profiles[LNSE_WALL_OUTER] != NULL) {
        seen.section = duct->sublayered;
        seen.sublayered = (duct_section){0};
    }
    return seen;
}

/* Both sections are planned at once, since a flow's callbacks may not be called later. If only the
 * sublayers fail, the duct still serves the inviscid models. */
static lnse_status plan_sections(lnse_geometry geometry, double hub, lnse_duct *duct,
                                 lnse_report *report)
{
    TRY(vscl_section_plan(geometry, hub, &duct->flow, &duct->section, report));
    duct->sublayered = (duct_section){0};
    const profile_request *walls = duct->flow.walls;
    const bool is_needed =
        needs_sublayer(&walls[LNSE_WALL_OUTER]) ||
        (geometry_wall_count(geometry) == 2 && needs_sublayer(&walls[LNSE_WALL_INNER]));
    if (!is_needed || !isgreater(duct->section.viscosity, 0.0)) {
        return LNSE_OK;
    }
    lnse_flow flow = duct->flow;
    flow.sublayers = true;
    duct_section section;
    SCRATCH_REPORT(trial);
    const lnse_status status = vscl_section_plan(geometry, hub, &flow, &section, &trial);
    if (status == LNSE_ERROR_MEMORY) {
        vscl_shared_release(duct->section.profiles[LNSE_WALL_OUTER]);
        vscl_shared_release(duct->section.profiles[LNSE_WALL_INNER]);
        return FAIL(report, status, "%s", trial.message);
    }
    if (status >= 0) {
        duct->sublayered = section;
    }
    return LNSE_OK;
}

static lnse_status check_geometry(lnse_geometry geometry, double hub, double length,
                                  lnse_report *report)
{
    TRY(vscl_check_range("geometry", geometry, LNSE_GEOMETRY_CYLINDER, LNSE_GEOMETRY_CHANNEL,
                         report));
    if (geometry == LNSE_GEOMETRY_ANNULUS) {
        return vscl_check_range("hub", hub, 1e-4 * length, 0.99999 * length, report);
    }
    return hub == 0.0 ? LNSE_OK
                      : FAIL(report, LNSE_ERROR_ARGUMENT,
                             "hub is %g; it must be 0 unless the duct is an annulus", hub);
}

lnse_status lnse_duct_create(lnse_geometry geometry, double hub, const lnse_flow *flow,
                             lnse_duct **duct, lnse_report *report)
{
    REQUIRE(flow);
    REQUIRE(duct);
    TRY(check_geometry(geometry, hub, flow_length(flow), report));
    lnse_duct *created = vscl_allocate(1, sizeof *created, report);
    REQUIRE_MEMORY(created);
    created->flow = *flow;
    const lnse_status status =
        plan_sections(geometry, fabs(hub) / flow_length(flow), created, report);
    if (status < 0) {
        free(created);
        return status;
    }
    created->units = flow->units;
    vscl_flow_retain(flow);
    for (int i = 0; i < 2; i++) {
        created->liners[i].units = flow->units;
    }
    *duct = created;
    return LNSE_OK;
}

void lnse_duct_destroy(lnse_duct *duct)
{
    if (duct != NULL) {
        vscl_duct_release(duct);
        free(duct);
    }
}

static bool same_scale(const lnse_units *a, const lnse_units *b, lnse_quantity quantity)
{
    return fabs(a->scale[quantity] - b->scale[quantity]) <= 1e-9 * a->scale[quantity];
}

static lnse_status check_liner_units(const lnse_units *duct, const lnse_units *liner,
                                     lnse_report *report)
{
    if (!liner->si || (duct->si && same_scale(duct, liner, LNSE_QUANTITY_LENGTH) &&
                       same_scale(duct, liner, LNSE_QUANTITY_VELOCITY) &&
                       same_scale(duct, liner, LNSE_QUANTITY_DENSITY))) {
        return LNSE_OK;
    }
    return FAIL(report, LNSE_ERROR_ARGUMENT,
                "the liner is in SI units of length %g m, %g K and %g Pa; the duct's flow must be "
                "created with the same length and gas",
                liner->length, liner->temperature, liner->pressure);
}

lnse_status vscl_duct_adopt_liner(const lnse_duct *duct, const lnse_liner *liner,
                                  lnse_liner *adopted, lnse_report *report)
{
    *adopted = *liner;
    adopted->planar = geometry_is_flat(duct->section.geometry);
    return check_liner_units(&duct->units, &liner->units, report);
}

lnse_status lnse_duct_set_liner(lnse_duct *duct, lnse_wall wall, const lnse_liner *liner,
                                lnse_report *report)
{
    REQUIRE(duct);
    REQUIRE(liner);
    if (wall != LNSE_WALL_BOTH) {
        TRY(vscl_duct_check_wall(duct, wall, report));
    }
    lnse_liner adopted;
    TRY(vscl_duct_adopt_liner(duct, liner, &adopted, report));
    for (int i = 0; i < section_wall_count(&duct->section); i++) {
        if (wall == LNSE_WALL_BOTH || (int)wall == i) {
            vscl_liner_retain(liner);
            vscl_liner_release(&duct->liners[i]);
            duct->liners[i] = adopted;
        }
    }
    return LNSE_OK;
}

static lnse_status vary_flow(const lnse_duct *duct, duct_parameter parameter, lnse_wall wall,
                             double value, lnse_flow *flow, lnse_report *report)
{
    if (parameter == DUCT_MACH) {
        return lnse_flow_set_mach(flow, value, report);
    }
    if (parameter == DUCT_THICKNESS) {
        if (wall != LNSE_WALL_BOTH) {
            TRY(vscl_duct_check_wall(duct, wall, report));
        }
        return lnse_flow_set_thickness(
            flow, section_wall_count(&duct->section) == 1 ? LNSE_WALL_OUTER : wall,
            LNSE_THICKNESS_NOMINAL, value * flow_length(flow), report);
    }
    if (value == INFINITY) {
        flow->law = LNSE_VISCOSITY_NONE;
        return LNSE_OK;
    }
    flow->law = flow->law == LNSE_VISCOSITY_NONE ? LNSE_VISCOSITY_LINEAR : flow->law;
    return lnse_flow_set_reynolds(flow, value, report);
}

lnse_status vscl_duct_vary(const lnse_duct *duct, duct_parameter parameter, lnse_wall wall,
                           double value, lnse_duct *varied, lnse_report *report)
{
    lnse_duct copy = *duct;
    TRY(vary_flow(duct, parameter, wall, value, &copy.flow, report));
    TRY(plan_sections(duct->section.geometry, duct->section.hub, &copy, report));
    vscl_flow_retain(&copy.flow);
    vscl_liner_retain(&copy.liners[0]);
    vscl_liner_retain(&copy.liners[1]);
    *varied = copy;
    return LNSE_OK;
}

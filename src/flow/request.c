/* The flow handle: the profile asked for on each wall. */
#include "base/check.h"
#include "base/memory.h"
#include "flow/flow.h"

enum { MAX_TABLE_ROWS = 100000 };

static lnse_status check_wall(lnse_wall wall, lnse_report *report)
{
    return vscl_check_range("wall", wall, LNSE_WALL_OUTER, LNSE_WALL_BOTH, report);
}

static bool is_chosen(lnse_wall wall, int index)
{
    return wall == LNSE_WALL_BOTH || (int)wall == index;
}

static lnse_status set_request(lnse_flow *flow, lnse_wall wall, profile_request request,
                               lnse_report *report)
{
    TRY(check_wall(wall, report));
    for (int i = 0; i < 2; i++) {
        if (is_chosen(wall, i)) {
            vscl_shared_retain(request.table);
            vscl_shared_release(flow->walls[i].table);
            flow->walls[i] = request;
        }
    }
    return LNSE_OK;
}

lnse_status vscl_flow_check_thickness(const lnse_flow *flow, const char *name, double thickness,
                                      lnse_report *report)
{
    TRY(vscl_check_positive(name, thickness, report));
    return vscl_check_range(name, thickness, 1e-10 * flow_length(flow), 10.0 * flow_length(flow),
                            report);
}

/* For a layer that ends at `thickness`, or at the centreline if that is 0. */
static lnse_status set_layer(lnse_flow *flow, lnse_wall wall, profile_request request,
                             double thickness, lnse_report *report)
{
    REQUIRE(flow);
    if (thickness != 0.0) {
        TRY(vscl_flow_check_thickness(flow, "thickness", thickness, report));
    }
    request.thickness = thickness / flow_length(flow);
    return set_request(flow, wall, request, report);
}

lnse_status lnse_flow_set_hyperbolic(lnse_flow *flow, lnse_wall wall, double delta, double tau,
                                     lnse_report *report)
{
    REQUIRE(flow);
    TRY(vscl_flow_check_thickness(flow, "delta", delta, report));
    TRY(vscl_check_finite("tau", tau, report));
    return set_layer(flow, wall, (profile_request){.kind = PROFILE_HYPERBOLIC, .tau = tau}, delta,
                     report);
}

lnse_status lnse_flow_set_uniform(lnse_flow *flow, lnse_wall wall, lnse_report *report)
{
    return set_layer(flow, wall, (profile_request){.kind = PROFILE_UNIFORM}, 0.0, report);
}

lnse_status lnse_flow_set_parabolic(lnse_flow *flow, lnse_wall wall, double thickness,
                                    lnse_report *report)
{
    return set_layer(flow, wall, (profile_request){.kind = PROFILE_PARABOLIC}, thickness, report);
}

lnse_status lnse_flow_set_power_law(lnse_flow *flow, lnse_wall wall, double exponent,
                                    double thickness, lnse_report *report)
{
    TRY(vscl_check_range("exponent", exponent, 1.0, 100.0, report));
    const profile_request request = {.kind = PROFILE_POWER_LAW, .exponent = exponent};
    return set_layer(flow, wall, request, thickness, report);
}

lnse_status lnse_flow_set_wall_law(lnse_flow *flow, lnse_wall wall, double friction_reynolds,
                                   double thickness, lnse_report *report)
{
    if (friction_reynolds != 0.0) {
        TRY(vscl_check_range("friction_reynolds", friction_reynolds, 1.0, 1e8, report));
    }
    const profile_request request = {.kind = PROFILE_WALL_LAW,
                                     .friction_reynolds = friction_reynolds};
    return set_layer(flow, wall, request, thickness, report);
}

static lnse_status check_rows(size_t count, const double positions[], const double velocities[],
                              const double temperatures[], lnse_report *report)
{
    if (count < 2 || count > MAX_TABLE_ROWS) {
        return FAIL(report, count < 2 ? LNSE_ERROR_ARGUMENT : LNSE_ERROR_LIMIT,
                    "count is %zu; a profile needs from 2 to %d points", count, MAX_TABLE_ROWS);
    }
    const double sense = positions[count - 1] < positions[0] ? -1.0 : 1.0;
    for (size_t i = 0; i < count; i++) {
        REFUSE_IF(!isfinite(positions[i]) || !isfinite(velocities[i]),
                  "point %zu of the profile has position %g and velocity %g; both must be "
                  "finite",
                  i + 1, positions[i], velocities[i]);
        REFUSE_IF(temperatures != NULL && !(temperatures[i] > 0.0 && isfinite(temperatures[i])),
                  "point %zu of the profile has temperature %g; it must be absolute, so "
                  "positive and finite",
                  i + 1, temperatures[i]);
        REFUSE_IF(i > 0 && sense * (positions[i] - positions[i - 1]) <= 0.0,
                  "point %zu of the profile has position %.10g after %.10g; positions must "
                  "rise or fall strictly",
                  i + 1, positions[i], positions[i - 1]);
    }
    return LNSE_OK;
}

lnse_status lnse_flow_set_table(lnse_flow *flow, lnse_wall wall, lnse_coordinate coordinate,
                                size_t count, const double positions[], const double velocities[],
                                const double temperatures[], lnse_report *report)
{
    REQUIRE(flow);
    REQUIRE(positions);
    REQUIRE(velocities);
    TRY(vscl_check_range("coordinate", coordinate, LNSE_COORDINATE_WALL_DISTANCE,
                         LNSE_COORDINATE_RADIUS, report));
    TRY(check_rows(count, positions, velocities, temperatures, report));
    profile_table *table =
        vscl_shared_allocate(sizeof *table + count * sizeof *table->rows, report);
    REQUIRE_MEMORY(table);
    table->coordinate = coordinate;
    table->both_walls = wall == LNSE_WALL_BOTH;
    table->count = count;
    for (size_t i = 0; i < count; i++) {
        const size_t row = positions[0] < positions[1] ? i : count - 1 - i;
        table->rows[i] = (profile_row){positions[row] / flow_length(flow), velocities[row],
                                       temperatures != NULL ? temperatures[row] : 1.0};
    }
    const lnse_status status =
        set_request(flow, wall, (profile_request){.kind = PROFILE_TABLE, .table = table}, report);
    vscl_shared_release(table);
    return status;
}

lnse_status lnse_flow_set_profile_callback(lnse_flow *flow, lnse_profile_callback callback,
                                           void *context, lnse_report *report)
{
    REQUIRE(callback);
    const profile_request request = {
        .kind = PROFILE_CALLBACK, .callback = callback, .context = context};
    return set_layer(flow, LNSE_WALL_BOTH, request, 0.0, report);
}

lnse_status lnse_flow_set_thickness(lnse_flow *flow, lnse_wall wall, lnse_thickness measure,
                                    double thickness, lnse_report *report)
{
    REQUIRE(flow);
    TRY(check_wall(wall, report));
    TRY(vscl_check_range("measure", measure, LNSE_THICKNESS_NOMINAL, LNSE_THICKNESS_99, report));
    TRY(vscl_flow_check_thickness(flow, "thickness", thickness, report));
    bool stretched = false;
    for (int i = 0; i < 2; i++) {
        if (is_chosen(wall, i) && flow->walls[i].kind != PROFILE_UNIFORM) {
            flow->walls[i].measure = measure;
            flow->walls[i].target = thickness / flow_length(flow);
            stretched = true;
        }
    }
    return stretched ? LNSE_OK
                     : FAIL(report, LNSE_ERROR_UNSUPPORTED,
                            "a uniform profile has no thickness; set another profile first");
}

#include "inviscid/inviscid.h"

#include "flow/indentations.h"
#include "inviscid/step.h"

/* The path ends where the flow is uniform to a share of the tolerance, like one more step. The tail
 * beyond falls off, so it adds less than that to the error. */
static const double TAIL_SHARE = 0.03, TAIL_ERROR = 0.01;

/* Nearer to 0 than this share of omega, omega - U k has lost half of its digits to rounding. */
static const double CRITICAL_SHARE = 1e-8;

typedef struct {
    const wave_medium *medium;
    lnse_wall wall;
    const shape_sampler *sampler;
} inviscid_path;

double vscl_inviscid_reach(const wave_medium *medium, lnse_wall wall, double limit)
{
    const wall_profile *profile = medium->section->profiles[wall];
    const wave w = medium->w;
    const double doppler = abs_sum(w.omega - profile->mach * w.k);
    double reach = vscl_profile_edge(profile, TAIL_SHARE * medium->tolerance * doppler /
                                                  (doppler + abs_sum(w.k)));
    profile_indentation indentations[MAX_INDENTATIONS];
    const size_t count = vscl_profile_indentations(profile, w, indentations);
    if (count > 0) {
        reach = fmax(reach, indentations[count - 1].to);
    }
    return fmin(reach, limit);
}

/* A potential's pressure is -s times it, and its displacement is t times its slope over s. */
typedef struct {
    lnse_complex s;
    double t;
} local_flow;

static local_flow flow_at(const wave_medium *medium, lnse_wall wall, double y)
{
    const profile_point flow = profile_point_at(medium->section->profiles[wall], y);
    return (local_flow){times_i(medium->w.omega - flow.u * medium->w.k), flow.t};
}

static field_values fields_at(const inviscid_path *path, const inviscid_point *point)
{
    const duct_section *section = path->medium->section;
    const wave w = path->medium->w;
    const double y = creal(point->y);
    const profile_point flow = profile_point_at(section->profiles[path->wall], y);
    const lnse_complex doppler = w.omega - flow.u * w.k;
    const lnse_complex p = point->pressure;
    const lnse_complex d = point->displacement;
    const lnse_complex temperature = p * flow.t - flow.dt / (section->gamma - 1.0) * d;
    const lnse_complex push = p * flow.t / doppler;
    return (field_values){{p, w.k * push - (d == 0.0 ? 0.0 : flow.du * d),
                           wall_sense(path->wall) * times_i(doppler * d),
                           w.m / metric_at(section, path->wall, y) * push, temperature,
                           density_of(section, flow.t, p, temperature)}};
}

static bool on_critical_layer(const inviscid_path *path, double y)
{
    const lnse_complex s = flow_at(path->medium, path->wall, y).s;
    return abs_sum(s) < CRITICAL_SHARE * abs_sum(path->medium->w.omega);
}

/* Samples the real axis from the point to `to`. A radius on a critical layer gets no finite value.
 */
static void sample_from(const inviscid_path *path, const inviscid_point *point, double to)
{
    const shape_sampler *sampler = path->sampler;
    for (size_t i = 0; i < sampler->count; i++) {
        const double y = wall_distance(path->medium->section, path->wall, sampler->radii[i]);
        if (lies_between(y, creal(point->y), to)) {
            inviscid_point there = *point;
            if (on_critical_layer(path, y) ||
                !vscl_inviscid_move(path->medium, path->wall, &there, y)) {
                there.pressure = there.displacement = NAN;
            }
            sampler->values[i] = fields_at(path, &there);
            sampler->log_scales[i] = there.log_scale;
        }
    }
}

/* The next end of a panel on the way to `to`: steps that straddle one lose their order. */
static double next_stop(const wall_profile *profile, double from, double to)
{
    for (size_t i = 1; i < profile->panel_count && !profile->analytic; i++) {
        const double y = profile->breaks[to > from ? i : profile->panel_count - i];
        if (y != from && lies_between(y, from, to)) {
            return y;
        }
    }
    return to;
}

static bool follow_axis(const inviscid_path *path, inviscid_point *point, double to)
{
    do {
        const double stop =
            next_stop(path->medium->section->profiles[path->wall], creal(point->y), to);
        sample_from(path, point, stop);
        if (!vscl_inviscid_move(path->medium, path->wall, point, stop)) {
            return false;
        }
    } while (creal(point->y) != to);
    return true;
}

static bool follow_indentation(const inviscid_path *path, inviscid_point *point, lnse_complex apex,
                               double to)
{
    sample_from(path, point, creal(apex));
    if (!vscl_inviscid_move(path->medium, path->wall, point, apex) ||
        !vscl_inviscid_move(path->medium, path->wall, point, to)) {
        return false;
    }
    sample_from(path, point, creal(apex));
    return true;
}

static lnse_status follow(const wave_medium *medium, lnse_wall wall, inviscid_point *point,
                          double to, const shape_sampler *sampler, lnse_report *report)
{
    const inviscid_path path = {medium, wall, sampler};
    profile_indentation indentations[MAX_INDENTATIONS];
    const size_t count =
        vscl_profile_indentations(medium->section->profiles[wall], medium->w, indentations);
    const bool leaving = to > creal(point->y);
    const double far = fmax(to, creal(point->y));
    const wave w = medium->w;
    if (far * (abs_sum(w.omega) + abs_sum(w.k)) > MAX_RADIANS) {
        return FAIL(report, LNSE_ERROR_LIMIT,
                    "the waves at nondimensional omega = %g%+gi, k = %g%+gi are too short: the "
                    "limit is %d radians across the sheared flow",
                    creal(w.omega), cimag(w.omega), creal(w.k), cimag(w.k), MAX_RADIANS);
    }
    vscl_inviscid_start(medium, wall, point);
    bool passed = isfinite(point->error);
    for (size_t i = 0; passed && i < count; i++) {
        const profile_indentation *indentation = &indentations[leaving ? i : count - 1 - i];
        const double outer = fmin(indentation->to, far);
        if (creal(indentation->apex) < far) {
            passed = follow_axis(&path, point, leaving ? indentation->from : outer) &&
                     follow_indentation(&path, point, indentation->apex,
                                        leaving ? outer : indentation->from);
        }
    }
    if (passed && follow_axis(&path, point, to)) {
        return LNSE_OK;
    }
    return FAIL(report, LNSE_ERROR_SINGULAR,
                "the inviscid equation is singular at nondimensional omega = %g%+gi, k = %g%+gi, "
                "where omega/k is the speed of the wall or of the core",
                creal(w.omega), cimag(w.omega), creal(w.k), cimag(w.k));
}

lnse_status vscl_inviscid_leave(const wave_medium *medium, lnse_wall wall, wall_state state,
                                double distance, core_point *potential,
                                const shape_sampler *sampler, lnse_report *report)
{
    inviscid_point point = {.pressure = state.p,
                            .displacement = times_i(state.v) / medium->w.omega};
    TRY(follow(medium, wall, &point, distance, sampler, report));
    const double scale_error = vscl_inviscid_finish(medium, wall, &point);
    const local_flow flow = flow_at(medium, wall, distance);
    const core_state end = {-point.pressure / flow.s,
                            wall_sense(wall) * flow.s * point.displacement / flow.t,
                            point.log_scale};
    *potential = (core_point){end, section_radius(medium->section, wall, distance),
                              point.error / inviscid_size(&point), scale_error};
    return LNSE_OK;
}

lnse_status vscl_inviscid_arrive(const wave_medium *medium, lnse_wall wall, core_point potential,
                                 double distance, wall_response *response,
                                 const shape_sampler *sampler, lnse_report *report)
{
    const local_flow flow = flow_at(medium, wall, distance);
    inviscid_point point = {
        .y = distance,
        .pressure = -flow.s * potential.state.p,
        .displacement = wall_sense(wall) * flow.t * potential.state.dp_dr / flow.s,
        .log_scale = potential.state.log_scale,
        .error = potential.error + TAIL_ERROR * medium->tolerance,
    };
    TRY(follow(medium, wall, &point, 0.0, sampler, report));
    const double scale_error = vscl_inviscid_finish(medium, wall, &point);
    const lnse_complex omega = medium->w.omega;
    *response = (wall_response){{point.pressure, -times_i(omega * point.displacement)},
                                point.log_scale,
                                point.error * point.stiffness,
                                point.error * abs_sum(omega),
                                1.0,
                                potential.scale_error + scale_error};
    return LNSE_OK;
}

/* From what was asked for on a wall to its immutable profile. */
#include "flow/builder.h"
#include "base/memory.h"
#include "numerics/roots/real_root.h"

#include <string.h>

/* A thickness is met nearly to rounding, or after a few steps as well as a fitted shape allows. */
static const double EXACT_MATCH = 1e-12, NOISY_MATCH = 1e-8, EXACT_STEPS = 8, MAX_STEPS = 60;

/* Bounds on d log(measure)/d log(size), which is 1 for a thin layer and tends to 0 as the layer
 * fills the duct. They keep a secant step finite. */
static const double LEAST_SLOPE = 0.05, GREATEST_SLOPE = 2.0;

/* The limits of vscl_flow_check_thickness, as a stretch and as a delta. */
static const double LARGEST_STRETCH = 1e10, LARGEST_DELTA = 10.0;

/* The least T/T0: the density is its inverse. */
static const double COLDEST = 0.01;

static void start_builder(profile_builder *builder, const lnse_flow *flow, profile_place place)
{
    *builder = (profile_builder){
        .flow = flow,
        .request = &flow->walls[place.wall],
        .place = place,
        .profile = {.mach = 1.0, .depth = place.two_walls ? 0.5 * (1.0 - place.hub) : 1.0},
        .series = {.law = flow->law, .sutherland = flow->sutherland}};
    builder->profile.series = &builder->series;
}

static void free_builder(const profile_builder *builder)
{
    free(builder->series.shape.pieces);
    free(builder->series.viscosity.pieces);
    free(builder->series.samples);
    free(builder->breaks);
}

static bool is_stretched(profile_kind kind)
{
    return kind == PROFILE_TABLE || kind == PROFILE_CALLBACK;
}

/* Builds and measures the shape whose own parameter, or stretch, is `size`. */
static lnse_status shape_of_size(profile_builder *builder, double size, lnse_report *report)
{
    const profile_kind kind = builder->request->kind;
    builder->series.shape.count = 0;
    TRY(vscl_build_shape(builder, size, report));
    TRY(vscl_measure_profile(builder, report));
    double *measures = builder->profile.measures;
    measures[LNSE_THICKNESS_NOMINAL] =
        is_stretched(kind) || kind == PROFILE_UNIFORM ? measures[LNSE_THICKNESS_99] : size;
    return LNSE_OK;
}

/* Each measure is proportional to the size, or nearly: the secant method on their logarithms. */
static lnse_status shape_of_measure(profile_builder *builder, double size, double largest,
                                    lnse_report *report)
{
    const profile_request *request = builder->request;
    real_bracket secant = {0};
    double reached = 0.0;
    for (int i = 0; i < MAX_STEPS; i++) {
        TRY(shape_of_size(builder, size, report));
        reached = builder->profile.measures[request->measure];
        const double excess = log(reached / request->target);
        if (fabs(excess) < (i < EXACT_STEPS ? EXACT_MATCH : NOISY_MATCH)) {
            return LNSE_OK;
        }
        if (!isfinite(excess) || (size >= largest && excess < 0.0)) {
            break;
        }
        secant = (real_bracket){secant.latest, secant.value, log(size), excess};
        const double slope =
            i > 0 ? fmin(fmax(bracket_slope(&secant), LEAST_SLOPE), GREATEST_SLOPE) : 1.0;
        size = fmin(largest, size * exp(-excess / slope));
    }
    const double length = flow_length(builder->flow);
    return FAIL(report, LNSE_ERROR_ARGUMENT,
                "thickness is %g; within this duct the profile reaches only %g by that measure",
                request->target * length, reached * length);
}

static lnse_status plan_shape(profile_builder *builder, lnse_report *report)
{
    const profile_request *request = builder->request;
    const double depth = builder->profile.depth;
    const bool hyperbolic = request->kind == PROFILE_HYPERBOLIC;
    const double largest = is_stretched(request->kind) ? LARGEST_STRETCH
                           : hyperbolic                ? LARGEST_DELTA
                                                       : depth;
    const bool nominal = request->target > 0.0 && request->measure == LNSE_THICKNESS_NOMINAL;
    if (is_stretched(request->kind)) {
        return request->target > 0.0 ? shape_of_measure(builder, 1.0, largest, report)
                                     : shape_of_size(builder, 1.0, report);
    }
    if (request->target > 0.0 && !nominal) {
        return shape_of_measure(builder, fmin(request->target, largest), largest, report);
    }
    const double size = nominal ? request->target : request->thickness;
    if (size > largest * (1.0 + 1e-9)) {
        const double length = flow_length(builder->flow);
        return FAIL(report, LNSE_ERROR_ARGUMENT,
                    "thickness is %g; it must be at most %g, the distance to the centreline",
                    size * length, depth * length);
    }
    return shape_of_size(builder, size > 0.0 ? fmin(size, largest) : depth, report);
}

/* Each wall has the tail of the other's sech too, so that T is smooth across the centreline. */
static lnse_status add_facing_layer(profile_builder *builder, lnse_report *report)
{
    profile_place place = builder->place;
    place.wall = other_wall(place.wall);
    const profile_request *request = &builder->flow->walls[place.wall];
    if (!place.two_walls || request->kind != PROFILE_HYPERBOLIC || request->tau == 0.0) {
        return LNSE_OK;
    }
    profile_builder other;
    start_builder(&other, builder->flow, place);
    const lnse_status status = plan_shape(&other, report);
    if (status == LNSE_OK && builder->profile.depth < LAST_DELTA * other.series.own.delta) {
        builder->series.facing = other.series.own;
    }
    free_builder(&other);
    return status;
}

static void *pack(char **cursor, const void *source, size_t size)
{
    void *start = *cursor;
    *cursor += size;
    return size > 0 ? memcpy(start, source, size) : NULL;
}

static lnse_status freeze(const profile_builder *builder, const wall_profile **frozen,
                          lnse_report *report)
{
    const profile_series *s = &builder->series;
    const size_t shape = s->shape.count * sizeof(series_piece);
    const size_t viscosity = s->viscosity.count * sizeof(series_piece);
    const size_t samples = s->sample_count * sizeof(profile_sample);
    const size_t breaks = (builder->profile.panel_count + 1) * sizeof(double);
    char *cursor = vscl_shared_allocate(
        sizeof(wall_profile) + sizeof *s + shape + viscosity + samples + breaks, report);
    REQUIRE_MEMORY(cursor);
    wall_profile *profile = pack(&cursor, &builder->profile, sizeof *profile);
    profile_series *copy = pack(&cursor, s, sizeof *s);
    copy->shape.pieces = pack(&cursor, s->shape.pieces, shape);
    copy->viscosity.pieces = pack(&cursor, s->viscosity.pieces, viscosity);
    copy->samples = pack(&cursor, s->samples, samples);
    profile->breaks = pack(&cursor, builder->breaks, breaks);
    profile->series = copy;
    profile->mach = builder->place.mach;
    profile->u_min = fmin(profile->mach * s->f_min, profile->mach * s->f_max);
    profile->u_max = fmax(profile->mach * s->f_min, profile->mach * s->f_max);
    profile->slips = profile->slips && profile->mach != 0.0;
    *frozen = profile;
    return LNSE_OK;
}

static lnse_status plan(profile_builder *builder, const wall_profile **profile, lnse_report *report)
{
    TRY(add_facing_layer(builder, report));
    TRY(plan_shape(builder, report));
    REFUSE_IF(!(builder->series.t_min >= COLDEST),
              "the profiles cool the gas to %g of its centreline temperature, too near "
              "absolute zero; the limit is %g",
              builder->series.t_min, COLDEST);
    TRY(vscl_build_viscosity(builder, report));
    if (builder->series.viscosity.count > 0) {
        TRY(vscl_measure_profile(builder, report));
    }
    return freeze(builder, profile, report);
}

lnse_status vscl_profile_plan(const lnse_flow *flow, profile_place place,
                              const wall_profile **profile, lnse_report *report)
{
    profile_builder builder;
    start_builder(&builder, flow, place);
    const lnse_status status = plan(&builder, profile, report);
    free_builder(&builder);
    return status;
}

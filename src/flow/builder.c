/* From what was asked for on a wall to its immutable profile. */
#include "base/memory.h"
#include "flow/builder.h"

#include <stdlib.h>
#include <string.h>

static const double COLDEST = 0.01;

static void start_draft(profile_draft *draft, const lnse_flow *flow, profile_place place)
{
    *draft = (profile_draft){
        .flow = flow,
        .place = place,
        .profile = {.mach = 1.0, .depth = place.two_walls ? 0.5 * (1.0 - place.hub) : 1.0},
        .series = {.law = flow->law, .sutherland = flow->sutherland}};
    draft->profile.series = &draft->series;
}

static void free_draft(const profile_draft *draft)
{
    free(draft->series.shape.pieces);
    free(draft->series.viscosity.pieces);
    free(draft->series.samples);
    free(draft->breaks);
}

static bool is_stretched(profile_kind kind)
{
    return kind == PROFILE_TABLE || kind == PROFILE_CALLBACK;
}

/* Builds and surveys the shape whose own parameter, or stretch, is `size`. */
static lnse_status shape_of_size(profile_draft *draft, double size, lnse_report *report)
{
    const profile_kind kind = draft->flow->walls[draft->place.wall].kind;
    draft->series.shape.count = 0;
    TRY(vscl_draft_shape(draft, size, report));
    TRY(vscl_draft_survey(draft, report));
    double *measures = draft->profile.measures;
    measures[LNSE_THICKNESS_NOMINAL] =
        is_stretched(kind) || kind == PROFILE_UNIFORM ? measures[LNSE_THICKNESS_99] : size;
    return LNSE_OK;
}

/* Each measure is proportional to the size, or nearly: the secant method on their logarithms. */
static lnse_status shape_of_measure(profile_draft *draft, double size, double largest,
                                    lnse_report *report)
{
    const profile_request *request = &draft->flow->walls[draft->place.wall];
    double step = 0.0;
    double previous = 0.0;
    double reached = 0.0;
    for (int i = 0; i < 60; i++) {
        TRY(shape_of_size(draft, size, report));
        reached = draft->profile.measures[request->measure];
        const double excess = log(reached / request->target);
        if (fabs(excess) < (i < 8 ? 1e-12 : 1e-8)) {
            return LNSE_OK;
        }
        if (!isfinite(excess) || (size >= largest && excess < 0.0)) {
            break;
        }
        const double slope = i > 0 ? fmin(fmax((excess - previous) / step, 0.05), 2.0) : 1.0;
        const double next = fmin(largest, size * exp(-excess / slope));
        step = log(next / size);
        previous = excess;
        size = next;
    }
    const double length = flow_length(draft->flow);
    return FAIL(report, LNSE_ERROR_ARGUMENT,
                "thickness is %g; within this duct the profile reaches only %g by that measure",
                request->target * length, reached * length);
}

static lnse_status plan_shape(profile_draft *draft, lnse_report *report)
{
    const profile_request *request = &draft->flow->walls[draft->place.wall];
    const double depth = draft->profile.depth;
    const bool hyperbolic = request->kind == PROFILE_HYPERBOLIC;
    const double largest = is_stretched(request->kind) ? 1e10 : hyperbolic ? 10.0 : depth;
    const bool nominal = request->target > 0.0 && request->measure == LNSE_THICKNESS_NOMINAL;
    if (is_stretched(request->kind)) {
        return request->target > 0.0 ? shape_of_measure(draft, 1.0, largest, report)
                                     : shape_of_size(draft, 1.0, report);
    }
    if (request->target > 0.0 && !nominal) {
        return shape_of_measure(draft, fmin(request->target, largest), largest, report);
    }
    const double size = nominal ? request->target : request->thickness;
    if (size > largest * (1.0 + 1e-9)) {
        const double length = flow_length(draft->flow);
        return FAIL(report, LNSE_ERROR_ARGUMENT,
                    "thickness is %g; it must be at most %g, the distance to the centreline",
                    size * length, depth * length);
    }
    return shape_of_size(draft, size > 0.0 ? fmin(size, largest) : depth, report);
}

/* Each wall has the tail of the other's sech too, so that T is smooth across the centreline. */
static lnse_status add_facing_layer(profile_draft *draft, lnse_report *report)
{
    profile_place place = draft->place;
    place.wall = other_wall(place.wall);
    const profile_request *request = &draft->flow->walls[place.wall];
    if (!place.two_walls || request->kind != PROFILE_HYPERBOLIC || request->tau == 0.0) {
        return LNSE_OK;
    }
    profile_draft other;
    start_draft(&other, draft->flow, place);
    const lnse_status status = plan_shape(&other, report);
    if (status == LNSE_OK && draft->profile.depth < 38.0 * other.series.own.delta) {
        draft->series.facing = other.series.own;
    }
    free_draft(&other);
    return status;
}

static void *pack(char **cursor, const void *source, size_t size)
{
    void *start = *cursor;
    *cursor += size;
    return size > 0 ? memcpy(start, source, size) : NULL;
}

static lnse_status freeze(const profile_draft *draft, const wall_profile **frozen,
                          lnse_report *report)
{
    const profile_series *s = &draft->series;
    const size_t shape = s->shape.count * sizeof(series_piece);
    const size_t viscosity = s->viscosity.count * sizeof(series_piece);
    const size_t samples = s->sample_count * sizeof(profile_sample);
    const size_t breaks = (draft->profile.panel_count + 1) * sizeof(double);
    char *cursor = vscl_shared_allocate(
        sizeof(wall_profile) + sizeof *s + shape + viscosity + samples + breaks, report);
    if (cursor == NULL) {
        return LNSE_ERROR_MEMORY;
    }
    wall_profile *profile = pack(&cursor, &draft->profile, sizeof *profile);
    profile_series *copy = pack(&cursor, s, sizeof *s);
    copy->shape.pieces = pack(&cursor, s->shape.pieces, shape);
    copy->viscosity.pieces = pack(&cursor, s->viscosity.pieces, viscosity);
    copy->samples = pack(&cursor, s->samples, samples);
    profile->breaks = pack(&cursor, draft->breaks, breaks);
    profile->series = copy;
    profile->mach = draft->place.mach;
    profile->u_min = fmin(profile->mach * s->f_min, profile->mach * s->f_max);
    profile->u_max = fmax(profile->mach * s->f_min, profile->mach * s->f_max);
    profile->slips = profile->slips && profile->mach != 0.0;
    *frozen = profile;
    return LNSE_OK;
}

static lnse_status plan(profile_draft *draft, const wall_profile **profile, lnse_report *report)
{
    TRY(add_facing_layer(draft, report));
    TRY(plan_shape(draft, report));
    if (!(draft->series.t_min >= COLDEST)) {
        return FAIL(report, LNSE_ERROR_ARGUMENT,
                    "the profiles cool the gas to %g of its centreline temperature, too near "
                    "absolute zero; the limit is %g",
                    draft->series.t_min, COLDEST);
    }
    TRY(vscl_draft_viscosity(draft, report));
    if (draft->series.viscosity.count > 0) {
        TRY(vscl_draft_survey(draft, report));
    }
    return freeze(draft, profile, report);
}

lnse_status vscl_profile_plan(const lnse_flow *flow, profile_place place,
                              const wall_profile **profile, lnse_report *report)
{
    profile_draft draft;
    start_draft(&draft, flow, place);
    const lnse_status status = plan(&draft, profile, report);
    free_draft(&draft);
    return status;
}

#include "scattering/segments.h"

#include "base/check.h"
#include "base/memory.h"

#include <stdlib.h>

/* Two values of a callback that agree this well differ only by its rounding. */
static const double SAME_IMPEDANCE = 1e-10;

lnse_status lnse_segments_create(lnse_segments **segments, lnse_report *report)
{
    REQUIRE(segments);
    lnse_segments *made = vscl_allocate(1, sizeof *made, report);
    REQUIRE_MEMORY(made);
    *segments = made;
    return LNSE_OK;
}

void lnse_segments_destroy(lnse_segments *segments)
{
    if (segments != NULL) {
        for (size_t i = 0; i < 2 * segments->count; i++) {
            vscl_liner_release(&segments->of[i / 2].liners[i % 2]);
        }
        free(segments->of);
        free(segments);
    }
}

lnse_status lnse_segments_add(lnse_segments *segments, double length, const lnse_liner *outer,
                              const lnse_liner *inner, lnse_report *report)
{
    REQUIRE(segments);
    TRY(vscl_check_positive("length", length, report));
    if (segments->count == MOST_SEGMENTS) {
        return FAIL(report, LNSE_ERROR_LIMIT, "a row may have at most %d segments", MOST_SEGMENTS);
    }
    liner_segment *grown =
        vscl_reallocate(segments->of, segments->count + 1, sizeof *grown, report);
    REQUIRE_MEMORY(grown);
    segments->of = grown;
    liner_segment *added = &grown[segments->count++];
    const lnse_liner hard = {0};
    *added =
        (liner_segment){length, {outer != NULL ? *outer : hard, inner != NULL ? *inner : hard}};
    vscl_liner_retain(&added->liners[0]);
    vscl_liner_retain(&added->liners[1]);
    return LNSE_OK;
}

size_t lnse_segments_count(const lnse_segments *segments)
{
    return segments != NULL ? segments->count : 0;
}

/* A callback is asked at both ends of the range of sound, and at a damped wave. */
static lnse_status local_state(const lnse_plan *plan, const lnse_liner *given, wall_state *state,
                               lnse_report *report)
{
    const hard_duct *duct = &plan->duct;
    const lnse_complex others[] = {duct->low, CMPLX(0.5 * duct->high, -duct->high)};
    lnse_liner liner;
    TRY(vscl_duct_adopt_liner(&duct->solver->duct, given, &liner, report));
    TRY(vscl_liner_state(&liner, (wave){duct->w.omega, duct->high, duct->w.m}, state, report));
    for (int i = 0; i < 2 && liner.callback != NULL; i++) {
        wall_state other;
        TRY(vscl_liner_state(&liner, (wave){duct->w.omega, others[i], duct->w.m}, &other, report));
        if (cabs(other.p * state->v - state->p * other.v) >
            SAME_IMPEDANCE * cabs(state->p * other.v)) {
            return FAIL(report, LNSE_ERROR_UNSUPPORTED,
                        "the impedance callback depends on k, so the liner does not react locally, "
                        "and its impedance does not say what happens at its ends");
        }
    }
    return LNSE_OK;
}

lnse_status vscl_segments_on_plan(const lnse_segments *segments, const lnse_plan *plan,
                                  lined_segment lined[], lnse_report *report)
{
    const double unit = plan_units(plan)->scale[LNSE_QUANTITY_LENGTH];
    double total = 0.0;
    for (size_t i = 0; i < segments->count; i++) {
        const liner_segment *segment = &segments->of[i];
        if (plan->duct.walls == 1 && !vscl_liner_is_hard(&segment->liners[LNSE_WALL_INNER])) {
            return FAIL(report, LNSE_ERROR_ARGUMENT,
                        "segment %zu has an inner liner, but a cylinder has no inner wall", i);
        }
        lined[i].length = segment->length / unit;
        total += segment->length;
        TRY(local_state(plan, &segment->liners[0], &lined[i].walls[0], report));
        TRY(local_state(plan, &segment->liners[1], &lined[i].walls[1], report));
    }
    if (total > LONGEST_ROW * unit) {
        return FAIL(
            report, LNSE_ERROR_LIMIT,
            "the segments are %g long in all; the limit is %g, or %g times the duct's outer "
            "radius or height",
            total, LONGEST_ROW * unit, LONGEST_ROW);
    }
    return LNSE_OK;
}

#include "scattering/source.h"

#include "base/check.h"
#include "base/memory.h"

#include <stdlib.h>

/* Far more than a plan has. */
enum { MOST_ORDERS = 100000 };

struct lnse_source {
    lnse_direction direction;
    bool coherent;
    size_t count;         /* 0 for a unit of power in every order */
    lnse_complex *values; /* the caller's amplitudes, or powers */
};

lnse_status lnse_source_create(lnse_direction direction, lnse_source **source, lnse_report *report)
{
    REQUIRE(source);
    TRY(vscl_check_direction("direction", direction, report));
    lnse_source *made = vscl_allocate(1, sizeof *made, report);
    REQUIRE_MEMORY(made);
    made->direction = direction;
    *source = made;
    return LNSE_OK;
}

void lnse_source_destroy(lnse_source *source)
{
    if (source != NULL) {
        free(source->values);
        free(source);
    }
}

/* Makes room for this many orders, all silent. */
static lnse_status reset(lnse_source *source, size_t count, bool coherent, lnse_report *report)
{
    lnse_complex *values = vscl_allocate(count, sizeof *values, report);
    REQUIRE_MEMORY(values);
    free(source->values);
    source->values = values;
    source->count = count;
    source->coherent = coherent;
    return LNSE_OK;
}

lnse_status lnse_source_set_mode(lnse_source *source, size_t order, lnse_report *report)
{
    REQUIRE(source);
    TRY(vscl_check_index("order", order, MOST_ORDERS, report));
    TRY(reset(source, order + 1, true, report));
    source->values[order] = 1.0;
    return LNSE_OK;
}

lnse_status lnse_source_set_amplitudes(lnse_source *source, size_t count,
                                       const lnse_complex amplitudes[], lnse_report *report)
{
    REQUIRE(source);
    TRY(vscl_check_range("count", (double)count, 1.0, MOST_ORDERS, report));
    REQUIRE(amplitudes);
    for (size_t i = 0; i < count; i++) {
        TRY(vscl_check_complex("an amplitude", amplitudes[i], report));
    }
    TRY(reset(source, count, true, report));
    for (size_t i = 0; i < count; i++) {
        source->values[i] = amplitudes[i];
    }
    return LNSE_OK;
}

lnse_status lnse_source_set_powers(lnse_source *source, size_t count, const double powers[],
                                   lnse_report *report)
{
    REQUIRE(source);
    TRY(vscl_check_range("count", (double)count, 1.0, MOST_ORDERS, report));
    REQUIRE(powers);
    for (size_t i = 0; i < count; i++) {
        TRY(vscl_check_finite("a power", powers[i], report));
        TRY(vscl_check_range("a power", powers[i], 0.0, INFINITY, report));
    }
    TRY(reset(source, count, false, report));
    for (size_t i = 0; i < count; i++) {
        source->values[i] = powers[i];
    }
    return LNSE_OK;
}

static lnse_status find_amplitudes(const lnse_source *source, const lnse_plan *plan,
                                   lnse_complex amplitudes[], lnse_report *report)
{
    const size_t cut_on = plan->modes.cut_on;
    double power = 0.0;
    for (size_t order = 0; order < (source->count > 0 ? source->count : cut_on); order++) {
        const lnse_complex value = source->count > 0 ? source->values[order] : 1.0;
        if (value == 0.0) {
            continue;
        }
        if (order >= cut_on) {
            return FAIL(report, LNSE_ERROR_CUT_OFF,
                        "the source has sound in order %zu, which is cut off: %zu %s cut on", order,
                        cut_on, cut_on == 1 ? "order is" : "orders are");
        }
        const hard_mode *mode = &plan->modes.of[mode_index(source->direction, order)];
        amplitudes[order] =
            source->coherent
                ? units_in(plan_units(plan), LNSE_QUANTITY_PRESSURE, value) / mode->output[0]
                : sqrt(creal(value) / (vscl_power_unit(plan) * mode->power));
        power += mode->power * abs_squared(amplitudes[order]);
    }
    if (cut_on == 0) {
        return FAIL(report, LNSE_ERROR_CUT_OFF, "no mode is cut on, so no sound meets the liner");
    }
    return vscl_check_positive("the power of the source", power, report);
}

lnse_status vscl_source_on_plan(const lnse_source *source, const lnse_plan *plan,
                                incident_sound *sound, lnse_report *report)
{
    REQUIRE(source);
    lnse_complex *amplitudes = vscl_allocate(plan->orders, sizeof *amplitudes, report);
    const lnse_status status =
        amplitudes == NULL ? LNSE_ERROR_MEMORY : find_amplitudes(source, plan, amplitudes, report);
    if (status < 0) {
        free(amplitudes);
    } else {
        *sound = (incident_sound){source->direction, source->coherent, amplitudes};
    }
    return status;
}

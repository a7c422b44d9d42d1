#include "eduction/measurement.h"

#include "base/check.h"
#include "base/memory.h"
#include "scattering/plan.h"

/* The search keeps the misfit of each value at every impedance that it tries. */
enum { MOST_VALUES = 2048 };

/* A larger one is no small change of the flow, and is more likely a percentage. */
static const double MOST_MACH_ERROR = 0.1;

lnse_status lnse_measurement_create(double length, lnse_wall wall, const lnse_liner *other,
                                    lnse_measurement **measurement, lnse_report *report)
{
    REQUIRE(measurement);
    TRY(vscl_check_positive("length", length, report));
    TRY(vscl_check_range("wall", wall, LNSE_WALL_OUTER, LNSE_WALL_BOTH, report));
    REFUSE_IF(wall == LNSE_WALL_BOTH && other != NULL && !vscl_liner_is_hard(other),
              "the sample covers both walls, so there is no other liner");
    lnse_measurement *made = vscl_allocate(1, sizeof *made, report);
    REQUIRE_MEMORY(made);
    *made = (lnse_measurement){.length = length, .wall = wall, .planes = {0.0, length}};
    if (other != NULL) {
        made->other = *other;
        vscl_liner_retain(other);
    }
    *measurement = made;
    return LNSE_OK;
}

void lnse_measurement_destroy(lnse_measurement *measurement)
{
    if (measurement != NULL) {
        vscl_liner_release(&measurement->other);
        free(measurement->pressures);
        free(measurement->entries);
        free(measurement);
    }
}

static lnse_status check_room(const lnse_measurement *measurement, size_t count,
                              lnse_report *report)
{
    return count <= MOST_VALUES - measurement->pressure_count - measurement->entry_count
               ? LNSE_OK
               : FAIL(report, LNSE_ERROR_LIMIT, "a measurement may hold at most %d values",
                      MOST_VALUES);
}

lnse_status lnse_measurement_add_pressures(lnse_measurement *measurement, size_t count,
                                           const double xs[], const double radii[],
                                           const lnse_complex pressures[], lnse_report *report)
{
    REQUIRE(measurement);
    REFUSE_IF(count == 0, "the excitation has no pressures");
    REQUIRE(xs);
    REQUIRE(radii);
    REQUIRE(pressures);
    TRY(check_room(measurement, count, report));
    bool has_sound = false;
    for (size_t i = 0; i < count; i++) {
        TRY(vscl_check_finite("x", xs[i], report));
        TRY(vscl_check_finite("a radius", radii[i], report));
        TRY(vscl_check_complex("a pressure", pressures[i], report));
        has_sound = has_sound || pressures[i] != 0.0;
    }
    REFUSE_IF(!has_sound, "every pressure of the excitation is 0");
    measured_pressure *grown = vscl_reallocate(
        measurement->pressures, measurement->pressure_count + count, sizeof *grown, report);
    REQUIRE_MEMORY(grown);
    measurement->pressures = grown;
    for (size_t i = 0; i < count; i++) {
        grown[measurement->pressure_count++] =
            (measured_pressure){measurement->excitation_count, xs[i], radii[i], pressures[i]};
    }
    measurement->excitation_count++;
    return LNSE_OK;
}

lnse_status lnse_measurement_add_entry(lnse_measurement *measurement, lnse_direction in_direction,
                                       size_t in_order, lnse_direction out_direction,
                                       size_t out_order, lnse_normalisation normalisation,
                                       lnse_complex value, lnse_report *report)
{
    REQUIRE(measurement);
    TRY(vscl_check_direction("in_direction", in_direction, report));
    TRY(vscl_check_direction("out_direction", out_direction, report));
    TRY(vscl_check_index("in_order", in_order, MOST_VALUES, report));
    TRY(vscl_check_index("out_order", out_order, MOST_VALUES, report));
    TRY(vscl_check_range("normalisation", normalisation, LNSE_NORMALISATION_PRESSURE,
                         LNSE_NORMALISATION_POWER, report));
    TRY(vscl_check_complex("value", value, report));
    TRY(check_room(measurement, 1, report));
    measured_entry *grown =
        vscl_reallocate(measurement->entries, measurement->entry_count + 1, sizeof *grown, report);
    REQUIRE_MEMORY(grown);
    measurement->entries = grown;
    grown[measurement->entry_count++] =
        (measured_entry){mode_index(in_direction, in_order), mode_index(out_direction, out_order),
                         normalisation, value};
    return LNSE_OK;
}

lnse_status lnse_measurement_set_planes(lnse_measurement *measurement, double before, double after,
                                        lnse_report *report)
{
    REQUIRE(measurement);
    TRY(vscl_check_finite("before", before, report));
    TRY(vscl_check_finite("after", after, report));
    REFUSE_IF(before > after, "the plane before the liner, at %g, is past the one after it, at %g",
              before, after);
    measurement->planes[0] = before;
    measurement->planes[1] = after;
    return LNSE_OK;
}

lnse_status lnse_measurement_set_errors(lnse_measurement *measurement, double mach_error,
                                        double temperature_error, lnse_report *report)
{
    REQUIRE(measurement);
    TRY(vscl_check_range("mach_error", mach_error, 0.0, MOST_MACH_ERROR, report));
    TRY(vscl_check_range("temperature_error", temperature_error, 0.0, INFINITY, report));
    measurement->mach_error = mach_error;
    measurement->temperature_error = temperature_error;
    return LNSE_OK;
}

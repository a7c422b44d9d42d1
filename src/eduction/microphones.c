#include "eduction/microphones.h"

#include "base/check.h"
#include "base/memory.h"

/* Each that is off the walls costs a fit of its own. */
enum { MOST_RADII = 256 };

lnse_status vscl_place_microphones(const lnse_plan *plan, double length, size_t count,
                                   const measured_pressure points[], microphone_array *array,
                                   lnse_report *report)
{
    const lnse_duct *duct = &plan->duct.solver->duct;
    const double unit = duct->units.scale[LNSE_QUANTITY_LENGTH];
    *array = (microphone_array){.count = count};
    if (count == 0) {
        return LNSE_OK;
    }
    array->xs = vscl_allocate(count, sizeof *array->xs, report);
    REQUIRE_MEMORY(array->xs);
    array->probe_of = vscl_allocate(count, sizeof *array->probe_of, report);
    REQUIRE_MEMORY(array->probe_of);
    double radii[MOST_RADII];
    size_t distinct = 0;
    for (size_t i = 0; i < count; i++) {
        TRY(vscl_duct_check_radii(duct, 1, &points[i].radius, report));
        TRY(vscl_check_range("x", points[i].x, -LONGEST_ROW * unit, (length + LONGEST_ROW) * unit,
                             report));
        const double radius = fmin(fmax(points[i].radius / unit, duct->section.hub), 1.0);
        size_t probe = 0;
        while (probe < distinct && radii[probe] != radius) {
            probe++;
        }
        if (probe == MOST_RADII) {
            return FAIL(report, LNSE_ERROR_LIMIT, "the points lie on more than %d different radii",
                        MOST_RADII);
        }
        radii[probe] = radius;
        distinct += probe == distinct;
        array->xs[i] = points[i].x / unit;
        array->probe_of[i] = probe;
    }
    return vscl_place_probes(plan, distinct, radii, &array->probes, report);
}

void vscl_microphones_release(const microphone_array *array)
{
    free(array->xs);
    free(array->probe_of);
    free(array->probes.modes);
}

lnse_status vscl_microphone_responses(const microphone_array *array,
                                      const lnse_scattering *scattering, fit_level level,
                                      lnse_complex responses[], lnse_report *report)
{
    const size_t columns = scattering->responses[level].columns;
    for (size_t first = 0, end = 0; first < array->count; first = end) {
        while (end < array->count && array->probe_of[end] == array->probe_of[first]) {
            end++;
        }
        TRY(vscl_pressures_at(scattering, level, &array->probes, array->probe_of[first],
                              end - first, array->xs + first, responses + first * columns, report));
    }
    return LNSE_OK;
}

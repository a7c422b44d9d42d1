/* What a duct tells of its flow, and the checks of arguments that depend on it. */
#include "base/check.h"
#include "duct/duct.h"

/* Nondimensional. */
static const double SMALLEST_OMEGA = 1e-10;
static const double LARGEST_OMEGA = 1e5;
static const double LARGEST_K = 1e8;
static const double LARGEST_M = 1e4;

lnse_status vscl_duct_check_wall(const lnse_duct *duct, lnse_wall wall, lnse_report *report)
{
    TRY(vscl_check_range("wall", wall, LNSE_WALL_OUTER, LNSE_WALL_INNER, report));
    REFUSE_IF((int)wall >= section_wall_count(&duct->section),
              "wall is the inner one, but a cylinder has none");
    return LNSE_OK;
}

static lnse_status check_size(const char *name, double size, double limit, lnse_report *report)
{
    return size <= limit ? LNSE_OK
                         : FAIL(report, LNSE_ERROR_LIMIT, "%s has the size %g; the limit is %g",
                                name, size, limit);
}

lnse_status vscl_duct_wave(const lnse_duct *duct, lnse_complex omega, lnse_complex k, double m,
                           wave *w, lnse_report *report)
{
    const lnse_units *units = &duct->units;
    const bool round = !geometry_is_flat(duct->section.geometry);
    const double frequency = units->scale[LNSE_QUANTITY_FREQUENCY];
    const double wavenumber = units->scale[LNSE_QUANTITY_WAVENUMBER];
    const double m_scale = round ? 1.0 : wavenumber;
    TRY(vscl_check_complex("omega", omega, report));
    TRY(vscl_check_complex("k", k, report));
    TRY(vscl_check_finite("m", m, report));
    const double omega_size = sqrt(abs_squared(omega));
    REFUSE_IF(omega_size < SMALLEST_OMEGA * frequency,
              "omega is %g%+gi; it must not be 0, and its size must be at least %g", creal(omega),
              cimag(omega), SMALLEST_OMEGA * frequency);
    TRY(check_size("omega", omega_size, LARGEST_OMEGA * frequency, report));
    TRY(check_size("k", sqrt(abs_squared(k)), LARGEST_K * wavenumber, report));
    TRY(check_size("m", fabs(m), LARGEST_M * m_scale, report));
    REFUSE_IF(round && m != floor(m), "m is %g; it must be a whole number in a round duct", m);
    *w = (wave){units_in(units, LNSE_QUANTITY_FREQUENCY, omega),
                units_in(units, LNSE_QUANTITY_WAVENUMBER, k), m / m_scale};
    return LNSE_OK;
}

lnse_status vscl_duct_check_radii(const lnse_duct *duct, size_t count, const double radii[],
                                  lnse_report *report)
{
    TRY(vscl_check_count(count, report));
    if (count > 0) {
        REQUIRE(radii);
    }
    const double length = flow_length(&duct->flow);
    const double hub = duct->section.hub * length;
    for (size_t i = 0; i < count; i++) {
        REFUSE_IF(!(radii[i] >= hub - 1e-12 * length && radii[i] <= length + 1e-12 * length),
                  "radii[%zu] is %.10g; it must be from %g to %g", i, radii[i], hub, length);
    }
    return LNSE_OK;
}

lnse_status lnse_duct_group(const lnse_duct *duct, lnse_group group, double *value,
                            lnse_report *report)
{
    REQUIRE(duct);
    REQUIRE(value);
    TRY(vscl_check_range("group", group, LNSE_GROUP_MACH, LNSE_GROUP_GAMMA, report));
    const duct_section *section = &duct->section;
    const double groups[] = {
        [LNSE_GROUP_MACH] = section->mach,
        [LNSE_GROUP_BULK_MACH] = group == LNSE_GROUP_BULK_MACH
                                     ? section->mach * vscl_section_mean_velocity(section)
                                     : 0.0,
        [LNSE_GROUP_REYNOLDS] = section->viscosity == 0.0 ? INFINITY : duct->flow.reynolds,
        [LNSE_GROUP_PRANDTL] = section->prandtl,
        [LNSE_GROUP_GAMMA] = section->gamma};
    *value = groups[group];
    return LNSE_OK;
}

lnse_status lnse_duct_thickness(const lnse_duct *duct, lnse_wall wall, lnse_thickness measure,
                                double *thickness, lnse_report *report)
{
    REQUIRE(duct);
    REQUIRE(thickness);
    TRY(vscl_duct_check_wall(duct, wall, report));
    TRY(vscl_check_range("measure", measure, LNSE_THICKNESS_NOMINAL, LNSE_THICKNESS_99, report));
    *thickness = duct->section.profiles[wall]->measures[measure] * flow_length(&duct->flow);
    return LNSE_OK;
}

lnse_status lnse_duct_base_flow(const lnse_duct *duct, size_t count, const double radii[],
                                double velocities[], double temperatures[], double viscosities[],
                                lnse_report *report)
{
    REQUIRE(duct);
    TRY(vscl_duct_check_radii(duct, count, radii, report));
    const duct_section *section = &duct->section;
    const double *scale = duct->units.scale;
    for (size_t i = 0; i < count; i++) {
        double y = 0.0;
        const lnse_wall wall =
            section_nearer_wall(section, radii[i] / scale[LNSE_QUANTITY_LENGTH], &y);
        profile_point point;
        vscl_profile_at(section->profiles[wall], 1, &y, &point);
        if (velocities != NULL) {
            velocities[i] = point.u * scale[LNSE_QUANTITY_VELOCITY];
        }
        if (temperatures != NULL) {
            temperatures[i] = point.t / (section->gamma - 1.0) * scale[LNSE_QUANTITY_TEMPERATURE];
        }
        if (viscosities != NULL) {
            viscosities[i] = point.h;
        }
    }
    return LNSE_OK;
}

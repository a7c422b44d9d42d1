#include "scattering/flux.h"

#include "base/memory.h"
#include "numerics/approx/quadrature.h"

enum { PANEL_NODES = 8 };

/* Those nodes integrate a product of two waves to FLUX_ERROR over this many radians of each. */
static const double PANEL_PHASE = 4.0;

/* They do as well for a layer on the wall if each panel ends this many times as far out as it
 * starts. */
static const double PANEL_GROWTH = 4.0;

/* Where the panel that starts at y ends. */
static double panel_end(const hard_duct *duct, lnse_wall wall, double alpha, double y)
{
    const duct_section *section = &duct->solver->duct.section;
    const wall_profile *profile = section->profiles[wall];
    double end = fmin(y + PANEL_PHASE / alpha, profile->depth);
    if (sees_plug_flow(duct->solver)) {
        return end;
    }
    double thinnest = profile->thickness > 0.0 ? profile->thickness : INFINITY;
    if (traits_of(duct->solver->model).viscous && section->viscosity > 0.0) {
        thinnest = fmin(thinnest, sqrt(2.0 * section->viscosity / creal(duct->w.omega)));
    }
    end = fmin(end, fmax(thinnest, PANEL_GROWTH * y));
    for (size_t i = 1; i < profile->panel_count && !profile->analytic; i++) {
        end = profile->breaks[i] > y ? fmin(end, profile->breaks[i]) : end;
    }
    return end;
}

/* Counts the nodes, and places them if the rule has room for them. */
static void lay_panels(const hard_duct *duct, double alpha, section_rule *rule)
{
    const duct_section *section = &duct->solver->duct.section;
    double nodes[PANEL_NODES];
    double weights[PANEL_NODES];
    vscl_gauss_rule(PANEL_NODES, nodes, weights);
    rule->count = 0;
    for (lnse_wall wall = 0; (int)wall < duct->walls; wall++) {
        double start = 0.0;
        while (start < section->profiles[wall]->depth) {
            const double end = panel_end(duct, wall, alpha, start);
            const double half = 0.5 * (end - start);
            for (size_t i = 0, n = rule->count; i < PANEL_NODES && rule->radii != NULL; i++, n++) {
                const double y = start + half * (1.0 + nodes[i]);
                rule->radii[n] = section_radius(section, wall, y);
                rule->areas[n] = perimeter_at(section, wall, y) * half * weights[i];
                rule->flow[n] = (profile_point){.u = section->mach, .t = 1.0};
                if (!sees_plug_flow(duct->solver)) {
                    rule->flow[n] = profile_point_at(section->profiles[wall], y);
                }
            }
            rule->count += PANEL_NODES;
            start = end;
        }
    }
}

lnse_status vscl_section_rule(const hard_duct *duct, double alpha, section_rule *rule,
                              lnse_report *report)
{
    *rule = (section_rule){0};
    lay_panels(duct, alpha, rule);
    rule->radii = vscl_allocate_raw(rule->count, 2 * sizeof(double) + sizeof *rule->flow, report);
    REQUIRE_MEMORY(rule->radii);
    rule->areas = rule->radii + rule->count;
    rule->flow = (profile_point *)(rule->areas + rule->count);
    lay_panels(duct, alpha, rule);
    return LNSE_OK;
}

/* Half the integral of (p/rho + U u) conj(rho u + U rho'), where rho = 1/t. */
lnse_complex vscl_energy_flux(const section_rule *rule, const field_values fields[])
{
    lnse_complex flux = 0.0;
    for (size_t i = 0; i < rule->count; i++) {
        const profile_point flow = rule->flow[i];
        const lnse_complex *f = fields[i].of;
        const lnse_complex u = f[LNSE_FIELD_AXIAL_VELOCITY];
        const lnse_complex enthalpy = flow.t * f[LNSE_FIELD_PRESSURE] + flow.u * u;
        const lnse_complex mass_flux = u / flow.t + flow.u * f[LNSE_FIELD_DENSITY];
        flux += 0.5 * rule->areas[i] * enthalpy * conj(mass_flux);
    }
    return flux;
}

double vscl_rms_pressure(const section_rule *rule, const field_values fields[])
{
    double sum = 0.0;
    double area = 0.0;
    for (size_t i = 0; i < rule->count; i++) {
        sum += rule->areas[i] * abs_squared(fields[i].of[LNSE_FIELD_PRESSURE]);
        area += rule->areas[i];
    }
    return sqrt(sum / area);
}

#include "boundary/uniform.h"

#include "duct/core.h"
#include "duct/sampler.h"
#include "layer/layer.h"

lnse_status vscl_boundary_layer(const lnse_solver *solver, lnse_wall wall, bool any_core,
                                lnse_layer **layer, lnse_report *report)
{
    lnse_duct duct = solver->duct;
    if (!traits_of(solver->model).viscous && solver->layers[wall] == NULL) {
        duct.section.viscosity = 0.0;
    }
    const lnse_model model = solver->layers[wall] != NULL ? solver->model : LNSE_MODEL_RESOLVED;
    return vscl_layer_create(&duct, wall, model, any_core, layer, report);
}

lnse_status vscl_boundary_effective_state(const lnse_layer *layer, const lnse_liner *liner, wave w,
                                          double tolerance, wall_state *state, double *error,
                                          lnse_report *report)
{
    wall_state z;
    layer_matrix a;
    TRY(vscl_liner_state(liner, w, &z, report));
    TRY(vscl_layer_evaluate(layer, w, tolerance, &a, report));
    *state = layer_apply(&a, z).state;
    *error = layer_error(&a);
    return LNSE_OK;
}

/* By the momentum equation, dp/dy = i (omega - M k) v, for the distance y from a wall. */
wall_response vscl_boundary_core(const duct_section *section, lnse_wall wall, wave w,
                                 wall_state other)
{
    const lnse_complex alpha_squared = core_alpha_squared(section->mach, w);
    const lnse_complex slope = times_i(w.omega - section->mach * w.k) * other.v;
    const core_state start = {other.p, wall_sense(other_wall(wall)) * slope, 0.0};
    const core_state end = section_wall_count(section) == 1
                               ? vscl_core_regular(alpha_squared, w.m, 1.0)
                               : vscl_core_carry(section->geometry, alpha_squared, w.m, start,
                                                 section_radius(section, other_wall(wall), 0.0),
                                                 section_radius(section, wall, 0.0));
    return (wall_response){.state = {end.p, wall_sense(wall) * end.dp_dr},
                           .log_scale = end.log_scale};
}

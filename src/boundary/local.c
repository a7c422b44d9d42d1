/* The simple boundary condition: one Z_eff, which is exact for one mode. */
#include "boundary/uniform.h"

#include "base/check.h"
#include "dispersion/root.h"

#include <lnse/boundary.h>

static lnse_status layer_state(const lnse_solver *solver, lnse_wall wall, wave w, wall_state *state,
                               lnse_report *report)
{
    lnse_layer *layer = NULL;
    TRY(vscl_boundary_layer(solver, wall, false, &layer, report));
    double error = 0.0;
    const lnse_status status = vscl_boundary_effective_state(
        layer, &solver->duct.liners[wall], w, solver->settings.tolerance, state, &error, report);
    lnse_layer_destroy(layer);
    return status;
}

/* Under `lnse` and `lee` the outer wall takes whatever makes the mode exact, which also accounts
 * for all that happens away from the walls. */
static lnse_status mode_state(const lnse_solver *solver, lnse_wall wall, wave w, wall_state *state,
                              lnse_report *report)
{
    if (wall == LNSE_WALL_INNER || solver->layers[wall] != NULL) {
        return layer_state(solver, wall, w, state, report);
    }
    const duct_section *section = &solver->duct.section;
    if (section_wall_count(section) == 2) {
        TRY(layer_state(solver, LNSE_WALL_INNER, w, state, report));
    }
    *state = vscl_boundary_core(section, wall, w, *state).state;
    state->p *= times_i(w.omega - section->mach * w.k);
    return LNSE_OK;
}

lnse_status lnse_solver_local_impedance(const lnse_solver *solver, lnse_wall wall,
                                        lnse_complex omega, lnse_complex k_guess, double m,
                                        lnse_complex *effective, lnse_complex *k,
                                        lnse_report *report)
{
    REQUIRE(solver);
    REQUIRE(effective);
    TRY(vscl_duct_check_wall(&solver->duct, wall, report));
    wave guess;
    TRY(vscl_duct_wave(&solver->duct, omega, k_guess, m, &guess, report));
    /* The mesh must serve wherever the iteration goes: up to twice the guess. */
    const dispersion d = vscl_dispersion(solver, cabs(guess.omega), 2.0 * cabs(guess.k) + 1.0);
    mode_root root;
    TRY(vscl_root_polish(&d, PLANE_K, guess, INFINITY, &root, report));
    wall_state state = {1.0, 0.0};
    TRY(mode_state(solver, wall, root.w, &state, report));
    vscl_solver_check_validity(solver, root.w, report);

    const lnse_units *units = &solver->duct.units;
    const lnse_complex ratio = units_out(units, LNSE_QUANTITY_IMPEDANCE, state.p / state.v);
    *effective = is_finite(ratio) ? ratio : INFINITY;
    GIVE(k, units_out(units, LNSE_QUANTITY_WAVENUMBER, root.w.k));
    return vscl_check_accuracy("k", root.error, solver->settings.tolerance, report);
}

#include "support/mode_lists.h"

#include "numerics/roots/polygon.h"

mode_facts mode_at(const lnse_modes *modes, size_t index)
{
    mode_facts mode;
    assert_ok(lnse_modes_value(modes, index, &mode.omega, &mode.k, &mode.error, test_report()));
    assert_ok(lnse_modes_class(modes, index, &mode.direction, &mode.kind, &mode.multiplicity,
                               test_report()));
    assert_ok(lnse_modes_attenuation(modes, index, &mode.attenuation, test_report()));
    return mode;
}

size_t nearest_mode(const lnse_modes *modes, lnse_complex omega, lnse_complex k)
{
    assert_true(lnse_modes_count(modes) > 0);
    size_t nearest = 0;
    double least = INFINITY;
    for (size_t i = 0; i < lnse_modes_count(modes); i++) {
        const mode_facts mode = mode_at(modes, i);
        const double distance = cabs(mode.omega - omega) + cabs(mode.k - k);
        nearest = distance < least ? i : nearest;
        least = fmin(least, distance);
    }
    return nearest;
}

lnse_finder *finder_of(const double box[4])
{
    lnse_finder *finder = NULL;
    assert_ok(lnse_finder_create(&finder, test_report()));
    assert_ok(lnse_finder_set_box(finder, box, test_report()));
    return finder;
}

lnse_modes *wavenumbers_in(const lnse_solver *solver, const double box[4], lnse_complex omega,
                           double m)
{
    lnse_finder *finder = finder_of(box);
    lnse_modes *modes = NULL;
    lnse_report_clear(test_report());
    assert_ok(lnse_find_wavenumbers(solver, finder, omega, m, &modes, test_report()));
    lnse_finder_destroy(finder);
    return modes;
}

lnse_modes *frequencies_in(const lnse_solver *solver, const double box[4], lnse_complex k, double m)
{
    lnse_finder *finder = finder_of(box);
    lnse_modes *modes = NULL;
    lnse_report_clear(test_report());
    assert_ok(lnse_find_frequencies(solver, finder, k, m, &modes, test_report()));
    lnse_finder_destroy(finder);
    return modes;
}

lnse_solver *callback_solver(test_case description, lnse_model model,
                             lnse_impedance_callback callback, void *context, int analytic)
{
    lnse_solver *solver = case_solver(description, model);
    lnse_liner *liner = NULL;
    assert_ok(lnse_liner_create(NULL, &liner, test_report()));
    assert_ok(lnse_liner_set_callback(liner, callback, context, analytic, test_report()));
    assert_ok(lnse_solver_set_liner(solver, LNSE_WALL_OUTER, liner, test_report()));
    lnse_liner_destroy(liner);
    return solver;
}

size_t count_of(const lnse_modes *modes, lnse_direction direction, lnse_kind kind)
{
    size_t count = 0;
    for (size_t i = 0; i < lnse_modes_count(modes); i++) {
        const mode_facts mode = mode_at(modes, i);
        count += mode.direction == direction && mode.kind == kind;
    }
    return count;
}

bool is_left_out(const lnse_modes *modes, lnse_complex z)
{
    for (size_t i = 0; i < lnse_modes_left_out_count(modes); i++) {
        polygon piece = {.count = 4};
        assert_ok(lnse_modes_left_out(modes, i, piece.corners, test_report()));
        const polygon mirrored = {
            4, {piece.corners[3], piece.corners[2], piece.corners[1], piece.corners[0]}};
        if (vscl_polygon_holds(&piece, z) || vscl_polygon_holds(&mirrored, z)) {
            return true;
        }
    }
    return false;
}

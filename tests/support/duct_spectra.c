#include "support/duct_spectra.h"

lnse_solver *solver_for(const lnse_flow *flow, const lnse_units *units, lnse_geometry geometry,
                        double hub, lnse_complex impedance, lnse_model model)
{
    lnse_duct *duct = NULL;
    lnse_liner *liner = NULL;
    lnse_solver *solver = NULL;
    assert_ok(lnse_duct_create(geometry, hub, flow, &duct, test_report()));
    assert_ok(lnse_liner_create(units, &liner, test_report()));
    if (impedance != 0.0) {
        assert_ok(lnse_liner_set_constant(liner, impedance, test_report()));
    }
    assert_ok(lnse_duct_set_liner(duct, LNSE_WALL_OUTER, liner, test_report()));
    assert_ok(lnse_solver_create(duct, model, &solver, test_report()));
    lnse_liner_destroy(liner);
    lnse_duct_destroy(duct);
    return solver;
}

spectrum modes_in(lnse_solver *solver, lnse_complex omega, double m, const double box[4])
{
    lnse_modes *modes = wavenumbers_in(solver, box, omega, m);
    spectrum found = {.count = lnse_modes_count(modes)};
    assert_in_range(found.count, 2, MAX_MODES);
    for (size_t i = 0; i < found.count; i++) {
        found.k[i] = mode_at(modes, i).k;
    }
    lnse_modes_destroy(modes);
    lnse_solver_destroy(solver);
    return found;
}

double distance_to(const spectrum *found, lnse_complex k)
{
    double nearest = INFINITY;
    for (size_t i = 0; i < found->count; i++) {
        nearest = fmin(nearest, cabs(found->k[i] - k));
    }
    return nearest;
}

double difference(const spectrum *a, double scale, const spectrum *b)
{
    assert_int_equal(a->count, b->count);
    double largest = 0.0;
    for (size_t i = 0; i < a->count; i++) {
        largest = fmax(largest, distance_to(b, scale * a->k[i]) / cabs(scale * a->k[i]));
    }
    return largest;
}

spectrum lined_modes(const lnse_flow *flow, lnse_geometry geometry, lnse_model model)
{
    return modes_in(solver_for(flow, NULL, geometry, 0.0, CMPLX(1.6, 0.2), model), 10.0, 2.0,
                    (double[]){-25.0, 10.0, -12.0, 12.0});
}

#include "support/added_modes.h"

static lnse_complex random_impedance(uint64_t *seed)
{
    const double resistance = random_logarithmic(seed, 0.4, 4.0);
    return CMPLX(resistance, random_uniform(seed, -4.0, 2.0));
}

static void fit_duct(uint64_t number, added_tally *tally)
{
    static const lnse_model models[] = {LNSE_MODEL_HF, LNSE_MODEL_OD, LNSE_MODEL_LNSE};
    uint64_t seed = 7919 * number + 1;
    test_case c = {.geometry = (lnse_geometry)(number % 3)};
    c.mach = (number % 2 ? -1.0 : 1.0) * random_uniform(&seed, 0.1, 0.7);
    c.delta = random_logarithmic(&seed, 1e-3, 1e-2);
    c.reynolds = random_logarithmic(&seed, 3e5, 3e7);
    c.hub = c.geometry == LNSE_GEOMETRY_ANNULUS ? random_uniform(&seed, 0.3, 0.6) : 0.0;
    c.impedance = random_impedance(&seed);
    c.inner_impedance = c.geometry != LNSE_GEOMETRY_CYLINDER ? random_impedance(&seed) : 0.0;
    const double omega = random_logarithmic(&seed, 2.0, 50.0);
    const double m = floor(random_uniform(&seed, 0.0, 0.6 * omega));

    lnse_report *report = test_report();
    lnse_solver *solver = case_solver(c, models[number / 3 % 3]);
    lnse_boundary *boundary = NULL;
    assert_ok(lnse_boundary_create(solver, &boundary, report));
    lnse_report_clear(report);
    const lnse_status status = lnse_boundary_fit(boundary, omega, m, report);
    assert_true(status >= 0);
    tally->warned += lnse_report_has_warning(report, LNSE_WARNING_FIT) != 0;
    tally->inaccurate += status != LNSE_OK;
    tally->poles += lnse_boundary_pole_count(boundary, LNSE_WALL_OUTER);
    lnse_boundary_destroy(boundary);
    lnse_solver_destroy(solver);
}

added_tally fit_seeded_ducts(uint64_t first, uint64_t count)
{
    added_tally tally = {0};
    for (uint64_t number = first; number < first + count; number++) {
        fit_duct(number, &tally);
    }
    return tally;
}

#include "support/rows.h"

lnse_plan *plan_of(test_case duct, lnse_model model, double omega, double m, double tolerance)
{
    lnse_solver *solver = case_solver(duct, model);
    lnse_plan *plan = NULL;
    assert_ok(lnse_plan_create(solver, omega, m, tolerance, 0, &plan, test_report()));
    lnse_solver_destroy(solver);
    return plan;
}

static lnse_liner *liner_of(lnse_complex impedance)
{
    lnse_liner *liner = NULL;
    if (impedance != 0.0) {
        assert_ok(lnse_liner_create(NULL, &liner, test_report()));
        assert_ok(lnse_liner_set_constant(liner, impedance, test_report()));
    }
    return liner;
}

lnse_segments *segments_of(test_row row)
{
    lnse_segments *segments = NULL;
    assert_ok(lnse_segments_create(&segments, test_report()));
    for (size_t i = 0; i < COUNT_OF(row.of) && row.of[i].length > 0.0; i++) {
        lnse_liner *outer = liner_of(row.of[i].outer);
        lnse_liner *inner = liner_of(row.of[i].inner);
        assert_ok(lnse_segments_add(segments, row.of[i].length, outer, inner, test_report()));
        lnse_liner_destroy(outer);
        lnse_liner_destroy(inner);
    }
    return segments;
}

lnse_scattering *scatter(const lnse_plan *plan, test_row row, lnse_instability instability)
{
    lnse_segments *segments = segments_of(row);
    lnse_scattering *scattering = NULL;
    const lnse_status status =
        lnse_scattering_create(plan, segments, instability, &scattering, test_report());
    assert_ok(status == LNSE_INACCURATE ? LNSE_OK : status);
    lnse_segments_destroy(segments);
    return scattering;
}

matrix_entry entry_of(const lnse_scattering *scattering, size_t in, size_t out,
                      lnse_normalisation normalisation)
{
    matrix_entry entry = {0.0, 0.0};
    assert_ok(lnse_scattering_entry(scattering, in % 2 == 0 ? DOWN : UP, in / 2,
                                    out % 2 == 0 ? DOWN : UP, out / 2, normalisation, &entry.value,
                                    &entry.error, test_report()));
    return entry;
}

test_balance balance_of(const lnse_scattering *scattering, lnse_direction direction, size_t order)
{
    lnse_source *source = NULL;
    test_balance b = {0};
    assert_ok(lnse_source_create(direction, &source, test_report()));
    assert_ok(lnse_source_set_mode(source, order, test_report()));
    assert_ok(
        lnse_scattering_loss(scattering, source, &b.decibels, &b.decibel_error, test_report()));
    assert_ok(lnse_scattering_power(scattering, source, NULL, &b.transmitted, &b.reflected,
                                    &b.absorbed, &b.error, test_report()));
    lnse_source_destroy(source);
    return b;
}

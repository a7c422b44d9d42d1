/* Units, threads, callbacks, bad input and failed allocations. */
#include "support/rows.h"

static const test_case DUCT = {.mach = 0.3, .delta = 0.02, .reynolds = 1e5};
static const test_row ROW = {{{2.0, 2.0 - 1.0 * I}}};

/* A duct of 0.4 m in air, in Hz and under exp(-i omega t), is the nondimensional one. */
TEST(si_units_and_the_other_convention_change_only_the_numbers)
{
    const double radius = 0.4;
    lnse_units *units = NULL;
    lnse_flow *flow = NULL;
    lnse_duct *duct = NULL;
    lnse_solver *solver = NULL;
    lnse_liner *liner = NULL;
    lnse_segments *segments = NULL;
    lnse_source *source = NULL;
    lnse_plan *plans[2] = {plan_of(DUCT, LNSE_MODEL_MYERS, 2.0, 0.0, 0.0)};
    lnse_scattering *s[2] = {scatter(plans[0], ROW, LNSE_INSTABILITY_DAMP)};
    double hertz = 0.0;
    assert_ok(lnse_units_create(&units, test_report()));
    assert_ok(lnse_units_set_si(units, radius, 288.15, 101325.0, test_report()));
    assert_ok(lnse_units_set_frequency_unit(units, LNSE_FREQUENCY_HERTZ, test_report()));
    assert_ok(lnse_units_set_convention(units, LNSE_CONVENTION_MINUS, test_report()));
    assert_ok(lnse_units_scale(units, LNSE_QUANTITY_FREQUENCY, &hertz, test_report()));
    assert_ok(lnse_flow_create(units, &flow, test_report()));
    assert_ok(lnse_flow_set_mach(flow, DUCT.mach, test_report()));
    assert_ok(lnse_duct_create(LNSE_GEOMETRY_CYLINDER, 0.0, flow, &duct, test_report()));
    assert_ok(lnse_solver_create(duct, LNSE_MODEL_MYERS, &solver, test_report()));
    assert_ok(lnse_plan_create(solver, 2.0 * hertz, 0.0, 0.0, 0, &plans[1], test_report()));
    assert_ok(lnse_liner_create(units, &liner, test_report()));
    assert_ok(lnse_liner_set_constant(liner, conj(ROW.of[0].outer), test_report()));
    assert_ok(lnse_segments_create(&segments, test_report()));
    assert_ok(lnse_segments_add(segments, 2.0 * radius, liner, NULL, test_report()));
    assert_ok(
        lnse_scattering_create(plans[1], segments, LNSE_INSTABILITY_DAMP, &s[1], test_report()));
    assert_close(entry_of(s[1], 0, 1, LNSE_NORMALISATION_PRESSURE).value,
                 conj(entry_of(s[0], 0, 1, LNSE_NORMALISATION_PRESSURE).value), 1e-5);

    /* A plane wave of amplitude p carries (1 + M)^2 p^2/(2 rho c) through each unit of area. */
    const lnse_complex amplitudes[] = {CMPLX(3.0, 4.0), CMPLX(3.0, -4.0)};
    const double rho_c = 101325.0 * sqrt(1.4 / (287.05 * 288.15));
    lnse_complex p[2];
    double watts = 0.0;
    assert_ok(lnse_source_create(DOWN, &source, test_report()));
    for (int i = 0; i < 2; i++) {
        const double point[] = {i == 0 ? 0.5 : 0.5 * radius, i == 0 ? 0.25 : 0.25 * radius};
        assert_ok(lnse_source_set_amplitudes(source, 1, &amplitudes[i], test_report()));
        assert_ok(lnse_scattering_field(s[i], source, 1, &point[0], &point[1], &p[i], NULL,
                                        test_report()));
    }
    assert_ok(lnse_scattering_power(s[1], source, &watts, NULL, NULL, NULL, NULL, test_report()));
    assert_close(p[1], conj(p[0]), 1e-5);
    assert_close(watts, 1.69 * 25.0 / (2.0 * rho_c) * PI * radius * radius, 1e-6);
    assert_status(lnse_plan_create(solver, 100.0, 1.0, 0.0, 0, &plans[1], test_report()),
                  LNSE_ERROR_CUT_OFF, "the first cuts on at 237.81");
    for (int i = 0; i < 2; i++) {
        lnse_plan_destroy(plans[i]);
        lnse_scattering_destroy(s[i]);
    }
    lnse_source_destroy(source);
    lnse_segments_destroy(segments);
    lnse_liner_destroy(liner);
    lnse_solver_destroy(solver);
    lnse_duct_destroy(duct);
    lnse_flow_destroy(flow);
    lnse_units_destroy(units);
}

static int follow(double fraction, void *context)
{
    double *state = context; /* the last fraction, and that at which to stop */
    assert_true(fraction >= state[0] && fraction <= 1.0);
    state[0] = fraction;
    return fraction > state[1];
}

TEST(threads_change_nothing_and_progress_can_cancel)
{
    lnse_solver *solver = case_solver(DUCT, LNSE_MODEL_LNSE);
    lnse_complex values[2];
    double state[] = {0.0, 2.0};
    assert_ok(lnse_solver_set_progress(solver, follow, state, test_report()));
    for (int i = 0; i < 2; i++) {
        lnse_plan *plan = NULL;
        state[0] = 0.0;
        assert_ok(lnse_solver_set_threads(solver, 1 + 2 * i, test_report()));
        assert_ok(lnse_plan_create(solver, 5.0, 0.0, 0.0, 0, &plan, test_report()));
        assert_true(state[0] == 1.0);
        lnse_scattering *s = scatter(plan, ROW, LNSE_INSTABILITY_DAMP);
        lnse_plan_destroy(plan);
        values[i] = entry_of(s, 0, 2, LNSE_NORMALISATION_POWER).value;
        lnse_scattering_destroy(s);
    }
    assert_true(values[0] == values[1]);
    lnse_plan *plan = NULL;
    state[0] = 0.0;
    state[1] = 0.5;
    assert_status(lnse_plan_create(solver, 5.0, 0.0, 0.0, 0, &plan, test_report()),
                  LNSE_ERROR_CANCELLED, "cancelled");
    assert_null(plan);
    lnse_solver_destroy(solver);
}

static int impedance(lnse_complex omega, lnse_complex k, double m, lnse_complex *z, void *context)
{
    *z = ROW.of[0].outer + 0.0 * omega * m + *(const double *)context * k;
    return 0;
}

TEST(a_callback_serves_unless_it_depends_on_k)
{
    lnse_plan *plan = plan_of(DUCT, LNSE_MODEL_MYERS, 2.0, 0.0, 0.0);
    lnse_scattering *constant = scatter(plan, ROW, LNSE_INSTABILITY_DAMP);
    lnse_scattering *s = NULL;
    lnse_liner *liner = NULL;
    lnse_segments *segments = NULL;
    double slope = 1e-3;
    assert_ok(lnse_liner_create(NULL, &liner, test_report()));
    assert_ok(lnse_liner_set_callback(liner, impedance, &slope, 0, test_report()));
    assert_ok(lnse_segments_create(&segments, test_report()));
    assert_ok(lnse_segments_add(segments, 2.0, liner, NULL, test_report()));
    assert_status(lnse_scattering_create(plan, segments, LNSE_INSTABILITY_DAMP, &s, test_report()),
                  LNSE_ERROR_UNSUPPORTED, "depends on k");
    slope = 0.0;
    assert_ok(lnse_scattering_create(plan, segments, LNSE_INSTABILITY_DAMP, &s, test_report()));
    assert_close(balance_of(s, UP, 0).decibels, balance_of(constant, UP, 0).decibels, 1e-12);
    lnse_scattering_destroy(s);
    lnse_scattering_destroy(constant);
    lnse_segments_destroy(segments);
    lnse_liner_destroy(liner);
    lnse_plan_destroy(plan);
}

static void refuse_row(const lnse_plan *plan, test_row row, lnse_status status, const char *words)
{
    lnse_segments *segments = segments_of(row);
    lnse_scattering *s = NULL;
    assert_status(lnse_scattering_create(plan, segments, LNSE_INSTABILITY_DAMP, &s, test_report()),
                  status, words);
    lnse_segments_destroy(segments);
}

TEST(bad_input_is_refused_by_name)
{
    static const double lengths[] = {0.0, -1.0, NAN, INFINITY};
    lnse_solver *solver = case_solver(DUCT, LNSE_MODEL_MYERS);
    lnse_plan *plan = NULL;
    lnse_report *report = test_report();
    assert_status(lnse_plan_create(solver, -2.0, 0.0, 0.0, 0, &plan, report), LNSE_ERROR_ARGUMENT,
                  "omega");
    assert_status(lnse_plan_create(solver, 2.0, 0.5, 0.0, 0, &plan, report), LNSE_ERROR_ARGUMENT,
                  "whole");
    assert_status(lnse_plan_create(solver, 2.0, 0.0, 1e-9, 0, &plan, report), LNSE_ERROR_ARGUMENT,
                  "tolerance");
    assert_status(lnse_plan_create(solver, 2.0, 0.0, 0.0, 101, &plan, report), LNSE_ERROR_ARGUMENT,
                  "cut_off_count");
    assert_status(lnse_plan_create(solver, 2000.0, 0.0, 0.0, 0, &plan, report), LNSE_ERROR_LIMIT,
                  "400");
    assert_ok(lnse_plan_create(solver, 2.0, 0.0, 0.0, 0, &plan, report));
    refuse_row(plan, (test_row){0}, LNSE_ERROR_ARGUMENT, "no segments");
    refuse_row(plan, (test_row){{{600.0, 1.0}, {600.0}}}, LNSE_ERROR_LIMIT, "1000");
    refuse_row(plan, (test_row){{{1.0, 1.0, 1.0}}}, LNSE_ERROR_ARGUMENT, "no inner wall");

    lnse_segments *segments = segments_of(ROW);
    for (size_t i = 0; i < COUNT_OF(lengths); i++) {
        assert_status(lnse_segments_add(segments, lengths[i], NULL, NULL, report),
                      LNSE_ERROR_ARGUMENT, "length");
    }
    while (lnse_segments_count(segments) < 1000) {
        assert_ok(lnse_segments_add(segments, 0.1, NULL, NULL, report));
    }
    assert_status(lnse_segments_add(segments, 0.1, NULL, NULL, report), LNSE_ERROR_LIMIT, "1000");
    lnse_segments_destroy(segments);

    lnse_scattering *s = scatter(plan, ROW, LNSE_INSTABILITY_DAMP);
    lnse_source *source = NULL;
    lnse_complex value = 0.0;
    double loss = 0.0;
    const double far = 1e4;
    const double on_wall = 1.0;
    assert_status(lnse_source_create(LNSE_DIRECTION_UNKNOWN, &source, report), LNSE_ERROR_ARGUMENT,
                  "direction");
    assert_ok(lnse_source_create(UP, &source, report));
    assert_status(lnse_source_set_powers(source, 1, &lengths[1], report), LNSE_ERROR_ARGUMENT,
                  "power");
    assert_status(lnse_scattering_field(s, source, 1, &far, &on_wall, &value, NULL, report),
                  LNSE_ERROR_ARGUMENT, "x is");
    assert_status(lnse_scattering_field(s, source, 1, &on_wall, &far, &value, NULL, report),
                  LNSE_ERROR_ARGUMENT, "radii");
    assert_ok(lnse_source_set_powers(source, 1, &lengths[0], report));
    assert_status(lnse_scattering_loss(s, source, &loss, NULL, report), LNSE_ERROR_ARGUMENT,
                  "source");
    assert_ok(lnse_source_set_mode(source, 1, report));
    assert_status(lnse_scattering_loss(s, source, &loss, NULL, report), LNSE_ERROR_CUT_OFF,
                  "order 1");
    assert_status(
        lnse_scattering_entry(s, UP, 0, UP, 1, LNSE_NORMALISATION_POWER, &value, NULL, report),
        LNSE_ERROR_ARGUMENT, "out_order");
    lnse_source_destroy(source);
    lnse_scattering_destroy(s);
    lnse_plan_destroy(plan);
    lnse_solver_destroy(solver);
}

typedef struct {
    lnse_solver *solver;
    lnse_plan *plan;
    lnse_segments *segments;
    lnse_source *source;
} fixture;

static lnse_status try_plan(void *context)
{
    const fixture *f = context;
    lnse_plan *plan = NULL;
    const lnse_status status = lnse_plan_create(f->solver, 2.0, 0.0, 1e-2, 0, &plan, test_report());
    lnse_plan_destroy(plan);
    return status;
}

static lnse_status try_field(void *context)
{
    const fixture *f = context;
    const double inside = 0.5;
    lnse_complex p = 0.0;
    lnse_scattering *s = NULL;
    lnse_status status =
        lnse_scattering_create(f->plan, f->segments, LNSE_INSTABILITY_DAMP, &s, test_report());
    if (status >= 0) {
        status = lnse_scattering_field(s, f->source, 1, &inside, &inside, &p, NULL, test_report());
    }
    lnse_scattering_destroy(s);
    return status;
}

TEST(each_failed_allocation_is_a_status)
{
    const test_case unstable = {.mach = 0.5, .delta = 0.01};
    fixture f = {case_solver((test_case){.delta = 0.01}, LNSE_MODEL_MYERS),
                 plan_of(unstable, LNSE_MODEL_MODIFIED_MYERS, 2.5, 0.0, 1e-2),
                 segments_of((test_row){{{0.8, CMPLX(0.3, -0.2)}}}), NULL};
    assert_ok(lnse_source_create(UP, &f.source, test_report()));
    assert_true(fail_each_allocation(try_plan, &f) > 20);
    assert_true(fail_each_allocation(try_field, &f) > 20);
    lnse_source_destroy(f.source);
    lnse_segments_destroy(f.segments);
    lnse_plan_destroy(f.plan);
    lnse_solver_destroy(f.solver);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(si_units_and_the_other_convention_change_only_the_numbers),
        cmocka_unit_test(threads_change_nothing_and_progress_can_cancel),
        cmocka_unit_test(a_callback_serves_unless_it_depends_on_k),
        cmocka_unit_test(bad_input_is_refused_by_name),
        cmocka_unit_test(each_failed_allocation_is_a_status),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

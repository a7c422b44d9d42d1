/* Eight of a host's threads at once give the serial results. CI runs this under ThreadSanitizer. */
#include "support/cases.h"

#include <pthread.h>

enum { THREADS = 8, MOST_VALUES = 256 };

/* CMocka's assertions are for the main thread alone, so a job only records what it gets. */
typedef struct job {
    lnse_status (*work)(struct job *job, lnse_report *report);
    const void *shared;
    size_t number;
    lnse_status status;
    size_t count;
    lnse_complex values[MOST_VALUES];
} job;

static const test_case paper = {.mach = 0.5, .delta = 4e-3, .reynolds = 1e5, .impedance = 1.6};

static void *run(void *argument)
{
    job *j = argument;
    lnse_report report;
    lnse_report_clear(&report);
    j->status = j->work(j, &report);
    return NULL;
}

static void assert_as_serial(lnse_status (*work)(job *, lnse_report *), const void *shared)
{
    static job jobs[THREADS];
    pthread_t threads[THREADS];
    for (size_t i = 0; i < THREADS; i++) {
        jobs[i] = (job){.work = work, .shared = shared, .number = i};
        assert_int_equal(pthread_create(&threads[i], NULL, run, &jobs[i]), 0);
    }
    for (size_t i = 0; i < THREADS; i++) {
        assert_int_equal(pthread_join(threads[i], NULL), 0);
    }
    for (size_t i = 0; i < THREADS; i++) {
        job serial = {.work = work, .shared = shared, .number = i};
        run(&serial);
        assert_int_equal(jobs[i].status, LNSE_OK);
        assert_true(serial.count > 0);
        assert_int_equal(jobs[i].count, serial.count);
        assert_memory_equal(jobs[i].values, serial.values, sizeof serial.values);
    }
}

static lnse_status find_modes(const lnse_solver *solver, job *j, lnse_report *report)
{
    lnse_finder *finder = NULL;
    lnse_modes *modes = NULL;
    TRY(lnse_finder_create(&finder, report));
    lnse_finder_set_box(finder, (const double[]){0, 8, -2, 1}, report);
    const lnse_status status =
        lnse_find_wavenumbers(solver, finder, 10, (double)(j->number % 4), &modes, report);
    for (j->count = 0; j->count < lnse_modes_count(modes); j->count++) {
        lnse_modes_value(modes, j->count, NULL, &j->values[j->count], NULL, report);
    }
    lnse_modes_destroy(modes);
    lnse_finder_destroy(finder);
    return status;
}

/* Each thread plans its own duct from the one flow, and solves another model. */
static lnse_status use_own_handles(job *j, lnse_report *report)
{
    static const lnse_model models[THREADS] = {
        LNSE_MODEL_LNSE,          LNSE_MODEL_LEE, LNSE_MODEL_MYERS, LNSE_MODEL_MODIFIED_MYERS,
        LNSE_MODEL_VISCOUS_MYERS, LNSE_MODEL_HF,  LNSE_MODEL_OD,    LNSE_MODEL_RESOLVED};
    lnse_duct *duct = NULL;
    lnse_solver *solver = NULL;
    TRY(lnse_duct_create(LNSE_GEOMETRY_CYLINDER, 0, j->shared, &duct, report));
    lnse_status status = lnse_solver_create(duct, models[j->number], &solver, report);
    if (status == LNSE_OK) {
        status = find_modes(solver, j, report);
    }
    lnse_solver_destroy(solver);
    lnse_duct_destroy(duct);
    return status;
}

static lnse_status use_one_layer(job *j, lnse_report *report)
{
    enum { HALF = MOST_VALUES / 2 };
    lnse_complex ks[HALF];
    const double m = (double)j->number;
    for (size_t i = 0; i < HALF; i++) {
        /* These run on past omega/M, beside the critical layer. */
        ks[i] = CMPLX((double)i - 40.5, 0.5);
        TRY(lnse_layer_effective_impedance(j->shared, 31, ks[i], m, 2, &j->values[i], NULL,
                                           report));
    }
    j->count = MOST_VALUES;
    return lnse_layer_effective_impedances(j->shared, 31, HALF, ks, m, 2, j->values + HALF, NULL,
                                           report);
}

static lnse_status use_one_solver(job *j, lnse_report *report)
{
    return find_modes(j->shared, j, report);
}

TEST(on_separate_handles)
{
    lnse_flow *flow = NULL;
    assert_ok(lnse_flow_create(NULL, &flow, test_report()));
    assert_ok(lnse_flow_set_mach(flow, paper.mach, test_report()));
    assert_ok(lnse_flow_set_reynolds(flow, paper.reynolds, test_report()));
    assert_ok(lnse_flow_set_hyperbolic(flow, LNSE_WALL_OUTER, paper.delta, 0.104, test_report()));
    assert_as_serial(use_own_handles, flow);
    lnse_flow_destroy(flow);
}

TEST(on_one_closed_form_layer)
{
    lnse_duct *duct = case_duct(paper);
    lnse_layer *layer = NULL;
    assert_ok(lnse_layer_create(duct, LNSE_WALL_OUTER, LNSE_MODEL_HF, &layer, test_report()));
    assert_as_serial(use_one_layer, layer);
    lnse_layer_destroy(layer);
    lnse_duct_destroy(duct);
}

TEST(on_one_lnse_solver)
{
    lnse_solver *solver = case_solver(paper, LNSE_MODEL_LNSE);
    assert_as_serial(use_one_solver, solver);
    lnse_solver_destroy(solver);
}

TEST(on_one_solver_that_starts_threads_of_its_own)
{
    lnse_solver *solver = case_solver(paper, LNSE_MODEL_OD);
    assert_ok(lnse_solver_set_threads(solver, 5, test_report()));
    assert_as_serial(use_one_solver, solver);
    lnse_solver_destroy(solver);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(on_separate_handles),
        cmocka_unit_test(on_one_closed_form_layer),
        cmocka_unit_test(on_one_lnse_solver),
        cmocka_unit_test(on_one_solver_that_starts_threads_of_its_own),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

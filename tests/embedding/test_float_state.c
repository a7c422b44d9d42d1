/* The host's traps, rounding, flush-to-zero and flags neither change a result nor are changed. */
#include "support/cases.h"
#include "support/traps.h"

#include <float.h>
#include <pthread.h>
#include <stdatomic.h>
#include <stdio.h>

enum { USUAL_TRAPS = FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW, MOST_VALUES = 64 };

/* The bits for flushing results and inputs to zero, and the register that has them. */
#if defined(__x86_64__)
#include <xmmintrin.h>
enum { FLUSH_BITS = 0x8040 };
#define READ_CONTROL() _mm_getcsr()
#define WRITE_CONTROL(value) _mm_setcsr(value)
#elif defined(__aarch64__) && !defined(__clang__)
enum { FLUSH_BITS = 1 << 24 };
#define READ_CONTROL() __builtin_aarch64_get_fpcr()
#define WRITE_CONTROL(value) __builtin_aarch64_set_fpcr(value)
#else
enum { FLUSH_BITS = 0 };
#define READ_CONTROL() 0U
#define WRITE_CONTROL(value) (void)(value)
#endif

typedef struct {
    int traps, rounding, flush, flags;
} host_state;

static host_state present_state(void)
{
    return (host_state){fegetexcept(), fegetround(), (int)(READ_CONTROL() & FLUSH_BITS),
                        fetestexcept(FE_ALL_EXCEPT)};
}

/* Gives as much of it as the processor has. */
static host_state enter_state(host_state wanted)
{
    feclearexcept(FE_ALL_EXCEPT);
    feraiseexcept(wanted.flags);
    fesetround(wanted.rounding);
    WRITE_CONTROL(READ_CONTROL() | (unsigned)wanted.flush);
    (void)enable_traps(wanted.traps);
    return present_state();
}

static host_state leave_state(void)
{
    const host_state state = present_state();
    fesetenv(FE_DFL_ENV);
    return state;
}

static bool have_same_modes(host_state a, host_state b)
{
    return a.traps == b.traps && a.rounding == b.rounding && a.flush == b.flush;
}

static const test_case paper = {.mach = 0.5, .delta = 4e-3, .reynolds = 1e5, .impedance = 1.6};

typedef struct {
    lnse_status statuses[5];
    lnse_complex values[MOST_VALUES];
    char message[REPORT_TEXT_SIZE];
} results;

/* Long doubles, LAPACK, SuperLU, threads, a subnormal input, a division by zero, NaN and printf. It
 * does no arithmetic of its own. */
static void compute(const lnse_duct *duct, results *got)
{
    lnse_solver *solver = NULL;
    lnse_layer *layer = NULL;
    lnse_modes *modes = NULL;
    SCRATCH_REPORT(report);
    lnse_solver_create(duct, LNSE_MODEL_HF, &solver, NULL);
    lnse_solver_set_threads(solver, 3, NULL);
    got->statuses[0] = lnse_find_wavenumbers(solver, NULL, 10, 2, &modes, NULL);
    for (size_t i = 0; i < lnse_modes_count(modes) && i + 3 < MOST_VALUES; i++) {
        lnse_modes_value(modes, i, NULL, &got->values[i + 3], NULL, NULL);
    }
    lnse_modes_destroy(modes);
    lnse_solver_destroy(solver);

    lnse_solver_create(duct, LNSE_MODEL_LNSE, &solver, NULL);
    lnse_solver_set_method(solver, LNSE_METHOD_FINITE_DIFFERENCE, NULL);
    lnse_solver_set_grid(solver, 200, 0, NULL);
    got->statuses[1] =
        lnse_solver_impedance(solver, LNSE_WALL_OUTER, 10, 5, 2, &got->values[0], NULL, NULL);
    lnse_solver_destroy(solver);

    lnse_layer_create(duct, LNSE_WALL_OUTER, LNSE_MODEL_MYERS, &layer, NULL);
    got->statuses[2] =
        lnse_layer_effective_impedance(layer, 10, 5, 2, DBL_MIN / 8, &got->values[1], NULL, NULL);
    got->statuses[3] =
        lnse_layer_effective_impedance(layer, 10, 20, 2, 1, &got->values[2], NULL, NULL);
    got->statuses[4] = lnse_layer_effective_impedance(layer, 10, 5, 2, CMPLX(NAN, 0.1234564),
                                                      &got->values[2], NULL, &report);
    (void)snprintf(got->message, sizeof got->message, "%s", report.message);
    lnse_layer_destroy(layer);
}

TEST(no_state_changes_a_result_or_is_changed)
{
    static const host_state states[] = {
        {0, FE_TONEAREST, 0, 0},
        {USUAL_TRAPS, FE_TONEAREST, 0, 0},
        {FE_ALL_EXCEPT, FE_UPWARD, 0, 0},
        {0, FE_DOWNWARD, FLUSH_BITS, FE_ALL_EXCEPT},
        {USUAL_TRAPS, FE_TOWARDZERO, FLUSH_BITS, FE_UNDERFLOW},
    };
    lnse_duct *duct = case_duct(paper);
    static results expected;
    compute(duct, &expected);
    assert_int_equal(expected.statuses[0], LNSE_OK);
    assert_true(expected.statuses[1] >= 0 && expected.values[1] != 0 && expected.values[12] != 0);
    assert_true(isinf(creal(expected.values[2])));
    assert_non_null(strstr(expected.message, "0.123456i"));
    for (size_t i = 0; i < COUNT_OF(states); i++) {
        static results got;
        memset(&got, 0, sizeof got);
        const host_state before = enter_state(states[i]);
        compute(duct, &got);
        const host_state after = leave_state();
        assert_memory_equal(&after, &before, sizeof before);
        assert_memory_equal(&got, &expected, sizeof got);
    }
    lnse_duct_destroy(duct);
}

typedef struct {
    host_state expected;
    pthread_t caller;
    const lnse_layer *layer;
    atomic_int calls[4], calls_on_workers, strange_states;
} observer;

/* Also calls the library from within the callback. */
static int observe(observer *seen, int kind)
{
    lnse_complex effective = 0;
    const host_state before = present_state();
    lnse_layer_effective_impedance(seen->layer, 10, 20, 2, 1, &effective, NULL, NULL);
    const host_state after = present_state();
    seen->strange_states += !have_same_modes(before, seen->expected) ||
                            (before.flags & ~FE_UNDERFLOW) != 0 ||
                            memcmp(&before, &after, sizeof before) != 0;
    seen->calls[kind]++;
    return 0;
}

static int profile(double radius, double *velocity, double *temperature, void *context)
{
    (void)radius, (void)temperature;
    *velocity = 1;
    return observe(context, 0);
}

static int viscosity(double radius, double temperature, double *value, double *slope, void *context)
{
    (void)radius, (void)temperature, (void)slope;
    *value = 1;
    return observe(context, 1);
}

/* Raises a flag on the library's threads alone. */
static int impedance(lnse_complex omega, lnse_complex k, double m, lnse_complex *z, void *context)
{
    observer *seen = context;
    (void)omega, (void)k, (void)m;
    *z = 2;
    if (!pthread_equal(pthread_self(), seen->caller)) {
        feraiseexcept(FE_UNDERFLOW);
        seen->calls_on_workers++;
    }
    return observe(seen, 2);
}

static int progress(double fraction, void *context)
{
    (void)fraction;
    return observe(context, 3);
}

TEST(callbacks_run_in_the_hosts_state_and_keep_their_flags)
{
    lnse_duct *plain = case_duct(paper);
    lnse_layer *layer = NULL;
    assert_ok(lnse_layer_create(plain, LNSE_WALL_OUTER, LNSE_MODEL_MYERS, &layer, NULL));
    observer seen = {.caller = pthread_self(), .layer = layer};
    lnse_flow *flow = NULL;
    lnse_duct *duct = NULL;
    lnse_liner *liner = NULL;
    lnse_solver *solver = NULL;
    lnse_finder *finder = NULL;
    lnse_modes *modes = NULL;

    seen.expected = enter_state((host_state){USUAL_TRAPS, FE_UPWARD, FLUSH_BITS, 0});
    lnse_flow_create(NULL, &flow, NULL);
    lnse_flow_set_reynolds(flow, 1e5, NULL);
    lnse_flow_set_profile_callback(flow, profile, &seen, NULL);
    lnse_flow_set_viscosity_callback(flow, viscosity, &seen, NULL);
    lnse_duct_create(LNSE_GEOMETRY_CYLINDER, 0, flow, &duct, NULL);
    lnse_liner_create(NULL, &liner, NULL);
    lnse_liner_set_callback(liner, impedance, &seen, 1, NULL);
    lnse_solver_create(plain, LNSE_MODEL_OD, &solver, NULL);
    lnse_solver_set_liner(solver, LNSE_WALL_OUTER, liner, NULL);
    lnse_solver_set_threads(solver, 4, NULL);
    lnse_solver_set_progress(solver, progress, &seen, NULL);
    lnse_finder_create(&finder, NULL);
    lnse_finder_set_box(finder, (const double[]){0, 8, -2, 1}, NULL);
    const lnse_status status = lnse_find_wavenumbers(solver, finder, 10, 2, &modes, NULL);
    const host_state after = leave_state();

    assert_ok(status);
    for (size_t kind = 0; kind < COUNT_OF(seen.calls); kind++) {
        assert_true(seen.calls[kind] > 0);
    }
    assert_int_equal(seen.strange_states, 0);
    assert_true(have_same_modes(after, seen.expected));
    assert_int_equal(after.flags, seen.calls_on_workers > 0 ? FE_UNDERFLOW : 0);
    lnse_modes_destroy(modes);
    lnse_solver_destroy(solver);
    lnse_finder_destroy(finder);
    lnse_liner_destroy(liner);
    lnse_duct_destroy(duct);
    lnse_flow_destroy(flow);
    lnse_layer_destroy(layer);
    lnse_duct_destroy(plain);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(no_state_changes_a_result_or_is_changed),
        cmocka_unit_test(callbacks_run_in_the_hosts_state_and_keep_their_flags),
    };
    /* This program may have been linked with -ffast-math, which starts it with flush-to-zero. */
    fesetenv(FE_DFL_ENV);
    return cmocka_run_group_tests(tests, NULL, NULL);
}

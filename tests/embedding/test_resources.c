/* A host that forks, or has little memory or no threads to spare, gets a result or a status. */
#include "support/cases.h"

#include <pthread.h>
#include <stdio.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

/* A child that hangs is ended after this long. It exits with one of the others. */
enum { PATIENCE_SECONDS = 120 };
enum { RIGHT = 40, OUT_OF_MEMORY, WRONG };

static const test_case paper = {
    .mach = 0.5, .delta = 4e-3, .reynolds = 1e5, .impedance = 1.6 + 0.2 * I};

static int outcome_of(lnse_status status, bool is_right)
{
    return status == LNSE_ERROR_MEMORY ? OUT_OF_MEMORY : status >= 0 && is_right ? RIGHT : WRONG;
}

static int search(const lnse_solver *solver)
{
    lnse_modes *modes = NULL;
    lnse_finder *finder = NULL;
    if (lnse_finder_create(&finder, NULL) != LNSE_OK) {
        return OUT_OF_MEMORY;
    }
    lnse_finder_set_box(finder, (const double[]){-25, 10, -5, 5}, NULL);
    const lnse_status status = lnse_find_wavenumbers(solver, finder, 10, 2, &modes, NULL);
    lnse_finder_destroy(finder);
    const size_t count = lnse_modes_count(modes);
    lnse_modes_destroy(modes);
    return outcome_of(status, status == LNSE_OK && count == 6);
}

static int solve_at_a_mode(const lnse_solver *solver)
{
    lnse_complex z = 0;
    const lnse_status status = lnse_solver_impedance(
        solver, LNSE_WALL_OUTER, 10, CMPLX(5.90423189069, -0.480237754153), 2, &z, NULL, NULL);
    return outcome_of(status, cabs(z - paper.impedance) < 1e-4);
}

/* 0 where there is no /proc. */
static size_t address_space_in_use(void)
{
    char line[128] = "";
    FILE *file = fopen("/proc/self/statm", "r");
    const bool is_read = file != NULL && fgets(line, sizeof line, file) != NULL;
    assert_true(file == NULL || fclose(file) == 0);
    return is_read ? (size_t)(strtod(line, NULL) * (double)sysconf(_SC_PAGESIZE)) : 0;
}

/* A sanitizer reserves terabytes. This comes before any allocation, which skipping would leak. */
static void skip_without_limits(void)
{
    const double bytes = (double)address_space_in_use();
    if (bytes == 0.0 || bytes > 1e12) {
        skip();
    }
}

/* With so many MiB of address space to spare; 0 for no limit. */
static int in_a_child(int (*job)(const lnse_solver *), const lnse_solver *solver, size_t spare)
{
    const rlim_t limit = spare > 0 ? address_space_in_use() + (spare << 20) : 0;
    (void)fflush(NULL);
    const pid_t child = fork();
    if (child == 0) {
        alarm(PATIENCE_SECONDS);
        _exit(spare == 0 || setrlimit(RLIMIT_AS, &(struct rlimit){limit, limit}) == 0 ? job(solver)
                                                                                      : WRONG);
    }
    int status = 0;
    assert_int_equal(waitpid(child, &status, 0), child);
    assert_true(WIFEXITED(status));
    return WEXITSTATUS(status);
}

static lnse_solver *solver_on(int threads)
{
    lnse_solver *solver = case_solver(paper, LNSE_MODEL_LNSE);
    assert_ok(lnse_solver_set_threads(solver, threads, test_report()));
    return solver;
}

TEST(many_threads_in_little_memory)
{
    skip_without_limits();
    lnse_solver *solver = solver_on(64);
    for (size_t spare = 4; spare <= 1024; spare *= 4) {
        assert_in_range(in_a_child(search, solver, spare), RIGHT, OUT_OF_MEMORY);
    }
    lnse_solver_destroy(solver);
}

/* The limits fall on both sides of each of SuperLU's guesses at its factors, and within them. */
TEST(superlu_in_little_memory)
{
    skip_without_limits();
    lnse_solver *solver = solver_on(1);
    assert_ok(lnse_solver_set_method(solver, LNSE_METHOD_FINITE_DIFFERENCE, test_report()));
    assert_ok(lnse_solver_set_grid(solver, 2000, 0, test_report()));
    assert_int_equal(in_a_child(solve_at_a_mode, solver, 100), OUT_OF_MEMORY);
    for (size_t spare = 140; spare < 200; spare += 6) {
        assert_in_range(in_a_child(solve_at_a_mode, solver, spare), RIGHT, OUT_OF_MEMORY);
    }
    for (size_t spare = 200; spare < 420; spare += 14) {
        assert_int_equal(in_a_child(solve_at_a_mode, solver, spare), RIGHT);
    }
    lnse_solver_destroy(solver);
}

TEST(a_fork_after_a_threaded_search)
{
    lnse_solver *solver = solver_on(2);
    assert_int_equal(search(solver), RIGHT);
    assert_int_equal(in_a_child(search, solver, 0), RIGHT);
    lnse_solver_destroy(solver);
}

/* The parent has already had BLAS take its buffer. */
TEST(threads_that_cannot_start_leave_their_work_to_the_caller)
{
    skip_without_limits();
    lnse_solver *solver = solver_on(1);
    assert_int_equal(search(solver), RIGHT);
    assert_ok(lnse_solver_set_threads(solver, 64, test_report()));
    assert_int_equal(in_a_child(search, solver, 7), RIGHT);
    lnse_solver_destroy(solver);
}

typedef struct {
    const lnse_solver *solver;
    int outcome;
} threaded_search;

static void *run_search(void *argument)
{
    threaded_search *job = argument;
    job->outcome = search(job->solver);
    return NULL;
}

static int search_on_a_small_stack(const lnse_solver *solver)
{
    enum { DOCUMENTED_STACK_BYTES = 256 << 10 };
    threaded_search job = {solver, WRONG};
    pthread_attr_t attributes;
    pthread_t thread;
    if (pthread_attr_init(&attributes) == 0 &&
        pthread_attr_setstacksize(&attributes, DOCUMENTED_STACK_BYTES) == 0 &&
        pthread_create(&thread, &attributes, run_search, &job) == 0) {
        pthread_join(thread, NULL);
    }
    return job.outcome;
}

TEST(a_search_fits_the_stack_that_the_manual_asks_for)
{
    skip_without_limits();
    lnse_solver *solver = solver_on(2);
    assert_int_equal(in_a_child(search_on_a_small_stack, solver, 0), RIGHT);
    lnse_solver_destroy(solver);
}

int main(void)
{
    /* In this order: a child inherits the buffers and stacks that its parent has used. */
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(many_threads_in_little_memory),
        cmocka_unit_test(superlu_in_little_memory),
        cmocka_unit_test(threads_that_cannot_start_leave_their_work_to_the_caller),
        cmocka_unit_test(a_fork_after_a_threaded_search),
        cmocka_unit_test(a_search_fits_the_stack_that_the_manual_asks_for),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

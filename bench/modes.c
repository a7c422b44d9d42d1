/* The 102 modes of the paper's timing case, counted and from cold, under three models and by the
 * paper's own method. */
#include "cheapest_grid.h"

#include "duct/duct.h"

#include <sys/resource.h>

enum { MODES = 102, SAMPLE = 6 };

static const double OMEGA = 31.0;
static const double M = 24.0;
static const double BOX[4] = {-80.0, 40.0, -221.0, 223.0};
static const double NUDGE = 1e-4; /* in k, for a first slope */
#define IMPEDANCE CMPLX(2.0, 0.6)

typedef struct {
    const lnse_duct *duct;
    lnse_model model;
    double tolerance;
    size_t evaluations;
    lnse_complex ks[MODES];
} search_job;

/* All that a caller who has a duct must do. */
static void search(void *context)
{
    search_job *job = context;
    lnse_solver *solver = NULL;
    lnse_finder *finder = NULL;
    lnse_modes *modes = NULL;
    size_t counted = 0;
    must(lnse_solver_create(job->duct, job->model, &solver, NULL));
    must(lnse_solver_set_tolerance(solver, job->tolerance, NULL));
    must(lnse_finder_create(&finder, NULL));
    must(lnse_finder_set_box(finder, BOX, NULL));
    must(lnse_find_wavenumbers(solver, finder, OMEGA, M, &modes, NULL));
    must(lnse_modes_tally(modes, &counted, NULL, &job->evaluations, NULL));
    must(counted == MODES && lnse_modes_count(modes) == MODES ? LNSE_OK : LNSE_ERROR_CONVERGENCE);
    for (size_t i = 0; i < MODES; i++) {
        must(lnse_modes_value(modes, i, NULL, &job->ks[i], NULL, NULL));
    }
    lnse_modes_destroy(modes);
    lnse_finder_destroy(finder);
    lnse_solver_destroy(solver);
}

/* Against the same model at a much tighter tolerance. */
static double error_of(const search_job *job)
{
    search_job tight = *job;
    double worst = 0.0;
    tight.tolerance = 1e-11;
    search(&tight);
    for (size_t i = 0; i < MODES; i++) {
        worst = fmax(worst, cabs(job->ks[i] / tight.ks[i] - 1.0));
    }
    return worst;
}

static lnse_complex mismatch(const lnse_duct *duct, fd_grid grid, lnse_complex k)
{
    const section_problem problem = {
        .section = &duct->section, .w = {OMEGA, k, M}, .tolerance = 1e-8, .anchor = 0.05};
    wall_response response;
    must(vscl_fd_solve(&problem, grid, &response, NULL, NULL));
    return response.state.v / response.state.p - 1.0 / IMPEDANCE;
}

/* Newton's method with the slope from the last two solves, so that a step costs only one. */
static lnse_complex newton(const lnse_duct *duct, fd_grid grid, lnse_complex k, size_t *solves)
{
    lnse_complex step = NUDGE;
    lnse_complex before = mismatch(duct, grid, k - step);
    ++*solves;
    for (int i = 0; i < 30 && (i == 0 || cabs(step) > 1e-8 * cabs(k)); i++) {
        const lnse_complex value = mismatch(duct, grid, k);
        ++*solves;
        step *= value / (before - value);
        before = value;
        k += step;
    }
    return k;
}

static size_t sampled(size_t i)
{
    return (2 * i + 1) * MODES / SAMPLE / 2;
}

/* A first step of Newton's method from one of our modes is the grid's error in it. */
static bool is_accurate(fd_grid grid, void *context)
{
    const search_job *lnse = context;
    for (size_t i = 0; i < SAMPLE; i++) {
        const lnse_complex k = lnse->ks[sampled(i)];
        const lnse_complex value = mismatch(lnse->duct, grid, k);
        const lnse_complex slope = (mismatch(lnse->duct, grid, k + NUDGE) - value) / NUDGE;
        if (!(cabs(value / slope) <= lnse->tolerance * cabs(k))) {
            return false;
        }
    }
    return true;
}

static double time_papers_method(const search_job *myers, const search_job *lnse, fd_grid grid)
{
    size_t solves = 0;
    double worst = 0.0;
    const double start = seconds_now();
    for (size_t i = 0; i < SAMPLE; i++) {
        const size_t index = sampled(i);
        worst = fmax(
            worst,
            cabs(newton(myers->duct, grid, myers->ks[index], &solves) / lnse->ks[index] - 1.0));
    }
    const double seconds = (seconds_now() - start) * MODES / SAMPLE;
    printf("The paper's method at N = %zu is timed on %d of the %d modes and scaled: %.1f solves a "
           "mode, within %.1e of our modes\n",
           grid.points, SAMPLE, MODES, (double)solves / SAMPLE, worst);
    return seconds;
}

int main(void)
{
    lnse_duct *duct = bench_duct(0.5, 2e-4, 2.5e7, IMPEDANCE);
    search_job jobs[] = {{.duct = duct, .model = LNSE_MODEL_LNSE, .tolerance = 1e-8},
                         {.duct = duct, .model = LNSE_MODEL_OD, .tolerance = 1e-8},
                         {.duct = duct, .model = LNSE_MODEL_HF, .tolerance = 1e-8},
                         {.duct = duct, .model = LNSE_MODEL_MYERS, .tolerance = 1e-8}};
    double seconds[4];
    for (size_t i = 0; i < 4; i++) {
        seconds[i] = seconds_per_call(search, &jobs[i]);
    }
    /* Before the finite differences, which need far more. Linux counts in kilobytes. */
    struct rusage usage;
    getrusage(RUSAGE_SELF, &usage);
    printf("Peak memory of the process after the searches: %.1f MB\n",
           (double)usage.ru_maxrss / 1024.0);

    const double baseline =
        time_papers_method(&jobs[3], &jobs[0], cheapest_grid(is_accurate, &jobs[0]));
    const double papers = time_papers_method(&jobs[3], &jobs[0], PAPERS_GRID);
    for (size_t i = 0; i < 4; i++) {
        char work[80];
        (void)snprintf(work, sizeof work, "102 modes under %s, in %zu evaluations",
                       lnse_model_name(jobs[i].model), jobs[i].evaluations);
        print_ratio(work, seconds[i],
                    i == 0 ? "Newton from Myers guesses at the tolerance" : "our LNSE",
                    i == 0 ? baseline : seconds[0], error_of(&jobs[i]));
        if (i == 0) {
            print_baseline(seconds[i], "the same at the paper's N", papers);
        }
    }
    lnse_duct_destroy(duct);
    return 0;
}
